package timetable

import (
	"cmp"
	"slices"
	"strings"
)

// Seating is where a session's students sit. It follows from the timetable alone, so it is never stale.
type Seating struct {
	// Halls are in order of sitting, then as the project lists its rooms.
	Halls []*Hall
	// Unseated counts, for each placed exam that has any, the students for whom its rooms have no seat.
	Unseated map[MeetingID]int
	// Unprovided counts those who need a separate room and have none.
	Unprovided map[MeetingID]int
}

// Hall is a room in use in one sitting.
type Hall struct {
	// Sitting is a position in Week.Sittings, which Day and Start place.
	Sitting, Day, Start int
	Room                *Room
	// Separate marks one that holds the students who need a separate room.
	Separate bool
	Shares   []Share
}

// Share is those of an exam's students who sit in one hall.
type Share struct {
	Exam  *MeetingInfo
	Count int
}

// Students counts everyone in the hall.
func (h *Hall) Students() (students int) {
	for _, share := range h.Shares {
		students += share.Count
	}
	return students
}

func (h *Hall) free() int {
	if h.Room.Capacity == AnySize {
		return MaxSeats
	}
	return h.Room.Capacity - h.Students()
}

// share returns the exam's share of the hall, adding an empty one if it has none.
func (h *Hall) share(exam *MeetingInfo) *Share {
	i := slices.IndexFunc(h.Shares, func(share Share) bool { return share.Exam == exam })
	if i < 0 {
		i, h.Shares = len(h.Shares), append(h.Shares, Share{Exam: exam})
	}
	return &h.Shares[i]
}

// Apart counts the exam's students who need a separate room. Its own rooms seat the rest of its Size.
func (x *Index) Apart(exam *MeetingInfo) int { return min(exam.Size, x.apart()[exam.Section.ID]) }

func (x *Index) countApart() map[SectionID]int {
	apart := map[SectionID]int{}
	for _, enrolment := range x.Project.Enrolments {
		if x.students[enrolment.Student].SeparateRoom {
			apart[enrolment.Section]++
		}
	}
	return apart
}

// Seating divides each exam's students among its rooms, in proportion to their free seats, and seats as many as any division can.
// Those who need a separate room go to the rooms kept for that, or if the project keeps none, to the smallest that are free.
func (x *Index) Seating(t Timetable) *Seating {
	week := x.Project.Week
	seating := &Seating{Unseated: map[MeetingID]int{}, Unprovided: map[MeetingID]int{}}
	plans := make([]seatPlan, len(week.Sittings))
	for m := range x.Meetings {
		exam := &x.Meetings[m]
		at, placed := t[exam.ID]
		if at, fits := x.Fit(exam, at); placed && fits && week.HasSittings() && len(at.Rooms) > 0 {
			position := week.SittingAt(at.Day, at.Start)
			plans[position].blank = Hall{Sitting: position, Day: at.Day, Start: at.Start}
			plans[position].book(exam, each(at.Rooms, x.Room))
		}
	}
	order := make(map[*Room]int, len(x.Project.Rooms))
	for i := range x.Project.Rooms {
		order[&x.Project.Rooms[i]] = i
	}
	for _, plan := range plans {
		plan.fill(x, seating.Unseated)
		plan.provide(x, seating.Unprovided)
		slices.SortFunc(plan.halls, func(a, b *Hall) int { return order[a.Room] - order[b.Room] })
		seating.Halls = append(seating.Halls, plan.halls...)
	}
	return seating
}

// seatPlan is one sitting while it is seated.
type seatPlan struct {
	blank   Hall
	exams   []*MeetingInfo
	halls   []*Hall
	hallsOf map[*MeetingInfo][]*Hall
}

func (p *seatPlan) hallIn(room *Room) *Hall {
	i := slices.IndexFunc(p.halls, func(hall *Hall) bool { return hall.Room == room })
	if i < 0 {
		hall := p.blank
		i, hall.Room, p.halls = len(p.halls), room, append(p.halls, &hall)
	}
	return p.halls[i]
}

func (p *seatPlan) book(exam *MeetingInfo, rooms []*Room) {
	if p.hallsOf == nil {
		p.hallsOf = map[*MeetingInfo][]*Hall{}
	}
	p.exams, p.hallsOf[exam] = append(p.exams, exam), each(rooms, p.hallIn)
	for _, hall := range p.hallsOf[exam] {
		hall.share(exam)
	}
}

func (p *seatPlan) fill(x *Index, unseated map[MeetingID]int) {
	// Exams with fewer rooms have less choice, so they sit first.
	slices.SortStableFunc(p.exams, func(a, b *MeetingInfo) int { return len(p.hallsOf[a]) - len(p.hallsOf[b]) })
	for _, exam := range p.exams {
		left, free := exam.Size-x.Apart(exam), 0
		for _, hall := range p.hallsOf[exam] {
			free += hall.free()
		}
		for _, hall := range p.hallsOf[exam] {
			if own := hall.free(); own > 0 {
				seated := min(own, (left*own+free-1)/free)
				hall.share(exam).Count, left, free = seated, left-seated, free-own
			}
		}
		for moved := 1; left > 0 && moved > 0; left -= moved {
			moved = p.makeRoom(exam, left, map[*Hall]bool{})
		}
		if left > 0 {
			unseated[exam.ID] = left
		}
	}
}

