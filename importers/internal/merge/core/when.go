package core

import (
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Day reads the Day column, or gives -1.
func (r Row) Day() int {
	day := r.State.Clock.Day(r.NameIn(wb.Day), r.Language)
	if day < 0 && r.Text(wb.Day) != "" && !r.State.WeekBroken {
		r.Fault(wb.Day, "{cell} is not a day of the week, which has {days}", message.With("days", r.State.Clock.dayNames()))
	}
	return day
}

// FindDays reads one day or several, such as Mon/Wed/Fri or MWF. It gives none unless the week has them all.
func (r Row) FindDays(field wb.Field) (days timetable.DaySet) {
	c, text := r.State.Clock, r.Text(field)
	if day, known := c.days[NameIn(text)]; known {
		return timetable.DaysOf(day)
	}
	var found []int
	for _, name := range wb.Names(text, wb.DaySeparators) {
		found = append(found, c.Day(name, r.Language))
	}
	if day := c.Day(text, r.Language); day >= 0 && slices.Contains(found, -1) {
		return timetable.DaysOf(day)
	}
	if several, ok := r.Language.Days(text); slices.Contains(found, -1) && ok && (!several.MayBeRange || len(several.Range()) == len(several.List)) {
		found = found[:0]
		for _, day := range several.List {
			found = append(found, c.Weekday(day))
		}
	}
	if slices.Contains(found, -1) {
		return 0
	}
	return timetable.DaysOf(found...)
}

// Days is FindDays that finds fault with a cell that it cannot read.
func (r Row) Days(field wb.Field) timetable.DaySet {
	days := r.FindDays(field)
	if days == 0 && r.Text(field) != "" && !r.State.WeekBroken {
		r.Fault(field, "{cell} does not name days of the week, which has {days}; write each day, with / between them", message.With("days", r.State.Clock.dayNames()))
	}
	return days
}

// Minute reads a time of day. A bare hour is none, since it may as well be a period's number.
func Minute(text string) (timetable.Clock, bool) {
	if len(text) <= len("12") && strings.Trim(text, "0123456789") == "" {
		return 0, false
	}
	if len(text) == len("09:00") && text[2] == ':' {
		at, err := timetable.ParseClock(text)
		return at, err == nil
	}
	return words.Clock(text)
}

// MinuteOrHour is Minute for a cell that cannot be a period's number.
func MinuteOrHour(text string) (timetable.Clock, bool) {
	if at, ok := Minute(text); ok {
		return at, true
	}
	return words.Clock(text)
}

// Moment is a start in the day: a period, or any minute with the period that it lies in or near.
type Moment struct {
	// Period is -1 when the row gives no start.
	Period int
	// At is 0 in a week without clock times.
	At       timetable.Clock
	OnPeriod bool
}

// FindStart reads the Start column.
func (r Row) FindStart() Moment {
	week := r.State.Clock.Week
	if period := r.State.Clock.Start(r.NameIn(wb.Start)); period >= 0 {
		return Moment{period, week.Periods[period].Start, true}
	}
	if at, ok := Minute(r.Text(wb.Start)); ok && at < words.WholeDay.To && week.Timed() {
		period, _ := week.Touched(at, at+1)
		return Moment{Period: period, At: at}
	}
	return Moment{Period: -1}
}

// Start is FindStart that finds fault with a cell that it cannot read.
func (r Row) Start() Moment {
	start := r.FindStart()
	switch c := r.State.Clock; {
	case start.Period >= 0 || r.Text(wb.Start) == "" || r.State.WeekBroken:
	case c.Week.Timed():
		r.NotATime(wb.Start)
	default:
		r.Fault(wb.Start, "{cell} is not the start of a period; they are {periods}", message.With("periods", c.PeriodNames()))
	}
	return start
}

// FindEnd reads the End column of a week with clock times, or gives 0.
func (r Row) FindEnd() timetable.Clock {
	if period := r.State.Clock.End(r.NameIn(wb.End)); period >= 0 {
		return r.State.Clock.Week.Periods[period].End
	}
	if at, ok := Minute(r.Text(wb.End)); ok {
		return at
	}
	return 0
}

// NotATime finds fault with the field's time of day.
func (r Row) NotATime(field wb.Field) {
	r.Fault(field, "{cell} is not a time of day; write it like 09:00 or 2:30 PM")
}

// FindWeeks reads weeks by their name in any language, or by their numbers.
func FindWeeks(text string) (timetable.AnyWeeks, bool) {
	numbered, err := timetable.ParseAnyWeeks(wb.WholeNumber(text))
	if err != nil {
		return words.AnyWeeks(text)
	}
	return numbered, true
}

// WeeksIn is FindWeeks for all or part of the field's cell, with which it finds fault if need be.
func (r Row) WeeksIn(field wb.Field, text string) (timetable.AnyWeeks, bool) {
	weeks, ok := FindWeeks(text)
	if ok {
		return weeks, true
	}
	if _, err := time.Parse(time.DateOnly, text); err == nil || cells.IsSavedDate(text) {
		r.Fault(field, "{cell} is a date, which is what a spreadsheet makes of 1-8; format the column as text, and type the weeks' numbers again")
	} else {
		r.Fault(field, "{cell} does not say which weeks; write every week, odd weeks, even weeks, first half or second half, or numbers up to {most} like 3-6, 9", message.With("most", timetable.MaxWeeks))
	}
	return weeks, false
}

// Weeks reads the Weeks column, where an empty cell is every week.
func (r Row) Weeks() timetable.AnyWeeks {
	if r.Text(wb.Weeks) == "" {
		return timetable.AnyWeeks{}
	}
	weeks, _ := r.WeeksIn(wb.Weeks, strings.Join(wb.Split(r.Text(wb.Weeks), wb.ListSeparators), ", "))
	return weeks
}

// Date accepts only the ISO form, since 01/02 is two dates.
func (r Row) Date(text string) timetable.Date {
	if text == "" {
		return timetable.Date{}
	}
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		r.Refuse("{text, quoted} is not a date; write it like 2027-02-01", message.With("text", text))
		return timetable.Date{}
	}
	return timetable.DateOf(day)
}
