package engine

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// wishes holds, for each strength, the exclusions of each holder that has any.
type wishes [timetable.Favoured + 1][][]span

func (k *menuMaker) spansOf(holder timetable.Holder, strength timetable.Strength) []span {
	spans, known := k.excluded[wishKey{holder, strength}]
	if !known {
		for _, extent := range k.Index.ExcludedExtents(holder, strength) {
			spans = append(spans, spanOf(extent))
		}
		k.excluded[wishKey{holder, strength}] = spans
	}
	return spans
}

func (k *menuMaker) wishesOf(info *timetable.MeetingInfo) (all wishes) {
	if info.TimeIsPreset() {
		return all
	}
	for _, holder := range k.Index.MeetingHolders(info) {
		for strength := range all {
			if spans := k.spansOf(holder, timetable.Strength(strength)); spans != nil {
				all[strength] = append(all[strength], spans)
			}
		}
	}
	return all
}

// priceMenus adds the rules about one meeting's time to the costs of its options. Meetings with the same costs share them.
func (k *menuMaker) priceMenus() {
	known := map[string]int32{}
	var key []byte
	for m := range int32(len(k.Meetings)) {
		meeting, unit, own := &k.Meetings[m], &k.exact.units[m], k.wishesOf(&k.Index.Meetings[m])
		if k.stopsAfter(1 + len(k.meetingRules[m])*len(unit.moments)/64) {
			return
		}
		costs := slices.Clone(meeting.startCost)
		key = key[:0]
		for start, at := range unit.moments {
			costs[start] += k.ruleCost(m, own, at)
			key = binary.AppendUvarint(key, uint64(costs[start]))
		}
		if twin, ok := known[string(key)]; ok {
			meeting.startCost, meeting.Starts = k.Meetings[twin].startCost, k.Meetings[twin].Starts
			continue
		}
		known[string(key)], meeting.startCost = m, costs
		for start := range int32(len(costs)) {
			if meeting.Allows(start) {
				meeting.Starts = append(meeting.Starts, start)
			}
		}
	}
}

func (k *menuMaker) ruleCost(m int32, own wishes, at *moment) (cost Cost) {
	info := &k.Index.Meetings[m]
	for _, rule := range k.meetingRules[m] {
		n := 0
		switch rule.Kind {
		case timetable.KeepPreset:
			n = oneIf(info.Preset != nil && !k.keepsPreset(info.Preset, at))
		case timetable.KeepLunch:
			n = oneIf(!info.TimeIsPreset() && timetable.PeriodSet(at.periods).Has(k.Index.MeetingLunch(info)))
		case timetable.KeepBookings:
			n = k.takenByBookings(k.Index.MeetingHolders(info), at.extent())
		case timetable.AllowedStarts:
			n = oneIf(at.onSomeDay(k.window(rule), func(allowed uint64) bool { return allowed>>at.first&1 == 0 }))
		case timetable.AllowedTimes:
			n = oneIf(at.onSomeDay(k.window(rule), func(allowed uint64) bool { return at.periods&^allowed != 0 }))
		case timetable.KeepExclusion:
			n = oneIf(own.forbid(at))
		case timetable.AvoidUndesirable:
			for _, spans := range own[timetable.Undesirable] {
				n += periodsExcluded(k.exact.ruling, at, spans)
			}
		case timetable.UseFavoured:
			for _, spans := range own[timetable.Favoured] {
				n += periodsUnfavoured(k.exact.ruling, at, spans)
			}
		default:
		}
		cost += costOf(rule.Weight) * Cost(n)
	}
	return cost
}

func (w *wishes) forbid(at *moment) bool {
	return slices.ContainsFunc(w[timetable.Forbidden], func(spans []span) bool { return overlapsAny(&at.span, spans) })
}

func (k *menuMaker) window(rule *timetable.Rule) []timetable.PeriodSet {
	if k.windows[rule] == nil {
		k.windows[rule] = k.week.Cover(rule.Times...)
	}
	return k.windows[rule]
}

func (p *Problem) keepsPreset(preset *timetable.Preset, at *moment) bool {
	return p.Index.KeepsPreset(preset, at.extent())
}

// periodsExcluded counts the moment's periods, each running on through the break after it, that share a minute with an exclusion.
func periodsExcluded(ruling []int32, at *moment, exclusions []span) (n int) {
	if !overlapsAny(&at.span, exclusions) {
		return 0
	}
	for days := at.days; days != 0; days &= days - 1 {
		for period := at.first; period < at.after; period++ {
			part := span{days & -days, at.weeks, at.start, at.end}
			if period > at.first {
				part.start = ruling[period]
			}
			if period < at.after-1 {
				part.end = ruling[period+1]
			}
			n += oneIf(overlapsAny(&part, exclusions))
		}
	}
	return n
}

