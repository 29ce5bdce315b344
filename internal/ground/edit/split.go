package edit

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var errNoMeeting = message.Error("the project has no such meeting")

// SplitMeeting ends a meeting before a week, and adds one for that week on, which can then have a time, room or
// instructors of its own. It starts out with the same ones, and is under the same preset and rules.
func SplitMeeting(p *timetable.Project, id timetable.MeetingID, from int) (later timetable.MeetingID, lines []message.Text, err error) {
	m := newMender(p)
	old := m.before.Meeting(id)
	if old == nil {
		return later, nil, errNoMeeting
	}
	teaching, at := p.TeachingWeeks(), m.before.Project.Timetable[id]
	held, before := m.before.StatedWeeks(old, at).Among(teaching), timetable.WeekRange(1, from-1)
	if held&before == 0 || held&^before == 0 {
		return later, nil, message.Error("{meeting} is not held both before week {week} and from then on; choose a later week than its first, and none after its last",
			message.With("meeting", m.before.SayMeeting(id)), message.With("week", from))
	}
	section := sectionOf(p, id.Section)
	if len(section.Meetings) >= timetable.MaxSectionMeetings {
		return later, nil, message.Error("{section} has as many meetings as a section can have; join or remove some first", message.With("section", m.before.SectionName(id.Section)))
	}
	weeks := cmp.Or(old.Numbers, old.AnyWeeks().Among(teaching))
	if old.AnyWeeks().IsEvery() {
		// A recess is skipped anyway, and may yet be moved.
		weeks = timetable.WeekRange(1, teaching.Last())
	}
	part := old.Meeting
	part.SourceID = 0
	part.SetWeeks(timetable.AnyWeeks{Numbers: weeks &^ before})
	section.Meetings[id.Number-1].SetWeeks(timetable.AnyWeeks{Numbers: weeks & before})
	// At the end it leaves the other meetings their numbers, by which runs know them.
	later, section.Meetings = meetingOf(section, len(section.Meetings)), append(section.Meetings, part)
	if _, placed := p.Timetable[id]; placed {
		p.Timetable[later] = at
	}
	if old.Preset != nil {
		preset := *old.Preset
		preset.Meeting = later
		p.Presets = append(p.Presets, preset)
	}
	m.shareRules(id, later)
	calendar, _ := p.Calendar()
	for i, change := range p.DateChanges {
		if change.Section == id.Section && change.Meeting == id.Number && !p.Semester.First.IsZero() && calendar.WeekOf(change.Date) >= from {
			p.DateChanges[i].Meeting = later.Number
		}
	}
	return later, m.mend(), nil
}

// shareRules puts the later part under the rules that name the meeting. A link is copied, since it would set the parts against each other.
func (m *mender) shareRules(id, later timetable.MeetingID) {
	for i, rule := range m.Rules {
		position := slices.Index(rule.Scope.Meetings, id)
		if position < 0 {
			continue
		}
		if !isLink(&rule) {
			m.Rules[i].Scope.Meetings = append(rule.Scope.Meetings, later)
			continue
		}
		m.say("Copies the rule “{rule}” for the later weeks.", message.With("rule", m.ruleName(&rule)))
		rule = rule.Clone()
		rule.ID, rule.Scope.Meetings[position] = timetable.NewID[timetable.RuleID](m.Project), later
		m.Rules = append(m.Rules, rule)
	}
}

// CanJoinMeetings reports whether the meeting has another part, in other weeks.
func CanJoinMeetings(p *timetable.Project, id timetable.MeetingID) bool {
	return otherPart(dataIndex(p), id) != nil
}

// JoinMeetings undoes a split. The meeting takes over the weeks of its nearest other part, and keeps its own time, room and preset if it has them.
func JoinMeetings(p *timetable.Project, id timetable.MeetingID) ([]message.Text, error) {
	m := newMender(p)
	x, own, other := m.before, m.before.Meeting(id), otherPart(m.before, id)
	if own == nil {
		return nil, errNoMeeting
	}
	if other == nil {
		return nil, message.Error("{meeting} has no part of the same length in other weeks to be joined with", message.With("meeting", x.SayMeeting(id)))
	}
	section, joined := sectionOf(p, id.Section), own.Meeting
	joined.SetWeeks(plainest(x, cmp.Or(own.Numbers, x.Weeks(own.AnyWeeks()))|cmp.Or(other.Numbers, x.Weeks(other.AnyWeeks()))))
	joined.SourceID = cmp.Or(own.SourceID, other.SourceID)
	shareNeeds(&joined, own, other)
	if own.Instructors != other.Instructors {
		joined.Instructors = taughtByAll(section.Instructors, own, other)
		m.say("Gives {meeting} the instructors of both parts.", message.With("meeting", x.SayMeeting(id)))
	}
	first, second := min(id.Number, other.ID.Number)-1, max(id.Number, other.ID.Number)-1
	m.absorb(own, other)
	positions := make([]int, len(section.Meetings))
	for n := range positions {
		if positions[n] = n; n > second {
			positions[n]--
		}
	}
	positions[id.Number-1], positions[other.ID.Number-1] = first, first
	meetings := slices.Delete(slices.Clone(section.Meetings), second, second+1)
	meetings[first] = joined
	m.replaceMeetings(section, meetings, positions)
	m.dropTwinRules(meetingOf(section, first))
	return m.mend(), nil
}

