package gui

import (
	"context"
	"fmt"
	"path/filepath"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/store"
)

// showBackups offers the backups of the open project or, with the reason, of one that would not open.
func (s *shell) showBackups(path, trouble string) {
	backups := workflow.Backups(path)
	list := ui.NewList(func(i int) ui.Row {
		row := ui.Row{Icon: theme.HistoryIcon(), Text: backups[i].Made.Format("Monday " + ui.DateAndTime), Aside: fmt.Sprint(ui.Number(int(backups[i].Size>>10)), " kB")}
		if backups[i].BeforeMigration {
			row.Text += ", before an upgrade"
		}
		return row
	})
	list.Placeholder = "There is no backup yet."
	list.SetLength(len(backups))
	list.Select(min(0, len(backups)-1))
	title, top := "Backups", container.NewVBox()
	about := "Termweave backs a project up when you open it, and every quarter of an hour as you work. If you restore one, Undo takes that back."
	if trouble != "" {
		title, about = "Restore "+filepath.Base(path)+" from a backup?", "The newest comes first. Whatever is there now is set aside, not deleted."
		top.Add(ui.Paragraph(trouble))
	}
	top.Add(ui.NewNote(about))
	var dialog *ui.Dialog
	restore := ui.Primary("Restore", nil, func() {
		dialog.Hide()
		s.restore(path, backups[list.Selected()])
	})
	ui.SetEnabled(len(backups) > 0, restore)
	dialog = s.host.NewDialog(title, container.NewBorder(top, nil, nil, nil, list), s.host.CancelButton("Cancel"), restore)
	list.OnActivated = func(int) { dialog.Submit() }
	dialog.Show(560, 440)
	dialog.Focus(list)
}

func (s *shell) restore(path string, backup store.Backup) {
	notify := func() { s.host.Notify("Restored the backup of " + backup.Made.Format(ui.DateAndTime)) }
	if !s.isOpen(path) {
		s.load(path, func() (*workflow.Session, error) { return workflow.Recover(path, backup) }, notify)
		return
	}
	session := s.host.Session
	s.host.Busy("Restoring the backup", func(context.Context) error { return session.RestoreBackup(backup) }, func() {
		s.host.Changed()
		notify()
	})
}
