package edit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// JoinSections makes sections that are taught together into one, under all their codes. The kept one keeps its
// times and rooms, and gains the others' instructors, terms, students, seats, needs, rules and date changes.
// A course that is left without a section is deleted. The sections must have the same meetings.
func JoinSections(p *timetable.Project, kept timetable.SectionID, others ...timetable.SectionID) ([]message.Text, error) {
	m := newMender(p)
	x, ids := m.before, distinct([]timetable.SectionID{kept}, others)
	if len(ids) < 2 || slices.ContainsFunc(ids, func(id timetable.SectionID) bool { return x.Section(id) == nil }) {
		return nil, message.Error("choose two or more of the project's sections to join")
	}
	// heirs gives each of the sections' meetings the kept meeting that it becomes.
	heirs := map[timetable.MeetingID]timetable.MeetingID{}
	for _, id := range ids {
		if !pairMeetings(x, x.Section(id), x.Section(kept), heirs) {
			return nil, message.Error("{first} and {second} do not have the same meetings in the same weeks, so they cannot be taught together; make them alike first",
				message.With("first", x.SectionName(kept)), message.With("second", x.SectionName(id)))
		}
	}
	section := sectionOf(p, kept)
	for _, id := range ids[1:] {
		m.takeIn(section, x.Section(id))
	}
	for n := range section.Meetings {
		own := []*timetable.MeetingInfo{x.Meeting(meetingOf(section, n))}
		for _, id := range ids[1:] {
			for position := range section.Meetings {
				if other := x.Meeting(meetingOf(x.Section(id), position)); heirs[other.ID] == own[0].ID {
					m.absorb(own[0], other)
					own = append(own, other)
				}
			}
		}
		section.Meetings[n].Instructors = taughtByAll(section.Instructors, own...)
		shareNeeds(&section.Meetings[n], own...)
	}
	m.joinEnrolments(section, ids)
	m.joinOffers(section, ids)
	m.joinRules(ids, heirs)
	m.joinDateChanges(ids, heirs)
	if len(section.OtherCodes) > len(x.Section(kept).OtherCodes) {
		m.say("Lists {section} also as {codes}.", message.With("section", x.SectionName(kept)), message.With("codes", message.And(message.Names(section.OtherCodes)...)))
	}
	drop(&p.Sections, func(s timetable.Section) bool { return slices.Contains(ids[1:], s.ID) })
	m.dropEmptiedCourses(ids[1:], x.Section(kept).Course)
	return m.mend(), nil
}

// pairMeetings finds each of a section's meetings its like among the kept section's, at the same time if there is one.
func pairMeetings(x *timetable.Index, section, kept *timetable.Section, heirs map[timetable.MeetingID]timetable.MeetingID) bool {
	if len(section.Meetings) != len(kept.Meetings) || (section.StandardTimes == 0) != (kept.StandardTimes == 0) {
		return false
	}
	alike := func(i, j int) bool {
		a, b := section.Meetings[i], kept.Meetings[j]
		return x.Weeks(a.AnyWeeks()) == x.Weeks(b.AnyWeeks()) && (kept.StandardTimes != 0 || a.Length == b.Length && a.Minutes == b.Minutes)
	}
	together := func(i, j int) bool {
		a, b := x.Project.Timetable[meetingOf(section, i)], x.Project.Timetable[meetingOf(kept, j)]
		return alike(i, j) && a.Day == b.Day && a.Start == b.Start
	}
	ofAKind := func(i, j int) bool { return alike(i, j) && section.Meetings[i].Kind == kept.Meetings[j].Kind }
	positions := match(len(section.Meetings), len(kept.Meetings), func(i, j int) bool { return together(i, j) && ofAKind(i, j) }, ofAKind, together, alike)
	for n, position := range positions {
		heirs[meetingOf(section, n)] = meetingOf(kept, position)
	}
	return !slices.Contains(positions, gone)
}

