package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// barsRooms reports whether a hard rule may close a room to some meetings.
func (c *checker) barsRooms() bool {
	return slices.ContainsFunc(c.Project.Rules, func(rule timetable.Rule) bool {
		return rule.Weight == timetable.Hard && (counted(&rule) == traits.OutsideBookings || counted(&rule) == traits.OutsideKeptRooms)
	})
}

// keepingRules lists the hard rules that keep from the meeting a room that would fit it.
func (c *checker) keepingRules(m int32) []*timetable.Rule {
	return slices.DeleteFunc(c.rulesOf(m, traits.OutsideKeptRooms), func(rule *timetable.Rule) bool {
		return !slices.ContainsFunc(rule.Rooms, func(id timetable.RoomID) bool { return c.Room(id).Fits(&c.Meetings[m]) })
	})
}

// bookedText names the bookings that take the holder at any of the meeting's times, if there are some.
func (c *checker) bookedText(m int32, holder timetable.Holder) (text message.Text) {
	var captions []string
	for _, start := range c.offered(m) {
		if preset := c.Meetings[m].Preset; preset != nil && len(c.rulesOf(m, traits.AtPreset)) > 0 && !c.KeepsPreset(preset, c.state.When(m, start).Extent) {
			continue
		}
		if booking := c.BookingAt(holder, c.state.When(m, start).Extent); booking != nil && !slices.Contains(captions, booking.Caption()) {
			captions = append(captions, booking.Caption())
		}
	}
	if captions == nil {
		return text
	}
	return message.New("{who} is booked for {bookings}", message.With("who", holderName(c.Index, holder)), message.With("bookings", listOf(captions)))
}

// reportBarredRooms reports a meeting whose rooms are booked or kept whenever it could meet, if such a rule has a part in that.
func (c *checker) reportBarredRooms(m int32) bool {
	s := c.state
	rules := slices.DeleteFunc(c.rulesOf(m, traits.OutsideBookings, traits.OutsideKeptRooms), func(rule *timetable.Rule) bool {
		return !slices.ContainsFunc(s.Meetings[m].Starts, func(start int32) bool {
			when := s.When(m, start)
			return slices.ContainsFunc(s.AllowedRooms(m), func(room int32) bool {
				return c.BarsRoom(rule, s.Rooms[room].ID, when.Extent, timetable.Span(int(when.First), int(when.After-when.First)))
			})
		})
	})
	if len(rules) == 0 {
		return false
	}
	meeting, rooms := message.With("meeting", c.SayMeeting(c.Meetings[m].ID)), message.With("rooms", c.roomNames(s.AllowedRooms(m)))
	finding := Finding{Table: timetable.BookingTable, Holder: s.Rooms[s.AllowedRooms(m)[0]].ID.Holder(), Rules: ruleIDs(rules)}
	text := message.New("{meeting} has no room: whenever it could meet, bookings or forbidden times take {rooms}.", meeting, rooms)
	if i := slices.IndexFunc(rules, func(rule *timetable.Rule) bool { return rule.Kind == timetable.KeptRooms }); i >= 0 {
		finding.Table, text = timetable.RuleTable, message.New("{meeting} has no room: whenever it could meet, it cannot have {rooms}, and a rule says {rule}.", meeting, rooms, message.With("rule", quoted(c.Index, rules[i])))
	}
	c.report(finding, []int32{m}, text)
	return true
}
