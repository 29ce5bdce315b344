// Package uitest runs screens and dialogs headless, on a real project file.
package uitest

import (
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// Window is a headless window and its host. It records what is asked of the shell.
type Window struct {
	*ui.Host
	Visited   []ui.Place
	Notices   []string
	Previewed *ui.Preview

	t     testing.TB
	queue chan func()
}

// Blank returns a light window of 1280×720 with no project.
func Blank(t testing.TB) *Window {
	t.Helper()
	app := test.NewTempApp(t)
	app.Settings().SetTheme(ui.NewTheme(ui.Light))
	window := app.NewWindow("")
	window.SetPadded(false)
	window.Resize(fyne.NewSize(1280, 720))
	w := &Window{Host: ui.NewHost(window, nil), t: t, queue: make(chan func(), 1024)}
	w.Do = func(f func()) { w.queue <- f }
	w.Go = func(place ui.Place) { w.Visited = append(w.Visited, place) }
	w.Notify = func(message string) { w.Notices = append(w.Notices, message) }
	w.Preview = func(preview *ui.Preview) { w.Previewed = preview }
	return w
}

// New returns a window on a new project file that holds the project.
func New(t testing.TB, project *timetable.Project) *Window {
	t.Helper()
	session, err := workflow.Create(filepath.Join(t.TempDir(), "test.termweave"), project)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { session.Close() })
	w := Blank(t)
	w.Session = session
	return w
}

// Show fills the window with the screen, and refreshes it on every change as the shell does.
func (w *Window) Show(screen ui.Screen) {
	w.Changed = screen.Refresh
	screen.Refresh()
	size := w.Window.Canvas().Size()
	w.Window.SetContent(screen.Content())
	w.Window.Resize(size)
}

// Until runs what other goroutines send to the window until the condition holds.
func (w *Window) Until(condition func() bool) {
	w.t.Helper()
	for deadline := time.After(2 * time.Minute); !condition(); {
		select {
		case f := <-w.queue:
			f()
		case <-deadline:
			w.t.Fatalf("gave up waiting; the window shows:\n%s", w.Text())
		}
	}
}

// Settle waits for all background work.
func (w *Window) Settle() {
	w.t.Helper()
	w.Until(func() bool { return !w.Working() })
}

// Objects lists what is visible in the topmost dialog or menu, or else in the window.
func (w *Window) Objects() []fyne.CanvasObject {
	return Visible(w.Window.Canvas())
}

// Visible is Objects for any canvas.
func Visible(c fyne.Canvas) []fyne.CanvasObject {
	root := c.Overlays().Top()
	if root == nil {
		root = c.Content()
	}
	return appendVisible(nil, root)
}

func appendVisible(found []fyne.CanvasObject, object fyne.CanvasObject) []fyne.CanvasObject {
	if object == nil || !object.Visible() {
		return found
	}
	found = append(found, object)
	var children []fyne.CanvasObject
	switch parent := object.(type) {
	case *fyne.Container:
		children = parent.Objects
	case fyne.Widget:
		children = test.WidgetRenderer(parent).Objects()
	}
	for _, child := range children {
		found = appendVisible(found, child)
	}
	return found
}

// All returns the visible objects of one type.
func All[T fyne.CanvasObject](w *Window) []T {
	var found []T
	for _, object := range w.Objects() {
		if match, ok := object.(T); ok {
			found = append(found, match)
		}
	}
	return found
}

// Text returns all the visible text, joined by single spaces.
func (w *Window) Text() string {
	var words []string
	for _, text := range All[*canvas.Text](w) {
		words = append(words, strings.Fields(text.Text)...)
	}
	return strings.Join(words, " ")
}

// Expect fails the test unless each text is visible.
func (w *Window) Expect(texts ...string) {
	w.t.Helper()
	shown := w.Text()
	for _, text := range texts {
		if !strings.Contains(shown, text) {
			w.t.Fatalf("%q is not shown; the window shows:\n%s", text, shown)
		}
	}
}

// Button returns the visible button with that label.
func (w *Window) Button(label string) *ui.Button {
	w.t.Helper()
	for _, button := range All[*ui.Button](w) {
		if button.Text == label {
			return button
		}
	}
	w.t.Fatalf("there is no button %q; the window shows:\n%s", label, w.Text())
	return nil
}

// Press taps the visible button with that label, which must be enabled.
func (w *Window) Press(label string) {
	w.t.Helper()
	button := w.Button(label)
	if button.Disabled() {
		w.t.Fatalf("the button %q is disabled", label)
	}
	test.Tap(button)
}

// Click taps the first visible text that starts so, wherever it is drawn.
func (w *Window) Click(prefix string) {
	w.t.Helper()
	test.TapCanvas(w.Window.Canvas(), w.Find(prefix))
}

// Type types into the focused widget.
func (w *Window) Type(text string) {
	w.t.Helper()
	for _, r := range text {
		w.focused().TypedRune(r)
	}
}

// Keys presses each key in the focused widget.
func (w *Window) Keys(names ...fyne.KeyName) {
	w.t.Helper()
	for _, name := range names {
		if name == fyne.KeyTab {
			w.Window.Canvas().FocusNext()
			continue
		}
		w.focused().TypedKey(&fyne.KeyEvent{Name: name})
	}
}

func (w *Window) focused() fyne.Focusable {
	w.t.Helper()
	focused := w.Window.Canvas().Focused()
	if focused == nil {
		w.t.Fatalf("nothing has the focus; the window shows:\n%s", w.Text())
	}
	return focused
}

// ChoosePath answers the open file dialog.
func (w *Window) ChoosePath(path string) {
	w.t.Helper()
	w.Type(path)
	w.Keys(fyne.KeyReturn)
}

// Screenshot writes name.png into the folder that TERMWEAVE_SCREENSHOTS names, if it names one.
func (w *Window) Screenshot(name string) {
	w.t.Helper()
	folder := os.Getenv("TERMWEAVE_SCREENSHOTS")
	if folder == "" {
		return
	}
	file, err := os.Create(filepath.Join(folder, name+".png"))
	if err != nil {
		w.t.Fatal(err)
	}
	defer file.Close()
	if err := png.Encode(file, w.Window.Canvas().Capture()); err != nil {
		w.t.Fatal(err)
	}
}
