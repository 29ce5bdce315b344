package adjust

import (
	"slices"

	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
)

// resections reports whether some students' sections are chosen, and so can follow a meeting that moves.
func (b *Board) resections() bool { return len(b.Project.Choices.Enrolments) > 0 }

// judgeWithStudents scores a timetable once the students have changed sections. Requests that go unmet are told as a count, not as a clash.
func (b *Board) judgeWithStudents(t timetable.Timetable, moved ...timetable.MeetingID) *Outcome {
	choices, effect := b.follower().Follow(t)
	o := b.compare(b.Index.With(choices).Score(t), moved...)
	o.Students, o.Worse = effect, slices.DeleteFunc(o.Worse, func(v timetable.Violation) bool { return v.Kind == timetable.MeetRequests })
	return o
}

// Adopt is the edit that makes current a timetable in which a few meetings have moved, with the students' sections that suit it.
func (b *Board) Adopt(t timetable.Timetable) (change func(*timetable.Project) error, students sectioning.Effect) {
	choices := b.Project.Choices
	if b.resections() {
		choices, students = b.follower().Follow(t)
	}
	return func(p *timetable.Project) error {
		p.Timetable, p.Choices.Enrolments = t.Clone(), slices.Clone(choices.Enrolments)
		return nil
	}, students
}
