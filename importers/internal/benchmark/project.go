//wording:fixed Days and periods are named as the project's own data.
package benchmark

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// addSection adds a course with one section of single-period meetings. The
// pointer is good until the next section is added.
func addSection(p *timetable.Project, code string, meetings int) *timetable.Section {
	course := timetable.Course{ID: timetable.NewID[timetable.CourseID](p), Code: code}
	p.Courses = append(p.Courses, course)
	p.Sections = append(p.Sections, timetable.Section{
		ID: timetable.NewID[timetable.SectionID](p), Course: course.ID, Name: "1",
		Meetings: slices.Repeat([]timetable.Meeting{{Length: 1}}, meetings),
	})
	return &p.Sections[len(p.Sections)-1]
}

func addStudent(p *timetable.Project, code string) timetable.StudentID {
	id := timetable.NewID[timetable.StudentID](p)
	p.Students = append(p.Students, timetable.Student{ID: id, Code: code})
	return id
}

func addRoom(p *timetable.Project, name string, seats int) {
	p.Rooms = append(p.Rooms, timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: name, Capacity: seats})
}

// teachingWeek is a week without lunch whose days start on Monday.
func teachingWeek(days, periods int) timetable.Week {
	weekdays := []string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}
	week := timetable.Week{Lunch: timetable.NoLunch, Periods: sittings(periods, 50, 60)}
	for day := range days {
		name := fmt.Sprintf("Day %d", day+1)
		if days <= len(weekdays) {
			name = weekdays[day]
		}
		week.Days = append(week.Days, timetable.Day{Name: name})
	}
	return week
}

// sittings are periods from 09:00, or labelled ones if those would pass midnight.
func sittings(count int, minutes, step timetable.Clock) []timetable.Period {
	const first, midnight = 9 * 60, 24 * 60
	periods := make([]timetable.Period, count)
	for i := range periods {
		if first+timetable.Clock(count)*step < midnight {
			start := first + timetable.Clock(i)*step
			periods[i] = timetable.Period{Start: start, End: start + minutes}
		} else {
			periods[i].Label = fmt.Sprintf("Period %d", i+1)
		}
	}
	return periods
}
