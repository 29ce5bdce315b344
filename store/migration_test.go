package store

import (
	"context"
	"database/sql"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/store/internal/rows"
)

// later is the format after one more migration, whose tables are replaced by, or joined by, those given.
func (f format) later(m migration, tables ...*rows.Table) format {
	f.migrations, f.tables = append(slices.Clip(f.migrations), m), slices.Clone(f.tables)
	for _, table := range tables {
		if at := slices.IndexFunc(f.tables, func(t *rows.Table) bool { return t.Name == table.Name }); at >= 0 {
			f.tables[at] = table
		} else {
			f.tables = append(f.tables, table)
		}
	}
	return f
}

func text(t *testing.T, f *File, query string) (found string) {
	t.Helper()
	check(t, f.row(query).Scan(&found))
	return found
}

// travelAll walks the whole of a fixture's history both ways, and calls back wherever the project is the example.
func travelAll(t *testing.T, f *File, version int64, atExample func()) {
	t.Helper()
	for range 2 {
		wantWholeFixture(t, f, version)
		atExample()
		check(t, f.Redo())
		wantSame(t, []string{lastRoom(f), f.RedoLabel()}, []string{"Annex", ""})
		check(t, errors.Join(f.Undo(), f.Undo()))
		wantSame(t, []int{len(f.Project().Sections), len(f.Runs()), len(f.Project().Week.Days), len(f.UndoLabel())}, []int{0, 0, 5, 0})
		check(t, f.Redo())
	}
}

func TestOldHistorySurvivesNewColumnsAndTables(t *testing.T) {
	statements := "CREATE TABLE notes (id INTEGER PRIMARY KEY, section INTEGER REFERENCES sections DEFERRABLE INITIALLY DEFERRED) STRICT;"
	for _, table := range currentFormat().tables {
		statements += "ALTER TABLE " + table.Name + " ADD COLUMN extra INTEGER NOT NULL DEFAULT 7;"
	}
	twiceLater := currentFormat().later(migration{statements: statements}).
		later(migration{statements: "ALTER TABLE rooms ADD COLUMN wing TEXT"})
	path := copyOfFixture(t, 1)
	f, err := open(path, true, twiceLater)
	check(t, closing(t, f, err).Close())
	// Each table now has a column that its old steps lack, in the schema as well as in the file.
	twiceLater.tables = tablesIn(t, path)
	f, err = open(path, true, twiceLater)
	travelAll(t, closing(t, f, err), 1, func() {
		for _, table := range currentFormat().tables {
			wantSame(t, text(t, f, "SELECT count(*) FROM "+table.Name+" WHERE extra <> 7"), "0")
		}
		wantSame(t, text(t, f, "SELECT group_concat(extra || coalesce(wing, '-')) FROM rooms"), "7-,7-")
	})
}

func tablesIn(t *testing.T, path string) []*rows.Table {
	db, err := openPool(path)
	check(t, err)
	defer db.Close()
	tx, err := db.Begin()
	check(t, err)
	tables, err := rows.TablesOf(t.Context(), tx)
	check(t, errors.Join(err, tx.Rollback()))
	return tables
}

// initials is a migration that fills a new table from the rooms, in Go.
var initials = migration{
	"CREATE TABLE initials (room INTEGER PRIMARY KEY REFERENCES rooms DEFERRABLE INITIALLY DEFERRED, letter TEXT NOT NULL) STRICT",
	conversion{
		data: func(ctx context.Context, tx *sql.Tx) error {
			_, err := tx.ExecContext(ctx, "INSERT INTO initials SELECT id, substr(name, 1, 1) FROM rooms")
			return err
		},
		history: func(table string, row rows.Values, emit func(string, rows.Values)) {
			if emit(table, row); table == "rooms" {
				emit("initials", rows.Values{"room": row["id"], "letter": rows.TextCell(row["name"].Text[:1])})
			}
		},
	},
}

func TestAMigrationInGoConvertsTheHistoryToo(t *testing.T) {
	f, err := open(copyOfFixture(t, 1), true, currentFormat().later(initials, rows.NewTable("initials", "room", "letter")))
	closing(t, f, err)
	const letters = "SELECT group_concat(letter, '' ORDER BY room) FROM initials"
	travelAll(t, f, 1, func() { wantSame(t, text(t, f, letters), "0H") })
	check(t, f.Redo())
	wantSame(t, text(t, f, letters), "0HA")
}

func TestAFaultyMigrationChangesNothing(t *testing.T) {
	uneven := func(table string, row rows.Values, emit func(string, rows.Values)) {
		if table == "rooms" && row["name"].Text == "Hall" {
			delete(row, "shared")
		}
		emit(table, row)
	}
	for words, m := range map[string]migration{
		"must rewrite":      {statements: "ALTER TABLE rooms RENAME COLUMN capacity TO seats"},
		"room_features":     {statements: "DROP TABLE room_features"},
		"differing columns": {addNotes, conversion{history: uneven}},
		"out of paper":      {"DELETE FROM enrolments", conversion{data: func(context.Context, *sql.Tx) error { return errors.New("out of paper") }}},
	} {
		path := copyOfFixture(t, 1)
		if _, err := open(path, true, currentFormat().later(m)); err == nil || !strings.Contains(err.Error(), words) {
			t.Fatalf("got %v, want %s", err, words)
		}
		travelAll(t, opened(t, path), 1, func() {})
	}
}

func TestADamagedStepDoesNotStopAMigration(t *testing.T) {
	path := copyOfFixture(t, 1)
	tamper(t, path, "UPDATE history SET changes = substr(changes, 1, 20) WHERE undone")
	f, err := open(path, true, nextFormat(addNotes))
	wantRefusal(t, closing(t, f, err).Redo(), ErrDamaged, path)
	check(t, f.Undo())
}

func TestAStepCannotNameColumnsOfItsOwn(t *testing.T) {
	f := created(t, example())
	step := rows.Change{}
	step.Remove(rows.NewTable("rooms", "id", "nonsense"), rows.Row{rows.NumberCell(900), rows.NumberCell(1)})
	check(t, f.write(func() error { return f.record("Odd", step) }))
	wantRefusal(t, f.Undo(), ErrDamaged, "does not fit the table rooms")
}
