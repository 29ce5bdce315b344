package solving

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
)

func open(t *testing.T, p *timetable.Project) (*uitest.Window, *Dialog) {
	t.Helper()
	w := uitest.New(t, p)
	d := New(w.Host)
	d.Show(nil)
	w.Settle()
	return w, d
}

// neverPerfect has a cost that no solve can remove, so that one lasts until it is stopped.
func neverPerfect() *timetable.Project {
	b := testproject.New()
	b.Section("A", "1+1").Instructors("Ada")
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Undesirable, timetable.EveryDay, 0, 8)
	return b.Project
}

func TestAnEmptyProjectIsNotSolved(t *testing.T) {
	w, _ := open(t, timetable.New())
	w.Expect("Nothing to solve yet")
}

func TestSolveKeepsARunWithItsSettings(t *testing.T) {
	w, d := open(t, assets.Sample())
	w.Expect("91 meetings")
	w.Press("Advanced")
	d.settings.seed.set("7")
	d.settings.threads.set("1")
	d.settings.iterations.set("300")
	climber := slices.IndexFunc(d.settings.parameters, func(f *field) bool { return f.Key == "climber" })
	d.settings.parameters[climber].set("off")
	w.Press("Solve")
	w.Settle()
	w.Expect("The timetable is ready", "91 meetings placed")
	run := w.Session.Runs()[0]
	if run.Seed != 7 || run.Threads != 1 || !slices.Contains(run.Settings, timetable.Setting{Key: "climber", Value: "off"}) {
		t.Errorf("the run is %+v", run)
	}
	if len(w.Visited) != 1 || w.Visited[0].Screen != ui.TimetableScreen {
		t.Errorf("went to %v", w.Visited)
	}
	w.Press("Solve again…")
	if options, err := d.settings.Options(); err != nil || options.Seed != 7 {
		t.Errorf("the settings became %+v, %v", options, err)
	}
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	w, d := open(t, neverPerfect())
	d.settings.time.SetSelectedIndex(len(timeLimits) - 1)
	w.Keys(fyne.KeyReturn)
	w.Until(func() bool { return strings.Contains(w.Text(), "Best so far: no conflicts · cost 2") })
	w.Press("Stop and keep the best")
	w.Settle()
	if got := w.Session.Report(); got.Placed != 2 || len(w.Session.Runs()) != 1 {
		t.Fatalf("kept %+v", got)
	}
}

func TestOnlyTheChosenMeetingsMove(t *testing.T) {
	b := testproject.New()
	// Both lie over lunch.
	stays, moves := b.Section("A", "1").Place(1, 0, 4).Meeting(1), b.Section("B", "1").Place(1, 0, 4).Meeting(1)
	w := uitest.New(t, b.Project)
	d := New(w.Host)
	d.settings.iterations.set("20")
	d.Show([]timetable.MeetingID{moves})
	w.Expect("1 meeting. The others stay")
	w.Press("Solve")
	w.Settle()
	w.Expect("The timetable is not complete")
	if got := w.Session.Project().Timetable; got[stays].Start != 4 || got[moves].Start == 4 {
		t.Fatalf("the timetable is %v", got)
	}
}

func TestEveryMethodHasAFormThatChecksItsRanges(t *testing.T) {
	w, d := open(t, neverPerfect())
	for i, method := range tuning.Methods() {
		d.settings.method.SetSelectedIndex(i)
		if options, err := d.settings.Options(); err != nil || options.Method != method.Name || options.Settings != nil {
			t.Fatalf("%s: the defaults give %+v, %v", method.Name, options, err)
		}
		if len(d.settings.parameters) != len(method.Parameters) {
			t.Fatalf("%s has %d fields", method.Name, len(d.settings.parameters))
		}
		for _, f := range d.settings.parameters {
			if len(f.Choices) > 0 || f.Max <= f.Min {
				continue
			}
			plain := func(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }
			for text, valid := range map[string]bool{plain(f.Min): true, plain(f.Min - 1): false, "many": false, "NaN": false} {
				if f.set(text); f.check() != valid {
					t.Errorf("%s %s = %s: %v", method.Name, f.Key, text, f.check())
				}
			}
		}
	}
	d.settings.method.SetSelectedIndex(0)
	d.settings.threads.set("1.5")
	w.Press("Solve")
	w.Expect("Threads must be a whole number from 1 to 256.", "1.5")
	if w.Working() {
		t.Error("it solved all the same")
	}
}

func TestAMethodThatCannotSolveTheProjectSaysSoAtOnce(t *testing.T) {
	b := testproject.New()
	b.Section("BIO", "1").Standard("3 hours", "Tue/Thu 09:30-10:45")
	w, d := open(t, b.Project)
	w.Press("Advanced")
	d.settings.method.SetSelectedIndex(slices.IndexFunc(d.settings.methods, func(m tuning.Method) bool {
		return tuning.Options{Method: m.Name}.CheckFor(w.Session.Index()) != nil
	}))
	w.Expect("BIO meets at standard times", "“"+d.settings.chosen().Title+"”")
	w.Screenshot("solving-refusal")
	if d.settings.OnSubmitted(); !w.Button("Solve").Disabled() || w.Working() {
		t.Fatal("it can be started")
	}
	w.Press("Use the recommended method")
	if w.Button("Solve").Disabled() || strings.Contains(w.Text(), "whole periods") {
		t.Fatalf("it is still refused: %s", w.Text())
	}
}
