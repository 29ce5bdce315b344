package testproject

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
)

var (
	tags     = []string{"lab", "part-time", "evening"}
	features = []string{"projector", "benches"}
)

// generator remembers what it has made, for later things to refer to.
type generator struct {
	Builder
	dice
	offGrid     bool
	departments []timetable.DepartmentID
	terms       []timetable.TermGroup
	instructors []timetable.InstructorID
	rooms       []timetable.RoomID
	sections    []timetable.SectionID
	meetings    []timetable.MeetingID
}

// Random returns a small valid project, the same for the same seed, with an
// empty timetable. It need not be solvable. Each feature of the grid is in
// some projects and absent from others.
func Random(seed uint64) *timetable.Project { return newGenerator(seed, false).Project }

func newGenerator(seed uint64, offGrid bool) *generator {
	g := &generator{dice: newDice(seed, 1), offGrid: offGrid}
	g.addWeek()
	g.addPeople()
	if !g.oneIn(5) {
		g.addRooms()
	}
	g.addSections()
	if g.oneIn(2) {
		g.addEnrolments()
	}
	g.addPresets()
	g.addExclusions()
	g.addRules()
	return g
}

func (g *generator) addWeek() {
	days, periods := g.between(2, 6), g.between(3, 10)
	switch g.IntN(16) {
	case 0:
		days, periods = g.between(1, 2), one(g.dice, []int{17, 33, timetable.MaxPeriods})
	case 1:
		days, periods = one(g.dice, []int{9, 20, timetable.MaxDays}), g.between(1, 3)
	}
	g.Builder = Bare(days, periods)
	if g.oneIn(4) {
		g.Week = week(days, periods, false)
	}
	if periods > 2 && !g.oneIn(3) {
		g.Week.Lunch = g.IntN(periods)
	}
}

func (g *generator) addPeople() {
	for i := range g.between(1, 2) {
		g.departments = append(g.departments, g.Department(fmt.Sprint("Department ", i+1)))
	}
	grouped := g.oneIn(2)
	for i := range g.between(1, 4) {
		name := fmt.Sprint("T", i+1)
		g.terms = append(g.terms, g.Term(name))
		g.Terms[i].Department = g.department()
		if grouped && !g.oneIn(3) {
			g.addGroups(name)
		}
	}
	for i := range g.between(1, 5) {
		g.instructors = append(g.instructors, g.Instructor(fmt.Sprint("Instructor ", i+1), some(g.dice, tags, 0, 1)...))
		g.Instructors[i].Department = g.department()
	}
}

func (g *generator) department() timetable.DepartmentID {
	if g.oneIn(5) {
		return 0
	}
	return one(g.dice, g.departments)
}

func (g *generator) addGroups(term string) {
	a, b := g.Term(term+"/Labs:A"), g.Term(term+"/Labs:B")
	g.terms = append(g.terms, a, b)
	if g.oneIn(2) {
		g.terms = append(g.terms, g.Term(term+"/Labs:C"), g.Term(term+"/AB"))
		g.Groups[len(g.Groups)-1].Members = []timetable.GroupID{a.Group, b.Group}
	}
	if g.oneIn(2) {
		g.terms = append(g.terms, g.Term(term+"/Electives:X"), g.Term(term+"/Electives:Y"))
	}
}

func (g *generator) addRooms() {
	buildings := []timetable.BuildingID{0}
	for i := range one(g.dice, []int{0, 1, 2, 3, 3}) {
		building := g.Building(fmt.Sprint("Building ", i+1))
		for _, other := range some(g.dice, buildings[1:], 1, 2) {
			g.Journeys = append(g.Journeys, timetable.Journey{From: other, To: building, Minutes: one(g.dice, []int{5, 30, 90})})
		}
		buildings = append(buildings, building)
	}
	sharing := g.oneIn(3)
	for i := range g.between(1, 6) {
		g.rooms = append(g.rooms, g.Room(fmt.Sprint("R", i+1), one(g.dice, []int{timetable.AnySize, 4, 20, 40, 80}), some(g.dice, features, 0, 2)...))
		g.Rooms[i].Building, g.Rooms[i].Shared = one(g.dice, buildings), sharing && g.oneIn(2)
	}
}

func (g *generator) addSections() {
	longest, lastWeeks := min(one(g.dice, []int{1, 2, 3, 3}), len(g.Week.Periods)), one(g.dice, []int{0, 0, 2, 4})
	splitting := g.oneIn(4)
	for course := range g.between(3, 10) {
		for number := range 1 + g.IntN(4)/3 {
			section := g.Section(fmt.Sprintf("C%d-%d", course+1, number+1), "")
			data := section.Data()
			for n := range one(g.dice, []int{0, 1, 1, 1, 2, 2, 2, 2, 3, 3}) {
				meeting := timetable.Meeting{Length: g.between(1, longest)}
				if g.oneIn(2) {
					meeting.Weeks = timetable.Weeks(g.between(0, lastWeeks))
				}
				data.Meetings, g.meetings = append(data.Meetings, meeting), append(g.meetings, section.Meeting(n+1))
			}
			g.fillSection(data, splitting)
			g.sections = append(g.sections, section.ID)
		}
		g.Courses[course].Title, g.Courses[course].Department = fmt.Sprint("Course ", course+1), g.department()
	}
}

