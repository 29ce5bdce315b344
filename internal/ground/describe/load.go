package describe

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Load is the periods of meetings that a term or instructor has in a week, and
// the periods that are open to them. For a term it is its hardest-pressed group's.
type Load struct {
	Periods, Free int
}

// Overloaded reports whether the meetings cannot all fit.
func (l Load) Overloaded() bool { return l.Periods > l.Free }

func (l Load) String() string { return l.Say().String() }

// Say gives "18 of 40 periods".
func (l Load) Say() message.Text {
	return message.New("{periods} of {free, plural, one {# period} other {# periods}}", message.With("periods", l.Periods), message.With("free", l.Free))
}

// Loads returns the load of every term and instructor.
func Loads(x *timetable.Index) map[timetable.Holder]Load {
	p := x.Project
	lunchIsKept := slices.ContainsFunc(p.Rules, func(r timetable.Rule) bool {
		return r.Kind == timetable.KeepLunch && r.Weight == timetable.Hard && r.Scope.Everything()
	})
	loads := make(map[timetable.Holder]Load, len(p.Terms)+len(p.Instructors))
	record := func(a timetable.Attendee) {
		load := loadOf(x, &a, lunchIsKept)
		if worst := loads[a.Holder]; worst.Periods == 0 || load.Periods-load.Free > worst.Periods-worst.Free {
			loads[a.Holder] = load
		}
	}
	for _, term := range p.Terms {
		record(timetable.Attendee{Holder: term.ID.Holder()})
	}
	for _, instructor := range p.Instructors {
		record(timetable.Attendee{Holder: instructor.ID.Holder()})
	}
	for _, a := range x.Attendees() {
		if a.Holder.Kind != timetable.StudentHolder {
			record(a)
		}
	}
	return loads
}

func loadOf(x *timetable.Index, a *timetable.Attendee, lunchIsKept bool) (load Load) {
	closed := x.Forbidden(a)
	if lunchIsKept {
		closed = x.Unavailable(a)
	}
	for _, m := range a.Meetings {
		meeting := &x.Meetings[m]
		load.Periods += meeting.Length
		if meeting.TimeIsPreset() {
			closed[meeting.Preset.Day] &^= timetable.Span(meeting.Preset.Start, meeting.Length)
		}
	}
	for _, periods := range closed {
		load.Free += len(x.Project.Week.Periods) - periods.Count()
	}
	return load
}
