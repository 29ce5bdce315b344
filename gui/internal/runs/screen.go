// Package runs is the screen of past solves: naming, keeping, deleting, restoring and comparing them.
package runs

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Screen is the runs screen.
type Screen struct {
	host *ui.Host
	// runs is newest first.
	runs     []timetable.Run
	selected timetable.RunID

	content    *fyne.Container
	full       fyne.CanvasObject
	empty      fyne.CanvasObject
	list       *ui.List
	title      *ui.Lines
	header     *fyne.Container
	keep       *ui.Button
	restore    *ui.Button
	clear      *ui.Button
	comparison *comparison
}

// KeyTarget implements ui.KeyTargeter.
func (s *Screen) KeyTarget() fyne.Focusable { return s.list }

// New builds the screen.
func New(host *ui.Host) *Screen {
	s := &Screen{host: host, title: ui.NewLines(52), comparison: newComparison(host)}
	s.title.Middle = true
	s.list = ui.NewList(s.row)
	s.list.Details = true
	s.list.OnSelected = s.show
	s.list.OnActivated = func(int) { s.preview() }
	s.list.OnKey = func(key fyne.KeyName) {
		if action := map[fyne.KeyName]func(){fyne.KeyDelete: s.delete, fyne.KeyF2: s.rename}[key]; action != nil && len(s.runs) > 0 {
			action()
		}
	}
	s.keep, s.restore = ui.Quiet("", ui.StarIcon, s.toggleKept), ui.Primary(ui.Say("Restore"), theme.HistoryIcon(), s.restoreRun)
	s.clear = ui.NewButtonWithIcon(ui.Say("verb|Clear…"), theme.DeleteIcon(), s.clearUnkept)
	s.header = ui.Frame(nil, nil, nil, container.NewCenter(container.NewHBox(
		ui.Quiet(ui.Say("Rename"), theme.DocumentCreateIcon(), s.rename), s.keep, ui.Quiet(ui.Say("Delete"), theme.DeleteIcon(), s.delete),
		ui.NewButtonWithIcon(ui.Say("verb|Preview"), theme.VisibilityIcon(), s.preview), s.restore)), s.title)

	beneath := container.NewGridWithRows(1, s.clear)
	first := []fyne.CanvasObject{ui.Primary(ui.Say("Solve…"), theme.MediaPlayIcon(), func() { host.Solve(nil) })}
	for _, extra := range extraButtons {
		beneath.Add(ui.NewButton(ui.Say(extra.label), func() { extra.run(host) }))
		first = append(first, ui.NewButton(ui.Say(extra.label), func() { extra.run(host) }))
	}
	left := ui.SidePanel(host.Window, 280, ui.Inset(8, 8, container.NewBorder(ui.Heading(ui.Say("Runs")), beneath, nil, nil, s.list)))
	s.full = ui.Frame(nil, nil, ui.Frame(nil, nil, nil, widget.NewSeparator(), left), nil,
		ui.Inset(6, 12, ui.Frame(s.header, nil, nil, nil, s.comparison.content)))
	s.empty = ui.Empty(ui.RunsIcon, ui.Say("No runs yet"), ui.Say("Every solve is listed here, so that you can compare timetables and go back to any of them."), first...)
	s.content = container.NewStack(s.full, s.empty)
	return s
}

// Content implements ui.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Refresh implements ui.Screen. It selects a run that is new, or else keeps the place in the list.
func (s *Screen) Refresh() {
	before := s.runs
	s.runs = slices.Clone(s.host.Session.Runs())
	slices.Reverse(s.runs)
	ui.SetVisible(len(s.runs) > 0, s.full)
	ui.SetVisible(len(s.runs) == 0, s.empty)
	ui.SetEnabled(len(s.host.Session.UnkeptRuns()) > 0, s.clear)
	row := slices.IndexFunc(s.runs, func(run timetable.Run) bool { return indexOf(before, run.ID) < 0 })
	if row < 0 {
		row = indexOf(s.runs, s.selected)
	}
	if row < 0 {
		row = min(max(0, s.list.Selected()), len(s.runs)-1)
	}
	if s.list.SetLength(len(s.runs)); row >= 0 {
		s.list.Choose(row)
	}
}

