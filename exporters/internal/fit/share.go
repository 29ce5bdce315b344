package fit

import (
	"cmp"
	"slices"
)

// Demand is the space that something needs from Span neighbouring rows together.
type Demand struct {
	From, Span int
	Space      float64
}

// Meet enlarges the rows until every demand is met, keeping them as even as it can.
func Meet(rows []float64, demands []Demand) {
	slices.SortStableFunc(demands, func(a, b Demand) int { return a.Span - b.Span })
	for _, d := range demands {
		Level(rows[d.From:d.From+d.Span], d.Space)
	}
}

// Level raises the smallest sizes to a common level, so that all add up to at least total.
func Level(sizes []float64, total float64) {
	if Sum(sizes) >= total {
		return
	}
	sorted := slices.Sorted(slices.Values(sizes))
	for len(sorted) > 1 && sorted[len(sorted)-1] > total/float64(len(sorted)) {
		total, sorted = total-sorted[len(sorted)-1], sorted[:len(sorted)-1]
	}
	for i := range sizes {
		sizes[i] = max(sizes[i], total/float64(len(sorted)))
	}
}

// Sum adds the sizes.
func Sum(sizes []float64) float64 {
	sum := 0.0
	for _, size := range sizes {
		sum += size
	}
	return sum
}

// Scale makes the sizes add up to total, in their proportions.
func Scale(sizes []float64, total float64) {
	factor := total / Sum(sizes)
	for i := range sizes {
		sizes[i] *= factor
	}
}

// Edges returns where each size starts when they are laid end to end, and where the last ends.
func Edges(start float64, sizes []float64) []float64 {
	edges := append(make([]float64, 0, len(sizes)+1), start)
	for _, size := range sizes {
		start += size
		edges = append(edges, start)
	}
	return edges
}

// Squeeze returns widths that add up to total. Each column would like its
// wanted width and needs its least; the widest give way first.
func Squeeze(wanted, least []float64, total float64) []float64 {
	widths := slices.Clone(wanted)
	low, high := 0.0, slices.Max(wanted)
	for range 30 {
		if Sum(wanted) <= total {
			break
		}
		limit := (low + high) / 2
		for i := range widths {
			widths[i] = max(least[i], min(wanted[i], limit))
		}
		if Sum(widths) > total {
			high = limit
		} else {
			low = limit
		}
	}
	Scale(widths, total)
	return widths
}

// MeetToScale returns sizes that meet every demand, each shared among its rows by their weights.
func MeetToScale(weights []float64, demands []Demand) []float64 {
	sizes := make([]float64, len(weights))
	weight := func(d Demand) float64 { return Sum(weights[d.From : d.From+d.Span]) }
	// The densest come first, as what they get also serves those that overlap them.
	slices.SortStableFunc(demands, func(a, b Demand) int { return cmp.Compare(b.Space/weight(b), a.Space/weight(a)) })
	for _, d := range demands {
		LevelToScale(sizes[d.From:d.From+d.Span], weights[d.From:d.From+d.Span], d.Space)
	}
	return sizes
}

// LevelToScale is Level for sizes that should be in proportion to their weights.
func LevelToScale(sizes, weights []float64, total float64) {
	if Sum(sizes) >= total {
		return
	}
	// Those above the level keep their size, which lowers the level for the others.
	level := total / Sum(weights)
	for {
		left, weight := total, 0.0
		for i, size := range sizes {
			if size > level*weights[i] {
				left -= size
			} else {
				weight += weights[i]
			}
		}
		if weight == 0 || left/weight >= level {
			break
		}
		level = left / weight
	}
	for i := range sizes {
		sizes[i] = max(sizes[i], level*weights[i])
	}
}
