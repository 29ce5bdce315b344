package exams

import (
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Weekdays are the days that have exams unless others are asked for.
func Weekdays() []time.Weekday {
	return []time.Weekday{time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday}
}

// ParseHours reads one day's sittings, as in "09:00-12:00, 14:00-17:00". They have no date.
func ParseHours(text string) (sittings []timetable.Sitting, err error) {
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' }) {
		if part = strings.TrimSpace(part); part == "" {
			continue
		}
		from, to, _ := strings.Cut(strings.NewReplacer("–", "-", "—", "-").Replace(part), "-")
		start, startErr := timetable.ParseClock(from)
		end, endErr := timetable.ParseClock(to)
		switch {
		case startErr != nil || endErr != nil:
			return nil, message.Error("“{text}” is not a sitting; write its start and end, like 09:00-11:00.", message.With("text", part))
		case end <= start:
			return nil, message.Error("The sitting “{text}” ends before it starts; write the start first, like 09:00-11:00.", message.With("text", part))
		case slices.ContainsFunc(sittings, func(other timetable.Sitting) bool { return other.Start == start }):
			return nil, message.Error("Two sittings start at {start}; keep the longer one.", message.With("start", start.String()))
		}
		sittings = append(sittings, timetable.Sitting{Start: start, Minutes: int(end - start)})
	}
	if len(sittings) == 0 {
		return nil, message.Error("There is no sitting; write each one's start and end, like 09:00-11:00, 14:00-16:00.")
	}
	return sittings, nil
}

// Daily repeats one day's sittings on the weekdays from the first date to the last, but for the holidays.
func Daily(first, last timetable.Date, weekdays []time.Weekday, holidays []timetable.Date, hours []timetable.Sitting) (sittings []timetable.Sitting, err error) {
	days, err := edit.ExamDays(first, last, weekdays, holidays, time.Time.String)
	for _, day := range days {
		for _, sitting := range hours {
			sitting.Date = day.Date
			sittings = append(sittings, sitting)
		}
	}
	return sittings, err
}
