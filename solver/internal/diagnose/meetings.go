package diagnose

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// checkMeetings works out each meeting's starts, and reports those with no place even alone.
func (c *checker) checkMeetings() {
	roomsClose := slices.ContainsFunc(c.Project.Exclusions, func(e timetable.Exclusion) bool {
		return e.Holder.Kind == timetable.RoomHolder && e.Strength == timetable.Forbidden
	})
	for m := range int32(len(c.Meetings)) {
		if c.stopped() {
			return
		}
		meeting, s := &c.Meetings[m], c.state
		starts := make(times, s.Days)
		for _, start := range s.Meetings[m].Starts {
			if !roomsClose || meeting.RoomCount == 0 || s.HasFreeRoom(m, start) {
				starts[s.DayOf[start]] |= 1 << (start % s.Periods)
			}
		}
		roomless := meeting.RoomCount > 0 && (len(s.AllowedRooms(m)) == 0 || len(s.UsableRooms(m)) < meeting.RoomCount)
		switch {
		case meeting.Length > len(c.week.Periods):
			c.report(Finding{Table: timetable.SectionTable}, []int32{m}, message.New("{meeting} lasts {length, plural, one {# period} other {# periods}}, which is longer than a day of {periods}.", message.With("meeting", c.SayMeeting(meeting.ID)), message.With("length", meeting.Length), message.With("periods", len(c.week.Periods))))
		case len(s.Meetings[m].Starts) == 0:
			c.reportNoStart(m)
		case starts.count() == 0 && !roomless:
			c.report(Finding{Table: timetable.ExclusionTable, Holder: s.Rooms[s.AllowedRooms(m)[0]].ID.Holder()}, []int32{m},
				message.New("{meeting} has no room: whenever it could meet, the time is forbidden to {rooms}.", message.With("meeting", c.SayMeeting(meeting.ID)), message.With("rooms", c.roomNames(s.AllowedRooms(m)))))
		}
		if roomless {
			c.reportNoRoom(m)
		}
		if c.hopeless[m] = c.named[m]; feasible.Locked(c.Index, m) {
			at := c.Project.Timetable[meeting.ID]
			clear(starts)
			starts[at.Day] = timetable.Span(at.Start, 1)
		}
		c.starts[m], c.covers[m] = starts, starts.filled(meeting.Length)
	}
}

// obstacle is one thing that narrows a meeting's starts.
type obstacle struct {
	text   message.Text
	place  Finding
	allows func(day, start int) bool
}

func (c *checker) reportNoStart(m int32) {
	meeting := &c.Meetings[m]
	obstacles := shrink(c.obstacles(m), func(some []obstacle) bool {
		for day := range c.week.Days {
			for start := 0; start+meeting.Length <= len(c.week.Periods); start++ {
				if !slices.ContainsFunc(some, func(o obstacle) bool { return !o.allows(day, start) }) {
					return false
				}
			}
		}
		return true
	})
	var reasons message.Text
	finding := obstacles[0].place
	finding.Rules = nil
	for _, o := range obstacles {
		reasons, finding.Rules = both(reasons, o.text), append(finding.Rules, o.place.Rules...)
	}
	c.report(finding, []int32{m}, message.New("{meeting} lasts {length, plural, one {# period} other {# periods}} and has no allowed start: {reasons}.", message.With("meeting", c.SayMeeting(meeting.ID)), message.With("length", meeting.Length), message.With("reasons", reasons)))
}

// both joins two clauses, of which the first may be empty.
func both(first, second message.Text) message.Text {
	if first.IsZero() {
		return second
	}
	return message.New("{first}, and {second}", message.With("first", first), message.With("second", second))
}