func (m *mender) takeIn(section, other *timetable.Section) {
	x, name := m.before, message.With("section", m.before.SectionName(other.ID))
	for _, code := range append([]string{x.Course(other.Course).Code}, other.OtherCodes...) {
		same := func(known string) bool { return timetable.Fold(known) == timetable.Fold(code) }
		if !same(x.Course(section.Course).Code) && !slices.ContainsFunc(section.OtherCodes, same) {
			section.OtherCodes = append(section.OtherCodes, code)
		}
	}
	section.Instructors, section.Terms = distinct(section.Instructors, other.Instructors), distinct(section.Terms, other.Terms)
	section.Reference, section.Credits = strings.Join(distinct(section.References(), other.References()), "; "), cmp.Or(section.Credits, other.Credits)
	for _, column := range other.OtherColumns {
		if !slices.ContainsFunc(section.OtherColumns, func(own timetable.OtherColumn) bool { return own.Heading == column.Heading }) {
			section.OtherColumns = append(section.OtherColumns, column)
		}
	}
	section.Features, section.Tags = distinct(section.Features, other.Features), distinct(section.Tags, other.Tags)
	section.NoRoom, section.SplitOver, section.MinDays = section.NoRoom && other.NoRoom, max(section.SplitOver, other.SplitOver), max(section.MinDays, other.MinDays)
	if section.Elective != other.Elective {
		section.Elective = false
		m.say("Makes {section} compulsory, since it is so for some of its students.", message.With("section", x.SectionName(section.ID)))
	}
	if len(section.Rooms) == 0 {
		section.Rooms = slices.Clone(other.Rooms)
	}
	if other.StandardTimes != section.StandardTimes || len(other.Rooms) > 0 && !slices.Equal(other.Rooms, section.Rooms) ||
		len(other.OnlyTimes)+len(other.TimeCosts) > 0 && (!slices.Equal(other.OnlyTimes, section.OnlyTimes) || !slices.Equal(other.TimeCosts, section.TimeCosts)) {
		m.say("Drops the own choice of times and rooms that {section} had.", name)
	}
	if other.Alternatives != "" && (other.Course != section.Course || other.Alternatives != section.Alternatives) {
		m.say("Takes {section} out of its course's alternatives.", name)
	}
}

// joinEnrolments also adds up the seats, unless the enrolments give them all.
func (m *mender) joinEnrolments(section *timetable.Section, ids []timetable.SectionID) {
	for i, enrolment := range m.Enrolments {
		if slices.Contains(ids, enrolment.Section) {
			m.Enrolments[i].Section = section.ID
		}
	}
	m.Enrolments = distinct(m.Enrolments)
	seats, stated := 0, false
	for _, id := range ids {
		part := m.before.Section(id)
		seats, stated = seats+m.before.Size(part), stated || part.Size > 0
	}
	if seats = min(seats, timetable.MaxSeats); stated && seats != section.Size {
		section.Size = seats
		m.say("Adds up the sizes to {count, plural, one {# seat} other {# seats}}.", message.With("count", seats))
	}
}

func (m *mender) joinRules(ids []timetable.SectionID, heirs map[timetable.MeetingID]timetable.MeetingID) {
	m.reviseRules(func(rule *timetable.Rule) (changed, void bool) {
		scope := &rule.Scope
		named := slices.Clone(scope.Sections)
		for i, id := range scope.Sections {
			if slices.Contains(ids[1:], id) {
				scope.Sections[i], changed = ids[0], true
			}
		}
		for i, id := range scope.Meetings {
			if named = append(named, id.Section); slices.Contains(ids[1:], id.Section) {
				scope.Meetings[i], changed = heirs[id], true
			}
		}
		if !changed {
			return false, false
		}
		scope.Sections, scope.Meetings = distinct(scope.Sections), distinct(scope.Meetings)
		// A link that only held the sections together would bind the one section's meetings to each other.
		between := len(distinct(named)) > 1 && !slices.ContainsFunc(named, func(id timetable.SectionID) bool { return !slices.Contains(ids, id) })
		return true, between && isLink(rule) && !rule.EachSection && namesOnlyMeetings(scope)
	})
}

// joinDateChanges keeps one change of a meeting on a date, the kept section's if it has one.
func (m *mender) joinDateChanges(ids []timetable.SectionID, heirs map[timetable.MeetingID]timetable.MeetingID) {
	type occasion struct {
		meeting int
		date    timetable.Date
		extra   bool
	}
	owners, doubled := map[occasion]timetable.SectionID{}, map[timetable.DateChangeID]bool{}
	for _, id := range ids {
		for i, change := range m.before.Project.DateChanges {
			if change.Section != id {
				continue
			}
			key := occasion{heirs[timetable.MeetingID{Section: id, Number: change.Meeting}].Number, change.Date, change.Kind == timetable.Extra}
			owners[key] = cmp.Or(owners[key], id)
			doubled[change.ID], m.DateChanges[i].Section, m.DateChanges[i].Meeting = owners[key] != id, ids[0], key.meeting
		}
	}
	m.count("Deletes {count, plural, one {# date change} other {# date changes}}.", drop(&m.DateChanges, func(change timetable.DateChange) bool { return doubled[change.ID] }))
}

func (m *mender) dropEmptiedCourses(sections []timetable.SectionID, heir timetable.CourseID) {
	var names []string
	drop(&m.Courses, func(course timetable.Course) bool {
		emptied := slices.ContainsFunc(sections, func(id timetable.SectionID) bool { return m.before.Section(id).Course == course.ID }) &&
			!slices.ContainsFunc(m.Sections, func(s timetable.Section) bool { return s.Course == course.ID })
		if emptied {
			names = append(names, course.Code)
			m.inheritCourse(course.ID, heir)
		}
		return emptied
	})
	m.list("Deletes {count, plural, one {# course that has} other {# courses that have}} no other section{names, select, none {} other {: {list}}}.", message.Names(names))
}
