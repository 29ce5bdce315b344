package layout

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/importers/internal/cells"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

func TestAPastedHeadingIsNeverTakenForARow(t *testing.T) {
	for table, headings := range map[wb.Table]map[string]wb.Field{
		wb.Departments: {"Name": wb.Department, "Dept": wb.Department},
		wb.Terms:       {"Name": wb.Term},
		wb.Groups:      {"Name": wb.Group, "Members": wb.Members},
		wb.Buildings:   {"Name": wb.Building},
		wb.Rooms:       {"Name": wb.Room, "Seats": wb.Capacity, "Size": wb.Capacity},
		wb.Instructors: {"Name": wb.Instructor, "Teacher": wb.Instructor, "Lecturer": wb.Instructor},
		wb.Catalogue:   {"Code": wb.Course, "Course code": wb.Course, "Course title": wb.Title, "Name": wb.Title},
		wb.Courses:     {"Code": wb.Course, "Teacher": wb.InstructorList, "Features": wb.RoomFeatures},
		wb.Students:    {"Student name": wb.Name},
		wb.Presets:     {"Time": wb.Start, "From": wb.Start},
		wb.Exclusions:  {"Start": wb.From, "End": wb.To, "Who": wb.Name},
		wb.Rules:       {"Kind": wb.Rule, "Weight": wb.Importance, "N": wb.Limit},
	} {
		for heading, want := range headings {
			rows := []cells.Row{{Number: 1, Cells: []string{heading}}, {Number: 2, Cells: []string{"12"}}}
			if got := PastedHeadings(rows, table); !slices.Equal(got, []wb.Field{want}) {
				t.Errorf("%s in %s is read as %q, want %s", heading, table, got, want)
			}
		}
	}
}
