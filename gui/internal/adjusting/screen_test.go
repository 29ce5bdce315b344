package adjusting

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
)

const mon, tue, wed, thu, fri = 0, 1, 2, 3, 4

// fixture is a small department on the screen, in the view of CS-1.
type fixture struct {
	*uitest.Window
	t                               *testing.T
	screen                          *Screen
	builder                         testproject.Builder
	algebra, coding, drawing, essay timetable.MeetingID
}

func newFixture(t *testing.T, change ...func(testproject.Builder)) *fixture {
	t.Helper()
	b := testproject.New()
	b.Room("Hall", 100)
	b.Room("Small", 30)
	b.Room("Closet", 5)
	f := &fixture{t: t, builder: b}
	f.algebra = b.Section("ALG", "2").Terms("CS-1").Instructors("Ada").Size(25).Place(1, mon, 0, "Small").Meeting(1)
	f.coding = b.Section("COD", "1").Terms("CS-1").Instructors("Bob").Size(25).Students("s1").Place(1, tue, 0, "Small").Meeting(1)
	f.drawing = b.Section("DRW", "1").Terms("CS-2").Instructors("Bob").Size(20).Place(1, wed, 2, "Small").Meeting(1)
	f.essay = b.Section("ESS", "1").Terms("CS-2").Instructors("Cyd").Size(20).Meeting(1)
	b.Exclude(b.Instructor("Bob").Holder(), timetable.Forbidden, fri, 0, 8)
	for _, apply := range change {
		apply(b)
	}
	f.Window = uitest.New(t, b.Project)
	f.screen = New(f.Host)
	f.Show(f.screen)
	return f
}

func (f *fixture) slot(day, start int) fyne.Position {
	return f.screen.grid.PositionOf(weekgrid.Slot{Day: day, Start: start})
}

func (f *fixture) where(id timetable.MeetingID) string {
	at, placed := f.Session.Project().Timetable[id]
	if !placed {
		return "unplaced"
	}
	return f.Session.Index().Where(id, at)
}

func (f *fixture) expectAt(id timetable.MeetingID, want string) {
	f.t.Helper()
	if got := f.where(id); got != want {
		f.t.Fatalf("%s is %s, want %s", f.Session.Index().MeetingName(id), got, want)
	}
}

func (f *fixture) expectView(name string) {
	f.t.Helper()
	if got := f.Session.Index().Name(f.screen.Viewed()); got != name {
		f.t.Fatalf("the view is of %q, want %q", got, name)
	}
}

func (f *fixture) search(text string) {
	f.screen.Find()
	f.screen.picker.search.SetText("")
	f.Type(text)
}

func TestEmptyProjectSaysWhatToDo(t *testing.T) {
	w := uitest.New(t, timetable.New())
	w.Show(New(w.Host))
	w.Expect("Nothing to schedule yet")
	w.Press("Enter courses")
	if len(w.Visited) != 1 || w.Visited[0].Screen != ui.CoursesScreen {
		t.Fatalf("went to %v", w.Visited)
	}
}

func TestSearchFindsEveryKindOfView(t *testing.T) {
	f := newFixture(t)
	f.expectView("CS-1")
	for search, want := range map[string][]timetable.MeetingID{
		"BOB": {f.coding, f.drawing}, "small": {f.algebra, f.coding, f.drawing}, "s1": {f.coding}, "cs-2": {f.drawing},
	} {
		f.search(search)
		var got []timetable.MeetingID
		for _, block := range f.screen.grid.Sheet().Grids[0].Blocks {
			got = append(got, block.Meeting)
		}
		if !slices.Equal(got, want) {
			t.Errorf("the view found by %q shows %v, want %v", search, got, want)
		}
	}
	f.search("zzz")
	f.Expect("Nothing has that name.")
}

