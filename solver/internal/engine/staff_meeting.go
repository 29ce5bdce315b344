package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// objection is the rules about one meeting that depend on who is chosen for it.
type objection struct {
	m       int32
	info    *timetable.MeetingInfo
	opening *Opening
	// wished are the rules about exclusions and bookings that always pick it. Its start costs hold what its other holders make of those.
	wished []*timetable.Rule
	// drawn pick it with some people only. homes always do, but their rooms are pooled with a drawn rule's, or give way to it.
	drawn      []*drawnRule
	homes      []*timetable.Rule
	ownWishes  wishes
	roomWishes map[timetable.RuleKind]roomCounter
	windows    map[*timetable.Rule][]timetable.PeriodSet
	// hasAllowed is true when an allowed-rooms rule always picks it.
	hasAllowed bool
}

func (c *compiler) addMeetingObjections() {
	k, drawn := c.menus, make([][]*drawnRule, len(c.Meetings))
	for _, rule := range c.drawnRules {
		for i := 0; rule.Kind.Info().Subject == timetable.EachMeeting && i < len(rule.meetings); i++ {
			drawn[rule.meetings[i]] = append(drawn[rule.meetings[i]], rule)
		}
	}
	roomWishes, windows := k.roomCounters(), map[*timetable.Rule][]timetable.PeriodSet{}
	for _, rule := range c.drawnRules {
		windows[rule.Rule] = k.window(rule.Rule)
	}
	for m, opening := range c.staff.openingOf {
		if opening == nil || c.stopsAfter(1) {
			continue
		}
		info := &c.Index.Meetings[m]
		o := &objection{m: int32(m), info: info, opening: opening, drawn: drawn[m], ownWishes: k.wishesOf(info), roomWishes: roomWishes, windows: windows}
		if o.takeRules(c); len(o.wished)+len(o.drawn) == 0 {
			continue
		}
		traits := readsRooms * checkTraits(oneIf(len(o.drawn) > 0 || roomWishes[timetable.KeepExclusion] != nil))
		c.staff.objections[m], opening.checks = o.price, append(opening.checks, c.addSum([]int32{o.m}, traits, o.price))
	}
}

func (o *objection) takeRules(c *compiler) {
	poolsRooms := slices.ContainsFunc(o.drawn, func(rule *drawnRule) bool {
		return rule.Kind == timetable.AllowedRooms || rule.Kind == timetable.HomeRooms
	})
	c.meetingRules[o.m] = slices.DeleteFunc(c.meetingRules[o.m], func(rule *timetable.Rule) bool {
		strength, isWish := strengthOf[rule.Kind]
		matters := func(i int32) bool {
			who := &c.staff.people[i]
			return isWish && !o.info.TimeIsPreset() && who.wishes[strength] != nil || rule.Kind == timetable.KeepBookings && who.booked != nil
		}
		if slices.ContainsFunc(o.opening.Candidates, matters) {
			o.wished = append(o.wished, rule)
		}
		o.hasAllowed = o.hasAllowed || rule.Kind == timetable.AllowedRooms
		if poolsRooms && rule.Kind == timetable.HomeRooms {
			o.homes = append(o.homes, rule)
			return true
		}
		// A rule that keeps rooms judges the meetings that it does not pick.
		return slices.ContainsFunc(o.drawn, func(drawn *drawnRule) bool { return drawn.Rule == rule })
	})
}

func (o *objection) price(s *State) (cost Cost) {
	at := s.when[o.m]
	if at == nil {
		return 0
	}
	for _, rule := range o.wished {
		n := o.chosenWishes(s, rule.Kind, at)
		// A meeting breaks the rule of forbidden times once, however many forbid it.
		if n > 0 && rule.Kind == timetable.KeepExclusion && o.otherWishes(s, rule.Kind, at) > 0 {
			n = 0
		}
		cost += costOf(rule.Weight) * Cost(n)
	}
	for _, rule := range o.drawn {
		if rule.picks(s.Holders(o.opening)) != (rule.Kind == timetable.KeptRooms) {
			cost += costOf(rule.Weight) * Cost(o.count(s, rule.Rule, at))
		}
	}
	for _, rule := range o.homes {
		cost += costOf(rule.Weight) * Cost(o.count(s, rule, at))
	}
	s.Work += 15 * int64(len(o.wished)+len(o.drawn))
	return cost
}

