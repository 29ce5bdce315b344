package fet

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const optionalRoomLimits message.Pattern = "{count, plural, one {# limit} other {# limits}} on the rooms of a meeting that may go without one"

// countOtherData counts the data, as the user has it, that FET has no place for.
func (w *writer) countOtherData(x *timetable.Index) {
	p := x.Project
	w.omit(len(p.Departments), "{count, plural, one {# department} other {# departments}} by name")
	w.omit(len(p.Journeys), "{count, plural, one {# journey} other {# journeys}} between buildings")
	w.omit(len(p.RoomJourneys), "{count, plural, one {# journey} other {# journeys}} between rooms")
	w.omit(len(p.DateChanges), "{count, plural, one {# date change} other {# date changes}}")
	for _, room := range p.Rooms {
		if room.Shared {
			w.omit(1, "{count, plural, one {# shared room} other {# shared rooms}} as such; FET gives a room to one meeting at a time")
		}
	}
	for _, instructor := range p.Instructors {
		if instructor.Title+instructor.ShortName+instructor.Email != "" {
			w.omit(1, "the titles, short names and e-mail addresses of {count, plural, one {# instructor} other {# instructors}}")
		}
	}
	for _, term := range p.Terms {
		if !x.OnGrid() && term.To != 0 && (cutsPeriod(p.Week, term.From) || cutsPeriod(p.Week, term.To)) {
			w.omit(1, "the minutes of the hours of {count, plural, one {# term} other {# terms}}; FET gets the whole periods within them")
		}
	}
	for range p.Bookings {
		w.omit(1, "{count, plural, one {# booking} other {# bookings}} of other departments; FET leaves those times free")
	}
	for _, department := range p.Departments {
		if department.Lunch != "" || department.Starts != "" {
			w.omit(1, "the own lunch and starts of {count, plural, one {# department} other {# departments}}; FET gets the week's")
		}
	}
	for _, e := range p.Exclusions {
		if e.Label != "" {
			w.omit(1, "the labels of {count, plural, one {# exclusion} other {# exclusions}}")
		}
		if !e.Weeks.IsEvery() {
			w.omit(1, "{count, plural, one {# exclusion} other {# exclusions}} of only some weeks; FET leaves those times free")
		} else if e.End != 0 {
			w.omit(1, "the minutes of {count, plural, one {# exclusion} other {# exclusions}}; FET gets the whole periods that they touch")
		}
	}
	for i := range p.Sections {
		w.countSection(&p.Sections[i])
	}
	for m := range x.Meetings {
		w.countMeeting(x, &x.Meetings[m])
	}
}

func cutsPeriod(week timetable.Week, at timetable.Clock) bool {
	return slices.ContainsFunc(week.Periods, func(period timetable.Period) bool { return period.Start < at && at < period.End })
}

func (w *writer) countSection(section *timetable.Section) {
	w.omit(len(section.OtherCodes), "{count, plural, one {# further code} other {# further codes}} of a section")
	if len(section.Meetings) == 0 {
		w.omit(1, "{count, plural, one {# section} other {# sections}} with no meetings")
		return
	}
	if section.StandardTimes != 0 {
		w.omit(1, "the standard times of {count, plural, one {# section} other {# sections}}, with their minutes and costs; FET keeps each to the days of one choice, in whole periods")
	}
	if section.Elective && len(section.Terms) > 0 {
		w.omit(1, "{count, plural, one {# elective} other {# electives}} as such; in FET a term takes them all, so it refuses those that overlap")
	}
	if section.Alternatives != "" {
		w.omit(1, "{count, plural, one {# alternative section} other {# alternative sections}} as such; in FET a term takes them all")
	}
	if slices.ContainsFunc(section.Rooms, func(listed timetable.CostedRoom) bool { return listed.Cost != 0 }) {
		w.omit(1, "the costs of the rooms that {count, plural, one {# section lists} other {# sections list}}")
	}
}

func (w *writer) countMeeting(x *timetable.Index, meeting *timetable.MeetingInfo) {
	at, preset := x.Project.Timetable[meeting.ID], meeting.Preset
	if !x.StatedWeeks(meeting, at).IsEvery() || preset != nil && !preset.Weeks.IsEvery() {
		w.omit(1, "{count, plural, one {# choice} other {# choices}} of weeks; FET holds every meeting every week, and refuses those that then clash")
	}
	if meeting.Section.StandardTimes == 0 && (meeting.IsExact(at) || preset != nil && preset.At != 0) {
		w.omit(1, "the minutes of {count, plural, one {# meeting} other {# meetings}}; FET gets whole periods")
	}
	if meeting.Kind != timetable.UnsaidKind {
		w.omit(1, "the kinds of {count, plural, one {# meeting} other {# meetings}} by name; their rooms and instructors are kept")
	}
	if meeting.RoomCount > 1 {
		w.omit(1, "{count, plural, one {# split} other {# splits}} of a meeting over several rooms; FET gets the first room")
	}
}
