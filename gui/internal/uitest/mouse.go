package uitest

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/termweave/termweave/gui/internal/ui"
)

// BoxOf returns where an object lies in its window.
func BoxOf(object fyne.CanvasObject) ui.Box {
	at := fyne.CurrentApp().Driver().AbsolutePositionForObject(object)
	return ui.Box{X: at.X, Y: at.Y, Width: object.Size().Width, Height: object.Size().Height}
}

// MiddleOf returns the middle of a text's letters, which may not fill its box.
func MiddleOf(text *canvas.Text) fyne.Position {
	box := BoxOf(text)
	spare := max(0, box.Width-text.MinSize().Width)
	return box.Centre().AddXY(spare/2*float32(text.Alignment-fyne.TextAlignCenter), 0)
}

// Find returns the middle of the first visible text that starts so, wherever it is drawn.
func (w *Window) Find(prefix string) fyne.Position {
	w.t.Helper()
	for _, text := range All[*canvas.Text](w) {
		if strings.HasPrefix(text.Text, prefix) {
			return MiddleOf(text)
		}
	}
	w.t.Fatalf("no text starts with %q; the window shows:\n%s", prefix, w.Text())
	return fyne.Position{}
}

// Drag presses at one point and pulls to another. It returns the release of the button.
func (w *Window) Drag(from, to fyne.Position) (release func()) {
	w.t.Helper()
	var pulled fyne.Draggable
	var box ui.Box
	for _, object := range w.Objects() {
		if draggable, ok := object.(fyne.Draggable); ok && BoxOf(object).Has(from) {
			pulled, box = draggable, BoxOf(object)
		}
	}
	if pulled == nil {
		w.t.Fatalf("nothing at %v can be dragged", from)
		return nil
	}
	pulled.Dragged(&fyne.DragEvent{
		PointEvent: fyne.PointEvent{AbsolutePosition: to, Position: to.SubtractXY(box.X, box.Y)},
		Dragged:    fyne.NewDelta(to.X-from.X, to.Y-from.Y),
	})
	return pulled.DragEnd
}
