package weekgrid

import (
	"sort"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

const (
	hour = 60
	// shortestHour leaves a class of 50 minutes two lines, for its code and its times.
	shortestHour = 40
)

// scale is the ruling of a day that is drawn by the minute. Each period's row runs on
// to the next one's start, and further rows, an hour each, hold what lies outside the periods.
type scale struct {
	// first is the top row. Rows are numbered as the periods are, so earlier ones may be negative.
	first int
	// marks holds each row's start, and then the last one's end.
	marks []timetable.Clock
}

func newScale(sheet *Sheet, shown ruling) *scale {
	periods := sheet.Week.Periods[shown.first:shown.end]
	opens, closes := periods[0].Start, periods[len(periods)-1].End
	from, to := opens, closes
	// The sheet's hours do not reach through periods that are left out.
	if sheet.To != 0 && shown.first == 0 {
		from = min(from, sheet.From)
	}
	if shown.end == len(sheet.Week.Periods) {
		to = max(to, sheet.To)
	}
	for _, grid := range sheet.Grids {
		for i := range grid.Blocks {
			from, to = min(from, grid.Blocks[i].From), max(to, grid.Blocks[i].To)
		}
	}
	s := &scale{first: shown.first}
	for mark := from; mark < opens; mark = (mark/hour + 1) * hour {
		s.first, s.marks = s.first-1, append(s.marks, mark)
	}
	for _, period := range periods {
		s.marks = append(s.marks, period.Start)
	}
	for mark := (closes + hour - 1) / hour * hour; mark < to; mark += hour {
		s.marks = append(s.marks, mark)
	}
	s.marks = append(s.marks, to)
	return s
}

func (s *scale) start(row int) timetable.Clock {
	return s.marks[max(0, min(row-s.first, len(s.marks)-1))]
}

func (s *scale) opens() timetable.Clock  { return s.marks[0] }
func (s *scale) closes() timetable.Clock { return s.marks[len(s.marks)-1] }

// rowAt returns the row that holds a minute, or the nearest.
func (s *scale) rowAt(clock timetable.Clock) int {
	return s.first + sort.Search(len(s.marks)-2, func(i int) bool { return s.marks[i+1] > clock })
}

// depth returns how far below the top of its day a minute lies.
func (l layout) depth(clock timetable.Clock) float32 {
	return float32(clock-l.scale.opens()) * l.row / hour
}

// clockAt returns the minute at a point within a day.
func (l layout) clockAt(day int, p fyne.Position) timetable.Clock {
	return l.scale.opens() + timetable.Clock((l.turnPoint(p).Y-l.dayTop(day))*hour/l.row)
}

// stretchBox returns the place of a stretch of a day, cut to the hours that are shown.
func (l layout) stretchBox(grid, day int, from, to timetable.Clock) ui.Box {
	from, to = max(from, l.scale.opens()), min(to, l.scale.closes())
	box := l.turn(l.dayBox(grid, day))
	box.Y, box.Height = box.Y+l.depth(from), l.depth(to)-l.depth(from)
	return l.turn(box)
}

func hours(from, to timetable.Clock) string { return from.String() + "–" + to.String() }
