package describe

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Move is a meeting whose time or rooms differ between two timetables.
type Move struct {
	Meeting timetable.MeetingID
	Name    message.Text
	// From and To are nil where it is unplaced.
	From, To *timetable.Placement
	// Was and Now say the same in words: "Mon 09:00–10:50 in B12", or "unplaced".
	Was, Now message.Text
}

func (m Move) String() string { return m.Say().String() }

// Say gives the move as one line.
func (m Move) Say() message.Text {
	return message.New("{meeting}: {was} → {now}", message.With("meeting", m.Name), message.With("was", m.Was), message.With("now", m.Now))
}

// Moves lists what differs between two timetables, in the project's order.
// Either may be older than the project's data, and is read as the scorer reads it.
func Moves(x *timetable.Index, before, after timetable.Timetable) []Move {
	var moves []Move
	for i := range x.Meetings {
		meeting := &x.Meetings[i]
		from, to := placement(x, meeting, before), placement(x, meeting, after)
		if from == to || from != nil && to != nil && alike(x, meeting, *from, *to) {
			continue
		}
		moves = append(moves, Move{meeting.ID, x.SayMeeting(meeting.ID), from, to, where(x, meeting.ID, from), where(x, meeting.ID, to)})
	}
	return moves
}

// alike sees through two ways of giving one time, as in a run from before the periods changed.
func alike(x *timetable.Index, meeting *timetable.MeetingInfo, a, b timetable.Placement) bool {
	return x.Extent(meeting, a) == x.Extent(meeting, b) && slices.Equal(a.Rooms, b.Rooms)
}

func placement(x *timetable.Index, meeting *timetable.MeetingInfo, t timetable.Timetable) *timetable.Placement {
	at, placed := t[meeting.ID]
	if !placed {
		return nil
	}
	if at, placed = x.Fit(meeting, at); !placed {
		return nil
	}
	return &at
}

func where(x *timetable.Index, id timetable.MeetingID, at *timetable.Placement) message.Text {
	if at == nil {
		return message.New("unplaced")
	}
	return x.SayWhere(id, *at)
}
