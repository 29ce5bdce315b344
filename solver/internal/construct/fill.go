package construct

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// Filling steers Fill.
type Filling struct {
	// AtFault, unless nil, marks the meetings that are known not to fit all together. Those are the ones to leave out.
	AtFault []bool
	// Exchange lets a meeting take the place of another, which gains nothing but may open a way. Without it, only a gain changes the timetable.
	Exchange bool
	// Patience is the work without a gain after which it ends.
	Patience int64
}

// chainSteps is how long a chain may be, pass after pass. Short chains come first, since they place most.
var chainSteps = []int{4, 16, 4, 64, 4, 256, 4, 1024}

// shortfall ranks timetables, which differ only in the meetings waiting.
type shortfall struct {
	hard, blameless, waiting int
	// periods is the lengths of those waiting, with the sign that makes less better.
	periods int32
}

func (a shortfall) compare(b shortfall) int {
	return cmp.Or(a.hard-b.hard, a.blameless-b.blameless, a.waiting-b.waiting, int(a.periods-b.periods))
}

type filler struct {
	*Builder
	Filling
	holes []int32
	// lengthSign is -1 while it is best to leave out long meetings, which makes room for more, and 1 after that.
	lengthSign int32
	gainedAt   int64
}

// Fill places what it can of a timetable that may have no completion. Unlike Complete, it follows one
// unplaced meeting at a time and takes back a chain of ejections that leads nowhere, so it never loses ground. It commits.
func (b *Builder) Fill(how Filling) {
	s := b.state
	b.anywhere = true
	defer func() { b.anywhere = false }()
	b.Begin()
	s.Commit()
	f := &filler{Builder: b, Filling: how, holes: slices.Clone(b.waiting), lengthSign: -1, gainedAt: s.Work}
	slices.Reverse(f.holes)
	slices.SortStableFunc(f.holes, func(m, other int32) int { return int(s.Meetings[m].Length - s.Meetings[other].Length) })
	f.pass(1, s.Stopped)
	f.gainedAt = s.Work
	for pass := 0; len(f.holes) > 0 && !f.spent(); pass++ {
		b.random.Shuffle(f.holes)
		f.pass(chainSteps[pass%len(chainSteps)], f.spent)
	}
	if how.Exchange {
		f.lengthSign, f.gainedAt = 1, s.Work
		f.pass(chainSteps[1], f.spent)
	}
	b.waiting = append(b.waiting[:0], f.holes...)
}

// CompleteOrFill is Complete for a method that never places a meeting again. If that fails, it fills in those that it had just ejected or not reached.
func (b *Builder) CompleteOrFill(steps int, stop func() bool) {
	if !b.Complete(steps, stop) {
		b.Fill(Filling{Patience: Patience(b.state.Problem) / 4})
	}
}

func (f *filler) spent() bool { return f.state.Work-f.gainedAt > f.Patience || f.state.Stopped() }

// blameless is 1 for a meeting that is not known to be at fault, and otherwise 0.
func (f *filler) blameless(m int32) int {
	if f.AtFault != nil && f.AtFault[m] {
		return 0
	}
	return 1
}

// pass starts a chain from each unplaced meeting, the blameless first.
func (f *filler) pass(steps int, stop func() bool) {
	slices.SortStableFunc(f.holes, func(m, other int32) int { return f.blameless(other) - f.blameless(m) })
	var left []int32
	for _, m := range f.holes {
		if stop() {
			left = append(left, m)
		} else {
			left = f.follow(left, m, steps)
		}
	}
	f.holes = left
}

// follow places the meeting and what that ejects, keeps the last timetable that is good enough, and adds those whom it leaves out.
func (f *filler) follow(left []int32, m int32, steps int) []int32 {
	s, others := f.state, len(left)
	f.attempt++
	f.waiting, left = append(f.waiting[:0], m), append(left, m)
	for kept := f.shortfall(); len(f.waiting) > 0 && len(f.waiting) <= steps+1 && steps > 0 && !s.Stopped(); steps-- {
		f.Step()
		now := f.shortfall()
		if now.hard < kept.hard || f.Exchange && now.compare(kept) <= 0 {
			if now.hard < kept.hard || now.blameless < kept.blameless {
				f.gainedAt = s.Work
			}
			kept, left = now, append(left[:others], f.waiting...)
			s.Commit()
		}
	}
	s.Undo(0)
	return left
}

func (f *filler) shortfall() shortfall {
	now := shortfall{hard: f.state.Cost().Hard(), waiting: len(f.waiting)}
	for _, m := range f.waiting {
		now.blameless += f.blameless(m)
		now.periods += f.lengthSign * f.state.Meetings[m].Length
	}
	return now
}

// Patience is the work after which a Fill of the problem seldom gains any more.
func Patience(problem *engine.Problem) int64 { return 100_000 * int64(min(len(problem.Movable), 2500)) }
