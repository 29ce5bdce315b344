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
