package adjusting

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// college is a department at standard times on the screen, in the view of Year 1.
type college struct {
	*fixture
	biology, history, seminar, studio, waiting timetable.MeetingID
}

func newCollege(t *testing.T, change ...func(testproject.Builder)) *college {
	t.Helper()
	b := testproject.New()
	b.Room("Hall", 100)
	b.Room("Small", 30)
	b.Standard("3 hours", "Mon/Wed/Fri 08:00-08:50", "Mon/Wed/Fri 09:00-09:50", "Mon/Wed/Fri 10:00-10:50", "Mon/Wed/Fri 11:00-11:50",
		"Mon/Wed/Fri 14:00-14:50", "Mon/Wed 14:00-15:15", "Mon/Wed 15:30-16:45",
		"Tue/Thu 08:00-09:15", "Tue/Thu 09:30-10:45", "Tue/Thu 11:00-12:15", "Tue/Thu 14:00-15:15", "Tue/Thu 15:30-16:45")
	b.StandardTimes[0].Choices[7].Cost = 40
	section := func(code, instructor string) testproject.Section {
		return b.Section(code, "1").Terms("Year 1").Instructors(instructor).Size(25)
	}
	c := &college{fixture: &fixture{t: t, builder: b}}
	c.biology = section("BIO", "Ada").Standard("3 hours").PlaceAt(1, "Mon/Wed/Fri 09:00-09:50", "Small").Meeting(1)
	c.history = section("HIS", "Bob").Standard("3 hours").PlaceAt(1, "Tue/Thu 09:30-10:45", "Small").Meeting(1)
	c.seminar = section("SEM", "Cyd").Place(1, fri, 6, "Small").Meeting(1)
	c.studio = section("STU", "Cyd").Standard("Evening", "Mon 18:00-20:45", "Wed 18:00-20:45").PlaceAt(1, "Wed 18:00-20:45", "Hall").Meeting(1)
	c.waiting = b.Section("WAI", "1").Terms("Year 2").Size(10).Standard("3 hours").Meeting(1)
	b.ExcludeExactly(b.Instructor("Ada").Holder(), timetable.Forbidden, "Thu 16:40-17:20")
	for _, apply := range change {
		apply(b)
	}
	c.Window = uitest.New(t, b.Project)
	c.screen = New(c.Host)
	c.Show(c.screen)
	return c
}

func (f *fixture) at(day int, clock string) fyne.Position {
	minute, err := timetable.ParseClock(clock)
	if err != nil {
		f.t.Fatal(err)
	}
	return f.screen.grid.PositionAt(day, minute)
}

// meetingAt clicks at a minute, and returns what that selects.
func (f *fixture) meetingAt(day int, clock string) []timetable.MeetingID {
	at := f.at(day, clock)
	f.Drag(at, at.AddXY(1, 0))()
	return f.screen.selected
}

func (f *fixture) menu(id timetable.MeetingID, label string) {
	f.t.Helper()
	f.screen.choose([]timetable.MeetingID{id})
	items := f.screen.selectionMenu()
	i := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == label && !item.Disabled })
	if i < 0 {
		f.t.Fatalf("the menu does not offer %q", label)
	}
	items[i].Action()
	f.Settle()
}

// pick chooses an option in the first list that has it.
func (f *fixture) pick(option string) {
	f.t.Helper()
	for _, list := range uitest.All[*ui.Select](f.Window) {
		if slices.Contains(list.Options, option) {
			list.SetSelected(option)
			f.Settle()
			return
		}
	}
	f.t.Fatalf("no list offers %q; the window shows:\n%s", option, f.Text())
}

func (f *fixture) expectNone(texts ...string) {
	f.t.Helper()
	for _, text := range texts {
		if strings.Contains(f.Text(), text) {
			f.t.Fatalf("%q is shown: %s", text, f.Text())
		}
	}
}

