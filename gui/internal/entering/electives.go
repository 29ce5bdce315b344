package entering

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

// overlapRule returns the project's rule for all its electives, or nil.
func overlapRule(p *timetable.Project) *timetable.Rule {
	if i := slices.IndexFunc(p.Rules, func(r timetable.Rule) bool { return r.Kind == timetable.ElectiveClash && r.Scope.Everything() }); i >= 0 {
		return &p.Rules[i]
	}
	return nil
}

// overlapField shows that rule's importance beneath a ticked Elective.
func overlapField(elective *field[timetable.Section]) *field[timetable.Section] {
	f := newField[timetable.Section]("Overlap costs", func(v *snapshot, s *timetable.Section) string {
		weight := edit.ElectiveWeight
		if rule := overlapRule(v.Project); rule != nil {
			weight = rule.Weight
		} else if s.Elective {
			weight = timetable.Off
		}
		return ui.Render(describe.Importance(weight))
	}, nil).suggesting(importances).when(func() bool { return elective.Text() != "" }).
		hint("", "What it costs when two electives of a term overlap; Hard forbids it. This is the rule “Electives at one time”, for all of them.")
	f.unpasted, f.set = true, func(c *change, _ *timetable.Section, text string) error {
		if !f.Changed() {
			return nil
		}
		rule := overlapRule(c.Project)
		if rule == nil {
			rule = c.AddRule(timetable.ElectiveClash, edit.ElectiveWeight)
		}
		return setImportance(c, rule, text)
	}
	return f
}
