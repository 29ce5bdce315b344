package enrol

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

type compiler struct {
	*Problem
	Options
	numberOf map[timetable.SectionID]int32
	partsOf  map[timetable.CourseID][]int32
	// offers holds those for a student who has nothing of the course yet.
	offers map[timetable.CourseID]*offer
	missed map[timetable.CourseID]engine.Cost
}

func (c *compiler) listSections() {
	x, project := c.index, c.index.Project
	c.numberOf, c.partsOf = make(map[timetable.SectionID]int32, len(project.Sections)), map[timetable.CourseID][]int32{}
	for i := range project.Sections {
		data, first := &project.Sections[i], int32(len(c.sectionOf))
		c.numberOf[data.ID] = int32(i)
		c.sections = append(c.sections, section{
			first: first, after: first + int32(len(data.Meetings)), limit: int32(data.Limit.Or(unlimited)), most: unlimited, given: int32(x.Enrolled(data.ID)), data: data,
		})
		c.sectionOf = append(c.sectionOf, slices.Repeat([]int32{int32(i)}, len(data.Meetings))...)
	}
	for _, course := range project.Courses {
		ways := x.Ways(course.ID)
		for _, way := range ways {
			for _, listed := range way.Parts {
				c.partsOf[course.ID] = append(c.partsOf[course.ID], int32(len(c.parts)))
				c.addPart(listed, len(ways) == 1 && len(listed.Sections) == 1)
			}
		}
	}
}

func (c *compiler) addPart(listed timetable.Part, isSole bool) {
	own, byLimits := part{}, listed.Seats().Value > 0
	for _, data := range listed.Sections {
		number, share := c.numberOf[data.ID], int32(1)
		if byLimits {
			share = c.sections[number].limit
		}
		own.sections, own.shares, own.allShares = append(own.sections, number), append(own.shares, share), own.allShares+share
		c.sections[number].part, c.sections[number].isSole = int32(len(c.parts)), isSole
	}
	c.parts = append(c.parts, own)
}

func (c *compiler) addRules() {
	c.unasked, c.missed = map[timetable.CourseID]engine.Cost{}, map[timetable.CourseID]engine.Cost{}
	var forDiary []*timetable.Rule
	for i := range c.index.Project.Rules {
		rule := &c.index.Project.Rules[i]
		weight, subject := engine.Weigh(rule.Weight), rule.Kind.Info().Subject
		switch {
		case weight == 0 || rule.Kind.NeedsSittings():
			continue
		case rule.Kind == timetable.RoomFit || rule.Kind == timetable.RoomSeats:
			c.addFitRule(rule, weight)
			continue
		case subject == timetable.Sectioning:
			c.addSectioningRule(rule, weight)
		case subject != timetable.EachAttendee || rule.Attendees() != timetable.StudentHolder:
			continue
		case rule.Kind == timetable.StudentClash && rule.Scope.Everything():
			c.Clash += weight
		case rule.Kind == timetable.StudentJourneys && rule.Scope.Everything():
			c.Journey += weight * engine.Cost(oneIf(c.Reach > 0))
		default:
			forDiary, c.ScopedClash = append(forDiary, rule), max(c.ScopedClash, weight*engine.Cost(oneIf(rule.Kind == timetable.StudentClash)))
		}
		c.HasHardWeeks = c.HasHardWeeks || rule.Weight == timetable.Hard && subject == timetable.EachAttendee
	}
	if forDiary != nil {
		c.diary = c.NewDiary(forDiary)
	}
	for i := range c.sections {
		own := &c.sections[i]
		if own.overLimit >= engine.HardUnit {
			own.most = own.limit
		}
		own.isElastic = own.fits != nil && own.data.Size == 0
		ofPart := &c.parts[own.part]
		own.isCounted = own.outsider > 0 || own.overLimit.Soft() > 0 || own.isElastic && !c.isSizedByLimit(own) || ofPart.even != nil || ofPart.together > 0
	}
}

// isSizedByLimit reports whether the engine has given the section seats for as many students as can be chosen for it.
func (c *compiler) isSizedByLimit(own *section) bool {
	return own.most != unlimited && c.index.Size(own.data) >= int(own.most)
}

func (c *compiler) addFitRule(rule *timetable.Rule, weight engine.Cost) {
	for _, m := range c.index.Picked(&rule.Scope) {
		own := &c.sections[c.sectionOf[m]]
		if c.index.Meetings[m].RoomCount == 0 || own.data.Size > 0 && own.data.Limit.IsSet {
			continue
		}
		if own.fits == nil {
			own.fits = make([]fit, own.after-own.first)
		}
		if ofMeeting := &own.fits[m-int(own.first)]; rule.Kind == timetable.RoomFit {
			ofMeeting.misfit += weight
		} else {
			ofMeeting.standing += weight
		}
	}
}

