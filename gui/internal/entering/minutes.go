package entering

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/gui/internal/ui"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var namedWeeks = []timetable.Weeks{timetable.EveryWeek, timetable.OddWeeks, timetable.EvenWeeks, timetable.FirstHalf, timetable.SecondHalf}

func sayWeeks(weeks timetable.AnyWeeks) string {
	switch {
	case weeks.IsEvery():
		return ""
	case weeks.Numbers != 0:
		return weeks.Numbers.String()
	}
	return ui.Render(weeks.Say())
}

func parseWeeks(text string) (timetable.AnyWeeks, error) {
	for _, kind := range namedWeeks {
		if timetable.Fold(text) == timetable.Fold(ui.Render(kind.Say())) {
			return timetable.AnyWeeks{Kind: kind}, nil
		}
	}
	return timetable.ParseAnyWeeks(text)
}

func weeksField[R any](help message.Pattern, at func(*R) *timetable.AnyWeeks) *field[R] {
	return newField("Weeks", func(_ *snapshot, r *R) string { return sayWeeks(*at(r)) }, func(_ *change, r *R, text string) (err error) {
		*at(r), err = parseWeeks(text)
		return err
	}).headed(wb.Weeks).hint("every week", help).
		suggesting(func(*snapshot) []string { return each(each(namedWeeks, timetable.Weeks.Say), ui.Render) })
}

// parseMinute refuses a time such as 1:30, which is taken for the night though it is meant for the afternoon.
func parseMinute(week timetable.Week, text string) (timetable.Clock, error) {
	const earliest, noon = 6 * 60, 12 * 60
	clock, err := timetable.ParseClock(text)
	early := clock < min(earliest, week.Periods[0].Start) && clock >= 60
	if err == nil && early && text[0] != '0' && !strings.ContainsAny(text, "aA") {
		return 0, message.Error("“{text}” is in the night; write {afternoon} for the afternoon, or {night} if you mean it.",
			message.With("text", text), message.With("afternoon", (clock+noon).String()), message.With("night", clock.String()))
	}
	return clock, err
}

func sayDays(week timetable.Week, days timetable.DaySet) string {
	return formatPatterns(week, [][]int{slices.Collect(days.All())})
}

// dayLetters are how registrars in the United States write days, as in MWF and TR.
// Its groups are in the order of time.Weekday.
var dayLetters = regexp.MustCompilePOSIX(`^(su|u)|^(m)|^(tu|t)|^(w)|^(th|r)|^(f)|^(sa|s)`)

// parseDays reads "Mon/Wed/Fri", "Mon-Thu" or "MWF".
func parseDays(week timetable.Week, text string) (timetable.DaySet, error) {
	if day := slices.Index(dayNames(week), text); day >= 0 {
		return timetable.DaysOf(day), nil
	}
	patterns, err := parsePatterns(week, text)
	if err == nil && len(patterns) > 0 && len(slices.Concat(patterns...)) > 0 {
		return timetable.DaysOf(slices.Concat(patterns...)...), nil
	}
	var days timetable.DaySet
	readRange(text, func(from, to string) bool {
		first, fromErr := parseDay(week, from)
		last, toErr := parseDay(week, to)
		if fromErr == nil && toErr == nil && first < last {
			days = timetable.DaySet(timetable.Span(first, last-first+1))
		}
		return days != 0
	})
	if days = cmp.Or(days, lettered(week, text)); days == 0 {
		return 0, message.Error("“{text}” does not name days of the week, which has {days}; put / between them.", message.With("text", text), message.With("days", message.And(message.Names(dayNames(week))...)))
	}
	return days, nil
}

func lettered(week timetable.Week, text string) (days timetable.DaySet) {
	weekdays, _ := week.Weekdays()
	for text = strings.ReplaceAll(strings.ToLower(text), " ", ""); text != ""; {
		found := dayLetters.FindStringSubmatch(text)
		if found == nil {
			return 0
		}
		day := slices.Index(weekdays, time.Weekday(slices.Index(found[1:], found[0])))
		if day < 0 || days.Has(day) {
			return 0
		}
		days, text = days|timetable.DaysOf(day), text[len(found[0]):]
	}
	return days
}
