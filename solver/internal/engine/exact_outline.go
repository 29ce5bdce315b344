package engine

import "slices"

// What follows describes a problem off the grid to a search that keeps tables of its own.

// Contact is what another meeting asks of one, in all.
type Contact struct {
	Other int32
	// Bars is true when the two must not overlap. Otherwise an overlap costs Once, and Shared for each clash that it counts.
	Bars         bool
	Shared, Once Cost
	// Rush is the cost of too little time for the journey.
	Rush Cost
}

// Contacts lists the meeting's, rising.
func (p *Problem) Contacts(m int32) []Contact {
	unit := &p.exact.units[m]
	var all []Contact
	for _, c := range unit.bars {
		all = append(all, Contact{Other: c.other, Bars: true})
	}
	for _, c := range unit.contacts {
		all = append(all, Contact{Other: c.other, Shared: c.shared, Once: c.once})
	}
	for _, r := range unit.rushes {
		all = append(all, Contact{Other: r.other, Rush: r.weight})
	}
	slices.SortFunc(all, func(a, b Contact) int { return int(a.Other - b.Other) })
	merged := all[:0]
	for _, c := range all {
		if last := len(merged) - 1; last >= 0 && merged[last].Other == c.Other {
			own := merged[last]
			merged[last] = Contact{c.Other, own.Bars || c.Bars, own.Shared + c.Shared, own.Once + c.Once, own.Rush + c.Rush}
		} else {
			merged = append(merged, c)
		}
	}
	return merged
}

// Pair is a link as one meeting has it with one other.
type Pair struct {
	Other int32
	// Weight is at least HardUnit for a hard link.
	Weight Cost

	link         *pairLink
	listedBefore bool
}

// Pairs yields the meeting's links with each other meeting.
func (p *Problem) Pairs(m int32) (pairs []Pair) {
	unit := &p.exact.units[m]
	for i, member := range slices.Concat(unit.hardLinks, unit.softLinks, unit.roomLinks) {
		weight := member.weight
		if i < len(unit.hardLinks) {
			weight = HardUnit
		}
		for position, other := range member.meetings {
			if apart := position - member.position; apart != 0 && (!member.successive || apart*apart == 1) {
				pairs = append(pairs, Pair{other, weight, member.pairLink, apart > 0})
			}
		}
	}
	return pairs
}

// BreaksTimes reports whether a start of the meeting and one of the other break the link. One about rooms is broken only if BreaksRooms too.
func (p *Problem) BreaksTimes(pair *Pair, m, start, otherStart int32) bool {
	a, b := p.moment(m, start), p.moment(pair.Other, otherStart)
	if !pair.listedBefore {
		a, b = b, a
	}
	return pair.link.broken(pair.link, a, b)
}

// IsAboutRooms reports whether the link asks something of the two meetings' rooms.
func (pair *Pair) IsAboutRooms() bool { return pair.link.rooms != anyRooms }

// AsksOneRoom reports whether it asks for the same room at any times.
func (pair *Pair) AsksOneRoom() bool { return pair.link.rooms == oneRoom }

// BreaksRooms judges two first rooms, of which either may be None.
func (pair *Pair) BreaksRooms(room, other int32) bool {
	switch pair.link.rooms {
	case oneRoom:
		return room != other
	case twoRooms:
		return room == other
	default:
		return room != other && room != None && other != None
	}
}

// Spans returns the distinct times of the project, without rooms. The first is that of an unplaced meeting.
func (p *Problem) Spans() []Sitting {
	spans := make([]Sitting, len(p.exact.spans))
	for i, own := range p.exact.spans {
		spans[i] = Sitting{days: own.days, weeks: own.weeks, start: own.start, end: own.end}
	}
	return spans
}

// SpanAt is the position in Spans of a start.
func (p *Problem) SpanAt(m, start int32) int32 { return p.moment(m, start).spanNumber }

// ClosedAt returns the set of the rooms that a hard rule closes to the meeting at a start, or nil.
func (p *Problem) ClosedAt(m, start int32) []uint64 {
	if meeting := &p.Meetings[m]; meeting.Bookings == 0 || !p.bookings[meeting.FirstBooking].avoidsClosed {
		return nil
	}
	return p.moment(m, start).closed
}

// IsChecked reports whether anything prices the meeting besides its start, its rooms, its contacts and its pairs.
func (p *Problem) IsChecked(m int32) bool {
	return len(p.Meetings[m].priced)+len(p.exact.units[m].seats) > 0
}

// Unpaired is the cost without that of contacts and pairs.
func (s *State) Unpaired() Cost { return s.Cost() - s.paired }

// AppendChanged adds the meetings whose start or rooms are in the journal, each once.
func (s *State) AppendChanged(meetings []int32) []int32 {
	for _, was := range s.journal {
		if was.booking == None {
			meetings = appendNew(meetings, was.meeting)
		} else if was.booking >= 0 {
			meetings = appendNew(meetings, s.bookings[was.booking].meeting)
		}
	}
	return meetings
}
