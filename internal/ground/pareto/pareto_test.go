package pareto

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

func TestFrontsPeelOffWhatNothingLeftDominates(t *testing.T) {
	points := [][]int{{1, 5}, {2, 6}, {3, 3}, {4, 4}, {5, 1}, {5, 5}, {3, 3}}
	got := Fronts(len(points), func(a, b int) bool { return Dominates(points[a], points[b]) })
	if want := [][]int{{0, 2, 4, 6}, {1, 3}, {5}}; !reflect.DeepEqual(got, want) {
		t.Errorf("fronts %v, want %v", got, want)
	}
}

func TestCrowdingIsTheBoxBetweenNeighbours(t *testing.T) {
	got := Crowding([][]int{{2, 60, 7}, {0, 100, 7}, {10, 0, 7}, {3, 50, 7}})
	if want := []float64{0.3 + 0.5, math.Inf(1), math.Inf(1), 0.8 + 0.6}; !slices.EqualFunc(got, want, func(a, b float64) bool { return a == b || math.Abs(a-b) < 1e-9 }) {
		t.Errorf("distances %v, want %v", got, want)
	}
}

func TestHypervolumeAndDCountTheDominatedCells(t *testing.T) {
	random, reference := rand.New(rand.NewPCG(1, 1)), []int{6, 5, 7}
	draw := func() (points [][]int) {
		for range random.IntN(6) {
			points = append(points, []int{random.IntN(8), random.IntN(8), random.IntN(8)})
		}
		return points
	}
	for range 200 {
		a, b := draw(), draw()
		var byA, onlyByA float64
		for n := range 6 * 5 * 7 {
			coversCell := func(point []int) bool { return Covers(point, []int{n % 6, n / 6 % 5, n / 30}) }
			if slices.ContainsFunc(a, coversCell) {
				if byA++; !slices.ContainsFunc(b, coversCell) {
					onlyByA++
				}
			}
		}
		if volume, d := Hypervolume(a, reference), D(a, b, reference); volume != byA || d != onlyByA {
			t.Fatalf("%v against %v: hypervolume %v and D %v, want %v and %v", a, b, volume, d, byA, onlyByA)
		}
	}
}
