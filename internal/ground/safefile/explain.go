package safefile

import (
	"errors"
	"io/fs"
	"slices"
)

// Causes that callers can pass to Explain, or find with errors.Is.
var (
	ErrFull   = errors.New("the disk is full. Free some space, or choose another place")
	ErrFolder = errors.New("it is a folder, not a file")

	errNoFolder = errors.New("its folder does not exist. Create the folder, or choose another")
)

// Error is a failure to use a file, worded for the user.
type Error struct {
	// Action is a verb, such as "read" or "save".
	Action, Path string
	Cause        error
}

// Explain wraps a cause in an Error. It returns nil for nil, and an Error as it is.
func Explain(action, path string, cause error) error {
	if _, explained := errors.AsType[*Error](cause); explained || cause == nil {
		return cause
	}
	return &Error{action, path, cause}
}

func (e *Error) Error() string {
	return "cannot " + e.Action + " " + e.Path + ": " + e.reason()
}

func (e *Error) Unwrap() error { return e.Cause }

func (e *Error) reason() string {
	is := func(causes ...error) bool {
		return slices.ContainsFunc(causes, func(cause error) bool { return errors.Is(e.Cause, cause) })
	}
	switch {
	case is(diskFull...):
		return ErrFull.Error()
	case is(heldOpen...):
		return "it is open in another program, such as Excel. Close it there and try again"
	case is(fs.ErrNotExist):
		return "there is no such file. Check its name and folder"
	case is(fs.ErrExist):
		return "a file of that name is there already. Choose another name"
	case is(fs.ErrPermission) && (e.Action == "read" || e.Action == "open"):
		return "you do not have permission to read it"
	case is(fs.ErrPermission, readOnlyDisk):
		return "the file or its folder is read-only. Change its permissions, or choose another place"
	}
	// The system's own message would repeat the path, or name a temporary one.
	if failure, ok := e.Cause.(*fs.PathError); ok { //nolint:errorlint // a wrapper's words must stay
		return failure.Err.Error()
	}
	return e.Cause.Error()
}