func TestABlockCoversItsTrueMinutesAndSaysThem(t *testing.T) {
	c := newCollege(t)
	c.Expect("09:30–10:45", "18:00–20:45", "08:00", "20:00", "4 meetings · 8 h 35 min")
	c.Screenshot("adjusting-scale")
	for clock, inside := range map[string]bool{"09:28": false, "09:31": true, "10:43": true, "10:46": false} {
		if got := c.meetingAt(thu, clock); slices.Contains(got, c.history) != inside {
			t.Errorf("at %s the click selects %v", clock, got)
		}
	}
	if got := c.meetingAt(wed, "20:40"); !slices.Contains(got, c.studio) {
		t.Errorf("after the last period the click selects %v", got)
	}
	if shown := strings.Count(c.Text(), "BIO 09:00–09:50"); shown != 3 {
		t.Errorf("BIO is shown on %d days", shown)
	}
	c.search("Ada")
	c.Expect("Unavailable", "16:40–17:20")
	c.expectNone("20:00")
}

func TestAProjectOnPeriodsSeesNoScaleAndNoWeeks(t *testing.T) {
	f := newFixture(t)
	if f.expectNone("All weeks"); f.screen.grid.Sheet().ToScale {
		t.Error("it is drawn to scale")
	}
}

func TestDraggingMovesAWholeSectionToOtherDays(t *testing.T) {
	c := newCollege(t)
	release := c.Drag(c.at(wed, "09:40"), c.at(thu, "12:10"))
	c.Settle()
	c.Expect("BIO to Tue/Thu 11:00–12:15", "Ada is unavailable", "Costlier time", "Here now", "Swap")
	c.Screenshot("adjusting-scale-drag")
	if previews := strings.Count(c.Text(), "BIO 11:00–12:15") + strings.Count(c.Text(), "BIO · 11:00"); previews != 2 {
		t.Errorf("it is previewed on %d days", previews)
	}
	release()
	c.expectAt(c.biology, "Tue/Thu 11:00–12:15 in Small")

	// Two options start at 14:00 on Monday, side by side.
	c.Drag(c.at(tue, "11:10"), c.at(mon, "14:20").AddXY(20, 0))()
	c.expectAt(c.biology, "Mon/Wed 14:00–15:15 in Small")
	c.Drag(c.at(mon, "14:10"), c.at(mon, "14:20").AddXY(-20, 0))()
	c.expectAt(c.biology, "Mon/Wed/Fri 14:00–14:50 in Small")
	c.Drag(c.at(mon, "14:10"), c.at(tue, "19:00"))()
	c.expectAt(c.biology, "Mon/Wed/Fri 14:00–14:50 in Small")
}

func TestOverlappingOptionsFollowThePointerFromItsGrip(t *testing.T) {
	c := newCollege(t, func(b testproject.Builder) {
		b.Standard("Evening", "Wed 17:30-20:15", "Wed 18:30-21:15", "Wed 19:00-21:45")
	})
	c.Drag(c.at(wed, "18:40"), c.at(wed, "18:55"))()
	c.expectAt(c.studio, "Wed 18:00–20:45 in Hall")
	c.Drag(c.at(wed, "18:40"), c.at(wed, "19:10"))()
	c.expectAt(c.studio, "Wed 18:30–21:15 in Hall")
}

func TestSectionsSwapOnlyTimesThatBothCanTake(t *testing.T) {
	c := newCollege(t, func(b testproject.Builder) {
		b.Section("LAB", "1").Terms("Year 1").Size(5).Place(1, mon, 2, "Hall")
	})
	c.Drag(c.at(mon, "09:10"), c.at(tue, "10:00"))()
	c.expectAt(c.biology, "Tue/Thu 09:30–10:45 in Small")
	c.expectAt(c.history, "Mon/Wed/Fri 09:00–09:50 in Small")
	c.Drag(c.at(mon, "09:10"), c.at(mon, "11:10"))()
	c.expectAt(c.history, "Mon/Wed/Fri 11:00–11:50 in Small")
	c.Expect("MUST BE MENDED", "LAB 11:00–11:50")
}

