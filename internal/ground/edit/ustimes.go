package edit

import (
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ReadySet is a usual set of standard times, for any week that has its weekdays.
type ReadySet struct {
	Name, Summary message.Pattern
	rows          []readyRow
}

// readyRow starts at first, and every step after it up to last.
type readyRow struct {
	patterns                   [][]time.Weekday
	minutes, first, step, last int
}

const hour = 60

// USTimes are the standard times that most universities in the United States keep, by credit hours.
var USTimes = func() []ReadySet {
	const mon, tue, wed, thu, fri = time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday
	type on = [][]time.Weekday
	hourly := func(patterns on) readyRow { return readyRow{patterns, 50, 8 * hour, hour, 16 * hour} }
	return []ReadySet{
		{"3 hours", "Mon/Wed/Fri for 50 minutes on the hour, or Tue/Thu for 75", []readyRow{hourly(on{{mon, wed, fri}}), {on{{tue, thu}}, 75, 8 * hour, 90, 16 * hour}}},
		{"1 hour", "One day for 50 minutes", []readyRow{hourly(on{{mon}, {tue}, {wed}, {thu}, {fri}})}},
		{"2 hours", "Mon/Wed or Tue/Thu for 50 minutes", []readyRow{hourly(on{{mon, wed}, {tue, thu}})}},
		{"4 hours", "Four days for 50 minutes, or Mon/Wed or Tue/Thu for 110", []readyRow{
			hourly(on{{mon, tue, wed, thu}, {mon, tue, wed, fri}, {mon, wed, thu, fri}}), {on{{mon, wed}, {tue, thu}}, 110, 8 * hour, 2 * hour, 14 * hour},
		}},
		{"5 hours", "Every weekday for 50 minutes", []readyRow{hourly(on{{mon, tue, wed, thu, fri}})}},
		{"Lab", "One day for 170 minutes, at 08:00, 11:00 or 14:00", []readyRow{{on{{mon}, {tue}, {wed}, {thu}, {fri}}, 170, 8 * hour, 3 * hour, 14 * hour}}},
		{"Evening", "One of Mon to Thu for 170 minutes, at 18:00", []readyRow{{on{{mon}, {tue}, {wed}, {thu}}, 170, 18 * hour, hour, 18 * hour}}},
	}
}()

// Rows lays the set on the week's days, under the given name.
func (s ReadySet) Rows(week timetable.Week, name string) (rows []ChoiceRow, err error) {
	weekdays, _ := week.Weekdays()
	for _, ready := range s.rows {
		for _, pattern := range ready.patterns {
			row := ChoiceRow{ChoiceKey: ChoiceKey{Name: name, Minutes: ready.minutes}}
			for _, weekday := range pattern {
				day := slices.Index(weekdays, weekday)
				if day < 0 {
					return nil, message.Error("These times need a week with the days from Monday to Friday; name them under Week first.")
				}
				row.Days |= timetable.DaysOf(day)
			}
			for start := ready.first; start <= ready.last; start += ready.step {
				row.Starts = append(row.Starts, timetable.Clock(start))
			}
			rows = append(rows, row)
		}
	}
	return rows, nil
}

// HourlyWeek rules the week's days in hours that cover the rows. It has no lunch period, which would close some of their times.
func HourlyWeek(week timetable.Week, rows []ChoiceRow) timetable.Week {
	from, to := timetable.Clock(24*hour), timetable.Clock(0)
	for _, row := range rows {
		from, to = min(from, slices.Min(row.Starts)), max(to, slices.Max(row.Starts)+timetable.Clock(row.Minutes))
	}
	week = week.Clone()
	week.Periods, week.Lunch = nil, timetable.NoLunch
	for start := from - from%hour; start < to; start += hour {
		week.Periods = append(week.Periods, timetable.Period{Start: start, End: start + periodMinutes})
	}
	return week
}
