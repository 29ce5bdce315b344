// Package fit puts times of day into a week's periods, and proposes a week for times that do not fit.
package fit

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// LongestBreak is the most minutes between two periods of one meeting.
const LongestBreak = 20

// Overlapping returns the first and last periods that the span touches, or -1.
func Overlapping(week timetable.Week, span words.Span) (first, last int) {
	first, last = -1, -1
	for i, period := range week.Periods {
		if period.Timed() && period.Start < span.To && span.From < period.End {
			if last = i; first < 0 {
				first = i
			}
		}
	}
	return first, last
}

// Periods returns the periods that a span takes, and whether it starts and ends
// with them. For one that lies outside the day, start is -1 and the length is estimated.
func Periods(week timetable.Week, span words.Span) (start, length int, exact bool) {
	first, last := Overlapping(week, span)
	if first >= 0 && week.Periods[first].Start == span.From && week.Periods[last].End == span.To {
		return first, last - first + 1, true
	}
	step := stepOf(week)
	length = Length(week, span.To-span.From)
	if first < 0 || span.From < week.Periods[first].Start-step/2 || span.To > week.Periods[last].End+step/2 {
		return -1, length, false
	}
	if week.Periods[first].Start == span.From {
		return first, last - first + 1, false
	}
	// Equal lengths stay equal wherever they start.
	if period := week.Periods[first]; first < last && span.From-period.Start > week.Periods[first+1].Start-span.From {
		first++
	}
	if length > len(week.Periods) {
		return -1, length, false
	}
	return min(first, len(week.Periods)-length), length, false
}

// Length is how many of the week's periods so many minutes need. A few minutes over are forgiven.
func Length(week timetable.Week, minutes timetable.Clock) int {
	step := stepOf(week)
	return max(1, int((minutes+step-1-min(step/6, 10))/step))
}

// stepOf is the usual time from one period's start to the next.
func stepOf(week timetable.Week) timetable.Clock {
	steps := map[timetable.Clock]int{}
	for i, period := range week.Periods {
		if i > 0 && period.Timed() && week.Periods[i-1].Timed() {
			steps[period.Start-week.Periods[i-1].Start]++
		}
	}
	return max(1, Commonest(steps, 60))
}

// Commonest returns the most frequent length of time, the shortest among equals.
func Commonest(counts map[timetable.Clock]int, otherwise timetable.Clock) timetable.Clock {
	if len(counts) == 0 {
		return otherwise
	}
	return slices.MaxFunc(slices.Sorted(maps.Keys(counts)), func(a, b timetable.Clock) int { return cmp.Compare(counts[a], counts[b]) })
}

// Weekdays gives the weekday of each of the week's days, or -1.
func Weekdays(week timetable.Week) []words.Weekday {
	names := make([]string, len(week.Days))
	for i, day := range week.Days {
		names[i] = day.Name
	}
	language, weekdays := words.DayLanguage(names), make([]words.Weekday, len(names))
	for i, name := range names {
		var ok bool
		if weekdays[i], ok = language.Day(name); !ok {
			weekdays[i] = -1
		}
	}
	return weekdays
}

// misfit counts the spans that start off a period or outside the day, and those that only end off one.
type misfit struct{ starts, ends int }

func measure(periods []timetable.Period, spans map[words.Span]int) (m misfit) {
	week := timetable.Week{Periods: periods}
	for span, count := range spans {
		switch start, _, exact := Periods(week, span); {
		case exact:
		case start < 0 || periods[start].Start != span.From:
			m.starts += count
		default:
			m.ends += count
		}
	}
	return m
}

// Week proposes a week for the times, and reports whether it fits them better than the current one.
func Week(current timetable.Week, days []words.Weekday, times []words.Span) (timetable.Week, bool) {
	spans := map[words.Span]int{}
	for _, span := range times {
		spans[span]++
	}
	week, better := current.Clone(), false
	least := measure(current.Periods, spans)
	for _, periods := range candidates(current, spans) {
		// A finer grid must earn its place: by more starts, or by many more ends.
		if m := measure(periods, spans); len(periods) > 0 && len(periods) <= timetable.MaxPeriods &&
			(m.starts < least.starts || m.starts == least.starts && m.ends < least.ends && (m.ends == 0 && !better || 5*(least.ends-m.ends) > len(times))) {
			week.Periods, least, better = periods, m, true
		}
	}
	if better {
		week.Lunch = freeLunch(week, spans)
	}
	has := Weekdays(current)
	if !slices.ContainsFunc(has, func(day words.Weekday) bool { return day >= 0 }) {
		week.Days, has = nil, nil
	}
	for _, day := range slices.Sorted(slices.Values(days)) {
		if !slices.Contains(has, day) && len(has) < timetable.MaxDays {
			at := len(has)
			for at > 0 && has[at-1] > day {
				at--
			}
			has, week.Days, better = slices.Insert(has, at, day), slices.Insert(week.Days, at, timetable.Day{Name: day.String()}), true
		}
	}
	return week, better
}

