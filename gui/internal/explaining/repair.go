package explaining

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/exporting"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// RepairLabel names the command, and its step in the undo history.
const RepairLabel = "Fix with fewest changes"

const mostMoves = 200

// Repair mends the timetable, and shows what would move before anything does.
func Repair(host *ui.Host) {
	session := host.Session
	if len(session.Project().Timetable) == 0 {
		host.Solve(nil)
		return
	}
	var before timetable.Cost
	var result *solver.Result
	host.Busy("Looking for the fewest changes…", func(ctx context.Context) (err error) {
		before = session.Report().Cost
		if result, err = solver.Repair(ctx, session.Project(), solver.Options{Seed: 1}); err != nil {
			return err
		}
		return ctx.Err()
	}, func() {
		switch {
		case before.Hard == 0:
			host.ShowMessage("There is nothing to fix", "Every meeting is placed, and the timetable keeps every hard rule.")
		case result.Cost.Hard >= before.Hard:
			Investigate(host)
		default:
			showRepair(host, before, result.Run)
		}
	})
}

func showRepair(host *ui.Host, before timetable.Cost, run timetable.Run) {
	x := host.Session.Index()
	moves := describe.Moves(x, x.Project.Timetable, run.Timetable)
	headline := ui.Phrase{Text: "Changing " + timetable.Plural(len(moves), "meeting") + " restores every hard rule", Font: ui.Font{Size: 14, Bold: true}, Ink: theme.ColorNameSuccess}
	if run.Cost.Hard > 0 {
		headline.Text, headline.Ink = "Changing "+timetable.Plural(len(moves), "meeting")+" mends some of it, but not all", theme.ColorNameError
	}
	text := ui.NewLines(46, headline, ui.Phrase{Text: "Now: " + ui.CostText(before) + ". Afterwards: " + ui.CostText(run.Cost) + ".", Ink: ui.ColorMuted})
	list := newActionList()
	listMoves(list, x, moves)

	var dialog *ui.Dialog
	accept := func() {
		dialog.Hide()
		if _, err := host.Session.Keep(RepairLabel, run); err != nil {
			host.ShowError("Nothing was changed", err)
			return
		}
		host.Changed()
		host.Go(ui.Place{Screen: ui.TimetableScreen})
		host.Notify("Changed " + timetable.Plural(len(moves), "meeting"))
	}
	buttons := []*ui.Button{
		host.CancelButton("Cancel"),
		ui.NewButtonWithIcon("Export the list…", theme.UploadIcon(), func() { exporting.ShowChanges(host, x.Project.Timetable, run.Timetable) }),
		ui.NewButtonWithIcon("Show in the week", theme.VisibilityIcon(), func() {
			dialog.Hide()
			host.Preview(&ui.Preview{Title: "the fewest changes", Timetable: run.Timetable, Accept: "Accept", OnAccept: accept})
		}),
		ui.Primary("Accept", nil, accept),
	}
	if run.Cost.Hard > 0 {
		buttons = slices.Insert(buttons, 1, ui.NewButton("Why not all?", func() {
			dialog.Hide()
			Investigate(host)
		}))
	}
	dialog = host.NewDialog(RepairLabel, container.NewBorder(text, nil, nil, nil, list.List), buttons...)
	dialog.Show(dialogWidth, 480)
}

func listMoves(list *actionList, x *timetable.Index, moves []describe.Move) {
	list.caption("WHO IS AFFECTED", "")
	instructors, terms, students := affected(x, moves)
	for _, row := range []ui.Row{{Icon: ui.PersonIcon, Text: instructors}, {Icon: ui.TermIcon, Text: terms}, {Icon: ui.PeopleIcon, Text: students}} {
		if row.Text != "" {
			list.add(row, nil)
		}
	}
	if len(list.rows) == 1 {
		list.add(ui.Row{Text: "No instructor, term or student"}, nil)
	}
	list.caption("WHAT CHANGES", ui.Number(len(moves)))
	for _, move := range moves[:min(len(moves), mostMoves)] {
		list.add(ui.Row{Icon: ui.MoveIcon, Text: ui.Render(move.Name), Detail: ui.Render(move.Was) + " → " + ui.Render(move.Now), Aside: changeKind(move)}, nil)
	}
	if rest := len(moves) - mostMoves; rest > 0 {
		list.caption("and "+ui.Number(rest)+" more, which the export lists", "")
	}
	list.show()
}

func changeKind(move describe.Move) string {
	switch {
	case move.From == nil:
		return "newly placed"
	case move.To == nil:
		return "taken out"
	case move.From.Day == move.To.Day && move.From.Start == move.To.Start:
		return "room only"
	}
	return "new time"
}

// affected names the instructors and terms of the moves, and counts their students.
func affected(x *timetable.Index, moves []describe.Move) (instructors, terms, students string) {
	var teaching, attending []string
	sections, enrolled := map[timetable.SectionID]bool{}, map[timetable.StudentID]bool{}
	for _, move := range moves {
		section := x.Section(move.Meeting.Section)
		sections[section.ID] = true
		for _, id := range section.Instructors {
			teaching = append(teaching, x.Name(id.Holder()))
		}
		for _, term := range section.Terms {
			attending = append(attending, x.Name(term.Holder()))
		}
	}
	for _, enrolment := range x.Project.Enrolments {
		if sections[enrolment.Section] {
			enrolled[enrolment.Student] = true
		}
	}
	if len(enrolled) > 0 {
		students = timetable.Plural(len(enrolled), "student")
	}
	return counted(teaching, "instructor"), counted(attending, "term"), students
}

func counted(names []string, noun string) string {
	if names = slices.Compact(slices.Sorted(slices.Values(names))); len(names) == 0 {
		return ""
	}
	return timetable.Plural(len(names), noun) + ": " + strings.Join(names, "; ")
}
