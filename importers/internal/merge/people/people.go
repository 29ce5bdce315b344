// Package people reads the instructors that rows name, and tells namesakes apart by their ids.
package people

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Person is an instructor as a row gives them. The id may be empty.
type Person struct{ name, id string }

// Directory tells instructors apart by their ids. A project keeps no ids, so
// those who share a name carry theirs in it, as in "Lee, A. (1001)".
type Directory struct {
	m *core.State
	// idsOf holds, by the key of a name, each id seen with it and the name that such a namesake has in the project.
	idsOf map[string]map[string]string
	// nameOf holds the first spelling seen with each id.
	nameOf map[string]string
	// before counts the instructors that there were when the current table was begun.
	before int
}

func idKey(id string) string { return strings.TrimLeft(timetable.Fold(id), "0") }

func (d *Directory) add(p Person, inProject string) {
	key := words.PersonKey(p.name)
	if d.idsOf[key] == nil {
		d.idsOf[key] = map[string]string{}
	}
	if d.idsOf[key][idKey(p.id)] == "" {
		d.idsOf[key][idKey(p.id)] = inProject
	}
}

// spelling gives all the rows of one id one name, unless the id is plainly shared, as an office's address is.
func (d *Directory) spelling(p Person) Person {
	if first, seen := d.nameOf[idKey(p.id)]; !seen {
		d.nameOf[idKey(p.id)] = p.name
	} else if words.ShareAName(first, p.name) && !strings.Contains(p.id, "@") {
		p.name = first
	}
	return p
}

// NewDirectory knows the ids that the project's instructors carry in their names.
func NewDirectory(m *core.State) *Directory {
	d := &Directory{m: m, idsOf: map[string]map[string]string{}, nameOf: map[string]string{}}
	for _, instructor := range m.Project.Instructors {
		if name, id := words.CutID(instructor.Name); id != "" {
			d.add(Person{name, id}, instructor.Name)
		}
	}
	return d
}

// Learn reads every id before any row is merged, since a namesake may come later.
func (d *Directory) Learn(rows []core.Row, peopleOf func(core.Row) []Person) {
	d.before = len(d.m.Project.Instructors)
	for _, r := range rows {
		if r.Standard && !r.Has(wb.InstructorID) {
			continue
		}
		for _, p := range peopleOf(r) {
			if p.id != "" && !words.Nobody(p.name) {
				d.add(d.spelling(p), "")
			}
		}
	}
}

// shortestID tells an id after a name from a note such as "(2)".
const shortestID = 4

// withIDs pairs the row's names with its ids, which follow each name or stand in a column of their own.
func withIDs(r core.Row, names []string) []Person {
	ids := wb.Split(r.Text(wb.InstructorID), wb.ListSeparators+",|/")
	people := make([]Person, len(names))
	for i, name := range names {
		people[i].name = name
		_, known := r.State.InstructorAt.Exact[core.Named(name)]
		if bare, id := words.CutID(name); len(id) >= shortestID && !known && !r.Standard {
			people[i] = Person{bare, id}
		} else if len(ids) == len(names) && id == "" && !words.Undecided(ids[i]) && idKey(ids[i]) != "" {
			people[i].id = wb.WholeNumber(ids[i])
		}
	}
	return people
}

