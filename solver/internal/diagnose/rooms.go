package diagnose

import (
	"encoding/binary"
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// roomClass is the meetings that can use just the same rooms, none of them shared.
type roomClass struct {
	rooms, meetings []int32
	// periods counts a meeting once for each room that it needs.
	periods int
	// open is the periods that its meetings could fill, and exempt those in which one may use a room that is forbidden then.
	open, exempt times
}

// checkRooms reports meetings that need more periods of some rooms than those have.
func (c *checker) checkRooms() {
	bound := make([]bool, len(c.Meetings))
	for _, rule := range c.hard(traits.OutsideForbidden) {
		for _, m := range c.Picked(&rule.Scope) {
			bound[m] = !c.Meetings[m].TimeIsPreset()
		}
	}
	for _, rule := range c.hard(traits.OneInARoom) {
		picked := c.Picked(&rule.Scope)
		for _, weeks := range c.NumberedKinds(picked) {
			if c.stopped() {
				return
			}
			held := c.hopeful(picked, weeks)
			classes, anyExact := c.roomClasses(held, bound), slices.ContainsFunc(held, c.isExact)
			ruled := classes
			if anyExact {
				ruled = c.roomClasses(c.ruled(picked, weeks), bound)
			}
			c.checkRoomPeriods(ruled)
			if c.checkRoomsAtOnce(ruled); anyExact {
				c.checkExactRooms(classes, weeks, bound)
			}
			c.addRoomLoads(classes)
		}
	}
}

func (c *checker) roomClasses(meetings []int32, bound []bool) (classes []*roomClass) {
	// The engine gives meetings with the same needs the very same list, which then need not be read again.
	known, byList := map[string]*roomClass{}, map[*int32]*roomClass{}
	classOf := func(rooms []int32) *roomClass {
		if slices.ContainsFunc(rooms, func(room int32) bool { return c.state.Rooms[room].Shared }) {
			return nil
		}
		var key []byte
		for _, room := range rooms {
			key = binary.AppendUvarint(key, uint64(room))
		}
		if known[string(key)] == nil {
			class := &roomClass{rooms: rooms, open: c.cover(nil), exempt: c.cover(nil)}
			known[string(key)], classes = class, append(classes, class)
		}
		return known[string(key)]
	}
	for _, m := range meetings {
		rooms := c.state.UsableRooms(m)
		if len(rooms) == 0 {
			continue
		}
		class, seen := byList[&rooms[0]]
		if !seen {
			class = classOf(rooms)
			byList[&rooms[0]] = class
		}
		if class == nil {
			continue
		}
		class.meetings, class.periods = append(class.meetings, m), class.periods+c.roomPeriods(m)
		if class.open.add(c.covers[m]); !bound[m] {
			class.exempt.add(c.covers[m])
		}
	}
	return classes
}

func (c *checker) roomPeriods(m int32) int { return c.lengths[m] * c.Meetings[m].RoomCount }

// roomTimes returns, for each room, the periods in which any of the classes could use it.
func (c *checker) roomTimes(classes []*roomClass) []times {
	usable, closed := make([]times, len(c.state.Rooms)), make([]times, len(c.state.Rooms))
	for r, room := range c.state.Rooms {
		usable[r], closed[r] = c.cover(nil), c.cover(nil)
		closed[r].add(c.Excluded(room.ID.Holder(), timetable.Forbidden))
	}
	for _, class := range classes {
		for _, r := range class.rooms {
			for day := range usable[r] {
				usable[r][day] |= class.open[day]&^closed[r][day] | class.exempt[day]
			}
		}
	}
	return usable
}

func counts(all []times) []int {
	n := make([]int, len(all))
	for i, t := range all {
		n[i] = t.count()
	}
	return n
}

// confinement finds the classes that can use no other rooms than some, without going through every class.
type confinement struct {
	classes []*roomClass
	// beginningAt lists, for each room, the positions of the classes whose first it is.
	beginningAt [][]int
	among       []bool
}

func (c *checker) newConfinement(classes []*roomClass) *confinement {
	f := &confinement{classes, make([][]int, len(c.state.Rooms)), make([]bool, len(c.state.Rooms))}
	for i, class := range classes {
		f.beginningAt[class.rooms[0]] = append(f.beginningAt[class.rooms[0]], i)
	}
	return f
}

// to returns, in their order, the classes that can use no other rooms.
func (f *confinement) to(rooms []int32) (confined []*roomClass) {
	var candidates []int
	for _, room := range rooms {
		f.among[room], candidates = true, append(candidates, f.beginningAt[room]...)
	}
	slices.Sort(candidates)
	for _, i := range candidates {
		if !slices.ContainsFunc(f.classes[i].rooms, func(room int32) bool { return !f.among[room] }) {
			confined = append(confined, f.classes[i])
		}
	}
	for _, room := range rooms {
		f.among[room] = false
	}
	return confined
}

type roomLoadKey struct {
	holder timetable.Holder
	name   message.Text
}

func (c *checker) addRoomLoads(classes []*roomClass) {
	supply, confined := counts(c.roomTimes(classes)), c.newConfinement(classes)
	for _, class := range classes {
		if c.stopped() {
			return
		}
		load := Load{Holder: c.state.Rooms[class.rooms[0]].ID.Holder(), Name: c.roomKind(class.rooms)}
		for _, room := range class.rooms {
			load.Free += supply[room]
		}
		for _, inner := range confined.to(class.rooms) {
			load.Periods += inner.periods
		}
		if !c.state.OnGrid() && !c.anyNamed(class.meetings) {
			// Meetings off the periods can share one.
			load.Periods = min(load.Periods, load.Free)
		}
		key := roomLoadKey{load.Holder, load.Name}
		if known, ok := c.roomLoads[key]; !ok {
			c.roomLoads[key], c.loads = len(c.loads), append(c.loads, load)
		} else if load.Periods > c.loads[known].Periods {
			c.loads[known] = load
		}
	}
}

// roomKind names rooms by what only they have, "the 3 rooms with 80 seats and projector", or else one by one.
func (c *checker) roomKind(rooms []int32) message.Text {
	all := c.state.RealRooms()
	if len(rooms) == 1 {
		return message.Verbatim(all[rooms[0]].Name)
	}
	if len(rooms) == len(all) {
		return message.New("all {count, plural, one {# room} other {# rooms}}", message.With("count", len(rooms)))
	}
	seats, features := c.leastOf(rooms)
	for _, least := range []int{0, seats} {
		if c.supplyOf(least, features).fitting == len(rooms) {
			return message.New("the {count, plural, one {# room} other {# rooms}} with {needs}", message.With("count", len(rooms)), message.With("needs", needText(least, features)))
		}
	}
	return c.roomNames(rooms)
}

// leastOf returns the seats and features that all the rooms have.
func (c *checker) leastOf(rooms []int32) (seats int, features []string) {
	seats, features = timetable.AnySize, slices.Clone(c.state.Rooms[rooms[0]].Features)
	for _, r := range rooms {
		room := c.state.Rooms[r]
		features = slices.DeleteFunc(features, func(feature string) bool { return !slices.Contains(room.Features, feature) })
		if room.Capacity != timetable.AnySize && (seats == timetable.AnySize || room.Capacity < seats) {
			seats = room.Capacity
		}
	}
	return seats, features
}

func (c *checker) roomPlace(rooms []int32) Finding {
	return Finding{Table: timetable.RoomTable, Holder: c.state.Rooms[rooms[0]].ID.Holder()}
}

func (c *checker) checkRoomPeriods(classes []*roomClass) {
	// The choosiest go first, so that a shortage is found among as few rooms as may be.
	classes = slices.Clone(classes)
	slices.SortStableFunc(classes, func(a, b *roomClass) int { return len(a.rooms) - len(b.rooms) })
	for supply := counts(c.roomTimes(classes)); !c.stopped(); {
		demands := make([]demand, len(classes))
		for i, class := range classes {
			demands[i] = demand{class.periods, class.rooms}
		}
		short := findShortage(demands, supply)
		if short == nil {
			return
		}
		var meetings []int32
		needed, lacking := 0, c.newConfinement(classes).to(short.sources)
		for _, class := range lacking {
			meetings, needed = append(meetings, class.meetings...), needed+class.periods
		}
		c.report(c.roomPlace(short.sources), meetings, message.New("Too few room-periods in {rooms}: {needed} are needed but {free} are free, for {meetings}.", message.With("rooms", c.roomKind(short.sources)), message.With("needed", needed), message.With("free", short.had), message.With("meetings", meetingNames(c.Index, meetings))))
		classes = slices.DeleteFunc(classes, func(class *roomClass) bool { return slices.Contains(lacking, class) })
	}
}

// checkRoomsAtOnce matches the meetings that are kept to a small part of the week to the rooms open in each period.
func (c *checker) checkRoomsAtOnce(classes []*roomClass) {
	narrow, few := make(map[*roomClass][]int32), max(len(c.week.Periods), int(c.state.Slots)/3)
	for _, class := range classes {
		narrow[class] = slices.DeleteFunc(slices.Clone(class.meetings), func(m int32) bool { return c.covers[m].count() > few })
	}
	usable := c.roomTimes(classes)
	classes = slices.DeleteFunc(slices.Clone(classes), func(class *roomClass) bool { return len(narrow[class]) == 0 })
	confined := c.newConfinement(classes)
	for _, class := range classes {
		if c.stopped() {
			return
		}
		var meetings []int32
		var demands []demand
		for _, inner := range confined.to(class.rooms) {
			for _, m := range narrow[inner] {
				meetings, demands = append(meetings, m), append(demands, demand{c.roomPeriods(m), c.covers[m].slots(len(c.week.Periods))})
			}
		}
		supply := make([]int, c.state.Slots)
		for _, room := range class.rooms {
			for _, slot := range usable[room].slots(len(c.week.Periods)) {
				supply[slot]++
			}
		}
		if short := findShortage(demands, supply); short != nil && !c.anyNamed(short.among(meetings)) {
			meetings = short.among(meetings)
			c.report(c.roomPlace(class.rooms), meetings, message.New("Too few room-periods in {rooms} within {times}: {needed} are needed but {free} are free, for {meetings}.", message.With("rooms", c.roomKind(class.rooms)), message.With("times", c.describe(c.cover(meetings))), message.With("needed", short.needed), message.With("free", short.had), message.With("meetings", meetingNames(c.Index, meetings))))
		}
	}
}
