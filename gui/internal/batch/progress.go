package batch

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// batch is the dialog that fills in as the runs finish. They go one at a time,
// so that none takes another's cores, and seed by seed, so that a stopped batch is still fair.
type batch struct {
	host     *ui.Host
	ctx      context.Context
	project  *timetable.Project
	entrants []*entrant
	total    int
	runs     []timetable.Run

	dialog *ui.Dialog
	status *widget.Label
	bar    *widget.ProgressBar
	table  *table
	chart  *ui.Chart
}

func begin(host *ui.Host, entrants []*entrant, seeds int) {
	ctx, cancel := context.WithCancel(context.Background())
	b := &batch{
		host: host, ctx: ctx, project: host.Session.Project(), entrants: entrants, total: seeds * len(entrants),
		status: ui.Line(""), bar: widget.NewProgressBar(), table: newTable(entrants), chart: ui.NewChart(),
	}
	b.chart.Placeholder = "Each method's best run is drawn here."
	b.show("Comparing methods…", ui.NewButtonWithIcon("Stop", theme.MediaStopIcon(), cancel))
	b.dialog.OnEscape, b.dialog.OnClosed = cancel, cancel
	b.next()
}

func (b *batch) show(title string, buttons ...*ui.Button) {
	note := ui.NewNote("Costs are of the runs without conflicts, and spread is their standard deviation. The curves are each method's best run.")
	body := container.NewBorder(container.NewVBox(b.status, b.bar, b.table, note), nil, nil, nil, b.chart)
	b.dialog = b.host.NewDialog(title, body, buttons...)
	b.dialog.Show(920, 440+rowHeight*float32(len(b.entrants)))
}

func (b *batch) next() {
	e := b.entrants[len(b.runs)%len(b.entrants)]
	options := e.options
	options.Seed = uint64(1 + len(b.runs)/len(b.entrants))
	finished := float64(len(b.runs))
	options.OnProgress = func(now solver.Progress) {
		b.host.Do(func() { b.bar.SetValue((finished + now.Done) / float64(b.total)) })
	}
	b.status.SetText(fmt.Sprintf("Run %d of %d: %s, seed %d", len(b.runs)+1, b.total, e.title, options.Seed))
	b.bar.SetValue(finished / float64(b.total))

	var result *solver.Result
	var err error
	b.host.Background(func() { result, err = solver.Solve(b.ctx, b.project, options) }, func() {
		// A run that was cut short would count against its method.
		if err == nil && b.ctx.Err() == nil {
			result.Name = fmt.Sprintf("%s, seed %d", options.Method, options.Seed)
			b.add(e, result.Run)
		}
		if err == nil && b.ctx.Err() == nil && len(b.runs) < b.total {
			b.next()
		} else {
			b.finish(err)
		}
	})
}

func (b *batch) add(e *entrant, run timetable.Run) {
	e.runs, b.runs = append(e.runs, run), append(b.runs, run)
	var curves []ui.Curve
	for _, e := range b.entrants {
		if best := e.best(); best != nil {
			curves = append(curves, ui.Curve{Name: e.title, Points: best.Curve, End: best.Duration})
		}
	}
	b.chart.SetCurves(curves...)
	b.table.Refresh()
}

func (b *batch) finish(failure error) {
	b.dialog.Hide()
	b.bar.Hide()
	b.status.SetText("No run was finished.")
	use := ui.NewButton("Use the best timetable", b.useBest)
	copyTable := ui.NewButtonWithIcon("Copy the table", theme.ContentCopyIcon(), func() { fyne.CurrentApp().Clipboard().SetContent(tabbed(b.entrants)) })
	ui.SetEnabled(len(b.runs) > 0, copyTable, use)
	b.show("Methods compared", copyTable, use, ui.Primary("Close", nil, func() { b.dialog.Hide() }))
	if len(b.runs) > 0 {
		b.save()
	}
	if failure != nil {
		b.host.ShowError("The batch could not go on", failure)
	}
}

// save keeps all the runs as one step of the undo history.
func (b *batch) save() {
	if err := b.host.Session.AddRuns("Compare methods", b.runs...); err != nil {
		b.status.SetText("The runs are not saved.")
		b.host.Confirm("The runs could not be saved", ui.Capitalise(err.Error()), "Try again", b.save)
		return
	}
	b.host.Changed()
	count := timetable.Plural(len(b.runs), "run")
	if len(b.runs) < b.total {
		count = fmt.Sprintf("%d of the %d runs", len(b.runs), b.total)
	}
	first := winner(b.entrants)
	b.status.SetText(fmt.Sprintf("Added %s to Runs. The best is %s with seed %d: %s.", count, first.title, first.best().Seed, ui.CostText(first.best().Cost)))
}

func (b *batch) useBest() {
	best := winner(b.entrants).best()
	if b.host.Edit("Use the batch's best", func(p *timetable.Project) error {
		p.Timetable = best.Timetable.Clone()
		return nil
	}) {
		b.dialog.Hide()
		b.host.Go(ui.Place{Screen: ui.TimetableScreen})
	}
}
