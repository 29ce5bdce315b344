package engine

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"sync"

	"github.com/termweave/termweave/timetable"
)

// Once the menus' rows would fill this many words, further menus do without.
const mostRowWords = 1 << 23

// menu is a list of times, which meetings with the same times share.
type menu struct {
	moments []*moment
	// rows, unless nil, gives for each span of the project the set of the moments that overlap it. Only a search asks for it.
	rows func() []uint64
}

func (m *menu) words() int { return (len(m.moments) + 63) / 64 }

// overlapping returns one word of the set of the moments that overlap a span.
func (m *menu) overlapping(other *span, word int) (set uint64) {
	for i, at := range m.moments[word*64 : min(len(m.moments), word*64+64)] {
		set |= uint64(oneIf(at.overlaps(other))) << i
	}
	return set
}

// menuMaker numbers the distinct times and prices each meeting's.
type menuMaker struct {
	*compiler
	moments    map[momentKey]*moment
	spanNumber map[span]int32
	menus      map[string]*menu
	offers     map[offerKey]offer
	excluded   map[wishKey][]span
	windows    map[*timetable.Rule][]timetable.PeriodSet
}

// offer is a meeting's options with their own costs.
type offer struct {
	moments []*moment
	costs   []Cost
}

// offerKey is all that the options of a section that neither narrows nor prices them depend on.
type offerKey struct {
	set             timetable.StandardTimesID
	weeks           timetable.AnyWeeks
	length, minutes int
	presetAt        timetable.Clock
	starts          timetable.StartList
}

type wishKey struct {
	holder   timetable.Holder
	strength timetable.Strength
}

func (c *compiler) newMenuMaker() *menuMaker {
	k := &menuMaker{
		compiler: c, moments: map[momentKey]*moment{}, spanNumber: map[span]int32{}, menus: map[string]*menu{},
		offers: map[offerKey]offer{}, excluded: map[wishKey][]span{}, windows: map[*timetable.Rule][]timetable.PeriodSet{},
	}
	onePeriod := &timetable.MeetingInfo{Meeting: timetable.Meeting{Length: 1}, Section: &timetable.Section{}}
	for period := range c.week.Periods {
		c.exact.ruling = append(c.exact.ruling, int32(c.Index.Extent(onePeriod, timetable.Placement{Start: period}).Start))
	}
	c.exact.spans, c.exact.addOption = []span{{}}, k.addOption
	return k
}

// listMenus gives each meeting its options, and last the time that it has if that is none of them.
// No rule has a say, so every problem of one project numbers them alike.
func (k *menuMaker) listMenus() {
	var key []byte
	for m := range int32(len(k.Meetings)) {
		info, meeting, unit := &k.Index.Meetings[m], &k.Meetings[m], &k.exact.units[m]
		own := k.offerOf(info)
		if k.stopsAfter(1 + len(own.moments)/16) {
			return
		}
		unit.menu, meeting.startCost = &menu{moments: own.moments}, own.costs
		if at, placed := k.Index.Project.Timetable[info.ID]; placed && unit.find(at) == None {
			if _, fits := k.Index.Fit(info, at); fits {
				unit.moments, meeting.startCost = append(slices.Clip(own.moments), k.momentOf(info, at)), append(slices.Clip(own.costs), strayCost(info))
			}
		}
		key = key[:0]
		for _, at := range unit.moments {
			key = binary.AppendUvarint(key, uint64(at.number))
		}
		if k.menus[string(key)] == nil {
			k.menus[string(key)] = unit.menu
		}
		if unit.menu = k.menus[string(key)]; len(unit.moments) > 0 {
			meeting.Length = int32(slices.MinFunc(unit.moments, func(a, b *moment) int { return a.periodsTaken() - b.periodsTaken() }).periodsTaken())
		}
	}
	k.promiseRows()
}

// strayCost is what a time that is none of the meeting's options costs by that alone.
func strayCost(info *timetable.MeetingInfo) Cost {
	return HardUnit * Cost(oneIf(info.Section.StandardTimes != 0))
}

func (k *menuMaker) promiseRows() {
	spans, left := k.exact.spans, mostRowWords
	for m := range k.exact.units {
		own := k.exact.units[m].menu
		words := own.words()
		if own.rows != nil || words*len(spans) > left {
			continue
		}
		left -= words * len(spans)
		own.rows = sync.OnceValue(func() []uint64 {
			rows := make([]uint64, words*len(spans))
			for i := range rows {
				rows[i] = own.overlapping(&spans[i/words], i%words)
			}
			return rows
		})
	}
}

