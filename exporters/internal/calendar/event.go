package calendar

import (
	"slices"
	"strconv"
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
)

const localTime = "20060102T150405"

// addSeries writes the meeting's weekly event and its exceptions, and reports whether it has any date.
func (w *writer) addSeries(m int) bool {
	// A holiday stays in the series when its make-up does.
	series := slices.DeleteFunc(w.classes.Series(m), func(c dates.Class) bool { return !w.shown.Has(c.Usual.Date) || c.OnHoliday && !w.shows(c) })
	if len(series) == 0 {
		return false
	}
	var kept []dates.Class
	for _, c := range series {
		if c.Changes == nil {
			kept = append(kept, c)
		} else if w.shows(c) {
			kept, w.inSeries[c.Key()] = append(kept, c), true
		}
	}
	id, usual := w.identity(series[0].Meeting.ID, ""), series[0].Usual
	if w.source.HasSittings() && series[0].Changes == nil {
		w.addExam(id, series[0])
		return true
	}
	if len(series) == 1 && len(kept) == 1 {
		w.addEvent(id, kept[0])
		return true
	}
	event := w.addTimes(id, usual)
	w.repeat(event, series, kept)
	w.describe(event, dates.Class{Meeting: series[0].Meeting, Usual: usual, Held: usual})
	if len(kept) == 0 {
		// It is still written, so that it replaces an earlier export's.
		event.SetStatus(ics.ObjectStatusCancelled)
	}
	for _, c := range kept {
		if c.Changes != nil {
			w.addTime(w.addEvent(id, c), ics.ComponentPropertyRecurrenceId, c.Usual.Date, c.Usual.Start)
		}
	}
	return true
}

// repeat gives the event a weekly rule from the series' first date to its last, less the dates that are not kept.
func (w *writer) repeat(event *ics.VEvent, series, kept []dates.Class) {
	first, last := series[0].Usual, series[len(series)-1].Usual
	interval := w.interval(series)
	var weekdays []time.Weekday
	for _, c := range series {
		weekdays = append(weekdays, c.Usual.Date.Time().Weekday())
	}
	slices.Sort(weekdays)
	weekdays = slices.Compact(weekdays)
	count := 0
	for date := first.Date; dates.Compare(date, last.Date) <= 0; date = dates.Add(date, 1) {
		if !slices.Contains(weekdays, date.Time().Weekday()) || w.weeksApart(first.Date, date)%interval != 0 {
			continue
		}
		if count++; len(kept) > 0 && kept[0].Usual.Date == date {
			kept = kept[1:]
		} else {
			w.addTime(event, ics.ComponentPropertyExdate, date, first.Start)
		}
	}
	rule := "FREQ=WEEKLY;INTERVAL=" + strconv.Itoa(interval) + ";COUNT=" + strconv.Itoa(count)
	if len(weekdays) > 1 {
		codes := make([]string, len(weekdays))
		for i, weekday := range weekdays {
			codes[i] = dayCode(weekday)
		}
		rule += ";BYDAY=" + strings.Join(codes, ",") + ";WKST=" + dayCode(w.first.Time().Weekday())
	}
	event.AddRrule(rule)
}

func dayCode(weekday time.Weekday) string { return strings.ToUpper(weekday.String()[:2]) }

func (w *writer) weeksApart(from, to timetable.Date) int {
	return w.classes.WeekOf(to) - w.classes.WeekOf(from)
}

// interval is 2 for odd or even weeks, unless a recess puts them out of step.
func (w *writer) interval(series []dates.Class) int {
	meeting := series[0].Meeting
	kind := w.source.StatedWeeks(meeting, w.source.Project.Timetable[meeting.ID]).Kind
	outOfStep := func(c dates.Class) bool { return w.weeksApart(series[0].Usual.Date, c.Usual.Date)%2 != 0 }
	if kind != timetable.OddWeeks && kind != timetable.EvenWeeks || w.classes.IsSession() || slices.ContainsFunc(series, outOfStep) {
		return 1
	}
	return 2
}

// addEvent writes a class as it is held.
func (w *writer) addEvent(id string, c dates.Class) *ics.VEvent {
	event := w.addTimes(id, c.Held)
	w.describe(event, c)
	return event
}

// addTimes starts an event that has only its id and its times.
func (w *writer) addTimes(id string, b dates.Booking) *ics.VEvent {
	event := w.out.AddEvent(id)
	stamp(event, w.now)
	w.addTime(event, ics.ComponentPropertyDtStart, b.Date, b.Start)
	w.addTime(event, ics.ComponentPropertyDtEnd, b.Date, b.End)
	return event
}

func (w *writer) describe(event *ics.VEvent, c dates.Class) {
	show(event, w.source.Event(w.classes, c))
}

func show(event *ics.VEvent, shown page.Event) {
	event.SetSummary(shown.Summary)
	if shown.Place != "" {
		event.SetLocation(shown.Place)
	}
	if len(shown.Details) > 0 {
		event.SetDescription(strings.Join(shown.Details, "\n"))
	}
	if shown.Tentative {
		event.SetStatus(ics.ObjectStatusTentative)
	}
}

// stamp numbers the event by the time of export, because calendars accept an update only with a higher number.
func stamp(event *ics.VEvent, now time.Time) {
	event.SetDtStampTime(now)
	event.SetLastModifiedAt(now)
	event.SetSequence(max(0, int(now.Sub(time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC))/time.Second)))
}

// addTime gives a clock time in the semester's zone or in none, so that it holds when the clocks change.
func (w *writer) addTime(event *ics.VEvent, property ics.ComponentProperty, date timetable.Date, clock timetable.Clock) {
	var zone []ics.PropertyParameter
	if w.zone != nil {
		zone = append(zone, ics.WithTZID(w.zone.String()))
	}
	event.AddProperty(property, date.Time().Add(time.Duration(clock)*time.Minute).Format(localTime), zone...)
}
