package exam

import "math"

// round makes about a hundred moves, which start from some of the exams.
func (m *mover) round(exams []int32) {
	for range int(tune[3]) {
		if e := m.random.Pick(exams); m.at[e].sitting != none {
			m.transfer(e)
		} else if m.random.Below(16) == 0 {
			m.admit(e)
		}
	}
	for range int(tune[4]) {
		if e := m.random.Pick(exams); m.at[e].sitting != none {
			m.kick(e)
		}
	}
	for range int(tune[5]) {
		if e := m.random.Pick(exams); m.at[e].sitting != none {
			m.swapChain(e)
		}
	}
	for range int(tune[9]) {
		if e := m.random.Pick(exams); m.at[e].sitting != none {
			m.scatter(e)
		}
	}
	for range int(tune[10]) {
		m.sweep(int32(m.random.Below(int(m.sittings))), int32(m.random.Below(int(m.sittings))))
	}
	for range int(tune[6]) {
		m.swapSittings(int32(m.random.Below(int(m.sittings))), int32(m.random.Below(int(m.sittings))))
	}
}

// cooling is the temperatures at which annealing starts and ends.
type cooling struct{ hot, cold float64 }

func (c cooling) at(done float64) float64 { return c.hot * math.Pow(c.cold/c.hot, done) }

// calibrate reads the temperatures from a timetable at rest: from what it costs to move an exam, down to the lightest rule.
func (m *mover) calibrate(exams []int32) cooling {
	var sum, count float64
	for _, e := range exams {
		for sitting := range m.sittings {
			if own := m.at[e].sitting; own != none && m.allows(e, sitting) {
				sum, count = sum+math.Abs(float64(m.timeCost(e, sitting)-m.timeCost(e, own))), count+1
			}
		}
	}
	// Checks and rooms are not in those sums, but what they cost now shows their scale.
	rest := float64((m.cost-m.floor)%roomUnit) / float64(len(exams))
	least := float64(m.leastWeight)
	return cooling{hot: max(least, tune[1]*sum/max(1, count), tune[1]*rest), cold: tune[2] * least}
}
