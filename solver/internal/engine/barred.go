package engine

import (
	"encoding/binary"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// roomBars holds the rooms that some bookings and kept-rooms rules close to a meeting, at each time.
type roomBars struct {
	rules []*timetable.Rule
	// rows has a set of rooms for each slot on the grid, and for each moment's number off it.
	rows [][]uint64
}

// barsKey is all that a meeting's bars depend on. Off the grid the moments have their own lengths and weeks.
type barsKey struct {
	rules  string
	length int
	weeks  timetable.Weeks
}

// barredRooms works out the set of rooms that the rules close to a meeting at a start.
func (p *Problem) barredRooms(rules []*timetable.Rule, m, start int32) []uint64 {
	when, set := p.When(m, start), make([]uint64, p.roomWords)
	periods := timetable.Span(int(when.First), int(when.After-when.First))
	for _, rule := range rules {
		for r, room := range p.RealRooms() {
			set[r>>6] |= uint64(oneIf(p.Index.BarsRoom(rule, room.ID, when.Extent, periods))) << (r & 63)
		}
	}
	return set
}

func (p *Problem) rowOfBars(m, start int32) int {
	if p.exact == nil {
		return int(start)
	}
	return int(p.moment(m, start).number)
}

// barredAt returns the set of rooms that are closed to the meeting at a start. Only a time that was added after compiling has no row.
func (p *Problem) barredAt(bars *roomBars, m, start int32) []uint64 {
	if row := p.rowOfBars(m, start); row < len(bars.rows) && bars.rows[row] != nil {
		return bars.rows[row]
	}
	return p.barredRooms(bars.rules, m, start)
}

// isBarred reports whether a hard rule about bookings or kept rooms keeps the booking from the room at a start.
func (p *Problem) isBarred(b *booking, start, room int32) bool {
	return b.bars != nil && p.barredAt(b.bars, b.meeting, start)[room>>6]>>(room&63)&1 != 0
}

// barsOf returns what the rules close to the meeting. Meetings under the same rules share it.
func (c *compiler) barsOf(known map[barsKey]*roomBars, rules []*timetable.Rule, m int32) *roomBars {
	var ids []byte
	for _, rule := range rules {
		ids = binary.AppendUvarint(ids, uint64(rule.ID))
	}
	key, starts := barsKey{rules: string(ids)}, c.Slots
	if info := &c.Index.Meetings[m]; c.exact == nil {
		key.length, key.weeks = info.Length, info.Weeks
	} else {
		starts = int32(len(c.exact.units[m].moments))
	}
	if known[key] == nil {
		known[key] = &roomBars{rules: rules}
	}
	bars := known[key]
	for start := range starts {
		row := c.rowOfBars(m, start)
		if row >= len(bars.rows) {
			bars.rows = append(bars.rows, make([][]uint64, row+1-len(bars.rows))...)
		}
		if bars.rows[row] == nil {
			bars.rows[row] = c.barredRooms(rules, m, start)
		}
	}
	return bars
}

// barRooms adds the checks of the rules that close rooms to some meetings, once the bookings have their choices.
func (c *compiler) barRooms() {
	known := map[barsKey]*roomBars{}
	anyBooked := slices.ContainsFunc(c.RealRooms(), func(room *timetable.Room) bool { return len(c.Index.BookedExtents(room.ID.Holder())) > 0 })
	for m := range int32(len(c.Meetings)) {
		var hard []*timetable.Rule
		for _, rule := range c.meetingRules[m] {
			switch bars := rule.Kind == timetable.KeptRooms || rule.Kind == timetable.KeepBookings && anyBooked; {
			case !bars || c.Meetings[m].Bookings == 0:
			case c.stopsAfter(1):
				return
			default:
				c.addBarsCheck(rule, m, c.barsOf(known, []*timetable.Rule{rule}, m))
				if rule.Weight == timetable.Hard {
					hard = append(hard, rule)
				}
			}
		}
		if hard == nil {
			continue
		}
		bars := c.barsOf(known, hard, m)
		for k := range c.Meetings[m].Bookings {
			b := &c.bookings[c.Meetings[m].FirstBooking+k]
			b.bars, b.choice = bars, c.withoutKeptRooms(b.choice, hard)
		}
		c.anyBars = true
	}
}

func (c *compiler) addBarsCheck(rule *timetable.Rule, m int32, bars *roomBars) {
	c.addCheck(costOf(rule.Weight), []int32{m}, impliedIfHard(rule), func(s *State) (n int) {
		if s.start[m] == None {
			return 0
		}
		barred := s.barredAt(bars, m, s.start[m])
		for _, room := range s.RoomsOf(m) {
			n += oneIf(room != None && barred[room>>6]>>(room&63)&1 != 0)
		}
		return n
	})
}

// withoutKeptRooms takes from a choice the rooms that are others' at all times, so that no search or count relies on them.
func (c *compiler) withoutKeptRooms(choice *roomChoice, hard []*timetable.Rule) *roomChoice {
	left := slices.DeleteFunc(slices.Clone(choice.rooms), func(room int32) bool {
		return slices.ContainsFunc(hard, func(rule *timetable.Rule) bool {
			return rule.Kind == timetable.KeptRooms && len(rule.Times) == 0 && slices.Contains(rule.Rooms, c.Rooms[room].ID)
		})
	})
	if len(left) == len(choice.rooms) {
		return choice
	}
	return choice.among(left)
}

// bookedCounter counts, on the grid, the meeting's people whom bookings take. It is nil when none of them has any.
func (c *compiler) bookedCounter(info *timetable.MeetingInfo, holders []timetable.Holder) startCounter {
	if !slices.ContainsFunc(holders, func(holder timetable.Holder) bool { return len(c.Index.BookedExtents(holder)) > 0 }) {
		return nil
	}
	return func(day int, periods timetable.PeriodSet) (n int) {
		for start := range periods.Runs() {
			n = c.takenByBookings(holders, c.Index.Extent(info, timetable.Placement{Day: day, Start: start}))
		}
		return n
	}
}

func (p *Problem) takenByBookings(holders []timetable.Holder, extent timetable.Extent) (n int) {
	for _, holder := range holders {
		n += oneIf(p.Index.BookingAt(holder, extent) != nil)
	}
	return n
}
