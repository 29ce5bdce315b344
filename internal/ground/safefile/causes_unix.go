//go:build unix

package safefile

import "syscall"

var (
	diskFull     = []error{syscall.ENOSPC, syscall.EDQUOT, syscall.EFBIG}
	heldOpen     = []error{syscall.EBUSY, syscall.ETXTBSY}
	readOnlyDisk = syscall.EROFS
)
