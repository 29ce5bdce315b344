package page

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// measure weighs teaching as the project's LoadMeasure says, as far as its week allows.
type measure struct {
	*Source
	inHours, inFull bool
	evening         timetable.Clock
	// period is the commonest length of a period, by which a section at standard times counts in periods.
	period timetable.Clock
}

// amount is some teaching in a mean week. What is placed falls in the daytime or the evening.
type amount struct{ daytime, evening, unplaced float64 }

func (a amount) total() float64 { return a.daytime + a.evening + a.unplaced }

func (a amount) plus(b amount) amount {
	return amount{a.daytime + b.daytime, a.evening + b.evening, a.unplaced + b.unplaced}
}

func (a amount) times(factor float64) amount {
	return amount{a.daytime * factor, a.evening * factor, a.unplaced * factor}
}

// ownMeasure is nil for a project that sets no measure and names no kinds of meeting.
func (s *Source) ownMeasure() *measure {
	set, week := s.Project.Loads, &s.Project.Week
	if set == (timetable.LoadMeasure{}) && !s.hasKinds {
		return nil
	}
	m := &measure{Source: s, inFull: set.InFull}
	if week.Timed() {
		m.inHours, m.evening = set.Unit == timetable.InHours || set.Unit == timetable.UsualUnit && s.standard, set.Evening
		counts := map[timetable.Clock]int{}
		for _, period := range week.Periods {
			length := period.End - period.Start
			if counts[length]++; counts[length] > counts[m.period] {
				m.period = length
			}
		}
	}
	return m
}

// whole is the meeting before it is shared. One without a time counts as the least that it can become.
func (m *measure) whole(meeting *timetable.MeetingInfo) amount {
	if at, placed := m.placement(m.Project.Timetable, m.Position(meeting.ID)); placed {
		return m.placedAt(meeting, at)
	}
	var totals []float64
	if m.inHours || meeting.Section.StandardTimes != 0 {
		for _, option := range m.Options(meeting) {
			totals = append(totals, m.placedAt(meeting, option.Placement).total())
		}
	}
	if totals != nil {
		return amount{unplaced: slices.Min(totals)}
	}
	length := float64(meeting.Length)
	if m.inHours {
		length *= float64(m.period) / hour
	}
	return amount{unplaced: length * m.share(m.weeksToCount(meeting.AnyWeeks()))}
}

func (m *measure) placedAt(meeting *timetable.MeetingInfo, at timetable.Placement) amount {
	extent := m.Extent(meeting, at)
	minutes, all, late := float64(extent.End-extent.Start), float64(meeting.Length), 0.0
	switch {
	case m.inHours:
		all = minutes / hour
	case meeting.Section.StandardTimes != 0:
		all = minutes / float64(max(1, m.period))
	}
	switch {
	case m.evening == 0:
	case m.inHours || meeting.IsExact(at):
		late = all * float64(max(0, extent.End-max(extent.Start, m.evening))) / minutes
	default:
		for _, period := range m.Project.Week.Periods[at.Start : at.Start+meeting.Length] {
			if period.Start >= m.evening {
				late++
			}
		}
	}
	return amount{daytime: all - late, evening: late}.times(float64(extent.Days.Count()) * m.share(m.weeksToCount(m.StatedWeeks(meeting, at))))
}

// part is how much of the meeting counts for each of its instructors.
func (m *measure) part(meeting *timetable.MeetingInfo) float64 {
	if m.inFull {
		return 1
	}
	return 1 / float64(len(meeting.TaughtBy()))
}

// teaching is what an instructor has of one section's meetings of one kind.
type teaching struct {
	section    *timetable.Section
	kind       timetable.MeetingKind
	colleagues []timetable.InstructorID
	// whole is those meetings in full, and coTaught the part of own that comes of meetings with colleagues.
	whole, coTaught float64
	own             amount
}

// teachings also has an empty one for each section that needs no time.
func (m *measure) teachings(instructor timetable.Holder) (all []teaching) {
	id := timetable.InstructorID(instructor.ID)
	for _, section := range m.sectionsByInstructor()[id] {
		var byKind [timetable.Lab + 1]teaching
		for _, meeting := range m.meetingsOf(section) {
			if !slices.Contains(meeting.TaughtBy(), id) {
				continue
			}
			t, whole := &byKind[meeting.Kind], m.whole(meeting)
			own := whole.times(m.part(meeting))
			t.section, t.kind, t.whole, t.own = section, meeting.Kind, t.whole+whole.total(), t.own.plus(own)
			if len(meeting.TaughtBy()) > 1 {
				t.coTaught, t.colleagues = t.coTaught+own.total(), append(t.colleagues, meeting.TaughtBy()...)
			}
		}
		if len(section.Meetings) == 0 {
			byKind[0] = teaching{section: section, colleagues: section.Instructors}
		}
		for _, t := range byKind {
			if t.section != nil {
				t.colleagues = slices.DeleteFunc(slices.Clone(section.Instructors), func(other timetable.InstructorID) bool {
					return other == id || !slices.Contains(t.colleagues, other)
				})
				all = append(all, t)
			}
		}
	}
	return all
}

func (s *Source) meetingsOf(section *timetable.Section) []*timetable.MeetingInfo {
	meetings := make([]*timetable.MeetingInfo, len(section.Meetings))
	for n := range meetings {
		meetings[n] = s.Meeting(timetable.MeetingID{Section: section.ID, Number: n + 1})
	}
	return meetings
}
