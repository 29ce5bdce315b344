package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// RuleKind is a rule's name in files and on the command line.
type RuleKind string

// The kinds of rule. The catalogue below defines each.
const (
	TermClash       RuleKind = "term-clash"
	InstructorClash RuleKind = "instructor-clash"
	StudentClash    RuleKind = "student-clash"
	RoomClash       RuleKind = "room-clash"

	KeepPreset       RuleKind = "preset"
	KeepExclusion    RuleKind = "exclusion"
	KeepLunch        RuleKind = "lunch"
	AvoidUndesirable RuleKind = "undesirable"
	UseFavoured      RuleKind = "favoured"
	AllowedStarts    RuleKind = "allowed-starts"
	AllowedTimes     RuleKind = "allowed-times"
	LunchWindow      RuleKind = "lunch-window"
	KeepBookings     RuleKind = "bookings"

	TermGaps          RuleKind = "term-gaps"
	InstructorGaps    RuleKind = "instructor-gaps"
	LastPeriod        RuleKind = "last-period"
	LongRun           RuleKind = "long-run"
	SingleMeeting     RuleKind = "single-meeting"
	IsolatedMeeting   RuleKind = "isolated-meeting"
	MostPeriodsADay   RuleKind = "most-periods-a-day"
	FewestPeriodsADay RuleKind = "fewest-periods-a-day"
	MostMeetingsADay  RuleKind = "most-meetings-a-day"
	MostInARow        RuleKind = "most-in-a-row"
	MostDays          RuleKind = "most-days"
	FewestDays        RuleKind = "fewest-days"
	MostGapsADay      RuleKind = "most-gaps-a-day"
	MostGapsAWeek     RuleKind = "most-gaps-a-week"
	EvenSpread        RuleKind = "even-spread"
	EarlyStart        RuleKind = "early-start"
	MostDaysInStretch RuleKind = "most-days-in-stretch"
	Proximity         RuleKind = "proximity"
	SeatsPerPeriod    RuleKind = "seats-per-period"

	DifferentDays RuleKind = "different-days"
	MinDays       RuleKind = "min-days"
	DayPattern    RuleKind = "day-pattern"

	SameStart         RuleKind = "same-start"
	SameDay           RuleKind = "same-day"
	SameTime          RuleKind = "same-time"
	Before            RuleKind = "before"
	BeforeIfSameDay   RuleKind = "before-if-same-day"
	DirectlyAfter     RuleKind = "directly-after"
	FixedOffset       RuleKind = "fixed-offset"
	Adjacent          RuleKind = "adjacent"
	AdjacentIfSameDay RuleKind = "adjacent-if-same-day"
	PeriodsApart      RuleKind = "periods-apart"
	NotOverlapping    RuleKind = "not-overlapping"
	MinDaysApart      RuleKind = "min-days-apart"
	MaxDaysApart      RuleKind = "max-days-apart"
	MostOnOneDay      RuleKind = "most-on-one-day"

	RoomFit                  RuleKind = "room-fit"
	RoomSeats                RuleKind = "room-seats"
	AllowedRooms             RuleKind = "allowed-rooms"
	HomeRooms                RuleKind = "home-rooms"
	KeptRooms                RuleKind = "kept-rooms"
	SameRoom                 RuleKind = "same-room"
	MostRooms                RuleKind = "most-rooms"
	SameRoomIfAdjacent       RuleKind = "same-room-if-adjacent"
	Travel                   RuleKind = "travel"
	MostBuildingChangesADay  RuleKind = "most-building-changes-a-day"
	MostBuildingChangesAWeek RuleKind = "most-building-changes-a-week"
)

// The kinds that the periods alone cannot score, and that so take a project off the grid.
const (
	ElectiveClash RuleKind = "elective-clash"
	TermsApart    RuleKind = "terms-apart"

	PrimeTime     RuleKind = "prime-time"
	SpreadOverDay RuleKind = "spread-over-day"

	NestedTimes    RuleKind = "nested-times"
	DifferentTimes RuleKind = "different-times"
	SameWeeks      RuleKind = "same-weeks"
	DifferentWeeks RuleKind = "different-weeks"
	Overlapping    RuleKind = "overlapping"
	SameAttendees  RuleKind = "same-attendees"
	WorkDay        RuleKind = "work-day"
	ShareRoom      RuleKind = "share-room"
	DifferentRooms RuleKind = "different-rooms"

	MostLinkedDays  RuleKind = "most-linked-days"
	MostMinutesADay RuleKind = "most-minutes-a-day"
	MostBreaksADay  RuleKind = "most-breaks-a-day"
	LongestBlock    RuleKind = "longest-block"
)

