//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

var (
	diskFull     = []error{syscall.ENOSPC, syscall.EDQUOT, syscall.EFBIG}
	heldOpen     = []error{syscall.EBUSY, syscall.ETXTBSY}
	readOnlyDisk = syscall.EROFS
)

func isRunning(process int) bool { return !errors.Is(syscall.Kill(process, 0), syscall.ESRCH) }

// ShareLike gives a file or folder of our making the group of another, and its owner
// too if the system allows, so that those who share the one are not shut out of the other.
func ShareLike(path string, model fs.FileInfo) {
	if status, ok := model.Sys().(*syscall.Stat_t); ok && os.Lchown(path, int(status.Uid), int(status.Gid)) != nil {
		_ = os.Lchown(path, -1, int(status.Gid))
	}
}
