package exam

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// priceExams works out what each sitting and room costs each exam by itself.
func (c *compiler) priceExams() {
	closures := map[string][]Cost{}
	for e := range int32(len(c.exams)) {
		if e%256 == 255 && c.stop() {
			return
		}
		x, info := &c.exams[e], &c.index.Meetings[e]
		for s, sitting := range c.week.Sittings {
			c.ownCosts(e)[s] += Cost(sitting.Cost) + hardUnit*Cost(oneIf(info.Minutes > sitting.Minutes))
		}
		if x.most > 0 {
			x.roomCosts = make([]Cost, len(c.rooms))
		}
		for r := range x.roomCosts {
			cost, listed := info.Section.RoomCost(c.rooms[r].ID)
			x.roomCosts[r] = Cost(c.rooms[r].Cost+cost) + hardUnit*Cost(oneIf(!listed))
		}
		// Exams of one length, under the same rules, find the same rooms closed.
		closing, key := []*timetable.Rule(nil), fmt.Sprint(info.Minutes, info.TimeIsPreset())
		for _, rule := range c.meetingRules[e] {
			if c.priceExam(e, rule) && x.most > 0 {
				closing, key = append(closing, rule), fmt.Sprintf("%s %p", key, rule)
			}
		}
		if _, known := closures[key]; !known {
			closures[key] = c.closuresOf(e, closing)
		}
		x.closures = closures[key]
		for r, cost := range x.roomCosts {
			if cost < hardUnit {
				x.usable = append(x.usable, int32(r))
				x.firstWhole += int32(oneIf(c.rooms[r].seats < x.need))
			}
		}
	}
}

// priceExam adds one rule about the exam by itself, and reports whether that may also close rooms at some times.
func (c *compiler) priceExam(e int32, rule *timetable.Rule) (closesRooms bool) {
	x, info, weight, set := &c.exams[e], &c.index.Meetings[e], costOf(rule.Weight), []int{int(e)}
	leaveToScorer := func() { c.addPlainCheck(rule, set, func(t *timetable.Tryout) int { return t.CountIn(rule, set) }) }
	switch rule.Kind {
	case timetable.RoomFit:
		x.overflow += weight
		for r := range x.roomCosts {
			lacks := slices.ContainsFunc(info.Needs(), func(feature string) bool { return !slices.Contains(c.rooms[r].Features, feature) })
			x.roomCosts[r] += weight * Cost(oneIf(lacks)+oneIf(c.rooms[r].Separate))
		}
	case timetable.RoomSeats:
		x.unseated += weight
	case timetable.AllowedRooms, timetable.HomeRooms:
		if x.optionalRoom && rule.Weight != timetable.Hard {
			leaveToScorer()
			break
		}
		for r := range x.roomCosts {
			x.roomCosts[r] += weight * c.probe(rule, e, place{room: int32(r)})
		}
	case timetable.KeepPreset:
		if info.Preset == nil {
			break
		}
		if x.most > 0 {
			x.presetRoom = int32(slices.IndexFunc(c.rooms, func(r room) bool { return r.ID == info.Preset.Room }))
		}
		if x.presetRoom != none {
			leaveToScorer()
		}
		if x.presetRoom == none || rule.Weight == timetable.Hard {
			c.priceSittings(e, rule, x.presetRoom)
		}
	case timetable.KeepLunch, timetable.AllowedStarts, timetable.AllowedTimes:
		if rule.Kind != timetable.KeepLunch || c.index.MeetingLunch(info) != timetable.NoLunch {
			c.priceSittings(e, rule, none)
		}
	case timetable.KeepExclusion, timetable.AvoidUndesirable, timetable.UseFavoured:
		if len(c.index.Project.Exclusions) == 0 {
			break
		}
		// An exam breaks an exclusion once, however many of its holders and rooms have it.
		if rule.Kind == timetable.KeepExclusion && rule.Weight != timetable.Hard {
			leaveToScorer()
			break
		}
		fallthrough
	default:
		if rule.Kind == timetable.KeepBookings && len(c.index.Project.Bookings) == 0 {
			break
		}
		c.priceSittings(e, rule, none)
		return true
	}
	return false
}

// probe counts the rule's violations by an exam in a place.
func (c *compiler) probe(rule *timetable.Rule, e int32, at place) Cost {
	c.tryout.Place(int(e), c.placement(at))
	defer c.tryout.Remove(int(e))
	return Cost(c.tryout.CountIn(rule, []int{int(e)}))
}

func (c *compiler) priceSittings(e int32, rule *timetable.Rule, room int32) {
	for s := range c.sittings {
		c.ownCosts(e)[s] += costOf(rule.Weight) * c.probe(rule, e, place{sitting: s, room: room})
	}
}

// closuresOf returns what the rules add for each room in each sitting, or nil if that is nothing.
func (c *compiler) closuresOf(e int32, rules []*timetable.Rule) (closures []Cost) {
	for _, rule := range rules {
		for r := range int32(len(c.rooms)) {
			for s := range c.sittings {
				if count := c.closed(rule, e, place{sitting: s, room: r}); count > 0 {
					if closures == nil {
						closures = make([]Cost, int(c.sittings)*len(c.rooms))
					}
					closures[int(s)*len(c.rooms)+int(r)] += count * costOf(rule.Weight)
				}
			}
		}
	}
	return closures
}

// closed counts the violations that the room adds to those of the sitting.
func (c *compiler) closed(rule *timetable.Rule, e int32, at place) Cost {
	info, holder := &c.index.Meetings[e], c.rooms[at.room].ID.Holder()
	excluded := func(strength timetable.Strength) []timetable.Extent { return c.index.ExcludedExtents(holder, strength) }
	switch {
	case rule.Kind == timetable.KeepExclusion:
		return Cost(oneIf(!info.TimeIsPreset() && slices.ContainsFunc(excluded(timetable.Forbidden), c.index.Extent(info, c.placements[at.sitting]).Overlaps)))
	case rule.Kind == timetable.AvoidUndesirable && len(excluded(timetable.Undesirable)) == 0, rule.Kind == timetable.UseFavoured && len(excluded(timetable.Favoured)) == 0:
		return 0
	}
	return c.probe(rule, e, at) - c.probe(rule, e, place{sitting: at.sitting, room: none})
}

// minutesIn is how long an exam of so many minutes lasts in a sitting.
func (c *compiler) minutesIn(minutes int, s int32) int {
	return cmp.Or(minutes, c.week.Sittings[s].Minutes)
}
