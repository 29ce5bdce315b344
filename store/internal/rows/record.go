// Package rows maps nested Go values to the rows of SQL tables and back, and
// finds the fewest rows that turn one value into another.
package rows

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// maxColumns is room for a usual row; a wider one only allocates more.
const maxColumns = 12

type cellKind uint8

const (
	nullCell cellKind = iota
	numberCell
	textCell
)

// Cell is one SQL value. Its fields are exported for encoding.
type Cell struct {
	Kind   cellKind
	Number int64
	Text   string
}

func number(n int64) Cell { return Cell{Kind: numberCell, Number: n} }

// Scan implements sql.Scanner.
func (c *Cell) Scan(value any) error {
	switch v := value.(type) {
	case nil:
		*c = Cell{}
	case int64:
		*c = number(v)
	case string:
		*c = Cell{Kind: textCell, Text: v}
	default:
		return message.Error("a value is of type {type}", message.With("type", fmt.Sprintf("%T", value)))
	}
	return nil
}

func (c Cell) argument() any {
	switch c.Kind {
	case numberCell:
		return c.Number
	case textCell:
		return c.Text
	default:
		return nil
	}
}

// Row is the cells of a table's columns, its key first.
type Row []Cell

// Record carries fields to or from a row, so that one function describes both directions.
type Record struct {
	row     Row
	reading bool
	err     error
}

// carry appends the cell when writing. When reading it returns the next one instead.
func (r *Record) carry(cell Cell) Cell {
	if r.reading {
		cell, r.row = r.row[0], r.row[1:]
	} else {
		r.row = append(r.row, cell)
	}
	return cell
}

type integer interface {
	~int | ~int32 | ~int64 | ~uint64
}

// Number carries an integer.
func Number[N integer](r *Record, field *N) {
	cell := r.carry(number(int64(*field)))
	if r.reading {
		*field = N(cell.Number)
	}
}

// NumberOr carries an integer that is NULL in the row when it equals none.
func NumberOr[N integer](r *Record, field *N, none N) {
	var cell Cell
	if *field != none {
		cell = number(int64(*field))
	}
	if cell = r.carry(cell); r.reading {
		*field = N(cell.Number)
		if cell.Kind == nullCell {
			*field = none
		}
	}
}

// NumberIf carries an integer that is NULL in the row unless it is set.
func NumberIf[N integer](r *Record, field *N, isSet *bool) {
	var cell Cell
	if *isSet {
		cell = number(int64(*field))
	}
	if cell = r.carry(cell); r.reading {
		*field, *isSet = N(cell.Number), cell.Kind != nullCell
	}
}

// Reference carries a foreign key, for which zero is NULL.
func Reference[N integer](r *Record, field *N) { NumberOr(r, field, 0) }

// Text carries a string.
func Text[S ~string](r *Record, field *S) {
	cell := r.carry(Cell{Kind: textCell, Text: string(*field)})
	if r.reading {
		*field = S(cell.Text)
	}
}

// Flag carries a bool.
func Flag(r *Record, field *bool) {
	cell := number(0)
	if *field {
		cell = number(1)
	}
	if cell = r.carry(cell); r.reading {
		*field = cell.Number != 0
	}
}

// Choice carries an enumeration as one of its names.
func Choice[E ~uint8](r *Record, field *E, names []string) {
	cell := r.carry(Cell{Kind: textCell, Text: names[*field]})
	if !r.reading {
		return
	}
	if at := slices.Index(names, cell.Text); at >= 0 {
		*field = E(at)
	} else {
		r.err = message.Error("{value, quoted} is not one of {names}", message.With("value", cell.Text), message.With("names", fmt.Sprintf("%q", names)))
	}
}

// Formatted carries a value as text, or as NULL when it is zero.
func Formatted[T interface{ IsZero() bool }](r *Record, field *T, format func(T) string, parse func(string) (T, error)) {
	var cell Cell
	if !(*field).IsZero() {
		cell = Cell{Kind: textCell, Text: format(*field)}
	}
	if cell = r.carry(cell); !r.reading {
		return
	}
	if cell.Kind == nullCell {
		*field = *new(T)
		return
	}
	var err error
	if *field, err = parse(cell.Text); err != nil {
		r.err = message.Error("{value, quoted} cannot be read: {cause}", message.With("value", cell.Text), message.Cause("cause", err))
	}
}
