package timetable

import (
	"bytes"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// Views lists the holders of a kind in the order of a register: by name, with
// "Room 9" before "Room 10".
func (x *Index) Views(kind HolderKind) []Holder {
	p := x.Project
	var holders []Holder
	switch kind {
	case TermHolder:
		holders = viewsOf(p.Terms, func(t Term) Holder { return t.ID.Holder() })
	case GroupHolder:
		holders = viewsOf(p.Groups, func(g Group) Holder { return g.ID.Holder() })
	case InstructorHolder:
		holders = viewsOf(p.Instructors, func(i Instructor) Holder { return i.ID.Holder() })
	case StudentHolder:
		holders = viewsOf(p.Students, func(s Student) Holder { return s.ID.Holder() })
	case RoomHolder:
		holders = viewsOf(p.Rooms, func(r Room) Holder { return r.ID.Holder() })
	case CourseHolder:
		holders = viewsOf(p.Courses, func(c Course) Holder { return c.ID.Holder() })
	case DepartmentHolder:
		holders = viewsOf(p.Departments, func(d Department) Holder { return d.ID.Holder() })
	default:
		return []Holder{{}}
	}
	collator := collate.New(language.Und, collate.Numeric)
	var buffer collate.Buffer
	keys := make(map[int32][]byte, len(holders))
	for _, holder := range holders {
		keys[holder.ID] = collator.KeyFromString(&buffer, x.Name(holder))
	}
	slices.SortStableFunc(holders, func(a, b Holder) int { return bytes.Compare(keys[a.ID], keys[b.ID]) })
	return holders
}

func viewsOf[T any](items []T, holder func(T) Holder) []Holder {
	holders := make([]Holder, len(items))
	for i, item := range items {
		holders[i] = holder(item)
	}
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
