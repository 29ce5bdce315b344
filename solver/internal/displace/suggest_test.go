package displace

import (
	"testing"

	"github.com/termweave/termweave/solver/internal/engine"
)

func TestASimpleMoveIsNotCrowdedOutByCheaperChains(t *testing.T) {
	chains := []Chain{{Steps: []Step{{Start: 99}}, Change: 50}}
	for start := range int32(10) {
		pair := Chain{Steps: []Step{{Start: start}, {Meeting: 1}}, Change: engine.Cost(start)}
		chains = append(chains, pair, pair)
	}
	got := choose(chains, 3)
	if len(got) != 3 || got[0].Change != 0 || got[1].Change != 1 || len(got[2].Steps) != 1 {
		t.Errorf("chose %+v", got)
	}
}
