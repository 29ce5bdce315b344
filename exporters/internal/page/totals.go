package page

import (
	"math"
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// weeksToCount returns weeks as totals count them. On the grid the four kinds of week stand
// for the semester, so that odd weeks are half of it however many weeks it has.
func (s *Source) weeksToCount(weeks timetable.AnyWeeks) timetable.WeekNumbers {
	if s.OnGrid() {
		return timetable.WeekNumbers(weeks.Kind.Set())
	}
	return s.Weeks(weeks)
}

func (s *Source) allWeeks() timetable.WeekNumbers { return s.weeksToCount(timetable.AnyWeeks{}) }

func (s *Source) countedWeeks(t *sitting) timetable.WeekNumbers {
	return s.weeksToCount(s.StatedWeeks(t.MeetingInfo, t.at))
}

// share is the part of the semester that some weeks to count make.
func (s *Source) share(weeks timetable.WeekNumbers) float64 {
	return float64(weeks.Count()) / float64(max(1, s.allWeeks().Count()))
}

func (s *Source) shareNote() string {
	if s.OnGrid() {
		return s.Say("Meetings held in only half of the weeks count half.")
	}
	return s.Say("Meetings held in only some weeks count for their share of the {count, plural, one {# teaching week} other {# teaching weeks}}.",
		message.With("count", s.allWeeks().Count()))
}

func rounded(value float64) float64 { return math.Round(value*100) / 100 }

// decimal rounds to two places and drops the zeros. A spreadsheet's cell is made from it, so no language changes it.
func decimal(value float64) string { return strconv.FormatFloat(rounded(value), 'f', -1, 64) }

func percent(part, whole float64) string {
	if whole <= 0 {
		return ""
	}
	return decimal(math.Round(100 * part / whole))
}
