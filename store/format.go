package store

import (
	"context"
	"embed"
	"errors"
	"io/fs"

	"github.com/pressly/goose/v3"
)

//go:embed migrations/*.sql
var migrations embed.FS

const versionTable = "format_versions"

// format is the migrations that lead to a version of the file, numbered from 1.
type format struct {
	migrations fs.FS
	version    int64
}

func currentFormat() format {
	// Neither call can fail on an embedded folder.
	folder, _ := fs.Sub(migrations, "migrations")
	files, _ := fs.ReadDir(folder, ".")
	return format{folder, int64(len(files))}
}

// migrate brings the file to this format, a transaction for each step. Foreign
// keys are off, so that a step can rebuild a table.
func (f format) migrate(path string, pragmas ...string) error {
	db, err := openPool(path, pragmas...)
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, f.migrations, goose.WithTableName(versionTable), goose.WithDisableGlobalRegistry(true))
	if err == nil {
		_, err = provider.Up(context.Background())
	}
	return errors.Join(err, db.Close())
}
