package traits

import "github.com/termweave/termweave/timetable"

// FET is what a kind of rule is in a FET file.
type FET struct {
	Form Form
	// Constraints are those of the same meaning, for reading and writing. The first that suits a rule is written.
	Constraints []Constraint
	// SameAs, if it has a kind, is another rule that says the same and that FET has.
	SameAs SameAs
	// Vacuous, unless nil, reports whether no timetable can break a rule with that N. FET refuses some such numbers.
	Vacuous func(limit int, p *timetable.Project) bool
	// RefusesZero is true when FET does not take an N of 0.
	RefusesZero bool
	// Split is how a link of more than two meetings is written, when FET's constraint takes only two.
	Split Split
}

// Form is the way in which a kind is written.
type Form uint8

// The forms.
const (
	// NotInFET rules are reported as left out.
	NotInFET Form = iota + 1
	// AlwaysKept rules are ones that FET cannot switch off or narrow.
	AlwaysKept
	// InData rules are written with the students or the rooms, and InDataIfHard ones too unless they are wishes.
	InData
	InDataIfHard
	AsPresets
	// AsBreaks rules are times that are not available if they bind everyone, and otherwise written AsWishes: as preferred times.
	AsBreaks
	AsWishes
	AsStartingTimes
	AsTimeSlots
	AsPreferredRooms
	// AsLoad rules are constraints on teachers or students, and AsActivityLink ones between activities.
	AsLoad
	AsActivityLink
)

// Constraint is one of FET's. The name of a load follows ConstraintTeacher, ConstraintTeachers,
// ConstraintStudentsSet or ConstraintStudents, and that of a link follows Constraint.
type Constraint struct {
	Name string
	// Limit names the element that holds N, if there is one.
	Limit string
	// Space ones are listed among the space constraints. Such a link must weigh 100%.
	Space bool

	// Tagged loads count only the activities with a tag, and Soft ones may weigh less than 100%.
	Tagged, Soft bool
	// Only is set when FET has the load for only teachers or only students.
	Only timetable.HolderKind

	// Arity is 2 or 3 when a link names its activities First, Second and Third, and 0 when they are a list.
	Arity int
}

// MinDaysConstraint is the name of the link that also keeps activities on one day together, and at most two of them.
const MinDaysConstraint = "MinDaysBetweenActivities"

// SameAs is a kind and its N. With KeepsN, it stands only for a rule that has that N itself.
type SameAs struct {
	Kind   timetable.RuleKind
	Limit  int
	KeepsN bool
}

// Apply makes the rule the other that says the same, if there is one.
func (s SameAs) Apply(rule *timetable.Rule) {
	if s.Kind != "" && (!s.KeepsN || rule.Limit == s.Limit) {
		rule.Kind, rule.Limit = s.Kind, s.Limit
	}
}

// Split is a way of writing a link as links of two.
type Split uint8

// The zero Split leaves a link whole.
const (
	// Successive links each meeting to the next.
	Successive Split = iota + 1
	EveryPair
)

// The rest builds the table's last column.

func form(f Form) FET { return FET{Form: f} }

func load(constraints ...Constraint) FET { return FET{Form: AsLoad, Constraints: constraints} }

func link(constraints ...Constraint) FET { return FET{Form: AsActivityLink, Constraints: constraints} }

// taggable is a load with its twin that counts one tag.
func taggable(c Constraint) FET {
	tagged := c
	tagged.Name, tagged.Tagged = "ActivityTag"+c.Name, true
	return load(c, tagged)
}

func (f FET) as(kind timetable.RuleKind, limit int) FET {
	f.SameAs = SameAs{Kind: kind, Limit: limit}
	return f
}

func (f FET) atN(limit int, kind timetable.RuleKind) FET {
	f.SameAs = SameAs{Kind: kind, Limit: limit, KeepsN: true}
	return f
}

func (f FET) vacuous(when func(int, *timetable.Project) bool) FET {
	f.Vacuous = when
	return f
}

func (f FET) notZero() FET {
	f.RefusesZero = true
	return f
}

func (f FET) split(how Split) FET {
	f.Split = how
	return f
}

func wholeDay(limit int, p *timetable.Project) bool { return limit >= len(p.Week.Periods) }

func wholeWeek(limit int, p *timetable.Project) bool { return limit >= len(p.Week.Days) }

func firstToLastDay(limit int, p *timetable.Project) bool { return limit >= len(p.Week.Days)-1 }

func zero(limit int, _ *timetable.Project) bool { return limit == 0 }

func atMostOne(limit int, _ *timetable.Project) bool { return limit <= 1 }

func noJourney(limit int, p *timetable.Project) bool { return limit == 0 && len(p.Journeys) == 0 }
