// Package feasible asks whether some of a project's meetings can keep every hard
// rule: by a quick search that can only say yes, and an exhaustive one that can say no.
package feasible

import (
	"context"
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// HardOnly returns the index of the same data under only those hard rules that keep accepts.
func HardOnly(index *timetable.Index, keep func(*timetable.Rule) bool) *timetable.Index {
	narrowed := variant(index)
	narrowed.Project.Rules = nil
	for _, rule := range index.Project.Rules {
		switch {
		case rule.Weight == timetable.Hard && keep(&rule):
		case rule.Weight != timetable.Off && traits.Of(rule.Kind).Counted == traits.ListedRooms:
			// Even as wishes, these widen what a hard home-rooms rule allows.
			rule.Weight = 1
		default:
			continue
		}
		narrowed.Project.Rules = append(narrowed.Project.Rules, rule)
	}
	return narrowed
}

// EmptyState returns a state in which nothing is placed or fixed, which stops when the context ends. It is nil if that comes first.
func EmptyState(ctx context.Context, index *timetable.Index) *engine.State {
	return newState(ctx, index, func(timetable.MeetingID) bool { return false })
}

func newState(ctx context.Context, index *timetable.Index, fixed func(timetable.MeetingID) bool) *engine.State {
	problem := engine.CompileUntil(search.Ended(ctx), index, fixed)
	if problem == nil {
		return nil
	}
	state := problem.NewState()
	state.Stop = search.Ended(ctx)
	return state
}

// Every keeps every hard rule.
func Every(*timetable.Rule) bool { return true }

// IsLasting keeps the rules whose violations stay whatever else is then placed.
func IsLasting(rule *timetable.Rule) bool { return traits.Of(rule.Kind).Violations == traits.Lasting }

// LastsIn is IsLasting for a proof about one project. Off the grid, a meeting that
// is placed may touch more periods than its length, and so make room between adjacent ones.
func LastsIn(index *timetable.Index) func(*timetable.Rule) bool {
	offGrid := engine.NeedsExactTimes(index)
	return func(rule *timetable.Rule) bool {
		return IsLasting(rule) && (!offGrid || rule.Kind != timetable.Adjacent)
	}
}

// variant copies an index so that its project's rules and timetable can be
// replaced. What an index works out depends on neither, and is costly to repeat.
func variant(index *timetable.Index) *timetable.Index {
	copied := *index
	copied.Project = new(*index.Project)
	return &copied
}

func withoutRooms(index *timetable.Index) *timetable.Index {
	roomless := variant(index)
	// Having no room counts as a room, so these would all be broken.
	roomless.Project.Rules = slices.DeleteFunc(slices.Clone(index.Project.Rules), func(rule timetable.Rule) bool { return rule.Kind == timetable.DifferentRooms })
	roomless.Meetings = slices.Clone(index.Meetings)
	for m := range roomless.Meetings {
		roomless.Meetings[m].RoomCount = 0
	}
	return roomless
}

// Locked reports whether the meeting must stay where the project's timetable has it.
func Locked(index *timetable.Index, m int32) bool {
	meeting := &index.Meetings[m]
	at := index.Project.Timetable[meeting.ID]
	if !at.Locked {
		return false
	}
	_, fits := index.Fit(meeting, at)
	return fits
}

// All lists the project's meetings.
func All(index *timetable.Index) []int32 {
	all := make([]int32, len(index.Meetings))
	for m := range all {
		all[m] = int32(m)
	}
	return all
}
