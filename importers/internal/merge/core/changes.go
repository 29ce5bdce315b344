package core

import (
	"slices"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Changes collects what a row did to one thing.
type Changes struct {
	Added  bool
	Fields []string
}

// Set gives the field a value, and notes if that changes it.
func Set[T comparable](c *Changes, field wb.Field, to *T, value T) {
	if *to != value {
		*to = value
		c.Note(field)
	}
}

// SetAll is set for a list.
func SetAll[T comparable](c *Changes, field wb.Field, to *[]T, values []T) {
	if !slices.Equal(*to, values) {
		*to = values
		c.Note(field)
	}
}

// Note says that the field changed.
func (c *Changes) Note(field wb.Field) {
	if !c.Added {
		c.Fields = append(c.Fields, strings.ToLower(string(field)))
	}
}

// Report is done for a row that made the changes.
func (r Row) Report(c Changes) {
	switch {
	case c.Added:
		r.Done(Added, message.Text{})
	case c.Fields != nil:
		r.Done(Changed, message.Verbatim(strings.Join(c.Fields, ", ")))
	default:
		r.Done(Unchanged, message.Text{})
	}
}

// Skip says why nothing comes of the row.
func (r Row) Skip(reason message.Pattern) { r.Done(Skipped, message.New(reason)) }

// Done says what became of the row.
func (r Row) Done(action Action, note message.Text) {
	r.State.Outcomes = append(r.State.Outcomes, Outcome{r.List, &r.Row.Row, action, note})
}

// Gave makes the row answer for the faults that validation finds in a thing.
func (r Row) Gave(table timetable.Table, position int) {
	rows := r.State.origins[table]
	if missing := position + 2 - len(rows); missing > 0 {
		rows = append(rows, make([]Row, max(missing, len(rows)))...)
		r.State.origins[table] = rows
	}
	rows[position+1] = r
}
