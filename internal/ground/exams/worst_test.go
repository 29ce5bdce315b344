package exams

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestTheWorstOffComeFirst(t *testing.T) {
	b := testproject.New()
	b.Sittings([]int{9, 12, 15}, []int{9})
	for n, students := range [][]string{{"calm", "day"}, {"run"}, {"day", "run"}, {"calm", "run", "alone"}} {
		exam := b.Section(fmt.Sprint("E", n), "1").Students(students...)
		b.Timetable[timetable.MeetingID{Section: exam.Data().ID, Number: 1}] = b.Week.PlaceOf(b.Week.Sittings[n])
	}
	x := timetable.NewIndex(b.Project)
	var got []string
	for _, burden := range WorstOff(x, b.Timetable) {
		got = append(got, x.Name(burden.Holder)+": "+burden.Say().String())
	}
	if want := []string{"run: 3 exams in 24 hours; two in a row", "day: two in a day", "calm: 22 hours between the closest exams"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	b.Sittings([]int{9, 12})
	if warnings := fmt.Sprint(Crowding(b.Project)); !strings.Contains(warnings, "1 student has more exams than the session's 2 sittings") {
		t.Errorf("got %s", warnings)
	}
}
