package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

var sectioningRules = map[RuleKind]func(*scorer){
	MeetRequests:    (*scorer).unmetRequests,
	FirstChoices:    (*scorer).firstChoices,
	SectionLimit:    (*scorer).sectionLimits,
	KeptSections:    (*scorer).keptSections,
	EvenSections:    (*scorer).evenSections,
	CohortsTogether: (*scorer).cohortsTogether,
	DemandClash:     (*scorer).demandClashes,
}

// sittingsOf returns the placed meetings of the sections.
func (s *scorer) sittingsOf(sections ...*Section) (placed []*sitting) {
	for _, section := range sections {
		first := s.first[section.ID]
		placed = append(placed, filter(s.sittings[first:first+len(section.Meetings)], func(m *sitting) bool { return m != nil })...)
	}
	return placed
}

// shortfall is what some students suffer in one course.
type shortfall struct {
	students, count int
	first           StudentID
}

type shortfalls map[CourseID]shortfall

func (all shortfalls) add(course CourseID, student StudentID, count int) {
	own, known := all[course]
	if !known {
		own.first = student
	}
	all[course] = shortfall{own.students + 1, own.count + count, own.first}
}

// tell records one finding for each course. The pattern has {who}, so many {people}, and the {course}.
func (s *scorer) tell(all shortfalls, pattern message.Pattern) {
	picked := s.PickedCourses(&s.rule.Scope)
	for _, course := range s.Project.Courses {
		if own := all[course.ID]; picked[course.ID] {
			s.found(own.count, own.first.Holder(), nil, func() message.Text {
				return complain(pattern, message.With("course", course.Code))(s.sufferers([]*Attendee{{Holder: own.first.Holder(), Count: own.students}}))
			})
		}
	}
}

func (s *scorer) unmetRequests() {
	unmet, unasked := shortfalls{}, shortfalls{}
	for _, student := range s.Project.Students {
		var due []CourseID
		for _, request := range s.Requests(student.ID) {
			// One course cannot stand in for two.
			met := s.Met(request)
			if met == 0 || slices.Contains(due, met) {
				unmet.add(request.Course, student.ID, 1)
				due = append(due, request.Course, request.Alternative)
			}
			due = append(due, met)
		}
		for _, section := range s.Taken(student.ID) {
			if s.IsChosen(Enrolment{student.ID, section.ID}) && !slices.Contains(due, section.Course) {
				unasked.add(section.Course, student.ID, 1)
				due = append(due, section.Course)
			}
		}
	}
	s.tell(unmet, "{who} {people, plural, one {asks for {course} and lacks} other {ask for {course} and lack}} a section of each of its parts")
	s.tell(unasked, "{who} {people, plural, one {has} other {have}} a section of {course} without needing it")
}

func (s *scorer) firstChoices() {
	missed := shortfalls{}
	for _, request := range s.Project.Requests {
		if !s.TakesWhole(request.Student, request.Course) {
			missed.add(request.Course, request.Student, request.Worth())
		}
	}
	s.tell(missed, "{who} {people, plural, one {does} other {do}} not get {course} itself")
}

// chosenIn lists the students chosen for each section.
func (s *scorer) chosenIn() map[SectionID][]*Student {
	chosen := map[SectionID][]*Student{}
	for _, enrolment := range s.Project.Choices.Enrolments {
		chosen[enrolment.Section] = append(chosen[enrolment.Section], s.students[enrolment.Student])
	}
	return chosen
}

// sectionHas records what is wrong with a section. The pattern has it as {section}.
func (s *scorer) sectionHas(section *Section, n int, pattern message.Pattern, values ...message.Value) {
	if n > 0 {
		s.found(n, section.Course.Holder(), s.sittingsOf(section), func() message.Text {
			return message.New(pattern, append(values, message.With("section", s.SectionName(section.ID)))...)
		})
	}
}

func (s *scorer) sectionLimits() {
	chosen := s.chosenIn()
	for _, section := range s.PickedSections(&s.rule.Scope) {
		enrolled := s.enrolled[section.ID]
		s.sectionHas(section, min(len(chosen[section.ID]), enrolled-section.Limit.Or(enrolled)),
			"{section} has {count, plural, one {# student} other {# students}}; its limit is {limit, number}", message.With("count", enrolled), message.With("limit", section.Limit.Value))
	}
}

