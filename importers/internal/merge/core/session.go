package core

import (
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// OneDate reads a cell that holds a single date.
func OneDate(text string, monthFirst bool) (timetable.Date, bool) {
	if stretches, ok := words.Dates(text, monthFirst); ok && len(stretches) == 1 && stretches[0].IsOneDate() {
		return stretches[0].From, true
	}
	return timetable.Date{}, false
}

// dated finds a session's day by a date in any form, unless its day and month name two of them.
func (c *Clock) dated(text string) int {
	found := -1
	for _, monthFirst := range []bool{false, true} {
		date, _ := OneDate(text, monthFirst)
		day := c.Week.PlaceOf(timetable.Sitting{Date: date}).Day
		if day >= 0 && found >= 0 && day != found {
			return -1
		}
		found = max(found, day)
	}
	return found
}

// Sitting returns the one that a row's day and start name, or finds fault with the start.
func (r Row) Sitting(day int, start Moment) (timetable.Sitting, bool) {
	week := r.State.Project.Week
	if at := week.SittingAt(day, start.Period); at >= 0 && start.OnPeriod {
		return week.Sittings[at], true
	}
	var starts []string
	for _, sitting := range week.Sittings {
		if sitting.Date == week.Days[day].Date {
			starts = append(starts, sitting.Start.String())
		}
	}
	r.Fault(wb.Start, "{cell} is not the start of a sitting on {day}; write {starts}", message.With("day", week.Days[day].Name), message.With("starts", message.Or(message.Names(starts)...)))
	return timetable.Sitting{}, false
}

// ExamMinutes reads the length of an exam or a sitting. Under Minutes, a bare number is never hours.
func (r Row) ExamMinutes(field wb.Field) int {
	minutes, ok := words.Count(r.Marks.Quantity(r.Text(field)))
	if !ok || field != wb.Minutes {
		minutes, ok = words.Minutes(r.Text(field))
	}
	if !ok || minutes > int(words.WholeDay.To) {
		r.Fault(field, "{cell} is not a length of time within the day; write it like 80 or 1:20")
		return 0
	}
	return minutes
}
