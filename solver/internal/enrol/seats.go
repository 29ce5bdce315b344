package enrol

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// Reseat takes note of a meeting's present rooms. It reports whether they still seat the students who were chosen for it.
func (s *State) Reseat(m int32) bool {
	number := s.sectionOf[m]
	own := &s.sections[number]
	if own.fits == nil {
		return true
	}
	before, seats := s.seats[number], int64(own.most)
	for n := own.first; n < own.after; n++ {
		if weights := own.fits[n-own.first]; weights.misfit+weights.standing >= engine.HardUnit {
			s.eachRoom(n, func(room int32) { seats = min(seats, int64(s.Capacity(room))*int64(s.index.Meetings[n].RoomCount)) })
		}
	}
	// A room that is too small for the seats that the engine asks of it is at fault whoever comes.
	if own.limit != unlimited && own.first < own.after {
		seats = max(seats, int64(min(int(own.most), s.index.Meetings[own.first].Size)))
	}
	s.seats[number] = int32(seats)
	return s.seats[number] >= min(before, s.enrolled[number])
}

func (s *State) eachRoom(m int32, visit func(room int32)) {
	switch at := &s.Sittings[m]; {
	case !at.IsPlaced() || at.Room == none:
	case s.index.Meetings[m].RoomCount == 1:
		visit(at.Room)
	default:
		for _, room := range s.splits[m] {
			if room != none {
				visit(room)
			}
		}
	}
}

// headCountCost is what the section's number of students costs: beyond its limit, and in its rooms beyond what the engine knows.
func (s *State) headCountCost(number int32) engine.Cost {
	own, enrolled := &s.sections[number], s.enrolled[number]
	cost := own.overLimit * engine.Cost(max(0, enrolled-max(own.given, own.limit)))
	for m := own.first; own.isElastic && m < own.after; m++ {
		info, weights := &s.index.Meetings[m], own.fits[m-own.first]
		if int(enrolled) <= info.Size {
			break
		}
		s.eachRoom(m, func(room int32) {
			capacity := int(s.Capacity(room))
			standing := (int(enrolled)+info.RoomCount-1)/info.RoomCount - capacity
			if standing > 0 {
				cost += weights.standing*engine.Cost(standing-max(0, info.SeatsPerRoom()-capacity)) + weights.misfit*engine.Cost(oneIf(s.Rooms[room].Fits(info)))
			}
		})
	}
	return cost
}

func (s *State) outsiderCost(number int32, own *student) engine.Cost {
	if section := &s.sections[number]; section.outsider > 0 && !section.data.Admits(own.data) {
		return section.outsider
	}
	return 0
}

func (s *State) unevenCost(own *part) (cost engine.Cost) {
	if own.even == nil {
		return 0
	}
	var students int64
	for _, number := range own.sections {
		students += int64(s.enrolled[number])
	}
	for i, number := range own.sections {
		share := int32((students*int64(own.shares[i]) + int64(own.allShares) - 1) / int64(own.allShares))
		for _, rule := range own.even {
			cost += rule.weight * engine.Cost(max(0, s.enrolled[number]-share-rule.limit))
		}
	}
	s.Work += 6 * int64(len(own.sections))
	return cost
}

func (s *State) cohortOf(own *part, term int32) []int32 {
	return s.cohorts[int(own.cohorts)+int(term)*len(own.sections):][:len(own.sections)]
}

func (s *State) apartCost(own *part, term int32) engine.Cost {
	if own.together == 0 || term == none {
		return 0
	}
	counts, all := s.cohortOf(own, term), int32(0)
	for _, n := range counts {
		all += n
	}
	return own.together * engine.Cost(all-slices.Max(counts))
}

// seatEnergy is what one more student costs in the section, their week aside.
func (s *State) seatEnergy(number, student int32) Energy {
	own, term := &s.parts[s.sections[number].part], s.students[student].term
	cost := s.outsiderCost(number, &s.students[student]) - s.headCountCost(number) - s.unevenCost(own) - s.apartCost(own, term)
	s.count(number, student, 1)
	cost += s.headCountCost(number) + s.unevenCost(own) + s.apartCost(own, term)
	s.count(number, student, -1)
	s.Work += 30
	return s.prices.Of(cost)
}