func (c *checker) obstacles(m int32) (found []obstacle) {
	meeting := &c.Meetings[m]
	span := func(start int) timetable.PeriodSet { return timetable.Span(start, meeting.Length) }
	for _, rule := range c.rulesOf(m, traits.AtPreset, traits.OutsideForbidden, traits.OutsideLunch, traits.InsideFavoured,
		traits.OutsideUndesirable, traits.StartsInTimes, traits.InsideTimes) {
		add := func(table timetable.Table, holder timetable.Holder, text message.Text, allows func(day, start int) bool) {
			found = append(found, obstacle{text, Finding{Table: table, Holder: holder, Rules: []timetable.RuleID{rule.ID}}, allows})
		}
		window, preset := c.week.Cover(rule.Times...), meeting.Preset
		switch {
		case counted(rule) == traits.StartsInTimes || counted(rule) == traits.InsideTimes:
			add(timetable.RuleTable, timetable.Holder{}, message.New("a rule says {rule}", message.With("rule", quoted(c.Index, rule))), func(day, start int) bool {
				return window[day].Has(start) && (counted(rule) == traits.StartsInTimes || span(start)&^window[day] == 0)
			})
		case counted(rule) == traits.AtPreset:
			if preset != nil {
				add(timetable.PresetTable, timetable.Holder{}, c.presetText(meeting), func(day, start int) bool {
					return (preset.Day == timetable.Open || preset.Day == day) && (preset.Start == timetable.Open || preset.Start == start)
				})
			}
		case meeting.TimeIsPreset():
		case counted(rule) == traits.OutsideLunch:
			add(timetable.SectionTable, timetable.Holder{}, c.lunchText(), func(_, start int) bool { return !span(start).Has(c.week.Lunch) })
		default:
			for _, holder := range c.Holders(meeting.Section) {
				if barred := c.barred(holder, counted(rule)); barred != nil {
					add(timetable.ExclusionTable, holder, c.barredText(holder, barred), func(day, start int) bool { return span(start)&barred[day] == 0 })
				}
			}
		}
	}
	return found
}

func (c *checker) presetText(meeting *timetable.MeetingInfo) message.Text {
	preset := c.SayPreset(*meeting.Preset)
	if meeting.Preset.Start+meeting.Length > len(c.week.Periods) {
		return message.New("it is preset {preset}, too late to end within the day", message.With("preset", preset))
	}
	return message.New("it is preset {preset}", message.With("preset", preset))
}

func (c *checker) lunchText() message.Text {
	longest := max(c.week.Lunch, len(c.week.Periods)-c.week.Lunch-1)
	return message.New("lunch leaves at most {count, plural, one {# period} other {# periods}} in a row", message.With("count", longest))
}

// barred returns the times that a hard rule about exclusions keeps from the holder, or nil.
func (c *checker) barred(holder timetable.Holder, way traits.Counted) times {
	switch way {
	case traits.OutsideForbidden:
		return c.Excluded(holder, timetable.Forbidden)
	case traits.OutsideUndesirable:
		return c.Excluded(holder, timetable.Undesirable)
	default:
		return c.others(c.Excluded(holder, timetable.Favoured))
	}
}

// others returns the periods of the week that are not among the times, or nil for nil.
func (c *checker) others(t times) (rest times) {
	for _, periods := range t {
		rest = append(rest, timetable.Span(0, len(c.week.Periods))&^periods)
	}
	return rest
}

func (c *checker) barredText(holder timetable.Holder, barred times) message.Text {
	switch free := c.others(barred); {
	case free.count() == 0:
		return message.New("{who} is never free", message.With("who", holderName(c.Index, holder)))
	case free.count() < barred.count():
		return message.New("{who} is free only {times}", message.With("who", holderName(c.Index, holder)), message.With("times", c.describe(free)))
	}
	return message.New("{who} is not free {times}", message.With("who", holderName(c.Index, holder)), message.With("times", c.describe(barred)))
}

