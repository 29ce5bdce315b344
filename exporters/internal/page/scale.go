package page

import (
	"slices"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/timetable"
)

const (
	hour, halfHour = 60, 30
	// leastBetweenLabels keeps the labels of short periods from crowding each other.
	leastBetweenLabels = 25
	// shortestTile is the minutes that a shorter meeting is drawn as, so that its text does not set the scale of the whole day.
	shortestTile = 30
)

// stretch is a part of a day.
type stretch struct{ from, to timetable.Clock }

// ruler is the clock times at which a day is cut into rows.
type ruler struct {
	// edges rise from the day's start to its end. The labelled ones are among them.
	edges, labelled []timetable.Clock
	lunch           stretch
}

// wholeDay covers the periods, widened to the half hours around the busy stretches that lie outside them.
func (s *Source) wholeDay(busy []stretch) stretch {
	periods := s.Project.Week.Periods
	day := stretch{periods[0].Start, periods[len(periods)-1].End}
	for _, b := range busy {
		if b.from < day.from {
			day.from = b.from / halfHour * halfHour
		}
		if b.to > day.to {
			day.to = (b.to + halfHour - 1) / halfHour * halfHour
		}
	}
	return day
}

// labels are the day's start, the periods' starts and, where there is no period, the hours.
func (s *Source) labels(day stretch) []timetable.Clock {
	periods := s.Project.Week.Periods
	wanted := []timetable.Clock{day.from}
	for _, period := range periods {
		wanted = append(wanted, period.Start)
	}
	for clock := (day.from/hour + 1) * hour; clock < day.to; clock += hour {
		if !slices.ContainsFunc(periods, func(p timetable.Period) bool { return p.Start-leastBetweenLabels < clock && clock < p.End }) {
			wanted = append(wanted, clock)
		}
	}
	slices.Sort(wanted)
	labels := wanted[:1]
	for _, clock := range wanted[1:] {
		if clock-labels[len(labels)-1] >= leastBetweenLabels && day.to-clock >= leastBetweenLabels {
			labels = append(labels, clock)
		}
	}
	return labels
}

// ruler cuts the day at its labels, at lunch, and at both ends of each busy or closed stretch.
func (s *Source) ruler(busy, closed []stretch, lunch int) ruler {
	week, day := &s.Project.Week, s.wholeDay(busy)
	r := ruler{labelled: s.labels(day)}
	cuts := slices.Concat(busy, closed, []stretch{day})
	if lunch != timetable.NoLunch {
		r.lunch = stretch{week.Periods[lunch].Start, week.Periods[lunch].End}
		cuts = append(cuts, r.lunch)
	}
	r.edges = slices.Clone(r.labelled)
	for _, cut := range cuts {
		r.edges = append(r.edges, min(max(cut.from, day.from), day.to), min(max(cut.to, day.from), day.to))
	}
	slices.Sort(r.edges)
	r.edges = slices.Compact(r.edges)
	return r
}

func (r ruler) rows(band string, label func(timetable.Clock) string) []Row {
	rows, lunch := make([]Row, len(r.edges)-1), r.within([]stretch{r.lunch})
	for i := range rows {
		rows[i] = Row{Band: band, Lunch: lunch[i], Minutes: float64(r.edges[i+1] - r.edges[i]), Continues: !slices.Contains(r.labelled, r.edges[i])}
		if !rows[i].Continues {
			rows[i].Label = label(r.edges[i])
		}
	}
	return rows
}

// within marks the rows that lie in any of the stretches.
func (r ruler) within(stretches []stretch) []bool {
	marked := make([]bool, len(r.edges)-1)
	for i := range marked {
		marked[i] = slices.ContainsFunc(stretches, func(s stretch) bool { return s.from <= r.edges[i] && r.edges[i+1] <= s.to })
	}
	return marked
}

// locate returns the first and the count of the rows that a block covers.
func (r ruler) locate(block *timetable.Block) (row, span int) {
	row = slices.Index(r.edges, block.From)
	return row, slices.Index(r.edges, block.To) - row
}

// widenShortTiles gives the rows of very short meetings more than their minutes.
func (b *Board) widenShortTiles() {
	minutes, demands := b.minutes(), make([]fit.Demand, len(b.Tiles))
	for i, tile := range b.Tiles {
		demands[i] = fit.Demand{From: tile.Row, Span: tile.Span, Space: shortestTile}
	}
	for i, size := range fit.MeetToScale(minutes, demands) {
		b.Rows[i].Minutes = max(size, minutes[i])
	}
}

// ToScale reports whether the rows are stretches of the clock rather than periods.
func (b *Board) ToScale() bool { return len(b.Rows) > 0 && b.Rows[0].Minutes > 0 }

func (b *Board) minutes() []float64 {
	minutes := make([]float64, len(b.Rows))
	for i, row := range b.Rows {
		minutes[i] = row.Minutes
	}
	return minutes
}

// TrueHeight is the least height at which a board to scale is exactly so, with no row lower than given.
func (b *Board) TrueHeight(heights []float64) float64 {
	perMinute := 0.0
	for i, row := range b.Rows {
		perMinute = max(perMinute, heights[i]/row.Minutes)
	}
	return perMinute * fit.Sum(b.minutes())
}

// Fill raises the rows towards the room that there is: evenly or to scale, and no further than tallest for a period or an hour.
func (b *Board) Fill(heights []float64, room, tallest float64) {
	if !b.ToScale() {
		fit.Level(heights, min(room, tallest*float64(len(heights))))
		return
	}
	minutes := b.minutes()
	fit.LevelToScale(heights, minutes, min(room, max(b.TrueHeight(heights), tallest*fit.Sum(minutes)/hour)))
}

// LabelEnd returns the row after the last that shares the row's label.
func (b *Board) LabelEnd(row int) int {
	for row++; row < len(b.Rows) && b.Rows[row].Continues; {
		row++
	}
	return row
}

// Trimmed returns one day's or one week's board without the labels before its first meeting and after its last.
// It keeps one label of a board without tiles.
func (b *Board) Trimmed() *Board {
	first, last := len(b.Rows), 0
	for _, tile := range b.Tiles {
		if !tile.IsLabel {
			first, last = min(first, tile.Row), max(last, tile.Row+tile.Span-1)
		}
	}
	return b.between(min(first, last), last)
}

// opened returns the board without the rows at its top and bottom that are closed and empty on all days.
func (b *Board) opened() *Board {
	first, last := len(b.Rows), 0
	for row, free := range b.free() {
		if slices.Contains(free, false) || slices.ContainsFunc(b.Columns, func(c Column) bool { return !c.Closed[row] }) {
			first, last = min(first, row), row
		}
	}
	return b.between(min(first, last), last)
}

// between returns the labels from the first row's to the last's, and the part of each exclusion's label that lies within them.
func (b *Board) between(first, last int) *Board {
	for b.Rows[first].Continues {
		first--
	}
	end, clipped := b.LabelEnd(last), &Board{Columns: b.Columns, Rows: b.Rows}
	for _, tile := range b.Tiles {
		from := max(tile.Row, first)
		if tile.Row, tile.Span = from, min(tile.Row+tile.Span, end)-from; tile.Span > 0 {
			clipped.Tiles = append(clipped.Tiles, tile)
		}
	}
	return clipped.Cut(0, len(b.Columns), first, end)
}
