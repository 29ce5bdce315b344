package solver_test

import (
	"slices"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestDiagnosisNamesWhatNoChoiceOfSectionsMends(t *testing.T) {
	b := testproject.SmallCollege()
	b.Ask("NEW900", "Hal")
	for id, at := range b.Timetable {
		at.Locked = true
		b.Timetable[id] = at
	}
	x := timetable.NewIndex(b.Project)
	findings := solver.Diagnose(x).Findings
	var causes []string
	for _, finding := range findings {
		causes = append(causes, finding.Message)
	}
	want := []string{
		"1 student needs both GEO200 and HIS300, which have no other section and overlap because of 2 locks.",
		"3 students ask for ART100, but its limits leave 2 seats.",
		"1 student of no term asks for LAT400, but the sections that are not kept for a term have no seat.",
		"1 student asks for NEW900, which has no section.",
	}
	if !slices.Equal(causes, want) {
		t.Fatalf("the causes are %q", causes)
	}
	for i, wanted := range []string{"Unlock GEO200", "Raise the limit of ART100 to 3", "Open LAT400 to all terms"} {
		var labels []string
		for _, remedy := range solver.Relax(t.Context(), x, findings[i]) {
			labels = append(labels, remedy.Label)
		}
		if !slices.Contains(labels, wanted) {
			t.Errorf("%q is not among %q", wanted, labels)
		}
	}
}

func TestDiagnosisDoesNotTakeChosenSectionsForFixed(t *testing.T) {
	for _, pinned := range []bool{false, true} {
		b := testproject.Bare(1, 2)
		b.Section("ONE-1", "1").Preset(1, 0, 0, "").Chosen("Ann")
		b.Section("TWO-1", "1").Preset(1, 0, 0, "").Chosen("Ann")
		b.Section("TWO-2", "1").Preset(1, 0, 1, "")
		b.Ask("ONE", "Ann")
		b.Ask("TWO", "Ann")
		b.AddRule(timetable.StudentClash, timetable.Hard)
		b.AddRule(timetable.KeepPreset, timetable.Hard)
		b.UseChoiceRules(nil)
		b.Students[0].Pinned = pinned
		want := map[bool]solver.Verdict{false: solver.Possible, true: solver.Impossible}[pinned]
		if d := solver.Investigate(t.Context(), timetable.NewIndex(b.Project), time.Minute); d.Verdict != want {
			t.Errorf("pinned %v: the verdict is %d, for %v", pinned, d.Verdict, d.Findings)
		}
	}
}

func TestSoundTimesAloneDoNotShowThatRequestsCanBeMet(t *testing.T) {
	b := testproject.Bare(1, 1)
	for _, name := range []string{"ONE-1", "ONE-2", "TWO-1", "TWO-2"} {
		b.Section(name, "1")
	}
	b.Ask("ONE", "Ann")
	b.Ask("TWO", "Ann")
	b.AddRule(timetable.StudentClash, timetable.Hard)
	b.UseChoiceRules(nil)
	if d := solver.Investigate(t.Context(), timetable.NewIndex(b.Project), 200*time.Millisecond); d.Verdict != solver.NoTimetableFound {
		t.Errorf("the verdict is %d, for %v", d.Verdict, d.Findings)
	}
}
