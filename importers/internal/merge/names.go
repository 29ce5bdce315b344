package merge

import (
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// owned is a name, with the term or course that it belongs to, if any.
type owned struct {
	owner int32
	name  string
}

// register finds the position of a thing by its name, or by another spelling that only it has.
type register struct {
	m     *merger
	key   func(string) string
	names []owned
	exact map[owned]int
	// loose holds the keys of the first few names; it is filled only when a name is not found exactly.
	loose map[owned]int
	keyed int
	// sought is the last name looked for loosely, and its key, which is needed again if the name is then added.
	sought, soughtKey string
	// old counts the things that were there before the import.
	old int
	// claimed holds the old things that some row names exactly.
	claimed map[int]bool
}

const ambiguous = -1

func newRegister[T any](m *merger, things []T, key func(string) string, name func(*T) owned) *register {
	r := &register{m: m, key: key, exact: make(map[owned]int, len(things)), claimed: map[int]bool{}, old: len(things)}
	for i := range things {
		r.add(name(&things[i]))
	}
	return r
}

// reserve makes room for the things that so many rows may add, since growing a map hashes all its names again.
func (r *register) reserve(rows int) {
	if len(r.names) == 0 {
		r.exact, r.names = make(map[owned]int, rows), make([]owned, 0, rows)
	}
}

func (r *register) add(name owned) int {
	r.exact[name], r.names = len(r.names), append(r.names, name)
	return len(r.names) - 1
}

func (r *register) find(name owned) (int, bool) {
	if at, found := r.exact[name]; found {
		return at, true
	}
	at, found := r.similar(name)
	if found {
		r.m.notice("Other spellings were matched", name.name+" = "+r.names[at].name)
	}
	return at, found
}

func (r *register) similar(name owned) (int, bool) {
	if r.loose == nil {
		r.loose = make(map[owned]int, cap(r.names))
	}
	for ; r.keyed < len(r.names); r.keyed++ {
		key := owned{r.names[r.keyed].owner, r.keyOf(r.names[r.keyed].name)}
		if _, taken := r.loose[key]; taken {
			r.loose[key] = ambiguous
		} else {
			r.loose[key] = r.keyed
		}
	}
	at, found := r.loose[owned{name.owner, r.keyOf(name.name)}]
	return at, found && at != ambiguous
}

func (r *register) keyOf(name string) string {
	if name != r.sought {
		r.sought, r.soughtKey = name, r.key(name)
	}
	return r.soughtKey
}

// claim keeps a thing that is named exactly from being taken for a similar name.
func (r *register) claim(name owned) {
	if at, found := r.exact[name]; found {
		r.claimed[at] = true
	}
}

// declare is find for a row that defines a thing: two such rows spelt differently are two things.
func (r *register) declare(name owned) (int, bool) {
	if at, found := r.exact[name]; found || r.old == 0 {
		return at, found
	}
	if at, found := r.similar(name); !found || at >= r.old || r.claimed[at] {
		return 0, false
	}
	at, _ := r.find(name)
	r.claimed[at], r.exact[name] = true, at
	return at, true
}

// obtain returns the position of the named thing, which it creates if need be.
func obtain[T any](r *register, lookUp func(owned) (int, bool), name owned, things *[]T, create func() T) (at int, added bool) {
	if at, found := lookUp(name); found {
		return at, false
	}
	*things = append(*things, create())
	return r.add(name), true
}

type names struct {
	departmentAt, termAt, groupAt, instructorAt, buildingAt, roomAt, courseAt, sectionAt, studentAt *register
	// sectionsOf holds the positions of each course's sections.
	sectionsOf map[timetable.CourseID][]int
	standings  map[string]words.Standing
	// crossListed finds a section by one of its other codes.
	crossListed map[string][]int
	byTitle     map[string]int
}

// sectionKey lets 1 find section 001, whose zeros a spreadsheet may have dropped.
func sectionKey(name string) string {
	if key := strings.TrimLeft(wb.Key(name), "0"); key != "" {
		return key
	}
	return name[:min(1, len(name))]
}

func (m *merger) indexNames() {
	p := m.p
	m.names = names{
		departmentAt: newRegister(m, p.Departments, wb.Key, func(d *timetable.Department) owned { return owned{0, d.Name} }),
		termAt:       newRegister(m, p.Terms, wb.Key, func(t *timetable.Term) owned { return owned{0, t.Name} }),
		groupAt:      newRegister(m, p.Groups, wb.Key, func(g *timetable.Group) owned { return owned{int32(g.Term), g.Name} }),
		instructorAt: newRegister(m, p.Instructors, words.PersonKey, func(i *timetable.Instructor) owned { return owned{0, i.Name} }),
		buildingAt:   newRegister(m, p.Buildings, wb.Key, func(b *timetable.Building) owned { return owned{0, b.Name} }),
		roomAt:       newRegister(m, p.Rooms, wb.Key, func(r *timetable.Room) owned { return owned{0, r.Name} }),
		courseAt:     newRegister(m, p.Courses, wb.Key, func(c *timetable.Course) owned { return owned{0, c.Code} }),
		sectionAt:    newRegister(m, p.Sections, sectionKey, func(s *timetable.Section) owned { return owned{int32(s.Course), s.Name} }),
		studentAt:    newRegister(m, p.Students, timetable.Fold, func(s *timetable.Student) owned { return owned{0, s.Code} }),
		sectionsOf:   map[timetable.CourseID][]int{},
		standings:    map[string]words.Standing{},
	}
	for i, section := range p.Sections {
		m.sectionsOf[section.Course] = append(m.sectionsOf[section.Course], i)
	}
}

func (m *merger) standing(text string) words.Standing {
	standing, seen := m.standings[text]
	if !seen {
		standing = words.StandingOf(text)
		m.standings[text] = standing
	}
	return standing
}

// use marks a thing as listed by the files, so that --replace spares it.
func use[ID ~int32](m *merger, id ID) ID {
	if m.Replace {
		m.listed.things[int32(id)] = true
	}
	return id
}

func (m *merger) department(name string) timetable.DepartmentID {
	if name == "" {
		return 0
	}
	at, _ := m.obtainDepartment(m.departmentAt.find, name)
	return m.p.Departments[at].ID
}

func (m *merger) obtainDepartment(lookUp func(owned) (int, bool), name string) (int, bool) {
	at, added := obtain(m.departmentAt, lookUp, owned{0, name}, &m.p.Departments, func() timetable.Department {
		return timetable.Department{ID: timetable.NewID[timetable.DepartmentID](m.p), Name: name}
	})
	use(m, m.p.Departments[at].ID)
	return at, added
}

func (m *merger) building(name string) timetable.BuildingID {
	if name == "" {
		return 0
	}
	at, _ := m.obtainBuilding(m.buildingAt.find, name)
	return m.p.Buildings[at].ID
}

func (m *merger) obtainBuilding(lookUp func(owned) (int, bool), name string) (int, bool) {
	at, added := obtain(m.buildingAt, lookUp, owned{0, name}, &m.p.Buildings, func() timetable.Building {
		return timetable.Building{ID: timetable.NewID[timetable.BuildingID](m.p), Name: name}
	})
	use(m, m.p.Buildings[at].ID)
	return at, added
}

func (m *merger) obtainTerm(lookUp func(owned) (int, bool), name string, department timetable.DepartmentID) (int, bool) {
	at, added := obtain(m.termAt, lookUp, owned{0, name}, &m.p.Terms, func() timetable.Term {
		return timetable.Term{ID: timetable.NewID[timetable.TermID](m.p), Name: name, Department: department}
	})
	use(m, m.p.Terms[at].ID)
	return at, added
}

func (m *merger) obtainGroup(lookUp func(owned) (int, bool), term timetable.TermID, name string) (int, bool) {
	at, added := obtain(m.groupAt, lookUp, owned{int32(term), name}, &m.p.Groups, func() timetable.Group {
		return timetable.Group{ID: timetable.NewID[timetable.GroupID](m.p), Term: term, Name: name}
	})
	use(m, m.p.Groups[at].ID)
	return at, added
}

func (m *merger) obtainInstructor(lookUp func(owned) (int, bool), name string, department timetable.DepartmentID) (int, bool) {
	at, added := obtain(m.instructorAt, lookUp, owned{0, name}, &m.p.Instructors, func() timetable.Instructor {
		return timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](m.p), Name: name, Department: department}
	})
	use(m, m.p.Instructors[at].ID)
	return at, added
}

