package entering

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

func departmentSubject() *subject[timetable.Department, timetable.DepartmentID] {
	type row = timetable.Department
	key := func(d *row) timetable.DepartmentID { return d.ID }
	name := nameField("Department", func(d *row) *string { return &d.Name }).alias("Name", "Dept").hint("e.g. Computing", "")
	return &subject[row, timetable.DepartmentID]{
		table: timetable.DepartmentTable, icon: theme.HomeIcon(),
		advice: "Departments are optional. They let a rule or a printout cover one department's terms, instructors and courses.",
		rows:   func(p *timetable.Project) *[]row { return &p.Departments },
		key:    key, name: name.get, fields: []*field[row]{name},
		columns: []column[row]{
			name.column(), usesColumn("Terms", timetable.TermTable, key),
			usesColumn("Instructors", timetable.InstructorTable, key), usesColumn("Courses", timetable.CourseTable, key),
		},
		id:       func(d *row) *int32 { return (*int32)(&d.ID) },
		identity: func(d *row) identity { return named(d.Name) },
		duplicate: func(c *change, d *row, _ timetable.DepartmentID) {
			d.Name = copyName(d.Name, c.Departments, func(d row) string { return d.Name })
		},
		remove: removing(func(ids []timetable.DepartmentID) edit.Selection { return edit.Selection{Departments: ids} }),
		picks:  func(d *row, at ui.Place) bool { return at.Holder == d.ID.Holder() },
	}
}

func termSubject() *subject[timetable.Term, timetable.TermID] {
	type row = timetable.Term
	key := func(t *row) timetable.TermID { return t.ID }
	name := nameField("Term", func(t *row) *string { return &t.Name }).alias("Name").
		hint("e.g. CS-1", "The students who follow one curriculum together, such as Computing, semester 1.")
	department := departmentField(func(t *row) *timetable.DepartmentID { return &t.Department })
	groups := column[row]{title: "Groups", sparse: true, text: func(v *snapshot, t *row) string {
		return strings.Join(each(v.Groups(t.ID), func(g *timetable.Group) string { return g.Name }), ", ")
	}}
	return &subject[row, timetable.TermID]{
		table: timetable.TermTable, icon: ui.TermIcon,
		advice: "A term is the students who follow one curriculum together, so its meetings never clash. Add them here, or just name them as you enter courses.",
		rows:   func(p *timetable.Project) *[]row { return &p.Terms },
		key:    key, name: name.get, fields: []*field[row]{name, department},
		columns: []column[row]{
			name.column(), department.column().optional(), usesColumn("Sections", timetable.SectionTable, key),
			loadColumn(func(t *row) timetable.Holder { return t.ID.Holder() }), groups,
		},
		id:        func(t *row) *int32 { return (*int32)(&t.ID) },
		identity:  func(t *row) identity { return named(t.Name) },
		duplicate: duplicateTerm,
		remove:    removing(func(ids []timetable.TermID) edit.Selection { return edit.Selection{Terms: ids} }),
		picks:     func(t *row, at ui.Place) bool { return at.Holder == t.ID.Holder() },
		links:     func(t *row) []link { return holderLinks(t.ID.Holder()) },
	}
}

// duplicateTerm copies its groups and exclusions too.
func duplicateTerm(c *change, term *timetable.Term, original timetable.TermID) {
	term.Name = copyName(term.Name, c.Terms, func(t timetable.Term) string { return t.Name })
	copyExclusions(c, original.Holder(), term.ID.Holder())
	copies := map[timetable.GroupID]timetable.GroupID{}
	for _, group := range c.before.Groups(original) {
		copies[group.ID] = timetable.NewID[timetable.GroupID](c.Project)
	}
	for _, group := range c.before.Groups(original) {
		copied := group.Clone()
		copied.ID, copied.Term = copies[group.ID], term.ID
		for i, member := range copied.Members {
			copied.Members[i] = copies[member]
		}
		c.Groups = append(c.Groups, copied)
		copyExclusions(c, group.ID.Holder(), copied.ID.Holder())
	}
}

