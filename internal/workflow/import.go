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
	return s.importBy(files, planner(files, options, ImportAccount{}))
}

// planning works out an import into a project, which is nil if it is new.
type planning func(*timetable.Project) (*importers.Plan, error)

// ImportAccount says what is to be told of an import, besides its plan.
type ImportAccount struct {
	// Explain, unless nil, is told why each sheet is taken for its table.
	Explain func(message.Text)
	// BadRows, unless empty, is the file for the rows that are skipped for faults, with notes in the words of Reader.
	// It is written before the project changes, and only if there are such rows.
	BadRows string
	Reader  message.Reader
}

func planner(paths []string, options importers.Options, account ImportAccount) planning {
	return func(base *timetable.Project) (*importers.Plan, error) {
		plan, err := planExplaining(base, paths, options, account.Explain)
		if err == nil && account.BadRows != "" && plan.BadRows > 0 {
			err = SaveBadRows(plan, paths, account.BadRows, account.Reader)
		}
		return plan, err
	}
}

func planExplaining(base *timetable.Project, paths []string, options importers.Options, explain func(message.Text)) (*importers.Plan, error) {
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

// SaveBadRows writes the rows that the plan of the files skips for faults, but never over one of those files.
func SaveBadRows(plan *importers.Plan, files []string, path string, reader message.Reader) error {
	if err := Inputs(files).Spare(path); err != nil {
		return err
	}
	return plan.SaveBadRows(path, reader)
}

// TryImport works out an import into the project at a path, which need not exist, and leaves that as it is.
func TryImport(path string, files []string, options importers.Options, account ImportAccount) (*importers.Plan, error) {
	read := planner(files, options, account)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return read(nil)
	}
	s, err := OpenToRead(path)
	if err != nil {
		return nil, err
	}
	plan, err := read(s.Project())
	return plan, errors.Join(err, s.Close())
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
	return ImportExplaining(path, files, options, ImportAccount{})
}

// ImportExplaining is Import that gives an account.
func ImportExplaining(path string, files []string, options importers.Options, account ImportAccount) (*Session, *importers.Plan, error) {
	read := planner(files, options, account)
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
