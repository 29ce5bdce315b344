package adjust

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// swap exchanges the times of the two meetings. One that has no time sends the other to the tray.
func (p *Plan) swap(t timetable.Timetable, otherID timetable.MeetingID) {
	from, placed := t[p.meeting]
	to := t[otherID]
	meeting, other := p.Meeting(p.meeting), p.Meeting(otherID)
	there, back := to, from
	// Neighbours of different lengths turn round within the periods that they fill.
	if placed && from.Day == to.Day && !p.changesRoom() && from.Exact.IsZero() && to.Exact.IsZero() {
		if from.Start+meeting.Length == to.Start {
			there.Start = from.Start + other.Length
		} else if to.Start+other.Length == from.Start {
			back.Start = to.Start + meeting.Length
		}
	}
	own, others := slices.Concat(from.Rooms, to.Rooms), slices.Concat(to.Rooms, from.Rooms)
	if p.changesRoom() {
		own, others = slices.Concat([]timetable.RoomID{p.room}, own), own
	}
	delete(t, otherID)
	t[p.meeting] = p.startingAs(meeting, there)
	chooseRooms(p.Index, t, p.meeting, own)
	if placed {
		t[otherID] = p.startingAs(other, back)
		chooseRooms(p.Index, t, otherID, others)
	}
}

// startingAs gives a meeting the start of another's placement, or the latest from which it fits the day.
func (b *Board) startingAs(meeting *timetable.MeetingInfo, at timetable.Placement) timetable.Placement {
	switch {
	case meeting.Section.StandardTimes != 0:
		return SlotOf(at).Placement()
	case !at.Exact.IsZero():
		if exact, fits := b.Fit(meeting, b.PlaceAt(meeting, at.Day, at.Exact.Start)); fits {
			return exact
		}
	}
	return timetable.Placement{Day: at.Day, Start: max(0, min(at.Start, len(b.Project.Week.Periods)-meeting.Length))}
}
