package store

import (
	"os"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/timetable/message"
)

func TestRefusalsGoThroughTheCatalogue(t *testing.T) {
	impatiently(t)
	wantTranslated := func(err error, path string) {
		t.Helper()
		said := message.Of(err).For(pseudo.Reader())
		if escapes := pseudo.Escapes(said, append(pseudo.Names(example()), path, "meetings")...); len(escapes) > 0 || !strings.Contains(said, path) {
			t.Errorf("%q has the plain words %q", said, escapes)
		}
	}
	for _, statements := range []string{
		"PRAGMA application_id = 0", "DELETE FROM " + versionTable, "DELETE FROM instructors", "DELETE FROM project",
		"INSERT INTO " + versionTable + " (version_id, is_applied) VALUES (99, 1)",
	} {
		path := closedExample(t)
		tamper(t, path, statements)
		_, err := Open(path)
		wantTranslated(err, path)
	}
	f := created(t, example())
	path := f.Path()
	wantTranslated(opened(t, path).ReadOnly(), path)
	wantTranslated(f.SaveCopy(path), path)
	reader := otherProgram(t, path, "BEGIN; SELECT count(*) FROM rooms")
	wantTranslated(addRoom(f, "Busy"), path)
	check(t, reader.close())
	check(t, os.Truncate(path, pageSize))
	wantTranslated(addRoom(f, "Cut"), path)
}

func TestInvalidDataIsQuotedAsAClause(t *testing.T) {
	path := closedExample(t)
	tamper(t, path, "DELETE FROM instructors")
	_, err := Open(path)
	wantSame(t, []bool{strings.HasSuffix(err.Error(), "). Restore one of its backups"), strings.Contains(err.Error(), ".)")}, []bool{true, false})
}
