package web

import (
	"fmt"
	"html/template"
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// pageMargins is what the two margins take of a printed page's width or height, in points.
const pageMargins = 57

// printedEvenly estimates how the board fills one printed page with even rows, and whether that page stands upright. It returns nil if it cannot.
func printedEvenly(p *page.Page, board *page.Board, document *page.Document) (best *page.Fitting, upright bool) {
	shapes := []bool{false}
	if board.Banded() {
		shapes = []bool{true, false}
	} else if board.ToScale() {
		return nil, false
	}
	for _, shape := range shapes {
		width, height := document.Paper.Long-pageMargins, document.Paper.Short-pageMargins
		if shape {
			width, height = height, width
		}
		columns, label := board.Shares(), 0.0
		for _, row := range board.Rows {
			label = max(label, min(fit.Roughly(row.Label, board.Turned), 10))
		}
		height -= frameHeight(p, document, width)
		fitting := board.Evenly(page.Space{
			Largest: 9.5, Least: 6, MayAbridge: board.Banded() || board.Turned, HasLegend: p.Legend != nil,
			Room: func(size float64, key string) float64 {
				fit.Scale(columns, width-(label+1)*size)
				room := height - 3.4*size - textHeight(key, 6.5, width)
				for row := 0; board.Banded() && row < len(board.Rows); row = board.BandEnd(row) {
					room -= 1.7*size + 1
				}
				return room
			},
			Need: func(tile *page.Tile, face page.Face) float64 { return tileHeight(tile, face, tile.Room(columns)) },
		})
		if fitting.Beats(best) {
			best, upright = fitting, shape
		}
	}
	return best, upright
}

func textHeight(text string, size, width float64) float64 {
	if text == "" {
		return 0
	}
	return float64(len(fit.Roughly.Wrap(text, false, width/size))) * size * 1.25
}

func tileHeight(tile *page.Tile, face page.Face, width float64) (height float64) {
	const besideText, aroundText = 7, 2.5
	lines := tile.In(face.Form)
	width -= besideText
	if slices.ContainsFunc(lines, func(l page.Line) bool { return fit.Roughly.Narrowest(l.Text, l.Style.Bold())*face.Size > width }) {
		return math.Inf(1)
	}
	if face.Form != page.Stacked {
		lines = []page.Line{{Text: page.Joined(lines)}}
	} else if tile.TellsTimes() {
		lines = append(slices.Clip(lines), page.Line{Text: tile.When})
	}
	for _, l := range lines {
		height += float64(len(fit.Roughly.Wrap(l.Text, l.Style.Bold(), width/face.Size))) * face.Size * 1.15
	}
	return height + aroundText
}

// frameHeight estimates all that is printed above and below a board. It follows the style sheets.
func frameHeight(p *page.Page, document *page.Document, width float64) float64 {
	height := 46 + textHeight(p.Alert, 9, width)*1.4
	if document.HasLetterhead() {
		height += max(42, 3+13*float64(len(document.Titles)+1)) - 4
	}
	for _, note := range slices.Concat(p.Notes, document.Footnote, []string{document.Draft}) {
		height += textHeight(note, 8, width) * 1.4
	}
	columns := math.Floor(width / 250)
	for _, entry := range p.Legend {
		height += textHeight(page.Joined(entry.Lines()), legendSize(p), width/columns-8) / columns
	}
	if p.Legend != nil {
		height += 12
	}
	if document.Signatures != nil {
		height += 56
	}
	return height
}

func legendSize(p *page.Page) float64 {
	const long = 18
	if len(p.Legend) > long {
		return 6
	}
	return 8
}

// evenRows sizes the rows: on a screen as fractions, which a browser keeps in proportion as it makes room for the fullest tile.
//
//wording:fixed CSS.
func evenRows(board *page.Board, printed []float64) template.CSS {
	var onScreen, onPaper strings.Builder
	for r, weight := range board.Weights() {
		if board.Banded() && (r == 0 || board.Rows[r].Band != board.Rows[r-1].Band) {
			onScreen.WriteString(" auto")
			onPaper.WriteString(" auto")
		}
		// Fractions that add up to less than 1 would leave their tile too little room.
		fmt.Fprintf(&onScreen, " minmax(0,%.4gfr)", weight*60)
		fmt.Fprintf(&onPaper, " minmax(%.2fpt,auto)", printed[r])
	}
	return css(";--rows:auto%s;--printed-rows:auto%s", onScreen.String(), onPaper.String())
}
