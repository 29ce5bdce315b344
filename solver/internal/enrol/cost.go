package enrol

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Cost scores afresh what the students add to the engine's cost. The sum is the plain scorer's.
func (s *State) Cost() engine.Cost {
	defer s.SetPrices(s.prices)
	s.SetPrices(Prices{plain: true})
	return engine.Cost(s.Energy())
}

// Energy scores the students afresh at the state's prices.
func (s *State) Energy() (sum Energy) {
	for i := range s.students {
		own := &s.students[i]
		sum += s.weekEnergy(own) + s.slowEnergy(own)
		for r := own.firstRequest; r < own.afterRequest; r++ {
			sum += s.requestEnergy(&s.requests[r], s.picksOf(&s.requests[r]))
		}
		for place := own.held; place < own.after; place++ {
			if section := s.taken[place]; section != none {
				sum += s.prices.Of(s.outsiderCost(section, own)) + s.tieEnergy(place, section)
			}
		}
	}
	for number := range int32(len(s.sections)) {
		sum += s.prices.Of(s.headCountCost(number))
	}
	for i := range s.parts {
		own := &s.parts[i]
		sum += s.prices.Of(s.unevenCost(own))
		for term := 0; own.together > 0 && term < len(s.index.Project.Terms); term++ {
			sum += s.prices.Of(s.apartCost(own, int32(term)))
		}
	}
	s.Work += int64(20*len(s.sections) + 10*len(s.taken))
	return sum
}

// pairEnergy is for two sittings of one student that share a date.
func (s *State) pairEnergy(a, b *engine.Sitting) Energy {
	if clashes := a.Clashes(b); clashes > 0 {
		return s.clash * Energy(clashes)
	}
	return s.journey * Energy(oneIf(s.Hurried(a, b)))
}

// against prices a section's meetings beside some others, and beside each other.
func (s *State) against(own *section, others []engine.Sitting) (sum Energy) {
	for m := own.first; m < own.after; m++ {
		at := &s.Sittings[m]
		near := at.Widened(s.reach)
		for i := range others {
			if near.Overlaps(&others[i]) {
				sum += s.pairEnergy(at, &others[i])
			}
		}
		for sibling := own.first; sibling < m; sibling++ {
			if near.Overlaps(&s.Sittings[sibling]) {
				sum += s.pairEnergy(at, &s.Sittings[sibling])
			}
		}
		s.Work += 5 + int64(len(others))
	}
	return sum
}

// between prices the meetings of one section beside those of another.
func (s *State) between(own, other *section) (sum Energy) {
	for m := own.first; m < own.after; m++ {
		near := s.Sittings[m].Widened(s.reach)
		for n := other.first; n < other.after; n++ {
			if near.Overlaps(&s.Sittings[n]) {
				sum += s.pairEnergy(&s.Sittings[m], &s.Sittings[n])
			}
		}
	}
	return sum
}

// weekEnergy prices the student's pairs of meetings of which at least one is chosen.
func (s *State) weekEnergy(own *student) (sum Energy) {
	s.others = s.others[:0]
	for place := own.first; place < own.after; place++ {
		if number := s.taken[place]; number != none {
			if place >= own.held {
				sum += s.against(&s.sections[number], s.others)
			}
			s.attend(number)
		}
	}
	return sum
}

func (s *State) attend(number int32) {
	for m, after := s.sections[number].first, s.sections[number].after; m < after; m++ {
		s.others = append(s.others, s.Sittings[m])
	}
}

// isMet looks at the request by itself, whatever the student's others do.
func (r *request) isMet(picks []int32) bool {
	if len(picks) == 0 {
		return r.hasOwn || r.hasOther
	}
	return picks[0] != none
}

// requestEnergy prices what some picks leave the request short of.
func (s *State) requestEnergy(r *request, picks []int32) Energy {
	switch {
	case r.hasOwn:
		return 0
	case len(picks) > 0 && picks[0] != none:
		return s.offerEnergy(r, s.sections[picks[0]].data.Course)
	case r.hasOther && len(picks) == 0:
		return s.offerEnergy(r, r.data.Alternative)
	}
	return s.offerEnergy(r, 0)
}

// offerEnergy prices meeting the request with a course, or with none.
func (s *State) offerEnergy(r *request, course timetable.CourseID) Energy {
	switch course {
	case r.data.Course:
		return 0
	case 0:
		return s.prices.weigh(r.unmet+r.missed, s.prices.Unmet) + s.prices.tie(goingWithout)
	}
	return s.prices.weigh(r.missed, s.prices.Unmet) + s.prices.tie(secondBest)
}

func (s *State) tieEnergy(place, number int32) (sum Energy) {
	if own := &s.sections[number]; own.first < own.after && !s.Sittings[own.first].IsPlaced() {
		sum += unplaced
	}
	if home := s.home[place]; home != none && home != number {
		sum += novelty
	}
	return s.prices.tie(sum)
}

func (s *State) isSlow(own *student) bool { return s.diary != nil || own.isIntricate }

// slowEnergy is all that needs a look at the student as a whole.
func (s *State) slowEnergy(own *student) (sum Energy) {
	if own.isIntricate {
		sum = s.intricateEnergy(own)
	}
	if s.diary != nil && own.held < own.after {
		sum += s.prices.Of(s.diaryCost(s.taken[own.first:own.after]) - s.diaryCost(s.taken[own.first:own.held]))
	}
	return sum
}

func (s *State) diaryCost(sections []int32) engine.Cost {
	s.attended = s.attended[:0]
	for _, number := range sections {
		if number != none {
			for m := s.sections[number].first; m < s.sections[number].after; m++ {
				s.attended = append(s.attended, int(m))
			}
		}
	}
	if len(s.attended) == 0 {
		return 0
	}
	slices.Sort(s.attended)
	s.Work += 100 + 40*int64(len(s.attended))
	return s.diary.Cost(s.attended, s.Sittings)
}

// intricateEnergy corrects the requests rule for a student who holds sections, or names one alternative twice.
func (s *State) intricateEnergy(own *student) Energy {
	var cost engine.Cost
	var room [16]timetable.CourseID
	due := room[:0]
	for i := own.firstRequest; i < own.afterRequest; i++ {
		r, met := &s.requests[i], timetable.CourseID(0)
		if r.hasOwn || s.hasPicked(own, r.data.Course) {
			met = r.data.Course
		} else if r.hasOther || s.hasPicked(own, r.data.Alternative) {
			met = r.data.Alternative
		}
		if met == 0 || slices.Contains(due, met) {
			cost, due = cost+r.unmet, append(due, r.data.Course, r.data.Alternative)
		}
		due = append(due, met)
		if !r.isMet(s.picksOf(r)) {
			cost -= r.unmet
		}
	}
	for _, number := range s.taken[own.held:own.after] {
		if number == none {
			continue
		}
		if course := s.sections[number].data.Course; !slices.Contains(due, course) {
			cost, due = cost+s.unasked[course], append(due, course)
		}
	}
	s.Work += 20 * int64(own.after-own.first)
	return s.prices.weigh(cost, s.prices.Unmet)
}

func (s *State) hasPicked(own *student, course timetable.CourseID) bool {
	return slices.ContainsFunc(s.taken[own.asked:own.after], func(number int32) bool { return number != none && s.sections[number].data.Course == course })
}
