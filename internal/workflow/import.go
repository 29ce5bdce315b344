package workflow

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

// The importer's types that screens and commands show.
type (
	// ImportPlan is what an import would do.
	ImportPlan = importers.Plan
	// ImportRow is a row of a sheet.
	ImportRow = importers.Row
)

// What an import does with a row.
const (
	RowUnchanged = importers.Unchanged
	RowAdded     = importers.Added
	RowUpdated   = importers.Updated
	RowSkipped   = importers.Skipped
)

// Import merges files into the project as one step. If any of them is at fault, nothing is changed.
func (s *Session) Import(files []string, options importers.Options) (plan *importers.Plan, err error) {
	label := "Import " + timetable.Plural(len(files), "file")
	if len(files) == 1 {
		label = "Import " + filepath.Base(files[0])
	}
	err = s.Edit(label, func(p *timetable.Project) error {
		if plan, err = importers.Import(p, files, options); err == nil {
			*p = *plan.Project.Clone()
		}
		return err
	})
	return plan, err
}

// Import is Session.Import for the project at a path. A missing project is
// created, but only once the files have been read without fault.
func Import(path string, files []string, options importers.Options) (*Session, *importers.Plan, error) {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		plan, err := importers.Import(nil, files, options)
		if err != nil {
			return nil, nil, err
		}
		// Another command may have created it meanwhile.
		if s, err := Create(path, plan.Project); !errors.Is(err, fs.ErrExist) {
			return s, plan, err
		}
	}
	s, err := Open(path)
	if err != nil {
		return nil, nil, err
	}
	plan, err := s.Import(files, options)
	if err != nil {
		_ = s.Close()
		return nil, nil, err
	}
	return s, plan, nil
}
