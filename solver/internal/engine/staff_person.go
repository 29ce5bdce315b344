package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// personRule is a rule about instructors, as it applies to one candidate. Their meetings change, so it is scored afresh from their list.
type personRule struct {
	*timetable.Rule
	weight Cost
	// through, unless nil, holds the meetings of which they must teach one for the rule to pick them.
	through map[int32]bool
	// covered is true for a rule about clashes that contacts price between their named meetings.
	covered bool
	// One of day, week and agenda counts the violations.
	day    func(busy uint64, day dayTerms) int
	week   func(week []uint64, days []dayTerms) int
	agenda func(s *State, meetings []int32, weeks uint64) int
	terms  []dayTerms
}

// weekTables holds, for each meeting that a candidate may teach, the weeks that it can have and the kinds of week that it tells apart.
type weekTables struct {
	teaching uint64
	possible []uint64
	kinds    [][]timetable.WeekNumbers
}

func (c *compiler) addPersonRules() {
	rules := make([][]*personRule, len(c.staff.people))
	for _, rule := range c.rules {
		if rule.Kind.Info().Subject != timetable.EachAttendee || rule.Attendees() != timetable.InstructorHolder {
			continue
		}
		through := c.meetingsThatPick(&rule.Scope)
		for i := range c.staff.people {
			if own := c.personRule(rule, &c.staff.people[i], through); own != nil {
				rules[i] = append(rules[i], own)
			}
		}
		if c.stopsAfter(len(rules) / 8) {
			return
		}
	}
	weeks := c.listWeeks()
	for i, own := range rules {
		c.addPersonChecks(int32(i), own, weeks)
	}
}

// meetingsThatPick returns the meetings whose instructors a scope picks, whoever they are.
func (c *compiler) meetingsThatPick(scope *timetable.Scope) map[int32]bool {
	through := map[int32]bool{}
	if taught := (timetable.Scope{Terms: scope.Terms, Sections: scope.Sections, Meetings: scope.Meetings}); !taught.Everything() {
		for _, m := range c.Index.Picked(&taught) {
			through[int32(m)] = true
		}
	}
	for m := 0; len(scope.Tags) > 0 && m < len(c.Meetings); m++ {
		if sharesTag(scope.Tags, c.Index.Meetings[m].Section.Tags) {
			through[int32(m)] = true
		}
	}
	return through
}

// personRule returns nil if the rule can never pick the person.
func (c *compiler) personRule(rule *timetable.Rule, who *person, through map[int32]bool) *personRule {
	scope, picks := &rule.Scope, func(m int32) bool { return through[m] }
	everyone := len(scope.Departments)+len(scope.Terms)+len(scope.Instructors)+len(scope.Sections)+len(scope.Meetings)+len(scope.Tags) == 0
	always := everyone || slices.Contains(scope.Instructors, who.ID) || slices.Contains(scope.Departments, who.Department) || sharesTag(scope.Tags, who.Tags)
	byName := slices.ContainsFunc(who.named, picks)
	byChoice := len(through) > 0 && slices.ContainsFunc(who.posts, func(post int32) bool { return slices.ContainsFunc(c.staff.posts[post].Meetings, picks) })
	if only := scope.Only.Departments; !always && !byName && !byChoice || len(only) > 0 && !slices.Contains(only, c.Index.HomeDepartment(who.ID.Holder())) {
		return nil
	}
	own := &personRule{Rule: rule, weight: costOf(rule.Weight), covered: always || byName}
	if !always {
		own.through = through
	}
	switch day := dayKinds[rule.Kind]; {
	case isClash(rule.Kind):
		return own
	case day.count != nil && !day.unitLengthsOnly:
		own.day = day.count
	case weekKinds[rule.Kind] != nil:
		own.week = weekKinds[rule.Kind]
	default:
		own.agenda = exactAgendaCounter(rule)
		return own
	}
	own.terms = c.dayTerms(rule, &timetable.Attendee{Holder: who.ID.Holder()}, true)
	return own
}

func (c *compiler) listWeeks() *weekTables {
	x := c.Index
	t := &weekTables{uint64(x.NumberedKinds(nil)[0]), make([]uint64, len(c.Meetings)), make([][]timetable.WeekNumbers, len(c.Meetings))}
	for m := range c.Meetings {
		t.kinds[m] = x.NumberedKinds([]int{m})[1:]
		for _, at := range c.exact.units[m].moments {
			t.possible[m] |= at.weeks
		}
	}
	return t
}

