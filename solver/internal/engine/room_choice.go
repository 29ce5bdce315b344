package engine

import (
	"encoding/binary"
	"maps"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// roomChoice is what each room costs a booking, whatever the time.
type roomChoice struct {
	// misfit prices each room's seats and features. Bookings with the same needs share it.
	misfit []Cost
	// lists, unless nil, prices the rules that list rooms. It holds only the rooms listed, since every section may have its own.
	lists *roomLists
	// rooms lists those that break no hard rule, and set holds them as bits.
	rooms  []int32
	set    []uint64
	varies bool
}

// roomLists is what some listed rooms cost, rising by room, and what any other does.
type roomLists struct {
	rooms    []int32
	costs    []Cost
	unlisted Cost
}

func (choice *roomChoice) cost(room int32) Cost {
	if choice.lists == nil {
		return choice.misfit[room]
	}
	return choice.listedCost(room)
}

func (choice *roomChoice) listedCost(room int32) Cost {
	if i, listed := slices.BinarySearch(choice.lists.rooms, room); listed {
		return choice.misfit[room] + choice.lists.costs[i]
	}
	return choice.misfit[room] + choice.lists.unlisted
}

// among returns the choice of those of the rooms, which rise, that break no hard rule.
func (choice *roomChoice) among(rooms []int32) *roomChoice {
	fewer := &roomChoice{misfit: choice.misfit, lists: choice.lists, set: make([]uint64, (len(choice.misfit)+63)/64)}
	for _, room := range rooms {
		if fewer.cost(room) < HardUnit {
			fewer.rooms = append(fewer.rooms, room)
			fewer.set[room/64] |= 1 << (room % 64)
		}
	}
	fewer.varies = fewer.differsIn(fewer.rooms)
	return fewer
}

// differsIn reports whether any allowed one of the rooms costs more or less than the first of the choice.
func (choice *roomChoice) differsIn(rooms []int32) bool {
	return slices.ContainsFunc(rooms, func(room int32) bool {
		return choice.cost(room) < HardUnit && choice.cost(room) != choice.cost(choice.rooms[0])
	})
}

// roomChooser makes one choice for all the bookings with the same needs and lists.
type roomChooser struct {
	*compiler
	byNeeds map[roomNeeds]*roomChoice
	byLists map[listsKey]*roomChoice
}

// roomNeeds is what a meeting asks of a room, with the summed weights of the room-fit and room-seats rules.
type roomNeeds struct {
	seats            int
	features         string
	misfit, standing Cost
	optional         bool
}

type listsKey struct {
	fitting *roomChoice
	own     int
	rules   string
}

func (c *roomChooser) choice(info *timetable.MeetingInfo, rules []*timetable.Rule) *roomChoice {
	features := info.Needs()
	needs := roomNeeds{seats: info.SeatsPerRoom(), features: strings.Join(features, "\x00"), optional: info.RoomIsOptional()}
	var allowed, homes []*timetable.Rule
	for _, rule := range rules {
		switch rule.Kind {
		case timetable.RoomFit:
			needs.misfit += costOf(rule.Weight)
		case timetable.RoomSeats:
			needs.standing += costOf(rule.Weight)
		case timetable.AllowedRooms:
			allowed = append(allowed, rule)
		case timetable.HomeRooms:
			homes = append(homes, rule)
		default:
		}
	}
	if c.byNeeds[needs] == nil {
		c.byNeeds[needs] = c.fitting(needs, features)
	}
	if hasPresetRoom(info) || len(features) > 0 || len(allowed) > 0 {
		homes = nil
	}
	own := info.Section.Rooms
	if len(allowed)+len(homes)+len(own) == 0 {
		return c.byNeeds[needs]
	}
	var ids []byte
	for _, rule := range slices.Concat(allowed, homes) {
		ids = binary.AppendUvarint(ids, uint64(rule.ID))
	}
	for _, room := range own {
		ids = binary.AppendVarint(binary.AppendUvarint(ids, uint64(room.Room)), int64(room.Cost))
	}
	key := listsKey{c.byNeeds[needs], len(own), string(ids)}
	if c.byLists[key] == nil {
		c.byLists[key] = key.fitting.under(c.lists(allowed, homes, info.Section))
	}
	return c.byLists[key]
}

func (c *roomChooser) fitting(needs roomNeeds, features []string) *roomChoice {
	c.stopsAfter(len(c.Rooms) / 16)
	choice, all := &roomChoice{misfit: make([]Cost, len(c.Rooms))}, make([]int32, len(c.Rooms))
	for r, room := range c.Rooms {
		standing := max(0, needs.seats-capacity(room))
		lacks := slices.ContainsFunc(features, func(feature string) bool { return !slices.Contains(room.Features, feature) })
		all[r], choice.misfit[r] = int32(r), needs.misfit*Cost(oneIf(standing > 0 || lacks))+needs.standing*Cost(standing)
	}
	if c.nowhere != None {
		choice.misfit[c.nowhere] = HardUnit * Cost(oneIf(!needs.optional))
	}
	return choice.among(all)
}

// lists prices allowed-rooms rules, each by itself, home-rooms rules, which pool their rooms, and the section's own list.
func (c *roomChooser) lists(allowed, homes []*timetable.Rule, section *timetable.Section) *roomLists {
	lists, spared := &roomLists{}, map[int32]Cost{}
	add := func(weight Cost, ids []timetable.RoomID) {
		lists.unlisted += weight
		for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
			spared[c.roomOf[id]] += weight
		}
	}
	for _, rule := range allowed {
		add(costOf(rule.Weight), rule.Rooms)
	}
	var pool []timetable.RoomID
	var weight Cost
	for _, rule := range homes {
		pool, weight = append(pool, rule.Rooms...), weight+costOf(rule.Weight)
	}
	add(weight, pool)
	lists.unlisted += HardUnit * Cost(oneIf(len(section.Rooms) > 0))
	if len(section.Rooms) > 0 && c.nowhere != None {
		spared[c.nowhere] += HardUnit
	}
	for _, own := range section.Rooms {
		spared[c.roomOf[own.Room]] += HardUnit - c.choiceCost(own.Cost)
	}
	for _, rule := range slices.Concat(allowed, homes) {
		if rule.Weight == timetable.Hard && c.nowhere != None {
			spared[c.nowhere] += costOf(rule.Weight)
		}
	}
	lists.rooms = slices.Sorted(maps.Keys(spared))
	for _, room := range lists.rooms {
		lists.costs = append(lists.costs, lists.unlisted-spared[room])
	}
	return lists
}

// under adds lists to a choice that has none.
func (choice *roomChoice) under(lists *roomLists) *roomChoice {
	listed := *choice
	if listed.lists = lists; lists.unlisted >= HardUnit {
		return listed.among(lists.rooms)
	}
	listed.varies = listed.differsIn(lists.rooms) || listed.differsIn(listed.rooms)
	return &listed
}
