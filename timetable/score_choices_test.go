package timetable_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

// chemistry has two lectures, each with a lab of its own.
func (s scene) chemistry() (first, second, firstLab, secondLab testproject.Section) {
	first, second = s.Section("CHM-1", "1").Part("lecture"), s.Section("CHM-2", "1").Part("Lecture")
	return first, second, s.Section("CHM-L1", "1").Part("lab").GoesWith(first), s.Section("CHM-L2", "1").Part("lab").GoesWith(second)
}

func (s scene) instructor(name string) *tt.Instructor {
	id := s.Instructor(name)
	return tt.NewIndex(s.Project).Instructor(id)
}

func (s scene) ofTerm(term string, students ...string) {
	for _, code := range students {
		id := s.Student(code)
		tt.NewIndex(s.Project).Student(id).Term = s.Term(term).Term
	}
}

var choiceExamples = []example{
	{tt.MeetRequests, "a part missing, the wrong lab, and two lectures", func(s scene) {
		first, second, firstLab, secondLab := s.chemistry()
		s.Ask("CHM", "whole", "no lab", "crossed", "both")
		first.Chosen("whole", "no lab", "crossed", "both")
		second.Chosen("both")
		firstLab.Chosen("whole", "both")
		secondLab.Chosen("crossed")
	}, 3, "3 students ask for CHM and lack a section of each of its parts."},
	{tt.MeetRequests, "a given lecture counts", func(s scene) {
		first, _, lab, _ := s.chemistry()
		s.Ask("CHM", "s1")
		first.Students("s1")
		lab.Chosen("s1")
	}, 0, ""},
	{tt.MeetRequests, "parts of two ways", func(s scene) {
		first, _, lab, _ := s.chemistry()
		evening := s.Section("CHM-E", "1").Chosen("evening", "mixed")
		evening.Data().Way = "evening"
		s.Ask("CHM", "evening", "mixed")
		first.Chosen("mixed")
		lab.Chosen("mixed")
	}, 1, "Student mixed asks for CHM and lacks a section of each of its parts."},
	{tt.MeetRequests, "one alternative for two requests", func(s scene) {
		s.Section("ART", "1").Chosen("s1")
		s.Ask("BIO", "s1")
		s.Ask("CHM", "s1")
		s.Requests[0].Alternative, s.Requests[1].Alternative = s.Course("ART"), s.Course("ART")
	}, 1, ""},
	{tt.MeetRequests, "a course and its alternative too", func(s scene) {
		s.Section("ART", "1").Chosen("s1")
		s.Section("BIO", "1").Chosen("s1")
		s.Ask("BIO", "s1")
		s.Requests[0].Alternative = s.Course("ART")
	}, 1, "Student s1 has a section of ART without needing it."},
	{tt.SectionLimit, "given students sit first", func(s scene) {
		s.Section("A", "1").Limit(2).Students("g1").Chosen("s1", "s2")
		s.Section("B", "1").Limit(1).Students("g1", "g2", "g3").Chosen("s1")
		s.Section("C", "1").Limit(0).Students("g1")
	}, 2, "A has 3 students; its limit is 2."},
	{tt.KeptSections, "another term and none", func(s scene) {
		s.Section("A", "1").Chosen("own", "other", "none").Data().KeptFor = []tt.TermID{s.Term("T").Term}
		s.ofTerm("T", "own")
		s.ofTerm("U", "other")
	}, 2, "A has 2 students from outside the terms that it is kept for."},
	{tt.FirstChoices, "by priority", func(s scene) {
		s.Section("A", "1").Chosen("met")
		s.Ask("A", "first", "unsaid", "met")
		s.Requests[0].Priority = 1
	}, 11, "2 students do not get A itself."},
	{tt.StudentJourneys, "not those that overlap", func(s scene) {
		s.Room("R1", 9)
		s.Room("R2", 9)
		s.Journeys = []tt.Journey{{From: s.Building("North", "R1"), To: s.Building("South", "R2"), Minutes: 30}}
		s.alone(mon, 0, 1, "R1").Chosen("s1", "s2")
		s.alone(mon, 1, 1, "R2").Chosen("s1", "s2")
		s.alone(mon, 0, 1, "R2").Chosen("s1")
	}, 2, "2 students have too little time to get from C1 in R1 to C2 in R2 on Mon 09:00–09:50."},
	{tt.StudentClash, "chosen sections", func(s scene) {
		s.alone(mon, 0, 1).Students("s1")
		s.alone(mon, 0, 1).Chosen("s1")
	}, 1, ""},
	{tt.EvenSections, "shares follow limits", func(s scene) {
		s.rule.Limit = 0
		s.Section("A-1", "1").Limit(10).Chosen("a", "b", "c")
		s.Section("A-2", "1").Limit(30).Chosen("d")
		s.Ask("A", "a", "b", "c", "d")
	}, 2, "A-1 has 3 students; an even share is 1."},
	{tt.CohortsTogether, "the fewer are apart", func(s scene) {
		s.Section("A-1", "1").Chosen("a", "b")
		s.Section("A-2", "1").Chosen("c", "d")
		s.Ask("A", "a", "b", "c", "d")
		s.ofTerm("T", "a", "b", "c")
	}, 1, "1 student of T is apart from the rest in A."},
	{tt.DemandClash, "divided among sections", func(s scene) {
		s.Section("A", "1").Place(1, mon, 0)
		s.Section("B-1", "1").Place(1, mon, 0)
		s.Section("B-2", "1").Place(1, tue, 0)
		s.Demand = []tt.Demand{{First: s.Course("A"), Second: s.Course("B"), Students: 9}}
	}, 5, "A and B-1 are at once on Mon 08:00–08:50, and about 5 students want both."},

	{tt.CanTeach, "lacking and unable", func(s scene) {
		s.Able("Ada", 0, "A", "B", "C")
		s.Section("A", "1").Posted("Bob")
		s.Section("B", "1")
		s.Section("C", "1").Instructors("Bob")
		s.Section("D", "1").Data().StaffNeeded = tt.Some(2)
	}, 4, "Bob has A, but is not listed as able to teach it."},
	{tt.InstructorClash, "chosen instructors", func(s scene) {
		s.alone(mon, 0, 1).Instructors("Ada")
		s.alone(mon, 0, 1).Posted("Ada")
	}, 1, ""},
	{tt.KeepLoad, "release time and parts of a unit", func(s scene) {
		s.Section("A", "1").Instructors("Ada")
		s.Section("B", "1").Posted("Ada").Data().Load = tt.Some[tt.Load](150)
		ada := s.instructor("Ada")
		ada.MostLoad, ada.Release = tt.Some(3*tt.OneLoad), tt.OneLoad
		s.instructor("Bob").LeastLoad = 2 * tt.OneLoad
	}, 3, "Ada has a load of 2.5; the most is 2."},
	{tt.FairLoads, "one has all", func(s scene) {
		s.Able("Ada", 0, "A")
		s.Able("Bob", 0, "A")
		s.Section("A-1", "1").Posted("Ada")
		s.Section("A-2", "1").Posted("Ada")
		s.Section("B", "1").Instructors("Cy")
	}, 2, "Bob has a load of 0; a fair share is 1."},
	{tt.FairWishes, "three unwanted", func(s scene) {
		s.Able("Ada", 1, "A")
		s.Able("Ada", 2, "B")
		for _, name := range []string{"A", "B-1", "B-2", "B-3"} {
			s.Section(name, "1").Posted("Ada")
		}
	}, 3, "Ada has 3 sections of courses that they want less."},
	{tt.MostCourses, "sections of one course count once", func(s scene) {
		for _, name := range []string{"A-1", "A-2", "B", "C"} {
			s.Section(name, "1").Instructors("Ada")
		}
	}, 1, "Ada teaches 3 courses; the limit is 2."},
	{tt.SameInstructor, "its own lecture", func(s scene) {
		first, second, firstLab, secondLab := s.chemistry()
		first.Instructors("Ada")
		second.Instructors("Bob")
		firstLab.Posted("Ada")
		secondLab.Posted("Ada")
	}, 1, "CHM-L2 has none of the instructors of its lecture."},
	{tt.SameAsLastTime, "only where somebody did", func(s scene) {
		s.Able("Ada", 0, "A")
		s.Able("Bob", 0, "A", "B")
		s.Abilities[0].LastTime = true
		s.Section("A", "1").Posted("Bob")
		s.Section("B", "1").Posted("Bob")
	}, 1, "Bob has A, which somebody else taught last time."},
}

func TestRulesOfChoices(t *testing.T) { check(t, choiceExamples) }
