package choices

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/people"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Abilities merges lists of who can teach what. A cell may hold several people, or several courses.
type Abilities struct {
	*core.State
	People *people.Directory
	listed map[timetable.Ability]bool
}

func keyOf(a timetable.Ability) timetable.Ability {
	return timetable.Ability{Instructor: a.Instructor, Course: a.Course, Part: strings.ToLower(a.Part)}
}

// Merge applies the rows.
func (m *Abilities) Merge(rows []core.Row) {
	p, positions := m.Project, map[timetable.Ability]int{}
	m.listed = map[timetable.Ability]bool{}
	for i, ability := range p.Abilities {
		positions[keyOf(ability)] = i
	}
	for _, r := range rows {
		if r.Standard {
			r.Needed(wb.Instructor)
			r.Needed(wb.Course)
		}
		courses := coursesIn(r)
		if len(courses) == 0 || r.Text(wb.Instructor) == "" {
			r.Skip("no instructor, or no course of the project")
			continue
		}
		var c core.Changes
		for _, instructor := range m.InstructorsNamed(m.peopleIn(r), 0) {
			for _, course := range courses {
				given := timetable.Ability{Instructor: instructor, Course: course, Part: m.partIn(r, course)}
				at, found := positions[keyOf(given)]
				if !found {
					at, c.Added, p.Abilities = len(p.Abilities), true, append(p.Abilities, given)
					positions[keyOf(given)] = at
				}
				if r.Says(wb.Cost) {
					core.Set(&c, wb.Cost, &p.Abilities[at].Cost, r.Count(wb.Cost, 0))
				}
				if r.Says(wb.LastTime) {
					core.Set(&c, wb.LastTime, &p.Abilities[at].LastTime, r.Yes(wb.LastTime))
				}
				m.listed[keyOf(given)] = true
				r.Gave(timetable.AbilityTable, at)
			}
		}
		c.Fields = core.Union(nil, c.Fields...)
		r.Report(c)
	}
}

// partIn gives the part as the course's sections spell it, so that "lab" finds their LB.
func (m *Abilities) partIn(r core.Row, course timetable.CourseID) string {
	part := r.NameIn(wb.Part)
	kind, isKnown := words.PartOf(part)
	spelt := ""
	for _, at := range m.SectionsOf[course] {
		own := m.Project.Sections[at].Part
		if part == "" || strings.EqualFold(own, part) {
			return part
		}
		if other, found := words.PartOf(own); found && isKnown && other == kind && !r.Standard {
			spelt = own
		}
	}
	if spelt == "" && part != "" {
		m.Notice("Some can teach a part that no section of the course has, which lets them teach nothing", r.NameIn(wb.Course)+" "+part)
	}
	return cmp.Or(spelt, part)
}

// peopleIn cuts at commas only between people whom the project knows, or between full names, since "Lee, Ada" is one person.
func (m *Abilities) peopleIn(r core.Row) (names []string) {
	known := func(name string) bool { _, found := m.InstructorAt.Similar(core.Named(name)); return found }
	for _, name := range wb.Names(r.Text(wb.Instructor), wb.ListSeparators) {
		cut := wb.Names(name, ",")
		if known(name) || !r.Standard && len(cut) == 0 || slices.ContainsFunc(cut, func(one string) bool { return !known(one) && len(cut) < 3 && !strings.Contains(one, " ") }) ||
			strings.HasPrefix(r.Text(wb.Instructor), `"`) {
			cut = []string{name}
		}
		for _, one := range cut {
			names = append(names, m.People.InstructorName(r, one))
		}
	}
	return names
}

func coursesIn(r core.Row) (ids []timetable.CourseID) {
	column, codes := r.Columns(wb.Course)[0], []string{r.NameIn(wb.Course)}
	if _, whole := r.State.CourseAt.Similar(core.Named(codes[0])); !whole {
		if _, exact := r.State.CourseAt.Exact[core.Named(codes[0])]; !exact {
			codes = codesIn(r.State, r.Cell(column))
		}
	}
	for _, code := range codes {
		if id, found := r.CourseNamed(column, code); found {
			ids = core.Union(ids, id)
		}
	}
	return ids
}

// codesIn also reads "CS101 Logic, Sets" and a course's title alone.
func codesIn(m *core.State, cell string) (codes []string) {
	for _, item := range wb.Names(cell, wb.ListSeparators+"|") {
		if at := slices.IndexFunc(m.Project.Courses, func(c timetable.Course) bool { return c.Title != "" && strings.EqualFold(c.Title, item) }); at >= 0 {
			codes = append(codes, m.Project.Courses[at].Code)
			continue
		}
		afterCode := false
		for _, piece := range wb.Names(item, ",/") {
			_, known := m.CourseAt.Similar(core.Named(piece))
			switch code, _, hasCode := words.CutCode(piece); {
			case words.Undecided(piece):
			case hasCode && !known:
				codes, afterCode = append(codes, code), len(piece) > len(code)
			case known || !afterCode:
				codes, afterCode = append(codes, piece), false
			}
		}
	}
	return codes
}

// Prune deletes those that the files do not list.
func (m *Abilities) Prune() {
	m.Project.Abilities = slices.DeleteFunc(m.Project.Abilities, func(a timetable.Ability) bool { return !m.listed[keyOf(a)] })
}
