package entering

import (
	"reflect"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// desk is one screen in a headless window, on a real project file.
type desk struct {
	*uitest.Window
	t      testing.TB
	screen *screen
}

func open(t testing.TB, id ui.ScreenID, p *timetable.Project) *desk {
	t.Helper()
	w := uitest.New(t, p)
	d := &desk{w, t, New(id, w.Host).(*screen)}
	w.Show(d.screen)
	return d
}

func department() testproject.Builder {
	b := testproject.New()
	b.Room("B12", 40, "projector")
	b.Room("Lab 1", 20, "lab")
	b.Section("CS101", "2+1").Instructors("Ada Byron").Terms("CS-1").Students("s1", "s2").Preset(1, 0, 0, "B12").Place(2, 2, 1, "B12")
	b.Section("CS102-1", "2").Instructors("Alan Turing").Terms("CS-1/A").Students("s1")
	b.Section("CS102-2", "2").Instructors("Şükrü Işık").Terms("CS-1/B").Students("s2")
	b.Exclude(b.Instructor("Ada Byron").Holder(), timetable.Forbidden, 4, 0, 8)
	return b
}

func (d *desk) project() *timetable.Project { return d.Session.Project() }
func (d *desk) index() *timetable.Index     { return d.Session.Index() }
func (d *desk) form() *form.Form            { return uitest.All[*form.Form](d.Window)[0] }
func (d *desk) focused() fyne.Focusable     { return d.Host.Window.Canvas().Focused() }

// keys types the text, with tab and newline as the Tab and Enter keys.
func (d *desk) keys(text string) {
	d.t.Helper()
	for _, r := range text {
		switch tabbable, ok := d.focused().(fyne.Tabbable); {
		case r == '\t' && ok && tabbable.AcceptsTab():
			d.focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyTab})
		case r == '\t':
			d.Host.Window.Canvas().FocusNext()
		case r == '\n':
			d.Keys(fyne.KeyReturn)
		default:
			d.Type(string(r))
		}
	}
}

func (d *desk) add(text string) {
	d.t.Helper()
	d.screen.Add()
	d.keys(text)
}

// fill gives fields their text, in pairs of label and text, and leaves the keyboard in the last.
func (d *desk) fill(pairs ...string) {
	d.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		f := d.form().Field(pairs[i])
		if f == nil || !f.Applies() {
			d.t.Fatalf("the form shows no field %q", pairs[i])
		}
		d.form().Focus(f)
		f.SetText(pairs[i+1])
	}
}

func (d *desk) save(pairs ...string) {
	d.t.Helper()
	d.fill(pairs...)
	d.keys("\n")
}

type grid interface {
	focusable
	fyne.Shortcutable
	Len() int
	Cell(line int, title string) string
	SortBy(title string)
}

func (d *desk) grid() grid { return uitest.All[grid](d.Window)[0] }

func (d *desk) cells(title string) string {
	cells := make([]string, d.grid().Len())
	for line := range cells {
		cells[line] = d.grid().Cell(line, title)
	}
	return strings.Join(cells, " | ")
}

// pick searches, and selects everything found.
func (d *desk) pick(query string) {
	d.screen.Find()
	d.Keys(fyne.KeyBackspace)
	d.keys(query)
	d.Keys(fyne.KeyDown)
	d.grid().TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (d *desk) tab(title string) {
	for _, p := range d.screen.pages {
		if p.title() == title {
			d.screen.turnTo(p)
			return
		}
	}
	d.t.Fatalf("there is no tab %q", title)
}

func (d *desk) paste(text string) {
	fyne.CurrentApp().Clipboard().SetContent(text)
	d.screen.Add()
	d.focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutPaste{Clipboard: fyne.CurrentApp().Clipboard()})
}

func (d *desk) duplicate() {
	d.grid().TypedShortcut(&desktop.CustomShortcut{KeyName: fyne.KeyD, Modifier: fyne.KeyModifierShortcutDefault})
}

func (d *desk) undo() {
	d.t.Helper()
	if err := d.Session.Undo(); err != nil {
		d.t.Fatal(err)
	}
	d.Changed()
}

func (d *desk) complains(label, want string) {
	d.t.Helper()
	if got := d.form().Field(label).Message(); !strings.Contains(got, want) {
		d.t.Fatalf("under %s: got %q, want %q; the window shows:\n%s", label, got, want, d.Text())
	}
}

func equal[T any](t testing.TB, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("got  %+v\nwant %+v", got, want)
	}
}
