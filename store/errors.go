package store

import (
	"errors"
	"fmt"
	"io/fs"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store/internal/rows"
)

// The causes of a refusal, for errors.Is. The error itself also names the file.
var (
	ErrNotProject = errors.New("it is not a Termweave project")
	ErrDamaged    = errors.New("it is damaged")
	ErrNewer      = errors.New("it was saved by a newer version of Termweave. Install that version to open it")
	ErrInUse      = errors.New("it is in use by another Termweave window or command. Close that one, then open the project again")
	ErrChanged    = errors.New("another program has changed it since it was opened. Open it again to see those changes")
	ErrGone       = errors.New("it has been moved, removed or replaced since it was opened. Put it back, or save a copy under another name")
)

var (
	errOnlyReading = errors.New("it was opened only for reading")
	errClosed      = errors.New("it has been closed")
	errTooLarge    = fmt.Errorf("it is larger than %d MB, the limit for a project", MaxSize>>20)
	errUnfinished  = errors.New("its last change was cut short, and cannot be taken back while it is read-only. Copy it, with the -journal file beside it, to a folder that you can write to")
	errWriteFailed = errors.New("the disk refused the data: it may be full or disconnected. Nothing was changed")
)

func damaged(detail string) error {
	return fmt.Errorf("%w (%s). Restore one of its backups", ErrDamaged, detail)
}

// explain puts an error in the user's terms, naming the file.
func explain(action, path string, err error) error {
	if _, explained := errors.AsType[*safefile.Error](err); !explained {
		err = translate(err)
	}
	return safefile.Explain(action, path, err)
}

func translate(err error) error {
	failure, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		if errors.Is(err, rows.ErrMismatch) {
			return damaged(err.Error())
		}
		return err
	}
	switch failure.Code() & 0xff {
	case codes.SQLITE_FULL:
		return safefile.ErrFull
	case codes.SQLITE_IOERR:
		return errWriteFailed
	case codes.SQLITE_BUSY, codes.SQLITE_LOCKED:
		return ErrInUse
	case codes.SQLITE_READONLY, codes.SQLITE_CANTOPEN, codes.SQLITE_PERM:
		switch failure.Code() {
		case codes.SQLITE_READONLY_DBMOVED:
			return ErrGone
		case codes.SQLITE_READONLY_ROLLBACK:
			return errUnfinished
		}
		return fs.ErrPermission
	case codes.SQLITE_CORRUPT, codes.SQLITE_NOTADB:
		return damaged("part of it cannot be read")
	case codes.SQLITE_ERROR:
		// Our statements are fixed, so one that fails names a table or column that is missing.
		return damaged(failure.Error())
	case codes.SQLITE_CONSTRAINT:
		return fmt.Errorf("the change lists something twice, or refers to something that is not in the project: %w", err)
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
