// Package feasible asks whether some of a project's meetings can keep every hard
// rule: by a quick search that can only say yes, and an exhaustive one that can say no.
package feasible

import (
	"context"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// Lasting reports whether a violation of the kind stays whatever else is then
// placed. A gap does not: another meeting may fill it.
func Lasting(kind timetable.RuleKind) bool {
	return kind.Info().Subject == timetable.EachMeeting || slices.Contains(lasting, kind)
}

var lasting = []timetable.RuleKind{
	timetable.TermClash, timetable.InstructorClash, timetable.StudentClash, timetable.RoomClash,
	timetable.LunchWindow, timetable.LastPeriod, timetable.LongRun, timetable.MostPeriodsADay, timetable.MostMeetingsADay,
	timetable.MostInARow, timetable.MostDays, timetable.MostDaysInStretch, timetable.Proximity, timetable.SeatsPerPeriod,
	timetable.DifferentDays, timetable.DayPattern,
	timetable.SameStart, timetable.SameDay, timetable.SameTime, timetable.Before, timetable.BeforeIfSameDay, timetable.DirectlyAfter,
	timetable.FixedOffset, timetable.Adjacent, timetable.AdjacentIfSameDay, timetable.PeriodsApart, timetable.NotOverlapping,
	timetable.MinDaysApart, timetable.MaxDaysApart, timetable.MostOnOneDay,
	timetable.SameRoom, timetable.MostRooms, timetable.SameRoomIfAdjacent, timetable.MostBuildingChangesADay, timetable.MostBuildingChangesAWeek,
}

// HardOnly returns the index of the same data under only those hard rules that keep accepts.
func HardOnly(index *timetable.Index, keep func(*timetable.Rule) bool) *timetable.Index {
	narrowed := variant(index)
	narrowed.Project.Rules = nil
	for _, rule := range index.Project.Rules {
		switch {
		case rule.Weight == timetable.Hard && keep(&rule):
		case rule.Weight != timetable.Off && (rule.Kind == timetable.AllowedRooms || rule.Kind == timetable.HomeRooms):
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

// IsLasting keeps the rules whose kind is Lasting.
func IsLasting(rule *timetable.Rule) bool { return Lasting(rule.Kind) }

// variant copies an index so that its project's rules and timetable can be
// replaced. What an index works out depends on neither, and is costly to repeat.
func variant(index *timetable.Index) *timetable.Index {
	copied := *index
	copied.Project = new(*index.Project)
	return &copied
}

func withoutRooms(index *timetable.Index) *timetable.Index {
	roomless := variant(index)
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
	return at.Locked && index.Project.Week.Holds(at.Day, at.Start, meeting.Length)
}

// All lists the project's meetings.
func All(index *timetable.Index) []int32 {
	all := make([]int32, len(index.Meetings))
	for m := range all {
		all[m] = int32(m)
	}
	return all
}
