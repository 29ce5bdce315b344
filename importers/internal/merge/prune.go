package merge

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	wb "github.com/termweave/termweave/internal/workbook"
	"github.com/termweave/termweave/timetable"
)

// listed is what the files hold, so that Replace can delete the rest.
type listed struct {
	things              map[int32]bool
	rules               map[timetable.RuleID]bool
	journeys            map[[2]timetable.BuildingID]bool
	presets, placements map[timetable.MeetingID]bool
	// everyRule is set when the workbook says that only its own rules hold.
	everyRule bool
}

func newListed() listed {
	return listed{
		things: map[int32]bool{}, rules: map[timetable.RuleID]bool{}, journeys: map[[2]timetable.BuildingID]bool{},
		presets: map[timetable.MeetingID]bool{}, placements: map[timetable.MeetingID]bool{},
	}
}

// dropUnlistedRules spares the usual rules, such as no clashes, unless the workbook speaks for them too.
func (m *merger) dropUnlistedRules() {
	if !m.Replace || !m.holds(wb.Rules) || len(m.faults) > 0 {
		return
	}
	usual := timetable.New().Rules
	m.p.Rules = slices.DeleteFunc(m.p.Rules, func(rule timetable.Rule) bool {
		isUsual := slices.ContainsFunc(usual, func(u timetable.Rule) bool { return identity(u) == identity(rule) })
		return !m.listed.rules[rule.ID] && (m.listed.everyRule || !isUsual)
	})
}

func unlisted[T any, ID ~int32](m *merger, things *[]T, id func(T) ID, tables ...wb.Table) {
	if slices.ContainsFunc(tables, m.holds) {
		*things = slices.DeleteFunc(*things, func(thing T) bool { return !m.listed.things[int32(id(thing))] })
	}
}

func (m *merger) deleteUnlisted() {
	p := m.p
	unlisted(m, &p.Departments, func(d timetable.Department) timetable.DepartmentID { return d.ID }, wb.Departments)
	unlisted(m, &p.Terms, func(t timetable.Term) timetable.TermID { return t.ID }, wb.Terms)
	unlisted(m, &p.Groups, func(g timetable.Group) timetable.GroupID { return g.ID }, wb.Groups)
	unlisted(m, &p.Instructors, func(i timetable.Instructor) timetable.InstructorID { return i.ID }, wb.Instructors)
	unlisted(m, &p.Buildings, func(b timetable.Building) timetable.BuildingID { return b.ID }, wb.Buildings)
	unlisted(m, &p.Rooms, func(r timetable.Room) timetable.RoomID { return r.ID }, wb.Rooms)
	unlisted(m, &p.Courses, func(c timetable.Course) timetable.CourseID { return c.ID }, wb.Courses, wb.Catalogue)
	unlisted(m, &p.Sections, func(s timetable.Section) timetable.SectionID { return s.ID }, wb.Courses)
	if m.holds(wb.Students) || slices.ContainsFunc(m.lists, func(l *layout.List) bool { return l.Table == wb.Enrolments && !isHeadCounts(l) }) {
		unlisted(m, &p.Students, func(s timetable.Student) timetable.StudentID { return s.ID }, wb.Students, wb.Enrolments)
	}
	p.Exclusions = slices.DeleteFunc(p.Exclusions, func(e timetable.Exclusion) bool {
		own := m.holds(wb.Wishes)
		if e.Strength == timetable.Forbidden {
			own = m.holds(wb.Exclusions) || m.holds(wb.Availability) && e.Holder.Kind == timetable.InstructorHolder
		}
		return own && !m.listed.things[int32(e.ID)]
	})
	if m.holds(wb.Journeys) {
		p.Journeys = slices.DeleteFunc(p.Journeys, func(j timetable.Journey) bool { return !m.listed.journeys[journeyEnds(j)] })
	}
	if m.holds(wb.Presets) || m.Presets && m.HasTimes {
		p.Presets = slices.DeleteFunc(p.Presets, func(preset timetable.Preset) bool { return !m.listed.presets[preset.Meeting] })
	}
	if m.holds(wb.Timetable) {
		maps.DeleteFunc(p.Timetable, func(id timetable.MeetingID, _ timetable.Placement) bool { return !m.listed.placements[id] })
	}
	m.origins = nil
}

// survivors knows what is still in the project.
type survivors struct {
	things   map[int32]bool
	meetings map[timetable.SectionID][]timetable.Meeting
}

func note[T any, ID ~int32](s survivors, things []T, id func(*T) ID) {
	for i := range things {
		s.things[int32(id(&things[i]))] = true
	}
}

func gone[ID ~int32](s survivors) func(ID) bool {
	return func(id ID) bool { return id != 0 && !s.things[int32(id)] }
}

func unlink[ID ~int32](s survivors, id *ID) {
	if gone[ID](s)(*id) {
		*id = 0
	}
}

func (s survivors) lacksTerm(t timetable.TermGroup) bool { return !s.things[t.Holder().ID] }

func (s survivors) lacksMeeting(id timetable.MeetingID) bool {
	return id.Number > len(s.meetings[id.Section])
}

