package exam

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// sittingRules is what a sitting's exams cost together.
type sittingRules struct {
	// watched is true if any of it can cost something.
	watched    bool
	seatLimits []seatLimit
	// separate lists, for each sitting, the rooms for those who need a separate one. It is nil if nobody does.
	separate [][]int32
	// vacancy is the cost of each invigilator that a sitting lacks, and onHand marks for each sitting the instructors who can be one.
	vacancy Cost
	onHand  [][]bool
	people  []int
	// excused lists, for each exam, the instructors who must have no duty during it.
	excused [][]int
	// dutyChecks are those that stand in for rules about duties.
	dutyChecks []int32
}

type seatLimit struct {
	weight Cost
	limit  int
	// seats is 0 for the exams that do not count.
	seats []int
}

func (c *compiler) limitSeats(rule *timetable.Rule, set []int) {
	limit := seatLimit{costOf(rule.Weight), rule.Limit, make([]int, len(c.exams))}
	for _, e := range set {
		limit.seats[e] = c.index.Meetings[e].Size
	}
	c.seatLimits = append(c.seatLimits, limit)
}

func (c *compiler) watchSittings() {
	c.countInvigilators()
	if slices.ContainsFunc(c.exams, func(x exam) bool { return x.apart > 0 }) {
		c.separate = make([][]int32, c.sittings)
		for s := range c.separate {
			for _, kept := range c.index.SeparateRooms(s) {
				c.separate[s] = append(c.separate[s], int32(slices.IndexFunc(c.rooms, func(r room) bool { return r.Room == kept })))
			}
		}
	}
	mayLackSeats := slices.ContainsFunc(c.exams, func(x exam) bool { return x.most > 0 && x.mayOverflow() })
	c.watched = mayLackSeats || c.seatLimits != nil || c.separate != nil || c.vacancy > 0
	c.hardChecks = c.hardChecks || c.watched
}

// countInvigilators notes who can be on duty when, so that exams are put where there are people for them.
func (c *compiler) countInvigilators() {
	x := c.index
	if x.Project.Invigilation == (timetable.Invigilation{}) {
		return
	}
	positions := map[timetable.InstructorID]int{}
	c.onHand, c.people, c.excused = make([][]bool, c.sittings), make([]int, c.sittings), make([][]int, len(c.exams))
	for i, instructor := range x.Project.Instructors {
		positions[instructor.ID] = i
		for s := range c.onHand {
			can := instructor.MostDuties.Or(1) > 0 && !x.IsAway(instructor.ID, timetable.Forbidden, s)
			c.onHand[s], c.people[s] = append(c.onHand[s], can), c.people[s]+oneIf(can)
		}
	}
	for _, rule := range x.Project.Rules {
		if rule.Weight == timetable.Off || !IsAboutDuties(rule) || rule.Kind.Info().Subject != timetable.Staffing {
			continue
		}
		if rule.Kind == timetable.Invigilators {
			c.vacancy = max(c.vacancy, min(dutyUnit, costOf(rule.Weight)))
			continue
		}
		for _, section := range x.PickedSections(&rule.Scope) {
			for _, e := range c.examsOf(section) {
				var own []int
				for _, id := range x.Meetings[e].TaughtBy() {
					own = append(own, positions[id])
				}
				if rule.Kind == timetable.InstructorPresent {
					c.awaitInstructors(e, own, min(dutyUnit, costOf(rule.Weight)))
				} else if rule.Weight == timetable.Hard {
					c.excused[e] = own
				}
			}
		}
	}
}

// awaitInstructors prices the sittings at which none of an exam's instructors can be present.
func (c *compiler) awaitInstructors(e int32, own []int, weight Cost) {
	if len(own) == 0 || c.exams[e].most == 0 {
		return
	}
	absent := make([]bool, c.sittings)
	for s, onHand := range c.onHand {
		absent[s] = !slices.ContainsFunc(own, func(i int) bool { return onHand[i] })
	}
	if slices.Contains(absent, true) {
		c.dutyChecks = append(c.dutyChecks, int32(len(c.checks)))
		c.addCheck(check{weight: weight, exams: []int32{e}, count: func(s *State) int { return oneIf(s.at[e].sitting != none && absent[s.at[e].sitting]) }})
	}
}

// priceSitting returns what its exams cost together, and the part of that which is for lack of invigilators.
func (s *State) priceSitting(sitting int32) (cost, duties Cost) {
	members, halls := s.members[sitting], s.hallsOf(sitting)
	s.work += int64(len(members) + len(halls))
	for _, limit := range s.seatLimits {
		seats := 0
		for _, e := range members {
			seats += limit.seats[e]
		}
		cost += limit.weight * Cost(max(0, seats-limit.limit))
	}
	needed, overfull, invigilation := 0, false, s.index.Project.Invigilation
	for r := range halls {
		if halls[r].exams > 0 {
			needed += invigilation.Needed(int(s.rooms[r].seats - halls[r].free))
			overfull = overfull || halls[r].free < 0
		}
	}
	var apart int32
	if s.separate != nil {
		for _, e := range members {
			apart += s.exams[e].apart * int32(oneIf(s.at[e].room != none))
		}
		for _, r := range s.separate[sitting] {
			if seated := min(apart, s.rooms[r].seats); seated > 0 && halls[r].exams == 0 {
				needed, apart = needed+invigilation.Needed(int(seated)), apart-seated
			}
		}
	}
	if overfull || apart > 0 {
		cost += s.priceSeating(members)
	}
	if s.vacancy > 0 {
		duties = s.vacancy * Cost(max(0, needed-s.peopleFor(sitting)))
	}
	return cost + duties, duties
}

// priceSeating asks the plain seating whom a sitting leaves without a seat or a separate room.
func (s *State) priceSeating(members []int32) (cost Cost) {
	exams := make([]int, len(members))
	for i, e := range members {
		exams[i] = int(e)
	}
	slices.Sort(exams)
	seating := s.shown(members).Seating(exams)
	for _, e := range members {
		x, id := &s.exams[e], s.index.Meetings[e].ID
		unseated := Cost(seating.Unseated[id])
		cost += x.overflow*min(1, unseated) + x.unseated*unseated + x.unprovided*Cost(seating.Unprovided[id])
	}
	return cost
}

func (s *State) peopleFor(sitting int32) int {
	excused := s.agenda[:0]
	for _, e := range s.members[sitting] {
		for _, i := range s.excused[e] {
			if s.onHand[sitting][i] && !slices.Contains(excused, int32(i)) {
				excused = append(excused, int32(i))
			}
		}
	}
	s.agenda = excused
	return s.people[sitting] - len(excused)
}

// dutyCost is the part of the cost that stands in for the rules about duties.
func (s *State) dutyCost() (cost Cost) {
	for sitting := range s.sittings {
		_, duties := s.priceSitting(sitting)
		cost += duties
	}
	for _, id := range s.dutyChecks {
		cost += s.checkCosts[id]
	}
	return cost
}
