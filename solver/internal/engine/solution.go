package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Solution is a timetable in the engine's numbers: a start for each meeting and a room for each booking.
type Solution struct {
	Start, Room []int32
	// Holder gives each post its person. Without it, all are vacant.
	Holder []int32
	// Taken is the students' sections, as package enrol lists them. A State neither reads nor writes it.
	Taken []int32
}

// Clone returns a deep copy.
func (s Solution) Clone() Solution {
	return Solution{Start: slices.Clone(s.Start), Room: slices.Clone(s.Room), Holder: slices.Clone(s.Holder), Taken: slices.Clone(s.Taken)}
}

// Choices returns the enrolments and postings that go with a solution's timetable.
func (p *Problem) Choices(solution Solution) timetable.Choices {
	return timetable.Choices{Enrolments: slices.Clone(p.Index.Project.Choices.Enrolments), Postings: p.postings(solution)}
}

// Read turns a timetable into a solution. Like the plain scorer, it passes over
// unknown meetings and rooms, and placements outside the week. Of the times off the periods it knows
// the meetings' options and those in the project's own timetable.
func (p *Problem) Read(placements timetable.Timetable) Solution {
	solution := Solution{Start: filled(len(p.Meetings), None), Room: filled(len(p.bookings), None)}
	for id, placement := range placements {
		m := p.Index.Position(id)
		if m < 0 {
			continue
		}
		if solution.Start[m] = p.StartOf(int32(m), placement); solution.Start[m] == None {
			continue
		}
		rooms := p.RoomsIn(solution, int32(m))
		for _, id := range placement.Rooms {
			if room, known := p.roomOf[id]; known && len(rooms) > 0 {
				rooms[0], rooms = room, rooms[1:]
			}
		}
		if len(rooms) == 1 && p.Index.Meetings[m].RoomIsOptional() {
			rooms[0] = p.nowhere
		}
	}
	return solution
}

// RoomsIn returns the meeting's part of the solution's rooms.
func (p *Problem) RoomsIn(solution Solution, m int32) []int32 {
	return solution.Room[p.Meetings[m].FirstBooking:][:p.Meetings[m].Bookings]
}

// Timetable turns a solution into a timetable, with the project's locks.
func (p *Problem) Timetable(solution Solution) timetable.Timetable {
	placements := make(timetable.Timetable, len(solution.Start))
	for m, start := range solution.Start {
		if start == None {
			continue
		}
		id, at := p.Index.Meetings[m].ID, p.Placement(int32(m), start)
		at.Rooms, at.Locked = p.RoomIDs(p.RoomsIn(solution, int32(m))), p.Meetings[m].Fixed && p.Index.Project.Timetable[id].Locked
		placements[id] = at
	}
	return placements
}

// RoomIDs names rooms as the project does, leaving out None.
func (p *Problem) RoomIDs(rooms []int32) (ids []timetable.RoomID) {
	for _, room := range rooms {
		if room != None && room != p.nowhere {
			ids = append(ids, p.Rooms[room].ID)
		}
	}
	return slices.Clip(ids)
}
