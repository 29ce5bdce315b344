package workflow

import (
	"fmt"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

var briefly = solver.Options{Iterations: 20, Threads: 1, Seed: 5}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantEqual[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v, want %+v", got, want)
	}
}

// small has three meetings and a room.
func small() *timetable.Project {
	b := testproject.New()
	b.Room("Hall", 100)
	b.Section("CS101-1", "2+1").Terms("CS-1").Instructors("Ada").Students("s1")
	b.Section("MA101-1", "1").Terms("CS-1").Instructors("Emmy")
	return b.Project
}

func meeting(p *timetable.Project, section, number int) timetable.MeetingID {
	return timetable.MeetingID{Section: p.Sections[section].ID, Number: number}
}

func newPath(t testing.TB) string { return filepath.Join(t.TempDir(), "autumn"+Extension) }

func created(t testing.TB, p *timetable.Project) *Session {
	t.Helper()
	s, err := Create(newPath(t), p)
	check(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func solved(t *testing.T) *Session {
	t.Helper()
	s := created(t, small())
	_, err := s.Solve(t.Context(), briefly)
	check(t, err)
	return s
}

func reopened(t testing.TB, s *Session) *Session {
	t.Helper()
	check(t, s.Close())
	s, err := Open(s.Path())
	check(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func addRoom(p *timetable.Project) error {
	p.Rooms = append(p.Rooms, timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: fmt.Sprint("Room ", len(p.Rooms)+1), Capacity: 100})
	return nil
}

func runNames(s *Session) (names []string) {
	for _, run := range s.Runs() {
		names = append(names, run.Name)
	}
	return names
}
