package engine

import (
	"math"
	"math/bits"
	"sync"
)

// Random is a wyrand generator. Unlike math/rand's, its draws inline into the
// inner loops, where they would otherwise cost as much as pricing a move.
type Random struct {
	state        uint64
	exponentials *[exponentialSteps]float32
}

// NewRandom returns the generator for one stream, such as a thread, of a seed.
func NewRandom(seed, stream uint64) *Random {
	r := &Random{state: seed, exponentials: exponentials()}
	r.state = r.Uint64() + stream*0x9e3779b97f4a7c15
	r.state = r.Uint64()
	return r
}

// Uint64 returns 64 random bits, which makes Random a source for math/rand/v2.
func (r *Random) Uint64() uint64 {
	r.state += 0xa0761d6478bd642f
	hi, lo := bits.Mul64(r.state, r.state^0xe7037ed1a0b428db)
	return hi ^ lo
}

// Below returns a number from 0 to n-1.
func (r *Random) Below(n int) int { return int(r.Uint64() >> 32 * uint64(n) >> 32) }

// Float returns a number in [0, 1).
func (r *Random) Float() float64 { return float64(r.Uint64()>>11) / (1 << 53) }

// Pick returns one of the items, of which there must be some.
func (r *Random) Pick(items []int32) int32 { return items[r.Below(len(items))] }

// Shuffle puts the items in random order.
func (r *Random) Shuffle(items []int32) {
	for i := len(items) - 1; i > 0; i-- {
		j := r.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}

// Ranked returns a rank from 0 to n-1 by linear ranking: rank k has n-k chances.
func (r *Random) Ranked(n int) int {
	a, b := r.Below(n), r.Below(n+1)
	if b > a {
		return a
	}
	return n - 1 - a
}

const exponentialSteps = 2048

// Exponential returns a draw with mean 1. Times a temperature, it is the most
// that the Metropolis rule lets the next move cost.
func (r *Random) Exponential() float64 {
	return float64(r.exponentials[r.Uint64()%exponentialSteps])
}

var exponentials = sync.OnceValue(func() *[exponentialSteps]float32 {
	var table [exponentialSteps]float32
	for i := range table {
		table[i] = float32(-math.Log((float64(i) + 0.5) / exponentialSteps))
	}
	return &table
})
