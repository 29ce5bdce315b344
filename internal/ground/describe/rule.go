package describe

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// Rule says what a rule asks, whatever its weight, as a sentence without a
// full stop: "Instructors tagged “part-time” teach on at most 2 days".
func Rule(x *timetable.Index, rule *timetable.Rule) string {
	verb, rest, _ := strings.Cut(wordings[rule.Kind].predicate, " ")
	if verb == "" {
		return Kind(rule.Kind)
	}
	if verb == "attend" && rule.Attendees() == timetable.InstructorHolder {
		verb = "teach"
	}
	who := subjectOf(x, rule)
	if who.singular {
		verb = thirdPerson(verb)
	}
	sentence := who.text + " " + verb + " " + blank.ReplaceAllStringFunc(rest, func(name string) string { return fill(x, rule, name) })
	if rule.Kind == timetable.Travel && rule.Limit > 0 {
		sentence += ", and at least " + timetable.Plural(rule.Limit, "period") + " for it"
	}
	if rule.Counting != "" && rule.Kind.Info().Takes&timetable.TakesWho != 0 {
		sentence += ", counting only " + quoted(rule.Counting) + " sections"
	}
	return sentence
}

var blank = regexp.MustCompile(`\{[^}]+\}`)

func fill(x *timetable.Index, rule *timetable.Rule, blank string) string {
	switch name := strings.Trim(blank, "{}"); name {
	case "N":
		return strconv.Itoa(rule.Limit)
	case "times":
		return orDots(x.Project.Week.Describe(rule.Times...))
	case "rooms":
		return orDots(timetable.Choice(names(x, rule.Rooms)))
	case "patterns":
		return orDots(x.Project.Week.DescribePatterns(rule.Patterns))
	default:
		return timetable.Plural(rule.Limit, strings.TrimPrefix(name, "N "))
	}
}

// orDots keeps the sentence readable while its rule is still being typed.
func orDots(text string) string {
	if text == "" {
		return "…"
	}
	return text
}

func thirdPerson(verb string) string {
	switch verb {
	case "are":
		return "is"
	case "have":
		return "has"
	case "teach":
		return "teaches"
	}
	return verb + "s"
}

func quoted(tag string) string { return "“" + tag + "”" }
