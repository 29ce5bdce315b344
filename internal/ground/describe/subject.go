package describe

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// subject starts a rule's sentence.
type subject struct {
	text message.Text
	// count is 1 for one thing, and several for any other subject.
	count int
}

const several = 2

// newSubject lists things by name, then phrases such as "terms of Physics". Only
// a phrase is capitalised: a name stays as the user wrote it.
func newSubject(named, phrases []message.Text) subject {
	switch {
	case len(named) == 0:
		return subject{message.Capitalised(message.And(phrases...)), several}
	case len(phrases) == 0:
		return subject{message.And(named...), min(len(named), several)}
	}
	return subject{message.New("{named}, and {others},", message.With("named", message.And(named...)), message.With("others", message.And(phrases...))), several}
}

func subjectOf(x *timetable.Index, rule *timetable.Rule) subject {
	scope, about := rule.Scope, rule.Kind.Info().Subject
	// The end of the sentence says how it is narrowed.
	scope.Only = timetable.Narrowing{}
	switch {
	case about == timetable.EachAttendee:
		return attendees(x, rule.Attendees(), scope)
	case about == timetable.EachInstructor:
		return attendees(x, timetable.InstructorHolder, scope)
	case about.IsChoice() && scope.Everything():
		return subject{message.New("Each course"), 1}
	case about.IsChoice():
		return subject{message.New("Each section of {owners}", message.With("owners", message.And(append(meetingNames(x, scope), sources(x, scope)...)...))), 1}
	case about == timetable.EachSection || about == timetable.Linked && rule.EachSection:
		return subject{sectionBySection(x, scope), several}
	case scope.Everything() && about == timetable.Linked:
		return subject{message.New("All meetings"), several}
	case scope.Everything():
		return subject{message.New("Meetings"), several}
	}
	return newSubject(meetingNames(x, scope), meetingsOf(sources(x, scope)))
}

func sectionBySection(x *timetable.Index, scope timetable.Scope) message.Text {
	switch named, owners := meetingNames(x, scope), sources(x, scope); {
	case scope.Everything():
		return message.New("The meetings of each section")
	case len(scope.Sections) == 1 && len(owners) == 1 && len(named) == 0:
		return message.New("The meetings of {section}", message.With("section", owners[0]))
	case len(named) > 0 && len(owners) > 0:
		return message.New("{named}, and meetings of {owners}, section by section,", message.With("named", message.And(named...)), message.With("owners", message.And(owners...)))
	default:
		return message.New("{meetings}, section by section,", message.With("meetings", newSubject(named, meetingsOf(owners)).text))
	}
}

// meetingsOf gives one phrase, or none when there are no owners.
func meetingsOf(owners []message.Text) []message.Text {
	if len(owners) == 0 {
		return nil
	}
	return []message.Text{message.New("meetings of {owners}", message.With("owners", message.And(owners...)))}
}

// attendees follows Index.PickedAttendees: terms and instructors are picked in
// their own right where they can be, and otherwise by what they attend.
func attendees(x *timetable.Index, kind timetable.HolderKind, scope timetable.Scope) subject {
	if scope.Everything() {
		return subject{message.New("{who, select, term {Terms} instructor {Instructors} other {Students}}", who(kind)), several}
	}
	var named, phrases []message.Text
	switch kind {
	case timetable.TermHolder:
		named, scope.Terms = names(x, scope.Terms), nil
	case timetable.InstructorHolder:
		named, scope.Instructors = names(x, scope.Instructors), nil
		var own []string
		if own, scope.Tags = splitTags(x, scope.Tags); len(own) > 0 {
			phrases = append(phrases, message.New("instructors tagged {tags}", anyOf(own)))
		}
	default:
	}
	if owners := append(meetingNames(x, scope), sources(x, scope)...); len(owners) > 0 {
		phrases = append(phrases, message.New("{who, select, term {terms} instructor {instructors} other {students}} of {owners}",
			who(kind), message.With("owners", message.And(owners...))))
	}
	return newSubject(named, phrases)
}

// sources names everything in a scope but its single meetings.
func sources(x *timetable.Index, scope timetable.Scope) []message.Text {
	var found []message.Text
	for _, id := range scope.Sections {
		found = append(found, message.Verbatim(x.SectionName(id)))
	}
	found = slices.Concat(found, names(x, scope.Terms), names(x, scope.Instructors), names(x, scope.Departments))
	onInstructors, onSections := splitTags(x, scope.Tags)
	if len(onInstructors) > 0 {
		found = append(found, message.New("instructors tagged {tags}", anyOf(onInstructors)))
	}
	if len(onSections) > 0 {
		found = append(found, message.New("sections tagged {tags}", anyOf(onSections)))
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

func anyOf(tags []string) message.Value {
	var marks []message.Text
	for _, tag := range tags {
		marks = append(marks, message.New("“{name}”", message.With("name", tag)))
	}
	return message.With("tags", message.Or(marks...))
}

func meetingNames(x *timetable.Index, scope timetable.Scope) []message.Text {
	var found []message.Text
	for _, id := range scope.Meetings {
		found = append(found, x.SayMeeting(id))
	}
	return found
}

func names[T interface{ Holder() timetable.Holder }](x *timetable.Index, things []T) []message.Text {
	var found []message.Text
	for _, thing := range things {
		found = append(found, x.SayName(thing.Holder()))
	}
	return found
}
