package entering

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func courseSubject() *subject[timetable.Course, timetable.CourseID] {
	type row = timetable.Course
	key := func(c *row) timetable.CourseID { return c.ID }
	all := declare(fields.Courses)
	code := all.named(wb.Course)
	title, department := all.named(wb.Title), all.named(wb.Department)
	all = slices.Concat([]*field[row]{code, title}, all.without(code, title))
	count := usesColumn("Sections", timetable.SectionTable, key)
	count.alert = func(v *snapshot, c *row) bool { return count.rank(v, c) == 0 }
	return &subject[row, timetable.CourseID]{
		table: timetable.CourseTable, sheet: wb.Catalogue, words: courseWords, icon: ui.CourseIcon,
		advice: "A course is made when you enter its first section. Here you can rename it, with all its sections at once.",
		rows:   func(p *timetable.Project) *[]row { return &p.Courses },
		key:    key, name: code.get, fields: all,
		columns:   []column[row]{code.column(), title.column(), department.column().optional(), count},
		id:        func(c *row) *int32 { return (*int32)(&c.ID) },
		duplicate: edit.Copier.Course,
		remove:    removing(func(ids []timetable.CourseID) edit.Selection { return edit.Selection{Courses: ids} }),
		picks:     func(c *row, at ui.Place) bool { return at.Holder == c.ID.Holder() },
		links:     func(c *row) []link { return holderLinks(c.ID.Holder())[:1] },
		remark: func(v *snapshot, c *row) string {
			if c.ID != 0 && count.alert(v, c) {
				return ui.Say("It has no section yet, so it gets no time. Add one under Sections.")
			}
			return ""
		},
	}
}

// course returns the course as the change has it. The pointer is good until another is made.
func (c *change) course(id timetable.CourseID) *timetable.Course {
	for i := len(c.coursePositions); i < len(c.Courses); i++ {
		c.coursePositions[c.Courses[i].ID] = i
	}
	if i, found := c.coursePositions[id]; found {
		return &c.Courses[i]
	}
	return &timetable.Course{}
}

func courseOf(v *snapshot, s *timetable.Section) *timetable.Course {
	if course := v.Course(s.Course); course != nil {
		return course
	}
	return &timetable.Course{}
}

// ofCourse shows a field of the course on each of its sections, and fills it in when a known course is typed as the code.
func ofCourse(inner *field[timetable.Course], code *field[timetable.Section]) *field[timetable.Section] {
	f := newField("",
		func(v *snapshot, s *timetable.Section) string { return inner.get(v, courseOf(v, s)) },
		func(c *change, s *timetable.Section, text string) error {
			if text == "" && c.before.Section(s.ID) == nil {
				return nil
			}
			return inner.set(c, c.course(s.Course), text)
		})
	f.Field, f.choices, f.faults, f.sticky = inner.Field, inner.choices, inner.faults, inner.sticky
	f.heading, f.declared, f.listed, f.numeric = inner.heading, inner.declared, inner.listed, inner.numeric
	if code == nil {
		return f
	}
	f.follows = func(v *snapshot) (string, bool) {
		typed := timetable.Fold(code.Text())
		if i := slices.IndexFunc(v.Project.Courses, func(c timetable.Course) bool { return timetable.Fold(c.Code) == typed }); i >= 0 {
			return inner.get(v, &v.Project.Courses[i]), true
		}
		return "", false
	}
	return f
}
