package fields

import (
	"slices"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func writeMeetings(_ *timetable.Index, s *section) string { return timetable.FormatMeetings(s.Meetings) }

// readMeetings changes only the lengths. An added meeting takes the weeks that all the others have.
func readMeetings(_ Finder, s *section, text string) error {
	meetings, err := timetable.ParseMeetings(text)
	if err != nil {
		return err
	}
	for i := range meetings {
		if i < len(s.Meetings) {
			meetings[i].Weeks, meetings[i].SourceID = s.Meetings[i].Weeks, s.Meetings[i].SourceID
		} else if weeks := slices.Compact(each(s.Meetings, func(m timetable.Meeting) timetable.Weeks { return m.Weeks })); len(weeks) == 1 {
			meetings[i].Weeks = weeks[0]
		}
	}
	s.Meetings = meetings
	return nil
}

// writePerMeeting writes one value when all the meetings share it, and nothing when that is the usual one.
func writePerMeeting(s *section, usual string, write func(timetable.Meeting) string) string {
	values := each(s.Meetings, write)
	switch distinct := slices.Compact(slices.Clone(values)); {
	case len(distinct) > 1:
		return strings.Join(values, "; ")
	case len(distinct) == 1 && distinct[0] != usual:
		return distinct[0]
	}
	return ""
}

// PerMeeting divides a text that has a value for each meeting, or one for them all. It reports whether their number fits.
func PerMeeting(text string, meetings int) ([]string, bool) {
	switch values := wb.Split(text, wb.ListSeparators+"+"); len(values) {
	case 0:
		return make([]string, meetings), true
	case 1:
		return slices.Repeat(values, meetings), true
	default:
		return values, len(values) == meetings
	}
}

func readPerMeeting(s *section, text string, miscounted message.Pattern, read func(m *timetable.Meeting, text string) error) error {
	values, fits := PerMeeting(text, len(s.Meetings))
	if !fits {
		return message.Error(miscounted, message.With("meetings", len(s.Meetings)))
	}
	meetings := slices.Clone(s.Meetings)
	for i, value := range values {
		if err := read(&meetings[i], value); err != nil {
			return err
		}
	}
	s.Meetings = meetings
	return nil
}

func namedWeeks(*timetable.Project) []string {
	return each([]timetable.Weeks{timetable.EveryWeek, timetable.OddWeeks, timetable.EvenWeeks, timetable.FirstHalf, timetable.SecondHalf}, timetable.Weeks.String)
}

//wording:fixed The workbook's words.
func writeWeeks(_ *timetable.Index, s *section) string {
	return writePerMeeting(s, timetable.EveryWeek.String(), func(m timetable.Meeting) string { return m.Weeks.String() })
}

func readWeeks(_ Finder, s *section, text string) error {
	return readPerMeeting(s, text, "The section has {meetings, plural, one {# meeting} other {# meetings}}; give weeks once for all, or once for each.",
		func(m *timetable.Meeting, text string) (err error) {
			m.Weeks, err = timetable.ParseWeeks(text)
			return err
		})
}

func writeSourceIDs(_ *timetable.Index, s *section) string {
	return writePerMeeting(s, "0", func(m timetable.Meeting) string { return strconv.Itoa(m.SourceID) })
}

func readSourceIDs(_ Finder, s *section, text string) error {
	return readPerMeeting(s, text, "The section has {meetings, plural, one {# meeting} other {# meetings}}; give a number for each.",
		func(m *timetable.Meeting, text string) (err error) {
			if m.SourceID, err = strconv.Atoi(text); err != nil && text != "" {
				return message.Error("“{text}” will not do; write a whole number.", message.With("text", text))
			}
			return nil
		})
}
