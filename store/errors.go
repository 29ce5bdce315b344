package store

import (
	"errors"
	"io/fs"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable/message"
)

// The causes of a refusal, for errors.Is. The error itself also names the file.
var (
	ErrNotProject = message.Error("it is not a Termweave project")
	ErrDamaged    = message.Error("it is damaged")
	ErrNewer      = message.Error("it was saved by a newer version of Termweave. Install that version to open it")
	ErrInUse      = message.Error("it is in use by another Termweave window or command. Close that one, then open the project again")
	ErrChanged    = message.Error("another program has changed it since it was opened. Open it again to see those changes")
	ErrGone       = message.Error("it has been moved, removed or replaced since it was opened. Put it back, or save a copy under another name")
	// ErrBusy is the kind of ErrInUse that passes when another program ends its transaction.
	ErrBusy = message.New("another program, such as a database viewer or a script, is reading or writing it. Let that program finish or close it, then try again").Err(ErrInUse)
)

var (
	errOnlyReading = message.Error("it was opened only for reading")
	errClosed      = message.Error("it has been closed")
	errTooLarge    = message.Error("it is larger than {size} MB, the limit for a project", message.With("size", MaxSize>>20))
	errUnfinished  = message.Error("its last change was cut short, and cannot be taken back while it is read-only. Copy it, with the -journal file beside it, to a folder that you can write to")
	errWriteFailed = message.Error("the disk refused the data: it may be full or disconnected. Nothing was changed")
	errReadFailed  = message.Error("the disk did not give all of it: it may be faulty or disconnected. Check it, or restore one of the project's backups")
	errUnreadable  = damaged(message.New("part of it cannot be read"))
)

func damaged(detail message.Text) error {
	return message.New("it is damaged ({detail}). Restore one of its backups", message.With("detail", detail)).Err(ErrDamaged)
}

// explain puts an error in the user's terms, naming the file.
func explain(action safefile.Action, path string, err error) error {
	if _, explained := errors.AsType[*safefile.Error](err); !explained {
		err = translate(err)
	}
	return safefile.Explain(action, path, err)
}

func translate(err error) error {
	failure, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		if errors.Is(err, rows.ErrMismatch) {
			return damaged(message.Of(err))
		}
		return err
	}
	switch failure.Code() & 0xff {
	case codes.SQLITE_FULL:
		return safefile.ErrFull
	case codes.SQLITE_IOERR:
		switch failure.Code() {
		case codes.SQLITE_IOERR_READ, codes.SQLITE_IOERR_SHORT_READ, codes.SQLITE_IOERR_CORRUPTFS:
			return errReadFailed
		}
		return errWriteFailed
	case codes.SQLITE_BUSY, codes.SQLITE_LOCKED:
		return ErrBusy
	case codes.SQLITE_READONLY, codes.SQLITE_CANTOPEN, codes.SQLITE_PERM:
		switch failure.Code() {
		case codes.SQLITE_READONLY_DBMOVED:
			return ErrGone
		case codes.SQLITE_READONLY_ROLLBACK:
			return errUnfinished
		}
		return fs.ErrPermission
	case codes.SQLITE_CORRUPT, codes.SQLITE_NOTADB:
		return errUnreadable
	case codes.SQLITE_ERROR:
		// Our statements are fixed, so one that fails names a table or column that is missing.
		return damaged(message.Of(failure))
	case codes.SQLITE_CONSTRAINT:
		return message.Error("the change lists something twice, or refers to something that is not in the project: {cause}", message.Cause("cause", err))
	default:
		return err
	}
}

// causeOf strips the file's name from an error that will be given another.
func causeOf(err error) error {
	if named, ok := errors.AsType[*safefile.Error](err); ok {
		return named.Cause
	}
	return err
}
