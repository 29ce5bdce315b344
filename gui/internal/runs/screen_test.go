package runs

import (
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// twoRuns shows Run 1, which leaves a gap, and Run 2, which closes it and is in use.
func twoRuns(t *testing.T) (*uitest.Window, *Screen, timetable.MeetingID) {
	t.Helper()
	b := testproject.New()
	first, second := b.Section("ALG", "1").Terms("CS-1").Meeting(1), b.Section("COD", "1").Terms("CS-1").Meeting(1)
	w := uitest.New(t, b.Project)
	s := New(w.Host)
	w.Show(s)
	w.Expect("No runs yet")
	for i, start := range []int{3, 1} {
		cost := timetable.Cost{Soft: 1 - i}
		_, err := w.Session.Keep("Solve", timetable.Run{
			Method: "memetic", Seed: uint64(41 + i), Threads: 2, Started: time.Now(), Duration: time.Second, Cost: cost,
			Settings:  []timetable.Setting{{Key: "population", Value: []string{"17", "23"}[i]}},
			Curve:     []timetable.CurvePoint{{Cost: timetable.Cost{Soft: 9}}, {Elapsed: time.Second / 2, Cost: cost}},
			Timetable: timetable.Timetable{first: {}, second: {Start: start}},
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	w.Changed()
	return w, s, second
}

func names(w *uitest.Window) (all []string) {
	for _, run := range w.Session.Runs() {
		all = append(all, run.Name)
	}
	return all
}

func TestComparingTwoRuns(t *testing.T) {
	w, s, _ := twoRuns(t)
	w.Expect("in use", "What moved (0)")
	s.comparison.with.SetSelected("Run 1")
	w.Expect("Run 2 Run 1 Difference", "0 1 −1 Cost", "1 Run 2 2 Run 1")
	w.Click("What moved (1)")
	w.Expect("COD: Mon 10:00–10:50", "Run 1: Mon 12:00–12:50")
	w.Click("Parameters")
	w.Expect("42 41 Seed", "23 17 Population")
}

func TestPreviewAndRestore(t *testing.T) {
	w, _, moved := twoRuns(t)
	if !w.Button("Restore").Disabled() {
		t.Error("the run in use can be restored")
	}
	w.Click("Run 1")
	w.Press("Preview")
	if w.Previewed.Timetable[moved].Start != 3 || w.Session.Project().Timetable[moved].Start != 1 {
		t.Fatalf("previewed %v", w.Previewed)
	}
	w.Press("Restore")
	if got := w.Session.Project().Timetable[moved].Start; got != 3 {
		t.Fatalf("the meeting starts at %d", got)
	}
}

func TestClearingSparesKeptRuns(t *testing.T) {
	w, _, _ := twoRuns(t)
	w.Click("Run 1")
	w.Press("Rename")
	w.Type("For the dean")
	w.Keys(fyne.KeyReturn)
	w.Press("Keep")
	w.Press("Clear…")
	w.Press("Delete 1 run")
	if got := names(w); !slices.Equal(got, []string{"For the dean"}) {
		t.Fatalf("the runs are %q", got)
	}
	w.Press("Delete")
	w.Expect("Delete a kept run?")
	w.Press("Delete")
	w.Expect("No runs yet")
	if len(w.Session.Project().Timetable) != 2 {
		t.Error("the timetable went with its run")
	}
}

func TestRunsThatDifferOnlyInTheirDaysAreToldApart(t *testing.T) {
	b := testproject.New()
	times := []string{"Mon/Wed/Fri 09:00-09:50", "Mon/Wed 09:00-10:15"}
	id := b.Section("BIO", "1").Standard("3 hours", times...).Meeting(1)
	b.StandardTimes[0].Choices[0].Cost = 6
	w := uitest.New(t, b.Project)
	for _, text := range times {
		run := timetable.Run{Method: "memetic", Started: time.Now(), Timetable: timetable.Timetable{id: b.Week.Place(b.Time(text))}}
		if _, err := w.Session.Keep("Solve", run); err != nil {
			t.Fatal(err)
		}
	}
	s := New(w.Host)
	w.Show(s)
	s.comparison.with.SetSelected("Run 1")
	w.Expect("0 6 −6 Costs of standard times")
	w.Click("What moved (1)")
	w.Expect("BIO: Mon/Wed 09:00–10:15", "Run 1: Mon/Wed/Fri 09:00–09:50")
}
