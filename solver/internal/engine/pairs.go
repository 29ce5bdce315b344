package engine

import (
	"cmp"
	"slices"
)

// reach is how many periods apart two meetings still have a proximity cost.
const reach = 5

// vectorSlack lets a scan run past the last row of a table.
const vectorSlack = 64

// closeness is the proximity cost of meetings that start so many periods apart.
func closeness(apart int32) int32 {
	return closenesses[min(uint32(apart+reach), 2*reach+1)]
}

var closenesses = [2*reach + 2]int32{1, 2, 4, 8, 16, 0, 16, 8, 4, 2, 1, 0}

// sharedStride is the length of a meeting's row in the shared table. The rows
// have a margin of zeros, so a window of reach slots either way needs no bounds.
func (p *Problem) sharedStride() int32 { return p.Slots + 2*reach }

// near is the proximity cost of the meeting at start.
func (s *State) near(m, start int32) int32 {
	w := (*[2*reach + 1]int32)(s.shared[m*s.sharedStride()+start:])
	return (w[4]+w[6])<<4 + (w[3]+w[7])<<3 + (w[2]+w[8])<<2 + (w[1]+w[9])<<1 + w[0] + w[10]
}

func (s *State) share(meeting *Meeting, start, sign int32) {
	if len(meeting.pairs) == 0 {
		return
	}
	column, stride := s.shared[start+reach:], s.sharedStride()
	for _, p := range meeting.pairs {
		column[p.other*stride] += sign * p.weight
	}
}

// pricePairs is the change in proximity cost that the steps would make.
func (s *State) pricePairs(steps []Step) (change Cost) {
	for i, step := range steps {
		from := s.start[step.Meeting]
		change += Cost(s.near(step.Meeting, step.Start) - s.near(step.Meeting, from))
		// Each was priced as though the other stayed.
		for _, other := range steps[:i] {
			if weight := s.PairWeight(step.Meeting, other.Meeting); weight != 0 {
				change += weight * Excess(from, step.Start, s.start[other.Meeting], other.Start)
			}
		}
	}
	return change
}

// priceChainPairs is pricePairs for a Kempe chain between two slots, whose
// members keep their distances from each other.
func (s *State) priceChainPairs(steps []Step, a, b int32) (change Cost) {
	within, stride := closeness(a-b), s.sharedStride()
	s.Work += 8 * int64(len(steps))
	for _, step := range steps {
		m, to := step.Meeting, step.Start
		change += Cost(s.near(m, to) - s.near(m, a+b-to) + within*s.shared[m*stride+reach+to])
	}
	return change
}

func (m *Meeting) pairWeight(other int32) int32 {
	if i, found := slices.BinarySearchFunc(m.pairs, other, func(p pair, other int32) int { return cmp.Compare(p.other, other) }); found {
		return m.pairs[i].weight
	}
	return 0
}

// PairWeight is the summed proximity weight of the attendees that two meetings share.
func (s *State) PairWeight(m, other int32) Cost {
	if s.Can(DenseTables | PairSums) {
		return Cost(s.weights[int(m)*len(s.Meetings)+int(other)])
	}
	return Cost(s.Meetings[m].pairWeight(other))
}

// Excess is what pricing two moves apart leaves out, for each unit of the pair's weight.
func Excess(from, to, otherFrom, otherTo int32) Cost {
	return Cost(closeness(from-otherFrom) + closeness(to-otherTo) - closeness(to-otherFrom) - closeness(otherTo-from))
}
