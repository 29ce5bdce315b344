package exam

import "math"

// The moves of a round. Whole sittings are reordered in one round of so many.
const (
	transfers, scatters, chains = 20, 30, 25
	roundsAReorder              = 50
)

// round makes about a hundred moves, which start from some of the exams.
func (m *mover) round(exams []int32) {
	for range transfers {
		if e := m.random.Pick(exams); m.at[e].sitting != none {
			m.transfer(e)
		} else if m.random.Below(16) == 0 {
			m.admit(e)
		}
	}
	for range scatters {
		if e := m.random.Pick(exams); m.at[e].sitting != none {
			m.scatter(e)
		}
	}
	for range chains {
		if e := m.random.Pick(exams); m.at[e].sitting != none {
			m.swapChain(e)
		}
	}
	m.swapSittings(int32(m.random.Below(int(m.sittings))), int32(m.random.Below(int(m.sittings))))
	if m.random.Below(roundsAReorder) == 0 {
		m.reorder()
	}
}

// focus lists the exams from which moves start at a temperature, each several times. One whose
// sittings all cost much the same then would only drift, and at the price of real moves, so it is listed less often.
func (m *mover) focus(temperature float64) (exams []int32) {
	const mostTimes, timesAStake = 20, 3
	for _, e := range m.movable {
		for range 1 + int(min(mostTimes, timesAStake*m.stake(e)/temperature)) {
			exams = append(exams, e)
		}
	}
	return exams
}

// stake is the mean difference between what an exam's sitting costs it and what the others would.
func (m *mover) stake(e int32) float64 {
	var sum, count float64
	for sitting := range m.sittings {
		if own := m.at[e].sitting; own != none && m.allows(e, sitting) {
			sum, count = sum+math.Abs(float64(m.timeCost(e, sitting)-m.timeCost(e, own))), count+1
		}
	}
	return sum / max(1, count)
}

// cooling is the temperatures at which annealing starts and ends.
type cooling struct{ hot, cold float64 }

// at hurries through the hot end, where few exams matter, and ends at nothing.
func (c cooling) at(done float64) float64 {
	const hurry, quench = 0.75, 0.04
	return c.hot * math.Pow(c.cold/c.hot, math.Pow(done, hurry)) * min(1, (1-done)/quench)
}

// calibrate reads the temperatures from a timetable at rest: from what it costs to move an exam, down to the lightest rule.
func (m *mover) calibrate(exams []int32) cooling {
	// Each exam's stake is weighted by itself, so that a few large exams among many small ones are melted too.
	var sum, squares float64
	for _, e := range exams {
		own := m.stake(e)
		sum, squares = sum+own, squares+own*own
	}
	stake := squares / max(1, sum)
	// Checks and rooms are not in those sums, but what they cost now shows their scale.
	rest := float64((m.cost-m.floor)%roomUnit) / float64(len(exams))
	least := float64(m.leastWeight)
	return cooling{hot: max(least, 1.25*stake, rest), cold: 0.4 * least}
}
