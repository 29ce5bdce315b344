package workflow

import (
	"slices"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Input is a project, or any file that import reads.
type Input struct {
	Path    string
	Project *timetable.Project
	// Session is nil for a file that is not a project, which never touches SQLite.
	Session *Session
	// Warnings come from reading it.
	Warnings []message.Text
}

// Opener is Open or OpenToRead.
type Opener func(path string) (*Session, error)

// InputEndings lists the endings of the files that Read takes.
func InputEndings() []string { return append([]string{Extension}, importers.Endings()...) }

// Read opens a project, or imports another file into memory. Periods is for a Toronto file.
func Read(path string, periods int, open Opener) (*Input, error) {
	if IsProject(path) {
		session, err := open(path)
		if err != nil {
			return nil, err
		}
		return &Input{path, session.Project(), session, session.Notices()}, nil
	}
	plan, err := importers.Import(nil, []string{path}, importers.Options{Periods: periods})
	if err != nil {
		return nil, err
	}
	return &Input{Path: path, Project: plan.Project, Warnings: plan.SayWarnings()}, nil
}

// Notices lists what the user should hear on opening the project.
func (s *Session) Notices() []message.Text {
	return slices.DeleteFunc([]message.Text{s.Recovered(), s.NotBackedUp()}, message.Text.IsZero)
}

// Close releases a project. Every change is saved already, so this can lose nothing.
func (in *Input) Close() {
	if in.Session != nil {
		_ = in.Session.Close()
	}
}

// ToCheck returns the index of the project with the timetable to check: that of the
// given file, or for "" its own, and likewise with the students' sections. It warns of what is odd in either.
func (in *Input) ToCheck(given, enrolments string) (index *timetable.Index, warnings []message.Text, err error) {
	if in.Session != nil {
		for _, problem := range in.Session.Warnings() {
			warnings = append(warnings, problem.Say())
		}
	}
	checked := *in.Project
	if given != "" {
		// A given timetable stands in for the project's own, whose locks then bind nothing.
		var more []message.Text
		checked.Timetable, checked.Choices, more, err = importers.ReadSolution(given, in.Project)
		if warnings = append(warnings, more...); err != nil {
			return nil, warnings, err
		}
		if checked.Choices, err = importers.ReadChoices(given, in.Project.With(checked.Choices)); err != nil {
			return nil, warnings, err
		}
	}
	if enrolments != "" {
		unplaced := in.Project.With(timetable.Choices{Postings: checked.Choices.Postings})
		plan, err := importers.Import(unplaced, []string{enrolments}, importers.Options{As: importers.Table(workbook.Choices), OnlySkippedRows: true})
		if err != nil {
			return nil, warnings, err
		}
		checked.Choices = plan.Project.Choices
	}
	return timetable.NewIndex(&checked), warnings, nil
}
