package solving

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable/message"
)

var timeLimits = []time.Duration{5 * time.Second, tuning.DefaultTime, time.Minute, 5 * time.Minute, 30 * time.Minute, 2 * time.Hour}

const timePreference = "solve.seconds"

// The widths of the form's first two columns.
const labelWidth, inputWidth = 185, 175

// settings is the form for a solve's time, method and parameters, made from tuning.Methods.
type settings struct {
	// OnSubmitted is called on Enter in a field, and OnResized when the form's height has changed.
	OnSubmitted, OnResized func()
	OnMethodChanged        func()

	content      *fyne.Container
	time, method *ui.Select
	help         *ui.Note
	toggle       *ui.Button
	advanced     *container.Scroll
	rows         *fyne.Container

	methods                   []tuning.Method
	seed, threads, iterations *field
	parameters                []*field
	rules                     rulePicker
}

// newSettings returns the form with the default method.
func newSettings() *settings {
	s := &settings{OnSubmitted: func() {}, OnResized: func() {}, OnMethodChanged: func() {}, methods: tuning.Methods(), help: ui.NewNote(""), rows: ui.Tight()}
	s.time, s.method = ui.NewSelect(nil, nil), ui.NewSelect(nil, func(string) { s.fill() })
	for _, limit := range timeLimits {
		s.time.Options = append(s.time.Options, ui.DurationText(limit))
	}
	seconds := fyne.CurrentApp().Preferences().IntWithFallback(timePreference, int(tuning.DefaultTime.Seconds()))
	s.time.SetSelectedIndex(max(0, slices.Index(timeLimits, time.Duration(seconds)*time.Second)))
	s.time.OnChanged = func(string) {
		fyne.CurrentApp().Preferences().SetInt(timePreference, int(timeLimits[s.time.SelectedIndex()].Seconds()))
	}
	for _, method := range s.methods {
		s.method.Options = append(s.method.Options, ui.Render(method.SayTitle()))
	}
	s.method.Options[0] = ui.Say("{method} (recommended)", message.With("method", s.methods[0].SayTitle()))
	s.toggle = ui.Quiet(ui.Say("Advanced"), theme.MenuExpandIcon(), func() { s.showAdvanced(!s.advanced.Visible()) })
	label := func(text string) fyne.CanvasObject { return container.NewVBox(ui.MinWidth(labelWidth, ui.Line(text))) }
	method := container.NewBorder(nil, nil, label(ui.Say("Method")), nil, ui.Tight(s.method, s.help))
	s.advanced = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(4, 0, 0, 8), ui.Tight(method, s.rows)))
	s.advanced.Hide()
	chief := container.NewBorder(nil, nil, container.NewHBox(label(ui.Say("Time limit")), ui.MinWidth(inputWidth, s.time)), nil,
		ui.NewNote(ui.Say("It stops sooner if nothing is left to improve.")))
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

func (s *settings) chosen() tuning.Method { return s.methods[s.method.SelectedIndex()] }

// fill makes the rows of the chosen method, keeping the seed and threads.
func (s *settings) fill() {
	method := s.chosen()
	s.OnMethodChanged()
	s.help.SetText(ui.Render(method.SayHelp()))
	submit := func() { s.OnSubmitted() }
	if s.seed == nil {
		s.seed, s.threads = newField(tuning.Seed(), submit), newField(tuning.Threads(), submit)
	}
	s.iterations = newField(tuning.Iterations(method), submit)
	s.parameters, s.rows.Objects = nil, nil
	for _, parameter := range tuning.Parameters(method) {
		s.parameters = append(s.parameters, s.parameterField(parameter, submit))
	}
	for _, f := range s.fields() {
		s.rows.Objects = append(s.rows.Objects, ui.Inset(2, 0, f.content))
	}
	// The button names an unusual method, which would otherwise be out of sight.
	if s.toggle.Text = ui.Say("Advanced"); s.method.SelectedIndex() > 0 {
		s.toggle.Text = ui.Say("Advanced: {method}", message.With("method", method.SayTitle()))
	}
	s.advanced.ScrollToTop()
	s.OnResized()
	s.content.Refresh()
}

func (s *settings) fields() []*field {
	return append([]*field{s.seed, s.threads, s.iterations}, s.parameters...)
}

// Options returns what the form asks for, or shows and returns what is wrong with it.
func (s *settings) Options() (tuning.Options, error) {
	sound := true
	for _, f := range s.fields() {
		sound = f.check() && sound
	}
	if !sound {
		s.showAdvanced(true)
	}
	form := tuning.Form{
		Method: s.chosen(), Time: timeLimits[s.time.SelectedIndex()],
		Seed: s.seed.get(), Threads: s.threads.get(), Iterations: s.iterations.get(),
	}
	for _, f := range s.parameters {
		form.Values = append(form.Values, f.get())
	}
	return form.Options()
}
