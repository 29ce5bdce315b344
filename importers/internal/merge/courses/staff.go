package courses

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func (m *Merger) staffOffering(o *offering, section *timetable.Section) {
	department := m.Project.Courses[o.course].Department
	var instructors []timetable.InstructorID
	var terms []timetable.TermGroup
	tags, substitutes := slices.Clone(section.Tags), o.substitutes()
	if len(o.sittings) > 0 {
		o.taughtBy = map[core.Row][]timetable.InstructorID{}
	}
	for i, r := range o.rows {
		before, named := len(instructors), m.InstructorsNamed(m.People.TeacherNames(r), department)
		if len(o.sittings) > 0 {
			o.taughtBy[r] = named
		}
		if !substitutes[r] {
			instructors = core.Union(instructors, named...)
		}
		if i > 0 && before > 0 && len(instructors) > before && !r.Has(wb.Section) {
			m.Notice("With no section column, a course's rows were joined into one section with all their instructors", m.Project.Courses[o.course].Code)
		}
		terms = core.Union(terms, m.termGroups(r, department)...)
		tags = core.Union(tags, r.Items(wb.Tags)...)
		if r.Says(wb.Type) {
			tags = core.Union(tags, r.NameIn(wb.Type))
		}
		if r.Under.Elective {
			tags = core.Union(tags, electiveTag)
		}
	}
	// "Staff" and "TBA" say that nobody teaches it yet, which an empty cell does not.
	unstaffed := instructors == nil && slices.ContainsFunc(o.rows, namesStaff)
	if unstaffed && len(section.Instructors) > 0 {
		m.Notice("Sections that are listed with no instructor yet lost the one that they had", m.SectionName(section, m.Project.Courses[o.course].Code))
	}
	if o.staffed = instructors != nil || unstaffed; o.staffed {
		core.SetAll(&o.Changes, wb.InstructorList, &section.Instructors, instructors)
	}
	if terms != nil {
		core.SetAll(&o.Changes, wb.TermList, &section.Terms, terms)
	}
	core.SetAll(&o.Changes, wb.Tags, &section.Tags, tags)
}

func namesStaff(r core.Row) bool {
	return r.Text(wb.InstructorList)+r.Text(wb.FirstName)+r.Text(wb.LastName) != ""
}

// substitutes marks the rows of dates whose instructors stand in, and so are not the section's.
func (o *offering) substitutes() (rows map[core.Row]bool) {
	for _, s := range o.sittings {
		for _, one := range slices.Concat(s.held, o.oneOffs) {
			if one.teachers == s.teachers || s.teachers == "" {
				continue
			}
			if rows == nil {
				rows = map[core.Row]bool{}
			}
			for _, r := range one.staff {
				rows[r] = true
			}
		}
	}
	for _, s := range o.sittings {
		for _, r := range s.staff {
			delete(rows, r)
		}
	}
	return rows
}

func (o *offering) instructorsOf(s sitting) (ids []timetable.InstructorID) {
	for _, r := range s.staff {
		ids = core.Union(ids, o.taughtBy[r]...)
	}
	return ids
}
