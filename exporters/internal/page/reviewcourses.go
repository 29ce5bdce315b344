package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (s *Source) taught(instructor timetable.Holder) (table Table, own []*timetable.MeetingInfo) {
	lengthTitle := s.Say("Periods")
	if s.Grids().ToScale() || s.HasSittings() {
		lengthTitle = s.Say("Length")
	}
	table = Table{
		Caption: s.Say("Courses"), Empty: s.Say("You teach no course."),
		Columns: []Field{
			{Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: lengthTitle}, {Title: s.Say("Terms")}, {Title: s.Say("Elective")},
			{Title: s.Say("Students"), Holds: Number}, {Title: s.Say("With")}, {Title: s.Say("Room needs")}, {Title: s.Say("Presets")},
		},
	}
	id := timetable.InstructorID(instructor.ID)
	for _, section := range s.sectionsByInstructor()[id] {
		var lengths, presets []string
		var colleagues []timetable.InstructorID
		first := len(own)
		for n := range section.Meetings {
			meeting := s.Meeting(timetable.MeetingID{Section: section.ID, Number: n + 1})
			if !slices.Contains(meeting.TaughtBy(), id) {
				continue
			}
			own, lengths, colleagues = append(own, meeting), append(lengths, s.reviewedLength(meeting)), append(colleagues, meeting.TaughtBy()...)
			if meeting.Preset != nil {
				presets = append(presets, s.preset(meeting))
			}
		}
		if len(section.Meetings) == 0 {
			lengths = []string{s.Say("no set time")}
		}
		others := slices.DeleteFunc(slices.Clone(section.Instructors), func(other timetable.InstructorID) bool {
			return other == id || colleagues != nil && !slices.Contains(colleagues, other)
		})
		table.Rows = append(table.Rows, []string{
			s.codes(section), s.Title(section), join("; ", strings.Join(lengths, " + "), s.onlyTimes(section)), names(s, section.Terms), s.yesOrNothing(section.Elective),
			countOrNothing(s.Size(section)), names(s, others), s.roomNeeds(section, own[first:]), strings.Join(presets, "; "),
		})
	}
	return table, own
}

func (s *Source) reviewedLength(meeting *timetable.MeetingInfo) string {
	length := strconv.Itoa(meeting.Length)
	if s.Grids().ToScale() || s.HasSittings() || meeting.Minutes != 0 {
		length = s.length(meeting)
	}
	if meeting.Kind != timetable.UnsaidKind {
		length = s.Say("{length} {kind}", message.With("length", length), message.With("kind", meeting.Kind.Say()))
	}
	if weeks := meeting.AnyWeeks(); !weeks.IsEvery() && !s.Dated() {
		length += " (" + weeks.Say().For(s.Reader) + ")"
	}
	return length
}

// onlyTimes says how a section narrows its standard times, if it does.
func (s *Source) onlyTimes(section *timetable.Section) string {
	var choices []message.Text
	for _, pattern := range section.OnlyTimes {
		days, starts := s.Project.Week.SayPatterns([][]int{slices.Collect(pattern.Days.All())}), s.clockHours(pattern.From, pattern.To)
		if pattern.From == pattern.To {
			starts = s.clock(pattern.From)
		}
		switch {
		case pattern.To == 0 && pattern.Days == 0:
			return ""
		case pattern.To == 0:
			choices = append(choices, days)
		case pattern.Days == 0:
			choices = append(choices, message.New("starting {starts}", message.With("starts", starts)))
		default:
			choices = append(choices, message.New("{days} starting {starts}", message.With("days", days), message.With("starts", starts)))
		}
	}
	if choices == nil {
		return ""
	}
	return s.Say("only {times}", message.With("times", message.Join(", ", choices...)))
}

// meetingNeeds says once what all the meetings need, or else names each by its kind or number.
func (s *Source) meetingNeeds(meetings []*timetable.MeetingInfo) string {
	if len(meetings) == 0 {
		return ""
	}
	if first := s.needs(meetings[0]); !slices.ContainsFunc(meetings, func(m *timetable.MeetingInfo) bool { return s.needs(m) != first }) {
		return first
	}
	var each []string
	for _, meeting := range meetings {
		needs, which := s.needs(meeting), meeting.Kind.Say()
		ambiguous := slices.ContainsFunc(meetings, func(m *timetable.MeetingInfo) bool { return m.Kind == meeting.Kind && s.needs(m) != needs })
		if meeting.Kind == timetable.UnsaidKind || ambiguous {
			which = message.New("meeting {number}", message.With("number", meeting.ID.Number))
		}
		if said := s.Say("{meeting}: {needs}", message.With("meeting", which), message.With("needs", needs)); needs != "" && !slices.Contains(each, said) {
			each = append(each, said)
		}
	}
	return strings.Join(each, " · ")
}

