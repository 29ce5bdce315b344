package core

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Clock finds days and periods by what cells call them. It gives -1 for those that the week lacks.
type Clock struct {
	Week               timetable.Week
	weekdays           []words.Weekday
	days, starts, ends map[string]int
}

// NewClock returns the week's clock.
func NewClock(week timetable.Week) *Clock {
	c := &Clock{Week: week, days: map[string]int{}, starts: map[string]int{}, ends: map[string]int{}}
	for i, day := range week.Days {
		c.days[day.Name] = i
	}
	for i, period := range week.Periods {
		c.starts[period.StartText()], c.ends[period.EndText()] = i, i
	}
	return c
}

// Weekday gives -1 too when several days, as in an exam session, are that weekday.
func (c *Clock) Weekday(day words.Weekday) int {
	if c.weekdays == nil {
		c.weekdays = fit.Weekdays(c.Week)
		for i := 0; c.Week.HasSittings() && i < len(c.weekdays); i++ {
			c.weekdays[i] = words.WeekdayOf(c.Week.Days[i].Date)
		}
	}
	at := slices.Index(c.weekdays, day)
	if slices.Contains(c.weekdays[at+1:], day) {
		return -1
	}
	return at
}

// Day finds a day by its name, its date or its weekday.
func (c *Clock) Day(text string, language *words.DayNames) int {
	if at, ok := c.days[text]; ok || text == "" {
		return orNone(at, ok)
	}
	at := slices.IndexFunc(c.Week.Days, func(d timetable.Day) bool { return wb.Key(d.Name) == wb.Key(text) || d.Date.String() == text })
	if at < 0 && c.Week.HasSittings() && words.AreDates(text) {
		return c.dated(text)
	}
	if weekday, ok := language.Day(text); at < 0 && ok {
		at = c.Weekday(weekday)
	}
	return at
}

func orNone(at int, found bool) int {
	if !found {
		return -1
	}
	return at
}

// Start finds the period that starts so, or has that label.
func (c *Clock) Start(text string) int {
	return c.period(text, c.starts, func(p timetable.Period) timetable.Clock { return p.Start })
}

// End finds the period that ends so, or has that label.
func (c *Clock) End(text string) int {
	return c.period(text, c.ends, func(p timetable.Period) timetable.Clock { return p.End })
}

func (c *Clock) period(text string, known map[string]int, edge func(timetable.Period) timetable.Clock) int {
	if at, ok := known[text]; ok || text == "" {
		return orNone(at, ok)
	}
	at := slices.IndexFunc(c.Week.Periods, func(p timetable.Period) bool { return p.Label != "" && wb.Key(p.Label) == wb.Key(text) })
	if clock, ok := words.Clock(text); at < 0 && ok {
		at = slices.IndexFunc(c.Week.Periods, func(p timetable.Period) bool { return p.Timed() && edge(p) == clock })
	}
	known[text] = at
	return at
}

func (c *Clock) dayNames() string {
	names := make([]string, len(c.Week.Days))
	for i, day := range c.Week.Days {
		names[i] = day.Name
	}
	return strings.Join(names, ", ")
}

// PeriodNames lists the periods for a fault.
func (c *Clock) PeriodNames() message.Text {
	names := make([]message.Text, len(c.Week.Periods))
	for i := range names {
		names[i] = c.Week.SayHours(i, 1)
	}
	return message.Join(", ", names...)
}
