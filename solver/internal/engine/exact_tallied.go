package engine

import "github.com/termweave/termweave/timetable"

// The rules here may pick every meeting of a campus, so each keeps counts that a move updates, and its check only reads those.

// addCounts gives a rule so many counts in every state, and returns where they begin.
func (c *compiler) addCounts(n int) int {
	c.exact.counts += n
	return c.exact.counts - n
}

func (c *compiler) addTally(m int32, tally func(counts []int32, at *moment, sign int32)) {
	c.exact.units[m].tallies = append(c.exact.units[m].tallies, tally)
}

func (c *compiler) addTalliedCheck(rule *timetable.Rule, set []int32, count func(counts []int32) int) {
	c.addCheck(costOf(rule.Weight), set, 0, func(s *State) int { return max(0, count(s.counts)) })
	c.checks[len(c.checks)-1].work = 30
}

func (c *compiler) addMostOnOneDay(rule *timetable.Rule, set []int32) {
	first, days := c.addCounts(int(c.Days)), int(c.Days)
	for _, m := range set {
		c.addTally(m, func(counts []int32, at *moment, sign int32) {
			for rest := at.days; rest != 0; rest &= rest - 1 {
				counts[first+int(lowest(rest))] += sign
			}
		})
	}
	c.addTalliedCheck(rule, set, func(counts []int32) (n int) {
		for _, meetings := range counts[first:][:days] {
			n += max(0, int(meetings)-rule.Limit)
		}
		return n
	})
}

// addPrimeTime counts each section's meetings in prime time, and the sections that have any.
func (c *compiler) addPrimeTime(rule *timetable.Rule, set []int32) {
	window, prime, ofSection := c.week.Cover(rule.Times...), c.addCounts(1), map[int32]int{}
	for _, m := range set {
		own, known := ofSection[c.Meetings[m].FirstSibling]
		if !known {
			own = c.addCounts(1)
			ofSection[c.Meetings[m].FirstSibling] = own
		}
		c.addTally(m, func(counts []int32, at *moment, sign int32) {
			if at.onSomeDay(window, func(times uint64) bool { return at.periods&times != 0 }) {
				counts[prime] += min(1, counts[own]+sign) - min(1, counts[own])
				counts[own] += sign
			}
		})
	}
	allowed := len(ofSection) * rule.Limit / 100
	c.addTalliedCheck(rule, set, func(counts []int32) int { return int(counts[prime]) - allowed })
}

func (c *compiler) addSpreadOverDay(rule *timetable.Rule, set []int32) {
	periods := int(c.Periods)
	first, open := c.addCounts(periods), max(1, periods-oneIf(c.week.Lunch != timetable.NoLunch))
	for _, m := range set {
		c.addTally(m, func(counts []int32, at *moment, sign int32) {
			for period := at.first; period < at.after; period++ {
				counts[first+int(period)] += sign * int32(timetable.DaySet(at.days).Count())
			}
		})
	}
	c.addTalliedCheck(rule, set, func(counts []int32) (n int) {
		total := 0
		for _, meetings := range counts[first:][:periods] {
			total += int(meetings)
		}
		for _, meetings := range counts[first:][:periods] {
			n += max(0, int(meetings)-(total+open-1)/open-rule.Limit)
		}
		return n
	})
}

// addSeatsPerPeriod counts the seats in each period of each kind of week, and those beyond the limit in all.
func (c *compiler) addSeatsPerPeriod(rule *timetable.Rule, set []int32) {
	kinds, periods, slots, limit := c.exact.weekKinds, c.Periods, int(c.Slots), int32(rule.Limit)
	beyond, first := c.addCounts(1), c.addCounts(len(kinds)*slots)
	for _, m := range set {
		size := int32(c.Index.Meetings[m].Size)
		c.addTally(m, func(counts []int32, at *moment, sign int32) {
			for k, kind := range kinds {
				for days := at.days; days != 0 && at.weeks&uint64(kind) != 0; days &= days - 1 {
					day := counts[first+k*slots+int(lowest(days)*periods):]
					for period := at.first; period < at.after; period++ {
						counts[beyond] += max(0, day[period]+sign*size-limit) - max(0, day[period]-limit)
						day[period] += sign * size
					}
				}
			}
		})
	}
	c.addTalliedCheck(rule, set, func(counts []int32) int { return int(counts[beyond]) })
}
