// Package batch runs several methods with several seeds, and compares their costs.
package batch

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

var timeLimits = []time.Duration{time.Second, 2 * time.Second, 5 * time.Second, 10 * time.Second, solver.DefaultTime, time.Minute, 5 * time.Minute}

const mostSeeds = 100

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
	solver.Method
	chosen   *ui.Check
	settings *ui.Entry
}

// Show asks which methods to compare, and runs them.
func Show(host *ui.Host) { open(host) }

func open(host *ui.Host) *form {
	if err := host.Session.ReadOnly(); err != nil {
		host.ShowError("This project cannot keep runs", err)
		return nil
	}
	if len(host.Session.Index().Meetings) == 0 {
		host.ShowMessage("Nothing to solve yet", "Enter some courses with their meetings, or import them from a spreadsheet, and then compare methods on them.")
		return nil
	}
	f := &form{host: host, seeds: ui.NewEntry(), limit: ui.NewSelect(nil, nil), estimate: ui.Paragraph("")}
	methods := container.New(layout.NewFormLayout())
	for i, method := range solver.Methods() {
		row := methodRow{method, ui.NewCheck(method.Title, nil), ui.NewEntry()}
		row.chosen.Checked, row.chosen.OnChanged = i < 2, func(bool) { f.review() }
		row.settings.PlaceHolder = fmt.Sprintf("Optional settings, such as %s=%s", method.Parameters[0].Key, method.Parameters[0].Default)
		row.settings.OnChanged, row.settings.OnSubmitted = func(string) { row.chosen.SetChecked(true) }, func(string) { f.start() }
		f.rows, methods.Objects = append(f.rows, row), append(methods.Objects, row.chosen, row.settings)
	}
	for _, limit := range timeLimits {
		f.limit.Options = append(f.limit.Options, ui.DurationText(limit))
	}
	f.seeds.SetText("5")
	f.limit.SetSelectedIndex(2)
	f.seeds.OnChanged, f.seeds.OnSubmitted, f.limit.OnChanged = func(string) { f.review() }, func(string) { f.start() }, func(string) { f.review() }

	top := ui.Paragraph("Each ticked method solves the project once with each seed. The runs are added to Runs, and your timetable stays as it is.")
	limits := container.NewHBox(widget.NewLabel("Seeds"), ui.MinWidth(70, f.seeds), widget.NewLabel("Time limit of each run"), ui.MinWidth(100, f.limit))
	body := container.NewBorder(top, container.NewVBox(ui.Inset(6, 0, limits), f.estimate), nil, nil, container.NewVScroll(methods))
	f.dialog = host.NewDialog("Compare methods", body, host.CancelButton("Cancel"), ui.Primary("Run the batch", theme.MediaPlayIcon(), f.start))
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
	seeds, err := f.seedCount()
	if chosen == 0 {
		err = errNoMethod
	}
	f.say(timetable.Plural(chosen*seeds, "run")+", taking at most "+ui.DurationText(time.Duration(chosen*seeds)*timeLimits[f.limit.SelectedIndex()])+".", err)
}

func (f *form) say(text string, err error) {
	if f.estimate.Importance = widget.MediumImportance; err != nil {
		f.estimate.Importance, text = widget.DangerImportance, err.Error()
	}
	f.estimate.SetText(text)
}

var errNoMethod = errors.New("Tick at least one method.")

func (f *form) seedCount() (int, error) {
	seeds, err := strconv.Atoi(strings.TrimSpace(f.seeds.Text))
	if err != nil || seeds < 1 || seeds > mostSeeds {
		return 0, fmt.Errorf("Seeds must be a whole number from 1 to %d.", mostSeeds)
	}
	return seeds, nil
}

// looseSign is a sign within a setting, with the spaces that people type around it.
var looseSign = regexp.MustCompile(`\s*([=,])\s*`)

// parseSettings reads KEY=VALUE pairs between spaces or semicolons.
func parseSettings(text string) (settings []timetable.Setting, err error) {
	for word := range strings.FieldsSeq(looseSign.ReplaceAllString(strings.ReplaceAll(text, ";", " "), "$1")) {
		key, value, found := strings.Cut(word, "=")
		if !found || strings.Contains(value, "=") {
			return nil, fmt.Errorf("%q is not a setting. Write KEY=VALUE, with a space before the next.", word)
		}
		settings = append(settings, timetable.Setting{Key: key, Value: value})
	}
	return settings, nil
}

func (f *form) entrants() (entrants []*entrant, err error) {
	for _, row := range f.rows {
		if !row.chosen.Checked {
			continue
		}
		e := &entrant{title: row.Title, options: solver.Options{Method: row.Name, Time: timeLimits[f.limit.SelectedIndex()]}}
		if e.options.Settings, err = parseSettings(row.settings.Text); err == nil {
			err = e.options.Check()
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", row.Title, err)
		}
		for _, setting := range e.options.Settings {
			e.title += " " + setting.Key + "=" + setting.Value
		}
		entrants = append(entrants, e)
	}
	if entrants == nil {
		return nil, errNoMethod
	}
	return entrants, nil
}

func (f *form) start() {
	seeds, badSeeds := f.seedCount()
	entrants, badMethods := f.entrants()
	if err := errors.Join(badSeeds, badMethods); err != nil {
		f.say("", err)
		f.dialog.Resize(720, 620)
		return
	}
	f.dialog.Hide()
	begin(f.host, entrants, seeds)
}
