package importers

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Clipboard is rows that were copied from a spreadsheet, to be imported into a known table.
type Clipboard struct {
	// Headed is set when the first row holds headings, and Fields has one for each column. Both start as guesses.
	Headed bool
	Fields []Field

	table workbook.Table
	rows  []cells.Row
}

// ErrNothingToPaste is the fault of a clipboard that has no cell filled.
var ErrNothingToPaste = message.Error("there is nothing to paste; copy some rows first")

// Paste reads text whose cells are divided by tabs. Columns that have no headings get the usual fields, in order.
func Paste(text string, table Table, usual []Field) (*Clipboard, error) {
	rows, err := cells.ReadClipboard(text)
	if err != nil {
		return nil, err
	} else if len(rows) == 0 {
		return nil, ErrNothingToPaste
	}
	c := &Clipboard{table: workbook.Table(table), rows: rows}
	if headed := layout.PastedHeadings(rows, c.table); headed != nil {
		c.Headed, c.Fields = true, convert[Field](headed)
		return c, nil
	}
	c.Fields = make([]Field, len(slices.MaxFunc(rows, func(a, b cells.Row) int { return len(a.Cells) - len(b.Cells) }).Cells))
	copy(c.Fields, usual)
	return c, nil
}

// Rows returns the rows that are not empty, with that of the headings.
func (c *Clipboard) Rows() []Row {
	rows := make([]Row, len(c.rows))
	for i := range rows {
		rows[i] = Row{c.rows[i].Number, c.rows[i].Cells}
	}
	return rows
}

// Plan is Files.Plan for the pasted rows. An empty cell changes nothing.
func (c *Clipboard) Plan(base *timetable.Project) (*Plan, error) {
	if base == nil {
		base = timetable.New()
	}
	list := layout.Pasted(c.rows, c.Headed, c.table, convert[workbook.Field](c.Fields))
	if list.Problem != nil {
		return nil, message.Error("{problem, capitalised}.", message.Cause("problem", list.Problem))
	}
	plan := &Plan{Project: base}
	if err := plan.merge([]*layout.List{list}, merge.Options{KeepWeek: true}, nil); err != nil {
		return nil, err
	}
	plan.compare(base)
	return plan, nil
}
