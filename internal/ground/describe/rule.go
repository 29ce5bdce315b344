package describe

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Rule says what a rule asks, whatever its weight, as a sentence without a
// full stop: "Instructors tagged “part-time” teach on at most 2 days".
func Rule(x *timetable.Index, rule *timetable.Rule) message.Text {
	pattern := wordings[rule.Kind].sentence
	if pattern == "" {
		return Kind(rule.Kind)
	}
	week, about := x.Project.Week, subjectOf(x, rule)
	times, places := orDots(week.SayTimes(rule.Times...)), message.Or(names(x, rule.Rooms)...)
	if rule.Kind == timetable.KeptRooms {
		times, places = cmp.Or(week.SayTimes(rule.Times...), message.New("all week")), message.And(names(x, rule.Rooms)...)
	}
	sentence := message.New(pattern, message.With("subject", about.text), message.With("count", about.count), who(rule.Attendees()), message.With("limit", rule.Limit), message.With("gap", rule.Gap),
		message.With("times", times), message.With("rooms", orDots(places)),
		message.With("patterns", orDots(week.SayPatterns(rule.Patterns))))
	if only := &rule.Scope.Only; len(only.Departments) > 0 && rule.Kind.Info().Subject.IsPeople() {
		sentence = message.New("{rule}, only in {departments}", message.With("rule", sentence), message.With("departments", message.And(names(x, only.Departments)...)))
	} else if !only.IsZero() {
		return message.New("{rule}, counting only {meetings}", message.With("rule", sentence), message.With("meetings", narrowed(x, only)))
	}
	if rule.Counting != "" && rule.Kind.Info().Takes&timetable.TakesWho != 0 {
		return message.New("{rule}, counting only “{tag}” sections", message.With("rule", sentence), message.With("tag", rule.Counting))
	}
	return sentence
}

// narrowed names what a narrowing keeps: "compulsory courses, and of these only those of CS-1 or CS-2".
func narrowed(x *timetable.Index, only *timetable.Narrowing) message.Text {
	parts := []message.Text{
		message.New([...]message.Pattern{timetable.Compulsory: "compulsory courses", timetable.Elective: "electives"}[only.Standing]),
		message.New([...]message.Pattern{timetable.Theory: "theory meetings", timetable.Practice: "practice meetings", timetable.Lab: "labs"}[only.Kind]),
	}
	for _, owners := range [][]message.Text{names(x, only.Departments), names(x, only.Terms)} {
		if len(owners) > 0 {
			parts = append(parts, message.New("those of {owners}", message.With("owners", message.Or(owners...))))
		}
	}
	if len(only.Tags) > 0 {
		parts = append(parts, message.New("those tagged {tags}", anyOf(only.Tags)))
	}
	parts = slices.DeleteFunc(parts, message.Text.IsZero)
	kept := parts[0]
	for _, part := range parts[1:] {
		kept = message.New("{wider}, and of these only {narrower}", message.With("wider", kept), message.With("narrower", part))
	}
	return kept
}

// who lets a pattern select by the kind of attendee: term, instructor or student.
func who(kind timetable.HolderKind) message.Value {
	return message.With("who", kind.String()) //wording:fixed The English word is the case's key.
}

// orDots keeps the sentence readable while its rule is still being typed.
func orDots(text message.Text) message.Text { return cmp.Or(text, message.Verbatim("…")) }
