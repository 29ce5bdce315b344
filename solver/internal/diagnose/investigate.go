package diagnose

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
)

// The engine's work for a first search of the whole project, for each smaller core, and for a proof of the last.
const (
	firstWork = 150_000_000
	trialWork = 15_000_000
	proofWork = 1_000_000_000
)

// Investigate searches a project in which Check finds nothing, for up to the
// limit. Unless it answers Yes, it returns the smallest failing part that it reached.
func Investigate(ctx context.Context, index *timetable.Index, limit time.Duration) (feasible.Answer, Finding) {
	index = feasible.WhoeverEnrols(index)
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	if index.Project.Week.HasSittings() {
		return investigateSession(ctx, index)
	}
	index = feasible.WhoeverTeaches(index)
	all, whole := feasible.All(index), feasible.NewProver(ctx, index, feasible.Every)
	best, found := whole.Find(all, trialWork+firstWork*int64(min(len(all), 100))/100, 1)
	if found {
		return feasible.Yes, Finding{}
	}
	if best == nil {
		return feasible.Unknown, (&core{index: index, meetings: all}).finding()
	}

	shrinking, stop := context.WithTimeout(ctx, limit/2)
	defer stop()
	prover := feasible.NewProver(shrinking, index, feasible.Every)
	c := &core{ctx: shrinking, index: index, meetings: hardestFirst(best), decide: (*feasible.Prover).Decide, work: trialWork}
	for size := 2; size < 2*len(all); size *= 2 {
		if some := c.meetings[:min(size, len(all))]; c.fails(prover, some) {
			c.meetings = some
			break
		} else if size >= len(all) && shrinking.Err() == nil {
			return feasible.Yes, Finding{}
		}
	}
	c.shrink(prover)
	if !c.proved {
		switch c.proverUnder(c.rules).Prove(c.meetings, proofWork) {
		case feasible.No:
			c.proved = true
		case feasible.Yes:
			c.meetings, c.rules = troubled(best), nil
		case feasible.Unknown:
		}
	}
	if c.proved {
		return feasible.No, c.finding()
	}
	if _, found := whole.Find(all, math.MaxInt64, 2); found {
		return feasible.Yes, Finding{}
	}
	if len(c.meetings) == len(all) && len(all) > mostLinked {
		c.meetings, c.rules = troubled(best), nil
	}
	return feasible.Unknown, c.finding()
}

// troubled lists the meetings that are unplaced or have a part in a hard violation.
func troubled(s *engine.State) []int32 {
	return slices.DeleteFunc(feasible.All(s.Index), func(m int32) bool {
		for range s.Violations(m) {
			return false
		}
		return s.Complete(m)
	})
}

// hardestFirst orders the meetings by how often construction, going on from the
// best timetable, has to move them. It soon moves only those that cannot all stay.
func hardestFirst(best *engine.State) []int32 {
	const rounds, stepsInARound = 200, 20
	heat, moved := make([]int, len(best.Meetings)), make([]bool, len(best.Meetings))
	for _, m := range troubled(best) {
		heat[m] = rounds
	}
	var kept engine.Solution
	best.Save(&kept)
	builder := construct.New(best, engine.NewRandom(1, 1))
	builder.Blind = true
	builder.Begin()
	for range rounds {
		for step := 0; step < stepsInARound && builder.Waiting() > 0 && !best.Stopped(); step++ {
			builder.Step()
		}
		best.MarkMoved(moved)
		best.Commit()
		for m := range moved {
			if moved[m] {
				heat[m], moved[m] = heat[m]+1, false
			}
		}
	}
	best.Load(kept)
	// What cannot move is as much to blame as the neighbours that it hems in.
	order := feasible.All(best.Index)
	for _, m := range order {
		if meeting := &best.Meetings[m]; meeting.Fixed {
			for _, other := range meeting.Neighbours {
				heat[m] = max(heat[m], heat[other]/2)
			}
		}
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(heat[b], heat[a]) })
	return order
}
