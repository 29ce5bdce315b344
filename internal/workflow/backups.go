package workflow

import (
	"slices"

	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
)

// Backups lists the backups of the project at the path, newest first. The
// project itself may be damaged or missing.
func Backups(path string) []store.Backup { return store.Backups(path) }

// SaveCopy writes the project with its runs and history to another path. It
// works even when the open file has been removed.
func (s *Session) SaveCopy(path string) error {
	return s.withFile(func(file *store.File) error { return file.SaveCopy(path) })
}

// RestoreBackup brings back a backup's data and timetable, and those of its
// runs that have since been deleted, as one step that Undo takes back.
func (s *Session) RestoreBackup(backup store.Backup) error {
	old, err := store.OpenToRead(backup.Path)
	if err != nil {
		return err
	}
	defer old.Close()
	return s.withFile(func(file *store.File) (err error) {
		change := store.Change{Label: "Restore backup"}
		change.Project, err = edited(file, func(p *timetable.Project) error {
			*p = *old.Project().Clone()
			return nil
		})
		if err != nil {
			return err
		}
		for _, run := range old.Runs() {
			same := func(r timetable.Run) bool { return r.Started.Equal(run.Started) && r.Seed == run.Seed }
			if slices.ContainsFunc(file.Runs(), same) {
				continue
			}
			if run, err = old.Run(run.ID); err != nil {
				return err
			}
			number(file, &run)
			change.PutRuns = append(change.PutRuns, run)
		}
		return file.Save(change)
	})
}

// Recover puts a backup in the place of a project that is damaged or missing,
// and opens it. What was there is kept among the backups.
func Recover(path string, backup store.Backup) (*Session, error) {
	old, err := store.OpenToRead(backup.Path)
	if err != nil {
		return nil, err
	}
	defer old.Close()
	if err := old.SaveCopy(path); err != nil {
		return nil, err
	}
	return Open(path)
}