// dropDangling removes whatever refers to a thing that was deleted, or to a meeting that its section no longer has.
func (m *merger) dropDangling() {
	if m.blank && !m.Replace {
		return
	}
	p, s := m.p, survivors{map[int32]bool{}, map[timetable.SectionID][]timetable.Meeting{}}
	note(s, p.Departments, func(d *timetable.Department) timetable.DepartmentID { return d.ID })
	note(s, p.Terms, func(t *timetable.Term) timetable.TermID { return t.ID })
	note(s, p.Instructors, func(i *timetable.Instructor) timetable.InstructorID { return i.ID })
	note(s, p.Buildings, func(b *timetable.Building) timetable.BuildingID { return b.ID })
	note(s, p.Rooms, func(r *timetable.Room) timetable.RoomID { return r.ID })
	note(s, p.Courses, func(c *timetable.Course) timetable.CourseID { return c.ID })
	note(s, p.Students, func(st *timetable.Student) timetable.StudentID { return st.ID })
	note(s, p.Groups, func(g *timetable.Group) timetable.GroupID { return g.ID })
	p.Groups = keep(p.Groups, func(g *timetable.Group) bool {
		had := len(g.Members)
		g.Members = slices.DeleteFunc(g.Members, gone[timetable.GroupID](s))
		s.things[int32(g.ID)] = s.things[int32(g.Term)] && (had == 0 || len(g.Members) > 0)
		return s.things[int32(g.ID)]
	})
	p.Sections = keep(p.Sections, func(section *timetable.Section) bool {
		section.Instructors = slices.DeleteFunc(section.Instructors, gone[timetable.InstructorID](s))
		section.Terms = slices.DeleteFunc(section.Terms, s.lacksTerm)
		if s.things[int32(section.Course)] {
			s.things[int32(section.ID)], s.meetings[section.ID] = true, section.Meetings
		}
		return s.things[int32(section.ID)]
	})
	s.unlinkOwners(p)
	p.Journeys = slices.DeleteFunc(p.Journeys, func(j timetable.Journey) bool { return !s.things[int32(j.From)] || !s.things[int32(j.To)] })
	p.Enrolments = slices.DeleteFunc(p.Enrolments, func(e timetable.Enrolment) bool { return !s.things[int32(e.Student)] || !s.things[int32(e.Section)] })
	p.Exclusions = slices.DeleteFunc(p.Exclusions, func(e timetable.Exclusion) bool { return gone[int32](s)(e.Holder.ID) })
	p.Presets = keep(p.Presets, func(preset *timetable.Preset) bool {
		room := preset.Room
		unlink(s, &preset.Room)
		return !s.lacksMeeting(preset.Meeting) && (room == preset.Room || preset.Day != timetable.Open || preset.Start != timetable.Open)
	})
	p.Rules = keep(p.Rules, func(rule *timetable.Rule) bool {
		stays := s.trim(rule)
		if !stays {
			m.notice("Rules were removed with the things that they were about", string(rule.Kind))
		}
		return stays
	})
	for id, at := range p.Timetable {
		if s.lacksMeeting(id) {
			delete(p.Timetable, id)
		} else if !p.Week.Holds(at.Day, at.Start, s.meetings[id.Section][id.Number-1].Length) {
			delete(p.Timetable, id)
			m.notice("Meetings that would now run past the end of their day were taken off the timetable", "")
		} else if slices.ContainsFunc(at.Rooms, gone[timetable.RoomID](s)) {
			at.Rooms = slices.DeleteFunc(slices.Clone(at.Rooms), gone[timetable.RoomID](s))
			p.Timetable[id] = at
		}
	}
}

func (s survivors) unlinkOwners(p *timetable.Project) {
	for i := range p.Terms {
		unlink(s, &p.Terms[i].Department)
	}
	for i := range p.Instructors {
		unlink(s, &p.Instructors[i].Department)
	}
	for i := range p.Courses {
		unlink(s, &p.Courses[i].Department)
	}
	for i := range p.Rooms {
		unlink(s, &p.Rooms[i].Building)
	}
}

// trim reports whether the rule still means something. One whose scope emptied would apply to everyone.
func (s survivors) trim(rule *timetable.Rule) bool {
	scope, everything, rooms := &rule.Scope, rule.Scope.Everything(), len(rule.Rooms)
	scope.Departments = slices.DeleteFunc(scope.Departments, gone[timetable.DepartmentID](s))
	scope.Terms = slices.DeleteFunc(scope.Terms, s.lacksTerm)
	scope.Instructors = slices.DeleteFunc(scope.Instructors, gone[timetable.InstructorID](s))
	scope.Sections = slices.DeleteFunc(scope.Sections, gone[timetable.SectionID](s))
	scope.Meetings = slices.DeleteFunc(scope.Meetings, s.lacksMeeting)
	rule.Rooms = slices.DeleteFunc(rule.Rooms, gone[timetable.RoomID](s))
	return everything == scope.Everything() && (rooms == 0 || len(rule.Rooms) > 0)
}