func TestOverviewHasARowForEachTermAndOneForTheRest(t *testing.T) {
	f := newFixture(t, func(b testproject.Builder) { b.Section("SEM", "1").Instructors("Ada").Place(1, mon, 3, "Hall") })
	f.search("everyone")
	var titles []string
	for _, grid := range f.screen.grid.Sheet().Grids {
		titles = append(titles, grid.Title+": "+grid.Blocks[0].Code)
	}
	if want := []string{"CS-1: ALG", "CS-2: DRW", "Other meetings: SEM"}; !slices.Equal(titles, want) {
		t.Fatalf("the rows are %q, want %q", titles, want)
	}
}

func TestEverySlotSaysWhatAMoveWouldDo(t *testing.T) {
	f := newFixture(t)
	release := f.Drag(f.slot(tue, 0), f.slot(wed, 2))
	f.Expect("Clash", "Free", "Costs +")
	f.Settle()
	f.Expect("Bob is busy", "Bob is unavailable", "Gap for CS-1", "Over lunch", "COD to Wed 11:00–11:50 · Clash")
	f.Screenshot("adjusting-drag")
	if shown := f.Text(); !strings.Contains(shown[strings.Index(shown, "COD to Wed"):], "DRW") {
		t.Errorf("the reason does not name the other meeting: %s", shown)
	}
	f.Keys(fyne.KeyEscape)
	release()
	f.expectAt(f.coding, "Tue 09:00–09:50 in Small")
}

func TestAClashElsewhereIsNoFreeSlot(t *testing.T) {
	f := newFixture(t, func(b testproject.Builder) { b.Section("FIN", "1").Terms("CS-1").Place(1, tue, 0, "Hall") })
	plan := newGuide(f.screen, f.coding, f.screen.viewed)
	if got := plan.estimate(adjust.Slot{Day: wed, Start: 2}); got.Verdict != weekgrid.Clashing {
		t.Errorf("trading one clash for another is %+v", got)
	}
	if got := plan.estimate(adjust.Slot{Day: thu, Start: 0}); got.Verdict != weekgrid.Free {
		t.Errorf("a free slot is %+v", got)
	}
}

func TestDragMovesAndCanBeUndone(t *testing.T) {
	f := newFixture(t)
	// Held by its second period.
	f.Drag(f.slot(mon, 1), f.slot(thu, 3))()
	f.expectAt(f.algebra, "Thu 11:00–12:50 in Small")
	if label := f.Session.UndoLabel(); label != "Move ALG" {
		t.Errorf("the step is %q", label)
	}
	if err := f.Session.Undo(); err != nil {
		t.Fatal(err)
	}
	f.expectAt(f.algebra, "Mon 09:00–10:50 in Small")
}

func TestAMoveFindsAnotherRoomExceptInARoomsView(t *testing.T) {
	f := newFixture(t)
	f.Drag(f.slot(mon, 0), f.slot(wed, 2))()
	f.expectAt(f.algebra, "Wed 11:00–12:50 in Hall")
	f.search("Hall")
	f.Drag(f.slot(wed, 2), f.slot(thu, 0))()
	f.expectAt(f.algebra, "Thu 09:00–10:50 in Hall")
}

func TestDroppingOnAMeetingSwaps(t *testing.T) {
	f := newFixture(t)
	f.Drag(f.slot(tue, 0), f.slot(mon, 1))()
	f.expectAt(f.coding, "Mon 09:00–09:50 in Small")
	f.expectAt(f.algebra, "Tue 09:00–10:50 in Small")
	if want := "COD is now on Mon 09:00–09:50 in Small, and ALG on Tue 09:00–10:50 in Small"; !slices.Equal(f.Notices, []string{want}) {
		t.Errorf("the notices are %q", f.Notices)
	}
}

func TestLongNamesKeepTheEndsThatTellThemApart(t *testing.T) {
	const programme = "Sustainable Architecture and Urban Regeneration (part-time), semester "
	f := newFixture(t, func(b testproject.Builder) {
		b.Section("ARCHITECTURE_URBAN_2027_0041", "1").Terms(programme+"7").Place(1, mon, 0, "Hall")
		b.Section("URB", "1").Terms(programme + "8")
	})
	f.search("Sustainable")
	f.Expect("ter 7", "ter 8", "0041")
}

