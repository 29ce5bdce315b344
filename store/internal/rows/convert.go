package rows

import (
	"context"
	"database/sql"
	"fmt"
	"maps"
	"slices"
)

// Values is a row by the names of its columns.
type Values map[string]Cell

// Rewrite turns a row of one format into the rows that stand for it in the next,
// in any tables. What it emits into one table must always have the same columns.
type Rewrite func(table string, row Values, emit func(table string, row Values))

// NumberCell returns the cell of an integer.
func NumberCell(n int64) Cell { return number(n) }

// TextCell returns the cell of a string.
func TextCell(text string) Cell { return Cell{Kind: textCell, Text: text} }

// TablesOf describes the tables as the database has them: each one's key, and then its other stored columns.
func TablesOf(ctx context.Context, tx *sql.Tx) ([]*Table, error) {
	found, err := tx.QueryContext(ctx, `SELECT t.name, c.name, c.pk > 0 FROM sqlite_schema t, pragma_table_info(t.name) c
		WHERE t.type = 'table' ORDER BY t.name, c.pk = 0, c.pk, c.cid`)
	if err != nil {
		return nil, err
	}
	defer found.Close()
	var tables []*Table
	for found.Next() {
		var name, column string
		var isKey bool
		if err := found.Scan(&name, &column, &isKey); err != nil {
			return nil, err
		}
		if len(tables) == 0 || tables[len(tables)-1].Name != name {
			tables = append(tables, &Table{Name: name})
		}
		table := tables[len(tables)-1]
		if table.columns = append(table.columns, column); isKey {
			table.keys++
		}
	}
	return tables, found.Err()
}

// Convert returns the change for the tables of the next format. With no rewrite, the rows stay
// as they are. A column or table that is gone is an error, so that no value is dropped unawares.
//
//wording:fixed Faults of a migration, which its tests meet before any user.
func (c Change) Convert(tables []*Table, rewrite Rewrite) (converted Change, err error) {
	if converted = c; rewrite != nil {
		if converted, err = c.rewritten(tables, rewrite); err != nil {
			return nil, err
		}
	}
	for name, d := range converted {
		if table := find(tables, name); table == nil || !table.takes(d) {
			return nil, fmt.Errorf("the history's rows of %s %v do not fit the new format; the migration must rewrite them", name, d.Columns)
		}
	}
	return converted, nil
}

//wording:fixed As for Convert.
func (c Change) rewritten(tables []*Table, rewrite Rewrite) (converted Change, err error) {
	converted = Change{}
	into := func(side func(*Difference) *[]Row) func(string, Values) {
		return func(name string, values Values) {
			if converted[name] == nil {
				converted[name] = &Difference{Columns: keyFirst(find(tables, name), values)}
			}
			d := converted[name]
			row, fits := values.row(d.Columns)
			if *side(d) = append(*side(d), row); !fits {
				err = fmt.Errorf("the migration rewrites rows of %s with differing columns", name)
			}
		}
	}
	remove, add := into(func(d *Difference) *[]Row { return &d.Removed }), into(func(d *Difference) *[]Row { return &d.Added })
	for name, d := range c {
		for _, row := range d.Removed {
			rewrite(name, valuesOf(d.Columns, row), remove)
		}
		for _, row := range d.Added {
			rewrite(name, valuesOf(d.Columns, row), add)
		}
	}
	return converted, err
}

// keyFirst lists the values' columns after the key of the table, which may be nil.
func keyFirst(table *Table, values Values) []string {
	var key []string
	if table != nil {
		key = table.columns[:table.keys]
	}
	return slices.Concat(key, slices.DeleteFunc(slices.Sorted(maps.Keys(values)), func(column string) bool { return slices.Contains(key, column) }))
}

func valuesOf(columns []string, row Row) Values {
	values := make(Values, len(columns))
	for i, column := range columns {
		values[column] = row[i]
	}
	return values
}

// row reports whether the values have just those columns.
func (v Values) row(columns []string) (Row, bool) {
	row := make(Row, 0, len(columns))
	for _, column := range columns {
		if cell, found := v[column]; found {
			row = append(row, cell)
		}
	}
	return row, len(row) == len(columns) && len(row) == len(v)
}
