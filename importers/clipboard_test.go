package importers_test

import (
	"errors"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func pasted(base *timetable.Project, text string, table importers.Table, usual ...importers.Field) (*importers.Plan, error) {
	return must(importers.Paste(text, table, usual)).Plan(base)
}

func TestPasteKnowsTheHeadingsThatImportKnows(t *testing.T) {
	plan := must(pasted(nil, "Kapasite\tDerslik\r\n40\tD1, zemin\r\n25\t\"Big\" hall\r\n", "rooms"))
	equal(t, rows(plan.Project, workbook.Rooms, workbook.Room, workbook.Capacity), "D1, zemin|40\n\"Big\" hall|25")
}

func TestPasteWithoutHeadingsTakesTheUsualFields(t *testing.T) {
	plan := must(pasted(nil, "Room 1\t30\nRoom 2\t40\tleft out\n", "rooms", "Room", "Capacity"))
	equal(t, rows(plan.Project, workbook.Rooms), "Room 1|30\nRoom 2|40")
	_, err := pasted(nil, "B1\t30\n\nB2\tSouth\n", "rooms", "Room", "Capacity")
	holds(t, err.Error(), `Clipboard, row 3: Capacity "South"`)
	if _, err := importers.Paste(" \t\n", "rooms", nil); !errors.Is(err, importers.ErrNothingToPaste) {
		t.Errorf("an empty clipboard gives %v", err)
	}
}

func TestAnEmptyPastedCellChangesNothing(t *testing.T) {
	base := project(t, "Courses\nCourse|Section|Meetings|Instructors|Students\nGE110|1|2+1|Ines Roca|30", "Rooms\nRoom|Capacity|Features\nN1|30|sink")
	for _, heading := range []string{"Instructors", "Lecturer 1"} {
		plan := must(pasted(base, "Course\tSection\tMeetings\t"+heading+"\tStudents\nge110\t1\t\t\t45\nGE120\t1\t2\tOle Dahl\t\n", "courses"))
		equal(t, rows(plan.Project, workbook.Courses, workbook.Course, workbook.Meetings, workbook.InstructorList, workbook.Size), "GE110|2+1|Ines Roca|45\nGE120|2|Ole Dahl")
		equal(t, plan.Rows[0].Action.String()+" "+plan.Rows[1].Action.String(), "changed added")
	}
	equal(t, rows(must(pasted(base, "Room\tCapacity\tFeatures\nN1\t\t\n", "rooms")).Project, workbook.Rooms), "N1|30|sink")
}
