package entering

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func departmentSubject() *subject[timetable.Department, timetable.DepartmentID] {
	type row = timetable.Department
	key := func(d *row) timetable.DepartmentID { return d.ID }
	all := declare(fields.Departments)
	name := all.named(wb.Department)
	return &subject[row, timetable.DepartmentID]{
		table: timetable.DepartmentTable, sheet: wb.Departments, words: departmentWords, icon: theme.HomeIcon(),
		advice: "Departments are optional. They let a rule or a printout cover one department's terms, instructors and courses.",
		rows:   func(p *timetable.Project) *[]row { return &p.Departments },
		key:    key, name: name.get, fields: all,
		columns: []column[row]{
			name.column(), usesColumn("Terms", timetable.TermTable, key),
			usesColumn("Instructors", timetable.InstructorTable, key), usesColumn("Courses", timetable.CourseTable, key),
		},
		id:        func(d *row) *int32 { return (*int32)(&d.ID) },
		duplicate: edit.Copier.Department,
		remove:    removing(func(ids []timetable.DepartmentID) edit.Selection { return edit.Selection{Departments: ids} }),
		picks:     func(d *row, at ui.Place) bool { return at.Holder == d.ID.Holder() },
		links:     func(d *row) []link { return holderLinks(d.ID.Holder())[:1] },
	}
}

func termSubject() *subject[timetable.Term, timetable.TermID] {
	type row = timetable.Term
	key := func(t *row) timetable.TermID { return t.ID }
	all := declare(fields.Terms)
	name, department := all.named(wb.Term), all.named(wb.Department)
	groups := column[row]{title: ui.Say("Groups"), sparse: true, text: func(v *snapshot, t *row) string {
		return strings.Join(each(v.Groups(t.ID), func(g *timetable.Group) string { return g.Name }), ", ")
	}}
	return &subject[row, timetable.TermID]{
		table: timetable.TermTable, sheet: wb.Terms, words: termWords, icon: ui.TermIcon,
		advice: "A term is the students who follow one curriculum together, so its meetings never clash. Add them here, or just name them as you enter courses.",
		rows:   func(p *timetable.Project) *[]row { return &p.Terms },
		key:    key, name: name.get, fields: all,
		columns: []column[row]{
			name.column(), department.column().optional(), usesColumn("Sections", timetable.SectionTable, key),
			loadColumn(func(t *row) timetable.Holder { return t.ID.Holder() }), groups,
		},
		id:        func(t *row) *int32 { return (*int32)(&t.ID) },
		duplicate: edit.Copier.Term,
		remove:    removing(func(ids []timetable.TermID) edit.Selection { return edit.Selection{Terms: ids} }),
		picks:     func(t *row, at ui.Place) bool { return at.Holder == t.ID.Holder() },
		links:     func(t *row) []link { return holderLinks(t.ID.Holder()) },
	}
}

func groupSubject() *subject[timetable.Group, timetable.GroupID] {
	type row = timetable.Group
	key := func(g *row) timetable.GroupID { return g.ID }
	all := declare(fields.Groups)
	term, name := all.named(wb.Term).then(followGroup), all.named(wb.Group)
	term.single = false
	siblings := func(v *snapshot) []*row {
		if i := slices.IndexFunc(v.Project.Terms, func(t timetable.Term) bool { return t.Name == term.Text() }); i >= 0 {
			return v.Groups(v.Project.Terms[i].ID)
		}
		return nil
	}
	split := all.named(wb.SplitName).kept().
		suggesting(func(v *snapshot) []string {
			splits := each(siblings(v), func(g *row) string { return g.Split })
			slices.Sort(splits)
			return slices.DeleteFunc(slices.Compact(splits), func(s string) bool { return s == "" })
		})
	members := all.named(wb.Members).
		offering(func(v *snapshot) []string { return each(siblings(v), func(g *row) string { return g.Name }) })
	return &subject[row, timetable.GroupID]{
		table: timetable.GroupTable, sheet: wb.Groups, words: groupWords, icon: ui.PeopleIcon,
		advice: "Split a term into groups, such as labs A and B, so that their meetings may be held at the same time.",
		rows:   func(p *timetable.Project) *[]row { return &p.Groups },
		key:    key, name: func(v *snapshot, g *row) string { return v.Name(g.ID.Holder()) },
		fields: all,
		columns: []column[row]{
			term.column(), name.column(), split.column(), members.column().optional(), usesColumn("Sections", timetable.SectionTable, key),
		},
		id:        func(g *row) *int32 { return (*int32)(&g.ID) },
		duplicate: edit.Copier.Group,
		remove:    removing(func(ids []timetable.GroupID) edit.Selection { return edit.Selection{Groups: ids} }),
		picks:     func(g *row, at ui.Place) bool { return at.Holder == g.ID.Holder() },
		links:     func(g *row) []link { return holderLinks(g.ID.Holder()) },
	}
}

func followGroup(c *change, g *timetable.Group) error {
	if old := c.before.Group(g.ID); old != nil && old.Term != g.Term {
		edit.FollowGroup(c.Project, g)
	}
	return nil
}
