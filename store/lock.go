package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"github.com/termweave/termweave/internal/ground/safefile"
)

// lock lets one program at a time change a project. The system drops it when
// that program dies. It is on a file beside the project, because on some
// systems a lock on the project itself would collide with SQLite's own.
type lock struct {
	held *flock.Flock
}

// acquire returns a nil lock on a file system without locks, and for another user's lock
// file that cannot be read, which a kill may have left. The check of the data version in
// every transaction is then what protects the other's changes.
func acquire(project string) (*lock, error) {
	path := filepath.Join(filepath.Dir(project), "."+filepath.Base(project)+".lock")
	for range 3 {
		held := flock.New(path, flock.SetPermissions(0o666))
		locked, err := held.TryLock()
		if errors.Is(err, fs.ErrPermission) {
			// In a sticky folder, Linux refuses to "create" another user's file.
			held = flock.New(path, flock.SetFlag(os.O_RDONLY))
			if locked, err = held.TryLock(); errors.Is(err, fs.ErrNotExist) {
				return nil, fs.ErrPermission
			}
		}
		switch {
		case errors.Is(err, fs.ErrPermission) && !exists(path):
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
			if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() && info.Size() == 0 {
				// Whatever our umask, other users must be able to try the lock.
				_ = os.Chmod(path, 0o666)
			}
			safefile.Track(path)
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
	safefile.Forget(l.held.Path())
	// Elsewhere the file must go while it is locked; Windows lets it go only afterwards.
	err := os.Remove(l.held.Path())
	_ = l.held.Close()
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		_ = os.Remove(l.held.Path())
	}
}
