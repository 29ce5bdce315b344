package store

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func randomProject(t *rapid.T) *timetable.Project {
	seed := rapid.Uint64().Draw(t, "seed")
	p := testproject.Random(seed)
	if rapid.Bool().Draw(t, "off the grid") {
		p = testproject.RandomOffGrid(seed)
		testproject.AddRandomDateChanges(p, seed)
	}
	p.Timetable = testproject.RandomTimetable(testproject.WithOwnTerms(p, seed), seed)
	// Any bytes at all, since a name can come from any file.
	p.Institution = rapid.OneOf(rapid.String(), rapid.Map(rapid.SliceOf(rapid.Byte()), func(b []byte) string { return string(b) })).Draw(t, "text")
	return p
}

// rearranged shuffles, shortens and alters lists, as edits do.
func rearranged(t *rapid.T, p *timetable.Project) *timetable.Project {
	p = p.Clone()
	p.Sections = rapid.Permutation(p.Sections).Draw(t, "sections")
	p.Enrolments = rapid.Permutation(p.Enrolments).Draw(t, "enrolments")
	p.Enrolments = p.Enrolments[rapid.IntRange(0, len(p.Enrolments)).Draw(t, "dropped"):]
	p.Sections[0].Tags = append(p.Sections[0].Tags, fmt.Sprint("tag ", p.LastID))
	room := timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: fmt.Sprint("Room ", p.LastID)}
	p.Rooms = slices.Insert(p.Rooms, rapid.IntRange(0, len(p.Rooms)).Draw(t, "place"), room)
	return p
}

func TestNothingIsLostBySavingOpeningUndoingOrRedoing(t *testing.T) {
	check(t, errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "40"), flag.Set("rapid.nofailfile", "true")))
	folder := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		path := filepath.Join(folder, "random"+Extension)
		defer os.Remove(path)
		states, at := []*timetable.Project{randomProject(t)}, 0
		f, err := Create(path, states[0].Clone())
		check(t, err)
		defer func() { f.Close() }()
		for range 8 {
			switch action := rapid.SampledFrom([]string{"replace", "edit", "edit", "undo", "undo", "redo", "reopen"}).Draw(t, "action"); action {
			case "replace", "edit":
				next := states[at]
				if action == "replace" {
					next = randomProject(t)
				}
				states, at = append(states[:at+1], rearranged(t, next)), at+1
				check(t, f.Save(Change{Project: states[at].Clone()}))
			case "undo":
				at = max(0, at-1)
				check(t, f.Undo())
			case "redo":
				at = min(len(states)-1, at+1)
				check(t, f.Redo())
			case "reopen":
				check(t, f.Close())
				f, err = Open(path)
				check(t, err)
			}
			wantSame(t, f.Project(), states[at])
		}
		reader, err := OpenToRead(path)
		check(t, err)
		defer reader.Close()
		wantSame(t, reader.Project(), states[at])
	})
}

func TestOrderSurvivesManyInsertionsAtOnePlace(t *testing.T) {
	f := created(t, example())
	for i := range 30 {
		p := f.Project().Clone()
		p.Rooms = slices.Insert(p.Rooms, 1, timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: fmt.Sprint(i)})
		check(t, f.Save(Change{Project: p}))
	}
	want := f.Project()
	wantSame(t, reopened(t, f).Project(), want)
}

func TestAnEditWritesOnlyItsRows(t *testing.T) {
	f := created(t, example())
	before, err := f.number("SELECT total_changes()")
	check(t, err)
	p := f.Project().Clone()
	p.Sections[0].Size++
	p.Enrolments = p.Enrolments[1:]
	check(t, f.Save(Change{Project: p}))
	after, err := f.number("SELECT total_changes()")
	check(t, err)
	// The section's row goes and comes, the enrolment's goes, and the history gets one.
	wantSame(t, after-before, 4)
}

func TestAChangeOfNothingIsNoStep(t *testing.T) {
	f := created(t, example())
	check(t, addRoom(f, "Annex"))
	check(t, f.Undo())
	check(t, f.Save(Change{Label: "Nothing", Project: f.Project().Clone()}))
	wantSame(t, []string{f.UndoLabel(), f.RedoLabel()}, []string{"", "Add Annex"})
}

func TestForeignKeysRefuseTheWholeChange(t *testing.T) {
	f := created(t, example())
	p := f.Project().Clone()
	p.Institution, p.Rooms = "Another", nil
	if err := f.Save(Change{Project: p, PutRuns: []timetable.Run{exampleRun(1)}}); err == nil {
		t.Fatal("rooms that are in use were deleted")
	}
	for _, f := range []*File{f, reopened(t, f)} {
		wantSame(t, f.Project(), example())
		wantSame(t, f.Runs(), nil)
		wantSame(t, f.UndoLabel(), "")
	}
}

func TestHistoryKeepsTheNewestSteps(t *testing.T) {
	f := created(t, timetable.New())
	check(t, f.exec("PRAGMA synchronous = off"))
	for i := range maxSteps + 3 {
		check(t, addRoom(f, fmt.Sprint(i+1)))
	}
	for f.UndoLabel() != "" {
		check(t, f.Undo())
	}
	wantSame(t, lastRoom(f), "3")
}

func TestRunsAreStepsButCheckpointsAreNot(t *testing.T) {
	f := created(t, example())
	check(t, f.SetCheckpoint(exampleRun(0)))
	wantSame(t, []int{len(f.Runs()), len(f.UndoLabel())}, []int{0, 0})

	id := f.NewRunID()
	check(t, f.Save(Change{PutRuns: []timetable.Run{exampleRun(id)}, EndsSolve: true}))
	check(t, f.Save(Change{DeleteRuns: []timetable.RunID{id}}))
	if _, err := f.Run(id); err == nil {
		t.Fatal("the deleted run is still there")
	}
	f = reopened(t, f)
	check(t, f.Undo())
	run, err := f.Run(id)
	check(t, err)
	wantSame(t, run, exampleRun(id))
	wantSame(t, f.NewRunID(), id+1)

	check(t, f.Undo())
	checkpoint, err := f.Checkpoint()
	check(t, err)
	wantSame(t, checkpoint, nil)
}
