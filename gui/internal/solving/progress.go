package solving

import (
	"context"
	"sync/atomic"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const progressHeight = 440

var headlineFont = ui.Font{Size: 14, Bold: true}

// progress is the dialog shown while a solve lasts.
type progress struct {
	host   *ui.Host
	dialog *ui.Dialog
	text   *ui.Lines
	bar    *widget.ProgressBar
	chart  *ui.Chart
	curve  ui.Curve
	// latest is the report that the window has yet to show. Only the newest is
	// kept, so a slow window never falls behind.
	latest atomic.Pointer[workflow.Progress]
}

// solve solves in the background behind a dialog, and then shows the result. again reopens the settings.
func solve(host *ui.Host, options tuning.Options, again func()) {
	solveFor(host, workflow.Choosing{}, options, again)
}

func solveFor(host *ui.Host, choosing workflow.Choosing, options tuning.Options, again func()) {
	p := &progress{host: host, text: ui.NewLines(44), bar: widget.NewProgressBar(), chart: ui.NewChart()}
	p.chart.Placeholder = ui.Say("Building a first timetable…")
	p.text.Set(ui.Phrase{Text: ui.Say("Starting"), Font: headlineFont})
	ctx, cancel := context.WithCancel(context.Background())
	stop := ui.NewButtonWithIcon(ui.Say("Stop and keep the best"), theme.MediaStopIcon(), nil)
	stop.OnTapped = func() {
		stop.Disable()
		cancel()
	}
	p.dialog = host.NewDialog(ui.Say("Solving…"), container.NewBorder(container.NewVBox(p.text, ui.Inset(2, 7, p.bar)), nil, nil, nil, p.chart), stop)
	p.dialog.OnEscape = stop.OnTapped
	p.dialog.Show(dialogWidth, progressHeight)

	options.OnProgress = p.report
	var before *timetable.Report
	var result *workflow.Result
	var err error
	host.Background(func() {
		before = host.Session.Report()
		host.Session.OnWaiting(func(notice message.Text) {
			host.Do(func() { p.text.Set(ui.Phrase{Text: ui.Render(notice), Font: headlineFont}) })
		})
		result, err = host.Session.Choose(ctx, choosing, options)
		host.Session.Report() // Scored here, so that the window need not.
	}, func() {
		cancel()
		p.dialog.Hide()
		host.Changed()
		switch {
		case result == nil:
			host.ShowError(ui.Say("The solve could not start"), err)
		case err != nil:
			offerRetry(host, result, err)
		default:
			host.Go(ui.Place{Screen: ui.TimetableScreen})
			showResult(host, result, before, again)
		}
	})
}

// report is called on the solver's goroutine.
func (p *progress) report(now workflow.Progress) {
	if p.latest.Swap(&now) == nil {
		p.host.Do(func() { p.show(*p.latest.Swap(nil)) })
	}
}

func (p *progress) show(now workflow.Progress) {
	if n := len(p.curve.Points); n == 0 || p.curve.Points[n-1].Cost != now.Cost {
		p.curve.Points = append(p.curve.Points, timetable.CurvePoint{Elapsed: now.Elapsed, Cost: now.Cost})
	}
	p.curve.End = now.Elapsed
	p.chart.SetCurves(p.curve)
	p.bar.SetValue(now.Done)
	improved := p.curve.Points[len(p.curve.Points)-1].Elapsed
	p.text.Set(ui.Phrase{Text: ui.Say("Best so far: {cost}", message.With("cost", ui.CostText(now.Cost))), Font: headlineFont},
		ui.Phrase{Text: ui.Say("{elapsed} gone · last improved at {improved}", message.With("elapsed", ui.DurationText(now.Elapsed)), message.With("improved", ui.DurationText(improved))), Ink: ui.ColorMuted})
}