// The kinds about the students and instructors that the solver chooses.
const (
	MeetRequests    RuleKind = "requests"
	SectionLimit    RuleKind = "section-limit"
	KeptSections    RuleKind = "kept-sections"
	FirstChoices    RuleKind = "first-choices"
	StudentJourneys RuleKind = "student-journeys"
	EvenSections    RuleKind = "even-sections"
	CohortsTogether RuleKind = "cohorts-together"
	DemandClash     RuleKind = "demand-clash"

	CanTeach       RuleKind = "can-teach"
	KeepLoad       RuleKind = "load"
	FairLoads      RuleKind = "fair-loads"
	FairWishes     RuleKind = "fair-wishes"
	MostCourses    RuleKind = "most-courses"
	SameInstructor RuleKind = "same-instructor"
	SameAsLastTime RuleKind = "same-as-last-time"
)

// The kinds that count only in a session with sittings.
const (
	TwoInARow         RuleKind = "two-in-a-row"
	TwoInADay         RuleKind = "two-in-a-day"
	MostIn24Hours     RuleKind = "most-in-24-hours"
	SittingSpread     RuleKind = "sitting-spread"
	LargeExamsEarly   RuleKind = "large-exams-early"
	RoomToItself      RuleKind = "room-to-itself"
	MixedLengths      RuleKind = "mixed-lengths"
	FewRooms          RuleKind = "few-rooms"
	NearRooms         RuleKind = "near-rooms"
	KeepExtraTime     RuleKind = "extra-time"
	SeparateRoom      RuleKind = "separate-room"
	Invigilators      RuleKind = "invigilators"
	PossibleDuties    RuleKind = "possible-duties"
	DutyWishes        RuleKind = "duty-wishes"
	FairDuties        RuleKind = "fair-duties"
	InstructorPresent RuleKind = "instructor-present"
	InstructorFree    RuleKind = "instructor-free"
)

// NeedsSittings reports whether the kind counts only in a session with sittings.
func (k RuleKind) NeedsSittings() bool {
	switch k {
	case TwoInARow, TwoInADay, MostIn24Hours, SittingSpread, LargeExamsEarly, RoomToItself, MixedLengths, FewRooms, NearRooms, KeepExtraTime, SeparateRoom,
		Invigilators, PossibleDuties, DutyWishes, FairDuties, InstructorPresent, InstructorFree:
		return true
	}
	return false
}

// OnGrid reports whether periods and the four kinds of week are enough to score the kind.
func (k RuleKind) OnGrid() bool {
	switch k {
	case ElectiveClash, TermsApart, PrimeTime, SpreadOverDay, NestedTimes, DifferentTimes, SameWeeks, DifferentWeeks, Overlapping, SameAttendees,
		WorkDay, ShareRoom, DifferentRooms, MostLinkedDays, MostMinutesADay, MostBreaksADay, LongestBlock, StudentJourneys:
		return false
	}
	return true
}

// Subject says what a kind of rule is scored over.
type Subject uint8

// The subjects of a rule.
const (
	// EachMeeting scores every picked meeting by itself.
	EachMeeting Subject = iota
	// EachAttendee scores the meetings of every picked attendee.
	EachAttendee
	// EachSection scores the picked meetings of every section.
	EachSection
	// Linked scores the picked meetings together, in order.
	Linked
	// AllPicked scores the picked meetings together, period by period.
	AllPicked
	// Sectioning scores the students of the picked sections and their courses.
	Sectioning
	// Staffing scores the instructors of every picked section.
	Staffing
	// EachInstructor scores the sections of every picked instructor, whatever their times.
	EachInstructor
)

// IsPeople reports whether a scope picks people for the subject, and so cannot be narrowed to some meetings.
func (s Subject) IsPeople() bool { return s == EachAttendee || s == EachInstructor }

