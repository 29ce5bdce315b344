package enrol

import "slices"

const (
	// So many students of a full section are asked to make room, in a search and when the last gains are sought.
	usualAsked, mostAsked = 8, 400
	// troubledShare of the moves start from a request that costs something.
	troubledShare = 0.6
)

// effort is how hard a move tries to make room.
type effort struct {
	asked int
	// further is how many students in turn may enter yet another full section.
	further int
}

// shift gives a request other picks, in sections with room.
func (s *State) shift(r int32, within, noise Energy) (Energy, bool) {
	return s.rechoose(r, manner{within: within, noise: noise})
}

// push gives a request other picks wherever it likes. Then other students leave the sections that it overfills and,
// if it is bold, the student's other requests make way. All is taken back unless the change is within the limit.
func (s *State) push(number int32, within, noise Energy, isBold bool, hard effort) (Energy, bool) {
	mark, r := s.Mark(), &s.requests[number]
	change, changed := s.rechoose(number, manner{within: within, noise: noise, crowds: true, shuns: none, isBold: isBold})
	if !changed {
		return 0, false
	}
	own := &s.students[r.student]
	for other := own.firstRequest; isBold && other < own.afterRequest; other++ {
		if other != number && s.conflict(r, &s.requests[other]) > 0 {
			more, _ := s.rechoose(other, manner{crowds: true, shuns: none})
			change += more
		}
	}
	if more, made := s.makeRoom(mark, within-change, hard); made && change+more <= within {
		return change + more, true
	}
	s.Undo(mark)
	return 0, false
}

// conflict prices the picks of two requests beside each other.
func (s *State) conflict(r, other *request) (sum Energy) {
	for _, number := range s.picksOf(r) {
		for _, beside := range s.picksOf(other) {
			if number != none && beside != none {
				sum += s.between(&s.sections[number], &s.sections[beside])
			}
		}
	}
	s.Work += 10
	return sum
}

// makeRoom sends a student away from each section that the changes since the mark have overfilled.
func (s *State) makeRoom(mark int, within Energy, hard effort) (change Energy, made bool) {
	for i, end := mark, s.Mark(); i < end; i++ {
		place := s.journal[i].place
		if number := s.taken[place]; number != none && s.enrolled[number] > s.seats[number] {
			more, left := s.evict(number, place, within-change, hard)
			if change += more; !left {
				return 0, false
			}
		}
	}
	return change, true
}

// evict sends one of a section's students elsewhere, but not the one in the place spared.
func (s *State) evict(number, spared int32, within Energy, hard effort) (Energy, bool) {
	students := len(s.members[number])
	if students == 0 {
		return 0, false
	}
	for crowds := range 1 + min(1, hard.further) {
		first := s.random.Below(students)
		for i := range min(students, hard.asked>>(2*crowds)) {
			place, mark := s.members[number][(first+i)%students], s.Mark()
			if place == spared {
				continue
			}
			change, left := s.rechoose(s.ownerOf[place].request, manner{within: within, crowds: crowds > 0, shuns: number})
			if !left {
				continue
			}
			if more, made := s.makeRoom(mark, within-change, effort{usualAsked, hard.further - 1}); made {
				return change + more, true
			}
			s.Undo(mark)
		}
	}
	return 0, false
}

// mend seeks a gain for one request, by the moves that disturb least first.
func (s *State) mend(r int32, hard effort, isBold bool) (change Energy) {
	change, _ = s.shift(r, -1, 0)
	if s.now+change < novelty {
		return change
	}
	if s.sawFull {
		more, _ := s.push(r, -1, 0, false, hard)
		change += more
	}
	if change == 0 && isBold {
		change, _ = s.push(r, -1, 0, true, hard)
	}
	return change
}

// Anneal makes random moves at a temperature for so much work, and commits them. It returns the change in energy.
func (s *State) Anneal(temperature float64, work int64) (change Energy) {
	if len(s.open) == 0 {
		return 0
	}
	for end := s.Work + work; s.Work < end; {
		s.Work += 20
		r, isTroubled := s.random.Pick(s.open), len(s.troubled) > 0 && s.random.Float() < troubledShare
		if isTroubled {
			r = s.random.Pick(s.troubled)
		} else if !s.requests[r].isFlexible {
			continue
		}
		within, noise := Energy(temperature*s.random.Exponential()), Energy(2*temperature)
		var more Energy
		switch kind := s.random.Below(8); {
		case kind < 3:
			more, _ = s.shift(r, within, noise)
		case kind < 6:
			more, _ = s.push(r, within, noise+4*crowding, false, effort{usualAsked, oneIf(isTroubled)})
		default:
			more, _ = s.push(r, within, noise+4*crowding, true, effort{usualAsked, 0})
		}
		change += more
		s.Commit()
	}
	return change
}

// Survey lists the requests that cost something and might cost less, for Anneal to aim at. It returns how many they are.
func (s *State) Survey() int { return s.survey(nil) }

func (s *State) survey(concerned []bool) int {
	s.troubled = s.troubled[:0]
	for i := range s.students {
		if concerned != nil && !concerned[i] {
			continue
		}
		own := &s.students[i]
		pairs, slow := s.weekEnergy(own), s.slowEnergy(own)
		for number := own.firstRequest; number < own.afterRequest; number++ {
			if s.isTroubled(&s.requests[number], pairs, slow) {
				s.troubled = append(s.troubled, number)
			}
		}
	}
	s.Work += 8 * int64(len(s.requests))
	return len(s.troubled)
}

// isTroubled is told the energies of the student's pairs of meetings, and of their week as a whole.
func (s *State) isTroubled(r *request, pairs, slow Energy) bool {
	picks := s.picksOf(r)
	switch {
	case len(picks) == 0:
		return false
	case s.requestEnergy(r, picks) > 0:
		return true
	case !r.isFlexible && pairs+slow < s.offerEnergy(r, 0):
		return false
	case slow > 0 || s.isOverfull(picks) || slices.ContainsFunc(picks, func(number int32) bool { return number != none && s.sections[number].isCounted }):
		return true
	case pairs == 0:
		return false
	}
	s.gather(r, false)
	s.slow = nil
	return s.price(r, picks) >= Soft
}

func (s *State) isOverfull(picks []int32) bool {
	return slices.ContainsFunc(picks, func(number int32) bool { return number != none && s.enrolled[number] > s.seats[number] })
}
