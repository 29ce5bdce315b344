// Package sectioning explains how students' requests stand, tries remedies, and works out what giving a student another section would do.
package sectioning

import (
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Wanted reports whether the project has students whose sections are chosen.
func Wanted(p *timetable.Project) bool { return len(p.Requests) > 0 }

// Campus is a project's timetable as its students meet it. It never changes, so background work may read it.
type Campus struct {
	*timetable.Index
	extents  map[timetable.SectionID][]timetable.Extent
	bundles  map[timetable.CourseID]func() []bundle
	register func() []*timetable.Student
	rosters  func() map[timetable.SectionID][]*timetable.Student
}

// bundle is a section of each part of one way, each with the section that it goes with.
type bundle []*timetable.Section

// mostBundles bounds the combinations of one course's sections that are looked at.
const mostBundles = 20_000

// NewCampus reads the index's own timetable and choices.
func NewCampus(x *timetable.Index) *Campus {
	c := &Campus{Index: x, extents: map[timetable.SectionID][]timetable.Extent{}, bundles: map[timetable.CourseID]func() []bundle{}}
	for i := range x.Meetings {
		meeting := &x.Meetings[i]
		if at, placed := x.Project.Timetable[meeting.ID]; placed {
			if at, fits := x.Fit(meeting, at); fits {
				c.extents[meeting.ID.Section] = append(c.extents[meeting.ID.Section], x.Extent(meeting, at))
			}
		}
	}
	for _, course := range x.Project.Courses {
		c.bundles[course.ID] = sync.OnceValue(func() []bundle { return bundlesOf(x.Ways(course.ID)) })
	}
	c.register, c.rosters = sync.OnceValue(c.listStudents), sync.OnceValue(c.listRosters)
	return c
}

func bundlesOf(ways []timetable.Way) (all []bundle) {
	for _, way := range ways {
		var extend func(bundle)
		extend = func(begun bundle) {
			if len(all) >= mostBundles || begun.partsPartners(way) {
				return
			}
			if len(begun) == len(way.Parts) {
				all = append(all, slices.Clone(begun))
				return
			}
			for _, section := range way.Parts[len(begun)].Sections {
				extend(append(begun, section))
			}
		}
		extend(nil)
	}
	return all
}

// partsPartners reports whether one of the sections goes with another that neither they nor the way's further parts have.
func (b bundle) partsPartners(way timetable.Way) bool {
	return slices.ContainsFunc(b, func(section *timetable.Section) bool {
		isPartner := func(other *timetable.Section) bool { return other.ID == section.GoesWith }
		mayFollow := func(part timetable.Part) bool { return slices.ContainsFunc(part.Sections, isPartner) }
		return section.GoesWith != 0 && !slices.ContainsFunc(b, isPartner) && !slices.ContainsFunc(way.Parts[len(b):], mayFollow)
	})
}

func (c *Campus) listStudents() (students []*timetable.Student) {
	for _, holder := range c.Views(timetable.StudentHolder) {
		students = append(students, c.Student(timetable.StudentID(holder.ID)))
	}
	return students
}

// Register lists the students by name, without stand-ins.
func (c *Campus) Register() []*timetable.Student { return c.register() }

func (c *Campus) listRosters() map[timetable.SectionID][]*timetable.Student {
	rosters := map[timetable.SectionID][]*timetable.Student{}
	for _, student := range c.Register() {
		for _, section := range c.Taken(student.ID) {
			rosters[section.ID] = append(rosters[section.ID], student)
		}
	}
	return rosters
}

// Roster lists a section's students in the order of a register, without stand-ins.
func (c *Campus) Roster(section timetable.SectionID) []*timetable.Student {
	return c.rosters()[section]
}

// Sections lists a course's sections, part by part.
func (c *Campus) Sections(course timetable.CourseID) (sections []*timetable.Section) {
	for _, way := range c.Ways(course) {
		for _, part := range way.Parts {
			sections = append(sections, part.Sections...)
		}
	}
	return sections
}

func meetingsOf(section *timetable.Section) []timetable.MeetingID {
	ids := make([]timetable.MeetingID, len(section.Meetings))
	for n := range ids {
		ids[n] = timetable.MeetingID{Section: section.ID, Number: n + 1}
	}
	return ids
}

// Capacity is the section's limit or, if it has none, what its rooms seat.
func (c *Campus) Capacity(section *timetable.Section) timetable.Optional[int] {
	if section.Limit.IsSet {
		return section.Limit
	}
	return c.roomSeats(section, c.Project.Timetable)
}

// roomSeats is empty when no room bounds the section.
func (c *Campus) roomSeats(section *timetable.Section, t timetable.Timetable) (seats timetable.Optional[int]) {
	for _, id := range meetingsOf(section) {
		for _, roomID := range t[id].Rooms {
			if room := c.Room(roomID); room != nil && room.Capacity != timetable.AnySize {
				held := room.Capacity * max(1, c.Meeting(id).RoomCount)
				seats = timetable.Some(min(held, seats.Or(held)))
			}
		}
	}
	return seats
}

func (c *Campus) isFull(section *timetable.Section) bool {
	seats := c.Capacity(section)
	return seats.IsSet && c.Enrolled(section.ID) >= seats.Value
}

func (c *Campus) overlap(a, b *timetable.Section) bool {
	return a != b && overlapping(c.extents[a.ID], c.extents[b.ID])
}

func overlapping(some, others []timetable.Extent) bool {
	return slices.ContainsFunc(some, func(e timetable.Extent) bool { return slices.ContainsFunc(others, e.Overlaps) })
}

// Clashes lists the student's sections that meet at the same time as this one.
func (c *Campus) Clashes(student timetable.StudentID, section *timetable.Section) (others []*timetable.Section) {
	for _, other := range c.Taken(student) {
		if c.overlap(section, other) {
			others = append(others, other)
		}
	}
	return others
}

// IsTroubled reports whether the student has an unmet request or a clash.
func (c *Campus) IsTroubled(student timetable.StudentID) bool {
	return slices.ContainsFunc(c.Requests(student), func(r *timetable.Request) bool { return c.Met(r) == 0 }) ||
		slices.ContainsFunc(c.Taken(student), func(section *timetable.Section) bool { return c.Clashes(student, section) != nil })
}

// IsGiven reports whether the student has the section by the data, and not by the timetable's choice.
func (c *Campus) IsGiven(student timetable.StudentID, section *timetable.Section) bool {
	return slices.Contains(c.Taken(student), section) && !c.IsChosen(timetable.Enrolment{Student: student, Section: section.ID})
}

func samePart(a, b *timetable.Section) bool {
	return a.Course == b.Course && strings.EqualFold(a.Part, b.Part) && strings.EqualFold(a.Way, b.Way)
}

// SayNames lists sections by name.
func (c *Campus) SayNames(sections []*timetable.Section) message.Text {
	names := make([]message.Text, len(sections))
	for i, section := range sections {
		names[i] = message.Verbatim(c.SectionName(section.ID))
	}
	return message.And(names...)
}

// SayWhen gives a section's times and rooms.
func (c *Campus) SayWhen(section *timetable.Section) message.Text {
	return sayPlaces(c.Index, section, c.Project.Timetable)
}

func sayPlaces(x *timetable.Index, section *timetable.Section, t timetable.Timetable) message.Text {
	var places []message.Text
	for _, id := range meetingsOf(section) {
		if at, placed := t[id]; placed {
			places = append(places, x.SayWhere(id, at))
		}
	}
	when := message.Join("; ", places...)
	switch {
	case len(section.Meetings) == 0:
		when = message.New("no set time")
	case len(places) == 0:
		when = message.New("not placed")
	}
	if section.Online {
		return message.New("{when}, online", message.With("when", when))
	}
	return when
}

// SayFill gives "28 of 30", or the bare count where there is room for any number.
func (c *Campus) SayFill(section *timetable.Section) message.Text {
	enrolled := message.With("enrolled", c.Enrolled(section.ID))
	if seats := c.Capacity(section); seats.IsSet {
		return message.New("{enrolled, number} of {seats, number}", enrolled, message.With("seats", seats.Value))
	}
	return message.New("{enrolled, number}", enrolled)
}

func withNew[T comparable](items []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}
