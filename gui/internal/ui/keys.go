package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// IsShift reports whether the key is either Shift.
func IsShift(key fyne.KeyName) bool {
	return key == desktop.KeyShiftLeft || key == desktop.KeyShiftRight
}

// Focus sends the keys to a widget of the window.
func Focus(object interface {
	fyne.CanvasObject
	fyne.Focusable
}) {
	if canvas := canvasOf(object); canvas != nil {
		canvas.Focus(object)
	}
}

func canvasOf(object fyne.CanvasObject) fyne.Canvas {
	driver := fyne.CurrentApp().Driver()
	canvas := driver.CanvasForObject(object)
	// The real driver knows a widget's canvas only once it has been drawn.
	if windows := driver.AllWindows(); canvas == nil && len(windows) > 0 {
		return windows[0].Canvas()
	}
	return canvas
}
