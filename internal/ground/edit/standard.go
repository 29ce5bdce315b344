package edit

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SetStandardTimes puts a section on a set of standard times, or with zero takes it off. Going on, its meetings
// become one for each run of weeks; coming off, each becomes a meeting for every day of its time. Placements and
// presets stay wherever they can say the same. An unknown section or set changes nothing.
func SetStandardTimes(p *timetable.Project, id timetable.SectionID, set timetable.StandardTimesID) []message.Text {
	return SetStandardTimesOfAll(p, []timetable.SectionID{id}, set)
}

// SetStandardTimesOfAll is SetStandardTimes for many sections, at little more than the cost of one.
func SetStandardTimesOfAll(p *timetable.Project, ids []timetable.SectionID, set timetable.StandardTimesID) []message.Text {
	m, wanted := newMender(p), setOf(ids)
	if set != 0 && m.before.StandardTimes(set) == nil {
		return nil
	}
	var changed, multiplied []*timetable.Section
	runs := map[timetable.SectionID][][]*timetable.MeetingInfo{}
	for i := range p.Sections {
		section := &p.Sections[i]
		switch count := len(section.Meetings); {
		case !wanted[section.ID] || section.StandardTimes == set:
			delete(wanted, section.ID)
			continue
		case set == 0:
			if m.leaveStandardTimes(section); len(section.Meetings) != count {
				multiplied = append(multiplied, section)
			}
		case section.StandardTimes == 0:
			runs[section.ID] = m.takeStandardTimes(section, set)
		default:
			m.changeStandardTimes(section, set)
		}
		changed = append(changed, section)
	}
	switch {
	case changed == nil:
		return nil
	case set != 0:
		m.loosenPresets(wanted)
		x := dataIndex(p)
		for _, section := range changed {
			for n, run := range runs[section.ID] {
				m.placeRun(x, x.Meeting(meetingOf(section, n)), run)
			}
		}
	case len(multiplied) == 1:
		m.say("Gives {section} {count, plural, one {# meeting} other {# meetings}}, one for each day of its time.",
			message.With("section", m.before.SectionName(multiplied[0].ID)), message.With("count", len(multiplied[0].Meetings)))
	default:
		m.count("Gives {count, plural, one {# section} other {# sections}} a meeting for each day of their times.", len(multiplied))
	}
	return m.mend()
}

func sectionOf(p *timetable.Project, id timetable.SectionID) *timetable.Section {
	if i := slices.IndexFunc(p.Sections, func(s timetable.Section) bool { return s.ID == id }); i >= 0 {
		return &p.Sections[i]
	}
	return nil
}

func (m *mender) changeStandardTimes(section *timetable.Section, set timetable.StandardTimesID) {
	section.StandardTimes = set
	choices := m.before.StandardTimes(set).Choices
	picksNone := func(pattern timetable.TimePattern) bool {
		return !slices.ContainsFunc(choices, func(choice timetable.TimeChoice) bool { return pattern.Picks(choice.Time) })
	}
	if drop(&section.OnlyTimes, picksNone)+drop(&section.TimeCosts, func(costed timetable.CostedTimes) bool { return picksNone(costed.TimePattern) }) > 0 {
		m.say("Deletes those of the own times and costs of {section} that pick nothing in the new set.", message.With("section", m.before.SectionName(section.ID)))
	}
}

// loosenPresets takes the time out of the sections' presets that none of their standard times keeps.
func (m *mender) loosenPresets(sections map[timetable.SectionID]bool) {
	x := dataIndex(m.Project)
	var kept []timetable.Preset
	for _, preset := range m.Presets {
		meeting := x.Meeting(preset.Meeting)
		keeps := func(option timetable.Option) bool { return x.KeepsPreset(&preset, x.Extent(meeting, option.Placement)) }
		if !sections[preset.Meeting.Section] || slices.ContainsFunc(x.Options(meeting), keeps) {
			kept = append(kept, preset)
		} else {
			kept = m.keepOnlyRoom(kept, preset, sayPreset(x, preset))
		}
	}
	m.Presets = kept
}

