package core

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// origin counts positions from -1, which stands for the whole table.
func (m *State) origin(table timetable.Table, position int) (Row, bool) {
	if rows := m.origins[table]; position+1 < len(rows) {
		return rows[position+1], rows[position+1].Source != nil
	}
	return Row{}, false
}

func (m *State) positions() map[*layout.List]int {
	position := make(map[*layout.List]int, len(m.Lists))
	for i, l := range m.Lists {
		position[l] = i
	}
	return position
}

// FaultCount is the number of faults found so far.
func (m *State) FaultCount() int { return len(m.faults) }

// Err is a *Faults, in the order of the lists and their rows.
func (m *State) Err() error {
	position := m.positions()
	slices.SortStableFunc(m.faults, func(a, b Fault) int {
		return cmp.Or(cmp.Compare(position[a.List], position[b.List]), cmp.Compare(a.number(), b.number()))
	})
	return &Faults{m.faults}
}

// Failed reports whether the row has a fault.
func (r Row) Failed() bool { return r.failedRow[r.Number] }

// faultOf refuses the row for a reason that is a whole sentence.
func (r Row) faultOf(kind Kind, column int, reason message.Text) {
	r.failedRow[r.Number] = true
	r.State.faults = append(r.State.faults, Fault{List: r.List, Row: r.Row, Kind: kind, Column: column, Reason: reason})
}

// Refuse finds fault with the row as a whole.
func (r Row) Refuse(pattern message.Pattern, values ...message.Value) {
	r.refuseAt(NoColumn, pattern, values...)
}

func (r Row) refuseAt(column int, pattern message.Pattern, values ...message.Value) {
	r.faultOf(Kind(pattern), column, message.New(pattern, values...))
}

// columnOf is the first of the field's columns that the row fills, or else the first of all.
func (r Row) columnOf(field wb.Field) int {
	columns := r.Columns(field)
	if columns == nil {
		return NoColumn
	}
	return columns[max(0, slices.IndexFunc(columns, func(c int) bool { return r.Cell(c) != "" }))]
}

// FaultAt finds fault with a cell, which the pattern calls {cell}: its heading and its value.
func (r Row) FaultAt(column int, pattern message.Pattern, values ...message.Value) {
	cell := message.New("{column} {value, quoted}", message.With("column", r.SayHeading(column)), message.With("value", shortened(r.Cell(column))))
	r.refuseAt(column, pattern, append(values, message.With("cell", cell))...)
}

// Fault is faultAt for the field's cell. In a list that has none, {cell} is the field's name.
func (r Row) Fault(field wb.Field, pattern message.Pattern, values ...message.Value) {
	if column := r.columnOf(field); column != NoColumn {
		r.FaultAt(column, pattern, values...)
	} else {
		r.Refuse(pattern, append(values, message.With("cell", string(field)))...)
	}
}

// FaultIn refuses the row for the error of a parser, which starts with the text that it was given.
func (r Row) FaultIn(field wb.Field, err error) {
	r.refuseAt(r.columnOf(field), "{column} {fault}", message.With("column", string(field)), message.Cause("fault", err))
}

// Where names the row and its list.
func (r Row) Where() message.Text { return r.SayPlace(r.Row) }

func shortened(text string) string {
	if runes := []rune(text); len(runes) > 120 {
		return string(runes[:120]) + "…"
	}
	return text
}

// ForgetOrigins is for after things are deleted, when positions tell their rows no more.
func (m *State) ForgetOrigins() { m.origins = nil }
