package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// When is what a start means to a meeting, on the grid or off it.
type When struct {
	timetable.Extent
	// It touches the periods from First to the one before After.
	First, After int32
	// Exact is true when minutes decide those periods.
	Exact bool
}

// When returns the meeting's days, minutes, weeks and periods at a start.
func (p *Problem) When(m, start int32) When {
	if p.exact == nil {
		first := start % p.Periods
		return When{p.Index.Extent(&p.Index.Meetings[m], p.Placement(m, start)), first, first + p.Meetings[m].Length, false}
	}
	at := p.moment(m, start)
	return When{at.extent(), at.first, at.after, at.exact}
}

// PeriodsAt is the days and periods of When, and quicker.
func (p *Problem) PeriodsAt(m, start int32) (days timetable.DaySet, first, after int32) {
	if p.exact == nil {
		day := p.DayOf[start]
		first = start - day*p.Periods
		return 1 << day, first, first + p.Meetings[m].Length
	}
	at := p.moment(m, start)
	return timetable.DaySet(at.days), at.first, at.after
}

// Placement returns a start of the meeting as a placement without rooms.
func (p *Problem) Placement(m, start int32) timetable.Placement {
	if p.exact == nil {
		return timetable.Placement{Day: int(p.DayOf[start]), Start: int(start % p.Periods)}
	}
	at := p.moment(m, start)
	return timetable.Placement{Day: at.day, Start: at.period, Exact: at.time}
}

// StartOf is the inverse of Placement. It is None for a time that the meeting does not have.
func (p *Problem) StartOf(m int32, at timetable.Placement) int32 {
	switch {
	case p.exact != nil:
		return p.exact.units[m].find(at)
	case at.Exact.IsZero() && p.Index.Project.Week.Holds(at.Day, at.Start, int(p.Meetings[m].Length)):
		return int32(at.Day)*p.Periods + int32(at.Start)
	}
	return None
}

// AllStarts lists the meeting's starts, allowed or not, in the week's order.
func (p *Problem) AllStarts(m int32) (starts []int32) {
	if p.exact == nil {
		for start := range p.Slots {
			if start%p.Periods+p.Meetings[m].Length <= p.Periods {
				starts = append(starts, start)
			}
		}
		return starts
	}
	moments := p.exact.units[m].moments
	for start := range int32(len(moments)) {
		starts = append(starts, start)
	}
	slices.SortStableFunc(starts, func(a, b int32) int {
		return (moments[a].day-moments[b].day)<<16 + int(moments[a].start-moments[b].start)
	})
	return starts
}

// Beside returns the meeting's next start on the same days, later for a step of 1 and earlier for -1, or None.
func (p *Problem) Beside(m, start, step int32) int32 {
	if p.exact == nil {
		if first := start%p.Periods + step; first < 0 || first+p.Meetings[m].Length > p.Periods {
			return None
		}
		return start + step
	}
	from, next, nearest := p.moment(m, start), int32(None), int32(0)
	for other, at := range p.exact.units[m].moments {
		if away := (at.start - from.start) * step; at.days == from.days && away > 0 && (next == None || away < nearest) {
			next, nearest = int32(other), away
		}
	}
	return next
}

// Respects reports whether the meeting at start keeps to one holder's exclusions of a strength.
func (p *Problem) Respects(m, start int32, holder timetable.Holder, strength timetable.Strength) bool {
	if p.exact == nil {
		days, own := p.Index.Excluded(holder, strength), timetable.PeriodSet(p.periodsAt(m, start))
		if days == nil || strength == timetable.Favoured {
			return days == nil || own&^days[p.DayOf[start]] == 0
		}
		return own&days[p.DayOf[start]] == 0
	}
	var spans []span
	for _, extent := range p.Index.ExcludedExtents(holder, strength) {
		spans = append(spans, spanOf(extent))
	}
	if strength == timetable.Favoured {
		return periodsUnfavoured(p.exact.ruling, p.moment(m, start), spans) == 0
	}
	return !overlapsAny(&p.moment(m, start).span, spans)
}

// UsableStarts lists, rising, those of the meeting's Starts that may be part of a timetable that places everything.
func (p *Problem) UsableStarts(m int32) []int32 {
	if p.exact == nil {
		return p.Meetings[m].Starts
	}
	return p.exact.units[m].usable
}
