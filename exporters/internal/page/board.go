package page

import (
	"cmp"
	"image/color"
	"slices"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Board is a grid of tiles: days or terms across, and periods or the clock down.
type Board struct {
	Columns []Column
	Rows    []Row
	// Tiles are by column, then row, then lane.
	Tiles []Tile
	// Turned marks a week whose rows are days, and whose columns are periods or the clock.
	Turned bool
}

// Column is a day of a week, or a term in an overview.
type Column struct {
	Title string
	// Closed marks the rows that are excluded.
	Closed []bool
	// On a turned board to scale, a title is the time AtStart of its column, and a column that Continues has no title or rule.
	AtStart, Continues bool
	// share, when not zero, is the column's claim on the width.
	share float64
}

// Row is a period or, on a board to scale, the time between two cuts of the day.
type Row struct {
	// Band is the day or the term that the row belongs to, on a department's sheet.
	Band string
	// Label is the period's clock times, or its name. To scale, it is the time at the row's top.
	Label string
	Lunch bool
	// Minutes, on a board to scale, is what the row's height is in proportion to.
	Minutes float64
	// Continues marks a row that has no label or rule of its own, but lies under those above.
	Continues bool
	// share is a turned board's row's claim on the height.
	share float64
}

// Tile is a meeting on a board. Lane, Width and Lanes are those of its block.
type Tile struct {
	Column, Row, Span  int
	Lane, Width, Lanes int
	Colour             timetable.Colour
	Lines              []Line
	// When gives the tile's times, for where no rows can be seen.
	When    string
	Clashes bool
	// Timed is set when the rows do not tell the times, so the tile must.
	Timed bool
	// SaysTimes is set when the times are among its lines.
	SaysTimes bool
	// Further counts the columns that it covers after its own, on a turned board.
	Further int
	// IsLabel marks a tile that is no meeting, but says why its time is taken.
	IsLabel   bool
	exclusion timetable.ExclusionID

	// ordered is set when a design chose the lines. minor has a bit for each line that the Brief form leaves out.
	ordered bool
	minor   uint16
	code    string
	// instructors is the line that shortInstructors can replace.
	instructors      int
	shortInstructors string
}

// Line is a line of a tile, before wrapping.
type Line struct {
	Text  string
	Style Style
}

// Style is a line's part in its tile.
type Style uint8

// The styles of a line.
const (
	Plain Style = iota
	Strong
	Detail
	Warning
)

// Bold reports whether text of this style is set in bold.
func (s Style) Bold() bool { return s == Strong || s == Warning }

// Ink returns the colour of text in this style.
func (s Style) Ink(monochrome bool) color.NRGBA {
	switch {
	case monochrome:
		return Black
	case s == Warning:
		return Red
	case s == Detail:
		return Grey
	}
	return Black
}

// The colours that every format shares.
var (
	Black     = color.NRGBA{0x16, 0x19, 0x1F, 0xFF}
	Grey      = color.NRGBA{0x3F, 0x46, 0x52, 0xFF}
	Red       = color.NRGBA{0xB0, 0x17, 0x17, 0xFF}
	White     = color.NRGBA{0xFF, 0xFF, 0xFF, 0xFF}
	Rule      = color.NRGBA{0xC4, 0xC9, 0xD1, 0xFF}
	StrongRow = color.NRGBA{0xE2, 0xE6, 0xEC, 0xFF}
	Shade     = color.NRGBA{0xF0, 0xF1, 0xF3, 0xFF}
)

// Paint returns the colours of the tile's face and edge.
func (t *Tile) Paint(monochrome bool) (fill, edge color.NRGBA) {
	switch {
	case t.IsLabel:
		return StrongRow, Rule
	case monochrome:
		return White, Black
	case t.Clashes:
		return t.Colour.Fill(), Red
	}
	return t.Colour.Fill(), t.Colour.Accent()
}

// Lanes returns, for each column, the most tiles that stand side by side in it.
func (b *Board) Lanes() []int {
	lanes := slices.Repeat([]int{1}, len(b.Columns))
	for _, tile := range b.Tiles {
		lanes[tile.Column] = max(lanes[tile.Column], tile.Lanes)
	}
	return lanes
}

// Parts returns, for each column, how many cells wide a format that has only
// cells must make it: enough for all its lanes to be equal, unless that is many.
func (b *Board) Parts() []int {
	const mostParts = 12
	parts := b.Lanes()
	for column, lanes := range parts {
		for even := lanes; even <= mostParts; even += lanes {
			if !slices.ContainsFunc(b.Tiles, func(t Tile) bool { return t.Column == column && even%t.Lanes != 0 }) {
				parts[column] = even
				break
			}
		}
	}
	return parts
}

// Across returns the first of its column's parts that the tile covers, and the one after its last.
func (t *Tile) Across(parts int) (from, to int) {
	return t.Lane * parts / t.Lanes, (t.Lane + t.Width) * parts / t.Lanes
}

// Shares returns each column's claim on the width. Lanes widen a column, but less than in proportion.
func (b *Board) Shares() []float64 {
	var shares []float64
	for i, lanes := range b.Lanes() {
		shares = append(shares, cmp.Or(b.Columns[i].share, 0.4+0.6*float64(lanes)))
	}
	return shares
}

// Heights returns the least height of each row that gives every row and tile, in order, what it needs.
func (b *Board) Heights(ofRow func(Row) float64, ofTile func(*Tile) float64) []float64 {
	heights, demands := make([]float64, len(b.Rows)), make([]fit.Demand, len(b.Tiles))
	for i := range b.Tiles {
		demands[i] = fit.Demand{From: b.Tiles[i].Row, Span: b.Tiles[i].Span, Space: ofTile(&b.Tiles[i])}
	}
	if b.ToScale() {
		for i := 0; i < len(b.Rows); i = b.LabelEnd(i) {
			demands = append(demands, fit.Demand{From: i, Span: b.LabelEnd(i) - i, Space: ofRow(b.Rows[i])})
		}
		return fit.MeetToScale(b.minutes(), demands)
	}
	for i, row := range b.Rows {
		heights[i] = ofRow(row)
	}
	fit.Meet(heights, demands)
	return heights
}

// FreeLunches returns, for each row and column, the rows of a lunch that starts there and has no tile in it, or 0.
func (b *Board) FreeLunches() [][]int {
	spans, free := make([][]int, len(b.Rows)), b.free()
	for row := range b.Rows {
		spans[row] = make([]int, len(b.Columns))
		if !b.Rows[row].Lunch || row > 0 && b.Rows[row-1].Lunch && b.Rows[row-1].Band == b.Rows[row].Band {
			continue
		}
		end, minutes := row, 0.0
		for last := b.BandEnd(row); end < last && b.Rows[end].Lunch; end++ {
			minutes += b.Rows[end].Minutes
		}
		for i, column := range b.Columns {
			taken := slices.ContainsFunc(free[row:end], func(columns []bool) bool { return !columns[i] })
			// To scale, the word needs room and an open time.
			fits := !b.ToScale() || minutes >= leastBetweenLabels && !slices.Contains(column.Closed[row:end], true)
			if fits && !taken {
				spans[row][i] = end - row
			}
		}
	}
	return spans
}

// free returns, for each row, which columns have no tile in it.
func (b *Board) free() [][]bool {
	free := make([][]bool, len(b.Rows))
	for row := range free {
		free[row] = slices.Repeat([]bool{true}, len(b.Columns))
	}
	for _, tile := range b.Tiles {
		for _, row := range free[tile.Row : tile.Row+tile.Span] {
			row[tile.Column] = false
		}
	}
	return free
}

// Lunch is what a free lunch period says.
const Lunch message.Pattern = "Lunch"

// Banded reports whether the rows are gathered into days or terms.
func (b *Board) Banded() bool { return len(b.Rows) > 0 && b.Rows[0].Band != "" }

// BandEnd returns the row after the last of the band that the row is in.
func (b *Board) BandEnd(row int) int {
	end := row
	for end < len(b.Rows) && b.Rows[end].Band == b.Rows[row].Band {
		end++
	}
	return end
}

// Straddles reports whether some tile runs into the row from above.
func (b *Board) Straddles(row int) bool {
	return slices.ContainsFunc(b.Tiles, func(t Tile) bool { return t.Row < row && row < t.Row+t.Span })
}

// Cut returns the part of the board from one column and row up to another. No
// tile may straddle the rows' bounds.
func (b *Board) Cut(fromColumn, toColumn, fromRow, toRow int) *Board {
	part := &Board{Rows: b.Rows[fromRow:toRow]}
	for _, column := range b.Columns[fromColumn:toColumn] {
		part.Columns = append(part.Columns, Column{Title: column.Title, Closed: column.Closed[fromRow:toRow]})
	}
	for _, tile := range b.Tiles {
		if tile.Column >= fromColumn && tile.Column < toColumn && tile.Row >= fromRow && tile.Row < toRow {
			tile.Column, tile.Row = tile.Column-fromColumn, tile.Row-fromRow
			part.Tiles = append(part.Tiles, tile)
		}
	}
	return part
}

// stack adds the rows and tiles of a board with the same columns below the board's own.
func (b *Board) stack(below *Board) {
	for _, tile := range below.Tiles {
		tile.Row += len(b.Rows)
		b.Tiles = append(b.Tiles, tile)
	}
	for i, column := range below.Columns {
		b.Columns[i].Closed = append(b.Columns[i].Closed, column.Closed...)
	}
	b.Rows = append(b.Rows, below.Rows...)
	slices.SortStableFunc(b.Tiles, func(a, b Tile) int { return a.Column - b.Column })
}

// AsTable lists the tiles, for a board too crowded to draw.
func (b *Board) AsTable(reader message.Reader) Table {
	table := Table{Columns: []Field{{Title: reader.Say("When")}, {Title: reader.Say("Course")}, {Title: reader.Say("Details")}, {Title: reader.Say("Problem"), Holds: Problem}}}
	for _, tile := range b.Tiles {
		if tile.IsLabel {
			continue
		}
		row := []string{join(" ", b.Rows[tile.Row].Band, tile.When), tile.Lines[0].Text, "", ""}
		for _, line := range tile.Lines[1:] {
			if line.Style == Warning {
				row[3] = line.Text
			} else {
				row[2] = join(" · ", row[2], line.Text)
			}
		}
		table.Rows, table.Bands = append(table.Rows, row), append(table.Bands, b.Columns[tile.Column].Title)
	}
	return table
}
