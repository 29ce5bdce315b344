package fet

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (r *reader) readWeek() {
	week := &r.project.Week
	week.Lunch = timetable.NoLunch
	r.days, r.hours = map[string]int{}, map[string]int{}
	for _, name := range r.weekNames("Days_List", dayTag, timetable.MaxDays, "the file has {count, plural, one {# day} other {# days}}; a project can have from 1 to {most}") {
		week.Days = append(week.Days, timetable.Day{Name: enter(r, r.days, dayKind, name, len(week.Days))})
	}
	for _, name := range r.weekNames("Hours_List", hourTag, timetable.MaxPeriods, "the file has {count, plural, one {# hour} other {# hours}}; a project can have from 1 to {most}") {
		week.Periods = append(week.Periods, timetable.Period{Label: enter(r, r.hours, hourKind, name, len(week.Periods))})
	}
	if timed := withClockTimes(week.Periods); timed != nil {
		week.Periods = timed
	}
}

// weekNames returns the <Name> of each day or hour. Early files list the names bare.
func (r *reader) weekNames(listName, itemName string, most int, miscount message.Pattern) []*element {
	list := r.need(r.root, listName)
	names := slices.Collect(list.All(nameTag))
	for item := range list.All(itemName) {
		names = append(names, r.need(item, nameTag))
	}
	if len(names) == 0 || len(names) > most {
		r.fail(list, miscount, message.With("count", len(names)), message.With("most", most))
	}
	return names
}

const clockPattern = `\d{1,2}[:.h]\d\d(?: ?[ap]\.?m\.?)?`

var hourName = regexp.MustCompile(`(?i)^\s*(` + clockPattern + `)(?:\s*(?:-|–|to)\s*(` + clockPattern + `))?\s*$`)

// withClockTimes returns the periods with the times that their labels spell, or
// nil unless all do so in order. A period that names only its start lasts until
// the next, and the last as long as the one before it.
func withClockTimes(labelled []timetable.Period) []timetable.Period {
	const noon, midnight = 12 * 60, 24 * 60
	periods := slices.Clone(labelled)
	var latest timetable.Clock
	read := func(text string) timetable.Clock {
		clock, err := timetable.ParseClock(text)
		// 01:00 after 12:10 is in the afternoon.
		if clock < latest && clock+noon-latest <= 4*60 && !strings.ContainsAny(text, "aA") {
			clock += noon
		}
		if err != nil || clock < latest {
			clock = midnight + 1
		}
		latest = clock
		return clock
	}
	for i := range periods {
		parts := hourName.FindStringSubmatch(periods[i].Label)
		if parts == nil {
			return nil
		}
		if periods[i].Start = read(parts[1]); parts[2] != "" {
			periods[i].End = read(parts[2])
		}
	}
	for i := range periods {
		switch p := &periods[i]; {
		case p.End != 0:
		case i+1 < len(periods):
			p.End = periods[i+1].Start
		case i > 0:
			p.End = min(midnight, p.Start+periods[i-1].End-periods[i-1].Start)
		}
		if !periods[i].Timed() || periods[i].End > midnight {
			return nil
		}
	}
	return periods
}

// slot reads the day and hour that an element names, each Open when it names none.
func (r *reader) slot(e *element) (day, hour int) {
	day, hour = timetable.Open, timetable.Open
	for child := range e.All() {
		switch {
		case child.Text == "" || child.Text == "Any": //wording:fixed FET's own words.
		case child.Name == dayTag:
			day = find(r, r.days, dayKind, child)
		case child.Name == hourTag:
			hour = find(r, r.hours, hourKind, child)
		}
	}
	return day, hour
}

// slots reads the list of slots in a constraint.
func (r *reader) slots(c constraint) []timetable.PeriodSet {
	days := r.project.Week.Cover()
	for child := range c.All() {
		if !slices.Contains(slotTags, child.Name) {
			continue
		}
		day, hour := r.slot(child)
		if day == timetable.Open || hour == timetable.Open {
			r.fail(child, "<{tag}> needs a day and an hour; add what is missing", message.With("tag", child.Name))
			break
		}
		days[day] |= timetable.Span(hour, 1)
	}
	return days
}