func (m *merger) obtainRoom(lookUp func(owned) (int, bool), name string) (int, bool) {
	at, added := obtain(m.roomAt, lookUp, owned{0, name}, &m.p.Rooms, func() timetable.Room {
		return timetable.Room{ID: timetable.NewID[timetable.RoomID](m.p), Name: name, Capacity: timetable.AnySize}
	})
	use(m, m.p.Rooms[at].ID)
	return at, added
}

func (m *merger) obtainCourse(lookUp func(owned) (int, bool), code string) (int, bool) {
	at, added := obtain(m.courseAt, lookUp, owned{0, code}, &m.p.Courses, func() timetable.Course {
		return timetable.Course{ID: timetable.NewID[timetable.CourseID](m.p), Code: code}
	})
	use(m, m.p.Courses[at].ID)
	return at, added
}

func (m *merger) obtainSection(lookUp func(owned) (int, bool), course timetable.CourseID, name string) (int, bool) {
	at, added := obtain(m.sectionAt, lookUp, owned{int32(course), name}, &m.p.Sections, func() timetable.Section {
		return timetable.Section{ID: timetable.NewID[timetable.SectionID](m.p), Course: course, Name: name}
	})
	if added {
		m.sectionsOf[course] = append(m.sectionsOf[course], at)
	}
	use(m, m.p.Sections[at].ID)
	return at, added
}

