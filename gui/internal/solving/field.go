package solving

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable/message"
)

// field is one parameter's row: its name, its value, and its help or what is wrong.
type field struct {
	tuning.Parameter
	content fyne.CanvasObject
	get     func() string
	set     func(string)
	help    *ui.Note
	problem *widget.Label
}

// newField makes a row that calls submit on Enter. Left empty, it has its default.
func newField(p tuning.Parameter, submit func()) *field {
	f := &field{Parameter: p, problem: ui.Paragraph("")}
	f.problem.Importance = widget.DangerImportance
	f.problem.Hide()
	f.help = ui.NewNote(ui.Render(message.Join(" ", p.Advice, p.Limits())))
	var input fyne.CanvasObject
	if len(p.Choices) > 0 {
		choice := ui.NewSelect(p.Choices, nil)
		input, f.get, f.set = choice, func() string { return choice.Selected }, choice.SetSelected
	} else {
		entry := ui.NewEntry()
		entry.PlaceHolder = p.Default
		entry.OnChanged, entry.OnSubmitted = func(string) { f.check() }, func(string) { submit() }
		input, f.get, f.set = entry, func() string { return strings.TrimSpace(entry.Text) }, entry.SetText
	}
	f.set(p.Default)
	left := container.NewHBox(ui.MinWidth(labelWidth, ui.Line(ui.Render(tuning.Label(p.Key)))), ui.MinWidth(inputWidth, input))
	f.content = container.NewBorder(nil, nil, container.NewVBox(left), nil, container.NewStack(f.help, f.problem))
	return f
}

// check shows beside the field what is wrong with it, and reports whether it is sound.
func (f *field) check() bool {
	_, err := f.Read(f.get())
	if err != nil {
		f.problem.SetText(ui.RenderError(err))
	}
	ui.SetVisible(err != nil, f.problem)
	ui.SetVisible(err == nil, f.help)
	return err == nil
}
