package table

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
)

// CreateRenderer is part of fyne.Widget.
func (t *Table[R, K]) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(t, func() fyne.Size { return fyne.NewSize(narrowest, headerHeight+2*lineHeight) }, t.draw)
}

func (t *Table[R, K]) draw(s *ui.Sketch, size fyne.Size) {
	t.place(size.Width - gutter)
	t.top = max(0, min(t.top, t.Len()-t.page()))
	t.drawHeader(s, size.Width)
	for line := t.top; line < min(t.Len(), t.top+t.page()); line++ {
		t.drawLine(s, line, ui.Box{Y: headerHeight + float32(line-t.top)*lineHeight, Width: size.Width, Height: lineHeight})
	}
	if t.Len() == 0 && t.Total() > 0 {
		box := ui.Box{Y: headerHeight + lineHeight, Width: size.Width, Height: lineHeight}
		s.Text(box, "Nothing matches the search", ui.Font{Size: theme.TextSize()}, theme.Color(ui.ColorMuted), fyne.TextAlignCenter)
	}
	if beyond := t.Len() - t.page(); beyond > 0 {
		length, travel := t.thumb()
		thumb := ui.Box{X: size.Width - gutter, Y: headerHeight + travel*float32(t.top)/float32(beyond), Width: gutter, Height: length}
		s.Fill(thumb.Shrink(3), theme.Color(theme.ColorNameScrollBar), 3)
	}
}

func (t *Table[R, K]) drawHeader(s *ui.Sketch, width float32) {
	s.Fill(ui.Box{Width: width, Height: headerHeight}, theme.Color(theme.ColorNameHeaderBackground), theme.SelectionRadiusSize())
	font := ui.Font{Size: theme.TextSize(), Bold: true}
	for _, p := range t.placed {
		column, box := t.view.columns[p.column], p.inside(0, headerHeight)
		ink := ui.ColorMuted
		if p.column == t.view.sortedBy {
			ink = theme.ColorNamePrimary
			arrow, title := theme.MenuDropUpIcon(), min(font.Width(column.Title), box.Width)
			if t.view.descending {
				arrow = theme.MenuDropDownIcon()
			}
			mark := ui.Box{X: box.X + title, Y: (headerHeight - markSize) / 2, Width: markSize, Height: markSize}
			if column.Number {
				mark.X = box.X + box.Width - title - markSize
			}
			s.Icon(mark, arrow, ink)
		}
		s.Text(box, column.Title, font, theme.Color(ink), column.alignment())
	}
}

func (t *Table[R, K]) drawLine(s *ui.Sketch, line int, box ui.Box) {
	s.Fill(ui.Box{Y: box.Y + box.Height - 1, Width: box.Width, Height: 1}, theme.Color(theme.ColorNameSeparator), 0)
	if t.isSelected(line) {
		s.Fill(box, theme.Color(theme.ColorNameSelection), 0)
		s.Fill(ui.Box{Y: box.Y, Width: 3, Height: box.Height}, theme.Color(theme.ColorNamePrimary), 0)
	} else if line == t.hovered {
		s.Fill(box, theme.Color(theme.ColorNameHover), 0)
	}
	if t.focused && line == max(t.cursor, 0) {
		s.Outline(box, theme.Color(theme.ColorNamePrimary), 1, 0)
	}
	row := t.view.row(line)
	for _, p := range t.placed {
		column, cell := t.view.columns[p.column], p.inside(box.Y, box.Height)
		ink := theme.ColorNameForeground
		if column.Alert != nil && column.Alert(row) {
			ink = theme.ColorNameError
			s.Icon(ui.Box{X: cell.X, Y: box.Y + (box.Height-markSize)/2, Width: markSize, Height: markSize}, theme.WarningIcon(), ink)
			cell.X, cell.Width = cell.X+markSize+4, cell.Width-markSize-4
		}
		s.Text(cell, column.Text(row), ui.Font{Size: theme.TextSize()}, theme.Color(ink), column.alignment())
	}
}

func (p placement) inside(y, height float32) ui.Box {
	return ui.Box{X: p.x + cellPadding, Y: y, Width: p.width - 2*cellPadding, Height: height}
}

func (c Column[R]) alignment() fyne.TextAlign {
	if c.Number {
		return fyne.TextAlignTrailing
	}
	return fyne.TextAlignLeading
}
