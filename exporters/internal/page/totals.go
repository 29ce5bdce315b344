package page

import (
	"math"
	"math/bits"
	"slices"
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const halfWeeksNote message.Pattern = "Meetings held in only half of the weeks count half."

// share is the part of the semester's weeks in which a meeting is held.
func share(weeks timetable.Weeks) float64 { return float64(bits.OnesCount8(uint8(weeks.Set()))) / 4 }

func rounded(value float64) float64 { return math.Round(value*100) / 100 }

// decimal rounds to two places and drops the zeros. A spreadsheet's cell is made from it, so no language changes it.
func decimal(value float64) string { return strconv.FormatFloat(rounded(value), 'f', -1, 64) }

func percent(part, whole float64) string {
	if whole <= 0 {
		return ""
	}
	return decimal(math.Round(100 * part / whole))
}

// Loads has a row for each instructor, with their teaching in all and on each day.
func (s *Source) Loads(focus timetable.Holder) Page {
	week := &s.Project.Week
	table := Table{Columns: []Field{{Title: s.Say("Instructor")}, {Title: s.Say("Department")}}, Empty: s.Say("There are no instructors.")}
	for _, title := range []message.Pattern{"Sections", "Meetings", "Periods", "Hours placed", "Days"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Holds: Number})
	}
	for _, day := range week.Days {
		table.Columns = append(table.Columns, Field{Title: day.Name, Holds: Number, DataOnly: len(week.Days) > longestWeek})
	}
	table.Columns = append(table.Columns, Field{Title: s.Say("Problem"), Holds: Problem})
	for _, instructor := range s.Within(timetable.InstructorHolder, focus) {
		table.Rows = append(table.Rows, s.load(instructor))
	}
	page := s.listPage("Instructor loads", focus, table)
	page.Summary = s.holderCount(timetable.InstructorHolder, len(table.Rows))
	page.Notes = []string{join(" ", s.Say("The days' columns give periods. Hours run from each meeting's start to its end."), s.Say(halfWeeksNote))}
	return page
}

func (s *Source) load(instructor timetable.Holder) []string {
	week := &s.Project.Week
	meetings := s.Grids().Meetings(instructor)
	sections, daily := map[timetable.SectionID]bool{}, make([]float64, len(week.Days))
	var periods, minutes float64
	for _, m := range meetings {
		meeting := &s.Meetings[m]
		sections[meeting.ID.Section] = true
		periods += share(meeting.Weeks) * float64(meeting.Length)
		if at, placed := s.Project.Timetable[meeting.ID]; placed {
			daily[at.Day] += share(meeting.Weeks) * float64(meeting.Length)
			minutes += share(meeting.Weeks) * float64(minutesOf(week.Periods[at.Start:at.Start+meeting.Length]))
		}
	}
	days, perDay, hours := 0, make([]string, len(daily)), ""
	for day, busy := range daily {
		if perDay[day] = decimal(busy); busy > 0 {
			days++
		}
	}
	if minutes > 0 {
		hours = decimal(minutes / 60)
	}
	row := []string{
		s.Name(instructor), s.Name(s.HomeDepartment(instructor).Holder()),
		strconv.Itoa(len(sections)), strconv.Itoa(len(meetings)), decimal(periods), hours, strconv.Itoa(days),
	}
	return append(append(row, perDay...), s.alert(meetings))
}

// minutesOf is how long a meeting in those periods lasts, with the breaks between them.
// Periods without clock times add nothing at its ends.
func minutesOf(periods []timetable.Period) timetable.Clock {
	timed := slices.DeleteFunc(slices.Clone(periods), func(period timetable.Period) bool { return !period.Timed() })
	if len(timed) == 0 {
		return 0
	}
	return timed[len(timed)-1].End - timed[0].Start
}

// RoomUse has a row for each room, with how much of its time and seats are taken.
func (s *Source) RoomUse(focus timetable.Holder) Page {
	table := Table{Columns: []Field{{Title: s.Say("Room")}, {Title: s.Say("Building")}}, Empty: s.Say("There are no rooms.")}
	for _, title := range []message.Pattern{"Seats", "Meetings", "Periods used", "Periods open", "Time used %", "Seats filled %"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Holds: Number})
	}
	table.Columns = append(table.Columns, Field{Title: s.Say("Problem"), Holds: Problem})
	for _, room := range s.Within(timetable.RoomHolder, focus) {
		table.Rows = append(table.Rows, s.roomUse(s.Room(timetable.RoomID(room.ID))))
	}
	page := s.listPage("Room use", focus, table)
	page.Summary = s.holderCount(timetable.RoomHolder, len(table.Rows))
	page.Notes = []string{join(" ", s.Say("Open periods leave out lunch and the room's exclusions. Seats filled is the mean over the periods used."), s.Say(halfWeeksNote))}
	return page
}

func (s *Source) roomUse(room *timetable.Room) []string {
	week := &s.Project.Week
	grid := s.Grids().Grid(room.ID.Holder())
	// Meetings that share a period use it once, so each period collects its kinds of week.
	inUse := map[[2]int]timetable.WeekSet{}
	var used, seated float64
	for _, block := range grid.Blocks {
		for period := block.Start; period < block.End(); period++ {
			inUse[[2]int{block.Day, period}] |= block.Weeks.Set()
		}
		seated += share(block.Weeks) * float64(block.Length*s.Meeting(block.Meeting).SeatsPerRoom())
	}
	for _, weeks := range inUse {
		used += float64(bits.OnesCount8(uint8(weeks))) / 4
	}
	open := 0
	for _, closed := range grid.Forbidden {
		if week.Lunch != timetable.NoLunch {
			closed |= timetable.Span(week.Lunch, 1)
		}
		open += len(week.Periods) - closed.Count()
	}
	filled := ""
	if seated > 0 {
		filled = percent(seated, used*float64(room.Capacity))
	}
	return []string{
		room.Name, s.buildingName(room.Building), countOrNothing(room.Capacity), strconv.Itoa(len(grid.Blocks)),
		decimal(used), strconv.Itoa(open), percent(used, float64(open)), filled, s.alertOf(grid.Clashing(), len(grid.Unplaced), 0),
	}
}
