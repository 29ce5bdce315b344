package engine

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// roomTables is the part of a Problem about rooms. A lane is a kind of week,
// and a cell is lane*Slots + slot.
type roomTables struct {
	bookings  []booking
	roomOf    map[timetable.RoomID]int32
	roomWords int32
	laneCount int32
	lanes     []uint8 // for each meeting, a bit per lane
	roomClash Cost
	// sharedSeats is a shared room's capacity, and None for any other room.
	sharedSeats []int32
	anyShared   bool
	// closedRooms holds, for each slot, the set of rooms forbidden then; nil when there are none.
	closedRooms []uint64
	// simpleRooms is true for at most 64 rooms, none shared or ever closed, and weekly
	// meetings of one period. Then roomSets holds each booking's allowed rooms.
	simpleRooms bool
	roomSets    []uint64
}

// booking is a meeting's need of one room.
type booking struct {
	meeting, length, seats int32
	fixed                  bool
	// avoidsClosed is true when a hard rule keeps it out of a room's forbidden times.
	avoidsClosed bool
	choice       *roomChoice
}

// roomChoice is what each room costs a booking, whatever the time.
type roomChoice struct {
	cost []Cost
	// rooms lists those that break no hard rule, and set holds them as bits.
	rooms  []int32
	set    []uint64
	varies bool
}

func (c *compiler) listRooms() {
	project := c.Index.Project
	for i := range project.Rooms {
		c.Rooms = append(c.Rooms, &project.Rooms[i])
	}
	slices.SortStableFunc(c.Rooms, func(a, b *timetable.Room) int {
		return cmp.Or(cmp.Compare(len(a.Features), len(b.Features)), cmp.Compare(capacity(a), capacity(b)))
	})
	c.roomWords = int32(len(c.Rooms)+63) / 64
	c.roomOf, c.sharedSeats = make(map[timetable.RoomID]int32, len(c.Rooms)), filled(len(c.Rooms), None)
	for r, room := range c.Rooms {
		c.roomOf[room.ID] = int32(r)
		if room.Shared {
			c.sharedSeats[r], c.anyShared = int32(capacity(room)), true
		}
		c.closeRoom(int32(r))
	}
	all := make([]int, len(c.Meetings))
	for m := range all {
		all[m] = m
	}
	kinds := c.Index.WeekKinds(all)
	c.laneCount, c.lanes = int32(len(kinds)), make([]uint8, len(c.Meetings))
	for m, info := range c.Index.Meetings {
		for lane, kind := range kinds {
			c.lanes[m] |= uint8(oneIf(info.Weeks.Set()&kind != 0)) << lane
		}
	}
}

func capacity(room *timetable.Room) int {
	if room.Capacity == timetable.AnySize {
		return math.MaxInt32
	}
	return room.Capacity
}

func (c *compiler) closeRoom(r int32) {
	closed := c.Index.Excluded(c.Rooms[r].ID.Holder(), timetable.Forbidden)
	if closed == nil {
		return
	}
	if c.closedRooms == nil {
		c.closedRooms = make([]uint64, c.Slots*c.roomWords)
	}
	for slot := range c.Slots {
		c.closedRooms[slot*c.roomWords+r/64] |= uint64(oneIf(uint64(closed[c.DayOf[slot]])&c.slotBit[slot] != 0)) << (r % 64)
	}
}

// priceRooms gives each booking its choice of rooms. Bookings with the same needs share one.
func (c *compiler) priceRooms() {
	known := map[string]*roomChoice{}
	wishes := c.roomWishes()
	var key []byte
	for m := range int32(len(c.Meetings)) {
		meeting, info := &c.Meetings[m], &c.Index.Meetings[m]
		if meeting.Bookings == 0 {
			continue
		}
		key = binary.AppendUvarint(key[:0], uint64(info.SeatsPerRoom()))
		key = binary.AppendUvarint(key, uint64(2*len(c.meetingRules[m])+oneIf(hasPresetRoom(info))))
		for _, rule := range c.meetingRules[m] {
			key = binary.AppendUvarint(key, uint64(rule.ID))
		}
		for _, feature := range info.Section.Features {
			key = append(append(key, 0), feature...)
		}
		choice := known[string(key)]
		if choice == nil {
			choice = c.roomChoice(info, c.meetingRules[m])
			known[string(key)] = choice
		}
		meeting.RoomMatters = meeting.RoomMatters || choice.varies || c.roomClash > 0 && c.roomClash < HardUnit
		for k := range meeting.Bookings {
			c.bookings[meeting.FirstBooking+k].choice = choice
		}
		for _, rule := range c.meetingRules[m] {
			if rule.Kind == timetable.KeepPreset && hasPresetRoom(info) {
				c.addPresetRoom(rule, m)
			} else if counters := wishes[rule.Kind]; counters != nil && !info.TimeIsPreset() {
				c.addRoomWishes(rule, m, counters)
			}
		}
	}
	c.simpleRooms = c.UnitLengths && c.roomWords == 1 && c.laneCount == 1 && !c.anyShared && c.closedRooms == nil
	for _, b := range c.bookings {
		c.roomSets = append(c.roomSets, b.choice.set[0])
	}
}

