package ui

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Row is what a List shows for one item. Only Text is needed.
type Row struct {
	Icon fyne.Resource
	// Tint colours the icon.
	Tint fyne.ThemeColorName
	// Text has Detail beneath it, in a list with Details, and Aside at its right.
	Text, Detail, Aside string
	// Figures are columns of numbers at the right of a row that has no Aside.
	// Wide makes them wide enough for words.
	Figures    []string
	Wide, Bold bool
	// Badge is a small icon at the right of a row that has no Aside.
	Badge     fyne.Resource
	BadgeTint fyne.ThemeColorName
	// Header makes the row a caption that cannot be selected.
	Header bool
}

func (r Row) figureWidth() float32 {
	if r.Wide {
		return 260
	}
	return 120
}

// List is a scrolling list that draws only the rows in sight, however many it
// has. The arrow keys select; Enter or a double click activates.
type List struct {
	widget.BaseWidget
	// Details gives every row a second line.
	Details bool
	// Wrap lets each row's text take as many lines as it needs. Every row is then
	// measured, so keep such a list to a few hundred.
	Wrap bool
	// ClickActivates makes a single click activate a row.
	ClickActivates bool
	// Placeholder is shown while there are no rows.
	Placeholder string

	OnSelected, OnActivated func(row int)
	// OnKey, if set, receives the keys that the list does not use.
	OnKey func(fyne.KeyName)
	// OnDragged and OnDragEnd, if set, follow a row that is pulled with the mouse,
	// in the window's coordinates.
	OnDragged func(row int, at fyne.Position)
	OnDragEnd func()

	row      func(int) Row
	length   int
	selected int
	focused  bool
	// bottoms holds where each row ends in a wrapping list, when it is measuredAt wide.
	bottoms    []float32
	measuredAt float32
	body       *listBody
	scroll     *container.Scroll
}

const (
	rowPadding  = 6
	rowIconSize = 18
	mostLines   = 8
)

var (
	rowFont    = Font{Size: 13}
	detailFont = Font{Size: 11.5}
	headerFont = Font{Size: 11, Bold: true}
)

// NewList returns an empty list that asks for its rows by number.
func NewList(row func(int) Row) *List {
	l := &List{row: row, selected: -1}
	l.body = &listBody{list: l, hovered: -1, pressed: -1}
	l.body.ExtendBaseWidget(l.body)
	l.scroll = container.NewVScroll(l.body)
	l.scroll.OnScrolled = func(fyne.Position) { l.body.Refresh() }
	l.ExtendBaseWidget(l)
	return l
}

// SetLength says how many rows there now are, and redraws them. Call it before
// anything else once they have changed.
func (l *List) SetLength(length int) {
	l.length, l.measuredAt = length, 0
	if l.selected >= length {
		l.selected = -1
	}
	l.measure()
	l.scroll.Refresh()
	l.body.Refresh()
}

// Reset is SetLength for rows that are all new: none is selected, and the first is in sight.
func (l *List) Reset(length int) {
	l.selected = -1
	l.SetLength(length)
	l.ScrollToTop()
}

// Length returns the number of rows.
func (l *List) Length() int { return l.length }

// Row returns what a row shows.
func (l *List) Row(row int) Row { return l.row(row) }

// Selected returns the selected row, or -1.
func (l *List) Selected() int { return l.selected }

// Select marks a row, or with -1 none, and scrolls to it. It does not call OnSelected.
func (l *List) Select(row int) {
	l.selected = row
	if height := l.scroll.Size().Height; row >= 0 && height > 0 {
		offset := min(max(l.scroll.Offset.Y, l.top(row+1)-height), l.top(row))
		l.scroll.ScrollToOffset(fyne.NewPos(0, offset))
	}
	l.body.Refresh()
}

// Choose selects a row as a click would.
func (l *List) Choose(row int) {
	l.Select(row)
	if l.OnSelected != nil {
		l.OnSelected(row)
	}
}

