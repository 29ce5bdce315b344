package diagnose

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/exam"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// toSeat lists the exams that must have a seat for everyone, and could alone.
func (c sessionChecker) toSeat() []int32 {
	return slices.DeleteFunc(feasible.All(c.Index), func(m int32) bool { return c.hopeless[m] || !c.problem.MustSeat(m) })
}

// fewestRooms is how many an exam needs in a sitting that is open to it.
func (c sessionChecker) fewestRooms(m, sitting int32) int {
	left, rooms := c.problem.Need(m), 0
	for _, seats := range c.problem.OpenRooms(m, sitting) {
		if left, rooms = left-seats, rooms+1; left <= 0 {
			break
		}
	}
	return rooms
}

// checkSeats counts seats, and then the rooms that hold one exam at a time, from the largest down.
func (c sessionChecker) checkSeats() {
	exams, uses := c.toSeat(), c.problem.RoomUses()
	if len(exams) == 0 {
		return
	}
	finding, needed, had := c.roomFinding(), 0, 0
	finding.Holder = c.Project.Rooms[uses[len(uses)-1].Room].ID.Holder()
	for _, m := range exams {
		needed += c.problem.Need(m)
	}
	for _, use := range uses {
		had += use.Seats * use.Sittings
	}
	if needed > had {
		c.report(finding, exams, message.New("The exams need {needed, plural, one {# seat} other {# seats}} in all, but the rooms have {had, number} over all the sittings.", message.With("needed", needed), message.With("had", had)))
		return
	}
	for first := range slices.Backward(uses) {
		if !uses[first].IsExclusive && uses[first].Sittings > 0 {
			return
		}
		if first > 0 && uses[first-1].Seats == uses[first].Seats {
			continue
		}
		confined, needed, had := c.confinedTo(exams, uses, first)
		switch {
		case first == 0 && needed > had:
			c.report(finding, confined, message.New("The exams need {needed, plural, one {# room} other {# rooms}} in all, but the sittings have {had, number} between them.", message.With("needed", needed), message.With("had", had)))
		case needed > had:
			c.report(finding, confined, message.New("{needed, plural, one {# exam needs} other {# exams need}} a room of over {seats, plural, one {# seat} other {# seats}}, but the sittings have {had, number} between them.",
				message.With("needed", needed), message.With("seats", uses[first-1].Seats), message.With("had", had)))
			return
		case first == 0:
			amounts := message.New("{needed, plural, one {# room} other {# rooms}} needed, of {had, number} in all the sittings", message.With("needed", needed), message.With("had", had))
			c.loads = append(c.loads, Load{finding.Holder, message.New("All rooms"), needed, had, amounts})
		}
	}
}

// confinedTo returns the exams that cannot do without the rooms from one on, how many of those they need, and how many the sittings have.
func (c sessionChecker) confinedTo(exams []int32, uses []exam.RoomUse, first int) (confined []int32, needed, had int) {
	for _, use := range uses[first:] {
		had += use.Sittings
	}
	for _, m := range exams {
		if first > 0 {
			if smaller := uses[first-1].Seats; c.problem.Need(m) > smaller*c.Meetings[m].MostRooms {
				confined, needed = append(confined, m), needed+1
			}
			continue
		}
		fewest := c.Meetings[m].MostRooms
		for _, s := range c.open[m] {
			if fewest > 1 {
				fewest = min(fewest, c.fewestRooms(m, s))
			}
		}
		confined, needed = append(confined, m), needed+fewest
	}
	return confined, needed, had
}

// checkInvigilators compares the least that the exams need, each and in all, with the most that the instructors can do.
func (c sessionChecker) checkInvigilators() {
	wholly := func(kind timetable.RuleKind) []*timetable.Rule {
		return slices.DeleteFunc(c.hardOf(kind), func(rule *timetable.Rule) bool { return !rule.Scope.Everything() })
	}
	required, isBound, asked := wholly(timetable.Invigilators), len(wholly(timetable.PossibleDuties)) > 0, c.Project.Invigilation
	if len(required) == 0 || !isBound && len(c.Project.Instructors) > 0 || asked == (timetable.Invigilation{}) {
		return
	}
	finding, onHand, had := Finding{Table: timetable.InstructorTable, Rules: ruleIDs(required)}, make([]int, len(c.week.Sittings)), 0
	for _, instructor := range c.Invigilators(c.PickedInstructors(&timetable.Scope{})) {
		free := 0
		for s := range onHand {
			if !c.IsAway(instructor.ID, timetable.Forbidden, s) {
				onHand[s], free = onHand[s]+1, free+1
			}
		}
		had += min(free, instructor.MostDuties.Or(free))
	}
	exams, students, needed := c.toSeat(), 0, 0
	var understaffed []int32
	for _, m := range exams {
		least, isStaffed := -1, false
		for _, s := range c.open[m] {
			own := max(asked.Needed(c.problem.Need(m)), asked.PerRoom*c.fewestRooms(m, s))
			if isStaffed = isStaffed || own <= onHand[s]; least < 0 || own < least {
				least = own
			}
		}
		if students, needed = students+c.problem.Need(m), needed+least; !isStaffed {
			understaffed = append(understaffed, m)
		}
	}
	// Exams that share a room share its invigilators.
	if slices.ContainsFunc(c.problem.RoomUses(), func(use exam.RoomUse) bool { return !use.IsExclusive && use.Sittings > 0 }) && len(exams) > 0 {
		needed = asked.Needed(students)
	}
	switch {
	case needed > had:
		c.report(finding, exams, message.New("The exams need at least {needed, plural, one {# duty} other {# duties}} of invigilators, but the instructors can do {had, number}.", message.With("needed", needed), message.With("had", had)))
	case len(understaffed) > 0:
		c.report(finding, understaffed, message.New("{meetings} {count, plural, one {needs} other {each need}} more invigilators than are free in any sitting open to {count, plural, one {it} other {them}}.",
			message.With("meetings", meetingNames(c.Index, understaffed)), message.With("count", len(understaffed))))
	}
}
