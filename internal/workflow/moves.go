package workflow

import "github.com/termweave/termweave/timetable"

// Move is a meeting whose time or rooms differ between two timetables.
type Move struct {
	Meeting timetable.MeetingID
	// From and To are nil where the meeting is unplaced.
	From, To *timetable.Placement
}

// Moves lists what differs between two timetables, in the order of the
// project's meetings. A placement that no longer fits the week counts as none.
func Moves(index *timetable.Index, before, after timetable.Timetable) []Move {
	var moves []Move
	for i := range index.Meetings {
		meeting := &index.Meetings[i]
		in := func(t timetable.Timetable) *timetable.Placement {
			if at, placed := t[meeting.ID]; placed && index.Project.Week.Holds(at.Day, at.Start, meeting.Length) {
				return &at
			}
			return nil
		}
		if from, to := in(before), in(after); from != to && (from == nil || to == nil || !from.Same(*to)) {
			moves = append(moves, Move{meeting.ID, from, to})
		}
	}
	return moves
}
