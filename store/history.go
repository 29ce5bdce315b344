package store

import (
	"database/sql"
	"errors"
	"runtime/debug"

	"github.com/termweave/termweave/store/internal/rows"
)

// The history keeps the newest steps within both bounds, and always the last.
const (
	maxSteps        = 200
	maxHistoryBytes = 32 << 20
)

const (
	lastDone    = " FROM history WHERE NOT undone ORDER BY step DESC LIMIT 1"
	firstUndone = " FROM history WHERE undone ORDER BY step LIMIT 1"
)

// UndoLabel returns the label of the step that Undo would take back, or "".
func (f *File) UndoLabel() string { return f.undo }

// RedoLabel returns the label of the step that Redo would repeat, or "".
func (f *File) RedoLabel() string { return f.redo }

// Undo takes the last step back, if there is one.
func (f *File) Undo() error { return f.travel(lastDone, true) }

// Redo repeats the last step undone, if nothing has been changed since.
func (f *File) Redo() error { return f.travel(firstUndone, false) }

func (f *File) travel(which string, back bool) error {
	return f.write(func() error {
		var number int64
		var encoded []byte
		if err := f.row("SELECT step, changes"+which).Scan(&number, &encoded); errors.Is(err, sql.ErrNoRows) {
			return nil
		} else if err != nil {
			return err
		}
		step, err := rows.Decode(encoded, f.format.tables)
		if err != nil {
			return err
		}
		if back {
			step.Reverse()
		}
		if err := f.apply(step); err != nil {
			return err
		}
		if f.stored, err = f.stored.Reload(f.conn, step); err != nil {
			return err
		}
		if err := checkValid(f.stored.Project); err != nil {
			return err
		}
		if err := f.exec("UPDATE history SET undone = ? WHERE step = ?", back, number); err != nil {
			return err
		}
		return f.loadLabels()
	})
}

func (f *File) record(label string, step rows.Change) error {
	encoded, err := step.Encode()
	if err != nil {
		return err
	}
	if len(encoded) > maxHistoryBytes/2 {
		// SQLite copies the step outside Go's heap, which must first give back the step's rows.
		debug.FreeOSMemory()
	}
	if label == "" {
		label = "Change" //wording:fixed Stored, and only for an outside program that gives no label.
	}
	f.undo, f.redo = label, ""
	if err := f.exec("DELETE FROM history WHERE undone"); err != nil {
		return err
	}
	if err := f.exec("INSERT INTO history (label, undone, changes) VALUES (?, 0, ?)", label, encoded); err != nil {
		return err
	}
	return f.exec(`DELETE FROM history WHERE step IN (
		SELECT step FROM (
			SELECT step, count(*) OVER newer AS steps, sum(length(changes)) OVER newer AS bytes
			FROM history WINDOW newer AS (ORDER BY step DESC))
		WHERE steps > ? OR steps > 1 AND bytes > ?)`, maxSteps, maxHistoryBytes)
}

//wording:fixed SQL.
func (f *File) loadLabels() error {
	return f.row("SELECT coalesce((SELECT label"+lastDone+"), ''), coalesce((SELECT label"+firstUndone+"), '')").Scan(&f.undo, &f.redo)
}
