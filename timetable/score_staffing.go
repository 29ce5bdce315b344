package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

var staffingRules = map[RuleKind]func(*scorer, *Section){
	CanTeach:          (*scorer).canTeach,
	SameInstructor:    (*scorer).sameInstructor,
	SameAsLastTime:    (*scorer).sameAsLastTime,
	Invigilators:      (*scorer).invigilators,
	InstructorPresent: (*scorer).instructorPresent,
	InstructorFree:    (*scorer).instructorFree,
}

var dutyRules = map[RuleKind]func(*scorer, []*Instructor){
	KeepLoad:       (*scorer).keepLoads,
	FairLoads:      (*scorer).fairLoads,
	FairWishes:     (*scorer).fairWishes,
	MostCourses:    (*scorer).mostCourses,
	PossibleDuties: (*scorer).possibleDuties,
	DutyWishes:     (*scorer).dutyWishes,
	FairDuties:     (*scorer).fairDuties,
}

// instructorHas records what is wrong with an instructor's teaching. The pattern has them as {instructor}.
func (s *scorer) instructorHas(id InstructorID, sections []*Section, n int, pattern message.Pattern, values ...message.Value) {
	if n > 0 {
		s.found(n, id.Holder(), s.sittingsOf(sections...), func() message.Text {
			return message.New(pattern, append(values, message.With("instructor", s.Name(id.Holder())))...)
		})
	}
}

func (s *scorer) teachingCosts() {
	for _, posting := range s.Project.Choices.Postings {
		section := s.sections[posting.Section]
		cost := orZero(s.Ability(posting.Instructor, section)).Cost
		s.instructorHas(posting.Instructor, []*Section{section}, cost, "{instructor} teaches {section}, which costs {cost, number}", message.With("section", s.SectionName(section.ID)), message.With("cost", cost))
	}
}

func (s *scorer) canTeach(section *Section) {
	posted := s.Posted(section.ID)
	lacking := s.StaffNeeded(section) - len(posted)
	s.sectionHas(section, lacking, "{section} still needs {count, plural, one {# instructor} other {# instructors}}", message.With("count", lacking))
	s.sectionHas(section, -lacking, "{section} has {count, plural, one {# instructor} other {# instructors}} too many", message.With("count", -lacking))
	for _, id := range posted {
		s.instructorHas(id, []*Section{section}, count(s.Ability(id, section) == nil),
			"{instructor} has {section}, but is not listed as able to teach it", message.With("section", s.SectionName(section.ID)))
	}
}

func (s *scorer) sameInstructor(section *Section) {
	lectures := s.Lecture(section)
	shared := slices.ContainsFunc(lectures, func(lecture *Section) bool { return shareAny(lecture.Instructors, section.Instructors) })
	s.sectionHas(section, count(len(lectures) > 0 && len(section.Instructors) > 0 && !shared), "{section} has none of the instructors of its lecture")
}

func (s *scorer) sameAsLastTime(section *Section) {
	for _, id := range s.Posted(section.ID) {
		isNew := s.TaughtLastTime(section) && !orZero(s.Ability(id, section)).LastTime
		s.instructorHas(id, []*Section{section}, count(isNew), "{instructor} has {section}, which somebody else taught last time", message.With("section", s.SectionName(section.ID)))
	}
}

func (s *scorer) keepLoads(instructors []*Instructor) {
	for _, instructor := range instructors {
		id, load := instructor.ID, s.Load(instructor.ID)
		least, most := instructor.LoadBounds()
		s.instructorHas(id, s.Teaching(id), (least - load).Units(), "{instructor} has a load of {load}; the least is {least}", message.With("load", load.Say()), message.With("least", least.Say()))
		s.instructorHas(id, s.Teaching(id), (load - most.Or(load)).Units(), "{instructor} has a load of {load}; the most is {most}", message.With("load", load.Say()), message.With("most", most.Value.Say()))
	}
}

func (s *scorer) fairLoads(instructors []*Instructor) {
	shares := s.FairShares(instructors)
	for _, instructor := range instructors {
		if share, inPool := shares[instructor.ID]; inPool {
			id, load := instructor.ID, s.Load(instructor.ID)
			s.instructorHas(id, s.Teaching(id), Unfairness(load, share, s.rule.Limit),
				"{instructor} has a load of {load}; a fair share is {share}", message.With("load", load.Say()), message.With("share", share.Say()))
		}
	}
}

func (s *scorer) fairWishes(instructors []*Instructor) {
	for _, instructor := range instructors {
		unwanted := filter(s.Teaching(instructor.ID), func(section *Section) bool {
			ability := s.Ability(instructor.ID, section)
			return ability != nil && slices.Contains(s.Posted(section.ID), instructor.ID) && s.IsUnwanted(ability)
		})
		n := len(unwanted)
		s.instructorHas(instructor.ID, unwanted, n*(n-1)/2, "{instructor} has {count, plural, one {# section} other {# sections}} of courses that they want less", message.With("count", n))
	}
}

func (s *scorer) mostCourses(instructors []*Instructor) {
	for _, instructor := range instructors {
		sections := s.Teaching(instructor.ID)
		courses := len(setOf(each(sections, func(section *Section) CourseID { return section.Course })))
		s.instructorHas(instructor.ID, sections, courses-s.rule.Limit, "{instructor} teaches {count, plural, one {# course} other {# courses}}; the limit is {limit, number}", message.With("count", courses), s.limit())
	}
}
