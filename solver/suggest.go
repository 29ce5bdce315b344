package solver

import (
	"context"
	"slices"

	"github.com/termweave/termweave/solver/internal/displace"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

const mostSuggestions = 8

// Wish asks for a new place for any one of some meetings.
type Wish struct {
	Meetings []timetable.MeetingID
	// At, if not nil, is where it should start.
	At *Slot
}

// Slot is a period of a day, which stands for every time that starts in it, on that day among others.
type Slot struct {
	Day, Start int
	// Exact, when not zero, asks for that one time instead, as in a placement.
	Exact timetable.Time
}

// Suggestion is a move, a swap or a chain of up to four moves.
type Suggestion struct {
	// Moves starts with the meeting wished for. Each of the rest makes way for one before it.
	Moves []Move
	// Change is the cost afterwards, less the cost now.
	Change timetable.Cost
	// Mends lists the violations that it ends, and Causes those that it brings.
	Mends, Causes []timetable.Violation
}

// Move is a meeting's new placement, with its exact time if it has one.
type Move struct {
	Meeting timetable.MeetingID
	To      timetable.Placement
}

// Applied returns a copy of the timetable with the moves made.
func (s *Suggestion) Applied(t timetable.Timetable) timetable.Timetable {
	t = t.Clone()
	for _, move := range s.Moves {
		t[move.Meeting] = move.To
	}
	return t
}

// Suggest lists the best ways to grant the wish in the project's timetable, the
// cheapest first. None moves a locked meeting or adds to the hard violations.
func Suggest(ctx context.Context, index *timetable.Index, wish Wish) []Suggestion {
	project, compile := index.Project, engine.CompileUntil
	switch {
	case wish.At == nil:
	case !wish.At.Exact.IsZero():
		compile = engine.CompileOffGrid
	case !project.Week.Holds(wish.At.Day, wish.At.Start, 1):
		return nil
	}
	var meetings []int32
	for _, id := range wish.Meetings {
		if m := index.Position(id); m >= 0 {
			meetings = append(meetings, int32(m))
		}
	}
	if project.Week.HasSittings() {
		return suggestForSession(ctx, index, meetings, wish.At)
	}
	problem := compile(search.Ended(ctx), index, engine.Locked(project))
	if problem == nil {
		return nil
	}
	var suggestions []Suggestion
	for _, chain := range displace.Suggest(ctx, problem, meetings, wish.At.starts(problem, meetings), mostSuggestions) {
		s := Suggestion{Change: chain.Change.Plain()}
		for _, step := range chain.Steps {
			to := problem.Placement(step.Meeting, step.Start)
			to.Rooms = problem.RoomIDs(step.Rooms)
			s.Moves = append(s.Moves, Move{index.Meetings[step.Meeting].ID, to})
		}
		suggestions = append(suggestions, s)
	}
	explain(ctx, index, suggestions)
	return suggestions
}

// starts tells which of the meetings' starts the slot asks for, which for nil is all. It gives them an exact time that they lack.
func (slot *Slot) starts(problem *engine.Problem, meetings []int32) func(m, start int32) bool {
	switch {
	case slot == nil:
		return func(_, _ int32) bool { return true }
	case slot.Exact.IsZero():
		return func(m, start int32) bool {
			days, first, _ := problem.PeriodsAt(m, start)
			return days.Has(slot.Day) && int(first) == slot.Start
		}
	}
	index, wanted := problem.Index, map[int32]int32{}
	for _, m := range meetings {
		meeting, at := &index.Meetings[m], index.Project.Week.Place(slot.Exact)
		if meeting.Section.StandardTimes == 0 && slot.Exact.Days.Count() == 1 && index.Project.Week.Timed() {
			at = index.PlaceAt(meeting, at.Day, slot.Exact.Start)
		}
		if _, fits := index.Fit(meeting, at); fits && (meeting.Section.StandardTimes != 0 || slot.Exact.Days.Count() == 1) {
			wanted[m] = problem.AddStart(m, at)
		}
	}
	return func(m, start int32) bool {
		own, has := wanted[m]
		return has && own == start
	}
}

// explain has the plain scorer say what each suggestion mends and causes.
func explain(ctx context.Context, index *timetable.Index, suggestions []Suggestion) {
	if len(suggestions) == 0 || ctx.Err() != nil {
		return
	}
	now := index.Score(index.Project.Timetable).Violations
	for i := 0; i < len(suggestions) && ctx.Err() == nil; i++ {
		s := &suggestions[i]
		after := index.Score(s.Applied(index.Project.Timetable)).Violations
		s.Mends, s.Causes = without(now, after), without(after, now)
	}
}

// without returns the violations that have no equal among the others.
func without(violations, others []timetable.Violation) []timetable.Violation {
	type key struct {
		rule    timetable.RuleID
		cost    int
		message string
	}
	left := make(map[key]int, len(others))
	for _, v := range others {
		left[key{v.Rule, v.Cost, v.Message}]++
	}
	return slices.DeleteFunc(slices.Clone(violations), func(v timetable.Violation) bool {
		k := key{v.Rule, v.Cost, v.Message}
		left[k]--
		return left[k] >= 0
	})
}
