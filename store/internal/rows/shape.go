package rows

import "slices"

// Shape lays a T out as one row, and the rows of its parts in other tables.
type Shape[T any] struct {
	Table *Table
	// Fields carries the columns that the T's container does not supply.
	Fields func(*Record, *T)
	Parts  []Part[T]
}

// Part is a collection within a T, whose rows start with the T's key.
type Part[T any] struct {
	tables []*Table
	emit   func(to Sink, owner Row, item *T)
	// load reads the part for all owners, and returns what hands each its share.
	load func(Source) (func(owner Key, item *T), error)
}

// Tables lists the shape's table and then those of its parts.
func (s *Shape[T]) Tables() []*Table {
	tables := []*Table{s.Table}
	for _, part := range s.Parts {
		tables = append(tables, part.tables...)
	}
	return tables
}

// Emit sends the rows of a T that stands in no container.
func (s *Shape[T]) Emit(to Sink, item *T) { s.emit(to, nil, item, nil) }

func (s *Shape[T]) emit(to Sink, before Row, item *T, after Row) {
	record := Record{row: append(make(Row, 0, len(s.Table.columns)), before...)}
	s.Fields(&record, item)
	row := append(record.row, after...)
	to(s.Table, row)
	for _, part := range s.Parts {
		part.emit(to, row[:s.Table.keys], item)
	}
}

// Load reads every T that stands in no container, in key order.
func (s *Shape[T]) Load(from Source) ([]T, error) {
	return s.LoadOver(from, *new(T))
}

// LoadOver is Load for a T that has other fields besides the shape's, which it takes from base.
func (s *Shape[T]) LoadOver(from Source, base T) ([]T, error) {
	var items []T
	err := s.loadOver(from, base, 0, func(_ Row, item T) { items = append(items, item) })
	return items, err
}

// load reads rows whose fields start after skip cells.
func (s *Shape[T]) load(from Source, skip int, take func(Row, T)) error {
	return s.loadOver(from, *new(T), skip, take)
}

func (s *Shape[T]) loadOver(from Source, base T, skip int, take func(Row, T)) error {
	shares := make([]func(Key, *T), len(s.Parts))
	for i, part := range s.Parts {
		var err error
		if shares[i], err = part.load(from); err != nil {
			return err
		}
	}
	var item T
	var record Record
	return s.Table.scan(from, func(row Row) error {
		item, record = base, Record{row: row[skip:], reading: true}
		s.Fields(&record, &item)
		for _, share := range shares {
			share(keyOf(row[:s.Table.keys]), &item)
		}
		take(row, item)
		return record.err
	})
}

// Slice is the part for a slice field. Its table's key is the owner's and a position from 1.
func Slice[T, E any](table *Table, field func(*T) *[]E, fields func(*Record, *E), parts ...Part[E]) Part[T] {
	shape := Shape[E]{table, fields, parts}
	return Part[T]{
		tables: shape.Tables(),
		emit: func(to Sink, owner Row, item *T) {
			elements := *field(item)
			for i := range elements {
				shape.emit(to, append(slices.Clip(owner), number(int64(i+1))), &elements[i], nil)
			}
		},
		load: func(from Source) (func(Key, *T), error) {
			owned := map[Key][]E{}
			err := shape.load(from, table.keys, func(row Row, element E) {
				owner := keyOf(row[:table.keys-1])
				owned[owner] = append(owned[owner], element)
			})
			return func(owner Key, item *T) { *field(item) = slices.Clip(owned[owner]) }, err
		},
	}
}

// Owned is the part for a collection whose elements carry their own key, which
// follows the owner's ownerKeys cells. It is listed by get and rebuilt by set.
func Owned[T, E any](shape Shape[E], ownerKeys int, get func(*T) []E, set func(*T, []E)) Part[T] {
	return Part[T]{
		tables: shape.Tables(),
		emit: func(to Sink, owner Row, item *T) {
			elements := get(item)
			for i := range elements {
				shape.emit(to, owner, &elements[i], nil)
			}
		},
		load: func(from Source) (func(Key, *T), error) {
			owned := map[Key][]E{}
			err := shape.load(from, ownerKeys, func(row Row, element E) {
				owner := keyOf(row[:ownerKeys])
				owned[owner] = append(owned[owner], element)
			})
			return func(owner Key, item *T) { set(item, owned[owner]) }, err
		},
	}
}
