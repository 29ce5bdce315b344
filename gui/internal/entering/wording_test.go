package entering

import (
	"regexp"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// tourist reads a screen in the pseudo-language.
type tourist struct {
	*desk
	known []string
}

func newTourist(t *testing.T, id ui.ScreenID, p *timetable.Project) *tourist {
	reader, author := ui.Reader, workflow.Author
	t.Cleanup(func() { ui.Reader, workflow.Author = reader, author })
	ui.Reader, workflow.Author = pseudo.Reader(), pseudo.Reader()
	ui.Reader.InWindow = true
	return &tourist{open(t, id, p), append(pseudo.Names(p), "zz")}
}

// cut is a word that did not fit, and so cannot be recognised.
var cut = regexp.MustCompile(`[A-Za-z]+…[A-Za-z]*`)

func (d *tourist) judge(shown string, known []string) {
	d.t.Helper()
	if escapes := pseudo.Escapes(cut.ReplaceAllString(shown, ""), known...); len(escapes) > 0 {
		d.t.Errorf("%q escape from: %s", escapes, shown)
	}
}

func (d *tourist) read() {
	d.t.Helper()
	shown := d.Text() + " " + d.Session.UndoLabel() + " " + strings.Join(d.Notices, " ")
	d.Notices = nil
	d.judge(shown, append(pseudo.Names(d.project()), d.known...))
}

func (d *tourist) dismiss() {
	for overlays := d.Host.Window.Canvas().Overlays(); overlays.Top() != nil; {
		overlays.Remove(overlays.Top())
	}
}

// readForm reads every field's words, and what it says of text that is wrong or new.
func (d *tourist) readForm() {
	d.t.Helper()
	for _, f := range d.form().Fields() {
		d.judge(strings.Join([]string{f.Heading, f.Label, f.Placeholder, f.Hint, f.Tick}, " "), d.known)
		if f.Applies() {
			f.SetText("zz")
		}
	}
	d.form().OnSubmit()
	for _, f := range d.form().Fields() {
		d.judge(f.Message(), d.known)
	}
	d.read()
	d.form().OnCancel()
}

func (d *tourist) readList() {
	d.t.Helper()
	d.pick("")
	d.read()
	d.grid().TypedShortcut(&fyne.ShortcutCopy{})
	d.grid().TypedShortcut(&fyne.ShortcutPaste{})
	// The dialog shows the copied cells, whose headings and values are the workbook's in every language.
	d.judge(d.Text(), append(d.known, fyne.CurrentApp().Clipboard().Content(), string(wb.Course)))
	d.dismiss()
	ui.Focus(d.grid())
	d.Keys(fyne.KeyHome)
	d.read()
	d.duplicate()
	d.read()
	d.form().OnCancel()
	d.pick("")
	d.Keys(fyne.KeyDelete)
	d.read()
	d.dismiss()
	d.screen.Add()
	d.readForm()
}

func TestEveryPageSaysNothingOutsideTheCatalogue(t *testing.T) {
	b := department()
	north, south := b.Building("North", "B12"), b.Building("South", "Lab 1")
	b.Journeys = []timetable.Journey{{From: north, To: south, Minutes: 5}}
	b.Rooms[0].Shared, b.Courses[0].Department = true, b.Department("Maths")
	b.Section("ART", "12")
	b.Section("LAW", "1").Standard("Three", threeHours...).Preset(1, 0, 0, "B12")
	b.ExcludeExactly(b.Instructor("Ada Byron").Holder(), timetable.Forbidden, "Mon 09:25-10:25")
	b.Exclusions[1].Weeks = timetable.AnyWeeks{Kind: timetable.OddWeeks}
	b.RoomJourneys = []timetable.RoomJourney{{From: b.Rooms[0].ID, To: b.Rooms[1].ID, Minutes: 3}}
	b.Ask("ART", "7001")
	b.Able("Ada Byron", 1, "ART")
	b.Demand = []timetable.Demand{{First: b.Course("ART"), Second: b.Course("LAW"), Students: 9}}
	for id := range screenTables {
		empty := newTourist(t, id, testproject.Bare(2, 2).Project)
		for tab := range empty.screen.pages {
			empty.screen.turnTo(empty.screen.pages[tab])
			empty.read()
		}
		for tab := range empty.screen.pages {
			d := newTourist(t, id, b.Project)
			d.screen.turnTo(d.screen.pages[tab])
			d.read()
			switch d.screen.shown.(type) {
			case *overview:
				d.readForm()
			case *availability:
				d.drag(0, 0, 1, 1)
				d.read()
			default:
				d.readList()
			}
		}
	}
}

func TestDialogsSayNothingOutsideTheCatalogue(t *testing.T) {
	d := newTourist(t, ui.WeekScreen, timetable.New())
	d.save(ui.Say("Holidays"), sayRange("2027-05-03", "2027-05-05"))
	equal(t, len(d.project().Semester.Holidays), 3)

	d = newTourist(t, ui.StandardTimesScreen, timetable.New())
	for range 2 {
		d.Press(ui.Say(addUSTimes))
		d.read()
		d.Press(ui.Say("Add"))
		d.read()
	}
	d.judge(form.Join(each(d.project().StandardTimes, func(set timetable.StandardTimes) string { return set.Name })), nil)

	d = newTourist(t, ui.CoursesScreen, department().Project)
	d.pick("CS102")
	d.Press(ui.Say(joinLabel))
	d.read()

	d = newTourist(t, ui.RulesScreen, department().Project)
	d.Press(ui.Say("Ready rule sets…"))
	for set := range timetable.RuleSets() {
		uitest.All[*ui.Tabs](d.Window)[0].Choose(set)
		d.read()
	}
	d.dismiss()
	d.form().Field(ui.Say("Rule")).Browse()
	d.read()
	d.dismiss()
	for _, info := range timetable.Kinds() {
		d.judge(whatBreaks(info), nil)
	}
	times := ui.Say(everyDay) + " 12:00–13:50"
	d.fill(ui.Say("Rule"), ui.Render(describe.Kind(timetable.LunchWindow)), ui.Say("Importance"), ui.Render(describe.Importance(5)), ui.Say("Times"), times)
	d.form().Field(ui.Say("Times")).Browse()
	d.read()
	d.Press(ui.Say("Use these times"))
	d.save(ui.Say("Times"), times)
	equal(t, d.lastRule().Weight, 5)
	fyne.CurrentApp().Clipboard().SetContent("")
	d.grid().TypedShortcut(&fyne.ShortcutPaste{})
	d.read()
}