// takeStandardTimes returns the old meetings that each new one stands for, which are yet to be placed.
func (m *mender) takeStandardTimes(section *timetable.Section, set timetable.StandardTimesID) [][]*timetable.MeetingInfo {
	runs, position := m.runsOf(section), m.lift(section)
	heirs := make([][]int, len(section.Meetings))
	section.StandardTimes, section.Meetings = set, nil
	for n, run := range runs {
		meeting, id := timetable.Meeting{Length: 1}, meetingOf(section, n)
		var weeks timetable.WeekNumbers
		for _, old := range run {
			heirs[old.ID.Number-1], weeks = []int{n}, weeks|m.before.Weeks(old.AnyWeeks())
			meeting.SourceID, meeting.Instructors = cmp.Or(meeting.SourceID, old.SourceID), taughtByAll(section.Instructors, run...)
			meeting.SetWeeks(old.AnyWeeks())
		}
		if slices.ContainsFunc(run, func(old *timetable.MeetingInfo) bool { return old.AnyWeeks() != meeting.AnyWeeks() }) {
			meeting.SetWeeks(plainest(m.before, weeks))
			m.say("Gives every day of {section} the same weeks: {weeks}.", message.With("section", m.before.SectionName(section.ID)), message.With("weeks", meeting.AnyWeeks().Say()))
		}
		if slices.ContainsFunc(run, func(old *timetable.MeetingInfo) bool { return !slices.Equal(old.TaughtBy(), run[0].TaughtBy()) }) {
			m.say("Gives every day of {section} the same instructors.", message.With("section", m.before.SectionName(section.ID)))
		}
		shareNeeds(&meeting, run...)
		section.Meetings = append(section.Meetings, meeting)
		if preset, found := m.presetOfRun(run); found {
			preset.Meeting = id
			m.Presets, position = slices.Insert(m.Presets, position, preset), position+1
		}
	}
	m.renumber(section.ID, heirs)
	return runs
}

// runsOf divides the section's meetings into runs that share no week. There is always one.
func (m *mender) runsOf(section *timetable.Section) (runs [][]*timetable.MeetingInfo) {
	for n := range section.Meetings {
		meeting := m.before.Meeting(meetingOf(section, n))
		overlaps := func(other *timetable.MeetingInfo) bool {
			return m.before.Weeks(other.AnyWeeks())&m.before.Weeks(meeting.AnyWeeks()) != 0
		}
		var joined []*timetable.MeetingInfo
		drop(&runs, func(run []*timetable.MeetingInfo) bool {
			found := slices.ContainsFunc(run, overlaps)
			if found {
				joined = append(joined, run...)
			}
			return found
		})
		runs = append(runs, append(joined, meeting))
	}
	if len(runs) == 0 {
		return [][]*timetable.MeetingInfo{nil}
	}
	slices.SortFunc(runs, func(a, b []*timetable.MeetingInfo) int { return cmp.Compare(a[0].ID.Number, b[0].ID.Number) })
	return runs
}

// presetOfRun makes one preset of those of a run's meetings. It says so when they disagree, and then the first holds.
func (m *mender) presetOfRun(run []*timetable.MeetingInfo) (joined timetable.Preset, found bool) {
	joined = timetable.Preset{Day: timetable.Open, Start: timetable.Open}
	var days timetable.DaySet
	for _, old := range run {
		preset := old.Preset
		if preset == nil {
			continue
		}
		if found = true; joined.Start == timetable.Open {
			joined.Start, joined.At = preset.Start, preset.At
		}
		joined.Room = cmp.Or(joined.Room, preset.Room)
		if preset.Day != timetable.Open {
			days |= timetable.DaysOf(preset.Day)
		}
		if preset.Start != timetable.Open && (preset.Start != joined.Start || preset.At != joined.At) || preset.Room != 0 && preset.Room != joined.Room {
			m.say("Deletes the preset of {preset}.", message.With("preset", sayPreset(m.before, *preset)))
		}
	}
	if days != 0 {
		joined.Day = days.First()
	}
	if days.Count() == len(run) && len(run) > 1 {
		joined.Days = days
	}
	return joined, found
}

// placeRun keeps a run on the timetable when its meetings make one of the standard times.
func (m *mender) placeRun(x *timetable.Index, meeting *timetable.MeetingInfo, run []*timetable.MeetingInfo) {
	var whole timetable.Placement
	placed, alike, oneRoom := 0, true, true
	for _, old := range run {
		at, found := m.before.Project.Timetable[old.ID]
		if !found {
			continue
		}
		taken := m.before.Extent(old, at)
		if placed++; placed == 1 {
			whole.Rooms, whole.Exact.Start, whole.Exact.End = at.Rooms, taken.Start, taken.End
		}
		alike, oneRoom = alike && taken.Start == whole.Exact.Start, oneRoom && slices.Equal(at.Rooms, whole.Rooms)
		whole.Exact.Days, whole.Locked = whole.Exact.Days|taken.Days, whole.Locked || at.Locked
	}
	at, found := standardTimeLike(x, meeting, whole)
	if !found || !alike || placed < len(run) {
		m.unplaced += placed
		return
	}
	if m.Timetable[meeting.ID] = at; !oneRoom || at.Exact.End != whole.Exact.End {
		m.say("Puts {meeting} on {where}.", message.With("meeting", x.SayMeeting(meeting.ID)), message.With("where", x.SayWhere(meeting.ID, at)))
	}
}

// plainest names some teaching weeks, without numbers if it can.
func plainest(x *timetable.Index, weeks timetable.WeekNumbers) timetable.AnyWeeks {
	for kind := range timetable.SecondHalf + 1 {
		if named := (timetable.AnyWeeks{Kind: kind}); x.Weeks(named) == x.Weeks(timetable.AnyWeeks{Numbers: weeks}) && weeks != 0 {
			return named
		}
	}
	return timetable.AnyWeeks{Numbers: weeks}
}
