package datechanges

import (
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// march is in a year long past, in which the first was a Monday.
func march(day int) timetable.Date { return timetable.Date{Year: 2021, Month: 3, Day: day} }

// college has ALG on Monday, which is a holiday in the second week, and BIO on Tuesday.
func college() (b testproject.Builder, alg, bio testproject.Section) {
	b = testproject.New()
	b.Semester = timetable.Semester{First: march(1), Last: march(26), Holidays: []timetable.Date{march(8)}}
	return b, b.Section("ALG", "2").Terms("Y1").Instructors("Ada").Place(1, 0, 0, "Hall"), b.Section("BIO", "1").Terms("Y1").Instructors("Ben").Place(1, 1, 1, "Lab")
}

func open(t *testing.T, p *timetable.Project) (*uitest.Window, *Screen) {
	t.Helper()
	w := uitest.New(t, p)
	s := New(w.Host)
	w.Show(s)
	return w, s
}

func TestAProjectWithoutDatesIsToldWhatItLacks(t *testing.T) {
	w, _ := open(t, timetable.New())
	w.Expect("first and last day", "Set the semester's dates")
}

func TestAddingEditingAndDeleting(t *testing.T) {
	b, _, _ := college()
	w, s := open(t, b.Project)
	w.Expect("No date changes yet")
	e := newEditor(w.Host, s.diary, dating.Draft{})
	e.show(nil)
	w.Click("Move or change")
	e.course.SetText("alg")
	e.date.SetText("2 Mar 2021")
	e.room.SetText("Cellar")
	w.Press("Save")
	w.Expect("There is no room called “Cellar”")
	e.room.SetText("")
	w.Press("Save")
	if w.Expect("has no effect"); len(w.Session.Project().DateChanges) > 0 {
		t.Fatal("a change of no class is saved")
	}
	e.date.SetText("2021-03-15")
	e.newDate.SetText("2021-03-16")
	e.people.SetText("Cem Yeni")
	w.Expect("Y1 has ALG (09:00–10:50) and BIO", "Free times")
	w.Screenshot("date-change")
	w.Press("Save")
	w.Expect("Changes (1)", "Moved · Substitute", "Clash", "Cem Yeni", "Y1 has ALG")
	w.Screenshot("date-changes")

	w.Press("Edit…")
	w.Click("Tue 16 Mar 11:00")
	w.Expect("clashes with nothing")
	w.Press("Save")
	if changes := w.Session.Project().DateChanges; len(changes) != 1 || changes[0].Start != 11*60 || len(w.Session.Project().Instructors) != 3 {
		t.Fatal(changes)
	}
	w.Press("Print a notice…")
	w.Settle()
	w.Expect("Notice of date changes", "Week 3")
	w.Press("Cancel")
	w.Press("Delete")
	w.Expect("No date changes yet")
}

func TestMakingUpAHoliday(t *testing.T) {
	b, _, _ := college()
	w, _ := open(t, b.Project)
	w.Click("Holidays (1)")
	w.Expect("Monday 8 March 2021 · cancels 1 class", "Make up ALG")
	w.Click("Tue 9 Mar 11:00")
	w.Screenshot("holidays")
	w.Click("Wed 10 Mar 09:00")
	if changes := w.Session.Project().DateChanges; len(changes) != 1 || changes[0].Date != march(8) || changes[0].NewDate != march(10) {
		t.Fatal(changes)
	}
	w.Press("No make-up")
	w.Expect("Changes (0)")
}

func TestAClassMenuLeavesTheDaysOtherClassAlone(t *testing.T) {
	b, _, _ := college()
	twice := b.Section("TWO", "1+1").Place(1, 2, 0, "Hall").Place(2, 2, 6, "Hall").Change(timetable.DateChange{Date: march(3), Kind: timetable.Moved, Room: b.Rooms[1].ID})
	w, s := open(t, b.Project)
	Menu(w.Host, s.diary, s.diary.On(march(3))[1]).ChildMenu.Items[0].Action()
	if left := s.diary.On(march(3)); len(left) != 1 || left[0].Meeting.ID != twice.Meeting(1) || left[0].Held.Rooms[0] != b.Rooms[1].ID {
		t.Fatal(left)
	}
	Menu(w.Host, s.diary, s.diary.On(march(3))[0]).ChildMenu.Items[3].Action()
	w.Type("Ben")
	w.Press("Save")
	if held := s.diary.On(march(3)); len(held) != 1 || held[0].SayChange().String() != "Other room · Substitute" || len(w.Session.Project().DateChanges) != 2 {
		t.Fatal(held)
	}
}

func TestTheScreenSaysNothingOutsideTheCatalogue(t *testing.T) {
	defer func(usual message.Reader) { ui.Reader = usual }(ui.Reader)
	ui.Reader = pseudo.Reader()
	b, alg, bio := college()
	alg.Change(timetable.DateChange{Date: march(8), Kind: timetable.Moved, NewDate: march(9)})
	bio.Change(timetable.DateChange{Date: march(3)})
	w, s := open(t, b.Project)
	for _, step := range []func(){
		func() { s.changes.table.Select(b.DateChanges[0].ID); s.changes.selected() }, s.changes.open,
		func() { w.Keys(fyne.KeyEscape); s.tabs.Choose(holidaysTab) },
	} {
		if step(); pseudo.Escapes(w.Text(), pseudo.Names(b.Project)...) != nil {
			t.Error(pseudo.Escapes(w.Text(), pseudo.Names(b.Project)...))
		}
	}
}
