package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
)

// input is a project, or any file that import reads.
type input struct {
	path    string
	project *timetable.Project
	// session is nil for a file that is not a project, which never touches SQLite.
	session *workflow.Session
}

// opener is workflow.Open or workflow.OpenToRead.
type opener func(path string) (*workflow.Session, error)

func (c *console) read(path string, periods int, open opener) (*input, error) {
	if workflow.IsProject(path) {
		session, err := c.open(path, open)
		if err != nil {
			return nil, err
		}
		return &input{path, session.Project(), session}, nil
	}
	plan, err := importers.Import(nil, []string{path}, importers.Options{Periods: periods})
	if err != nil {
		return nil, err
	}
	c.warn(plan.Warnings...)
	return &input{path: path, project: plan.Project}, nil
}

func (in *input) close() {
	if in.session != nil {
		// Every change is saved already, so this can lose nothing.
		_ = in.session.Close()
	}
}

func (c *console) open(path string, open opener) (*workflow.Session, error) {
	session, err := open(path)
	if err != nil {
		return nil, offerBackups(path, err)
	}
	c.noteOpening(session)
	return session, nil
}

func (c *console) noteOpening(session *workflow.Session) {
	if recovered := session.Recovered(); !recovered.IsZero() {
		c.warn(recovered.String())
	}
	if warning := session.NotBackedUp(); !warning.IsZero() {
		c.warn(warning.String())
	}
}

// offerBackups adds the way out to the error of a project that cannot be opened.
func offerBackups(path string, err error) error {
	lost := errors.Is(err, store.ErrDamaged) || errors.Is(err, store.ErrNotProject)
	if lost && len(workflow.Backups(path)) > 0 {
		return fmt.Errorf("%w\n'%s backups' lists the backups of %s", err, program, path)
	}
	return err
}

func addPeriodsFlag(command *cobra.Command, periods *int) {
	command.Flags().Var(positive(periods), "periods", "the number of exam periods of a Toronto .stu file")
}

// with does work on the project at the path.
func (c *console) with(path string, open opener, work func(*workflow.Session) error) error {
	session, err := c.open(path, open)
	if err != nil {
		return err
	}
	return errors.Join(work(session), session.Close())
}
