package itc2019

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// parameter is what a number in a distribution's type stands for.
type parameter uint8

const (
	limit parameter = iota
	limitInSlots
	gapInSlots
)

type distribution struct {
	kind       timetable.RuleKind
	limit      int
	parameters []parameter
}

//wording:fixed The format's own names.
var distributions = map[string]distribution{
	"SameStart":      {kind: timetable.SameTime},
	"SameTime":       {kind: timetable.NestedTimes},
	"DifferentTime":  {kind: timetable.DifferentTimes},
	"SameDays":       {kind: timetable.SameDay},
	"DifferentDays":  {kind: timetable.MinDaysApart, limit: 1},
	"SameWeeks":      {kind: timetable.SameWeeks},
	"DifferentWeeks": {kind: timetable.DifferentWeeks},
	"Overlap":        {kind: timetable.Overlapping},
	"NotOverlap":     {kind: timetable.NotOverlapping},
	"SameRoom":       {kind: timetable.ShareRoom},
	"DifferentRoom":  {kind: timetable.DifferentRooms},
	"SameAttendees":  {kind: timetable.SameAttendees},
	"Precedence":     {kind: timetable.Before},
	"WorkDay":        {kind: timetable.WorkDay, parameters: []parameter{limitInSlots}},
	"MinGap":         {kind: timetable.PeriodsApart, parameters: []parameter{gapInSlots}},
	"MaxDays":        {kind: timetable.MostLinkedDays, parameters: []parameter{limit}},
	"MaxDayLoad":     {kind: timetable.MostMinutesADay, parameters: []parameter{limitInSlots}},
	"MaxBreaks":      {kind: timetable.MostBreaksADay, parameters: []parameter{limit, gapInSlots}},
	"MaxBlock":       {kind: timetable.LongestBlock, parameters: []parameter{limitInSlots, gapInSlots}},
}

func (r *reader) distributions(root *element) {
	p := r.project
	p.UseRuleSet(timetable.DepartmentWeek)
	// A listed room serves whatever its size.
	off := []timetable.RuleKind{timetable.RoomFit, timetable.DifferentDays, timetable.TermGaps, timetable.InstructorGaps}
	for i, rule := range p.Rules {
		if slices.Contains(off, rule.Kind) {
			p.Rules[i].Weight = timetable.Off
		}
	}
	for e := range root.all("distributions", "distribution") {
		rule, listed := r.ruleOf(e), map[string]bool{}
		for class := range e.all("class") {
			listed[fresh(&r.values, class, listed)] = true
			rule.Scope.Sections = append(rule.Scope.Sections, known(&r.values, class, "id", r.classes))
		}
		// A rule that names nothing would apply to everything.
		if len(listed) > 0 {
			r.weigh(e, rule)
		}
	}
}

func (r *reader) ruleOf(e *element) timetable.Rule {
	text := r.text(e, "type")
	name, numbers, _ := strings.Cut(text, "(")
	d, found := distributions[strings.TrimSpace(name)]
	words := strings.FieldsFunc(strings.TrimSuffix(numbers, ")"), func(c rune) bool { return c == ',' || unicode.IsSpace(c) })
	rule := timetable.Rule{Kind: d.kind, Limit: d.limit}
	if !found {
		r.fail(e, "{type, quoted} is none of the competition's types; check its spelling", message.With("type", text))
	}
	sound := len(words) == len(d.parameters)
	for i := 0; sound && i < len(words); i++ {
		n, err := strconv.ParseUint(words[i], 10, 16)
		switch sound = err == nil; d.parameters[i] {
		case limit:
			rule.Limit = int(n)
		case limitInSlots:
			rule.Limit = int(n) * int(slot)
		case gapInSlots:
			rule.Gap = min(int(n), wholeDay) * int(slot)
		}
	}
	// No day reaches the highest limit that a rule can have.
	if rule.Limit = min(rule.Limit, d.kind.MaxLimit()); !sound {
		r.fail(e, "{type, quoted} takes {count, plural, =0 {no numbers} one {# whole number in brackets} other {# whole numbers in brackets}}; correct it",
			message.With("type", text), message.With("count", len(d.parameters)))
	}
	return rule
}

// weigh adds the rule with the distribution's weight.
func (r *reader) weigh(e *element, rule timetable.Rule) {
	p := r.project
	add := func(weight timetable.Weight) {
		rule.ID, rule.Weight, rule.Scope.Sections = timetable.NewID[timetable.RuleID](p), weight, slices.Clone(rule.Scope.Sections)
		p.Rules = append(p.Rules, rule)
	}
	switch {
	case r.flag(e, "required", false):
		add(timetable.Hard)
	case rule.Kind.Info().Takes&timetable.TakesFactor != 0:
		// The cost is rounded down between the penalty and the weight, so the two stay apart.
		rule.Factor = r.whole(e, "penalty", 0, int(timetable.MaxWeight))
		add(timetable.Weight(r.weights.distribution * min(rule.Factor, 1)))
	default:
		// Rules add up, so several carry a weight that is too high for one.
		weight := timetable.Weight(r.cost(e, r.weights.distribution))
		for ; weight > timetable.MaxWeight; weight -= timetable.MaxWeight {
			add(timetable.MaxWeight)
		}
		add(weight)
	}
}
