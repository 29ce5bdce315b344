package core

import (
	"reflect"

	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Fill sets each of the table's fields that the row says.
func Fill[R any](r Row, c *Changes, table fields.Table[R], thing *R) {
	for i := range table {
		if r.Says(table[i].Name) {
			FillField(r, c, &table[i], thing)
		}
	}
}

// FillField sets one field from the row's cell.
func FillField[R any](r Row, c *Changes, f *fields.Field[R], thing *R) {
	switch m, name := r.State, f.Name; value := f.Value.(type) {
	case fields.Text[R]:
		Set(c, name, value(thing), r.NameIn(name))
	case fields.Number[R]:
		Set(c, name, value.At(thing), r.Count(name, value.Blank))
	case fields.Tick[R]:
		Set(c, name, value.At(thing), r.Yes(name))
	case fields.Words[R]:
		SetAll(c, name, value.At(thing), r.Items(name))
	case fields.Department[R]:
		Set(c, name, value(thing), m.Department(r.NameIn(name)))
	case fields.Building[R]:
		Set(c, name, value(thing), m.Building(r.NameIn(name)))
	case fields.Term[R]:
		if !f.Identifies && r.Text(name) == "" {
			Set(c, name, value(thing), 0)
		} else if term, ok := r.Needed(name); ok {
			Set(c, name, value(thing), m.ObtainTermGroup(term, "", 0).Term)
		}
	case fields.InstructorList[R]:
		SetAll(c, name, value(thing), m.InstructorsNamed(r.Items(name), 0))
	case fields.TermList[R]:
		SetAll(c, name, value(thing), r.WrittenTerms(name, 0))
	case fields.Notation[R]:
		before := *thing
		if err := value.Read(finder{m}, thing, r.Text(name)); err != nil {
			r.refuseAt(r.columnOf(name), "{column}: {fault}", message.With("column", string(name)), message.Cause("fault", err))
		} else if !reflect.DeepEqual(before, *thing) {
			c.Note(name)
		}
	}
}

// WrittenTerms reads terms and groups as the workbook writes them, creating those that the project lacks.
func (r Row) WrittenTerms(field wb.Field, department timetable.DepartmentID) (terms []timetable.TermGroup) {
	for _, item := range wb.Split(r.Text(field), wb.ListSeparators) {
		term, group := r.State.termGroupNames(wb.WholeNumber(item))
		terms = Union(terms, r.State.ObtainTermGroup(term, group, department))
	}
	return terms
}

// finder is the importer's fields.Finder.
type finder struct{ m *State }

func (f finder) Project() *timetable.Project { return f.m.Project }

func (f finder) Room(name string) (timetable.RoomID, bool) {
	if at, found := f.m.RoomAt.Find(Named(name)); found {
		return f.m.Project.Rooms[at].ID, true
	}
	return 0, false
}

func (f finder) Instructor(name string) (timetable.InstructorID, bool) {
	if at, found := f.m.InstructorAt.Find(Named(name)); found {
		return f.m.Project.Instructors[at].ID, true
	}
	return 0, false
}
