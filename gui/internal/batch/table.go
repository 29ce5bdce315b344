package batch

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/compare"
)

// table draws a row of figures for each entrant, the one with the cheapest run in bold.
type table struct {
	widget.BaseWidget
	entrants []*compare.Entrant
}

const rowHeight, figureWidth = 26, 92

func newTable(entrants []*compare.Entrant) *table {
	t := &table{entrants: entrants}
	t.ExtendBaseWidget(t)
	return t
}

// CreateRenderer implements fyne.Widget.
func (t *table) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(t, func() fyne.Size { return fyne.NewSize(720, rowHeight*float32(len(t.entrants)+1)) }, t.draw)
}

func (t *table) draw(s *ui.Sketch, size fyne.Size) {
	const margin = 8
	first := size.Width - margin - figureWidth*float32(len(headings())-1)
	drawRow := func(row int, cells []string, font ui.Font, ink fyne.ThemeColorName) {
		y := rowHeight * float32(row)
		s.Text(ui.Box{X: margin, Y: y, Width: first - margin, Height: rowHeight}, cells[0], font, theme.Color(ink), fyne.TextAlignLeading)
		for i, cell := range cells[1:] {
			s.Text(ui.Box{X: first + figureWidth*float32(i), Y: y, Width: figureWidth, Height: rowHeight}, cell, font, theme.Color(ink), fyne.TextAlignTrailing)
		}
		s.Fill(ui.Box{Y: y + rowHeight - 1, Width: size.Width, Height: 1}, theme.Color(theme.ColorNameSeparator), 0)
	}
	drawRow(0, headings(), ui.Font{Size: 11.5, Bold: true}, ui.ColorMuted)
	for i, e := range t.entrants {
		drawRow(i+1, cells(e, grouped), ui.Font{Size: 13, Bold: e == compare.Winner(t.entrants)}, theme.ColorNameForeground)
	}
}
