package store

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"io/fs"

	"github.com/pressly/goose/v3"

	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/store/internal/schema"
)

//go:embed migrations/*.sql
var migrationFiles embed.FS

const versionTable = "format_versions"

// format is a version of the file: the migrations that lead to it, numbered from 1, and its tables.
type format struct {
	migrations []migration
	tables     []*rows.Table
}

// migration leads from one format to the next.
type migration struct {
	statements string
	conversion
}

func currentFormat() format {
	f := format{tables: schema.Tables()}
	// Neither call can fail on an embedded folder.
	names, _ := fs.Glob(migrationFiles, "migrations/*.sql")
	for i, name := range names {
		statements, _ := migrationFiles.ReadFile(name)
		f.migrations = append(f.migrations, migration{string(statements), conversions[int64(i+1)]})
	}
	return f
}

func (f format) version() int64 { return int64(len(f.migrations)) }

// migrate brings the file to this format, a transaction for each step. Foreign
// keys are off, so that a step can rebuild a table.
func (f format) migrate(path string, pragmas ...string) error {
	db, err := openPool(path, pragmas...)
	if err != nil {
		return err
	}
	var steps []*goose.Migration
	for i, m := range f.migrations {
		steps = append(steps, goose.NewGoMigration(int64(i+1), &goose.GoFunc{RunTx: m.run}, nil))
	}
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, nil,
		goose.WithGoMigrations(steps...), goose.WithTableName(versionTable), goose.WithDisableGlobalRegistry(true))
	if err == nil {
		_, err = provider.Up(context.Background())
	}
	return errors.Join(err, db.Close())
}

func (m migration) run(ctx context.Context, tx *sql.Tx) error {
	before, err := rows.TablesOf(ctx, tx)
	if err != nil {
		return err
	}
	if _, err := tx.ExecContext(ctx, m.statements); err != nil {
		return err
	}
	if m.data != nil {
		if err := m.data(ctx, tx); err != nil {
			return err
		}
	}
	return m.convertHistory(ctx, tx, before)
}

// convertHistory holds one step at a time in memory.
func (m migration) convertHistory(ctx context.Context, tx *sql.Tx, before []*rows.Table) error {
	var number int64
	var after []*rows.Table
	for {
		var encoded []byte
		err := tx.QueryRowContext(ctx, "SELECT step, changes FROM history WHERE step > ? ORDER BY step LIMIT 1", number).Scan(&number, &encoded)
		if errors.Is(err, sql.ErrNoRows) {
			return nil
		}
		if err == nil && after == nil {
			after, err = rows.TablesOf(ctx, tx)
		}
		if err == nil {
			encoded, err = m.convertStep(encoded, before, after)
		}
		if err == nil {
			_, err = tx.ExecContext(ctx, "UPDATE history SET changes = ? WHERE step = ?", encoded, number)
		}
		if err != nil {
			return err
		}
	}
}

func (m migration) convertStep(encoded []byte, before, after []*rows.Table) ([]byte, error) {
	step, err := rows.Decode(encoded, before)
	if err != nil {
		// A damaged step fails only its own Undo, and must not keep the project from opening.
		return encoded, nil
	}
	if step, err = step.Convert(after, m.history); err != nil {
		return nil, err
	}
	return step.Encode()
}
