// Package adjust works out what moving, swapping, locking and rooming meetings by hand would do.
package adjust

import (
	"slices"
	"sync"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// Board is a timetable with its score. It never changes, so background work may read it.
type Board struct {
	*timetable.Index
	Timetable timetable.Timetable
	Report    *timetable.Report
	// Broken holds the meetings in a hard violation.
	Broken  map[timetable.MeetingID]bool
	advisor func() *solver.Advisor
	// firm lacks the students who can change section. The advisor judges by it.
	firm     func() *timetable.Index
	follower func() *sectioning.Follower
}

// NewBoard takes a timetable of the index's project, and its report.
func NewBoard(index *timetable.Index, t timetable.Timetable, report *timetable.Report) *Board {
	b := &Board{Index: index, Timetable: t, Report: report, Broken: map[timetable.MeetingID]bool{}}
	b.firm = func() *timetable.Index { return index }
	if b.resections() {
		b.firm = sync.OnceValue(func() *timetable.Index { return sectioning.Firm(index) })
	}
	b.advisor = sync.OnceValue(func() *solver.Advisor { return solver.NewAdvisor(b.firm(), t) })
	b.follower = sync.OnceValue(func() *sectioning.Follower { return sectioning.NewFollower(index, t) })
	for _, violation := range report.Violations {
		if !violation.Hard {
			break
		}
		for _, id := range violation.Meetings {
			b.Broken[id] = true
		}
	}
	return b
}

// Placed reports whether a meeting has a time.
func (b *Board) Placed(id timetable.MeetingID) bool {
	_, placed := b.Timetable[id]
	return placed
}

// AllLocked reports whether some of the meetings are placed, and all of those locked.
func (b *Board) AllLocked(meetings []timetable.MeetingID) bool {
	return slices.ContainsFunc(meetings, b.Placed) && !slices.ContainsFunc(meetings, b.loose)
}

func (b *Board) loose(id timetable.MeetingID) bool { return b.Placed(id) && !b.Timetable[id].Locked }

// Locked returns the timetable with the placed ones among the meetings locked or unlocked.
func (b *Board) Locked(meetings []timetable.MeetingID, locked bool) timetable.Timetable {
	t := b.Timetable.Clone()
	for _, id := range meetings {
		if at, placed := t[id]; placed {
			at.Locked = locked
			t[id] = at
		}
	}
	return t
}

// Without returns the timetable without those of the meetings that are not locked, and the ones taken off.
func (b *Board) Without(meetings []timetable.MeetingID) (t timetable.Timetable, taken []timetable.MeetingID) {
	t = b.Timetable.Clone()
	for _, id := range meetings {
		if b.loose(id) {
			delete(t, id)
			taken = append(taken, id)
		}
	}
	return t, taken
}

// Clear is the edit that leaves only these placements, and of the choices only the pinned students'.
func Clear(left timetable.Timetable) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		p.Timetable = left.Clone()
		edit.ClearChoices(p)
		return nil
	}
}

// UnlockAll is the edit that unlocks every meeting.
func UnlockAll(p *timetable.Project) error {
	for id, at := range p.Timetable {
		at.Locked = false
		p.Timetable[id] = at
	}
	return nil
}
