package edit

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func sectionNames(p *timetable.Project, course timetable.CourseID) (names []string) {
	for i := range p.Sections {
		if p.Sections[i].Course == course {
			names = append(names, p.Sections[i].Name)
		}
	}
	return names
}

// NextSectionName returns a number that none of the course's sections has as its name.
func NextSectionName(p *timetable.Project, course timetable.CourseID) string {
	taken := sectionNames(p, course)
	number := len(taken) + 1
	for slices.Contains(taken, strconv.Itoa(number)) {
		number++
	}
	return strconv.Itoa(number)
}

// MoveSection gives a section to a course, and a new name if the course has one like it.
func MoveSection(p *timetable.Project, s *timetable.Section, course timetable.CourseID) {
	if s.Course != 0 && slices.Contains(sectionNames(p, course), s.Name) {
		s.Name = NextSectionName(p, course)
	}
	if s.Course != 0 && s.Course != course {
		s.GoesWith = 0
		for i := range p.Sections {
			if p.Sections[i].GoesWith == s.ID {
				p.Sections[i].GoesWith = 0
			}
		}
	}
	s.Course = course
}

// FollowSections mends the presets, links and placements of sections whose meetings have changed.
// Those of a single section follow their meetings by length; among many, they keep their numbers.
func FollowSections(p *timetable.Project, before *timetable.Index) []message.Text {
	var changed []*timetable.Section
	for i := range p.Sections {
		s, old := &p.Sections[i], before.Section(p.Sections[i].ID)
		if old == nil {
			continue
		}
		sharedOut := slices.ContainsFunc(s.Meetings, func(m timetable.Meeting) bool { return !m.Instructors.IsEmpty() })
		restaffed := sharedOut && !slices.Equal(before.Named(old), s.Instructors)
		if restaffed || !slices.Equal(old.Meetings, s.Meetings) || old.NoRoom != s.NoRoom || old.Online != s.Online || old.SplitOver != s.SplitOver {
			changed = append(changed, s)
		}
	}
	switch {
	case len(changed) == 1 && !slices.Equal(changed[0].Meetings, before.Section(changed[0].ID).Meetings):
		s := changed[0]
		meetings := copySection(*s).Meetings
		s.Meetings = slices.Clone(before.Section(s.ID).Meetings)
		return SetMeetings(p, s.ID, meetings)
	case len(changed) > 0:
		return Mend(p)
	}
	return nil
}

// WithEmptiedCourses selects the sections, and the courses that have no others.
func WithEmptiedCourses(p *timetable.Project, ids []timetable.SectionID) Selection {
	doomed, stays := setOf(ids), map[timetable.CourseID]bool{}
	for i := range p.Sections {
		s := &p.Sections[i]
		stays[s.Course] = stays[s.Course] || !doomed[s.ID]
	}
	selection := Selection{Sections: ids}
	for course, kept := range stays {
		if !kept {
			selection.Courses = append(selection.Courses, course)
		}
	}
	return selection
}

// Enrol gives each of some students exactly the sections listed. Enrolments that stay keep their place in the list.
func Enrol(p *timetable.Project, taken map[timetable.StudentID][]timetable.SectionID) {
	had := map[timetable.Enrolment]bool{}
	p.Enrolments = slices.DeleteFunc(p.Enrolments, func(e timetable.Enrolment) bool {
		wanted, given := taken[e.Student]
		if given {
			had[e] = true
		}
		return given && !slices.Contains(wanted, e.Section)
	})
	for _, student := range p.Students {
		for _, section := range taken[student.ID] {
			if e := (timetable.Enrolment{Student: student.ID, Section: section}); !had[e] {
				p.Enrolments = append(p.Enrolments, e)
			}
		}
	}
}

// LendDepartments gives the terms and instructors that have come since before, and have no department, that of a course that names them.
func LendDepartments(p *timetable.Project, before *timetable.Index) {
	if len(p.Terms) == len(before.Project.Terms) && len(p.Instructors) == len(before.Project.Instructors) {
		return
	}
	x := timetable.NewIndex(p)
	for i := range p.Sections {
		department := x.Course(p.Sections[i].Course).Department
		for _, id := range p.Sections[i].Instructors {
			if before.Instructor(id) == nil && x.Instructor(id).Department == 0 {
				x.Instructor(id).Department = department
			}
		}
		for _, named := range p.Sections[i].Terms {
			if before.Term(named.Term) == nil && x.Term(named.Term).Department == 0 {
				x.Term(named.Term).Department = department
			}
		}
	}
}
