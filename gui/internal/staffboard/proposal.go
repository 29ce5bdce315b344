package staffboard

import (
	"context"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/explaining"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/staffing"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const dialogWidth = 620

func proposeLeaving(host *ui.Host, board *staffing.Board, id timetable.InstructorID) {
	propose(host, board, func(ctx context.Context) (staffing.Proposal, error) { return board.Leave(ctx, id) })
}

// propose searches, and shows what would change before anything does.
func propose(host *ui.Host, board *staffing.Board, search func(context.Context) (staffing.Proposal, error)) {
	var proposal staffing.Proposal
	host.Busy(ui.Say("Choosing instructors…"), func(ctx context.Context) (err error) {
		proposal, err = search(ctx)
		return err
	}, func() { showProposal(host, board, proposal) })
}

func showProposal(host *ui.Host, board *staffing.Board, p staffing.Proposal) {
	changes, vacant := len(p.Changes)+len(p.Moves), message.With("count", len(p.Vacant))
	what := message.With("what", describe.Changed(len(p.Moves), len(p.Changes), 0))
	headline := ui.Phrase{Text: ui.Say("Changing {what} staffs every section", what), Font: ui.Font{Size: 14, Bold: true}, Ink: theme.ColorNameSuccess, Most: 2}
	switch {
	case changes == 0 && len(p.Vacant) == 0:
		host.ShowMessage(ui.Say("There is nothing to change"), ui.Say("No better choice of instructors was found for the present times."))
		return
	case changes == 0:
		headline.Text, headline.Ink = ui.Say("Nobody was found for {count, plural, one {# section} other {# sections}} at the present times", vacant), theme.ColorNameError
	case len(p.Vacant) > 0:
		headline.Text, headline.Ink = ui.Say("Changing {what} leaves {count, plural, one {# section} other {# sections}} unstaffed", what, vacant), theme.ColorNameError
	}
	text := ui.NewLines(60, headline, ui.Phrase{Text: ui.Say("Now: {before}. Afterwards: {after}.", message.With("before", ui.CostText(p.Before)), message.With("after", ui.CostText(p.After))), Ink: ui.ColorMuted})
	rows := proposalRows(board, p)
	list := ui.NewList(func(i int) ui.Row { return rows[i] })
	list.Details = true
	list.SetLength(len(rows))

	var dialog *ui.Dialog
	accept := func() {
		if dialog.Hide(); changes > 0 {
			do(host, p.Step)
		}
	}
	buttons := []*ui.Button{host.CancelButton(ui.Say("Cancel"))}
	if len(p.Vacant) > 0 {
		label := ui.Say("Accept, and say why")
		if changes == 0 {
			label = ui.Say("Why?")
		}
		buttons = append(buttons, ui.NewButton(label, func() {
			accept()
			explaining.Investigate(host)
		}))
	}
	if changes > 0 {
		buttons = append(buttons, ui.Primary(ui.Say("Accept"), nil, accept))
	}
	dialog = host.NewDialog(ui.Render(p.Label), container.NewBorder(text, nil, nil, nil, list), buttons...)
	dialog.Show(dialogWidth, min(540, 200+list.Height()))
}

// proposalRows lists the sections left unstaffed first.
func proposalRows(board *staffing.Board, p staffing.Proposal) (rows []ui.Row) {
	for _, id := range p.Vacant {
		row := ui.Row{Icon: theme.WarningIcon(), Tint: theme.ColorNameError, Text: board.SectionName(id), Detail: ui.Render(board.SayCandidates(board.Section(id))), Aside: ui.Say("unstaffed")}
		if i := slices.IndexFunc(p.Changes, func(c describe.Rechoice) bool { return c.Section == id }); i >= 0 {
			row.Detail = ui.Render(p.Changes[i].Was) + " → " + ui.Render(p.Changes[i].Now)
		}
		rows = append(rows, row)
	}
	for _, change := range p.Changes {
		if !slices.Contains(p.Vacant, change.Section) {
			when := ui.Render(board.When(board.Section(change.Section)))
			rows = append(rows, ui.Row{Icon: ui.PersonIcon, Text: ui.Render(change.Name), Detail: ui.Render(change.Was) + " → " + ui.Render(change.Now), Aside: when})
		}
	}
	for _, move := range p.Moves {
		rows = append(rows, ui.Row{Icon: ui.MoveIcon, Text: ui.Render(move.Name), Detail: ui.Render(move.Was) + " → " + ui.Render(move.Now), Aside: ui.Say("moves")})
	}
	return rows
}
