package rows

import (
	"bytes"
	"database/sql"
	"encoding/gob"
	"fmt"
	"maps"
	"slices"
)

// Change is the rows to remove from and add to each table, by its name. An
// update is a removal and an addition, so swapping the two undoes any change.
type Change map[string]*Difference

// Difference is one table's share of a Change.
type Difference struct {
	Removed, Added []Row
}

// Sink takes rows.
type Sink func(*Table, Row)

func (c Change) of(table *Table) *Difference {
	if c[table.Name] == nil {
		c[table.Name] = &Difference{}
	}
	return c[table.Name]
}

// Remove is the Sink for rows that go.
func (c Change) Remove(table *Table, row Row) {
	d := c.of(table)
	d.Removed = append(d.Removed, row)
}

// Add is the Sink for rows that come.
func (c Change) Add(table *Table, row Row) {
	d := c.of(table)
	d.Added = append(d.Added, row)
}

// Reduce drops the rows that would be removed and added again unchanged.
func (c Change) Reduce() {
	for _, d := range c {
		d.reduce()
	}
	maps.DeleteFunc(c, func(_ string, d *Difference) bool { return len(d.Removed)+len(d.Added) == 0 })
}

func (d *Difference) reduce() {
	if len(d.Removed) == 0 || len(d.Added) == 0 {
		return
	}
	// No key is longer than a Key, so these cells tell a table's rows apart.
	identify := func(row Row) Key { return keyOf(row[:min(len(row), len(Key{}))]) }
	removed := make(map[Key]int, len(d.Removed))
	for i, row := range d.Removed {
		removed[identify(row)] = i
	}
	d.Added = slices.DeleteFunc(d.Added, func(row Row) bool {
		i, found := removed[identify(row)]
		if found = found && slices.Equal(row, d.Removed[i]); found {
			d.Removed[i] = nil
		}
		return found
	})
	d.Removed = slices.DeleteFunc(d.Removed, func(row Row) bool { return row == nil })
}

// Reverse turns the change into its own undoing.
func (c Change) Reverse() {
	for _, d := range c {
		d.Removed, d.Added = d.Added, d.Removed
	}
}

// Touches reports whether the change has rows for any of the tables.
func (c Change) Touches(tables []*Table) bool {
	return slices.ContainsFunc(tables, func(t *Table) bool { return c[t.Name] != nil })
}

// Apply carries the change out on the tables, which are listed owners first.
func (c Change) Apply(conn *sql.Conn, tables []*Table) error {
	for _, table := range slices.Backward(tables) {
		if d := c[table.Name]; d != nil {
			if err := table.remove(conn, d.Removed); err != nil {
				return err
			}
		}
	}
	for _, table := range tables {
		if d := c[table.Name]; d != nil {
			if err := table.insert(conn, d.Added); err != nil {
				return err
			}
		}
	}
	return nil
}

// Encode returns the change as Decode reads it.
func (c Change) Encode() ([]byte, error) {
	var encoded bytes.Buffer
	err := gob.NewEncoder(&encoded).Encode(c)
	return encoded.Bytes(), err
}

// Decode reads a change, and checks that its rows fit the tables.
func Decode(encoded []byte, tables []*Table) (Change, error) {
	var c Change
	if err := gob.NewDecoder(bytes.NewReader(encoded)).Decode(&c); err != nil {
		return nil, fmt.Errorf("%w: a step of the history cannot be read", ErrMismatch)
	}
	for name, d := range c {
		at := slices.IndexFunc(tables, func(t *Table) bool { return t.Name == name })
		misfit := func(row Row) bool { return len(row) != len(tables[at].columns) }
		if at < 0 || slices.ContainsFunc(d.Removed, misfit) || slices.ContainsFunc(d.Added, misfit) {
			return nil, fmt.Errorf("%w: a step of the history does not fit the table %s", ErrMismatch, name)
		}
	}
	return c, nil
}
