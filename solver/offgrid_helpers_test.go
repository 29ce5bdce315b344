package solver_test

import (
	"math/rand/v2"
	"slices"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// tinyOffGrid is tiny with standard times, minutes, numbered weeks, alternatives and rules of any kind, and a timetable.
func tinyOffGrid(seed uint64) *timetable.Project {
	r, b := rand.New(rand.NewPCG(seed, 15)), testproject.Builder{Project: tiny(seed)}
	opens := b.Week.Periods[0].Start
	set := timetable.StandardTimes{ID: timetable.NewID[timetable.StandardTimesID](b.Project), Name: "Usual"}
	for i := range 3 + r.IntN(3) {
		start := opens + timetable.Clock(35*i)
		choice := timetable.TimeChoice{Time: timetable.Time{Days: timetable.DaySet(1 + r.IntN(3)), Start: start, End: start + timetable.Clock(25+25*r.IntN(3))}, Cost: 2 * r.IntN(2)}
		if r.IntN(5) == 0 {
			choice.Weeks = testproject.Weeks("1-7")
		}
		set.Choices = append(set.Choices, choice)
	}
	b.StandardTimes = append(b.StandardTimes, set)
	for i := range b.Sections {
		varyTinySection(b, i, r)
	}
	if r.IntN(2) == 0 {
		b.ExcludeExactly(b.Instructors[0].ID.Holder(), timetable.Forbidden, b.Week.Days[0].Name+" "+(opens+40).String()+"-"+(opens+70).String()+[]string{"", " 5-9"}[r.IntN(2)])
	}
	if len(b.Rooms) == 2 {
		b.RoomJourneys = append(b.RoomJourneys, timetable.RoomJourney{From: b.Rooms[0].ID, To: b.Rooms[1].ID, Minutes: 15})
	}
	kinds := slices.DeleteFunc(testproject.TimeKinds(), func(info timetable.KindInfo) bool { return info.Kind.OnGrid() })
	for range r.IntN(3) {
		info := kinds[r.IntN(len(kinds))]
		rule := b.AddRule(info.Kind, []timetable.Weight{timetable.Hard, timetable.Hard, 2}[r.IntN(3)])
		if order := r.Perm(len(b.Sections)); info.Subject == timetable.Linked && len(order) > 1 {
			rule.Scope.Sections = []timetable.SectionID{b.Sections[order[0]].ID, b.Sections[order[1]].ID}
		}
		if rule.Limit /= 1 + r.IntN(4); info.Takes&timetable.TakesTimes != 0 {
			rule.Times = []timetable.Times{{Day: timetable.EveryDay}}
		}
	}
	b.Timetable = testproject.RandomTimetable(b.Project, seed)
	x := timetable.NewIndex(b.Project)
	if meeting := &x.Meetings[0]; meeting.Section.StandardTimes == 0 && r.IntN(2) == 0 {
		at := x.PlaceAt(meeting, r.IntN(2), opens+20)
		at.Rooms, at.Locked = b.Timetable[meeting.ID].Rooms, r.IntN(4) == 0
		b.Timetable[meeting.ID] = at
	}
	return b.Project
}

func varyTinySection(b testproject.Builder, i int, r *rand.Rand) {
	section := &b.Sections[i]
	switch kind := r.IntN(5); {
	case kind < 3 && len(section.Meetings) == 1:
		section.StandardTimes, section.Meetings[0].Length = b.StandardTimes[0].ID, 1
		b.Presets = slices.DeleteFunc(b.Presets, func(preset timetable.Preset) bool { return preset.Meeting.Section == section.ID })
	case kind == 3:
		section.Meetings[0].Minutes = 30 + 40*r.IntN(2)
	}
	if r.IntN(4) == 0 {
		section.Meetings[0].SetWeeks(testproject.Weeks([]string{"1-4", "4-8", "6-12"}[r.IntN(3)]))
	}
	for _, room := range b.Rooms {
		if r.IntN(4) == 0 && section.SplitOver == 0 {
			section.Rooms = append(section.Rooms, timetable.CostedRoom{Room: room.ID, Cost: 2 * r.IntN(2)})
		}
	}
	if first := &b.Sections[0]; i == 1 && r.IntN(2) == 0 {
		section.Course, section.Name, section.Terms, section.Alternatives, first.Alternatives = first.Course, "other", first.Terms, "yes", "yes"
	}
}

// college has a set of six standard times that do not overlap, and the usual rules.
func college() testproject.Builder {
	b := testproject.New()
	b.Standard("Usual", "Mon/Wed/Fri 09:00-09:50", "Mon/Wed/Fri 10:00-10:50", "Mon/Wed/Fri 11:00-11:50", "Tue/Thu 09:00-10:15", "Tue/Thu 10:30-11:45", "Tue/Thu 14:00-15:15")
	return b
}
