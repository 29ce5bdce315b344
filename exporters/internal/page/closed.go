package page

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const endOfDay = 24 * hour

// periodsStretch is the clock times of some periods of a timed week. All the periods are the whole day.
func (s *Source) periodsStretch(start, length int) stretch {
	periods := s.Project.Week.Periods
	if length == len(periods) {
		return stretch{0, endOfDay}
	}
	return stretch{periods[start].Start, periods[start+length-1].End}
}

func (s *Source) excludedStretch(e *timetable.Exclusion) stretch {
	if e.End != 0 {
		return stretch{e.Start, e.End}
	}
	return s.periodsStretch(e.From, e.To-e.From+1)
}

func closesDay(e *timetable.Exclusion, day int) bool {
	return e.Strength == timetable.Forbidden && (e.Day == day || e.Day == timetable.EveryDay)
}

// shades reports whether an exclusion of a grid holds in all the weeks that the page shows.
func (s *Source) shades(e *timetable.Exclusion) bool { return e.Weeks.IsEvery() || s.week != 0 }

// closedStretches lists what is shaded on one day of a board to scale.
func (s *Source) closedStretches(grid *timetable.Grid, day int) (closed []stretch) {
	for start, length := range grid.Forbidden[day].Runs() {
		closed = append(closed, s.periodsStretch(start, length))
	}
	for i := range grid.OffGrid {
		if e := &grid.OffGrid[i]; closesDay(e, day) && s.shades(e) {
			closed = append(closed, s.excludedStretch(e))
		}
	}
	return closed
}

// outsideHours returns the periods that reach outside a term's own hours, where the grid gives those by the minute.
func (s *Source) outsideHours(grid *timetable.Grid) (closed timetable.PeriodSet) {
	for _, e := range grid.OffGrid {
		for i, period := range s.Project.Week.Periods {
			if isOwnHours(&e) && period.Start < e.End && e.Start < period.End {
				closed |= timetable.Span(i, 1)
			}
		}
	}
	return closed
}

// isOwnHours reports whether the exclusion only stands for what lies outside a term's own hours.
func isOwnHours(e *timetable.Exclusion) bool { return e.ID == 0 }

func (s *Source) closedPeriods(periods timetable.PeriodSet) []bool {
	closed := make([]bool, len(s.Project.Week.Periods))
	for period := range closed {
		closed[period] = periods.Has(period)
	}
	return closed
}

// closedNotes explain the shading, and name the exclusions whose minutes, weeks or labels it cannot tell.
func (s *Source) closedNotes(board *Board, grids ...*timetable.Grid) (notes []string) {
	if slices.ContainsFunc(board.Columns, func(column Column) bool { return slices.Contains(column.Closed, true) }) {
		notes = []string{s.Say("Shaded periods are not available.")}
		if board.ToScale() {
			notes = []string{s.Say("Shaded times are not available.")}
		}
	}
	var named []message.Text
	for _, grid := range grids {
		unlabelled := slices.DeleteFunc(slices.Clone(grid.Labelled), func(e timetable.Exclusion) bool { return board.labels(&e) })
		for _, e := range slices.Concat(grid.OffGrid, unlabelled) {
			when := s.excludedTimes(&e)
			if e.Label != "" {
				when = message.New("{when} ({label})", message.With("when", when), message.With("label", e.Label))
			}
			if e.Holder.Kind != timetable.Everyone && len(grids) > 1 {
				when = message.New("{when} for {name}", message.With("when", when), message.With("name", s.Name(e.Holder)))
			}
			if e.Strength == timetable.Forbidden && !isOwnHours(&e) && !slices.Contains(named, when) {
				named = append(named, when)
			}
		}
	}
	if named == nil {
		return notes
	}
	return []string{join(" ", append(notes, s.Say("Not available: {times}.", message.With("times", message.Join("; ", named...))))...)}
}
