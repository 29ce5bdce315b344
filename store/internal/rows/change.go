package rows

import (
	"database/sql"
	"maps"
	"slices"
)

// Change is the rows to remove from and add to each table, by its name. An
// update is a removal and an addition, so swapping the two undoes any change.
type Change map[string]*Difference

// Difference is one table's share of a Change.
type Difference struct {
	// Columns names the cells of each row, the key first.
	Columns        []string
	Removed, Added []Row
}

// Sink takes rows.
type Sink func(*Table, Row)

func (c Change) of(table *Table) *Difference {
	if c[table.Name] == nil {
		c[table.Name] = &Difference{Columns: table.columns}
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
			if err := table.with(d.Columns).insert(conn, d.Added); err != nil {
				return err
			}
		}
	}
	return nil
}
