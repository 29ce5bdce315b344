package displace

import (
	"cmp"
	"context"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

const (
	longestChain = 4
	// suggestWork is shared among all the starts tried.
	suggestWork = 40_000_000
)

// Step is a meeting's new place.
type Step struct {
	Meeting, Start int32
	Rooms          []int32
}

// Chain is steps to take together, and the change in cost.
type Chain struct {
	Steps  []Step
	Change engine.Cost
}

// Suggest returns the best chains that move one of the meetings: to a start
// that is wanted. None adds to the hard violations, and no two do the same.
func Suggest(ctx context.Context, problem *engine.Problem, meetings []int32, wanted func(m, start int32) bool, most int) []Chain {
	w := newWalker(ctx, problem)
	var firsts []Step
	for _, m := range meetings {
		for _, start := range w.Meetings[m].Starts {
			if !w.Meetings[m].Fixed && wanted(m, start) && (start != w.Start(m) || !w.Complete(m) || w.violates(m)) {
				firsts = append(firsts, Step{Meeting: m, Start: start})
			}
		}
	}
	var chains []Chain
	for _, first := range firsts {
		if ctx.Err() == nil {
			chains = append(chains, w.chainsFrom(first, suggestWork/int64(len(firsts)), len(firsts) == 1)...)
		}
	}
	return choose(chains, most)
}

// choose keeps the cheapest chains, and the best of each shorter length: a user may well pay for a simpler one.
func choose(chains []Chain, most int) (chosen []Chain) {
	cheaper := func(a, b Chain) int { return cmp.Or(cmp.Compare(a.Change, b.Change), len(a.Steps)-len(b.Steps)) }
	slices.SortStableFunc(chains, cheaper)
	shortest := longestChain + 1
	for _, chain := range chains {
		if len(chain.Steps) < shortest {
			chosen, shortest = append(chosen, chain), len(chain.Steps)
		}
	}
	for _, chain := range chains {
		if len(chosen) < most && !slices.ContainsFunc(chosen, chain.same) {
			chosen = append(chosen, chain)
		}
	}
	slices.SortStableFunc(chosen, cheaper)
	return chosen
}

// chainsFrom returns the best chain of each length that begins with the step. A longer one must be cheaper, unless all are wanted.
func (w *walker) chainsFrom(first Step, work int64, all bool) (chains []Chain) {
	before, end := w.Cost(), w.Work+work
	best := Chain{Change: engine.Unbounded}
	w.arrive = func() bool {
		change, sound := w.Cost()-before, !slices.ContainsFunc(w.chain, w.violates)
		if len(w.chain) == w.longest && change < best.Change && (change.Hard() < 0 || change.Hard() == 0 && sound) && !slices.ContainsFunc(w.chain, w.atHome) {
			best = Chain{Change: change}
			for _, m := range w.chain {
				best.Steps = append(best.Steps, Step{m, w.Start(m), slices.Clone(w.RoomsOf(m))})
			}
		}
		return !sound
	}
	for w.longest = 1; w.longest <= longestChain; w.longest++ {
		w.spare, w.until = longestChain, w.Work+max(20_000, (end-w.Work)/int64(min(2, longestChain+1-w.longest)))
		if w.taking([]int32{first.Meeting}, func() { w.walkFrom(first.Meeting, first.Start) }); len(best.Steps) == w.longest {
			chains = append(chains, best)
		}
		if all {
			best.Change = engine.Unbounded
		}
	}
	return chains
}

func (c Chain) same(other Chain) bool {
	return len(c.Steps) == len(other.Steps) && !slices.ContainsFunc(c.Steps, func(step Step) bool {
		return !slices.ContainsFunc(other.Steps, func(o Step) bool { return o.Meeting == step.Meeting && o.Start == step.Start })
	})
}
