package solver

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Advisor tells quickly what moving a meeting by hand would cost. It is for one goroutine.
type Advisor struct {
	state *engine.State
}

// Target is a start for a meeting, with the best rooms that are free then.
type Target struct {
	Day, Start int
	// Rooms lacks those for which none is free.
	Rooms []timetable.RoomID
	// Change is the cost with the meeting there, less the cost now.
	Change timetable.Cost
}

// NewAdvisor advises on a timetable of the index's project.
func NewAdvisor(index *timetable.Index, placements timetable.Timetable) *Advisor {
	problem := engine.Compile(index, func(timetable.MeetingID) bool { return false })
	state := problem.NewState()
	state.Load(problem.Read(placements))
	return &Advisor{state}
}

// Targets prices the meeting at every start where it lies within the day, in the
// week's order. Nothing else moves, and the meeting keeps its room unless another costs less.
func (a *Advisor) Targets(id timetable.MeetingID) []Target {
	s := a.state
	m := int32(s.Index.Position(id))
	if m < 0 {
		return nil
	}
	var targets []Target
	now, room := s.Cost(), s.Room(m)
	for start := range s.Slots {
		if start%s.Periods+s.Meetings[m].Length > s.Periods {
			continue
		}
		s.Place(m, start)
		a.seat(m, room)
		targets = append(targets, Target{int(s.DayOf[start]), int(start % s.Periods), s.RoomIDs(s.RoomsOf(m)), (s.Cost() - now).Plain()})
		s.Undo(0)
	}
	return targets
}

func (a *Advisor) seat(m, usual int32) {
	s := a.state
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
