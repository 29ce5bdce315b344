// Package glance sums up what files gave in the terms that a person can check at once, and says when that looks wrong.
package glance

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Given is what some files gave to a project.
type Given struct {
	Project *timetable.Project
	Lists   []*layout.List
	// Listed is nil when the files gave the whole project.
	Listed *core.IDs
	Times  []core.ListedTime
}

func (g Given) names(id int32) bool { return g.Listed == nil || g.Listed.Has(id) }

func (g Given) holds(tables ...wb.Table) bool {
	return slices.ContainsFunc(g.Lists, func(l *layout.List) bool { return slices.Contains(tables, l.Table) })
}

// Counts are of what the files name, whether it is new or not.
type Counts struct{ Courses, Sections, Meetings, Instructors, Students, Rooms int }

// sections lists those that the files describe or place.
func (g Given) sections() (sections []*timetable.Section) {
	p, placed := g.Project, map[timetable.SectionID]bool{}
	if g.holds(wb.Timetable) {
		for id := range p.Timetable {
			placed[id.Section] = true
		}
	}
	for i := range p.Sections {
		if s := &p.Sections[i]; g.names(int32(s.ID)) || placed[s.ID] {
			sections = append(sections, s)
		}
	}
	return sections
}

// Count counts a section at a standard time as its list does, with a meeting for each day.
func (g Given) Count() (c Counts) {
	p, timed, courses := g.Project, map[timetable.SectionID]int{}, map[timetable.CourseID]bool{}
	for _, t := range g.Times {
		timed[t.Section]++
	}
	for _, s := range g.sections() {
		c.Sections, c.Meetings, courses[s.Course] = c.Sections+1, c.Meetings+max(len(s.Meetings), timed[s.ID]), true
	}
	c.Courses = count(p.Courses, func(x *timetable.Course) bool { return courses[x.ID] || g.names(int32(x.ID)) })
	c.Instructors = count(p.Instructors, func(x *timetable.Instructor) bool { return g.names(int32(x.ID)) })
	c.Students = count(p.Students, func(x *timetable.Student) bool { return g.names(int32(x.ID)) })
	c.Rooms = count(p.Rooms, func(x *timetable.Room) bool { return g.names(int32(x.ID)) })
	return c
}

func count[T any](things []T, counts func(*T) bool) (n int) {
	for i := range things {
		if counts(&things[i]) {
			n++
		}
	}
	return n
}
