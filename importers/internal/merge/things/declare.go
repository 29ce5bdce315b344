// Package things merges the tables that list one named thing in each row.
package things

import (
	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// declareAll runs update for each row that defines a thing by the name that nameOf reads.
func declareAll(rows []core.Row, in *core.Register, table timetable.Table, nameOf func(core.Row) (string, bool),
	obtain func(lookUp func(core.Owned) (int, bool), name string) (int, bool), update func(r core.Row, at int, c *core.Changes),
) {
	names, first := make([]string, len(rows)), make([]core.Row, len(in.Names)+len(rows))
	in.Reserve(len(rows))
	for i, r := range rows {
		if name, ok := nameOf(r); ok {
			names[i] = name
			in.Claim(core.Named(name))
		}
	}
	for i, r := range rows {
		if names[i] == "" {
			continue
		}
		lookUp := in.Find
		if r.Standard {
			lookUp = in.Declare
		}
		at, added := obtain(lookUp, names[i])
		c := core.Changes{Added: added}
		update(r, at, &c)
		r.Gave(table, at)
		if earlier := first[at]; earlier.Source == nil {
			first[at] = r
		} else if c.Fields != nil && earlier.List == r.List && (r.Standard || table == timetable.RoomTable) {
			r.Refuse("{name, quoted} is also in row {row}, with other {fields}; keep one of the rows, or rename one",
				message.With("name", names[i]), message.With("row", earlier.Number), message.With("fields", message.And(message.Names(c.Fields)...)))
		}
		r.Report(c)
	}
}

func column(field wb.Field) func(core.Row) (string, bool) {
	return func(r core.Row) (string, bool) { return r.Needed(field) }
}
