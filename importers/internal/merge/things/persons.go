package things

import (
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/people"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Instructors merges instructors.
type Instructors struct {
	*core.State
	People *people.Directory
}

// Merge applies the rows.
func (m Instructors) Merge(rows []core.Row) {
	details := fields.Instructors.Without(wb.Instructor)
	nameOf := func(r core.Row) (string, bool) {
		name := r.Person(wb.Instructor)
		if name == "" {
			return r.Needed(wb.Instructor)
		}
		if !r.Standard && words.Nobody(name) {
			r.Skip("not a person")
			return "", false
		}
		return m.People.InstructorName(r, name), true
	}
	m.People.Learn(rows, people.ListedInstructor)
	obtain := func(lookUp func(core.Owned) (int, bool), name string) (int, bool) {
		return m.ObtainInstructor(lookUp, name, 0)
	}
	declareAll(rows, m.InstructorAt, timetable.InstructorTable, nameOf, obtain, func(r core.Row, at int, c *core.Changes) {
		core.Fill(r, c, details, &m.Project.Instructors[at])
		if id := r.NameIn(wb.InstructorID); !r.Has(wb.Email) && strings.Contains(id, "@") {
			r.Use(wb.InstructorID)
			core.Set(c, wb.Email, &m.Project.Instructors[at].Email, id)
		}
	})
}

// Prune deletes those that the files do not name.
func (m Instructors) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Instructors, func(t timetable.Instructor) timetable.InstructorID { return t.ID })
}

// Students merges students.
type Students struct{ *core.State }

// Merge applies the rows.
func (m Students) Merge(rows []core.Row) {
	details := fields.Students.Without(wb.Student, wb.Name)
	nameOf := func(r core.Row) (string, bool) {
		if !r.Has(wb.Student) && r.Person(wb.Name) != "" {
			return r.Person(wb.Name), true
		}
		return r.Needed(wb.Student)
	}
	declareAll(rows, m.StudentAt, timetable.StudentTable, nameOf, m.ObtainStudent, func(r core.Row, at int, c *core.Changes) {
		core.Use(m.State, m.Project.Students[at].ID)
		if name := r.Person(wb.Name); r.Has(wb.Student) && (name != "" || r.Says(wb.Name)) {
			core.Set(c, wb.Name, &m.Project.Students[at].Name, name)
		}
		core.Fill(r, c, details, &m.Project.Students[at])
	})
}

// Prune deletes those that the files do not name.
func (m Students) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Students, func(t timetable.Student) timetable.StudentID { return t.ID })
}