func TestTheKeyboardStepsThroughASectionsOptions(t *testing.T) {
	c := newCollege(t)
	c.meetingAt(wed, "09:10")
	c.Keys(fyne.KeyReturn, fyne.KeyDown, fyne.KeyDown)
	c.Expect("BIO to Mon/Wed/Fri 11:00–11:50")
	c.Keys(fyne.KeyRight, fyne.KeyDown, fyne.KeyReturn)
	c.expectAt(c.biology, "Tue/Thu 14:00–15:15 in Small")
	c.Keys(fyne.KeyL, fyne.KeyL)
	c.expectAt(c.biology, "Tue/Thu 14:00–15:15 in Small")

	// The cursor reaches the rows after the last period.
	c.meetingAt(wed, "17:10")
	if c.Keys(fyne.KeyDown); !slices.Contains(c.screen.selected, c.studio) {
		t.Errorf("%v is selected", c.screen.selected)
	}
}

func TestTheTrayGivesAndTakesWholeSections(t *testing.T) {
	c := newCollege(t)
	c.Expect("3 hours WAI")
	c.search("Year 2")
	c.Drag(c.Find("WAI"), c.at(thu, "14:30"))()
	c.expectAt(c.waiting, "Tue/Thu 14:00–15:15 in Small")
	c.screen.ToggleSide()
	c.Drag(c.at(tue, "14:30"), c.Find("Tray"))()
	c.expectAt(c.waiting, "unplaced")
}

func TestAnOrdinaryMeetingTakesAndKeepsAnyMinute(t *testing.T) {
	f := newFixture(t)
	f.menu(f.coding, "Set the time…")
	f.Type("half past")
	if f.Expect("half past"); !f.Button("Move").Disabled() {
		t.Error("a start that cannot be read can be accepted")
	}
	start := uitest.All[*ui.Entry](f.Window)[0]
	start.SetText("23:30")
	f.Expect("after midnight")
	start.SetText("10:45")
	f.pick("Mon")
	f.Expect("Mon 10:45–11:35", "Clash", "ALG")
	f.Screenshot("adjusting-time")
	f.pick("Tue")
	f.Press("Move")
	f.expectAt(f.coding, "Tue 10:45–11:35 in Small")
	f.Expect("10:45–11:35")

	f.Press("Room")
	f.Press("Use this room")
	f.expectAt(f.coding, "Tue 10:45–11:35 in Hall")
	f.Drag(f.at(tue, "10:50"), f.at(thu, "10:50"))()
	f.expectAt(f.coding, "Thu 10:45–11:35 in Hall")
	f.Drag(f.at(thu, "10:50"), f.at(thu, "14:20"))()
	f.expectAt(f.coding, "Thu 14:00–14:50 in Hall")
}

func TestTheTimeDialogListsASectionsOwnTimes(t *testing.T) {
	c := newCollege(t)
	c.menu(c.biology, "Set the time…")
	c.pick("Tue/Thu")
	c.pick("15:30–16:45")
	c.Expect("Clash", "forbidden to Ada")
	c.pick("14:00–15:15")
	c.Press("Move")
	c.expectAt(c.biology, "Tue/Thu 14:00–15:15 in Small")
}

func TestRoomsAreOfferedByTheMinuteAndByCost(t *testing.T) {
	c := newCollege(t, func(b testproject.Builder) {
		b.Sections[1].Rooms = []timetable.CostedRoom{
			{Room: b.Room("Small", 30)}, {Room: b.Room("Dear", 30), Cost: 7}, {Room: b.Room("Cheap", 60)}, {Room: b.Room("Busy", 30)}, {Room: b.Room("Shut", 30)},
		}
		b.Section("AFT", "1").PlaceAt(1, "Thu 10:45-11:30", "Cheap")
		b.Section("OTH", "1").PlaceAt(1, "Thu 10:44-11:30", "Busy")
		b.ExcludeExactly(b.Room("Shut", 30).Holder(), timetable.Forbidden, "Thu 09:00-09:31 3-4")
	})
	c.menu(c.history, "Change room…")
	if list := uitest.All[*ui.List](c.Window)[0]; list.Length() != 2 || list.Row(0).Text != "Cheap" || list.Row(1).Aside != "Free, costs 7" {
		t.Fatalf("offered: %s", c.Text())
	}
	c.Click("Also show")
	c.Expect("Taken by OTH", "Unavailable", "Not among its rooms")
	c.Screenshot("adjusting-listed-rooms")
	c.Press("Use this room")
	c.expectAt(c.history, "Tue/Thu 09:30–10:45 in Cheap")
}

