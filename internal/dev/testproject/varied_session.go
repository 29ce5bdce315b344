package testproject

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// VariedSession returns a random project as a session with sittings, so that it has groups, presets, locks and scoped rules of every kind.
func VariedSession(seed uint64) *timetable.Project {
	g := newGenerator(seed, false)
	days, periods := make([][]int, len(g.Week.Days)), len(g.Week.Periods)
	for day := range days {
		for period := range periods {
			if period == day%periods || day == period%len(days) || g.oneIn(2) {
				days[day] = append(days[day], period)
			}
		}
	}
	Builder{g.Project}.Sittings(days...)
	for i := range g.Week.Sittings {
		sitting := &g.Week.Sittings[i]
		sitting.Start, sitting.Minutes, sitting.Cost = sitting.Start*timetable.Clock(min(180, 1200/periods))/60, one(g.dice, []int{60, 90, 120}), g.IntN(4)/3
	}
	g.Week = timetable.SessionWeek(g.Week.Sittings, func(date timetable.Date) string { return date.Time().Format("Mon 2 Jan") })
	for i := range g.Sections {
		section := &g.Sections[i]
		section.SplitOver, section.Elective = one(g.dice, []int{0, 0, 1, 2}), g.oneIn(6)
		for n := range section.Meetings {
			section.Meetings[n].Length, section.Meetings[n].Minutes = 1, one(g.dice, []int{0, 60, 60, 90})
		}
		for _, room := range some(g.dice, g.rooms, 0, 3*(g.IntN(6)/5)) {
			section.Rooms = append(section.Rooms, timetable.CostedRoom{Room: room, Cost: g.IntN(3)})
		}
	}
	for i := range g.Rooms {
		g.Rooms[i].Shared, g.Rooms[i].Cost, g.Rooms[i].Separate = g.oneIn(2), g.IntN(4)/3, g.oneIn(12)
	}
	for i := range g.Students {
		g.Students[i].ExtraTime, g.Students[i].SeparateRoom = one(g.dice, []int{0, 0, 0, 100}), g.oneIn(10)
	}
	g.Invigilation = timetable.Invigilation{PerRoom: g.IntN(2), OneFor: one(g.dice, []int{0, 0, 20})}
	kinds := timetable.Kinds()
	newer := slices.DeleteFunc(slices.Clone(kinds), func(info timetable.KindInfo) bool { return !info.Kind.NeedsSittings() })
	for range one(g.dice, []int{2, 4, 8}) {
		for _, info := range []timetable.KindInfo{one(g.dice, kinds), one(g.dice, newer)} {
			if info.Takes&timetable.TakesRooms == 0 || len(g.rooms) > 0 {
				g.addRule(info)
			}
		}
	}
	g.Timetable = RandomTimetable(g.Project, seed)
	maps.DeleteFunc(g.Timetable, func(_ timetable.MeetingID, at timetable.Placement) bool { return !g.Week.Holds(at.Day, at.Start, 1) })
	return g.Project
}
