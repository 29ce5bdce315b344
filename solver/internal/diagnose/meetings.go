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
	roomsClose := c.barsRooms() || slices.ContainsFunc(c.Project.Exclusions, func(e timetable.Exclusion) bool {
		return e.Holder.Kind == timetable.RoomHolder && e.Strength == timetable.Forbidden
	})
	for m := range int32(len(c.Meetings)) {
		if c.stopped() {
			return
		}
		meeting, s := &c.Meetings[m], c.state
		open := s.Meetings[m].Starts
		if roomsClose && meeting.RoomCount > 0 {
			open = slices.DeleteFunc(slices.Clone(open), func(start int32) bool { return !s.HasFreeRoom(m, start) })
		}
		roomless := meeting.RoomCount > 0 && (len(s.AllowedRooms(m)) == 0 || len(s.UsableRooms(m)) < meeting.RoomCount)
		switch {
		case meeting.Length > len(c.week.Periods) && meeting.Section.StandardTimes == 0 && len(s.Meetings[m].Starts) == 0:
			c.report(Finding{Table: timetable.SectionTable}, []int32{m}, message.New("{meeting} lasts {length, plural, one {# period} other {# periods}}, which is longer than a day of {periods}.", message.With("meeting", c.SayMeeting(meeting.ID)), message.With("length", meeting.Length), message.With("periods", len(c.week.Periods))))
		case len(s.Meetings[m].Starts) == 0:
			c.reportNoStart(m)
		case len(open) == 0 && !roomless && c.reportBarredRooms(m):
		case len(open) == 0 && !roomless:
			c.report(Finding{Table: timetable.ExclusionTable, Holder: s.Rooms[s.AllowedRooms(m)[0]].ID.Holder()}, []int32{m},
				message.New("{meeting} has no room: whenever it could meet, the time is forbidden to {rooms}.", message.With("meeting", c.SayMeeting(meeting.ID)), message.With("rooms", c.roomNames(s.AllowedRooms(m)))))
		}
		if roomless {
			c.reportNoRoom(m)
		}
		if c.hopeless[m] = c.named[m]; feasible.Locked(c.Index, m) {
			open = []int32{s.StartOf(m, c.Project.Timetable[meeting.ID])}
		}
		c.noteStarts(m, open)
	}
}

func (c *checker) noteStarts(m int32, open []int32) {
	s := c.state
	c.open[m], c.starts[m], c.covers[m], c.lengths[m] = open, c.cover(nil), c.cover(nil), c.Meetings[m].Length
	for _, start := range open {
		days, first, after := s.PeriodsAt(m, start)
		for ; days != 0; days &= days - 1 {
			c.starts[m][days.First()] |= 1 << first
			c.covers[m][days.First()] |= timetable.Span(int(first), int(after-first))
		}
		if !s.OnGrid() && s.When(m, start).Exact {
			c.exact[m], c.lengths[m] = true, int(s.Meetings[m].Length)
		}
	}
}

// obstacle is one thing that narrows a meeting's starts.
type obstacle struct {
	text   message.Text
	place  Finding
	allows func(start int32) bool
}

// offered lists the meeting's starts, whatever the rules say of them, but for a time that is not among its standard ones.
func (c *checker) offered(m int32) []int32 {
	meeting, starts := &c.Meetings[m], c.state.AllStarts(m)
	if meeting.Section.StandardTimes == 0 {
		return starts
	}
	standard := map[timetable.Time]bool{}
	for _, option := range c.Options(meeting) {
		standard[option.Exact] = true
	}
	return slices.DeleteFunc(starts, func(start int32) bool { return !standard[c.state.Placement(m, start).Exact] })
}

func (c *checker) reportNoStart(m int32) {
	meeting, starts := &c.Meetings[m], c.offered(m)
	name, set := message.With("meeting", c.SayMeeting(meeting.ID)), c.StandardTimes(meeting.Section.StandardTimes)
	switch place := (Finding{Table: timetable.SectionTable}); {
	case len(starts) > 0:
	case set != nil:
		c.report(place, []int32{m}, message.New("{meeting} has no standard time: none of “{set}” is among its own times and weeks.", name, message.With("set", set.Name)))
		return
	default:
		c.report(place, []int32{m}, message.New("{meeting} would end after midnight wherever it starts.", name))
		return
	}
	obstacles := shrink(c.obstacles(m), func(some []obstacle) bool {
		return !slices.ContainsFunc(starts, func(start int32) bool {
			return !slices.ContainsFunc(some, func(o obstacle) bool { return !o.allows(start) })
		})
	})
	var reasons message.Text
	if len(meeting.Section.OnlyTimes) > 0 {
		reasons = message.New("it may take only {count, number} of them", message.With("count", len(starts)))
	}
	finding := obstacles[0].place
	finding.Rules = nil
	for _, o := range obstacles {
		reasons, finding.Rules = both(reasons, o.text), append(finding.Rules, o.place.Rules...)
	}
	switch why := message.With("reasons", reasons); {
	case set != nil:
		c.report(finding, []int32{m}, message.New("{meeting} has no standard time left: {reasons}.", name, why))
	case meeting.Minutes != 0:
		c.report(finding, []int32{m}, message.New("{meeting} lasts {length, plural, one {# minute} other {# minutes}} and has no allowed start: {reasons}.", name, message.With("length", meeting.Minutes), why))
	default:
		c.report(finding, []int32{m}, message.New("{meeting} lasts {length, plural, one {# period} other {# periods}} and has no allowed start: {reasons}.", name, message.With("length", meeting.Length), why))
	}
}