func (s *State) countWishes(kind timetable.RuleKind, at *moment, spans []span) int {
	switch kind {
	case timetable.KeepExclusion:
		return oneIf(overlapsAny(&at.span, spans))
	case timetable.AvoidUndesirable:
		return periodsExcluded(s.exact.ruling, at, spans)
	default:
		return periodsUnfavoured(s.exact.ruling, at, spans)
	}
}

func strengthFor(kind timetable.RuleKind) timetable.Strength {
	switch kind {
	case timetable.KeepExclusion:
		return timetable.Forbidden
	case timetable.AvoidUndesirable:
		return timetable.Undesirable
	default:
		return timetable.Favoured
	}
}

func (o *objection) chosenWishes(s *State, kind timetable.RuleKind, at *moment) (n int) {
	for _, person := range s.Holders(o.opening) {
		if person != None && kind == timetable.KeepBookings {
			n += oneIf(overlapsAny(&at.span, s.staff.people[person].booked))
		} else if person != None {
			n += s.countWishes(kind, at, s.staff.people[person].wishes[strengthFor(kind)])
		}
	}
	if kind == timetable.KeepExclusion {
		return min(n, 1)
	}
	return n
}

func (o *objection) otherWishes(s *State, kind timetable.RuleKind, at *moment) (n int) {
	for _, spans := range o.ownWishes[strengthFor(kind)] {
		n += s.countWishes(kind, at, spans)
	}
	if count := o.roomWishes[kind]; count != nil {
		n += count(at, s.RoomsOf(o.m))
	}
	return n
}

// count scores a whole rule about one meeting.
func (o *objection) count(s *State, rule *timetable.Rule, at *moment) (n int) {
	switch rule.Kind {
	case timetable.KeepPreset:
		preset := o.info.Preset
		wrongRoom := hasPresetRoom(o.info) && o.info.RoomCount > 0 && !slices.Contains(s.RoomsOf(o.m), s.roomOf[preset.Room])
		return oneIf(preset != nil && (wrongRoom || !s.keepsPreset(preset, at)))
	case timetable.KeepLunch:
		return oneIf(!o.info.TimeIsPreset() && timetable.PeriodSet(at.periods).Has(s.Index.MeetingLunch(o.info)))
	case timetable.AllowedStarts:
		return oneIf(at.onSomeDay(o.windows[rule], func(allowed uint64) bool { return allowed>>at.first&1 == 0 }))
	case timetable.AllowedTimes:
		return oneIf(at.onSomeDay(o.windows[rule], func(allowed uint64) bool { return at.periods&^allowed != 0 }))
	case timetable.KeepExclusion:
		return oneIf(!o.info.TimeIsPreset() && o.chosenWishes(s, rule.Kind, at)+o.otherWishes(s, rule.Kind, at) > 0)
	case timetable.AvoidUndesirable, timetable.UseFavoured:
		return oneIf(!o.info.TimeIsPreset()) * (o.chosenWishes(s, rule.Kind, at) + o.otherWishes(s, rule.Kind, at))
	case timetable.HomeRooms:
		if o.hasAllowed || hasPresetRoom(o.info) || len(o.info.Needs()) > 0 || o.isDrawnBy(s, timetable.AllowedRooms, func(*timetable.Rule) bool { return true }) {
			return 0
		}
	case timetable.KeepBookings:
		n = o.chosenWishes(s, rule.Kind, at) + s.takenByBookings(s.Index.MeetingHolders(o.info), at.extent())
	default:
	}
	for _, room := range s.RoomsOf(o.m) {
		if room == s.nowhere && room != None {
			n += oneIf(rule.Weight != timetable.Hard && (rule.Kind == timetable.AllowedRooms || rule.Kind == timetable.HomeRooms))
		} else if room != None {
			n += o.countRoom(s, rule, s.Rooms[room])
		}
	}
	return n
}