func groupSubject() *subject[timetable.Group, timetable.GroupID] {
	type row = timetable.Group
	key := func(g *row) timetable.GroupID { return g.ID }
	term := one("Term", termsOrNew, func(g *row) *timetable.TermID { return &g.Term }).required().then(followGroup).kept().hint("e.g. CS-2", "")
	term.identifies = true
	name := nameField("Group", func(g *row) *string { return &g.Name }).alias("Name").hint("e.g. A", "Sections name it with its term, like CS-2/A.")
	siblings := func(v *snapshot) []*row {
		if i := slices.IndexFunc(v.Project.Terms, func(t timetable.Term) bool { return t.Name == term.Text() }); i >= 0 {
			return v.Groups(v.Project.Terms[i].ID)
		}
		return nil
	}
	split := plain("Split", func(g *row) *string { return &g.Split }).kept().
		hint("e.g. Labs", "Groups of one split share no student, so they may meet at once. Groups of different splits, such as Labs and Electives, cross.").
		suggesting(func(v *snapshot) []string {
			splits := each(siblings(v), func(g *row) string { return g.Split })
			slices.Sort(splits)
			return slices.DeleteFunc(slices.Compact(splits), func(s string) bool { return s == "" })
		})
	members := newField("Made of", func(v *snapshot, g *row) string {
		return form.Join(each(g.Members, func(id timetable.GroupID) string { return v.Group(id).Name }))
	}, setMembers).shows(timetable.MembersField).alias("Members").
		hint("optional", "To nest groups, list the smaller ones that this one joins, like A1; A2. It then belongs to no split.").
		offering(func(v *snapshot) []string { return each(siblings(v), func(g *row) string { return g.Name }) })
	members.List, members.joiner = true, "; "
	return &subject[row, timetable.GroupID]{
		table: timetable.GroupTable, icon: ui.PeopleIcon,
		advice: "Split a term into groups, such as labs A and B, so that their meetings may be held at the same time.",
		rows:   func(p *timetable.Project) *[]row { return &p.Groups },
		key:    key, name: func(v *snapshot, g *row) string { return v.Name(g.ID.Holder()) },
		fields: []*field[row]{term, name, split, members},
		columns: []column[row]{
			term.column(), name.column(), split.column(), members.column().optional(), usesColumn("Sections", timetable.SectionTable, key),
		},
		id:       func(g *row) *int32 { return (*int32)(&g.ID) },
		identity: func(g *row) identity { return identity{owner: int32(g.Term), name: timetable.Fold(g.Name)} },
		duplicate: func(c *change, g *row, _ timetable.GroupID) {
			own := slices.DeleteFunc(slices.Clone(c.Groups), func(other row) bool { return other.Term != g.Term })
			*g = g.Clone()
			g.Name = copyName(g.Name, own, func(g row) string { return g.Name })
		},
		remove: removing(func(ids []timetable.GroupID) edit.Selection { return edit.Selection{Groups: ids} }),
		picks:  func(g *row, at ui.Place) bool { return at.Holder == g.ID.Holder() },
		links:  func(g *row) []link { return holderLinks(g.ID.Holder()) },
	}
}

func setMembers(c *change, g *timetable.Group, text string) error {
	g.Members = nil
	for _, name := range form.Split(text) {
		member := groupNamed(c, g.Term, name)
		if member == nil || member.ID == g.ID {
			return fmt.Errorf("This term has no other group “%s”; add that group first.", name)
		}
		g.Members, g.Split = append(g.Members, member.ID), ""
	}
	return nil
}

// followGroup keeps the sections and rules that name a group with it when it moves to another term.
func followGroup(c *change, g *timetable.Group) error {
	if old := c.before.Group(g.ID); old == nil || old.Term == g.Term {
		return nil
	}
	follow := func(named []timetable.TermGroup) {
		for i := range named {
			if named[i].Group == g.ID {
				named[i].Term = g.Term
			}
		}
	}
	for i := range c.Sections {
		follow(c.Sections[i].Terms)
	}
	for i := range c.Rules {
		follow(c.Rules[i].Scope.Terms)
	}
	return nil
}

func groupNamed(c *change, term timetable.TermID, name string) (found *timetable.Group) {
	for i := range c.Groups {
		if g := &c.Groups[i]; g.Term == term && (g.Name == name || found == nil && timetable.Fold(g.Name) == timetable.Fold(name)) {
			found = g
		}
	}
	return found
}

// onlySplit is the split that a group made on the spot joins: the term's own, if it has just one.
func onlySplit(c *change, term timetable.TermID) string {
	var splits []string
	for _, g := range c.Groups {
		if g.Term == term && len(g.Members) == 0 && !slices.Contains(splits, g.Split) {
			splits = append(splits, g.Split)
		}
	}
	if len(splits) == 1 {
		return splits[0]
	}
	return ""
}
