// Package describe puts rules, loads, moves and a timetable's standing into the
// words that both programs show.
package describe

import (
	"strconv"

	"github.com/termweave/termweave/timetable"
)

// The headings that kinds of rule are grouped under.
const (
	clashes  = "Clashes"
	times    = "Times"
	load     = "Load"
	sections = "A section's meetings"
	links    = "Links between meetings"
	rooms    = "Rooms"
	exams    = "Exams"
)

type wording struct {
	topic, title string
	// predicate follows a plural subject and starts with its verb. In it, {N}
	// and {N noun} stand for the limit, and {times}, {rooms} and {patterns} for those fields.
	predicate string
}

var wordings = map[timetable.RuleKind]wording{
	timetable.NotPlaced:   {title: "Unplaced meetings"},
	timetable.MissingRoom: {title: "Meetings without a room"},

	timetable.TermClash:       {clashes, "Term clashes", "have one meeting at a time"},
	timetable.InstructorClash: {clashes, "Instructor clashes", "have one meeting at a time"},
	timetable.StudentClash:    {clashes, "Student clashes", "have one meeting at a time"},
	timetable.RoomClash:       {clashes, "Room clashes", "share no room at one time, unless it is a shared room with seats for all"},

	timetable.KeepPreset:       {times, "Presets", "follow presets"},
	timetable.KeepExclusion:    {times, "Forbidden times", "avoid forbidden times"},
	timetable.KeepLunch:        {times, "Lunch", "leave the lunch period free"},
	timetable.AvoidUndesirable: {times, "Undesirable times", "avoid undesirable times"},
	timetable.UseFavoured:      {times, "Favoured times", "use favoured times"},
	timetable.AllowedStarts:    {times, "Allowed starting times", "start only within {times}"},
	timetable.AllowedTimes:     {times, "Allowed times", "stay within {times}"},
	timetable.LunchWindow:      {times, "Lunch within a window", "have a free period for lunch within {times}"},

	timetable.TermGaps:          {load, "Term gaps", "have at most one idle period a day"},
	timetable.InstructorGaps:    {load, "Instructor gaps", "have at most one idle period a day"},
	timetable.LastPeriod:        {load, "Last period free", "have the day's last period free"},
	timetable.LongRun:           {load, "Long runs", "have at most 2 periods in a row"},
	timetable.SingleMeeting:     {load, "Days with one meeting", "have no day with just one meeting"},
	timetable.IsolatedMeeting:   {load, "Isolated meetings", "have each meeting next to another"},
	timetable.MostPeriodsADay:   {load, "Most periods a day", "attend at most {N period} a day"},
	timetable.FewestPeriodsADay: {load, "Fewest periods a day", "attend at least {N period} on any day with meetings"},
	timetable.MostMeetingsADay:  {load, "Most meetings a day", "have at most {N meeting} a day"},
	timetable.MostInARow:        {load, "Most periods in a row", "attend at most {N period} in a row"},
	timetable.MostDays:          {load, "Most days a week", "attend on at most {N day}"},
	timetable.FewestDays:        {load, "Fewest days a week", "attend on at least {N day}"},
	timetable.MostGapsADay:      {load, "Most gaps a day", "have at most {N gap} a day"},
	timetable.MostGapsAWeek:     {load, "Most gaps a week", "have at most {N gap} a week"},
	timetable.EvenSpread:        {load, "Even spread over the week", "have days that differ by at most {N period}"},
	timetable.EarlyStart:        {load, "Days start early", "start in the first period, or in the second on at most {N day}"},
	timetable.MostDaysInStretch: {load, "Most days that use a stretch", "attend on at most {N day} within {times}"},

	timetable.Proximity:      {exams, "Exams spread apart", "have exams as far apart as possible, up to 6 periods"},
	timetable.SeatsPerPeriod: {exams, "Seats per period", "need at most {N seat} in any one period"},

	timetable.DifferentDays: {sections, "Different days", "are on different days"},
	timetable.MinDays:       {sections, "Minimum days of a section", "cover the section's minimum of days"},
	timetable.DayPattern:    {sections, "Day patterns", "are at one time of day on {patterns}"},

	timetable.SameStart:         {links, "Same start", "start together"},
	timetable.SameDay:           {links, "Same day", "are on the same day"},
	timetable.SameTime:          {links, "Same time of day", "start at the same time of day"},
	timetable.Before:            {links, "In order", "come in order through the week"},
	timetable.BeforeIfSameDay:   {links, "In order if on one day", "come in order when on the same day"},
	timetable.DirectlyAfter:     {links, "Directly after", "follow each other directly, in order"},
	timetable.FixedOffset:       {links, "Fixed offset", "follow each other on one day, in order, with {N period} between"},
	timetable.Adjacent:          {links, "Next to each other", "are next to each other, in any order"},
	timetable.AdjacentIfSameDay: {links, "Next to each other if on one day", "are next to each other when on the same day"},
	timetable.PeriodsApart:      {links, "Periods apart", "are at least {N period} apart"},
	timetable.NotOverlapping:    {links, "Not overlapping", "are at different times"},
	timetable.MinDaysApart:      {links, "At least some days apart", "are at least {N day} apart"},
	timetable.MaxDaysApart:      {links, "At most some days apart", "are at most {N day} apart"},
	timetable.MostOnOneDay:      {links, "Most on one day", "fall at most {N} to a day"},

	timetable.RoomFit:                  {rooms, "Rooms fit", "get a room with the seats and features needed"},
	timetable.RoomSeats:                {rooms, "A seat for everyone", "have a seat for every student"},
	timetable.AllowedRooms:             {rooms, "Required or preferred rooms", "are in {rooms}"},
	timetable.HomeRooms:                {rooms, "Home rooms", "are in {rooms}, unless another room is called for"},
	timetable.SameRoom:                 {rooms, "One room per section", "are in one room"},
	timetable.MostRooms:                {rooms, "Most rooms", "use at most {N room}"},
	timetable.SameRoomIfAdjacent:       {rooms, "Same room if next to each other", "stay in one room when one follows another"},
	timetable.Travel:                   {rooms, "Travel between buildings", "have time to travel between buildings"},
	timetable.MostBuildingChangesADay:  {rooms, "Most changes of building a day", "change building at most {N time} a day"},
	timetable.MostBuildingChangesAWeek: {rooms, "Most changes of building a week", "change building at most {N time} a week"},
}

// Kind returns a short title for a kind of rule, or for any key of Report.ByRule.
func Kind(kind timetable.RuleKind) string {
	if w, known := wordings[kind]; known {
		return w.title
	}
	return string(kind)
}

// Topic returns the heading to list a kind of rule under.
func Topic(kind timetable.RuleKind) string { return wordings[kind].topic }

// Importance names a weight: "Hard", "Off" or "Weight 5".
func Importance(weight timetable.Weight) string {
	switch weight {
	case timetable.Hard:
		return "Hard"
	case timetable.Off:
		return "Off"
	}
	return "Weight " + strconv.Itoa(int(weight))
}
