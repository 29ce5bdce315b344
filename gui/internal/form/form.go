// Package form is a column of labelled fields, made for the keyboard: names
// complete as they are typed, Enter submits, and an error stands beneath its
// field and leaves the text alone.
package form

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
)

// Form holds fields, a hint for the one in use, and buttons.
type Form struct {
	widget.BaseWidget

	// OnSubmit and OnCancel report Enter and Escape; OnChanged, every edit.
	OnSubmit, OnCancel, OnChanged func()
	// OnShortcut sees shortcuts before a text box does, and reports whether it used one.
	OnShortcut func(fyne.Shortcut) bool

	canvas      fyne.Canvas
	fields      []*Field
	current     *Field
	rows        *fyne.Container
	scroll      *container.Scroll
	hint        *widget.Label
	buttons     fyne.CanvasObject
	suggestions *suggestions
	fold        *ui.Button
	unfolded    bool
}

// New returns a form of the fields, with the buttons at its foot. It is told its
// canvas, because Fyne knows that only once the form has been painted.
func New(canvas fyne.Canvas, buttons fyne.CanvasObject, fields ...*Field) *Form {
	f := &Form{canvas: canvas, fields: fields, buttons: buttons, hint: caption()}
	f.suggestions = newSuggestions(f)
	f.rows = container.New(&rowLayout{fields: fields})
	for _, field := range fields {
		f.rows.Objects = append(f.rows.Objects, field.build(f)...)
	}
	f.scroll = container.NewVScroll(f.rows)
	f.scroll.OnScrolled = func(fyne.Position) { f.suggestions.place() }
	f.ExtendBaseWidget(f)
	return f
}

// Field returns the field with that label, or nil.
func (f *Form) Field(label string) *Field {
	for _, field := range f.fields {
		if field.Label == label {
			return field
		}
	}
	return nil
}

// Fields returns the fields, in order.
func (f *Form) Fields() []*Field { return f.fields }

// Changed reports whether the user has changed any field.
func (f *Form) Changed() bool { return slices.ContainsFunc(f.fields, (*Field).Changed) }

// Loaded tells the form that its fields have been given new values.
func (f *Form) Loaded() {
	if f.current != nil && f.canvas.Focused() != f.current.input() {
		f.current = nil
	}
	f.suggestions.close()
	f.showHint()
	f.arrange()
}

// setUnfolded also brings what it unfolds into sight.
func (f *Form) setUnfolded(unfolded bool) {
	f.unfolded = unfolded
	f.arrange()
	if f.fold.SetIcon(theme.MenuExpandIcon()); unfolded {
		f.fold.SetIcon(theme.MenuDropDownIcon())
		f.scroll.ScrollToOffset(fyne.NewPos(0, f.fold.Position().Y))
	}
}

func (f *Form) escape() { f.handleKey(&fyne.KeyEvent{Name: fyne.KeyEscape}) }

// ForgetChoices makes the fields ask for their choices again.
func (f *Form) ForgetChoices() {
	for _, field := range f.fields {
		field.choices = nil
	}
}

// Focus puts the keyboard in the field, with its text selected; or in the first, given nil.
func (f *Form) Focus(field *Field) {
	if field == nil || !field.Applies() {
		first := slices.IndexFunc(f.fields, (*Field).Applies)
		if first < 0 {
			return
		}
		field = f.fields[first]
	}
	if !field.InSight() {
		f.setUnfolded(true)
	}
	f.canvas.Unfocus()
	f.current = nil
	f.canvas.Focus(field.input())
}

// FocusFailed goes to the first field that shows an error, and reports whether there is one.
func (f *Form) FocusFailed() bool {
	first := slices.IndexFunc(f.fields, func(field *Field) bool { return field.failed })
	if first >= 0 {
		f.Focus(f.fields[first])
	}
	return first >= 0
}

// Fail shows, in place of the hint, an error that belongs to no one field.
func (f *Form) Fail(message string) { f.setHint(message, widget.DangerImportance) }

// Message returns the hint or error at the foot of the form.
func (f *Form) Message() string { return f.hint.Text }

func (f *Form) showHint() {
	hint := ""
	if f.current != nil {
		hint = f.current.footnote()
	}
	f.setHint(hint, widget.MediumImportance)
}

func (f *Form) setHint(text string, importance widget.Importance) {
	if text != f.hint.Text || importance != f.hint.Importance {
		f.hint.Importance = importance
		f.hint.SetText(text)
		f.arrange()
		if f.current != nil {
			f.reveal(f.current)
		}
	}
}

// entered notes the field that has the focus, and reports whether it came from elsewhere.
func (f *Form) entered(field *Field) bool {
	if f.current == field {
		return false
	}
	if f.current = field; field.Dependent {
		field.choices = nil
	}
	f.showHint()
	f.reveal(field)
	return true
}

func (f *Form) reveal(field *Field) {
	input := field.input()
	top, bottom := input.Position().Y, input.Position().Y+input.Size().Height
	if field.message.Visible() {
		bottom = field.message.Position().Y + field.message.Size().Height
	}
	if offset := min(top, max(f.scroll.Offset.Y, bottom-f.scroll.Size().Height)); offset != f.scroll.Offset.Y {
		f.scroll.ScrollToOffset(fyne.NewPos(0, offset))
	}
}

func (f *Form) edited() {
	f.showHint()
	if f.OnChanged != nil {
		f.OnChanged()
	}
	if slices.ContainsFunc(f.fields, func(field *Field) bool { return field.InSight() != field.label.Visible() }) {
		f.arrange()
	}
}

// handleKey acts on Enter and Escape, and reports whether the key was one of them.
func (f *Form) handleKey(event *fyne.KeyEvent) bool {
	var action func()
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		action = f.OnSubmit
	case fyne.KeyEscape:
		action = f.OnCancel
	default:
		return false
	}
	f.suggestions.close()
	if action != nil {
		action()
	}
	return true
}

// hintHeight keeps room for two lines, so that the buttons stay put from field to field.
func (f *Form) hintHeight() float32 {
	line := fyne.MeasureText("M", theme.CaptionTextSize(), fyne.TextStyle{}).Height
	return max(f.hint.MinSize().Height, 2*line+2*theme.InnerPadding()+theme.LineSpacing())
}

func (f *Form) arrange() {
	size := f.Size()
	f.hint.Resize(fyne.NewSize(size.Width, f.hint.Size().Height))
	hint, buttons := f.hintHeight(), f.buttons.MinSize().Height
	f.rows.Layout.Layout(nil, fyne.NewSize(size.Width, 0))
	rows := max(0, min(f.rows.MinSize().Height, size.Height-hint-buttons))
	f.rows.Resize(fyne.NewSize(size.Width, f.rows.MinSize().Height))
	f.scroll.Resize(fyne.NewSize(size.Width, rows))
	f.scroll.ScrollToOffset(f.scroll.Offset)
	f.hint.Move(fyne.NewPos(0, rows))
	f.hint.Resize(fyne.NewSize(size.Width, hint))
	f.buttons.Move(fyne.NewPos(theme.InnerPadding(), rows+hint))
	f.buttons.Resize(fyne.NewSize(size.Width-theme.InnerPadding()-scrollGutter, buttons))
	f.suggestions.place()
}

// CreateRenderer is part of fyne.Widget.
func (f *Form) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(formLayout{f}, f.scroll, f.hint, f.buttons, f.suggestions))
}