// identify gives the name that the person has in the project.
func (d *Directory) identify(r core.Row, p Person) string {
	m := r.State
	if p.id == "" {
		if _, known := m.InstructorAt.Exact[core.Named(p.name)]; !known && len(d.idsOf) > 0 && len(d.idsOf[words.PersonKey(p.name)]) > 1 {
			m.Notice("A name that several instructors share came with no id, and was read as a further person", p.name)
		}
		return p.name
	}
	if words.Nobody(p.name) {
		return p.name
	}
	if spelt := d.spelling(p); spelt != p {
		m.Notice("Other spellings were matched", p.name+" = "+spelt.name)
		p = spelt
		r.Use(wb.InstructorID)
	}
	ids, labelled := d.idsOf[words.PersonKey(p.name)], p.name+" ("+p.id+")"
	_, known := m.InstructorAt.Exact[core.Named(labelled)]
	switch {
	case ids[idKey(p.id)] != "":
		labelled = ids[idKey(p.id)]
	case len(ids) < 2 && !known:
		return p.name
	case !known:
		ids[idKey(p.id)] = labelled
		m.Notice("Instructors who share a name but not an id are different people, and are named with their ids", labelled)
	}
	r.Use(wb.InstructorID)
	return labelled
}

// Teachers are the people in a row of a list of courses.
func (d *Directory) Teachers(r core.Row) []Person {
	if r.Standard {
		return withIDs(r, r.Items(wb.InstructorList))
	}
	return withIDs(r, d.instructors(r))
}

// TeacherNames are the project's names for the row's teachers.
func (d *Directory) TeacherNames(r core.Row) []string {
	if r.Standard && !r.Has(wb.InstructorID) {
		return r.Items(wb.InstructorList)
	}
	var names []string
	for _, p := range d.Teachers(r) {
		names = append(names, d.identify(r, p))
	}
	return names
}

// ListedInstructor is the person whom a row of instructors or of their times is about, if any.
func ListedInstructor(r core.Row) []Person {
	if name := r.Person(wb.Instructor); name != "" {
		return withIDs(r, []string{name})
	}
	if name := r.NameIn(wb.Name); name != "" {
		return withIDs(r, []string{name})
	}
	return nil
}

// InstructorName is the project's name for the instructor whom the row calls so.
func (d *Directory) InstructorName(r core.Row, name string) string {
	if r.Standard && !r.Has(wb.InstructorID) {
		return name
	}
	return d.identify(r, withIDs(r, []string{name})[0])
}

// instructors reads their columns, of which one may hold only the half of a name that no other does.
func (d *Directory) instructors(r core.Row) (names []string) {
	first, last, whole := r.NameIn(wb.FirstName), r.NameIn(wb.LastName), r.NameIn(wb.InstructorList)
	if r.Has(wb.FirstName) && r.Has(wb.LastName) {
		whole = ""
	}
	if first+last != "" && !strings.Contains(whole, first+last) {
		if r.Use(wb.FirstName, wb.LastName); whole != "" {
			r.Use(wb.InstructorList)
		}
		return []string{strings.Join(strings.Fields(first+" "+whole+" "+last), " ")}
	}
	r.Use(wb.InstructorList)
	for _, cell := range r.CellsOf(wb.InstructorList) {
		names = append(names, d.peopleIn(r, cell)...)
	}
	return names
}

func (d *Directory) peopleIn(r core.Row, cell string) []string {
	if _, known := r.State.InstructorAt.Exact[core.Named(cell)]; known {
		return []string{cell}
	}
	if r.OwnList {
		return wb.Names(cell, wb.ListSeparators)
	}
	people, unsure := words.People(cell, r.SurnameFirst)
	if !unsure {
		return people
	}
	// The project's own instructors settle what the cell leaves open.
	apart, _ := words.People(cell, false)
	switch {
	case d.hadInstructor(cell):
		return []string{cell}
	case slices.ContainsFunc(apart, d.hadInstructor):
		return apart
	case len(people) < len(apart):
		r.State.Notice("Names with a comma were read as one person, surname first, like the others in their column; if two are meant, put a semicolon between them", cell)
	default:
		r.State.Notice("Names were divided at a comma; if one person is meant, write the given names first, or list them under Instructors", cell)
	}
	return people
}

// hadInstructor reports whether the name was known before the lists of courses were read.
func (d *Directory) hadInstructor(name string) bool {
	at, known := d.m.InstructorAt.Similar(core.Named(name))
	return known && at < d.before
}
