package form

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Yes is the text of a ticked field; an unticked one is empty.
const Yes = "yes"

// Field is one labelled value, always as the text that the user would type.
type Field struct {
	Label, Placeholder string
	// Hint is shown at the foot of the form while the field has the focus.
	Hint string
	// Heading starts a part of the form.
	Heading string
	// Folded keeps the field out of sight while it is empty, until the form is unfolded. Its Heading is then the button that does so.
	Folded bool
	// Action, when set, makes the field a button with the Placeholder as its words. It holds no text.
	Action func()
	// Tick, when not empty, makes the field a tick box with these words beside it.
	Tick string
	// Choices lists the names that complete what is typed.
	Choices func() []string
	// Dependent choices follow from other fields, so they are listed afresh each time that the field is entered.
	Dependent bool
	// List takes several names, separated by semicolons.
	List bool
	// Creates is set where a name that is not among the choices will make something.
	Creates *Creation
	// UsuallyNew keeps a new name as typed, unless the user picks a completion.
	UsuallyNew bool
	// Shown hides the field while it does not apply.
	Shown func() bool
	// Browse, when set, puts a button in the field that opens another way to fill it.
	Browse func()
	// BrowseIcon replaces the grid on that button.
	BrowseIcon fyne.Resource

	form    *Form
	entry   *entry
	tick    *tick
	label   *widget.Label
	button  *ui.Button
	heading fyne.CanvasObject
	message *widget.Label
	// loaded is the text that the field was given; mixed, that it stands for several.
	loaded          string
	mixed, touched  bool
	failed, loading bool
	choices         *choices
}

// Creation words a new name: Offer, with {name}, among the suggestions, and Note, with {names}, beneath the field.
type Creation struct{ Offer, Note message.Pattern }

func (f *Field) build(form *Form) []fyne.CanvasObject {
	f.form = form
	f.label = widget.NewLabel(f.Label)
	f.heading = widget.NewLabelWithStyle(f.Heading, fyne.TextAlignLeading, fyne.TextStyle{Bold: true})
	if f.folds() {
		form.fold = ui.Quiet(f.Heading, theme.MenuExpandIcon(), func() { form.setUnfolded(!form.unfolded) })
		form.fold.OnEscape, f.heading = form.escape, form.fold
	}
	ui.SetVisible(f.Heading != "", f.heading)
	f.message = caption()
	f.message.Hide()
	switch {
	case f.Action != nil:
		f.button = ui.NewButton(f.Placeholder, f.Action)
		f.button.OnEscape = form.escape
	case f.Tick != "":
		f.tick = newTick(f)
	default:
		f.entry = newEntry(f)
	}
	return []fyne.CanvasObject{f.heading, f.label, f.input(), f.message}
}

func (f *Field) folds() bool { return f.Folded && f.Heading != "" }

// InSight reports whether the field applies and is not folded away.
func (f *Field) InSight() bool {
	return f.Applies() && (!f.Folded || f.form.unfolded || f.loaded != "" || f.mixed || f.touched)
}

// Mixed reports whether the field still stands for several values.
func (f *Field) Mixed() bool { return f.mixed && !f.touched }

func caption() *widget.Label {
	label := widget.NewLabel("")
	label.Wrapping, label.SizeName = fyne.TextWrapWord, theme.SizeNameCaptionText
	return label
}

type input interface {
	fyne.CanvasObject
	fyne.Focusable
}

func (f *Field) input() input {
	if f.button != nil {
		return f.button
	}
	if f.tick != nil {
		return f.tick
	}
	return f.entry
}

// Text returns what the field holds, without spaces at its ends.
func (f *Field) Text() string {
	if f.entry != nil {
		return strings.TrimSpace(f.entry.Text)
	}
	if f.tick != nil && f.tick.Checked {
		return Yes
	}
	return ""
}

// Load shows a value afresh, as the one that Changed compares with.
func (f *Field) Load(text string) { f.load(text, false) }

// LoadMixed shows that the things being edited differ in this field.
func (f *Field) LoadMixed() { f.load("", true) }