func indexOf(runs []timetable.Run, id timetable.RunID) int {
	return slices.IndexFunc(runs, func(run timetable.Run) bool { return run.ID == id })
}

func (s *Screen) run() timetable.Run { return s.runs[indexOf(s.runs, s.selected)] }

func (s *Screen) row(i int) ui.Row {
	run := s.runs[i]
	row := ui.Row{Icon: ui.RunsIcon, Text: run.Name, Aside: ui.Render(describe.Date(run.Started.Local(), "{day} {shortMonth}, {clock}")), Detail: ui.Capitalise(ui.CostText(run.Cost)) + " · " + run.Method}
	if run.Kept {
		row.Icon, row.Tint = ui.StarIcon, theme.ColorNameWarning
	}
	return row
}

func (s *Screen) show(row int) {
	s.selected = s.runs[row].ID
	run, err := s.host.Session.Run(s.selected)
	if err != nil {
		s.host.ShowError(ui.Say("The run cannot be read"), err)
		return
	}
	about := ui.Capitalise(ui.CostText(run.Cost))
	current := workflow.InUse(s.host.Session.Project(), run)
	if current {
		about += " · " + ui.Say("in use")
	}
	s.title.Set(ui.Phrase{Text: run.Name, Font: ui.Font{Size: 16, Bold: true, KeepEnd: true}}, ui.Phrase{Text: about, Ink: ui.ColorMuted})
	if s.keep.Text = ui.Say("Keep"); run.Kept {
		s.keep.Text = ui.Say("Stop keeping")
	}
	ui.SetEnabled(!current, s.restore)
	s.header.Refresh()
	s.comparison.show(run, s.runs)
}

// changed refreshes the window and says what was done, or shows why it was not.
func (s *Screen) changed(err error, notice string) {
	if err != nil {
		s.host.ShowError(ui.Say("Nothing was changed"), err)
		return
	}
	s.host.Changed()
	s.host.Notify(notice)
}

func (s *Screen) rename() {
	run := s.run()
	s.host.AskText(ui.Say("Rename the run"), ui.Say("A name that says what sets it apart"), run.Name, ui.Say("Rename"), func(name string) error {
		defer s.host.Changed()
		return s.host.Session.RenameRun(run.ID, name)
	})
}

func (s *Screen) toggleKept() {
	run := s.run()
	notice := ui.Say("{run} is kept when runs are cleared", message.With("run", run.Name))
	if run.Kept {
		notice = ui.Say("{run} is no longer kept", message.With("run", run.Name))
	}
	s.changed(s.host.Session.KeepRun(run.ID, !run.Kept), notice)
}

func (s *Screen) delete() {
	run := s.run()
	remove := func() {
		s.changed(s.host.Session.DeleteRuns(run.ID), ui.Say("{run} was deleted. Undo brings it back.", message.With("run", run.Name)))
	}
	if run.Kept {
		s.host.Confirm(ui.Say("Delete a kept run?"), ui.Say("You marked {run} to be kept. The current timetable stays as it is.", message.With("run", run.Name)), ui.Say("Delete"), remove)
	} else {
		remove()
	}
}

func (s *Screen) clearUnkept() {
	ids := s.host.Session.UnkeptRuns()
	warning := ui.Say("This deletes {count, plural, one {# run} other {# runs}}. Those that you have marked to be kept stay, and so does the current timetable.", message.With("count", len(ids)))
	s.host.Confirm(ui.Say("Clear the runs?"), warning, ui.Say("Delete {count, plural, one {# run} other {# runs}}", message.With("count", len(ids))), func() {
		s.changed(s.host.Session.DeleteRuns(ids...), ui.Say("Deleted {count, plural, one {# run} other {# runs}}", message.With("count", len(ids))))
	})
}

func (s *Screen) restoreRun() {
	run := s.run()
	s.changed(s.host.Session.RestoreRun(run.ID), ui.Say("{run} is now the timetable", message.With("run", run.Name)))
}

func (s *Screen) preview() {
	run := s.comparison.run
	s.host.Preview(&ui.Preview{Title: run.Name, Timetable: run.Timetable, Choices: &run.Choices, Accept: ui.Say("Restore"), OnAccept: s.restoreRun})
}
