package engine

import (
	"math"
	"slices"
)

// Capability is a set of fast paths. Each has a general path beside it that gives the same answers,
// but for Sweeps and SlotOrders, which are kinds of move that other problems do without.
type Capability uint16

// A problem has each capability that its content allows, as grantTables and grantShortcuts say.
const (
	// DayTables price all the rules about an attendee's day by one lookup. Otherwise each rule is counted.
	DayTables Capability = 1 << iota
	// DenseTables hold neighbours and pair weights for every two meetings. Otherwise sorted lists are searched.
	DenseTables
	// PairSums keep each meeting's proximity weight with each slot. Otherwise every attendee's agenda is scored.
	PairSums

	// PlainMeetings skip the pricing of links, checks and pairs for a meeting that has none.
	PlainMeetings
	// SummedGains price all of a meeting's starts at once. Otherwise each is priced by itself.
	SummedGains
	// OneWordRooms find who competes for a room in one word of bits. Otherwise bookings are searched.
	OneWordRooms
	// SlotChains walk a Kempe chain on bit sets. Otherwise it is walked blocker by blocker.
	SlotChains
	// ChainPairs price a chain's proximity without looking at its pairs. Otherwise every two members are compared.
	ChainPairs
	// PairsOnly price a move by its proximity alone. Otherwise the other rules are priced too.
	PairsOnly
	// FreeStarts take every chain of a sweep as allowed. Otherwise each member's new start is looked up.
	FreeStarts
	// Sweeps offer Sweep.
	Sweeps
	// SlotOrders offer SlotOrder.
	SlotOrders

	// AllCapabilities is every one of them.
	AllCapabilities Capability = 1<<iota - 1
)

const (
	// A longer day's table would not stay in the cache.
	longestTabledDay = 14
	// Above this many meetings, a table of meeting by meeting is too slow to scan.
	mostDenseMeetings = 4096
	// leastSummedTracks is the mean count of a meeting's tabled tracks from which summing rows beats pricing start by start.
	leastSummedTracks = 3
)

// Can reports whether the problem has all of the capabilities.
func (p *Problem) Can(wanted Capability) bool { return p.can&wanted == wanted }

// grant gives the problem a capability, if it has those that this builds on, its content suits, and no test withholds it.
func (c *compiler) grant(capability, needs Capability, suits bool) {
	if suits && c.Can(needs) {
		c.can |= capability &^ c.withheld
	}
}

// grantTables decides which tables to build, once the meetings are listed.
func (c *compiler) grantTables() {
	c.grant(DayTables, 0, c.Periods <= longestTabledDay)
	c.grant(DenseTables, 0, len(c.Meetings) <= mostDenseMeetings)
	c.grant(PlainMeetings, 0, true)
}

// grantShortcuts decides the rest, once everything is built.
func (c *compiler) grantShortcuts() {
	oneBand := c.Bands == 1
	c.grant(PairSums, 0, slices.ContainsFunc(c.Meetings, func(m Meeting) bool { return len(m.pairs) > 0 }))
	c.grant(SummedGains, DayTables, c.UnitLengths && oneBand && c.gainsPay())
	c.grant(OneWordRooms, 0, c.UnitLengths && c.roomWords == 1 && c.laneCount == 1 && !c.anyShared && c.closedRooms == nil && !c.anyBars)
	c.grant(SlotChains, DenseTables, c.UnitLengths)
	// The moves between whole slots leave long meetings where they are, so they pay while most are short.
	mostlyShort := c.mostAreShort()
	c.grant(ChainPairs, PairSums, mostlyShort && c.pairsAreNeighbours())
	c.grant(PairsOnly, 0, c.every(costsOnlyProximity))
	c.grant(Sweeps, DenseTables|ChainPairs, c.Can(SlotChains) || !c.UnitLengths)
	c.grant(FreeStarts, Sweeps, c.every(func(m *Meeting) bool { return !m.Fixed && m.Length == 1 && len(m.Starts) == int(c.Slots) }))
	c.grant(SlotOrders, PairSums, mostlyShort && oneBand)
}

func (c *compiler) mostAreShort() bool {
	long := 0
	for m := range c.Meetings {
		long += oneIf(c.Meetings[m].Length > 1)
	}
	return c.exact == nil && 2*long < len(c.Meetings)
}

func (c *compiler) every(holds func(*Meeting) bool) bool {
	for m := range c.Meetings {
		if !holds(&c.Meetings[m]) {
			return false
		}
	}
	return true
}

// costsOnlyProximity reports whether proximity is all that a clash-free move of the meeting can change.
func costsOnlyProximity(m *Meeting) bool {
	return len(m.tabled)+len(m.counted)+len(m.links)+len(m.priced) == 0 && !m.RoomMatters &&
		!slices.ContainsFunc(m.Starts, func(start int32) bool { return m.startCost[start] > 0 })
}

// pairsAreNeighbours reports whether every two meetings with a proximity cost also must not overlap.
func (c *compiler) pairsAreNeighbours() bool {
	for a, attendee := range c.Index.Attendees() {
		if c.proximity[a] > 0 && len(attendee.Meetings) > 1 && c.clash[a] < HardUnit {
			return false
		}
	}
	return true
}

// gainsPay reports whether meetings have enough tabled tracks, and whether their sums fit 16 bits.
func (c *compiler) gainsPay() bool {
	var all, most int
	for m := range c.Meetings {
		all, most = all+len(c.Meetings[m].tabled), max(most, len(c.Meetings[m].tabled))
	}
	return all > leastSummedTracks*len(c.Meetings) && slices.Max(c.dayCosts) < math.MaxInt16/Cost(most)
}
