package rows

import (
	"bytes"
	"encoding/gob"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// Encode returns the change as Decode reads it.
func (c Change) Encode() ([]byte, error) {
	var encoded bytes.Buffer
	err := gob.NewEncoder(&encoded).Encode(c)
	return encoded.Bytes(), err
}

// Decode reads a change, and checks that its rows fit the tables. They may lack
// columns, which the tables have gained since: Apply leaves those to their defaults.
func Decode(encoded []byte, tables []*Table) (Change, error) {
	var c Change
	if err := gob.NewDecoder(bytes.NewReader(encoded)).Decode(&c); err != nil {
		return nil, mismatch("its contents do not agree: a step of the history cannot be read")
	}
	for name, d := range c {
		table := find(tables, name)
		if table != nil && d.Columns == nil {
			// The first release named no columns. Its steps are given theirs when the file leaves format 1.
			d.Columns = table.columns
		}
		if table == nil || !table.takes(d) {
			return nil, mismatch("its contents do not agree: a step of the history does not fit the table {table}", message.With("table", name))
		}
	}
	return c, nil
}

func find(tables []*Table, name string) *Table {
	if at := slices.IndexFunc(tables, func(t *Table) bool { return t.Name == name }); at >= 0 {
		return tables[at]
	}
	return nil
}

// takes also keeps any name but our own out of the SQL that Apply writes.
func (t *Table) takes(d *Difference) bool {
	keyed := len(d.Columns) >= t.keys && slices.Equal(d.Columns[:t.keys], t.columns[:t.keys])
	unknown := func(column string) bool { return !slices.Contains(t.columns, column) }
	misfit := func(row Row) bool { return len(row) != len(d.Columns) }
	return keyed && !slices.ContainsFunc(d.Columns, unknown) && !slices.ContainsFunc(d.Removed, misfit) && !slices.ContainsFunc(d.Added, misfit)
}
