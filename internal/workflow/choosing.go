package workflow

import (
	"context"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Choosing narrows a solve to students, instructors or both, on the times and rooms as they are. The zero value narrows nothing.
type Choosing struct{ Students, Instructors, Invigilators bool }

// Narrow changes the options, or says why the project has nothing of the kind to choose.
func (c Choosing) Narrow(p *timetable.Project, options *solver.Options) error {
	switch {
	case c == Choosing{}:
		return nil
	case c.Students && len(p.Requests) == 0:
		return Misuse(message.Error("the project has no requests, so there are no students to place. Enter or import the courses that they ask for"))
	case c.Instructors && !p.LeavesStaffOpen():
		return Misuse(message.Error("the project does not say who can teach what, so there are no instructors to choose. Enter or import that first"))
	case c.Invigilators && p.Invigilation == timetable.Invigilation{}:
		return Misuse(message.Error("the session asks for no invigilators. Say first how many each room needs, under Sittings ▸ Session"))
	case len(p.Timetable) == 0:
		return Misuse(message.Error("there is no timetable yet. Solve first, which chooses times, rooms, sections and instructors together"))
	}
	options.Only, options.KeepStudents, options.KeepStaff = []timetable.MeetingID{}, !c.Students, !c.Instructors && !c.Invigilators
	return nil
}

// Label names the solve's step in the history.
func (c Choosing) Label() string {
	switch {
	case c.Invigilators:
		return Stored("Choose invigilators")
	case c.Students && !c.Instructors:
		return Stored("Place students")
	case c.Instructors && !c.Students:
		return Stored("Choose instructors")
	default:
		return Stored("Solve")
	}
}

// Choose is Solve for options that the choosing has narrowed.
func (s *Session) Choose(ctx context.Context, c Choosing, options solver.Options) (*solver.Result, error) {
	return s.SolveWith(ctx, c.Label(), solver.Solve, options)
}
