package explaining

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// displaced is a small timetable whose instructor Ada has just lost Monday.
func displaced() (testproject.Builder, timetable.MeetingID) {
	b := testproject.New()
	id := b.Section("CS101", "2").Terms("CS-1").Instructors("Ada").Students("1", "2").Place(1, 0, 0).Meeting(1)
	b.Section("CS102", "2").Terms("CS-1").Instructors("Bo").Place(1, 1, 0)
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, 0, 0, 8)
	return b, id
}

func overloaded() testproject.Builder {
	b := testproject.New()
	b.Section("CS101", "2").Instructors("Ada")
	b.Section("CS102", "2").Instructors("Ada")
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, 0, 3, 8)
	for day := 1; day < 5; day++ {
		b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, day, 0, 8)
	}
	return b
}

func TestACauseIsMendedWithOneClickAndUndone(t *testing.T) {
	b := overloaded()
	w := uitest.New(t, b.Project)
	w.Show(NewCheckPanel(w.Host))
	w.Settle()
	w.Expect("No timetable is possible", "Ada teaches 4 periods but is free for 3.", "TIGHTEST INSTRUCTORS", "133%")

	w.Click("Ada teaches")
	w.Press("Open Exclusions")
	if want := b.Instructor("Ada").Holder(); len(w.Visited) != 1 || w.Visited[0].Screen != ui.ExclusionsScreen || w.Visited[0].Holder != want {
		t.Errorf("went to %+v", w.Visited)
	}
	Investigate(w.Host)
	w.Settle()
	w.Expect("Make Ada free Mon 12:00–12:50", "A whole timetable was then found")
	w.Press("Apply")
	w.Settle()
	w.Expect("Nothing impossible was found")
	w.Press("Search deeper")
	w.Settle()
	w.Expect("A timetable is possible")
	w.Press("OK")

	if err := w.Session.Undo(); err != nil {
		t.Fatal(err)
	}
	w.Changed()
	w.Settle()
	w.Expect("is free for 3")
}

func TestTheIndicatorFollowsTheNewestEdit(t *testing.T) {
	w := uitest.New(t, overloaded().Project)
	indicator := NewIndicator(w.Host)
	w.Changed = indicator.Update
	indicator.Update()
	if w.Settle(); !indicator.Visible() || indicator.Text != "Impossible: 1 cause" {
		t.Errorf("it says %q", indicator.Text)
	}
	w.Edit("Lengthen", func(p *timetable.Project) error { p.Sections[0].Meetings[0].Length = 3; return nil })
	w.Edit("Free", func(p *timetable.Project) error { p.Exclusions = nil; return nil })
	if w.Settle(); indicator.Visible() {
		t.Errorf("it still says %q", indicator.Text)
	}
}

func TestTheSolveDialogIsAdvised(t *testing.T) {
	b, _ := displaced()
	for project, want := range map[*timetable.Project][]string{
		b.Project:            {"Tightest term: CS-1, 4 of 40 periods", "Tightest instructor: Ada, 2 of 32 periods", string(RepairLabel)},
		overloaded().Project: {"No timetable is possible: 1 cause", "Mend it…"},
	} {
		w := uitest.New(t, project)
		Advise(w.Host, nil, func(advice fyne.CanvasObject) { w.NewDialog("Solve", advice).Show(dialogWidth, 0) })
		w.Settle()
		w.Expect(want...)
	}
}

func TestARepairChangesNothingUntilAccepted(t *testing.T) {
	b, id := displaced()
	w := uitest.New(t, b.Project)
	Repair(w.Host)
	w.Settle()
	w.Expect("Changing 1 meeting restores every hard rule", "1 instructor: Ada", "1 term: CS-1", "2 students", "Mon 09:00–10:50 →")
	w.Press("Export the list…")
	w.Settle()
	w.Expect("Export the changes")
	ui.Escape(w.Window.Canvas())
	w.Press("Show in the week")
	if w.Session.UndoLabel() != "" || w.Previewed.Timetable[id].Day == 0 {
		t.Fatalf("before accepting: step %q, preview %v", w.Session.UndoLabel(), w.Previewed.Timetable)
	}
	w.Previewed.OnAccept()
	if w.Session.UndoLabel() != string(RepairLabel) || w.Session.Report().Cost.Hard > 0 || len(w.Session.Runs()) != 1 {
		t.Errorf("after accepting: step %q, cost %v", w.Session.UndoLabel(), w.Session.Report().Cost)
	}
	Repair(w.Host)
	w.Settle()
	w.Expect("There is nothing to fix")
}

