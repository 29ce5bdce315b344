package table

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
)

// CreateRenderer is part of fyne.Widget.
func (t *Table[R, K]) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(t, func() fyne.Size { return fyne.NewSize(narrowest, headerHeight+2*lineHeight) }, t.draw)
}

func (t *Table[R, K]) draw(s *ui.Sketch, size fyne.Size) {
	t.arrange(size.Width)
	if t.unrevealed && t.laidOut() {
		t.top, t.unrevealed = t.topForCursor(), false
	}
	t.top = max(0, min(t.top, t.Len()-t.page()))
	t.drawHeader(s, size.Width)
	for line := t.top; line < min(t.Len(), t.top+t.page()); line++ {
		t.drawLine(s, line, ui.Box{Y: headerHeight + float32(line-t.top)*lineHeight, Width: size.Width, Height: lineHeight})
	}
	if t.Len() == 0 && t.Total() > 0 {
		box := ui.Box{Y: headerHeight + lineHeight, Width: size.Width, Height: lineHeight}
		s.Text(box, ui.Say("Nothing matches the search"), ui.Font{Size: theme.TextSize()}, theme.Color(ui.ColorMuted), fyne.TextAlignCenter)
	}
	if beyond := t.Len() - t.page(); beyond > 0 {
		length, travel := t.thumb()
		thumb := ui.Box{X: size.Width - gutter, Y: headerHeight + travel*float32(t.top)/float32(beyond), Width: gutter, Height: length}
		s.Fill(thumb.Shrink(3), theme.Color(theme.ColorNameScrollBar), 3)
	}
	t.drawWholeCell(s, size)
}

// drawWholeCell spells out the cell under the pointer, over its neighbours, if it is cut short.
func (t *Table[R, K]) drawWholeCell(s *ui.Sketch, size fyne.Size) {
	i := slices.IndexFunc(t.placed, func(p placement) bool { return t.view.columns[p.column].Title == t.pointed })
	if i < 0 || t.hovered < t.top || t.hovered >= t.Len() {
		return
	}
	const mostLines = 6
	p, font := t.placed[i], ui.Font{Size: theme.TextSize()}
	text := t.view.columns[p.column].Text(t.view.row(t.hovered))
	if font.Width(text) <= p.width-2*cellPadding {
		return
	}
	// The spare pixel keeps rounding from shortening a text that just fits.
	box := ui.Box{Width: min(font.Width(text)+2*cellPadding+1, size.Width-gutter)}
	lines := font.Wrap(text, box.Width-2*cellPadding, mostLines)
	box.Height = lineHeight + float32(len(lines)-1)*font.Height()
	box.X = min(p.x, size.Width-gutter-box.Width)
	box.Y = min(headerHeight+float32(t.hovered-t.top)*lineHeight, size.Height-box.Height)
	s.Fill(box, theme.Color(theme.ColorNameMenuBackground), theme.SelectionRadiusSize())
	s.Outline(box, theme.Color(ui.ColorMuted), 1, theme.SelectionRadiusSize())
	for n, line := range lines {
		at := placement{x: box.X, width: box.Width}.inside(box.Y+float32(n)*font.Height(), lineHeight)
		s.Text(at, line, font, theme.Color(theme.ColorNameForeground), fyne.TextAlignLeading)
	}
}

func (t *Table[R, K]) pagerBox() ui.Box {
	return ui.Box{X: t.Size().Width - pagerWidth, Width: pagerWidth, Height: headerHeight}
}

func (t *Table[R, K]) drawPager(s *ui.Sketch) {
	icon, box := theme.NavigateNextIcon(), t.pagerBox()
	if t.nextPage == 0 {
		icon = theme.NavigateBackIcon()
	}
	s.Fill(box.Shrink(3), theme.Color(theme.ColorNameSelection), theme.SelectionRadiusSize())
	s.Icon(ui.Box{X: box.Centre().X - markSize/2, Y: box.Centre().Y - markSize/2, Width: markSize, Height: markSize}, icon, theme.ColorNamePrimary)
}

func (t *Table[R, K]) drawHeader(s *ui.Sketch, width float32) {
	s.Fill(ui.Box{Width: width, Height: headerHeight}, theme.Color(theme.ColorNameHeaderBackground), theme.SelectionRadiusSize())
	if t.paged() {
		t.drawPager(s)
	}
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
