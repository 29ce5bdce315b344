package enrol

import "slices"

// Fill meets each unmet request as well as it can without moving anyone, and commits. First choices go first, and then those with one way to be met.
// Unless concerned is nil, it does so only for the students that it marks.
func (s *State) Fill(concerned []bool) {
	order := slices.DeleteFunc(slices.Clone(s.open), func(r int32) bool {
		return s.taken[s.requests[r].first] != none || concerned != nil && !concerned[s.requests[r].student]
	})
	s.random.Shuffle(order)
	urgency := func(r int32) int { return 2*s.requests[r].data.Worth() + oneIf(!s.requests[r].isFlexible) }
	slices.SortStableFunc(order, func(a, b int32) int { return urgency(b) - urgency(a) })
	for _, r := range order {
		s.shift(r, 0, 0)
		s.Commit()
	}
}

// Settle takes every gain that it finds for the requests that cost something, until there is none or stop says so, and commits.
// It leaves no student's week breaking a hard rule that going without would keep. Unless concerned is nil, it starts only from the students that it marks.
func (s *State) Settle(concerned []bool, stop func() bool) {
	defer s.SetPrices(s.prices)
	// A student in a clash may yet be moved by making room, which is better than withdrawing them.
	s.SetPrices(Level)
	if s.descend(concerned, stop); s.HasHardWeeks {
		s.SetPrices(strict)
		s.withdrawAll(concerned)
		s.Commit()
		s.descend(concerned, stop)
	}
	for gained := true; gained; {
		gained = false
		for _, r := range s.open {
			if s.hasMoved(&s.requests[r]) && !stop() {
				gained = s.mend(r, effort{mostAsked, 0}, false) < 0 || gained
				s.Commit()
			}
		}
	}
}

// hasMoved reports whether the request had other picks in the project.
func (s *State) hasMoved(r *request) bool {
	return r.first < r.after && s.home[r.first] != none && !slices.Equal(s.picksOf(r), s.home[r.first:r.after])
}

func (s *State) descend(concerned []bool, stop func() bool) {
	for gained := true; gained && s.survey(concerned) > 0; {
		gained = false
		s.random.Shuffle(s.troubled)
		for _, r := range s.troubled {
			if stop() {
				return
			}
			gained = s.mend(r, effort{mostAsked, 1}, true) < 0 || gained
			s.Commit()
		}
	}
}

// Withdraw ends the hard violations of students' weeks, by other sections where those are free and otherwise by leaving requests unmet.
// It does not commit.
func (s *State) Withdraw() {
	if !s.HasHardWeeks {
		return
	}
	defer s.SetPrices(s.prices)
	s.SetPrices(strict)
	s.withdrawAll(nil)
}

func (s *State) withdrawAll(concerned []bool) {
	for i := range s.students {
		own := &s.students[i]
		for (concerned == nil || concerned[i]) && s.weekEnergy(own)+s.slowEnergy(own) >= s.prices.Hard/2 && s.withdraw(own) {
		}
	}
}

// withdraw makes the one change to a student's requests that gains most, and reports whether there was any.
func (s *State) withdraw(own *student) bool {
	best, least, mark := int32(none), Energy(0), s.Mark()
	for r := own.firstRequest; r < own.afterRequest; r++ {
		if s.requests[r].first < s.requests[r].after {
			if change, _ := s.shift(r, -1, 0); change < least {
				best, least = r, change
			}
			s.Undo(mark)
		}
	}
	if best == none {
		return false
	}
	_, changed := s.shift(best, -1, 0)
	return changed
}

// Admit sends students away from the sections that do not seat or admit them, as after a change to the data. It commits.
func (s *State) Admit() {
	for _, number := range s.open {
		r := &s.requests[number]
		if slices.ContainsFunc(s.picksOf(r), func(section int32) bool {
			return section != none && s.outsiderCost(section, &s.students[r.student]).Hard() > 0
		}) {
			s.shift(number, barred/2, 0)
		}
	}
	for number := range int32(len(s.sections)) {
		// Those who lose least by leaving go first.
		for within := novelty * 4; s.enrolled[number] > s.seats[number] && len(s.members[number]) > 0 && within < barred; {
			if _, left := s.evict(number, none, within, effort{len(s.members[number]), 0}); !left {
				within *= 2
			}
		}
	}
	s.Commit()
}
