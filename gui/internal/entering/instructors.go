package entering

import (
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

func instructorSubject() *subject[timetable.Instructor, timetable.InstructorID] {
	type row = timetable.Instructor
	key := func(i *row) timetable.InstructorID { return i.ID }
	holder := func(i *row) timetable.Holder { return i.ID.Holder() }
	name := nameField("Name", func(i *row) *string { return &i.Name }).hint("e.g. Ada Byron", "").
		alias("Instructor", "Teacher", "Lecturer", "First name", "Last name", "Surname")
	department := departmentField(func(i *row) *timetable.DepartmentID { return &i.Department })
	tagged := tagsField(func(i *row) *[]string { return &i.Tags }).hint("optional", "Words such as part-time, by which a rule can pick instructors. Separate them with ;")
	return &subject[row, timetable.InstructorID]{
		table: timetable.InstructorTable, icon: ui.PeopleIcon,
		advice: "Add the people who teach, or just name them as you enter courses.",
		rows:   func(p *timetable.Project) *[]row { return &p.Instructors },
		key:    key, name: name.get, fields: []*field[row]{name, department, tagged},
		columns: []column[row]{
			name.column(), department.column().optional(), usesColumn("Sections", timetable.SectionTable, key), loadColumn(holder), tagged.column().optional(),
		},
		id:       func(i *row) *int32 { return (*int32)(&i.ID) },
		identity: func(i *row) identity { return named(i.Name) },
		duplicate: func(c *change, i *row, original timetable.InstructorID) {
			*i = i.Clone()
			i.Name = copyName(i.Name, c.Instructors, func(i row) string { return i.Name })
			copyExclusions(c, original.Holder(), holder(i))
		},
		remove: removing(func(ids []timetable.InstructorID) edit.Selection { return edit.Selection{Instructors: ids} }),
		picks:  func(i *row, at ui.Place) bool { return at.Holder == holder(i) },
		links:  func(i *row) []link { return holderLinks(holder(i)) },
	}
}

func tagsField[R any](at func(*R) *[]string) *field[R] { return many("Tags", tags, at) }
