package workflow

import (
	"github.com/termweave/termweave/internal/ground/exams"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ExamPlan says what an exam session is to be.
type ExamPlan = exams.Plan

// MakeExams starts an exam session at another path from a teaching project, which it does not change.
// The file is made by Create or Replace. The notes say what could not be carried over.
func MakeExams(teaching *Session, path string, plan ExamPlan, create func(string, *timetable.Project) (*Session, error)) (*Session, []message.Text, error) {
	if safefile.Resolve(path) == safefile.Resolve(teaching.path) {
		return nil, nil, safefile.Explain("create", path, message.Error("that is the teaching project. Choose another name"))
	}
	plan.Author = Author
	made, notes, err := exams.Make(teaching.Index(), plan)
	if err != nil {
		return nil, nil, err
	}
	session, err := create(path, made)
	return session, notes, err
}

// PullEnrolments gives an exam session the students that the teaching project has now, as one step.
func (s *Session) PullEnrolments(teaching *Session) (pulled exams.Pulled, err error) {
	switch {
	case !s.Project().Week.HasSittings():
		return pulled, message.Error("{path} is not an exam session with sittings, so it has no exams to update.", message.With("path", s.path))
	case teaching.Project().Week.HasSittings():
		return pulled, message.Error("{path} is an exam session; choose the teaching project.", message.With("path", teaching.path))
	}
	err = s.Edit(Stored("Update enrolments"), func(p *timetable.Project) error {
		if pulled = exams.Pull(p, teaching.Index()); len(pulled.Unknown) == len(p.Sections) {
			return message.Error("{path} has none of this session's courses; choose the project that it was made from.", message.With("path", teaching.path))
		}
		return nil
	})
	return pulled, err
}

// PullEnrolmentsFrom is PullEnrolments for a teaching project that is not open.
func (s *Session) PullEnrolmentsFrom(path string) (exams.Pulled, error) {
	if safefile.Resolve(path) == safefile.Resolve(s.path) {
		return s.PullEnrolments(s)
	}
	teaching, err := OpenToRead(path)
	if err != nil {
		return exams.Pulled{}, err
	}
	defer teaching.Close()
	return s.PullEnrolments(teaching)
}