// addPersonChecks keeps hard clashes apart from the rest, since a search that ejects must not be charged for what it is about to eject.
func (c *compiler) addPersonChecks(person int32, rules []*personRule, weeks *weekTables) {
	who := &c.staff.people[person]
	var hardClashes, others []*personRule
	var traits checkTraits
	for _, rule := range rules {
		if isClash(rule.Kind) && rule.Weight == timetable.Hard {
			hardClashes = append(hardClashes, rule)
		} else {
			others, traits = append(others, rule), traits|agendaKinds[rule.Kind].traits
		}
	}
	add := func(rules []*personRule, traits checkTraits) {
		if len(rules) > 0 {
			id := c.addSum(who.named, traits, func(s *State) Cost { return s.pricePerson(person, rules, weeks) })
			who.timeChecks = append(who.timeChecks, followingCheck{id, traits})
		}
	}
	who.exclusive = len(hardClashes) > 0
	add(hardClashes, implied)
	add(others, traits)
	for i := 0; traits&readsRooms != 0 && i < len(who.posts); i++ {
		for _, m := range c.staff.posts[who.posts[i]].Meetings {
			c.Meetings[m].RoomMatters = c.Meetings[m].Bookings > 0
		}
	}
}

func (s *State) pricePerson(person int32, rules []*personRule, weeks *weekTables) (cost Cost) {
	meetings := s.persons[person].meetings
	for _, rule := range rules {
		if isClash(rule.Kind) {
			cost += rule.weight * Cost(s.personClashes(person, rule))
			continue
		}
		counted := s.countedBy(rule.Rule, meetings)
		for _, kind := range s.weekKindsOf(person, weeks) {
			if rule.through == nil || slices.ContainsFunc(meetings, func(m int32) bool { return rule.through[m] && weeks.possible[m]&kind != 0 }) {
				cost += rule.weight * Cost(s.countInWeeks(rule, counted, kind))
			}
		}
	}
	return cost
}

func (s *State) personClashes(person int32, rule *personRule) (n int) {
	meetings, first := s.persons[person].meetings, 0
	if rule.covered {
		first = len(s.staff.people[person].named)
	} else if !slices.ContainsFunc(meetings, func(m int32) bool { return rule.through[m] }) {
		return 0
	}
	for i := first; i < len(meetings); i++ {
		m := meetings[i]
		for _, other := range meetings[:i] {
			if s.held[m].overlaps(&s.held[other]) {
				n += clashesOf(s.when[m], s.when[other])
			}
		}
		s.Work += 2 * int64(i)
	}
	return n
}

func (s *State) countedBy(rule *timetable.Rule, meetings []int32) []int32 {
	if rule.Counting == "" || rule.Kind.Info().Takes&timetable.TakesWho == 0 {
		return meetings
	}
	s.counted = s.counted[:0]
	for _, m := range meetings {
		if slices.Contains(s.Index.Meetings[m].Section.Tags, rule.Counting) {
			s.counted = append(s.counted, m)
		}
	}
	return s.counted
}

func (s *State) weekKindsOf(person int32, weeks *weekTables) []uint64 {
	own := &s.persons[person]
	if len(own.weekKinds) > 0 {
		return own.weekKinds
	}
	kinds := append(own.weekKinds, weeks.teaching)
	for _, m := range own.meetings {
		for _, told := range weeks.kinds[m] {
			for i, kind := range kinds {
				if within := kind & uint64(told); within != 0 && within != kind {
					kinds[i] = within
					kinds = append(kinds, kind&^within)
				}
			}
		}
	}
	own.weekKinds = kinds
	return kinds
}

func (s *State) countInWeeks(rule *personRule, meetings []int32, weeks uint64) (n int) {
	if rule.agenda != nil {
		return rule.agenda(s, meetings, weeks)
	}
	clear(s.week)
	var used uint64
	for _, m := range meetings {
		if at := &s.held[m]; at.weeks&weeks != 0 {
			used |= at.days
			for days := at.days; days != 0; days &= days - 1 {
				s.week[lowest(days)] |= s.when[m].periods
			}
		}
	}
	s.Work += 30 + 6*int64(len(meetings))
	if rule.week != nil && used != 0 {
		return rule.week(s.week, rule.terms)
	}
	for ; used != 0; used &= used - 1 {
		n += rule.day(s.week[lowest(used)], rule.terms[lowest(used)])
	}
	return n
}
