package fet

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
)

func (w *writer) writeRules() {
	w.writeExclusions()
	w.writeHomeRooms()
	links := linkList{writer: w}
	for i := range w.Project.Rules {
		if rule := &w.Project.Rules[i]; rule.Weight != timetable.Off && !w.writeRule(rule, &links) {
			if rule.Weight == timetable.Hard {
				w.omitRule(rule.Kind, "{count, plural, one {# hard rule} other {# hard rules}} {rule}")
			} else {
				w.omitRule(rule.Kind, "{count, plural, one {# weighted rule} other {# weighted rules}} {rule}")
			}
		}
	}
	links.writeDaysApart()
	for _, info := range timetable.Kinds() {
		if kind := info.Kind; traits.Of(kind).FET.Form == traits.AlwaysKept && !w.alwaysKept(kind) {
			w.omitRule(kind, "{count, plural, one {# exception} other {# exceptions}} to {rule}, which FET always keeps")
		}
	}
}

// writeRule reports whether FET can express the rule.
func (w *writer) writeRule(rule *timetable.Rule, links *linkList) bool {
	switch traits.Of(rule.Kind).FET.Form {
	case traits.AlwaysKept, traits.InData:
	case traits.InDataIfHard:
		return rule.Weight == timetable.Hard
	case traits.AsPresets:
		w.writePresets(rule)
	case traits.AsBreaks:
		if !keptByAll(rule) {
			w.writeWishes(rule)
		}
	case traits.AsWishes:
		w.writeWishes(rule)
	case traits.AsStartingTimes:
		w.writeTimes(startingTimes, rule.Weight, w.Picked(&rule.Scope), w.week.Cover(rule.Times...))
	case traits.AsTimeSlots:
		w.writeTimes(timeSlots, rule.Weight, w.Picked(&rule.Scope), w.week.Cover(rule.Times...))
	case traits.AsPreferredRooms:
		w.writeRoomRule(rule.Weight, w.Picked(&rule.Scope), rule.Rooms)
	case traits.AsLoad:
		return w.writeLoad(*rule)
	case traits.AsActivityLink:
		return links.write(*rule)
	case traits.NotInFET:
		return w.picksNothing(rule)
	}
	return true
}

// picksNothing reports whether a rule that FET lacks picks no attendee, or no set of several meetings, and so is not worth reporting.
func (w *writer) picksNothing(rule *timetable.Rule) bool {
	if rule.Kind.Info().Subject == timetable.EachAttendee {
		return len(w.countedAttendees(rule)) == 0
	}
	// One meeting alone can take too many minutes, or lie in prime time.
	return !slices.ContainsFunc(w.Sets(rule), func(set []int) bool { return len(set) > 1 || len(set) == 1 && !rule.Kind.OnGrid() })
}

// asksNothing reports whether no timetable can break the rule.
func (w *writer) asksNothing(rule *timetable.Rule) bool {
	vacuous := traits.Of(rule.Kind).FET.Vacuous
	return vacuous != nil && vacuous(rule.Limit, w.Project)
}

// refusesLimit reports whether FET does not take the rule's N.
func refusesLimit(rule *timetable.Rule) bool {
	return rule.Limit == 0 && traits.Of(rule.Kind).FET.RefusesZero
}

func keptByAll(rule *timetable.Rule) bool {
	return rule.Weight == timetable.Hard && rule.Scope.Everything()
}

// alwaysKept reports whether a hard rule of the kind holds for the whole project.
func (w *writer) alwaysKept(kind timetable.RuleKind) bool {
	return slices.ContainsFunc(w.Project.Rules, func(rule timetable.Rule) bool { return rule.Kind == kind && keptByAll(&rule) })
}
