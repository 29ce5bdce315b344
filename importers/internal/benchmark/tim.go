package benchmark

import (
	"io"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Every .tim problem has this week.
const timDays, timPeriods = 5, 9

// ReadTim reads a problem of the 2002 International Timetabling Competition:
// events with enrolled students, in rooms with seats and features.
func ReadTim(r io.Reader) (*timetable.Project, []message.Text, error) {
	in := numbers{newLines(r)}
	events := in.read(message.New("the number of events"), 1, maxMeetings)
	rooms := in.read(message.New("the number of rooms"), 1, timetable.MaxRooms)
	features := in.read(message.New("the number of features"), 0, maxCount)
	students := in.read(message.New("the number of students"), 0, maxCount)

	p := &timetable.Project{Week: teachingWeek(timDays, timPeriods), Timetable: timetable.Timetable{}}
	p.UseRuleSet(timetable.StudentFriendlyWeek)
	for event := range events {
		addSection(p, numbered("E", event, events), 1)
	}
	for room := 0; room < rooms && in.err == nil; room++ {
		addRoom(p, numbered("R", room, rooms), in.read(message.New("a room's size"), 0, maxCount))
	}
	for student := 0; student < students && in.err == nil; student++ {
		id := addStudent(p, numbered("S", student, students))
		for _, event := range in.ones(message.New("a student's attendance"), events) {
			p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: id, Section: p.Sections[event].ID})
		}
		if len(p.Enrolments) > timetable.MaxEnrolments {
			in.fail("the file has more than the limit of {limit} enrolments", message.With("limit", timetable.MaxEnrolments))
		}
	}
	readFeatures := func(what message.Text) (names []string) {
		for _, feature := range in.ones(what, features) {
			names = append(names, numbered("F", feature, features))
		}
		return names
	}
	for room := range p.Rooms {
		p.Rooms[room].Features = readFeatures(message.New("a room's feature"))
	}
	for event := range p.Sections {
		p.Sections[event].Features = readFeatures(message.New("an event's feature"))
	}
	in.refuseRest(events)
	if in.err != nil {
		return nil, nil, in.err
	}
	return p, nil, nil
}

// numbers reads a file whose line breaks mean nothing.
type numbers struct{ *lines }

func (n numbers) read(what message.Text, least, most int) int {
	if len(n.words) == 0 && !n.next() {
		n.fail("the file ends where {what} should be; it is cut short, or the counts on its first line are wrong", message.With("what", what))
		return least
	}
	word := n.words[0]
	n.words = n.words[1:]
	return n.whole(word, what, least, most)
}

// ones reads a row of a 0/1 matrix and returns the columns that hold 1.
func (n numbers) ones(what message.Text, width int) (columns []int) {
	for column := 0; column < width && n.err == nil; column++ {
		if n.read(what, 0, 1) == 1 {
			columns = append(columns, column)
		}
	}
	return columns
}

// refuseRest fails if numbers follow the last matrix, as the 2007 format's
// availability and precedence matrices do.
func (n numbers) refuseRest(events int) {
	extra, end := len(n.words), n.number
	for n.next() {
		if extra == 0 {
			end = n.number
		}
		extra += len(n.words)
	}
	n.number = end
	switch {
	case extra >= events*timDays*timPeriods:
		n.fail("this is the longer .tim format of the 2007 competition (ITC-2007), with availability and precedence of events; only the 2002 format can be read")
	case extra > 0:
		n.fail("the 2002 .tim format ends here, but {count} more values follow; check the counts on the first line", message.With("count", extra))
	}
}
