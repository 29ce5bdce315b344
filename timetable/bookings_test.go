package timetable_test

import (
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

func (s scene) book(day int, start, end tt.Clock, weeks tt.AnyWeeks, holders ...tt.Holder) {
	s.Bookings = append(s.Bookings, tt.Booking{
		ID: tt.NewID[tt.BookingID](s.Project), Source: "Law", Label: "LW1", Day: s.Week.Days[day].Name, Start: start, End: end, Weeks: weeks, Holders: holders,
	})
}

// inDepartment gives the latest course a department, which it makes.
func (s scene) inDepartment(name string) *tt.Department {
	s.Departments = append(s.Departments, tt.Department{ID: tt.NewID[tt.DepartmentID](s.Project), Name: name})
	s.Courses[len(s.Courses)-1].Department = s.Departments[len(s.Departments)-1].ID
	return &s.Departments[len(s.Departments)-1]
}

var bookingExamples = []example{
	{tt.KeepBookings, "by the minute, and against a preset", func(s scene) {
		s.meet(mon, 0, 1, "R1").Preset(1, mon, 0, "R1") // 2
		s.meet(mon, 2, 1, "R1")
		s.book(mon, 8*60+49, 10*60, tt.AnyWeeks{}, s.Rooms[0].ID.Holder(), s.ada())
	}, 2, "C1 on Mon 08:00–08:50 needs Ada during the booking “LW1 · Law”."},
	{tt.KeepBookings, "by the week", func(s scene) {
		s.meet(mon, 0, 1)
		s.meet(tue, 0, 1) // 1
		s.Sections[0].Meetings[0].Weeks, s.Sections[1].Meetings[0].Weeks = tt.OddWeeks, tt.OddWeeks
		s.book(mon, 8*60, 9*60, tt.AnyWeeks{Kind: tt.EvenWeeks}, s.ada())
		s.book(tue, 8*60, 9*60, tt.AnyWeeks{Numbers: tt.WeekRange(2, 3)}, s.ada())
	}, 1, "C2 on Tue 08:00–08:50 needs Ada during the booking “LW1 · Law”."},
	{tt.KeptRooms, "at some times", func(s scene) {
		s.alone(mon, 0, 1, "R1")
		s.rule.Scope.Departments, s.rule.Rooms = []tt.DepartmentID{s.inDepartment("Physics").ID}, []tt.RoomID{s.Rooms[0].ID}
		s.rule.Times = []tt.Times{{Day: mon, From: 0, To: 2}}
		s.alone(mon, 2, 2, "R1") // 1
		s.alone(tue, 0, 1, "R1")
		s.alone(mon, 1, 1, "R2")
	}, 1, "C2 on Mon 10:00–11:50 is in R1, which is kept for Physics at that time."},
	{tt.KeepLunch, "a department's own", func(s scene) {
		s.Week.Lunch = 4
		s.alone(mon, 4, 1)
		s.inDepartment("Physics").Lunch = "11:00"
		s.alone(mon, 3, 1) // 1
		s.inDepartment("Law").Lunch = "11:00"
		s.alone(mon, 3, 1)
	}, 1, "C2 on Mon 11:00–11:50 runs over lunch."},
	{tt.KeepExclusion, "for a department's courses", func(s scene) {
		s.alone(fri, 0, 1) // 1
		physics := s.inDepartment("Physics").ID
		s.meet(fri, 0, 1)
		s.Instructors[0].Department = physics
		s.Exclusions = append(s.Exclusions, tt.Exclusion{ID: tt.NewID[tt.ExclusionID](s.Project), Holder: physics.Holder(), Times: tt.Times{Day: fri}, ForCourses: true})
	}, 1, "C1 on Fri 08:00–08:50 is at a time forbidden to C1."},
}

func TestBookingsAndOtherDepartments(t *testing.T) { check(t, bookingExamples) }
