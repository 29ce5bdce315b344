package desktop

import (
	"errors"
	"runtime"
	"syscall"

	"golang.org/x/sys/windows"
)

// open gives the shell the path itself in UTF-16, since Windows does not read a file: address as UTF-8.
func open(path string) error {
	file, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	// The shell's extensions need COM on the calling thread.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	const startedAlready = syscall.Errno(windows.S_FALSE)
	if err := windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE); err == nil || errors.Is(err, startedAlready) {
		defer windows.CoUninitialize()
	}
	err = windows.ShellExecute(0, nil, file, nil, nil, windows.SW_SHOWNORMAL)
	if errors.Is(err, windows.ERROR_NO_ASSOCIATION) {
		return ErrNoProgram
	}
	return err
}
