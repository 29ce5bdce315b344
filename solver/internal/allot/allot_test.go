package allot

import (
	"math/rand/v2"
	"testing"
)

// By the theorem of the least cut, what must go unmet is the most by which some set of demands exceeds all that can reach it.
func TestTheLackIsThatOfTheWorstSetOfDemands(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 1))
		need, room, edges := make([]int, 5), make([]int, 4), make([][]Edge, 5)
		for giver := range room {
			room[giver] = r.IntN(5)
			for demand := range need {
				if need[demand] = r.IntN(4); r.IntN(2) == 0 {
					edges[demand] = append(edges[demand], Edge{giver, 1 + r.IntN(2)})
				}
			}
		}
		worst := 0
		for set := range 1 << len(need) {
			lack, reach := 0, make([]int, len(room))
			for demand, own := range edges {
				in := set >> demand & 1
				lack += in * need[demand]
				for _, edge := range own {
					reach[edge.Giver] += in * edge.Most
				}
			}
			for giver, most := range reach {
				lack -= min(most, room[giver])
			}
			worst = max(worst, lack)
		}
		if got := Lack(Shortages(need, room, edges)); got != worst {
			t.Fatalf("seed %d: the lack is %d, not %d", seed, got, worst)
		}
	}
}
