package core

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type names struct {
	DepartmentAt, TermAt, GroupAt, InstructorAt, BuildingAt, RoomAt, CourseAt, SectionAt, StudentAt *Register
	// SectionsOf holds the positions of each course's sections.
	SectionsOf map[timetable.CourseID][]int
	standings  map[string]words.Standing
}

// SectionKey lets 1 find section 001, whose zeros a spreadsheet may have dropped.
func SectionKey(name string) string {
	if key := strings.TrimLeft(wb.Key(name), "0"); key != "" {
		return key
	}
	return name[:min(1, len(name))]
}

func (m *State) indexNames() {
	p := m.Project
	m.names = names{
		DepartmentAt: newRegister(m, p.Departments, wb.Key, func(d *timetable.Department) Owned { return Named(d.Name) }),
		TermAt:       newRegister(m, p.Terms, wb.Key, func(t *timetable.Term) Owned { return Named(t.Name) }),
		GroupAt:      newRegister(m, p.Groups, wb.Key, func(g *timetable.Group) Owned { return Within(g.Term, g.Name) }),
		InstructorAt: newRegister(m, p.Instructors, words.PersonKey, func(i *timetable.Instructor) Owned { return Named(i.Name) }),
		BuildingAt:   newRegister(m, p.Buildings, wb.Key, func(b *timetable.Building) Owned { return Named(b.Name) }),
		RoomAt:       newRegister(m, p.Rooms, wb.Key, func(r *timetable.Room) Owned { return Named(r.Name) }),
		CourseAt:     newRegister(m, p.Courses, wb.Key, func(c *timetable.Course) Owned { return Named(c.Code) }),
		SectionAt:    newRegister(m, p.Sections, SectionKey, func(s *timetable.Section) Owned { return Within(s.Course, s.Name) }),
		StudentAt:    newRegister(m, p.Students, timetable.Fold, func(s *timetable.Student) Owned { return Named(s.Code) }),
		SectionsOf:   map[timetable.CourseID][]int{},
		standings:    map[string]words.Standing{},
	}
	for i, section := range p.Sections {
		m.SectionsOf[section.Course] = append(m.SectionsOf[section.Course], i)
	}
}

// Standing is words.StandingOf, remembered.
func (m *State) Standing(text string) words.Standing {
	standing, seen := m.standings[text]
	if !seen {
		standing = words.StandingOf(text)
		m.standings[text] = standing
	}
	return standing
}

// Use marks a thing as listed by the files, so that --replace spares it.
func Use[ID ~int32](m *State, id ID) ID {
	m.NamedIDs.add(int32(id))
	return id
}

// IsListed reports whether use has marked the thing.
func IsListed[ID ~int32](m *State, id ID) bool { return m.NamedIDs.Has(int32(id)) }

// DeleteUnlisted deletes the things that use has not marked.
func DeleteUnlisted[T any, ID ~int32](m *State, things *[]T, id func(T) ID) {
	*things = slices.DeleteFunc(*things, func(thing T) bool { return !IsListed(m, id(thing)) })
}

// Department finds or creates a department, or gives 0 for no name.
func (m *State) Department(name string) timetable.DepartmentID {
	if name == "" {
		return 0
	}
	at, _ := m.ObtainDepartment(m.DepartmentAt.Find, name)
	return m.Project.Departments[at].ID
}

// ObtainDepartment returns the position of the department that lookUp finds, or of a new one, and whether it is new. The other Obtain methods do the same.
func (m *State) ObtainDepartment(lookUp func(Owned) (int, bool), name string) (int, bool) {
	at, added := obtain(m.DepartmentAt, lookUp, Named(name), &m.Project.Departments, func() timetable.Department {
		return timetable.Department{ID: timetable.NewID[timetable.DepartmentID](m.Project), Name: name}
	})
	Use(m, m.Project.Departments[at].ID)
	return at, added
}

// Building finds or creates a building, or gives 0 for no name.
func (m *State) Building(name string) timetable.BuildingID {
	if name == "" {
		return 0
	}
	at, _ := m.ObtainBuilding(m.BuildingAt.Find, name)
	return m.Project.Buildings[at].ID
}

func (m *State) ObtainBuilding(lookUp func(Owned) (int, bool), name string) (int, bool) {
	at, added := obtain(m.BuildingAt, lookUp, Named(name), &m.Project.Buildings, func() timetable.Building {
		return timetable.Building{ID: timetable.NewID[timetable.BuildingID](m.Project), Name: name}
	})
	Use(m, m.Project.Buildings[at].ID)
	return at, added
}

