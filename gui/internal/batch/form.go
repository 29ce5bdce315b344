// Package batch runs several methods with several seeds, and compares their costs.
package batch

import (
	"errors"
	"time"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/compare"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable/message"
)

var timeLimits = []time.Duration{time.Second, 2 * time.Second, 5 * time.Second, 10 * time.Second, tuning.DefaultTime, time.Minute, 5 * time.Minute}

// form asks what to run.
type form struct {
	host     *ui.Host
	dialog   *ui.Dialog
	rows     []methodRow
	seeds    *ui.Entry
	limit    *ui.Select
	estimate *widget.Label
}

type methodRow struct {
	tuning.Method
	chosen   *ui.Check
	settings *ui.Entry
}

// Show asks which methods to compare, and runs them.
func Show(host *ui.Host) { open(host) }

func open(host *ui.Host) *form {
	if err := host.Session.ReadOnly(); err != nil {
		host.ShowError(ui.Say("This project cannot keep runs"), err)
		return nil
	}
	if len(host.Session.Index().Meetings) == 0 {
		host.ShowMessage(ui.Say("Nothing to solve yet"), ui.Say("Enter some courses with their meetings, or import them from a spreadsheet, and then compare methods on them."))
		return nil
	}
	f := &form{host: host, seeds: ui.NewEntry(), limit: ui.NewSelect(nil, nil), estimate: ui.Paragraph("")}
	methods := container.New(layout.NewFormLayout())
	for i, method := range tuning.Methods() {
		row := methodRow{method, ui.NewCheck(ui.Render(method.SayTitle()), nil), ui.NewEntry()}
		row.chosen.Checked, row.chosen.OnChanged = i < 2, func(bool) { f.review() }
		row.settings.PlaceHolder = ui.Say("Optional settings, such as {key}={value}", message.With("key", method.Parameters[0].Key), message.With("value", method.Parameters[0].Default))
		row.settings.OnChanged, row.settings.OnSubmitted = func(string) { row.chosen.SetChecked(true) }, func(string) { f.start() }
		f.rows, methods.Objects = append(f.rows, row), append(methods.Objects, row.chosen, row.settings)
	}
	for _, limit := range timeLimits {
		f.limit.Options = append(f.limit.Options, ui.DurationText(limit))
	}
	f.seeds.SetText("5")
	f.limit.SetSelectedIndex(2)
	f.seeds.OnChanged, f.seeds.OnSubmitted, f.limit.OnChanged = func(string) { f.review() }, func(string) { f.start() }, func(string) { f.review() }

	top := ui.Paragraph(ui.Say("Each ticked method solves the project once with each seed. The runs are added to Runs, and your timetable stays as it is."))
	limits := container.NewHBox(widget.NewLabel(ui.Say("Seeds")), ui.MinWidth(70, f.seeds), widget.NewLabel(ui.Say("Time limit of each run")), ui.MinWidth(100, f.limit))
	body := container.NewBorder(top, container.NewVBox(ui.Inset(6, 0, limits), f.estimate), nil, nil, container.NewVScroll(methods))
	f.dialog = host.NewDialog(ui.Say("Compare methods"), body, host.CancelButton(ui.Say("Cancel")), ui.Primary(ui.Say("Run the batch"), theme.MediaPlayIcon(), f.start))
	f.review()
	f.dialog.Show(720, 620)
	return f
}

// review says how long the batch may take, or what keeps it from starting.
func (f *form) review() {
	chosen := 0
	for _, row := range f.rows {
		if row.chosen.Checked {
			chosen++
		}
	}
	seeds, err := compare.ParseSeeds(f.seeds.Text)
	if chosen == 0 {
		err = errNoMethod
	}
	runs := chosen * seeds
	f.say(ui.Say("{count, plural, one {# run} other {# runs}}, taking at most {time}.", message.With("count", runs), message.With("time", ui.DurationText(time.Duration(runs)*timeLimits[f.limit.SelectedIndex()]))), err)
}

func (f *form) say(text string, err error) {
	if f.estimate.Importance = widget.MediumImportance; err != nil {
		f.estimate.Importance, text = widget.DangerImportance, ui.RenderError(err)
	}
	f.estimate.SetText(text)
}

var errNoMethod = message.Error("Tick at least one method.")

func (f *form) entrants() (entrants []*compare.Entrant, err error) {
	for _, row := range f.rows {
		if !row.chosen.Checked {
			continue
		}
		e, err := compare.NewEntrant(row.Method, row.settings.Text, timeLimits[f.limit.SelectedIndex()])
		if err != nil {
			return nil, err
		}
		entrants = append(entrants, e)
	}
	if entrants == nil {
		return nil, errNoMethod
	}
	return entrants, nil
}

func (f *form) start() {
	seeds, badSeeds := compare.ParseSeeds(f.seeds.Text)
	entrants, badMethods := f.entrants()
	if err := errors.Join(badSeeds, badMethods); err != nil {
		f.say("", err)
		f.dialog.Resize(720, 620)
		return
	}
	f.dialog.Hide()
	begin(f.host, compare.NewBatch(f.host.Session.Project(), entrants, seeds))
}
