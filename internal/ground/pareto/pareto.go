// Package pareto compares points that have a cost in each of several objectives. Lower is better in all.
package pareto

import (
	"cmp"
	"math"
	"slices"
)

// Covers reports whether a is nowhere worse than b.
func Covers(a, b []int) bool {
	for i := range a {
		if a[i] > b[i] {
			return false
		}
	}
	return true
}

// Dominates reports whether a is nowhere worse than b, and somewhere better.
func Dominates(a, b []int) bool { return Covers(a, b) && !slices.Equal(a, b) }

// Fronts is the non-dominated sorting of NSGA-II, for the positions 0 to n-1.
// Nothing dominates the first front, only the first dominates the second, and so on.
func Fronts(n int, dominates func(a, b int) bool) (fronts [][]int) {
	dominated, dominators := make([][]int, n), make([]int, n)
	var front []int
	for b := range n {
		for a := range n {
			if dominates(a, b) {
				dominated[a] = append(dominated[a], b)
				dominators[b]++
			}
		}
		if dominators[b] == 0 {
			front = append(front, b)
		}
	}
	for len(front) > 0 {
		fronts = append(fronts, front)
		var next []int
		for _, a := range front {
			for _, b := range dominated[a] {
				if dominators[b]--; dominators[b] == 0 {
					next = append(next, b)
				}
			}
		}
		front = next
	}
	return fronts
}

// Crowding returns each point's crowding distance: the sides of the box between
// its neighbours, each as a share of that objective's range. The extremes are infinitely far.
func Crowding(points [][]int) []float64 {
	distances, order := make([]float64, len(points)), make([]int, len(points))
	for i := range order {
		order[i] = i
	}
	for objective := 0; len(points) > 0 && objective < len(points[0]); objective++ {
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(points[a][objective], points[b][objective]) })
		cost := func(rank int) float64 { return float64(points[order[rank]][objective]) }
		last := len(order) - 1
		if cost(0) == cost(last) {
			continue
		}
		distances[order[0]], distances[order[last]] = math.Inf(1), math.Inf(1)
		for rank := 1; rank < last; rank++ {
			distances[order[rank]] += (cost(rank+1) - cost(rank-1)) / (cost(last) - cost(0))
		}
	}
	return distances
}

// Hypervolume is the size of the space that the points dominate, up to the reference point.
func Hypervolume(points [][]int, reference []int) (volume float64) {
	if len(reference) == 0 {
		return float64(min(1, len(points)))
	}
	last := len(reference) - 1
	sorted := slices.SortedFunc(slices.Values(points), func(a, b []int) int { return cmp.Compare(a[last], b[last]) })
	// Between one point and the next, the section is what the points so far dominate in the other objectives.
	for i, point := range sorted {
		top := reference[last]
		if i+1 < len(sorted) {
			top = min(top, sorted[i+1][last])
		}
		if top > point[last] {
			volume += float64(top-point[last]) * Hypervolume(sorted[:i+1], reference[:last])
		}
	}
	return volume
}

// D is Zitzler's D metric: the size of the space that a dominates and b does not.
func D(a, b [][]int, reference []int) float64 {
	return Hypervolume(slices.Concat(a, b), reference) - Hypervolume(b, reference)
}