// IsChoice reports whether the subject is who is in a section, and not when and where it meets.
func (s Subject) IsChoice() bool { return s == Sectioning || s == Staffing || s == EachInstructor }

// Takes is a set of the optional fields of a Rule.
type Takes uint8

// The optional fields. Attendee rules that take Who also read Counting, and
// Linked rules read EachSection.
const (
	TakesWho Takes = 1 << iota
	TakesLimit
	TakesTimes
	TakesRooms
	TakesPatterns
	TakesGap
	// TakesFactor marks a cost over dates, which is divided by the teaching weeks and rounded down unless the rule is hard.
	TakesFactor
)

// KindInfo describes a kind of rule.
type KindInfo struct {
	Kind    RuleKind
	Subject Subject
	Takes   Takes
	// Who is the attendees that the kind is about, or usually about when it takes Who.
	Who HolderKind
	// Limit is the usual N.
	Limit int
	// Violation says what counts as one violation.
	Violation string
}

const whoAndLimit = TakesWho | TakesLimit

// The catalogue is the definition that both scorers follow. Only placed meetings
// are scored. An attendee's meetings with the same periods count as one, and a
// gap is a free period between the day's first and last that is neither lunch
// nor forbidden to the attendee.
var catalogue = kindInfos([]definition{
	{TermClash, EachAttendee, 0, TermHolder, 0, "each extra meeting of a term in one period"},
	{InstructorClash, EachAttendee, 0, InstructorHolder, 0, "each extra meeting of an instructor in one period"},
	{StudentClash, EachAttendee, 0, StudentHolder, 0, "each extra meeting of a student in one period"},
	{RoomClash, AllPicked, 0, Everyone, 0, "each extra meeting in a room in one period; in a shared room, only when its seats run out"},
	{ElectiveClash, EachAttendee, 0, TermHolder, 0, "each pair of a term's electives that overlaps; term-clash leaves those alone"},

	{KeepPreset, EachMeeting, 0, Everyone, 0, "a meeting that breaks its preset"},
	{KeepExclusion, EachMeeting, 0, Everyone, 0, "a meeting in a time forbidden to one of its holders or rooms"},
	{KeepLunch, EachMeeting, 0, Everyone, 0, "a meeting over lunch"},
	{KeepBookings, EachMeeting, 0, Everyone, 0, "each room, instructor, term or group of a meeting that a booking takes at the time"},
	{AvoidUndesirable, EachMeeting, 0, Everyone, 0, "each period of a meeting, for each holder or room that would rather not have it"},
	{UseFavoured, EachMeeting, 0, Everyone, 0, "each period of a meeting, for each holder or room that favours only other times"},
	{AllowedStarts, EachMeeting, TakesTimes, Everyone, 0, "a meeting that starts outside the times"},
	{AllowedTimes, EachMeeting, TakesTimes, Everyone, 0, "a meeting with a period outside the times"},
	{LunchWindow, EachAttendee, TakesWho | TakesTimes, TermHolder, 0, "a day whose window has no free period"},
	{PrimeTime, AllPicked, TakesLimit | TakesTimes, Everyone, 60, "each section that touches the times, beyond N percent of the sections, rounded down"},
	{SpreadOverDay, AllPicked, TakesLimit, Everyone, 2, "each meeting by which a period, added up over the days, exceeds an even share of the periods besides lunch by more than N"},

	{TermGaps, EachAttendee, 0, TermHolder, 0, "each idle period beyond the first between a day's first and last meeting; lunch is not idle"},
	{InstructorGaps, EachAttendee, 0, InstructorHolder, 0, "each idle period beyond the first between a day's first and last meeting; lunch is not idle"},
	{LastPeriod, EachAttendee, TakesWho, StudentHolder, 0, "a day whose last period is busy"},
	{LongRun, EachAttendee, TakesWho, StudentHolder, 0, "each period past the second in a row"},
	{SingleMeeting, EachAttendee, TakesWho, StudentHolder, 0, "a day with one meeting"},
	{IsolatedMeeting, EachAttendee, TakesWho, TermHolder, 0, "a meeting with no busy period just before or just after it"},
	{MostPeriodsADay, EachAttendee, whoAndLimit, InstructorHolder, 6, "each busy period beyond N in a day"},
	{FewestPeriodsADay, EachAttendee, whoAndLimit, TermHolder, 2, "each period short of N on a day that has any"},
	{MostMeetingsADay, EachAttendee, whoAndLimit, StudentHolder, 2, "each meeting beyond N in a day"},
	{MostInARow, EachAttendee, whoAndLimit, InstructorHolder, 4, "each period past the Nth in a row"},
	{MostDays, EachAttendee, whoAndLimit, InstructorHolder, 4, "each day used beyond N"},
	{FewestDays, EachAttendee, whoAndLimit, InstructorHolder, 2, "each day short of N, for an attendee with a placed meeting"},
	{MostGapsADay, EachAttendee, whoAndLimit, TermHolder, 1, "each gap beyond N in a day"},
	{MostGapsAWeek, EachAttendee, whoAndLimit, TermHolder, 2, "each gap beyond N in the week"},
	{EvenSpread, EachAttendee, whoAndLimit, TermHolder, 2, "each period beyond N by which the fullest day exceeds the lightest; days wholly forbidden are left out"},
	{EarlyStart, EachAttendee, whoAndLimit, TermHolder, 0, "each day beyond N that starts late, and each period late beyond a day's first; lunch and forbidden periods do not make it late"},
	{MostDaysInStretch, EachAttendee, whoAndLimit | TakesTimes, InstructorHolder, 2, "each day beyond N with a busy period in the times"},
	{Proximity, EachAttendee, TakesWho, StudentHolder, 0, "per pair of meetings: 16, 8, 4, 2, 1 when they start 1 to 5 periods apart, counting on from one day into the next"},
	{SeatsPerPeriod, AllPicked, TakesLimit, Everyone, 500, "each seat needed beyond N in one period"},

	{DifferentDays, EachSection, 0, Everyone, 0, "each meeting on the day of an earlier meeting of its section, unless their weeks never overlap"},
	{MinDays, EachSection, 0, Everyone, 0, "each day short of the section's minimum"},
	{DayPattern, EachSection, TakesPatterns, Everyone, 0, "a section whose meetings do not fit, on different days and at one time of day, a pattern of as many days; a section that no pattern matches in length is free"},

	{SameStart, Linked, 0, Everyone, 0, "each pair that differs in day or start"},
	{SameDay, Linked, 0, Everyone, 0, "each pair on different days; at standard times, where neither has all the other's days"},
	{SameTime, Linked, 0, Everyone, 0, "each pair that starts at different times of day"},
	{Before, Linked, 0, Everyone, 0, "each pair whose later-listed meeting starts before the other has ended, in the week's order; numbered weeks and standard times go by their first week and day"},
	{BeforeIfSameDay, Linked, 0, Everyone, 0, "each pair on one day whose later-listed meeting starts before the other has ended"},
	{DirectlyAfter, Linked, 0, Everyone, 0, "each meeting that does not start as the one listed before it ends, on its day; periods forbidden to everyone may lie between"},
	{FixedOffset, Linked, TakesLimit, Everyone, 1, "each meeting that does not start N periods after the one listed before it ends, on its day"},
	{Adjacent, Linked, 0, Everyone, 0, "each pair that overlaps, is on different days, or spans more periods than all the linked meetings have together; periods forbidden to everyone may lie between"},
	{AdjacentIfSameDay, Linked, 0, Everyone, 0, "each pair on one day where neither starts as the other ends"},
	{PeriodsApart, Linked, TakesLimit | TakesGap, Everyone, 1, "each pair on one day with fewer than N periods, or fewer minutes than the gap, between them"},
	{NotOverlapping, Linked, 0, Everyone, 0, "each pair that shares a minute, unless their weeks never overlap"},
	{MinDaysApart, Linked, TakesLimit, Everyone, 2, "each pair fewer than N days apart"},
	{MaxDaysApart, Linked, TakesLimit, Everyone, 2, "each pair more than N days apart"},
	{MostOnOneDay, Linked, TakesLimit, Everyone, 2, "each linked meeting beyond N on one day"},
	{TermsApart, Linked, 0, Everyone, 0, "each pair that overlaps and has no term in common"},
	{NestedTimes, Linked, 0, Everyone, 0, "each pair where neither lies within the other's time of day"},
	{DifferentTimes, Linked, 0, Everyone, 0, "each pair that shares a time of day, whatever their days"},
	{SameWeeks, Linked, 0, Everyone, 0, "each pair where neither has all the other's weeks"},
	{DifferentWeeks, Linked, 0, Everyone, 0, "each pair that shares a week"},
	{Overlapping, Linked, 0, Everyone, 0, "each pair that does not share a week, a day and a minute"},
	{SameAttendees, Linked, 0, Everyone, 0, "each pair that overlaps, or leaves too little time for the journey between their rooms"},
	{WorkDay, Linked, TakesLimit, Everyone, 480, "each pair on one date with more than N minutes from the first's start to the last's end"},
	{MostLinkedDays, Linked, TakesLimit, Everyone, 3, "each day of the week beyond N that the linked meetings use"},
	{MostMinutesADay, Linked, TakesLimit | TakesFactor, Everyone, 360, "on each date, each five minutes of the linked meetings, or part of five, beyond N minutes"},
	{MostBreaksADay, Linked, TakesLimit | TakesGap | TakesFactor, Everyone, 1, "on each date, each break beyond N that is longer than the gap"},
	{LongestBlock, Linked, TakesLimit | TakesGap | TakesFactor, Everyone, 180, "on each date, each block of several meetings, at most the gap apart, that lasts over N minutes"},

	{RoomFit, EachMeeting, 0, Everyone, 0, "each room too small for its meeting or lacking a feature"},
	{RoomSeats, EachMeeting, 0, Everyone, 0, "each student without a seat"},
	{AllowedRooms, EachMeeting, TakesRooms, Everyone, 0, "each room used that is not one of the rooms"},
	{HomeRooms, EachMeeting, TakesRooms, Everyone, 0, "each room used that is in no home-rooms rule of the meeting; one with a preset room, room features or an allowed-rooms rule is free"},
	{KeptRooms, EachMeeting, TakesRooms | TakesTimes, Everyone, 0, "each of the rooms used by a meeting outside the scope, in the times or, without any, at all"},
	{SameRoom, EachSection, 0, Everyone, 0, "each further room of a section"},
	{MostRooms, Linked, TakesLimit, Everyone, 1, "each room beyond N that the linked meetings use"},
	{SameRoomIfAdjacent, Linked, 0, Everyone, 0, "each pair in different rooms where one starts as the other ends"},
	{ShareRoom, Linked, 0, Everyone, 0, "each pair in different rooms; having none counts as a room"},
	{DifferentRooms, Linked, 0, Everyone, 0, "each pair in the same room; having none counts as a room"},
	{Travel, EachAttendee, whoAndLimit, TermHolder, 0, "each change of room with less time than the journey takes, and each change of building with fewer than N periods"},
	{MostBuildingChangesADay, EachAttendee, whoAndLimit, TermHolder, 1, "each change of building beyond N in a day"},
	{MostBuildingChangesAWeek, EachAttendee, whoAndLimit, TermHolder, 3, "each change of building beyond N in the week"},

	{MeetRequests, Sectioning, 0, Everyone, 0, "each request that neither its course nor its alternative meets with one section of each part, and each course chosen for a student who does not need it"},
	{SectionLimit, Sectioning, 0, Everyone, 0, "each chosen student beyond a section's limit; given enrolments take their seats first"},
	{KeptSections, Sectioning, 0, Everyone, 0, "each student chosen for a section that is kept for other terms"},
	{FirstChoices, Sectioning, 0, Everyone, 0, "per request that its own course does not meet: 10 at priority 1, down to 2 at priority 9, and 1 without a priority"},
	{StudentJourneys, EachAttendee, 0, StudentHolder, 0, "each pair of a student's meetings that does not overlap, but leaves too little time for the journey"},
	{EvenSections, Sectioning, TakesLimit, Everyone, 2, "each student beyond N by which a section of a requested course exceeds its even share of its part; shares follow the limits if all have one"},
	{CohortsTogether, Sectioning, 0, Everyone, 0, "in each part of a requested course, each student outside the section that has most of their term"},
	{DemandClash, Sectioning, 0, Everyone, 0, "each student whom two overlapping sections are expected to share, by the head count of their courses"},

	{CanTeach, Staffing, 0, Everyone, 0, "each instructor that a section lacks or has too many, and each one chosen who cannot teach it"},
	{KeepLoad, EachInstructor, 0, Everyone, 0, "each unit of load, or part of one, below an instructor's least or above their most, less release time"},
	{FairLoads, EachInstructor, TakesLimit, Everyone, 0, "each whole unit beyond N between an instructor's load and their fair share"},
	{FairWishes, EachInstructor, 0, Everyone, 0, "each pair of an instructor's chosen sections that both cost more than their most wanted course"},
	{MostCourses, EachInstructor, TakesLimit, Everyone, 2, "each different course of an instructor beyond N"},
	{SameInstructor, Staffing, 0, Everyone, 0, "a staffed section that shares no instructor with the one it goes with, or else with any of its course's first part"},
	{SameAsLastTime, Staffing, 0, Everyone, 0, "each instructor chosen for a course that only others taught last time"},

	{TwoInARow, EachAttendee, TakesWho, StudentHolder, 0, "each pair of exams in successive sittings of one day"},
	{TwoInADay, EachAttendee, TakesWho, StudentHolder, 0, "each pair of exams on one day with a sitting between them"},
	{MostIn24Hours, EachAttendee, whoAndLimit, StudentHolder, 2, "each exam that starts less than 24 hours after N others have"},
	{SittingSpread, EachAttendee, whoAndLimit, StudentHolder, 3, "each pair of exams from 1 to N sittings apart"},
	{LargeExamsEarly, AllPicked, TakesLimit | TakesTimes, Everyone, 10, "each of the N largest exams that is in the times"},
	{RoomToItself, AllPicked, 0, Everyone, 0, "each room that an exam shares with another"},
	{MixedLengths, AllPicked, 0, Everyone, 0, "each further length among the exams in a room in one sitting"},
	{FewRooms, AllPicked, 0, Everyone, 0, "each room of an exam beyond its first"},
	{NearRooms, AllPicked, 0, Everyone, 0, "each further building among an exam's rooms, and each five minutes, or part of five, of the longest journey between them"},
	{KeepExtraTime, AllPicked, 0, Everyone, 0, "each exam that begins while a student's extra time for an earlier one runs"},
	{SeparateRoom, AllPicked, 0, Everyone, 0, "each student of an exam who needs a separate room and has none"},
	{Invigilators, Staffing, 0, Everyone, 0, "each invigilator that a room in use lacks"},
	{PossibleDuties, EachInstructor, 0, Everyone, 0, "each duty during another, at a forbidden time, or beyond the instructor's most"},
	{DutyWishes, EachInstructor, 0, Everyone, 0, "each duty at a time that is undesirable for the instructor"},
	{FairDuties, EachInstructor, TakesLimit, Everyone, 0, "each duty beyond N by which an instructor is above an equal share, or more than one below it"},
	{InstructorPresent, Staffing, 0, Everyone, 0, "an exam none of whose instructors invigilates one of its rooms"},
	{InstructorFree, Staffing, 0, Everyone, 0, "each duty of an instructor in the sitting of their own exam"},
})

// definition is a KindInfo whose words are in the catalogue of messages.
type definition struct {
	kind      RuleKind
	subject   Subject
	takes     Takes
	who       HolderKind
	limit     int
	violation message.Pattern
}

func kindInfos(definitions []definition) []KindInfo {
	infos := make([]KindInfo, len(definitions))
	for i, d := range definitions {
		infos[i] = KindInfo{d.kind, d.subject, d.takes, d.who, d.limit, string(d.violation)}
	}
	return infos
}

// Kinds lists every kind of rule, related ones together.
func Kinds() []KindInfo { return slices.Clone(catalogue) }

// Info describes the kind. An unknown kind gives the zero KindInfo.
func (k RuleKind) Info() KindInfo { return infoOf[k] }

var infoOf = func() map[RuleKind]KindInfo {
	infos := make(map[RuleKind]KindInfo, len(catalogue))
	for _, info := range catalogue {
		infos[info.Kind] = info
	}
	return infos
}()
