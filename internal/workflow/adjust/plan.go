package adjust

import (
	"cmp"
	"maps"
	"slices"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// Slot is a time that a meeting can be given: a period of a day or, as in a placement, an exact time.
type Slot struct {
	Day, Start int
	Exact      timetable.Time
}

// SlotOf returns a placement's time.
func SlotOf(at timetable.Placement) Slot { return Slot{at.Day, at.Start, at.Exact} }

// Placement returns the slot as a placement without rooms.
func (s Slot) Placement() timetable.Placement {
	return timetable.Placement{Day: s.Day, Start: s.Start, Exact: s.Exact}
}

// Aim is where a meeting would be dropped: a slot, and the meeting under the pointer, if any.
type Aim struct {
	Slot
	Onto timetable.MeetingID
}

// Plan works out what dropping one meeting would do. It never changes, so background work may use it.
type Plan struct {
	*Board
	meeting timetable.MeetingID
	// room is the room whose week is shown, which the meeting keeps; else zero.
	room timetable.RoomID
	// left is the room in whose week it was picked up.
	left    timetable.RoomID
	targets map[Slot]solver.Target
	// relief is the change of hard cost at a slot where the meeting breaks nothing.
	relief int
}

// NewPlan picks a meeting up in the viewed holder's week.
func NewPlan(b *Board, id timetable.MeetingID, viewed timetable.Holder) *Plan {
	p := &Plan{Board: b, meeting: id, targets: map[Slot]solver.Target{}}
	if viewed.Kind == timetable.RoomHolder && b.Meeting(id).RoomCount > 0 {
		p.room, p.left = timetable.RoomID(viewed.ID), timetable.RoomID(viewed.ID)
	}
	for _, target := range b.advisor().Targets(id) {
		p.targets[SlotOf(target.Placement())] = target
	}
	// A meeting that starts off the periods can keep its minute on any day.
	if meeting, at := b.Meeting(id), b.Timetable[id]; meeting.Section.StandardTimes == 0 && !at.Exact.IsZero() {
		for day := range b.Project.Week.Days {
			if day != at.Day {
				p.add(SlotOf(b.PlaceAt(meeting, day, at.Exact.Start)))
			}
		}
	}
	if at, placed := b.Timetable[id]; placed {
		p.add(SlotOf(at))
	}
	if !b.Placed(id) {
		p.relief = -1
	} else if b.Broken[id] && b.Project.Week.HasSittings() {
		without := b.Timetable.Clone()
		delete(without, id)
		p.relief = min(0, withoutDuties(b.Score(without)).Cost.Hard-1-withoutDuties(*b.Report).Cost.Hard)
	} else if b.Broken[id] {
		without := b.Timetable.Clone()
		delete(without, id)
		now := b.Report.Cost
		if b.resections() {
			now = b.firm().Cost(b.Timetable)
		}
		p.relief = min(0, b.firm().Cost(without).Hard-1-now.Hard)
	}
	return p
}

func (p *Plan) add(slot Slot) {
	if !p.Fits(slot) {
		if target, fits := p.advisor().Price(p.meeting, slot.Placement()); fits {
			p.targets[slot] = target
		}
	}
}

// With returns the plan with one more slot, such as a start that was typed. Like NewPlan, it is not for background work.
func (p *Plan) With(slot Slot) *Plan {
	wider := *p
	wider.targets = maps.Clone(p.targets)
	wider.add(slot)
	return &wider
}

// InRoom returns the plan for a drop into a room's week, or nil if the meeting takes no room.
func (p *Plan) InRoom(room timetable.RoomID) *Plan {
	if p.Meeting(p.meeting).RoomCount == 0 {
		return nil
	}
	there := *p
	there.room = room
	return &there
}

// changesRoom reports whether the meeting is carried into a room that it does not have.
func (p *Plan) changesRoom() bool {
	return p.room != p.left && !slices.Contains(p.Timetable[p.meeting].Rooms, p.room)
}

// Times lists the slots that fit, the earliest in the day first.
func (p *Plan) Times() []Time {
	times := timesOf(p.Index, p.Meeting(p.meeting), slices.Collect(maps.Keys(p.targets)))
	slices.SortStableFunc(times, func(a, b Time) int { return cmp.Compare(a.Extent.Start, b.Extent.Start) })
	return times
}

// Fits reports whether the meeting, started in the slot, ends within the day.
func (p *Plan) Fits(slot Slot) bool {
	_, fits := p.targets[slot]
	return fits
}

// Estimate is the engine's verdict on a slot, which is there at once but has no reason.
// It is not known where the engine would choose another room than the one shown, or students would change section.
func (p *Plan) Estimate(slot Slot) (clashes bool, soft int, known bool) {
	target := p.targets[slot]
	clashes = target.Change.Hard > p.relief
	return clashes, target.Change.Soft, clashes || !p.resections() && (p.room == 0 || slices.Contains(target.Rooms, p.room))
}

// Stays reports whether the meeting is in the slot already, and in the room that is shown.
func (p *Plan) Stays(slot Slot) bool {
	at, placed := p.Timetable[p.meeting]
	return placed && slot == SlotOf(at) && !p.changesRoom()
}

// Swaps reports whether the aim is a meeting that the carried one cannot simply stand beside.
func (p *Plan) Swaps(aim Aim) bool {
	if aim.Onto == (timetable.MeetingID{}) {
		return false
	}
	target, fits := p.targets[aim.Slot]
	return (!fits || p.room != 0 || target.Change.Hard > p.relief) && p.canSwap(aim)
}

// canSwap reports whether the other meeting is in the way, and each could take the other's time.
func (p *Plan) canSwap(aim Aim) bool {
	if p.OnGrid() && aim.Exact.IsZero() {
		return true
	}
	meeting, other, there := p.Meeting(p.meeting), p.Meeting(aim.Onto), p.Timetable[aim.Onto]
	if p.Fits(aim.Slot) && !p.Extent(meeting, aim.Placement()).Overlaps(p.Extent(other, there)) {
		return false
	}
	if meeting.Section.StandardTimes == 0 && other.Section.StandardTimes == 0 {
		return true
	}
	here, placed := p.Timetable[p.meeting]
	takes := func(option timetable.Option) bool { return SlotOf(option.Placement) == SlotOf(here) }
	return SlotOf(there) == aim.Slot && (!placed || slices.ContainsFunc(p.Options(other), takes))
}

// Canonical gives every aim with the same effect the same value.
func (p *Plan) Canonical(aim Aim) Aim {
	if p.Swaps(aim) {
		return Aim{Onto: aim.Onto}
	}
	return Aim{Slot: aim.Slot}
}

// Apply returns the timetable after a drop on a canonical aim.
func (p *Plan) Apply(aim Aim) timetable.Timetable {
	t := p.Timetable.Clone()
	if aim.Onto != (timetable.MeetingID{}) {
		p.swap(t, aim.Onto)
		return t
	}
	at := aim.Placement()
	at.Rooms = p.targets[aim.Slot].Rooms
	if p.room != 0 && !slices.Contains(at.Rooms, p.room) {
		others := slices.Clone(at.Rooms)
		if len(others) >= p.Meeting(p.meeting).RoomCount {
			given := max(0, slices.Index(others, p.left))
			others = slices.Delete(others, given, given+1)
		}
		at.Rooms = append([]timetable.RoomID{p.room}, others...)
	}
	t[p.meeting] = at
	return t
}
