package entering

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// editor is a form that shows rows of type R and writes what was typed back into them.
type editor[R any] struct {
	*form.Form
	host           *ui.Host
	fields         []*field[R]
	view           *snapshot
	accept, cancel *ui.Button
	buttons        *fyne.Container
	// several says that more than one row is loaded; fresh, that the one is yet to be added.
	several, fresh bool
	onTyped        func()
}

func newEditor[R any](host *ui.Host, fields []*field[R], submit, cancel func()) *editor[R] {
	e := &editor[R]{host: host, fields: fields, onTyped: func() {}}
	e.accept, e.cancel = ui.Primary(ui.Say("verb|Save"), nil, submit), ui.NewButton(ui.Say("Cancel"), cancel)
	e.accept.OnEscape, e.cancel.OnEscape = cancel, cancel
	for _, f := range fields {
		f.Shown = func() bool {
			needed := f.needs == nil || e.view != nil && f.needs(e.view)
			return needed && (!f.single || !e.several) && (f.applies == nil || e.view != nil && f.applies())
		}
		if act := f.Action; act != nil {
			// A button may bring further fields.
			f.Action = func() { act(); e.Loaded() }
		}
		if f.choices != nil {
			f.Choices = func() []string { return f.choices(e.view) }
		}
	}
	e.buttons = container.NewHBox(ui.MinWidth(80, e.accept), ui.MinWidth(80, e.cancel))
	e.Form = form.New(host.Window.Canvas(), e.buttons, each(fields, func(f *field[R]) *form.Field { return &f.Field })...)
	e.OnSubmit, e.OnCancel, e.OnChanged = submit, cancel, e.typed
	return e
}

func (e *editor[R]) setView(v *snapshot) {
	e.view = v
	e.ForgetChoices()
}

// load shows what the rows have in common.
func (e *editor[R]) load(rows ...*R) {
	e.several = len(rows) > 1
	for _, f := range e.fields {
		f.original = f.get(e.view, rows[0])
		if slices.ContainsFunc(rows[1:], func(r *R) bool { return f.get(e.view, r) != f.original }) {
			f.original = ""
			f.LoadMixed()
		} else {
			f.Load(f.original)
		}
	}
	e.Loaded()
	e.enableButtons()
}

func (e *editor[R]) enableButtons() {
	ui.SetEnabled(e.fresh || e.Changed(), e.accept)
	ui.SetEnabled(e.Changed(), e.cancel)
}

func (e *editor[R]) typed() {
	for _, f := range e.fields {
		if f.follows == nil || f.Changed() {
			continue
		}
		text, implied := f.follows(e.view)
		if !implied {
			text = f.original
		}
		if strings.TrimSpace(text) != f.Text() {
			f.Load(text)
		}
	}
	e.enableButtons()
	e.onTyped()
}

// fieldErrors holds what is wrong with the text of each field at fault.
type fieldErrors map[*form.Field]error

func (fieldErrors) Error() string { return "some fields cannot be read" } //wording:fixed Each fault is shown under its field instead.

// apply writes the changed fields into the row, or all of them into a new one.
func (e *editor[R]) apply(c *change, r *R) error {
	faults := fieldErrors{}
	for _, f := range e.fields {
		if !f.Applies() || !e.fresh && !f.always && !f.Changed() {
			continue
		}
		if err := f.set(c, r, f.Text()); err != nil {
			faults[&f.Field] = err
		}
	}
	if len(faults) > 0 {
		return faults
	}
	return nil
}

// fail shows each fault beneath its field, and goes to the first.
func (e *editor[R]) fail(err error) {
	var faults fieldErrors
	var invalid *timetable.InvalidError
	var elsewhere string
	switch {
	case errors.As(err, &faults):
		for f, fault := range faults {
			f.Fail(sentence(fault))
		}
	case errors.As(err, &invalid):
		for _, problem := range slices.Backward(invalid.Problems) {
			if f := e.fieldFor(problem.Field); f != nil {
				f.Fail(ui.Render(problem.Say()))
			} else {
				elsewhere = ui.Render(problem.Say())
			}
		}
	default:
		e.host.ShowError(ui.Say("Nothing was changed"), err)
		return
	}
	e.FocusFailed()
	if elsewhere != "" {
		e.Fail(elsewhere)
	}
}

func (e *editor[R]) fieldFor(fault timetable.Field) *form.Field {
	for _, f := range e.fields {
		if f.Applies() && slices.Contains(f.faults, fault) {
			return &f.Field
		}
	}
	return nil
}

// panelTitle heads a form.
func panelTitle() *widget.Label {
	title := ui.Subheading("")
	title.Truncation = fyne.TextTruncateEllipsis
	return title
}

func setText(label *widget.Label, text string) {
	if label.Text != text {
		label.SetText(text)
	}
}
