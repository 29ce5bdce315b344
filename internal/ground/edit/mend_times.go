package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// strandedSections takes off standard times the sections whose set or meetings are gone.
func (m *mender) strandedSections() int {
	var names []string
	for i := range m.Sections {
		if section := &m.Sections[i]; section.StandardTimes != 0 && (m.now.StandardTimes(section.StandardTimes) == nil || len(section.Meetings) == 0) {
			m.leaveStandardTimes(section)
			names = append(names, m.before.SectionName(section.ID))
		}
	}
	m.list("Takes {count, plural, one {# section} other {# sections}} off standard times{names, select, none {} other {: {list}}}.", message.Names(names))
	return len(names)
}

func (m *mender) listedRooms() {
	var anyRoom, fewer []string
	for i := range m.Sections {
		section := &m.Sections[i]
		lost := drop(&section.Rooms, func(own timetable.CostedRoom) bool { return m.lacks(own.Room.Holder()) })
		if lost > 0 && len(section.Rooms) == 0 {
			anyRoom = append(anyRoom, m.before.SectionName(section.ID))
		} else if lost > 0 {
			fewer = append(fewer, m.before.SectionName(section.ID))
		}
	}
	m.list("Leaves {count, plural, one {# section} other {# sections}} with no listed room, and so free to take any{names, select, none {} other {: {list}}}.", message.Names(anyRoom))
	m.list("Leaves {count, plural, one {# section} other {# sections}} with fewer listed rooms{names, select, none {} other {: {list}}}.", message.Names(fewer))
}

// ownInstructors keeps a meeting's instructors among its section's.
func (m *mender) ownInstructors() {
	var inherited []message.Text
	for i := range m.Sections {
		section := &m.Sections[i]
		for n := range section.Meetings {
			own := section.Meetings[n].Instructors.IDs()
			if drop(&own, func(id timetable.InstructorID) bool { return !slices.Contains(section.Instructors, id) }) == 0 {
				continue
			}
			section.Meetings[n].Instructors = timetable.NewInstructorSet(own...)
			if len(own) == 0 && len(section.Instructors) > 0 {
				inherited = append(inherited, m.now.SayMeeting(meetingOf(section, n)))
			}
		}
	}
	m.list("Hands {count, plural, one {# meeting to the other instructors of its section} other {# meetings to the other instructors of their sections}}{names, select, none {} other {: {list}}}.", inherited)
}

func (m *mender) dateChanges() {
	var kept []timetable.DateChange
	changed := 0
	for _, change := range m.DateChanges {
		lost := dropLacking(m, &change.Instructors) > 0
		if change.Room != 0 && m.lacks(change.Room.Holder()) {
			change.Room, lost = 0, true
		}
		idle := change.Kind == timetable.Moved && change.NewDate.IsZero() && change.Start+change.End == 0 && change.Room == 0 && len(change.Instructors) == 0
		if m.now.Section(change.Section) == nil || lost && idle ||
			change.Meeting != 0 && m.now.Meeting(timetable.MeetingID{Section: change.Section, Number: change.Meeting}) == nil {
			continue
		}
		if kept = append(kept, change); lost {
			changed++
		}
	}
	m.count("Deletes {count, plural, one {# date change} other {# date changes}}.", len(m.DateChanges)-len(kept))
	m.count("Takes a room or an instructor out of {count, plural, one {# date change} other {# date changes}}.", changed)
	m.DateChanges = kept
}

// isStandard reports whether the placement is at one of the meeting's standard times.
func isStandard(x *timetable.Index, meeting *timetable.MeetingInfo, at timetable.Placement) bool {
	return meeting != nil && x.StandardTimes(meeting.Section.StandardTimes) != nil &&
		slices.ContainsFunc(x.Options(meeting), func(option timetable.Option) bool { return option.Exact == at.Exact })
}

// standardTimeLike returns the meeting's standard time with the days and start of a placement, and with its weeks if there is such a one.
func standardTimeLike(x *timetable.Index, meeting *timetable.MeetingInfo, at timetable.Placement) (like timetable.Placement, found bool) {
	for _, option := range x.Options(meeting) {
		t := option.Exact
		if t.Days != at.Exact.Days || t.Start != at.Exact.Start {
			continue
		}
		if t == at.Exact {
			like, found = option.Placement, true
			break
		}
		if !found || t.Weeks == at.Exact.Weeks && like.Exact.Weeks != t.Weeks {
			like, found = option.Placement, true
		}
	}
	like.Rooms, like.Locked = at.Rooms, at.Locked
	return like, found
}

// keepStandard lets a placement that was at a standard time follow a change to that time's end or weeks.
// One that was off them already stays, since someone put it there and the score says so.
func (m *mender) keepStandard(meeting *timetable.MeetingInfo, at timetable.Placement) (timetable.Placement, bool) {
	if meeting.Section.StandardTimes == 0 || isStandard(m.now, meeting, at) {
		return at, true
	}
	// Any of its meetings will do, since they may have been numbered anew.
	for n := 0; m.before.Meeting(meetingOf(meeting.Section, n)) != nil; n++ {
		if isStandard(m.before, m.before.Meeting(meetingOf(meeting.Section, n)), at) {
			return standardTimeLike(m.now, meeting, at)
		}
	}
	return at, true
}