func hasPresetRoom(info *timetable.MeetingInfo) bool {
	return info.Preset != nil && info.Preset.Room != 0
}

func (c *compiler) roomChoice(info *timetable.MeetingInfo, rules []*timetable.Rule) *roomChoice {
	choice := &roomChoice{cost: make([]Cost, len(c.Rooms)), set: make([]uint64, c.roomWords)}
	for _, rule := range rules {
		if count := roomCounter(rule, info, rules); count != nil {
			for r, room := range c.Rooms {
				choice.cost[r] += costOf(rule.Weight) * Cost(count(room))
			}
		}
	}
	for r, cost := range choice.cost {
		if cost < HardUnit {
			choice.allow(int32(r))
			choice.varies = choice.varies || cost != choice.cost[choice.rooms[0]]
		}
	}
	return choice
}

func (choice *roomChoice) allow(room int32) {
	choice.rooms = append(choice.rooms, room)
	choice.set[room/64] |= 1 << (room % 64)
}

// roomCounter returns how a rule, one of the meeting's rules, judges a room, or nil when it does not.
func roomCounter(rule *timetable.Rule, info *timetable.MeetingInfo, rules []*timetable.Rule) func(*timetable.Room) int {
	seats, features := info.SeatsPerRoom(), info.Section.Features
	switch rule.Kind {
	case timetable.RoomFit:
		return func(room *timetable.Room) int {
			return oneIf(capacity(room) < seats || slices.ContainsFunc(features, func(f string) bool { return !slices.Contains(room.Features, f) }))
		}
	case timetable.RoomSeats:
		return func(room *timetable.Room) int { return max(0, seats-capacity(room)) }
	case timetable.AllowedRooms:
		return func(room *timetable.Room) int { return oneIf(!slices.Contains(rule.Rooms, room.ID)) }
	case timetable.HomeRooms:
		if hasPresetRoom(info) || len(features) > 0 || slices.ContainsFunc(rules, func(r *timetable.Rule) bool { return r.Kind == timetable.AllowedRooms }) {
			return nil
		}
		return func(room *timetable.Room) int {
			return oneIf(!slices.ContainsFunc(rules, func(r *timetable.Rule) bool {
				return r.Kind == timetable.HomeRooms && slices.Contains(r.Rooms, room.ID)
			}))
		}
	default:
		return nil
	}
}

func impliedIfHard(rule *timetable.Rule) checkTraits {
	if rule.Weight == timetable.Hard {
		return implied
	}
	return readsRooms
}

// addPresetRoom charges for the wrong room, unless the start cost already holds the preset's one violation.
func (c *compiler) addPresetRoom(rule *timetable.Rule, m int32) {
	preset := c.Index.Meetings[m].Preset
	room := c.roomOf[preset.Room]
	c.addCheck(costOf(rule.Weight), []int32{m}, impliedIfHard(rule), func(s *State) int {
		start := s.start[m]
		return oneIf(start != None && !breaksPresetTime(preset, int(s.DayOf[start]), int(start%s.Periods)) && !slices.Contains(s.RoomsOf(m), room))
	})
	if first := &c.bookings[c.Meetings[m].FirstBooking]; rule.Weight == timetable.Hard {
		only := &roomChoice{cost: first.choice.cost, set: make([]uint64, c.roomWords)}
		if only.cost[room] < HardUnit {
			only.allow(room)
		}
		first.choice = only
	}
}

// roomWishes holds a counter, or nil, for each room, under the kinds of exclusion rule that some room has times for.
func (c *compiler) roomWishes() map[timetable.RuleKind][]startCounter {
	wishes := map[timetable.RuleKind][]startCounter{}
	for kind := range strengthOf {
		counters := make([]startCounter, len(c.Rooms))
		for r, room := range c.Rooms {
			if counters[r] = c.exclusionCounter(kind, []timetable.Holder{room.ID.Holder()}); counters[r] != nil {
				wishes[kind] = counters
			}
		}
	}
	return wishes
}

func (c *compiler) addRoomWishes(rule *timetable.Rule, m int32, counters []startCounter) {
	meeting, traits := &c.Meetings[m], readsRooms
	var byHolders startCounter
	if rule.Kind == timetable.KeepExclusion {
		traits = impliedIfHard(rule)
		byHolders = c.exclusionCounter(rule.Kind, c.Index.Holders(c.Index.Meetings[m].Section))
		for k := range meeting.Bookings {
			booking := &c.bookings[meeting.FirstBooking+k]
			booking.avoidsClosed = booking.avoidsClosed || traits == implied
		}
	}
	c.addCheck(costOf(rule.Weight), []int32{m}, traits, func(s *State) (n int) {
		if s.start[m] == None {
			return 0
		}
		day, periods := int(s.DayOf[s.start[m]]), timetable.PeriodSet(s.periodsAt(m, s.start[m]))
		for _, room := range s.RoomsOf(m) {
			if room != None && counters[room] != nil {
				n += counters[room](day, periods)
			}
		}
		if rule.Kind == timetable.KeepExclusion {
			// A meeting breaks this rule once, and its start cost holds its holders' share.
			return oneIf(n > 0 && (byHolders == nil || byHolders(day, periods) == 0))
		}
		return n
	})
}
