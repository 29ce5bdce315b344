package testproject

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// StandardCampus is the shape of a project whose sections meet at standard times. Rooms and instructors
// are added only when none is free, so both are scarce. A course has about two sections.
type StandardCampus struct {
	Courses int
	// Alternatives gives every six courses a term, which needs one lecture of each.
	Alternatives bool
	Seed         uint64
}

const sectionsARoom, sectionsAnInstructor, coursesATerm = 12, 4, 6

// Project builds the campus around a timetable that breaks no hard rule, which the project holds.
func (c StandardCampus) Project() *timetable.Project {
	p := &standardPlanter{Builder: New(), random: rand.New(rand.NewPCG(c.Seed, 15))}
	p.Week.Periods, p.Week.Lunch, p.Semester.Length = nil, timetable.NoLunch, 16
	for hour := timetable.Clock(8); hour < 21; hour++ {
		p.Week.Periods = append(p.Week.Periods, timetable.Period{Start: 60 * hour, End: 60*hour + 50})
	}
	p.Rules = slices.DeleteFunc(p.Rules, func(rule timetable.Rule) bool {
		return rule.Kind == timetable.TermGaps || rule.Kind == timetable.InstructorGaps
	})
	p.addSets()
	for course := range c.Courses {
		if c.Alternatives && course%coursesATerm == 0 {
			p.term, p.way = []timetable.TermGroup{{Term: timetable.NewID[timetable.TermID](p.Project)}}, nil
			p.Terms = append(p.Terms, timetable.Term{ID: p.term[0].Term, Name: fmt.Sprint("Year ", len(p.Terms)+1)})
		}
		p.addCourse(course)
	}
	for i, taken := range p.teaching {
		if away := p.draw(p.labs); isClear(p.extent(away, timetable.AnyWeeks{}), taken) {
			first, length := p.Week.Touched(away.Start, away.End)
			p.Exclude(p.Instructors[i].ID.Holder(), timetable.Forbidden, away.Days.First(), first, first+length-1)
			p.Exclusions[len(p.Exclusions)-1].Start, p.Exclusions[len(p.Exclusions)-1].End = away.Start, away.End
		}
	}
	return p.Project
}

type standardPlanter struct {
	Builder
	random                      *rand.Rand
	full, short, evenings, labs timetable.StandardTimesID
	teaching, booked            [][]timetable.Extent
	// term is the latest term, if any, and way the times of the first lecture of each of its courses.
	term []timetable.TermGroup
	way  []timetable.Extent
}

func (p *standardPlanter) addSets() {
	add := func(name, days string, minutes timetable.Clock, starts ...timetable.Clock) (id timetable.StandardTimesID) {
		for _, start := range starts {
			id = p.Standard(name, fmt.Sprintf("%s %s-%s", days, start, start+minutes))
		}
		return id
	}
	add("Full", "Mon/Wed/Fri", 50, 480, 540, 600, 660, 720, 780)
	add("Full", "Tue/Thu", 75, 480, 570, 660, 750, 840, 930)
	p.full = add("Full", "Mon/Wed", 75, 840, 930)
	add("Short", "Mon/Wed", 110, 480, 600, 840, 960)
	p.short = add("Short", "Tue/Thu", 110, 480, 600, 840, 960)
	for _, day := range p.Week.Days {
		p.labs, p.evenings = add("Labs", day.Name, 170, 480, 660, 840), add("Evenings", day.Name, 160, 1085)
	}
}

func (p *standardPlanter) choices(set timetable.StandardTimesID) []timetable.TimeChoice {
	return p.StandardTimes[slices.IndexFunc(p.StandardTimes, func(own timetable.StandardTimes) bool { return own.ID == set })].Choices
}

func (p *standardPlanter) draw(set timetable.StandardTimesID) timetable.Time {
	return p.choices(set)[p.random.IntN(len(p.choices(set)))].Time
}

func (p *standardPlanter) extent(t timetable.Time, weeks timetable.AnyWeeks) timetable.Extent {
	return timetable.Extent{Days: t.Days, Start: t.Start, End: t.End, Weeks: weeks.Among(timetable.WeekRange(1, p.Semester.Length))}
}

