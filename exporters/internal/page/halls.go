package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// hall is a room in use in one sitting, with those who are in it.
type hall struct {
	*timetable.Hall
	held timetable.Sitting
	// seats are those of the students who are known by code, by number.
	seats        []timetable.Seat
	invigilators []timetable.InstructorID
	// end is when its last exam is over, and lastEnd when its last student's extra time is.
	end, lastEnd timetable.Clock
}

// seatPlan is a session's seating as pages look it up. Exams are known by their positions in the index.
type seatPlan struct {
	halls         []*hall
	ofExam        map[int][]*hall
	ofRoom        map[timetable.RoomID][]*hall
	ofInvigilator map[timetable.InstructorID][]*hall
	seats         map[candidate]timetable.Seat
	// enrolled lists each exam's students in the order of a register, in which rank is a student's place.
	enrolled map[timetable.SectionID][]*timetable.Student
	rank     map[*timetable.Student]int
	// seatless counts, for an exam that has rooms, the students who have no seat in them.
	seatless map[int]int
}

type candidate struct {
	student timetable.StudentID
	exam    timetable.MeetingID
}

// HasSittings reports whether the project is a session with sittings, seats and invigilators.
func (s *Source) HasSittings() bool { return s.Project.Week.HasSittings() }

// HasDuties reports whether the session asks for invigilators, or has some.
func (s *Source) HasDuties() bool {
	return s.HasSittings() && (s.Project.Invigilation != timetable.Invigilation{} || len(s.plan().ofInvigilator) > 0)
}

func (s *Source) planSeats() *seatPlan {
	plan := &seatPlan{
		ofExam: map[int][]*hall{}, ofRoom: map[timetable.RoomID][]*hall{}, ofInvigilator: map[timetable.InstructorID][]*hall{},
		seats: map[candidate]timetable.Seat{}, seatless: map[int]int{},
	}
	if !s.HasSittings() {
		return plan
	}
	seating, halls := s.Seating(s.Project.Timetable), map[*timetable.Hall]*hall{}
	for _, inUse := range seating.Halls {
		h := &hall{Hall: inUse, held: s.Project.Week.Sittings[inUse.Sitting]}
		for _, share := range h.Shares {
			t := s.exam(share.Exam)
			h.end, plan.ofExam[t.position] = max(h.end, t.extent.End), append(plan.ofExam[t.position], h)
		}
		h.lastEnd, halls[inUse] = h.end, h
		plan.halls, plan.ofRoom[h.Room.ID] = append(plan.halls, h), append(plan.ofRoom[h.Room.ID], h)
	}
	for _, seat := range s.SeatNumbers(seating) {
		h := halls[seat.Hall]
		h.seats, h.lastEnd = append(h.seats, seat), max(h.lastEnd, endFor(seat.Student, s.exam(seat.Exam)))
		plan.seats[candidate{seat.Student.ID, seat.Exam.ID}] = seat
	}
	plan.post(s.Duties(seating))
	plan.register(s.Index)
	for m := range plan.ofExam {
		id := s.Meetings[m].ID
		plan.seatless[m] = max(seating.Unseated[id]+seating.Unprovided[id], len(plan.unseated(id)))
	}
	return plan
}

func (p *seatPlan) post(duties []timetable.Duty) {
	for _, duty := range duties {
		halls := p.ofRoom[duty.Room]
		h := halls[slices.IndexFunc(halls, func(h *hall) bool { return h.Day == duty.Day && h.Start == duty.Start })]
		h.invigilators = append(h.invigilators, duty.Instructor)
	}
	for _, h := range p.halls {
		for _, id := range h.invigilators {
			p.ofInvigilator[id] = append(p.ofInvigilator[id], h)
		}
	}
}

