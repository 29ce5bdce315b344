package adjusting

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
)

// laptop is what a screen of 1366×768 leaves beside the sidebar, and between the window's bars.
var laptop = fyne.NewSize(1163, 620)

// newDepartment shows four years and an evening programme, in a day of thirteen periods.
func newDepartment(t *testing.T, change ...func(testproject.Builder)) *fixture {
	t.Helper()
	b := testproject.New()
	for start := timetable.Clock(18 * 60); start < 22*60; start += 60 {
		b.Week.Periods = append(b.Week.Periods, timetable.Period{Start: start, End: start + 50})
	}
	names := []string{"Jürgen Weißmüller", "Anneke van der Meer", "Oluwaseun Adeyemi", "Maria Fernanda Castelo", "Hana Sato"}
	for year, term := range []string{"Geology 1", "Geology 2", "Geology 3", "Geology 4", "Evening 1"} {
		room := fmt.Sprint("G-10", year)
		b.Room(room, 60)
		for day := range 5 {
			for half, start := range [][]int{{0, 5}, {9, 11}}[year/4] {
				if (day+year+half)%4 == 3 {
					continue
				}
				code := fmt.Sprint("GEO", 100*(year+1)+2*day+half)
				s := b.Section(code, fmt.Sprint(2+(day+half)%2*(1-year/4))).Terms(term).Instructors(names[(year+day)%5]).Place(1, day, start, room)
				s.Data().Meetings[0].Kind, b.Courses[len(b.Courses)-1].Title = timetable.Theory+timetable.MeetingKind(half), "Structure of Sedimentary Basins"
			}
		}
	}
	for i, group := range []string{"A", "B"} {
		b.Room("Lab "+group, 20, "benches")
		b.Section("GEO19"+fmt.Sprint(i), "2").Terms("Geology 1/"+group).Weeks(timetable.FirstHalf).Place(1, thu, 0, "Lab "+group).Data().Meetings[0].Kind = timetable.Lab
	}
	department := b.Department("Geology")
	for i := range b.Terms {
		b.Terms[i].Department, b.Terms[i].From, b.Terms[i].To = department, 9*60, 18*60
		b.Instructors[i].Department, b.Instructors[i].Title = department, "Prof. Dr."
	}
	for i := range b.Courses {
		b.Courses[i].Department = department
	}
	b.Terms[4].From, b.Terms[4].To = 18*60, 22*60
	b.Exclude(department.Holder(), timetable.Forbidden, wed, 8, 8)
	b.Exclusions[0].Label = "Board meeting"
	for _, apply := range change {
		apply(b)
	}
	f := &fixture{t: t, builder: b, Window: uitest.New(t, b.Project)}
	f.Window.Window.Resize(laptop)
	f.screen = New(f.Host)
	f.Show(f.screen)
	return f
}

// inGrid returns the texts that the week itself shows.
func (f *fixture) inGrid() (texts []string) {
	box := uitest.BoxOf(f.screen.grid)
	for _, text := range uitest.All[*canvas.Text](f.Window) {
		if box.Has(uitest.MiddleOf(text)) {
			texts = append(texts, text.Text)
		}
	}
	return texts
}

func (f *fixture) expectInGrid(wanted bool, texts ...string) {
	f.t.Helper()
	shown := strings.Join(f.inGrid(), " ")
	for _, text := range texts {
		if strings.Contains(shown, text) != wanted {
			f.t.Errorf("%q is shown: %t; the week has %s", text, !wanted, shown)
		}
	}
}

func choice(t *testing.T, items []*fyne.MenuItem, path ...string) *fyne.MenuItem {
	t.Helper()
	i := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == path[0] })
	if i < 0 {
		t.Fatalf("the menu lacks %q", path[0])
	}
	if len(path) > 1 {
		return choice(t, items[i].ChildMenu.Items, path[1:]...)
	}
	return items[i]
}

func TestHoursThatAViewCannotUseAreLeftOut(t *testing.T) {
	elective := func(b testproject.Builder) { b.Sections[0].Elective = true }
	toScale := func(b testproject.Builder) { b.Section("LATE", "1").Terms("Evening 1").PlaceAt(1, "Fri 20:00-20:35") }
	for name, change := range map[string]func(testproject.Builder){"periods": func(testproject.Builder) {}, "elective": elective, "scale": toScale} {
		f := newDepartment(t, change)
		f.search("Evening 1")
		f.Screenshot("adjusting-evening-" + name)
		f.expectInGrid(true, "18:00", "21:00")
		f.expectInGrid(false, "09:00", "17:00", "Unavailable")
		f.search("Geology 1")
		f.Screenshot("adjusting-day-" + name)
		f.expectInGrid(false, "18:00", "Unavailable")
		choice(t, f.screen.viewMenu(), "Show the hours that it cannot use").Action()
		f.expectInGrid(true, "19:00", "Unavailable")
	}
}

