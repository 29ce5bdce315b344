package enrol

// Standing counts what the students' sections leave to be desired.
type Standing struct {
	// Unmet counts requests. Clashing counts the students with a clash, and Moved those who have left a section that the project had chosen.
	Unmet, Clashing, Moved int
}

// Standing looks at every student.
func (s *State) Standing() (all Standing) {
	for i := range s.students {
		own, moved := &s.students[i], false
		for number := own.firstRequest; number < own.afterRequest; number++ {
			r := &s.requests[number]
			all.Unmet += oneIf(!r.isMet(s.picksOf(r)))
			moved = moved || s.hasMoved(r)
		}
		all.Clashing, all.Moved = all.Clashing+oneIf(s.hasClash(own)), all.Moved+oneIf(moved)
	}
	return all
}

func (s *State) hasClash(own *student) bool {
	s.others = s.others[:0]
	for _, number := range s.taken[own.first:own.after] {
		if number != none {
			s.attend(number)
		}
	}
	for i := range s.others {
		for k := range i {
			if s.others[i].Overlaps(&s.others[k]) {
				return true
			}
		}
	}
	return false
}

// Concern marks the students who have or want a section of the meeting's course.
func (s *State) Concern(marks []bool, m int32) {
	moved := &s.sections[s.sectionOf[m]]
	for _, student := range moved.fixedStudents {
		marks[student] = true
	}
	for i := range s.requests {
		if r := &s.requests[i]; r.data.Course == moved.data.Course || r.data.Alternative == moved.data.Course {
			marks[r.student] = true
		}
	}
}