// register puts the students in the order that they look for themselves in: by surname, and those without a name by code.
func (p *seatPlan) register(x *timetable.Index) {
	students, keys := make([]*timetable.Student, len(x.Project.Students)), map[*timetable.Student]string{}
	for i := range students {
		student := &x.Project.Students[i]
		if students[i] = student; student.Name != "" {
			keys[student] = timetable.SortKey(filedUnder(student)) + "\x00" + timetable.SortKey(student.Name)
		}
		keys[student] += "\x00" + timetable.SortKey(student.Code)
	}
	slices.SortStableFunc(students, func(a, b *timetable.Student) int { return strings.Compare(keys[a], keys[b]) })
	p.rank, p.enrolled = make(map[*timetable.Student]int, len(students)), map[timetable.SectionID][]*timetable.Student{}
	for rank, student := range students {
		p.rank[student] = rank
		for _, section := range x.Taken(student.ID) {
			p.enrolled[section.ID] = append(p.enrolled[section.ID], student)
		}
	}
}

// filedUnder is the student's surname without its particles in lower case: "Berg" for "Anna van der Berg".
func filedUnder(student *timetable.Student) string {
	words := strings.Fields(timetable.Instructor{Name: student.Name}.Surname())
	for len(words) > 1 && words[0] == strings.ToLower(words[0]) && words[0] != strings.ToUpper(words[0]) {
		words = words[1:]
	}
	return strings.Join(words, " ")
}

// unseated lists the exam's students who have no seat.
func (p *seatPlan) unseated(exam timetable.MeetingID) []*timetable.Student {
	return slices.DeleteFunc(slices.Clone(p.enrolled[exam.Section]), func(student *timetable.Student) bool {
		return p.seats[candidate{student.ID, exam}].Hall != nil
	})
}

// exam is the meeting's only sitting.
func (s *Source) exam(meeting *timetable.MeetingInfo) *sitting {
	return &s.sittings()[s.Position(meeting.ID)][0]
}

// endFor is when a placed exam is over for the student.
func endFor(student *timetable.Student, t *sitting) timetable.Clock {
	return min(t.extent.Start+timetable.Clock(student.MinutesFor(int(t.extent.End-t.extent.Start))), endOfDay)
}

func (h *hall) count(exam *timetable.MeetingInfo) int {
	return h.Shares[slices.IndexFunc(h.Shares, func(share timetable.Share) bool { return share.Exam == exam })].Count
}

// MeetingsOf is Grids.Meetings, with the exams of those who have a room as their separate one.
func (s *Source) MeetingsOf(holder timetable.Holder) []int {
	meetings := s.Grids().Meetings(holder)
	if holder.Kind != timetable.RoomHolder || !s.HasSittings() {
		return meetings
	}
	meetings = slices.Clone(meetings)
	for _, h := range s.plan().ofRoom[timetable.RoomID(holder.ID)] {
		meetings = append(meetings, s.examsIn(h)...)
	}
	slices.Sort(meetings)
	return slices.Compact(meetings)
}

func (s *Source) examsIn(halls ...*hall) (meetings []int) {
	for _, h := range halls {
		for _, share := range h.Shares {
			meetings = append(meetings, s.Position(share.Exam.ID))
		}
	}
	return meetings
}

// dutiesOf is empty for anyone but an invigilator.
func (s *Source) dutiesOf(holder timetable.Holder) []*hall {
	if holder.Kind != timetable.InstructorHolder {
		return nil
	}
	return s.plan().ofInvigilator[timetable.InstructorID(holder.ID)]
}

// hallsFor lists the halls within the span that concern the focus: a room's own, a student's own, and else those of its exams and duties.
func (s *Source) hallsFor(focus timetable.Holder, span dates.Span) []*hall {
	shown := s.shownBy(focus)
	concerns := func(h *hall) bool {
		switch focus.Kind {
		case timetable.RoomHolder:
			return h.Room.ID.Holder() == focus
		case timetable.StudentHolder:
			return slices.ContainsFunc(h.seats, func(seat timetable.Seat) bool { return seat.Student.ID.Holder() == focus })
		default:
			return slices.ContainsFunc(s.examsIn(h), func(m int) bool { return shown[m] }) || slices.Contains(s.dutiesOf(focus), h)
		}
	}
	return slices.DeleteFunc(slices.Clone(s.plan().halls), func(h *hall) bool { return !span.Has(h.held.Date) || !concerns(h) })
}

