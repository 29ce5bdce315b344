package timetable

import (
	"maps"
	"slices"
)

// Clone returns a copy that can be changed without changing p.
func (p *Project) Clone() *Project {
	p = p.AsEntered()
	c := *p
	c.Semester.Holidays = slices.Clone(p.Semester.Holidays)
	c.Week = p.Week.Clone()
	c.Departments = slices.Clone(p.Departments)
	c.Terms = slices.Clone(p.Terms)
	c.Groups = cloneEach(p.Groups, Group.Clone)
	c.Instructors = cloneEach(p.Instructors, Instructor.Clone)
	c.Buildings = slices.Clone(p.Buildings)
	c.Journeys = slices.Clone(p.Journeys)
	c.Rooms = cloneEach(p.Rooms, Room.Clone)
	c.Courses = slices.Clone(p.Courses)
	c.Sections = cloneEach(p.Sections, Section.Clone)
	c.Students = slices.Clone(p.Students)
	c.Enrolments = slices.Clone(p.Enrolments)
	c.Presets = slices.Clone(p.Presets)
	c.Exclusions = slices.Clone(p.Exclusions)
	c.Rules = cloneEach(p.Rules, Rule.Clone)
	c.StandardTimes = cloneEach(p.StandardTimes, StandardTimes.Clone)
	c.RoomJourneys = slices.Clone(p.RoomJourneys)
	c.DateChanges = cloneEach(p.DateChanges, DateChange.Clone)
	c.Design = p.Design.Clone()
	c.Lists, c.FileLayouts = cloneEach(p.Lists, SavedList.Clone), cloneEach(p.FileLayouts, FileLayout.Clone)
	c.Colouring.Chosen = slices.Clone(p.Colouring.Chosen)
	c.Requests, c.Demand, c.Abilities = slices.Clone(p.Requests), slices.Clone(p.Demand), slices.Clone(p.Abilities)
	c.Bookings, c.Sources, c.Answers = cloneEach(p.Bookings, Booking.Clone), cloneEach(p.Sources, Source.Clone), slices.Clone(p.Answers)
	c.Timetable, c.Choices = p.Timetable.Clone(), p.Choices.Clone()
	return &c
}

func cloneEach[T any](items []T, clone func(T) T) []T {
	items = slices.Clone(items)
	for i := range items {
		items[i] = clone(items[i])
	}
	return items
}

// Clone returns a copy that is never nil. It shares the placements' rooms,
// which are only ever replaced.
func (t Timetable) Clone() Timetable {
	if t == nil {
		return Timetable{}
	}
	return maps.Clone(t)
}

// Clone returns a deep copy.
func (w Week) Clone() Week {
	w.Days, w.Periods = slices.Clone(w.Days), slices.Clone(w.Periods)
	w.Sittings = slices.Clone(w.Sittings)
	return w
}

// Clone returns a deep copy.
func (g Group) Clone() Group {
	g.Members = slices.Clone(g.Members)
	return g
}

// Clone returns a deep copy.
func (i Instructor) Clone() Instructor {
	i.Tags = slices.Clone(i.Tags)
	return i
}

// Clone returns a deep copy.
func (r Room) Clone() Room {
	r.Features = slices.Clone(r.Features)
	return r
}

// Clone returns a deep copy.
func (s Section) Clone() Section {
	s.OtherCodes, s.Meetings = slices.Clone(s.OtherCodes), slices.Clone(s.Meetings)
	s.Instructors, s.Terms = slices.Clone(s.Instructors), slices.Clone(s.Terms)
	s.Features, s.Tags, s.OtherColumns = slices.Clone(s.Features), slices.Clone(s.Tags), slices.Clone(s.OtherColumns)
	s.OnlyTimes, s.TimeCosts, s.Rooms = slices.Clone(s.OnlyTimes), slices.Clone(s.TimeCosts), slices.Clone(s.Rooms)
	s.KeptFor = slices.Clone(s.KeptFor)
	return s
}

// Clone returns a deep copy.
func (s StandardTimes) Clone() StandardTimes {
	s.Choices = slices.Clone(s.Choices)
	return s
}

// Clone returns a deep copy.
func (c DateChange) Clone() DateChange {
	c.Instructors = slices.Clone(c.Instructors)
	return c
}

// Clone returns a deep copy.
func (r Rule) Clone() Rule {
	s := &r.Scope
	s.Departments, s.Terms, s.Instructors = slices.Clone(s.Departments), slices.Clone(s.Terms), slices.Clone(s.Instructors)
	s.Sections, s.Meetings, s.Tags = slices.Clone(s.Sections), slices.Clone(s.Meetings), slices.Clone(s.Tags)
	s.Only.Departments, s.Only.Terms, s.Only.Tags = slices.Clone(s.Only.Departments), slices.Clone(s.Only.Terms), slices.Clone(s.Only.Tags)
	r.Times, r.Rooms = slices.Clone(r.Times), slices.Clone(r.Rooms)
	r.Patterns = cloneEach(r.Patterns, slices.Clone[[]int])
	return r
}
