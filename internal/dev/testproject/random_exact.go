package testproject

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// RandomOffGrid is Random with standard times, minutes, numbered weeks and all that goes with them.
func RandomOffGrid(seed uint64) *timetable.Project {
	g := newGenerator(seed, true)
	g.Semester.Length = one(g.dice, []int{0, 6, 12, timetable.MaxWeeks})
	if g.oneIn(4) {
		g.Semester.Recess = timetable.WeekRange(3, 3)
	}
	if g.Week.Timed() {
		g.addStandardTimes()
	}
	for i := range g.Sections {
		g.varySection(&g.Sections[i])
	}
	g.varyPresets()
	for i := range g.Exclusions {
		g.varyExclusion(&g.Exclusions[i])
	}
	for i, room := range g.rooms {
		if i > 0 && g.oneIn(3) {
			g.RoomJourneys = append(g.RoomJourneys, timetable.RoomJourney{From: one(g.dice, g.rooms[:i]), To: room, Minutes: one(g.dice, []int{0, 10, 15, 45})})
		}
	}
	return g.Project
}

func (g *generator) anyWeeks() timetable.AnyWeeks {
	switch first := g.between(1, 5); g.IntN(6) {
	case 0:
		return timetable.AnyWeeks{Kind: timetable.Weeks(g.between(1, 4))}
	case 1, 2:
		return timetable.AnyWeeks{Numbers: timetable.WeekRange(first, g.between(first+1, 6))}
	}
	return timetable.AnyWeeks{}
}

// clock is on a quarter of an hour, from a little before the first period to the last one's start.
func (g *generator) clock() timetable.Clock {
	return min(g.Week.Periods[0].Start+timetable.Clock(15*g.between(-2, 4*len(g.Week.Periods)-4)), 20*60)
}

func (g *generator) minutes() int { return one(g.dice, []int{10, 50, 50, 75, 75, 110, 170}) }

func (g *generator) addStandardTimes() {
	for i := range g.between(0, 3) {
		g.Standard(fmt.Sprint("Set ", i+1))
		for range g.between(1, 3) {
			days, minutes := timetable.DaysOf(some(g.dice, g.Perm(len(g.Week.Days)), 1, 3)...), timetable.Clock(g.minutes())
			choice := timetable.TimeChoice{Time: timetable.Time{Days: days}, Cost: one(g.dice, []int{0, 0, 1, 4})}
			if g.oneIn(3) {
				choice.Weeks = g.anyWeeks()
			}
			for range g.between(1, 4) {
				choice.Start = g.clock()
				if choice.End = choice.Start + minutes; !slices.ContainsFunc(g.StandardTimes[i].Choices, func(c timetable.TimeChoice) bool { return c.Time == choice.Time }) {
					g.StandardTimes[i].Choices = append(g.StandardTimes[i].Choices, choice)
				}
			}
		}
	}
}

func (g *generator) varySection(section *timetable.Section) {
	if count := len(section.Meetings); len(g.StandardTimes) > 0 && (count == 1 || count == 2 && g.oneIn(4)) {
		g.putOnStandardTimes(section)
	}
	for i := range section.Meetings {
		meeting := &section.Meetings[i]
		if g.oneIn(4) && (section.StandardTimes == 0 || len(section.Meetings) == 1) {
			meeting.SetWeeks(g.anyWeeks())
		}
		if section.StandardTimes == 0 && g.Week.Timed() && g.oneIn(5) {
			meeting.Minutes = 60*meeting.Length - one(g.dice, []int{0, 20, 45})
		}
		if len(section.Instructors) > 1 && g.oneIn(2) {
			meeting.Instructors = timetable.NewInstructorSet(one(g.dice, section.Instructors))
		}
	}
	for _, room := range some(g.dice, g.rooms, 0, 3*g.IntN(2)) {
		section.Rooms = append(section.Rooms, timetable.CostedRoom{Room: room, Cost: one(g.dice, []int{0, 0, 2, 7})})
	}
	if section.Name == "2" && !g.oneIn(3) {
		first := &g.Sections[slices.Index(g.sections, section.ID)-1]
		first.Alternatives, section.Alternatives, section.Terms = "yes", "yes", slices.Clone(first.Terms)
	}
}

