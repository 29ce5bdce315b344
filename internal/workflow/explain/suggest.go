package explain

import (
	"context"
	"slices"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type (
	// Suggestion is a move, a swap or a short chain of moves.
	Suggestion = solver.Suggestion
	// Slot is a period of a day.
	Slot = solver.Slot
)

// Wish asks for a new place for any one of some meetings.
type Wish struct {
	solver.Wish
	index *timetable.Index
}

// NewWish is for the selected meetings or, to fill a slot with none selected, for any of the viewed holder's.
func NewWish(x *timetable.Index, selected []timetable.MeetingID, at *Slot, viewed timetable.Holder) Wish {
	wish := Wish{solver.Wish{Meetings: slices.Clone(selected), At: at}, x}
	if len(selected) == 0 && at != nil {
		for _, m := range x.Grids(x.Project.Timetable).Meetings(viewed) {
			wish.Meetings = append(wish.Meetings, x.Meetings[m].ID)
		}
	}
	return wish
}

// Suggest lists the best ways to grant the wish.
func (w Wish) Suggest(ctx context.Context) []Suggestion { return solver.Suggest(ctx, w.index, w.Wish) }

// WhyNone says why there may be no suggestion.
func (w Wish) WhyNone() message.Text {
	if !slices.ContainsFunc(w.Meetings, func(id timetable.MeetingID) bool { return !w.index.Project.Timetable[id].Locked }) {
		return message.New("A locked meeting stays where it is. Unlock it to see where else it could go.")
	}
	return message.New("No way was found that moves at most four meetings and breaks no further hard rule.")
}
