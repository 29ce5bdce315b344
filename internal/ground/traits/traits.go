// Package traits holds what diagnosis, the search for a proof and the FET files need to know of
// each kind of rule, in one table. Its rows follow the catalogue in package timetable.
//
// No column has a default: the zero value of each means "not said", which the tests refuse.
package traits

import "github.com/termweave/termweave/timetable"

// Traits is one kind's row.
type Traits struct {
	Violations Violations
	Counted    Counted
	Eased      Eased
	FET        FET
}

// Of returns the kind's traits. An unknown kind has the zero Traits.
func Of(kind timetable.RuleKind) Traits { return table[kind] }

// Violations says whether placing more meetings can end a violation.
type Violations uint8

// Only a lasting violation lets a search give up on a partial timetable, so a wrong Lasting makes a false proof.
const (
	// Lasting violations stay whatever else is then placed.
	Lasting Violations = iota + 1
	// Passing ones need not: another meeting may fill a gap.
	Passing
)

// Counted is what the instant checks may take a hard rule of the kind to ask.
type Counted uint8

// What the instant checks can count.
const (
	// Uncounted rules are left to the search.
	Uncounted Counted = iota + 1
	// AsLink rules are searched a set of meetings at a time, like every rule whose subject is Linked.
	AsLink

	// OneAtATime is for each attendee, and OneInARoom for each room that is not shared.
	OneAtATime
	OneInARoom
	// OneElective is for each term's electives, which OneAtATime lets overlap.
	OneElective
	// OneTermAtATime is AsLink, and keeps apart the meetings of a set that share no term.
	OneTermAtATime

	// These narrow a meeting's starts. The times are the rule's.
	AtPreset
	OutsideLunch
	OutsideForbidden
	OutsideUndesirable
	InsideFavoured
	StartsInTimes
	InsideTimes
	// OutsideBookings also closes rooms at some times, as OutsideKeptRooms does.
	OutsideBookings
	OutsideKeptRooms

	// These narrow its rooms. A list counts even in a wish, which widens what a hard home-rooms rule allows.
	FittingRooms
	ListedRooms

	// These cap an attendee's load at N.
	DaysAWeek
	PeriodsADay
	MeetingsADay
	PeriodsInARow

	// These spread a set of meetings over the days. OneADay is for each kind of week, and DaysApart asks nothing when N is 0.
	OneADay
	DaysApart
	NADay
	SectionsMinimum
)

// Eased is how a remedy may change a hard rule of the kind.
type Eased uint8

// The ways of easing a rule.
const (
	// ByData rules only enforce the data, so the data is what to change.
	ByData Eased = iota + 1
	// ByWish rules can be made a wish. So can the rest, besides having their N changed.
	ByWish
	ByHigherN
	ByLowerN
)