func (g *generator) putOnStandardTimes(section *timetable.Section) {
	set := one(g.dice, g.StandardTimes)
	section.StandardTimes = set.ID
	for i := range section.Meetings {
		if section.Meetings[i].Length = 1; len(section.Meetings) > 1 {
			section.Meetings[i].SetWeeks(timetable.AnyWeeks{Numbers: timetable.WeekRange(3*i+1, 3*i+3)})
		}
	}
	if g.oneIn(4) {
		section.OnlyTimes = []timetable.TimePattern{{Days: one(g.dice, set.Choices).Days}}
	}
	if start := one(g.dice, set.Choices).Start; g.oneIn(3) {
		section.TimeCosts = []timetable.CostedTimes{{TimePattern: timetable.TimePattern{From: start, To: start + timetable.Clock(60*g.IntN(2))}, Cost: 3}}
	}
}

func (g *generator) varyPresets() {
	x := timetable.NewIndex(g.Project)
	for i := range g.Presets {
		preset := &g.Presets[i]
		meeting := x.Meeting(preset.Meeting)
		switch options := x.Options(meeting); {
		case meeting.Section.StandardTimes != 0 && len(options) > 0:
			at := one(g.dice, options)
			if preset.Day != timetable.Open {
				preset.Day, preset.Days = at.Day, at.Exact.Days
			}
			if preset.Start != timetable.Open {
				preset.At, preset.Start = at.Exact.Start, at.Start
			}
		case preset.Start != timetable.Open && g.Week.Timed() && g.oneIn(2):
			at := x.PlaceAt(meeting, 0, g.clock())
			preset.At, preset.Start = at.Exact.Start, at.Start
		}
	}
}

func (g *generator) varyExclusion(e *timetable.Exclusion) {
	if g.oneIn(3) {
		e.Weeks = g.anyWeeks()
	}
	if g.Week.Timed() && g.oneIn(2) {
		e.Start = g.clock()
		e.End = e.Start + timetable.Clock(g.minutes()+1)
		first, length := g.Week.Touched(e.Start, e.End)
		e.From, e.To = first, first+length-1
	}
}

// offGridRule gives a rule the numbers in minutes that its kind takes.
func (g *generator) offGridRule(rule *timetable.Rule, info timetable.KindInfo) {
	switch rule.Kind {
	case timetable.WorkDay, timetable.MostMinutesADay, timetable.LongestBlock:
		rule.Limit = one(g.dice, []int{45, 62, 120, 240})
	case timetable.PrimeTime:
		rule.Limit = one(g.dice, []int{0, 20, 50})
	}
	if info.Takes&timetable.TakesGap != 0 && g.Week.Timed() {
		rule.Gap = one(g.dice, []int{0, 10, 30})
	}
	if info.Takes&timetable.TakesFactor != 0 {
		rule.Factor = one(g.dice, []int{0, 2, 4})
	}
}

// TimeKinds lists the kinds of rule about times and rooms. WithChoices and RandomSession have the rest.
func TimeKinds() []timetable.KindInfo {
	return slices.DeleteFunc(timetable.Kinds(), func(info timetable.KindInfo) bool { return isOfChoices(info) || info.Kind.NeedsSittings() })
}

// GridKinds lists those of them that leave a project on the grid.
func GridKinds() []timetable.KindInfo {
	return slices.DeleteFunc(TimeKinds(), func(info timetable.KindInfo) bool { return !info.Kind.OnGrid() })
}

// kinds lists the kinds of rule that the project can have.
func (g *generator) kinds() []timetable.KindInfo {
	if !g.offGrid {
		return GridKinds()
	}
	return slices.DeleteFunc(TimeKinds(), func(info timetable.KindInfo) bool {
		return !g.Week.Timed() && (info.Kind == timetable.WorkDay || info.Takes&timetable.TakesFactor != 0)
	})
}
