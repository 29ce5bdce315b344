//go:build linux && !ci

package realwindow

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui"
)

// The window must run on the main thread.
func init() { runtime.LockOSThread() }

func TestMain(m *testing.M) {
	for _, tool := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil {
			fmt.Fprintln(os.Stderr, "Install", tool, "to test the real window.")
			os.Exit(m.Run())
		}
	}
	code, err := runInWindow(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, "The real window cannot be tested:", err)
		code = 1
	}
	os.Exit(code)
}

func runInWindow(m *testing.M) (code int, err error) {
	home, err := os.MkdirTemp("", "termweave-home")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(home)
	display, err := startDisplay()
	if err != nil {
		return 0, err
	}
	for name, value := range map[string]string{
		"DISPLAY": display, "HOME": home, "XDG_CONFIG_HOME": home + "/.config", "XDG_CACHE_HOME": home + "/.cache",
		"FYNE_SCALE": "1", "FYNE_DISABLE_DPI_DETECTION": "1", "FYNE_THEME": "light", "LC_ALL": "en_GB.UTF-8",
	} {
		if err := os.Setenv(name, value); err != nil {
			return 0, err
		}
	}
	// A window that closes before the tests have ended is a failure.
	code = 1
	go func() {
		// With no window manager, nothing else gives the window the keyboard.
		err = exec.Command("xdotool", "search", "--sync", "--onlyvisible", "--name", "Termweave", "windowmove", "0", "0", "windowfocus", "--sync").Run()
		if err == nil {
			fyne.DoAndWait(func() { window = fyne.CurrentApp().Driver().AllWindows()[0] })
			code = m.Run()
		}
		fyne.Do(fyne.CurrentApp().Quit)
	}()
	gui.Run()
	return code, err
}

// startDisplay starts an X server on a free display, without key repeat. It ends with this process.
func startDisplay() (string, error) {
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset", "-r")
	server.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	output, err := server.StdoutPipe()
	if err != nil {
		return "", err
	}
	if err := server.Start(); err != nil {
		return "", err
	}
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		return "", err
	}
	return ":" + strings.TrimSpace(number), nil
}
