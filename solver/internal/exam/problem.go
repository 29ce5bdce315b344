package exam

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// none is the sitting of an exam that is left out, and the room of one that has none.
const none = -1

// Cost packs hard violations above the soft sum. A repair counts its changes between the two.
type Cost int64

const (
	hardUnit  Cost = 1 << 44
	unbounded Cost = 1 << 62
	// dutyUnit stands for a hard violation about duties, which is no reason to leave an exam out.
	dutyUnit Cost = 1 << 30
	// moveUnit and roomUnit are what a repair pays for a new sitting and for new rooms.
	moveUnit Cost = 1 << 28
	roomUnit Cost = 1 << 24
)

func (c Cost) hard() int { return int((c + hardUnit/2) >> 44) }

// Plain unpacks the cost.
func (c Cost) Plain() timetable.Cost {
	return timetable.Cost{Hard: c.hard(), Soft: int(c - Cost(c.hard())*hardUnit)}
}

func costOf(weight timetable.Weight) Cost {
	if weight == timetable.Hard {
		return hardUnit
	}
	return Cost(weight)
}

// Problem is a compiled session. It never changes.
type Problem struct {
	index *timetable.Index
	exams []exam
	rooms []room
	// sittings counts them, and stride is the length of a row that has an entry for each.
	sittings, stride int32
	placements       []timetable.Placement
	// movable lists the exams that are not fixed and have somewhere to go.
	movable []int32
	// own has a row for each exam, of what each sitting costs it by itself.
	own   []Cost
	crowd *kernel
	// bars has, for each exam, the set of those with which it may not share a sitting, in so many words. It is nil in a huge session.
	bars  []uint64
	words int32

	// mixing is the cost of a further length in a hall, of which there are so many, and crowding that of a further exam in a room that is not shared.
	mixing, crowding Cost
	lengths          int32
	sittingLengths   []int32
	// roomGain is the most that an exam can save by leaving its rooms.
	roomGain Cost
	sittingRules
	checks     []check
	hardChecks bool

	// start has the fixed exams where they are. base is what the plain scorer counts there and a state does not, and floor what no search can save.
	start       []place
	base, floor Cost
	// homes is where a repair finds the exams, and otherwise nil.
	homes Solution
	// leastWeight is that of the lightest weighted rule.
	leastWeight Cost
}

type room struct {
	*timetable.Room
	seats int32
}

// exam is what the search needs to know of one meeting.
type exam struct {
	fixed bool
	// need is the seats in its own rooms, of which it takes up to most. With most at 0 it takes none.
	need, most int32
	// length numbers its minutes. It is none if those may be mixed, and asSitting if they are its sitting's.
	length int32
	// crowds is true when it counts towards crowding.
	crowds, optionalRoom bool
	// presetRoom is a room that it should have, or none.
	presetRoom int32
	// usable lists the rooms that no hard rule keeps from it, the smallest first. The first to seat it whole is at firstWhole.
	usable     []int32
	firstWhole int32
	roomCosts  []Cost
	// closures has a row for each sitting, of what each room costs then besides. It is nil if none does.
	closures []Cost
	// alone is the cost of sharing a room, further that of each room beyond the first, and scatter that of a unit of distance between them.
	alone, further, scatter Cost
	// overflow is the cost of leaving anyone without a seat, and unseated that of each.
	overflow, unseated Cost
	// apart counts those who need a separate room, and unprovided is the cost of each who has none.
	apart      int32
	unprovided Cost

	neighbours []neighbour
	contacts   []contact
	// group lists, if there are any, the exams that must share its sitting, with itself.
	group  []int32
	checks []int32
}

const asSitting = -2

// mayOverflow reports whether its rooms may be too small.
func (x *exam) mayOverflow() bool { return x.overflow+x.unseated < hardUnit }

// neighbour is another exam, by the start of its rows, with so many of the crowd in common.
type neighbour struct{ row, shared int32 }

type contact struct {
	other, weight int32
	*kernel
}

// kernel prices two exams. Its rows are for the sitting of the one that has the contact, and its columns for the other's.
type kernel struct {
	// hard is barUnit where the two may not be. Either table is nil if it is empty.
	soft, hard []int32
	// reverse is the kernel as the other sees it.
	reverse *kernel
	// most is the highest soft entry.
	most int64
	// parts is true if the two may never share a sitting, and joins if they must.
	parts, joins bool
}

