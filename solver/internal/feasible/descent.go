package feasible

import (
	"context"
	"iter"
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// descent is an exhaustive search with forward checking. It places next the meeting
// with the fewest starts left for its failures so far, and restarts to profit from that count.
type descent struct {
	ctx context.Context
	// lasting has the rules that judge every step. settled, which may be nil,
	// has the rest, each of which judges once all its meetings are placed.
	lasting, settled *engine.State
	// locks has a start for each locked meeting.
	locks    engine.Solution
	failures []int64
	unplaced int
	until    int64
}

// newDescent returns nil if the context ends first.
func newDescent(ctx context.Context, index *timetable.Index) *descent {
	empty := func(keep func(*timetable.Rule) bool) *engine.State { return EmptyState(ctx, HardOnly(index, keep)) }
	lasts := LastsIn(index)
	d := &descent{ctx: ctx, lasting: empty(lasts), failures: make([]int64, len(index.Meetings)), unplaced: len(index.Meetings)}
	if slices.ContainsFunc(index.Project.Rules, func(rule timetable.Rule) bool { return !lasts(&rule) }) {
		if d.settled = empty(func(rule *timetable.Rule) bool { return !lasts(rule) }); d.settled == nil {
			return nil
		}
	}
	if d.lasting == nil {
		return nil
	}
	d.locks = d.lasting.Read(index.Project.Timetable)
	for m := range int32(len(index.Meetings)) {
		if !Locked(index, m) {
			d.locks.Start[m] = engine.None
		}
	}
	return d
}

func (d *descent) decide(set []int32, work int64) Answer {
	if d == nil {
		return Unknown
	}
	open := slices.Clone(set)
	for _, m := range open {
		d.failures[m] = 1
	}
	for _, share := range []int64{1, 3, 12} {
		d.until = d.lasting.Work + work*share/16
		if answer := d.extend(open); answer != Unknown {
			return answer
		}
	}
	return Unknown
}

// extend tries to place the open meetings, and leaves the states as it found them.
func (d *descent) extend(open []int32) Answer {
	if len(open) == 0 {
		return Yes
	}
	if d.ctx.Err() != nil {
		return Unknown
	}
	d.hardestFirst(open)
	m := open[0]
	for _, start := range d.starts(m) {
		if !d.viable(m, start) {
			continue
		}
		for rooms := range d.seatings(m) {
			if d.lasting.Work += 100; d.lasting.Work > d.until || d.lasting.Stopped() {
				return Unknown
			}
			if answer := d.with(m, start, rooms, func() Answer { return d.extend(open[1:]) }); answer != No {
				return answer
			}
		}
	}
	d.failures[m]++
	return No
}

func (d *descent) hardestFirst(open []int32) {
	hardest, fewest := 0, int64(math.MaxInt32)
	for i, m := range open {
		if d.lasting.Stopped() {
			break
		}
		n, weight := int64(0), d.failures[open[hardest]]
		for _, start := range d.starts(m) {
			if n*weight >= fewest*d.failures[m] {
				break
			}
			if d.viable(m, start) {
				n++
			}
		}
		if n*weight < fewest*d.failures[m] {
			hardest, fewest = i, n
		}
		if fewest == 0 {
			break
		}
	}
	open[0], open[hardest] = open[hardest], open[0]
}

func (d *descent) starts(m int32) []int32 {
	if d.locks.Start[m] != engine.None {
		return d.locks.Start[m : m+1]
	}
	return d.lasting.Meetings[m].Starts
}

func (d *descent) seatings(m int32) iter.Seq[[]int32] {
	if d.locks.Start[m] != engine.None {
		return slices.Values([][]int32{d.lasting.RoomsIn(d.locks, m)})
	}
	return d.lasting.Seatings(m)
}

// viable is false only when the meeting cannot have the start, whatever is placed later.
func (d *descent) viable(m, start int32) bool {
	s := d.lasting
	s.Work += 10
	return !s.Blocked(m, start) && !s.BreaksTie(m, start) &&
		(s.Meetings[m].Bookings == 0 || !s.RoomsAreExclusive() || s.HasFreeRoom(m, start)) && s.PriceEntry(m, start).Hard() <= 0
}

// with answers No if the placement breaks a rule, and otherwise as then does while it stands.
func (d *descent) with(m, start int32, rooms []int32, then func() Answer) Answer {
	d.unplaced--
	defer func() { d.unplaced++ }()
	defer d.lasting.Undo(d.lasting.Mark())
	if d.lasting.Put(m, start, rooms); d.lasting.Cost().Hard() > d.unplaced {
		return No
	}
	if s := d.settled; s != nil {
		defer s.Undo(s.Mark())
		began := s.Work
		s.Put(m, start, rooms)
		broken := d.breaksSettled(m)
		if d.lasting.Work += s.Work - began; broken {
			return No
		}
	}
	return then()
}

func (d *descent) breaksSettled(m int32) bool {
	for meetings := range d.settled.Violations(m) {
		if !slices.ContainsFunc(meetings, func(other int32) bool { return !d.settled.Complete(other) }) {
			return true
		}
	}
	return false
}

// accepts reports whether the set's meetings keep the rules where the timetable has them.
func (d *descent) accepts(set []int32, placements timetable.Timetable) bool {
	if d == nil {
		return false
	}
	solution := d.lasting.Read(placements)
	var from func(i int) Answer
	from = func(i int) Answer {
		if i == len(set) {
			return Yes
		}
		m := set[i]
		return d.with(m, solution.Start[m], d.lasting.RoomsIn(solution, m), func() Answer { return from(i + 1) })
	}
	return from(0) == Yes
}
