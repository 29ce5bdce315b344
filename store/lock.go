package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
)

// lock lets one program at a time change a project. The system drops it when
// that program dies. It is on a file beside the project, because on some
// systems a lock on the project itself would collide with SQLite's own.
type lock struct {
	held *flock.Flock
}

// acquire returns a nil lock on a file system without locks, where the check of
// the data version in every transaction is what protects the other's changes.
func acquire(project string) (*lock, error) {
	path := filepath.Join(filepath.Dir(project), "."+filepath.Base(project)+".lock")
	for range 3 {
		held := flock.New(path, flock.SetPermissions(0o666))
		locked, err := held.TryLock()
		switch {
		case errors.Is(err, fs.ErrPermission):
			return nil, err
		case err != nil:
			return nil, nil
		case !locked:
			return nil, ErrInUse
		}
		// The last holder may have removed the file between our opening and locking it.
		ours, ourErr := held.Stat()
		named, err := os.Stat(path)
		if ourErr == nil && err == nil && os.SameFile(ours, named) {
			return &lock{held}, nil
		}
		_ = held.Close()
	}
	return nil, ErrInUse
}

func (l *lock) release() {
	if l == nil {
		return
	}
	// Elsewhere the file must go while it is locked; Windows lets it go only afterwards.
	err := os.Remove(l.held.Path())
	_ = l.held.Close()
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		_ = os.Remove(l.held.Path())
	}
}
