package engine

import (
	"math"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Sitting is a meeting's time and first room, as a value that compares quickly. The zero Sitting, that of an unplaced meeting, is near no other.
type Sitting struct {
	days, weeks uint64
	start, end  int32
	// Room is None for a placed meeting that has none.
	Room         int32
	first, after uint8
	exact        bool
}

func sittingAt(at *moment, room int32) Sitting {
	return Sitting{at.days, at.weeks, at.start, at.end, room, uint8(at.first), uint8(at.after), at.exact}
}

// IsPlaced reports whether it has a time.
func (a *Sitting) IsPlaced() bool { return a.days != 0 }

// Widened returns the sitting with so many minutes more at each end.
func (a Sitting) Widened(minutes int32) Sitting {
	a.start, a.end = a.start-minutes, a.end+minutes
	return a
}

// Overlaps reports whether the two share a week, a day and a minute.
func (a *Sitting) Overlaps(b *Sitting) bool {
	shareMinutes := uint64(int64((a.start-b.end)&(b.start-a.end)) >> 63)
	return shareMinutes&a.days&b.days != 0 && a.weeks&b.weeks != 0
}

// Clashes counts the clashes of two sittings that share a date.
func (a *Sitting) Clashes(b *Sitting) int {
	switch {
	case a.start >= b.end || b.start >= a.end:
		return 0
	case a.exact || b.exact:
		return 1
	}
	return int(min(a.after, b.after) - max(a.first, b.first))
}

// Map is a project's rooms, numbered as in every Problem of it, and the journeys between them.
type Map struct {
	Rooms []*timetable.Room
	// Reach is how far apart two sittings can be, in minutes, and still leave too little time for a journey.
	Reach int32
	bare  *Problem
}

// NewMap is quick beside Compile.
func NewMap(index *timetable.Index) *Map {
	week := index.Project.Week
	p := &Problem{Index: index, Days: int32(len(week.Days)), Periods: int32(len(week.Periods)), periodBits: uint64(timetable.Span(0, len(week.Periods))), exact: &exactTables{}}
	c := &compiler{Problem: p, week: week}
	c.listMeetings(func(timetable.MeetingID) bool { return true })
	c.listRooms()
	for _, room := range c.Rooms {
		c.buildings = append(c.buildings, room.Building)
	}
	c.listJourneys()
	return &Map{Rooms: p.Rooms, Reach: p.exact.journeys.reach * int32(oneIf(p.exact.journeys.longest > 0)), bare: p}
}

// Hurried reports whether two sittings that share a date, and do not overlap, leave too little time for the journey.
func (w *Map) Hurried(a, b *Sitting) bool {
	j := &w.bare.exact.journeys
	if j.timed {
		return j.tooFar(a.Room, b.Room, max(a.start-b.end, b.start-a.end))
	}
	if b.start < a.start {
		a, b = b, a
	}
	return j.tooFar(a.Room, b.Room, j.slackOfPeriods(int32(a.after), int32(b.first)))
}

// Capacity is the seats of a room.
func (w *Map) Capacity(room int32) int32 { return int32(min(capacity(w.Rooms[room]), math.MaxInt32)) }

// Read returns the sitting and the rooms that a timetable gives a meeting, as the plain scorer sees them.
func (w *Map) Read(m int32, placements timetable.Timetable) (sitting Sitting, rooms []int32) {
	x := w.bare.Index
	info := &x.Meetings[m]
	at, placed := placements[info.ID]
	at, fits := x.Fit(info, at)
	if !placed || !fits {
		return Sitting{}, nil
	}
	for _, id := range at.Rooms {
		if room, known := w.bare.roomOf[id]; known && len(rooms) < info.RoomCount {
			rooms = append(rooms, room)
		}
	}
	first, length := x.Touched(info, at)
	key := momentKey{span: spanOf(x.Extent(info, at)), first: int32(first), after: int32(first + length), exact: info.IsExact(at)}
	return sittingAt(&moment{momentKey: key}, append(slices.Clip(rooms), None)[0]), rooms
}

// Sitting returns that of a meeting off the grid at a start, which may be None, and in a first room.
func (p *Problem) Sitting(m, start, room int32) Sitting {
	switch {
	case start == None:
		return Sitting{}
	case room == p.nowhere:
		room = None
	}
	return sittingAt(p.moment(m, start), room)
}

// SittingOf returns the meeting's present one.
func (s *State) SittingOf(m int32) Sitting { return s.Sitting(m, s.start[m], s.mainRoom(m)) }