// candidates lists sets of periods, coarsest first: those of each usual length, then even grids.
func candidates(current timetable.Week, spans map[words.Span]int) [][]timetable.Period {
	lengths, starts := map[timetable.Clock]int{}, map[timetable.Clock]int{}
	day := words.Span{From: words.WholeDay.To}
	for span, count := range spans {
		lengths[span.To-span.From] += count
		starts[span.From] += count
		day.From, day.To = min(day.From, span.From), max(day.To, span.To)
	}
	if first, last := current.Periods[0], current.Periods[len(current.Periods)-1]; first.Timed() && last.Timed() {
		day.From, day.To = min(day.From, first.Start), max(day.To, last.End)
	}
	usual, shortest := Commonest(lengths, 0), slices.Min(slices.Collect(maps.Keys(lengths)))
	var all [][]timetable.Period
	for _, length := range slices.Compact([]timetable.Clock{usual, shortest}) {
		if length <= 120 {
			all = append(all, natural(spans, starts, length, day))
		}
	}
	for _, step := range []timetable.Clock{60, 30, 20, 15, 10} {
		breaks := map[timetable.Clock]int{}
		for length, count := range lengths {
			if pause := (step - length%step) % step; 3*pause <= step {
				breaks[pause] += count
			}
		}
		anchor := Commonest(starts, 0)
		var periods []timetable.Period
		for start := anchor - (anchor-day.From)/step*step; start < day.To && start+step <= words.WholeDay.To; start += step {
			periods = append(periods, timetable.Period{Start: start, End: start + step - Commonest(breaks, 0)})
		}
		all = append(all, periods)
	}
	return all
}

// natural makes periods of one length at the commonest starts, then at the ends of long meetings, and fills the rest of the day.
func natural(spans map[words.Span]int, starts map[timetable.Clock]int, length timetable.Clock, day words.Span) []timetable.Period {
	var chosen []timetable.Clock
	take := func(start timetable.Clock) bool {
		free := start >= 0 && start+length <= words.WholeDay.To && !slices.ContainsFunc(chosen, func(c timetable.Clock) bool { return c < start+length && start < c+length })
		if free {
			chosen = append(chosen, start)
		}
		return free
	}
	for _, start := range slices.SortedFunc(maps.Keys(starts), func(a, b timetable.Clock) int { return cmp.Or(cmp.Compare(starts[b], starts[a]), cmp.Compare(a, b)) }) {
		take(start)
	}
	slices.Sort(chosen)
	steps := map[timetable.Clock]int{}
	for i := 1; i < len(chosen); i++ {
		if step := chosen[i] - chosen[i-1]; step <= length+LongestBreak {
			steps[step]++
		}
	}
	step := Commonest(steps, (length+14)/15*15)
	for _, span := range slices.SortedFunc(maps.Keys(spans), func(a, b words.Span) int { return cmp.Or(cmp.Compare(spans[b], spans[a]), cmp.Compare(a.To, b.To)) }) {
		if span.To-span.From >= 2*length {
			take(span.To - length)
		}
	}
	slices.Sort(chosen)
	for _, start := range slices.Clone(chosen) {
		for next := start + step; next < day.To && take(next); {
			next += step
		}
	}
	for len(chosen) > 0 && slices.Min(chosen)-step >= day.From && take(slices.Min(chosen)-step) {
	}
	slices.Sort(chosen)
	periods := make([]timetable.Period, len(chosen))
	for i, start := range chosen {
		periods[i] = timetable.Period{Start: start, End: start + length}
	}
	return periods
}

// freeLunch returns a period about midday in which nothing meets.
func freeLunch(week timetable.Week, spans map[words.Span]int) int {
	for i, period := range week.Periods {
		free := period.Start >= 12*60 && period.End <= 14*60+30
		for span := range spans {
			free = free && (span.To <= period.Start || period.End <= span.From)
		}
		if free {
			return i
		}
	}
	return timetable.NoLunch
}

// Describe says a week in a line.
func Describe(week timetable.Week) message.Text {
	names := make([]string, len(week.Days))
	for i, day := range week.Days {
		names[i] = day.Name
	}
	first := week.Periods[0]
	days, count := message.With("days", strings.Join(names, ", ")), message.With("count", len(week.Periods))
	if !first.Timed() {
		return message.New("{days} with {count, plural, one {# period} other {# periods}}", days, count)
	}
	return message.New("{days} with {count, plural, one {# period} other {# periods}} of {minutes} minutes from {start} to {end}", days, count,
		message.With("minutes", int(first.End-first.Start)), message.With("start", first.Start.String()), message.With("end", week.Periods[len(week.Periods)-1].EndText()))
}
