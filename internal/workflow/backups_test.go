package workflow

import (
	"os"
	"testing"

	"github.com/termweave/termweave/store"
)

func TestRestoringABackupIsOneStep(t *testing.T) {
	s := reopened(t, solved(t))
	backedUp := s.Project()
	check(t, s.DeleteRuns(s.Runs()[0].ID))
	check(t, s.Edit("Add room", addRoom))
	for range 2 {
		check(t, s.RestoreBackup(Backups(s.Path())[0]))
		wantEqual(t, s.Project().Rooms, backedUp.Rooms)
		wantEqual(t, runNames(s), []string{"Run 1"})
	}
	check(t, s.Undo())
	wantEqual(t, []int{len(s.Project().Rooms), len(s.Runs())}, []int{2, 0})
}

func TestRecoverWhateverBecameOfTheProject(t *testing.T) {
	for name, befall := range map[string]func(path string) error{
		"sound":     func(string) error { return nil },
		"removed":   os.Remove,
		"cut short": func(path string) error { return os.Truncate(path, 5000) },
		"emptied":   func(path string) error { return os.Truncate(path, 0) },
	} {
		t.Run(name, func(t *testing.T) {
			s := reopened(t, solved(t))
			want := s.Project().Timetable
			check(t, s.Edit("Clear", Adopt(nil)))
			check(t, s.Close())
			check(t, befall(s.Path()))
			s, err := Recover(s.Path(), store.Backups(s.Path())[0])
			check(t, err)
			s = reopened(t, s)
			wantEqual(t, s.Project().Timetable, want)
			wantEqual(t, runNames(s), []string{"Run 1"})
		})
	}
}
