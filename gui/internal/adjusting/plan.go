package adjusting

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// planner works out what dropping one meeting would do. It never changes, so background work may use it.
type planner struct {
	*state
	meeting timetable.MeetingID
	// room is the room whose week is shown, which the meeting keeps; else zero.
	room    timetable.RoomID
	targets map[weekgrid.Slot]solver.Target
	// relief is the change of hard cost at a slot where the meeting breaks nothing.
	relief int
}

func newPlanner(s *state, id timetable.MeetingID, viewed timetable.Holder) *planner {
	p := &planner{state: s, meeting: id, targets: map[weekgrid.Slot]solver.Target{}}
	if viewed.Kind == timetable.RoomHolder {
		p.room = timetable.RoomID(viewed.ID)
	}
	for _, target := range s.advisor().Targets(id) {
		p.targets[weekgrid.Slot{Day: target.Day, Start: target.Start}] = target
	}
	if !s.placed(id) {
		p.relief = -1
	} else if s.broken[id] {
		without := s.timetable.Clone()
		delete(without, id)
		p.relief = min(0, s.Cost(without).Hard-1-s.report.Cost.Hard)
	}
	return p
}

// estimate is the engine's verdict on a slot, which is there at once but has no reason.
func (p *planner) estimate(slot weekgrid.Slot) weekgrid.Hint {
	target := p.targets[slot]
	if p.room != 0 && !slices.Contains(target.Rooms, p.room) && target.Change.Hard <= p.relief {
		return weekgrid.Hint{}
	}
	return verdictOn(target.Change.Hard > p.relief, target.Change.Soft)
}

func (p *planner) stays(slot weekgrid.Slot) bool {
	at, placed := p.timetable[p.meeting]
	return placed && slot == weekgrid.Slot{Day: at.Day, Start: at.Start}
}

// swaps reports whether the aim is a meeting that the carried one cannot simply stand beside.
func (p *planner) swaps(aim weekgrid.Aim) bool {
	if aim.Onto == (timetable.MeetingID{}) {
		return false
	}
	target, fits := p.targets[aim.Slot]
	return !fits || p.room != 0 || target.Change.Hard > p.relief
}

// canonical gives every aim with the same effect the same value.
func (p *planner) canonical(aim weekgrid.Aim) weekgrid.Aim {
	if p.swaps(aim) {
		return weekgrid.Aim{Onto: aim.Onto}
	}
	return weekgrid.Aim{Slot: aim.Slot}
}

// apply returns the timetable after a drop on a canonical aim.
func (p *planner) apply(aim weekgrid.Aim) timetable.Timetable {
	t := p.timetable.Clone()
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
func (p *planner) swap(t timetable.Timetable, other timetable.MeetingID) {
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
