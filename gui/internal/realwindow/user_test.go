package realwindow

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// window is set by TestMain. The tests only ever look at it.
var window fyne.Window

// patience only ends a test that has gone wrong.
const patience = 3 * time.Minute

// user acts through the X server, and sees what is drawn.
type user struct {
	t      testing.TB
	folder string
}

// newUser starts at the start screen, and goes back there afterwards.
func newUser(t testing.TB) *user {
	if window == nil {
		t.Skip("there is no real window; it needs Linux, Xvfb, xdotool and no ci tag")
	}
	// The folder is made first, so that it is removed after the project is closed.
	u := &user{t: t, folder: t.TempDir()}
	u.see("Try the sample")
	t.Cleanup(func() {
		if t.Failed() {
			// What the window is doing is unknown, so no further test can trust it.
			window = nil
			return
		}
		u.closeProject()
	})
	return u
}

func (u *user) send(arguments ...string) {
	u.t.Helper()
	if output, err := exec.Command("xdotool", arguments...).CombinedOutput(); err != nil {
		u.t.Fatalf("xdotool %q: %v\n%s", arguments, err, output)
	}
	nextFrame()
}

// nextFrame waits until the window has read its events, laid itself out and drawn.
// Fyne does those in one turn of its loop, which also ticks the animations.
func nextFrame() {
	ticked := make(chan struct{})
	tick := sync.OnceFunc(func() { close(ticked) })
	fyne.Do(fyne.NewAnimation(0, func(float32) { tick() }).Start)
	<-ticked
	fyne.DoAndWait(func() {})
}

func (u *user) path(name string) string { return filepath.Join(u.folder, name) }

// until waits for a condition, which it tests on the window's goroutine.
func (u *user) until(what string, holds func() bool) {
	u.t.Helper()
	for deadline := time.Now().Add(patience); ; nextFrame() {
		var met bool
		if fyne.DoAndWait(func() { met = holds() }); met {
			return
		}
		if time.Now().After(deadline) {
			var shown string
			fyne.DoAndWait(func() { shown = text() })
			u.screenshot("failure")
			u.t.Fatalf("gave up waiting for %s; the window shows:\n%s", what, shown)
		}
	}
}

func visible[T fyne.CanvasObject]() (found []T) {
	for _, object := range uitest.Visible(window.Canvas()) {
		if match, ok := object.(T); ok {
			found = append(found, match)
		}
	}
	return found
}

func text() string {
	var words []string
	for _, t := range visible[*canvas.Text]() {
		words = append(words, strings.Fields(t.Text)...)
	}
	return strings.Join(words, " ")
}

func (u *user) see(texts ...string) {
	u.t.Helper()
	for _, wanted := range texts {
		u.until(fmt.Sprintf("%q", wanted), func() bool { return strings.Contains(text(), wanted) })
	}
}

// steady waits until a place is found in two frames running at the same point, so that the layout has settled.
func (u *user) steady(what string, find func() (fyne.Position, bool)) (at fyne.Position) {
	u.t.Helper()
	u.until(what, func() bool {
		now, found := find()
		same := found && now == at
		at = now
		return same
	})
	return at
}

// first waits for the first visible widget that matches, and returns a point of it.
func first[T fyne.CanvasObject](u *user, what string, matches func(T) bool, point func(T) fyne.Position) fyne.Position {
	u.t.Helper()
	return u.steady(what, func() (fyne.Position, bool) {
		all := visible[T]()
		if i := slices.IndexFunc(all, matches); i >= 0 {
			return point(all[i]), true
		}
		return fyne.Position{}, false
	})
}

func middle[T fyne.CanvasObject](object T) fyne.Position { return uitest.BoxOf(object).Centre() }

func anyOne[T fyne.CanvasObject](T) bool { return true }

