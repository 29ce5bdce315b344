package testproject

import "github.com/termweave/termweave/timetable"

// Ask adds the students' requests for a course.
func (b Builder) Ask(course string, students ...string) {
	for _, code := range students {
		b.Requests = append(b.Requests, timetable.Request{Student: b.Student(code), Course: b.Course(course)})
	}
}

// Able lets the instructor teach the courses, each at the cost.
func (b Builder) Able(instructor string, cost int, courses ...string) {
	for _, code := range courses {
		b.Abilities = append(b.Abilities, timetable.Ability{Instructor: b.Instructor(instructor), Course: b.Course(code), Cost: cost})
	}
}

// Part sets what the section is to its course.
func (s Section) Part(part string) Section {
	s.Data().Part = part
	return s
}

// GoesWith names the section that its students must also take.
func (s Section) GoesWith(other Section) Section {
	s.Data().GoesWith = other.ID
	return s
}

// Limit sets the most students.
func (s Section) Limit(students int) Section {
	s.Data().Limit = timetable.Some(students)
	return s
}

// Chosen puts students into the section as the timetable's choice.
func (s Section) Chosen(codes ...string) Section {
	for _, code := range codes {
		s.builder.Choices.Enrolments = append(s.builder.Choices.Enrolments, timetable.Enrolment{Student: s.builder.Student(code), Section: s.ID})
	}
	return s
}

// Posted gives the section instructors as the timetable's choice.
func (s Section) Posted(names ...string) Section {
	for _, name := range names {
		s.builder.Choices.Postings = append(s.builder.Choices.Postings, timetable.Posting{Section: s.ID, Instructor: s.builder.Instructor(name)})
	}
	return s
}
