package timetable_test

import (
	"fmt"

	"github.com/termweave/termweave/timetable"
)

// A project is plain data, whose rows refer to each other by id. Score says what is wrong with a timetable for it.
func Example() {
	p := timetable.New()
	ada := timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](p), Name: "Ada"}
	p.Instructors = append(p.Instructors, ada)
	for _, code := range []string{"ALG", "GEO"} {
		course := timetable.Course{ID: timetable.NewID[timetable.CourseID](p), Code: code}
		section := timetable.Section{
			ID: timetable.NewID[timetable.SectionID](p), Course: course.ID, Name: "1", NoRoom: true,
			Meetings: []timetable.Meeting{{Length: 1}}, Instructors: []timetable.InstructorID{ada.ID},
		}
		p.Courses, p.Sections = append(p.Courses, course), append(p.Sections, section)
		p.Timetable[timetable.MeetingID{Section: section.ID, Number: 1}] = timetable.Placement{Day: 0, Start: 0}
	}

	report := timetable.Score(p, p.Timetable)
	fmt.Println(report.Placed, "placed; hard cost", report.Cost.Hard)
	fmt.Println(report.Violations[0].Kind)
	// Output:
	// 2 placed; hard cost 1
	// instructor-clash
}

func ExampleParseMeetings() {
	meetings, err := timetable.ParseMeetings("2+1")
	fmt.Println(meetings[0].Length, meetings[1].Length, err)
	// Output: 2 1 <nil>
}
