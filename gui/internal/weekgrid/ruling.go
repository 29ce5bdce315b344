package weekgrid

import (
	"slices"
	"sort"

	"github.com/termweave/termweave/timetable"
)

// thinRow is the share of a row's height that is left to a period that the sheet cannot use, between two that it can.
const thinRow = 0.4

// ruling says which of a day's periods are shown, and how tall. Those that the sheet cannot use are left out at either end.
type ruling struct {
	first, end int
	// depths holds, in rows, how far down each period from the first starts, and then where the last one ends.
	depths []float32
}

func newRuling(sheet *Sheet) ruling {
	used := sheet.usedPeriods()
	r := ruling{end: len(sheet.Week.Periods), depths: []float32{0}}
	for !used.Has(r.first) {
		r.first++
	}
	for !used.Has(r.end - 1) {
		r.end--
	}
	for period := r.first; period < r.end; period++ {
		height := float32(1)
		if !used.Has(period) {
			height = thinRow
		}
		r.depths = append(r.depths, r.depth(period)+height)
	}
	return r
}

func (r ruling) depth(period int) float32 { return r.depths[max(0, min(period, r.end)-r.first)] }

func (r ruling) periodAt(depth float32) int {
	return r.first + sort.Search(r.end-r.first-1, func(i int) bool { return r.depths[i+1] > depth })
}

// usedPeriods is never empty. It has those that hold a block or are open on some day, and one for each label.
func (s *Sheet) usedPeriods() (used timetable.PeriodSet) {
	all, longest := timetable.Span(0, len(s.Week.Periods)), 1
	for g := range s.Grids {
		grid := &s.Grids[g]
		for day := 0; day < len(s.Week.Days) && used|lunchOf(grid) != all; day++ {
			used |= all &^ s.closedPeriods(grid, day)
		}
		for i := range grid.Blocks {
			used |= timetable.Span(grid.Blocks[i].Start, grid.Blocks[i].Length) & all
		}
		for i := range grid.Unplaced {
			longest = max(longest, grid.Unplaced[i].Length)
		}
	}
	if s.AllHours || used.Count() < longest {
		return all
	}
	for g := range s.Grids {
		for _, e := range s.Grids[g].Labelled {
			if periods := s.periodsOf(&e); periods&used == 0 {
				used |= nearest(periods, used)
			}
		}
	}
	return used
}

// nearest returns the one of the periods that is next to the others: its last if they come later, else its first.
func nearest(periods, others timetable.PeriodSet) (one timetable.PeriodSet) {
	for start, length := range periods.Runs() {
		if one = timetable.Span(start, 1); others > periods {
			one = timetable.Span(start+length-1, 1)
		}
	}
	return one
}

func lunchOf(grid *timetable.Grid) timetable.PeriodSet {
	if grid.Lunch == timetable.NoLunch {
		return 0
	}
	return timetable.Span(grid.Lunch, 1)
}

// closedPeriods gives lunch and what is forbidden in every week. By the minute, part of a period may still be of use.
func (s *Sheet) closedPeriods(grid *timetable.Grid, day int) timetable.PeriodSet {
	closed := grid.Forbidden[day] | lunchOf(grid)
	for _, e := range grid.OffGrid {
		if e.Strength != timetable.Forbidden || !e.Weeks.IsEvery() || !holdsOn(&e, day) {
			continue
		}
		periods := s.periodsOf(&e)
		for i, period := range s.Week.Periods {
			if periods.Has(i) && (!s.byMinute() || e.End == 0 || e.Start <= period.Start && period.End <= e.End) {
				closed |= timetable.Span(i, 1)
			}
		}
	}
	return closed
}

func holdsOn(e *timetable.Exclusion, day int) bool {
	return e.Day == day || e.Day == timetable.EveryDay
}

// periodsOf returns the periods that share a minute with an exclusion.
func (s *Sheet) periodsOf(e *timetable.Exclusion) (periods timetable.PeriodSet) {
	if e.End == 0 {
		return timetable.Span(e.From, e.To-e.From+1)
	}
	for i, period := range s.Week.Periods {
		if period.Start < e.End && e.Start < period.End {
			periods |= timetable.Span(i, 1)
		}
	}
	return periods
}

// withinHours keeps the options that lie in the part of the day that is shown.
func (l layout) withinHours(options []Option) []Option {
	return slices.DeleteFunc(options, func(o Option) bool { return o.From >= l.scale.closes() || o.To <= l.scale.opens() })
}