func periodsUnfavoured(ruling []int32, at *moment, favoured []span) int {
	if !slices.ContainsFunc(favoured, func(times span) bool { return times.weeks&at.weeks != 0 }) {
		return 0
	}
	return at.periodsTaken() - periodsExcluded(ruling, at, favoured)
}

// roomCounter counts the violations of a meeting in some rooms, of which any may be None.
type roomCounter func(at *moment, rooms []int32) int

// roomCounters holds a counter under each kind of exclusion rule that some room has times for.
func (k *menuMaker) roomCounters() map[timetable.RuleKind]roomCounter {
	counters, ruling := map[timetable.RuleKind]roomCounter{}, k.exact.ruling
	for kind, strength := range strengthOf {
		spans := make([][]span, len(k.Rooms))
		for r, room := range k.Rooms {
			spans[r] = k.spansOf(room.ID.Holder(), strength)
		}
		if !slices.ContainsFunc(spans, func(own []span) bool { return own != nil }) {
			continue
		}
		counters[kind] = func(at *moment, rooms []int32) (n int) {
			for _, room := range rooms {
				switch {
				case room == None:
				case strength == timetable.Forbidden:
					n += oneIf(at.isClosed(room))
				case strength == timetable.Undesirable:
					n += periodsExcluded(ruling, at, spans[room])
				default:
					n += periodsUnfavoured(ruling, at, spans[room])
				}
			}
			return n
		}
	}
	return counters
}

// addRoomTimes adds the checks on rooms' own exclusions, once the bookings have their choices.
func (k *menuMaker) addRoomTimes() {
	counters := k.roomCounters()
	for m := range int32(len(k.Meetings)) {
		meeting, info := &k.Meetings[m], &k.Index.Meetings[m]
		for _, rule := range k.meetingRules[m] {
			count := counters[rule.Kind]
			switch {
			case count == nil || meeting.Bookings == 0 || info.TimeIsPreset():
			case rule.Kind == timetable.KeepExclusion:
				k.addClosedRooms(rule, m, count)
			default:
				k.addCheck(costOf(rule.Weight), []int32{m}, readsRooms, func(s *State) int {
					if s.when[m] == nil {
						return 0
					}
					return count(s.when[m], s.RoomsOf(m))
				})
			}
		}
	}
}

func (k *menuMaker) addClosedRooms(rule *timetable.Rule, m int32, count roomCounter) {
	meeting, own := &k.Meetings[m], k.wishesOf(&k.Index.Meetings[m])
	for b := range meeting.Bookings {
		booking := &k.bookings[meeting.FirstBooking+b]
		booking.avoidsClosed = booking.avoidsClosed || rule.Weight == timetable.Hard
	}
	k.addCheck(costOf(rule.Weight), []int32{m}, impliedIfHard(rule), func(s *State) int {
		// A meeting breaks this rule once, and its start cost holds its holders' share.
		return oneIf(s.when[m] != nil && count(s.when[m], s.RoomsOf(m)) > 0 && !own.forbid(s.when[m]))
	})
}

// rankRooms orders each booking's rooms by cost, and finds what each meeting costs at least.
func (c *compiler) rankRooms() {
	known := map[*roomChoice][]RoomOption{}
	for m := range int32(len(c.Meetings)) {
		meeting, unit := &c.Meetings[m], &c.exact.units[m]
		for _, b := range c.bookings[meeting.FirstBooking:][:meeting.Bookings] {
			ranked, ok := known[b.choice]
			if !ok {
				for _, room := range b.choice.rooms {
					ranked = append(ranked, RoomOption{room, b.choice.cost(room)})
				}
				slices.SortStableFunc(ranked, func(x, y RoomOption) int { return cmp.Compare(x.Cost, y.Cost) })
				known[b.choice] = ranked
			}
			if unit.ranked = append(unit.ranked, ranked); len(ranked) > 0 {
				unit.least += ranked[0].Cost
			}
		}
		if len(meeting.Starts) > 0 {
			unit.least += slices.Min(meeting.startCost)
		}
		unit.roomChecks = slices.DeleteFunc(slices.Clone(meeting.priced), func(id int32) bool { return !c.checks[id].readsRooms })
	}
}
