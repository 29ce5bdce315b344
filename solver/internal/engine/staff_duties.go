package engine

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/allot"
	"github.com/termweave/termweave/timetable"
)

// addOpeningRules prices who teaches each section, whatever the times.
func (c *compiler) addOpeningRules() {
	x, openings := c.Index, map[*timetable.Section]*Opening{}
	for opening := range c.staff.openings {
		openings[opening.Section] = opening
	}
	c.lackCost = map[*Opening]Cost{}
	newcomer := map[*Opening]Cost{}
	for _, rule := range c.staffRules {
		if rule.Kind.Info().Subject != timetable.Staffing {
			continue
		}
		for _, section := range x.PickedSections(&rule.Scope) {
			switch opening := openings[section]; {
			case rule.Kind == timetable.SameInstructor:
				c.addSameInstructor(rule, section, openings)
			case opening == nil:
			case rule.Kind == timetable.CanTeach:
				c.lackCost[opening] += costOf(rule.Weight)
			case x.TaughtLastTime(section):
				newcomer[opening] += costOf(rule.Weight)
			}
		}
	}
	for opening := range c.staff.openings {
		needed, weight := x.StaffNeeded(opening.Section), c.lackCost[opening]
		opening.vacancies = c.addSum(nil, 0, func(s *State) Cost { return weight * Cost(needed-s.staffed(opening)) })
		opening.checks = append(opening.checks, opening.vacancies)
		c.addTeachingCosts(opening, newcomer[opening])
	}
}

func (s *State) staffed(opening *Opening) (n int) {
	for _, person := range s.Holders(opening) {
		n += oneIf(person != None)
	}
	return n
}

func (c *compiler) addTeachingCosts(opening *Opening, newcomer Cost) {
	costs := make([]Cost, len(opening.abilities))
	for i, ability := range opening.abilities {
		costs[i] = c.choiceCost(ability.Cost) + newcomer*Cost(oneIf(!ability.LastTime))
	}
	if slices.Max(costs) == 0 {
		return
	}
	opening.checks = append(opening.checks, c.addSum(nil, 0, func(s *State) (cost Cost) {
		for _, person := range s.Holders(opening) {
			if person != None {
				cost += costs[slices.Index(opening.Candidates, person)]
			}
		}
		return cost
	}))
}

func (c *compiler) addSameInstructor(rule *timetable.Rule, section *timetable.Section, openings map[*timetable.Section]*Opening) {
	lectures, own := c.Index.Lecture(section), openings[section]
	var named []timetable.InstructorID
	var open []*Opening
	for _, lecture := range lectures {
		if named = append(named, lecture.Instructors...); openings[lecture] != nil {
			open = append(open, openings[lecture])
		}
	}
	if len(lectures) == 0 || own == nil && len(open) == 0 {
		return
	}
	c.addCheck(costOf(rule.Weight), nil, 0, func(s *State) int {
		givesLecture := func(id timetable.InstructorID) bool {
			is := func(person int32) bool { return person != None && s.staff.people[person].ID == id }
			return slices.Contains(named, id) || slices.ContainsFunc(open, func(o *Opening) bool { return slices.ContainsFunc(s.Holders(o), is) })
		}
		staffed, shared := len(section.Instructors) > 0, slices.ContainsFunc(section.Instructors, givesLecture)
		if own != nil {
			staffed = staffed || s.staffed(own) > 0
			shared = shared || slices.ContainsFunc(s.Holders(own), func(person int32) bool { return person != None && givesLecture(s.staff.people[person].ID) })
		}
		return oneIf(staffed && !shared)
	})
	for _, opening := range append(slices.Clip(open), own) {
		if opening != nil {
			opening.checks = append(opening.checks, int32(len(c.checks)-1))
		}
	}
}

// duty is one rule about one person's teaching.
type duty struct {
	weight Cost
	count  func(own *personState) int
}

// addDutyRules prices how much and what each person teaches, whatever the times.
func (c *compiler) addDutyRules() {
	people := c.staff.people
	limits, shortfalls := make([][]duty, len(people)), make([][]duty, len(people))
	c.leastLoad = make([]timetable.Load, len(people))
	for _, rule := range c.staffRules {
		if rule.Kind.Info().Subject != timetable.EachInstructor {
			continue
		}
		picked, weight := c.Index.PickedInstructors(&rule.Scope), costOf(rule.Weight)
		var shares map[timetable.InstructorID]timetable.Load
		if rule.Kind == timetable.FairLoads {
			shares = c.Index.FairShares(picked)
		}
		for _, instructor := range picked {
			i, chosen := c.staff.personOf[instructor.ID]
			if !chosen {
				continue
			}
			switch rule.Kind {
			case timetable.KeepLoad:
				least, most := instructor.LoadBounds()
				shortfalls[i] = append(shortfalls[i], duty{weight, func(own *personState) int { return (least - own.load).Units() }})
				limits[i] = append(limits[i], duty{weight, func(own *personState) int { return (own.load - most.Or(own.load)).Units() }})
				if rule.Weight == timetable.Hard {
					people[i].most, c.leastLoad[i] = most, least
				}
			case timetable.FairLoads:
				share := shares[instructor.ID]
				shortfalls[i] = append(shortfalls[i], duty{weight, func(own *personState) int { return timetable.Unfairness(own.load, share, rule.Limit) }})
			case timetable.FairWishes:
				limits[i] = append(limits[i], duty{weight, c.unwantedPairs(i)})
			default:
				limits[i] = append(limits[i], duty{weight, c.coursesBeyond(i, rule.Limit)})
			}
		}
	}
	for i := range people {
		who := &people[i]
		who.shortfalls = c.addDuties(i, shortfalls[i])
		who.dutyChecks = slices.Concat(who.dutyChecks, who.shortfalls, c.addDuties(i, limits[i]))
		// More teaching only adds to these.
		for _, limit := range limits[i] {
			c.Floor += limit.weight * Cost(limit.count(&personState{load: who.namedLoad}))
		}
	}
}

