package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

// Inset surrounds content with space.
func Inset(vertical, horizontal float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), content)
}

// MinWidth makes content at least that wide while it is visible.
func MinWidth(width float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(minWidth(width), content)
}

type minWidth float32

func (minWidth) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (w minWidth) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if !objects[0].Visible() {
		return fyne.Size{}
	}
	return objects[0].MinSize().Max(fyne.NewSize(float32(w), 0))
}

// Tight stacks objects from top to bottom with no space between them.
func Tight(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(0), objects...)
}

// Frame is Fyne's border layout with no space between the parts, any of which but the middle may be nil.
func Frame(top, bottom, left, right, middle fyne.CanvasObject) *fyne.Container {
	parts := slices.DeleteFunc([]fyne.CanvasObject{top, left, middle, right, bottom}, func(o fyne.CanvasObject) bool { return o == nil })
	return container.New(&frame{top, bottom, left, right, middle}, parts...)
}

type frame struct{ top, bottom, left, right, middle fyne.CanvasObject }

func leastSize(object fyne.CanvasObject) fyne.Size {
	if object == nil || !object.Visible() {
		return fyne.Size{}
	}
	return object.MinSize()
}

func (f *frame) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	put := func(object fyne.CanvasObject, x, y, width, height float32) {
		if object != nil {
			object.Move(fyne.NewPos(x, y))
			object.Resize(fyne.NewSize(width, height))
		}
	}
	top, bottom, left, right := leastSize(f.top).Height, leastSize(f.bottom).Height, leastSize(f.left).Width, leastSize(f.right).Width
	height := size.Height - top - bottom
	put(f.top, 0, 0, size.Width, top)
	put(f.bottom, 0, size.Height-bottom, size.Width, bottom)
	put(f.left, 0, top, left, height)
	put(f.right, size.Width-right, top, right, height)
	put(f.middle, left, top, size.Width-left-right, height)
}

func (f *frame) MinSize([]fyne.CanvasObject) fyne.Size {
	top, bottom, left, right, middle := leastSize(f.top), leastSize(f.bottom), leastSize(f.left), leastSize(f.right), leastSize(f.middle)
	return fyne.NewSize(max(top.Width, bottom.Width, left.Width+middle.Width+right.Width),
		top.Height+bottom.Height+max(left.Height, middle.Height, right.Height))
}

// Relayout places a container's objects again, after some were shown or hidden, without redrawing them all.
func Relayout(containers ...*fyne.Container) {
	for _, c := range containers {
		c.Layout.Layout(c.Objects, c.Size())
	}
}

// FitHeight gives content the height that the function returns at each layout.
func FitHeight(height func() float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(fitHeight(height), content)
}

type fitHeight func() float32

func (fitHeight) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (h fitHeight) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(objects[0].MinSize().Width, h())
}

// SidePanel makes content at least that wide, and wider in a window that has room to spare.
func SidePanel(window fyne.Window, width float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(sidePanel{window, width}, content)
}

type sidePanel struct {
	window fyne.Window
	width  float32
}

func (sidePanel) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (p sidePanel) MinSize(objects []fyne.CanvasObject) fyne.Size {
	const roomy, mostGained = 1440, 90
	gained := min(max(0, p.window.Canvas().Size().Width-roomy)/6, mostGained)
	return minWidth(p.width + gained).MinSize(objects)
}

// Beneath returns the point of the window at an object's lower left corner, where its menu opens.
func Beneath(object fyne.CanvasObject) fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(object).AddXY(0, object.Size().Height)
}
