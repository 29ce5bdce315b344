package ui_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

func fill(w *uitest.Window, content fyne.CanvasObject) {
	w.Window.SetContent(content)
	w.Window.Resize(fyne.NewSize(600, 300))
}

func TestSavingAsksBeforeReplacingAndTouchesNothing(t *testing.T) {
	w := uitest.Blank(t)
	folder, chosen := t.TempDir(), ""
	path := filepath.Join(folder, "autumn.termweave")
	if err := os.WriteFile(path, []byte("precious"), 0o600); err != nil {
		t.Fatal(err)
	}
	w.AskSavePath(ui.FileRequest{Purpose: ui.ForProject, Endings: []string{".termweave"}, Name: "new"}, func(p string) { chosen = p })
	w.ChoosePath(filepath.Join(folder, "autumn"))
	w.Expect("Replace the file?")
	w.Press("Replace")
	if content, _ := os.ReadFile(path); chosen != path || string(content) != "precious" {
		t.Fatalf("chose %q, which holds %q", chosen, content)
	}
	if got := ui.LastFolder(ui.ForExport); got != folder {
		t.Errorf("the next dialog starts in %s", got)
	}
}

func TestOpeningListsOnlyWantedFilesAndNamesAMissingOne(t *testing.T) {
	w := uitest.Blank(t)
	folder := t.TempDir()
	for _, name := range []string{"courses.XLSX", "~$courses.xlsx", "notes.txt"} {
		if err := os.WriteFile(filepath.Join(folder, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	ui.RememberFolder(ui.ForImport, folder)
	w.AskOpenPath(ui.FileRequest{Purpose: ui.ForImport, Endings: []string{".xlsx"}}, func(p string) { t.Errorf("chose %s", p) })
	if shown := w.Text(); !strings.Contains(shown, "courses.XLSX") || strings.Contains(shown, "~$") || strings.Contains(shown, "notes") {
		t.Errorf("listed: %s", shown)
	}
	w.ChoosePath("absent.xlsx")
	w.Expect("There is no “absent.xlsx”")
}

func TestBusyWorkCanBeCancelledOrFail(t *testing.T) {
	w := uitest.Blank(t)
	done, idle := func() { t.Error("it counted as done") }, false
	w.Busy("Waiting", func(ctx context.Context) error { <-ctx.Done(); return ctx.Err() }, done)
	w.WhenIdle(func() { idle = true })
	w.Keys(fyne.KeyEscape)
	if w.Settle(); !idle || w.Window.Canvas().Overlays().Top() != nil {
		t.Errorf("idle is %v, and the window shows %s", idle, w.Text())
	}
	w.Busy("Failing", func(context.Context) error { return errors.New("the disk is full") }, done)
	w.Settle()
	w.Expect("The disk is full")
}

func TestAListDrawsOnlyWhatIsInSight(t *testing.T) {
	w := uitest.Blank(t)
	list := ui.NewList(func(i int) ui.Row { return ui.Row{Text: "row " + strconv.Itoa(i), Header: i == 0} })
	list.SetLength(200_000)
	fill(w, list)
	ui.Focus(list)
	if w.Keys(fyne.KeyHome); list.Selected() != 1 {
		t.Errorf("Home selects row %d", list.Selected())
	}
	w.Keys(fyne.KeyEnd)
	w.Expect("row 199999")
	if drawn := len(uitest.All[*canvas.Text](w)); drawn > 12 {
		t.Errorf("%d rows are drawn", drawn)
	}
}

func TestTextNeverExceedsItsWidth(t *testing.T) {
	uitest.Blank(t)
	font := ui.Font{Size: 13}
	for width := float32(0); width < 300; width += 7 {
		lines := font.Wrap("Élisabeth Donaudampfschifffahrtsgesellschaft\tteaches\non Mondays", width, 2)
		for _, line := range lines {
			if font.Width(line) > width || len(lines) > 2 {
				t.Fatalf("at %v: %q", width, lines)
			}
		}
	}
}

func TestANameIsCutInTheMiddle(t *testing.T) {
	uitest.Blank(t)
	font := ui.Font{Size: 13, KeepEnd: true}
	for width := float32(60); width < 200; width += 7 {
		got := font.Shorten("Αρχιτεκτονική και Πολεοδομία, εξάμηνο Γ", width)
		if !strings.HasPrefix(got, "Αρ") || !strings.HasSuffix(got, "Γ") || !strings.Contains(got, "…") || font.Width(got) > width {
			t.Errorf("in %v it is %q", width, got)
		}
	}
}

func TestAMenusShortcutsAreLegible(t *testing.T) {
	w := uitest.Blank(t)
	fill(w, widget.NewMenu(fyne.NewMenu("", &fyne.MenuItem{Label: "Copy", Shortcut: &fyne.ShortcutCopy{}})))
	texts := uitest.All[*canvas.Text](w)
	if len(texts) < 2 {
		t.Fatalf("the menu shows only %s", w.Text())
	}
	for _, text := range texts {
		if _, _, _, alpha := text.Color.RGBA(); alpha < 0xc000 {
			t.Errorf("%q has an alpha of %#x", text.Text, alpha)
		}
	}
}

func TestADialogAnswersEnterAndEscapeFromItsChoices(t *testing.T) {
	w := uitest.Blank(t)
	for _, choice := range []interface {
		fyne.CanvasObject
		fyne.Focusable
	}{ui.NewSelect([]string{"A4"}, nil), ui.NewCheck("Colour", nil), ui.NewTabs(nil, "Rows")} {
		submitted := false
		dialog := w.NewDialog("Print", choice, ui.Primary("OK", nil, func() { submitted = true }))
		dialog.Show(300, 0)
		dialog.Focus(choice)
		if w.Keys(fyne.KeyReturn, fyne.KeyEscape); !submitted || w.Window.Canvas().Overlays().Top() != nil {
			t.Fatalf("a %T keeps the keys to itself", choice)
		}
	}
}

func TestAChartKeepsTheEndOfASteepCurveReadable(t *testing.T) {
	w := uitest.Blank(t)
	chart := ui.NewChart()
	fill(w, chart)
	curve := func(from, to int) ui.Curve {
		return ui.Curve{End: 20 * time.Second, Points: []timetable.CurvePoint{{Cost: timetable.Cost{Soft: from}}, {Elapsed: time.Second, Cost: timetable.Cost{Soft: to}}}}
	}
	chart.SetCurves(curve(70, 30))
	w.Expect("0 20 40 60 80", "5 s 10 s 15 s 20 s")
	chart.SetCurves(curve(7000, 3))
	w.Expect("0 1 10 100 1,000 10,000")
}

func TestDurations(t *testing.T) {
	for d, want := range map[time.Duration]string{
		0: "0 s", 43 * time.Millisecond: "0.043 s", 2540 * time.Millisecond: "2.5 s", 59900 * time.Millisecond: "1 min",
		90 * time.Second: "1 min 30 s", 2 * time.Hour: "2 h",
	} {
		if got := ui.DurationText(d); got != want {
			t.Errorf("%v is %q, want %q", d, got, want)
		}
	}
}