func TestAMeetingInClosedHoursStaysInSightAndAMoveKeepsToTheOpenOnes(t *testing.T) {
	var early timetable.MeetingID
	f := newDepartment(t, func(b testproject.Builder) {
		early = b.Section("EARLY", "1").Terms("Evening 1").Place(1, fri, 1, "Lab A").Meeting(1)
	})
	f.search("Evening 1")
	f.expectInGrid(true, "EARLY", "10:00")
	f.Drag(f.slot(fri, 1), f.slot(thu, 9))()
	f.expectInGrid(false, "10:00")
	f.screen.move(early)
	f.Keys(fyne.KeyUp, fyne.KeyUp, fyne.KeyReturn)
	if at := f.Session.Project().Timetable[early]; at.Day != thu || at.Start != 9 {
		t.Errorf("it is on %s", f.where(early))
	}
}

func TestALabelShowsInTheWeek(t *testing.T) {
	f := newDepartment(t, func(b testproject.Builder) {
		b.Exclude(b.Term("Evening 1").Holder(), timetable.Forbidden, mon, 0, 8)
		b.Exclusions[1].Label = "Work placement"
	})
	for view, label := range map[string]string{"Sato": "Board meeting", "Evening 1": "Work placement"} {
		f.search(view)
		f.Screenshot("adjusting-label-" + view)
		f.expectInGrid(true, label)
	}
}

func TestThePanelOpensOnlyWhileSomethingMustBeMended(t *testing.T) {
	f := newDepartment(t)
	f.search("Geology 1")
	if width := f.screen.grid.Size().Width; f.screen.side.content.Visible() || width < 0.7*1366 {
		t.Fatalf("the week is %v wide", width)
	}
	f.Drag(f.slot(mon, 0), uitest.BoxOf(f.screen.footer.content).Centre())()
	f.Expect("Tray: 1 not placed")
	f.screen.ToggleSide()
	f.Expect("1 conflict")
	f.Drag(f.slot(tue, 0), uitest.BoxOf(f.screen.footer.content).Centre())()
	f.Expect("2 conflicts")
	if f.screen.ToggleViews(); f.screen.grid.Size().Width != laptop.Width {
		t.Errorf("with both folded the week is %v wide", f.screen.grid.Size().Width)
	}
	f.search("Sato")
	f.expectView("Hana Sato")
}

func TestEveryBoardShowsTheWholeWeek(t *testing.T) {
	f := newDepartment(t)
	for view, titles := range map[string][]string{
		"All terms": {"Geology 4", "Evening 1"}, "All instructors": {"Weißmüller", "No instructor"}, "All rooms": {"G-100", "Lab B"},
	} {
		f.search(view)
		f.Screenshot("adjusting-" + strings.ReplaceAll(view, " ", "-"))
		f.expectInGrid(true, append(titles, "Mon", "Fri")...)
		if last := f.slot(fri, 12); !uitest.BoxOf(f.screen.grid).Has(last) || f.screen.Viewed() != (timetable.Holder{}) {
			t.Errorf("%s: the week ends at %v", view, last)
		}
	}
	f.screen.view(f.builder.Department("Geology").Holder())
	f.Screenshot("adjusting-department")
	f.expectInGrid(true, "Mon", "Fri", "508", "Board meeting")
	before := f.slot(mon, 1).X - f.slot(mon, 0).X
	ui.Focus(f.screen.grid)
	f.Keys(fyne.KeyPlus, fyne.KeyPlus, fyne.KeyPlus)
	f.Screenshot("adjusting-department-zoomed")
	if after := f.slot(mon, 1).X - f.slot(mon, 0).X; after < 3*before {
		t.Errorf("zoom took a period from %v to %v", before, after)
	}
	f.Keys(fyne.KeyMinus, fyne.KeyMinus, fyne.KeyMinus, fyne.KeyMinus)
	f.expectInGrid(true, "Fri")
	f.Click("Geology 2")
	f.expectView("Geology 2")
}

// onBoard returns the middle of a slot in the row of that title.
func (f *fixture) onBoard(title string, day, start int) fyne.Position {
	for _, text := range uitest.All[*canvas.Text](f.Window) {
		if at := uitest.MiddleOf(text); text.Text == title && text.TextStyle.Bold && uitest.BoxOf(f.screen.grid).Has(at) {
			return fyne.NewPos(f.slot(day, start).X, at.Y)
		}
	}
	f.t.Fatalf("no row is called %q", title)
	return fyne.Position{}
}

