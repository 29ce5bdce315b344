package solving

import (
	"errors"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

var timeLimits = []time.Duration{5 * time.Second, solver.DefaultTime, time.Minute, 5 * time.Minute, 30 * time.Minute, 2 * time.Hour}

const timePreference = "solve.seconds"

// The widths of the form's first two columns.
const labelWidth, inputWidth = 185, 175

// settings is the form for a solve's time, method and parameters, made from solver.Methods.
type settings struct {
	// OnSubmitted is called on Enter in a field, and OnResized when the form's height has changed.
	OnSubmitted, OnResized func()

	content      *fyne.Container
	time, method *ui.Select
	help         *ui.Note
	toggle       *ui.Button
	advanced     *container.Scroll
	rows         *fyne.Container

	methods                   []solver.Method
	seed, threads, iterations *field
	parameters                []*field
	rules                     rulePicker
}

// newSettings returns the form with the default method.
func newSettings() *settings {
	s := &settings{OnSubmitted: func() {}, OnResized: func() {}, methods: solver.Methods(), help: ui.NewNote(""), rows: ui.Tight()}
	s.time, s.method = ui.NewSelect(nil, nil), ui.NewSelect(nil, func(string) { s.fill() })
	for _, limit := range timeLimits {
		s.time.Options = append(s.time.Options, ui.DurationText(limit))
	}
	seconds := fyne.CurrentApp().Preferences().IntWithFallback(timePreference, int(solver.DefaultTime.Seconds()))
	s.time.SetSelectedIndex(max(0, slices.Index(timeLimits, time.Duration(seconds)*time.Second)))
	s.time.OnChanged = func(string) {
		fyne.CurrentApp().Preferences().SetInt(timePreference, int(timeLimits[s.time.SelectedIndex()].Seconds()))
	}
	for _, method := range s.methods {
		s.method.Options = append(s.method.Options, method.Title)
	}
	s.method.Options[0] += " (recommended)"
	s.toggle = ui.Quiet("Advanced", theme.MenuExpandIcon(), func() { s.showAdvanced(!s.advanced.Visible()) })
	label := func(text string) fyne.CanvasObject { return container.NewVBox(ui.MinWidth(labelWidth, ui.Line(text))) }
	method := container.NewBorder(nil, nil, label("Method"), nil, ui.Tight(s.method, s.help))
	s.advanced = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(4, 0, 0, 8), ui.Tight(method, s.rows)))
	s.advanced.Hide()
	chief := container.NewBorder(nil, nil, container.NewHBox(label("Time limit"), ui.MinWidth(inputWidth, s.time)), nil,
		ui.NewNote("It stops sooner if nothing is left to improve."))
	s.content = container.NewBorder(container.NewVBox(chief, container.NewHBox(s.toggle)), nil, nil, nil, s.advanced)
	s.method.SetSelectedIndex(0)
	return s
}

// Content returns the form.
func (s *settings) Content() fyne.CanvasObject { return s.content }

// scrolledHeight is what the advanced part needs, while it is shown, to be seen without scrolling.
func (s *settings) scrolledHeight() float32 {
	if !s.advanced.Visible() {
		return 0
	}
	return s.advanced.Content.MinSize().Height
}

func (s *settings) showAdvanced(shown bool) {
	ui.SetVisible(shown, s.advanced)
	if s.toggle.SetIcon(theme.MenuExpandIcon()); shown {
		s.toggle.SetIcon(theme.MenuDropDownIcon())
	}
	s.OnResized()
	s.content.Refresh()
}

// fill makes the rows of the chosen method, keeping the seed and threads.
func (s *settings) fill() {
	method := s.methods[s.method.SelectedIndex()]
	s.help.SetText(method.Help)
	submit := func() { s.OnSubmitted() }
	count := func(key, help string, least, most float64) *field {
		return newField(solver.Parameter{Key: key, Help: help, Min: least, Max: most, Whole: true}, submit)
	}
	if s.seed == nil {
		s.seed = count("seed", "Empty draws a new one each time.", 0, math.MaxUint64)
		s.threads = count("threads", "Empty uses all "+timetable.Plural(runtime.GOMAXPROCS(0), "core")+".", 1, 256)
	}
	s.iterations = count("iterations", "Replaces the time limit, so that a seed repeats exactly. One is "+method.Step+".", 1, 1<<62)
	s.parameters, s.rows.Objects = nil, nil
	for _, parameter := range method.Parameters {
		s.parameters = append(s.parameters, s.parameterField(parameter, submit))
	}
	for _, f := range s.fields() {
		s.rows.Objects = append(s.rows.Objects, ui.Inset(2, 0, f.content))
	}
	// The button names an unusual method, which would otherwise be out of sight.
	if s.toggle.Text = "Advanced"; s.method.SelectedIndex() > 0 {
		s.toggle.Text += ": " + method.Title
	}
	s.advanced.ScrollToTop()
	s.OnResized()
	s.content.Refresh()
}

func (s *settings) fields() []*field {
	return append([]*field{s.seed, s.threads, s.iterations}, s.parameters...)
}

// Options returns what the form asks for, or shows and returns what is wrong with it.
func (s *settings) Options() (solver.Options, error) {
	var faults []error
	for _, f := range s.fields() {
		faults = append(faults, f.check())
	}
	if err := errors.Join(faults...); err != nil {
		s.showAdvanced(true)
		return solver.Options{}, err
	}
	// Each is now either empty, which parses as zero, or a number.
	options := solver.Options{Method: s.methods[s.method.SelectedIndex()].Name}
	options.Threads, _ = strconv.Atoi(s.threads.value())
	options.Seed, _ = strconv.ParseUint(s.seed.value(), 10, 64)
	if s.seed.value() == "" {
		options.Seed = 1 + rand.Uint64N(999_999)
	}
	if options.Iterations, _ = strconv.ParseInt(s.iterations.value(), 10, 64); options.Iterations == 0 {
		options.Time = timeLimits[s.time.SelectedIndex()]
	}
	for _, f := range s.parameters {
		if value := f.value(); value != "" && value != f.Default {
			options.Settings = append(options.Settings, timetable.Setting{Key: f.Key, Value: value})
		}
	}
	return options, options.Check()
}

// MethodTitle returns what the window calls a method, even one that this version lacks.
func MethodTitle(name string) string {
	for _, method := range solver.Methods() {
		if method.Name == name {
			return method.Title
		}
	}
	return ui.Capitalise(name)
}
