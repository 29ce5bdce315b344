package explain

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

func TestAnImpossibleProjectGetsRemediesAndOneWarning(t *testing.T) {
	p := testproject.New()
	p.Section("A", "12").Terms("T")
	check, offered := NewCheck(t.Context(), timetable.NewIndex(p.Project), time.Minute), 0
	for _, remedies := range check.Remedies(t.Context()) {
		offered += len(remedies)
	}
	if check.Verdict != Impossible || offered == 0 || check.Tightest() != nil {
		t.Errorf("%d remedies for %+v", offered, check.Diagnosis)
	}
	causes := NewCauses(t.Context(), p.Project)
	for seconds, want := range []bool{false, true, false} {
		if _, warned := causes.Warning(workflow.Progress{Elapsed: time.Duration(seconds) * time.Second, Cost: timetable.Cost{Hard: 1}}); warned != want {
			t.Errorf("after %d s, warned is %t", seconds, warned)
		}
	}
}

func TestARepairIsOfferedAndThenShowsThatATimetableIsPossible(t *testing.T) {
	p := testproject.New()
	p.Section("A", "1").Terms("T").Instructors("Ada").Place(1, 0, 0)
	p.Section("B", "1").Terms("T").Instructors("Ada").Place(1, 0, 0)
	session, err := workflow.Create(filepath.Join(t.TempDir(), "a.termweave"), p.Project)
	if err != nil {
		t.Fatal(err)
	}
	defer session.Close()
	repair, err := NewRepair(t.Context(), session)
	if err != nil || !repair.Needed() || !repair.Helps() || Glance(session).Verdict != NothingFound {
		t.Fatalf("%+v: %v", repair, err)
	}
	x := session.Index()
	if wish := NewWish(x, nil, &Slot{Day: 1}, p.Instructor("Ada").Holder()); len(wish.Meetings) != 2 {
		t.Errorf("a slot is not offered to all of Ada's meetings: %v", wish.Meetings)
	}
	if instructors, terms, _ := Affected(x, describe.Moves(x, nil, repair.Run.Timetable)); fmt.Sprint(instructors, terms) != "[Ada] [T]" {
		t.Errorf("affected: %v, %v", instructors, terms)
	}
	if _, err := session.Keep("Fix", repair.Run); err != nil || Glance(session).Verdict != Possible {
		t.Errorf("not possible afterwards: %v", err)
	}
}
