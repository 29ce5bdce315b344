package importing_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

const faultyList = `Course,Section,Days,Time,Enrolled
GEO1,A,MW,09:00-09:50,20
GEO2,A,zzz,10:00-10:50,20
GEO3,A,zzz,11:00-11:50,20
GEO4,A,TR,soon,20
GEO5,A,F,09:00-09:50,lots
`

func TestAnswersSettleTheFaultsAndAreRemembered(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, faultyList)
	w.Expect("Problems (3)", "2 rows have this fault: 3, 4")
	w.Screenshot("import-problems")
	w.Press(`Say what "zzz" means…`)
	w.Type("Tue")
	w.Press("Use in 2 rows")
	w.Settle()
	w.Press("Correct the row…")
	w.Type("13:00-13:50")
	w.Keys(fyne.KeyReturn)
	w.Settle()
	w.Press("Skip this row")
	w.Settle()
	w.Expect("Answers (3)", "The week as listed", "GEO4", "13:00–13:50", "Skipped 1 row: at fault")
	w.Screenshot("import-overview")
	if p := confirm(w); len(p.Sections) != 4 {
		t.Fatalf("got %v", p.Sections)
	}

	open(t, w, faultyList+"GEO6,A,zzz,14:00-14:50,20")
	w.Expect("Sections: 1 added", "Save the skipped row…")
	w.Click("Answers")
	w.Expect(`Days "zzz" is read as "Tue"`, "3 rows")
	w.Press("Take back")
	w.Settle()
	w.Expect("Problems (1)", "Answers (2)")
}

func TestSkippedRowsAreSaved(t *testing.T) {
	w, path := uitest.New(t, timetable.New()), filepath.Join(t.TempDir(), "mend.csv")
	open(t, w, faultyList)
	checks := uitest.All[*ui.Check](w)
	checks[slices.IndexFunc(checks, func(c *ui.Check) bool { return c.Text == "Skip all rows with problems" })].SetChecked(true)
	w.Settle()
	w.Expect("4 of the 5 rows were skipped for faults", "Sections: 1 added")
	w.Press("Save the 4 skipped rows…")
	w.ChoosePath(path)
	w.Settle()
	if saved, _ := os.ReadFile(path); string(saved) != "\ufeff"+strings.Replace(faultyList, "GEO1,A,MW,09:00-09:50,20\n", "", 1) {
		t.Errorf("got %q", saved)
	}
}
