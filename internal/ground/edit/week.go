package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SetWeek changes the week, and keeps standard times, presets, exclusions, rules and placements
// on their days and at their times wherever those still exist. Exact times keep their
// minutes, unless the week loses its clock times. It says what happens to each one that is affected.
func SetWeek(p *timetable.Project, week timetable.Week) []message.Text {
	if week.HasSittings() {
		return SetSittings(p, week, nil)
	}
	var lines []message.Text
	// A week without periods is not valid, but the caller may yet have to find that out.
	if !week.Timed() || len(week.Periods) == 0 {
		lines = dropMinutes(p)
	}
	m, change := newMender(p), newWeekChange(p.Week, week)
	p.Week = week.Clone()
	m.moveStandardTimes(change)
	m.remeasure(change)
	m.movePresets(change)
	m.moveExclusions(change)
	m.reviseRules(change.moveRule)
	placed, x := len(p.Timetable), timetable.NewIndex(&timetable.Project{Week: p.Week, Rooms: p.Rooms, Sections: p.Sections})
	for id, at := range p.Timetable {
		if moved, fits := change.placement(x, x.Meeting(id), at); fits {
			moved.Rooms = at.Rooms
			p.Timetable[id] = moved
		} else {
			delete(p.Timetable, id)
		}
	}
	m.count("Takes {count, plural, one {# meeting} other {# meetings}} off the timetable.", placed-len(p.Timetable))
	return append(lines, m.lines...)
}

func sayPreset(x *timetable.Index, preset timetable.Preset) message.Text {
	return message.New("{meeting} {preset}", message.With("meeting", x.SayMeeting(preset.Meeting)), message.With("preset", x.SayPreset(preset)))
}

// keepOnlyRoom adds to the presets what is left of one that loses its time.
func (m *mender) keepOnlyRoom(presets []timetable.Preset, preset timetable.Preset, name message.Text) []timetable.Preset {
	if preset.Room == 0 {
		m.say("Deletes the preset of {preset}.", message.With("preset", name))
		return presets
	}
	m.say("Keeps only the room of the preset of {preset}.", message.With("preset", name))
	return append(presets, timetable.Preset{Meeting: preset.Meeting, Day: timetable.Open, Start: timetable.Open, Room: preset.Room})
}

func (m *mender) movePresets(c weekChange) {
	var kept []timetable.Preset
	for _, old := range m.Presets {
		preset, name := old, sayPreset(m.before, old)
		days, keepsDays := c.daySet(old.Days)
		lostDay := !keepsDays || old.Day != timetable.Open && c.days[old.Day] == gone
		if lostDay || old.At == 0 && old.Start != timetable.Open && c.periods[old.Start] == gone {
			kept = m.keepOnlyRoom(kept, old, name)
			continue
		}
		if days != 0 {
			preset.Day, preset.Days = days.First(), days
		} else if old.Day != timetable.Open {
			preset.Day = c.days[old.Day]
		}
		if c.redates(old.Day) {
			m.say("Moves the preset of {preset} to {new}.", message.With("preset", name), message.With("new", c.to.Days[preset.Day].Date.String()))
		}
		switch {
		case old.At == 0 && old.Start != timetable.Open:
			preset.Start = c.periods[old.Start]
			m.warnOfStart(c, name, old, preset)
		case old.At != 0 && !c.keepsPeriods():
			preset.Start, _ = c.to.Touched(old.At, old.At+1)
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
		holder, old := message.With("holder", m.before.SayName(exclusion.Holder)), message.With("times", c.from.SayExclusion(exclusion))
		times, found := c.timesOf(exclusion)
		if !found {
			m.say("Deletes the exclusion of {holder}, {times}.", holder, old)
			continue
		}
		changed := c.redates(exclusion.Day) || exclusion.End == 0 && !c.keepsTimes(exclusion.Times, times)
		if exclusion.Times = times; changed {
			m.say("Changes the exclusion of {holder}, {times}, to {new}.", holder, old, message.With("new", c.to.SayExclusion(exclusion)))
		}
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
