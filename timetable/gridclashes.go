package timetable

import "slices"

// clashSet has a bit for each HolderKind.
type clashSet uint8

func (s clashSet) kinds() []HolderKind {
	var kinds []HolderKind
	for kind := Everyone; s>>kind != 0; kind++ {
		if s>>kind&1 != 0 {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

// findClashes marks the meetings that a clash rule counts.
func (g *Grids) findClashes() {
	x := g.x
	g.hardClashes, g.softClashes = make([]clashSet, len(x.Meetings)), make([]clashSet, len(x.Meetings))
	for i := range x.Project.Rules {
		rule := &x.Project.Rules[i]
		marks := g.hardClashes
		if rule.Weight != Hard {
			marks = g.softClashes
		}
		switch {
		case rule.Weight == Off:
		case rule.Kind == RoomClash:
			g.markRoomClashes(rule, marks)
		case rule.Kind == TermClash || rule.Kind == InstructorClash || rule.Kind == StudentClash:
			attendees := x.Attendees()
			for _, a := range x.PickedAttendees(rule) {
				g.markOverlaps(attendees[a].Meetings, attendees[a].Holder.Kind, marks)
			}
		}
	}
}

// findExactClashes is findClashes off the grid, where it takes the scorer's word.
func (g *Grids) findExactClashes() {
	g.hardClashes, g.softClashes = make([]clashSet, len(g.x.Meetings)), make([]clashSet, len(g.x.Meetings))
	for m, clashes := range g.datedClashes() {
		g.hardClashes[m], g.softClashes[m] = whoClashes(clashes)
	}
}

// datedClash is one of a meeting's clashes, with the days and weeks in which it happens.
type datedClash struct {
	who   HolderKind
	hard  bool
	days  DaySet
	weeks WeekNumbers
}

func whoClashes(clashes []datedClash) (hard, soft clashSet) {
	for _, clash := range clashes {
		if clash.hard {
			hard |= 1 << clash.who
		} else {
			soft |= 1 << clash.who
		}
	}
	return hard, soft
}

func (g *Grids) dateClashes(tt Timetable) [][]datedClash {
	x := g.x
	s := x.newScorer(tt, true)
	for i := range x.Project.Rules {
		rule := &x.Project.Rules[i]
		tolerated := rule.Kind == ElectiveClash && rule.Weight != Hard
		if rule.Weight != Off && (rule.Kind.isClash() || rule.Kind == RoomClash) && !tolerated {
			s.apply(rule, s.scoreRule)
		}
	}
	dated := make([][]datedClash, len(x.Meetings))
	for _, v := range s.report.Violations {
		meetings := each(v.Meetings, x.Position)
		for _, m := range meetings {
			own := g.extent(m)
			others := each(filter(meetings, func(other int) bool { return other != m && g.extent(other).Overlaps(own) }), g.extent)
			// An alternative that overlaps none of the others still has its part in leaving no way.
			if len(others) == 0 {
				others = []Extent{own}
			}
			for _, other := range others {
				if clash := (datedClash{v.Holder.Kind, v.Hard, own.Days & other.Days, own.Weeks & other.Weeks}); !slices.Contains(dated[m], clash) {
					dated[m] = append(dated[m], clash)
				}
			}
		}
	}
	return dated
}

// clashesOn returns who has a clash in the meeting on one of its days, in the weeks that are shown.
func (g *Grids) clashesOn(m, day int) (hard, soft clashSet) {
	if hard, soft = g.hardClashes[m], g.softClashes[m]; hard|soft == 0 || g.week == 0 && g.placements[m].Exact.IsZero() {
		return hard, soft
	}
	return whoClashes(filter(g.datedClashes()[m], func(clash datedClash) bool { return clash.days.Has(day) && g.shows(clash.weeks) }))
}

func (g *Grids) periods(m int) PeriodSet { return Span(g.placements[m].Start, g.x.Meetings[m].Length) }

// markOverlaps marks those of the meetings, all held in one week, that share a period.
func (g *Grids) markOverlaps(meetings []int, who HolderKind, marks []clashSet) {
	for _, m := range g.overlapping(meetings) {
		marks[m] |= 1 << who
	}
}

// overlapping returns those of the meetings that share a period with another of them.
func (g *Grids) overlapping(meetings []int) []int {
	var busy, doubled [MaxDays]PeriodSet
	var found PeriodSet
	for _, m := range meetings {
		if day := g.placements[m].Day; day != Open {
			periods := g.periods(m)
			doubled[day] |= busy[day] & periods
			found |= doubled[day]
			busy[day] |= periods
		}
	}
	if found == 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(meetings), func(m int) bool {
		day := g.placements[m].Day
		return day == Open || doubled[day]&g.periods(m) == 0
	})
}

func (g *Grids) markRoomClashes(rule *Rule, marks []clashSet) {
	x := g.x
	inRoom := make(map[RoomID][]int, len(x.rooms))
	for _, m := range x.Picked(&rule.Scope) {
		for _, id := range g.placements[m].Rooms {
			inRoom[id] = append(inRoom[id], m)
		}
	}
	for id, meetings := range inRoom {
		suspects := g.overlapping(meetings)
		for _, kind := range x.WeekKinds(suspects) {
			together := slices.DeleteFunc(slices.Clone(suspects), func(m int) bool { return x.Meetings[m].Weeks.Set()&kind == 0 })
			if room := x.rooms[id]; room.Shared {
				g.markOverfull(room, together, marks)
			} else {
				g.markOverlaps(together, RoomHolder, marks)
			}
		}
	}
}

// markOverfull marks the meetings that together need more seats than a shared room has.
func (g *Grids) markOverfull(room *Room, meetings []int, marks []clashSet) {
	// In a session the seating divides a shared room, and tells of those whom it leaves out.
	if room.Capacity == AnySize || g.x.Project.Week.HasSittings() {
		return
	}
	inPeriod := map[[2]int][]int{}
	for _, m := range meetings {
		at := g.placements[m]
		for period := at.Start; period < at.Start+g.x.Meetings[m].Length; period++ {
			inPeriod[[2]int{at.Day, period}] = append(inPeriod[[2]int{at.Day, period}], m)
		}
	}
	for _, sharing := range inPeriod {
		seats := 0
		for _, m := range sharing {
			seats += g.x.Meetings[m].SeatsPerRoom()
		}
		if seats > room.Capacity {
			g.markOverlaps(sharing, RoomHolder, marks)
		}
	}
}

// clashesInView lists a meeting's hard clashes on one of its days. A clash that is only a cost is
// added in the view of the one who has it.
func (g *Grids) clashesInView(m, day int, viewer Holder, shown []int) []HolderKind {
	set, soft := g.clashesOn(m, day)
	own := viewer.Kind
	if own == GroupHolder {
		own = TermHolder
	}
	if soft>>own&1 != 0 && slices.ContainsFunc(shown, func(other int) bool {
		return other != m && g.placements[other].Day != Open && g.extent(other).Overlaps(g.extent(m))
	}) {
		set |= 1 << own
	}
	return set.kinds()
}

// Clashes says who has a hard clash in the meeting at that position in Index.Meetings.
func (g *Grids) Clashes(m int) []HolderKind { return g.hardClashes[m].kinds() }

// ClashesOn is Clashes for one of the meeting's days.
func (g *Grids) ClashesOn(m, day int) []HolderKind {
	hard, _ := g.clashesOn(m, day)
	return hard.kinds()
}

// Problem says in a few words what is wrong with the meeting at that position
// in Index.Meetings, whoever looks at it, or nothing.
func (g *Grids) Problem(m int) string {
	if g.placements[m].Day == Open {
		return g.reader.Say("Not placed")
	}
	block := Block{Clashes: g.Clashes(m), LacksRoom: g.lacksRoom(m)}
	return block.SayWarning().For(g.reader)
}

func (g *Grids) lacksRoom(m int) bool { return g.x.Meetings[m].LacksRoom(len(g.placements[m].Rooms)) }
