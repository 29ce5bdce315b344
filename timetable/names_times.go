package timetable

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// Where says when and in which rooms a meeting is placed: "Mon 09:00–10:50 in B12".
func (x *Index) Where(id MeetingID, at Placement) string { return x.SayWhere(id, at).String() }

// SayWhere returns Where for any reader.
func (x *Index) SayWhere(id MeetingID, at Placement) message.Text {
	when := x.Project.Week.SayWhen(at.Day, at.Start, max(1, orZero(x.Meeting(id)).Length))
	if meeting := x.Meeting(id); meeting != nil && (meeting.IsExact(at) || meeting.inSitting) {
		if _, fits := x.Fit(meeting, at); fits {
			extent := x.Extent(meeting, at)
			when = x.Project.Week.SayTime(Time{extent.Days, extent.Start, extent.End, at.Exact.Weeks})
		}
	}
	if len(at.Rooms) == 0 {
		return when
	}
	return message.New("{when} in {rooms}", message.With("when", when), message.With("rooms", listOf(at.Rooms, x.roomName)))
}

// PresetText says what a preset fixes: "on Mon at 09:00 in B12".
func (x *Index) PresetText(preset Preset) string { return x.SayPreset(preset).String() }

// SayPreset returns PresetText for any reader.
func (x *Index) SayPreset(preset Preset) message.Text {
	week, start := x.Project.Week, ""
	if preset.At != 0 {
		start = preset.At.String()
	} else if preset.Start != Open {
		start = week.Periods[preset.Start].StartText()
	}
	days := cmp.Or(week.sayDays(preset.Days), week.dayName(preset.Day))
	patterns := [...]message.Pattern{
		"", "on {day}", "at {start}", "on {day} at {start}",
		"in {room}", "on {day} in {room}", "at {start} in {room}", "on {day} at {start} in {room}",
	}
	fixed := count(preset.Day != Open) | count(preset.Start != Open)<<1 | count(preset.Room != 0)<<2
	return inWeeks(message.New(patterns[fixed], message.With("day", days), message.With("start", start), message.With("room", x.roomName(preset.Room))), preset.Weeks)
}

// When names length periods from start on a day, or on EveryDay: "Mon 09:00–10:50".
func (w Week) When(day, start, length int) string { return w.SayWhen(day, start, length).String() }

// SayWhen returns When for any reader.
func (w Week) SayWhen(day, start, length int) message.Text {
	if position := w.SittingAt(day, start); position >= 0 && length == 1 {
		sitting := w.Sittings[position]
		return w.SayTime(Time{Days: DaysOf(day), Start: sitting.Start, End: sitting.End()})
	}
	return daysAndHours(w.dayName(day), w.SayHours(start, length))
}

// SayTime names a time to the minute: "Mon/Wed 09:30–10:45 (weeks 1–8)".
func (w Week) SayTime(t Time) message.Text {
	return inWeeks(daysAndHours(w.sayDays(t.Days), message.Verbatim(t.Start.String()+"–"+t.End.String())), t.Weeks)
}

// SayExclusion names an exclusion's times and weeks.
func (w Week) SayExclusion(e Exclusion) message.Text {
	if e.End == 0 {
		return inWeeks(w.SayTimes(e.Times), e.Weeks)
	}
	return inWeeks(daysAndHours(w.dayName(e.Day), message.Verbatim(e.Start.String()+"–"+e.End.String())), e.Weeks)
}

func (w Week) sayDays(days DaySet) message.Text {
	return message.Join("/", each(slices.Collect(days.All()), w.dayName)...)
}

func inWeeks(when message.Text, weeks AnyWeeks) message.Text {
	if weeks.IsEvery() {
		return when
	}
	return message.New("{when} ({weeks})", message.With("when", when), message.With("weeks", weeks.Say()))
}

func daysAndHours(days, hours message.Text) message.Text {
	return message.New("{days} {hours}", message.With("days", days), message.With("hours", hours))
}

// Hours names length periods from start: "09:00–10:50". It stops at the day's end.
func (w Week) Hours(start, length int) string { return w.SayHours(start, length).String() }

// SayHours returns Hours for any reader.
func (w Week) SayHours(start, length int) message.Text {
	if start < 0 || start >= len(w.Periods) {
		return message.New("period {number}", message.With("number", start+1))
	}
	from, to := w.Periods[start].StartText(), w.Periods[min(start+max(1, length), len(w.Periods))-1].EndText()
	if from == to {
		return message.Verbatim(from)
	}
	return message.Verbatim(from + "–" + to)
}

func (w Week) dayName(day int) message.Text {
	switch {
	case day == EveryDay:
		return message.New("every day")
	case day < 0 || day >= len(w.Days):
		return message.New("day {number}", message.With("number", day+1))
	}
	return message.Verbatim(w.Days[day].Name)
}

// Describe names the times as briefly as it can: "Mon and Wed 09:00–10:50; Fri all day".
func (w Week) Describe(times ...Times) string { return w.SayTimes(times...).String() }

// SayTimes returns Describe for any reader.
func (w Week) SayTimes(times ...Times) message.Text {
	cover := w.Cover(slices.DeleteFunc(slices.Clone(times), func(t Times) bool { return t.From < 0 || t.To < t.From })...)
	var parts []message.Text
	for day, periods := range cover {
		if periods == 0 || slices.Index(cover, periods) < day {
			continue
		}
		var days, hours []message.Text
		for other := range cover {
			if cover[other] == periods {
				days = append(days, w.dayName(other))
			}
		}
		if len(days) == len(cover) && len(days) > 1 {
			days = []message.Text{w.dayName(EveryDay)}
		}
		for start, length := range periods.Runs() {
			hours = append(hours, w.SayHours(start, length))
		}
		if periods == Span(0, len(w.Periods)) {
			hours = []message.Text{message.New("all day")}
		}
		parts = append(parts, daysAndHours(message.And(days...), message.And(hours...)))
	}
	return message.Join("; ", parts...)
}

// DescribePatterns names sets of days: "Mon/Wed/Fri or Tue/Thu".
func (w Week) DescribePatterns(patterns [][]int) string { return w.SayPatterns(patterns).String() }

// SayPatterns returns DescribePatterns for any reader.
func (w Week) SayPatterns(patterns [][]int) message.Text {
	return message.Or(each(patterns, func(days []int) message.Text { return message.Join("/", each(days, w.dayName)...) })...)
}
