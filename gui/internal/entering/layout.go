package entering

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
)

// sideLayout gives one of two objects a third of the width, within bounds, and the other the rest.
type sideLayout struct{ sideFirst bool }

const (
	sideGap                   = 12
	narrowestSide, widestSide = 350, 500
)

func (l sideLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	first := float32(int(min(max(size.Width/3, narrowestSide), widestSide)))
	if !l.sideFirst {
		first = size.Width - first - sideGap
	}
	objects[0].Resize(fyne.NewSize(first, size.Height))
	objects[1].Move(fyne.NewPos(first+sideGap, 0))
	objects[1].Resize(fyne.NewSize(size.Width-first-sideGap, size.Height))
}

func (l sideLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	main := objects[0]
	if l.sideFirst {
		main = objects[1]
	}
	return main.MinSize().AddWidthHeight(narrowestSide+sideGap, 0)
}

// withPanel puts a card to the right of the main content.
func withPanel(main, panel fyne.CanvasObject) fyne.CanvasObject {
	return container.New(sideLayout{}, main, ui.NewCard(ui.ColorSurface, ui.Inset(6, 4, panel)))
}
