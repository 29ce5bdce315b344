package engine

import (
	"cmp"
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
	// nowhere, unless None, is a last room that the project lacks. It holds all who may go without
	// a room and do, so that no search needs a case for them.
	nowhere   int32
	laneCount int32
	lanes     []uint8 // for each meeting, a bit per lane
	roomClash Cost
	// sharedSeats is a shared room's capacity, and None for any other room.
	sharedSeats        []int32
	anyShared, anyBars bool
	// closedRooms holds, for each slot, the set of rooms forbidden then; nil when there are none.
	closedRooms []uint64
	// roomSets holds the first word of each booking's allowed rooms, for OneWordRooms.
	roomSets []uint64
}

// booking is a meeting's need of one room.
type booking struct {
	meeting, length, seats int32
	fixed                  bool
	// avoidsClosed is true when a hard rule keeps it out of a room's forbidden times.
	avoidsClosed bool
	choice       *roomChoice
	// bars, unless nil, holds the rooms that others have booked or keep.
	bars *roomBars
}

func (c *compiler) listRooms() {
	project := c.Index.Project
	for i := range project.Rooms {
		c.Rooms = append(c.Rooms, &project.Rooms[i])
	}
	slices.SortStableFunc(c.Rooms, func(a, b *timetable.Room) int {
		return cmp.Or(cmp.Compare(len(a.Features), len(b.Features)), cmp.Compare(capacity(a), capacity(b)))
	})
	c.nowhere = None
	if slices.ContainsFunc(c.Index.Meetings, func(m timetable.MeetingInfo) bool { return m.RoomIsOptional() }) {
		c.nowhere, c.Rooms = int32(len(c.Rooms)), append(c.Rooms, &timetable.Room{Capacity: timetable.AnySize, Shared: true})
	}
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

// RealRooms is Rooms without the one that stands for no room.
func (p *Problem) RealRooms() []*timetable.Room { return p.Rooms[:len(p.Index.Project.Rooms)] }

func capacity(room *timetable.Room) int {
	if room.Capacity == timetable.AnySize {
		return math.MaxInt32
	}
	return room.Capacity
}

func (c *compiler) closeRoom(r int32) {
	closed := c.Index.Excluded(c.Rooms[r].ID.Holder(), timetable.Forbidden)
	if closed == nil || c.exact != nil {
		return
	}
	if c.closedRooms == nil {
		c.closedRooms = make([]uint64, c.Slots*c.roomWords)
	}
	for slot := range c.Slots {
		c.closedRooms[slot*c.roomWords+r/64] |= uint64(oneIf(uint64(closed[c.DayOf[slot]])&c.slotBit[slot] != 0)) << (r % 64)
	}
}

// priceRooms gives each booking its choice of rooms.
func (c *compiler) priceRooms() {
	chooser := roomChooser{compiler: c, byNeeds: map[roomNeeds]*roomChoice{}, byLists: map[listsKey]*roomChoice{}}
	wishes := c.roomWishes()
	for m := range int32(len(c.Meetings)) {
		meeting, info := &c.Meetings[m], &c.Index.Meetings[m]
		if c.stopsAfter(1) {
			return
		}
		if meeting.Bookings == 0 {
			continue
		}
		choice := chooser.choice(info, c.meetingRules[m])
		meeting.RoomMatters = meeting.RoomMatters || choice.varies || c.roomClash > 0 && c.roomClash < HardUnit
		for k := range meeting.Bookings {
			c.bookings[meeting.FirstBooking+k].choice = choice
		}
		for _, rule := range c.meetingRules[m] {
			if rule.Kind == timetable.KeepPreset && hasPresetRoom(info) {
				c.addPresetRoom(rule, m)
			} else if counters := wishes[rule.Kind]; counters != nil && !info.TimeIsPreset() && c.exact == nil {
				c.addRoomWishes(rule, m, counters)
			}
		}
	}
	c.barRooms()
	for _, b := range c.bookings {
		c.roomSets = append(c.roomSets, b.choice.set[0])
	}
}

func hasPresetRoom(info *timetable.MeetingInfo) bool {
	return info.Preset != nil && info.Preset.Room != 0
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
		switch {
		case start == None || slices.Contains(s.RoomsOf(m), room):
			return 0
		case s.exact != nil:
			return oneIf(s.keepsPreset(preset, s.when[m]))
		}
		return oneIf(!breaksPresetTime(preset, int(s.DayOf[start]), int(start%s.Periods)))
	})
	if first := &c.bookings[c.Meetings[m].FirstBooking]; rule.Weight == timetable.Hard {
		first.choice = first.choice.among([]int32{room})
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
		byHolders = c.exclusionCounter(rule.Kind, c.Index.MeetingHolders(&c.Index.Meetings[m]))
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