func (c *compiler) addSectioningRule(rule *timetable.Rule, weight engine.Cost) {
	if rule.Kind == timetable.SectionLimit || rule.Kind == timetable.KeptSections {
		for _, data := range c.index.PickedSections(&rule.Scope) {
			switch own := &c.sections[c.numberOf[data.ID]]; {
			case rule.Kind == timetable.SectionLimit && data.Limit.IsSet:
				own.overLimit += weight
			case rule.Kind == timetable.KeptSections && len(data.KeptFor) > 0:
				own.outsider += weight
			}
		}
		return
	}
	picked := c.index.PickedCourses(&rule.Scope)
	for _, course := range c.index.Project.Courses {
		switch {
		case !picked[course.ID]:
		case rule.Kind == timetable.MeetRequests:
			c.unasked[course.ID] += weight
		case rule.Kind == timetable.FirstChoices:
			c.missed[course.ID] += weight
		case c.index.Wanted(course.ID) > 0:
			for _, number := range c.partsOf[course.ID] {
				c.addPartRule(rule, weight, &c.parts[number])
			}
		}
	}
}

func (c *compiler) addPartRule(rule *timetable.Rule, weight engine.Cost, own *part) {
	switch {
	case len(own.sections) == 1:
	case rule.Kind == timetable.EvenSections:
		own.even = append(own.even, evenRule{weight, int32(rule.Limit)})
	case rule.Kind == timetable.CohortsTogether:
		if own.together == 0 {
			own.cohorts = c.cohortCounts
			c.cohortCounts += int32(len(own.sections) * len(c.index.Project.Terms))
		}
		own.together += weight
	}
}

func (c *compiler) listStudents(chosen []timetable.Enrolment) {
	project := c.index.Project
	chosenFor, termOf := map[timetable.StudentID][]int32{}, map[timetable.TermID]int32{0: none}
	for _, enrolment := range chosen {
		chosenFor[enrolment.Student] = append(chosenFor[enrolment.Student], c.numberOf[enrolment.Section])
	}
	for i, term := range project.Terms {
		termOf[term.ID] = int32(i)
	}
	for i := range project.Students {
		c.addStudent(&project.Students[i], termOf[project.Students[i].Term], chosenFor[project.Students[i].ID])
	}
}

func (c *compiler) addStudent(data *timetable.Student, term int32, chosen []int32) {
	number, own := int32(len(c.students)), student{first: int32(len(c.fixed)), firstRequest: int32(len(c.requests)), term: term, data: data}
	fix := func(section int32) {
		c.fixed, c.home, c.ownerOf = append(c.fixed, section), append(c.home, section), append(c.ownerOf, owner{number, none})
		c.sections[section].fixedStudents = append(c.sections[section].fixedStudents, number)
	}
	for _, given := range c.index.Taken(data.ID) {
		fix(c.numberOf[given.ID])
	}
	if own.held = int32(len(c.fixed)); data.Pinned || c.Keep {
		for _, section := range chosen {
			fix(section)
		}
		own.isIntricate, chosen = len(chosen) > 0, nil
	}
	own.asked = int32(len(c.fixed))
	for _, asked := range c.index.Requests(data.ID) {
		shares := func(earlier request) bool { return earlier.data.Alternative == asked.Alternative }
		own.isIntricate = own.isIntricate || asked.Alternative != 0 && slices.ContainsFunc(c.requests[own.firstRequest:], shares)
		chosen = c.addRequest(&own, asked, chosen)
	}
	own.after, own.afterRequest = int32(len(c.fixed)), int32(len(c.requests))
	c.students = append(c.students, own)
}

// addRequest takes the request's home from the student's chosen sections, and returns the rest.
func (c *compiler) addRequest(of *student, data *timetable.Request, chosen []int32) []int32 {
	r := request{student: int32(len(c.students)), first: int32(len(c.fixed)), unmet: c.unasked[data.Course], missed: c.missed[data.Course] * engine.Cost(data.Worth()), data: data}
	r.own, r.hasOwn = c.offerTo(of, data.Course)
	r.other, r.hasOther = c.offerTo(of, data.Alternative)
	// An alternative that the student has anyway meets only the first request that lacks its own course.
	standsIn := func(earlier request) bool { return earlier.data.Alternative == data.Alternative && !earlier.hasOwn }
	if r.hasOwn || r.hasOther && !slices.ContainsFunc(c.requests[of.firstRequest:], standsIn) || c.Keep {
		r.own, r.other = nil, nil
	}
	var home []int32
	width, ways := 0, 0
	for _, own := range []*offer{r.own, r.other} {
		if own == nil {
			continue
		}
		if home == nil {
			home = own.match(c.Problem, chosen)
		}
		for _, way := range own.ways {
			width, ways = max(width, len(way)), ways+1
			r.isFlexible = r.isFlexible || ways > 1 || slices.ContainsFunc(way, func(own stage) bool { return len(own.options) > 1 })
		}
	}
	for i := range width {
		c.fixed, c.home, c.ownerOf = append(c.fixed, none), append(c.home, none), append(c.ownerOf, owner{r.student, int32(len(c.requests))})
		if i < len(home) {
			c.home[len(c.home)-1] = home[i]
		}
	}
	if r.after = int32(len(c.fixed)); width > 0 {
		c.open = append(c.open, int32(len(c.requests)))
	}
	c.requests = append(c.requests, r)
	return slices.DeleteFunc(chosen, func(section int32) bool { return slices.Contains(home, section) })
}
