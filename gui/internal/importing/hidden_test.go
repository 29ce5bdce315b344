package importing_test

import (
	"testing"

	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

func TestHiddenRowsCanBeLeftOut(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, "<table><tr><td>Course<td>Hours<tr><td>GEO1<td>2<tr hidden><td>OLD1<td>never</table>")
	w.Expect("1 hidden row", "Not ready to import")
	choose(t, w, "Leave them out", 0)
	w.Expect("1 hidden row", "Skipped 1 row: hidden")
	if p := confirm(w); len(p.Courses) != 1 {
		t.Errorf("got %v", p.Courses)
	}
}
