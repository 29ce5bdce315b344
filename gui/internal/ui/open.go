package ui

import "github.com/termweave/termweave/internal/ground/desktop"

// Open hands a file or folder to the system's program for it. It then calls opened, or says why none took it.
func (h *Host) Open(path string, opened func()) {
	var err error
	h.Background(func() { err = desktop.Open(path) }, func() {
		if err != nil {
			h.ShowError(Say("No program opened it"), err)
			return
		}
		opened()
	})
}
