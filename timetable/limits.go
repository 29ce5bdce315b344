package timetable

// The most that a valid project can hold, besides MaxDays, MaxPeriods and MaxWeight.
const (
	MaxMeetings        = 100_000
	MaxSectionMeetings = 500
	// MaxLength is in periods. A meeting longer than a day is valid, though impossible.
	MaxLength     = 999
	MaxRooms      = 10_000
	MaxSplitOver  = 64
	MaxSeats      = 1_000_000
	MaxEnrolments = 2_000_000
	MaxRules      = 100_000
	// MaxSmallestGroups is for one term.
	MaxSmallestGroups = 4096
	// MaxLinked is the meetings of one rule that compares them pair by pair.
	MaxLinked = 2000
	// MaxChoices is for one set of standard times, and MaxCost for one choice of time or room.
	MaxChoices = 10_000
	MaxCost    = 1_000_000
	// MaxStaffNeeded is for one section.
	MaxStaffNeeded = 64
	// MaxExtraTime is in percent.
	MaxExtraTime = 300
)

// maxAttendances bounds memory: it is the meetings of all students and smallest groups together.
const maxAttendances = 20_000_000

// MaxLimit returns the highest N that a rule of the kind can have.
func (k RuleKind) MaxLimit() int {
	if k == SeatsPerPeriod || k == LargeExamsEarly {
		return MaxSeats
	}
	if k == PrimeTime {
		return 100
	}
	return MaxDays * MaxPeriods
}