func (m *State) ObtainTerm(lookUp func(Owned) (int, bool), name string, department timetable.DepartmentID) (int, bool) {
	at, added := obtain(m.TermAt, lookUp, Named(name), &m.Project.Terms, func() timetable.Term {
		return timetable.Term{ID: timetable.NewID[timetable.TermID](m.Project), Name: name, Department: department}
	})
	Use(m, m.Project.Terms[at].ID)
	return at, added
}

func (m *State) ObtainGroup(lookUp func(Owned) (int, bool), term timetable.TermID, name string) (int, bool) {
	at, added := obtain(m.GroupAt, lookUp, Within(term, name), &m.Project.Groups, func() timetable.Group {
		return timetable.Group{ID: timetable.NewID[timetable.GroupID](m.Project), Term: term, Name: name}
	})
	Use(m, m.Project.Groups[at].ID)
	return at, added
}

func (m *State) ObtainInstructor(lookUp func(Owned) (int, bool), name string, department timetable.DepartmentID) (int, bool) {
	at, added := obtain(m.InstructorAt, lookUp, Named(name), &m.Project.Instructors, func() timetable.Instructor {
		return timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](m.Project), Name: name, Department: department}
	})
	Use(m, m.Project.Instructors[at].ID)
	return at, added
}

func (m *State) ObtainRoom(lookUp func(Owned) (int, bool), name string) (int, bool) {
	at, added := obtain(m.RoomAt, lookUp, Named(name), &m.Project.Rooms, func() timetable.Room {
		return timetable.Room{ID: timetable.NewID[timetable.RoomID](m.Project), Name: name, Capacity: timetable.AnySize}
	})
	Use(m, m.Project.Rooms[at].ID)
	return at, added
}

func (m *State) ObtainCourse(lookUp func(Owned) (int, bool), code string) (int, bool) {
	at, added := obtain(m.CourseAt, lookUp, Named(code), &m.Project.Courses, func() timetable.Course {
		return timetable.Course{ID: timetable.NewID[timetable.CourseID](m.Project), Code: code}
	})
	Use(m, m.Project.Courses[at].ID)
	return at, added
}

func (m *State) ObtainSection(lookUp func(Owned) (int, bool), course timetable.CourseID, name string) (int, bool) {
	at, added := obtain(m.SectionAt, lookUp, Within(course, name), &m.Project.Sections, func() timetable.Section {
		return timetable.Section{ID: timetable.NewID[timetable.SectionID](m.Project), Course: course, Name: name}
	})
	if added {
		m.SectionsOf[course] = append(m.SectionsOf[course], at)
	}
	Use(m, m.Project.Sections[at].ID)
	return at, added
}

func (m *State) ObtainStudent(lookUp func(Owned) (int, bool), code string) (int, bool) {
	return obtain(m.StudentAt, lookUp, Named(code), &m.Project.Students, func() timetable.Student {
		return timetable.Student{ID: timetable.NewID[timetable.StudentID](m.Project), Code: code}
	})
}

// termGroupNames reads "CS-2" or "CS-2/A", unless a term has the whole as its name.
func (m *State) termGroupNames(item string) (term, group string) {
	if _, whole := m.TermAt.Exact[Named(item)]; whole && wb.ItemName(item) == item && !strings.Contains(item, `"`) && m.Groupless(item) {
		return item, ""
	}
	parts := wb.Names(item, "/")
	if len(parts) < 2 {
		return wb.ItemName(item), ""
	}
	return parts[0], strings.Join(parts[1:], "/")
}

// Groupless reports whether the text does not also spell a term's group.
func (m *State) Groupless(item string) bool {
	term, group, _ := strings.Cut(item, "/")
	at, found := m.TermAt.Exact[Named(term)]
	if found {
		_, found = m.GroupAt.Exact[Within(m.Project.Terms[at].ID, group)]
	}
	return !found
}

// ObtainTermGroup creates what is merely named.
func (m *State) ObtainTermGroup(term, group string, department timetable.DepartmentID) timetable.TermGroup {
	at, _ := m.ObtainTerm(m.TermAt.Find, term, department)
	named := timetable.TermGroup{Term: m.Project.Terms[at].ID}
	if group != "" {
		at, _ = m.ObtainGroup(m.GroupAt.Find, named.Term, group)
		named.Group = m.Project.Groups[at].ID
	}
	return named
}

