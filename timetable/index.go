package timetable

import (
	"slices"
	"sync"
)

// Index answers questions about a valid project quickly. It is safe for
// concurrent use, and stale once the project's data or rules change.
type Index struct {
	// Project is settled: its enrolments and instructors include the chosen ones.
	Project *Project
	// Meetings lists every meeting in the project's order. A position in it is
	// how attendees and scopes refer to a meeting.
	Meetings []MeetingInfo

	departments map[DepartmentID]*Department
	terms       map[TermID]*Term
	groups      map[GroupID]*Group
	instructors map[InstructorID]*Instructor
	buildings   map[BuildingID]*Building
	rooms       map[RoomID]*Room
	courses     map[CourseID]*Course
	sections    map[SectionID]*Section
	students    map[StudentID]*Student
	termGroups  map[TermID][]*Group
	first       map[SectionID]int
	enrolled    map[SectionID]int
	excluded    map[wish][]PeriodSet
	journeys    map[[2]BuildingID]int
	attendees   func() []Attendee

	bookings         map[Holder][]*held
	bookedOffPeriods bool

	sectionCounts map[CourseID]int
	timeTables

	// These are built when a scope first needs them.
	meetingLookup  func() *scopeLookup
	attendeeLookup func() *attendeeLookup
	audiences      func() [][]int32

	// These are built when a question about requests or staffing first needs them.
	ways          func() map[CourseID][]Way
	requestTables func() *requestTables
	staffTables   func() *staffTables
	apart         func() map[SectionID]int
}

// MeetingInfo is a meeting with what its section and preset say of it.
type MeetingInfo struct {
	ID MeetingID
	Meeting
	Section *Section
	// Preset is nil when it has none.
	Preset *Preset
	// Size is the seats that it needs in all, and RoomCount the rooms: none in a
	// project without rooms.
	Size, RoomCount int
	// MostRooms is for an exam in a sitting, which takes from one room to so many.
	MostRooms int
	inSitting bool
}

// RoomOptionalTag marks a section whose meetings may go without their room. Doing so
// breaks their weighted allowed-rooms and home-rooms rules, but no hard ones.
const RoomOptionalTag = "room-optional"

// RoomIsOptional reports whether the meeting takes one room, and may go without.
func (m *MeetingInfo) RoomIsOptional() bool {
	return m.RoomCount == 1 && slices.Contains(m.Section.Tags, RoomOptionalTag)
}

// LacksRoom reports whether so many rooms are too few for the meeting.
func (m *MeetingInfo) LacksRoom(rooms int) bool { return rooms < m.RoomCount && !m.RoomIsOptional() }

// SeatsPerRoom is the seats that each of the meeting's rooms must have.
func (m *MeetingInfo) SeatsPerRoom() int {
	rooms := max(1, m.RoomCount)
	return (m.Size + rooms - 1) / rooms
}

// TimeIsPreset reports whether a preset frees the meeting from lunch and exclusions.
func (m *MeetingInfo) TimeIsPreset() bool { return m.Preset != nil && m.Preset.FixesTime() }

type wish struct {
	holder   Holder
	strength Strength
}

// NewIndex indexes the project.
func NewIndex(p *Project) *Index {
	p = p.Settled()
	x := &Index{
		Project:     p,
		departments: byID(p.Departments, func(d *Department) DepartmentID { return d.ID }),
		terms:       byID(p.Terms, func(t *Term) TermID { return t.ID }),
		groups:      byID(p.Groups, func(g *Group) GroupID { return g.ID }),
		instructors: byID(p.Instructors, func(i *Instructor) InstructorID { return i.ID }),
		buildings:   byID(p.Buildings, func(b *Building) BuildingID { return b.ID }),
		rooms:       byID(p.Rooms, func(r *Room) RoomID { return r.ID }),
		courses:     byID(p.Courses, func(c *Course) CourseID { return c.ID }),
		sections:    byID(p.Sections, func(s *Section) SectionID { return s.ID }),
		students:    byID(p.Students, func(s *Student) StudentID { return s.ID }),
		termGroups:  map[TermID][]*Group{},
		enrolled:    map[SectionID]int{},
		journeys:    map[[2]BuildingID]int{},
	}
	for i, group := range p.Groups {
		x.termGroups[group.Term] = append(x.termGroups[group.Term], &p.Groups[i])
	}
	for _, enrolment := range p.Enrolments {
		x.enrolled[enrolment.Section]++
	}
	for _, j := range p.Journeys {
		x.journeys[[2]BuildingID{j.From, j.To}], x.journeys[[2]BuildingID{j.To, j.From}] = j.Minutes, j.Minutes
	}
	x.ways, x.requestTables, x.staffTables = sync.OnceValue(x.listWays), sync.OnceValue(x.lookUpRequests), sync.OnceValue(x.lookUpStaff)
	x.apart = sync.OnceValue(x.countApart)
	x.indexTime()
	x.listMeetings()
	x.coverExclusions()
	x.listBookings()
	x.attendees = sync.OnceValue(x.listAttendees)
	x.meetingLookup, x.attendeeLookup, x.audiences = sync.OnceValue(x.lookUpMeetings), sync.OnceValue(x.lookUpAttendees), sync.OnceValue(x.listAudiences)
	return x
}

func byID[ID comparable, T any](items []T, id func(*T) ID) map[ID]*T {
	found := make(map[ID]*T, len(items))
	for i := range items {
		found[id(&items[i])] = &items[i]
	}
	return found
}

