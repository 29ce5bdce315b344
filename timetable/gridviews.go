package timetable

import (
	"slices"
	"strings"
)

// Views lists the holders of a kind in the order of a register: by name, with
// "Room 9" before "Room 10", and instructors by surname. Stand-in students have no view.
func (x *Index) Views(kind HolderKind) []Holder {
	p := x.Project
	var holders []Holder
	switch kind {
	case TermHolder:
		holders = each(p.Terms, func(t Term) Holder { return t.ID.Holder() })
	case GroupHolder:
		holders = each(p.Groups, func(g Group) Holder { return g.ID.Holder() })
	case InstructorHolder:
		holders = each(p.Instructors, func(i Instructor) Holder { return i.ID.Holder() })
	case StudentHolder:
		holders = each(filter(p.Students, func(s Student) bool { return !s.StandIn }), func(s Student) Holder { return s.ID.Holder() })
	case RoomHolder:
		holders = each(p.Rooms, func(r Room) Holder { return r.ID.Holder() })
	case CourseHolder:
		holders = each(p.Courses, func(c Course) Holder { return c.ID.Holder() })
	case DepartmentHolder:
		holders = each(p.Departments, func(d Department) Holder { return d.ID.Holder() })
	default:
		return []Holder{{}}
	}
	keys, keyOf := make(map[int32]string, len(holders)), SortKey
	if kind == InstructorHolder {
		keyOf = surnameKey
	}
	for _, holder := range holders {
		keys[holder.ID] = keyOf(x.Name(holder))
	}
	slices.SortStableFunc(holders, func(a, b Holder) int { return strings.Compare(keys[a.ID], keys[b.ID]) })
	return holders
}

// HomeDepartment returns the department that the holder belongs to, or zero.
func (x *Index) HomeDepartment(holder Holder) DepartmentID {
	switch holder.Kind {
	case TermHolder, GroupHolder:
		if term := x.terms[x.viewedTerm(holder).Term]; term != nil {
			return term.Department
		}
	case InstructorHolder:
		if instructor := x.instructors[InstructorID(holder.ID)]; instructor != nil {
			return instructor.Department
		}
	case CourseHolder:
		if course := x.courses[CourseID(holder.ID)]; course != nil {
			return course.Department
		}
	case DepartmentHolder:
		return DepartmentID(holder.ID)
	default:
	}
	return 0
}

// viewedTerm returns the term or group that the holder names, or the zero TermGroup.
func (x *Index) viewedTerm(holder Holder) TermGroup {
	if holder.Kind == TermHolder {
		return TermGroup{Term: TermID(holder.ID)}
	}
	if group := x.groups[GroupID(holder.ID)]; group != nil && holder.Kind == GroupHolder {
		return TermGroup{group.Term, group.ID}
	}
	return TermGroup{}
}
