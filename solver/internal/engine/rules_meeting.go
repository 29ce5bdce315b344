package engine

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// startCounter counts a meeting's violations when it has these periods of a day.
type startCounter func(day int, periods timetable.PeriodSet) int

// startCounter returns how a rule judges the meeting's time, or nil when it does not.
func (c *compiler) startCounter(rule *timetable.Rule, info *timetable.MeetingInfo, holders []timetable.Holder) startCounter {
	switch rule.Kind {
	case timetable.KeepPreset:
		if preset := info.Preset; preset != nil {
			return func(day int, periods timetable.PeriodSet) int {
				return oneIf(breaksPresetTime(preset, day, bits.TrailingZeros64(uint64(periods))))
			}
		}
	case timetable.AllowedStarts:
		allowed := c.week.Cover(rule.Times...)
		return func(day int, periods timetable.PeriodSet) int { return oneIf(periods&-periods&allowed[day] == 0) }
	case timetable.AllowedTimes:
		allowed := c.week.Cover(rule.Times...)
		return func(day int, periods timetable.PeriodSet) int { return oneIf(periods&^allowed[day] != 0) }
	case timetable.KeepBookings:
		return c.bookedCounter(info, holders)
	case timetable.KeepLunch:
		if lunch := c.Index.MeetingLunch(info); !info.TimeIsPreset() {
			return func(_ int, periods timetable.PeriodSet) int { return oneIf(periods.Has(lunch)) }
		}
	case timetable.KeepExclusion, timetable.AvoidUndesirable, timetable.UseFavoured:
		if !info.TimeIsPreset() {
			return c.exclusionCounter(rule.Kind, holders)
		}
	default:
	}
	return nil
}

func breaksPresetTime(preset *timetable.Preset, day, start int) bool {
	return preset.Day != timetable.Open && preset.Day != day || preset.Start != timetable.Open && preset.Start != start
}

var strengthOf = map[timetable.RuleKind]timetable.Strength{
	timetable.KeepExclusion: timetable.Forbidden, timetable.AvoidUndesirable: timetable.Undesirable, timetable.UseFavoured: timetable.Favoured,
}

// exclusionCounter judges a time by the holders' exclusions, or is nil when they have none for this kind of rule.
func (c *compiler) exclusionCounter(kind timetable.RuleKind, holders []timetable.Holder) startCounter {
	strength := strengthOf[kind]
	var wishes [][]timetable.PeriodSet
	for _, holder := range holders {
		if days := c.Index.Excluded(holder, strength); days != nil {
			wishes = append(wishes, days)
		}
	}
	if wishes == nil {
		return nil
	}
	return func(day int, periods timetable.PeriodSet) (n int) {
		for _, days := range wishes {
			if strength == timetable.Favoured {
				n += bits.OnesCount64(uint64(periods &^ days[day]))
			} else {
				n += bits.OnesCount64(uint64(periods & days[day]))
			}
		}
		if strength == timetable.Forbidden {
			return min(n, 1)
		}
		return n
	}
}

// priceStarts gives each meeting its cost at every start. Meetings with the same costs share them.
func (c *compiler) priceStarts() {
	known := map[string]*Meeting{}
	costs := make([]Cost, c.Slots)
	var key []byte
	for m := range c.Meetings {
		if c.stopsAfter(1 + len(c.meetingRules[m])*int(c.Slots)/256) {
			return
		}
		meeting, info := &c.Meetings[m], &c.Index.Meetings[m]
		for slot := range c.Slots {
			costs[slot] = HardUnit * Cost(oneIf(slot%c.Periods+meeting.Length > c.Periods))
		}
		holders := c.Index.MeetingHolders(info)
		for _, rule := range c.meetingRules[m] {
			count := c.startCounter(rule, info, holders)
			for day := 0; count != nil && day < int(c.Days); day++ {
				for start := 0; start+info.Length <= int(c.Periods); start++ {
					costs[day*int(c.Periods)+start] += costOf(rule.Weight) * Cost(count(day, timetable.Span(start, info.Length)))
				}
			}
		}
		key = key[:0]
		for _, cost := range costs {
			key = binary.AppendUvarint(key, uint64(cost))
		}
		if twin := known[string(key)]; twin != nil {
			meeting.startCost, meeting.Starts, meeting.startSets = twin.startCost, twin.Starts, twin.startSets
			continue
		}
		known[string(key)], meeting.startCost, meeting.startSets = meeting, slices.Clone(costs), make([]uint64, c.Bands)
		for slot := range c.Slots {
			if meeting.Allows(slot) {
				meeting.Starts = append(meeting.Starts, slot)
				meeting.startSets[slot/c.BandSlots] |= 1 << (slot % c.BandSlots)
			}
		}
	}
}
