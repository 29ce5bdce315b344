package solver

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Advisor tells quickly what moving a meeting by hand would cost. It is for one goroutine.
type Advisor struct {
	state      *engine.State
	placements timetable.Timetable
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
	problem := engine.Compile(index, func(timetable.MeetingID) bool { return false })
	state := problem.NewState()
	state.Load(problem.Read(placements))
	return &Advisor{state, placements}
}

// Targets prices the meeting at each of its options, and where it is now, in the week's order: for a section at
// standard times each choice whole, and otherwise every start where it lies within the day. Nothing else moves,
// and the meeting keeps its room unless another costs less.
func (a *Advisor) Targets(id timetable.MeetingID) []Target {
	s := a.state
	m := int32(s.Index.Position(id))
	if m < 0 {
		return nil
	}
	var targets []Target
	if !s.Index.OnGrid() || !a.placements.OnGrid() {
		for _, option := range s.Index.Options(&s.Index.Meetings[m]) {
			if target, fits := a.Price(id, option.Placement); fits {
				targets = append(targets, target)
			}
		}
		return targets
	}
	now, room := s.Cost(), s.Room(m)
	for start := range s.Slots {
		if start%s.Periods+s.Meetings[m].Length > s.Periods {
			continue
		}
		s.Place(m, start)
		a.seat(m, room)
		targets = append(targets, Target{int(s.DayOf[start]), int(start % s.Periods), s.RoomIDs(s.RoomsOf(m)), (s.Cost() - now).Plain(), timetable.Time{}})
		s.Undo(0)
	}
	return targets
}

// Price is the target for any one time, such as Index.PlaceAt gives for a start typed to the minute. The
// placement's rooms are ignored. It reports false if there is no such meeting, or the time does not fit the week.
func (a *Advisor) Price(id timetable.MeetingID, at timetable.Placement) (Target, bool) {
	index := a.state.Index
	meeting := index.Meeting(id)
	if meeting == nil {
		return Target{}, false
	}
	at.Rooms = a.placements[id].Rooms
	at, fits := index.Fit(meeting, at)
	if !fits {
		return Target{}, false
	}
	moved := a.placements.Clone()
	moved[id] = at
	before, after := index.Cost(a.placements), index.Cost(moved)
	return Target{at.Day, at.Start, at.Rooms, timetable.Cost{Hard: after.Hard - before.Hard, Soft: after.Soft - before.Soft}, at.Exact}, true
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