// makeRoom seats up to so many more of the exam's students, moving other exams' students to their other rooms, and returns how many.
func (p *seatPlan) makeRoom(exam *MeetingInfo, wanted int, tried map[*Hall]bool) int {
	for _, hall := range p.hallsOf[exam] {
		if tried[hall] {
			continue
		}
		tried[hall] = true
		gained := min(wanted, hall.free())
		for i := 0; gained == 0 && i < len(hall.Shares); i++ {
			if other := &hall.Shares[i]; other.Exam != exam && other.Count > 0 {
				gained = p.makeRoom(other.Exam, min(wanted, other.Count), tried)
				other.Count -= gained
			}
		}
		if gained > 0 {
			hall.share(exam).Count += gained
			return gained
		}
	}
	return 0
}

func (p *seatPlan) provide(x *Index, unprovided map[MeetingID]int) {
	if !slices.ContainsFunc(p.exams, func(exam *MeetingInfo) bool { return x.Apart(exam) > 0 }) {
		return
	}
	rooms := filter(x.SeparateRooms(p.blank.Sitting), func(room *Room) bool {
		return !slices.ContainsFunc(p.halls, func(hall *Hall) bool { return hall.Room == room })
	})
	for _, exam := range p.exams {
		left := x.Apart(exam)
		for left > 0 && len(rooms) > 0 {
			hall := p.hallIn(rooms[0])
			seated := min(left, hall.free())
			hall.Separate, hall.share(exam).Count, left = true, seated, left-seated
			if hall.free() == 0 {
				rooms = rooms[1:]
			}
		}
		if left > 0 {
			unprovided[exam.ID] = left
		}
	}
}

// SeparateRooms lists the rooms that may take those who need a separate one in a sitting, the smallest first.
func (x *Index) SeparateRooms(sitting int) (rooms []*Room) {
	all := x.Project.Rooms
	someKept := slices.ContainsFunc(all, func(room Room) bool { return room.Separate })
	for i, room := range all {
		if room.Separate == someKept && room.Capacity != 0 && !x.ExcludedDuring(room.ID.Holder(), Forbidden, sitting) {
			rooms = append(rooms, &all[i])
		}
	}
	slices.SortStableFunc(rooms, func(a, b *Room) int { return cmp.Compare(uint(a.Capacity), uint(b.Capacity)) })
	return rooms
}

// ExcludedDuring reports whether one of the holder's own exclusions shares a minute with the sitting.
func (x *Index) ExcludedDuring(holder Holder, strength Strength, sitting int) bool {
	week := x.Project.Week
	whole := x.examExtent(&MeetingInfo{}, week.PlaceOf(week.Sittings[sitting]))
	return slices.ContainsFunc(x.ExcludedExtents(holder, strength), whole.Overlaps)
}

// Seat is a student's place at an exam. Numbers count from 1 in each hall.
type Seat struct {
	Student *Student
	Exam    *MeetingInfo
	Hall    *Hall
	Number  int
}

// SeatNumbers gives the enrolled students their seats, hall by hall. An exam's students fill its rooms in the order of their codes,
// so that each door can show a range. Within a hall, those with extra time sit first, together. Whoever is unseated is left out.
func (x *Index) SeatNumbers(seating *Seating) (seats []Seat) {
	type queue struct {
		exam  MeetingID
		apart bool
	}
	waiting := map[queue][]*Student{}
	for _, enrolment := range x.Project.Enrolments {
		student := x.students[enrolment.Student]
		for n := range x.sections[enrolment.Section].Meetings {
			key := queue{MeetingID{enrolment.Section, n + 1}, student.SeparateRoom}
			waiting[key] = append(waiting[key], student)
		}
	}
	for _, students := range waiting {
		slices.SortFunc(students, func(a, b *Student) int { return cmp.Or(len(a.Code)-len(b.Code), strings.Compare(a.Code, b.Code)) })
	}
	for _, hall := range seating.Halls {
		first := len(seats)
		for _, share := range hall.Shares {
			key := queue{share.Exam.ID, hall.Separate}
			seated := min(share.Count, len(waiting[key]))
			for _, student := range waiting[key][:seated] {
				seats = append(seats, Seat{Student: student, Exam: share.Exam, Hall: hall})
			}
			waiting[key] = waiting[key][seated:]
		}
		own := seats[first:]
		slices.SortStableFunc(own, func(a, b Seat) int { return count(b.Student.ExtraTime > 0) - count(a.Student.ExtraTime > 0) })
		for i := range own {
			own[i].Number = i + 1
		}
	}
	return seats
}