// slot returns where a period of the timetable screen's week is drawn.
func (u *user) slot(day, start int) fyne.Position {
	u.t.Helper()
	return first(u, "the week", anyOne, func(grid *weekgrid.Grid) fyne.Position {
		return grid.PositionOf(weekgrid.Slot{Day: day, Start: start})
	})
}

// minute is slot for a week that is drawn to scale.
func (u *user) minute(day int, clock timetable.Clock) fyne.Position {
	u.t.Helper()
	return first(u, "the week", anyOne, func(grid *weekgrid.Grid) fyne.Position { return grid.PositionAt(day, clock) })
}

func (u *user) moveTo(at fyne.Position) {
	u.send("mousemove", fmt.Sprint(int(at.X)), fmt.Sprint(int(at.Y)))
}

func (u *user) clickAt(at fyne.Position) {
	u.moveTo(at)
	u.send("click", "1")
}

// click clicks where that very text is first drawn.
func (u *user) click(label string) {
	u.t.Helper()
	u.clickAt(first(u, fmt.Sprintf("%q", label), func(t *canvas.Text) bool { return t.Text == label }, uitest.MiddleOf))
}

// press clicks a button, once it is enabled.
func (u *user) press(label string) {
	u.t.Helper()
	u.clickAt(first(u, "the button "+label, func(b *ui.Button) bool { return b.Text == label && !b.Disabled() }, middle))
}

// choose picks an option from the drop-down list that offers it.
func (u *user) choose(option string) {
	u.t.Helper()
	u.clickAt(first(u, "a list with "+option, func(object fyne.CanvasObject) bool {
		list, ok := object.(*ui.Select)
		return ok && slices.Contains(list.Options, option)
	}, middle))
	u.until("the list to open", func() bool { return len(visible[*widget.PopUpMenu]()) > 0 })
	u.click(option)
	u.until("the list to close", func() bool { return len(visible[*widget.PopUpMenu]()) == 0 })
}

// answer gives the path to the file dialog, once that has opened with the title.
func (u *user) answer(title, path string) {
	u.t.Helper()
	u.see(title, "File name")
	u.write(path + "\n")
}

// dialogsClosed waits until nothing lies over the window.
func (u *user) dialogsClosed() {
	u.t.Helper()
	u.until("the dialogs to close", func() bool { return window.Canvas().Overlays().Top() == nil })
}

// pull presses at one point and moves to another, leaving the button down.
func (u *user) pull(from, to fyne.Position) {
	u.moveTo(from)
	u.send("mousedown", "1")
	for step := float32(1); step <= 4; step++ {
		u.moveTo(from.AddXY((to.X-from.X)*step/4, (to.Y-from.Y)*step/4))
	}
}

func (u *user) release() { u.send("mouseup", "1") }

func (u *user) keys(names ...string) { u.send(append([]string{"key"}, names...)...) }

// write types text, in which a tab and a new line are the keys Tab and Enter.
func (u *user) write(text string) {
	u.send("type", "--delay", "4", strings.ReplaceAll(text, "\n", "\r"))
}

func (u *user) closeProject() {
	u.t.Helper()
	u.dialogsClosed()
	u.keys("ctrl+w")
	u.see("Try the sample")
}

// saved waits until the project's file, read as another program would, meets a condition.
func (u *user) saved(path, what string, holds func(*timetable.Project) bool) (project *timetable.Project) {
	u.t.Helper()
	u.until(what, func() bool {
		// On the window's goroutine, so that no edit is being written meanwhile.
		session, err := workflow.OpenToRead(path)
		if err != nil {
			return false
		}
		defer session.Close()
		project = session.Project()
		return holds(project)
	})
	return project
}

// screenshot writes name.png into the folder that TERMWEAVE_SCREENSHOTS names, if it names one.
func (u *user) screenshot(name string) {
	if folder := os.Getenv("TERMWEAVE_SCREENSHOTS"); folder != "" {
		if err := exec.Command("import", "-window", "root", filepath.Join(folder, name+".png")).Run(); err != nil {
			u.t.Log("no screenshot:", err)
		}
	}
}
