package batch

import (
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow/compare"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func small() testproject.Builder {
	b := testproject.New()
	b.Section("A", "2+1").Terms("T").Instructors("Ada")
	b.Section("B", "2").Terms("T")
	return b
}

func TestFiguresAreOfTheRunsWithoutConflicts(t *testing.T) {
	for want, costs := range map[[7]string][]timetable.Cost{
		{"M", "3 of 4", "1,000", "1,003.3", "3.1", "1,006", "2 s"}: {{Soft: 1004}, {Hard: 1}, {Soft: 1000}, {Soft: 1006}},
		{"M", "1 of 1", "7", "7.0", "–", "7", "2 s"}:               {{Soft: 7}},
		{"M", "0 of 2", "2 conflicts", "–", "–", "–", "2 s"}:       {{Hard: 3}, {Hard: 2}},
	} {
		e := &compare.Entrant{Title: message.Verbatim("M")}
		for _, cost := range costs {
			e.Runs = append(e.Runs, timetable.Run{Cost: cost, Duration: 2 * time.Second})
		}
		if got := cells(e, grouped); !slices.Equal(got, want[:]) {
			t.Errorf("cells %q, want %q", got, want)
		}
	}
}

func TestABatchKeepsEveryRunAndLeavesTheTimetable(t *testing.T) {
	w := uitest.New(t, small().Project)
	f := open(w.Host)
	f.seeds.SetText("3")
	f.rows[1].settings.SetText("population=4")
	w.Expect("6 runs, taking at most 30 s")
	w.Screenshot("batch-form")
	w.Press("Run the batch")
	w.Settle()
	w.Expect("Added 6 runs", "TEDI population=4", "3 of 3")
	runs := w.Session.Runs()
	if last := runs[len(runs)-1]; len(runs) != 6 || last.Name != "tedi, seed 3" || !slices.Contains(last.Settings, timetable.Setting{Key: "population", Value: "4"}) || len(w.Session.Project().Timetable) > 0 {
		t.Fatalf("runs %+v", runs)
	}
	w.Press("Copy the table")
	if copied := fyne.CurrentApp().Clipboard().Content(); copied[:20] != "Method\tNo conflicts\t" {
		t.Errorf("copied %q", copied)
	}
	w.Press("Use the best timetable")
	if len(w.Session.Project().Timetable) != 3 {
		t.Error("the best timetable was not adopted")
	}
}

func TestWhatIsWrongIsSaidBeforeAnythingRuns(t *testing.T) {
	w := uitest.New(t, small().Project)
	f := open(w.Host)
	for text, complaint := range map[string]string{"population=1": "from 2 to 1000", "size=4": `no parameter "size"`, "fast": "KEY=VALUE"} {
		f.rows[1].settings.SetText(text)
		w.Press("Run the batch")
		w.Expect("TEDI:", complaint)
	}
	f.seeds.SetText("0")
	w.Expect("Seeds must be")
	f.rows[0].chosen.SetChecked(false)
	f.rows[1].chosen.SetChecked(false)
	w.Expect("Tick at least one method")
}

func TestStoppingDropsTheRunThatWasCutShort(t *testing.T) {
	b := small()
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Undesirable, timetable.EveryDay, 0, 8)
	w := uitest.New(t, b.Project)
	f := open(w.Host)
	f.limit.SetSelectedIndex(len(timeLimits) - 1)
	f.rows[0].chosen.SetChecked(false)
	f.rows[1].settings.SetText("generations=1")
	f.rows[2].chosen.SetChecked(true)
	w.Press("Run the batch")
	w.Until(func() bool {
		return slices.ContainsFunc(uitest.All[*table](w), func(t *table) bool { return len(t.entrants[0].Runs) == 1 })
	})
	w.Press("Stop")
	w.Settle()
	w.Expect("Added 1 of the 10 runs")
	if len(w.Session.Runs()) != 1 {
		t.Errorf("runs %v", w.Session.Runs())
	}
}
