package timetable

import (
	"slices"
	"sync"
)

// madeUpMinutes is the length that each period is given in a week without clock times.
const madeUpMinutes = 20

// timeTables is what an Index knows of minutes and weeks.
type timeTables struct {
	standardTimes map[StandardTimesID]*StandardTimes
	onGrid, timed bool
	// ruling is the week's periods, with made-up times when some have none.
	ruling   []Period
	teaching WeekNumbers
	// kinds holds the weeks of each value of Weeks.
	kinds        [SecondHalf + 1]WeekNumbers
	roomJourneys map[[2]RoomID]int
	// journeyEnds marks the rooms that have a journey of their own.
	journeyEnds   map[RoomID]bool
	exclusions    map[wish][]*Exclusion
	possibleWeeks func() [][]WeekNumbers
}

func (x *Index) indexTime() {
	p := x.Project
	x.standardTimes = byID(p.StandardTimes, func(s *StandardTimes) StandardTimesID { return s.ID })
	x.onGrid, x.timed, x.ruling, x.teaching = p.onGrid(), p.Week.Timed(), p.Week.Periods, p.TeachingWeeks()
	if !x.timed {
		x.ruling = make([]Period, len(p.Week.Periods))
		for i := range x.ruling {
			x.ruling[i] = Period{Start: Clock(i * madeUpMinutes), End: Clock((i + 1) * madeUpMinutes)}
		}
	}
	// On the grid all four kinds of week count, however short the semester.
	if x.onGrid && x.teaching.Count() < 4 {
		x.teaching = WeekRange(1, 4)
	}
	for kind := range x.kinds {
		x.kinds[kind] = AnyWeeks{Kind: Weeks(kind)}.Among(x.teaching)
	}
	x.possibleWeeks = sync.OnceValue(x.listPossibleWeeks)
	x.roomJourneys, x.journeyEnds = make(map[[2]RoomID]int, 2*len(p.RoomJourneys)), map[RoomID]bool{}
	for _, j := range p.RoomJourneys {
		x.roomJourneys[[2]RoomID{j.From, j.To}], x.roomJourneys[[2]RoomID{j.To, j.From}] = j.Minutes, j.Minutes
		x.journeyEnds[j.From], x.journeyEnds[j.To] = true, true
	}
}

// OnGrid reports whether periods and the four kinds of week say all there is to say of the project's
// data and rules. Its timetable can still have an exact time, which Timetable.OnGrid tells. A session with sittings is on the grid.
func (x *Index) OnGrid() bool { return x.onGrid }

// OnGrid reports whether no placement has an exact time.
func (t Timetable) OnGrid() bool {
	for _, at := range t {
		if !at.Exact.IsZero() {
			return false
		}
	}
	return true
}

func (p *Project) onGrid() bool {
	if p.Week.HasSittings() {
		return true
	}
	for i := range p.Sections {
		section := &p.Sections[i]
		offGrid := slices.ContainsFunc(section.Meetings, func(m Meeting) bool { return m.Minutes != 0 || m.Numbers != 0 })
		if offGrid || section.StandardTimes != 0 || len(section.Rooms) > 0 || section.Alternatives != "" || section.Elective {
			return false
		}
	}
	return len(p.RoomJourneys)+len(p.Requests)+len(p.Demand) == 0 && !p.LeavesStaffOpen() &&
		!slices.ContainsFunc(p.Presets, func(preset Preset) bool { return preset.At != 0 || preset.Days != 0 || !preset.Weeks.IsEvery() }) &&
		!slices.ContainsFunc(p.Departments, func(d Department) bool { return d.Starts != "" }) &&
		!slices.ContainsFunc(p.Exclusions, func(e Exclusion) bool { return !e.OnGrid() }) &&
		!slices.ContainsFunc(p.Rules, func(r Rule) bool { return r.Weight != Off && (!r.Kind.OnGrid() || r.Gap != 0) })
}

// Weeks returns the teaching weeks that these are.
func (x *Index) Weeks(weeks AnyWeeks) WeekNumbers {
	if weeks.Numbers != 0 {
		return weeks.Numbers & x.teaching
	}
	return x.kinds[weeks.Kind]
}

