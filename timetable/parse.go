package timetable

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// ParseMeetings reads lengths in periods, such as "2+1" or "3x2" (three
// meetings of two periods). Blank text gives no meetings, and a zero is none. A zero among
// two or three plain numbers, as in "3+0", shows them to be theory, practice and lab.
func ParseMeetings(text string) ([]Meeting, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	var meetings []Meeting
	var kind MeetingKind
	var hasZero, hasRepeat bool
	for part := range strings.SplitSeq(strings.ReplaceAll(strings.ToLower(text), "×", "x"), "+") {
		times, periods, repeated := strings.Cut(part, "x")
		if !repeated {
			times, periods = "1", part
		}
		count, countErr := strconv.Atoi(strings.TrimSpace(times))
		length, lengthErr := strconv.Atoi(strings.TrimSpace(periods))
		kind, hasRepeat = min(kind+1, Lab+1), hasRepeat || repeated
		switch {
		case lengthErr == nil && length == 0 && !repeated:
			hasZero = true
			continue
		case countErr != nil || lengthErr != nil || count < 1 || length < 1:
			return nil, message.Error("{text, quoted} is not a list of meetings; write each one's length in whole periods, such as 2+1", message.With("text", text))
		case length > MaxLength:
			return nil, message.Error("{text, quoted} has a meeting of more than {most, plural, one {# period} other {# periods}}; write lengths in periods, such as 2+1",
				message.With("text", text), message.With("most", MaxLength))
		case count > MaxSectionMeetings-len(meetings):
			return nil, message.Error("{text, quoted} has more than the {most} meetings that a section can have", message.With("text", text), message.With("most", MaxSectionMeetings))
		}
		for range count {
			meetings = append(meetings, Meeting{Length: length, Kind: kind})
		}
	}
	if !hasZero || hasRepeat || kind > Lab {
		for i := range meetings {
			meetings[i].Kind = UnsaidKind
		}
	}
	return meetings, nil
}

// FormatMeetings writes the meetings' lengths as "2+1".
func FormatMeetings(meetings []Meeting) string {
	return strings.Join(each(meetings, func(m Meeting) string { return strconv.Itoa(m.Length) }), "+")
}

const endOfDay Clock = 24 * 60

var clockText = regexp.MustCompile(`^(\d{1,2})(?:[:.h]?(\d\d)(?::00)?|h)? ?(?:([ap])\.? ?(?:m\.?)?)?$`)

// ParseClock reads a time of day such as "09:00", "9", "9.30", "1245", "14h30" or "2:30 PM".
func ParseClock(text string) (Clock, error) {
	if parts := clockText.FindStringSubmatch(Fold(text)); parts != nil {
		hour, _ := strconv.Atoi(parts[1])
		minute, _ := strconv.Atoi(parts[2])
		half := parts[3]
		onDial := half == "" || hour >= 1 && hour <= 12
		switch half {
		case "a":
			hour %= 12
		case "p":
			hour = hour%12 + 12
		}
		if clock := Clock(hour*60 + minute); onDial && minute < 60 && clock <= endOfDay {
			return clock, nil
		}
	}
	return 0, message.Error("{text, quoted} is not a time of day; write it like 09:00 or 2:30 PM", message.With("text", text))
}

// ParseWeeks reads what Weeks.String writes, or its first word. Blank text is every week.
func ParseWeeks(text string) (Weeks, error) {
	folded := Fold(text)
	for weeks := EveryWeek; weeks <= SecondHalf; weeks++ {
		if word, _, _ := strings.Cut(weeks.String(), " "); folded == "" || folded == word || folded == weeks.String() {
			return weeks, nil
		}
	}
	return 0, message.Error("{text, quoted} does not say which weeks; write every week, odd weeks, even weeks, first half or second half", message.With("text", text))
}
