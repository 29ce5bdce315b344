package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// listBody is the part of a List that scrolls.
type listBody struct {
	widget.BaseWidget
	list             *List
	hovered, pressed int
	clicks           DoubleClick
}

func (b *listBody) CreateRenderer() fyne.WidgetRenderer {
	return NewSketch(b, func() fyne.Size { return fyne.NewSize(60, b.list.Height()) }, b.draw)
}

func (b *listBody) draw(s *Sketch, size fyne.Size) {
	l := b.list
	if l.length == 0 {
		for n, line := range rowFont.Wrap(l.Placeholder, size.Width-24, mostLines) {
			s.Text(Box{12, 16 + float32(n)*20, size.Width - 24, 20}, line, rowFont, theme.Color(ColorMuted), fyne.TextAlignCenter)
		}
	}
	first, end := l.rowAt(l.scroll.Offset.Y), l.scroll.Offset.Y+l.Size().Height
	for i := first; i < l.length && l.top(i) < end; i++ {
		b.drawRow(s, i, Box{0, l.top(i), size.Width, l.top(i+1) - l.top(i)})
	}
}

func (b *listBody) drawRow(s *Sketch, i int, box Box) {
	l, row, muted := b.list, b.list.row(i), theme.Color(ColorMuted)
	left, width := textColumn(row, box.Width)
	line := Box{left, box.Y + rowPadding, width, rowFont.Height()}
	s.Text(Box{0, line.Y, box.Width - 8, line.Height}, row.Aside, detailFont, muted, fyne.TextAlignTrailing)
	font, ink := Font{Size: rowFont.Size, Bold: row.Bold, KeepEnd: true}, theme.Color(theme.ColorNameForeground)
	if row.Header {
		font, ink = headerFont, muted
	}
	switch {
	case row.Header:
	case i == l.selected:
		s.Fill(box.Shrink(1), theme.Color(theme.ColorNameSelection), 6)
	case i == b.hovered:
		s.Fill(box.Shrink(1), theme.Color(theme.ColorNameHover), 6)
	}
	if l.focused && !row.Header && i == max(0, l.selected) {
		s.Outline(box.Shrink(1), theme.Color(theme.ColorNameFocus), 1, 6)
	}
	if row.Icon != nil {
		if row.Tint == "" {
			row.Tint = ColorMuted
		}
		s.Icon(Box{8, line.Y, rowIconSize, rowIconSize}, row.Icon, row.Tint)
	}
	if row.Badge != nil {
		s.Icon(Box{box.Width - 22, line.Y + 1, 16, 16}, row.Badge, row.BadgeTint)
	}
	for n, figure := range row.Figures {
		s.Text(Box{left + width + row.figureWidth()*float32(n) + 8, line.Y, row.figureWidth() - 8, line.Height}, figure, font, ink, fyne.TextAlignTrailing)
	}
	for _, text := range l.lines(row, box.Width) {
		s.Text(line, text, font, ink, fyne.TextAlignLeading)
		line.Y += line.Height
	}
	s.Text(Box{left, line.Y, box.Width - left - 8, detailFont.Height()}, row.Detail, detailFont, muted, fyne.TextAlignLeading)
}

func (b *listBody) selectable(y float32) int {
	if row := b.list.rowAt(y); row < b.list.length && !b.list.row(row).Header {
		return row
	}
	return -1
}

func (b *listBody) Tapped(event *fyne.PointEvent) {
	l, row := b.list, b.selectable(event.Position.Y)
	Focus(l)
	switch {
	case row < 0:
	case l.ClickActivates:
		l.OnActivated(row)
	case b.clicks.Second(event.AbsolutePosition) && row == l.selected && l.OnActivated != nil:
		l.OnActivated(row)
	default:
		l.Choose(row)
	}
}

func (b *listBody) Dragged(event *fyne.DragEvent) {
	if b.pressed < 0 {
		b.pressed = b.selectable(event.Position.Y - event.Dragged.DY)
	}
	if b.pressed >= 0 && b.list.OnDragged != nil {
		b.list.OnDragged(b.pressed, event.AbsolutePosition)
	}
}

func (b *listBody) DragEnd() {
	row := b.pressed
	b.pressed = -1
	switch {
	case row < 0:
	case b.list.OnDragEnd != nil:
		b.list.OnDragEnd()
	case row < b.list.length: // A click that slipped a little is still a click.
		b.list.Choose(row)
	}
}

func (b *listBody) MouseIn(event *desktop.MouseEvent)    { b.MouseMoved(event) }
func (b *listBody) MouseMoved(event *desktop.MouseEvent) { b.hover(b.selectable(event.Position.Y)) }
func (b *listBody) MouseOut()                            { b.hover(-1) }

func (b *listBody) hover(row int) {
	if row != b.hovered {
		b.hovered = row
		b.Refresh()
	}
}
