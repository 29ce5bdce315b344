package edit_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

const (
	thrice = "Mon/Wed/Fri 09:00-09:50"
	twice  = "Tue/Thu 09:30-10:45"
)

// lecture is a section of three hours, placed at one of its two standard times.
func lecture(at string) (testproject.Builder, testproject.Section) {
	b := testproject.New()
	b.Room("A", 30)
	return b, b.Section("CS1", "1").Standard("3 hours", thrice, twice).PlaceAt(1, at, "A")
}

func where(p *tt.Project) (places []string) {
	x := tt.NewIndex(p)
	for _, meeting := range x.Meetings {
		if at, placed := p.Timetable[meeting.ID]; placed {
			places = append(places, x.Where(meeting.ID, at))
		}
	}
	return places
}

func TestASectionLeavesAndTakesStandardTimesWithoutMoving(t *testing.T) {
	b, section := lecture(twice)
	b.Presets = []tt.Preset{{Meeting: section.Meeting(1), Day: tue, Days: tt.DaysOf(tue, thu), At: 570}}
	before := b.Clone()
	expect(t, b.Project, edit.SetStandardTimes(b.Project, section.ID, 0), "Gives CS1 2 meetings, one for each day of its time.")
	same(t, section.Data().Meetings, []tt.Meeting{{Length: 2, Minutes: 75}, {Length: 2, Minutes: 75}})
	same(t, where(b.Project), []string{"Tue 09:30–10:45 in A", "Thu 09:30–10:45 in A"})
	same(t, b.Presets, []tt.Preset{{Meeting: section.Meeting(1), Day: tue, At: 570}, {Meeting: section.Meeting(2), Day: thu, At: 570}})
	expect(t, b.Project, edit.SetStandardTimes(b.Project, section.ID, b.Standard("3 hours")))
	same(t, b.Project, before)
}

func TestDeletingStandardTimesOnThePeriodsReturnsToTheGrid(t *testing.T) {
	b, _ := lecture(thrice)
	said := edit.Remove(b.Project, edit.Selection{StandardTimes: []tt.StandardTimesID{b.Standard("3 hours")}})
	expect(t, b.Project, said, "Takes 1 section off standard times: CS1.")
	same(t, where(b.Project), []string{"Mon 09:00–09:50 in A", "Wed 09:00–09:50 in A", "Fri 09:00–09:50 in A"})
	same(t, tt.NewIndex(b.Project).OnGrid() && b.Timetable.OnGrid(), true)
}

func TestMeetingsThatMakeNoStandardTimeLeaveTheTimetable(t *testing.T) {
	b := testproject.New()
	section := b.Section("CS1", "2+1").Preset(1, mon, 5, "").Place(1, mon, 5).Place(2, tue, 3)
	expect(t, b.Project, edit.SetStandardTimes(b.Project, section.ID, b.Standard("3 hours", thrice)),
		"Deletes the preset of CS1 on Mon at 14:00.", "Takes 2 meetings off the timetable.")
	same(t, section.Data().Meetings, []tt.Meeting{{Length: 1}})
}

func TestAPlacementFollowsItsStandardTime(t *testing.T) {
	b, _ := lecture(twice)
	b.Section("CS2", "1").Standard("3 hours").PlaceAt(1, "Fri 15:00-17:30", "A")
	choice := &b.StandardTimes[0].Choices[1]
	expect(t, b.Project, edit.MendAfter(b.Project, func() { choice.End += 5 }), "Moves 1 meeting with its standard time.")
	same(t, where(b.Project), []string{"Tue/Thu 09:30–10:50 in A", "Fri 15:00–17:30 in A"})
	expect(t, b.Project, edit.MendAfter(b.Project, func() { choice.Start += 5 }), "Takes 1 meeting off the timetable.")
	same(t, where(b.Project), []string{"Fri 15:00–17:30 in A"})
}

func TestRemovingReachesListedRoomsOwnInstructorsAndDates(t *testing.T) {
	b, section := lecture(twice)
	section.Instructors("Ada", "Bo")
	a, other, ada := b.Room("A", 30), b.Room("B", 30), b.Instructor("Ada")
	section.Data().Rooms, section.Data().Meetings[0].Instructors = []tt.CostedRoom{{Room: other}}, tt.NewInstructorSet(ada)
	b.RoomJourneys = []tt.RoomJourney{{From: a, To: other, Minutes: 5}}
	date := tt.Date{Year: 2027, Month: 3, Day: 2}
	b.DateChanges = []tt.DateChange{
		{ID: tt.NewID[tt.DateChangeID](b.Project), Section: section.ID, Date: date, Kind: tt.Moved, Room: other},
		{ID: tt.NewID[tt.DateChangeID](b.Project), Section: section.ID, Date: date, Kind: tt.Extra, Instructors: []tt.InstructorID{ada}},
	}
	expect(t, b.Project, edit.Remove(b.Project, edit.Selection{Rooms: []tt.RoomID{other}, Instructors: []tt.InstructorID{ada}}),
		"Deletes 1 travel time.", "Leaves 1 section with fewer instructors: CS1.", "Hands 1 meeting to the other instructors of its section: CS1.",
		"Leaves 1 section with no listed room, and so free to take any: CS1.", "Deletes 1 date change.", "Takes a room or an instructor out of 1 date change.")
}

func TestExactTimesFollowTheirDaysAndKeepTheirMinutes(t *testing.T) {
	b, section := lecture(twice)
	section.Data().OnlyTimes = []tt.TimePattern{{Days: tt.DaysOf(tue, thu)}}
	b.Section("CS2", "1").PlaceAt(1, "Wed 11:10-12:00", "A")
	b.Presets = []tt.Preset{{Meeting: section.Meeting(1), Day: tue, Days: tt.DaysOf(tue, thu), At: 570}}
	b.ExcludeExactly(tt.Holder{}, tt.Forbidden, "Wed 14:15-14:45")
	before, week := b.Clone(), b.Week.Clone()
	week.Days, week.Periods = week.Days[1:], slices.Insert(week.Periods, 0, tt.Period{Start: 480, End: 530})
	expect(t, b.Project, edit.SetWeek(b.Project, week), "Deletes 1 choice of the standard times “3 hours”.")
	same(t, where(b.Project), []string{"Tue/Thu 09:30–10:45 in A", "Wed 11:10–12:00 in A"})
	same(t, b.Presets, []tt.Preset{{Meeting: section.Meeting(1), Days: tt.DaysOf(0, 2), Start: 1, At: 570}})
	same(t, b.Exclusions[0].Times, tt.Times{Day: 1, From: 6, To: 6})
	same(t, tt.Score(b.Project, b.Timetable).Cost.Hard, 0)
	same(t, edit.CarryTimetable(before, before.Timetable, b.Project), b.Timetable)
}

func TestAWeekWithoutClockTimesSaysWhatGoes(t *testing.T) {
	b, _ := lecture(twice)
	b.ExcludeExactly(tt.Holder{}, tt.Forbidden, "Wed 14:15-14:45")
	week := b.Week.Clone()
	week.Periods[8] = tt.Period{Label: "Late"}
	expect(t, b.Project, edit.SetWeek(b.Project, week),
		"Deletes 1 set of standard times, for want of clock times.", "Takes 1 section off standard times: CS1.",
		"Rounds the length of 2 meetings to whole periods.", "Rounds 1 exclusion to whole periods.", "Rounds the time of 2 meetings on the timetable to whole periods.")
	same(t, where(b.Project), []string{"Tue 09:00–10:50 in A", "Thu 09:00–10:50 in A"})
}
