package table

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/termweave/termweave/gui/internal/uitest"
)

const longText = "a text that is much too long for any of the columns"

// wide shows a table of one row in a window too narrow for its six columns.
func wide(t *testing.T) (*uitest.Window, *Table[string, string]) {
	var columns []Column[string]
	for _, title := range []string{"One", "Two", "Three", "Four", "Five", "Six"} {
		columns = append(columns, Column[string]{Title: title, Text: func(row *string) string { return *row }})
	}
	w, table := uitest.Blank(t), New(func(row *string) string { return *row }, columns...)
	table.SetRows([]string{longText})
	w.Window.SetContent(table)
	w.Window.Resize(fyne.NewSize(3*narrowest+pagerWidth, 200))
	return w, table
}

func TestColumnsThatDoNotFitAreAPageAway(t *testing.T) {
	w, table := wide(t)
	click := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary, PointEvent: fyne.PointEvent{Position: table.pagerBox().Centre()}}
	for _, titles := range []string{"One Two Three a", "One Four Five a", "One Six a", "One Two Three a"} {
		w.Expect(titles)
		table.MouseDown(click)
	}
	w.Keys(fyne.KeyRight, fyne.KeyRight)
	w.Expect("One Six a")
	w.Window.Resize(fyne.NewSize(1280, 200))
	w.Expect("One Two Three Four Five Six")
}

func TestPointingAtAShortenedCellSpellsItOut(t *testing.T) {
	w, table := wide(t)
	table.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(narrowest+20, headerHeight+10)}})
	w.Expect(longText)
	if table.MouseOut(); strings.Contains(w.Text(), longText) {
		t.Fatalf("the whole text outlasts the pointer: %s", w.Text())
	}
}
