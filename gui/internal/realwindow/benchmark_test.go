package realwindow

import (
	"context"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// BenchmarkFaculty works on a solved faculty in the real window. Each step reports
// answer-ms, until the window has worked out what to show, and drawn-ms, until the
// frame is on the display. Xvfb draws without a graphics card, which slows the second.
// peak-MB is the most memory that the process has held, the import and the solve included.
func BenchmarkFaculty(b *testing.B) {
	book := testproject.Shared(b, "data", "workbooks", "faculty.xlsx")
	u := newUser(b)
	file := u.path("faculty.termweave")
	solveInto(b, file, book)
	u.keys("ctrl+o")
	u.answer("Open a project", file)
	u.see("meetings placed")

	step := func(name string, measure func(u *user, watch *stopwatch)) {
		b.Run(name, func(b *testing.B) {
			var watch stopwatch
			for b.Loop() {
				measure(&user{t: b}, &watch)
			}
			watch.report(b)
		})
	}
	step("open", func(u *user, watch *stopwatch) {
		u.closeProject()
		watch.time(func() { visible[*ui.List]()[0].OnActivated(0) }, func() { u.see("meetings placed") })
	})
	var week *weekgrid.Grid
	fyne.DoAndWait(func() { week = visible[*weekgrid.Grid]()[0] })
	strike := func(keys ...fyne.KeyName) func() {
		return func() {
			for _, key := range keys {
				window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
			}
		}
	}
	fyne.DoAndWait(func() { ui.Focus(week) })
	step("change-view", func(_ *user, watch *stopwatch) { watch.time(strike(fyne.KeyPageDown), nil) })

	pickUp := func() {
		blocks := week.Sheet().Grids[0].Blocks
		week.PickUp(blocks[slices.IndexFunc(blocks, func(b timetable.Block) bool { return b.Start+b.Length < len(week.Sheet().Week.Periods) })].Meeting)
	}
	undo := func(u *user) { u.keys("ctrl+z") }
	// Each is the first after a change, when nothing worked out for the one before still holds.
	step("colour-drag-targets", func(u *user, watch *stopwatch) {
		watch.time(pickUp, nil)
		u.see("Here now")
		fyne.DoAndWait(strike(fyne.KeyDown, fyne.KeyReturn))
		undo(u)
	})
	step("drop", func(u *user, watch *stopwatch) {
		fyne.DoAndWait(pickUp)
		fyne.DoAndWait(strike(fyne.KeyDown))
		watch.time(strike(fyne.KeyReturn), nil)
		undo(u)
	})

	u.click("Courses")
	u.keys("ctrl+f", "Down")
	step("edit-row", func(u *user, watch *stopwatch) {
		u.keys("Down", "Return", "End")
		u.write("x")
		watch.time(strike(fyne.KeyReturn), nil)
		u.see("Saved section")
	})
}

func solveInto(b *testing.B, file, book string) {
	session, _, err := workflow.Import(file, []string{book}, importers.Options{})
	if err != nil {
		b.Fatal(err)
	}
	defer session.Close()
	if _, err := session.Solve(context.Background(), solver.Options{Time: 2 * time.Second, Seed: 1}); err != nil {
		b.Fatal(err)
	}
}

type stopwatch struct{ answered, drawn, slowest time.Duration }

// time acts on the window's goroutine, and then waits, if the answer comes from the background.
func (s *stopwatch) time(act, wait func()) {
	nextFrame()
	var start time.Time
	var took time.Duration
	fyne.DoAndWait(func() {
		start = time.Now()
		act()
		took = time.Since(start)
	})
	if wait != nil {
		wait()
		took = time.Since(start)
	}
	nextFrame()
	s.answered, s.drawn, s.slowest = s.answered+took, s.drawn+time.Since(start), max(s.slowest, took)
}

func (s *stopwatch) report(b *testing.B) {
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(s.answered.Seconds()*1000/float64(b.N), "answer-ms")
	b.ReportMetric(s.slowest.Seconds()*1000, "slowest-answer-ms")
	b.ReportMetric(s.drawn.Seconds()*1000/float64(b.N), "drawn-ms")
	status, err := os.ReadFile("/proc/self/status")
	if err != nil {
		b.Fatal(err)
	}
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	peak, _, _ = strings.Cut(peak, "kB")
	kilobytes, err := strconv.ParseFloat(strings.TrimSpace(peak), 64)
	if err != nil {
		b.Fatal(err)
	}
	b.ReportMetric(kilobytes/1024, "peak-MB")
}
