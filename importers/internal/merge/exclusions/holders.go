package exclusions

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// HolderName gives the column that names the holder, and the name.
func HolderName(r core.Row) (wb.Field, string) {
	if name := r.Person(wb.Instructor); name != "" {
		return wb.Instructor, name
	}
	for _, field := range []wb.Field{wb.Name, wb.Room, wb.Term, wb.Course} {
		if name := r.NameIn(field); name != "" {
			return field, name
		}
	}
	return wb.Name, ""
}

func isForCourses(r core.Row) bool {
	field, _ := HolderName(r)
	return field == wb.Name && words.Squash(r.Text(wb.Kind)) == words.Squash(wb.ForCourses)
}

// isNobodys keeps the times of "Staff" from making an instructor of it.
func isNobodys(r core.Row) bool {
	if r.Standard {
		return false
	}
	field, name := HolderName(r)
	_, known := r.State.InstructorAt.Exact[core.Named(name)]
	return field == wb.Instructor && !known && words.Nobody(name)
}

//wording:fixed Kinds are compared with the workbook's words.
func (m *Merger) holder(r core.Row) (timetable.Holder, bool) {
	field, name := HolderName(r)
	kind := words.Squash(string(field))
	if field == wb.Name {
		kind = words.Squash(r.Text(wb.Kind))
	}
	if isForCourses(r) {
		kind = timetable.DepartmentHolder.String()
	}
	if kind == timetable.Everyone.String() {
		if name != "" && words.Squash(name) != kind {
			r.State.Notice("Times for Everyone hold for all, whatever name stands beside them", name)
		}
		return timetable.Holder{}, true
	}
	if name == "" {
		r.Needed(wb.Name)
		return timetable.Holder{}, false
	}
	if kind == timetable.InstructorHolder.String() || kind == "" {
		name = m.People.InstructorName(r, name)
	}
	key := core.Named(name)
	kinds := []timetable.HolderKind{timetable.InstructorHolder, timetable.TermHolder, timetable.GroupHolder, timetable.CourseHolder, timetable.RoomHolder, timetable.DepartmentHolder}
	for _, k := range kinds {
		if kind != k.String() && (kind != "" || r.Has(wb.Kind)) {
			continue
		}
		if holder, found := m.findHolder(k, key, r.Text(field)); found {
			return holder, true
		}
	}
	switch {
	case !r.Standard && (kind == timetable.InstructorHolder.String() || !r.Has(wb.Kind) && kind == ""):
		at, _ := m.ObtainInstructor(m.InstructorAt.Find, name, 0)
		m.Notice("Instructors that the project lacked were created", name)
		return m.Project.Instructors[at].ID.Holder(), true
	case slices.ContainsFunc(kinds, func(k timetable.HolderKind) bool { return k.String() == kind }):
		r.Fault(field, "{kind, select, instructor {{cell} is not among the project's instructors} term {{cell} is not among the project's terms} "+
			"group {{cell} is not among the project's groups} course {{cell} is not among the project's courses} "+
			"department {{cell} is not among the project's departments} other {{cell} is not among the project's rooms}}; "+
			"check its spelling, or add it", message.With("kind", kind))
	case kind == "" && !r.Has(wb.Kind):
		r.Fault(field, "{cell} is not an instructor, term, course or room of the project; check its spelling")
	default:
		r.Fault(wb.Kind, "{cell} must be Instructor, Term, Group, Course, Room, Department or Everyone")
	}
	return timetable.Holder{}, false
}

func (m *Merger) findHolder(kind timetable.HolderKind, name core.Owned, cell string) (timetable.Holder, bool) {
	switch kind {
	case timetable.InstructorHolder:
		if at, found := m.InstructorAt.Find(name); found {
			return m.Project.Instructors[at].ID.Holder(), true
		}
	case timetable.CourseHolder:
		if at, found := m.CourseAt.Find(name); found {
			return m.Project.Courses[at].ID.Holder(), true
		}
	case timetable.RoomHolder:
		if at, found := m.RoomAt.Find(name); found {
			return m.Project.Rooms[at].ID.Holder(), true
		}
	case timetable.DepartmentHolder:
		if at, found := m.DepartmentAt.Find(name); found {
			return m.Project.Departments[at].ID.Holder(), true
		}
	default:
		if at, found := m.TermAt.Exact[name]; found && kind == timetable.TermHolder {
			return m.Project.Terms[at].ID.Holder(), true
		}
		named, found := m.FindTermGroup(wb.WholeNumber(cell))
		return named.Holder(), found
	}
	return timetable.Holder{}, false
}
