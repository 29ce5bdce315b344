package gui

import (
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
)

func logo(size float32) fyne.CanvasObject {
	image := canvas.NewImageFromResource(appIcon)
	image.FillMode = canvas.ImageFillContain
	image.SetMinSize(fyne.NewSquareSize(size))
	return image
}

func (s *shell) startScreen() fyne.CanvasObject {
	ways := []struct {
		icon          fyne.Resource
		title, detail string
		run           func()
	}{
		{theme.ContentAddIcon(), ui.Say("New project"), ui.Say("Type in your courses, instructors and rooms"), s.newProject},
		{theme.DownloadIcon(), ui.Say("Import a file"), ui.Say("Start from Excel, CSV, FET or a benchmark file"), s.importFiles},
		{theme.FolderOpenIcon(), ui.Say("Open a project"), ui.Say("Carry on with a semester"), s.askOpen},
		{theme.MediaPlayIcon(), ui.Say("Try the sample"), ui.Say("A small fictional faculty, ready to solve"), s.openSample},
	}
	actions := container.NewVBox(ui.Subheading(ui.Say("Start")))
	for _, way := range ways {
		actions.Add(ui.NewTile(way.icon, way.title, way.detail, way.run))
	}
	name := ui.NewLines(64, ui.Phrase{Text: productName, Font: ui.Font{Size: 28, Bold: true}},
		ui.Phrase{Text: ui.Say("University timetables, without the clashes"), Font: ui.Font{Size: 14}, Ink: ui.ColorMuted})
	heading := container.NewBorder(nil, nil, logo(64), nil, ui.Inset(0, 6, name))
	recent := container.NewBorder(ui.Subheading(ui.Say("Recent")), nil, nil, nil, ui.NewCard(theme.ColorNameBackground, ui.Inset(4, 4, s.recentList())))
	page := container.NewVBox(ui.Inset(16, 10, heading), container.NewGridWithColumns(2, ui.Inset(0, 10, actions), ui.Inset(0, 10, recent)),
		ui.Inset(12, 0, ui.NewNote(ui.Say("You can also drop a project or a spreadsheet anywhere on this window.")).Centred()))
	return ui.NewPanel(ui.ColorSurface, container.NewCenter(ui.MinWidth(820, page)))
}

func (s *shell) recentList() fyne.CanvasObject {
	paths := recentProjects()
	rows := make([]ui.Row, len(paths))
	for i, path := range paths {
		rows[i] = ui.Row{Icon: theme.FileIcon(), Text: stem(path), Detail: filepath.Dir(path), Aside: ui.Say("Missing")}
		if info, err := os.Stat(path); err == nil {
			rows[i].Aside = ui.Moment(info.ModTime())
		}
	}
	list := ui.NewList(func(i int) ui.Row { return rows[i] })
	list.Details, list.ClickActivates, list.Placeholder = true, true, ui.Say("The projects that you open will be listed here.")
	list.OnActivated = func(i int) { s.open(paths[i]) }
	list.SetLength(len(rows))
	return list
}
