package timetable

import "slices"

// Stretches is the inverse of Cover: it lists each day's runs of periods, and
// gives a run that every day has once, for EveryDay.
func (w Week) Stretches(days []PeriodSet) []Times {
	var times []Times
	for day, periods := range days {
		for from := range w.Periods {
			if !periods.Has(from) || periods.Has(from-1) {
				continue
			}
			to := from
			for periods.Has(to + 1) {
				to++
			}
			run := Span(from, to-from+1)
			withNeighbours := run | run<<1 | run>>1
			switch {
			case len(days) == 1 || slices.ContainsFunc(days, func(other PeriodSet) bool { return other&withNeighbours != run }):
				times = append(times, Times{day, from, to})
			case day == 0:
				times = append(times, Times{EveryDay, from, to})
			}
		}
	}
	return times
}
