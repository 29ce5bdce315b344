package layout

import (
	"slices"

	"github.com/termweave/termweave/exporters/internal/page"
)

// attempt is one way to fit a board on a sheet.
type attempt struct {
	size float64
	// terse runs a tile's lines together.
	terse bool
}

// attempts go from the most readable to the densest.
var attempts = []attempt{
	{14, false}, {13, false}, {12, false}, {11, false},
	{10, false}, {9.5, false}, {9, false}, {8.5, false}, {8, false}, {7.5, false}, {7, false},
	{7.5, true}, {7, true}, {6.5, true}, {6, true},
}

// way is a board, a shape of sheet, and the attempts to make at fitting the one on the other.
type way struct {
	board     *page.Board
	landscape bool
	attempts  []attempt
	// stretched lets a board to scale give some rows more than their minutes.
	stretched bool
}

// ways go from the best to the last resort. A board to scale needs much height, so before
// its type gets small it loses its empty hours and turns the sheet, and at last it is stretched.
func ways(board *page.Board, whole bool, shapes []bool) (all []way) {
	boards := []*page.Board{board}
	add := func(attempts []attempt, stretched bool) {
		for _, landscape := range shapes {
			for _, b := range boards {
				all = append(all, way{b, landscape, attempts, stretched})
			}
		}
	}
	if !board.ToScale() {
		add(attempts, false)
		return all
	}
	if trimmed := board.Trimmed(); whole && !board.Banded() && len(board.Tiles) > 0 && len(trimmed.Rows) < len(board.Rows) {
		boards = append(boards, trimmed)
	}
	between := func(largest, least float64, terse bool) []attempt {
		return slices.DeleteFunc(slices.Clone(attempts), func(a attempt) bool { return a.size > largest || a.size < least || a.terse != terse })
	}
	add(between(14, 8, false), false)
	add([]attempt{{9, true}, {8.5, true}, {8, true}}, false)
	add(between(7.5, 7, true), false)
	if board.BandEnd(0) == len(board.Rows) {
		boards = boards[len(boards)-1:]
		add(append(between(8, 7, false), between(7.5, 0, true)...), true)
	}
	return all
}
