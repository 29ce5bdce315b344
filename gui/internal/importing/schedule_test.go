package importing_test

import (
	"testing"

	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
)

const schedule = `Course,Days,Time,Room,Instructor
BO110,MWF,9:00-9:50,N1,Ines Roca
BO120,TR,9:30-10:45,N1,Ole Dahl
ZO120,TR,9:30-10:45,N1,Ole Dahl`

func TestASchedulesChoicesAreOffered(t *testing.T) {
	b := testproject.New()
	b.Section("ALG", "1")
	w := uitest.New(t, b.Project)
	open(t, w, schedule)
	w.Expect("Keep them to the minute", "2 sections at regular times", "2 sections taught together", "Sections: 2 added")
	choose(t, w, "Keep them apart", 0)
	choose(t, w, "Make these standard times", 0)
	choose(t, w, "A timetable to start from", 0)
	w.Expect("Sections: 3 added")
	w.Screenshot("import-schedule")
	if p := confirm(w); len(p.StandardTimes) != 1 || len(p.StandardTimes[0].Choices) != 2 || len(p.Timetable) != 3 {
		t.Fatalf("got %v at %v", p.StandardTimes, p.Timetable)
	}
}
