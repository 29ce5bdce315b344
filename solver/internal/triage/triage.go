// Package triage decides which meetings of an over-full project to leave out, before any
// method runs. A search that kept trying to place them would keep ejecting everyone else.
package triage

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/solver/internal/search"
)

const (
	// The blameless meetings get at most blamelessShare of the budget, and the rest
	// are tried until patienceShare of it passes without a gain.
	blamelessShare, patienceShare = 0.7, 0.05
	// mostPatience keeps a very long limit from delaying the method by more than some seconds.
	mostPatience = 5_000_000_000
	// lastTime is how long Finish may go on, though the run's time is up.
	lastTime = 400 * time.Millisecond
)

// Narrow places the meetings that are not at fault, and then as many of the others as fit among
// them. It makes the run go on from that timetable, without the rest.
func Narrow(ctx context.Context, run *search.Run, atFault []bool) {
	blamed := slices.DeleteFunc(slices.Clone(run.Problem.Movable), func(m int32) bool { return !atFault[m] })
	if len(blamed) == 0 {
		return
	}
	// A rule that a later meeting may yet satisfy must keep no meeting out. The method sees to those.
	lasting := run.Problem.Recompile(search.Ended(ctx), feasible.HardOnly(run.Problem.Index, feasible.IsLasting))
	if lasting == nil {
		return
	}
	budget, least := Budget(run.Limits), construct.Patience(lasting)
	patience := max(least, min(share(patienceShare, budget), mostPatience))
	solution := placeAll(ctx, run, lasting.Without(blamed), max(8*least, share(blamelessShare, budget)))
	run.First().Load(solution)
	run.First().Offer()

	state := lasting.NewState()
	state.Stop = search.Ended(ctx)
	state.Load(solution)
	builder := construct.New(state, run.First().Random)
	builder.Blind = true
	builder.Fill(construct.Filling{AtFault: atFault, Exchange: true, Patience: patience})
	state.Save(&solution)
	run.Narrow(solution)
}

// Budget is about how much of the engine's work the limits allow, which is one for a nanosecond. It takes an iteration for a round of annealing.
func Budget(limits search.Limits) float64 {
	return max(float64(limits.Time), float64(limits.Iterations)*anneal.RoundWork)
}

func share(part, work float64) int64 { return int64(min(part*work, math.MaxInt64/2)) }

func placeAll(ctx context.Context, run *search.Run, problem *engine.Problem, work int64) engine.Solution {
	if run.Time > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(blamelessShare*float64(run.Time)))
		defer cancel()
	}
	return feasible.Complete(ctx, problem.NewState(), work, run.Seed)
}

// Finish gives each meeting that the run's best timetable leaves out a last try, in the problem that the run began with.
// A search that is stopped holds whichever meetings it had just ejected, and most of those fit.
func Finish(ctx context.Context, run *search.Run, whole *engine.Problem, atFault []bool) {
	best, _ := run.Best()
	if ctx.Err() != nil || !slices.ContainsFunc(whole.Movable, func(m int32) bool { return best.Start[m] == engine.None }) {
		return
	}
	if run.Time > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, lastTime)
		defer cancel()
	}
	state := whole.NewState()
	state.Stop = search.Ended(ctx)
	state.Load(best)
	construct.New(state, engine.NewRandom(run.Seed, 0)).Fill(construct.Filling{AtFault: atFault, Patience: construct.Patience(whole) / 4})
	run.First().OfferState(state)
}