// shares names halls with the exam's students in each: "Hall (60); B12 (42)".
func shares(exam *timetable.MeetingInfo, halls []*hall) string {
	each := make([]string, len(halls))
	for i, h := range halls {
		if each[i] = h.Room.Name; exam.Size > 0 {
			each[i] += " (" + strconv.Itoa(h.count(exam)) + ")"
		}
	}
	return strings.Join(each, "; ")
}

// examRooms names the rooms for reading, with their shares if the exam has several. A student is told only their own.
func (s *Source) examRooms(t *sitting) string {
	if halls := s.plan().ofExam[t.position]; len(halls) > 1 && t.own == nil {
		return shares(t.MeetingInfo, halls)
	}
	return names(s, t.at.Rooms)
}

// byRoom is every room's share, for a list that is data.
func (s *Source) byRoom(t *sitting) string {
	if t.own != nil {
		return ""
	}
	return shares(t.MeetingInfo, s.plan().ofExam[t.position])
}

// otherRooms names where the rest of an exam sits.
func (s *Source) otherRooms(exam *timetable.MeetingInfo, leftOut func(*hall) bool) string {
	return shares(exam, slices.DeleteFunc(slices.Clone(s.plan().ofExam[s.Position(exam.ID)]), leftOut))
}

func (s *Source) place(room *timetable.Room) string {
	return join(", ", room.Name, s.buildingName(room.Building))
}

// sittingTitle heads what is held in a placed exam's sitting.
func (s *Source) sittingTitle(day, start int) string {
	held := s.Project.Week.Sittings[s.Project.Week.SittingAt(day, start)]
	return s.DayTitle(day) + " · " + s.clockHours(held.Start, held.End())
}

// seatProblem says what is wrong with an exam that only a session can tell.
func (s *Source) seatProblem(m int) string {
	t, seats, length := &s.sittings()[m][0], "", ""
	if !s.HasSittings() || !t.placed() {
		return ""
	}
	if count := s.plan().seatless[m]; count > 0 {
		seats = s.Say("{count, number} without a seat", message.With("count", count))
	}
	if week := &s.Project.Week; t.Minutes > week.Sittings[week.SittingAt(t.day, t.at.Start)].Minutes {
		length = s.Say("Longer than its sitting")
	}
	return join("; ", seats, length)
}

// warning is all that is wrong with a block.
func (s *Source) warning(block *timetable.Block) string {
	return join("; ", block.SayWarning().For(s.Reader), s.seatProblem(s.Position(block.Meeting)))
}

// inOrderOfTime sorts exams by their sittings and then their codes, with the unplaced last.
func (s *Source) inOrderOfTime(exams []*sitting) []*sitting {
	day := func(t *sitting) int {
		if !t.placed() {
			return len(s.Project.Week.Days)
		}
		return t.day
	}
	slices.SortStableFunc(exams, func(a, b *sitting) int {
		if order := cmp.Or(day(a)-day(b), int(a.extent.Start-b.extent.Start)); order != 0 {
			return order
		}
		return timetable.CompareNames(s.SectionName(a.Section.ID), s.SectionName(b.Section.ID))
	})
	return exams
}

// examTitle is empty where it would repeat the code.
func (s *Source) examTitle(section *timetable.Section) string {
	if title := s.Title(section); title != s.Course(section.Course).Code {
		return title
	}
	return ""
}

func (s *Source) studentCount(count int) string { return s.holderCount(timetable.StudentHolder, count) }
