package entering

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// declared holds a form's field for each entry of the table of fields.
type declared[R any] []*field[R]

func declare[R any](table fields.Table[R]) declared[R] {
	var all declared[R]
	for _, entry := range table {
		if entry.Internal {
			continue
		}
		f := fieldOf(entry).hint(entry.Placeholder, entry.Help).shows(entry.Faults()...).headed(entry.Name)
		f.declared, f.further, f.listed = true, entry.Further, !entry.Unlisted
		if f.serves = entry.Serves; f.serves != 0 {
			f.needs = func(v *snapshot) bool {
				return v.leaves(entry.Serves) || entry.Serves == fields.Examining && f.original != ""
			}
		}
		if entry.Identifies {
			f.required().identifying()
		}
		if entry.Needs != "" {
			f.then(func(c *change, r *R) error {
				if entry.Value.Cell(c.before, r) != "" {
					c.needRule(entry.Needs)
				}
				return nil
			})
		}
		all = append(all, f)
	}
	return all
}

func (d declared[R]) named(name wb.Field) *field[R] {
	return d[slices.IndexFunc(d, func(f *field[R]) bool { return f.heading == name })]
}

func (d declared[R]) without(these ...*field[R]) []*field[R] {
	return slices.DeleteFunc(slices.Clone(d), func(f *field[R]) bool { return slices.Contains(these, f) })
}

// fieldOf knows how each type of value is typed. Things that rows tend to share are kept from one new row to the next.
func fieldOf[R any](entry fields.Field[R]) *field[R] {
	switch value := entry.Value.(type) {
	case fields.Text[R]:
		return plain(entry.Title, value)
	case fields.Number[R]:
		f := number(entry.Title, value.Blank, value.Most, value.At)
		f.numeric = true
		return f
	case fields.Tick[R]:
		return tick(entry.Title, value.Label, value.At)
	case fields.Words[R]:
		return wordsField(entry.Title, value)
	case fields.Department[R]:
		return one(entry.Title, departmentsOrNew, value).kept()
	case fields.Building[R]:
		return one(entry.Title, buildingsOrNew, value).kept()
	case fields.Term[R]:
		return one(entry.Title, termsOrNew, value).kept()
	case fields.InstructorList[R]:
		return many(entry.Title, instructorsOrNew, value)
	case fields.TermList[R]:
		return many(entry.Title, termsAndGroupsOrNew, value)
	case fields.Notation[R]:
		return notationField(entry.Title, value)
	}
	panic(fmt.Sprintf("no form can take a %T", entry.Value))
}

func wordsField[R any](label message.Pattern, value fields.Words[R]) *field[R] {
	switch value.Pool {
	case fields.FeaturePool:
		return many(label, features, value.At)
	case fields.TagPool:
		return many(label, tags, value.At)
	default:
		return newField(label, func(_ *snapshot, r *R) string { return form.Join(*value.At(r)) }, func(_ *change, r *R, text string) error {
			*value.At(r) = form.Split(text)
			return nil
		})
	}
}

func notationField[R any](label message.Pattern, value fields.Notation[R]) *field[R] {
	f := newField(label,
		func(v *snapshot, r *R) string { return value.Write(v.Index, r) },
		func(c *change, r *R, text string) error { return value.Read(finder{c}, r, text) })
	f.numeric = value.Numeric
	if f.List = value.List; value.Choices != nil {
		f.offering(func(v *snapshot) []string { return value.Choices(v.Project) })
	}
	return f
}

// finder finds names for a notation as the form's other fields do.
type finder struct{ c *change }

func (f finder) Project() *timetable.Project { return f.c.Project }

func (f finder) Room(name string) (timetable.RoomID, bool) {
	id, err := rooms.find(f.c, name)
	return id, err == nil
}

func (f finder) Instructor(name string) (timetable.InstructorID, bool) {
	id, err := instructors.find(f.c, name)
	return id, err == nil
}
