// Package describe puts rules, loads, moves and a timetable's standing into the
// words that both programs show.
package describe

import (
	"cmp"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The headings that kinds of rule are grouped under.
const (
	clashes  message.Pattern = "Clashes"
	times    message.Pattern = "Times"
	load     message.Pattern = "Load"
	sections message.Pattern = "A section's meetings"
	links    message.Pattern = "Links between meetings"
	rooms    message.Pattern = "Rooms"
	exams    message.Pattern = "Exams"
	requests message.Pattern = "Students' requests"
	staffing message.Pattern = "Staffing"
)

type wording struct {
	topic, title message.Pattern
	// sentence has a {subject} that is {count} things, of the kind {who}. The rule's
	// fields are {limit}, {gap}, {times}, {rooms} and {patterns}.
	sentence message.Pattern
}

var wordings = map[timetable.RuleKind]wording{
	timetable.NotPlaced:       {title: "Unplaced meetings"},
	timetable.MissingRoom:     {title: "Meetings without a room"},
	timetable.OffStandardTime: {title: "Not at a standard time"},
	timetable.UnlistedRoom:    {title: "Not in a listed room"},
	timetable.TimeCost:        {title: "Costs of standard times"},
	timetable.RoomCost:        {title: "Costs of listed rooms"},
	timetable.TeachingCost:    {title: "Costs of who teaches what"},
	timetable.ShortSitting:    {title: "Longer than the sitting"},

	timetable.TermClash: {clashes, "Term clashes",
		"{subject} {count, plural, one {has} other {have}} one meeting at a time"},
	timetable.InstructorClash: {clashes, "Instructor clashes",
		"{subject} {count, plural, one {has} other {have}} one meeting at a time"},
	timetable.StudentClash: {clashes, "Student clashes",
		"{subject} {count, plural, one {has} other {have}} one meeting at a time"},
	timetable.ElectiveClash: {clashes, "Electives at one time",
		"{subject} {count, plural, one {has} other {have}} one elective at a time"},
	timetable.RoomClash: {clashes, "Room clashes",
		"{subject} {count, plural, one {shares} other {share}} no room at one time, unless it is a shared room with seats for all"},

	timetable.KeepPreset: {times, "Presets",
		"{subject} {count, plural, one {follows} other {follow}} presets"},
	timetable.KeepExclusion: {times, "Forbidden times",
		"{subject} {count, plural, one {avoids} other {avoid}} forbidden times"},
	timetable.KeepBookings: {times, "Bookings",
		"{subject} {count, plural, one {leaves} other {leave}} booked rooms and people alone"},
	timetable.KeepLunch: {times, "Lunch",
		"{subject} {count, plural, one {leaves} other {leave}} the lunch period free"},
	timetable.AvoidUndesirable: {times, "Undesirable times",
		"{subject} {count, plural, one {avoids} other {avoid}} undesirable times"},
	timetable.UseFavoured: {times, "Favoured times",
		"{subject} {count, plural, one {uses} other {use}} favoured times"},
	timetable.AllowedStarts: {times, "Allowed starting times",
		"{subject} {count, plural, one {starts} other {start}} only within {times}"},
	timetable.AllowedTimes: {times, "Allowed times",
		"{subject} {count, plural, one {stays} other {stay}} within {times}"},
	timetable.LunchWindow: {times, "Lunch within a window",
		"{subject} {count, plural, one {has} other {have}} a free period for lunch within {times}"},

	timetable.TermGaps: {load, "Term gaps",
		"{subject} {count, plural, one {has} other {have}} at most one idle period a day"},
	timetable.InstructorGaps: {load, "Instructor gaps",
		"{subject} {count, plural, one {has} other {have}} at most one idle period a day"},
	timetable.LastPeriod: {load, "Last period free",
		"{subject} {count, plural, one {has} other {have}} the day's last period free"},
	timetable.LongRun: {load, "Long runs",
		"{subject} {count, plural, one {has} other {have}} at most 2 periods in a row"},
	timetable.SingleMeeting: {load, "Days with one meeting",
		"{subject} {count, plural, one {has} other {have}} no day with just one meeting"},
	timetable.IsolatedMeeting: {load, "Isolated meetings",
		"{subject} {count, plural, one {has} other {have}} each meeting next to another"},
	timetable.MostPeriodsADay: {load, "Most periods a day",
		"{subject} {who, select, instructor {{count, plural, one {teaches} other {teach}}} other {{count, plural, one {attends} other {attend}}}} at most {limit, plural, one {# period} other {# periods}} a day"},
	timetable.FewestPeriodsADay: {load, "Fewest periods a day",
		"{subject} {who, select, instructor {{count, plural, one {teaches} other {teach}}} other {{count, plural, one {attends} other {attend}}}} at least {limit, plural, one {# period} other {# periods}} on any day with meetings"},
	timetable.MostMeetingsADay: {load, "Most meetings a day",
		"{subject} {count, plural, one {has} other {have}} at most {limit, plural, one {# meeting} other {# meetings}} a day"},
	timetable.MostInARow: {load, "Most periods in a row",
		"{subject} {who, select, instructor {{count, plural, one {teaches} other {teach}}} other {{count, plural, one {attends} other {attend}}}} at most {limit, plural, one {# period} other {# periods}} in a row"},
	timetable.MostDays: {load, "Most days a week",
		"{subject} {who, select, instructor {{count, plural, one {teaches} other {teach}}} other {{count, plural, one {attends} other {attend}}}} on at most {limit, plural, one {# day} other {# days}}"},
	timetable.FewestDays: {load, "Fewest days a week",
		"{subject} {who, select, instructor {{count, plural, one {teaches} other {teach}}} other {{count, plural, one {attends} other {attend}}}} on at least {limit, plural, one {# day} other {# days}}"},
	timetable.MostGapsADay: {load, "Most gaps a day",
		"{subject} {count, plural, one {has} other {have}} at most {limit, plural, one {# gap} other {# gaps}} a day"},
	timetable.MostGapsAWeek: {load, "Most gaps a week",
		"{subject} {count, plural, one {has} other {have}} at most {limit, plural, one {# gap} other {# gaps}} a week"},
	timetable.EvenSpread: {load, "Even spread over the week",
		"{subject} {count, plural, one {has} other {have}} days that differ by at most {limit, plural, one {# period} other {# periods}}"},
	timetable.EarlyStart: {load, "Days start early",
		"{subject} {count, plural, one {starts} other {start}} in the first period, or in the second on at most {limit, plural, one {# day} other {# days}}"},
	timetable.MostDaysInStretch: {load, "Most days that use a stretch",
		"{subject} {who, select, instructor {{count, plural, one {teaches} other {teach}}} other {{count, plural, one {attends} other {attend}}}} on at most {limit, plural, one {# day} other {# days}} within {times}"},

	timetable.Proximity: {exams, "Exams spread apart",
		"{subject} {count, plural, one {has} other {have}} exams as far apart as possible, up to 6 periods"},
	timetable.SeatsPerPeriod: {exams, "Seats per period",
		"{subject} {count, plural, one {needs} other {need}} at most {limit, plural, one {# seat} other {# seats}} in any one period"},

	timetable.DifferentDays: {sections, "Different days",
		"{subject} {count, plural, one {is} other {are}} on different days"},
	timetable.MinDays: {sections, "Minimum days of a section",
		"{subject} {count, plural, one {covers} other {cover}} the section's minimum of days"},
	timetable.DayPattern: {sections, "Day patterns",
		"{subject} {count, plural, one {is} other {are}} at one time of day on {patterns}"},

	timetable.SameStart: {links, "Same start",
		"{subject} {count, plural, one {starts} other {start}} together"},
	timetable.SameDay: {links, "Same day",
		"{subject} {count, plural, one {is} other {are}} on the same day"},
	timetable.SameTime: {links, "Same time of day",
		"{subject} {count, plural, one {starts} other {start}} at the same time of day"},
	timetable.Before: {links, "In order",
		"{subject} {count, plural, one {comes} other {come}} in order through the week"},
	timetable.BeforeIfSameDay: {links, "In order if on one day",
		"{subject} {count, plural, one {comes} other {come}} in order when on the same day"},
	timetable.DirectlyAfter: {links, "Directly after",
		"{subject} {count, plural, one {follows} other {follow}} each other directly, in order"},
	timetable.FixedOffset: {links, "Fixed offset",
		"{subject} {count, plural, one {follows} other {follow}} each other on one day, in order, with {limit, plural, one {# period} other {# periods}} between"},
	timetable.Adjacent: {links, "Next to each other",
		"{subject} {count, plural, one {is} other {are}} next to each other, in any order"},
	timetable.AdjacentIfSameDay: {links, "Next to each other if on one day",
		"{subject} {count, plural, one {is} other {are}} next to each other when on the same day"},
	timetable.PeriodsApart: {links, "Periods apart",
		"{subject} {count, plural, one {is} other {are}} at least " +
			"{gap, plural, =0 {{limit, plural, one {# period} other {# periods}}} other {{limit, plural, =0 {} one {# period and } other {# periods and }}{gap, plural, one {# minute} other {# minutes}}}} apart"},
	timetable.TermsApart: {links, "Apart for students who repeat a year",
		"{subject} {count, plural, one {is} other {are}} kept apart for students who repeat a year"},
	timetable.NotOverlapping: {links, "Not overlapping",
		"{subject} {count, plural, one {is} other {are}} at different times"},
	timetable.MinDaysApart: {links, "At least some days apart",
		"{subject} {count, plural, one {is} other {are}} at least {limit, plural, one {# day} other {# days}} apart"},
	timetable.MaxDaysApart: {links, "At most some days apart",
		"{subject} {count, plural, one {is} other {are}} at most {limit, plural, one {# day} other {# days}} apart"},
	timetable.MostOnOneDay: {links, "Most on one day",
		"{subject} {count, plural, one {falls} other {fall}} at most {limit} to a day"},

	timetable.PrimeTime: {times, "Share in prime time",
		"{subject} {count, plural, one {has} other {have}} at most {limit}% of the sections within {times}"},
	timetable.SpreadOverDay: {times, "Spread over the day",
		"{subject} {count, plural, one {spreads} other {spread}} over the day, with at most {limit} more in a period than its even share"},
	timetable.NestedTimes: {links, "Within the same time of day",
		"{subject} {count, plural, one {lies} other {lie}} one within another's time of day"},
	timetable.DifferentTimes: {links, "Different times of day",
		"{subject} {count, plural, one {is} other {are}} at different times of day"},
	timetable.SameWeeks: {links, "Same weeks",
		"{subject} {count, plural, one {is} other {are}} in the same weeks"},
	timetable.DifferentWeeks: {links, "Different weeks",
		"{subject} {count, plural, one {is} other {are}} in different weeks"},
	timetable.Overlapping: {links, "Overlapping",
		"{subject} {count, plural, one {overlaps} other {overlap}} each other"},
	timetable.SameAttendees: {links, "Same attendees",
		"{subject} {count, plural, one {leaves} other {leave}} time to attend them all, journeys included"},
	timetable.WorkDay: {links, "Working day",
		"{subject} {count, plural, one {spans} other {span}} at most {limit, plural, one {# minute} other {# minutes}} on any day"},
	timetable.MostLinkedDays: {links, "Most days together",
		"{subject} {count, plural, one {uses} other {use}} at most {limit, plural, one {# day} other {# days}} of the week"},
	timetable.MostMinutesADay: {links, "Most minutes a day",
		"{subject} {count, plural, one {takes} other {take}} at most {limit, plural, one {# minute} other {# minutes}} a day"},
	timetable.MostBreaksADay: {links, "Most breaks a day",
		"{subject} {count, plural, one {has} other {have}} at most {limit, plural, one {# break} other {# breaks}} of over {gap, plural, one {# minute} other {# minutes}} a day"},
	timetable.LongestBlock: {links, "Longest block",
		"{subject} {count, plural, one {runs} other {run}} on for at most {limit, plural, one {# minute} other {# minutes}} without a break of over {gap, plural, one {# minute} other {# minutes}}"},
	timetable.ShareRoom: {rooms, "Same room",
		"{subject} {count, plural, one {is} other {are}} in the same room"},
	timetable.DifferentRooms: {rooms, "Different rooms",
		"{subject} {count, plural, one {is} other {are}} in different rooms"},

	timetable.RoomFit: {rooms, "Rooms fit",
		"{subject} {count, plural, one {gets} other {get}} a room with the seats and features needed"},
	timetable.RoomSeats: {rooms, "A seat for everyone",
		"{subject} {count, plural, one {has} other {have}} a seat for every student"},
	timetable.AllowedRooms: {rooms, "Required or preferred rooms",
		"{subject} {count, plural, one {is} other {are}} in {rooms}"},
	timetable.KeptRooms: {rooms, "Rooms that belong to departments",
		"{subject} {count, plural, one {has} other {have}} sole use of {rooms}: {times}"},
	timetable.HomeRooms: {rooms, "Home rooms",
		"{subject} {count, plural, one {is} other {are}} in {rooms}, unless another room is called for"},
	timetable.SameRoom: {rooms, "One room per section",
		"{subject} {count, plural, one {is} other {are}} in one room"},
	timetable.MostRooms: {rooms, "Most rooms",
		"{subject} {count, plural, one {uses} other {use}} at most {limit, plural, one {# room} other {# rooms}}"},
	timetable.SameRoomIfAdjacent: {rooms, "Same room if next to each other",
		"{subject} {count, plural, one {stays} other {stay}} in one room when one follows another"},
	timetable.Travel: {rooms, "Travel between buildings",
		"{subject} {count, plural, one {has} other {have}} time to travel between buildings{limit, plural, =0 {} one {, and at least # period for it} other {, and at least # periods for it}}"},
	timetable.MostBuildingChangesADay: {rooms, "Most changes of building a day",
		"{subject} {count, plural, one {changes} other {change}} building at most {limit, plural, one {# time} other {# times}} a day"},
	timetable.MostBuildingChangesAWeek: {rooms, "Most changes of building a week",
		"{subject} {count, plural, one {changes} other {change}} building at most {limit, plural, one {# time} other {# times}} a week"},

	timetable.MeetRequests: {requests, "Requests met",
		"{subject} {count, plural, one {gives} other {give}} every student who asks a section of each part"},
	timetable.SectionLimit: {requests, "Section limits",
		"{subject} {count, plural, one {keeps its} other {keep their}} sections within their limits"},
	timetable.KeptSections: {requests, "Sections kept for terms",
		"{subject} {count, plural, one {takes} other {take}} only students of the terms that a section is kept for"},
	timetable.FirstChoices: {requests, "First choices",
		"{subject} {count, plural, one {goes} other {go}} to the students who give the course the highest priority"},
	timetable.StudentJourneys: {requests, "Students' journeys",
		"{subject} {count, plural, one {has} other {have}} time for the journey between any two meetings"},
	timetable.EvenSections: {requests, "Even sections",
		"{subject} {count, plural, one {has} other {have}} at most {limit, plural, one {# student} other {# students}} over an even share"},
	timetable.CohortsTogether: {requests, "Cohorts together",
		"{subject} {count, plural, one {keeps} other {keep}} the students of a term together"},
	timetable.DemandClash: {requests, "Expected clashes",
		"{subject} {count, plural, one {avoids} other {avoid}} the courses that the same students are expected to want"},
	timetable.CanTeach: {staffing, "Who can teach",
		"{subject} {count, plural, one {gets} other {get}} the instructors needed, from those who can teach the course"},
	timetable.KeepLoad: {staffing, "Least and most loads",
		"{subject} {count, plural, one {stays} other {stay}} between the least and the most load"},
	timetable.FairLoads: {staffing, "Fair loads",
		"{subject} {count, plural, one {has} other {have}} a fair share of the load{limit, plural, =0 {} other {, give or take #}}"},
	timetable.FairWishes: {staffing, "Fair shares of wishes",
		"{subject} {count, plural, one {has} other {have}} at most one section of a less wanted course"},
	timetable.MostCourses: {staffing, "Few different courses",
		"{subject} {count, plural, one {teaches} other {teach}} at most {limit, plural, one {# different course} other {# different courses}}"},
	timetable.SameInstructor: {staffing, "Same person for lecture and lab",
		"{subject} {count, plural, one {has} other {have}} the same instructor for a lecture and what goes with it"},
	timetable.SameAsLastTime: {staffing, "Same as last time",
		"{subject} {count, plural, one {goes} other {go}} to whoever taught the course last time"},

	timetable.TwoInARow: {exams, "Two exams in a row",
		"{subject} {count, plural, one {has} other {have}} no two exams in a row"},
	timetable.TwoInADay: {exams, "Two exams in a day",
		"{subject} {count, plural, one {has} other {have}} no two exams on one day with a sitting between"},
	timetable.MostIn24Hours: {exams, "Most exams in 24 hours",
		"{subject} {count, plural, one {has} other {have}} at most {limit, plural, one {# exam} other {# exams}} in 24 hours"},
	timetable.SittingSpread: {exams, "Spread over sittings",
		"{subject} {count, plural, one {has} other {have}} exams more than {limit, plural, one {# sitting} other {# sittings}} apart"},
	timetable.LargeExamsEarly: {exams, "Large exams early",
		"{subject} {count, plural, one {keeps} other {keep}} the {limit, plural, one {largest exam} other {# largest exams}} out of {times}"},
	timetable.RoomToItself: {exams, "A room to itself",
		"{subject} {count, plural, one {shares} other {share}} no room with another exam"},
	timetable.MixedLengths: {exams, "No mixed lengths in a room",
		"{subject} {count, plural, one {shares} other {share}} a room only with exams of the same length"},
	timetable.FewRooms: {exams, "Few rooms for an exam",
		"{subject} {count, plural, one {is} other {are}} split over as few rooms as can be"},
	timetable.NearRooms: {exams, "An exam's rooms near each other",
		"{subject} {count, plural, one {has} other {have}} rooms that are near each other"},
	timetable.KeepExtraTime: {exams, "Extra time",
		"{subject} {count, plural, one {leaves} other {leave}} students their extra time before the next exam"},
	timetable.SeparateRoom: {exams, "Separate rooms",
		"{subject} {count, plural, one {has} other {have}} a separate room for the students who need one"},
	timetable.Invigilators: {exams, "Enough invigilators",
		"{subject} {count, plural, one {has} other {have}} enough invigilators in each room"},
	timetable.PossibleDuties: {exams, "Possible duties",
		"{subject} {count, plural, one {invigilates} other {invigilate}} one room at a time, when available, and no more than the most duties"},
	timetable.DutyWishes: {exams, "Duties at undesirable times",
		"{subject} {count, plural, one {has} other {have}} no duty at an undesirable time"},
	timetable.FairDuties: {exams, "Fair duties",
		"{subject} {count, plural, one {has} other {have}} an equal share of the duties{limit, plural, =0 {} other {, give or take #}}"},
	timetable.InstructorPresent: {exams, "The course's instructor present",
		"{subject} {count, plural, one {has} other {have}} one of its own instructors as an invigilator"},
	timetable.InstructorFree: {exams, "The course's instructor free",
		"{subject} {count, plural, one {has} other {have}} its instructors free of duties during its exam"},
}

// Kind returns a short title for a kind of rule, or for any key of Report.ByRule.
func Kind(kind timetable.RuleKind) message.Text {
	return cmp.Or(message.New(wordings[kind].title), message.Verbatim(string(kind)))
}

// Topic returns the heading to list a kind of rule under.
func Topic(kind timetable.RuleKind) message.Text { return message.New(wordings[kind].topic) }

// Importance names a weight: "Hard", "Off" or "Weight 5".
func Importance(weight timetable.Weight) message.Text {
	switch weight {
	case timetable.Hard:
		return message.New("rule|Hard")
	case timetable.Off:
		return message.New("rule|Off")
	}
	return message.New("Weight {weight}", message.With("weight", int(weight)))
}
