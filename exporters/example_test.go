package exporters_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/timetable"
)

// Write puts a project's timetable into any of the formats.
func ExampleWrite() {
	p := timetable.New()
	room := timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: "Hall", Capacity: 80}
	course := timetable.Course{ID: timetable.NewID[timetable.CourseID](p), Code: "ALG101", Title: "Algebra"}
	section := timetable.Section{ID: timetable.NewID[timetable.SectionID](p), Course: course.ID, Name: "1", Meetings: []timetable.Meeting{{Length: 2}}}
	p.Rooms, p.Courses, p.Sections = []timetable.Room{room}, []timetable.Course{course}, []timetable.Section{section}
	p.Timetable[timetable.MeetingID{Section: section.ID, Number: 1}] = timetable.Placement{Day: 1, Start: 0, Rooms: []timetable.RoomID{room.ID}}

	var list strings.Builder
	if _, err := exporters.Write(&list, exporters.CSV, p, exporters.Options{}); err != nil {
		log.Fatal(err)
	}
	// The text starts with a byte order mark, which tells Excel that it is UTF-8.
	for line := range strings.Lines(strings.TrimPrefix(list.String(), "\uFEFF")) {
		fmt.Println(strings.TrimSpace(line))
	}
	// Output:
	// Course,Section,Meeting,Day,Start,End,Room,Title,Instructors,Terms,Department,Students,Weeks,Locked,Problem
	// ALG101,1,1,Tue,09:00,10:50,Hall,Algebra,,,,,,,
}
