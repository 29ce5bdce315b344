// Package construct completes a clash-free timetable by ejection: it places an
// unplaced meeting where that hurts least and unplaces whatever is in its way.
// A meeting grows heavier each time it is ejected, so the hard ones end up staying.
package construct

import (
	"cmp"
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// tabuSteps is the most steps for which an ejected meeting keeps away from its old start.
const tabuSteps = 10

const (
	// An ejected meeting waits among the nextFew, so that a tangle is undone while it is fresh.
	nextFew = 32
	// After promptTurns it waits behind all the others, or meetings that cannot all be placed would take every turn.
	// Its count then starts again: a tight project is completed only while most ejections are followed up at once.
	promptTurns = 24
	// askingWork is how much work passes between two questions to a stop rule.
	askingWork = 100_000
)

// Builder places the unplaced meetings of one state.
type Builder struct {
	state  *engine.State
	random *engine.Random
	// Blind ignores soft costs, for methods that want a timetable that is merely feasible.
	Blind bool
	// anywhere tries even the starts that pruning has dropped, which leaving another meeting out may open.
	anywhere bool

	// waiting holds the unplaced meetings; the last is placed next.
	waiting       []int32
	meetings      []memory
	attempt, step int64
	// ejected, rivals and occupants are scratch space.
	ejected, rivals, occupants []int32
}

// memory is what the builder has learnt of a meeting.
type memory struct {
	attempt, weight int64
	tabuStart       int32
	tabuUntil       int64
	turns           int
}

// New returns a builder for the state.
func New(state *engine.State, random *engine.Random) *Builder {
	return &Builder{state: state, random: random, meetings: make([]memory, len(state.Meetings))}
}

// Begin takes stock of the state, which must have no clash between movable
// meetings, and forgets all weights. It queues the most constrained meetings first.
func (b *Builder) Begin() {
	s := b.state
	b.waiting = b.waiting[:0]
	b.attempt++
	for _, m := range s.Movable {
		if !s.Complete(m) {
			s.Remove(m)
			b.waiting = append(b.waiting, m)
		}
	}
	b.random.Shuffle(b.waiting)
	freedom := func(m int32) int32 { return int32(len(s.UsableStarts(m))) / (4 * s.Meetings[m].Length) }
	slices.SortStableFunc(b.waiting, func(m, other int32) int { return cmp.Compare(freedom(other), freedom(m)) })
}

// Waiting is the number of movable meetings that are unplaced.
func (b *Builder) Waiting() int { return len(b.waiting) }

// Complete begins, then steps until every meeting is placed, which it reports,
// or until it has made so many steps or stop returns true. It commits.
func (b *Builder) Complete(steps int, stop func() bool) bool {
	b.Begin()
	s := b.state
	for step, askAt := 0, s.Work+askingWork; step < steps && len(b.waiting) > 0 && !s.Stopped(); step++ {
		b.Step()
		if s.Commit(); s.Work >= askAt {
			if askAt = s.Work + askingWork; stop() {
				break
			}
		}
	}
	return len(b.waiting) == 0
}

// Rebuild moves a placed meeting to a start and makes up to so many steps to
// place what that ejects. It reports whether it did, and leaves everything in the journal.
func (b *Builder) Rebuild(m, start int32, steps int) bool {
	b.waiting = b.waiting[:0]
	b.attempt++
	if b.painOfBlockers(m, start) == unbearable {
		return false
	}
	// Were it ejected again, the attempt would most likely lead back to where it began.
	b.recall(m).weight += int64(steps)
	b.state.Remove(m)
	if !b.force(m, start) {
		return false
	}
	for ; len(b.waiting) > 0 && len(b.waiting) <= steps && !b.state.Stopped(); steps-- {
		b.Step()
	}
	return len(b.waiting) == 0
}

// recall returns what is known of a meeting in this attempt.
func (b *Builder) recall(m int32) *memory {
	own := &b.meetings[m]
	if own.attempt != b.attempt {
		*own = memory{attempt: b.attempt, weight: int64(b.state.Meetings[m].Length)}
	}
	return own
}

// Step places one waiting meeting, if it has anywhere to go.
func (b *Builder) Step() {
	b.step++
	b.state.Work += 50
	last := len(b.waiting) - 1
	m := b.waiting[last]
	b.waiting = b.waiting[:last]
	if start := b.bestStart(m); start == engine.None || !b.force(m, start) {
		b.wait(m)
	}
}

// wait queues a meeting at a random place among the next few, or last if it has had its turns.
func (b *Builder) wait(m int32) {
	own := b.recall(m)
	if own.turns++; own.turns > promptTurns && len(b.waiting) >= nextFew {
		own.turns, b.waiting = 0, slices.Insert(b.waiting, 0, m)
		return
	}
	b.waiting = append(b.waiting, m)
	last := len(b.waiting) - 1
	other := last - b.random.Below(min(len(b.waiting), nextFew))
	b.waiting[last], b.waiting[other] = b.waiting[other], m
}

const unbearable = math.MaxInt64 / 2

// bestStart returns the start that ejects the least weight and then costs least, or None.
func (b *Builder) bestStart(m int32) int32 {
	s, own := b.state, b.recall(m)
	starts := s.UsableStarts(m)
	if b.anywhere {
		starts = s.Meetings[m].Starts
	}
	best, leastPain, leastSoft, ties := int32(engine.None), int64(unbearable-1), 0, 0
	for _, start := range starts {
		if start == own.tabuStart && b.step < own.tabuUntil && len(starts) > 1 || leastPain == 0 && s.Blocked(m, start) {
			continue
		}
		if s.Stopped() {
			return engine.None
		}
		pain := b.painOfBlockers(m, start)
		if pain > leastPain {
			continue
		}
		entry := s.PriceEntry(m, start)
		soft := entry.Soft()
		if b.Blind {
			soft = 0
		}
		if pain += int64(max(0, entry.Hard())) * own.weight; pain > leastPain || pain == leastPain && soft > leastSoft {
			continue
		}
		switch pain += b.painOfRooms(m, start); {
		case pain < leastPain || pain == leastPain && soft < leastSoft:
			best, leastPain, leastSoft, ties = start, pain, soft, 1
		case pain == leastPain && soft == leastSoft:
			if ties++; b.random.Below(ties) == 0 {
				best = start
			}
		}
	}
	return best
}

// painOfBlockers lists in ejected the meetings that must go for this one to have the start, and weighs them.
func (b *Builder) painOfBlockers(m, start int32) int64 {
	b.ejected = b.state.AppendTied(b.state.AppendBlockers(b.ejected[:0], m, start), m, start)
	return b.weigh(b.ejected)
}

func (b *Builder) weigh(meetings []int32) (pain int64) {
	for _, m := range meetings {
		if b.state.Meetings[m].Fixed {
			return unbearable
		}
		pain += b.recall(m).weight
	}
	return pain
}

// force places the meeting at start, ejecting its blockers and the users of a room.
func (b *Builder) force(m, start int32) bool {
	s := b.state
	b.painOfBlockers(m, start)
	b.eject(b.ejected)
	b.ejected = b.ejected[:0]
	s.Place(m, start)
	for tries := 2 * s.Meetings[m].Bookings; !s.Seat(m); tries-- {
		if tries == 0 || b.chooseEvicted(m, start) == unbearable {
			s.Remove(m)
			return false
		}
		b.eject(b.rivals)
	}
	return true
}

func (b *Builder) eject(meetings []int32) {
	for _, m := range meetings {
		own := b.recall(m)
		own.weight++
		own.tabuStart, own.tabuUntil = b.state.Start(m), b.step+2+int64(b.random.Below(tabuSteps))
		b.state.Remove(m)
		b.wait(m)
	}
}
