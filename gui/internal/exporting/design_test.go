package exporting

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

func TestADesignIsPreviewedSavedAndUndone(t *testing.T) {
	w, _ := open(t)
	w.Window.Resize(fyne.NewSize(1366, 700))
	d := showDesign(w.Host, "", timetable.Holder{}, func() {})
	w.Settle()
	plain := shownPage(w)
	d.titles.SetText("Northfield University\n\nFaculty of Science")
	d.signatures.offices[0].SetText("Dean")
	d.facts.rows[1].up.OnTapped()
	choose(w, t, "Approved")
	d.date.SetText("soon")
	w.Settle()
	if w.Expect("“soon” is not a date"); !d.save.Disabled() {
		t.Error("a bad date can be saved")
	}
	d.date.SetText("2027-01-12")
	path := filepath.Join(t.TempDir(), "crest.png")
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 40, 40))); err != nil {
		t.Fatal(err)
	}
	pick := func(file []byte) {
		if err := os.WriteFile(path, file, 0o600); err != nil {
			t.Fatal(err)
		}
		w.Press("Choose a picture…")
		w.ChoosePath(path)
		w.Settle()
	}
	pick(picture.Bytes())
	pick([]byte("Dear colleagues"))
	w.Expect("is not a picture")
	ui.Escape(w.Window.Canvas())
	w.Screenshot("page-design")
	if bytes.Equal(plain.Pix, shownPage(w).Pix) || !w.Session.Project().Design.IsPlain() {
		t.Error("the preview did not follow, or the project did")
	}
	w.Press("Save")
	got := w.Session.Project().Design
	if len(got.Titles) != 2 || got.Logo == "" || got.Date.Day != 12 || got.Facts[0] != timetable.TitleFact || !slices.Equal(got.Signatures, []timetable.Signature{{Office: "Dean"}}) {
		t.Errorf("the project has %+v", got)
	}
	if err := w.Session.Undo(); err != nil || !w.Session.Project().Design.IsPlain() {
		t.Errorf("undoing leaves %+v: %v", w.Session.Project().Design, err)
	}
}

func TestAnExportTakesANewDesignAndThePickedTerms(t *testing.T) {
	w, _ := open(t)
	ShowExport(w.Host)
	choose(w, t, "Web page (.html)")
	choose(w, t, "Department overviews")
	w.Press("Page design…")
	choose(w, t, "12-hour")
	w.Press("Save")
	w.Press("All terms…")
	checks := uitest.All[*ui.Check](w)
	checks[slices.IndexFunc(checks, func(check *ui.Check) bool { return check.Text == "CS-1" })].SetChecked(false)
	w.Screenshot("pick-terms")
	w.Press("Use these")
	w.Settle()
	w.Expect("1 of 2 terms…")
	w.Screenshot("export-terms")
	path := filepath.Join(t.TempDir(), "sheet.html")
	exportTo(w, path)
	if page := read(t, path); strings.Contains(page, "CS101") || !strings.Contains(page, "MA201") || !strings.Contains(page, "11:00–11:50 am") {
		t.Errorf("the page is:\n%s", page)
	}
}
