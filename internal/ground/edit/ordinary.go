package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// leaveStandardTimes turns each of the section's meetings into an ordinary one for each day of its time.
func (m *mender) leaveStandardTimes(section *timetable.Section) {
	x := m.before
	// With its set still there, the index from before tells what an unplaced meeting would take.
	if was := x.Section(section.ID); was == nil || !slices.Equal(was.Meetings, section.Meetings) {
		x = dataIndex(m.Clone())
	}
	if section.StandardTimes, section.OnlyTimes, section.TimeCosts = 0, nil, nil; len(section.Meetings) == 0 {
		return
	}
	heirs, position := make([][]int, len(section.Meetings)), m.lift(section)
	section.Meetings = nil
	for n := range heirs {
		old := x.Meeting(meetingOf(section, n))
		at, placed := x.Project.Timetable[old.ID]
		if !placed {
			at = likelyTime(x, old)
		}
		for _, day := range daysOf(at) {
			id, meeting := meetingOf(section, len(section.Meetings)), ordinary(x, old, at)
			if len(heirs[n]) > 0 {
				meeting.SourceID = 0
			}
			heirs[n], section.Meetings = append(heirs[n], id.Number-1), append(section.Meetings, meeting)
			if placed {
				m.Timetable[id] = onOneDay(x, meeting, at, day)
			}
			if preset, found := presetOfDay(m.Week, old.Preset, at, day); found {
				preset.Meeting = id
				m.Presets, position = slices.Insert(m.Presets, position, preset), position+1
			}
		}
	}
	m.renumber(section.ID, heirs)
}

// likelyTime is the cheapest standard time that keeps the meeting's preset, or else the cheapest, or else none.
func likelyTime(x *timetable.Index, meeting *timetable.MeetingInfo) (at timetable.Placement) {
	if x.StandardTimes(meeting.Section.StandardTimes) == nil {
		return at
	}
	least := -1
	for _, option := range x.Options(meeting) {
		if meeting.Preset != nil && !x.KeepsPreset(meeting.Preset, x.Extent(meeting, option.Placement)) {
			option.Cost += timetable.MaxCost
		}
		if least < 0 || option.Cost < least {
			at, least = option.Placement, option.Cost
		}
	}
	return at
}

func daysOf(at timetable.Placement) []int {
	if at.Exact.IsZero() {
		return []int{at.Day}
	}
	return slices.Collect(at.Exact.Days.All())
}

// ordinary returns the meeting as long as a standard time, in minutes only if periods cannot say it.
func ordinary(x *timetable.Index, old *timetable.MeetingInfo, at timetable.Placement) timetable.Meeting {
	meeting, week, t := old.Meeting, x.Project.Week, at.Exact
	if t.IsZero() {
		return meeting
	}
	if weeks := x.StatedWeeks(old, at); x.Weeks(weeks) != 0 {
		meeting.SetWeeks(weeks)
	}
	first, length := week.Touched(t.Start, t.End)
	meeting.Length, meeting.Minutes = length, 0
	if week.Periods[first].Start != t.Start || week.Periods[first+length-1].End != t.End {
		meeting.Minutes = int(t.End - t.Start)
		meeting.Length = periodsFor(week, meeting.Minutes)
	}
	return meeting
}

// periodsFor is the periods that so many minutes touch from the start of the day.
func periodsFor(week timetable.Week, minutes int) int {
	start := week.Periods[0].Start
	_, length := week.Touched(start, start+timetable.Clock(minutes))
	return length
}

func onOneDay(x *timetable.Index, meeting timetable.Meeting, at timetable.Placement, day int) timetable.Placement {
	if at.Exact.IsZero() {
		return at
	}
	own := x.PlaceAt(&timetable.MeetingInfo{Meeting: meeting}, day, at.Exact.Start)
	own.Rooms, own.Locked = at.Rooms, at.Locked
	return own
}

// presetOfDay returns what a preset among standard times fixes for one day of its meeting.
func presetOfDay(week timetable.Week, whole *timetable.Preset, at timetable.Placement, day int) (preset timetable.Preset, found bool) {
	if whole == nil {
		return preset, false
	}
	preset = timetable.Preset{Day: timetable.Open, Start: whole.Start, At: whole.At, Room: whole.Room}
	if whole.Days.Has(day) || whole.Day == day {
		preset.Day = day
	} else if at.Exact.IsZero() {
		preset.Day = whole.Day
	}
	if preset.At != 0 && week.Periods[preset.Start].Start == preset.At {
		preset.At = 0
	}
	return preset, preset.Day != timetable.Open || preset.Start != timetable.Open || preset.Room != 0
}