func TestAPresetMadeInPlaceHoldsTheExactTime(t *testing.T) {
	c := newCollege(t)
	c.menu(c.history, "Preset it here")
	x := c.Session.Index()
	if got := x.PresetText(*x.Meeting(c.history).Preset); got != "on Tue/Thu at 09:30 in Small" || c.screen.marks(c.history)&weekgrid.Broken != 0 {
		t.Errorf("the preset is %q, and the marks %b", got, c.screen.marks(c.history))
	}
}

func TestAPreviewMarksAMoveWithinOnePeriod(t *testing.T) {
	c := newCollege(t)
	other := c.Session.Project().Timetable.Clone()
	at := c.builder.Week.Place(c.builder.Time("Mon/Wed 09:00-10:15"))
	at.Rooms = other[c.biology].Rooms
	other[c.biology] = at
	c.screen.ShowPreview(&ui.Preview{Title: "An idea", Timetable: other, Accept: "Use it"})
	c.Expect("1 meeting would move", "09:00–10:15")
}

func TestTheOverviewIsToScaleAndMovesWholeSections(t *testing.T) {
	c := newCollege(t)
	c.search("everyone")
	c.Expect("Year 1", "Year 2")
	c.screen.zoom(4)
	c.Expect("BIO 09:00–")
	c.screen.zoom(-4)
	release := c.Drag(c.at(mon, "09:10"), c.at(mon, "16:00"))
	c.Screenshot("adjusting-scale-overview")
	release()
	c.expectAt(c.biology, "Mon/Wed 15:30–16:45 in Small")
	c.Keys(fyne.KeyReturn, fyne.KeyRight, fyne.KeyReturn)
	c.expectAt(c.biology, "Tue/Thu 08:00–09:15 in Small")
}

func TestAnyMoveByKeyboardLeavesAValidTimetable(t *testing.T) {
	arrows, moves := []fyne.KeyName{fyne.KeyDown, fyne.KeyRight, fyne.KeyUp, fyne.KeyLeft}, 0
	for seed := range uint64(10) {
		p := testproject.RandomOffGrid(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		w, random := uitest.New(t, p), rand.New(rand.NewPCG(seed, 0))
		s := New(w.Host)
		w.Show(s)
		for range 6 {
			id, before := s.state.Meetings[random.IntN(len(s.state.Meetings))].ID, w.Session.Project()
			views := append(s.state.views(id), timetable.Holder{Kind: timetable.RoomHolder}, timetable.Holder{Kind: timetable.InstructorHolder})
			s.view(views[random.IntN(len(views))])
			s.showWeek(random.IntN(4))
			if s.move(id); !s.grid.Moving() {
				continue
			}
			w.Keys(arrows[random.IntN(4)], arrows[random.IntN(4)], arrows[random.IntN(2)], fyne.KeyReturn)
			if w.Settle(); w.Window.Canvas().Overlays().Top() != nil {
				t.Fatalf("seed %d: %s", seed, w.Text())
			}
			if w.Session.Project() != before {
				if moves++; !s.state.Placed(id) {
					t.Fatalf("seed %d: %v was moved off the timetable", seed, id)
				}
			}
		}
	}
	if moves < 20 {
		t.Errorf("only %d moves were made", moves)
	}
}
