package edit_test

import (
	"testing"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

func TestTheNextSemesterKeepsTheDesignButNotItsApproval(t *testing.T) {
	p := timetable.New()
	p.Design = timetable.PageDesign{Titles: []string{"Faculty"}, Status: timetable.ApprovedStatus, Date: timetable.Date{Year: 2027, Month: 1, Day: 5}}
	if next := edit.NextSemester(p, edit.Carry{}).Design; len(next.Titles) != 1 || next.Status != timetable.DraftStatus || !next.Date.IsZero() {
		t.Errorf("the design became %+v", next)
	}
}