// FindTermGroup finds "CS-2" or "CS-2/A" without creating it.
func (m *State) FindTermGroup(item string) (named timetable.TermGroup, found bool) {
	term, group := m.termGroupNames(item)
	at, found := m.TermAt.Find(Named(term))
	if !found {
		return named, false
	}
	named.Term = m.Project.Terms[at].ID
	if group != "" {
		if at, found = m.GroupAt.Find(Within(named.Term, group)); found {
			named.Group = m.Project.Groups[at].ID
		}
	}
	return named, found
}

// FindSection returns nil for a section that the project lacks, with the positions of the course's sections if it has the course.
func (m *State) FindSection(code, name string) (section *timetable.Section, others []int, hasCourse bool) {
	at, found := m.CourseAt.Find(Named(code))
	if !found {
		return nil, nil, false
	}
	course := m.Project.Courses[at].ID
	if at, found = m.SectionAt.Find(Within(course, name)); found {
		return &m.Project.Sections[at], nil, true
	}
	sections := m.SectionsOf[course]
	if name == "" && len(sections) == 1 {
		return &m.Project.Sections[sections[0]], nil, true
	}
	return nil, sections, true
}

// ReadSection reads the Course and Section columns, or finds fault with them and gives nil.
func (r Row) ReadSection() *timetable.Section {
	code, ok := r.Needed(wb.Course)
	if !ok {
		return nil
	}
	section, others, hasCourse := r.State.FindSection(code, r.NameIn(wb.Section))
	if cut := strings.LastIndex(code, "-"); !hasCourse && cut > 0 && r.NameIn(wb.Section) == "" {
		// The window names a section as CS101-2.
		section, _, _ = r.State.FindSection(code[:cut], code[cut+1:])
	}
	var has []message.Text
	for _, at := range others[:min(len(others), 12)] {
		has = append(has, message.Verbatim(`"`+r.State.Project.Sections[at].Name+`"`))
	}
	switch {
	case section != nil:
	case !hasCourse:
		r.Fault(wb.Course, "{cell} is not a course of the project; check its spelling, or list it under Courses")
	case has == nil:
		r.Fault(wb.Section, "{cell} is not a section of {course}, which has none", message.With("course", code))
	default:
		r.Fault(wb.Section, "{cell} is not a section of {course}, which has {sections}", message.With("course", code), message.With("sections", message.And(has...)))
	}
	return section
}

// SectionName is the code, with the section's name if the course has several.
func (m *State) SectionName(section *timetable.Section, code string) string {
	if section.Name == "" || len(m.SectionsOf[section.Course]) == 1 {
		return code
	}
	return code + "-" + section.Name
}

// SplitSection takes the course out of a section called "MATH-100-A", and the section out of a course called so.
func SplitSection(code, name string, hasSections bool) (string, string) {
	if hasSections && name == code {
		name, hasSections = "", false
	}
	if inner, rest, found := words.CutCode(name); found && rest != "" && wb.Key(inner) == wb.Key(code) {
		return code, rest
	}
	if inner, rest, found := words.CutCode(code); found && !hasSections && strings.HasPrefix(code, inner) && rest != "" && len(rest) <= 3 && code[len(inner)] != '/' {
		return inner, rest
	}
	return code, name
}

// FirstSection names a section that its list does not.
const FirstSection = "1"

// RoomName puts the building before a room that is known only by its number there.
func RoomName(building, room string) string {
	if building == "" || room == "" || room[0] < '0' || room[0] > '9' {
		return room
	}
	// Room 310-227 of "310 - Arts" says its building already.
	if code, _, isNamed := strings.Cut(building, " - "); isNamed && strings.HasPrefix(room, code+"-") {
		return room
	}
	return building + " " + room
}

// RoomNamed finds a room that the field names, or finds fault with it and gives 0.
func (r Row) RoomNamed(field wb.Field, name string) timetable.RoomID {
	at, found := r.State.RoomAt.Find(Named(name))
	if !found {
		r.Fault(field, "{cell} names {name, quoted}, which is not a room of the project; check its spelling, or list it under Rooms", message.With("name", name))
		return 0
	}
	return r.State.Project.Rooms[at].ID
}

// InstructorsNamed leaves out "Staff" and "TBA", who would clash with everyone.
func (m *State) InstructorsNamed(names []string, department timetable.DepartmentID) []timetable.InstructorID {
	var ids []timetable.InstructorID
	for _, name := range names {
		if _, known := m.InstructorAt.Exact[Named(name)]; !known && words.Nobody(name) {
			m.Notice("These were read as no instructor yet", name)
			continue
		}
		at, _ := m.ObtainInstructor(m.InstructorAt.Find, name, department)
		ids = Union(ids, m.Project.Instructors[at].ID)
	}
	return ids
}
