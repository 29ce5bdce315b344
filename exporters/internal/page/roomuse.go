package page

import (
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// RoomUse has a row for each room, with how much of its time and seats are taken: in periods, or in hours when weeks are drawn to scale.
func (s *Source) RoomUse(focus timetable.Holder) Page {
	if s.HasSittings() {
		return s.roomUseInSittings(focus)
	}
	table := Table{Columns: []Field{{Title: s.Say("Room")}, {Title: s.Say("Building")}}, Empty: s.Say("There are no rooms.")}
	var used, open message.Pattern = "Periods used", "Periods open"
	note := s.Say("Open periods leave out lunch and the room's exclusions. Seats filled is the mean over the periods used.")
	if s.Grids().ToScale() {
		used, open = "Hours used", "Hours open"
		note = s.Say("Open hours run from the first period to the end of the last, without lunch and the room's exclusions, and include any other time that it is used. Seats filled is the mean over the hours used.")
	}
	for _, title := range []message.Pattern{"Seats", "Meetings", used, open, "Time used %", "Seats filled %"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Holds: Number})
	}
	table.Columns = append(table.Columns, Field{Title: s.Say("Problem"), Holds: Problem})
	for _, room := range s.Within(timetable.RoomHolder, focus) {
		table.Rows = append(table.Rows, s.roomUse(s.Room(timetable.RoomID(room.ID))))
	}
	page := s.listPage("Room use", focus, table)
	page.Summary = s.holderCount(timetable.RoomHolder, len(table.Rows))
	page.Notes = []string{join(" ", note, s.shareNote())}
	return page
}

func (s *Source) roomUse(room *timetable.Room) []string {
	grid := s.grid(room.ID.Holder())
	var used, open, seated float64
	for day := range s.Project.Week.Days {
		// Meetings that share a moment use it once, so each collects its weeks.
		opened := s.openWeeks(grid, day)
		inUse := make([]timetable.WeekNumbers, len(opened))
		for _, block := range (dayColumn{grid: grid, day: day}).blocks() {
			t := &s.sittings()[s.Position(block.Meeting)][0]
			weeks, taken := s.countedWeeks(t), inUse[block.Start:block.End()]
			if s.Grids().ToScale() {
				taken = inUse[block.From:block.To]
			}
			for i := range taken {
				taken[i] |= weeks
			}
			seated += s.share(weeks) * float64(len(taken)*t.SeatsPerRoom())
		}
		for i := range opened {
			if s.Grids().ToScale() {
				opened[i] |= inUse[i]
			}
			used, open = used+float64(inUse[i].Count()), open+float64(opened[i].Count())
		}
	}
	weeks, unit, filled := float64(max(1, s.allWeeks().Count())), 1.0, ""
	if used, open = used/weeks, open/weeks; s.Grids().ToScale() {
		unit = hour
	}
	if seated > 0 {
		filled = percent(seated, used*float64(room.Capacity))
	}
	faults := faultsIn(grid)
	faults.roomless = nil
	return []string{
		room.Name, s.buildingName(room.Building), countOrNothing(room.Capacity), strconv.Itoa(len(grid.Blocks)),
		decimal(used / unit), decimal(open / unit), percent(used, open), filled, s.notFinal(s.sayFaults(faults)),
	}
}

// openWeeks returns the weeks in which a room is open, for each period of the day or, to scale, for each minute.
func (s *Source) openWeeks(grid *timetable.Grid, day int) []timetable.WeekNumbers {
	week, toScale, all := &s.Project.Week, s.Grids().ToScale(), s.allWeeks()
	open, from, to := make([]timetable.WeekNumbers, len(week.Periods)), 0, len(week.Periods)
	if toScale {
		whole := s.wholeDay(nil)
		open, from, to = make([]timetable.WeekNumbers, endOfDay), int(whole.from), int(whole.to)
	}
	for i := from; i < to; i++ {
		open[i] = all
	}
	shut := func(e timetable.Exclusion) {
		weeks, closed := s.weeksToCount(e.Weeks), open[e.From:e.To+1]
		if toScale {
			times := s.excludedStretch(&e)
			closed = open[times.from:times.to]
		}
		for i := range closed {
			closed[i] &^= weeks
		}
	}
	if week.Lunch != timetable.NoLunch {
		shut(timetable.Exclusion{Times: timetable.Times{From: week.Lunch, To: week.Lunch}})
	}
	for start, length := range grid.Forbidden[day].Runs() {
		shut(timetable.Exclusion{Times: timetable.Times{From: start, To: start + length - 1}})
	}
	for _, e := range grid.OffGrid {
		if closesDay(&e, day) {
			shut(e)
		}
	}
	return open
}
