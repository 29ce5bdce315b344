package entering

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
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
	uitest.All[*widget.RadioGroup](d.Window)[0].SetSelected(string(timetable.Exams))
	d.Expect("Adds:", "exams as far apart", "Takes away:", "idle period")
	d.Press("Use this set")
	equal(t, d.project().Rules[9].Kind, timetable.Proximity)
}
