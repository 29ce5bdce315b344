package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SetWeek changes the week, and keeps presets, exclusions, rules and placements
// on their days and at their times wherever those still exist. It says what
// happens to each one that is affected.
func SetWeek(p *timetable.Project, week timetable.Week) []message.Text {
	m, change := newMender(p), newWeekChange(p.Week, week)
	p.Week = week.Clone()
	m.movePresets(change)
	m.moveExclusions(change)
	m.reviseRules(change.moveRule)
	placed := len(p.Timetable)
	for id, at := range p.Timetable {
		if at.Day, at.Start = change.days[at.Day], change.periods[at.Start]; week.Holds(at.Day, at.Start, m.before.Meeting(id).Length) {
			p.Timetable[id] = at
		} else {
			delete(p.Timetable, id)
		}
	}
	m.count("Takes {count, plural, one {# meeting} other {# meetings}} off the timetable.", placed-len(p.Timetable))
	return m.lines
}

func (m *mender) movePresets(c weekChange) {
	var kept []timetable.Preset
	for _, old := range m.Presets {
		preset, name := old, message.New("{meeting} {preset}", message.With("meeting", m.before.SayMeeting(old.Meeting)), message.With("preset", m.before.SayPreset(old)))
		lostDay, lostStart := old.Day != timetable.Open && c.days[old.Day] == gone, old.Start != timetable.Open && c.periods[old.Start] == gone
		switch {
		case (lostDay || lostStart) && old.Room == 0:
			m.say("Deletes the preset of {preset}.", message.With("preset", name))
			continue
		case lostDay || lostStart:
			preset.Day, preset.Start = timetable.Open, timetable.Open
			m.say("Keeps only the room of the preset of {preset}.", message.With("preset", name))
		default:
			if old.Day != timetable.Open {
				preset.Day = c.days[old.Day]
			}
			if c.redates(old.Day) {
				m.say("Moves the preset of {preset} to {new}.", message.With("preset", name), message.With("new", c.to.Days[preset.Day].Date.String()))
			}
			if old.Start != timetable.Open {
				preset.Start = c.periods[old.Start]
				m.warnOfStart(c, name, old, preset)
			}
		}
		kept = append(kept, preset)
	}
	m.Presets = kept
}

func (m *mender) warnOfStart(c weekChange, name message.Text, old, preset timetable.Preset) {
	length := m.before.Meeting(old.Meeting).Length
	switch start := c.to.Periods[preset.Start].StartText(); {
	case c.from.Holds(0, old.Start, length) && !c.to.Holds(0, preset.Start, length):
		m.say("Makes the preset of {preset} run past the day's end.", message.With("preset", name))
	case start != c.from.Periods[old.Start].StartText():
		m.say("Moves the preset of {preset} to {new}.", message.With("preset", name), message.With("new", start))
	case timetable.Span(preset.Start, length).Has(c.to.Lunch) && !timetable.Span(old.Start, length).Has(c.from.Lunch):
		m.say("Makes the preset of {preset} run over lunch.", message.With("preset", name))
	}
}

func (m *mender) moveExclusions(c weekChange) {
	var kept []timetable.Exclusion
	for _, exclusion := range m.Exclusions {
		holder, old := message.With("holder", m.before.SayName(exclusion.Holder)), message.With("times", c.from.SayTimes(exclusion.Times))
		times, found := c.times(exclusion.Times)
		if !found {
			m.say("Deletes the exclusion of {holder}, {times}.", holder, old)
			continue
		}
		if !c.keepsTimes(exclusion.Times, times) {
			m.say("Changes the exclusion of {holder}, {times}, to {new}.", holder, old, message.With("new", c.to.SayTimes(times)))
		}
		exclusion.Times = times
		kept = append(kept, exclusion)
	}
	m.Exclusions = kept
}

func (c weekChange) moveRule(rule *timetable.Rule) (changed, void bool) {
	var times []timetable.Times
	for _, old := range rule.Times {
		moved, found := c.times(old)
		if found {
			times = append(times, moved)
		}
		changed = changed || !found || !c.keepsTimes(old, moved)
	}
	for _, pattern := range rule.Patterns {
		for i, day := range pattern {
			pattern[i] = c.days[day]
		}
		slices.Sort(pattern)
	}
	lostPatterns := drop(&rule.Patterns, func(pattern []int) bool { return slices.Contains(pattern, gone) })
	void = len(rule.Times) > 0 && len(times) == 0 || lostPatterns > 0 && len(rule.Patterns) == 0
	rule.Times = times
	return changed || lostPatterns > 0, void
}
