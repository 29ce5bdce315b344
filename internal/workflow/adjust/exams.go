package adjust

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ExamRoom is a room as one of several that an exam may have in its sitting.
type ExamRoom struct {
	RoomOffer
	// Spare is the seats that other exams leave in it.
	Spare int
}

// OfferExamRooms judges every room for a placed exam, the usable ones first. No room is too small, since the exam can take several.
func OfferExamRooms(x *timetable.Index, t timetable.Timetable, id timetable.MeetingID) (rooms []ExamRoom) {
	others, halls := inSitting(t, t[id]), map[*timetable.Room]*timetable.Hall{}
	delete(others, id)
	for _, hall := range x.Seating(others).Halls {
		if !hall.Separate {
			halls[hall.Room] = hall
		}
	}
	for _, offer := range OfferRooms(x, t, id) {
		room := ExamRoom{offer, min(seats(offer.Room), timetable.MaxSeats)}
		room.TakenBy, room.TooSmall = nil, false
		room.Fits = !slices.ContainsFunc(x.Meeting(id).Needs(), func(feature string) bool { return !slices.Contains(room.Features, feature) })
		if hall := halls[offer.Room]; hall != nil {
			room.Spare = max(0, room.Spare-hall.Students())
			for i := 0; i < len(hall.Shares) && (!room.Shared || room.Spare == 0); i++ {
				room.TakenBy = append(room.TakenBy, hall.Shares[i].Exam.ID)
			}
		}
		rooms = append(rooms, room)
	}
	rank := func(room ExamRoom) int {
		if room.Usable() && !room.Separate {
			return -room.Spare
		}
		return 1
	}
	slices.SortStableFunc(rooms, func(a, b ExamRoom) int { return rank(a) - rank(b) })
	return rooms
}

func inSitting(t timetable.Timetable, at timetable.Placement) timetable.Timetable {
	own := timetable.Timetable{}
	for id, other := range t {
		if other.Day == at.Day && other.Start == at.Start {
			own[id] = other
		}
	}
	return own
}

// Seats is how an exam's students are divided.
type Seats struct {
	Rooms    []*timetable.Room
	Students map[timetable.RoomID]int
	Unseated int
}

// SeatsOf seats a placed exam in those rooms, beside the other exams of its sitting.
func SeatsOf(x *timetable.Index, t timetable.Timetable, id timetable.MeetingID, rooms []timetable.RoomID) Seats {
	at := t[id]
	sitting := inSitting(t, at)
	at.Rooms = rooms
	sitting[id] = at
	seating := x.Seating(sitting)
	split := Seats{Students: map[timetable.RoomID]int{}, Unseated: seating.Unseated[id] + seating.Unprovided[id]}
	for _, hall := range seating.Halls {
		for _, share := range hall.Shares {
			if share.Exam.ID == id {
				split.Rooms, split.Students[hall.Room.ID] = append(split.Rooms, hall.Room), share.Count
			}
		}
	}
	if exam := x.Meeting(id); len(rooms) == 0 && exam.RoomCount > 0 {
		split.Unseated = exam.Size
	}
	return split
}

// Say gives "40 in B12 · 30 in B14".
func (s Seats) Say() message.Text {
	var parts []message.Text
	for _, room := range s.Rooms {
		parts = append(parts, message.New("{students, number} in {room}", message.With("students", s.Students[room.ID]), message.With("room", room.Name)))
	}
	if s.Unseated > 0 {
		parts = append(parts, message.New("{students, number} without a seat", message.With("students", s.Unseated)))
	}
	return message.Join(" · ", parts...)
}

// SetRooms is the edit that gives a placed meeting those rooms.
func SetRooms(id timetable.MeetingID, rooms []timetable.RoomID) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		at := p.Timetable[id]
		at.Rooms = slices.Clone(rooms)
		p.Timetable[id] = at
		return nil
	}
}

// chooseExamRooms is chooseRooms for an exam, which takes rooms until its students are seated.
func chooseExamRooms(x *timetable.Index, t timetable.Timetable, id timetable.MeetingID, preferred []timetable.RoomID) {
	exam, at, spare := x.Meeting(id), t[id], map[timetable.RoomID]int{}
	if exam.Preset != nil && exam.Preset.Room != 0 {
		preferred = append([]timetable.RoomID{exam.Preset.Room}, preferred...)
	}
	for _, room := range OfferExamRooms(x, t, id) {
		if room.Usable() && !room.Separate {
			spare[room.ID], preferred = room.Spare, append(slices.Clip(preferred), room.ID)
		}
	}
	at.Rooms = nil
	left := max(1, exam.Size-x.Apart(exam))
	for _, room := range preferred {
		if left > 0 && spare[room] > 0 && len(at.Rooms) < exam.MostRooms {
			at.Rooms, left, spare[room] = append(at.Rooms, room), left-spare[room], 0
		}
	}
	t[id] = at
}

// withoutDuties leaves out what invigilators break, since they are chosen again after a move.
func withoutDuties(report timetable.Report) timetable.Report {
	report.Violations = slices.DeleteFunc(slices.Clone(report.Violations), func(v timetable.Violation) bool {
		isDuty := slices.Contains([]timetable.RuleKind{
			timetable.Invigilators, timetable.PossibleDuties, timetable.DutyWishes, timetable.FairDuties, timetable.InstructorPresent, timetable.InstructorFree,
		}, v.Kind)
		if isDuty && v.Hard {
			report.Cost.Hard -= v.Cost
		} else if isDuty {
			report.Cost.Soft -= v.Cost
		}
		return isDuty
	})
	return report
}
