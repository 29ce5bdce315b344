package wishbook

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/wishform"
	"github.com/termweave/termweave/timetable"
)

// offer is a course, or a part of one, that a form asks about.
type offer struct {
	course *timetable.Course
	part   string
	wish   timetable.Optional[wishform.Wish]
	// named is set when a section of it names them.
	named bool
}

// offers lists the courses of the instructor's department and of none. Without a department, theirs are those in which they teach, or else all.
func offers(p *timetable.Project, instructor *timetable.Instructor) (all []offer) {
	given, named := map[timetable.CourseID]bool{}, map[timetable.CourseID]bool{}
	for _, section := range p.Sections {
		given[section.Course] = true
		named[section.Course] = named[section.Course] || slices.Contains(section.Instructors, instructor.ID)
	}
	able, ranked := map[timetable.CourseID][]timetable.Ability{}, false
	for _, ability := range p.Abilities {
		if ability.Instructor == instructor.ID {
			able[ability.Course], ranked = append(able[ability.Course], ability), ranked || ability.Cost > 0
		}
	}
	own := map[timetable.DepartmentID]bool{}
	for _, course := range p.Courses {
		if course.Department != 0 && (course.Department == instructor.Department || instructor.Department == 0 && (named[course.ID] || able[course.ID] != nil)) {
			own[course.Department] = true
		}
	}
	for i, course := range p.Courses {
		isOthers := course.Department != 0 && !own[course.Department] && (len(own) > 0 || instructor.Department != 0)
		if isOthers || len(given) > 0 && !given[course.ID] && able[course.ID] == nil {
			continue
		}
		whole := len(all)
		all = append(all, offer{course: &p.Courses[i], named: named[course.ID]})
		for _, ability := range able[course.ID] {
			// A list without costs says only that they can.
			wish := timetable.Optional[wishform.Wish]{Value: wishform.Can, IsSet: true}
			if ranked {
				wish.Value = wishform.OfCost(ability.Cost)
			}
			if ability.Part == "" {
				all[whole].wish = wish
			} else {
				all = append(all, offer{course: &p.Courses[i], part: ability.Part, wish: wish})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b offer) int {
		return strings.Compare(timetable.Fold(a.course.Code), timetable.Fold(b.course.Code))
	})
	return all
}
