package ui

import (
	"os"
	"path/filepath"

	"github.com/termweave/termweave/timetable/message"
)

// AskFolder asks for a folder to write files in, or to import. It need not exist yet, but the one that holds it must.
func (h *Host) AskFolder(request FileRequest, chosen func(folder string)) {
	f := &fileDialog{host: h, request: request, chosen: chosen, saving: request.Purpose != ForImport}
	f.show(Say("Choose"))
	choose := func() {
		folder := f.resolve(f.name.Text)
		if _, err := os.Stat(filepath.Dir(folder)); err != nil {
			f.complain(filepath.Dir(folder), err)
		} else if info, err := os.Stat(folder); err == nil && !info.IsDir() {
			f.problem.SetText(Say("“{name}” is a file. Type the name of a folder.", message.With("name", info.Name())))
		} else {
			f.finish(folder)
		}
	}
	f.name.SetPlaceHolder(Say("A new folder's name, or nothing for this folder"))
	if !f.saving {
		f.name.SetPlaceHolder(Say("A folder's name, or nothing for this folder"))
	}
	f.name.OnSubmitted = func(string) { choose() }
	f.dialog.buttons[len(f.dialog.buttons)-1].OnTapped = choose
	f.list.OnSelected = func(i int) { f.name.SetText(f.entries[i].name) }
	f.list.OnActivated = func(i int) {
		if f.entries[i].folder {
			f.name.SetText("")
			f.activate(i)
		}
	}
}
