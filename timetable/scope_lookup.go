package timetable

// scopeLookup finds what each entry of a scope picks, so that a rule costs as
// much as it picks and not as much as the project holds. Its lists are rising.
type scopeLookup struct {
	// These hold positions in Index.Meetings. A tag picks through a section or through its instructors.
	ofDepartment map[DepartmentID][]int
	ofTerm       map[TermID][]int
	ofInstructor map[InstructorID][]int
	ofTag        map[string][]int
}

func (x *Index) lookUpMeetings() *scopeLookup {
	l := &scopeLookup{map[DepartmentID][]int{}, map[TermID][]int{}, map[InstructorID][]int{}, map[string][]int{}}
	for m := range x.Meetings {
		section := x.Meetings[m].Section
		note(l.ofDepartment, m, x.courses[section.Course].Department)
		note(l.ofInstructor, m, x.Meetings[m].TaughtBy()...)
		note(l.ofTag, m, section.Tags...)
		for _, id := range x.Meetings[m].TaughtBy() {
			note(l.ofTag, m, x.instructors[id].Tags...)
		}
		for _, attending := range section.Terms {
			note(l.ofTerm, m, attending.Term)
		}
	}
	return l
}

// attendeeLookup is scopeLookup for positions in Index.Attendees.
type attendeeLookup struct {
	// ofHolder has terms and instructors under their own names and under their departments'.
	ofHolder map[Holder][]int
	// ofTag has the instructors who have the tag or teach a section that has it.
	ofTag map[string][]int
}

func (x *Index) lookUpAttendees() *attendeeLookup {
	l := &attendeeLookup{map[Holder][]int{}, map[string][]int{}}
	for a, attendee := range x.Attendees() {
		switch holder := attendee.Holder; holder.Kind {
		case TermHolder:
			note(l.ofHolder, a, holder, x.terms[TermID(holder.ID)].Department.Holder())
		case InstructorHolder:
			instructor := x.instructors[InstructorID(holder.ID)]
			note(l.ofHolder, a, holder, instructor.Department.Holder())
			note(l.ofTag, a, instructor.Tags...)
			for _, m := range attendee.Meetings {
				note(l.ofTag, a, x.Meetings[m].Section.Tags...)
			}
		default:
		}
	}
	return l
}

// listAudiences gives each meeting its attendees, as rising positions in Attendees.
func (x *Index) listAudiences() [][]int32 {
	audiences := make([][]int32, len(x.Meetings))
	for a, attendee := range x.Attendees() {
		for _, m := range attendee.Meetings {
			audiences[m] = append(audiences[m], int32(a))
		}
	}
	return audiences
}

// note lists a position, which is at least as high as any before it, once under each key.
func note[Key comparable](lists map[Key][]int, position int, keys ...Key) {
	for _, key := range keys {
		if list := lists[key]; len(list) == 0 || list[len(list)-1] != position {
			lists[key] = append(list, position)
		}
	}
}
