package importers

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// RowsError is the part of an import's error that lies in rows, and that answers can settle.
type RowsError struct {
	// Answered lists the answers that were used before these faults remained.
	Answered []Answered
	// NothingLeft is set when skipping was asked for, but would leave no row.
	NothingLeft bool

	faults *core.Faults
}

func (e *RowsError) Error() string { return e.Say().String() }

// Say has a line for each kind of fault.
func (e *RowsError) Say() message.Text {
	if e.NothingLeft {
		return message.Join("\n", e.faults.Say(), message.New("Skipping these would leave nothing to import; correct them, or check which column is read as what{remedy, aside}.",
			message.With("remedy", message.Remedy{Option: "map"})))
	}
	return e.faults.Say()
}

// Fault is all the faults of one kind in one column of a list.
type Fault struct {
	// Kind tells it from faults with other causes, and is not for reading.
	Kind string
	// Key is that of the list's Layout, and Header has an entry for each of its columns.
	Key    string
	Header []string
	// Column counts from 0, and is -1 for a fault of whole rows.
	Column int
	// Rows has those with the commonest value first. It is empty when no row answers for the fault.
	Rows []FaultyRow
	// Count is the number of those rows, of which one may have the fault twice.
	Count int

	group core.Group
}

// FaultyRow is a row that has a fault.
type FaultyRow struct {
	Row
	// Value is what the faulty cell holds, and Alike counts the fault's rows that hold the same.
	Value string
	Alike int

	fault core.Fault
}

// Faults lists the kinds of fault, in the order of their first rows.
func (e *RowsError) Faults() (faults []Fault) {
	for _, group := range core.Grouped(e.faults.All) {
		first := group[0]
		f := Fault{Kind: string(first.Kind), Key: first.List.Key(), Header: first.List.Header, Column: first.Column, group: group}
		for _, alike := range group.ByValue() {
			for _, one := range alike {
				if one.Row != nil {
					f.Rows = append(f.Rows, FaultyRow{Row{one.Row.Number, one.Row.Cells}, one.Value(), len(alike), one})
				}
			}
		}
		if f.Rows != nil {
			f.Count = len(group.Numbers())
		}
		faults = append(faults, f)
	}
	return faults
}

// Say gives the fault once, with its count.
func (f Fault) Say() message.Text {
	if f.Rows == nil {
		return message.Join(" ", core.Lines(f.group, 0)...)
	}
	return f.group.Say(6)
}

// SayHeading names a column of the fault's list.
func (f Fault) SayHeading(column int) message.Text { return f.group[0].List.SayHeading(column) }

// Skip is the answer that skips the fault's rows. If they all hold one value, it is for that value alone.
func (f Fault) Skip() Answer {
	a := Answer{Kind: Skipping, Key: f.Key, Column: columnName(f.group[0].List, f.Column), Fault: f.Kind}
	if f.Rows != nil && f.Rows[0].Alike == len(f.Rows) {
		a.Value = f.Rows[0].Value
	}
	return a
}

// Suggestions lists what an unknown value may well mean: the commonest values of the column that have no such fault.
func (f Fault) Suggestions() (values []string) {
	const most = 12
	l := f.group[0].List
	if f.Column == core.NoColumn {
		return nil
	}
	counts := map[string]int{}
	for _, row := range l.Rows {
		counts[row.Cell(f.Column)]++
	}
	delete(counts, "")
	for _, row := range f.Rows {
		delete(counts, row.Value)
	}
	if l.Table == workbook.Courses && !l.Standard && slices.Contains([]workbook.Field{workbook.Day, workbook.Time}, l.Fields[f.Column]) {
		values = []string{"Online", "TBA"} //wording:fixed Words that the importer reads.
	}
	commonest := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	return core.Union(values, commonest[:min(len(commonest), most)]...)
}

// SayReason says what is wrong with the row.
func (r FaultyRow) SayReason() message.Text { return r.fault.Reason }

// Mean is the answer that reads the text in every row that has this one's value.
func (r FaultyRow) Mean(text string) Answer {
	l := r.fault.List
	return Answer{Kind: Meaning, Key: l.Key(), Column: columnName(l, r.fault.Column), Value: r.Value, Text: text}
}

// Correct is the answer that reads the text in one of this row's cells.
func (r FaultyRow) Correct(column int, text string) Answer {
	l, row := r.fault.List, r.fault.Row
	return Answer{Kind: Correction, Key: l.Key(), Column: columnName(l, column), Value: row.Cell(column), Text: text, Row: row.Number, Fingerprint: l.Fingerprint(row)}
}

// faultsIn finds the faults of a merge, or gives nil.
func faultsIn(err error) *core.Faults {
	faults, _ := errors.AsType[*core.Faults](err)
	return faults
}

func hasRows(l *layout.List) bool { return len(l.Rows) > 0 }
