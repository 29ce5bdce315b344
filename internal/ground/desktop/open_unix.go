//go:build !windows

package desktop

import (
	"errors"
	"os"
	"os/exec"
	"runtime"
	"time"
)

// patience is how long the opener has in which to fail. On some desktops it
// lasts as long as the viewer, so one that is still running has succeeded.
var patience = 5 * time.Second

func open(path string) error {
	opener := "xdg-open"
	if runtime.GOOS == "darwin" {
		opener = "open"
	}
	command := exec.Command(opener, path)
	// A pipe would break under a viewer that outlives this program.
	command.Stderr = os.Stderr
	if err := command.Start(); errors.Is(err, exec.ErrNotFound) {
		return ErrNoProgram
	} else if err != nil {
		return err
	}
	ended := make(chan error, 1)
	go func() { ended <- command.Wait() }()
	select {
	case err := <-ended:
		if err != nil {
			return ErrNoProgram
		}
	case <-time.After(patience):
	}
	return nil
}