// addDuties returns the check that it adds, if any.
func (c *compiler) addDuties(person int, duties []duty) []int32 {
	if len(duties) == 0 {
		return nil
	}
	return []int32{c.addSum(nil, 0, func(s *State) (cost Cost) {
		for _, d := range duties {
			cost += d.weight * Cost(d.count(&s.persons[person]))
		}
		return cost
	})}
}

func (c *compiler) unwantedPairs(person int32) func(*personState) int {
	who := &c.staff.people[person]
	var unwanted []int32
	for _, post := range who.posts {
		if c.Index.IsUnwanted(c.Index.Ability(who.ID, c.staff.posts[post].Section)) {
			unwanted = append(unwanted, post)
		}
	}
	return func(own *personState) int {
		n := 0
		for _, post := range own.posts {
			_, found := slices.BinarySearch(unwanted, post)
			n += oneIf(found)
		}
		return n * (n - 1) / 2
	}
}

func (c *compiler) coursesBeyond(person int32, limit int) func(*personState) int {
	var named []timetable.CourseID
	for _, section := range c.Index.Teaching(c.staff.people[person].ID) {
		if !slices.Contains(named, section.Course) {
			named = append(named, section.Course)
		}
	}
	posts := c.staff.posts
	return func(own *personState) int {
		n := len(named)
		for i, post := range own.posts {
			course := posts[post].Section.Course
			n += oneIf(!slices.Contains(named, course) && !slices.ContainsFunc(own.posts[:i], func(earlier int32) bool { return posts[earlier].Section.Course == course }))
		}
		return max(0, n-limit)
	}
}

// boundStaffing adds to the floor the posts that must stay vacant and the least loads that cannot be reached, so that no search keeps trying.
func (c *compiler) boundStaffing() {
	people := c.staff.people
	var needed, duties []int
	var byOpening [][]allot.Edge
	byPerson, open := make([][]allot.Edge, len(people)), make([][]timetable.Load, len(people))
	for opening := range c.staff.openings {
		var edges []allot.Edge
		for _, i := range opening.Candidates {
			if !slices.ContainsFunc(opening.Meetings, func(m int32) bool { return c.isNeverFree(&people[i], m) }) {
				edges, open[i] = append(edges, allot.Edge{Giver: int(i), Most: 1}), append(open[i], opening.duty)
				byPerson[i] = append(byPerson[i], allot.Edge{Giver: len(duties), Most: int(opening.duty)})
			}
		}
		needed = append(needed, c.Index.StaffNeeded(opening.Section)*oneIf(c.lackCost[opening] >= HardUnit))
		byOpening, duties = append(byOpening, edges), append(duties, int(opening.duty)*int(opening.Posts))
	}
	room, lacking := make([]int, len(people)), make([]int, len(people))
	for i := range people {
		room[i], lacking[i] = len(open[i]), int(max(0, c.leastLoad[i]-people[i].namedLoad))
		if most := people[i].most; most.IsSet {
			room[i] = allot.MostThatFit(open[i], most.Value-people[i].namedLoad)
		}
	}
	least := allot.Lack(allot.Shortages(needed, room, byOpening))
	for _, shortage := range allot.Shortages(lacking, duties, byPerson) {
		least += timetable.Load(shortage.Lack).Units()
	}
	c.staff.leastShortfall, c.Floor = least, c.Floor+HardUnit*Cost(least)
}

// isNeverFree reports whether a hard rule forbids the person every time that the meeting can have.
func (c *compiler) isNeverFree(who *person, m int32) bool {
	binds := func(rule *timetable.Rule) bool {
		return rule.Kind == timetable.KeepExclusion && rule.Weight == timetable.Hard
	}
	starts := c.Meetings[m].Starts
	if start := c.fixed.Start[m]; c.Meetings[m].Fixed && !slices.Contains(starts, start) {
		return false
	} else if c.Meetings[m].Fixed {
		starts = []int32{start}
	}
	return len(starts) > 0 && !c.Index.Meetings[m].TimeIsPreset() && slices.ContainsFunc(c.meetingRules[m], binds) &&
		!slices.ContainsFunc(starts, func(start int32) bool { return !overlapsAny(&c.moment(m, start).span, who.wishes[timetable.Forbidden]) })
}