// barUnit lies above any count of the crowd, so that one word can hold both.
const barUnit = 1 << 21

// check is a rule that is counted afresh whenever one of its exams changes.
type check struct {
	weight     Cost
	exams      []int32
	readsRooms bool
	count      func(*State) int
}

// place is an exam's sitting and rooms.
type place struct {
	sitting, room int32
	// split is nil for an exam that sits whole in its room. Otherwise it has all the rooms, the first too, and never changes.
	split *[]share
}

// share is the seats that an exam takes in one room.
type share struct{ room, seats int32 }

var nowhere = place{sitting: none, room: none}

// Solution is a place for each exam.
type Solution []place

func (p *Problem) roomIDs(at place) (ids []timetable.RoomID) {
	if at.split != nil {
		for _, part := range *at.split {
			ids = append(ids, p.rooms[part.room].ID)
		}
	} else if at.room != none {
		ids = append(ids, p.rooms[at.room].ID)
	}
	return slices.Clip(ids)
}

func (p *Problem) placement(at place) timetable.Placement {
	placement := p.placements[at.sitting]
	placement.Rooms = p.roomIDs(at)
	return placement
}

// Timetable turns a solution into a timetable, with the project's locks.
func (p *Problem) Timetable(solution Solution) timetable.Timetable {
	placements := make(timetable.Timetable, len(solution))
	for e, at := range solution {
		if at.sitting != none {
			id, placement := p.index.Meetings[e].ID, p.placement(at)
			placement.Locked = p.exams[e].fixed && p.index.Project.Timetable[id].Locked
			placements[id] = placement
		}
	}
	return placements
}

// Read turns a timetable into a solution, in which each exam takes the seats that the plain seating gives it.
func (p *Problem) Read(placements timetable.Timetable) Solution {
	x := p.index
	type booking struct {
		exam *timetable.MeetingInfo
		room timetable.RoomID
	}
	seated, positions := map[booking]int{}, make(map[timetable.RoomID]int32, len(p.rooms))
	for r, room := range p.rooms {
		positions[room.ID] = int32(r)
	}
	seating := x.Seating(placements)
	for _, hall := range seating.Halls {
		for _, part := range hall.Shares {
			if !hall.Separate {
				seated[booking{part.Exam, hall.Room.ID}] = part.Count
			}
		}
	}
	solution := slices.Repeat(Solution{nowhere}, len(p.exams))
	for e := range x.Meetings {
		info := &x.Meetings[e]
		at, placed := placements[info.ID]
		at, fits := x.Fit(info, at)
		if !placed || !fits {
			continue
		}
		solution[e].sitting = int32(x.Project.Week.SittingAt(at.Day, at.Start))
		var shares []share
		for i, id := range at.Rooms {
			if !slices.Contains(at.Rooms[:i], id) {
				shares = append(shares, share{positions[id], int32(seated[booking{info, id}])})
			}
		}
		if len(shares) > 0 {
			shares[0].seats += int32(seating.Unseated[info.ID])
			solution[e] = placeOf(solution[e].sitting, shares)
		}
	}
	return solution
}

func placeOf(sitting int32, shares []share) place {
	if len(shares) == 1 {
		return place{sitting: sitting, room: shares[0].room}
	}
	return place{sitting, shares[0].room, new(slices.Clone(shares))}
}

func (at place) uses(room int32) bool {
	return at.room == room || at.split != nil && slices.ContainsFunc(*at.split, func(part share) bool { return part.room == room })
}

// same reports whether both have the same sitting and rooms, however the students are divided.
func (at place) same(other place) bool {
	if at.split == nil || other.split == nil {
		return at == other
	}
	return at.sitting == other.sitting && len(*at.split) == len(*other.split) && !slices.ContainsFunc(*at.split, func(part share) bool { return !other.uses(part.room) })
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func narrow(positions []int) []int32 {
	narrowed := make([]int32, len(positions))
	for i, position := range positions {
		narrowed[i] = int32(position)
	}
	return narrowed
}
