// Package table is a list of typed rows that can be searched, sorted and
// selected, and that draws only the lines in sight however long it is.
package table

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

const noLine = -1

// Table shows rows of type R, which keep their identity K when they are replaced.
type Table[R any, K comparable] struct {
	widget.BaseWidget

	// OnSelected reports that the user changed the selection.
	OnSelected func()
	// OnOpened reports Enter, with no title, or a double click in the column with that title.
	OnOpened func(title string)
	// OnKey, OnRune and OnShortcut receive what the table has no use for.
	OnKey      func(*fyne.KeyEvent)
	OnRune     func(rune)
	OnShortcut func(fyne.Shortcut)
	// OnMenu reports a secondary click, at a place on the canvas.
	OnMenu func(fyne.Position)

	view     view[R]
	key      func(*R) K
	selected map[K]bool
	// cursor, anchor, hovered and top are lines: positions among the rows shown.
	cursor, anchor, hovered, top int
	// wanted is each column's natural width, and placed where the columns are at the present size.
	wanted []float32
	placed []placement
	// When the columns do not all fit, those after the first are shown a page at a time.
	// pageStart is this page's first, and nextPage the next one's, or zero on the last.
	pageStart, nextPage int
	// pointed is the title of the column under the pointer.
	pointed string
	// unrevealed says that the cursor moved before the table had a height to scroll in.
	unrevealed bool

	focused, shift, scrubbing bool
	wheel                     float32
	lastClick                 time.Time
	opening                   string
}

// New returns an empty table.
func New[R any, K comparable](key func(*R) K, columns ...Column[R]) *Table[R, K] {
	t := &Table[R, K]{key: key, selected: map[K]bool{}, cursor: noLine, hovered: noLine}
	t.view = view[R]{columns: columns, sortedBy: unsorted}
	t.view.setRows(nil)
	t.ExtendBaseWidget(t)
	return t
}

// SetRows replaces the rows, keeping the search, order, selection and scroll position.
func (t *Table[R, K]) SetRows(rows []R) {
	t.wanted = nil
	t.rearrange(func() { t.view.setRows(rows) })
}

// Search shows only the rows that hold every word, whatever its case and accents.
func (t *Table[R, K]) Search(query string) {
	t.top = 0
	t.rearrange(func() { t.view.search(query) })
}

// SortBy steps the column with that title through rising, falling and the rows' own order.
func (t *Table[R, K]) SortBy(title string) {
	t.top = 0
	column := slices.IndexFunc(t.view.columns, func(c Column[R]) bool { return c.Title == title })
	t.rearrange(func() { t.view.sortBy(column) })
}

// rearrange changes the lines. A row that goes out of sight leaves the
// selection, so that no command acts on what cannot be seen.
func (t *Table[R, K]) rearrange(change func()) {
	before := t.selected
	change()
	t.keep(before)
	t.scrollTo(t.top)
}

func (t *Table[R, K]) keep(keys map[K]bool) {
	t.selected = make(map[K]bool, len(keys))
	first := noLine
	for line := 0; line < t.Len() && len(t.selected) < len(keys); line++ {
		if key := t.key(t.view.row(line)); keys[key] {
			t.selected[key] = true
			if first == noLine {
				first = line
			}
		}
	}
	if t.cursor >= t.Len() {
		t.cursor = t.Len() - 1
	}
	if first != noLine && !t.isSelected(t.cursor) {
		t.cursor = first
	}
	t.anchor = max(t.cursor, 0)
}

// Len returns the number of rows shown.
func (t *Table[R, K]) Len() int { return len(t.view.shown) }

// Total returns the number of rows, whether they match the search or not.
func (t *Table[R, K]) Total() int { return len(t.view.rows) }

// Cell returns the text shown at a line in the column with that title.
func (t *Table[R, K]) Cell(line int, title string) string {
	for _, column := range t.view.columns {
		if column.Title == title {
			return column.Text(t.view.row(line))
		}
	}
	return ""
}

// Select selects the rows with those keys and brings the first into sight.
func (t *Table[R, K]) Select(keys ...K) {
	wanted := make(map[K]bool, len(keys))
	for _, key := range keys {
		wanted[key] = true
	}
	t.keep(wanted)
	t.revealCursor()
}

// SelectCursor selects the row under the cursor, or the first, unless some row is selected.
func (t *Table[R, K]) SelectCursor() {
	if len(t.selected) == 0 {
		t.moveTo(max(t.cursor, 0), false)
	}
}

// SelectedCount returns the number of rows selected.
func (t *Table[R, K]) SelectedCount() int { return len(t.selected) }

// Selected returns the selected rows in the order shown.
func (t *Table[R, K]) Selected() []*R {
	rows := make([]*R, 0, len(t.selected))
	for line := 0; line < t.Len() && len(rows) < len(t.selected); line++ {
		if t.isSelected(line) {
			rows = append(rows, t.view.row(line))
		}
	}
	return rows
}

func (t *Table[R, K]) isSelected(line int) bool {
	return line >= 0 && t.selected[t.key(t.view.row(line))]
}

// moveTo selects the line, or everything from the anchor to it.
func (t *Table[R, K]) moveTo(line int, extend bool) {
	if t.Len() == 0 {
		return
	}
	t.cursor = min(max(line, 0), t.Len()-1)
	if !extend {
		t.anchor = t.cursor
	}
	t.selectLines(min(t.anchor, t.cursor), max(t.anchor, t.cursor))
	t.revealCursor()
	t.report()
}

func (t *Table[R, K]) selectLines(first, last int) {
	t.selected = make(map[K]bool, last-first+1)
	for line := first; line <= last; line++ {
		t.selected[t.key(t.view.row(line))] = true
	}
}

func (t *Table[R, K]) toggle(line int) {
	if key := t.key(t.view.row(line)); t.selected[key] {
		delete(t.selected, key)
	} else {
		t.selected[key] = true
	}
	t.cursor, t.anchor = line, line
	t.Refresh()
	t.report()
}

func (t *Table[R, K]) report() {
	if t.OnSelected != nil {
		t.OnSelected()
	}
}

// page is how many lines fit below the header.
func (t *Table[R, K]) page() int { return max(1, int((t.Size().Height-headerHeight)/lineHeight)) }

func (t *Table[R, K]) revealCursor() {
	if t.unrevealed = !t.laidOut(); t.unrevealed {
		t.Refresh()
		return
	}
	t.scrollTo(t.topForCursor())
}

// laidOut tells a real height from those that containers pass through as they are built.
func (t *Table[R, K]) laidOut() bool { return t.page() > 2 }

func (t *Table[R, K]) topForCursor() int { return max(min(t.top, t.cursor), t.cursor-t.page()+1) }

func (t *Table[R, K]) scrollTo(top int) {
	t.top = max(0, min(top, t.Len()-t.page()))
	t.Refresh()
}
