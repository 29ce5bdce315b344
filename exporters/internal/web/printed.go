package web

import (
	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

const (
	smallestPrinted = 5.5
	// overviewSize is the type of an overview, and the smallest that a week takes to stay exactly to scale.
	overviewSize = 7
)

// printed estimates the size of type, and the heights of the rows, at which the board fills one sheet.
func printed(board *page.Board, paper page.Paper) (size float64, heights []float64) {
	const aroundWidth, aroundHeight, tallestRow = 125, 175, 90
	widths, room := board.Shares(), paper.Short-aroundHeight
	fit.Scale(widths, paper.Long-aroundWidth)
	switch {
	case board.Banded() && board.ToScale():
		heights = printedHeights(board, widths, overviewSize)
		board.Fill(heights, board.TrueHeight(heights), 0)
		return overviewSize, heights
	case board.Banded():
		return overviewSize, make([]float64, len(board.Rows))
	}
	for size = 9.5; ; size -= 0.5 {
		heights = printedHeights(board, widths, size)
		needed := fit.Sum(heights)
		if board.ToScale() && size > overviewSize {
			needed = board.TrueHeight(heights)
		}
		if needed <= room || size < smallestPrinted {
			board.Fill(heights, room, tallestRow)
			return size, heights
		}
	}
}

func printedHeights(board *page.Board, widths []float64, size float64) []float64 {
	const leading, besideText = 1.25, 9
	return board.Heights(func(page.Row) float64 { return size*leading + 3 }, func(tile *page.Tile) float64 {
		width, count := tile.Room(widths)-besideText, 0
		for _, l := range printedLines(tile) {
			count += len(fit.Roughly.Wrap(l.Text, l.Style.Bold(), width/size))
		}
		return float64(count)*size*leading + 5
	})
}

// printedLines runs a timed tile's lines together, as the style sheet does.
func printedLines(tile *page.Tile) []page.Line {
	if !tile.Timed {
		return tile.Lines
	}
	return []page.Line{{Text: page.Joined(tile.In(page.RunOn)), Style: page.Strong}}
}
