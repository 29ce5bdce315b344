package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/timetable/message"
)

// Dialog is a modal panel with a title and buttons. Unlike Fyne's, it answers
// Escape and Enter, and stays open until Hide is called.
type Dialog struct {
	// OnEscape hides the dialog unless replaced.
	OnEscape func()
	// OnClosed, if set, is called after Hide.
	OnClosed func()

	title   *widget.Label
	buttons []*Button
	frame   *dialogFrame
	popUp   *widget.PopUp
}

// NewDialog makes a dialog. Its buttons stand at the right in the order given,
// and Enter presses the one of high importance.
func (h *Host) NewDialog(title string, body fyne.CanvasObject, buttons ...*Button) *Dialog {
	d := &Dialog{title: Subheading(title), buttons: buttons}
	d.OnEscape = d.Hide
	d.title.Truncation = fyne.TextTruncateEllipsis
	row := container.NewHBox(layout.NewSpacer())
	for _, button := range buttons {
		row.Add(MinWidth(88, button))
	}
	footer := container.New(layout.NewCustomPaddedLayout(10, 4, 0, 0), row)
	d.frame = &dialogFrame{dialog: d, content: Inset(8, 12, container.NewBorder(d.title, footer, nil, nil, body))}
	d.frame.ExtendBaseWidget(d.frame)
	d.popUp = widget.NewModalPopUp(d.frame, h.Window.Canvas())
	return d
}

// Show opens the dialog at that size, or as near as its content and the window allow.
func (d *Dialog) Show(width, height float32) {
	d.popUp.Show()
	d.Resize(width, height)
	d.Focus(d.frame)
}

// Resize changes the size of an open dialog.
func (d *Dialog) Resize(width, height float32) {
	size := fyne.NewSize(width, height).Min(d.popUp.Canvas.Size().SubtractWidthHeight(32, 32))
	d.popUp.Resize(size)
	// Wrapped text knows its height only once it has been given its width.
	d.popUp.Resize(size)
}

// Height returns the height of an open dialog.
func (d *Dialog) Height() float32 { return d.frame.Size().Height }

// Focus sends the keys to one of the open dialog's widgets, or with nil to the dialog itself.
func (d *Dialog) Focus(object fyne.Focusable) {
	if object == nil {
		object = d.frame
	}
	d.popUp.Canvas.Focus(object)
}

// SetTitle replaces the title.
func (d *Dialog) SetTitle(title string) { d.title.SetText(title) }

// Hide closes the dialog, and any that were opened over it.
func (d *Dialog) Hide() {
	if !d.popUp.Visible() {
		return
	}
	d.popUp.Hide()
	if d.OnClosed != nil {
		d.OnClosed()
	}
}

// Submit presses the button of high importance, if there is one that can be pressed.
func (d *Dialog) Submit() {
	for _, button := range d.buttons {
		chief := button.Importance == widget.HighImportance || button.Importance == widget.DangerImportance
		if chief && button.Visible() && !button.Disabled() {
			button.OnTapped()
			return
		}
	}
}

// CancelButton returns a button that acts as Escape does in the topmost dialog.
func (h *Host) CancelButton(label string) *Button {
	return NewButton(label, func() { Escape(h.Window.Canvas()) })
}

// Escape passes the Escape key to the canvas's topmost dialog, and reports whether there is one.
func Escape(canvas fyne.Canvas) bool { return PassKey(canvas, &fyne.KeyEvent{Name: fyne.KeyEscape}) }

// PassKey passes a key to the canvas's topmost dialog, and reports whether there is one.
func PassKey(canvas fyne.Canvas, key *fyne.KeyEvent) bool {
	if popUp, ok := canvas.Overlays().Top().(*widget.PopUp); ok {
		if frame, ok := popUp.Content.(*dialogFrame); ok {
			frame.TypedKey(key)
			return true
		}
	}
	return false
}

// dialogFrame takes the keys while none of the dialog's widgets does.
type dialogFrame struct {
	widget.BaseWidget
	dialog  *Dialog
	content fyne.CanvasObject
}

func (f *dialogFrame) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(f.content)
}
func (f *dialogFrame) FocusGained()   {}
func (f *dialogFrame) FocusLost()     {}
func (f *dialogFrame) TypedRune(rune) {}

func (f *dialogFrame) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyEscape:
		f.dialog.OnEscape()
	case fyne.KeyReturn, fyne.KeyEnter:
		f.dialog.Submit()
	}
}

// ShowMessage shows text, however long, until it is dismissed.
func (h *Host) ShowMessage(title, message string) {
	h.showText(title, message, Primary(Say("OK"), nil, func() { Escape(h.Window.Canvas()) }))
}

// ShowError shows an error under a title that says what failed.
func (h *Host) ShowError(title string, err error) {
	message := Capitalise(RenderError(err))
	copyText := NewButtonWithIcon(Say("Copy"), theme.ContentCopyIcon(), func() { fyne.CurrentApp().Clipboard().SetContent(message) })
	h.showText(title, message, copyText, Primary(Say("OK"), nil, func() { Escape(h.Window.Canvas()) }))
}

// Confirm asks before something is lost. The action labels the button that calls yes.
func (h *Host) Confirm(title, message, action string, yes func()) {
	button := NewButton(action, func() {
		Escape(h.Window.Canvas())
		yes()
	})
	button.Importance = widget.DangerImportance
	h.showText(title, message, h.CancelButton(Say("Cancel")), button)
}

func (h *Host) showText(title, message string, buttons ...*Button) {
	const mostUnscrolledLines, charactersInALine = 12, 70
	if strings.Count(message, "\n")+len(message)/charactersInALine > mostUnscrolledLines {
		h.NewDialog(title, container.NewVScroll(Paragraph(message)), buttons...).Show(760, 480)
		return
	}
	h.NewDialog(title, Paragraph(message), buttons...).Show(520, 0)
}

// AskText asks for one line. The dialog stays open, showing the error, while accept returns one.
func (h *Host) AskText(title, label, initial, action string, accept func(text string) error) {
	entry, problem := NewEntry(), Paragraph("")
	entry.SetText(initial)
	problem.Importance = widget.DangerImportance
	problem.Hide()
	var dialog *Dialog
	submit := func() {
		if err := accept(strings.TrimSpace(entry.Text)); err != nil {
			problem.SetText(Capitalise(RenderError(err)))
			problem.Show()
			dialog.Resize(440, 0)
			return
		}
		dialog.Hide()
	}
	entry.OnSubmitted = func(string) { submit() }
	dialog = h.NewDialog(title, container.NewVBox(Paragraph(label), entry, problem), h.CancelButton(Say("Cancel")), Primary(action, nil, submit))
	dialog.Show(440, 0)
	dialog.Focus(entry)
	entry.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// Capitalise makes the first letter a capital.
func Capitalise(text string) string { return Render(message.Capitalised(message.Verbatim(text))) }
