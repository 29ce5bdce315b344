package exams

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Pulled says what a session took from the teaching project.
type Pulled struct {
	// Added and Removed count enrolments, and Resized the exams whose head count changed.
	Added, Removed, Resized int
	// Unknown names the exams that the teaching project lacks, which stay as they were.
	Unknown []string
}

// Say tells what changed.
func (p Pulled) Say() message.Text {
	changes := message.New("{added, plural, one {# enrolment} other {# enrolments}} added, {removed, number} removed, and {resized, plural, one {# head count} other {# head counts}} changed.", message.With("added", p.Added), message.With("removed", p.Removed), message.With("resized", p.Resized))
	if len(p.Unknown) == 0 {
		return changes
	}
	return message.Join(" ", changes, message.New("{count, plural, one {The exam {first} is not in that project, and stays as it was.} other {# exams, such as {first}, are not in that project, and stay as they were.}}",
		message.With("count", len(p.Unknown)), message.With("first", p.Unknown[0])))
}

// Pull gives the session's exams the students and head counts that the teaching project has now, matched by their codes.
// The timetable stays, and so does the provision that a student was given in the session.
func Pull(session *timetable.Project, teaching *timetable.Index) (pulled Pulled) {
	before, roll := session.Clone(), newRoll(session, teaching)
	x, courses := timetable.NewIndex(before), map[string]timetable.CourseID{}
	for _, course := range teaching.Project.Courses {
		courses[course.Code] = course.ID
	}
	replaced := map[timetable.SectionID]bool{}
	var fresh []timetable.Enrolment
	for i := range session.Sections {
		exam := &session.Sections[i]
		sections := sectionsOf(teaching, courses[x.Course(exam.Course).Code])
		if exam.Name != "" {
			sections = slices.DeleteFunc(sections, func(section *timetable.Section) bool { return section.Name != exam.Name })
		}
		if len(sections) == 0 {
			pulled.Unknown = append(pulled.Unknown, x.SectionName(exam.ID))
			continue
		}
		students := roll.studentsOf(sections)
		for _, id := range students {
			fresh = append(fresh, timetable.Enrolment{Student: id, Section: exam.ID})
		}
		if size := roll.size(sections, len(students)); size != exam.Size {
			exam.Size = size
			pulled.Resized++
		}
		replaced[exam.ID] = true
	}
	pulled.Added, pulled.Removed = replaceEnrolments(session, replaced, fresh)
	session.UseChoiceRules(before)
	return pulled
}

// replaceEnrolments keeps those that stay where they are, so that pulling the same again changes nothing.
func replaceEnrolments(session *timetable.Project, replaced map[timetable.SectionID]bool, fresh []timetable.Enrolment) (added, removed int) {
	isNew := make(map[timetable.Enrolment]bool, len(fresh))
	for _, enrolment := range fresh {
		isNew[enrolment] = true
	}
	before := len(session.Enrolments)
	session.Enrolments = slices.DeleteFunc(session.Enrolments, func(e timetable.Enrolment) bool { return replaced[e.Section] && !isNew[e] })
	removed = before - len(session.Enrolments)
	for _, enrolment := range session.Enrolments {
		delete(isNew, enrolment)
	}
	session.Enrolments = append(session.Enrolments, slices.DeleteFunc(fresh, func(e timetable.Enrolment) bool { return !isNew[e] })...)
	return len(isNew), removed
}

// roll finds the teaching project's students in the session, adding those that it lacks.
type roll struct {
	session  *timetable.Project
	teaching *timetable.Index
	listed   map[timetable.SectionID][]*timetable.Student
	position map[string]int
	terms    map[string]timetable.TermID
}

func newRoll(session *timetable.Project, teaching *timetable.Index) *roll {
	r := &roll{session, teaching, map[timetable.SectionID][]*timetable.Student{}, map[string]int{}, map[string]timetable.TermID{}}
	for _, enrolment := range teaching.Project.Enrolments {
		if student := teaching.Student(enrolment.Student); !student.StandIn {
			r.listed[enrolment.Section] = append(r.listed[enrolment.Section], student)
		}
	}
	for i, student := range session.Students {
		r.position[student.Code] = i
	}
	for _, term := range session.Terms {
		r.terms[term.Name] = term.ID
	}
	return r
}

func (r *roll) studentsOf(sections []*timetable.Section) (ids []timetable.StudentID) {
	for _, section := range sections {
		for _, student := range r.listed[section.ID] {
			ids = append(ids, r.inSession(student))
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func (r *roll) inSession(student *timetable.Student) timetable.StudentID {
	i, known := r.position[student.Code]
	if !known {
		i, r.position[student.Code] = len(r.session.Students), len(r.session.Students)
		r.session.Students = append(r.session.Students, timetable.Student{ID: timetable.NewID[timetable.StudentID](r.session), Code: student.Code})
	}
	own := &r.session.Students[i]
	own.Name, own.Term = cmp.Or(student.Name, own.Name), r.terms[r.teaching.Name(student.Term.Holder())]
	own.ExtraTime, own.SeparateRoom = cmp.Or(own.ExtraTime, student.ExtraTime), own.SeparateRoom || student.SeparateRoom
	return own.ID
}

// size is the seats that an exam needs when some of its sections have only a head count, and otherwise zero.
func (r *roll) size(sections []*timetable.Section, listed int) int {
	heads, unlisted := 0, false
	for _, section := range mainSections(r.teaching, sections) {
		heads, unlisted = heads+headsOf(r.teaching, section), unlisted || len(r.listed[section.ID]) == 0
	}
	if !unlisted || heads <= listed {
		return 0
	}
	return heads
}
