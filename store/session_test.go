package store

import (
	"os"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

// exampleSession has the fields that a teaching project cannot.
func exampleSession() *tt.Project {
	b := testproject.New()
	b.Sittings([]int{9}, []int{9, 14})
	b.Week.Sittings[1].Cost, b.Invigilation = 4, tt.Invigilation{PerRoom: 2, OneFor: 30}
	hall := b.Room("Hall", 90)
	b.Section("CS101", "1").Minutes(90).Students("s1").Instructors("Ada").Place(1, 1, 1, "Hall")
	b.Rooms[0].ExamSeats, b.Rooms[0].Cost, b.Rooms[0].Separate = tt.Some(45), 3, true
	b.Students[0].ExtraTime, b.Students[0].SeparateRoom, b.Instructors[0].MostDuties = 25, true, tt.Some(3)
	b.Choices.Duties = []tt.Duty{{Day: 1, Start: 1, Room: hall, Instructor: b.Instructor("Bob")}, {Day: 1, Start: 1, Room: hall, Instructor: b.Instructor("Ada")}}
	return b.Project
}

// sessionTables are those that the session's fixture fills, and the other fixtures cannot.
var sessionTables = []string{"sittings", "duties", "run_duties"}

func TestASessionOfFormat3OpensWhole(t *testing.T) {
	const fixture = "testdata/format-3-session" + Extension
	p := exampleSession()
	cleared := p.Clone()
	cleared.Choices = tt.Choices{}
	if _, err := os.Stat(fixture); err != nil && *writeFixture {
		f := created(t, p)
		check(t, f.Save(Change{Label: "Clear", Project: cleared, PutRuns: []tt.Run{{ID: 1, Timetable: p.Timetable, Choices: p.Choices}}}))
		keepAsFixture(t, f, fixture)
	}
	path := newPath(t)
	check(t, os.WriteFile(path, read(t, fixture), 0o644))
	f := opened(t, path)
	wantSame(t, f.Project(), cleared)
	run, err := f.Run(1)
	check(t, err)
	wantSame(t, run.Choices, p.Choices)
	check(t, f.Undo())
	wantSame(t, f.Project(), p)
	wantSame(t, reopened(t, created(t, p)).Project(), p)
}
