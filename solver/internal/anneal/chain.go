package anneal

import "github.com/termweave/termweave/solver/internal/engine"

const longestChain = 256

// chain tries the Kempe chain to a random start.
func (a *Annealer) chain(m int32) bool {
	start := a.otherStart(m)
	return start != none && a.tryChain(a.state.Chain(m, start, longestChain))
}

// chainKeepingRooms is chain for full rooms, where a chain of neighbours alone would seldom find any.
func (a *Annealer) chainKeepingRooms(m int32) bool {
	start := a.otherStart(m)
	return start != none && a.tryChain(a.state.ChainKeepingRooms(m, start, longestChain))
}

// sweep tries every chain between the meeting's slot and a random one.
func (a *Annealer) sweep(m int32) (moved bool) {
	if start := a.otherStart(m); start != none {
		for _, chain := range a.state.Sweep(a.state.Start(m), start) {
			moved = a.tryChain(chain) || moved
		}
	}
	return moved
}

func (a *Annealer) otherStart(m int32) int32 {
	a.state.Work += 15
	if start := a.random.Pick(a.state.UsableStarts(m)); start != a.state.Start(m) {
		return start
	}
	return none
}

func (a *Annealer) tryChain(steps []engine.Step) bool {
	s := a.state
	if len(steps) < 2 || len(steps) == 2 && s.Meetings[steps[0].Meeting].Twin == s.Meetings[steps[1].Meeting].Twin {
		return false
	}
	limit := a.limit()
	return s.PriceChain(steps, limit) <= limit && s.Apply(steps, limit)
}
