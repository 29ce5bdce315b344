package entering

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// sectionField names a section as "CS101-2".
func sectionField[R any](at func(*R) *timetable.SectionID) *field[R] {
	return one("Section", sections, at).required().headed(wb.Course).
		hint("e.g. CS101", "The course's code, with the section if it has several: CS101-2.")
}

func enrolmentSubject() *subject[timetable.Enrolment, timetable.Enrolment] {
	type row = timetable.Enrolment
	student := one("Student", studentsOrNew, func(e *row) *timetable.StudentID { return &e.Student }).required().identifying().headed(wb.Student).hint("e.g. 20270001", "The student's number or code. A new one makes the student.")
	student.UsuallyNew = true
	section := sectionField(func(e *row) *timetable.SectionID { return &e.Section }).kept()
	name := newField("Name", func(v *snapshot, e *row) string {
		if known := v.Student(e.Student); known != nil {
			return known.Name
		}
		return ""
	}, func(c *change, e *row, text string) error {
		if text != "" || c.before.Student(e.Student) != nil {
			c.studentNames[e.Student] = text
		}
		return nil
	}).headed(wb.Name).hint("optional", "")
	name.single = true
	name.follows = func(v *snapshot) (string, bool) {
		code := timetable.Fold(student.Text())
		if i := slices.IndexFunc(v.Project.Students, func(s timetable.Student) bool { return timetable.Fold(s.Code) == code }); i >= 0 {
			return v.Project.Students[i].Name, true
		}
		return "", student.Changed()
	}
	title := column[row]{title: ui.Say("Title"), sparse: true, text: func(v *snapshot, e *row) string { return v.Title(v.Section(e.Section)) }}
	ofStudent, ofSection := func(e *row) int32 { return int32(e.Student) }, func(e *row) int32 { return int32(e.Section) }
	return &subject[row, row]{
		table: timetable.EnrolmentTable, sheet: wb.Enrolments, words: enrolmentWords, icon: ui.PeopleIcon,
		advice: "Enrolments are optional. With them, no student's own meetings clash, and sections know their size. Most people import the registrar's list.",
		rows:   func(p *timetable.Project) *[]row { return &p.Enrolments },
		key:    func(e *row) row { return *e },
		name:   student.get, other: section.get,
		fields: []*field[row]{student, section, name},
		columns: []column[row]{
			student.column().from(ofStudent), name.column().optional().from(ofStudent), section.column().from(ofSection), title.from(ofSection),
		},
		finish: func(c *change, _ []row) {
			for i := range c.Students {
				if name, given := c.studentNames[c.Students[i].ID]; given {
					c.Students[i].Name = name
				}
			}
		},
		picks: func(e *row, at ui.Place) bool { return at.Section == e.Section || at.Holder == e.Student.Holder() },
	}
}

func studentSubject() *subject[timetable.Student, timetable.StudentID] {
	type row = timetable.Student
	all := declare(fields.Students)
	code, name := all.named(wb.Student).hint("e.g. 20270001", "A registration number, or any code."), all.named(wb.Name)
	taken := refer(newField("Sections", func(v *snapshot, s *row) string {
		return form.Join(each(v.taken()[s.ID], v.SectionName))
	}, func(c *change, s *row, text string) (err error) {
		c.studentSections[s.ID], err = sections.findAll(c, text)
		return err
	}), sections).headed(wb.Course).hint("e.g. CS101; MA102-2", "All the sections that the student takes. Separate them with ;")
	taken.List, taken.beyondSheet = true, true
	return &subject[row, timetable.StudentID]{
		table: timetable.StudentTable, sheet: wb.Students, words: studentWords, icon: ui.PeopleIcon,
		advice: "Add a student with all their sections at once, or import the registrar's list.",
		rows:   func(p *timetable.Project) *[]row { return &p.Students },
		key:    func(s *row) timetable.StudentID { return s.ID },
		name:   code.get, fields: append(all, taken),
		columns: []column[row]{code.column(), name.column().optional(), taken.column(), requestedColumn(), chosenColumn()},
		id:      func(s *row) *int32 { return (*int32)(&s.ID) },
		remove:  removing(func(ids []timetable.StudentID) edit.Selection { return edit.Selection{Students: ids} }),
		finish:  func(c *change, _ []row) { edit.Enrol(c.Project, c.studentSections) },
		picks:   func(s *row, at ui.Place) bool { return at.Holder == s.ID.Holder() },
		links:   func(s *row) []link { return holderLinks(s.ID.Holder())[1:] },
	}
}
