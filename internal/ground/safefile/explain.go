package safefile

import (
	"errors"
	"io/fs"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// Causes that callers can pass to Explain, or find with errors.Is.
var (
	ErrFull   = message.Error("the disk is full. Free some space, or choose another place")
	ErrFolder = message.Error("it is a folder, not a file")

	errNoFolder = message.Error("its folder does not exist. Create the folder, or choose another")
)

// Action is what was being done with a file.
type Action string

// The actions, each of which has its own sentence.
//
//wording:fixed Keys, which are never shown.
const (
	Opening      Action = "open"
	Reading      Action = "read"
	ReadingRun   Action = "read the run from"
	Writing      Action = "write"
	WritingIn    Action = "write in"
	Creating     Action = "create"
	Changing     Action = "change"
	Saving       Action = "save"
	SavingCopyAs Action = "save a copy as"
	BackingUp    Action = "back up"
	Closing      Action = "close"
)

var refusals = map[Action]message.Pattern{
	Opening:      "cannot open {path}: {reason}",
	Reading:      "cannot read {path}: {reason}",
	ReadingRun:   "cannot read the run from {path}: {reason}",
	Writing:      "cannot write {path}: {reason}",
	WritingIn:    "cannot write in {path}: {reason}",
	Creating:     "cannot create {path}: {reason}",
	Changing:     "cannot change {path}: {reason}",
	Saving:       "cannot save {path}: {reason}",
	SavingCopyAs: "cannot save a copy as {path}: {reason}",
	BackingUp:    "cannot back up {path}: {reason}",
	Closing:      "cannot close {path}: {reason}",
}

// Error is a failure to use a file, worded for the user.
type Error struct {
	Action Action
	Path   string
	Cause  error
}

// Explain wraps a cause in an Error. It returns nil for nil, and an Error as it is.
func Explain(action Action, path string, cause error) error {
	if _, explained := errors.AsType[*Error](cause); explained || cause == nil {
		return cause
	}
	return &Error{action, path, cause}
}

// Say returns the error as a message.
func (e *Error) Say() message.Text {
	refusal, known := refusals[e.Action]
	if !known {
		refusal = "cannot use {path}: {reason}"
	}
	return message.New(refusal, message.With("path", e.Path), message.With("reason", e.reason()))
}

func (e *Error) Error() string { return e.Say().String() }

func (e *Error) Unwrap() error { return e.Cause }

func (e *Error) reason() message.Text {
	is := func(causes ...error) bool {
		return slices.ContainsFunc(causes, func(cause error) bool { return errors.Is(e.Cause, cause) })
	}
	switch {
	case is(diskFull...):
		return message.Of(ErrFull)
	case is(heldOpen...):
		return message.New("it is open in another program, such as Excel. Close it there and try again")
	case is(fs.ErrNotExist):
		return message.New("there is no such file. Check its name and folder")
	case is(fs.ErrExist):
		return message.New("a file of that name is there already. Choose another name")
	case is(fs.ErrPermission) && (e.Action == Reading || e.Action == Opening):
		return message.New("you do not have permission to read it")
	case is(fs.ErrPermission, readOnlyDisk):
		return message.New("the file or its folder is read-only. Change its permissions, or choose another place")
	}
	// The system's own message would repeat the path, or name a temporary one.
	if failure, ok := e.Cause.(*fs.PathError); ok { //nolint:errorlint // a wrapper's words must stay
		return message.Of(failure.Err)
	}
	return message.Of(e.Cause)
}
