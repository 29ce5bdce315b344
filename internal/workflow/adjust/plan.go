package adjust

import (
	"slices"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// Slot is a period of a day.
type Slot struct{ Day, Start int }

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
	room    timetable.RoomID
	targets map[Slot]solver.Target
	// relief is the change of hard cost at a slot where the meeting breaks nothing.
	relief int
}

// NewPlan picks a meeting up in the viewed holder's week.
func NewPlan(b *Board, id timetable.MeetingID, viewed timetable.Holder) *Plan {
	p := &Plan{Board: b, meeting: id, targets: map[Slot]solver.Target{}}
	if viewed.Kind == timetable.RoomHolder {
		p.room = timetable.RoomID(viewed.ID)
	}
	for _, target := range b.advisor().Targets(id) {
		p.targets[Slot{Day: target.Day, Start: target.Start}] = target
	}
	if !b.Placed(id) {
		p.relief = -1
	} else if b.Broken[id] {
		without := b.Timetable.Clone()
		delete(without, id)
		p.relief = min(0, b.Cost(without).Hard-1-b.Report.Cost.Hard)
	}
	return p
}

// Fits reports whether the meeting, started in the slot, ends within the day.
func (p *Plan) Fits(slot Slot) bool {
	_, fits := p.targets[slot]
	return fits
}

// Estimate is the engine's verdict on a slot, which is there at once but has no reason.
// It is not known where the engine would choose another room than the one shown.
func (p *Plan) Estimate(slot Slot) (clashes bool, soft int, known bool) {
	target := p.targets[slot]
	clashes = target.Change.Hard > p.relief
	return clashes, target.Change.Soft, clashes || p.room == 0 || slices.Contains(target.Rooms, p.room)
}

// Stays reports whether the meeting is in the slot already.
func (p *Plan) Stays(slot Slot) bool {
	at, placed := p.Timetable[p.meeting]
	return placed && slot == Slot{Day: at.Day, Start: at.Start}
}

// Swaps reports whether the aim is a meeting that the carried one cannot simply stand beside.
func (p *Plan) Swaps(aim Aim) bool {
	if aim.Onto == (timetable.MeetingID{}) {
		return false
	}
	target, fits := p.targets[aim.Slot]
	return !fits || p.room != 0 || target.Change.Hard > p.relief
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
	at := timetable.Placement{Day: aim.Day, Start: aim.Start, Rooms: p.targets[aim.Slot].Rooms}
	if p.room != 0 && !slices.Contains(at.Rooms, p.room) {
		at.Rooms = append([]timetable.RoomID{p.room}, at.Rooms[min(1, len(at.Rooms)):]...)
	}
	t[p.meeting] = at
	return t
}

// swap exchanges the times of the two meetings. One that has no time sends the other to the tray.
func (p *Plan) swap(t timetable.Timetable, other timetable.MeetingID) {
	from, placed := t[p.meeting]
	to := t[other]
	length, otherLength := p.Meeting(p.meeting).Length, p.Meeting(other).Length
	start, otherStart := to.Start, from.Start
	// Neighbours of different lengths turn round within the periods that they fill.
	if placed && from.Day == to.Day && from.Start+length == to.Start {
		start = from.Start + otherLength
	} else if placed && from.Day == to.Day && to.Start+otherLength == from.Start {
		otherStart = to.Start + length
	}
	periods := len(p.Project.Week.Periods)
	delete(t, other)
	t[p.meeting] = timetable.Placement{Day: to.Day, Start: min(start, periods-length)}
	chooseRooms(p.Index, t, p.meeting, slices.Concat(from.Rooms, to.Rooms))
	if placed {
		t[other] = timetable.Placement{Day: from.Day, Start: min(otherStart, periods-otherLength)}
		chooseRooms(p.Index, t, other, slices.Concat(to.Rooms, from.Rooms))
	}
}