func TestASuggestionIsPreviewedAndApplied(t *testing.T) {
	b, id := displaced()
	w := uitest.New(t, b.Project)
	panel := NewSuggestPanel(w.Host).(*suggestPanel)
	w.Show(panel)
	w.Expect("No meeting is selected")
	panel.Select([]timetable.MeetingID{id})
	panel.wanted.day.SetSelected("Tue")
	w.Settle()
	w.Expect("−1 conflict", "CS102", "Mends: CS101 on Mon 09:00–10:50 is at a time forbidden to Ada.")
	w.Click("Mends:")
	w.Previewed.OnAccept()
	if at := w.Session.Project().Timetable[id]; at.Day != 1 || at.Start != 0 || w.Session.Report().Cost.Hard > 0 {
		t.Errorf("it is at %+v, for %v", at, w.Session.Report().Cost)
	}
	w.Settle()

	w.Viewed = b.Instructor("Bo").Holder
	panel.Select(nil)
	panel.wanted.day.SetSelected("Fri")
	w.Settle()
	w.Expect("Any meeting of Bo", "MOVE", "CS102", "Fri 09:00–10:50")
}

func TestOneDepartmentIsSolved(t *testing.T) {
	b, id := displaced()
	b.Courses[0].Department = b.Department("Computing")
	w := uitest.New(t, b.Project)
	var only []timetable.MeetingID
	w.Solve = func(meetings []timetable.MeetingID) { only = meetings }
	SolveDepartment(w.Host)
	if w.Click("Computing"); !slices.Equal(only, []timetable.MeetingID{id}) {
		t.Errorf("solving %v", only)
	}
}

// displacedSection can keep its hour only on fewer days, since Ada has just lost a minute of Friday.
func displacedSection() (testproject.Builder, timetable.MeetingID) {
	b := testproject.New()
	b.Standard("3 hours", "Mon/Wed/Fri 09:00-09:50", "Mon/Wed 09:00-10:15")
	id := b.Section("BIO", "1").Instructors("Ada").Standard("3 hours").PlaceAt(1, "Mon/Wed/Fri 09:00-09:50").Meeting(1)
	b.ExcludeExactly(b.Instructor("Ada").Holder(), timetable.Forbidden, "Fri 09:49-09:50")
	return b, id
}

func TestRepairListsAChangeOfDaysAsANewTime(t *testing.T) {
	b, _ := displacedSection()
	w := uitest.New(t, b.Project)
	Repair(w.Host)
	w.Settle()
	w.Expect("Mon/Wed/Fri 09:00–09:50 → Mon/Wed 09:00–10:15", "new time")
}

func TestASectionIsAskedForOneOfItsOwnTimes(t *testing.T) {
	b, id := displacedSection()
	b.Standard("3 hours", "Tue/Thu 09:30-10:45", "Tue/Thu 18:30-19:45")
	w := uitest.New(t, b.Project)
	panel := NewSuggestPanel(w.Host).(*suggestPanel)
	w.Show(panel)
	panel.Select([]timetable.MeetingID{id})
	panel.wanted.day.SetSelected("Tue/Thu")
	panel.wanted.start.SetSelected("18:30")
	w.Settle()
	w.Click("Tue/Thu 18:30–19:45")
	w.Previewed.OnAccept()
	if at := w.Session.Project().Timetable[id]; at.Exact != b.Time("Tue/Thu 18:30-19:45") {
		t.Errorf("it is at %+v", at)
	}
}