func (g *generator) fillSection(section *timetable.Section, splitting bool) {
	count := func() int { return one(g.dice, []int{0, 1, 1, 1, 1, 2}) }
	instructors, terms := count(), count()
	section.Instructors, section.Terms = some(g.dice, g.instructors, instructors, instructors), some(g.dice, g.terms, terms, terms)
	section.Size, section.MinDays = one(g.dice, []int{0, 0, 3, 15, 35, 61}), g.IntN(4)
	section.Tags, section.NoRoom = some(g.dice, tags, 0, 2), g.oneIn(10)
	if g.oneIn(4) {
		section.Features = some(g.dice, features, 1, 2)
	}
	if splitting && g.oneIn(3) {
		section.SplitOver = g.between(2, 3)
	}
	if g.oneIn(10) {
		section.Title, section.OtherCodes = "Special topics", []string{fmt.Sprint("X", section.ID)}
	}
}

func (g *generator) addEnrolments() {
	var taken []timetable.SectionID
	for i := range g.between(1, 14) {
		student := g.Student(fmt.Sprint("S", i+1))
		// Keeping the last student's sections makes twins, which the scorers merge.
		if !g.oneIn(3) {
			taken = some(g.dice, g.sections, 1, 4)
		}
		for _, section := range taken {
			g.Enrolments = append(g.Enrolments, timetable.Enrolment{Student: student, Section: section})
		}
	}
}

func (g *generator) addPresets() {
	x := timetable.NewIndex(g.Project)
	for _, id := range some(g.dice, g.meetings, 0, 3) {
		preset := timetable.Preset{Meeting: id, Day: timetable.Open, Start: timetable.Open}
		if !g.oneIn(3) {
			preset.Day = g.IntN(len(g.Week.Days))
		}
		if len(g.rooms) > 0 && g.oneIn(2) {
			preset.Room = one(g.dice, g.rooms)
		}
		if g.oneIn(2) || preset.Day == timetable.Open && preset.Room == 0 {
			preset.Start = g.between(0, len(g.Week.Periods)-x.Meeting(id).Length)
		}
		g.Presets = append(g.Presets, preset)
	}
}

func (g *generator) addExclusions() {
	for range g.IntN(9) {
		holders := []timetable.Holder{one(g.dice, g.terms).Holder(), one(g.dice, g.instructors).Holder(), one(g.dice, g.Courses).ID.Holder()}
		if len(g.rooms) > 0 {
			holders = append(holders, one(g.dice, g.rooms).Holder())
		}
		strength := one(g.dice, []timetable.Strength{timetable.Forbidden, timetable.Forbidden, timetable.Undesirable, timetable.Favoured})
		times := g.times()
		g.Exclude(one(g.dice, append(slices.Repeat(holders, 2), timetable.Holder{})), strength, times.Day, times.From, times.To)
	}
}

func (g *generator) times() timetable.Times {
	day, last := g.IntN(len(g.Week.Days)), len(g.Week.Periods)-1
	if g.oneIn(6) {
		return timetable.Times{Day: day, To: last}
	}
	if g.oneIn(4) {
		day = timetable.EveryDay
	}
	from := g.between(0, last)
	return timetable.Times{Day: day, From: from, To: g.between(from, min(last, from+last/2))}
}

// RandomTimetable places most of a valid project's meetings anywhere, whatever
// the rules say. A few lack a room, and a few are locked.
func RandomTimetable(p *timetable.Project, seed uint64) timetable.Timetable {
	d, t := newDice(seed, 2), timetable.Timetable{}
	x := timetable.NewIndex(p)
	for _, meeting := range x.Meetings {
		if d.oneIn(12) || meeting.Length > len(p.Week.Periods) {
			continue
		}
		at := timetable.Placement{Day: d.IntN(len(p.Week.Days)), Start: d.between(0, len(p.Week.Periods)-meeting.Length), Locked: d.oneIn(15)}
		if meeting.Section.StandardTimes != 0 || meeting.Minutes != 0 || meeting.Preset != nil && meeting.Preset.At != 0 {
			options, locked := x.Options(&meeting), at.Locked
			if len(options) == 0 {
				continue
			}
			at = one(d, options).Placement
			at.Locked = locked
		}
		rooms := meeting.RoomCount
		if d.oneIn(15) {
			rooms = max(0, rooms-1)
		}
		for _, room := range some(d, p.Rooms, rooms, rooms) {
			at.Rooms = append(at.Rooms, room.ID)
		}
		t[meeting.ID] = at
	}
	return t
}
