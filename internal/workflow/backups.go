package workflow

import (
	"errors"
	"io/fs"
	"slices"

	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Backups lists the backups of the project at the path, newest first. The
// project itself may be damaged or missing.
func Backups(path string) []store.Backup { return store.Backups(path) }

// NotBackedUp returns a warning while the project's routine backups fail, and otherwise no text.
func (s *Session) NotBackedUp() message.Text {
	err := s.state.Load().notBackedUp
	if err == nil {
		return message.Text{}
	}
	return message.New("Changes are saved, but no backup is being made. {cause, capitalised}", message.Cause("cause", err))
}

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
	return s.restore(old)
}

func (s *Session) restore(old *store.File) error {
	return s.withFile(func(file *store.File) (err error) {
		change := store.Change{Label: Stored("Restore backup")}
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

func isDamage(err error) bool {
	return errors.Is(err, store.ErrDamaged) || errors.Is(err, store.ErrNotProject)
}

// Recoverable reports whether the project failed to open because it is damaged, and has a backup.
func Recoverable(path string, err error) bool { return isDamage(err) && len(Backups(path)) > 0 }

// Recover opens the project at the path with a backup restored, whatever state
// it is in. A damaged file is set aside in the folder of backups.
func Recover(path string, backup store.Backup) (*Session, error) {
	// This comes first, because opening the project rotates its backups.
	old, err := store.OpenToRead(backup.Path)
	if err != nil {
		return nil, err
	}
	defer old.Close()
	s, err := Open(path)
	if isDamage(err) || errors.Is(err, fs.ErrNotExist) {
		if err := old.SaveCopy(path); err != nil {
			return nil, err
		}
		return Open(path)
	} else if err != nil {
		return nil, err
	}
	if err := s.restore(old); err != nil {
		_ = s.Close()
		return nil, err
	}
	return s, nil
}
