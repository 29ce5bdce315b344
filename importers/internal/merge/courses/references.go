package courses

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// references lists the reference numbers of the rows, of which joined sections have several.
func (o *offering) references() (numbers []string) {
	for _, r := range o.rows {
		if r.Says(wb.Reference) {
			numbers = core.Union(numbers, r.Lines(wb.Reference)...)
		}
	}
	for i, number := range numbers {
		numbers[i] = core.NameIn(number)
	}
	return numbers
}

func (o *offering) setReference(section *timetable.Section) {
	if numbers := o.references(); numbers != nil {
		core.Set(&o.Changes, wb.Reference, &section.Reference, strings.Join(numbers, "; "))
	}
}

// followReferences finds the sections that a list calls by a new name or code, by the reference numbers that they keep.
// Numbers are used again in other semesters and departments, so the course's code or title must agree too.
func (m *Merger) followReferences(offerings []*offering) {
	byNumber := map[string][]int{}
	for at := range m.Project.Sections[:m.SectionAt.Old] {
		if numbers := m.Project.Sections[at].References(); len(numbers) == 1 {
			byNumber[numbers[0]] = append(byNumber[numbers[0]], at)
		}
	}
	if len(byNumber) == 0 {
		return
	}
	named, unknown := map[int]bool{}, []*offering(nil)
	for _, o := range offerings {
		if at, found := m.positionOf(o); found {
			named[at] = true
		} else {
			unknown = append(unknown, o)
		}
	}
	for _, o := range unknown {
		numbers := o.references()
		if len(numbers) != 1 || o.name == "" || len(byNumber[numbers[0]]) != 1 || named[byNumber[numbers[0]][0]] {
			continue
		}
		at := byNumber[numbers[0]][0]
		section := &m.Project.Sections[at]
		old := m.Project.Courses[slices.IndexFunc(m.Project.Courses, func(c timetable.Course) bool { return c.ID == section.Course })]
		title := o.saying(wb.Title).NameIn(wb.Title)
		if wb.Key(old.Code) != wb.Key(o.code) && (title == "" || wb.Key(title) != wb.Key(old.Title)) {
			continue
		}
		course, _ := m.ObtainCourse(m.CourseAt.Find, o.code)
		m.Notice("Sections were recognised by their reference numbers, and have the list's names for them", old.Code+"-"+section.Name+" = "+o.label())
		m.RenameSection(at, m.Project.Courses[course].ID, o.name)
		o.Note(wb.Section)
		named[at] = true
	}
}

func (m *Merger) positionOf(o *offering) (int, bool) {
	course, found := m.CourseAt.Exact[core.Named(o.code)]
	if !found {
		if course, found = m.CourseAt.Similar(core.Named(o.code)); !found {
			return 0, false
		}
	}
	name := core.Within(m.Project.Courses[course].ID, o.name)
	if at, exact := m.SectionAt.Exact[name]; exact {
		return at, true
	}
	return m.SectionAt.Similar(name)
}
