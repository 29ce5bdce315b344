package enrol

import "github.com/termweave/termweave/solver/internal/engine"

// Energy is a cost as a search weighs it. Soft is that of a soft cost of 1, and what is less breaks ties.
type Energy int64

// Soft is the energy of a soft cost of 1.
const Soft Energy = 1024

// Among equal costs, a request is met rather than not, with its own course, in placed sections, where it was, and in sections with room.
const (
	goingWithout Energy = 768
	secondBest   Energy = 384
	unplaced     Energy = 96
	novelty      Energy = 48
	crowding     Energy = 16
	// jitter is the most that chance adds to a section, so that equals take turns.
	jitter = 8
)

// Prices is what hard violations weigh.
type Prices struct {
	// Unmet is for a request that is not met, and Hard for any other.
	Hard, Unmet Energy
	// plain prices give an engine's cost, and break no ties.
	plain bool
}

// Overriding is beyond what the soft costs of any move add up to.
const Overriding Energy = 1 << 36

// strict prices leave a request unmet rather than break another hard rule.
var strict = Prices{Hard: Overriding << 4, Unmet: Overriding}

// Level are the prices at which every hard violation overrides all soft costs alike.
var Level = Prices{Hard: Overriding, Unmet: Overriding}

// Of weighs a cost that is not that of an unmet request.
func (p *Prices) Of(cost engine.Cost) Energy { return p.weigh(cost, p.Hard) }

func (p *Prices) weigh(cost engine.Cost, hard Energy) Energy {
	if p.plain {
		return Energy(cost)
	}
	return Energy(cost.Soft())*Soft + Energy(cost.Hard())*hard
}

func (p *Prices) tie(energy Energy) Energy {
	if p.plain {
		return 0
	}
	return energy
}