func (m *merger) obtainStudent(lookUp func(owned) (int, bool), code string) (int, bool) {
	return obtain(m.studentAt, lookUp, owned{0, code}, &m.p.Students, func() timetable.Student {
		return timetable.Student{ID: timetable.NewID[timetable.StudentID](m.p), Code: code}
	})
}

// termGroupNames reads "CS-2" or "CS-2/A", unless a term has the whole as its name.
func (m *merger) termGroupNames(item string) (term, group string) {
	if _, whole := m.termAt.exact[owned{0, item}]; whole && wb.ItemName(item) == item && !strings.Contains(item, `"`) && m.groupless(item) {
		return item, ""
	}
	parts := wb.Names(item, "/")
	if len(parts) < 2 {
		return wb.ItemName(item), ""
	}
	return parts[0], strings.Join(parts[1:], "/")
}

// groupless reports whether the text does not also spell a term's group.
func (m *merger) groupless(item string) bool {
	term, group, _ := strings.Cut(item, "/")
	at, found := m.termAt.exact[owned{0, term}]
	if found {
		_, found = m.groupAt.exact[owned{int32(m.p.Terms[at].ID), group}]
	}
	return !found
}

// obtainTermGroup creates what is merely named.
func (m *merger) obtainTermGroup(term, group string, department timetable.DepartmentID) timetable.TermGroup {
	at, _ := m.obtainTerm(m.termAt.find, term, department)
	named := timetable.TermGroup{Term: m.p.Terms[at].ID}
	if group != "" {
		at, _ = m.obtainGroup(m.groupAt.find, named.Term, group)
		named.Group = m.p.Groups[at].ID
	}
	return named
}

func (m *merger) findTermGroup(item string) (named timetable.TermGroup, found bool) {
	term, group := m.termGroupNames(item)
	at, found := m.termAt.find(owned{0, term})
	if !found {
		return named, false
	}
	named.Term = m.p.Terms[at].ID
	if group != "" {
		if at, found = m.groupAt.find(owned{int32(named.Term), group}); found {
			named.Group = m.p.Groups[at].ID
		}
	}
	return named, found
}

// findSection says what is wrong, if anything, as the end of a sentence about the field.
func (m *merger) findSection(code, name string) (section *timetable.Section, field wb.Field, cause string) {
	at, found := m.courseAt.find(owned{0, code})
	if !found {
		return nil, wb.Course, "is not a course of the project; check its spelling, or list it under Courses"
	}
	course := m.p.Courses[at].ID
	if at, found = m.sectionAt.find(owned{int32(course), name}); found {
		return &m.p.Sections[at], "", ""
	}
	sections := m.sectionsOf[course]
	if name == "" && len(sections) == 1 {
		return &m.p.Sections[sections[0]], "", ""
	}
	var has []string
	for _, at := range sections[:min(len(sections), 12)] {
		has = append(has, `"`+m.p.Sections[at].Name+`"`)
	}
	if has == nil {
		has = []string{"none"}
	}
	return nil, wb.Section, "is not a section of " + code + ", which has " + timetable.List(has)
}

func (m *merger) sectionName(section *timetable.Section, code string) string {
	if section.Name == "" || len(m.sectionsOf[section.Course]) == 1 {
		return code
	}
	return code + "-" + section.Name
}
