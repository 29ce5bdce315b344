package testproject

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Campus is the shape of a project of any size, for benchmarks that compare one size with
// another. Each department brings about 120 meetings, 8 terms, 18 instructors and 12 rooms.
type Campus struct {
	Departments int
	// ScopedRules adds about one rule for every two meetings, each for a section, instructor, term, tag or department.
	ScopedRules bool
	Seed        uint64
}

// FacultyDepartments gives a Campus of about 2,400 meetings.
const FacultyDepartments = 20

// LabFeature is what a Campus's labs have, and about one section in eight needs.
const LabFeature = "lab"

const (
	termsADepartment = 8
	periodsATerm     = 28
	periodsATeacher  = 13
)

// Project builds the campus around a timetable that breaks no hard rule, which the project holds.
func (c Campus) Project() *timetable.Project {
	p := &planter{Builder: New(), random: rand.New(rand.NewPCG(c.Seed, 13))}
	for d := range c.Departments {
		p.addDepartment(fmt.Sprint("D", d+1))
		if c.ScopedRules {
			p.addScopedRules()
		}
	}
	return p.Project
}

// planter appends to the project's lists itself, since a Builder searches them by name.
type planter struct {
	Builder
	random *rand.Rand
	// The rest is about the latest department. The firsts are where it begins in the project's lists.
	department                                          timetable.Department
	firstTerm, firstInstructor, firstRoom, firstSection int
	teaching, booked                                    []busyWeek
}

// busyWeek holds the periods in use on each day.
type busyWeek []timetable.PeriodSet

func (p *planter) emptyWeek() busyWeek { return make(busyWeek, len(p.Week.Days)) }

func (w busyWeek) admits(other busyWeek) bool {
	for day := range w {
		if w[day]&other[day] != 0 {
			return false
		}
	}
	return true
}

func (w busyWeek) add(other busyWeek) {
	for day := range w {
		w[day] |= other[day]
	}
}

func (w busyWeek) periods() (n int) {
	for _, periods := range w {
		n += periods.Count()
	}
	return n
}

func (p *planter) addDepartment(name string) {
	p.department = timetable.Department{ID: timetable.NewID[timetable.DepartmentID](p.Project), Name: name}
	p.Departments = append(p.Departments, p.department)
	p.firstTerm, p.firstInstructor, p.firstRoom, p.firstSection = len(p.Terms), len(p.Instructors), len(p.Rooms), len(p.Sections)
	p.teaching, p.booked = nil, nil
	for t := range termsADepartment {
		term := timetable.Term{ID: timetable.NewID[timetable.TermID](p.Project), Name: fmt.Sprintf("%s-T%d", name, t+1), Department: p.department.ID}
		p.Terms = append(p.Terms, term)
		for busy := p.emptyWeek(); busy.periods() < periodsATerm-1; {
			p.addSection(term.ID, busy)
		}
	}
	for i, busy := range p.teaching {
		if day := slices.Index(busy, 0); day >= 0 {
			p.Exclude(p.Instructors[p.firstInstructor+i].ID.Holder(), timetable.Forbidden, day, 0, len(p.Week.Periods)-1)
		}
	}
}

// addSection gives the term a section of one or two meetings, unless the times that it draws are taken.
func (p *planter) addSection(term timetable.TermID, busy busyWeek) {
	var meetings []timetable.Meeting
	var places []timetable.Placement
	own := p.emptyWeek()
	for _, day := range p.random.Perm(len(own))[:min(2, 1+p.random.IntN(8))] {
		length, start := []int{1, 2, 2, 2, 2, 3, 3}[p.random.IntN(7)], p.random.IntN(len(p.Week.Periods))
		own[day] = timetable.Span(start, length)
		if !p.Week.Holds(day, start, length) || own[day].Has(p.Week.Lunch) || !busy.admits(own) {
			return
		}
		meetings, places = append(meetings, timetable.Meeting{Length: length}), append(places, timetable.Placement{Day: day, Start: start})
	}
	busy.add(own)
	course := timetable.Course{
		ID: timetable.NewID[timetable.CourseID](p.Project), Code: fmt.Sprintf("%sC%d", p.department.Name, len(p.Sections)-p.firstSection+1), Department: p.department.ID,
	}
	section := timetable.Section{
		ID: timetable.NewID[timetable.SectionID](p.Project), Course: course.ID, Name: "1", Meetings: meetings, Size: 15 + p.random.IntN(100),
		Terms: []timetable.TermGroup{{Term: term}}, Instructors: []timetable.InstructorID{p.hire(own)},
	}
	if p.random.IntN(8) == 0 {
		section.Features, section.Tags = []string{LabFeature}, []string{p.labTag()}
	}
	room := p.book(&section, own)
	for n, at := range places {
		at.Rooms = []timetable.RoomID{room}
		p.Timetable[timetable.MeetingID{Section: section.ID, Number: n + 1}] = at
	}
	p.Courses, p.Sections = append(p.Courses, course), append(p.Sections, section)
}

