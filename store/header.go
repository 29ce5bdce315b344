package store

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable/message"
)

// applicationID marks a database as ours. The first migration sets it.
const applicationID = 0x54575645

// header is the start of a database, as sqlite.org/fileformat.html describes it.
type header [100]byte

//wording:fixed SQLite's own mark.
const magic = "SQLite format 3\x00"

// Where the header's fields begin.
const (
	pageSizeAt      = 16
	journalModeAt   = 18
	pageCountAt     = 28
	applicationIDAt = 68
)

func (h *header) usesWAL() bool { return h[journalModeAt] == 2 }

// size is how long the file should be.
func (h *header) size() int64 {
	page := int64(binary.BigEndian.Uint16(h[pageSizeAt:]))
	if page == 1 {
		page = 1 << 16
	}
	return page * int64(binary.BigEndian.Uint32(h[pageCountAt:]))
}

// recognise reads the header itself, because SQLite may write to a database
// just by opening it, and another program's file must stay untouched.
func recognise(path string) (fs.FileInfo, *header, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, nil, err
	case info.IsDir():
		return nil, nil, safefile.ErrFolder
	case !info.Mode().IsRegular():
		return nil, nil, ErrNotProject
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer file.Close()
	var h header
	read, _ := io.ReadFull(file, h[:])
	switch database := bytes.HasPrefix(h[:], []byte(magic)); {
	case database && read < len(h):
		return nil, nil, damaged(message.New("it is cut short, perhaps by a copy or download that did not finish"))
	case !database || binary.BigEndian.Uint32(h[applicationIDAt:]) != applicationID:
		return nil, nil, ErrNotProject
	case info.Size() > MaxSize:
		return nil, nil, errTooLarge
	}
	// Unlike os.Stat's, this identity is fixed at once on Windows too.
	info, err = file.Stat()
	return info, &h, err
}

func cutShort(has, needs int64) error {
	return damaged(message.New("it is cut short at {has, number} of {needs, number} bytes, perhaps by a copy or download that did not finish",
		message.With("has", has), message.With("needs", needs)))
}

// checkLength must run in a transaction. SQLite itself reads the missing end of a last page as zeros.
func (d *database) checkLength() error {
	var path, mode string
	var needs int64
	err := d.row(`SELECT file, journal_mode, page_count * page_size
		FROM pragma_database_list, pragma_journal_mode, pragma_page_count, pragma_page_size WHERE name = 'main'`).Scan(&path, &mode, &needs)
	if err != nil {
		return err
	}
	// Under WAL, the last pages may be in the log alone.
	if info, err := os.Stat(path); err == nil && mode != walMode && info.Size() < needs {
		return cutShort(info.Size(), needs)
	}
	return nil
}

// blameLength gives the true cause of a failure on a file that is cut short,
// which SQLite reports as damage or as a fault of the disk, by where the cut is.
func blameLength(path string, failure error) error {
	if cause := translate(failure); !errors.Is(cause, ErrDamaged) && !errors.Is(cause, errReadFailed) && !errors.Is(cause, errWriteFailed) {
		return failure
	}
	info, h, err := recognise(path)
	switch {
	case errors.Is(err, ErrDamaged):
		return err
	case err == nil && info.Size() < h.size() && !exists(path+journalEnding) && !hasContent(path+walEnding):
		return cutShort(info.Size(), h.size())
	}
	return failure
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func hasContent(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Size() > 0
}
