package describe

import (
	"math"

	"github.com/termweave/termweave/timetable"
)

// sizes measures meetings in periods. Counting the periods that an exact time
// touches would count twice those that two meetings share.
type sizes struct {
	x *timetable.Index
	// period and pause are the minutes of an average period and of the shortest break between two.
	period, pause float64
	standard      map[meetingInWeeks]float64
}

type meetingInWeeks struct {
	position int
	weeks    timetable.WeekNumbers
}

func newSizes(x *timetable.Index) *sizes {
	s, periods := &sizes{x: x, standard: map[meetingInWeeks]float64{}}, x.Project.Week.Periods
	for i, period := range periods {
		s.period += float64(period.End-period.Start) / float64(len(periods))
		if i > 0 {
			if pause := float64(period.Start - periods[i-1].End); i == 1 || pause < s.pause {
				s.pause = pause
			}
		}
	}
	return s
}

// sum adds up the meetings that are held in a kind of week.
func (s *sizes) sum(meetings []int, weeks timetable.WeekNumbers) (periods float64) {
	for _, m := range meetings {
		switch meeting := &s.x.Meetings[m]; {
		case !s.x.OnGrid() && s.x.Weeks(meeting.AnyWeeks())&weeks == 0:
		case meeting.Section.StandardTimes != 0:
			periods += s.ofStandard(meetingInWeeks{m, weeks})
		case meeting.Minutes != 0:
			periods += s.ofMinutes(meeting.Minutes)
		default:
			periods += float64(meeting.Length)
		}
	}
	return periods
}

func (s *sizes) ofMinutes(minutes int) float64 {
	return (float64(minutes) + s.pause) / (s.period + s.pause)
}

// ofStandard is the meeting's shortest choice, in the measure that its choices fall in these weeks.
func (s *sizes) ofStandard(key meetingInWeeks) float64 {
	if size, known := s.standard[key]; known {
		return size
	}
	meeting, least, possible, within := &s.x.Meetings[key.position], math.Inf(1), 0, 0
	for _, option := range s.x.Options(meeting) {
		taken := s.x.Extent(meeting, option.Placement)
		if meeting.Preset != nil && !s.x.KeepsPreset(meeting.Preset, taken) {
			continue
		}
		if possible++; taken.Weeks&key.weeks != 0 {
			least, within = min(least, float64(taken.Days.Count())*s.ofMinutes(int(taken.End-taken.Start))), within+1
		}
	}
	if s.standard[key] = 0; within > 0 {
		s.standard[key] = least * float64(within) / float64(possible)
	}
	return s.standard[key]
}
