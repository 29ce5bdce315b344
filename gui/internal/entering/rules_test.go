package entering

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

func (d *desk) lastRule() timetable.Rule { return d.project().Rules[len(d.project().Rules)-1] }

func TestARuleIsSpeltOutAsItIsTyped(t *testing.T) {
	b := department()
	b.Instructor("Bob", "part-time")
	d := open(t, ui.RulesScreen, b.Project)
	d.add("most days\t5\t\t2")
	d.fill("Tags", "Part-Time")
	d.Expect("Instructors tagged “part-time” teach on at most 2 days.")
	d.keys("\n")
	rule := d.lastRule()
	equal(t, rule, timetable.Rule{
		ID: rule.ID, Kind: timetable.MostDays, Weight: 5, Who: timetable.InstructorHolder, Limit: 2, Scope: timetable.Scope{Tags: []string{"part-time"}},
	})
	d.pick("part-time")
	d.save("Rule", "Same day", "Meetings", "CS101 2; CS102-1", "Tags", "")
	equal(t, d.lastRule(), timetable.Rule{ID: rule.ID, Kind: timetable.SameDay, Weight: 5, Scope: timetable.Scope{
		Meetings: []timetable.MeetingID{{Section: b.Sections[0].ID, Number: 2}, {Section: b.Sections[1].ID, Number: 1}},
	}})
}

func TestPickingAKindAndPaintingItsTimes(t *testing.T) {
	d := open(t, ui.RulesScreen, timetable.New())
	d.screen.Add()
	d.Keys(fyne.KeyDown)
	d.keys("lunch window\n\n\n")
	d.complains("Times", "has no times")
	d.Keys(fyne.KeyDown)
	d.drag(-1, 3, -1, 5)
	d.keys("\n")
	equal(t, d.form().Field("Times").Text(), "every day 12:00–14:50")
	d.keys("\n")
	equal(t, d.lastRule().Times, []timetable.Times{{Day: timetable.EveryDay, From: 3, To: 5}})
}

func TestImportanceOfSeveralKindsAtOnce(t *testing.T) {
	d := open(t, ui.RulesScreen, timetable.New())
	d.pick("idle")
	d.save("Importance", "very")
	d.complains("Importance", "Write Hard, Off, or a weight")
	d.save("Importance", "off")
	equal(t, d.cells("Importance"), "Off | Off")
}

func TestReadyRuleSets(t *testing.T) {
	d := open(t, ui.RulesScreen, timetable.New())
	d.Press("Ready rule sets…")
	d.Expect("has this set already")
	uitest.All[*ui.Tabs](d.Window)[0].Choose(slices.Index(timetable.RuleSets(), timetable.Exams))
	d.Expect("Adds:", "exams as far apart", "Takes away:", "idle period")
	d.Press("Use this set")
	equal(t, d.project().Rules[9].Kind, timetable.Proximity)
}

func TestARuleSaysWhatItReaches(t *testing.T) {
	b := department()
	b.Section("CS103", "1").Instructors("Bob")
	b.Instructor("Bob", "part-time")
	d := open(t, ui.RulesScreen, b.Project)
	d.fill("Rule", "Most days a week", "Tags", "parttime")
	d.Expect("It applies to no instructor so far.")
	d.fill("Tags", "part-time", "Instructors", "Ada Byron")
	d.Expect("It applies to 2 instructors.")
	d.fill("Rule", "Same day", "Tags", "", "Instructors", "")
	d.Expect("Name the sections or meetings to link.")
	d.fill("Sections", "CS103")
	d.Expect("only 1 meeting to link")
	d.fill("Sections", "CS103; CS101")
	d.Expect("It applies to 3 meetings.")
}

// Every kind, with every setting that it takes, goes through the real form.
func TestEveryKindOfRuleCanBeEntered(t *testing.T) {
	b := department()
	d := open(t, ui.RulesScreen, b.Project)
	for _, info := range timetable.Kinds() {
		want := timetable.Rule{Kind: info.Kind, Weight: 7, Scope: timetable.Scope{Sections: []timetable.SectionID{b.Sections[0].ID}}}
		d.fill("Rule", describe.Kind(info.Kind).String(), "Importance", "7", "Sections", "CS101")
		if info.Takes&timetable.TakesWho != 0 {
			d.fill("About", "Students", "Counting", "lab")
			want.Who, want.Counting = timetable.StudentHolder, "lab"
		}
		if info.Takes&timetable.TakesLimit != 0 {
			d.fill("Number", "3")
			want.Limit = 3
		}
		if info.Takes&timetable.TakesGap != 0 {
			d.fill("Gap", "20")
			want.Gap = 20
		}
		if info.Takes&timetable.TakesFactor != 0 {
			d.fill("Factor", "4")
			want.Factor = 4
		}
		if info.Takes&timetable.TakesTimes != 0 {
			d.fill("Times", "Tue 10-12")
			want.Times = []timetable.Times{{Day: 1, From: 1, To: 2}}
		}
		if info.Takes&timetable.TakesRooms != 0 {
			d.fill("Rooms", "Lab 1")
			want.Rooms = []timetable.RoomID{b.Rooms[1].ID}
		}
		if info.Takes&timetable.TakesPatterns != 0 {
			d.fill("Patterns", "Tue/Thu")
			want.Patterns = [][]int{{1, 3}}
		}
		if info.Kind == timetable.TermsApart {
			want.Scope.Only.Standing = timetable.Compulsory
		}
		if want.EachSection = info.Subject == timetable.Linked; want.EachSection {
			d.fill("Each section", form.Yes)
		}
		d.keys("\n")
		want.ID = d.lastRule().ID
		equal(t, d.lastRule(), want)
	}
}