// absorb takes away the other's placement and preset. Where the meeting has none, they become its own.
func (m *mender) absorb(own, other *timetable.MeetingInfo) {
	x := m.before
	if was, placed := m.Timetable[other.ID]; placed {
		delete(m.Timetable, other.ID)
		if at, found := m.Timetable[own.ID]; !found {
			m.Timetable[own.ID] = was
		} else if !at.Same(was) {
			m.say("Moves {meeting} from {was} to {now}.", message.With("meeting", x.SayMeeting(other.ID)),
				message.With("was", x.SayWhere(other.ID, was)), message.With("now", x.SayWhere(other.ID, at)))
		}
	}
	presetOf := func(id timetable.MeetingID) int {
		return slices.IndexFunc(m.Presets, func(preset timetable.Preset) bool { return preset.Meeting == id })
	}
	theirs, ours := presetOf(other.ID), presetOf(own.ID)
	if theirs < 0 {
		return
	}
	if m.Presets[theirs].Meeting = own.ID; ours >= 0 {
		if m.Presets[theirs] != m.Presets[ours] {
			m.say("Deletes the preset of {preset}.", message.With("preset", sayPreset(x, *other.Preset)))
		}
		m.Presets = slices.Delete(m.Presets, theirs, theirs+1)
	}
}

// dropTwinRules deletes the links of the meeting that joining has made copies of an earlier one.
func (m *mender) dropTwinRules(id timetable.MeetingID) {
	var links []timetable.Rule
	drop(&m.Rules, func(rule timetable.Rule) bool {
		if !isLink(&rule) || !slices.Contains(rule.Scope.Meetings, id) {
			return false
		}
		nameless := rule
		nameless.ID = 0
		twin := slices.ContainsFunc(links, func(link timetable.Rule) bool { return reflect.DeepEqual(link, nameless) })
		if links = append(links, nameless); twin {
			m.say("Deletes the rule “{rule}”.", message.With("rule", m.ruleName(&rule)))
		}
		return twin
	})
}

// otherPart returns the meeting of the same length, in other weeks, that this one was most likely split from, or nil.
func otherPart(x *timetable.Index, id timetable.MeetingID) (best *timetable.MeetingInfo) {
	own := x.Meeting(id)
	if own == nil {
		return nil
	}
	weeks, t := x.Weeks(own.AnyWeeks()), x.Project.Timetable
	var least []int
	for n := range own.Section.Meetings {
		other := x.Meeting(meetingOf(own.Section, n))
		theirs := x.Weeks(other.AnyWeeks())
		if other == own || other.Kind != own.Kind || other.Length != own.Length || other.Minutes != own.Minutes || weeks&theirs != 0 || own.Numbers|other.Numbers == 0 {
			continue
		}
		at, placed := t[other.ID]
		differences := []int{
			unless(other.Numbers != 0),
			// The parts of a fortnightly meeting are two weeks apart.
			max(2, firstWeek(theirs)-weeks.Last(), firstWeek(weeks)-theirs.Last()),
			unless(placed && at.Same(t[id])),
			max(rank(own)-rank(other), rank(other)-rank(own)),
		}
		if best == nil || slices.Compare(differences, least) < 0 {
			best, least = other, differences
		}
	}
	return best
}

func unless(good bool) int {
	if good {
		return 0
	}
	return 1
}

func firstWeek(weeks timetable.WeekNumbers) int { return (weeks & -weeks).Last() }

// rank counts the section's earlier meetings with the same length and weeks.
func rank(meeting *timetable.MeetingInfo) (earlier int) {
	for _, other := range meeting.Section.Meetings[:meeting.ID.Number-1] {
		if other.Length == meeting.Length && other.AnyWeeks() == meeting.AnyWeeks() {
			earlier++
		}
	}
	return earlier
}
