package fields

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func writeMeetings(_ *timetable.Index, s *section) string {
	if s.StandardTimes != 0 {
		return ""
	}
	return timetable.FormatMeetings(s.Meetings)
}

// readMeetings takes a section off its standard times if it is given lengths.
func readMeetings(_ Finder, s *section, text string) error {
	meetings, err := ParseMeetings(text)
	if err != nil || meetings == nil && s.StandardTimes != 0 {
		return err
	}
	// An added meeting takes the weeks that all the others have.
	if weeks := slices.Compact(each(s.Meetings, timetable.Meeting.AnyWeeks)); len(weeks) == 1 {
		for i := range meetings {
			meetings[i].SetWeeks(weeks[0])
		}
	}
	UseStandardTimes(s, 0)
	s.Meetings = WithLengths(s.Meetings, meetings)
	return nil
}

// WithLengths returns meetings of the given lengths that keep all else of the old ones of their kinds, or else in their places.
// True minutes go only with the length that they were given for.
func WithLengths(old, lengths []timetable.Meeting) []timetable.Meeting {
	meetings := slices.Clone(lengths)
	for i, from := range forerunners(old, lengths) {
		if from < 0 {
			// A further lab is like the others.
			if like := slices.IndexFunc(old, func(m timetable.Meeting) bool { return m.Kind == meetings[i].Kind }); like >= 0 && old[like].Kind != timetable.UnsaidKind {
				meetings[i].Features, meetings[i].NoRoom, meetings[i].Instructors = old[like].Features, old[like].NoRoom, old[like].Instructors
			}
			continue
		}
		if meetings[i] = old[from]; old[from].Length != lengths[i].Length {
			meetings[i].Length, meetings[i].Minutes = lengths[i].Length, 0
		}
		meetings[i].Kind = cmp.Or(lengths[i].Kind, old[from].Kind)
	}
	return meetings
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

const perMeetingSeparators = wb.ListSeparators + "+"

// PerMeeting divides a text that has a value for each meeting, or one for them all. It reports whether their number fits.
func PerMeeting(text string, meetings int) ([]string, bool) {
	switch values := wb.Split(text, perMeetingSeparators); len(values) {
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
	write := func(m timetable.Meeting) string { return m.AnyWeeks().String() }
	if s.StandardTimes != 0 && len(s.Meetings) > 1 {
		return strings.Join(each(s.Meetings, write), "; ")
	}
	return writePerMeeting(s, timetable.EveryWeek.String(), write)
}

// RunsOfWeeks gives a section at standard times a meeting for each value of its Weeks, since nothing else says how many it has.
func RunsOfWeeks(old []timetable.Meeting, weeks string) []timetable.Meeting {
	meetings := slices.Repeat([]timetable.Meeting{{Length: 1}}, max(1, len(wb.Split(weeks, perMeetingSeparators))))
	copy(meetings, old)
	return meetings
}

func readWeeks(_ Finder, s *section, text string) error {
	if s.StandardTimes != 0 {
		s.Meetings = RunsOfWeeks(s.Meetings, text)
	}
	return readPerMeeting(s, text, "The section has {meetings, plural, one {# meeting} other {# meetings}}; give weeks once for all, or once for each.",
		func(m *timetable.Meeting, text string) error {
			weeks, err := timetable.ParseAnyWeeks(text)
			m.SetWeeks(weeks)
			return err
		})
}

func writeMinutes(_ *timetable.Index, s *section) string {
	return writePerMeeting(s, "0", func(m timetable.Meeting) string { return strconv.Itoa(m.Minutes) })
}

var errNoMeetings = message.Error("The section has no meetings yet; give it some first.")

func readMinutes(_ Finder, s *section, text string) error {
	if text != "" && len(s.Meetings) == 0 {
		return errNoMeetings
	}
	return readPerMeeting(s, text, "The section has {meetings, plural, one {# meeting} other {# meetings}}; give minutes once for all, or once for each.",
		func(m *timetable.Meeting, text string) (err error) {
			if m.Minutes, err = strconv.Atoi(wb.WholeNumber(cmp.Or(text, "0"))); err != nil || m.Minutes < 0 || m.Minutes > minutesInADay {
				return message.Error("“{text}” is not a length in minutes; write a whole number, such as 75.", message.With("text", text))
			}
			return nil
		})
}

// everyInstructor stands for a meeting that has no instructors of its own.
const everyInstructor = "all"

func writeTaughtBy(x *timetable.Index, s *section) string {
	return writePerMeeting(s, everyInstructor, func(m timetable.Meeting) string {
		return cmp.Or(strings.Join(each(m.Instructors.IDs(), func(id timetable.InstructorID) string {
			name := x.Name(id.Holder())
			if strings.EqualFold(name, everyInstructor) {
				return wb.Quoted(name)
			}
			return wb.Item(name, perMeetingSeparators)
		}), " + "), everyInstructor)
	})
}

func readTaughtBy(in Finder, s *section, text string) error {
	values := wb.Split(text, wb.ListSeparators)
	if len(values) > 1 && len(values) != len(s.Meetings) || len(values) > len(s.Meetings) {
		return message.Error("The section has {meetings, plural, one {# meeting} other {# meetings}}; give instructors for each, with + between those who teach together.", message.With("meetings", len(s.Meetings)))
	}
	meetings := slices.Clone(s.Meetings)
	for i := range meetings {
		var ids []timetable.InstructorID
		if len(values) > 0 && !strings.EqualFold(values[i%len(values)], everyInstructor) {
			for _, name := range wb.Names(values[i%len(values)], "+") {
				id, found := in.Instructor(name)
				if ids = append(ids, id); !found || !slices.Contains(s.Instructors, id) {
					return message.Error("“{name}” is not one of the section's instructors; check the spelling, or add the name to Instructors.", message.With("name", name))
				}
			}
		}
		meetings[i].Instructors = timetable.NewInstructorSet(ids...)
	}
	s.Meetings = meetings
	return nil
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
