// Package fields declares each field of a project's things once, for the
// workbook, the template, the importer, paste, the lists and the forms.
//
// Those readers switch on the type of a field's Value, never on its name, so a
// new field of an existing type needs only its entry in a Table.
package fields

import (
	"slices"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Field is one thing that can be said of a row of type R.
type Field[R any] struct {
	// Name is the workbook's heading, which never changes. The importer knows the field by it, and its vocabulary is keyed by it.
	Name  wb.Field
	Value Value[R]
	// Title labels the field in forms and lists. Placeholder shows in an empty entry, and Help below it.
	Title, Placeholder, Help message.Pattern
	// Further fields are less often needed: the workbook and the lists leave them out while no row has a value.
	Further bool
	// Identifies marks the fields that tell a row from the others.
	Identifies bool
	// Unlisted fields have no column in lists, and Internal ones are in neither lists, forms nor the template.
	Unlisted, Internal bool
	// Serves, if set, is what a project must leave to the solver for the field to matter. The template leaves it out, and forms until then.
	Serves Purpose
	// Needs is the rule without which a value would have no effect.
	Needs timetable.RuleKind
	// faults is set where validation calls the field by another name.
	faults []timetable.Field
}

// Purpose is something that a project may leave to the solver, besides times and rooms.
type Purpose uint8

// The purposes.
const (
	Sectioning Purpose = iota + 1
	Staffing
	// Examining is for the fields of exam sessions.
	Examining
)

// Faults lists the fields of validation problems that are about this one.
func (f Field[R]) Faults() []timetable.Field {
	if f.faults != nil {
		return f.faults
	}
	return []timetable.Field{timetable.Field(strings.ToLower(string(f.Name)))}
}

// Table lists the fields of rows of type R, in the order of the workbook's columns.
type Table[R any] []Field[R]

// Named returns one of the table's fields.
func (t Table[R]) Named(name wb.Field) Field[R] {
	return t[slices.IndexFunc(t, func(f Field[R]) bool { return f.Name == name })]
}

// Without returns the fields besides those that the caller deals with itself.
func (t Table[R]) Without(names ...wb.Field) Table[R] {
	return slices.DeleteFunc(slices.Clone(t), func(f Field[R]) bool { return slices.Contains(names, f.Name) })
}

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
