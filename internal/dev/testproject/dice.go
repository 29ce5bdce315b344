package testproject

import "math/rand/v2"

type dice struct{ *rand.Rand }

func newDice(seed, stream uint64) dice { return dice{rand.New(rand.NewPCG(seed, stream))} }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d dice) between(least, most int) int { return least + d.IntN(most-least+1) }

func one[T any](d dice, items []T) T { return items[d.IntN(len(items))] }

// some picks from least to most different items, or all when there are too few.
func some[T any](d dice, items []T, least, most int) []T {
	var picked []T
	for _, i := range d.Perm(len(items))[:min(d.between(least, most), len(items))] {
		picked = append(picked, items[i])
	}
	return picked
}
