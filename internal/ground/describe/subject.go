package describe

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// subject starts a rule's sentence.
type subject struct {
	text     string
	singular bool
}

// newSubject lists things by name, then phrases such as "terms of Physics". Only
// a phrase is capitalised: a name stays as the user wrote it.
func newSubject(named, phrases []string) subject {
	if len(named) > 0 {
		if len(phrases) > 0 {
			return subject{text: timetable.List(named) + ", and " + timetable.List(phrases) + ","}
		}
		return subject{timetable.List(named), len(named) == 1}
	}
	text := timetable.List(phrases)
	return subject{text: strings.ToUpper(text[:1]) + text[1:]}
}

func subjectOf(x *timetable.Index, rule *timetable.Rule) subject {
	scope, about := rule.Scope, rule.Kind.Info().Subject
	switch {
	case about == timetable.EachAttendee:
		return attendees(x, rule.Attendees(), scope)
	case about == timetable.EachSection || about == timetable.Linked && rule.EachSection:
		if scope.Everything() {
			return subject{text: "The meetings of each section"}
		}
		if len(scope.Sections) == 1 && len(sources(x, scope)) == 1 && len(scope.Meetings) == 0 {
			return subject{text: "The meetings of " + x.SectionName(scope.Sections[0])}
		}
		all := meetings(x, scope)
		all.text = strings.TrimSuffix(all.text, ",") + ", section by section,"
		return all
	case scope.Everything() && about == timetable.Linked:
		return subject{text: "All meetings"}
	case scope.Everything():
		return subject{text: "Meetings"}
	}
	return meetings(x, scope)
}

func meetings(x *timetable.Index, scope timetable.Scope) subject {
	return newSubject(meetingNames(x, scope), of("meetings", sources(x, scope)))
}

// attendees follows Index.PickedAttendees: terms and instructors are picked in
// their own right where they can be, and otherwise by what they attend.
func attendees(x *timetable.Index, who timetable.HolderKind, scope timetable.Scope) subject {
	noun := who.String() + "s"
	if scope.Everything() {
		return newSubject(nil, []string{noun})
	}
	var named, phrases []string
	switch who {
	case timetable.TermHolder:
		named, scope.Terms = names(x, scope.Terms), nil
	case timetable.InstructorHolder:
		named, scope.Instructors = names(x, scope.Instructors), nil
		var own []string
		if own, scope.Tags = splitTags(x, scope.Tags); len(own) > 0 {
			phrases = []string{tagged(noun, own)}
		}
	default:
	}
	return newSubject(named, append(phrases, of(noun, append(meetingNames(x, scope), sources(x, scope)...))...))
}

// sources names everything in a scope but its single meetings.
func sources(x *timetable.Index, scope timetable.Scope) []string {
	var found []string
	for _, id := range scope.Sections {
		found = append(found, x.SectionName(id))
	}
	found = slices.Concat(found, names(x, scope.Terms), names(x, scope.Instructors), names(x, scope.Departments))
	onInstructors, onSections := splitTags(x, scope.Tags)
	if len(onInstructors) > 0 {
		found = append(found, tagged("instructors", onInstructors))
	}
	if len(onSections) > 0 {
		found = append(found, tagged("sections", onSections))
	}
	return found
}

// splitTags tells the tags that an instructor has from the rest.
func splitTags(x *timetable.Index, tags []string) (onInstructors, others []string) {
	for _, tag := range tags {
		if slices.ContainsFunc(x.Project.Instructors, func(i timetable.Instructor) bool { return slices.Contains(i.Tags, tag) }) {
			onInstructors = append(onInstructors, tag)
		} else {
			others = append(others, tag)
		}
	}
	return onInstructors, others
}

func tagged(noun string, tags []string) string {
	var marks []string
	for _, tag := range tags {
		marks = append(marks, quoted(tag))
	}
	return noun + " tagged " + timetable.Choice(marks)
}

// of gives the phrase "noun of A and B", or none when there are no owners.
func of(noun string, owners []string) []string {
	if len(owners) == 0 {
		return nil
	}
	return []string{noun + " of " + timetable.List(owners)}
}

func meetingNames(x *timetable.Index, scope timetable.Scope) []string {
	var found []string
	for _, id := range scope.Meetings {
		found = append(found, x.MeetingName(id))
	}
	return found
}

func names[T interface{ Holder() timetable.Holder }](x *timetable.Index, things []T) []string {
	var found []string
	for _, thing := range things {
		found = append(found, x.Name(thing.Holder()))
	}
	return found
}
