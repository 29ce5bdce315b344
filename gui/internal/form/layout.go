package form

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
)

const (
	rowGap       = 4
	scrollGutter = 10
	narrowest    = 300
)

type formLayout struct{ form *Form }

func (l formLayout) Layout([]fyne.CanvasObject, fyne.Size) { l.form.arrange() }

func (l formLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(narrowest, 3*l.form.buttons.MinSize().Height)
}

// rowLayout puts each label to the left of its field, and its message beneath.
type rowLayout struct {
	fields []*Field
	// height is that of the last layout, as messages wrap to the width.
	height float32
}

func (l *rowLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, l.height) }

func (l *rowLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	var left, y float32
	for _, field := range l.fields {
		if !field.Folded || field.InSight() {
			left = max(left, field.label.MinSize().Width)
		}
	}
	width, inset := max(size.Width, narrowest)-left-scrollGutter, theme.InnerPadding()
	for _, field := range l.fields {
		applies, input := field.InSight(), field.input()
		headed := field.folds() || applies && field.Heading != ""
		ui.SetVisible(applies, field.label, input)
		ui.SetVisible(headed, field.heading)
		ui.SetVisible(applies && field.message.Text != "", field.message)
		if headed {
			put(field.heading, 0, y, field.heading.MinSize())
			if y += field.heading.MinSize().Height; !field.folds() {
				y -= rowGap
			}
		}
		if !applies {
			continue
		}
		height := input.MinSize().Height
		put(field.label, 0, y, fyne.NewSize(left, height))
		put(input, left, y, fyne.NewSize(width, height))
		y += height + rowGap
		if field.message.Visible() {
			// A label wraps, and so knows its height, only once it has its width.
			field.message.Resize(fyne.NewSize(width+2*inset, field.message.Size().Height))
			put(field.message, left-inset, y-inset, fyne.NewSize(width+2*inset, field.message.MinSize().Height))
			y += field.message.MinSize().Height - 2*inset + rowGap
		}
	}
	l.height = y
}

func put(object fyne.CanvasObject, x, y float32, size fyne.Size) {
	object.Move(fyne.NewPos(x, y))
	object.Resize(size)
}
