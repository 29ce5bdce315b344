package workflow

import (
	"errors"
	"sync"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestEditsAreSavedAndUndoneAcrossReopening(t *testing.T) {
	s := created(t, small())
	before := s.Project()
	check(t, s.Edit("Add room", addRoom))
	wantEqual(t, []int{len(before.Rooms), len(s.Index().Project.Rooms)}, []int{1, 2})

	s = reopened(t, s)
	wantEqual(t, s.UndoLabel(), "Add room")
	check(t, s.Undo())
	wantEqual(t, len(s.Project().Rooms), 1)
	wantEqual(t, []string{s.UndoLabel(), s.RedoLabel()}, []string{"", "Add room"})
	check(t, s.Redo())
	wantEqual(t, len(s.Project().Rooms), 2)
}

func TestAFailedEditChangesNothing(t *testing.T) {
	s := created(t, small())
	before, failure := s.Project(), errors.New("no")
	err := s.Edit("Fail", func(p *timetable.Project) error { return errors.Join(addRoom(p), failure) })
	wantEqual(t, errors.Is(err, failure), true)
	err = s.Edit("Spoil", func(p *timetable.Project) error {
		p.Instructors[0].Name = p.Instructors[1].Name
		return nil
	})
	_, invalid := errors.AsType[*timetable.InvalidError](err)
	wantEqual(t, invalid, true)
	wantEqual(t, s.Project() == before && s.UndoLabel() == "", true)
	wantEqual(t, before, small())
}

func TestEditingKeepsWhatFitsOfTheTimetable(t *testing.T) {
	s := solved(t)
	whole, kept := s.Project().Timetable, meeting(s.Project(), 0, 1)
	check(t, s.Edit("Cut", func(p *timetable.Project) error {
		p.Sections[0].Meetings = p.Sections[0].Meetings[:1]
		p.Sections[1].Meetings[0].Length = 10
		p.Rooms = nil
		return nil
	}))
	wantEqual(t, reopened(t, s).Project().Timetable, timetable.Timetable{kept: {Day: whole[kept].Day, Start: whole[kept].Start}})
	wantEqual(t, len(whole[kept].Rooms), 1)
}

func TestEditsFromSeveralGoroutinesAllCount(t *testing.T) {
	s := created(t, small())
	var editing sync.WaitGroup
	for range 8 {
		editing.Go(func() {
			if err := s.Edit("Add room", addRoom); err != nil || len(s.Report().Unplaced) != 3 {
				t.Errorf("got %v and %v", err, s.Report())
			}
		})
	}
	editing.Wait()
	wantEqual(t, len(reopened(t, s).Project().Rooms), 9)
}

func TestNextSemesterIsANewProject(t *testing.T) {
	s := solved(t)
	if _, err := s.NextSemester(s.Path(), Carry{}); err == nil {
		t.Fatal("the new semester replaced the old")
	}
	next, err := s.NextSemester(newPath(t), Carry{Name: "Spring", Timetable: true})
	check(t, err)
	next = reopened(t, next)
	p := next.Project()
	wantEqual(t, p.Semester.Name, "Spring")
	wantEqual(t, p.Timetable, s.Project().Timetable)
	wantEqual(t, []int{len(p.Enrolments), len(next.Runs()), len(next.UndoLabel()), len(s.Project().Enrolments)}, []int{0, 0, 0, 1})
}
