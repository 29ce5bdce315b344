package merge

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// person is an instructor as a row gives them. The id may be empty.
type person struct{ name, id string }

// directory tells instructors apart by their ids. A project keeps no ids, so
// those who share a name carry theirs in it, as in "Lee, A. (1001)".
type directory struct {
	// idsOf holds, by the key of a name, each id seen with it and the name that such a namesake has in the project.
	idsOf map[string]map[string]string
	// nameOf holds the first spelling seen with each id.
	nameOf map[string]string
	// before counts the instructors that there were when the current table was begun.
	before int
}

func idKey(id string) string { return strings.TrimLeft(timetable.Fold(id), "0") }

func (d *directory) add(p person, inProject string) {
	key := words.PersonKey(p.name)
	if d.idsOf[key] == nil {
		d.idsOf[key] = map[string]string{}
	}
	if d.idsOf[key][idKey(p.id)] == "" {
		d.idsOf[key][idKey(p.id)] = inProject
	}
}

// spelling gives all the rows of one id one name, unless the id is plainly shared, as an office's address is.
func (d *directory) spelling(p person) person {
	if first, seen := d.nameOf[idKey(p.id)]; !seen {
		d.nameOf[idKey(p.id)] = p.name
	} else if words.ShareAName(first, p.name) && !strings.Contains(p.id, "@") {
		p.name = first
	}
	return p
}

// learnPeople reads every id before any row is merged, since a namesake may come later.
func (m *merger) learnPeople(rows []row, peopleOf func(row) []person) {
	if m.directory == nil {
		m.directory = &directory{idsOf: map[string]map[string]string{}, nameOf: map[string]string{}}
		for _, instructor := range m.p.Instructors {
			if name, id := words.CutID(instructor.Name); id != "" {
				m.directory.add(person{name, id}, instructor.Name)
			}
		}
	}
	m.directory.before = len(m.p.Instructors)
	for _, r := range rows {
		if r.Standard && !r.Has(wb.InstructorID) {
			continue
		}
		for _, p := range peopleOf(r) {
			if p.id != "" && !words.Nobody(p.name) {
				m.directory.add(m.directory.spelling(p), "")
			}
		}
	}
}

// shortestID tells an id after a name from a note such as "(2)".
const shortestID = 4

// withIDs pairs the row's names with its ids, which follow each name or stand in a column of their own.
func (r row) withIDs(names []string) []person {
	ids := wb.Split(r.text(wb.InstructorID), wb.ListSeparators+",|/")
	people := make([]person, len(names))
	for i, name := range names {
		people[i].name = name
		_, known := r.m.instructorAt.exact[owned{0, name}]
		if bare, id := words.CutID(name); len(id) >= shortestID && !known && !r.Standard {
			people[i] = person{bare, id}
		} else if len(ids) == len(names) && id == "" && !words.Undecided(ids[i]) && idKey(ids[i]) != "" {
			people[i].id = wb.WholeNumber(ids[i])
		}
	}
	return people
}

// identify gives the name that the person has in the project.
func (r row) identify(p person) string {
	m := r.m
	if p.id == "" {
		if _, known := m.instructorAt.exact[owned{0, p.name}]; !known && len(m.directory.idsOf) > 0 && len(m.directory.idsOf[words.PersonKey(p.name)]) > 1 {
			m.notice("A name that several instructors share came with no id, and was read as a further person", p.name)
		}
		return p.name
	}
	if words.Nobody(p.name) {
		return p.name
	}
	if spelt := m.directory.spelling(p); spelt != p {
		m.notice("Other spellings were matched", p.name+" = "+spelt.name)
		p = spelt
		r.use(wb.InstructorID)
	}
	ids, labelled := m.directory.idsOf[words.PersonKey(p.name)], p.name+" ("+p.id+")"
	_, known := m.instructorAt.exact[owned{0, labelled}]
	switch {
	case ids[idKey(p.id)] != "":
		labelled = ids[idKey(p.id)]
	case len(ids) < 2 && !known:
		return p.name
	case !known:
		ids[idKey(p.id)] = labelled
		m.notice("Instructors who share a name but not an id are different people, and are named with their ids", labelled)
	}
	r.use(wb.InstructorID)
	return labelled
}

// teachers are the people in a row of a list of courses.
func (r row) teachers() []person {
	if r.Standard {
		return r.withIDs(r.items(wb.InstructorList))
	}
	return r.withIDs(r.instructors())
}

// teacherNames are the project's names for the row's teachers.
func (r row) teacherNames() []string {
	if r.Standard && !r.Has(wb.InstructorID) {
		return r.items(wb.InstructorList)
	}
	var names []string
	for _, p := range r.teachers() {
		names = append(names, r.identify(p))
	}
	return names
}

// listedInstructor is the person whom a row of instructors or of their times is about, if any.
func (r row) listedInstructor() []person {
	if name := r.person(wb.Instructor); name != "" {
		return r.withIDs([]string{name})
	}
	if name := r.name(wb.Name); name != "" {
		return r.withIDs([]string{name})
	}
	return nil
}

// instructorName is the project's name for the instructor whom the row calls so.
func (r row) instructorName(name string) string {
	if r.Standard && !r.Has(wb.InstructorID) {
		return name
	}
	return r.identify(r.withIDs([]string{name})[0])
}

// instructors reads their columns, of which one may hold only the half of a name that no other does.
func (r row) instructors() (names []string) {
	first, last, whole := r.name(wb.FirstName), r.name(wb.LastName), r.name(wb.InstructorList)
	if r.Has(wb.FirstName) && r.Has(wb.LastName) {
		whole = ""
	}
	if first+last != "" && !strings.Contains(whole, first+last) {
		if r.use(wb.FirstName, wb.LastName); whole != "" {
			r.use(wb.InstructorList)
		}
		return []string{strings.Join(strings.Fields(first+" "+whole+" "+last), " ")}
	}
	r.use(wb.InstructorList)
	for _, column := range r.Columns(wb.InstructorList) {
		names = append(names, r.peopleIn(r.Cell(column))...)
	}
	return names
}

func (r row) peopleIn(cell string) []string {
	if _, known := r.m.instructorAt.exact[owned{0, cell}]; known {
		return []string{cell}
	}
	if r.ownList {
		return wb.Names(cell, wb.ListSeparators)
	}
	people, unsure := words.People(cell, r.surnameFirst)
	if !unsure {
		return people
	}
	// The project's own instructors settle what the cell leaves open.
	apart, _ := words.People(cell, false)
	switch {
	case r.m.hadInstructor(cell):
		return []string{cell}
	case slices.ContainsFunc(apart, r.m.hadInstructor):
		return apart
	case len(people) < len(apart):
		r.m.notice("Names with a comma were read as one person, surname first, like the others in their column; if two are meant, put a semicolon between them", cell)
	default:
		r.m.notice("Names were divided at a comma; if one person is meant, write the given names first, or list them under Instructors", cell)
	}
	return people
}

// hadInstructor reports whether the name was known before the lists of courses were read.
func (m *merger) hadInstructor(name string) bool {
	at, known := m.instructorAt.similar(owned{0, name})
	return known && at < m.directory.before
}
