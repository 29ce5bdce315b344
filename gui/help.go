package gui

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/crashlog"
)

func (s *shell) showAbout() {
	text := ui.NewLines(96, ui.Phrase{Text: "Termweave " + termweave.Version(), Font: ui.Font{Size: 18, Bold: true}},
		ui.Phrase{Text: "Builds university timetables. Your data stays on this computer, in the project's file.", Most: 2},
		ui.Phrase{Text: runtime.Version() + " · " + runtime.GOOS + "/" + runtime.GOARCH, Ink: ui.ColorMuted})
	body := container.NewBorder(nil, nil, container.NewVBox(ui.Inset(4, 7, logo(64))), nil, text)
	s.host.NewDialog("About", body, ui.Primary("OK", nil, func() { ui.Escape(s.window.Canvas()) })).Show(480, 0)
}

// shortcuts has a caption where the keys are empty.
var shortcuts = [][2]string{
	{"ANYWHERE", ""},
	{"Undo, redo", "Ctrl+Z, Ctrl+Shift+Z"},
	{"Import, export, print", "Ctrl+I, Ctrl+E, Ctrl+P"},
	{"Solve, fix with fewest changes", "Ctrl+R, Ctrl+Shift+R"},
	{"Check whether it is possible", "Ctrl+K"},
	{"The data screens", "Ctrl+1 to Ctrl+9"},
	{"Timetable, runs", "Ctrl+T, Ctrl+0"},
	{"Search", "Ctrl+F"},
	{"ENTERING DATA", ""},
	{"Add a row", "Ctrl+N"},
	{"Next field, save the row", "Tab, Enter"},
	{"Duplicate, delete the selected rows", "Ctrl+D, Delete"},
	{"Copy rows, paste rows from Excel", "Ctrl+C, Ctrl+V"},
	{"IN THE WEEK", ""},
	{"Select a meeting, or several", "Arrows, Ctrl+click"},
	{"Pick it up and drop it, cancel", "Enter, Esc"},
	{"Lock, change room, open the menu", "L, R, M"},
	{"Send to the tray", "Delete"},
	{"Previous or next view", "Page Up, Page Down"},
}

func (s *shell) showShortcuts() {
	list := ui.NewList(func(i int) ui.Row {
		keys := shortcuts[i][1]
		if runtime.GOOS == "darwin" {
			keys = strings.ReplaceAll(keys, "Ctrl", "Cmd")
		}
		return ui.Row{Text: shortcuts[i][0], Aside: keys, Header: keys == ""}
	})
	list.SetLength(len(shortcuts))
	s.host.NewDialog("Keyboard shortcuts", list, s.host.CancelButton("Close")).Show(520, list.Height()+120)
}

// mentionCrash says so, once, if the program ended badly last time.
func (s *shell) mentionCrash() {
	if log := crashlog.Unseen(); log != "" {
		s.host.WhenIdle(func() {
			s.showLogs("Termweave stopped unexpectedly last time",
				"Every change that you had made was already saved. If you report the fault, please attach this log:", log)
		})
	}
}

func (s *shell) showCrashLogs() {
	s.showLogs("Crash logs", "If Termweave ever stops unexpectedly, it leaves a log in this folder. Nothing is sent anywhere.", crashlog.Folder())
}

func (s *shell) showLogs(title, message, path string) {
	open := ui.NewButton("Open the folder", func() { s.host.Open(crashlog.Folder(), func() {}) })
	copyPath := ui.NewButton("Copy the path", func() { fyne.CurrentApp().Clipboard().SetContent(path) })
	s.host.NewDialog(title, container.NewVBox(ui.Paragraph(message), ui.NewNote(path)),
		copyPath, open, ui.Primary("OK", nil, func() { ui.Escape(s.window.Canvas()) })).Show(540, 0)
}
