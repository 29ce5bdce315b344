package things

import (
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Departments merges departments.
type Departments struct{ *core.State }

// Merge applies the rows.
func (m Departments) Merge(rows []core.Row) {
	details := fields.Departments.Without(wb.Department)
	declareAll(rows, m.DepartmentAt, timetable.DepartmentTable, column(wb.Department), m.ObtainDepartment, func(r core.Row, at int, c *core.Changes) {
		core.Fill(r, c, details, &m.Project.Departments[at])
	})
}

// Prune deletes those that the files do not name.
func (m Departments) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Departments, func(t timetable.Department) timetable.DepartmentID { return t.ID })
}

// Buildings merges buildings.
type Buildings struct{ *core.State }

// Merge applies the rows.
func (m Buildings) Merge(rows []core.Row) {
	details := fields.Buildings.Without(wb.Building)
	declareAll(rows, m.BuildingAt, timetable.BuildingTable, column(wb.Building), m.ObtainBuilding, func(r core.Row, at int, c *core.Changes) {
		core.Fill(r, c, details, &m.Project.Buildings[at])
	})
}

// Prune deletes those that the files do not name.
func (m Buildings) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Buildings, func(t timetable.Building) timetable.BuildingID { return t.ID })
}

// Terms merges terms.
type Terms struct{ *core.State }

// Merge applies the rows.
func (m Terms) Merge(rows []core.Row) {
	obtain := func(lookUp func(core.Owned) (int, bool), name string) (int, bool) {
		return m.ObtainTerm(lookUp, name, 0)
	}
	details := fields.Terms.Without(wb.Term)
	declareAll(rows, m.TermAt, timetable.TermTable, column(wb.Term), obtain, func(r core.Row, at int, c *core.Changes) {
		core.Fill(r, c, details, &m.Project.Terms[at])
	})
}

// Prune deletes those that the files do not name.
func (m Terms) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Terms, func(t timetable.Term) timetable.TermID { return t.ID })
}

// Catalogue merges courses without their sections.
type Catalogue struct{ *core.State }

// Merge applies the rows.
func (m Catalogue) Merge(rows []core.Row) {
	details := fields.Courses.Without(wb.Course)
	declareAll(rows, m.CourseAt, timetable.CourseTable, column(wb.Course), m.ObtainCourse, func(r core.Row, at int, c *core.Changes) {
		core.Fill(r, c, details, &m.Project.Courses[at])
	})
}

// Prune deletes those that the files do not name.
func (m Catalogue) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Courses, func(t timetable.Course) timetable.CourseID { return t.ID })
}
