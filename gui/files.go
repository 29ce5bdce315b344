package gui

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/gui/internal/departments"
	"github.com/termweave/termweave/gui/internal/importing"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable/message"
)

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// freeName returns a project file's name that the last folder used does not have yet.
func freeName(name string) string {
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, name)
	file := name + workflow.Extension
	for n := 2; ; n++ {
		if _, err := os.Lstat(filepath.Join(ui.LastFolder(ui.ForProject), file)); err != nil {
			return file
		}
		file = fmt.Sprint(name, " ", n, workflow.Extension)
	}
}

func (s *shell) askProjectPath(title, name string, chosen func(path string)) {
	s.host.AskSavePath(ui.FileRequest{Title: title, Purpose: ui.ForProject, Endings: []string{workflow.Extension}, Name: freeName(name)}, chosen)
}

// load gets a project in the background and shows it. If that fails, what was open stays open.
func (s *shell) load(path string, get func() (*workflow.Session, error), then func()) {
	var session *workflow.Session
	var err error
	s.host.Busy(ui.Say("Opening {file}", message.With("file", filepath.Base(path))), func(context.Context) error {
		if session, err = get(); err == nil {
			session.Report() // Scored here, so that the window need not.
		}
		return nil
	}, func() {
		if err != nil {
			s.explainFailure(path, err)
			return
		}
		s.show(session)
		then()
	})
}

func (s *shell) explainFailure(path string, err error) {
	missing := errors.Is(err, fs.ErrNotExist)
	if missing {
		if forgetProject(path); s.workspace == nil {
			s.show(nil)
		}
	}
	if workflow.Recoverable(path, err) || missing && len(workflow.Backups(path)) > 0 {
		s.showBackups(path, ui.Capitalise(ui.RenderError(err)))
		return
	}
	s.host.ShowError(ui.Say("The project cannot be opened"), err)
}

func (s *shell) isOpen(path string) bool {
	return s.workspace != nil && safefile.Resolve(path) == safefile.Resolve(s.host.Session.Path())
}

func (s *shell) askOpen() {
	s.host.AskOpenPath(ui.FileRequest{Title: ui.Say("Open a project"), Purpose: ui.ForProject, Endings: []string{workflow.Extension}},
		func(path string) { s.receive([]string{path}) })
}

func (s *shell) open(path string) {
	if s.isOpen(path) {
		// Opening it afresh shows another program's changes, and needs its lock back first.
		s.show(nil)
	}
	s.load(path, func() (*workflow.Session, error) { return workflow.Open(path) }, func() {})
}

func (s *shell) create(title, name string, then func()) {
	s.askProjectPath(title, name, func(path string) {
		s.load(path, func() (*workflow.Session, error) {
			return workflow.Replace(path, output.NewProject(lang.SystemLocale().String()))
		}, then)
	})
}

func (s *shell) newProject() {
	s.create(ui.Say("Where shall the new project be saved?"), ui.Say("Timetable"), func() {})
}

func (s *shell) openSample() {
	path := filepath.Join(ui.LastFolder(ui.ForProject), freeName(ui.Say("Sample faculty")))
	s.load(path, func() (*workflow.Session, error) { return workflow.Create(path, assets.Sample()) },
		func() {
			s.host.Notify(ui.Say("The sample is fictional. It is saved as {path}", message.With("path", path)))
		})
}

func (s *shell) saveCopy(then func(path string)) {
	session := s.host.Session
	s.askProjectPath(ui.Say("Save a copy"), ui.Say("file name|{name} copy", message.With("name", stem(session.Path()))), func(path string) {
		s.host.Busy(ui.Say("Saving a copy"), func(context.Context) error { return session.SaveCopy(path) }, func() { then(path) })
	})
}

func (s *shell) importFiles() {
	s.host.AskOpenPath(ui.FileRequest{Title: ui.Say("Import a file"), Purpose: ui.ForImport, Endings: append(importing.Endings(), workflow.Extension)},
		func(path string) { s.bringIn([]string{path}) })
}

func (s *shell) dropped(files []fyne.URI) {
	var paths []string
	for _, file := range files {
		paths = append(paths, filepath.FromSlash(file.Path()))
	}
	s.guarded(func() { s.receive(paths) })()
}

// receive opens a project, or imports other files: into the open project, or else a new one.
func (s *shell) receive(paths []string) {
	if i := slices.IndexFunc(paths, workflow.IsProject); i >= 0 {
		s.open(paths[i])
		return
	}
	s.bringIn(paths)
}

// bringIn imports files, also other projects: into the open project, or else a new one.
func (s *shell) bringIn(paths []string) {
	for _, path := range paths {
		if _, err := os.Stat(path); err != nil {
			s.host.ShowError(ui.Say("The file cannot be opened"), safefile.Explain("open", path, err))
			return
		}
	}
	show := func() { departments.Import(s.host, paths, func() { importing.Show(s.host, paths...) }) }
	switch {
	case len(paths) == 0:
	case s.workspace != nil:
		show()
	default:
		s.setTitle(paths[0])
		s.create(ui.Say("Where shall the imported project be saved?"), stem(paths[0]), show)
	}
}