func (p *planter) labTag() string { return p.department.Name + " practicals" }

// hire returns an instructor of the department who is free at the times.
func (p *planter) hire(times busyWeek) timetable.InstructorID {
	i := slices.IndexFunc(p.teaching, func(busy busyWeek) bool {
		return busy.admits(times) && busy.periods()+times.periods() <= periodsATeacher
	})
	if i < 0 {
		i, p.teaching = len(p.teaching), append(p.teaching, p.emptyWeek())
		p.Instructors = append(p.Instructors, timetable.Instructor{
			ID: timetable.NewID[timetable.InstructorID](p.Project), Name: fmt.Sprint("Teacher ", len(p.Instructors)+1), Department: p.department.ID,
		})
	}
	p.teaching[i].add(times)
	return p.Instructors[p.firstInstructor+i].ID
}

// book returns a room of the department that is free at the times, enlarged if need be to fit the section.
func (p *planter) book(section *timetable.Section, times busyWeek) timetable.RoomID {
	i := 0
	for i < len(p.booked) && (!p.booked[i].admits(times) || !slices.Equal(p.Rooms[p.firstRoom+i].Features, section.Features)) {
		i++
	}
	if i == len(p.booked) {
		p.booked = append(p.booked, p.emptyWeek())
		p.Rooms = append(p.Rooms, timetable.Room{
			ID: timetable.NewID[timetable.RoomID](p.Project), Name: fmt.Sprint("R", len(p.Rooms)+101), Features: slices.Clone(section.Features),
		})
	}
	room := &p.Rooms[p.firstRoom+i]
	p.booked[i].add(times)
	room.Capacity = max(room.Capacity, (section.Size+9)/10*10)
	return room.ID
}

// addScopedRules adds rules about the latest department. Its timetable keeps the hard ones.
func (p *planter) addScopedRules() {
	rooms := p.Rooms[p.firstRoom:]
	for i, section := range p.Sections[p.firstSection:] {
		first := timetable.MeetingID{Section: section.ID, Number: 1}
		own, at := []timetable.SectionID{section.ID}, p.Timetable[first]
		switch i % 6 {
		case 0:
			rule := p.AddRule(timetable.AllowedRooms, timetable.Hard)
			rule.Scope.Sections, rule.Rooms = own, slices.Compact([]timetable.RoomID{at.Rooms[0], rooms[p.random.IntN(len(rooms))].ID})
		case 1:
			rule := p.AddRule(timetable.AllowedStarts, timetable.Hard)
			rule.Scope.Meetings = []timetable.MeetingID{first}
			rule.Times = []timetable.Times{{Day: timetable.EveryDay, From: max(0, at.Start-3), To: at.Start}}
		case 2:
			rule := p.AddRule(timetable.MaxDaysApart, timetable.Hard)
			rule.Scope.Sections, rule.Limit = own, len(p.Week.Days)-1
		case 3:
			rule := p.AddRule(timetable.HomeRooms, 1)
			rule.Scope.Sections, rule.Rooms = own, at.Rooms
		}
	}
	for i, instructor := range p.Instructors[p.firstInstructor:] {
		if i%2 == 0 {
			rule := p.AddRule(timetable.MostPeriodsADay, timetable.Hard)
			rule.Scope.Instructors = []timetable.InstructorID{instructor.ID}
			for _, periods := range p.teaching[i] {
				rule.Limit = max(rule.Limit, periods.Count())
			}
		}
	}
	for _, term := range p.Terms[p.firstTerm:] {
		p.AddRule(timetable.MostGapsAWeek, 1).Scope.Terms = []timetable.TermGroup{{Term: term.ID}}
	}
	p.AddRule(timetable.MostDays, 1).Scope.Departments = []timetable.DepartmentID{p.department.ID}
	p.AddRule(timetable.SameRoom, 1).Scope.Tags = []string{p.labTag()}
}
