// Package combining reads other departments' projects into the open one, and hands a department back.
package combining

import (
	"cmp"
	"errors"
	"path/filepath"
	"reflect"
	"strings"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/combine"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The types that screens and commands show.
type (
	// Result is the combined project, with an account of each file.
	Result = combine.Result
	// Question asks whether two names are one.
	Question = combine.Question
)

// Options are the user's choices.
type Options struct {
	Answers    []timetable.NameAnswer
	AsBookings bool
	// Semester names one whose files are taken though it is not the project's, and AnySemester lets in all.
	Semester    string
	AnySemester bool
}

// Endings lists the endings of the files that can be combined.
func Endings() []string { return []string{workflow.Extension, ".xlsx"} }

// Files are other projects, read once for any number of plans.
type Files struct {
	// into is the path of the project that they are for.
	into  string
	paths []string
	files []combine.File
}

// Read reads project files and workbooks for the project at a path. It changes nothing beside them, and reports each that is at fault.
func Read(into string, paths ...string) (*Files, error) {
	f := &Files{into: into, paths: paths}
	var faults []error
	for _, path := range paths {
		p, err := readProject(into, path)
		f.files, faults = append(f.files, combine.File{Name: filepath.Base(path), Project: p}), append(faults, err)
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	return f, nil
}

func readProject(into, path string) (*timetable.Project, error) {
	// Closing a second handle on the open project would also drop its locks.
	if workflow.Inputs([]string{path}).Spare(into) != nil {
		return nil, message.Error("{file} is the project itself; choose another department's file", message.With("file", path))
	}
	if !workflow.IsProject(path) {
		plan, err := importers.Import(nil, []string{path}, importers.Options{OnlySkippedRows: true})
		if err != nil {
			return nil, err
		}
		if len(plan.Project.Sections) == 0 {
			return nil, message.Error("{file} has no sections, so it is no department's project; import it by itself", message.With("file", path))
		}
		return plan.Project, nil
	}
	file, err := store.OpenToRead(path)
	if err != nil {
		return nil, err
	}
	return file.Project(), file.Close()
}

// Label names the step that takes the files.
func (f *Files) Label() message.Text { return workflow.ImportLabel(f.paths) }

// Plan works out what the files would make of the project, which is nil if it is new.
func (f *Files) Plan(base *timetable.Project, options Options) (*Result, error) {
	if base == nil {
		base = timetable.New()
	}
	current := base.Semester
	var faults []error
	for _, file := range f.files {
		theirs := file.Project.Semester
		if isOther(theirs, current) && !options.AnySemester && !importers.SameSemester(options.Semester, nameOf(theirs, current)) {
			faults = append(faults, &importers.OtherSemesterError{File: file.Name, Semester: nameOf(theirs, current), Current: nameOf(current, theirs)})
		} else if current.Name = cmp.Or(current.Name, theirs.Name); !isDated(current) {
			current.First, current.Last = theirs.First, theirs.Last
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	name := strings.TrimSuffix(filepath.Base(f.into), filepath.Ext(f.into))
	return combine.Into(base, f.files, combine.Options{Name: name, Answers: options.Answers, AsBookings: options.AsBookings})
}

// IsOtherSemester reports whether what stops a plan is a file's semester.
func IsOtherSemester(err error) bool {
	_, other := errors.AsType[*importers.OtherSemesterError](err)
	return other
}

func isDated(s timetable.Semester) bool { return !s.First.IsZero() && !s.Last.IsZero() }

// isOther goes by the dates where both have them, since departments word the name as they like.
func isOther(a, b timetable.Semester) bool {
	if !isDated(a) || !isDated(b) {
		return a.Name != "" && b.Name != "" && !importers.SameSemester(a.Name, b.Name)
	}
	first, last := func(s timetable.Semester) int64 { return s.First.Time().Unix() }, func(s timetable.Semester) int64 { return s.Last.Time().Unix() }
	return 2*(min(last(a), last(b))-max(first(a), first(b))) < min(last(a)-first(a), last(b)-first(b))
}

// nameOf names a semester so as to tell it from the other.
func nameOf(s, other timetable.Semester) string {
	if s.Name != "" && !importers.SameSemester(s.Name, other.Name) {
		return s.Name
	}
	return s.First.String() + "/" + s.Last.String()
}

// Take makes a plan's project the session's, as one step. A plan that changes nothing makes no step.
func (f *Files) Take(session *workflow.Session, plan *Result) error {
	if reflect.DeepEqual(session.Project().Clone(), plan.Project.Clone()) {
		return nil
	}
	return session.Edit(f.Label().For(workflow.Author), func(p *timetable.Project) error {
		*p = *plan.Project.Clone()
		return nil
	})
}

// NewViolations counts the hard violations that a plan's timetable has beyond the project's, unplaced meetings aside.
func NewViolations(base *timetable.Project, plan *Result) int {
	broken := func(p *timetable.Project) int {
		x := timetable.NewIndex(p)
		return x.Cost(p.Timetable).Hard - len(x.Meetings) + len(p.Timetable)
	}
	return max(0, broken(plan.Project)-broken(base))
}

// Answer turns what was typed, "THEIRS=OURS" in either order, into an answer to one of the questions.
func Answer(questions []Question, typed string, same bool) (timetable.NameAnswer, error) {
	key := func(a, b string) string { return timetable.Fold(a) + "=" + timetable.Fold(b) }
	for at, r := range typed {
		for _, q := range questions {
			if given := key(typed[:at], typed[min(at+1, len(typed)):]); r == '=' && (given == key(q.Theirs, q.Ours) || given == key(q.Ours, q.Theirs)) {
				q.Same = same
				return q.NameAnswer, nil
			}
		}
	}
	return timetable.NameAnswer{}, message.Error("{answer, quoted} answers no question about these files; write two of the names that are listed as alike, with = between them", message.With("answer", typed))
}

// Ask words a question.
func Ask(q Question) message.Text {
	pattern := message.Pattern("Is {theirs, quoted} in {file} the same person as {ours, quoted}?")
	switch q.Kind {
	case timetable.RoomHolder:
		pattern = "Is {theirs, quoted} in {file} the same room as {ours, quoted}?"
	case timetable.TermHolder:
		pattern = "Is the term {theirs, quoted} in {file} the same students as the project's {ours, quoted}?"
	default:
	}
	return message.New(pattern, message.With("theirs", q.Theirs), message.With("ours", q.Ours), message.With("file", q.File))
}
