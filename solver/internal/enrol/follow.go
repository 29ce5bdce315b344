package enrol

import "slices"

// What follows is for a caller who moves meetings, and prices students' pairs of them itself by what Share tells it.

// Besides is the energy that depends on where the meetings are, students' pairs aside.
func (s *State) Besides(meetings []int32) (sum Energy) {
	s.meetings = s.meetings[:0]
	for i, m := range meetings {
		number := s.sectionOf[m]
		own := &s.sections[number]
		if !own.isElastic && s.diary == nil || slices.ContainsFunc(meetings[:i], func(other int32) bool { return s.sectionOf[other] == number }) {
			continue
		}
		if sum += s.prices.Of(s.headCountCost(number)); s.diary != nil {
			s.meetings = append(s.meetings, own.fixedStudents...)
			for _, place := range s.members[number] {
				s.meetings = append(s.meetings, s.ownerOf[place].student)
			}
		}
	}
	slices.Sort(s.meetings)
	for _, student := range slices.Compact(s.meetings) {
		sum += s.slowEnergy(&s.students[student])
	}
	return sum
}

// HasDiary reports whether some rule about students takes the slow path.
func (p *Problem) HasDiary() bool { return p.diary != nil }

// Follow finds other sections for the students whom some moved meetings hurt, and returns the change in energy. It does not commit.
// hope is the most that it can gain, and it gives up once that falls short of what is needed.
func (s *State) Follow(meetings []int32, needed, hope Energy) (change Energy) {
	for _, m := range meetings {
		own := &s.sections[s.sectionOf[m]]
		s.meetings = append(s.meetings[:0], s.members[s.sectionOf[m]]...)
		for _, place := range s.meetings {
			hurt, gain := s.followOne(place, m, own)
			if change, hope = change+gain, hope-hurt; hope-change < needed {
				return change
			}
		}
	}
	return change
}

// followOne returns how much of the student's energy with the meeting a change of sections might save, and the change that it made.
func (s *State) followOne(place, m int32, moved *section) (hurt, change Energy) {
	at, asker := &s.Sittings[m], s.ownerOf[place]
	own, near := &s.students[asker.student], at.Widened(s.reach)
	s.Work += 8 + 2*int64(own.after-own.first)
	for other := own.first; other < own.after; other++ {
		number := s.taken[other]
		if number == none || other == place || s.taken[place] != s.sectionOf[m] {
			continue
		}
		var energy Energy
		beside := &s.sections[number]
		for n := beside.first; n < beside.after; n++ {
			if near.Overlaps(&s.Sittings[n]) {
				energy += s.pairEnergy(at, &s.Sittings[n])
			}
		}
		if energy == 0 || moved.isSole && beside.isSole {
			continue
		}
		hurt += energy
		var gain Energy
		if r := s.ownerOf[other].request; r != none && !beside.isSole {
			gain = s.mend(r, effort{usualAsked / 2, 0}, false)
		}
		if gain > -Soft && !moved.isSole {
			gain += s.mend(asker.request, effort{usualAsked / 2, 0}, false)
		}
		change += gain
	}
	return hurt, change
}
