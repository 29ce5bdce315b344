package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Staffing says whether a problem chooses instructors. The zero Staffing takes the chosen ones as if they were named.
type Staffing struct {
	Choose bool
	// Anchored adds AnchorCost for each of the project's postings that is given up, and more for each meeting that moves.
	// The cost is then not the plain scorer's.
	Anchored bool
	// anchors are those postings.
	anchors []timetable.Posting
}

// AnchorCost outweighs what one change can do to the weighted rules of any ordinary project.
const AnchorCost Cost = 1 << 20

// CompileToStaff is CompileUntil for a search that chooses instructors too. The problem's index has no postings.
func CompileToStaff(stop func() bool, index *timetable.Index, fixed func(timetable.MeetingID) bool, staffing Staffing) *Problem {
	index = staffing.open(index)
	return compile(stop, index, fixed, compiling{staffing: staffing})
}

// open returns the index without the postings that are to be chosen anew, and remembers them.
func (s *Staffing) open(index *timetable.Index) *timetable.Index {
	choices := index.Project.Choices
	if s.anchors = choices.Postings; !s.Choose || len(choices.Postings) == 0 {
		return index
	}
	return index.With(timetable.Choices{Enrolments: choices.Enrolments})
}

// IsOfStaffing reports whether a kind of rule is about who teaches, whatever the times. Those about invigilators are not.
func IsOfStaffing(kind timetable.RuleKind) bool {
	subject := kind.Info().Subject
	return (subject == timetable.Staffing || subject == timetable.EachInstructor) && !kind.NeedsSittings()
}

// staffCompiler is the part of a compiler about instructors.
type staffCompiler struct {
	// staffRules are those of the kinds about staffing, which no other stage sees.
	staffRules []*timetable.Rule
	drawnRules []*drawnRule
	menus      *menuMaker
	// lackCost is what each vacancy of an opening costs, and leastLoad each person's hard least load.
	lackCost  map[*Opening]Cost
	leastLoad []timetable.Load
	// dutyChecks is the run of checks that price staffRules.
	dutyChecks [2]int
}

// takeStaffRules keeps the rules of staffing that the problem is to score.
func (c *compiler) takeStaffRules() {
	for i := range c.Index.Project.Rules {
		if rule := &c.Index.Project.Rules[i]; IsOfStaffing(rule.Kind) && (rule.Weight == timetable.Hard || rule.Weight != timetable.Off && !c.hardOnly) {
			c.staffRules, c.LeastWeight = append(c.staffRules, rule), min(c.LeastWeight, costOf(rule.Weight))
		}
	}
}

// listPosts finds what there is to choose. That depends on the data alone, so every problem of one project numbers posts and people alike.
func (c *compiler) listPosts() {
	x := c.Index
	if !c.staffing.Choose || !x.Project.LeavesStaffOpen() {
		return
	}
	t := &staffTables{personOf: map[timetable.InstructorID]int32{}, openingOf: make([]*Opening, len(c.Meetings)), shared: c.Problem}
	for i := range x.Project.Sections {
		section := &x.Project.Sections[i]
		abilities := x.Candidates(section)
		if posts := min(x.StaffNeeded(section), len(abilities)); posts > 0 {
			t.addOpening(x, &Opening{Section: section, FirstPost: int32(len(t.posts)), Posts: int32(posts), duty: section.Duty(), abilities: abilities})
		}
	}
	if len(t.posts) == 0 {
		return
	}
	for m := range x.Meetings {
		for _, id := range x.Meetings[m].TaughtBy() {
			if i, chosen := t.personOf[id]; chosen {
				t.people[i].named = append(t.people[i].named, int32(m))
			}
		}
	}
	c.staff, t.objections = t, make([]func(*State) Cost, len(c.Meetings))
	c.setAsideStaffRules()
}

func (t *staffTables) addOpening(x *timetable.Index, opening *Opening) {
	for n, meeting := range opening.Section.Meetings {
		// A meeting that lists its own instructors has no others.
		if m := x.Position(timetable.MeetingID{Section: opening.Section.ID, Number: n + 1}); meeting.Instructors.IsEmpty() {
			opening.Meetings, t.openingOf[m] = append(opening.Meetings, int32(m)), opening
		}
	}
	for _, ability := range opening.abilities {
		i, known := t.personOf[ability.Instructor]
		if !known {
			i = int32(len(t.people))
			t.personOf[ability.Instructor], t.people = i, append(t.people, newPerson(x, ability.Instructor))
		}
		opening.Candidates = append(opening.Candidates, i)
		for k := range opening.Posts {
			t.people[i].posts = append(t.people[i].posts, opening.FirstPost+k)
		}
	}
	for range opening.Posts {
		t.posts = append(t.posts, Post{opening})
	}
}

func newPerson(x *timetable.Index, id timetable.InstructorID) person {
	who := person{Instructor: x.Instructor(id), namedLoad: x.Load(id)}
	for strength := range who.wishes {
		for _, extent := range x.ExcludedExtents(id.Holder(), timetable.Strength(strength)) {
			who.wishes[strength] = append(who.wishes[strength], spanOf(extent))
		}
	}
	for _, extent := range x.BookedExtents(id.Holder()) {
		who.booked = append(who.booked, spanOf(extent))
	}
	return who
}

// openings visits each once.
func (t *staffTables) openings(visit func(*Opening) bool) {
	for i, post := range t.posts {
		if int32(i) == post.FirstPost && !visit(post.Opening) {
			return
		}
	}
}

// isCandidate reports whether the attendee's meetings depend on who is chosen.
func (p *Problem) isCandidate(attendee *timetable.Attendee) bool {
	if p.staff == nil || attendee.Holder.Kind != timetable.InstructorHolder {
		return false
	}
	_, chosen := p.staff.personOf[timetable.InstructorID(attendee.Holder.ID)]
	return chosen
}

