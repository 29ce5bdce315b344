// Package calendar writes meetings as iCalendar events: weekly through the semester, with
// the date changes as their exceptions, or once in an exam session.
package calendar

import (
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"time"

	ics "github.com/arran4/golang-ical"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// writer fills one calendar.
type writer struct {
	*Schedule
	out     *ics.Calendar
	holders []timetable.Holder
	now     time.Time
	// inSeries marks the changed classes that are written as exceptions.
	inSeries map[dates.Key]bool
}

// Write writes the holders' meetings, each once. The warnings name those that have no event.
func (s *Schedule) Write(to io.Writer, name string, holders []timetable.Holder, now time.Time) (warnings []message.Text, err error) {
	w := &writer{s, ics.NewCalendarFor("Termweave"), holders, now, map[dates.Key]bool{}} //wording:fixed The program's name.
	w.out.SetMethod(ics.MethodPublish)
	w.out.SetXWRCalName(page.OneLine(name))
	days := s.classes.Days(dates.Span{})
	first, last := days[0].Time(), days[len(days)-1].Time()
	if s.zone != nil {
		w.out.SetXWRTimezone(s.zone.String())
		addZone(w.out, s.zone, first, last)
	}
	var meetings []int
	for _, holder := range holders {
		meetings = append(meetings, s.source.MeetingsOf(holder)...)
	}
	var unplaced, dateless []message.Text
	for _, m := range slices.Compact(slices.Sorted(slices.Values(meetings))) {
		id := s.source.Meetings[m].ID
		if _, placed := s.source.Project.Timetable[id]; !placed {
			unplaced = append(unplaced, s.source.SayMeeting(id))
		} else if !w.addSeries(m) {
			dateless = append(dateless, s.source.SayMeeting(id))
		}
	}
	w.addLoneClasses()
	w.addDuties()
	w.addUntimed(first)
	if len(w.out.Events()) == 0 {
		if len(s.source.Meetings) > 0 {
			warnings = append(warnings, message.New("The calendar “{name}” has no events.", message.With("name", page.OneLine(name))))
		}
		// RFC 5545 requires a component, and a zone is the one that shows nothing.
		if s.zone == nil {
			addZone(w.out, time.UTC, first, last)
		}
	}
	if unplaced != nil {
		warnings = append(warnings, message.New("The calendar leaves out what is not placed: {meetings}.", message.With("meetings", message.And(unplaced...))))
	}
	if dateless != nil {
		warnings = append(warnings, message.New("The calendar leaves out what is never held between its dates: {meetings}.", message.With("meetings", message.And(dateless...))))
	}
	return append(warnings, s.source.Unapplied(s.classes, s.shown, holders...)...), w.out.SerializeTo(to, ics.WithNewLine("\r\n"))
}

// addUntimed gives each section without meetings the first day, as an event that leaves the day free.
func (w *writer) addUntimed(day time.Time) {
	added := map[timetable.SectionID]bool{}
	for _, holder := range w.holders {
		sections, events := w.source.UntimedEvents(holder)
		for i, section := range sections {
			if added[section.ID] {
				continue
			}
			added[section.ID] = true
			event := w.out.AddEvent(w.identity(timetable.MeetingID{Section: section.ID}, ""))
			stamp(event, w.now)
			event.SetAllDayStartAt(day)
			event.SetAllDayEndAt(day.AddDate(0, 0, 1))
			event.SetTimeTransparency(ics.TransparencyTransparent)
			if event.SetSummary(events[i].Summary); events[i].Place != "" {
				event.SetLocation(events[i].Place)
			}
		}
	}
}

// shows reports whether a changed class, as it is held, belongs in this calendar.
func (w *writer) shows(c dates.Class) bool {
	return w.shown.Has(c.Held.Date) && slices.ContainsFunc(w.holders, func(holder timetable.Holder) bool {
		return w.classes.Concerns(holder, c.Meeting.Section, c.Held)
	})
}

// addLoneClasses gives an event of its own to each class that is the exception to no series here: an extra one, or one
// that a change brings to this room, instructor or part of the semester. Calendars lose exceptions without their series.
func (w *writer) addLoneClasses() {
	taken := map[string]int{}
	for _, c := range w.classes.Changed() {
		if w.inSeries[c.Key()] || !w.shows(c) {
			continue
		}
		id := w.identity(c.Meeting.ID, " on "+c.Usual.Date.String()) //wording:fixed Part of an id.
		if c.Usual.IsZero() {
			id = w.identity(timetable.MeetingID{Section: c.Meeting.ID.Section}, " on "+c.Changes[0].Date.String()) //wording:fixed Part of an id.
		}
		if taken[id]++; taken[id] > 1 {
			id = fmt.Sprint(taken[id], "-", id)
		}
		w.addEvent(id, c)
	}
}

// identity stays the same wherever the meeting moves, and differs from semester to semester.
func (s *Schedule) identity(meeting timetable.MeetingID, occasion string) string {
	p, section := s.source.Project, s.source.Section(meeting.Section)
	semester := p.Semester.Name
	if semester == "" {
		semester = fmt.Sprint(s.first.Year, " quarter ", (s.first.Month+2)/3) //wording:fixed Part of an id.
	}
	key := fmt.Appendf(nil, "%q %q %q %q %d", p.Institution, semester, s.source.Course(section.Course).Code, section.Name, meeting.Number)
	sum := sha256.Sum256(append(key, s.series+occasion...))
	return fmt.Sprintf("%x@termweave", sum[:16])
}
