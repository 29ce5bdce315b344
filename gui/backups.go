package gui

import (
	"context"
	"path/filepath"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// showBackups offers the backups of the open project or, with the reason, of one that would not open.
func (s *shell) showBackups(path, trouble string) {
	backups := workflow.Backups(path)
	list := ui.NewList(func(i int) ui.Row {
		made := describe.Date(backups[i].Made, "{weekday} {day} {shortMonth} {year}, {clock}")
		row := ui.Row{Icon: theme.HistoryIcon(), Text: ui.Render(made), Aside: ui.Say("{size, number} kB", message.With("size", backups[i].Size>>10))}
		if backups[i].BeforeMigration {
			row.Text = ui.Say("{made}, before an upgrade", message.With("made", made))
		}
		return row
	})
	list.Placeholder = ui.Say("There is no backup yet.")
	list.SetLength(len(backups))
	list.Select(min(0, len(backups)-1))
	title, top := ui.Say("Backups"), container.NewVBox()
	about := ui.Say("Termweave backs a project up when you open it, and every quarter of an hour as you work. If you restore one, Undo takes that back.")
	if trouble != "" {
		title, about = ui.Say("Restore {file} from a backup?", message.With("file", filepath.Base(path))), ui.Say("The newest comes first. Whatever is there now is set aside, not deleted.")
		top.Add(ui.Paragraph(trouble))
	}
	top.Add(ui.NewNote(about))
	var dialog *ui.Dialog
	restore := ui.Primary(ui.Say("Restore"), nil, func() {
		dialog.Hide()
		s.restore(path, backups[list.Selected()])
	})
	ui.SetEnabled(len(backups) > 0, restore)
	dialog = s.host.NewDialog(title, container.NewBorder(top, nil, nil, nil, list), s.host.CancelButton(ui.Say("Cancel")), restore)
	list.OnActivated = func(int) { dialog.Submit() }
	dialog.Show(560, 440)
	dialog.Focus(list)
}

func (s *shell) restore(path string, backup workflow.Backup) {
	notify := func() {
		s.host.Notify(ui.Say("Restored the backup of {made}", message.With("made", ui.Moment(backup.Made))))
	}
	if !s.isOpen(path) {
		s.load(path, func() (*workflow.Session, error) { return workflow.Recover(path, backup) }, notify)
		return
	}
	session := s.host.Session
	s.host.Busy(ui.Say("Restoring the backup"), func(context.Context) error { return session.RestoreBackup(backup) }, func() {
		s.host.Changed()
		notify()
	})
}