func TestDraggingOnBoards(t *testing.T) {
	var online timetable.MeetingID
	f := newFixture(t, func(b testproject.Builder) {
		s := b.Section("WEB", "1").Place(1, fri, 0)
		online, s.Data().Meetings[0].NoRoom = s.Meeting(1), true
	})
	f.search("All instructors")
	release := f.Drag(f.onBoard("Bob", tue, 0), f.onBoard("Ada", thu, 1))
	f.Settle()
	f.Screenshot("adjusting-board-drag")
	release()
	f.expectAt(f.coding, "Thu 10:00–10:50 in Small")

	f.search("All rooms")
	f.Drag(f.onBoard("Small", thu, 1), f.onBoard("Hall", thu, 1))()
	f.expectAt(f.coding, "Thu 10:00–10:50 in Hall")
	f.Drag(f.onBoard("Hall", thu, 1), f.onBoard("Small", mon, 0))()
	f.expectAt(f.coding, "Mon 09:00–09:50 in Small")
	f.expectAt(f.algebra, "Thu 10:00–11:50 in Hall")
	f.Keys(fyne.KeyReturn, fyne.KeyUp, fyne.KeyRight, fyne.KeyReturn)
	f.expectAt(f.coding, "Mon 10:00–10:50 in Hall")
	f.Drag(f.Find("ESS"), f.onBoard("Hall", fri, 2))()
	f.expectAt(f.essay, "Fri 11:00–11:50 in Hall")
	f.Drag(f.onBoard("No room", fri, 0), f.onBoard("Hall", tue, 3))()
	f.expectAt(online, "Tue 12:00–12:50")
	if f.screen.canChangeRoom() {
		t.Error("a meeting that needs no room is offered one")
	}
}

func TestACourseHasAView(t *testing.T) {
	f := newDepartment(t)
	f.search("GEO201")
	f.expectView("GEO201")
	f.expectInGrid(true, "Geology 2", "Practice")
}

func TestCardsShortenWithSense(t *testing.T) {
	f := newDepartment(t)
	f.search("Evening 1")
	f.expectInGrid(true, "Prof. Dr. Hana Sato", "Theory")
	f.Window.Window.Resize(fyne.NewSize(760, 560))
	f.search("Geology 1")
	f.Screenshot("adjusting-narrow")
	f.expectInGrid(true, "Weißmüller", "half")
	for _, text := range f.inGrid() {
		if strings.Contains(text, "…") && (strings.HasPrefix(text, "Prof") || strings.HasPrefix(text, "Gr")) {
			t.Errorf("a card says %q", text)
		}
	}
}

func TestColoursAreChosenAndKept(t *testing.T) {
	f := newFixture(t)
	f.search("Small")
	choice(t, f.screen.viewMenu(), "Colours", "Colour by instructor").Action()
	f.screen.choose([]timetable.MeetingID{f.coding})
	for _, hue := range []string{"Pink", "Amber"} {
		choice(t, f.screen.selectionMenu(), "Colour of Bob", hue).Action()
	}
	var amber []string
	for _, block := range f.screen.grid.Sheet().Grids[0].Blocks {
		if block.Colour.Say().String() == "Amber" {
			amber = append(amber, block.Code)
		}
	}
	if chosen := f.Session.Project().Colouring.Chosen; len(chosen) != 1 || !slices.Equal(amber, []string{"COD", "DRW"}) {
		t.Errorf("amber are %q, and chosen %v", amber, chosen)
	}
	if choice(t, f.screen.selectionMenu(), "Colour of Bob", "Automatic").Action(); len(f.Session.Project().Colouring.Chosen) != 0 {
		t.Error("the choice is still there")
	}
}

func TestAHintSaysWhatWouldGoWrongForEveryRule(t *testing.T) {
	x := timetable.NewIndex(timetable.New())
	kinds := []timetable.RuleKind{timetable.NotPlaced, timetable.MissingRoom, timetable.OffStandardTime, timetable.UnlistedRoom, timetable.TimeCost, timetable.RoomCost, timetable.TeachingCost, timetable.ShortSitting}
	for _, info := range timetable.Kinds() {
		kinds = append(kinds, info.Kind)
	}
	for _, kind := range kinds {
		reason := hintOf(x, &adjust.Outcome{Worse: []timetable.Violation{{Kind: kind, Hard: true}}}).Reason
		if reason == "" || kind.Info().Kind != "" && reason == describe.Kind(kind).String() {
			t.Errorf("%s gives %q", kind, reason)
		}
	}
}

func TestRoomsAreOfferedForTheMeetingsOwnNeeds(t *testing.T) {
	f := newFixture(t, func(b testproject.Builder) {
		b.Room("Workshop", 40, "benches")
		b.Sections[0].Meetings[0].Features = timetable.NewFeatureSet("benches")
	})
	f.screen.choose([]timetable.MeetingID{f.algebra})
	f.Press("Room")
	f.Expect("It needs 25 seats and benches.")
	if list := uitest.All[*ui.List](f.Window)[0]; list.Length() != 1 || list.Row(0).Text != "Workshop" {
		t.Fatalf("offered: %s", f.Text())
	}
}
