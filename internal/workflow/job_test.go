package workflow

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestMeetingsAreChosenByAnyName(t *testing.T) {
	p := small()
	for name, want := range map[string]int{"ada": 2, "CS-1": 3, "ma101": 1} {
		meetings, err := MeetingsNamed(p, []string{name})
		check(t, err)
		wantEqual(t, len(meetings), want)
	}
	all, err := MeetingsNamed(p, nil)
	wantEqual(t, all == nil && err == nil, true)
	_, err = MeetingsNamed(p, []string{"Ada", "Hall"})
	wantEqual(t, IsMisuse(err), true)
	p.Timetable = timetable.Timetable{meeting(p, 0, 1): {Locked: true}}
	wantEqual(t, Movable(timetable.NewIndex(p), nil), 2)
}

func TestARunIsFoundByNumberBeforeName(t *testing.T) {
	s := created(t, small())
	check(t, s.AddRuns("Add", timetable.Run{Name: "best"}, timetable.Run{Name: "Best"}, timetable.Run{Name: "1", Kept: true}))
	for name, want := range map[string]timetable.RunID{"1": 1, "BEST": 2} {
		id, err := s.FindRun(name)
		check(t, err)
		wantEqual(t, id, want)
	}
	_, err := s.FindRun("4")
	wantEqual(t, IsMisuse(err) && errors.Is(err, ErrNoRun), true)
	wantEqual(t, s.UnkeptRuns(), []timetable.RunID{2, 1})
}

func TestAJobKeepsItsRunAndWritesEveryOutputThatItCan(t *testing.T) {
	s, folder := created(t, small()), t.TempDir()
	in := &Input{Path: s.Path(), Project: s.Project(), Session: s}
	wantEqual(t, IsMisuse((&Job{Outputs: []string{s.Path()}}).Prepare(in)), true)
	wantEqual(t, IsMisuse((&Job{Options: solver.Options{Method: "guess"}}).Check()), true)

	gone := filepath.Join(folder, "gone")
	check(t, os.Mkdir(gone, 0o700))
	job := &Job{Options: briefly, Repair: true, Outputs: []string{filepath.Join(gone, "a.csv"), filepath.Join(folder, "b.csv")}}
	check(t, job.Prepare(in))
	result, err := job.Solve(t.Context())
	check(t, err)
	wantEqual(t, s.UndoLabel(), "Repair")
	check(t, os.Remove(gone))
	var written []bool
	err = job.Deliver(result.Run, func(_ string, _ []message.Text, ok bool) { written = append(written, ok) })
	wantEqual(t, written, []bool{false, true})
	wantEqual(t, err != nil, true)

	check(t, s.Undo())
	in.Project = s.Project()
	for given, placed := range map[string]int{"": 0, job.Outputs[1]: 3} {
		index, _, err := in.ToCheck(given, "")
		check(t, err)
		wantEqual(t, len(index.Project.Timetable), placed)
	}
}

func TestAStarterNeverReplacesAWorkbook(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.xlsx")
	_, err := WriteStarter(path, small())
	check(t, err)
	wantEqual(t, errors.Is(WriteTemplate(path), fs.ErrExist), true)
	wantEqual(t, IsMisuse(WriteTemplate(path+".pdf")), true)
	in, err := Read(path, 0, OpenToRead)
	check(t, err)
	wantEqual(t, in.Session == nil && len(in.Project.Sections) == 2, true)
}
