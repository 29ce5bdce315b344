package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"modernc.org/sqlite"
)

// MaxSize is the most bytes that a project file may have.
const MaxSize = 1 << 30

const pageSize = 4096

// busyTimeout is how long a statement waits for another program's transaction to end.
var busyTimeout = 5 * time.Second

func waitFor(timeout time.Duration) string {
	return fmt.Sprintf("busy_timeout(%d)", timeout.Milliseconds())
}

// database is one connection, so that transactions and pragmas all reach it.
type database struct {
	db   *sql.DB
	conn *sql.Conn
}

// address is SQLite's URI for a path, which may hold ?, # and %.
func address(path string) string {
	path = filepath.ToSlash(path)
	if !strings.HasPrefix(path, "/") {
		path = "/" + path
	}
	return "file://" + (&url.URL{Path: path}).EscapedPath()
}

// openPool never creates a file. Even a reader asks for mode=rw, which lets it
// roll back what a killed writer left; SQLite falls back to reading by itself.
// The journal stays SQLite's default, rollback, so that the project is one file.
func openPool(path string, pragmas ...string) (*sql.DB, error) {
	settings := url.Values{
		"mode":       {"rw"},
		"_defensive": {"1"},
		"_pragma":    append([]string{waitFor(busyTimeout), "trusted_schema(0)", "cell_size_check(1)"}, pragmas...),
	}
	return sql.Open("sqlite", address(path)+"?"+settings.Encode())
}

func connect(path string, change bool) (database, error) {
	pragmas := []string{"query_only(1)"}
	if change {
		pragmas = []string{"foreign_keys(1)", "synchronous(extra)", "cache_size(-32768)", fmt.Sprintf("max_page_count(%d)", MaxSize/pageSize)}
	}
	db, err := openPool(path, pragmas...)
	if err != nil {
		return database{}, err
	}
	conn, err := db.Conn(context.Background())
	if err != nil {
		return database{}, errors.Join(err, db.Close())
	}
	return database{db, conn}, nil
}

func (d *database) close() error {
	if d.db == nil {
		return nil
	}
	err := errors.Join(d.conn.Close(), d.db.Close())
	d.db = nil
	return err
}

func (d *database) exec(statement string, arguments ...any) error {
	_, err := d.conn.ExecContext(context.Background(), statement, arguments...)
	return err
}

func (d *database) row(query string, arguments ...any) *sql.Row {
	return d.conn.QueryRowContext(context.Background(), query, arguments...)
}

func (d *database) number(query string) (n int64, err error) {
	err = d.row(query).Scan(&n)
	return n, err
}

func (d *database) transaction(begin string, work func() error) error {
	if err := d.exec(begin); err != nil {
		return err
	}
	// This fails harmlessly after a commit, or when SQLite has already rolled back.
	defer func() { _ = d.exec("ROLLBACK") }()
	if err := work(); err != nil {
		return err
	}
	return d.exec("COMMIT")
}

// withoutWaiting does work that can be left for later, and that fails as busy at once.
func (d *database) withoutWaiting(work func() error) error {
	if err := d.exec("PRAGMA " + waitFor(0)); err != nil {
		return err
	}
	return errors.Join(work(), d.exec("PRAGMA "+waitFor(busyTimeout)))
}

// copyTo writes the database's pages into an empty or missing file.
func (d *database) copyTo(path string) error {
	err := d.conn.Raw(func(driver any) error {
		source := driver.(interface {
			NewBackup(string) (*sqlite.Backup, error)
		})
		backup, err := source.NewBackup(address(path) + "?_pragma=journal_mode(off)&_pragma=synchronous(off)")
		if err != nil {
			return err
		}
		_, err = backup.Step(-1)
		return errors.Join(err, backup.Finish())
	})
	if err != nil {
		return err
	}
	return markRollback(path)
}
