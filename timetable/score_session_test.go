package timetable_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

// session has sittings at 09:00, 12:00 and 15:00 on Monday, at 12:00 on Tuesday, and at 09:00 on Wednesday. Its rooms are shared.
func session(build func(scene)) func(scene) {
	return func(s scene) {
		s.Sittings([]int{9, 12, 15}, []int{12}, []int{9})
		for i, name := range []string{"Large", "Middle", "Small"} {
			s.Room(name, []int{60, 42, 30}[i])
			s.Rooms[i].Shared = true
		}
		build(s)
	}
}

func (s scene) invigilate(name string, day, start int, room int) {
	s.Choices.Duties = append(s.Choices.Duties, tt.Duty{Day: day, Start: start, Room: s.Rooms[room].ID, Instructor: s.Instructor(name)})
}

func everySitting(s scene) {
	for _, sitting := range s.Week.Sittings {
		at := s.Week.PlaceOf(sitting)
		s.meet(at.Day, at.Start, 1, "Large")
	}
}

var sessionExamples = []example{
	{tt.TwoInARow, "not overnight", session(everySitting), 2, "Student s1 has C1 and C2 in a row on Mon 3 May."},
	{tt.TwoInADay, "not those in a row", session(everySitting), 1, "Student s1 has both C1 and C3 on Mon 3 May."},
	{tt.SittingSpread, "counts the sittings that exist", session(everySitting), 9, "Student s1 has C3 and C5 only 2 sittings apart."},
	{tt.Proximity, "counts the sittings that exist", session(func(s scene) {
		s.meet(mon, 2, 1, "Large")
		s.meet(wed, 0, 1, "Large")
	}), 8, "Student s1 has C1 and C2 only 2 sittings apart."},
	{tt.MostIn24Hours, "a whole day apart is outside", session(everySitting), 1, "Student s1 has C1, C2 and C3 within 24 hours; the limit is 2."},
	{tt.StudentClash, "sittings that overlap do not clash", session(func(s scene) {
		s.Week.Sittings[0].Minutes = 240
		s.meet(mon, 0, 1, "Large").Minutes(240)
		s.meet(mon, 1, 1, "Large")
	}), 0, ""},
	{tt.KeepExclusion, "by the exam's own minutes", session(func(s scene) {
		s.Exclude(s.ada(), tt.Forbidden, tt.EveryDay, 0, 0)
		s.Exclusions[0].Start, s.Exclusions[0].End = 10*60+30, 11*60
		s.meet(mon, 0, 1, "Large").Minutes(90)
		s.meet(wed, 0, 1, "Large").Minutes(91)
	}), 1, ""},
	{tt.LargeExamsEarly, "the earlier of equals", session(func(s scene) {
		s.rule.Limit, s.rule.Times = 1, []tt.Times{{Day: wed, To: 2}}
		s.alone(wed, 0, 1, "Large").Size(20)
		s.alone(wed, 0, 1, "Large").Size(20)
	}), 1, "C1 on Wed 5 May 09:00–11:00 is late for an exam of 20 students."},
	{tt.RoomFit, "an uneven split", session(func(s scene) { s.alone(mon, 0, 1, "Large", "Middle", "Small").Size(110) }), 0, ""},
	{tt.RoomSeats, "others make room", session(func(s scene) {
		s.alone(mon, 0, 1, "Large", "Middle").Size(62)
		s.alone(mon, 0, 1, "Large", "Small").Size(75)
	}), 5, "C2 on Mon 3 May 09:00–11:00 leaves 5 students without a seat in Large and Small."},
	{tt.RoomToItself, "only the picked", session(func(s scene) {
		s.rule.Scope.Sections = []tt.SectionID{s.alone(mon, 0, 1, "Large").ID}
		s.alone(mon, 0, 1, "Large")
	}), 1, "C1 on Mon 3 May 09:00–11:00 should have Large to itself."},
	{tt.MixedLengths, "no length is the sitting's", session(func(s scene) {
		for _, minutes := range []int{0, 120, 60} {
			s.alone(mon, 0, 1, "Large").Minutes(minutes)
		}
	}), 1, "Large holds exams of 2 lengths on Mon 3 May 09:00–11:00."},
	{tt.FewRooms, "three", session(func(s scene) { s.alone(mon, 0, 1, "Large", "Middle", "Small") }), 2, "C1 on Mon 3 May 09:00–11:00 is split over 3 rooms."},
	{tt.NearRooms, "buildings and journeys", session(func(s scene) {
		s.Journeys = []tt.Journey{{From: s.Building("North", "Large"), To: s.Building("South", "Small"), Minutes: 6}}
		s.alone(mon, 0, 1, "Large", "Small")
	}), 3, "C1 on Mon 3 May 09:00–11:00 is in Large and Small, which are far apart."},
	{tt.KeepExtraTime, "half as long again just fits", session(func(s scene) {
		s.meet(mon, 0, 1, "Large").Students("s2")
		s.meet(mon, 1, 1, "Large").Students("s2")
		s.Students[0].ExtraTime, s.Students[1].ExtraTime = 75, 50
	}), 1, "Student s1 has extra time for C1 until 12:30, after C2 on Mon 3 May 12:00–14:00 has begun."},
	{tt.SeparateRoom, "no room is free", session(func(s scene) {
		s.meet(mon, 0, 1, "Large", "Middle", "Small")
		s.meet(mon, 1, 1, "Large")
		s.Students[0].SeparateRoom = true
	}), 1, "C1 on Mon 3 May 09:00–11:00 leaves 1 student without the separate room that they need."},
	{tt.Invigilators, "a shared room once", session(func(s scene) {
		s.Invigilation = tt.Invigilation{PerRoom: 1, OneFor: 25}
		s.alone(mon, 0, 1, "Large").Size(30)
		s.alone(mon, 0, 1, "Large").Size(21)
		s.invigilate("Ada", mon, 0, 0)
		s.invigilate("Bob", mon, 0, 1)
	}), 2, "Large still needs 2 invigilators on Mon 3 May 09:00–11:00."},
	{tt.PossibleDuties, "twice, away and too many", session(func(s scene) {
		s.alone(mon, 0, 1, "Large", "Middle")
		s.invigilate("Ada", mon, 0, 0)
		s.invigilate("Ada", mon, 0, 1)
		s.invigilate("Bob", mon, 0, 1)
		s.Exclude(s.Instructor("Bob").Holder(), tt.Forbidden, mon, 0, 0)
		s.instructor("Ada").MostDuties = tt.Some(1)
	}), 3, "Ada has 2 duties; the most is 1."},
	{tt.DutyWishes, "undesirable", session(func(s scene) {
		s.alone(mon, 0, 1, "Large")
		s.invigilate("Ada", mon, 0, 0)
		s.Exclude(s.ada(), tt.Undesirable, mon, 0, 0)
	}), 1, "Ada invigilates Large on Mon 3 May 09:00–11:00, an undesirable time."},
	{tt.FairDuties, "one has all", session(func(s scene) {
		for start := range 3 {
			s.alone(mon, start, 1, "Large")
			s.invigilate("Ada", mon, start, 0)
		}
		s.Instructor("Bob")
		s.instructor("Excused").MostDuties = tt.Some(0)
	}), 2, "Ada has 3 duties; a fair share is 2."},
	{tt.InstructorPresent, "in another room", session(func(s scene) {
		s.meet(mon, 0, 1, "Large")
		s.alone(mon, 0, 1, "Small")
		s.invigilate("Ada", mon, 0, 2)
	}), 1, "C1 on Mon 3 May 09:00–11:00 has none of its own instructors among its invigilators."},
	{tt.InstructorFree, "their own room too", session(func(s scene) {
		s.meet(mon, 0, 1, "Large")
		s.invigilate("Ada", mon, 0, 0)
	}), 1, "Ada invigilates Large on Mon 3 May 09:00–11:00, during their own exam."},
}

