package tradeoff

import (
	"maps"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// choose opens three trade-offs that have one meeting on Monday, Tuesday and Wednesday. The second is in use.
func choose(t *testing.T) (*uitest.Window, *chooser) {
	b := testproject.New()
	meeting := b.Section("CS101", "2").Terms("CS-1").Instructors("Ada").Place(1, 1, 0).Meeting(1)
	result := &solver.Result{Run: timetable.Run{Method: "gsnsga"}, Objectives: []string{"last-period", "long-run", "single-meeting"}}
	for day, costs := range [][]int{{0, 120, 9}, {14, 95, 9}, {14, 140, 2}} {
		result.TradeOffs = append(result.TradeOffs, solver.TradeOff{Costs: costs, Timetable: timetable.Timetable{meeting: {Day: day}}})
	}
	w := uitest.New(t, b.Project)
	return w, open(w.Host, result)
}

func click(c *chooser, option int) {
	test.TapAt(c.plot, c.plot.centre(c.plot.frame(), option).AddXY(3, -3))
}

func previewedDay(c *chooser) int { return c.preview.grid.Sheet().Grids[0].Blocks[0].Day }

func inUse(w *uitest.Window, c *chooser, option int) bool {
	return maps.EqualFunc(w.Session.Project().Timetable, c.result.TradeOffs[option].Timetable, timetable.Placement.Same)
}

func TestAClickPreviewsAndAnotherAdopts(t *testing.T) {
	w, c := choose(t)
	w.Expect("3 trade-offs", "Option 2:", "in use now")
	click(c, 2)
	w.Expect("Option 3: Last period free 14 · Long runs 140 · Days with one meeting 2", "1 meeting would move")
	w.Screenshot("trade-offs")
	if previewedDay(c) != 2 || !inUse(w, c, 1) {
		t.Fatal("the click did not just preview the third")
	}
	w.Press("Use this timetable")
	if runs := w.Session.Runs(); !inUse(w, c, 2) || len(runs) != 1 || runs[0].Method != "gsnsga" {
		t.Fatalf("the third was not adopted as a run: %v", runs)
	}
	if err := w.Session.Undo(); err != nil || !inUse(w, c, 1) {
		t.Errorf("undo did not bring the second back: %v", err)
	}
}

func TestTheKeysChooseToo(t *testing.T) {
	w, c := choose(t)
	if w.Keys(fyne.KeyUp, fyne.KeyReturn); !inUse(w, c, 0) {
		t.Error("Up and Enter did not adopt the first")
	}
}

func TestTheAxesDifferAndHiddenPointsCanBeReached(t *testing.T) {
	w, c := choose(t)
	up := uitest.All[*ui.Select](w)
	for _, choice := range up {
		if choice.Selected == c.names[1] {
			choice.SetSelectedIndex(0)
			break
		}
	}
	if c.plot.up != 0 || c.plot.across != 1 {
		t.Fatalf("the axes are %d and %d, want them exchanged", c.plot.up, c.plot.across)
	}
	// The first two now lie on each other.
	c.plot.up, c.plot.across = 2, 2
	for _, want := range []int{0, 1, 0} {
		if click(c, 0); previewedDay(c) != want {
			t.Fatalf("the click previews option %d, want %d", previewedDay(c)+1, want+1)
		}
	}
}

func TestAllCanBeKeptOnce(t *testing.T) {
	w, c := choose(t)
	w.Press("Keep all in Runs")
	click(c, 0)
	w.Press("Use this timetable")
	if len(w.Session.Runs()) != 3 || !inUse(w, c, 0) {
		t.Errorf("runs %v", w.Session.Runs())
	}
}