func (x *Index) listMeetings() {
	p := x.Project
	x.first = make(map[SectionID]int, len(p.Sections))
	x.sectionCounts = make(map[CourseID]int, len(p.Courses))
	x.Meetings = make([]MeetingInfo, 0, 2*len(p.Sections))
	for i := range p.Sections {
		section := &p.Sections[i]
		x.first[section.ID] = len(x.Meetings)
		x.sectionCounts[section.Course]++
		rooms := max(1, section.SplitOver)
		if section.NoRoom || section.Online || len(p.Rooms) == 0 {
			rooms = 0
		}
		for n, meeting := range section.Meetings {
			rooms := rooms * count(!meeting.NoRoom)
			x.Meetings = append(x.Meetings, MeetingInfo{
				ID: MeetingID{section.ID, n + 1}, Meeting: meeting, Section: section, Size: x.Size(section), RoomCount: rooms,
			})
			if p.Week.HasSittings() {
				x.Meetings[len(x.Meetings)-1].asExam()
			}
		}
	}
	for i, preset := range p.Presets {
		if meeting := x.Meeting(preset.Meeting); meeting != nil {
			meeting.Preset = &p.Presets[i]
		}
	}
}

// Department returns the department, or nil.
func (x *Index) Department(id DepartmentID) *Department { return x.departments[id] }

// Term returns the term, or nil.
func (x *Index) Term(id TermID) *Term { return x.terms[id] }

// Group returns the group, or nil.
func (x *Index) Group(id GroupID) *Group { return x.groups[id] }

// Instructor returns the instructor, or nil.
func (x *Index) Instructor(id InstructorID) *Instructor { return x.instructors[id] }

// Building returns the building, or nil.
func (x *Index) Building(id BuildingID) *Building { return x.buildings[id] }

// Room returns the room, or nil.
func (x *Index) Room(id RoomID) *Room { return x.rooms[id] }

// Course returns the course, or nil.
func (x *Index) Course(id CourseID) *Course { return x.courses[id] }

// Section returns the section, or nil.
func (x *Index) Section(id SectionID) *Section { return x.sections[id] }

// Student returns the student, or nil.
func (x *Index) Student(id StudentID) *Student { return x.students[id] }

// Position returns the meeting's place in Meetings, or -1.
func (x *Index) Position(id MeetingID) int {
	section := x.sections[id.Section]
	if section == nil || id.Number < 1 || id.Number > len(section.Meetings) {
		return -1
	}
	return x.first[id.Section] + id.Number - 1
}

// Meeting returns the meeting, or nil.
func (x *Index) Meeting(id MeetingID) *MeetingInfo {
	if m := x.Position(id); m >= 0 {
		return &x.Meetings[m]
	}
	return nil
}

// Enrolled returns the number of students in the section.
func (x *Index) Enrolled(id SectionID) int { return x.enrolled[id] }

// Size returns the seats that the section needs: its own size, or else the limit that requests may fill it to, or else its students.
func (x *Index) Size(section *Section) int {
	if section.Size > 0 {
		return section.Size
	}
	if section.Limit.IsSet && len(x.Project.Requests) > 0 && x.Wanted(section.Course) > 0 {
		return max(section.Limit.Value, x.enrolled[section.ID])
	}
	return x.enrolled[section.ID]
}

// Excluded returns, for each day, the periods that the holder's own exclusions of that strength
// touch in every week, or nil when there are none. ExcludedExtents has their minutes and weeks.
func (x *Index) Excluded(holder Holder, strength Strength) []PeriodSet {
	return x.excluded[wish{holder, strength}]
}

// Holders lists those whose exclusions bind the section wherever it meets:
// everyone, its course, instructors and terms, and each group with a student in it.
func (x *Index) Holders(section *Section) []Holder { return x.holders(section, section.Instructors) }

// MeetingHolders is Holders for one meeting, which may have its own instructors.
func (x *Index) MeetingHolders(meeting *MeetingInfo) []Holder {
	return x.holders(meeting.Section, meeting.TaughtBy())
}

func (x *Index) holders(section *Section, instructors []InstructorID) []Holder {
	holders := make([]Holder, 0, 2+len(instructors)+len(section.Terms))
	holders = append(holders, Holder{}, section.Course.Holder())
	for _, id := range instructors {
		holders = append(holders, id.Holder())
	}
	add := func(holder Holder) {
		if !slices.Contains(holders, holder) {
			holders = append(holders, holder)
		}
	}
	for _, attending := range section.Terms {
		add(attending.Term.Holder())
		for _, group := range x.termGroups[attending.Term] {
			if x.Overlap(attending, TermGroup{group.Term, group.ID}) {
				add(group.ID.Holder())
			}
		}
	}
	return holders
}

// TimeToTravel reports whether someone who leaves a building after the period
// last can be in another for the period next. Without clock times, any journey takes a period.
func (x *Index) TimeToTravel(from, to BuildingID, last, next int) bool {
	return x.Project.Week.leavesTime(x.journeys[[2]BuildingID{from, to}], last, next)
}

func (w Week) leavesTime(minutes, last, next int) bool {
	left, arrived := w.Periods[last], w.Periods[next]
	if left.Timed() && arrived.Timed() {
		return minutes == 0 || int(arrived.Start-left.End) >= minutes
	}
	return minutes == 0 || next > last+1
}