func isClear(own timetable.Extent, taken []timetable.Extent) bool {
	return !slices.ContainsFunc(taken, own.Overlaps)
}

func (p *standardPlanter) addCourse(number int) {
	course := timetable.Course{ID: timetable.NewID[timetable.CourseID](p.Project), Code: fmt.Sprint("K", 1000+number)}
	p.Courses = append(p.Courses, course)
	lecture := timetable.Section{Course: course.ID, StandardTimes: p.full, Size: []int{20, 20, 40, 70}[p.random.IntN(4)], Features: []string{"desks"}, Terms: p.term}
	var weeks timetable.AnyWeeks
	switch kind := p.random.IntN(20); {
	case kind < 3:
		lecture.StandardTimes, weeks = p.short, Weeks([]string{"1-8", "9-16", "4-11"}[kind])
	case kind == 3:
		lecture.StandardTimes = p.evenings
	}
	if p.term != nil {
		lecture.Alternatives = "lecture"
	}
	hasLabs := p.random.IntN(6) == 0
	for n := range []int{1, 1, 1, 2, 3}[p.random.IntN(5)] {
		lecture.Name = fmt.Sprint(n + 1)
		p.plant(lecture, weeks, n == 0 && p.term != nil)
		for k := 0; hasLabs && k < 2; k++ {
			lab := timetable.Section{Course: course.ID, Name: fmt.Sprintf("%d%c", n+1, 'a'+k), StandardTimes: p.labs, Size: lecture.Size / 2, Features: []string{LabFeature}}
			p.plant(lab, timetable.AnyWeeks{}, false)
		}
	}
}

// plant adds the section at a time when a room is free, if there is one. A section that is on the term's way keeps clear of the others there.
func (p *standardPlanter) plant(section timetable.Section, weeks timetable.AnyWeeks, onTheWay bool) {
	var at timetable.Time
	room, choices := -1, p.choices(section.StandardTimes)
	for _, i := range p.random.Perm(len(choices)) {
		own := p.extent(choices[i].Time, weeks)
		if room >= 0 || onTheWay && !isClear(own, p.way) {
			continue
		}
		at = choices[i].Time
		for r, taken := range p.booked {
			if room < 0 && len(taken) < sectionsARoom && p.Rooms[r].Capacity == section.Size && p.Rooms[r].Features[0] == section.Features[0] && isClear(own, taken) {
				room = r
			}
		}
	}
	if at.IsZero() {
		at, section.Terms, onTheWay = choices[0].Time, nil, false
	}
	if room < 0 {
		room, p.booked = len(p.booked), append(p.booked, nil)
		p.Rooms = append(p.Rooms, timetable.Room{ID: timetable.NewID[timetable.RoomID](p.Project), Name: fmt.Sprint("H", room+1), Capacity: section.Size, Features: section.Features})
	}
	own := p.extent(at, weeks)
	if p.booked[room] = append(p.booked[room], own); onTheWay {
		p.way = append(p.way, own)
	}
	section.ID, section.Meetings, section.Instructors = timetable.NewID[timetable.SectionID](p.Project), []timetable.Meeting{{Length: 1}}, []timetable.InstructorID{p.employ(own)}
	section.Meetings[0].SetWeeks(weeks)
	placement := p.Week.Place(at)
	placement.Rooms = []timetable.RoomID{p.Rooms[room].ID}
	p.Sections, p.Timetable[timetable.MeetingID{Section: section.ID, Number: 1}] = append(p.Sections, section.Clone()), placement
}

func (p *standardPlanter) employ(own timetable.Extent) timetable.InstructorID {
	i := slices.IndexFunc(p.teaching, func(taken []timetable.Extent) bool { return len(taken) < sectionsAnInstructor && isClear(own, taken) })
	if i < 0 {
		i, p.teaching = len(p.teaching), append(p.teaching, nil)
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](p.Project), Name: fmt.Sprint("Professor ", i+1)})
	}
	p.teaching[i] = append(p.teaching[i], own)
	return p.Instructors[i].ID
}
