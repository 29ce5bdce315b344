package solver

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Advisor tells quickly what moving a meeting by hand would cost. It is for one goroutine.
type Advisor struct {
	state *engine.State
	// typed prices the times that are no meeting's options, and gains one with each. It is made for the first of them.
	typed *engine.State
	// session stands for both in a session with sittings.
	session *examAdvisor
}

// Target is a time for a meeting, with the best rooms that are free then.
type Target struct {
	Day, Start int
	// Rooms lacks those for which none is free.
	Rooms []timetable.RoomID
	// Change is the cost with the meeting there, less the cost now.
	Change timetable.Cost
	// Exact is a standard time, or a start off the periods, as in a placement. It is zero on the periods.
	Exact timetable.Time
}

// Placement returns the target as a placement, which is not locked.
func (t Target) Placement() timetable.Placement {
	return timetable.Placement{Day: t.Day, Start: t.Start, Rooms: t.Rooms, Exact: t.Exact}
}

// NewAdvisor advises on a timetable of the index's project.
func NewAdvisor(index *timetable.Index, placements timetable.Timetable) *Advisor {
	// The engine learns of times off the periods from the project's own timetable.
	index = new(*index)
	index.Project = new(*index.Project)
	index.Project.Timetable = placements.Clone()
	if index.Project.Week.HasSittings() {
		return &Advisor{session: newExamAdvisor(index)}
	}
	return &Advisor{state: loaded(engine.Compile(index, nothingFixed))}
}

func nothingFixed(timetable.MeetingID) bool { return false }

func loaded(problem *engine.Problem) *engine.State {
	state := problem.NewState()
	state.Load(problem.Read(problem.Index.Project.Timetable))
	return state
}

// Targets prices the meeting at each of its options, and where it is now, in the week's order: for a section at
// standard times each choice whole, and otherwise every start where it lies within the day. Nothing else moves,
// and the meeting keeps its room unless another costs less.
func (a *Advisor) Targets(id timetable.MeetingID) []Target {
	if a.session != nil {
		return a.session.allTargets(id)
	}
	m := int32(a.state.Index.Position(id))
	if m < 0 {
		return nil
	}
	var targets []Target
	for _, start := range a.state.AllStarts(m) {
		targets = append(targets, target(a.state, m, start))
	}
	return targets
}

// Price is the target for any one time, such as Index.PlaceAt gives for a start typed to the minute. The
// placement's rooms are ignored. It reports false if there is no such meeting, or the time does not fit the week.
func (a *Advisor) Price(id timetable.MeetingID, at timetable.Placement) (Target, bool) {
	if a.session != nil {
		return a.session.price(id, at)
	}
	index := a.state.Index
	m := int32(index.Position(id))
	if m < 0 {
		return Target{}, false
	}
	if _, fits := index.Fit(&index.Meetings[m], at); !fits {
		return Target{}, false
	}
	if start := a.state.StartOf(m, at); start != engine.None {
		return target(a.state, m, start), true
	}
	if a.typed == nil {
		a.typed = loaded(engine.CompileOffGrid(func() bool { return false }, index, nothingFixed))
	}
	return target(a.typed, m, a.typed.AddStart(m, at)), true
}

func target(s *engine.State, m, start int32) Target {
	defer s.Undo(0)
	now, room, at := s.Cost(), s.Room(m), s.Placement(m, start)
	s.Place(m, start)
	seat(s, m, room)
	return Target{at.Day, at.Start, s.RoomIDs(s.RoomsOf(m)), (s.Cost() - now).Plain(), at.Exact}
}

func seat(s *engine.State, m, usual int32) {
	s.SeatInFreeRooms(m)
	if usual == engine.None || s.Room(m) == usual {
		return
	}
	best, mark := s.Cost(), s.Mark()
	s.Vacate(m)
	if s.RoomIsEmpty(m, s.Start(m), usual) {
		s.SetRoom(m, 0, usual)
		if s.SeatInFreeRooms(m); s.Cost() <= best {
			return
		}
	}
	s.Undo(mark)
}
