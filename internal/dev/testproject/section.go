package testproject

import (
	"cmp"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// Section fills in a section of a Builder's project.
type Section struct {
	ID       timetable.SectionID
	builder  Builder
	position int
}

// Section adds "CS101", whose section is named 1, or "CS101-2", with meetings
// such as "2+1". It panics when they do not parse.
func (b Builder) Section(name, meetings string) Section {
	code, name, _ := strings.Cut(name, "-")
	parsed, err := timetable.ParseMeetings(meetings)
	if err != nil {
		panic(err)
	}
	section := timetable.Section{Course: b.Course(code), ID: timetable.NewID[timetable.SectionID](b.Project), Name: cmp.Or(name, "1"), Meetings: parsed}
	b.Sections = append(b.Sections, section)
	return Section{section.ID, b, len(b.Sections) - 1}
}

// Data returns the section itself, good until another is added or removed.
func (s Section) Data() *timetable.Section { return &s.builder.Sections[s.position] }

// Meeting names one of its meetings, counting from 1.
func (s Section) Meeting(number int) timetable.MeetingID {
	return timetable.MeetingID{Section: s.ID, Number: number}
}

// Terms adds terms or groups, named as for Builder.Term.
func (s Section) Terms(names ...string) Section {
	for _, name := range names {
		s.Data().Terms = append(s.Data().Terms, s.builder.Term(name))
	}
	return s
}

// Instructors adds instructors.
func (s Section) Instructors(names ...string) Section {
	for _, name := range names {
		s.Data().Instructors = append(s.Data().Instructors, s.builder.Instructor(name))
	}
	return s
}

// Students enrols students.
func (s Section) Students(codes ...string) Section {
	for _, code := range codes {
		s.builder.Enrolments = append(s.builder.Enrolments, timetable.Enrolment{Student: s.builder.Student(code), Section: s.ID})
	}
	return s
}

// Size sets the seats needed.
func (s Section) Size(seats int) Section {
	s.Data().Size = seats
	return s
}

// Tags sets the tags.
func (s Section) Tags(tags ...string) Section {
	s.Data().Tags = tags
	return s
}

// Features sets the room features needed.
func (s Section) Features(features ...string) Section {
	s.Data().Features = features
	return s
}

// Weeks sets the weeks of all its meetings.
func (s Section) Weeks(weeks timetable.Weeks) Section {
	for i := range s.Data().Meetings {
		s.Data().Meetings[i].Weeks = weeks
	}
	return s
}

// Preset presets a meeting. Day and start may be timetable.Open, and the room "".
func (s Section) Preset(number, day, start int, room string) Section {
	preset := timetable.Preset{Meeting: s.Meeting(number), Day: day, Start: start}
	if room != "" {
		preset.Room = s.builder.room(room).ID
	}
	s.builder.Presets = append(s.builder.Presets, preset)
	return s
}

// Place puts a meeting on the project's timetable.
func (s Section) Place(number, day, start int, rooms ...string) Section {
	at := timetable.Placement{Day: day, Start: start}
	for _, room := range rooms {
		at.Rooms = append(at.Rooms, s.builder.room(room).ID)
	}
	s.builder.Timetable[s.Meeting(number)] = at
	return s
}
