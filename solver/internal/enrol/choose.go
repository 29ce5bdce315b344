package enrol

import (
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

const (
	barred = Energy(math.MaxInt64 / 16)
	// mostBranches bounds one search, for a course of many large parts.
	mostBranches = 3000
)

// manner says how a request's picks are sought.
type manner struct {
	// within is the most that the change may cost.
	within Energy
	// noise is the most that chance adds to each section, beyond jitter.
	noise Energy
	// crowds allows a section that is just full, but not the one that it shuns.
	crowds bool
	shuns  int32
	// isBold pays no heed to those of the student's other sections that can make way.
	isBold bool
}

// chooser is the memory of one search for a request's picks: branch and bound, a part at a time.
type chooser struct {
	// others holds the sittings of the student's other sections.
	others []engine.Sitting
	// energies prices the options of the way's stages, one after another, and rest bounds what the stages from each on will add.
	energies, rest []Energy
	way            []stage
	trial          []option
	found, was     []int32
	least          Energy
	branches       int
	// now is the energy of the request's picks before the search. sawFull is true if a full section might have been better.
	now     Energy
	sawFull bool
	// slow, unless nil, is the request whose student must be priced as a whole.
	slow *request
}

// gather lists the sittings of the student's sections besides the request's.
func (s *State) gather(r *request, onlyFirm bool) {
	own := &s.students[r.student]
	s.others = s.others[:0]
	for place := own.first; place < own.after; place++ {
		number := s.taken[place]
		if number != none && (place < r.first || place >= r.after) && (!onlyFirm || place < own.asked || s.sections[number].isSole) {
			s.attend(number)
		}
	}
	s.Work += 10 + 3*int64(own.after-own.first)
}

// optionEnergy prices a section in a place, beside the gathered sittings.
func (s *State) optionEnergy(r *request, place, number int32) Energy {
	own := &s.sections[number]
	sum := s.against(own, s.others) + s.tieEnergy(place, number)
	if own.isCounted {
		sum += s.seatEnergy(number, r.student)
	}
	return sum
}

// price is the energy of some picks, for a request whose own are out of the counts.
func (s *State) price(r *request, picks []int32) Energy {
	sum := s.requestEnergy(r, picks)
	for i, number := range picks {
		if number == none {
			break
		}
		sum += s.optionEnergy(r, r.first+int32(i), number)
		for _, earlier := range picks[:i] {
			sum += s.between(&s.sections[number], &s.sections[earlier])
		}
	}
	if s.slow != nil {
		copy(s.picksOf(r), picks)
		sum += s.slowEnergy(&s.students[r.student])
	}
	return sum
}

// rechoose gives a request the best picks that it finds, if they are others and within what the manner allows. It returns the change in energy.
func (s *State) rechoose(number int32, how manner) (change Energy, changed bool) {
	r := &s.requests[number]
	if s.slow = nil; s.isSlow(&s.students[r.student]) {
		s.slow = r
	}
	s.was = append(s.was[:0], s.picksOf(r)...)
	s.countPicks(r, -1)
	s.gather(r, false)
	s.now = s.price(r, s.was)
	if how.isBold {
		s.gather(r, true)
	}
	if changed = s.seek(r, &how) && !slices.Equal(s.found, s.was); changed {
		if how.isBold {
			s.gather(r, false)
		}
		change = s.price(r, s.found) - s.now
		changed = how.isBold || change <= how.within
	}
	copy(s.picksOf(r), s.was)
	if s.countPicks(r, 1); !changed {
		return 0, false
	}
	for i, section := range s.found {
		s.set(r.first+int32(i), section)
	}
	return change, true
}

func (s *State) countPicks(r *request, more int32) {
	for _, section := range s.was {
		if section != none {
			s.count(section, r.student, more)
		}
	}
}

// seek leaves the best picks in found, and reports whether any are within reach.
func (s *State) seek(r *request, how *manner) bool {
	width := int(r.after - r.first)
	bound := s.now + how.within + Energy(width)*(how.noise+jitter+crowding) + 1
	s.found, s.least, s.branches, s.sawFull = s.found[:0], bound, mostBranches, false
	s.way, s.trial = nil, s.trial[:0]
	if without := s.offerEnergy(r, 0); without < s.least || s.slow != nil {
		s.arrive(without)
	}
	for _, own := range [...]*offer{r.own, r.other} {
		if own == nil || own == r.other && s.slow != nil && s.standsInAlready(r) {
			continue
		}
		for _, way := range own.ways {
			if s.way = way; s.priceWay(r, how) {
				s.extend(s.offerEnergy(r, own.course), 0)
			}
		}
	}
	for len(s.found) < width {
		s.found = append(s.found, none)
	}
	return s.least < bound
}

// standsInAlready reports whether another request has taken this one's alternative.
func (s *State) standsInAlready(r *request) bool {
	for i := range s.picksOf(r) {
		s.taken[int(r.first)+i] = none
	}
	return s.hasPicked(&s.students[r.student], r.data.Alternative)
}

// priceWay reports whether each stage has an option that is open.
func (s *State) priceWay(r *request, how *manner) bool {
	s.energies, s.rest = s.energies[:0], s.rest[:0]
	for i := range s.way {
		least := barred
		for _, one := range s.way[i].options {
			energy, over := barred, s.enrolled[one.section]-s.seats[one.section]
			switch {
			case over >= 0 && (over > 0 || !how.crowds || one.section == how.shuns || len(s.members[one.section]) == 0):
				s.sawFull = true
			case s.outsiderCost(one.section, &s.students[r.student]) < engine.HardUnit:
				energy = s.optionEnergy(r, r.first+int32(i), one.section) + crowding*Energy(oneIf(over == 0)) + Energy(s.random.Uint64()>>44)*(how.noise+jitter)>>20
			}
			s.energies, least = append(s.energies, energy), min(least, energy)
		}
		if s.Work += 4 * int64(len(s.way[i].options)); least == barred {
			return false
		}
		s.rest = append(s.rest, least)
	}
	s.rest = append(s.rest, 0)
	for i := len(s.way) - 1; i >= 0; i-- {
		s.rest[i] += s.rest[i+1]
	}
	return true
}

// extend tries each option of the next stage, whose energies begin at first.
func (s *State) extend(sum Energy, first int) {
	depth := len(s.trial)
	if depth == len(s.way) {
		s.arrive(sum)
		return
	}
	own := &s.way[depth]
	s.Work += 5 + 2*int64(len(own.options))
options:
	for i, one := range own.options {
		energy := sum + s.energies[first+i]
		if energy+s.rest[depth+1] >= s.least || s.branches <= 0 {
			continue
		}
		for k, earlier := range s.trial {
			if one.partnerPart == s.way[k].part && one.partner != earlier.section || earlier.partnerPart == own.part && earlier.partner != one.section {
				continue options
			}
		}
		for _, earlier := range s.trial {
			energy += s.between(&s.sections[one.section], &s.sections[earlier.section])
		}
		s.branches--
		s.trial = append(s.trial, one)
		s.extend(energy, first+len(own.options))
		s.trial = s.trial[:depth]
	}
}

// arrive keeps the trial if it is the best so far.
func (s *State) arrive(sum Energy) {
	if r := s.slow; r != nil {
		picks := s.picksOf(r)
		for i := range picks {
			if picks[i] = none; i < len(s.trial) {
				picks[i] = s.trial[i].section
			}
		}
		sum, s.branches = sum+s.slowEnergy(&s.students[r.student]), s.branches-mostBranches/100
	}
	if sum < s.least {
		s.least, s.found = sum, s.found[:0]
		for _, one := range s.trial {
			s.found = append(s.found, one.section)
		}
	}
}
