package main

import (
	"errors"
	"fmt"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
)

// status is the program's exit status.
type status int

const (
	done status = iota
	failed
	misused
	// broken is for a timetable that breaks a hard rule or is incomplete, and for impossible data.
	broken
)

// usageError is a fault of the command line rather than of a file.
type usageError struct{ error }

func misuse(format string, values ...any) error { return usageError{fmt.Errorf(format, values...)} }

func statusOf(err error) status {
	_, ours := errors.AsType[usageError](err)
	_, importing := errors.AsType[*importers.UsageError](err)
	_, exporting := errors.AsType[*exporters.UsageError](err)
	if ours || importing || exporting {
		return misused
	}
	return failed
}
