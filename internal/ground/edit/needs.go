package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// ElectiveWeight makes an overlap of electives, which takes a choice from students, worse than an idle period or two.
const ElectiveWeight timetable.Weight = 3

// NeedRule adds the rule that gives newly entered data its effect, unless the project lists one of the kind.
// It reports whether it added any.
func NeedRule(p *timetable.Project, kind timetable.RuleKind) bool {
	if slices.ContainsFunc(p.Rules, func(r timetable.Rule) bool { return r.Kind == kind }) {
		return false
	}
	weight := timetable.Hard
	if kind == timetable.AvoidUndesirable || kind == timetable.UseFavoured {
		weight = 1
	}
	if kind == timetable.ElectiveClash {
		weight = ElectiveWeight
	}
	p.AddRule(kind, weight)
	if kind == timetable.Travel {
		p.AddRule(kind, weight).Who = timetable.InstructorHolder
	}
	return true
}

// RuleFor returns the kind of rule that scores exclusions of a strength.
func RuleFor(strength timetable.Strength) timetable.RuleKind {
	switch strength {
	case timetable.Undesirable:
		return timetable.AvoidUndesirable
	case timetable.Favoured:
		return timetable.UseFavoured
	default:
		return timetable.KeepExclusion
	}
}

// ChangeKind keeps the settings that both kinds take, and gives the others their usual values.
func ChangeKind(r *timetable.Rule, kind timetable.RuleKind) {
	if kind == r.Kind {
		return
	}
	info, old := kind.Info(), *r
	*r = timetable.Rule{ID: old.ID, Kind: kind, Weight: old.Weight, Scope: old.Scope, Limit: info.Limit, EachSection: old.EachSection && info.Subject == timetable.Linked}
	if kind == timetable.TermsApart {
		r.Scope.Only.Standing = timetable.Compulsory
	}
	if info.Subject.IsPeople() {
		r.Scope.Only = timetable.Narrowing{}
	}
	if info.Takes&timetable.TakesWho != 0 {
		r.Who, r.Counting = info.Who, old.Counting
	}
	if info.Takes&timetable.TakesTimes != 0 {
		r.Times = old.Times
	}
	if info.Takes&timetable.TakesGap != 0 {
		r.Gap = old.Gap
	}
	if info.Takes&timetable.TakesFactor != 0 {
		r.Factor = old.Factor
	}
	if info.Takes&timetable.TakesRooms != 0 {
		r.Rooms = old.Rooms
	}
}
