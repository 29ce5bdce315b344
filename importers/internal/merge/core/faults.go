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

type fault struct {
	list *layout.List
	row  int
	text message.Text
}

// mostFaults keeps a file that is wrong in every row from burying the first faults.
const mostFaults = 500

// FaultCount is the number of faults found so far.
func (m *State) FaultCount() int { return len(m.faults) }

// Err lists the faults in the order of the lists and their rows.
func (m *State) Err() error {
	position := m.positions()
	slices.SortStableFunc(m.faults, func(a, b fault) int {
		return cmp.Or(cmp.Compare(position[a.list], position[b.list]), cmp.Compare(a.row, b.row))
	})
	var lines []message.Text
	for _, f := range m.faults[:min(len(m.faults), mostFaults)] {
		lines = append(lines, f.text)
	}
	if more := len(m.faults) - mostFaults; more > 0 {
		lines = append(lines, message.New("… and {count, plural, one {# more fault} other {# more faults}}.", message.With("count", more)))
	}
	return message.Join("\n", slices.Compact(lines)...).Err()
}

// Failed reports whether the row has a fault.
func (r Row) Failed() bool { return r.failedRow[r.Number] }

// faultOf refuses the row for a reason that is a whole sentence.
func (r Row) faultOf(reason message.Text) {
	r.failedRow[r.Number] = true
	r.State.faults = append(r.State.faults, fault{r.List, r.Number, message.New("{place}: {fault, clause}.", message.With("place", r.Where()), message.With("fault", reason))})
}

// Refuse finds fault with the row as a whole.
func (r Row) Refuse(pattern message.Pattern, values ...message.Value) {
	r.faultOf(message.New(pattern, values...))
}

// FaultAt finds fault with a cell, which the pattern calls {cell}: its heading and its value.
func (r Row) FaultAt(column int, pattern message.Pattern, values ...message.Value) {
	cell := message.New("{column} {value, quoted}", message.With("column", r.SayHeading(column)), message.With("value", shortened(r.Cell(column))))
	r.Refuse(pattern, append(values, message.With("cell", cell))...)
}

// Fault is faultAt for the field's cell. In a list that has none, {cell} is the field's name.
func (r Row) Fault(field wb.Field, pattern message.Pattern, values ...message.Value) {
	if columns := r.Columns(field); columns != nil {
		r.FaultAt(columns[max(0, slices.IndexFunc(columns, func(c int) bool { return r.Cell(c) != "" }))], pattern, values...)
	} else {
		r.Refuse(pattern, append(values, message.With("cell", string(field)))...)
	}
}

// FaultIn refuses the row for the error of a parser, which starts with the text that it was given.
func (r Row) FaultIn(field wb.Field, err error) {
	r.Refuse("{column} {fault}", message.With("column", string(field)), message.Cause("fault", err))
}

// Where names the row and its list.
func (r Row) Where() message.Text {
	return message.New("{list}, row {row}", message.With("list", r.SayName()), message.With("row", r.Number))
}

func shortened(text string) string {
	if runes := []rune(text); len(runes) > 120 {
		return string(runes[:120]) + "…"
	}
	return text
}

// ForgetOrigins is for after things are deleted, when positions tell their rows no more.
func (m *State) ForgetOrigins() { m.origins = nil }
