package safefile

import "golang.org/x/sys/windows"

var (
	diskFull     = []error{windows.ERROR_DISK_FULL, windows.ERROR_HANDLE_DISK_FULL}
	heldOpen     = []error{windows.ERROR_SHARING_VIOLATION, windows.ERROR_LOCK_VIOLATION}
	readOnlyDisk = windows.ERROR_WRITE_PROTECT
)
