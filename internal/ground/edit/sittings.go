package edit

import (
	"cmp"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SessionWeek lays sittings out. A date keeps the name that the old week has for it, and a new one takes the old week's word for its weekday.
func SessionWeek(sittings []timetable.Sitting, old timetable.Week, author message.Reader) timetable.Week {
	short := func(date timetable.Date) string { return describe.Date(date.Time(), "{day} {shortMonth}").For(author) }
	names, words := map[timetable.Date]string{}, map[time.Weekday]string{}
	weekdays, named := old.Weekdays()
	for i, day := range old.Days {
		if word, dated := strings.CutSuffix(day.Name, " "+short(day.Date)); dated && !day.Date.IsZero() {
			words[day.Date.Time().Weekday()] = word
		} else if named && day.Date.IsZero() {
			words[weekdays[i]] = day.Name
		}
		names[day.Date] = day.Name
	}
	return timetable.SessionWeek(sittings, func(date timetable.Date) string {
		word := cmp.Or(words[date.Time().Weekday()], describe.Date(date.Time(), "{shortWeekday}").For(author))
		return cmp.Or(names[date], word+" "+short(date))
	})
}

// SittingKey tells a session's sittings apart.
type SittingKey struct {
	Date  timetable.Date
	Start timetable.Clock
}

// KeyOf returns the sitting's key.
func KeyOf(s timetable.Sitting) SittingKey { return SittingKey{s.Date, s.Start} }

// SetSittings gives the project a session's week. Placements, presets, exclusions, rules' times and duties keep their dates and starts,
// but what is in a sitting that has moved goes with it.
func SetSittings(p *timetable.Project, week timetable.Week, moved map[SittingKey]SittingKey) []message.Text {
	m, c := newMender(p), newSittingChange(p.Week, week, moved)
	p.Week = week.Clone()
	m.seatPresets(c)
	m.dateExclusions(c)
	m.reviseRules(c.moveRule)
	placed, duties := len(p.Timetable), p.Choices.Duties
	for id, at := range p.Timetable {
		if now, found := c.place(at.Day, at.Start); found {
			now.Rooms, now.Locked = at.Rooms, at.Locked
			p.Timetable[id] = now
		} else {
			delete(p.Timetable, id)
		}
	}
	p.Choices.Duties = nil
	for _, duty := range duties {
		if now, found := c.place(duty.Day, duty.Start); found {
			duty.Day, duty.Start = now.Day, now.Start
			p.Choices.Duties = append(p.Choices.Duties, duty)
		}
	}
	m.count("Takes {count, plural, one {# exam} other {# exams}} off the timetable.", placed-len(p.Timetable))
	m.count(lostDuties, len(duties)-len(p.Choices.Duties))
	return m.lines
}

const lostDuties message.Pattern = "Takes away {count, plural, one {# invigilator's duty} other {# invigilators' duties}}."

type sittingChange struct {
	weekChange
	moved map[SittingKey]SittingKey
}

func newSittingChange(from, to timetable.Week, moved map[SittingKey]SittingKey) sittingChange {
	c := sittingChange{weekChange{from: from, to: to}, moved}
	for _, day := range from.Days {
		c.days = append(c.days, to.PlaceOf(timetable.Sitting{Date: day.Date}).Day)
	}
	for _, period := range from.Periods {
		now := to.PlaceOf(timetable.Sitting{Start: period.Start}).Start
		for _, sitting := range from.Sittings {
			if key, hasMoved := moved[KeyOf(sitting)]; hasMoved && now == gone && sitting.Start == period.Start {
				now = to.PlaceOf(timetable.Sitting{Start: key.Start}).Start
			}
		}
		c.periods = append(c.periods, now)
	}
	return c
}

// place finds the sitting that an old day's period has become.
func (c sittingChange) place(day, period int) (timetable.Placement, bool) {
	key := SittingKey{c.from.Days[day].Date, c.from.Periods[period].Start}
	key = cmp.Or(c.moved[key], key)
	at := c.to.PlaceOf(timetable.Sitting{Date: key.Date, Start: key.Start})
	return at, c.to.SittingAt(at.Day, at.Start) >= 0
}

func (m *mender) seatPresets(c sittingChange) {
	var kept []timetable.Preset
	for _, old := range m.Presets {
		preset, found := old, true
		switch {
		case old.Day != timetable.Open && old.Start != timetable.Open:
			var at timetable.Placement
			at, found = c.place(old.Day, old.Start)
			preset.Day, preset.Start, preset.At = at.Day, at.Start, 0
		case old.Day != timetable.Open:
			preset.Day = c.days[old.Day]
			found = preset.Day != gone
		case old.Start != timetable.Open:
			preset.Start, preset.At = c.periods[old.Start], 0
			found = preset.Start != gone
		}
		if found {
			kept = append(kept, preset)
		} else {
			kept = m.keepOnlyRoom(kept, old, sayPreset(m.before, old))
		}
	}
	m.Presets = kept
}

// dateExclusions keeps each exclusion's clock times, since a session's periods shift as its sittings come and go.
func (m *mender) dateExclusions(c sittingChange) {
	m.count("Deletes {count, plural, one {# exclusion} other {# exclusions}} on days that have no sitting.", drop(&m.Exclusions, func(e timetable.Exclusion) bool {
		return e.Day != timetable.EveryDay && c.days[e.Day] == gone
	}))
	for i := range m.Exclusions {
		e := &m.Exclusions[i]
		if e.Day != timetable.EveryDay {
			e.Day = c.days[e.Day]
		}
		switch {
		case c.keepsPeriods():
		case e.End != 0:
			Exclude(c.to, e, e.Start, e.End, true)
		case c.wholeDay(e.Times) || !c.from.Timed():
			e.From, e.To = 0, len(c.to.Periods)-1
		default:
			start, end := c.from.Periods[e.From].Start, c.from.Periods[e.To].End
			if Exclude(c.to, e, start, end, false); c.to.Periods[e.From].Start != start || c.to.Periods[e.To].End != end {
				e.Start, e.End = start, end
			}
		}
	}
}