func TestRulesOfSessions(t *testing.T) { check(t, sessionExamples) }

func TestSittingsCountWithoutARule(t *testing.T) {
	b := testproject.Bare(1, 1)
	session(func(s scene) {
		s.Week.Sittings[0].Cost, s.Rooms[0].Cost = 7, 30
		s.alone(mon, 0, 1, "Large").Minutes(121)
		s.alone(tue, 0, 1, "Small")
	})(scene{Builder: b})
	report := tt.Score(b.Project, b.Timetable)
	if want := (tt.Cost{Hard: 2, Soft: 37}); report.Cost != want || len(report.Unplaced) != 1 {
		t.Errorf("an exam too long and one outside the sittings cost %+v, want %+v: %q", report.Cost, want, messages(report))
	}
}

func TestOverlappingSittingsGetAWarning(t *testing.T) {
	b := testproject.Bare(1, 1)
	b.Sittings([]int{9, 10})
	if problems := b.Validate(); len(problems) != 1 || !problems[0].Warning || !strings.Contains(problems[0].Message, "ends at 11:00") {
		t.Errorf("the problems are %+v", problems)
	}
}

// mostSeated is the size of the smallest cut: for some of the exams, all their rooms; for the others, their students.
func mostSeated(x *tt.Index, halls []*tt.Hall) (most int) {
	most = tt.MaxSeats
	for cut := range 1 << len(x.Meetings) {
		isCut := func(share tt.Share) bool { return cut>>x.Position(share.Exam.ID)&1 != 0 }
		total := 0
		for m := range x.Meetings {
			if exam := &x.Meetings[m]; cut>>m&1 == 0 {
				total += exam.Size - x.Apart(exam)
			}
		}
		for _, hall := range halls {
			if !hall.Separate && slices.ContainsFunc(hall.Shares, isCut) {
				total += hall.Room.Capacity
			}
		}
		most = min(most, total)
	}
	return most
}

func TestSeatingSeatsAsManyAsCanBeAndEachOnce(t *testing.T) {
	for seed := range uint64(500) {
		p := testproject.RandomSession(seed)
		if err := tt.Invalid(p.Validate()); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		x := tt.NewIndex(p)
		seating := x.Seating(p.Timetable)
		seats, inOwnRooms := x.SeatNumbers(seating), 0
		for _, seat := range seats {
			if seat.Number > seat.Hall.Room.Capacity || seat.Student.SeparateRoom != seat.Hall.Separate {
				t.Fatalf("seed %d: %s has seat %d in %+v", seed, seat.Student.Code, seat.Number, seat.Hall)
			}
			if !seat.Hall.Separate {
				inOwnRooms++
			}
		}
		accounted := len(seats)
		for _, exam := range x.Meetings {
			accounted += seating.Unseated[exam.ID] + seating.Unprovided[exam.ID]
		}
		if most := mostSeated(x, seating.Halls); inOwnRooms != most || accounted != len(p.Enrolments) {
			t.Fatalf("seed %d: %d are seated of %d that can be, and %d accounted for of %d", seed, inOwnRooms, most, accounted, len(p.Enrolments))
		}
	}
}
