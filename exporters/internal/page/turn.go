package page

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters/internal/fit"
)

// turned returns a week with its days as rows, and a row for each of their lanes.
func (b *Board) turned(lunch string) *Board {
	t, parts, weights, free := &Board{Turned: true}, b.Parts(), b.Weights(), b.free()
	firstRows, lanes := make([]int, len(b.Columns)), b.Lanes()
	for day, column := range b.Columns {
		firstRows[day] = len(t.Rows)
		t.Rows = append(t.Rows, slices.Repeat([]Row{{Continues: true, share: (0.4 + 0.6*float64(lanes[day])) / float64(parts[day])}}, parts[day])...)
		t.Rows[firstRows[day]].Label, t.Rows[firstRows[day]].Continues = column.Title, false
	}
	if b.ToScale() {
		// A meeting narrower than an hour would hold no word.
		var demands []fit.Demand
		for _, tile := range b.Tiles {
			demands = append(demands, fit.Demand{From: tile.Row, Span: tile.Span, Space: 1})
		}
		for i, width := range fit.MeetToScale(weights, demands) {
			weights[i] = max(weights[i], width)
		}
	}
	for i, row := range b.Rows {
		// A narrow heading breaks between its times, and nowhere else.
		column := Column{Title: breakable(row.Label), Continues: row.Continues, AtStart: b.ToScale(), share: weights[i]}
		if !b.ToScale() && !slices.Contains(free[i], false) {
			column.share = 0.8
		}
		for day := range b.Columns {
			column.Closed = append(column.Closed, slices.Repeat([]bool{b.Columns[day].Closed[i]}, parts[day])...)
		}
		t.Columns = append(t.Columns, column)
	}
	tiles := slices.Clone(b.Tiles)
	for row, spans := range b.FreeLunches() {
		for day, span := range spans {
			if span > 0 {
				tiles = append(tiles, labelTile(lunch, day, row, span))
			}
		}
	}
	for _, tile := range tiles {
		from, to := tile.Across(parts[tile.Column])
		tile.Column, tile.Further, tile.Row, tile.Span = tile.Row, tile.Span-1, firstRows[tile.Column]+from, to-from
		tile.Lane, tile.Width, tile.Lanes = 0, 1, 1
		t.Tiles = append(t.Tiles, tile)
	}
	t.sortTiles()
	return t
}

func breakable(label string) string {
	if !strings.Contains(label, "–") {
		return label
	}
	return strings.NewReplacer(" ", "\u00A0", "–", "\u00A0– ").Replace(label)
}

// TitleEnd returns the column after the last that lies under the column's title.
func (b *Board) TitleEnd(column int) int {
	for column++; column < len(b.Columns) && b.Columns[column].Continues; {
		column++
	}
	return column
}

// Room returns the width of the tile, given those of the columns.
func (t *Tile) Room(columns []float64) float64 {
	width := columns[t.Column] * float64(t.Width) / float64(t.Lanes)
	for _, further := range columns[t.Column+1:][:t.Further] {
		width += further
	}
	return width
}
