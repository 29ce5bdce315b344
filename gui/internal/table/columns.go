package table

import (
	"slices"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

const (
	headerHeight = 34
	lineHeight   = 30
	cellPadding  = 10
	markSize     = 16
	// gutter is kept free for the scroll bar.
	gutter = 12
	// pagerWidth is the button that turns to the other columns.
	pagerWidth = 30
	// narrowest is the least that a column is squeezed to; beyond it, the last columns go to another page.
	narrowest = 120
	// sampleSize is how many rows are read to size a column.
	sampleSize = 2000
)

type placement struct {
	column   int
	x, width float32
}

// measure finds the width that each column would like, or zero to leave it out.
func (t *Table[R, K]) measure() {
	t.wanted = make([]float32, len(t.view.columns))
	step := max(1, t.Total()/sampleSize)
	for c, column := range t.view.columns {
		longest, alert := "", false
		for row := 0; row < t.Total(); row += step {
			if text := column.Text(&t.view.rows[row]); utf8.RuneCountInString(text) > utf8.RuneCountInString(longest) {
				longest = text
			}
			alert = alert || column.Alert != nil && column.Alert(&t.view.rows[row])
		}
		if column.Sparse && longest == "" && (step == 1 || t.blank(column)) {
			continue
		}
		// The text with most letters need not be the widest, so allow a little more.
		width := 1.08 * fyne.MeasureText(longest, theme.TextSize(), fyne.TextStyle{}).Width
		if alert {
			width += markSize + 4
		}
		title := fyne.MeasureText(column.Title, theme.TextSize(), fyne.TextStyle{Bold: true}).Width + markSize/2
		t.wanted[c] = max(width, title) + 2*cellPadding
	}
}

func (t *Table[R, K]) blank(column Column[R]) bool {
	for row := range t.view.rows {
		if column.Text(&t.view.rows[row]) != "" {
			return false
		}
	}
	return true
}

// arrange places all the columns, or else the present page of them.
func (t *Table[R, K]) arrange(width float32) {
	if t.wanted == nil {
		t.measure()
	}
	if t.place(width-gutter, 0); t.nextPage == 0 {
		t.pageStart = 0
	} else {
		t.place(width-pagerWidth, t.pageStart)
	}
}

func (t *Table[R, K]) paged() bool { return t.pageStart > 0 || t.nextPage > 0 }

func (t *Table[R, K]) turnTo(pageStart int) {
	t.pageStart = pageStart
	t.Refresh()
}

// place shares the width among the first column and those from start on. When
// it is short the widest give way first, and then the last are left out.
func (t *Table[R, K]) place(width float32, start int) {
	t.placed, t.nextPage = t.placed[:0], 0
	var least, natural float32
	for c, wanted := range t.wanted {
		need := min(wanted, narrowest)
		if t.view.columns[c].Wide {
			need = min(wanted, width*0.7)
		}
		if wanted == 0 || len(t.placed) > 0 && c < start {
			continue
		}
		if least += need; least > width && len(t.placed) > 1 {
			t.nextPage = c
			break
		}
		natural += wanted
		t.placed = append(t.placed, placement{column: c, width: wanted})
	}
	wide := slices.IndexFunc(t.placed, func(p placement) bool { return t.view.columns[p.column].Wide })
	switch {
	case wide >= 0 && natural-t.placed[wide].width < width/2:
		t.placed[wide].width += width - natural
	case natural > width:
		squeeze(t.placed, width)
	default:
		for i := range t.placed {
			t.placed[i].width += min((width-natural)/float32(len(t.placed)), narrowest/2)
		}
	}
	var x float32
	for i := range t.placed {
		t.placed[i].x = x
		x += t.placed[i].width
	}
}

// squeeze cuts the widest columns to one common width, so that all fit.
func squeeze(placed []placement, width float32) {
	widths := make([]float32, len(placed))
	for i, p := range placed {
		widths[i] = p.width
	}
	slices.Sort(widths)
	limit := width
	for i, own := range widths {
		if limit = width / float32(len(widths)-i); own > limit {
			break
		}
		width -= own
	}
	for i := range placed {
		placed[i].width = min(placed[i].width, limit)
	}
}
