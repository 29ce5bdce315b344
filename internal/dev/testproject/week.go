package testproject

import (
	"fmt"

	"github.com/termweave/termweave/timetable"
)

func week(days, periods int, timed bool) timetable.Week {
	w, weekdays := timetable.Week{Lunch: timetable.NoLunch}, []string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}
	for day := range days {
		name := fmt.Sprint("Day ", day+1)
		if days <= len(weekdays) {
			name = weekdays[day]
		}
		w.Days = append(w.Days, timetable.Day{Name: name})
	}
	for i := range periods {
		period := timetable.Period{Label: fmt.Sprint("P", i+1)}
		if start := timetable.Clock(8+i) * 60; timed {
			period = timetable.Period{Start: start, End: start + 50}
		}
		w.Periods = append(w.Periods, period)
	}
	return w
}
