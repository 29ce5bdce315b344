package exporters_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// departmentProject has four years and an evening programme, with lab groups, electives and a board meeting.
func departmentProject() testproject.Builder {
	b := testproject.New()
	b.Institution, b.Semester.Name = "Northfield University", "Spring 2027"
	b.Week.Periods, b.Week.Lunch = nil, 3
	for hour := timetable.Clock(9); hour < 22; hour++ {
		b.Week.Periods = append(b.Week.Periods, timetable.Period{Start: hour * 60, End: hour*60 + 50})
	}
	people := []timetable.Instructor{
		{Title: "Prof. Dr.", Name: "Ayşe Karaman", ShortName: "Karaman"}, {Title: "Assoc. Prof. Dr.", Name: "Tobias Lindqvist", ShortName: "Lindqvist"},
		{Title: "Dr.", Name: "Nkechi Obiora", ShortName: "Obiora"}, {Title: "Prof. Dr.", Name: "Rafael Montenegro", ShortName: "Montenegro"},
		{Title: "Asst. Prof.", Name: "Mei-Ling Zhao", ShortName: "Zhao"}, {Title: "Dr.", Name: "Piotr Wiśniewski", ShortName: "Wiśniewski"},
		{Title: "Lect.", Name: "Hannah Brandt", ShortName: "Brandt"}, {Name: "Omar Haddad"}, {Title: "Dr.", Name: "Lucía Ferrer", ShortName: "Ferrer"}, {Name: "Sven Aalto"},
	}
	// at is the day and the period of each meeting.
	add := func(code, title, meetings, term string, person int, room string, at ...int) *timetable.Section {
		section := titled(b.Section(code, meetings), title).Terms(term).Instructors(people[person].Name)
		for i := 0; i < len(at); i += 2 {
			section.Place(i/2+1, at[i], at[i+1], room)
		}
		return section.Data()
	}
	lab := func(s *timetable.Section) { s.Meetings[0].Kind = timetable.Lab }
	add("CE101", "Introduction to Programming", "2+2", "Year 1", 0, "A-101", 0, 0, 2, 1)
	add("CE103", "Discrete Mathematics", "2+1", "Year 1", 1, "A-101", 1, 0, 3, 2)
	add("MA101", "Calculus I", "2+2", "Year 1", 6, "A-101", 0, 4, 3, 0)
	add("PH101", "Physics I", "3", "Year 1", 7, "A-101", 4, 0)
	add("EN101", "Academic English", "2", "Year 1", 6, "A-101", 2, 6)
	lab(add("CE111", "Programming Lab", "2", "Year 1/A", 0, "Lab 1", 1, 4))
	lab(add("PH111", "Physics Lab", "2", "Year 1/B", 7, "Lab 2", 1, 4))
	lab(add("CE112", "Programming Lab", "2", "Year 1/B", 0, "Lab 1", 3, 4))
	lab(add("PH112", "Physics Lab", "2", "Year 1/A", 7, "Lab 2", 3, 4))
	add("CE201", "Data Structures and Algorithms", "2+2", "Year 2", 2, "A-102", 0, 1, 3, 4)
	add("CE203", "Digital Logic Design", "3", "Year 2", 3, "A-102", 1, 0)
	add("CE205", "Object-Oriented Programming", "2+1", "Year 2", 1, "A-102", 2, 0, 4, 2)
	add("MA201", "Linear Algebra", "3", "Year 2", 6, "A-102", 1, 4)
	add("MA203", "Probability and Statistics", "2+1", "Year 2", 7, "A-102", 0, 5, 4, 4)
	lab(add("CE213", "Logic Lab", "2", "Year 2/A", 3, "Lab 2", 3, 0))
	lab(add("CE214", "Logic Lab", "2", "Year 2/B", 3, "Lab 2", 4, 5))
	add("CE301", "Operating Systems", "2+2", "Year 3", 4, "B-201", 0, 0, 3, 1)
	add("CE303", "Database Management Systems", "3", "Year 3", 2, "B-201", 1, 4)
	add("CE305", "Formal Languages and Automata", "2+1", "Year 3", 1, "B-201", 0, 4, 3, 5)
	add("CE307", "Computer Networks", "3", "Year 3", 5, "B-201", 2, 0)
	add("CE351", "Computer Graphics", "3", "Year 3", 4, "B-201", 4, 0).Elective = true
	add("CE353", "Embedded Systems", "3", "Year 3", 3, "Lab 1", 4, 0).Elective = true
	add("CE401", "Software Engineering", "3", "Year 4", 5, "B-202", 0, 4)
	add("CE403", "Engineering Ethics", "2", "Year 4", 0, "B-202", 1, 1)
	add("CE491", "Graduation Project", "2", "Year 4", 0, "B-202", 4, 4)
	add("CE451", "Machine Learning", "3", "Year 4", 2, "B-202", 2, 0).Elective = true
	add("CE453", "Cryptography", "3", "Year 4", 4, "B-203", 2, 0).Elective = true
	add("CE455", "Distributed Systems", "3", "Year 4", 5, "B-202", 3, 4).Elective = true
	add("CE457", "Natural Language Processing", "3", "Year 4", 4, "B-203", 3, 4).Elective = true
	for day, title := range []string{"Advanced Algorithms", "Research Methods", "Cloud Computing", "Information Security", "Project Management"} {
		add(fmt.Sprint("CE50", 2*day+1), title, fmt.Sprint(3-day%2), "Evening programme", 8+day%2, "A-101", day, 9+day/3)
	}
	department := b.Department("Computer Engineering")
	for i := range b.Terms {
		if b.Terms[i].Department = department; b.Terms[i].Name == "Evening programme" {
			b.Terms[i].From, b.Terms[i].To = 18*60, 22*60
		}
	}
	for i := range b.Instructors {
		for _, person := range people {
			if own := &b.Instructors[i]; own.Name == person.Name {
				own.Title, own.ShortName, own.Department = person.Title, person.ShortName, department
			}
		}
	}
	b.Exclude(department.Holder(), timetable.Forbidden, 2, 4, 5)
	b.Exclusions[0].Label = "Board meeting"
	return b
}

// officialDesign has all that a design can put around a week.
func officialDesign() timetable.PageDesign {
	ring := image.NewNRGBA(image.Rect(0, 0, 200, 200))
	for y := range 200 {
		for x := range 200 {
			if far := (x-100)*(x-100) + (y-100)*(y-100); far < 98*98 && (far > 70*70 || far < 55*55) {
				ring.SetNRGBA(x, y, color.NRGBA{0x1B, 0x3F, 0x8F, 0xFF})
			}
		}
	}
	var file bytes.Buffer
	_ = png.Encode(&file, ring) // Writing to memory cannot fail.
	return timetable.PageDesign{
		Logo: file.String(), Titles: []string{"Northfield University", "Faculty of Engineering", "Department of Computer Engineering"},
		Footnote:   "Labs begin in the second week. Changes are posted outside the secretary's office.",
		Signatures: []timetable.Signature{{Name: "Prof. Dr. Ayşe Karaman", Office: "Head of Department"}, {Name: "Prof. Dr. Ingrid Solheim", Office: "Dean"}},
		Status:     timetable.ApprovedStatus, Date: timetable.Date{Year: 2027, Month: 1, Day: 12},
	}
}