func (s *scorer) keptSections() {
	chosen := s.chosenIn()
	for _, section := range s.PickedSections(&s.rule.Scope) {
		outsiders := len(filter(chosen[section.ID], func(student *Student) bool { return !section.Admits(student) }))
		s.sectionHas(section, outsiders, "{section} has {count, plural, one {# student} other {# students}} from outside the terms that it is kept for", message.With("count", outsiders))
	}
}

// eachPart visits the parts of the picked courses that somebody asks for.
func (s *scorer) eachPart(visit func(Part)) {
	picked := s.PickedCourses(&s.rule.Scope)
	for _, course := range s.Project.Courses {
		if !picked[course.ID] || s.Wanted(course.ID) == 0 {
			continue
		}
		for _, way := range s.Ways(course.ID) {
			for _, part := range way.Parts {
				visit(part)
			}
		}
	}
}

// EvenShare returns the section's share of so many students in its part, rounded up: by the limits if all have one, and otherwise equal.
func (p Part) EvenShare(section *Section, students int) int {
	own, all := 1, len(p.Sections)
	if seats := p.Seats(); seats.Value > 0 {
		own, all = section.Limit.Value, seats.Value
	}
	return (students*own + all - 1) / all
}

func (s *scorer) evenSections() {
	s.eachPart(func(part Part) {
		students := 0
		for _, section := range part.Sections {
			students += s.enrolled[section.ID]
		}
		for _, section := range part.Sections {
			enrolled, share := s.enrolled[section.ID], part.EvenShare(section, students)
			s.sectionHas(section, enrolled-share-s.rule.Limit, "{section} has {count, plural, one {# student} other {# students}}; an even share is {share, number}", message.With("count", enrolled), message.With("share", share))
		}
	})
}

func (s *scorer) cohortsTogether() {
	cohorts := map[SectionID]map[TermID]int{}
	for _, enrolment := range s.Project.Enrolments {
		if term := s.students[enrolment.Student].Term; term != 0 {
			if cohorts[enrolment.Section] == nil {
				cohorts[enrolment.Section] = map[TermID]int{}
			}
			cohorts[enrolment.Section][term]++
		}
	}
	s.eachPart(func(part Part) {
		for _, term := range s.Project.Terms {
			all, most := 0, 0
			for _, section := range part.Sections {
				all, most = all+cohorts[section.ID][term.ID], max(most, cohorts[section.ID][term.ID])
			}
			if all > most {
				s.found(all-most, term.ID.Holder(), s.sittingsOf(part.Sections...), func() message.Text {
					return message.New("{count, plural, one {# student of {term} is} other {# students of {term} are}} apart from the rest in {course}",
						message.With("count", all-most), message.With("term", term.Name), message.With("course", s.Name(part.Sections[0].Course.Holder())))
				})
			}
		}
	})
}

func (s *scorer) demandClashes() {
	picked := s.PickedCourses(&s.rule.Scope)
	for _, demand := range s.Project.Demand {
		if !picked[demand.First] && !picked[demand.Second] {
			continue
		}
		for shared := range s.SharedDemands(demand) {
			eachClash(s.sittingsOf(shared.First, shared.Second), func(n int, pair []*sitting) {
				s.found(n*shared.Students*count(pair[0].Section != pair[1].Section), shared.First.Course.Holder(), pair, func() message.Text {
					return message.New("{sections} are at once on {when}, and about {count, plural, one {# student wants} other {# students want}} both",
						message.With("sections", s.sectionsOf(pair)), message.With("when", s.overlap(pair)), message.With("count", shared.Students))
				})
			})
		}
	}
}

// studentJourneys judges a student once, through all the weeks. Meetings that overlap are left to student-clash.
func (s *scorer) studentJourneys(a *agenda) {
	if !s.isFirstSight(a) {
		return
	}
	needed := s.placed(a.Person.Meetings)
	for _, from := range needed {
		for _, to := range needed {
			if from.extent.End <= to.extent.Start && from.extent.SharesDate(to.extent) && !s.hasTimeToTravel(from, to) {
				s.has(a, 1, []*sitting{from, to}, func() complaint {
					return complain("{who} {people, plural, one {has} other {have}} too little time to get from {first} in {from} to {second} in {to} on {when}",
						message.With("first", s.sectionOf(from)), message.With("from", s.roomName(from.room())), message.With("second", s.sectionOf(to)), message.With("to", s.roomName(to.room())), message.With("when", s.when(to)))
				})
			}
		}
	}
}