func TestTheRoomKeyOpensNothingOnceTheSelectionIsGone(t *testing.T) {
	f := newFixture(t)
	f.Click("ALG")
	f.Keys(fyne.KeyR, fyne.KeyEscape)
	f.Settle()
	f.Expect("Drag a meeting to move it")
}

func TestNeighboursOfDifferentLengthsSwapWithoutOverlap(t *testing.T) {
	f := newFixture(t)
	f.Drag(f.slot(tue, 0), f.slot(mon, 2))()
	f.Drag(f.slot(mon, 2), f.slot(mon, 0))()
	f.expectAt(f.coding, "Mon 09:00–09:50 in Small")
	f.expectAt(f.algebra, "Mon 10:00–11:50 in Small")
	f.Drag(f.slot(mon, 0), f.slot(mon, 2))()
	f.expectAt(f.algebra, "Mon 09:00–10:50 in Small")
	f.expectAt(f.coding, "Mon 11:00–11:50 in Small")
}

func TestGroupsStandSideBySideInsteadOfSwapping(t *testing.T) {
	var a, b timetable.MeetingID
	f := newFixture(t, func(p testproject.Builder) {
		a = p.Section("LABA", "1").Terms("CS-1/A").Size(10).Place(1, thu, 0, "Small").Meeting(1)
		b = p.Section("LABB", "1").Terms("CS-1/B").Size(10).Place(1, fri, 0, "Small").Meeting(1)
	})
	f.Drag(f.slot(fri, 0), f.slot(thu, 0))()
	f.expectAt(a, "Thu 09:00–09:50 in Small")
	f.expectAt(b, "Thu 09:00–09:50 in Hall")
	if left, right := f.Find("LABA"), f.Find("LABB"); left.X >= right.X || left.Y != right.Y {
		t.Errorf("the groups are at %v and %v", left, right)
	}
}

func TestTheKeyboardMovesLocksAndUnplaces(t *testing.T) {
	f := newFixture(t)
	ui.Focus(f.screen.grid)
	f.Keys(fyne.KeyRight, fyne.KeyReturn, fyne.KeyRight, fyne.KeyRight, fyne.KeyDown, fyne.KeyReturn)
	f.expectAt(f.coding, "Thu 10:00–10:50 in Small")
	f.Keys(fyne.KeyL, fyne.KeyReturn, fyne.KeyDelete)
	f.expectAt(f.coding, "Thu 10:00–10:50 in Small")
	if !slices.Contains(f.Notices, "COD is locked. Unlock it to move it.") {
		t.Errorf("the notices are %q", f.Notices)
	}
	f.Keys(fyne.KeyL, fyne.KeyDelete)
	f.expectAt(f.coding, "unplaced")
	f.Expect("Tray: 2 not placed")
}

func TestTheTrayGivesAndTakesMeetings(t *testing.T) {
	f := newFixture(t)
	f.Drag(f.Find("ESS"), f.slot(thu, 1))()
	f.expectView("CS-2")
	f.expectAt(f.essay, "Thu 10:00–10:50 in Small")
	f.screen.ToggleSide()
	f.Drag(f.slot(wed, 2), f.Find("Violations"))()
	f.expectAt(f.drawing, "Wed 11:00–11:50 in Small")
	f.Drag(f.slot(wed, 2), f.Find("Tray"))()
	f.expectAt(f.drawing, "unplaced")

	ui.Focus(f.screen.tray.list)
	f.Keys(fyne.KeyHome, fyne.KeyReturn, fyne.KeyRight, fyne.KeyUp, fyne.KeyReturn)
	f.expectAt(f.drawing, "Thu 10:00–10:50 in Small")
	f.expectAt(f.essay, "unplaced")
}

