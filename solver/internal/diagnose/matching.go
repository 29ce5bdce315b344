package diagnose

import "slices"

// demand is a need of so many units, from any of some sources.
type demand struct {
	units   int
	sources []int32
}

// shortage is demands that together need more than all their sources have.
type shortage struct {
	demands, sources []int32
	needed, had      int
}

// flow shares out the sources' supply along augmenting paths.
type flow struct {
	demands []demand
	spare   []int
	// grants holds, for each source, what it has given to whom.
	grants        [][]grant
	seenDemand    []bool
	seenSource    []bool
	reachedDemand []int32
}

type grant struct {
	demand int32
	units  int
}

// findShortage returns a shortage if the demands cannot all be met, which by Hall's theorem is the only way to fail.
func findShortage(demands []demand, supply []int) *shortage {
	f := &flow{
		demands: demands, spare: slices.Clone(supply), grants: make([][]grant, len(supply)),
		seenDemand: make([]bool, len(demands)), seenSource: make([]bool, len(supply)),
	}
	for d := range int32(len(demands)) {
		for lacking := demands[d].units; lacking > 0; {
			for _, reached := range f.reachedDemand {
				f.seenDemand[reached] = false
			}
			clear(f.seenSource)
			f.reachedDemand = f.reachedDemand[:0]
			got := f.take(d, lacking)
			if lacking -= got; got == 0 {
				return f.shortage(supply)
			}
		}
	}
	return nil
}

// take gets the demand up to most units, from spare supply or by sending another demand elsewhere.
func (f *flow) take(d int32, most int) int {
	f.seenDemand[d], f.reachedDemand = true, append(f.reachedDemand, d)
	sources := f.demands[d].sources
	for _, source := range sources {
		if got := min(most, f.spare[source]); got > 0 {
			f.spare[source] -= got
			f.grants[source] = append(f.grants[source], grant{d, got})
			return got
		}
	}
	for _, source := range sources {
		if f.seenSource[source] {
			continue
		}
		f.seenSource[source] = true
		for i, rival := range f.grants[source] {
			if rival.units == 0 || f.seenDemand[rival.demand] {
				continue
			}
			if got := f.take(rival.demand, min(most, rival.units)); got > 0 {
				f.grants[source][i].units -= got
				f.grants[source] = append(f.grants[source], grant{d, got})
				return got
			}
		}
	}
	return 0
}

// shortage is whatever the last, failed, search reached.
func (f *flow) shortage(supply []int) *shortage {
	s := &shortage{demands: slices.Sorted(slices.Values(f.reachedDemand))}
	for _, d := range s.demands {
		s.needed += f.demands[d].units
	}
	for source, seen := range f.seenSource {
		if seen {
			s.sources, s.had = append(s.sources, int32(source)), s.had+supply[source]
		}
	}
	return s
}

// among returns the short demands' meetings, when each demand was one of these.
func (s *shortage) among(meetings []int32) (short []int32) {
	for _, d := range s.demands {
		short = append(short, meetings[d])
	}
	return short
}

// crowded returns those of the meetings, no two of which may overlap, that need more periods than are open to them.
func (c *checker) crowded(meetings []int32) []int32 {
	total := c.periods(meetings)
	// One with room for them all cannot be part of a shortage.
	meetings = slices.DeleteFunc(slices.Clone(meetings), func(m int32) bool { return c.covers[m].count() >= total })
	if len(meetings) == 0 {
		return nil
	}
	demands := make([]demand, len(meetings))
	for i, m := range meetings {
		demands[i] = demand{c.Meetings[m].Length, c.covers[m].slots(len(c.week.Periods))}
	}
	if short := findShortage(demands, slices.Repeat([]int{1}, int(c.state.Slots))); short != nil {
		return short.among(meetings)
	}
	return nil
}
