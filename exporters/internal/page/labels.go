package page

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
)

func labelTile(text string, column, row, span int) Tile {
	return Tile{Column: column, Row: row, Span: span, Width: 1, Lanes: 1, Lines: []Line{{OneLine(text), Detail}}, IsLabel: true}
}

// addLabels writes each shaded exclusion's label in the longest stretch of its rows that nothing else takes.
func (s *Source) addLabels(board *Board, columns []dayColumn, rowsOf func(*timetable.Exclusion) []bool) {
	added := false
	for i, column := range columns {
		for _, e := range column.grid.Labelled {
			if !closesDay(&e, column.day) || !s.shades(&e) || s.dayOff(column.day) != "" {
				continue
			}
			covered, free := rowsOf(&e), board.free()
			start, span, run := 0, 0, 0
			for row := range board.Rows {
				if run++; !covered[row] || !free[row][i] {
					run = 0
				} else if run > span {
					start, span = row+1-run, run
				}
			}
			if span == 0 || board.ToScale() && board.minutesOf(start, span) < shortestTile {
				continue
			}
			tile := labelTile(e.Label, i, start, span)
			if tile.When = s.clockHours(e.Start, e.End); e.End == 0 {
				tile.When = s.hours(e.From, e.To-e.From+1)
			}
			tile.exclusion, added = e.ID, true
			board.Tiles = append(board.Tiles, tile)
		}
	}
	if added {
		board.sortTiles()
	}
}

func (b *Board) minutesOf(row, span int) (minutes float64) {
	for _, r := range b.Rows[row : row+span] {
		minutes += r.Minutes
	}
	return minutes
}

func (b *Board) sortTiles() {
	slices.SortStableFunc(b.Tiles, func(a, b Tile) int { return cmp.Or(a.Column-b.Column, a.Row-b.Row) })
}

func (b *Board) labels(e *timetable.Exclusion) bool {
	return slices.ContainsFunc(b.Tiles, func(t Tile) bool { return t.IsLabel && t.exclusion == e.ID })
}
