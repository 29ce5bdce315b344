package adjust

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Time is a slot, with what a meeting would take there.
type Time struct {
	Slot
	Extent timetable.Extent
}

// timesOf lists slots by their days, then weeks, then hours.
func timesOf(x *timetable.Index, meeting *timetable.MeetingInfo, slots []Slot) []Time {
	times := make([]Time, len(slots))
	for i, slot := range slots {
		times[i] = Time{slot, x.Extent(meeting, slot.Placement())}
	}
	slices.SortFunc(times, func(a, b Time) int {
		return cmp.Or(a.Day-b.Day, cmp.Compare(b.Extent.Days, a.Extent.Days), cmp.Compare(a.Exact.Weeks.Kind, b.Exact.Weeks.Kind),
			cmp.Compare(a.Exact.Weeks.Numbers, b.Exact.Weeks.Numbers), cmp.Compare(a.Extent.Start, b.Extent.Start), cmp.Compare(a.Extent.End, b.Extent.End))
	})
	return slices.Compact(times)
}

// SayDays names the time's days: "Tue/Thu".
func (t Time) SayDays(week timetable.Week) message.Text {
	return week.SayPatterns([][]int{slices.Collect(t.Extent.Days.All())})
}

// SayDaysAndWeeks adds any weeks of the time's own: "Tue/Thu · weeks 1–8".
func (t Time) SayDaysAndWeeks(week timetable.Week) message.Text {
	if t.Exact.Weeks.IsEvery() {
		return t.SayDays(week)
	}
	return message.Join(" · ", t.SayDays(week), t.Exact.Weeks.Say())
}

// SayHours names the time's part of the day.
func (t Time) SayHours(week timetable.Week) message.Text {
	if !week.Timed() {
		return message.Verbatim(week.Periods[t.Start].StartText())
	}
	return message.Verbatim(t.Extent.Start.String() + "–" + t.Extent.End.String())
}

// TimesByDays lists a meeting's options, in one list for each set of days and weeks.
func TimesByDays(x *timetable.Index, meeting *timetable.MeetingInfo) (lists [][]Time) {
	var slots []Slot
	for _, option := range x.Options(meeting) {
		slots = append(slots, SlotOf(option.Placement))
	}
	times := timesOf(x, meeting, slots)
	for i, t := range times {
		if i == 0 || t.Extent.Days != times[i-1].Extent.Days || t.Exact.Weeks != times[i-1].Exact.Weeks {
			lists = append(lists, nil)
		}
		lists[len(lists)-1] = append(lists[len(lists)-1], t)
	}
	return lists
}

// StartsAnyMinute reports whether the meeting's start can be typed.
func (b *Board) StartsAnyMinute(id timetable.MeetingID) bool {
	return b.Section(id.Section).StandardTimes == 0 && b.Project.Week.Timed()
}

// TypedStart reads the start of an ordinary meeting on a day.
func (b *Board) TypedStart(id timetable.MeetingID, day int, typed string) (Slot, error) {
	start, err := timetable.ParseClock(typed)
	if err != nil {
		return Slot{}, err
	}
	meeting := b.Meeting(id)
	at, fits := b.Fit(meeting, b.PlaceAt(meeting, day, start))
	if !fits {
		return Slot{}, message.Error("From {start} it would end after midnight; start it earlier.", message.With("start", start.String()))
	}
	return SlotOf(at), nil
}

// Hours returns the part of the day that holds every time off the periods that the
// meetings could be dragged to. It is zero when they have none.
func (b *Board) Hours(meetings []timetable.MeetingID) (from, to timetable.Clock) {
	if b.OnGrid() {
		return 0, 0
	}
	hold := func(start, end timetable.Clock) {
		if to == 0 || start < from {
			from = start
		}
		to = max(to, end)
	}
	for _, id := range meetings {
		meeting := b.Meeting(id)
		if meeting.Section.StandardTimes == 0 && meeting.Minutes == 0 && (meeting.Preset == nil || meeting.Preset.At == 0) {
			continue
		}
		for _, option := range b.Options(meeting) {
			if meeting.IsExact(option.Placement) {
				extent := b.Extent(meeting, option.Placement)
				hold(extent.Start, extent.End)
			}
		}
	}
	return from, to
}

// Takes returns what a meeting takes where it is. Of one that has no time it knows only the weeks.
func (b *Board) Takes(id timetable.MeetingID) timetable.Extent {
	meeting := b.Meeting(id)
	if at, fits := b.Fit(meeting, b.Timetable[id]); fits && b.Placed(id) {
		return b.Extent(meeting, at)
	}
	return timetable.Extent{Weeks: b.Weeks(meeting.AnyWeeks())}
}
