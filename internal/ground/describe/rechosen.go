package describe

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Rechoice is a student whose chosen sections differ between two timetables, or a section whose chosen instructors do.
type Rechoice struct {
	// One of the two is set.
	Student timetable.StudentID
	Section timetable.SectionID
	// Was and Now name only what differs.
	Name, Was, Now message.Text
}

// Say words it on one line.
func (r Rechoice) Say() message.Text {
	return message.New("{name}: {was} → {now}", message.With("name", r.Name), message.With("was", r.Was), message.With("now", r.Now))
}

// SameChoices reports whether both hold the same enrolments and postings, in any order.
func SameChoices(a, b timetable.Choices) bool {
	return sameItems(a.Enrolments, b.Enrolments) && sameItems(a.Postings, b.Postings)
}

func sameItems[T comparable](a, b []T) bool {
	return slices.Equal(a, b) || len(a) == len(b) && len(lacking(a, b)) == 0
}

// lacking lists the items that the others lack.
func lacking[T comparable](items, others []T) []T {
	held := make(map[T]bool, len(others))
	for _, other := range others {
		held[other] = true
	}
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return held[item] })
}

// Rechosen lists, in the project's order, the sections with other instructors and the students with other sections.
// Stand-ins, and what the project lacks, are left out.
func Rechosen(x *timetable.Index, before, after timetable.Choices) (sections, students []Rechoice) {
	if SameChoices(before, after) {
		return nil, nil
	}
	lost, gained := namesOnlyIn(x, before, after), namesOnlyIn(x, after, before)
	for _, section := range x.Project.Sections {
		if was, now := lost.staff[section.ID], gained.staff[section.ID]; len(was)+len(now) > 0 {
			nobody := message.New("nobody")
			sections = append(sections, Rechoice{Section: section.ID, Name: message.Verbatim(x.SectionName(section.ID)), Was: namesOr(was, nobody), Now: namesOr(now, nobody)})
		}
	}
	for _, student := range x.Project.Students {
		if was, now := lost.taken[student.ID], gained.taken[student.ID]; len(was)+len(now) > 0 && !student.StandIn {
			none := message.New("no section")
			students = append(students, Rechoice{Student: student.ID, Name: message.Verbatim(x.Name(student.ID.Holder())), Was: namesOr(was, none), Now: namesOr(now, none)})
		}
	}
	return sections, students
}

type chosenNames struct {
	staff map[timetable.SectionID][]string
	taken map[timetable.StudentID][]string
}

func namesOnlyIn(x *timetable.Index, own, other timetable.Choices) chosenNames {
	names := chosenNames{map[timetable.SectionID][]string{}, map[timetable.StudentID][]string{}}
	for _, posting := range lacking(own.Postings, other.Postings) {
		if instructor := x.Instructor(posting.Instructor); instructor != nil {
			names.staff[posting.Section] = append(names.staff[posting.Section], instructor.Name)
		}
	}
	for _, e := range lacking(own.Enrolments, other.Enrolments) {
		if x.Section(e.Section) != nil {
			names.taken[e.Student] = append(names.taken[e.Student], x.SectionName(e.Section))
		}
	}
	return names
}

func namesOr(names []string, none message.Text) message.Text {
	if len(names) == 0 {
		return none
	}
	slices.Sort(names)
	return message.And(message.Names(names)...)
}

// Changed counts what differs between two timetables, as "2 meetings and the sections of 5 students".
func Changed(meetings, sections, students int) message.Text {
	var parts []message.Text
	if meetings > 0 || sections+students == 0 {
		parts = append(parts, message.New("{count, plural, one {# meeting} other {# meetings}}", message.With("count", meetings)))
	}
	if sections > 0 {
		parts = append(parts, message.New("the instructors of {count, plural, one {# section} other {# sections}}", message.With("count", sections)))
	}
	if students > 0 {
		parts = append(parts, message.New("the sections of {count, plural, one {# student} other {# students}}", message.With("count", students)))
	}
	return message.And(parts...)
}