// drawnRule is a rule whose scope picks further meetings if certain people are chosen for them.
type drawnRule struct {
	*timetable.Rule
	people, meetings []int32
}

func (r *drawnRule) picks(holders []int32) bool {
	return slices.ContainsFunc(holders, func(person int32) bool { return slices.Contains(r.people, person) })
}

// setAsideStaffRules lists the drawn rules. Those that judge several meetings together are kept from the usual stages.
func (c *compiler) setAsideStaffRules() {
	c.rules = slices.DeleteFunc(c.rules, func(rule *timetable.Rule) bool {
		subject := rule.Kind.Info().Subject
		// Students who are yet to be chosen are beyond what a scope of instructors follows.
		if who := rule.Attendees(); subject == timetable.EachAttendee && (who == timetable.InstructorHolder || who == timetable.StudentHolder && len(c.Index.Project.Requests) > 0) {
			return false
		}
		drawn := c.draw(rule)
		if len(drawn.meetings) > 0 {
			c.drawnRules = append(c.drawnRules, drawn)
		}
		return len(drawn.meetings) > 0 && subject != timetable.EachMeeting
	})
}

func (c *compiler) draw(rule *timetable.Rule) *drawnRule {
	drawn, scope := &drawnRule{Rule: rule}, &rule.Scope
	if len(scope.Instructors)+len(scope.Tags) == 0 {
		return drawn
	}
	var open []timetable.MeetingID
	for i := range c.staff.people {
		if who := &c.staff.people[i]; slices.Contains(scope.Instructors, who.ID) || sharesTag(scope.Tags, who.Tags) {
			drawn.people = append(drawn.people, int32(i))
			for _, post := range who.posts {
				for _, m := range c.staff.posts[post].Meetings {
					open = append(open, c.Index.Meetings[m].ID)
				}
			}
		}
	}
	if len(open) > 0 {
		var always []int
		// A department picks a term by the term's own department, so there no meeting is certain to have been counted.
		if rule.Kind.Info().Subject != timetable.EachAttendee {
			always = c.Index.Picked(scope)
		}
		slices.Sort(always)
		for _, m := range c.Index.Picked(&timetable.Scope{Meetings: open, Only: scope.Only}) {
			if _, picked := slices.BinarySearch(always, m); !picked {
				drawn.meetings = append(drawn.meetings, int32(m))
			}
		}
	}
	return drawn
}

func sharesTag(some, others []string) bool {
	return slices.ContainsFunc(some, func(tag string) bool { return slices.Contains(others, tag) })
}

// addStaffChecks adds all that depends on the postings. It follows addRules, which has given each meeting its rules.
func (c *compiler) addStaffChecks() {
	if c.staff == nil {
		return
	}
	c.addMeetingObjections()
	c.addPersonRules()
	for _, rule := range c.drawnRules {
		if rule.Kind.Info().Subject != timetable.EachMeeting {
			c.addTriedRule(rule)
		}
	}
	first := len(c.checks)
	c.addOpeningRules()
	c.addDutyRules()
	c.dutyChecks = [2]int{first, len(c.checks)}
	if c.staffing.Anchored {
		c.addAnchors()
	}
}

// addSum adds a check that prices several rules, and returns its number.
func (c *compiler) addSum(meetings []int32, kind checkTraits, price func(*State) Cost) int32 {
	if c.hardOnly {
		// Stress needs a count of violations.
		c.addCheck(HardUnit, meetings, kind, func(s *State) int { return price(s).Hard() })
	} else {
		c.addCheck(1, meetings, kind, func(s *State) int { return int(price(s)) })
	}
	return int32(len(c.checks) - 1)
}

// settleStaffing adds what the rules of staffing cost where nothing is left to choose, and to the floor what no choice can save.
func (c *compiler) settleStaffing() {
	project := *c.Index.Project
	project.Rules = nil
	for _, rule := range c.staffRules {
		project.Rules = append(project.Rules, *rule)
	}
	if len(project.Rules)+len(project.Choices.Postings) > 0 {
		index := *c.Index
		index.Project = &project
		cost := index.Cost(nil)
		c.settled = HardUnit*Cost(cost.Hard-len(c.Meetings)) + Cost(cost.Soft*oneIf(!c.hardOnly))
	}
	if c.staff != nil {
		vacant := &State{Problem: c.Problem, staffState: c.staff.newState()}
		for id := c.dutyChecks[0]; id < c.dutyChecks[1]; id++ {
			c.settled -= vacant.priceCheck(&c.checks[id])
		}
		c.boundStaffing()
	}
	c.Floor += c.settled
}

func (c *compiler) addAnchors() {
	was := c.ReadPostings(c.staffing.anchors)
	for opening := range c.staff.openings {
		c.addCheck(AnchorCost, nil, 0, func(s *State) (n int) {
			for _, person := range was[opening.FirstPost:][:opening.Posts] {
				n += oneIf(person != None && !slices.Contains(s.Holders(opening), person))
			}
			return n
		})
		opening.checks = append(opening.checks, int32(len(c.checks)-1))
	}
	at := c.Read(c.Index.Project.Timetable)
	for m := range int32(len(c.Meetings)) {
		if rooms := c.RoomsIn(at, m); at.Start[m] != None && !c.Meetings[m].Fixed {
			c.addCheck(AnchorCost, []int32{m}, readsRooms, func(s *State) int {
				if s.start[m] != None && s.start[m] != at.Start[m] {
					return 2
				}
				return oneIf(s.Room(m) != None && s.Room(m) != rooms[0])
			})
		}
	}
}
