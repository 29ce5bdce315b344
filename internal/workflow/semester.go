package workflow

import (
	"errors"
	"slices"

	"github.com/termweave/termweave/internal/safefile"
	"github.com/termweave/termweave/timetable"
)

// Carry says what a new semester takes from the last, besides its week, terms,
// instructors, rooms, courses and rules.
type Carry struct {
	// Name is the new semester's.
	Name string
	// Enrolments includes the students.
	Enrolments, Presets, Exclusions, Timetable bool
}

// NextSemester starts a project at another path from this one, without its
// dates, runs and history. A project there is backed up first.
func (s *Session) NextSemester(path string, carry Carry) (*Session, error) {
	if safefile.Resolve(path) == safefile.Resolve(s.path) {
		return nil, safefile.Explain("create", path, errors.New("that is this semester's project. Choose another name"))
	}
	p := s.Project().Clone()
	p.Semester = timetable.Semester{Name: carry.Name, TimeZone: p.Semester.TimeZone}
	if !carry.Enrolments {
		p.Students, p.Enrolments = nil, nil
		p.Exclusions = slices.DeleteFunc(p.Exclusions, func(e timetable.Exclusion) bool { return e.Holder.Kind == timetable.StudentHolder })
	}
	if !carry.Presets {
		p.Presets = nil
	}
	if !carry.Exclusions {
		p.Exclusions = nil
	}
	if !carry.Timetable {
		p.Timetable = nil
	}
	return Replace(path, p)
}
