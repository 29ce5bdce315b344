package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// WholeDay is the end of a stretch that lasts until midnight.
const WholeDay = timetable.Clock(24 * hour)

// NeedsMinutes reports whether whole periods would say something else than a stretch of the day does.
// While a project keeps to its periods, the breaks between them and the hours outside them make no difference.
func NeedsMinutes(x *timetable.Index, start, end timetable.Clock) bool {
	periods := x.Project.Week.Periods
	has := func(is func(timetable.Period) bool) bool { return slices.ContainsFunc(periods, is) }
	if !x.OnGrid() {
		from := has(func(p timetable.Period) bool { return p.Start == start })
		to := has(func(p timetable.Period) bool { return p.End == end })
		return (!from || !to) && (start != 0 || end != WholeDay)
	}
	cuts := has(func(p timetable.Period) bool { return p.Start < start && start < p.End || p.Start < end && end < p.End })
	return cuts || !has(func(p timetable.Period) bool { return p.Start < end && start < p.End })
}

// Exclude gives an exclusion a stretch of a timed week's day: to the minute, or else as the periods that it touches.
func Exclude(week timetable.Week, e *timetable.Exclusion, start, end timetable.Clock, exactly bool) {
	first, length := week.Touched(start, end)
	e.From, e.To, e.Start, e.End = first, first+length-1, 0, 0
	if exactly {
		e.Start, e.End = start, end
	}
}

// PresetAt fixes a start in a timed week, to the minute only if no period starts then.
func PresetAt(week timetable.Week, preset *timetable.Preset, start timetable.Clock) {
	preset.Start, _ = week.Touched(start, start+1)
	if preset.At = start; week.Periods[preset.Start].Start == start {
		preset.At = 0
	}
}

// PresetWeeks chooses among a section's standard times by their weeks. Any other meeting is given the weeks as its own.
func PresetWeeks(p *timetable.Project, preset *timetable.Preset, weeks timetable.AnyWeeks) []message.Text {
	switch section, n := sectionOf(p, preset.Meeting.Section), preset.Meeting.Number-1; {
	case section == nil || n < 0 || n >= len(section.Meetings):
	case section.StandardTimes != 0:
		preset.Weeks = weeks
	case section.Meetings[n].AnyWeeks() != weeks:
		section.Meetings[n].SetWeeks(weeks)
		meeting := dataIndex(p).SayMeeting(preset.Meeting)
		return []message.Text{message.New("Changes when {meeting} is held: {weeks}.", message.With("meeting", meeting), message.With("weeks", weeks.Say()))}
	}
	return nil
}
