package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

func (c *console) read(path string, periods int, open workflow.Opener) (*workflow.Input, error) {
	in, err := workflow.Read(path, periods, open)
	if err != nil {
		return nil, offerBackups(path, err)
	}
	c.warn(in.Warnings...)
	return in, nil
}

func (c *console) open(path string, open workflow.Opener) (*workflow.Session, error) {
	session, err := open(path)
	if err != nil {
		return nil, offerBackups(path, err)
	}
	c.noteOpening(session)
	return session, nil
}

func (c *console) noteOpening(session *workflow.Session) { c.warn(session.Notices()...) }

// offerBackups adds the way out to the error of a project that cannot be opened.
func offerBackups(path string, err error) error {
	if workflow.Recoverable(path, err) {
		return message.Error("{cause}\n''{command}'' lists the backups of {path}", message.Cause("cause", err), mention("backups"), message.With("path", path))
	}
	return err
}

func (c *console) addPeriodsFlag(command *cobra.Command, periods *int) {
	command.Flags().Var(positive(periods), "periods", c.words("the number of exam periods of a Toronto .stu file"))
}

// with does work on the project at the path.
func (c *console) with(path string, open workflow.Opener, work func(*workflow.Session) error) error {
	session, err := c.open(path, open)
	if err != nil {
		return err
	}
	return errors.Join(work(session), session.Close())
}