func (k *menuMaker) offerOf(info *timetable.MeetingInfo) (own offer) {
	section := info.Section
	key, usual := offerKey{section.StandardTimes, info.AnyWeeks(), info.Length, info.Minutes, 0, k.Index.DepartmentOf(info).Starts}, len(section.OnlyTimes)+len(section.TimeCosts) == 0
	if info.Preset != nil {
		key.presetAt, usual = info.Preset.At, usual && key.starts == ""
	}
	if known, ok := k.offers[key]; ok && usual {
		return known
	}
	positions := map[*moment]int{}
	for _, option := range k.Index.Options(info) {
		at, cost := k.momentOf(info, option.Placement), k.choiceCost(option.Cost)
		if i, listed := positions[at]; listed {
			own.costs[i] = min(own.costs[i], cost)
			continue
		}
		positions[at], own.moments, own.costs = len(own.moments), append(own.moments, at), append(own.costs, cost)
	}
	if usual {
		k.offers[key] = own
	}
	return own
}

// choiceCost is what a section's own cost of a time or room adds to the problem.
func (c *compiler) choiceCost(cost int) Cost {
	if cost <= 0 || c.hardOnly {
		return 0
	}
	c.LeastWeight = min(c.LeastWeight, Cost(cost))
	return Cost(cost)
}

func (k *menuMaker) momentOf(info *timetable.MeetingInfo, at timetable.Placement) *moment {
	first, length := k.Index.Touched(info, at)
	key := momentKey{spanOf(k.Index.Extent(info, at)), int32(first), int32(first + length), info.IsExact(at), k.Index.StatedWeeks(info, at).Numbers != 0, placedAtOf(at)}
	if known := k.moments[key]; known != nil {
		return known
	}
	if k.spanNumber[key.span] == 0 {
		k.spanNumber[key.span], k.exact.spans = int32(len(k.exact.spans)), append(k.exact.spans, key.span)
	}
	made := &moment{momentKey: key, number: int32(len(k.moments)), spanNumber: k.spanNumber[key.span], periods: uint64(timetable.Span(first, length))}
	for r, room := range k.Rooms {
		if overlapsAny(&made.span, k.spansOf(room.ID.Holder(), timetable.Forbidden)) {
			if made.closed == nil {
				made.closed = make([]uint64, k.roomWords)
			}
			made.closed[r>>6] |= 1 << (r & 63)
		}
	}
	k.stopsAfter(len(k.Rooms) / 16)
	k.moments[key] = made
	return made
}

func overlapsAny(a *span, others []span) bool {
	for i := range others {
		if a.overlaps(&others[i]) {
			return true
		}
	}
	return false
}

// addOption takes the rows from every menu, since they lack the new span.
func (k *menuMaker) addOption(m int32, at timetable.Placement) int32 {
	info, meeting, unit := &k.Index.Meetings[m], &k.Meetings[m], &k.exact.units[m]
	added, start := k.momentOf(info, at), int32(len(unit.moments))
	for _, other := range k.menus {
		other.rows = nil
	}
	unit.menu = &menu{moments: append(slices.Clip(unit.moments), added)}
	meeting.startCost = append(slices.Clip(meeting.startCost), strayCost(info)+k.ruleCost(m, k.wishesOf(info), added))
	if meeting.Allows(start) {
		meeting.Starts = append(slices.Clip(meeting.Starts), start)
	}
	unit.setUsable(meeting.Starts)
	return start
}

func (u *unit) setUsable(starts []int32) {
	u.usable, u.usableSet = starts, make([]uint64, u.words())
	for _, start := range starts {
		u.usableSet[start>>6] |= 1 << (start & 63)
	}
}

// Scan is Openings off the grid. Bit i of each set is the start i, and only usable starts are in them.
// The sets are those of the scan, whose memory it reuses.
func (s *State) Scan(m int32, into *Scan) {
	unit := &s.exact.units[m]
	words := unit.words()
	into.Free, into.Single, into.Usable = into.Free[:0], into.Single[:0], unit.usableSet
	var rows []uint64
	if unit.rows != nil && len(unit.barred) > 0 {
		rows = unit.rows()
	}
	for word, usable := range unit.usableSet {
		var one, two uint64
		if rows != nil {
			for _, other := range unit.barred {
				set := rows[int(s.spanAt[other])*words+word]
				one, two = one|set, two|one&set
			}
		} else {
			for _, other := range unit.barred {
				set := unit.overlapping(&s.held[other], word)
				one, two = one|set, two|one&set
			}
			s.Work += int64(len(unit.barred) * bits.Len64(usable))
		}
		into.Free, into.Single = append(into.Free, usable&^one), append(into.Single, usable&one&^two)
	}
	s.Work += 15 + int64(words*len(unit.barred))
}

// Scan is where a meeting off the grid could start. Free starts have no neighbour in the way, and Single ones have one.
type Scan struct {
	Free, Single, Usable []uint64
}
