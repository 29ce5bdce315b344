package testproject

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// addRules draws from the catalogue, so a new kind of rule is in the property tests at once.
func (g *generator) addRules() {
	if !g.oneIn(4) {
		g.UseRuleSet(one(g.dice, timetable.RuleSets()))
		for i := range g.Rules {
			if g.oneIn(6) {
				g.Rules[i].Weight = g.weight()
			}
		}
	}
	kinds := g.kinds()
	for range one(g.dice, []int{0, 2, 4, 8, 16, 32}) {
		if info := one(g.dice, kinds); info.Takes&timetable.TakesRooms == 0 || len(g.rooms) > 0 {
			g.addRule(info)
		}
	}
}

func (g *generator) weight() timetable.Weight {
	return one(g.dice, []timetable.Weight{timetable.Off, timetable.Hard, timetable.Hard, timetable.Hard, 1, 1, 2, 5, 30})
}

func (g *generator) addRule(info timetable.KindInfo) {
	rule := g.AddRule(info.Kind, g.weight())
	switch {
	case info.Subject == timetable.Linked && g.oneIn(2):
		rule.Scope.Meetings = some(g.dice, g.meetings, 2, 4)
	case info.Subject == timetable.Linked:
		rule.Scope, rule.EachSection = g.scope(), g.oneIn(2)
	case g.oneIn(2):
		rule.Scope = g.scope()
	}
	if info.Takes&timetable.TakesWho != 0 {
		rule.Who = one(g.dice, []timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder, timetable.StudentHolder})
		if g.oneIn(5) {
			rule.Counting = one(g.dice, tags)
		}
	}
	if info.Takes&timetable.TakesLimit != 0 {
		rule.Limit = one(g.dice, []int{0, 0, 1, 1, 2, 3})
	}
	if info.Kind == timetable.SeatsPerPeriod {
		rule.Limit = g.IntN(80)
	}
	if g.offGrid {
		g.offGridRule(rule, info)
	}
	for n := g.between(1, 3); info.Takes&timetable.TakesTimes != 0 && n > 0; n-- {
		rule.Times = append(rule.Times, g.times())
	}
	if info.Takes&timetable.TakesRooms != 0 {
		rule.Rooms = some(g.dice, g.rooms, 1, 3)
	}
	for n := g.between(1, 3); info.Takes&timetable.TakesPatterns != 0 && n > 0; n-- {
		rule.Patterns = append(rule.Patterns, slices.Sorted(slices.Values(some(g.dice, g.Perm(len(g.Week.Days)), 1, 3))))
	}
}

func (g *generator) scope() (scope timetable.Scope) {
	for range 1 + g.IntN(4)/3 {
		switch g.IntN(6) {
		case 0:
			scope.Departments = some(g.dice, g.departments, 1, 1)
		case 1:
			scope.Terms = some(g.dice, g.terms, 1, 2)
		case 2:
			scope.Instructors = some(g.dice, g.instructors, 1, 2)
		case 3:
			scope.Sections = some(g.dice, g.sections, 1, 3)
		case 4:
			scope.Meetings = some(g.dice, g.meetings, 1, 4)
		case 5:
			scope.Tags = some(g.dice, tags, 1, 2)
		}
	}
	return scope
}
