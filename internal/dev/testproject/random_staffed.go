package testproject

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// RandomStaffed returns a random project, on plain periods or off them, that has instructors to choose and no requests.
// Many of its rules and exclusions are about those who can be chosen.
func RandomStaffed(seed uint64) *timetable.Project {
	p := RandomOffGrid(seed)
	if seed%3 == 0 {
		p = Random(seed)
	}
	WithChoices(p, seed)
	if seed%2 == 1 {
		WithBookings(p, seed)
	}
	p.Requests, p.Demand, p.Choices.Enrolments = nil, nil, nil
	p.Rules = slices.DeleteFunc(p.Rules, func(rule timetable.Rule) bool {
		return rule.Kind.Info().Subject == timetable.Sectioning || rule.Kind == timetable.StudentJourneys
	})
	d := newDice(seed, 19)
	for i := 0; len(p.Abilities) > 0 && i < len(p.Rules); i++ {
		if scope := &p.Rules[i].Scope; d.oneIn(6) && len(scope.Instructors) == 0 {
			scope.Instructors = []timetable.InstructorID{one(d, p.Abilities).Instructor}
		}
	}
	for i := 0; len(p.Abilities) > 0 && i < len(p.Exclusions); i++ {
		if d.oneIn(3) && p.Exclusions[i].Holder.Kind != timetable.DepartmentHolder {
			p.Exclusions[i].Holder = one(d, p.Abilities).Instructor.Holder()
		}
	}
	return p
}
