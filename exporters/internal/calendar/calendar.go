// Package calendar writes meetings as iCalendar events: weekly through the semester, or once in an exam session.
package calendar

import (
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const (
	localTime = "20060102T150405"
)

// Write writes the meetings at those positions in the index. The warnings name those that have no event.
func (s *Schedule) Write(w io.Writer, name string, meetings []int, now time.Time) (warnings []message.Text, err error) {
	out := ics.NewCalendarFor("Termweave") //wording:fixed The program's name.
	out.SetMethod(ics.MethodPublish)
	out.SetXWRCalName(page.OneLine(name))
	if s.zone != nil {
		out.SetXWRTimezone(s.zone.String())
		addZone(out, s.zone, s.from, s.to)
	}
	var unplaced, dateless []message.Text
	for _, m := range meetings {
		meeting := &s.source.Meetings[m]
		at, placed := s.source.Project.Timetable[meeting.ID]
		if !placed {
			unplaced = append(unplaced, s.source.SayMeeting(meeting.ID))
		} else if dates := s.dates(at.Day, meeting.Weeks); len(dates) > 0 {
			event := out.AddEvent(s.identity(meeting))
			stamp(event, now)
			s.time(event, dates, meeting, at)
			s.describe(event, m, at)
		} else {
			dateless = append(dateless, s.source.SayMeeting(meeting.ID))
		}
	}
	if len(out.Events()) == 0 {
		if len(s.source.Meetings) > 0 {
			warnings = append(warnings, message.New("The calendar “{name}” has no events.", message.With("name", page.OneLine(name))))
		}
		// RFC 5545 requires a component, and a zone is the one that shows nothing.
		if s.zone == nil {
			addZone(out, time.UTC, s.from, s.to)
		}
	}
	if unplaced != nil {
		warnings = append(warnings, message.New("The calendar leaves out what is not placed: {meetings}.", message.With("meetings", message.And(unplaced...))))
	}
	if dateless != nil {
		warnings = append(warnings, message.New("The calendar leaves out what is never held between its dates: {meetings}.", message.With("meetings", message.And(dateless...))))
	}
	return warnings, out.SerializeTo(w, ics.WithNewLine("\r\n"))
}

// identity stays the same wherever the meeting moves, and differs from semester to semester.
func (s *Schedule) identity(meeting *timetable.MeetingInfo) string {
	p := s.source.Project
	semester := p.Semester.Name
	if semester == "" {
		semester = fmt.Sprint(s.first.Year(), " quarter ", (s.first.Month()+2)/3) //wording:fixed Part of an id.
	}
	key := fmt.Appendf(nil, "%q %q %q %q %d", p.Institution, semester, s.source.Course(meeting.Section.Course).Code, meeting.Section.Name, meeting.ID.Number)
	sum := sha256.Sum256(append(key, s.series...))
	return fmt.Sprintf("%x@termweave", sum[:16])
}

// stamp numbers the event by the time of export, because calendars accept an update only with a higher number.
func stamp(event *ics.VEvent, now time.Time) {
	event.SetDtStampTime(now)
	event.SetLastModifiedAt(now)
	event.SetSequence(max(0, int(now.Sub(time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC))/time.Second)))
}

// time gives clock times in the semester's zone or in none, so that they hold when the clocks change.
func (s *Schedule) time(event *ics.VEvent, dates []time.Time, meeting *timetable.MeetingInfo, at timetable.Placement) {
	periods := s.source.Project.Week.Periods
	start, end := periods[at.Start].Start, periods[at.Start+meeting.Length-1].End
	add := func(property ics.ComponentProperty, date time.Time, clock timetable.Clock) {
		var zone []ics.PropertyParameter
		if s.zone != nil {
			zone = append(zone, ics.WithTZID(s.zone.String()))
		}
		event.AddProperty(property, date.Add(time.Duration(clock)*time.Minute).Format(localTime), zone...)
	}
	add(ics.ComponentPropertyDtStart, dates[0], start)
	add(ics.ComponentPropertyDtEnd, dates[0], end)
	if len(dates) == 1 {
		return
	}
	interval, count := 1, 0
	if meeting.Weeks == timetable.OddWeeks || meeting.Weeks == timetable.EvenWeeks {
		interval = 2
	}
	for date := dates[0]; !date.After(dates[len(dates)-1]); date = date.AddDate(0, 0, 7*interval) {
		if count++; !slices.ContainsFunc(dates, date.Equal) {
			add(ics.ComponentPropertyExdate, date, start)
		}
	}
	event.AddRrule("FREQ=WEEKLY;INTERVAL=" + strconv.Itoa(interval) + ";COUNT=" + strconv.Itoa(count))
}

func (s *Schedule) describe(event *ics.VEvent, m int, at timetable.Placement) {
	summary, place, details := s.source.Event(m, at)
	event.SetSummary(summary)
	if place != "" {
		event.SetLocation(place)
	}
	if len(details) > 0 {
		event.SetDescription(strings.Join(details, "\n"))
	}
	if s.source.Grids().Problem(m) != "" {
		event.SetStatus(ics.ObjectStatusTentative)
	}
}
