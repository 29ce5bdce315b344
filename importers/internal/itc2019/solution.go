package itc2019

import (
	"github.com/termweave/termweave/internal/ground/itcfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ReadSolution reads a solution of the project. A class that it leaves out, or gives a time that is not its own, is unplaced.
func ReadSolution(data []byte, p *timetable.Project) (t timetable.Timetable, choices timetable.Choices, warnings []message.Text, err error) {
	root, err := parse(data)
	if err != nil {
		return nil, choices, nil, err
	}
	if !itcfile.Fits(p) {
		return nil, choices, nil, message.Error("this is a solution of the 2019 competition, but the project is not one of its problems; give the problem's .xml file")
	}
	s := solutionReader{Index: timetable.NewIndex(p), classes: map[string]*timetable.MeetingInfo{}, rooms: map[string]timetable.RoomID{}}
	for i := range s.Meetings {
		s.classes[s.Meetings[i].Section.Name] = &s.Meetings[i]
	}
	for _, room := range p.Rooms {
		s.rooms[room.Name] = room.ID
	}
	s.students = make(map[string]timetable.StudentID, len(p.Students))
	for _, student := range p.Students {
		s.students[student.Code] = student.ID
	}
	if name := root.get("name"); name != "" && name != p.Semester.Name {
		s.warn("The solution is for {named, quoted}, but the problem is called {name, quoted}.", message.With("named", name), message.With("name", p.Semester.Name))
	}
	t, seen := timetable.Timetable{}, map[string]bool{}
	for e := range root.all("class") {
		seen[fresh(&s.values, e, seen)] = true
		if meeting := known(&s.values, e, "id", s.classes); meeting != nil {
			s.place(t, e, meeting)
			choices.Enrolments = s.enrol(choices.Enrolments, e, meeting.Section.ID)
		}
	}
	if s.err != nil {
		return nil, choices, nil, s.err
	}
	return t, choices, s.warnings, nil
}

type solutionReader struct {
	values
	*timetable.Index
	classes  map[string]*timetable.MeetingInfo
	rooms    map[string]timetable.RoomID
	students map[string]timetable.StudentID
	warnings []message.Text
}

func (s *solutionReader) warn(pattern message.Pattern, named ...message.Value) {
	s.warnings = append(s.warnings, message.New(pattern, named...))
}

func (s *solutionReader) place(t timetable.Timetable, e *element, meeting *timetable.MeetingInfo) {
	if e.get("days")+e.get("start")+e.get("weeks") == "" {
		return
	}
	line, class := message.With("line", e.line), message.With("class", meeting.Section.Name)
	at, listed := itcfile.Meaning(s.Index, meeting, itcfile.When{
		Days:  timetable.DaySet(s.bits(e, "days", len(s.Project.Week.Days))),
		Start: timetable.Clock(s.whole(e, "start", 0, wholeDay-1)) * slot,
		Weeks: timetable.WeekNumbers(s.bits(e, "weeks", s.Project.TeachingWeeks().Last())),
	})
	if !listed {
		s.warn("Line {line} gives class {class} a time that is not one of its own, so it is unplaced.", line, class)
		return
	}
	if name := e.get("room"); name != "" && meeting.RoomCount > 0 {
		if room, found := s.rooms[name]; found {
			at.Rooms = []timetable.RoomID{room}
		} else {
			s.warn("Line {line} gives class {class} the room {room, quoted}, which the problem does not have, so it has none.", line, class, message.With("room", name))
		}
	}
	t[meeting.ID] = at
}

func (s *solutionReader) enrol(enrolments []timetable.Enrolment, class *element, section timetable.SectionID) []timetable.Enrolment {
	listed := map[string]bool{}
	for e := range class.all("student") {
		listed[fresh(&s.values, e, listed)] = true
		enrolments = append(enrolments, timetable.Enrolment{Student: known(&s.values, e, "id", s.students), Section: section})
	}
	return enrolments
}