// rulesOf lists the hard rules that pick the meeting and narrow its starts or rooms in any of the ways.
func (c *checker) rulesOf(m int32, ways ...traits.Counted) []*timetable.Rule {
	if c.meetingRules == nil {
		c.meetingRules = make([][]*timetable.Rule, len(c.Meetings))
		for i := range c.Project.Rules {
			if rule := &c.Project.Rules[i]; rule.Weight == timetable.Hard && rule.Kind.Info().Subject == timetable.EachMeeting {
				for _, picked := range c.Picked(&rule.Scope) {
					c.meetingRules[picked] = append(c.meetingRules[picked], rule)
				}
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(c.meetingRules[m]), func(rule *timetable.Rule) bool { return !slices.Contains(ways, counted(rule)) })
}

func (c *checker) reportNoRoom(m int32) {
	meeting := &c.Meetings[m]
	fitRules, roomRules := c.rulesOf(m, traits.FittingRooms), c.rulesOf(m, traits.ListedRooms)
	finding := Finding{Table: timetable.SectionTable, Rules: ruleIDs(slices.Concat(fitRules, roomRules))}
	name, need := message.Verbatim(c.SectionName(meeting.ID.Section)), message.New("{count, plural, one {a room} other {# rooms at once}}", message.With("count", meeting.RoomCount))
	if text := needText(meeting.SeatsPerRoom(), meeting.Section.Features); !text.IsZero() && len(fitRules) > 0 {
		need = message.New("{count, plural, one {a room with {needs}} other {# rooms at once with {needs}}}", message.With("count", meeting.RoomCount), message.With("needs", text))
	}
	fitting, largest := len(c.state.RealRooms()), (*timetable.Room)(nil)
	if len(fitRules) > 0 {
		supply := c.supplyOf(meeting.SeatsPerRoom(), meeting.Section.Features)
		fitting, largest = supply.fitting, supply.largestUnfit
	}
	var lack message.Text
	switch {
	case fitting == 0 && largest != nil:
		lack = message.New("the largest, {room}, has {count, plural, one {# seat} other {# seats}}", message.With("room", largest.Name), message.With("count", largest.Capacity))
	case fitting == 0:
		lack, finding.Table = message.New("no room has {features}", message.With("features", listOf(meeting.Section.Features))), timetable.RoomTable
	case fitting < meeting.RoomCount:
		lack = message.New("only {count, plural, one {# room} other {# rooms}} would do", message.With("count", fitting))
	case meeting.Preset != nil && meeting.Preset.Room != 0 && len(c.rulesOf(m, traits.AtPreset)) > 0 && len(c.state.AllowedRooms(m)) == 0:
		name, finding.Table = c.SayMeeting(meeting.ID), timetable.PresetTable
		lack = message.New("it is preset in {room}, which will not do", message.With("room", c.Name(meeting.Preset.Room.Holder())))
	default:
		lack, finding.Table = message.New("the rules about its rooms leave too few"), timetable.RuleTable
		if finding.Rules = ruleIDs(slices.Concat(roomRules, fitRules)); len(roomRules) > 0 {
			lack = message.New("a rule says {rule}", message.With("rule", quoted(c.Index, roomRules[0])))
		}
	}
	// The section's other meetings share the sentence, which is said once.
	c.named[m] = true
	c.report(finding, []int32{m}, message.New("{name} needs {rooms}, but {lack}.", message.With("name", name), message.With("rooms", need), message.With("lack", lack)))
}

type roomNeed struct {
	seats    int
	features string
}

// roomSupply is how many rooms meet a need, and the largest that has its features but too few seats, or nil.
type roomSupply struct {
	fitting      int
	largestUnfit *timetable.Room
}

func (c *checker) supplyOf(seats int, features []string) roomSupply {
	need := roomNeed{seats, strings.Join(features, "\x00")}
	supply, known := c.supplies[need]
	if known {
		return supply
	}
	for _, room := range c.state.RealRooms() {
		switch {
		case !hasFeatures(room, features):
		case room.Capacity == timetable.AnySize || room.Capacity >= seats:
			supply.fitting++
		case supply.largestUnfit == nil || room.Capacity > supply.largestUnfit.Capacity:
			supply.largestUnfit = room
		}
	}
	c.supplies[need] = supply
	return supply
}

func hasFeatures(room *timetable.Room, features []string) bool {
	return !slices.ContainsFunc(features, func(feature string) bool { return !slices.Contains(room.Features, feature) })
}
