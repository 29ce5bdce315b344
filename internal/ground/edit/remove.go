// Package edit holds the changes to a project that reach beyond one row. Each
// works in place, leaves a valid project valid, and returns sentences that say
// what else changed. To ask the user first, run it on a clone.
package edit

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Selection is the things to remove.
type Selection struct {
	Departments []timetable.DepartmentID
	Terms       []timetable.TermID
	Groups      []timetable.GroupID
	Instructors []timetable.InstructorID
	Buildings   []timetable.BuildingID
	Rooms       []timetable.RoomID
	Courses     []timetable.CourseID
	Sections    []timetable.SectionID
	Students    []timetable.StudentID
	Exclusions  []timetable.ExclusionID
	Rules       []timetable.RuleID

	StandardTimes []timetable.StandardTimesID
	DateChanges   []timetable.DateChangeID
}

// Remove deletes the selection and whatever cannot be without it. What a
// department or building holds stays, and so does a section that loses a term or instructor.
// One that loses its standard times gets ordinary meetings.
func Remove(p *timetable.Project, s Selection) []message.Text {
	m := newMender(p)
	remove(&p.Departments, s.Departments, func(d timetable.Department) timetable.DepartmentID { return d.ID })
	remove(&p.Terms, s.Terms, func(t timetable.Term) timetable.TermID { return t.ID })
	remove(&p.Groups, s.Groups, func(g timetable.Group) timetable.GroupID { return g.ID })
	remove(&p.Instructors, s.Instructors, func(i timetable.Instructor) timetable.InstructorID { return i.ID })
	remove(&p.Buildings, s.Buildings, func(b timetable.Building) timetable.BuildingID { return b.ID })
	remove(&p.Rooms, s.Rooms, func(r timetable.Room) timetable.RoomID { return r.ID })
	remove(&p.Courses, s.Courses, func(c timetable.Course) timetable.CourseID { return c.ID })
	remove(&p.Sections, s.Sections, func(s timetable.Section) timetable.SectionID { return s.ID })
	remove(&p.Students, s.Students, func(s timetable.Student) timetable.StudentID { return s.ID })
	remove(&p.Exclusions, s.Exclusions, func(e timetable.Exclusion) timetable.ExclusionID { return e.ID })
	remove(&p.Rules, s.Rules, func(r timetable.Rule) timetable.RuleID { return r.ID })
	remove(&p.StandardTimes, s.StandardTimes, func(t timetable.StandardTimes) timetable.StandardTimesID { return t.ID })
	remove(&p.DateChanges, s.DateChanges, func(c timetable.DateChange) timetable.DateChangeID { return c.ID })
	return m.mend()
}

func remove[T any, ID comparable](items *[]T, ids []ID, idOf func(T) ID) {
	chosen := make(map[ID]bool, len(ids))
	for _, id := range ids {
		chosen[id] = true
	}
	drop(items, func(item T) bool { return chosen[idOf(item)] })
}

// newMender starts a change to a valid project, keeping its present names and sentences.
func newMender(p *timetable.Project) *mender {
	before := dataIndex(p.Clone())
	rules := make(map[timetable.RuleID]*timetable.Rule, len(p.Rules))
	for i, rule := range before.Project.Rules {
		rules[rule.ID] = &before.Project.Rules[i]
	}
	name := func(r *timetable.Rule) message.Text {
		if rules[r.ID] == nil {
			return describe.Kind(r.Kind)
		}
		return describe.Rule(before, rules[r.ID])
	}
	return &mender{Project: p, before: before, ruleName: name, touched: map[timetable.RuleID]bool{}}
}

// drop deletes the items that match, and counts them.
func drop[T any](items *[]T, gone func(T) bool) int {
	count := len(*items)
	*items = slices.DeleteFunc(*items, gone)
	return count - len(*items)
}
