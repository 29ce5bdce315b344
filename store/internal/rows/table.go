package rows

import (
	"context"
	"database/sql"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// Table names an SQL table and its columns. Every key column is an integer.
type Table struct {
	Name    string
	columns []string
	keys    int
}

// NewTable takes the columns of the primary key and the others, separated by spaces.
func NewTable(name, key, others string) *Table {
	return &Table{name, strings.Fields(key + " " + others), len(strings.Fields(key))}
}

func (t *Table) with(columns []string) *Table { return &Table{t.Name, columns, t.keys} }

// Key is the leading cells of a row that identify it or its owner.
type Key [4]int64

func keyOf(cells Row) Key {
	var key Key
	for i, cell := range cells {
		key[i] = cell.Number
	}
	return key
}

// Source is a connection to read from, and which rows to read.
type Source struct {
	Conn *sql.Conn
	// Only, when not nil, is the value that the first column must have.
	Only *int64
}

// scan hands over each row in key order. The row is good only during the call.
func (t *Table) scan(from Source, take func(Row) error) error {
	query := "SELECT " + strings.Join(t.columns, ", ") + " FROM " + t.Name
	var arguments []any
	if from.Only != nil {
		query, arguments = query+" WHERE "+t.columns[0]+" = ?", []any{*from.Only}
	}
	found, err := from.Conn.QueryContext(context.Background(), query+" ORDER BY "+strings.Join(t.columns[:t.keys], ", "), arguments...)
	if err != nil {
		return err
	}
	defer found.Close()
	row, targets := make(Row, len(t.columns)), make([]any, len(t.columns))
	for i := range row {
		targets[i] = &row[i]
	}
	for found.Next() {
		if err = found.Scan(targets...); err == nil {
			err = take(row)
		}
		if err != nil {
			return mismatch("its contents do not agree: in the table {table}, {cause}", message.With("table", t.Name), message.Cause("cause", err))
		}
	}
	return found.Err()
}

// ErrMismatch says that the database does not hold what was expected of it.
var ErrMismatch = message.Error("its contents do not agree")

func mismatch(pattern message.Pattern, values ...message.Value) error {
	return message.New(pattern, values...).Err(ErrMismatch)
}

//wording:fixed SQL.
func (t *Table) remove(conn *sql.Conn, rows []Row) error {
	where := strings.Join(t.columns[:t.keys], " = ? AND ") + " = ?"
	return t.execute(conn, "DELETE FROM "+t.Name+" WHERE "+where, rows, t.keys, 1)
}

// batch is the rows inserted by one statement, which spreads the driver's cost per call.
const batch = 64

//wording:fixed SQL.
func (t *Table) insert(conn *sql.Conn, rows []Row) error {
	values := "(" + strings.Repeat("?, ", len(t.columns)-1) + "?)"
	insert := "INSERT INTO " + t.Name + " (" + strings.Join(t.columns, ", ") + ") VALUES " + values
	whole := len(rows) - len(rows)%batch
	if err := t.execute(conn, insert+strings.Repeat(", "+values, batch-1), rows[:whole], len(t.columns), batch); err != nil {
		return err
	}
	return t.execute(conn, insert, rows[whole:], len(t.columns), 1)
}

// execute runs the statement on the first cells of the rows, so many rows at a time.
func (t *Table) execute(conn *sql.Conn, query string, rows []Row, cells, together int) error {
	if len(rows) == 0 {
		return nil
	}
	statement, err := conn.PrepareContext(context.Background(), query)
	if err != nil {
		return err
	}
	defer statement.Close()
	var arguments []any
	for chunk := range slices.Chunk(rows, together) {
		arguments = arguments[:0]
		for _, row := range chunk {
			for _, cell := range row[:cells] {
				arguments = append(arguments, cell.argument())
			}
		}
		result, err := statement.Exec(arguments...)
		if err != nil {
			return err
		}
		if affected, err := result.RowsAffected(); err != nil || affected != int64(together) {
			return mismatch("its contents do not agree: the table {table} lacks a row", message.With("table", t.Name))
		}
	}
	return nil
}
