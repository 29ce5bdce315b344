//wording:fixed the sample's data

package assets

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable"
)

// Sample returns a fictional faculty of two departments, not yet solved.
func Sample() *timetable.Project {
	s := &sample{
		Project: timetable.New(), terms: map[string]timetable.TermGroup{}, sizes: map[timetable.TermGroup]int{},
		instructors: map[string]timetable.InstructorID{}, rooms: map[string]timetable.RoomID{}, lectures: map[string]timetable.SectionID{},
	}
	date := func(month time.Month, day int) timetable.Date {
		return timetable.Date{Year: 2027, Month: month, Day: day}
	}
	s.Institution = "Larkmoor Institute of Technology (fictional)"
	s.Semester = timetable.Semester{
		Name: "Spring 2027", First: date(time.February, 1), Last: date(time.May, 28),
		Holidays: []timetable.Date{date(time.March, 26), date(time.March, 29), date(time.May, 3)},
	}
	s.addRooms()
	for _, name := range []string{computing, mechanical} {
		department := timetable.Department{ID: timetable.NewID[timetable.DepartmentID](s.Project), Name: name}
		s.Departments = append(s.Departments, department)
		s.addTerms(department)
	}
	for _, department := range s.Departments {
		for _, course := range sampleCourses[department.Name] {
			s.addCourse(department.ID, course)
		}
	}
	s.enrolFinalYears()
	s.addPresets()
	s.addExclusions()
	s.addRules()
	return s.Project
}

// sample finds by name what it has added so far.
type sample struct {
	*timetable.Project
	terms       map[string]timetable.TermGroup
	sizes       map[timetable.TermGroup]int
	instructors map[string]timetable.InstructorID
	rooms       map[string]timetable.RoomID
	lectures    map[string]timetable.SectionID
}

func (s *sample) addRooms() {
	for _, room := range sampleRooms {
		if !slices.ContainsFunc(s.Buildings, func(b timetable.Building) bool { return b.Name == room.building }) {
			s.Buildings = append(s.Buildings, timetable.Building{ID: timetable.NewID[timetable.BuildingID](s.Project), Name: room.building})
		}
		s.rooms[room.name] = timetable.NewID[timetable.RoomID](s.Project)
		added := timetable.Room{ID: s.rooms[room.name], Name: room.name, Capacity: room.seats, Building: s.Buildings[len(s.Buildings)-1].ID}
		if room.features != "" {
			added.Features = []string{room.features}
		}
		s.Rooms = append(s.Rooms, added)
	}
	s.Journeys = []timetable.Journey{{From: s.Buildings[0].ID, To: s.Buildings[1].ID, Minutes: 5}}
}

func (s *sample) addTerms(department timetable.Department) {
	for _, term := range sampleTerms {
		if term.department != department.Name {
			continue
		}
		whole := timetable.TermGroup{Term: timetable.NewID[timetable.TermID](s.Project)}
		s.Terms = append(s.Terms, timetable.Term{ID: whole.Term, Name: term.name, Department: department.ID})
		s.terms[term.name], s.sizes[whole] = whole, term.students
		split, names := "Labs", []string{"A", "B"}
		if term.finalYear {
			split, names = "Electives", []string{"X", "Y"}
		}
		for _, name := range names {
			part := timetable.TermGroup{Term: whole.Term, Group: timetable.NewID[timetable.GroupID](s.Project)}
			s.Groups = append(s.Groups, timetable.Group{ID: part.Group, Term: part.Term, Name: name, Split: split})
			s.terms[term.name+"/"+name], s.sizes[part] = part, term.students/len(names)
		}
	}
}

func (s *sample) addCourse(department timetable.DepartmentID, c sampleCourse) {
	course := timetable.Course{ID: timetable.NewID[timetable.CourseID](s.Project), Code: c.code, Title: c.title, Department: department}
	s.Courses = append(s.Courses, course)
	meetings, err := timetable.ParseMeetings(c.meetings)
	if err != nil {
		panic(err)
	}
	lecture := timetable.Section{Name: "1", Meetings: meetings, Tags: []string{"lecture"}}
	s.lectures[c.code] = s.addSection(course, lecture, c.instructors, c.terms)
	if c.lab == "" {
		return
	}
	for _, group := range []string{"A", "B"} {
		lab := timetable.Section{Name: "Lab " + group, Meetings: []timetable.Meeting{{Length: 2}}, Features: []string{c.lab}, Tags: []string{"lab"}}
		s.addSection(course, lab, c.labInstructor, c.terms+"/"+group)
	}
}

func (s *sample) addSection(course timetable.Course, section timetable.Section, instructors, terms string) timetable.SectionID {
	section.ID, section.Course = timetable.NewID[timetable.SectionID](s.Project), course.ID
	for name := range strings.SplitSeq(instructors, "; ") {
		if s.instructors[name] == 0 {
			instructor := timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](s.Project), Name: name, Department: course.Department}
			if slices.Contains(samplePartTimers, name) {
				instructor.Tags = []string{"part-time"}
			}
			s.instructors[name], s.Instructors = instructor.ID, append(s.Instructors, instructor)
		}
		section.Instructors = append(section.Instructors, s.instructors[name])
	}
	for name := range strings.SplitSeq(terms, "; ") {
		section.Terms, section.Size = append(section.Terms, s.terms[name]), section.Size+s.sizes[s.terms[name]]
	}
	s.Sections = append(s.Sections, section)
	return section.ID
}

// enrolFinalYears enrols only the students who choose electives; the others follow their term.
func (s *sample) enrolFinalYears() {
	for _, term := range sampleTerms {
		for n := 0; term.finalYear && n < term.students; n++ {
			i := len(s.Students)
			student := timetable.Student{
				ID: timetable.NewID[timetable.StudentID](s.Project), Code: fmt.Sprint(2304001 + i),
				Name: givenNames[i%len(givenNames)] + " " + familyNames[i%len(familyNames)],
			}
			s.Students = append(s.Students, student)
			elective := s.terms[term.name+[]string{"/X", "/Y"}[n%2]]
			for _, section := range s.Sections {
				if slices.Contains(section.Terms, s.terms[term.name]) || slices.Contains(section.Terms, elective) {
					s.Enrolments = append(s.Enrolments, timetable.Enrolment{Student: student.ID, Section: section.ID})
				}
			}
		}
	}
}
