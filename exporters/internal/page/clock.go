package page

import (
	"fmt"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const noon = 12 * hour

func isMorning(c timetable.Clock) bool { return c%endOfDay < noon }

func onDial(c timetable.Clock) string { return fmt.Sprintf("%d:%02d", (c/hour+11)%12+1, c%hour) }

// clock writes a time of day by the design's clock.
func (s *Source) clock(c timetable.Clock) string {
	switch {
	case !s.design.TwelveHour:
		return c.String()
	case isMorning(c):
		return s.Say("{time} am", message.With("time", onDial(c)))
	}
	return s.Say("{time} pm", message.With("time", onDial(c)))
}

// listedClock is clock for a list's column of times, which stays as data unless the list is for reading.
func (s *Source) listedClock(c timetable.Clock) string {
	if s.listsForReading {
		return s.clock(c)
	}
	return c.String()
}

func (s *Source) clockHours(from, to timetable.Clock) string {
	if s.design.TwelveHour && isMorning(from) == isMorning(to) {
		return onDial(from) + "–" + s.clock(to)
	}
	return s.clock(from) + "–" + s.clock(to)
}

// hours names length periods from start.
func (s *Source) hours(start, length int) string {
	week := &s.Project.Week
	if s.design.TwelveHour && week.Holds(0, start, length) && week.Periods[start].Timed() && week.Periods[start+length-1].Timed() {
		return s.clockHours(week.Periods[start].Start, week.Periods[start+length-1].End)
	}
	return week.SayHours(start, length).For(s.Reader)
}

// excludedTimes names an exclusion's day, hours and weeks.
func (s *Source) excludedTimes(e *timetable.Exclusion) message.Text {
	week := &s.Project.Week
	if !s.design.TwelveHour || e.End == 0 && e.To-e.From+1 == len(week.Periods) {
		return week.SayExclusion(*e)
	}
	days, hours := message.New("every day"), s.clockHours(e.Start, e.End)
	if e.Day != timetable.EveryDay {
		days = message.Verbatim(week.Days[e.Day].Name)
	}
	if e.End == 0 {
		hours = s.hours(e.From, e.To-e.From+1)
	}
	when := message.New("{days} {hours}", message.With("days", days), message.With("hours", hours))
	if e.Weeks.IsEvery() {
		return when
	}
	return message.New("{when} ({weeks})", message.With("when", when), message.With("weeks", e.Weeks.Say()))
}
