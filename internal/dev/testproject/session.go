package testproject

import (
	"fmt"
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
)

// Sittings makes the project a session from Monday 3 May 2027, with a list for each day of the hours at which sittings of two hours start.
func (b Builder) Sittings(days ...[]int) {
	var sittings []timetable.Sitting
	for day, hours := range days {
		for _, hour := range hours {
			sittings = append(sittings, timetable.Sitting{Date: timetable.DateOf(time.Date(2027, time.May, 3+day, 0, 0, 0, 0, time.UTC)), Start: timetable.Clock(hour * 60), Minutes: 120})
		}
	}
	b.Week = timetable.SessionWeek(sittings, func(date timetable.Date) string { return date.Time().Format("Mon 2 Jan") })
}

// Minutes sets the true length of all its meetings.
func (s Section) Minutes(minutes int) Section {
	for i := range s.Data().Meetings {
		s.Data().Meetings[i].Minutes = minutes
	}
	return s
}

// RandomSession returns a small valid session with sittings, rules of every kind that needs them, and a timetable and duties that break those at random.
func RandomSession(seed uint64) *timetable.Project {
	d, b := newDice(seed, 19), New()
	days := make([][]int, d.between(1, 4))
	for day := range days {
		days[day] = some(d, []int{8, 10, 13, 16}, 1, 4)
	}
	b.Sittings(days...)
	for i := range b.Week.Sittings {
		sitting := &b.Week.Sittings[i]
		sitting.Minutes, sitting.Cost = one(d, []int{90, 120, 120, 180}), d.IntN(4)/3
	}
	randomExamRooms(b, d)
	randomExams(b, d)
	b.UseRuleSet(timetable.Exams)
	b.Invigilation = timetable.Invigilation{PerRoom: d.IntN(2), OneFor: one(d, []int{0, 3})}
	for _, info := range timetable.Kinds() {
		if info.Kind.NeedsSittings() && !d.oneIn(3) {
			rule := b.AddRule(info.Kind, one(d, []timetable.Weight{timetable.Hard, 1, 2, 3}))
			if rule.Limit = min(rule.Limit, d.between(1, 3)); info.Takes&timetable.TakesTimes != 0 {
				rule.Times = []timetable.Times{{Day: len(days) - 1, To: len(b.Week.Periods) - 1}}
			}
			if d.oneIn(5) {
				rule.Scope.Sections = []timetable.SectionID{one(d, b.Sections).ID}
			}
		}
	}
	for _, section := range b.Sections {
		at := b.Week.PlaceOf(one(d, b.Week.Sittings))
		for _, room := range some(d, b.Rooms, 1, 2) {
			at.Rooms = append(at.Rooms, room.ID)
			duty := timetable.Duty{Day: at.Day, Start: at.Start, Room: room.ID, Instructor: one(d, b.Instructors).ID}
			if !slices.Contains(b.Choices.Duties, duty) && !d.oneIn(4) {
				b.Choices.Duties = append(b.Choices.Duties, duty)
			}
		}
		b.Timetable[timetable.MeetingID{Section: section.ID, Number: 1}] = at
	}
	return b.Project
}

func randomExamRooms(b Builder, d dice) {
	for n := range d.between(2, 5) {
		name := fmt.Sprint("R", n)
		b.Room(name, d.between(2, 9))
		b.Building(one(d, []string{"North", "South"}), name)
		room := &b.Rooms[n]
		room.Shared, room.Cost, room.Separate = d.oneIn(2), d.IntN(4)/3, n > 1 && d.oneIn(5)
	}
}

func randomExams(b Builder, d dice) {
	staff, students := []string{"Ada", "Bob", "Cy", "Di"}, make([]string, d.between(4, 14))
	for _, name := range staff {
		if id := b.Instructor(name); d.oneIn(3) {
			period := d.IntN(len(b.Week.Periods))
			b.Exclude(id.Holder(), timetable.Strength(d.IntN(2)), d.IntN(len(b.Week.Days)), period, period)
		}
	}
	b.Instructors[0].MostDuties = timetable.Some(d.IntN(3))
	for n := range students {
		students[n] = fmt.Sprint("s", n)
		b.Student(students[n])
		b.Students[n].ExtraTime, b.Students[n].SeparateRoom = one(d, []int{0, 0, 0, 50}), d.oneIn(8)
	}
	for n := range d.between(2, 7) {
		exam := b.Section(fmt.Sprint("E", n), "1").Minutes(one(d, []int{0, 60, 90, 120})).Students(some(d, students, 0, 8)...).Instructors(some(d, staff, 0, 1)...)
		exam.Terms(some(d, []string{"T1", "T2", "T3"}, 0, 1)...).Data().SplitOver = one(d, []int{0, 0, 1, 2})
	}
}
