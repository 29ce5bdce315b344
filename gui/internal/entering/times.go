package entering

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const everyDay message.Pattern = "every day"

func dayNames(week timetable.Week) []string {
	return each(week.Days, func(d timetable.Day) string { return d.Name })
}

func starts(v *snapshot) []string { return each(v.Project.Week.Periods, timetable.Period.StartText) }

func startText(week timetable.Week, period int) string {
	if period < 0 || period >= len(week.Periods) {
		return ""
	}
	return week.Periods[period].StartText()
}

// parseDay also takes "Monday" for "Mon".
func parseDay(week timetable.Week, text string) (int, error) {
	names := dayNames(week)
	day := indexOfName(names, text)
	if weekday, isWeekday := weekdayNamed(text); day < 0 && isWeekday {
		day = slices.IndexFunc(names, func(name string) bool {
			own, ok := weekdayNamed(name)
			return ok && own == weekday
		})
	}
	if day < 0 {
		return 0, message.Error("The week has no day “{text}”; choose {days}.", message.With("text", text), message.With("days", message.Or(message.Names(names)...)))
	}
	return day, nil
}

// dayField names a day of the week; empty text stands for the blank value.
func dayField[R any](blank int, at func(*R) *int) *field[R] {
	return newField("Day", func(v *snapshot, r *R) string {
		if *at(r) == blank {
			return ""
		}
		return v.Project.Week.Days[*at(r)].Name
	}, func(c *change, r *R, text string) (err error) {
		if *at(r) = blank; text != "" && !means(text, everyDay) {
			*at(r), err = parseDay(c.Week, text)
		}
		return err
	}).headed(wb.Day).offering(func(v *snapshot) []string { return dayNames(v.Project.Week) })
}

// findPeriod returns the period that has the text as its label, or else the first in that order whose times fit its clock time.
func findPeriod(week timetable.Week, text string, backward bool, fits func(timetable.Period, timetable.Clock) bool) int {
	if i := slices.IndexFunc(week.Periods, func(p timetable.Period) bool {
		return !p.Timed() && timetable.Fold(p.Label) == timetable.Fold(text)
	}); i >= 0 {
		return i
	}
	clock, err := timetable.ParseClock(text)
	found := -1
	for i, period := range week.Periods {
		if err == nil && period.Timed() && fits(period, clock) && (found < 0 || backward) {
			found = i
		}
	}
	if found < 0 {
		return slices.IndexFunc(week.Periods, func(p timetable.Period) bool { return text != "" && timetable.Fold(p.Label) == timetable.Fold(text) })
	}
	return found
}

func parseStart(week timetable.Week, text string) (int, error) {
	if i := findPeriod(week, text, false, func(p timetable.Period, at timetable.Clock) bool { return p.Start == at }); i >= 0 {
		return i, nil
	}
	starts := message.Names(each(week.Periods, timetable.Period.StartText))
	return 0, message.Error("No period starts at “{text}”; choose {starts}.", message.With("text", text), message.With("starts", message.Or(starts...)))
}

// parseFrom and parseTo take in every period that a stretch of the clock touches.
func parseFrom(week timetable.Week, text string) (int, error) {
	return withinDay(week, text, findPeriod(week, text, false, func(p timetable.Period, at timetable.Clock) bool { return p.End > at }))
}

func parseTo(week timetable.Week, text string) (int, error) {
	return withinDay(week, text, findPeriod(week, text, true, func(p timetable.Period, at timetable.Clock) bool { return p.Start < at }))
}

func withinDay(week timetable.Week, text string, period int) (int, error) {
	if period < 0 {
		return 0, message.Error("“{text}” is not a time within the day, which runs {hours}.", message.With("text", text), message.With("hours", week.SayHours(0, len(week.Periods))))
	}
	return period, nil
}

func sayRange(first, last string) string {
	return ui.Say("{first} to {last}", message.With("first", first), message.With("last", last))
}

// readRange tries each dash in turn, as dates and labels have dashes of their own.
func readRange(text string, read func(from, to string) bool) bool {
	rangeMark := regexp.MustCompile(`\s*[-–—]\s*|\s+(to|` + regexp.QuoteMeta(strings.TrimSpace(sayRange("", ""))) + `)\s+`)
	return slices.ContainsFunc(rangeMark.FindAllStringIndex(text, -1), func(at []int) bool { return read(text[:at[0]], text[at[1]:]) })
}

// formatTimes writes "Mon 09:00–10:50; Fri".
func formatTimes(week timetable.Week, times []timetable.Times) string {
	return form.Join(each(times, func(t timetable.Times) string {
		day := ui.Say(everyDay)
		if t.Day != timetable.EveryDay {
			day = week.Days[t.Day].Name
		}
		if t.From == 0 && t.To == len(week.Periods)-1 {
			return day
		}
		return day + " " + ui.Render(week.SayHours(t.From, t.To-t.From+1))
	}))
}

// parseTimes reads a list of days, stretches of every day, and stretches of one day.
func parseTimes(week timetable.Week, text string) ([]timetable.Times, error) {
	var all []timetable.Times
	for _, part := range form.Split(text) {
		times, ok := readTimes(week, strings.Fields(part))
		if !ok {
			return nil, message.Error("“{text}” is not a time in the week; write it like {example}, or pick the times on the grid.",
				message.With("text", part), message.With("example", week.SayWhen(0, 0, 2)))
		}
		all = append(all, times)
	}
	return all, nil
}

// readTimes takes as many words for the day as it can.
func readTimes(week timetable.Week, words []string) (timetable.Times, bool) {
	for n := len(words); n >= 0; n-- {
		times, name := timetable.Times{Day: timetable.EveryDay}, strings.Join(words[:n], " ")
		var err error
		if n > 0 && !means(name, everyDay) {
			times.Day, err = parseDay(week, name)
		}
		if err == nil && readHours(week, strings.Join(words[n:], " "), &times) {
			return times, true
		}
	}
	return timetable.Times{}, false
}

func readHours(week timetable.Week, text string, times *timetable.Times) bool {
	if text == "" || means(text, "all day") {
		times.From, times.To = 0, len(week.Periods)-1
		return true
	}
	if period, err := parseStart(week, text); err == nil {
		times.From, times.To = period, period
		return true
	}
	return readRange(text, func(from, to string) bool {
		var fromErr, toErr error
		times.From, fromErr = parseFrom(week, from)
		times.To, toErr = parseTo(week, to)
		return fromErr == nil && toErr == nil && times.From <= times.To
	})
}

func formatPatterns(week timetable.Week, patterns [][]int) string {
	return form.Join(each(patterns, func(days []int) string {
		return strings.Join(each(days, func(day int) string { return week.Days[day].Name }), "/")
	}))
}

func parsePatterns(week timetable.Week, text string) ([][]int, error) {
	var patterns [][]int
	for _, part := range form.Split(text) {
		var days []int
		for _, name := range form.Split(strings.NewReplacer("/", ";", ",", ";", "+", ";").Replace(part)) {
			day, err := parseDay(week, name)
			if err != nil {
				return nil, err
			}
			days = append(days, day)
		}
		slices.Sort(days)
		patterns = append(patterns, slices.Compact(days))
	}
	return patterns, nil
}
