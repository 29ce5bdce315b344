package solving

import (
	"errors"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// offerRetry holds on to a timetable that could not be saved, while the user mends the cause.
func offerRetry(host *ui.Host, result *workflow.Result, cause error) {
	var dialog *ui.Dialog
	retry := ui.Primary(ui.Say("Try again"), nil, func() {
		dialog.Hide()
		if _, err := host.Session.Keep(ui.Say("Solve"), result.Run); err != nil {
			offerRetry(host, result, err)
			return
		}
		host.Changed()
		host.Go(ui.Place{Screen: ui.TimetableScreen})
	})
	giveUp := ui.Say("Discard it")
	if _, rescued := errors.AsType[*workflow.RescuedError](cause); rescued {
		giveUp = ui.Say("verb|Close")
	}
	dialog = host.NewDialog(ui.Say("The new timetable could not be saved"), ui.Paragraph(ui.Capitalise(ui.RenderError(cause))), host.CancelButton(giveUp), retry)
	dialog.Show(520, 0)
}

func showResult(host *ui.Host, result *workflow.Result, before *timetable.Report, again func()) {
	report, unstaffed := host.Session.Report(), describe.Unstaffed(host.Session.Project())
	title, ink := ui.Say("The timetable is ready"), theme.ColorNameSuccess
	advice := ui.Say("It keeps every hard rule. The cost counts what could be better; lower is better.")
	switch {
	case report.Cost.Hard > 0:
		title, ink = ui.Say("The timetable is not complete"), theme.ColorNameError
		advice = ui.Say("What is unplaced or broken is listed beside the week.")
	case unstaffed > 0:
		ink, advice = theme.ColorNameWarning, ui.Say("It keeps every hard rule, but an instructor who is named later may be busy then.")
	case report.Cost.Soft == 0:
		advice = ui.Say("It keeps every rule and every wish.")
	}
	figures := ui.Say("{cost, capitalised} after {time}.", message.With("cost", ui.CostText(report.Cost)), message.With("time", ui.DurationText(result.Duration)))
	if before.Placed > 0 {
		figures += " " + ui.Say("Before: {cost}.", message.With("cost", ui.CostText(before.Cost)))
		if before.Cost.Less(report.Cost) {
			advice = ui.Say("The timetable before was better. Undo brings it back.")
		}
	}
	phrases, room := []ui.Phrase{{Text: ui.Render(describe.StandingOf(host.Session.Project(), *report, unstaffed)), Font: headlineFont, Ink: ink}}, float32(64)
	if tally := describe.TallyOf(host.Session.Index(), host.Session.Project().Timetable).Say(); !tally.IsZero() {
		phrases, room = append(phrases, ui.Phrase{Text: ui.Render(tally)}), room+20
	}
	text := ui.NewLines(room, append(phrases, ui.Phrase{Text: advice}, ui.Phrase{Text: figures, Ink: ui.ColorMuted})...)
	chart := ui.NewChart()
	chart.SetCurves(ui.Curve{Points: result.Curve, End: result.Duration})
	height := float32(progressHeight)
	// A solve that was over in a blink has no curve worth reading.
	if len(result.Curve) < 2 || result.Duration < 200*time.Millisecond {
		height = 0
		chart.Hide()
	}

	var dialog *ui.Dialog
	closing := func(label string, icon fyne.Resource, then func()) *ui.Button {
		return ui.NewButtonWithIcon(label, icon, func() {
			dialog.Hide()
			then()
		})
	}
	buttons := []*ui.Button{closing(ui.Say("Solve again…"), theme.ViewRefreshIcon(), again)}
	for _, offer := range afterSolve {
		if offer.applies(result) {
			buttons = append(buttons, closing(ui.Say(offer.label), nil, func() { offer.run(host, result) }))
		}
	}
	buttons = append(buttons, ui.Primary(ui.Say("Show the timetable"), nil, func() { dialog.Hide() }))
	dialog = host.NewDialog(title, container.NewBorder(text, nil, nil, nil, chart), buttons...)
	dialog.Show(dialogWidth, height)
}
