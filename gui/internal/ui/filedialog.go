package ui

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// Purpose says what a file is for. The last folder used for each is remembered.
type Purpose string

// The purposes of a file.
const (
	ForProject Purpose = "project"
	ForImport  Purpose = "import"
	ForExport  Purpose = "export"
)

// FileRequest describes the path to ask for.
type FileRequest struct {
	Title   string
	Purpose Purpose
	// Endings, such as ".xlsx", pick the files listed; with none, all are. A name
	// to save under gains the first unless it has one of them.
	Endings []string
	// Name is the name offered for saving.
	Name string
}

// AskOpenPath asks for an existing file, without opening it: closing a second
// handle on a project would drop SQLite's locks.
func (h *Host) AskOpenPath(request FileRequest, chosen func(path string)) {
	(&fileDialog{host: h, request: request, chosen: chosen}).show(Say("verb|Open"))
}

// AskSavePath asks where to save, and before replacing a file. It touches no
// file, whereas Fyne's dialog empties the one chosen.
func (h *Host) AskSavePath(request FileRequest, chosen func(path string)) {
	(&fileDialog{host: h, request: request, chosen: chosen, saving: true}).show(Say("verb|Save"))
}

type fileDialog struct {
	host    *Host
	request FileRequest
	chosen  func(string)
	saving  bool

	folder  string
	entries []folderEntry

	dialog   *Dialog
	location *Entry
	name     *Entry
	list     *List
	problem  *widget.Label
}

func (f *fileDialog) show(action string) {
	f.location, f.name, f.problem = NewEntry(), NewEntry(), Line("")
	f.location.OnSubmitted = func(text string) { f.enter(f.resolve(text)) }
	f.name.SetText(f.request.Name)
	f.name.PlaceHolder = Say("A name, or a whole path")
	f.name.OnSubmitted = func(string) { f.accept() }
	f.problem.Importance = widget.DangerImportance
	f.list = NewList(func(i int) Row { return f.entries[i].row() })
	f.list.Placeholder = Say("No files of this kind here")
	f.list.OnSelected = f.pick
	f.list.OnActivated = f.activate

	places := usualFolders()
	placeList := NewList(func(i int) Row { return Row{Icon: places[i].icon, Text: places[i].name} })
	placeList.SetLength(len(places))
	placeList.OnSelected = func(i int) {
		placeList.Select(-1)
		f.enter(places[i].path)
	}
	up := NewButtonWithIcon(Say("Up"), theme.MoveUpIcon(), func() { f.enter(filepath.Dir(f.folder)) })
	newFolder := NewButtonWithIcon(Say("New folder"), theme.FolderNewIcon(), f.askNewFolder)
	SetVisible(f.saving, newFolder)
	body := container.NewBorder(
		container.NewBorder(nil, nil, up, newFolder, f.location),
		container.NewVBox(widget.NewSeparator(), container.NewBorder(nil, nil, widget.NewLabel(Say("File name")), nil, f.name), f.problem),
		MinWidth(160, NewCard(ColorSurface, Inset(4, 4, placeList))), nil, f.list)
	f.dialog = f.host.NewDialog(f.request.Title, body, f.host.CancelButton(Say("Cancel")), Primary(action, nil, f.accept))
	f.enter(LastFolder(f.request.Purpose))
	f.dialog.Show(780, 540)
	f.dialog.Focus(f.name)
	f.name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (f *fileDialog) enter(folder string) {
	entries, err := listFolder(folder, f.request.Endings)
	if err != nil {
		f.complain(folder, err)
		return
	}
	f.folder, f.entries = folder, entries
	f.location.SetText(folder)
	f.problem.SetText("")
	f.list.Reset(len(entries))
}

func (f *fileDialog) complain(path string, err error) {
	if errors.Is(err, fs.ErrNotExist) {
		f.problem.SetText(Say("There is no “{name}” in {folder}.", message.With("name", filepath.Base(path)), message.With("folder", filepath.Dir(path))))
		return
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	f.problem.SetText(Say("“{name}” cannot be used: {cause}.", message.With("name", filepath.Base(path)), message.Cause("cause", err)))
}

func (f *fileDialog) pick(i int) {
	if !f.entries[i].folder {
		f.name.SetText(f.entries[i].name)
	}
}

func (f *fileDialog) activate(i int) {
	if f.entries[i].folder {
		f.enter(filepath.Join(f.folder, f.entries[i].name))
		return
	}
	f.pick(i)
	f.accept()
}

// resolve makes a whole path of what was typed or pasted.
func (f *fileDialog) resolve(text string) string {
	text = strings.Trim(strings.TrimSpace(text), `"`)
	if text == "~" || strings.HasPrefix(text, "~/") {
		return filepath.Join(homeFolder(), text[1:])
	}
	if filepath.IsAbs(text) {
		return filepath.Clean(text)
	}
	return filepath.Join(f.folder, text)
}

func (f *fileDialog) accept() {
	if strings.TrimSpace(f.name.Text) == "" {
		if i := f.list.Selected(); i >= 0 {
			f.activate(i)
		} else {
			f.problem.SetText(Say("Choose a file, or type its name."))
		}
		return
	}
	path := f.resolve(f.name.Text)
	info, err := os.Stat(path)
	switch {
	case err == nil && info.IsDir():
		f.name.SetText(f.request.Name)
		f.enter(path)
	case f.saving:
		f.save(path)
	case err != nil:
		f.complain(path, err)
	default:
		f.finish(path)
	}
}

func (f *fileDialog) save(path string) {
	if !hasEnding(path, f.request.Endings) {
		path += f.request.Endings[0]
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		f.complain(filepath.Dir(path), err)
		return
	}
	if _, err := os.Stat(path); err != nil {
		f.finish(path)
		return
	}
	if f.host.Session != nil && workflow.InputsOf(f.host.Session.Path()).Spare(path) != nil {
		f.problem.SetText(Say("“{name}” is the open project itself. Choose another name.", message.With("name", filepath.Base(path))))
		return
	}
	name, folder := message.With("name", filepath.Base(path)), message.With("folder", filepath.Dir(path))
	question := Say("There is already a “{name}” in {folder}. What it holds will be lost.", name, folder)
	if f.request.Purpose == ForProject {
		question = Say("There is already a “{name}” in {folder}. That project will be replaced, and kept as a backup.", name, folder)
	}
	f.host.Confirm(Say("Replace the file?"), question, Say("Replace"), func() { f.finish(path) })
}

func (f *fileDialog) finish(path string) {
	RememberFolder(f.request.Purpose, filepath.Dir(path))
	f.dialog.Hide()
	f.chosen(path)
}

func (f *fileDialog) askNewFolder() {
	f.host.AskText(Say("New folder"), Say("The folder's name"), "", Say("Create"), func(name string) error {
		if name == "" {
			return message.Error("type a name")
		}
		folder := filepath.Join(f.folder, name)
		if err := os.MkdirAll(folder, 0o777); err != nil {
			return err
		}
		f.enter(folder)
		return nil
	})
}

func hasEnding(name string, endings []string) bool {
	return len(endings) == 0 || slices.Contains(endings, strings.ToLower(filepath.Ext(name)))
}
