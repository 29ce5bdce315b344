package workflow

import (
	"errors"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
)

// usageError is a fault of what was asked for, rather than of a file.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// Misuse marks an error as a fault of what was asked for.
func Misuse(err error) error { return usageError{err} }

// IsMisuse reports whether what was asked for is at fault, rather than a file or the disk.
func IsMisuse(err error) bool {
	_, ours := errors.AsType[usageError](err)
	_, importing := errors.AsType[*importers.UsageError](err)
	_, exporting := errors.AsType[*exporters.UsageError](err)
	return ours || importing || exporting
}
