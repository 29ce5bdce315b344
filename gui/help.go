package gui

import (
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/crashlog"
	"github.com/termweave/termweave/timetable/message"
)

func (s *shell) showAbout() {
	text := ui.NewLines(96, ui.Phrase{Text: productName + " " + termweave.Version(), Font: ui.Font{Size: 18, Bold: true}},
		ui.Phrase{Text: ui.Say("Builds university timetables. Your data stays on this computer, in the project's file."), Most: 2},
		ui.Phrase{Text: runtime.Version() + " · " + runtime.GOOS + "/" + runtime.GOARCH, Ink: ui.ColorMuted})
	body := container.NewBorder(nil, nil, container.NewVBox(ui.Inset(4, 7, logo(64))), nil, text)
	s.host.NewDialog(ui.Say("About"), body, ui.Primary(ui.Say("OK"), nil, func() { ui.Escape(s.window.Canvas()) })).Show(480, 0)
}

// shortcuts has a caption where the keys are empty.
var shortcuts = [][2]message.Pattern{
	{"ANYWHERE", ""},
	{"Undo, redo", "{ctrl}+Z, {ctrl}+Shift+Z"},
	{"Import, export, print", "{ctrl}+I, {ctrl}+E, {ctrl}+P"},
	{"Solve, fix with fewest changes", "{ctrl}+R, {ctrl}+Shift+R"},
	{"Check whether it is possible", "{ctrl}+K"},
	{"The data screens", "{ctrl}+1 to {ctrl}+9"},
	{"Timetable, runs", "{ctrl}+T, {ctrl}+0"},
	{"Search", "{ctrl}+F"},
	{"ENTERING DATA", ""},
	{"Add a row", "{ctrl}+N"},
	{"Next field, save the row", "Tab, Enter"},
	{"Duplicate, delete the selected rows", "{ctrl}+D, Delete"},
	{"Copy rows, paste rows from Excel", "{ctrl}+C, {ctrl}+V"},
	{"IN THE WEEK", ""},
	{"Select a meeting, or several", "Arrows, {ctrl}+click"},
	{"Pick it up and drop it, cancel", "Enter, Esc"},
	{"Lock, change room, open the menu", "L, R, M"},
	{"Send to the tray", "Delete"},
	{"Previous or next view", "Page Up, Page Down"},
	{"Zoom a board in or out", "+, -"},
	{"Previous or next week of the semester", "[, ]"},
}

func (s *shell) showShortcuts() {
	control := message.New("key|Ctrl")
	if runtime.GOOS == "darwin" {
		control = message.New("key|Cmd")
	}
	list := ui.NewList(func(i int) ui.Row {
		keys := ui.Say(shortcuts[i][1], message.With("ctrl", control))
		return ui.Row{Text: ui.Say(shortcuts[i][0]), Aside: keys, Header: keys == ""}
	})
	list.SetLength(len(shortcuts))
	s.host.NewDialog(ui.Say("Keyboard shortcuts"), list, s.host.CancelButton(ui.Say("Close"))).Show(520, list.Height()+120)
}

// mentionCrash says so, once, if the program ended badly last time.
func (s *shell) mentionCrash() {
	if log := crashlog.Unseen(); log != "" {
		s.host.WhenIdle(func() {
			s.showLogs(ui.Say("Termweave stopped unexpectedly last time"),
				ui.Say("Every change that you had made was already saved. If you report the fault, please attach this log:"), log)
		})
	}
}

func (s *shell) showCrashLogs() {
	s.showLogs(ui.Say("Crash logs"), ui.Say("If Termweave ever stops unexpectedly, it leaves a log in this folder. Nothing is sent anywhere."), crashlog.Folder())
}

func (s *shell) showLogs(title, message, path string) {
	open := ui.NewButton(ui.Say("Open the folder"), func() { s.host.Open(crashlog.Folder(), func() {}) })
	copyPath := ui.NewButton(ui.Say("Copy the path"), func() { fyne.CurrentApp().Clipboard().SetContent(path) })
	s.host.NewDialog(title, container.NewVBox(ui.Paragraph(message), ui.NewNote(path)),
		copyPath, open, ui.Primary(ui.Say("OK"), nil, func() { ui.Escape(s.window.Canvas()) })).Show(540, 0)
}
