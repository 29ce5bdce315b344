package population

import "github.com/termweave/termweave/solver/internal/engine"

// Roulette returns a position with a chance in proportion to its weight, or any when all weigh nothing.
func Roulette(random *engine.Random, weights []float64) int {
	var total float64
	for _, weight := range weights {
		total += weight
	}
	spin := random.Float() * total
	for i, weight := range weights {
		if spin -= weight; spin < 0 {
			return i
		}
	}
	return random.Below(len(weights))
}

// Tournament returns the best of size members drawn from a population that is sorted best first.
func Tournament[Member any](random *engine.Random, sorted []Member, size int) Member {
	best := len(sorted)
	for range size {
		best = min(best, random.Below(len(sorted)))
	}
	return sorted[best]
}