// Extent returns what the meeting takes at a placement that fits. A section at a standard time takes
// the placement's own days, end and weeks; any other meeting takes one day, for as long as it lasts.
func (x *Index) Extent(meeting *MeetingInfo, at Placement) Extent {
	if meeting.inSitting {
		return x.examExtent(meeting, at)
	}
	weeks, exact := x.Weeks(meeting.AnyWeeks()), at.Exact
	if meeting.Section.StandardTimes != 0 && !exact.IsZero() {
		return Extent{exact.Days, exact.Start, exact.End, weeks & x.Weeks(exact.Weeks)}
	}
	start := x.ruling[at.Start].Start
	if !exact.IsZero() {
		start = exact.Start
	}
	return Extent{DaysOf(at.Day), start, start + x.duration(meeting, at.Start), weeks}
}

// StatedWeeks returns the meeting's weeks at a placement as a user would name them.
func (x *Index) StatedWeeks(meeting *MeetingInfo, at Placement) AnyWeeks {
	own, chosen := meeting.AnyWeeks(), at.Exact.Weeks
	switch {
	case meeting.Section.StandardTimes == 0 || chosen.IsEvery():
		return own
	case own.IsEvery():
		return chosen
	}
	return AnyWeeks{Numbers: x.Weeks(own) & x.Weeks(chosen)}
}

// duration is the meeting's own minutes, or else those of its periods from the first on, or of the day's last ones.
func (x *Index) duration(meeting *MeetingInfo, first int) Clock {
	if meeting.Minutes != 0 {
		return Clock(meeting.Minutes)
	}
	last := min(first+meeting.Length, len(x.ruling)) - 1
	return x.ruling[last].End - x.ruling[max(0, last-meeting.Length+1)].Start
}

// IsExact reports whether the meeting's time at the placement is given in minutes rather than periods.
func (m *MeetingInfo) IsExact(at Placement) bool {
	return !m.inSitting && (m.Minutes != 0 || !at.Exact.IsZero())
}

// Touched returns the first and the count of the periods that the meeting makes busy at a placement that fits.
func (x *Index) Touched(meeting *MeetingInfo, at Placement) (first, length int) {
	if !meeting.IsExact(at) {
		return at.Start, meeting.Length
	}
	extent := x.Extent(meeting, at)
	return x.Project.Week.Touched(extent.Start, extent.End)
}

// PlaceAt returns the placement, without rooms, of an ordinary meeting that starts at any minute of
// a day in a timed week. It has an exact time only when the periods cannot say it.
func (x *Index) PlaceAt(meeting *MeetingInfo, day int, start Clock) Placement {
	week := x.Project.Week
	first, _ := week.Touched(start, start+1)
	if week.Periods[first].Start == start && week.Holds(day, first, meeting.Length) {
		return Placement{Day: day, Start: first}
	}
	return Placement{Day: day, Start: first, Exact: Time{Days: DaysOf(day), Start: start, End: start + x.duration(meeting, first)}}
}

// ExcludedExtents lists the holder's own exclusions of that strength. One over all the periods takes the whole day.
func (x *Index) ExcludedExtents(holder Holder, strength Strength) []Extent {
	return each(x.exclusions[wish{holder, strength}], x.extentOf)
}

func (x *Index) extentOf(e *Exclusion) Extent {
	extent := Extent{DaySet(Span(0, len(x.Project.Week.Days))), e.Start, e.End, x.Weeks(e.Weeks)}
	if e.Day != EveryDay {
		extent.Days = DaysOf(e.Day)
	}
	switch {
	case e.End != 0:
	case e.From == 0 && e.To == len(x.ruling)-1:
		extent.End = endOfDay
	default:
		extent.Start, extent.End = x.ruling[e.From].Start, x.ruling[e.To].End
	}
	return extent
}

// Journey returns the minutes between two rooms: their own journey's, or else their buildings'.
func (x *Index) Journey(from, to RoomID) int {
	if minutes, own := x.roomJourneys[[2]RoomID{from, to}]; own {
		return minutes
	}
	return x.journeys[[2]BuildingID{orZero(x.rooms[from]).Building, orZero(x.rooms[to]).Building}]
}
