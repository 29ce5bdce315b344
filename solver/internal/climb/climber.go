// Package climb is the violation-directed hierarchical hill climber of Alkan
// and Özcan (2003, section 3.7). It works on timetables that may hold clashes.
package climb

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Kind is a type of rule, each with its own way of mending.
type Kind uint8

// The paper's four climbers, and the same idea for rooms and enrolled students.
const (
	TermClashes       Kind = iota // TED
	InstructorClashes             // IED
	TermGaps                      // TES
	InstructorGaps                // IES
	Rooms
	StudentClashes
	kindCount
)

// Level is how much one attempt tries to mend.
type Level uint8

// The levels, from the widest aim to the narrowest.
const (
	AllViolations Level = iota
	OneBlock
	OneMeeting
)

// Climber improves one state.
type Climber struct {
	state  *engine.State
	random *engine.Random
	// Patience is how many times in a row the climb goes on after all three
	// levels have failed. The paper's is 0.
	Patience int
	// Fitness is what the climber lowers: the state's cost unless it is replaced.
	Fitness func() engine.Cost

	// blocks are each kind's tracks, or for rooms and students the meetings of one section.
	blocks [kindCount][]block
	// broken holds each kind's blocks with a violation, as of the last survey.
	broken     [kindCount][]*block
	violations [kindCount]int
	kinds      []Kind
	// offenders and starts are scratch space.
	offenders, starts []int32
}

// block is meetings that are mended together.
type block struct {
	track      int32
	meetings   []int32
	violations int
}

// New returns a climber for the state.
func New(state *engine.State, random *engine.Random) *Climber {
	c := &Climber{state: state, random: random, Fitness: state.Cost}
	add := func(kind Kind, applies bool, b block) {
		if applies {
			c.blocks[kind] = append(c.blocks[kind], b)
		}
	}
	for t, track := range state.Tracks {
		own, holder := block{track: int32(t), meetings: track.Meetings}, track.Attendee.Holder.Kind
		add(TermClashes, holder == timetable.TermHolder && track.Clash > 0, own)
		add(InstructorClashes, holder == timetable.InstructorHolder && track.Clash > 0, own)
		add(TermGaps, holder == timetable.TermHolder && track.Gap > 0, own)
		add(InstructorGaps, holder == timetable.InstructorHolder && track.Gap > 0, own)
	}
	info, enrolled := state.Index.Meetings, len(state.Index.Project.Enrolments) > 0
	for rest := state.Movable; len(rest) > 0; {
		n := 1
		for n < len(rest) && info[rest[n]].Section == info[rest[0]].Section {
			n++
		}
		section := block{track: engine.None, meetings: rest[:n]}
		roomed := slices.DeleteFunc(slices.Clone(section.meetings), func(m int32) bool { return state.Meetings[m].Bookings == 0 })
		add(Rooms, len(roomed) > 0, block{track: engine.None, meetings: roomed})
		add(StudentClashes, enrolled, section)
		rest = rest[n:]
	}
	return c
}

// Climb picks a kind by ranking their violations, tries it at each level until
// one helps, and starts again while that improves the timetable. It reports
// whether anything did. It leaves its changes in the state's journal.
func (c *Climber) Climb() (improved bool) {
	c.survey()
	for failures := 0; failures <= c.Patience && len(c.kinds) > 0 && !c.state.Stop(); {
		kind := c.kinds[c.random.Ranked(len(c.kinds))]
		if c.attempt(kind, AllViolations) || c.attempt(kind, OneBlock) || c.attempt(kind, OneMeeting) {
			improved, failures = true, 0
			c.survey()
		} else {
			failures++
		}
	}
	return improved
}

// Try makes one attempt of a kind at a level, and keeps it only if it improves the timetable.
func (c *Climber) Try(kind Kind, level Level) bool {
	c.survey()
	return len(c.broken[kind]) > 0 && c.attempt(kind, level)
}

// survey counts every block's violations and ranks the kinds that have any, the worst first.
func (c *Climber) survey() {
	c.kinds = c.kinds[:0]
	for kind := range kindCount {
		c.broken[kind], c.violations[kind] = c.broken[kind][:0], 0
		for i := range c.blocks[kind] {
			b := &c.blocks[kind][i]
			if b.violations = c.count(kind, b); b.violations > 0 {
				c.broken[kind] = append(c.broken[kind], b)
				c.violations[kind] += b.violations
			}
		}
		if c.violations[kind] > 0 {
			c.kinds = append(c.kinds, kind)
		}
	}
	slices.SortStableFunc(c.kinds, func(a, b Kind) int { return cmp.Compare(c.violations[b], c.violations[a]) })
}

func (c *Climber) attempt(kind Kind, level Level) bool {
	before, mark := c.Fitness(), c.state.Mark()
	if level == AllViolations {
		for _, b := range c.broken[kind] {
			c.mend(kind, b, false)
		}
	} else {
		c.mend(kind, c.likelyWorst(kind), level == OneMeeting)
	}
	if c.Fitness() < before {
		return true
	}
	c.state.Undo(mark)
	return false
}

// likelyWorst is the block with more violations of two drawn from those that have any.
func (c *Climber) likelyWorst(kind Kind) *block {
	broken := c.broken[kind]
	a, b := broken[c.random.Below(len(broken))], broken[c.random.Below(len(broken))]
	if b.violations > a.violations {
		return b
	}
	return a
}

func (c *Climber) count(kind Kind, b *block) (n int) {
	switch kind {
	case TermClashes, InstructorClashes:
		return c.state.Clashes(b.track)
	case TermGaps, InstructorGaps:
		for day := range c.state.Days {
			n += c.state.Gaps(b.track, day)
		}
	default:
		for _, m := range b.meetings {
			if c.offends(kind, b, m) {
				n++
			}
		}
	}
	return n
}

// offends reports whether a meeting that can move has a part in one of the block's violations.
func (c *Climber) offends(kind Kind, b *block, m int32) bool {
	s := c.state
	start := s.Start(m)
	if start == engine.None || s.Meetings[m].Fixed {
		return false
	}
	switch kind {
	case TermClashes, InstructorClashes:
		return s.ClashesIn(b.track, m)
	case TermGaps, InstructorGaps:
		days, _, _ := s.PeriodsAt(m, start)
		for ; days != 0; days &= days - 1 {
			if s.Gaps(b.track, int32(days.First())) > 0 {
				return true
			}
		}
		return false
	case Rooms:
		return !s.Complete(m) || s.RoomClashes(m) || s.RoomCost(m, s.Room(m)) > 0
	default:
		return s.Blocked(m, start)
	}
}

// mend treats the block's offenders in random order: all that still offend, or only the first that can be moved.
func (c *Climber) mend(kind Kind, b *block, onlyOne bool) {
	c.offenders = c.offenders[:0]
	for _, m := range b.meetings {
		if c.offends(kind, b, m) {
			c.offenders = append(c.offenders, m)
		}
	}
	c.random.Shuffle(c.offenders)
	isGaps := kind == TermGaps || kind == InstructorGaps
	if isGaps && !onlyOne {
		c.sortByDistanceFromLunch(c.offenders)
	}
	for _, m := range c.offenders {
		var moved bool
		switch {
		case c.state.Stopped():
			return
		case !c.offends(kind, b, m):
		case isGaps:
			moved = c.pushTowardsLunch(b.track, m)
		case kind == Rooms:
			moved = c.reseat(m)
		default:
			moved = c.reschedule(b.track, m)
		}
		if moved && onlyOne {
			return
		}
	}
}
