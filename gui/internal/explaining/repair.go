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
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// RepairLabel names the command, and its step in the undo history.
const RepairLabel message.Pattern = "Fix with fewest changes"

const mostMoves = 200

// Repair mends the timetable, and shows what would move before anything does.
func Repair(host *ui.Host) {
	session := host.Session
	if len(session.Project().Timetable) == 0 {
		host.Solve(nil)
		return
	}
	var repair explain.Repair
	host.Busy(ui.Say("Looking for the fewest changes…"), func(ctx context.Context) (err error) {
		repair, err = explain.NewRepair(ctx, session)
		return err
	}, func() {
		switch {
		case !repair.Needed():
			host.ShowMessage(ui.Say("There is nothing to fix"), ui.Say("Every meeting is placed, and the timetable keeps every hard rule."))
		case !repair.Helps():
			Investigate(host)
		default:
			showRepair(host, repair.Before, repair.Run)
		}
	})
}

func showRepair(host *ui.Host, before timetable.Cost, run timetable.Run) {
	x := host.Session.Index()
	moves := describe.Moves(x, x.Project.Timetable, run.Timetable)
	sections, students := describe.Rechosen(x, x.Project.Choices, run.Choices)
	changed := message.With("what", describe.Changed(len(moves), len(sections), len(students)))
	headline := ui.Phrase{Text: ui.Say("Changing {what} restores every hard rule", changed), Font: ui.Font{Size: 14, Bold: true}, Ink: theme.ColorNameSuccess}
	if run.Cost.Hard > 0 {
		headline.Text, headline.Ink = ui.Say("Changing {what} mends some of it, but not all", changed), theme.ColorNameError
	}
	text := ui.NewLines(46, headline, ui.Phrase{Text: ui.Say("Now: {before}. Afterwards: {after}.", message.With("before", ui.CostText(before)), message.With("after", ui.CostText(run.Cost))), Ink: ui.ColorMuted})
	list := newActionList()
	listMoves(list, x, moves, slices.Concat(sections, students))

	var dialog *ui.Dialog
	accept := func() {
		dialog.Hide()
		if _, err := host.Session.Keep(ui.Say(RepairLabel), run); err != nil {
			host.ShowError(ui.Say("Nothing was changed"), err)
			return
		}
		host.Changed()
		host.Go(ui.Place{Screen: ui.TimetableScreen})
		host.Notify(ui.Say("Changed {what}", changed))
	}
	buttons := []*ui.Button{
		host.CancelButton(ui.Say("Cancel")),
		ui.NewButtonWithIcon(ui.Say("Export the list…"), theme.UploadIcon(), func() { exporting.ShowChanges(host, x.Project.Timetable, run) }),
		ui.NewButtonWithIcon(ui.Say("Show in the week"), theme.VisibilityIcon(), func() {
			dialog.Hide()
			host.Preview(&ui.Preview{Title: ui.Say("the fewest changes"), Timetable: run.Timetable, Choices: &run.Choices, Accept: ui.Say("Accept"), OnAccept: accept})
		}),
		ui.Primary(ui.Say("Accept"), nil, accept),
	}
	if run.Cost.Hard > 0 {
		buttons = slices.Insert(buttons, 1, ui.NewButton(ui.Say("Why not all?"), func() {
			dialog.Hide()
			Investigate(host)
		}))
	}
	dialog = host.NewDialog(ui.Say(RepairLabel), container.NewBorder(text, nil, nil, nil, list.List), buttons...)
	dialog.Show(dialogWidth, 480)
}

func listMoves(list *actionList, x *timetable.Index, moves []describe.Move, rechosen []describe.Rechoice) {
	list.caption(ui.Say("WHO IS AFFECTED"), "")
	instructors, terms, students := explain.Affected(x, moves, rechosen...)
	if len(instructors) > 0 {
		list.add(ui.Row{Icon: ui.PersonIcon, Text: ui.Say("{count, plural, one {# instructor} other {# instructors}}: {names}", message.With("count", len(instructors)), message.With("names", strings.Join(instructors, "; ")))}, nil)
	}
	if len(terms) > 0 {
		list.add(ui.Row{Icon: ui.TermIcon, Text: ui.Say("{count, plural, one {# term} other {# terms}}: {names}", message.With("count", len(terms)), message.With("names", strings.Join(terms, "; ")))}, nil)
	}
	if students > 0 {
		list.add(ui.Row{Icon: ui.PeopleIcon, Text: ui.Say("{count, plural, one {# student} other {# students}}", message.With("count", students))}, nil)
	}
	if len(list.rows) == 1 {
		list.add(ui.Row{Text: ui.Say("No instructor, term or student")}, nil)
	}
	list.caption(ui.Say("WHAT CHANGES"), ui.Number(len(moves)+len(rechosen)))
	for _, move := range moves[:min(len(moves), mostMoves)] {
		list.add(ui.Row{Icon: ui.MoveIcon, Text: ui.Render(move.Name), Detail: ui.Render(move.Was) + " → " + ui.Render(move.Now), Aside: changeKind(move)}, nil)
	}
	if rest := len(moves) - mostMoves; rest > 0 {
		list.caption(ui.Say("and {count, number} more, which the export lists", message.With("count", rest)), "")
	}
	for _, change := range rechosen[:min(len(rechosen), mostMoves)] {
		list.add(ui.Row{Icon: ui.PersonIcon, Text: ui.Render(change.Name), Detail: ui.Render(change.Was) + " → " + ui.Render(change.Now)}, nil)
	}
	if rest := len(rechosen) - mostMoves; rest > 0 {
		list.caption(ui.Say("and {count, number} more", message.With("count", rest)), "")
	}
	list.show()
}

func changeKind(move describe.Move) string {
	switch {
	case move.From == nil:
		return ui.Say("newly placed")
	case move.To == nil:
		return ui.Say("taken out")
	case adjust.SlotOf(*move.From) == adjust.SlotOf(*move.To):
		return ui.Say("room only")
	}
	return ui.Say("new time")
}