// both joins two clauses, of which the first may be empty.
func both(first, second message.Text) message.Text {
	if first.IsZero() {
		return second
	}
	return message.New("{first}, and {second}", message.With("first", first), message.With("second", second))
}

func (c *checker) obstacles(m int32) (found []obstacle) {
	meeting, s := &c.Meetings[m], c.state
	// everyDay makes a test of a start from one of the periods that it has on a day.
	everyDay := func(test func(day int, periods timetable.PeriodSet) bool) func(int32) bool {
		return func(start int32) bool {
			days, first, after := s.PeriodsAt(m, start)
			return !slices.ContainsFunc(slices.Collect(days.All()), func(day int) bool { return !test(day, timetable.Span(int(first), int(after-first))) })
		}
	}
	for _, rule := range c.rulesOf(m, traits.AtPreset, traits.OutsideForbidden, traits.OutsideLunch, traits.InsideFavoured,
		traits.OutsideUndesirable, traits.StartsInTimes, traits.InsideTimes, traits.OutsideBookings) {
		add := func(table timetable.Table, holder timetable.Holder, text message.Text, allows func(start int32) bool) {
			found = append(found, obstacle{text, Finding{Table: table, Holder: holder, Rules: []timetable.RuleID{rule.ID}}, allows})
		}
		window, preset := c.week.Cover(rule.Times...), meeting.Preset
		switch {
		case counted(rule) == traits.StartsInTimes || counted(rule) == traits.InsideTimes:
			add(timetable.RuleTable, timetable.Holder{}, message.New("a rule says {rule}", message.With("rule", quoted(c.Index, rule))), everyDay(func(day int, periods timetable.PeriodSet) bool {
				return periods&-periods&window[day] != 0 && (counted(rule) == traits.StartsInTimes || periods&^window[day] == 0)
			}))
		case counted(rule) == traits.AtPreset:
			if preset != nil {
				add(timetable.PresetTable, timetable.Holder{}, c.presetText(meeting), func(start int32) bool { return c.KeepsPreset(preset, s.When(m, start).Extent) })
			}
		case counted(rule) == traits.OutsideBookings:
			for _, holder := range c.MeetingHolders(meeting) {
				if text := c.bookedText(m, holder); !text.IsZero() {
					add(timetable.BookingTable, holder, text, func(start int32) bool { return c.BookingAt(holder, s.When(m, start).Extent) == nil })
				}
			}
		case meeting.TimeIsPreset():
		case counted(rule) == traits.OutsideLunch:
			add(timetable.SectionTable, timetable.Holder{}, c.lunchText(meeting), everyDay(func(_ int, periods timetable.PeriodSet) bool { return !periods.Has(c.MeetingLunch(meeting)) }))
		default:
			strength := strengthOf[counted(rule)]
			for _, holder := range c.MeetingHolders(meeting) {
				if text := c.exclusionText(holder, strength); !text.IsZero() {
					add(tableOfTimes(c.Index, holder, strength), holder, text, func(start int32) bool { return s.Respects(m, start, holder, strength) })
				}
			}
		}
	}
	return found
}

var strengthOf = map[traits.Counted]timetable.Strength{
	traits.OutsideForbidden: timetable.Forbidden, traits.OutsideUndesirable: timetable.Undesirable, traits.InsideFavoured: timetable.Favoured,
}

func (c *checker) presetText(meeting *timetable.MeetingInfo) message.Text {
	preset := c.SayPreset(*meeting.Preset)
	if meeting.Section.StandardTimes == 0 && meeting.Preset.At == 0 && meeting.Preset.Start+meeting.Length > len(c.week.Periods) {
		return message.New("it is preset {preset}, too late to end within the day", message.With("preset", preset))
	}
	return message.New("it is preset {preset}", message.With("preset", preset))
}

