package timetable

import "slices"

// Weight is a rule's importance: Hard, Off, or the cost of one violation.
type Weight int

// The weights that are not costs, and the highest that is.
const (
	Hard      Weight = -1
	Off       Weight = 0
	MaxWeight Weight = 10_000
)

// Rule is a named constraint. Rules of one kind add up, and a kind that a
// project does not list is off. KindInfo.Takes says which of the fields after
// Scope a kind reads.
type Rule struct {
	ID     RuleID
	Kind   RuleKind
	Weight Weight
	Scope  Scope
	// Who is TermHolder, InstructorHolder or StudentHolder.
	Who HolderKind
	// Counting, when not empty, makes the rule see only sections with this tag.
	Counting string
	// Limit is the N of the kind's definition.
	Limit int
	Times []Times
	Rooms []RoomID
	// Patterns are the sets of days allowed, each in rising order.
	Patterns [][]int
	// EachSection links the meetings of every picked section apart from the others.
	EachSection bool
	// Gap is a number of minutes between meetings, as the kind's definition says.
	Gap int
	// Factor multiplies a cost over dates before it is divided by the weeks. Zero is 1.
	Factor int
}

// Attendees returns the kind of attendee that the rule is about, if it is about any.
func (r *Rule) Attendees() HolderKind {
	if info := r.Kind.Info(); info.Takes&TakesWho == 0 {
		return info.Who
	}
	return r.Who
}

// Scope picks what a rule applies to: whatever any of its lists picks, or
// everything when all are empty.
type Scope struct {
	Departments []DepartmentID
	Terms       []TermGroup
	Instructors []InstructorID
	Sections    []SectionID
	// Meetings are in the order that a link asks for.
	Meetings []MeetingID
	// Tags pick the sections and instructors that have one of them.
	Tags []string
	// Only narrows what the lists pick.
	Only Narrowing
}

// Everything reports whether the scope leaves nothing out.
func (s *Scope) Everything() bool { return s.namesNothing() && s.Only.IsZero() }

func (s *Scope) namesNothing() bool {
	return len(s.Departments)+len(s.Terms)+len(s.Instructors)+len(s.Sections)+len(s.Meetings)+len(s.Tags) == 0
}

// AddRule appends a rule of the kind, for everyone, with the kind's usual
// attendees and limit. The pointer is good until the rules next change.
func (p *Project) AddRule(kind RuleKind, weight Weight) *Rule {
	info := kind.Info()
	rule := Rule{ID: NewID[RuleID](p), Kind: kind, Weight: weight, Limit: info.Limit}
	if info.Takes&TakesWho != 0 {
		rule.Who = info.Who
	}
	p.Rules = append(p.Rules, rule)
	return &p.Rules[len(p.Rules)-1]
}

// RuleSet is a ready choice of rules.
type RuleSet string

// The ready rule sets.
//
//wording:fixed They are keys. The window has messages for them.
const (
	DepartmentWeek      RuleSet = "Department week"
	StudentFriendlyWeek RuleSet = "Student-friendly week"
	Exams               RuleSet = "Exams"
)

// RuleSets lists the ready rule sets.
func RuleSets() []RuleSet { return []RuleSet{DepartmentWeek, StudentFriendlyWeek, Exams} }

// UseRuleSet replaces the project-wide rules of the kinds that any rule set
// holds. The user's own rules stay.
func (p *Project) UseRuleSet(set RuleSet) {
	hard := []RuleKind{TermClash, InstructorClash, StudentClash, RoomClash, DifferentDays, KeepPreset, KeepExclusion, KeepLunch, RoomFit}
	wishes := []RuleKind{AvoidUndesirable, UseFavoured}
	weighted := map[RuleSet][]RuleKind{
		DepartmentWeek:      {TermGaps, InstructorGaps},
		StudentFriendlyWeek: {LastPeriod, LongRun, SingleMeeting},
		Exams:               {Proximity},
	}
	ready := slices.Concat(hard, wishes, weighted[DepartmentWeek], weighted[StudentFriendlyWeek], weighted[Exams])
	own := slices.DeleteFunc(slices.Clone(p.Rules), func(r Rule) bool {
		return r.Scope.Everything() && r.Counting == "" && slices.Contains(ready, r.Kind)
	})
	p.Rules = nil
	for _, kind := range hard {
		p.AddRule(kind, Hard)
	}
	for _, kind := range slices.Concat(weighted[set], wishes) {
		p.AddRule(kind, 1)
	}
	p.Rules = append(p.Rules, own...)
}
