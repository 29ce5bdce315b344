// Package workflow is what the window and the command line both do with a
// project: open, edit, import, solve and keep, and export.
package workflow

import (
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Extension is the ending of a project file's name.
const Extension = store.Extension

// Session is an open project. Any goroutine may use it. What it returns is a
// snapshot that later changes leave alone, and that the caller must not change.
type Session struct {
	path      string
	recovered message.Text
	// state is replaced after every change, so that reading never waits for a save.
	state atomic.Pointer[state]

	mutex  sync.Mutex
	file   *store.File
	rescue lastRescue
	// waiting is told when a result has to wait for another program.
	waiting func(message.Text)
}

type state struct {
	*snapshot
	runs                  []timetable.Run
	undo, redo            string
	readOnly, notBackedUp error
}

// snapshot is a project and what is worked out from it, each when first wanted.
type snapshot struct {
	project  *timetable.Project
	index    func() *timetable.Index
	report   func() *timetable.Report
	warnings func() []timetable.Problem
}

func newSnapshot(p *timetable.Project) *snapshot {
	index := sync.OnceValue(func() *timetable.Index { return timetable.NewIndex(p) })
	return &snapshot{
		project:  p,
		index:    index,
		report:   sync.OnceValue(func() *timetable.Report { return new(index().Score(p.Timetable)) }),
		warnings: sync.OnceValue(p.Validate),
	}
}

// Create makes a project file from a copy of p. It is an error, fs.ErrExist, if the path is taken.
func Create(path string, p *timetable.Project) (*Session, error) {
	return create(store.Create, path, p)
}

// Replace is Create for a path that may be taken. A project there is backed up first.
func Replace(path string, p *timetable.Project) (*Session, error) {
	return create(store.Replace, path, p)
}

func create(makeFile func(string, *timetable.Project) (*store.File, error), path string, p *timetable.Project) (*Session, error) {
	p = p.Clone()
	if err := timetable.Invalid(p.Validate()); err != nil {
		return nil, err
	}
	return start(makeFile(path, p))
}

// Open opens a project for changes. One that is read-only or in use opens for
// reading, and ReadOnly says why.
func Open(path string) (*Session, error) { return start(store.Open(path)) }

// OpenToRead opens a project without changing it or keeping others from it.
func OpenToRead(path string) (*Session, error) { return start(store.OpenToRead(path)) }

func start(file *store.File, err error) (*Session, error) {
	if err != nil {
		return nil, err
	}
	s := &Session{path: file.Path(), file: file}
	s.publish()
	if err := s.recoverSolve(); err != nil {
		_ = file.Close()
		return nil, err
	}
	return s, nil
}

// IsProject reports whether the path is meant as a project, by its ending.
func IsProject(path string) bool { return strings.EqualFold(filepath.Ext(path), Extension) }

// Close releases the file. Every change is already saved.
func (s *Session) Close() error { return s.withFile((*store.File).Close) }

// Path returns the path that the project was opened by.
func (s *Session) Path() string { return s.path }

// Name returns the file's name without its folder and ending.
func (s *Session) Name() string {
	return strings.TrimSuffix(filepath.Base(s.path), filepath.Ext(s.path))
}

// ReadOnly returns why changes cannot be saved, or nil when they can.
func (s *Session) ReadOnly() error { return s.state.Load().readOnly }

// Project returns the project. Every change makes a new one.
func (s *Session) Project() *timetable.Project { return s.state.Load().project }

// Index returns the project's index.
func (s *Session) Index() *timetable.Index { return s.state.Load().index() }

// Report scores the current timetable.
func (s *Session) Report() *timetable.Report { return s.state.Load().report() }

// Warnings lists what is odd about the project, which is always valid.
func (s *Session) Warnings() []timetable.Problem { return s.state.Load().warnings() }

// withFile gives work the file to itself, then shows readers the outcome.
func (s *Session) withFile(work func(*store.File) error) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	saved := s.file.Project()
	err := work(s.file)
	if s.file.Project() == saved {
		s.publishWith(s.state.Load().snapshot)
	} else {
		s.publish()
	}
	return err
}

func (s *Session) publish() { s.publishWith(newSnapshot(s.file.Project())) }

func (s *Session) publishWith(current *snapshot) {
	s.state.Store(&state{current, s.file.Runs(), s.file.UndoLabel(), s.file.RedoLabel(), s.file.ReadOnly(), s.file.NotBackedUp()})
}
