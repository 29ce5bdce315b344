package timetable

import "slices"

func (m *sitting) onSomeDay(holds func(day int) bool) bool {
	for day := range m.extent.Days.All() {
		if holds(day) {
			return true
		}
	}
	return false
}

func (m *sitting) touches(days []PeriodSet) bool {
	return m.onSomeDay(func(day int) bool { return m.periods&days[day] != 0 })
}

// countParts counts the parts of a meeting that pass a test. It has one for each day and period
// that it touches, which runs on through the break after it. The first and last reach its own ends.
func (s *scorer) countParts(m *sitting, test func(part Extent) bool) (n int) {
	for day := range m.extent.Days.All() {
		for period := m.start; period < m.end; period++ {
			part := Extent{DaysOf(day), m.held.Start, m.held.End, m.extent.Weeks}
			if period > m.start {
				part.Start = s.ruling[period].Start
			}
			if period < m.end-1 {
				part.End = s.ruling[period+1].Start
			}
			n += count(test(part))
		}
	}
	return n
}

// periodsExcluded counts the meeting's periods that share a minute with one of the holder's exclusions.
func (s *scorer) periodsExcluded(m *sitting, holder Holder, strength Strength) int {
	overlapping := filter(s.exclusions[wish{holder, strength}], func(e *Exclusion) bool { return s.extentOf(e).Overlaps(m.held) })
	if len(overlapping) == 0 {
		return 0
	}
	return s.countParts(m, func(part Extent) bool {
		return slices.ContainsFunc(overlapping, func(e *Exclusion) bool { return s.extentOf(e).Overlaps(part) })
	})
}

// periodsUnfavoured counts the meeting's periods that share no minute with a favoured time, if the holder favours any in its weeks.
func (s *scorer) periodsUnfavoured(m *sitting, holder Holder) int {
	if !slices.ContainsFunc(s.exclusions[wish{holder, Favoured}], func(e *Exclusion) bool { return s.Weeks(e.Weeks)&m.extent.Weeks != 0 }) {
		return 0
	}
	return m.extent.Days.Count()*m.periods.Count() - s.periodsExcluded(m, holder, Favoured)
}
