package diagnose

import (
	"slices"
	"sort"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// wishWeight is what a hard rule weighs once it is only a wish: far above the usual weights, so it is broken only when it must be.
const wishWeight timetable.Weight = 100

// suspects lists the rules that the finding names, but for those that only enforce the data.
func (r *relaxer) suspects() (rules []*timetable.Rule) {
	for i := range r.Project.Rules {
		if rule := &r.Project.Rules[i]; slices.Contains(r.finding.Rules, rule.ID) && !isBasic(rule.Kind) {
			rules = append(rules, rule)
		}
	}
	return rules[:min(len(rules), mostTried)]
}

func changeRule(id timetable.RuleID, change func(*timetable.Rule)) func(*timetable.Project) {
	return func(p *timetable.Project) {
		if i := slices.IndexFunc(p.Rules, func(rule timetable.Rule) bool { return rule.ID == id }); i >= 0 {
			change(&p.Rules[i])
		}
	}
}

func (r *relaxer) changeLimits() {
	for _, rule := range r.suspects() {
		if rule.Kind.Info().Takes&timetable.TakesLimit == 0 {
			continue
		}
		step := max(1, rule.Limit/10)
		if traits.Of(rule.Kind).Eased == traits.ByLowerN {
			step = -1
		}
		change := func(limit int) Relaxation {
			return Relaxation{
				Label: message.New("Change {old} to {new} in {rule}", message.With("old", rule.Limit), message.With("new", limit), message.With("rule", quoted(r.Index, rule))),
				Apply: changeRule(rule.ID, func(rule *timetable.Rule) { rule.Limit = limit }),
			}
		}
		var changes []Relaxation
		for limit := rule.Limit + step; limit > 0 && len(changes) < mostTried; limit += step {
			changes = append(changes, change(limit))
		}
		steps, achieved := r.firstBest(changes)
		limit := rule.Limit + (steps+1)*step
		if step > 1 && achieved != useless {
			// The least that works lies within the last step.
			limit += 1 - step + sort.Search(step-1, func(i int) bool { return r.try(change(limit+1-step+i)) >= achieved })
		}
		r.offer(change(limit), achieved)
	}
}

func (r *relaxer) softenRules() {
	for _, rule := range r.suspects() {
		r.offerFirst(Relaxation{
			Label: message.New("Make {rule} a strong wish", message.With("rule", quoted(r.Index, rule))),
			Apply: changeRule(rule.ID, func(rule *timetable.Rule) { rule.Weight = wishWeight }),
		})
	}
}
