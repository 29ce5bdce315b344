package timetable

import (
	"slices"
	"time"
)

// Timetable holds a placement for each placed meeting; the others are absent.
type Timetable map[MeetingID]Placement

// Placement is where a meeting is held. It lies wholly within its day.
type Placement struct {
	Day, Start int
	// Rooms has one room, none when the meeting needs none or still lacks one,
	// or several when it is split. Replace the slice; never write into it.
	Rooms []RoomID
	// Locked keeps the solver from moving the meeting. It excuses no rule.
	Locked bool
	// Exact is a standard time, or one off the periods; Week.Place and Index.PlaceAt set it.
	// Day is then its first day, and Start the period that it starts in or near.
	Exact Time
}

// Same reports whether both have the same time and rooms, whatever their locks.
func (p Placement) Same(other Placement) bool {
	return p.Day == other.Day && p.Start == other.Start && p.Exact == other.Exact && slices.Equal(p.Rooms, other.Rooms)
}

// Fit trims a placement that may be older than the project's data to the rooms
// that exist and that the meeting needs. It reports whether the time still fits the week.
func (x *Index) Fit(meeting *MeetingInfo, at Placement) (Placement, bool) {
	unknown := func(id RoomID) bool { return x.Room(id) == nil }
	if slices.ContainsFunc(at.Rooms, unknown) {
		at.Rooms = slices.DeleteFunc(slices.Clone(at.Rooms), unknown)
	}
	if at.Rooms = at.Rooms[:min(len(at.Rooms), max(meeting.RoomCount, meeting.MostRooms))]; len(at.Rooms) == 0 {
		at.Rooms = nil
	}
	week := x.Project.Week
	return at, week.holds(at, meeting.Length) && (!meeting.IsExact(at) || x.timed && x.Extent(meeting, at).End <= endOfDay)
}

// holds reports whether a placement of so many periods lies within the week. An exact time may lie outside the periods.
func (w Week) holds(at Placement, length int) bool {
	if at.Exact.IsZero() || w.HasSittings() {
		return w.Holds(at.Day, at.Start, length)
	}
	return w.Holds(at.Day, at.Start, 1) && w.holdsTime(at.Exact) && at.Exact.Days.First() == at.Day
}

func (w Week) holdsTime(t Time) bool {
	return t.Days != 0 && t.Days>>len(w.Days) == 0 && 0 <= t.Start && t.Start < t.End && t.End <= endOfDay && t.Weeks.Kind <= SecondHalf
}

// Cost is how bad a timetable is. Hard counts hard violations and unplaced
// meetings; Soft is the weighted sum of the rest.
type Cost struct {
	Hard, Soft int
}

// Less reports whether c is the better cost: hard first, then soft.
func (c Cost) Less(other Cost) bool {
	return c.Hard < other.Hard || c.Hard == other.Hard && c.Soft < other.Soft
}

// RunID identifies a run within its project file.
type RunID int32

// Run is one solve and its result.
type Run struct {
	ID   RunID
	Name string
	// Kept marks a run that the user wants spared when runs are cleared.
	Kept       bool
	Method     string
	Settings   []Setting
	Seed       uint64
	Threads    int
	Started    time.Time
	Duration   time.Duration
	Iterations int64
	Cost       Cost
	Curve      []CurvePoint
	Timetable  Timetable
	Choices    Choices
	// Listings are the sections as they stood when the run was kept. A run from a file of format 1 has none.
	Listings []Listing
}

// Setting is one of a method's parameters, as the user writes it.
type Setting struct {
	Key, Value string
}

// CurvePoint is the best cost that a run had reached at some time.
type CurvePoint struct {
	Elapsed time.Duration
	Cost    Cost
}
