// Package gui is Termweave's window.
package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"github.com/termweave/termweave"
	"github.com/termweave/termweave/assets"
)

//wording:fixed the program's name
const productName = "Termweave"

var appIcon = fyne.NewStaticResource("termweave.png", assets.Icon)

// Run opens the window, with a project or files to import if any are given, and
// returns when it is closed. It must be called on the main goroutine.
func Run(files ...string) {
	// A plain go build does not embed FyneApp.toml.
	app.SetMetadata(fyne.AppMetadata{
		ID: termweave.AppID, Name: productName, Version: termweave.Version(), Icon: appIcon, Migrations: map[string]bool{"fyneDo": true},
	})
	application := app.NewWithID(termweave.AppID)
	applyAppearance()
	s := newShell(application.NewWindow(""), fyne.Do)
	s.window.SetMaster()
	s.window.CenterOnScreen()
	application.Lifecycle().SetOnStarted(func() {
		s.receive(files)
		s.mentionCrash()
	})
	s.window.ShowAndRun()
}
