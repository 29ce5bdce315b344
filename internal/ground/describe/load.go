package describe

import (
	"math"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Load is the periods of meetings that a term or instructor has in a week, and
// the periods that are open to them. For a term it is its hardest-pressed group's.
// Minutes count as parts of a period, and of alternatives only the shortest section counts.
// Of a term's electives only the longest counts, unless a hard rule keeps them apart.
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
	sizes := newSizes(x)
	takesAll := map[*timetable.Person]bool{}
	for i := range p.Rules {
		if rule := &p.Rules[i]; rule.Kind == timetable.ElectiveClash && rule.Weight == timetable.Hard {
			for _, a := range x.PickedAttendees(rule) {
				takesAll[x.Attendees()[a].Person] = true
			}
		}
	}
	record := func(a timetable.Attendee) {
		if a.Holder.Kind == timetable.TermHolder && !takesAll[a.Person] {
			a.Meetings = withLongestElective(x, &a, sizes)
		}
		load := loadOf(x, &a, lunchIsKept, sizes)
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

// withLongestElective lists a term's compulsory meetings and those of its longest elective, behind which the others can hide.
func withLongestElective(x *timetable.Index, a *timetable.Attendee, sizes *sizes) []int {
	var compulsory, longest []int
	electives := map[*timetable.Section][]int{}
	for _, m := range a.Meetings {
		section := x.Meetings[m].Section
		if !section.Elective {
			compulsory = append(compulsory, m)
		} else if electives[section] = append(electives[section], m); sizes.sum(electives[section], a.Numbers) > sizes.sum(longest, a.Numbers) {
			longest = electives[section]
		}
	}
	return append(compulsory, longest...)
}

func loadOf(x *timetable.Index, a *timetable.Attendee, lunchIsKept bool, sizes *sizes) (load Load) {
	closed := x.Forbidden(a)
	if lunchIsKept {
		closed = x.Unavailable(a)
	}
	periods := sizes.sum(a.Meetings, a.Numbers)
	if a.Person != nil {
		for _, sections := range a.Person.Alternatives {
			least := math.Inf(1)
			for _, meetings := range sections {
				least = min(least, sizes.sum(meetings, a.Numbers))
			}
			periods += least
		}
	}
	// However little there is to do, it is not nothing.
	if load.Periods = int(math.Round(periods)); periods > 0 {
		load.Periods = max(load.Periods, 1)
	}
	for _, m := range a.Meetings {
		if meeting := &x.Meetings[m]; meeting.TimeIsPreset() {
			reopen(x, meeting, closed)
		}
	}
	for _, periods := range closed {
		load.Free += len(x.Project.Week.Periods) - periods.Count()
	}
	return load
}

// reopen frees the periods of a meeting whose preset overrides lunch and exclusions.
func reopen(x *timetable.Index, meeting *timetable.MeetingInfo, closed []timetable.PeriodSet) {
	if x.OnGrid() {
		closed[meeting.Preset.Day] &^= timetable.Span(meeting.Preset.Start, meeting.Length)
		return
	}
	for _, option := range x.Options(meeting) {
		if taken := x.Extent(meeting, option.Placement); x.KeepsPreset(meeting.Preset, taken) {
			for day := range taken.Days.All() {
				closed[day] &^= timetable.Span(x.Touched(meeting, option.Placement))
			}
			return
		}
	}
}
