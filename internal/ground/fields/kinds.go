package fields

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

//wording:fixed The workbook's words.
const (
	otherKind = "other"
	anyRoom   = "any"
	// NoRoom stands among a meeting's needs when it needs none.
	NoRoom = "no room"
)

// kindWords has each kind's own word first.
//
//wording:fixed The workbook's words.
var kindWords = [...][]string{
	timetable.UnsaidKind: {otherKind, ""},
	timetable.Theory:     {"theory", "t", "lecture"},
	timetable.Practice:   {"practice", "p", "u", "tutorial"},
	timetable.Lab:        {"lab", "l", "labs", "laboratory"},
}

// ParseKind reads a kind of meeting.
func ParseKind(text string) (timetable.MeetingKind, error) {
	kind := slices.IndexFunc(kindWords[:], func(words []string) bool { return slices.Contains(words, timetable.Fold(text)) })
	if kind < 0 {
		return 0, message.Error("“{text}” is not a kind of meeting; write theory, practice or lab.", message.With("text", text))
	}
	return timetable.MeetingKind(kind), nil
}

var lengthAndKind = regexp.MustCompile(`^\s*(.*\d)\s*(\pL+)\s*$`)

// ParseMeetings is timetable.ParseMeetings, in which a length may be followed by its kind: "2 theory + 2 lab".
func ParseMeetings(text string) ([]timetable.Meeting, error) {
	parts := strings.Split(text, "+")
	kinds := make([]timetable.MeetingKind, len(parts))
	for i, part := range parts {
		if found := lengthAndKind.FindStringSubmatch(part); found != nil {
			if kind, err := ParseKind(found[2]); err == nil {
				parts[i], kinds[i] = found[1], kind
			}
		}
	}
	meetings, err := timetable.ParseMeetings(strings.Join(parts, "+"))
	if err != nil || slices.Max(kinds) == timetable.UnsaidKind {
		return meetings, err
	}
	rest := meetings
	for i, part := range parts {
		own, _ := timetable.ParseMeetings(part)
		for n := range own {
			rest[n].Kind = kinds[i]
		}
		rest = rest[len(own):]
	}
	return meetings, nil
}

// HasKinds reports whether any of the meetings has a kind.
func HasKinds(meetings []timetable.Meeting) bool {
	return slices.ContainsFunc(meetings, func(m timetable.Meeting) bool { return m.Kind != timetable.UnsaidKind })
}

// FormatMeetings writes what ParseMeetings reads.
func FormatMeetings(meetings []timetable.Meeting) string {
	if !HasKinds(meetings) {
		return timetable.FormatMeetings(meetings)
	}
	return strings.Join(each(meetings, func(m timetable.Meeting) string {
		if m.Kind == timetable.UnsaidKind {
			return strconv.Itoa(m.Length)
		}
		return strconv.Itoa(m.Length) + " " + kindWords[m.Kind][0]
	}), " + ")
}

// forerunners gives each new meeting the position of the old one that it continues, or -1.
func forerunners(old, meetings []timetable.Meeting) []int {
	from := slices.Repeat([]int{-1}, len(meetings))
	for i, meeting := range meetings {
		for n := 0; n < len(old) && from[i] < 0 && meeting.Kind != timetable.UnsaidKind; n++ {
			if old[n].Kind == meeting.Kind && !slices.Contains(from, n) {
				from[i] = n
			}
		}
	}
	for i := range min(len(old), len(meetings)) {
		if from[i] < 0 && !slices.Contains(from, i) && min(old[i].Kind, meetings[i].Kind) == timetable.UnsaidKind {
			from[i] = i
		}
	}
	return from
}

func writeKinds(_ *timetable.Index, s *section) string {
	return writePerMeeting(s, otherKind, func(m timetable.Meeting) string { return kindWords[m.Kind][0] })
}

func readKinds(_ Finder, s *section, text string) error {
	if text != "" && len(s.Meetings) == 0 {
		return errNoMeetings
	}
	return readPerMeeting(s, text, "The section has {meetings, plural, one {# meeting} other {# meetings}}; give a kind once for all, or once for each.",
		func(m *timetable.Meeting, text string) (err error) {
			m.Kind, err = ParseKind(text)
			return err
		})
}

func writeNeeds(_ *timetable.Index, s *section) string {
	return writePerMeeting(s, anyRoom, func(m timetable.Meeting) string {
		needs := each(m.Features.Names(), func(name string) string {
			if strings.EqualFold(name, anyRoom) || strings.EqualFold(name, NoRoom) {
				return wb.Quoted(name)
			}
			return wb.Item(name, perMeetingSeparators)
		})
		if m.NoRoom {
			needs = append(needs, NoRoom)
		}
		return cmp.Or(strings.Join(needs, " + "), anyRoom)
	})
}

func readNeeds(_ Finder, s *section, text string) error {
	values := wb.Split(text, wb.ListSeparators)
	if len(values) > 1 && len(values) != len(s.Meetings) || len(values) > len(s.Meetings) {
		return message.Error("The section has {meetings, plural, one {# meeting} other {# meetings}}; give needs for each, with + between those of one meeting.", message.With("meetings", len(s.Meetings)))
	}
	meetings := slices.Clone(s.Meetings)
	for i := range meetings {
		var needs, features []string
		if len(values) > 0 {
			needs = wb.Split(values[i%len(values)], "+")
		}
		meetings[i].NoRoom = false
		for _, need := range needs {
			if strings.EqualFold(need, NoRoom) {
				meetings[i].NoRoom = true
			} else if !strings.EqualFold(need, anyRoom) {
				features = append(features, wb.ItemName(need))
			}
		}
		meetings[i].Features = timetable.NewFeatureSet(features...)
	}
	s.Meetings = meetings
	return nil
}
