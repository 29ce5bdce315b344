package merge

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	wb "github.com/termweave/termweave/internal/ground/workbook"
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
