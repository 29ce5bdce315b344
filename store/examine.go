package store

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
)

// applicationID marks a database as ours. The first migration sets it.
const applicationID = 0x54575645

// recognise reads the header itself, because SQLite may write to a database
// just by opening it, and another program's file must stay untouched.
func recognise(path string) (fs.FileInfo, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, safefile.ErrFolder
	case !info.Mode().IsRegular():
		return nil, ErrNotProject
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var header [72]byte
	if _, err := io.ReadFull(file, header[:]); err != nil ||
		!bytes.HasPrefix(header[:], []byte("SQLite format 3\x00")) || binary.BigEndian.Uint32(header[68:]) != applicationID {
		return nil, ErrNotProject
	}
	if info.Size() > MaxSize {
		return nil, errTooLarge
	}
	// Unlike os.Stat's, this identity is fixed at once on Windows too.
	return file.Stat()
}

// examine checks the database's structure and returns its format's version.
func (d *database) examine(current format) (version int64, err error) {
	err = d.transaction("BEGIN", func() error {
		// Projects arrive by mail, and these could make a query do anything or last for ever.
		var code, inVersions int
		if err := d.row(`SELECT count(*), count(*) FILTER (WHERE name = ? COLLATE NOCASE) FROM sqlite_schema
			WHERE type IN ('trigger', 'view') OR type = 'table' AND rootpage = 0`, versionTable).Scan(&code, &inVersions); err != nil {
			return err
		}
		if inVersions == 0 {
			if version, err = d.number("SELECT coalesce(max(version_id), 0) FROM " + versionTable); err != nil {
				return err
			}
		}
		switch {
		case version > current.version:
			return ErrNewer
		case code > 0:
			return damaged("it holds triggers or views, which Termweave never writes")
		case version < 1:
			return damaged("it does not say which format it has")
		}
		var verdict string
		if err := d.row("PRAGMA quick_check(1)").Scan(&verdict); err != nil || verdict == "ok" {
			return err
		}
		return damaged("part of it cannot be read")
	})
	return version, err
}

// checkLimits refuses a project that is too large before any of it is in memory.
func (d *database) checkLimits() error {
	for _, limit := range []struct {
		table string
		most  int64
	}{
		{"days", timetable.MaxDays}, {"periods", timetable.MaxPeriods}, {"meetings", timetable.MaxMeetings},
		{"rooms", timetable.MaxRooms}, {"enrolments", timetable.MaxEnrolments}, {"rules", timetable.MaxRules},
	} {
		if n, err := d.number("SELECT count(*) FROM " + limit.table); err != nil {
			return err
		} else if n > limit.most {
			return damaged(fmt.Sprintf("it has %d %s, and a project can have at most %d", n, limit.table, limit.most))
		}
	}
	return nil
}

// checkValid keeps a file that was edited by other means from reaching code that trusts a project.
func checkValid(p *timetable.Project) error {
	for _, problem := range p.Validate() {
		if !problem.Warning {
			return damaged(strings.TrimSuffix(problem.Message, "."))
		}
	}
	return nil
}
