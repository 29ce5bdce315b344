package safefile

import (
	"errors"
	"io/fs"

	"golang.org/x/sys/windows"
)

var (
	diskFull     = []error{windows.ERROR_DISK_FULL, windows.ERROR_HANDLE_DISK_FULL}
	heldOpen     = []error{windows.ERROR_SHARING_VIOLATION, windows.ERROR_LOCK_VIOLATION}
	readOnlyDisk = windows.ERROR_WRITE_PROTECT
)

func isRunning(process int) bool {
	handle, err := windows.OpenProcess(windows.SYNCHRONIZE, false, uint32(process))
	if err != nil {
		return !errors.Is(err, windows.ERROR_INVALID_PARAMETER)
	}
	defer windows.CloseHandle(handle)
	event, err := windows.WaitForSingleObject(handle, 0)
	return err != nil || event != windows.WAIT_OBJECT_0
}

// ShareLike has nothing to do, because a new file takes its folder's permissions.
func ShareLike(string, fs.FileInfo) {}
