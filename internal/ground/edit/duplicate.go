package edit

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Copier finishes the copy of a thing, which has an identifier of its own and is about to join
// the project: it gets a name that is free, and copies of what belongs to the original.
type Copier struct {
	Project *timetable.Project
	// Author is whose language the new names are in.
	Author message.Reader
}

func freeName[R any](c Copier, original string, rows []R, name func(R) string) string {
	taken := map[string]bool{}
	for _, row := range rows {
		taken[name(row)] = true
	}
	copied := c.Author.Say("{name} copy", message.With("name", original))
	for n := 2; taken[copied]; n++ {
		copied = c.Author.Say("{name} copy {number}", message.With("name", original), message.With("number", n))
	}
	return copied
}

func (c Copier) exclusions(from, to timetable.Holder) {
	p := c.Project
	for _, exclusion := range p.Exclusions {
		if exclusion.Holder == from {
			exclusion.ID, exclusion.Holder = timetable.NewID[timetable.ExclusionID](p), to
			p.Exclusions = append(p.Exclusions, exclusion)
		}
	}
}

// Department is copied alone.
func (c Copier) Department(d *timetable.Department, _ timetable.DepartmentID) {
	d.Name = freeName(c, d.Name, c.Project.Departments, func(d timetable.Department) string { return d.Name })
}

// Building is copied without its rooms.
func (c Copier) Building(b *timetable.Building, _ timetable.BuildingID) {
	b.Name = freeName(c, b.Name, c.Project.Buildings, func(b timetable.Building) string { return b.Name })
}

// Room is copied with its exclusions.
func (c Copier) Room(r *timetable.Room, original timetable.RoomID) {
	*r = r.Clone()
	r.Name = freeName(c, r.Name, c.Project.Rooms, func(r timetable.Room) string { return r.Name })
	c.exclusions(original.Holder(), r.ID.Holder())
}

// Instructor is copied with their exclusions.
func (c Copier) Instructor(i *timetable.Instructor, original timetable.InstructorID) {
	*i = i.Clone()
	i.Name = freeName(c, i.Name, c.Project.Instructors, func(i timetable.Instructor) string { return i.Name })
	c.exclusions(original.Holder(), i.ID.Holder())
}

// Term is copied with its groups and exclusions.
func (c Copier) Term(term *timetable.Term, original timetable.TermID) {
	p := c.Project
	term.Name = freeName(c, term.Name, p.Terms, func(t timetable.Term) string { return t.Name })
	c.exclusions(original.Holder(), term.ID.Holder())
	groups, copies := groupsOf(p, original), map[timetable.GroupID]timetable.GroupID{}
	for _, group := range groups {
		copies[group.ID] = timetable.NewID[timetable.GroupID](p)
	}
	for _, group := range groups {
		copied := group.Clone()
		copied.ID, copied.Term = copies[group.ID], term.ID
		for i, member := range copied.Members {
			copied.Members[i] = copies[member]
		}
		p.Groups = append(p.Groups, copied)
		c.exclusions(group.ID.Holder(), copied.ID.Holder())
	}
}

// Group is copied within its term.
func (c Copier) Group(g *timetable.Group, _ timetable.GroupID) {
	*g = g.Clone()
	g.Name = freeName(c, g.Name, groupsOf(c.Project, g.Term), func(g timetable.Group) string { return g.Name })
}

// Course is copied with its sections, its exclusions and who can teach it.
func (c Copier) Course(course *timetable.Course, original timetable.CourseID) {
	p := c.Project
	course.Code = freeName(c, course.Code, p.Courses, func(c timetable.Course) string { return c.Code })
	c.exclusions(original.Holder(), course.ID.Holder())
	copies, first := map[timetable.SectionID]timetable.SectionID{}, len(p.Sections)
	for _, section := range p.Sections {
		if section.Course == original {
			copied := copySection(section)
			copied.ID, copied.Course = timetable.NewID[timetable.SectionID](p), course.ID
			p.Sections, copies[section.ID] = append(p.Sections, copied), copied.ID
		}
	}
	for i := first; i < len(p.Sections); i++ {
		p.Sections[i].GoesWith = copies[p.Sections[i].GoesWith]
	}
	for _, ability := range p.Abilities {
		if ability.Course == original {
			ability.Course, ability.LastTime = course.ID, false
			p.Abilities = append(p.Abilities, ability)
		}
	}
}

// Section is copied as its course's next.
func (c Copier) Section(s *timetable.Section, _ timetable.SectionID) {
	*s = copySection(*s)
	s.Name = NextSectionName(c.Project, s.Course)
}

// StandardTimes is copied without its sections.
func (c Copier) StandardTimes(set *timetable.StandardTimes, _ timetable.StandardTimesID) {
	*set = set.Clone()
	set.Name = freeName(c, set.Name, c.Project.StandardTimes, func(s timetable.StandardTimes) string { return s.Name })
}

// Rule is copied as it is.
func (Copier) Rule(r *timetable.Rule, _ timetable.RuleID) { *r = r.Clone() }

// copySection leaves behind what only one section can have.
func copySection(s timetable.Section) timetable.Section {
	s = s.Clone()
	s.OtherCodes, s.Reference = nil, ""
	for i := range s.Meetings {
		s.Meetings[i].SourceID = 0
	}
	return s
}
