package importing_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestTheDialogSaysWhyItChoseTheTable(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, "Derslik,Kapasite\nD1,40\nD2,25")
	w.Screenshot("import-rooms")
	w.Click("Columns")
	w.Press("Why?")
	w.Expect("It suits rooms best", "a heading speaks of rooms", "It is not courses, because no column is recognised as Course")
	w.Screenshot("import-why")
}

func TestNotesHintAtNoFlags(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, "Xa,Xb\nlogic,ann\nlogic,bob")
	if w.Expect("and its columns."); strings.Contains(w.Text(), "--") {
		t.Errorf("a flag is shown in: %s", w.Text())
	}
}

func TestTheDialogSaysNothingOutsideTheCatalogue(t *testing.T) {
	defer func(usual message.Reader) { ui.Reader = usual }(ui.Reader)
	ui.Reader = pseudo.Reader()
	ui.Reader.InWindow = true
	// Tables and fields are named as in the workbook, in every language.
	fixed := "list.csv Mon Tue Wed Thu Fri " + fmt.Sprint(importers.Encodings())
	for _, table := range importers.Tables() {
		fixed += fmt.Sprint(" ", table, " ", ui.Capitalise(string(table)), table.Fields())
	}
	for _, content := range []string{"Xa,Xb\nlogic,ann\nlogic,bob", "Derslik,Kapasite,Kat\nD1,40,zemin\nToplam,40", schedule, faultyList} {
		w := uitest.New(t, timetable.New())
		open(t, w, content)
		for tab := range 4 {
			uitest.All[*ui.Tabs](w)[0].Choose(tab)
			shown := w.Text()
			for _, menu := range uitest.All[*ui.Select](w) {
				shown += " " + strings.Join(menu.Options, " ")
			}
			if escapes := pseudo.Escapes(shown, fixed, content); escapes != nil {
				t.Errorf("%q escape from %s", escapes, shown)
			}
		}
	}
}
