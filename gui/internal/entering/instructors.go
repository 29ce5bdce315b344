package entering

import (
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func instructorSubject() *subject[timetable.Instructor, timetable.InstructorID] {
	type row = timetable.Instructor
	key := func(i *row) timetable.InstructorID { return i.ID }
	holder := func(i *row) timetable.Holder { return i.ID.Holder() }
	all := declare(fields.Instructors)
	name, department := all.named(wb.Instructor), all.named(wb.Department)
	return &subject[row, timetable.InstructorID]{
		table: timetable.InstructorTable, sheet: wb.Instructors, words: instructorWords, icon: ui.PeopleIcon,
		advice: "Add the people who teach, or just name them as you enter courses.",
		rows:   func(p *timetable.Project) *[]row { return &p.Instructors },
		key:    key, name: name.get, fields: all,
		inOrder: func(v *snapshot) []row {
			return each(instructors.ids(v.Index), func(id timetable.InstructorID) row { return *v.Instructor(id) })
		},
		columns: []column[row]{
			name.column().ranked(func(v *snapshot, i *row) int { return v.bySurname()[i.ID] }),
			department.column().optional(), usesColumn("Sections", timetable.SectionTable, key), loadColumn(holder),
		},
		id:        func(i *row) *int32 { return (*int32)(&i.ID) },
		duplicate: edit.Copier.Instructor,
		remove:    removing(func(ids []timetable.InstructorID) edit.Selection { return edit.Selection{Instructors: ids} }),
		picks:     func(i *row, at ui.Place) bool { return at.Holder == holder(i) },
		links:     func(i *row) []link { return holderLinks(holder(i)) },
	}
}
