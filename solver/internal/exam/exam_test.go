package exam

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

func never() bool { return false }

// Whatever the moves do, a state costs what the plain scorer says.
func TestCostsAgreeWithThePlainScorer(t *testing.T) {
	for seed := range uint64(120) {
		project := testproject.RandomSession(seed)
		if seed%4 > 0 {
			project = testproject.VariedSession(seed)
		}
		index := timetable.NewIndex(project)
		m := Compile(never, index, engine.Locked(project)).newMover(engine.NewRandom(seed, 0))
		if seed%3 == 0 {
			m.bars = nil
		}
		agree := func(stage string) {
			t.Helper()
			placements := m.Timetable(m.at)
			if own, plain := (m.cost - m.dutyCost()).Plain(), WithoutDuties(index).Score(placements); own != plain.Cost {
				t.Fatalf("seed %d, %s: the state costs %v, the scorer says %v: %v", seed, stage, own, plain.Cost, plain.ByRule)
			}
			for _, e := range m.movable {
				if sitting := m.at[e].sitting; sitting != none && m.barring(e, sitting) != 0 {
					t.Fatalf("seed %d, %s: exam %d is where it is barred", seed, stage, e)
				}
			}
			if m.cost < m.floor {
				t.Fatalf("seed %d, %s: the cost %v is below the floor %v", seed, stage, m.cost.Plain(), m.floor.Plain())
			}
		}
		agree("at the start")
		if len(m.movable) == 0 {
			continue
		}
		m.resetWeights()
		m.construct(never)
		agree("after construction")
		for _, temperature := range []float64{float64(hardUnit), 5, 0} {
			m.temperature = temperature
			for range 2 {
				before := m.cost
				m.round(m.movable)
				m.reorder()
				agree("after a round")
				if temperature == 0 && m.cost > before {
					t.Fatalf("seed %d: a descent went from %v to %v", seed, before.Plain(), m.cost.Plain())
				}
			}
			m.place(m.random.Pick(m.movable))
			agree("after an insertion")
		}
	}
}

func TestKernelsAgreeWithPortableCode(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	numbers := func(count int32) (row []int32) {
		for range count {
			row = append(row, random.Int32N(3))
		}
		return row
	}
	for stride := int32(lanes); stride <= 64; stride += lanes {
		sums, gained, lost := numbers(6*stride), numbers(stride), numbers(stride)
		portable, neighbours := slices.Clone(sums), []neighbour{{0, 3}, {4 * stride, 7}}
		spread(sums, neighbours, gained, lost, stride+1, 2*stride-1)
		spreadPortably(portable, neighbours, gained, lost, stride+1, 2*stride-1)
		addRow(sums[stride:2*stride], gained, -5)
		addRowPortably(portable[stride:2*stride], gained, -5)
		cheap, open := scan(gained, lost, 1)
		if wantCheap, wantOpen := scanPortably(gained, lost, 1); cheap != wantCheap || open != wantOpen || !slices.Equal(sums, portable) {
			t.Errorf("the kernels differ for rows of %d", stride)
		}
	}
}
