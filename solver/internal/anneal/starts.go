package anneal

import (
	"math/bits"

	"github.com/termweave/termweave/solver/internal/engine"
)

// starts hands out a set of a band's starts in turn, beginning at a random one.
type starts struct {
	first, turn int32
	rest        uint64
}

func (a *Annealer) inTurn(first int32, set uint64) starts {
	turn := int32(a.random.Below(int(a.state.BandSlots)))
	return starts{first, turn, bits.RotateLeft64(set, -int(turn))}
}

func (s *starts) next() int32 {
	i := int32(bits.TrailingZeros64(s.rest))
	s.rest &= s.rest - 1
	return s.first + (i+s.turn)&63
}

// openings scans a random band of the week.
func (a *Annealer) openings(m int32) engine.Openings {
	a.state.Work += 15
	return a.state.Openings(m, int32(a.random.Below(int(a.state.Bands))))
}

// step sends a meeting to a start and leaves its room to matching.
func step(m, start int32) engine.Step { return engine.Step{Meeting: m, Start: start, Room: none} }
