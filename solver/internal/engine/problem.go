package engine

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// None is the start of an unplaced meeting and the room of an empty booking.
const None = -1

// Problem is a compiled project. It never changes, so threads share it.
type Problem struct {
	Index                *timetable.Index
	Days, Periods, Slots int32
	Meetings             []Meeting
	// Movable lists the meetings that are not fixed and have a start and rooms to go to.
	Movable []int32
	// Tracks holds every term and instructor, and the students whose days cost something.
	Tracks []Track
	// Rooms runs from the smallest to the largest, so the first that fits fits best.
	Rooms []*timetable.Room
	// DayOf gives each slot's day.
	DayOf []int32
	// UnitLengths is true when every meeting lasts one period.
	UnitLengths bool
	// Floor is the cost of the meetings that no search can place.
	Floor Cost
	// LeastWeight is that of the lightest weighted rule, or the highest weight when there is none.
	LeastWeight Cost

	// Openings divides the week into so many Bands of so many slots.
	Bands, BandSlots int32

	// exact is nil on the grid.
	exact *exactTables
	// can is the fast paths that the problem takes, and withheld those that a test keeps from it.
	can, withheld Capability

	periodBits uint64
	slotBit    []uint64 // a slot's period, as a bit of its day
	dayCosts   []Cost   // the tables of all profiles; a day's word indexes it
	emptyDays  []uint64 // each track-day's word when nothing is placed
	checks     []check
	// unsortedAgendas holds the lists of meetings that checks read in order of time.
	unsortedAgendas []int32
	// firstBookings and buildings repeat what meetings and rooms know, close together for the checks on travel.
	firstBookings []int32
	buildings     []timetable.BuildingID
	// With DenseTables, adjacent holds Neighbours as bit sets of setWords words, and weights the weight of each two meetings' pair.
	adjacent []uint64
	setWords int32
	weights  []int32
	roomTables
	// staff is nil unless there are instructors to choose. settled is what staffing costs whoever is chosen.
	staffing Staffing
	staff    *staffTables
	settled  Cost
	// fixed holds the fixed meetings where they are, and no others.
	fixed Solution
	// leftOut lists the meetings that Without has fixed.
	leftOut []int32
	whole   *Problem
}

// Whole returns the problem as it was before Without.
func (p *Problem) Whole() *Problem { return cmp.Or(p.whole, p) }

// Without returns the same problem with some movable meetings fixed as unplaced.
func (p *Problem) Without(meetings []int32) *Problem {
	rest := *p
	rest.whole = p.Whole()
	rest.Meetings, rest.leftOut = slices.Clone(p.Meetings), slices.Concat(p.leftOut, meetings)
	for _, m := range meetings {
		rest.Meetings[m].Fixed = true
	}
	rest.Movable = slices.DeleteFunc(slices.Clone(p.Movable), func(m int32) bool { return rest.Meetings[m].Fixed })
	rest.Floor += HardUnit * Cost(len(p.Movable)-len(rest.Movable))
	if p.exact != nil && len(meetings) > 0 {
		// A meeting that is left out no longer keeps others from its time.
		rest.exact = new(*p.exact)
		rest.exact.units = slices.Clone(p.exact.units)
		rest.prune(func(int) bool { return false })
	}
	return &rest
}

// Recompile builds the problem anew, with the same meetings fixed, under the rules of another index of the same data.
// It chooses no instructors, and is nil if stop says so first.
func (p *Problem) Recompile(stop func() bool, index *timetable.Index) *Problem {
	return p.recompile(stop, index, false)
}

func (p *Problem) recompile(stop func() bool, index *timetable.Index, hardOnly bool) *Problem {
	leftOut := make([]bool, len(p.Meetings))
	for _, m := range p.leftOut {
		leftOut[m] = true
	}
	again := compile(stop, index, func(id timetable.MeetingID) bool {
		m := index.Position(id)
		return p.Meetings[m].Fixed && !leftOut[m]
	}, compiling{hardOnly: hardOnly, offGrid: p.exact != nil, withheld: p.withheld, staffing: Staffing{Choose: hardOnly && p.staff != nil}})
	if again == nil || len(p.leftOut) == 0 {
		return again
	}
	return again.Without(p.leftOut)
}

// Meeting is what the search needs to know of one meeting.
type Meeting struct {
	// Length is in periods. Off the grid it is the fewest that the meeting touches in a week.
	Length int32
	// Fixed meetings are locked, or outside the part being solved.
	Fixed bool
	// RoomMatters is true when the choice among its allowed rooms can change the cost.
	RoomMatters bool
	// Plain is true when only start costs and day tables price its time.
	Plain bool
	// FirstBooking and Bookings give its run of bookings, one for each room it needs.
	FirstBooking, Bookings int32
	// FirstSibling and Siblings give the run of its section's meetings, itself included.
	FirstSibling, Siblings int32
	// Twin is the first meeting of its section that no rule tells from it, so exchanging the two changes nothing.
	Twin int32
	// Starts lists, rising, those where it breaks no hard rule by itself.
	Starts []int32
	// Neighbours lists, rising, the meetings with which an overlap is a hard clash.
	Neighbours []int32

	span      uint64 // its periods when it starts a day
	startCost []Cost
	startSets []uint64 // Starts, as a set for each band
	// loose is true when one of its tracks may hold a clash, which no quick bound covers.
	loose bool
	// tracks holds each of its tracks as the index of that track's first day.
	// Those that a clash-free move can cost something are also either tabled,
	// when flipping bits in a day table prices them, or counted.
	tracks, tabled, counted []int32
	// crowds are its students who have no track.
	crowds []*crowd
	pairs  []pair
	links  []membership
	// checks are the checks that it can change; priced leaves out those that its allowed starts and rooms always satisfy.
	checks, priced []int32
	// ties are the hard links that a clash-free search must keep.
	ties []membership
}

// Allows reports whether start is one of the meeting's Starts.
func (m *Meeting) Allows(start int32) bool {
	return uint32(start) < uint32(len(m.startCost)) && m.startCost[start] < HardUnit
}

// Tied reports whether a hard link binds the meeting to another.
func (m *Meeting) Tied() bool { return len(m.ties) > 0 }

// Track follows an attendee's days, or those of its meetings that have one tag.
type Track struct {
	Attendee *timetable.Attendee
	Meetings []int32
	// Clash and Gap are what one violation of its clash rule and its gaps rule cost.
	Clash, Gap Cost

	strict   bool // its meetings are all neighbours
	hasTable bool
	checked  bool        // a check reads its days
	dayRules [][]dayRule // for each day
}

// crowd is students whose only rule about periods is a hard clash. They need
// no track, because only a meeting with a neighbour in its way can cost them anything.
type crowd struct {
	meetings []int32
	clash    Cost
}

// pair is another meeting with the summed weight of the attendees in both.
type pair struct {
	other, weight int32
}

// check is a rule that is scored afresh whenever one of its meetings changes.
type check struct {
	// stress is the part of weight that Stress has added.
	weight, stress Cost
	count          func(*State) int
	work           int64
	meetings       []int32
	// tied is true when ties stand for it in a search that ejects.
	readsRooms, tied bool
}