func (f *Field) load(text string, mixed bool) {
	f.loaded, f.mixed, f.touched, f.choices = strings.TrimSpace(text), mixed, false, nil
	f.loading = true
	f.show(text)
	f.loading = false
	if f.entry != nil {
		f.setPlaceholder()
	}
	f.say("", false)
}

func (f *Field) setPlaceholder() {
	placeholder := f.Placeholder
	if f.mixed && !f.touched {
		placeholder = ui.Say("(several values)")
	}
	if placeholder != f.entry.PlaceHolder {
		f.entry.SetPlaceHolder(placeholder)
	}
}

// SetText changes the value as if the user had.
func (f *Field) SetText(text string) {
	f.show(text)
	f.form.suggestions.close()
}

func (f *Field) show(text string) {
	switch {
	case f.tick != nil:
		f.tick.Partial = f.mixed && !f.touched
		f.tick.SetChecked(text != "")
		f.tick.Refresh()
	case f.entry != nil && f.entry.Text != text:
		// Fyne keeps a selection across SetText, and it would swallow the first letter typed.
		if f.entry.SelectedText() != "" {
			f.entry.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyHome})
		}
		f.entry.SetText(text)
	}
}

// Changed reports whether the user has changed what was loaded.
func (f *Field) Changed() bool { return f.Text() != f.loaded || f.mixed && f.touched }

// Applies reports whether the field is shown.
func (f *Field) Applies() bool { return f.Shown == nil || f.Shown() }

// Message returns the error or note beneath the field.
func (f *Field) Message() string { return f.message.Text }

// footnote is the field's hint, or its whole text when the box is too narrow to show that.
func (f *Field) footnote() string {
	const longest = 1500
	font := ui.Font{Size: theme.TextSize()}
	if f.entry != nil && f.entry.Size().Width > 0 && font.Width(f.Text()) > f.entry.Size().Width-2*theme.InnerPadding() {
		return font.Shorten(f.Text(), longest)
	}
	return f.Hint
}

// Fail shows what is wrong beneath the field, and leaves its text alone.
func (f *Field) Fail(message string) { f.say(message, true) }

func (f *Field) say(message string, failed bool) {
	if message == f.message.Text && failed == f.failed {
		return
	}
	f.failed, f.touched = failed, f.touched || failed && f.Folded && !f.mixed
	f.message.Text, f.message.Hidden = message, message == ""
	f.message.Importance, f.label.Importance = widget.HighImportance, widget.MediumImportance
	if failed {
		f.message.Importance, f.label.Importance = widget.DangerImportance, widget.DangerImportance
	}
	f.message.Refresh()
	f.label.Refresh()
	f.form.arrange()
}

func (f *Field) edited() {
	if f.loading {
		return
	}
	f.touched = true
	if f.entry != nil {
		f.setPlaceholder()
		f.form.suggestions.offer(f)
	}
	f.say("", false)
	f.form.edited()
}

// noteNewNames says which names will be made, so that a slip of the fingers is seen before it is saved.
func (f *Field) noteNewNames() {
	if f.Creates == nil || f.failed || !f.Changed() {
		return
	}
	names := []string{f.Text()}
	if f.List {
		names = Split(f.Text())
	}
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" || f.known().has(name) })
	if len(names) > 0 {
		f.say(ui.Say(f.Creates.Note, message.With("names", Join(names))), false)
	}
}

func (f *Field) known() *choices {
	if f.choices == nil {
		f.choices = &choices{names: f.Choices()}
		for _, name := range f.choices.names {
			f.choices.folded = append(f.choices.folded, timetable.Fold(name))
		}
	}
	return f.choices
}

// Split returns the names in a list field's text.
func Split(text string) []string {
	var names []string
	for name := range strings.SplitSeq(text, ";") {
		if name = strings.TrimSpace(name); name != "" {
			names = append(names, name)
		}
	}
	return names
}

// Join writes names as a list field's text.
func Join(names []string) string { return strings.Join(names, "; ") }
