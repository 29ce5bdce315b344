// Package exams makes an exam session from a teaching project, and keeps its students up to date.
package exams

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Plan is what the user says of a session.
type Plan struct {
	Sittings []timetable.Sitting
	Exams    []Exam
	// ShareRooms lets several exams use any room at once.
	ShareRooms   bool
	Invigilation timetable.Invigilation
	// AroundClasses keeps the exams clear of the classes that go on, as for midterms.
	AroundClasses bool
	// Author is who the session's names and labels are written for.
	Author message.Reader
}

// Exam is a course that has one.
type Exam struct {
	Course timetable.CourseID
	// Minutes, when zero, is the whole sitting.
	Minutes int
	// Apart gives each section an exam of its own, and frees it from the courses that it is cross-listed with.
	Apart bool
}

// EveryCourse gives each course that has a section an exam of so many minutes.
func EveryCourse(x *timetable.Index, minutes int) (all []Exam) {
	for _, course := range x.Project.Courses {
		if len(x.Ways(course.ID)) > 0 {
			all = append(all, Exam{Course: course.ID, Minutes: minutes})
		}
	}
	return all
}

// Week lays sittings out, with the days named for the author.
func Week(sittings []timetable.Sitting, author message.Reader) timetable.Week {
	return edit.SessionWeek(sittings, timetable.Week{}, author)
}

// maker is a session while it is made.
type maker struct {
	Plan
	teaching *timetable.Index
	session  *timetable.Project
	notes    []message.Text
	excluded map[timetable.Exclusion]bool
}

func (m *maker) note(pattern message.Pattern, values ...message.Value) {
	m.notes = append(m.notes, message.New(pattern, values...))
}

// Make returns a valid session, and notes of what could not be carried over. It does not change the teaching project.
func Make(teaching *timetable.Index, plan Plan) (*timetable.Project, []message.Text, error) {
	if err := plan.check(teaching); err != nil {
		return nil, nil, err
	}
	m := &maker{Plan: plan, teaching: teaching, excluded: map[timetable.Exclusion]bool{}}
	m.begin()
	m.addRooms()
	m.addExams()
	Pull(m.session, teaching)
	m.carryExclusions()
	if plan.AroundClasses {
		if err := m.excludeClasses(); err != nil {
			return nil, nil, err
		}
	}
	m.freeTermsWithoutSittings()
	m.addRules()
	edit.Mend(m.session)
	if err := timetable.Invalid(m.session.Validate()); err != nil {
		return nil, nil, err
	}
	return m.session, append(Crowding(m.session), m.notes...), nil
}

func (p Plan) check(teaching *timetable.Index) error {
	longest := 0
	for _, sitting := range p.Sittings {
		longest = max(longest, sitting.Minutes)
	}
	tooLong := slices.IndexFunc(p.Exams, func(exam Exam) bool { return exam.Minutes > longest })
	switch {
	case teaching.Project.Week.HasSittings():
		return message.Error("This project is an exam session already. Make the new one from the teaching project.")
	case len(p.Sittings) == 0:
		return message.Error("The session has no sitting; give it at least one.")
	case len(p.Exams) == 0:
		return message.Error("No course has an exam; choose at least one that has a section.")
	case tooLong >= 0:
		exam := p.Exams[tooLong]
		return message.Error("The exam of {course} takes {minutes, plural, one {# minute} other {# minutes}}, but the longest sitting has {longest, number}; shorten the one or lengthen the other.",
			message.With("course", teaching.Name(exam.Course.Holder())), message.With("minutes", exam.Minutes), message.With("longest", longest))
	}
	return nil
}

// begin takes the people, places and look of the teaching project.
func (m *maker) begin() {
	source, week := m.teaching.Project.Clone(), edit.SessionWeek(m.Sittings, m.teaching.Project.Week, m.Author)
	name := message.New("Exams")
	if source.Semester.Name != "" {
		name = message.New("{semester} exams", message.With("semester", source.Semester.Name))
	}
	m.session = &timetable.Project{
		Institution: source.Institution, Week: week, Invigilation: m.Invigilation, Timetable: timetable.Timetable{}, LastID: source.LastID,
		Semester:    timetable.Semester{Name: name.For(m.Author), First: week.Days[0].Date, Last: week.Days[len(week.Days)-1].Date, TimeZone: source.Semester.TimeZone},
		Departments: source.Departments, Terms: source.Terms, Groups: source.Groups, Instructors: source.Instructors,
		Buildings: source.Buildings, Journeys: source.Journeys, Rooms: source.Rooms, RoomJourneys: source.RoomJourneys,
		Design: source.Design, Colouring: source.Colouring,
	}
	// An approval was for the teaching timetable.
	m.session.Design.Status, m.session.Design.Date = min(source.Design.Status, timetable.DraftStatus), timetable.Date{}
	for i := range m.session.Instructors {
		instructor := &m.session.Instructors[i]
		instructor.LeastLoad, instructor.MostLoad, instructor.Release = 0, timetable.Optional[timetable.Load]{}, 0
	}
}

func (m *maker) addRooms() {
	for i := range m.session.Rooms {
		room := &m.session.Rooms[i]
		room.Capacity, room.ExamSeats, room.Shared = room.ExamSeats.Or(room.Capacity), timetable.Optional[int]{}, room.Shared || m.ShareRooms
	}
}

func (m *maker) addExams() {
	for _, exam := range m.Exams {
		m.session.Courses = append(m.session.Courses, *m.teaching.Course(exam.Course))
		all := sectionsOf(m.teaching, exam.Course)
		if main := mainSections(m.teaching, all); exam.Apart && len(main) > 1 {
			for _, section := range main {
				m.addExam(exam, section.Name, []*timetable.Section{section})
			}
		} else {
			m.addExam(exam, "", all)
		}
	}
}

func (m *maker) addExam(exam Exam, name string, sections []*timetable.Section) {
	made := timetable.Section{
		ID: timetable.NewID[timetable.SectionID](m.session), Course: exam.Course, Name: name,
		Meetings: []timetable.Meeting{{Length: 1, Minutes: exam.Minutes}}, Elective: true, Online: true,
	}
	for _, section := range sections {
		made.OtherCodes, made.Terms = union(made.OtherCodes, section.OtherCodes), union(made.Terms, section.Terms)
		made.Elective, made.Online = made.Elective && section.Elective, made.Online && section.Online
	}
	for _, section := range mainSections(m.teaching, sections) {
		made.Instructors, made.Tags = union(made.Instructors, section.Instructors), union(made.Tags, section.Tags)
	}
	whole := slices.Clone(made.Terms)
	made.Terms = slices.DeleteFunc(made.Terms, func(t timetable.TermGroup) bool {
		return t.Group != 0 && slices.Contains(whole, timetable.TermGroup{Term: t.Term})
	})
	m.session.Sections = append(m.session.Sections, made)
}

func union[T comparable](all, more []T) []T {
	for _, item := range more {
		if !slices.Contains(all, item) {
			all = append(all, item)
		}
	}
	return all
}
