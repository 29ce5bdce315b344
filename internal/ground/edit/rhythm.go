package edit

import (
	"slices"
	"strconv"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const periodMinutes, breakMinutes = 50, 10

// Rhythm is a day's periods as lengths and the break after each, so that one can change and the rest follow.
type Rhythm struct {
	Start           timetable.Clock
	Lengths, Breaks []timetable.Clock
}

// RhythmOf gives periods without clock times the usual length and break.
func RhythmOf(periods []timetable.Period) *Rhythm {
	r := &Rhythm{Start: periods[0].Start}
	for i, period := range periods {
		length, gap := timetable.Clock(periodMinutes), timetable.Clock(breakMinutes)
		if period.Timed() {
			length = period.End - period.Start
		}
		if i+1 < len(periods) && period.Timed() && periods[i+1].Timed() {
			gap = periods[i+1].Start - period.End
		} else if i > 0 {
			gap = r.Breaks[i-1]
		}
		r.Lengths, r.Breaks = append(r.Lengths, length), append(r.Breaks, gap)
	}
	return r
}

// Lay gives the periods their clock times.
func (r *Rhythm) Lay(periods []timetable.Period) {
	at := r.Start
	for i := range periods {
		periods[i].Start, periods[i].End = at, at+r.Lengths[i]
		at = periods[i].End + r.Breaks[i]
	}
}

// Resized cuts a day's periods short, or goes on as its last one does.
func Resized(periods []timetable.Period, count int) []timetable.Period {
	r := RhythmOf(periods)
	for len(periods) < count {
		last, next := periods[len(periods)-1], timetable.Period{Label: strconv.Itoa(len(periods) + 1)}
		if start := last.End + r.Breaks[len(r.Breaks)-1]; last.Timed() {
			next = timetable.Period{Start: start, End: start + last.End - last.Start}
		}
		periods = append(periods, next)
	}
	return periods[:count]
}

// FollowLunch finds the new period that holds the middle of the old lunch, or else has its number.
func FollowLunch(old, week timetable.Week) int {
	if old.Lunch == timetable.NoLunch {
		return timetable.NoLunch
	}
	if lunch := old.Periods[old.Lunch]; lunch.Timed() && week.Periods[0].Timed() {
		middle := (lunch.Start + lunch.End) / 2
		if week.Periods[0].Start > middle {
			return timetable.NoLunch
		}
		return slices.IndexFunc(week.Periods, func(p timetable.Period) bool { return p.End > middle })
	}
	if old.Lunch < len(week.Periods) {
		return old.Lunch
	}
	return timetable.NoLunch
}

// ExamDays counts out the dated days of an exam session.
func ExamDays(first, last timetable.Date, weekdays []time.Weekday, holidays []timetable.Date, name func(time.Time) string) ([]timetable.Day, error) {
	var days []timetable.Day
	for at := first.Time(); !at.After(last.Time()); at = at.AddDate(0, 0, 1) {
		if date := timetable.DateOf(at); slices.Contains(weekdays, at.Weekday()) && !slices.Contains(holidays, date) {
			days = append(days, timetable.Day{Name: name(at), Date: date})
		}
		if len(days) > timetable.MaxDays {
			return nil, message.Error("That is more than the {most, plural, one {# day} other {# days}} that a session can have; choose an earlier last day.", message.With("most", timetable.MaxDays))
		}
	}
	if len(days) == 0 {
		return nil, message.Error("There is no exam day between these dates; choose a later last day.")
	}
	return days, nil
}
