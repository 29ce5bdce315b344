package batch

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/compare"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// batch is the dialog that fills in as the runs finish.
type batch struct {
	*compare.Batch
	host *ui.Host
	ctx  context.Context

	dialog *ui.Dialog
	status *widget.Label
	bar    *widget.ProgressBar
	table  *table
	chart  *ui.Chart
}

func begin(host *ui.Host, planned *compare.Batch) {
	ctx, cancel := context.WithCancel(context.Background())
	b := &batch{
		Batch: planned, host: host, ctx: ctx,
		status: ui.Line(""), bar: widget.NewProgressBar(), table: newTable(planned.Entrants), chart: ui.NewChart(),
	}
	b.chart.Placeholder = ui.Say("Each method's best run is drawn here.")
	b.show(ui.Say("Comparing methods…"), ui.NewButtonWithIcon(ui.Say("Stop"), theme.MediaStopIcon(), cancel))
	b.dialog.OnEscape, b.dialog.OnClosed = cancel, cancel
	b.next()
}

func (b *batch) show(title string, buttons ...*ui.Button) {
	note := ui.NewNote(ui.Say("Costs are of the runs without conflicts, and spread is their standard deviation. The curves are each method's best run."))
	body := container.NewBorder(container.NewVBox(b.status, b.bar, b.table, note), nil, nil, nil, b.chart)
	b.dialog = b.host.NewDialog(title, body, buttons...)
	b.dialog.Show(920, 440+rowHeight*float32(len(b.Entrants)))
}

func (b *batch) next() {
	entrant, seed := b.Next()
	b.status.SetText(ui.Say("Run {number} of {total}: {method}, seed {seed}", message.With("number", len(b.Runs)+1), message.With("total", b.Total), message.With("method", entrant.Title), message.With("seed", seed)))
	b.bar.SetValue(float64(len(b.Runs)) / float64(b.Total))
	var run timetable.Run
	var err error
	b.host.Background(func() {
		run, err = b.Solve(b.ctx, func(share float64) { b.host.Do(func() { b.bar.SetValue(share) }) })
	}, func() {
		more := err == nil && b.Add(b.ctx, run)
		if b.redraw(); more {
			b.next()
		} else {
			b.finish(err)
		}
	})
}

func (b *batch) redraw() {
	var curves []ui.Curve
	for _, e := range b.Entrants {
		if best := e.Best(); best != nil {
			curves = append(curves, ui.Curve{Name: ui.Render(e.Title), Points: best.Curve, End: best.Duration})
		}
	}
	b.chart.SetCurves(curves...)
	b.table.Refresh()
}

func (b *batch) finish(failure error) {
	b.dialog.Hide()
	b.bar.Hide()
	b.status.SetText(ui.Say("No run was finished."))
	use := ui.NewButton(ui.Say("Use the best timetable"), b.useBest)
	copyTable := ui.NewButtonWithIcon(ui.Say("Copy the table"), theme.ContentCopyIcon(), func() { fyne.CurrentApp().Clipboard().SetContent(tabbed(b.Entrants)) })
	ui.SetEnabled(len(b.Runs) > 0, copyTable, use)
	b.show(ui.Say("Methods compared"), copyTable, use, ui.Primary(ui.Say("Close"), nil, func() { b.dialog.Hide() }))
	if len(b.Runs) > 0 {
		b.save()
	}
	if failure != nil {
		b.host.ShowError(ui.Say("The batch could not go on"), failure)
	}
}

// save keeps all the runs as one step of the undo history.
func (b *batch) save() {
	if err := b.Save(b.host.Session); err != nil {
		b.status.SetText(ui.Say("The runs are not saved."))
		b.host.Confirm(ui.Say("The runs could not be saved"), ui.Capitalise(ui.RenderError(err)), ui.Say("Try again"), b.save)
		return
	}
	b.host.Changed()
	added := ui.Say("Added {count, plural, one {# run} other {# runs}} to Runs.", message.With("count", len(b.Runs)))
	if len(b.Runs) < b.Total {
		added = ui.Say("Added {count} of the {total} runs to Runs.", message.With("count", len(b.Runs)), message.With("total", b.Total))
	}
	first := compare.Winner(b.Entrants)
	b.status.SetText(added + " " + ui.Say("The best is {method} with seed {seed}: {cost}.", message.With("method", first.Title), message.With("seed", int(first.Best().Seed)), message.With("cost", ui.CostText(first.Best().Cost))))
}

func (b *batch) useBest() {
	best := compare.Winner(b.Entrants).Best()
	if b.host.Edit(ui.Say("Use the batch's best"), workflow.AdoptRun(*best)) {
		b.dialog.Hide()
		b.host.Go(ui.Place{Screen: ui.TimetableScreen})
	}
}
