package workflow

import (
	"errors"
	"io/fs"
	"os"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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

// ImportLabel names the step that imports the files.
func ImportLabel(files []string) message.Text {
	return message.New("Import {files}", message.With("files", intake.Name(files)))
}

// Import merges files into the project as one step. If any of them is at fault, nothing is changed.
func (s *Session) Import(files []string, options importers.Options) (*importers.Plan, error) {
	return s.importBy(files, planner(files, options, nil))
}

// planning works out an import into a project, which is nil if it is new.
type planning func(*timetable.Project) (*importers.Plan, error)

func planner(paths []string, options importers.Options, explain func(message.Text)) planning {
	return func(base *timetable.Project) (*importers.Plan, error) {
		if explain == nil {
			return importers.Import(base, paths, options)
		}
		files, err := intake.Open(paths...)
		if err != nil {
			return nil, err
		}
		reading := files.Read(base, options)
		for _, reason := range reading.Reasons() {
			explain(reason)
		}
		return reading.Plan, reading.Err
	}
}

func (s *Session) importBy(files []string, read planning) (plan *importers.Plan, err error) {
	err = s.Edit(ImportLabel(files).For(Author), func(p *timetable.Project) error {
		if plan, err = read(p); err == nil {
			*p = *plan.Project.Clone()
		}
		return err
	})
	return plan, err
}

// Import is Session.Import for the project at a path. A missing project is
// created, but only once the files have been read without fault.
func Import(path string, files []string, options importers.Options) (*Session, *importers.Plan, error) {
	return ImportExplaining(path, files, options, nil)
}

// ImportExplaining is Import that tells explain, unless it is nil, why each sheet is taken for its table.
func ImportExplaining(path string, files []string, options importers.Options, explain func(message.Text)) (*Session, *importers.Plan, error) {
	read := planner(files, options, explain)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		plan, err := read(nil)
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
	plan, err := s.importBy(files, read)
	if err != nil {
		_ = s.Close()
		return nil, nil, err
	}
	return s, plan, nil
}
