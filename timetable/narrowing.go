package timetable

import "slices"

// Standing tells compulsory sections from electives.
type Standing uint8

// The standings that a scope can ask for.
const (
	AnyStanding Standing = iota
	Compulsory
	Elective
)

// Narrowing keeps, of the meetings that a scope picks, those that pass each part that is given.
// Rules about terms, instructors or students can have only Departments, which keeps their own people.
type Narrowing struct {
	Standing Standing
	Kind     MeetingKind
	// Departments are the courses' own, and Tags the sections'.
	Departments []DepartmentID
	Terms       []TermGroup
	Tags        []string
}

// IsZero reports whether it keeps every meeting.
func (n *Narrowing) IsZero() bool {
	return n.Standing == AnyStanding && n.Kind == UnsaidKind && len(n.Departments)+len(n.Terms)+len(n.Tags) == 0
}

func (x *Index) keeps(n *Narrowing, meeting *MeetingInfo) bool {
	section := meeting.Section
	standing := n.Standing == AnyStanding || section.Elective == (n.Standing == Elective)
	kind := n.Kind == UnsaidKind || n.Kind == meeting.Kind
	department := len(n.Departments) == 0 || slices.Contains(n.Departments, x.courses[section.Course].Department)
	tagged := len(n.Tags) == 0 || slices.ContainsFunc(n.Tags, func(tag string) bool { return slices.Contains(section.Tags, tag) })
	attended := len(n.Terms) == 0 || slices.ContainsFunc(n.Terms, func(named TermGroup) bool {
		return slices.ContainsFunc(section.Terms, func(attending TermGroup) bool { return x.Overlap(attending, named) })
	})
	return standing && kind && department && tagged && attended
}

func (r row) narrowing(n *Narrowing, about Subject) {
	refersToEach(r, ScopeField, DepartmentTable, n.Departments)
	for _, named := range n.Terms {
		r.termGroup(ScopeField, named)
	}
	if n.Standing > Elective || n.Kind > Lab {
		r.fault(ScopeField, "{row} is narrowed to something unknown; choose compulsory or elective, and theory, practice or lab.")
	}
	if rest := (Narrowing{n.Standing, n.Kind, nil, n.Terms, n.Tags}); about.IsPeople() && !rest.IsZero() {
		r.fault(ScopeField, "{row} is about people, so it cannot be narrowed to some meetings; count only a tag instead.")
	}
}
