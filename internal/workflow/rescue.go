package workflow

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// RescuedError says that runs could not be saved where they belong, and which project holds them instead.
type RescuedError struct {
	Cause error
	Path  string
}

// Say returns the error as a message.
func (e *RescuedError) Say() message.Text {
	return message.New("{cause}\nThe result is not lost: it is kept, with the data, in the project {path}",
		message.Cause("cause", e.Cause), message.With("path", e.Path))
}

func (e *RescuedError) Error() string { return e.Say().String() }

func (e *RescuedError) Unwrap() error { return e.Cause }

// Rescue keeps a run that the cause kept from the path, in a new project beside that path.
// It returns a *RescuedError, or the cause alone if no place would take the project.
func Rescue(cause error, path string, p *timetable.Project, run timetable.Run) error {
	run.Name = ""
	return rescued(cause, writeRescue(path, solvedBy(p, run), []timetable.Run{run}))
}

// solvedBy returns the project with the run's timetable and choices, sharing memory with both.
func solvedBy(p *timetable.Project, run timetable.Run) *timetable.Project {
	solved := p.With(run.Choices)
	solved.Timetable = run.Timetable
	return solved
}

func rescued(cause error, path string) error {
	if path == "" {
		return cause
	}
	return &RescuedError{cause, path}
}

// lastRescue remembers where runs were kept, so that trying again makes no second copy.
type lastRescue struct {
	runs, path string
}

// saveRuns saves a change that adds runs, which took time to make. If the file refuses
// it, they go to a project of their own. The caller holds the file.
func (s *Session) saveRuns(change store.Change) error {
	err := s.file.Save(change)
	if err == nil {
		return nil
	}
	var identity strings.Builder
	for _, run := range change.PutRuns {
		fmt.Fprintln(&identity, run.Started, run.Seed, run.Duration, run.Timetable)
	}
	if _, gone := os.Stat(s.rescue.path); gone != nil || s.rescue.runs != identity.String() {
		p := change.Project
		if p == nil {
			p = s.file.Project()
		}
		s.rescue = lastRescue{identity.String(), writeRescue(s.path, p, change.PutRuns)}
	}
	return rescued(err, s.rescue.path)
}

// writeRescue returns the new project's path, or "" if there is none.
func writeRescue(beside string, p *timetable.Project, runs []timetable.Run) string {
	name := strings.TrimSuffix(filepath.Base(beside), filepath.Ext(beside)) + "-rescued-" + time.Now().Format("20060102-150405")
	model, modelErr := os.Stat(beside)
	for _, folder := range []func() (string, error){
		func() (string, error) { return filepath.Dir(beside), nil },
		rescueFolder,
		func() (string, error) { return os.MkdirTemp("", "termweave-rescued-") },
	} {
		place, err := folder()
		if err != nil {
			continue
		}
		file, err := createNumbered(filepath.Join(place, name), p)
		if err != nil {
			continue
		}
		if modelErr == nil && model.Mode().IsRegular() {
			// Students' names must be no easier to read here than where they were meant to go.
			_ = os.Chmod(file.Path(), model.Mode().Perm()|0o600)
			safefile.ShareLike(file.Path(), model)
		}
		change := store.Change{Label: Stored("Solve")}
		for _, run := range runs {
			// A number from the old project would mislead in the new.
			if run.Name == numberedName(run.ID) {
				run.Name = ""
			}
			number(file, &run)
			change.PutRuns = append(change.PutRuns, run)
		}
		if errors.Join(file.Save(change), file.Close()) == nil {
			return file.Path()
		}
		_ = os.Remove(file.Path())
	}
	return ""
}

// rescueFolder is for when the project's own folder is full, read-only or gone.
func rescueFolder() (string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	folder := filepath.Join(cache, "termweave", "rescued")
	return folder, os.MkdirAll(folder, 0o700)
}

func createNumbered(stem string, p *timetable.Project) (*store.File, error) {
	file, err := store.Create(stem+Extension, p)
	for n := 2; errors.Is(err, fs.ErrExist) || errors.Is(err, store.ErrInUse); n++ {
		file, err = store.Create(fmt.Sprint(stem, "-", n, Extension), p)
	}
	return file, err
}