func (s *Source) roomNeeds(section *timetable.Section, meetings []*timetable.MeetingInfo) string {
	needs, rooms := s.meetingNeeds(meetings), make([]string, len(section.Rooms))
	if len(rooms) == 0 {
		return needs
	}
	for i, listed := range section.Rooms {
		rooms[i] = s.Name(listed.Room.Holder())
	}
	return join("; ", needs, s.Say("only {rooms}", message.With("rooms", strings.Join(rooms, ", "))))
}

// teachingSummary counts a week's teaching in periods. With standard times it gives hours, which may depend on the times still to be chosen.
func (s *Source) teachingSummary(count int, meetings []*timetable.MeetingInfo) string {
	if s.Dated() {
		return s.meetingCount(len(meetings))
	}
	sections := message.With("sections", count)
	var least, most float64
	for _, meeting := range meetings {
		if s.standard {
			shortest, longest := s.weeklyHours(meeting)
			least, most = least+shortest, most+longest
		} else {
			least += s.share(s.weeksToCount(meeting.AnyWeeks())) * float64(meeting.Length)
		}
	}
	switch least, most = rounded(least), rounded(most); {
	case !s.standard:
		return s.Say("{sections, plural, one {# section} other {# sections}} · {periods, plural, one {{periods} period} other {{periods} periods}} a week", sections, message.With("periods", least))
	case least == most:
		return s.Say("{sections, plural, one {# section} other {# sections}} · {hours, plural, one {{hours} hour} other {{hours} hours}} a week", sections, message.With("hours", least))
	}
	return s.Say("{sections, plural, one {# section} other {# sections}} · {least} to {most} hours a week", sections, message.With("least", least), message.With("most", most))
}

// weeklyHours is the meeting's hours in a mean week: where it is placed, or else the least and most of its choices.
func (s *Source) weeklyHours(meeting *timetable.MeetingInfo) (least, most float64) {
	at, placed := s.placement(s.Project.Timetable, s.Position(meeting.ID))
	options := []timetable.Option{{Placement: at}}
	if !placed {
		options = s.Options(meeting)
	}
	for i, option := range options {
		extent := s.Extent(meeting, option.Placement)
		hours := s.share(extent.Weeks) * float64(extent.Days.Count()) * float64(extent.End-extent.Start) / hour
		if most = max(most, hours); i == 0 || hours < least {
			least = hours
		}
	}
	return least, most
}

func (s *Source) instructorsSections() map[timetable.InstructorID][]*timetable.Section {
	sections := map[timetable.InstructorID][]*timetable.Section{}
	for i, section := range s.Project.Sections {
		for _, id := range section.Instructors {
			sections[id] = append(sections[id], &s.Project.Sections[i])
		}
	}
	return sections
}

func (s *Source) preset(meeting *timetable.MeetingInfo) string {
	if len(meeting.Section.Meetings) == 1 {
		return s.fixed(meeting)
	}
	return s.Say("Meeting {number}: {preset}", message.With("number", meeting.ID.Number), message.With("preset", s.fixed(meeting)))
}

// fixed says what the meeting's preset fixes.
func (s *Source) fixed(meeting *timetable.MeetingInfo) string {
	week, preset := &s.Project.Week, meeting.Preset
	if meeting.Section.StandardTimes != 0 {
		return s.SayPreset(*preset).For(s.Reader)
	}
	var day, hours string
	if preset.Day != timetable.Open {
		day = week.Days[preset.Day].Name
	}
	if preset.Start != timetable.Open && (preset.At != 0 || meeting.Minutes != 0) {
		extent := s.Extent(meeting, s.PlaceAt(meeting, 0, cmp.Or(preset.At, week.Periods[preset.Start].Start)))
		hours = s.clockHours(extent.Start, extent.End)
	} else if preset.Start != timetable.Open {
		hours = s.hours(preset.Start, meeting.Length)
	}
	fixed := join(" ", day, hours)
	if room := message.With("room", s.Name(preset.Room.Holder())); preset.Room != 0 && fixed == "" {
		fixed = s.Say("in {room}", room)
	} else if preset.Room != 0 {
		fixed = s.Say("{when} in {room}", message.With("when", fixed), room)
	}
	return fixed
}