// Step chooses the nearest row that is at least that many below the selected one; above, if negative.
func (l *List) Step(by int) {
	direction := max(-1, min(by, 1))
	for row := max(0, min(l.selected+by, l.length-1)); row >= 0 && row < l.length; row += direction {
		if !l.row(row).Header {
			l.Choose(row)
			return
		}
	}
}

// SteerFrom returns the OnKey of a search field whose arrow keys select in the list, and whose Enter calls submit.
func (l *List) SteerFrom(submit func()) func(fyne.KeyName) bool {
	return func(key fyne.KeyName) bool {
		switch key {
		case fyne.KeyUp:
			l.Step(-1)
		case fyne.KeyDown:
			l.Step(1)
		case fyne.KeyReturn, fyne.KeyEnter:
			submit()
		default:
			return false
		}
		return true
	}
}

// ScrollToTop shows the first row.
func (l *List) ScrollToTop() {
	l.scroll.ScrollToTop()
	l.body.Refresh()
}

// Resize implements fyne.CanvasObject.
func (l *List) Resize(size fyne.Size) {
	if size == l.Size() {
		return
	}
	l.BaseWidget.Resize(size)
	l.measure()
	l.scroll.Refresh()
	l.body.Refresh()
}

// Height returns the height of all the rows.
func (l *List) Height() float32 { return l.top(l.length) }

func (l *List) measure() {
	width := l.Size().Width
	if !l.Wrap || width == l.measuredAt && len(l.bottoms) == l.length {
		return
	}
	l.bottoms, l.measuredAt = l.bottoms[:0], width
	var bottom float32
	for i := range l.length {
		row := l.row(i)
		bottom += float32(max(1, len(l.lines(row, width))))*rowFont.Height() + 2*rowPadding
		if row.Detail != "" {
			bottom += detailFont.Height()
		}
		l.bottoms = append(l.bottoms, bottom)
	}
}

func (l *List) lines(row Row, width float32) []string {
	if !l.Wrap || width == 0 {
		return []string{row.Text}
	}
	_, textWidth := textColumn(row, width)
	return rowFont.Wrap(row.Text, textWidth, mostLines)
}

func textColumn(row Row, width float32) (left, textWidth float32) {
	left = 8
	if row.Icon != nil {
		left += rowIconSize + 8
	}
	width -= row.figureWidth() * float32(len(row.Figures))
	if row.Badge != nil {
		width -= rowIconSize
	}
	if row.Aside != "" {
		width -= detailFont.Width(row.Aside) + 6
	}
	return left, width - left - 8
}

func (l *List) top(row int) float32 {
	switch {
	case row <= 0:
		return 0
	case l.Wrap:
		return l.bottoms[row-1]
	case l.Details:
		return float32(row) * 46
	}
	return float32(row) * 30
}

// rowAt returns the row at that height, or the length if there is none.
func (l *List) rowAt(y float32) int {
	return sort.Search(l.length, func(row int) bool { return l.top(row+1) > y })
}

// CreateRenderer implements fyne.Widget.
func (l *List) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(l.scroll) }

// FocusGained implements fyne.Focusable.
func (l *List) FocusGained() {
	l.focused = true
	l.body.Refresh()
}

// FocusLost implements fyne.Focusable.
func (l *List) FocusLost() {
	l.focused = false
	l.body.Refresh()
}

// TypedRune implements fyne.Focusable.
func (l *List) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (l *List) TypedKey(key *fyne.KeyEvent) {
	steps := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -10, fyne.KeyPageDown: 10, fyne.KeyEnd: l.length + 1,
	}
	switch name := key.Name; {
	case steps[name] != 0:
		l.Step(steps[name])
	case name == fyne.KeyHome:
		l.selected = -1
		l.Step(1)
	case (name == fyne.KeyReturn || name == fyne.KeyEnter) && l.selected >= 0 && l.OnActivated != nil:
		l.OnActivated(l.selected)
	case name == fyne.KeyEscape && passFrom(l, key):
	case l.OnKey != nil:
		l.OnKey(name)
	default:
		passFrom(l, key)
	}
}