func (c *checker) lunchText(meeting *timetable.MeetingInfo) message.Text {
	if meeting.Section.StandardTimes != 0 {
		return message.New("it may not run over lunch")
	}
	longest := max(c.MeetingLunch(meeting), len(c.week.Periods)-c.MeetingLunch(meeting)-1)
	return message.New("lunch leaves at most {count, plural, one {# period} other {# periods}} in a row", message.With("count", longest))
}

// exclusionText says which times a hard rule about exclusions of that strength keeps from the holder, if any.
func (c *checker) exclusionText(holder timetable.Holder, strength timetable.Strength) (text message.Text) {
	listed := listedExclusions(c.Index, holder, strength)
	if len(listed) > 0 {
		text = withSources(c.Index, c.listedText(holder, strength, listed), listed)
	}
	if term := termWithHours(c.Index, holder); term != nil && strength == timetable.Forbidden {
		text = both(text, message.New("{term} has the hours {hours}", message.With("term", c.SayName(holder)), message.With("hours", sayHours(term.From, term.To))))
	}
	return text
}

func (c *checker) listedText(holder timetable.Holder, strength timetable.Strength, listed []timetable.Exclusion) message.Text {
	who, exact := message.With("who", holderName(c.Index, holder)), exactExclusions(c.Index, holder, strength)
	switch {
	case exact != nil && strength == timetable.Favoured:
		return message.New("{who} is free only {times}", who, message.With("times", sayExclusions(c.week, exact)))
	case exact != nil:
		return message.New("{who} is not free {times}", who, message.With("times", sayExclusions(c.week, exact)))
	case strength == timetable.Favoured:
		return c.barredText(holder, c.others(coverOf(c.week, listed)))
	}
	return c.barredText(holder, coverOf(c.week, listed))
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
				for _, picked := range c.Judged(rule) {
					c.meetingRules[picked] = append(c.meetingRules[picked], rule)
				}
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(c.meetingRules[m]), func(rule *timetable.Rule) bool { return !slices.Contains(ways, counted(rule)) })
}

func (c *checker) reportNoRoom(m int32) {
	meeting := &c.Meetings[m]
	fitRules, roomRules := c.rulesOf(m, traits.FittingRooms), slices.Concat(c.rulesOf(m, traits.ListedRooms), c.keepingRules(m))
	finding := Finding{Table: timetable.SectionTable, Rules: ruleIDs(slices.Concat(fitRules, roomRules))}
	name, need := message.Verbatim(c.SectionName(meeting.ID.Section)), message.New("{count, plural, one {a room} other {# rooms at once}}", message.With("count", meeting.RoomCount))
	if meeting.Features != (timetable.FeatureSet{}) {
		name = c.SayMeeting(meeting.ID)
	}
	if text := needText(meeting.SeatsPerRoom(), meeting.Needs()); !text.IsZero() && len(fitRules) > 0 {
		need = message.New("{count, plural, one {a room with {needs}} other {# rooms at once with {needs}}}", message.With("count", meeting.RoomCount), message.With("needs", text))
	}
	fitting, largest := len(c.state.RealRooms()), (*timetable.Room)(nil)
	if len(fitRules) > 0 {
		supply := c.supplyOf(meeting.SeatsPerRoom(), meeting.Needs())
		fitting, largest = supply.fitting, supply.largestUnfit
	}
	var lack message.Text
	switch {
	case fitting == 0 && largest != nil:
		lack = message.New("the largest, {room}, has {count, plural, one {# seat} other {# seats}}", message.With("room", largest.Name), message.With("count", largest.Capacity))
	case fitting == 0:
		lack, finding.Table = message.New("no room has {features}", message.With("features", listOf(meeting.Needs()))), timetable.RoomTable
	case fitting < meeting.RoomCount:
		lack = message.New("only {count, plural, one {# room} other {# rooms}} would do", message.With("count", fitting))
	case meeting.Preset != nil && meeting.Preset.Room != 0 && len(c.rulesOf(m, traits.AtPreset)) > 0 && len(c.state.AllowedRooms(m)) == 0:
		name, finding.Table = c.SayMeeting(meeting.ID), timetable.PresetTable
		lack = message.New("it is preset in {room}, which will not do", message.With("room", c.Name(meeting.Preset.Room.Holder())))
	case len(meeting.Section.Rooms) > 0:
		var names []string
		for _, own := range meeting.Section.Rooms {
			names = append(names, c.Name(own.Room.Holder()))
		}
		lack = message.New("too few of the rooms that it lists will do: {rooms}", message.With("rooms", listOf(names)))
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
