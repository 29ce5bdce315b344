package workflow

import (
	"context"
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable/message"
)

// otherProgram runs statements on the file, and keeps its connection until it is closed.
func otherProgram(t *testing.T, path, statements string) *sql.DB {
	db, err := sql.Open("sqlite", path)
	check(t, err)
	t.Cleanup(func() { db.Close() })
	_, err = db.Exec(statements)
	check(t, err)
	return db
}

const longRead = "BEGIN; SELECT count(*) FROM rooms"

func TestAResultWaitsForAReader(t *testing.T) {
	t.Parallel()
	s := created(t, small())
	reader, told := otherProgram(t, s.Path(), longRead), ""
	s.OnWaiting(func(notice message.Text) {
		told = notice.String()
		check(t, reader.Close())
	})
	_, err := s.Solve(t.Context(), briefly)
	check(t, err)
	wantEqual(t, strings.Contains(told, s.Path()), true)
	wantEqual(t, reopened(t, s).Report().Placed, 3)
}

func wantRescued(t *testing.T, result *solver.Result, err, cause error) string {
	t.Helper()
	rescue, ok := errors.AsType[*RescuedError](err)
	if !ok || !errors.Is(err, cause) || !strings.Contains(err.Error(), rescue.Path) {
		t.Fatalf("got the error %v", err)
	}
	kept, err := OpenToRead(rescue.Path)
	check(t, err)
	defer kept.Close()
	wantEqual(t, kept.Project().Timetable, result.Timetable)
	wantEqual(t, runNames(kept), []string{"Run 1"})
	wantEqual(t, kept.Report().Placed, 3)
	return rescue.Path
}

func TestAResultThatCannotWaitIsKeptBesideTheProject(t *testing.T) {
	t.Parallel()
	s := created(t, small())
	writer := otherProgram(t, s.Path(), "BEGIN EXCLUSIVE")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	result, err := s.SolveWith(ctx, "Solve", during(func(*solver.Result, solver.Options) error { cancel(); return nil }), briefly)
	wantEqual(t, filepath.Dir(wantRescued(t, result, err, store.ErrBusy)), filepath.Dir(s.Path()))

	check(t, writer.Close())
	_, err = s.Keep("Solve", result.Run)
	check(t, err)
	wantEqual(t, reopened(t, s).Project().Timetable, result.Timetable)
}

func TestAnotherProgramsChangeAndTheResultBothSurvive(t *testing.T) {
	s := solved(t)
	otherProgram(t, s.Path(), "UPDATE rooms SET name = 'Theirs'")
	result, err := s.Solve(t.Context(), briefly)
	first := wantRescued(t, result, err, store.ErrChanged)
	_, err = s.Keep("Solve", result.Run)
	wantEqual(t, wantRescued(t, result, err, store.ErrChanged), first)
	wantEqual(t, reopened(t, s).Project().Rooms[0].Name, "Theirs")
}

func TestAResultOutlivesItsProjectsFolder(t *testing.T) {
	elsewhere := t.TempDir()
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, elsewhere)
	}
	s := created(t, small())
	result, err := s.SolveWith(t.Context(), "Solve", during(func(*solver.Result, solver.Options) error { return os.RemoveAll(filepath.Dir(s.Path())) }), briefly)
	wantEqual(t, strings.HasPrefix(wantRescued(t, result, err, store.ErrGone), elsewhere), true)
}
