package adjusting

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// autumn starts on a Wednesday, and has a holiday in week 5, a recess in week 8 and a visitor in weeks 3 to 6.
func autumn(b testproject.Builder) {
	date := func(month time.Month, day int) timetable.Date {
		return timetable.Date{Year: 2027, Month: month, Day: day}
	}
	b.Semester = timetable.Semester{
		First: date(time.September, 15), Last: date(time.December, 17), Holidays: []timetable.Date{date(time.October, 11)}, Recess: timetable.WeekRange(8, 8),
	}
	term := b.Sections[0].Terms[0].Term.Holder()
	b.Section("VIS", "1").Terms(timetable.NewIndex(b.Project).Name(term)).InWeeks("3-6").Place(1, thu, 5, "Hall")
	b.Exclude(term, timetable.Undesirable, fri, 7, 8)
	b.Exclusions[len(b.Exclusions)-1].Weeks = testproject.Weeks("10-12")
}

func TestTheWeekPickerShowsOneWeekWithItsDates(t *testing.T) {
	for name, f := range map[string]func(*testing.T) *fixture{
		"periods": func(t *testing.T) *fixture { return newFixture(t, autumn) },
		"scale":   func(t *testing.T) *fixture { return newCollege(t, autumn).fixture },
	} {
		t.Run(name, func(t *testing.T) {
			f := f(t)
			f.Expect("All weeks", "VIS", "Weeks 3–6", "Undesirable", "Weeks 10–12")
			f.Screenshot("adjusting-weeks-" + name)
			f.pick("Week 1 · 13 Sep")
			f.Expect("Tue · 14 Sep Outside the semester Wed · 15 Sep Thu")
			f.expectNone("Weeks 3–6", "Undesirable")
			f.pick("Week 5 · 11 Oct · Holiday")
			f.Expect("Mon · 11 Oct Holiday", "Weeks 3–6")
			f.Screenshot("adjusting-week-" + name)
			ui.Focus(f.screen.grid)
			f.Keys(fyne.KeyRightBracket, fyne.KeyRightBracket, fyne.KeyRightBracket)
			f.Expect("Week 8 · 1 Nov · Recess", "Fri · 5 Nov Recess", "0 meetings")
			f.pick("Week 11 · 22 Nov")
			f.Expect("Undesirable")
		})
	}
}

func TestPointingAtAMeetingLeavesAWeekWithoutIt(t *testing.T) {
	f := newFixture(t, autumn)
	visit := timetable.MeetingID{Section: f.builder.Sections[4].ID, Number: 1}
	for week, want := range map[int]int{4: 4, 9: allWeeks} {
		f.screen.showWeek(week)
		if f.screen.Reveal(ui.Place{Meetings: []timetable.MeetingID{visit}}); f.screen.Week() != want {
			t.Errorf("from week %d it turns to week %d", week, f.screen.Week())
		}
	}
}

func TestThePickerGoesWithTheLastDifference(t *testing.T) {
	f := newFixture(t)
	f.Edit("Odd", func(p *timetable.Project) error { p.Sections[0].Meetings[0].Weeks = timetable.OddWeeks; return nil })
	f.pick("Week 14")
	f.expectNone("ALG")
	if err := f.Session.Undo(); err != nil {
		t.Fatal(err)
	}
	f.Changed()
	f.Expect("ALG")
	f.expectNone("Week 14", "All weeks")
}

func TestWeeksThatNeverRunTogetherOpenOneAtATime(t *testing.T) {
	c := newCollege(t, func(b testproject.Builder) {
		for _, week := range []string{"1", "2", "3", "4", "5"} {
			b.Section("V"+week, "1").Terms("Year 1").InWeeks(week).PlaceAt(1, "Tue 14:00-15:15", "Hall")
		}
	})
	if c.screen.Week() != 1 {
		t.Errorf("week %d is shown", c.screen.Week())
	}
}

func TestOptionsThatDifferInTheirWeeksSaySoAndSwapOnlyWithinThem(t *testing.T) {
	var early, late timetable.MeetingID
	c := newCollege(t, func(b testproject.Builder) {
		b.Standard("Half", "Tue 14:00-15:50 1-7", "Tue 14:00-15:50 8-14", "Thu 14:00-15:50 1-7")
		early = b.Section("EAR", "1").Terms("Year 1").Standard("Half").PlaceAt(1, "Thu 14:00-15:50 1-7", "Hall").Meeting(1)
		late = b.Section("LAT", "1").Terms("Year 1").Standard("Half").PlaceAt(1, "Tue 14:00-15:50 8-14", "Hall").Meeting(1)
	})
	release := c.Drag(c.at(thu, "14:10"), c.at(thu, "14:40"))
	c.Expect("Weeks 1–7", "Weeks 8–14")
	release()
	c.Drag(c.at(thu, "14:10"), c.at(tue, "14:10").AddXY(-20, 0))()
	c.expectAt(early, "Tue 14:00–15:50 (weeks 1–7) in Hall")
	c.expectAt(late, "Tue 14:00–15:50 (weeks 8–14) in Hall")
}

func TestASectionChangesFromAWeekOnAndIsJoinedAgain(t *testing.T) {
	c := newCollege(t, autumn)
	c.menu(c.biology, "Preset it here")
	c.pick("Week 9 · 8 Nov")
	c.menu(c.biology, "Change from a week on…")
	if c.Expect("Week 9 · 8 Nov", "Choose another time or room."); !c.Button("Change").Disabled() {
		t.Error("no change can be accepted")
	}
	c.pick("Tue/Thu")
	c.Expect("Small · Taken by HIS", "Clash")
	c.Screenshot("adjusting-split")
	c.pick("Hall · Free")
	c.pick("11:00–12:15")
	c.expectNone("Clash")
	c.Press("Change")
	later := timetable.MeetingID{Section: c.biology.Section, Number: 2}
	c.expectAt(c.biology, "Mon/Wed/Fri 09:00–09:50 in Small")
	c.expectAt(later, "Tue/Thu 11:00–12:15 in Hall")
	c.Expect("Weeks 9–14")
	if c.expectNone("09:00–09:50", "MUST BE MENDED"); c.Session.UndoLabel() != "Change BIO from week 9" {
		t.Errorf("the step is %q", c.Session.UndoLabel())
	}

	c.menu(later, "Keep this place in its other weeks too")
	c.expectAt(c.biology, "Tue/Thu 11:00–12:15 in Hall")
	c.expectAt(later, "unplaced")
}

func TestAnOrdinaryMeetingChangesOnlyItsRoomFromAWeekOn(t *testing.T) {
	f := newFixture(t)
	f.menu(f.algebra, "Change from a week on…")
	f.pick("Week 6")
	f.pick("Hall · Free")
	f.Press("Change")
	f.expectAt(f.algebra, "Mon 09:00–10:50 in Small")
	f.expectAt(timetable.MeetingID{Section: f.algebra.Section, Number: 2}, "Mon 09:00–10:50 in Hall")
	f.Expect("All weeks", "Weeks 1–5", "Weeks 6–14")
}
