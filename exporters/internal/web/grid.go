package web

import (
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// grid is a board as a CSS grid. Its items are in the order in which a phone lists them.
type grid struct {
	Style template.CSS
	Items []item
	// Crowded marks a week that no sheet could hold in readable type. It prints as a list.
	Crowded bool
	ToScale bool
	// Even marks a board that prints on one page with even rows, and Upright one whose page stands so. Key is printed under it.
	Even, Upright  bool
	Key            string
	Banded, Turned bool
}

type item struct {
	Class string
	Style template.CSS
	// An item has Text, or is a tile.
	Text string
	// Day, on a board to scale, is shown before When only where the tiles are listed.
	Day, When string
	Lines     []line
	// Printed replaces Lines on paper, where the tile has less room.
	Printed []line
}

type line struct {
	Class, Text string
}

var lineClasses = [...]string{page.Plain: "plain", page.Strong: "strong", page.Detail: "detail", page.Warning: "warning"}

func newGrid(p *page.Page, board *page.Board, document *page.Document) *grid {
	const labelsWidth = 7
	var onScreen, onPaper strings.Builder
	least := leastWidths(board)
	for i, share := range board.Shares() {
		fmt.Fprintf(&onScreen, " minmax(%.1fem,%.2ffr)", least[i], share) //wording:fixed CSS.
		fmt.Fprintf(&onPaper, " minmax(0,%.2ffr)", share)                 //wording:fixed CSS.
	}
	size, heights := printed(board, document.Paper)
	fitting, upright := printedEvenly(p, board, document)
	if fitting != nil {
		size, heights = fitting.Size, fitting.Heights
	}
	g := &grid{ToScale: board.ToScale(), Banded: board.Banded(), Turned: board.Turned, Upright: upright, Crowded: size < smallestPrinted, Style: css("--columns:%s;--ems:%.0f;--printed-columns:%s;--printed:%.1fpt;--printed-row:%.1fpt",
		onScreen.String(), labelsWidth+fit.Sum(least), onPaper.String(), size, min(slices.Min(heights), 90))}
	if g.Style += evenRows(board, heights); fitting != nil {
		g.Even, g.Key = true, fitting.Key
	}
	// Grid lines count from 1, and the first row and column hold the headings.
	lines, next := make([]int, len(board.Rows)), 2
	g.add("corner", "", 1, 1)
	for r, row := range board.Rows {
		if board.Banded() && (r == 0 || row.Band != board.Rows[r-1].Band) {
			g.Items, next = append(g.Items, item{Class: "band", Text: row.Band, Style: css("grid-area:%d/1/auto/-1", next)}), next+1
		}
		lines[r], next = next, next+1
		if !row.Continues {
			g.addOver("time", row.Label, lines[r], 1, board.LabelEnd(r)-r)
		}
		g.Items = append(g.Items, item{Class: unruled(rowClass(row), row), Style: css("grid-area:%d/2/auto/-1", lines[r])})
	}
	lunches, tiles := board.FreeLunches(), board.Tiles
	for c, column := range board.Columns {
		for r, row := range board.Rows {
			if column.Closed[r] {
				g.add(unruled("closed", row), "", lines[r], c+2)
			}
			if span := lunches[r][c]; span > 0 {
				g.addOver("lunch", document.Say(page.Lunch), lines[r], c+2, span)
			}
		}
		if !column.Continues {
			g.Items = append(g.Items, item{Class: "divider", Style: css("grid-area:2/%d/%d", c+2, next)})
			g.add("day", column.Title, 1, c+2)
			g.widenLast(board.TitleEnd(c) - c)
		}
		if !board.Turned && (len(tiles) == 0 || tiles[0].Column != c) {
			g.add("nothing", document.Say("No meetings"), 1, c+2)
		}
		for ; len(tiles) > 0 && tiles[0].Column == c; tiles = tiles[1:] {
			day := board.Rows[tiles[0].Row].Band
			if g.Crowded {
				// The list runs on over columns and pages, away from the day's heading.
				day = column.Title
			}
			g.tile(&tiles[0], lines[tiles[0].Row], day)
			if fitting != nil {
				g.printLast(&tiles[0], fitting.Faces[len(board.Tiles)-len(tiles)])
			}
		}
	}
	return g
}

// leastWidths returns, in ems, the width at which each column breaks no word of ordinary length.
func leastWidths(board *page.Board) []float64 {
	const narrowestColumn, longestWord, besideText = 6.5, 9, 1.5
	widths := slices.Repeat([]float64{narrowestColumn}, len(board.Columns))
	if board.Turned {
		const narrowestPeriod = 5.5
		widths = board.Shares()
		fit.Scale(widths, narrowestPeriod*fit.Sum(widths))
		return widths
	}
	for _, tile := range board.Tiles {
		for _, l := range tile.Lines {
			word := min(fit.Roughly.Narrowest(l.Text, l.Style.Bold()), longestWord)
			widths[tile.Column] = max(widths[tile.Column], (word+besideText)*float64(tile.Lanes)/float64(tile.Width))
		}
	}
	return widths
}

func rowClass(row page.Row) string {
	if row.Lunch {
		return "period shaded" //wording:fixed CSS.
	}
	return "period"
}

func unruled(class string, row page.Row) string {
	if row.Continues {
		return class + " unruled" //wording:fixed CSS.
	}
	return class
}

// css is only ever given numbers, and text made of them.
func css(format string, values ...any) template.CSS {
	return template.CSS(fmt.Sprintf(format, values...))
}

func (g *grid) add(class, text string, row, column int) {
	g.Items = append(g.Items, item{Class: class, Text: text, Style: css("grid-area:%d/%d", row, column)})
}

func (g *grid) addOver(class, text string, row, column, span int) {
	if g.add(class, text, row, column); span > 1 {
		g.Items[len(g.Items)-1].Style += css("/span %d", span) //wording:fixed CSS.
	}
}

func (g *grid) tile(tile *page.Tile, row int, day string) {
	made := item{
		Class: fmt.Sprint("tile c", tile.Colour), When: strings.TrimSpace(day + " " + tile.When), //wording:fixed CSS.
		Style: css("grid-area:%d/%d/span %d", row, tile.Column+2, tile.Span), //wording:fixed CSS.
	}
	if tile.Timed {
		made.Day, made.When = day, tile.When
	}
	if tile.Lanes > 1 {
		made.Style += css(";--left:%.2f%%;--width:%.2f%%", 100*float64(tile.Lane)/float64(tile.Lanes), 100*float64(tile.Width)/float64(tile.Lanes))
	}
	if tile.Clashes {
		made.Class += " clash" //wording:fixed CSS.
	}
	if tile.IsLabel {
		made.Class += " label" //wording:fixed CSS.
	}
	if tile.SaysTimes || tile.IsLabel {
		made.Class += " untimed" //wording:fixed CSS.
	}
	made.Lines = classed(tile.Lines)
	g.Items = append(g.Items, made)
	g.widenLast(1 + tile.Further)
}

func classed(lines []page.Line) (all []line) {
	for _, l := range lines {
		all = append(all, line{lineClasses[l.Style], l.Text})
	}
	return all
}

// widenLast makes the latest item span so many columns.
func (g *grid) widenLast(columns int) {
	if columns > 1 {
		g.Items[len(g.Items)-1].Style += css(";grid-column-end:span %d", columns) //wording:fixed CSS.
	}
}

// printLast says how the latest item, which is that tile, is printed.
//
//wording:fixed CSS.
func (g *grid) printLast(tile *page.Tile, face page.Face) {
	last := &g.Items[len(g.Items)-1]
	last.Style += css(";--size:%.1fpt", face.Size)
	if face.Form != page.Stacked {
		last.Class += " run-on"
	}
	if face.Form > page.RunOn {
		last.Class, last.Printed = last.Class+" abridged", classed(tile.In(face.Form))
	}
}