func (o *objection) countRoom(s *State, rule *timetable.Rule, room *timetable.Room) int {
	lists := func(rule *timetable.Rule) bool { return slices.Contains(rule.Rooms, room.ID) }
	switch rule.Kind {
	case timetable.RoomFit:
		return oneIf(!room.Fits(o.info))
	case timetable.RoomSeats:
		return max(0, o.info.SeatsPerRoom()-capacity(room))
	case timetable.KeepBookings, timetable.KeptRooms:
		at := s.when[o.m]
		return oneIf(s.Index.BarsRoom(rule, room.ID, at.extent(), timetable.PeriodSet(at.periods)))
	case timetable.AllowedRooms:
		return oneIf(!lists(rule))
	default:
		return oneIf(!slices.ContainsFunc(o.homes, lists) && !o.isDrawnBy(s, timetable.HomeRooms, lists))
	}
}

// isDrawnBy reports whether a rule of the kind that passes the test picks the meeting through one of its holders.
func (o *objection) isDrawnBy(s *State, kind timetable.RuleKind, test func(*timetable.Rule) bool) bool {
	return slices.ContainsFunc(o.drawn, func(rule *drawnRule) bool {
		return rule.Kind == kind && test(rule.Rule) && rule.picks(s.Holders(o.opening))
	})
}

// tryout is the plain scorer on a state's timetable, with what it was last told of each meeting.
type tryout struct {
	*timetable.Tryout
	told   Solution
	taught []int
}

// addTriedRule leaves to the plain scorer a drawn rule that judges several meetings together. It is slow, and such rules are few and small.
func (c *compiler) addTriedRule(rule *drawnRule) {
	widest := *rule.Rule
	widest.Scope.Meetings = slices.Clone(widest.Scope.Meetings)
	for _, m := range rule.meetings {
		widest.Scope.Meetings = append(widest.Scope.Meetings, c.Index.Meetings[m].ID)
	}
	read := c.Index.Picked(&widest.Scope)
	if rule.Kind.Info().Subject == timetable.EachAttendee {
		for _, a := range c.Index.PickedAttendees(&widest) {
			person := c.Index.Attendees()[a].Person
			read = append(read, person.Meetings...)
			for _, sections := range person.Alternatives {
				read = append(read, slices.Concat(sections...)...)
			}
		}
	}
	slices.Sort(read)
	meetings := narrow(slices.Compact(read))
	c.addCheck(costOf(rule.Weight), meetings, readsRooms*checkTraits(oneIf(judgesRooms(rule.Kind))), func(s *State) int { return s.try(rule, meetings) })
	for _, person := range rule.people {
		who := &c.staff.people[person]
		who.dutyChecks = append(who.dutyChecks, int32(len(c.checks)-1))
	}
}

func judgesRooms(kind timetable.RuleKind) bool {
	return pairKinds[kind].rooms != anyRooms || agendaKinds[kind].traits&readsRooms != 0 ||
		slices.Contains([]timetable.RuleKind{timetable.SameRoom, timetable.MostRooms, timetable.RoomClash, timetable.SameAttendees, timetable.StudentJourneys}, kind)
}

func (s *State) try(rule *drawnRule, meetings []int32) int {
	if s.tryout == nil {
		s.tryout = &tryout{Tryout: s.Index.NewTryout(), told: s.Read(nil)}
	}
	t := s.tryout
	for _, m := range meetings {
		rooms := s.RoomsIn(t.told, m)
		if t.told.Start[m] == s.start[m] && slices.Equal(rooms, s.RoomsOf(m)) {
			continue
		}
		copy(rooms, s.RoomsOf(m))
		if t.told.Start[m] = s.start[m]; s.start[m] == None {
			t.Remove(int(m))
			continue
		}
		at := s.Placement(m, s.start[m])
		at.Rooms = s.RoomIDs(rooms)
		t.Place(int(m), at)
		s.Work += 400
	}
	t.taught = t.taught[:0]
	for _, m := range rule.meetings {
		if rule.picks(s.Holders(s.staff.openingOf[m])) {
			t.taught = append(t.taught, int(m))
		}
	}
	s.Work += 1000 + 100*int64(len(meetings))
	return t.Count(rule.Rule, t.taught)
}
