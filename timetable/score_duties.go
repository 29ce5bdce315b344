package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// post is a hall as duties name it.
type post struct {
	day, start int
	room       RoomID
}

func (d Duty) post() post { return post{d.Day, d.Start, d.Room} }

func (h *Hall) post() post { return post{h.Day, h.Start, h.Room.ID} }

// Duties returns the chosen duties that still stand: those of a known instructor, in a hall that is in use.
func (x *Index) Duties(seating *Seating) []Duty {
	inUse := setOf(each(seating.Halls, (*Hall).post))
	return filter(x.Project.Choices.Duties, func(duty Duty) bool { return inUse[duty.post()] && x.instructors[duty.Instructor] != nil })
}

// Invigilators lists those who can be given duties.
func (x *Index) Invigilators(instructors []*Instructor) []*Instructor {
	return filter(instructors, func(i *Instructor) bool { return i.MostDuties.Or(1) > 0 })
}

// IsAway reports whether an exclusion of that strength, their own or everyone's, touches the sitting.
func (x *Index) IsAway(instructor InstructorID, strength Strength, sitting int) bool {
	return x.ExcludedDuring(instructor.Holder(), strength, sitting) || x.ExcludedDuring(Holder{}, strength, sitting)
}

// roster is the duties that stand, as the rules look them up.
type roster struct {
	atPost       map[post][]InstructorID
	ofInstructor map[InstructorID][]Duty
}

func (s *scorer) duties() *roster {
	if s.roster == nil {
		s.roster = &roster{map[post][]InstructorID{}, map[InstructorID][]Duty{}}
		for _, duty := range s.Duties(s.seated()) {
			s.roster.atPost[duty.post()] = append(s.roster.atPost[duty.post()], duty.Instructor)
			s.roster.ofInstructor[duty.Instructor] = append(s.roster.ofInstructor[duty.Instructor], duty)
		}
	}
	return s.roster
}

func (s *scorer) examsIn(hall *Hall) []*sitting {
	return each(hall.Shares, func(share Share) *sitting { return s.sittings[s.Position(share.Exam.ID)] })
}

// dutyHas records a fault of one duty. The pattern has its {instructor}, {room} and {when}.
func (s *scorer) dutyHas(duty Duty, broken bool, pattern message.Pattern) {
	s.found(count(broken), duty.Instructor.Holder(), nil, func() message.Text {
		return message.New(pattern, message.With("instructor", s.Name(duty.Instructor.Holder())), message.With("room", s.roomName(duty.Room)), message.With("when", s.week.SayWhen(duty.Day, duty.Start, 1)))
	})
}

func (s *scorer) invigilators(section *Section) {
	// A hall is judged with its first exam, and so once.
	for _, hall := range s.seated().Halls {
		if hall.Shares[0].Exam.Section != section {
			continue
		}
		lacking := s.Project.Invigilation.Needed(hall.Students()) - len(s.duties().atPost[hall.post()])
		s.found(lacking, hall.Room.ID.Holder(), s.examsIn(hall), func() message.Text {
			return message.New("{room} still needs {count, plural, one {# invigilator} other {# invigilators}} on {when}", message.With("room", hall.Room.Name), message.With("count", lacking), message.With("when", s.week.SayWhen(hall.Day, hall.Start, 1)))
		})
	}
}

func (s *scorer) possibleDuties(instructors []*Instructor) {
	for _, instructor := range instructors {
		own := s.duties().ofInstructor[instructor.ID]
		for i, duty := range own {
			sitting := s.week.SittingAt(duty.Day, duty.Start)
			twice := slices.ContainsFunc(own[:i], func(other Duty) bool {
				return s.week.SittingsOverlap(sitting, s.week.SittingAt(other.Day, other.Start))
			})
			s.dutyHas(duty, twice, "{instructor} invigilates {room} and another room at once on {when}")
			s.dutyHas(duty, s.IsAway(instructor.ID, Forbidden, sitting), "{instructor} invigilates {room} on {when}, a forbidden time")
		}
		s.instructorHas(instructor.ID, nil, len(own)-instructor.MostDuties.Or(len(own)),
			"{instructor} has {count, plural, one {# duty} other {# duties}}; the most is {most}", message.With("count", len(own)), message.With("most", instructor.MostDuties.Value))
	}
}

func (s *scorer) dutyWishes(instructors []*Instructor) {
	for _, instructor := range instructors {
		for _, duty := range s.duties().ofInstructor[instructor.ID] {
			s.dutyHas(duty, s.IsAway(instructor.ID, Undesirable, s.week.SittingAt(duty.Day, duty.Start)), "{instructor} invigilates {room} on {when}, an undesirable time")
		}
	}
}

// ShareOfDuties returns the fewest duties that each of the invigilators must be ready to take, up to their most, for all the duties to be done.
func ShareOfDuties(invigilators []*Instructor, duties int) (share int) {
	for done, before := 0, -1; done < duties && done > before; {
		share, before, done = share+1, done, 0
		for _, instructor := range invigilators {
			done += min(share, instructor.MostDuties.Or(share))
		}
	}
	return share
}

func (s *scorer) fairDuties(instructors []*Instructor) {
	pool, total := s.Invigilators(instructors), 0
	for _, instructor := range pool {
		total += len(s.duties().ofInstructor[instructor.ID])
	}
	share := ShareOfDuties(pool, total)
	for _, instructor := range pool {
		own := len(s.duties().ofInstructor[instructor.ID])
		beyond := max(own-share, min(share-1, instructor.MostDuties.Or(share))-own)
		s.instructorHas(instructor.ID, nil, beyond-s.rule.Limit, "{instructor} has {count, plural, one {# duty} other {# duties}}; a fair share is {share}", message.With("count", own), message.With("share", share))
	}
}

func (s *scorer) instructorPresent(section *Section) {
	for _, m := range s.sittingsOf(section) {
		present := slices.ContainsFunc(m.rooms, func(room *Room) bool { return shareAny(s.duties().atPost[post{m.day, m.start, room.ID}], m.TaughtBy()) })
		s.breaks(m, count(m.inSitting && len(m.rooms) > 0 && len(m.TaughtBy()) > 0 && !present), Holder{}, func() message.Text {
			return message.New("{meeting} has none of its own instructors among its invigilators", s.subject(m))
		})
	}
}

func (s *scorer) instructorFree(section *Section) {
	for _, m := range s.sittingsOf(section) {
		for _, id := range m.TaughtBy() {
			for _, duty := range s.duties().ofInstructor[id] {
				s.dutyHas(duty, duty.Day == m.day && duty.Start == m.start, "{instructor} invigilates {room} on {when}, during their own exam")
			}
		}
	}
}