func TestLockingAWholeTerm(t *testing.T) {
	f := newFixture(t)
	f.Press("Lock all")
	if placed := f.Session.Project().Timetable; !placed[f.algebra].Locked || !placed[f.coding].Locked || placed[f.drawing].Locked {
		t.Fatalf("the locks are %v", placed)
	}
	f.search("Bob")
	f.Drag(f.slot(wed, 2), f.slot(tue, 0))()
	f.expectAt(f.coding, "Tue 09:00–09:50 in Small")
	f.search("CS-1")
	f.Press("Unlock all")
	if f.Session.Project().Timetable[f.algebra].Locked {
		t.Fatal("still locked")
	}
}

func TestOnlyRoomsThatAreFreeAndFitAreOffered(t *testing.T) {
	f := newFixture(t, func(b testproject.Builder) {
		b.Room("Annex", 40)
		b.Exclude(b.Room("Shut", 40).Holder(), timetable.Forbidden, mon, 1, 1)
		b.Section("OTH", "1").Place(1, mon, 1, "Hall")
	})
	f.Click("ALG")
	f.Press("Room")
	if list := uitest.All[*ui.List](f.Window)[0]; list.Length() != 1 || list.Row(0).Text != "Annex" {
		t.Fatalf("offered: %s", f.Text())
	}
	f.Click("Also show")
	f.Expect("Taken by OTH", "Too small", "Unavailable")
	f.Screenshot("adjusting-rooms")
	f.Press("Use this room")
	f.expectAt(f.algebra, "Mon 09:00–10:50 in Annex")
}

func TestAnEditMarksWhatNowBreaksAndAClickShowsIt(t *testing.T) {
	f := newFixture(t)
	f.Edit("Exclude", func(p *timetable.Project) error {
		testproject.Builder{Project: p}.Exclude(f.builder.Instructor("Bob").Holder(), timetable.Forbidden, wed, 0, 8)
		return nil
	})
	f.expectAt(f.drawing, "Wed 11:00–11:50 in Small")
	f.Expect("MUST BE MENDED", "forbidden to Bob")
	f.Click("DRW on Wed")
	f.expectView("Bob")
	if marks := f.screen.marks(f.drawing); marks != weekgrid.Selected|weekgrid.Broken {
		t.Errorf("the marks are %b", marks)
	}
	f.search("Ada")
	f.Click("Only in this view")
	f.Expect("Nothing in this view breaks a rule.")
}

func TestTheViewSurvivesTheLossOfItsHolder(t *testing.T) {
	f := newFixture(t)
	f.Edit("Add", func(p *timetable.Project) error {
		testproject.Builder{Project: p}.Section("NEW", "1").Terms("Evening").Place(1, fri, 0, "Hall")
		return nil
	})
	f.search("Evening")
	f.Click("NEW")
	if err := f.Session.Undo(); err != nil {
		t.Fatal(err)
	}
	f.Changed()
	f.expectView("CS-1")
}

func TestAPreviewChangesNothingUntilAccepted(t *testing.T) {
	f := newFixture(t)
	other, ended := f.Session.Project().Timetable.Clone(), 0
	other[f.drawing] = timetable.Placement{Day: thu, Start: 0, Rooms: other[f.drawing].Rooms}
	preview := &ui.Preview{Title: "An idea", Timetable: other, Accept: "Use it", OnEnd: func() { ended++ }}
	f.screen.ShowPreview(preview)
	f.Expect("Preview: An idea", "1 meeting would move")
	f.expectView("CS-2")
	f.Drag(f.slot(thu, 0), f.slot(mon, 0))()
	f.Press("Close")
	f.expectAt(f.drawing, "Wed 11:00–11:50 in Small")
	f.screen.ShowPreview(preview)
	f.Press("Use it")
	f.expectAt(f.drawing, "Thu 09:00–09:50 in Small")
	if ended != 2 || strings.Contains(f.Text(), "Preview") {
		t.Fatalf("ended %d times, showing %s", ended, f.Text())
	}
}
