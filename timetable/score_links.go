package timetable

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// pair is two placed meetings of a link, in the link's order.
type pair struct {
	a, b *sitting
	*scorer
	// total is the periods of all the linked meetings.
	total int
	// closed holds the periods of each day that are forbidden to everyone, or is nil.
	closed []PeriodSet
}

type pairRule struct {
	breaks func(pair) bool
	// successive compares each meeting only with the one listed before it.
	successive bool
	// should says what is asked of the two.
	should message.Pattern
}

var pairRules = map[RuleKind]pairRule{
	SameStart:         {breaks: pair.breaksSameStart, should: "{first} and {second} should start together"},
	SameDay:           {breaks: pair.breaksSameDay, should: "{first} and {second} should be on the same day"},
	SameTime:          {breaks: pair.breaksSameTime, should: "{first} and {second} should start at the same time of day"},
	Before:            {breaks: pair.breaksBefore, should: "{first} and {second} should come in that order"},
	BeforeIfSameDay:   {breaks: pair.breaksBeforeIfSameDay, should: "{first} and {second} should come in that order when on the same day"},
	DirectlyAfter:     {breaks: pair.breaksDirectlyAfter, successive: true, should: "{first} and {second} should follow each other directly, in that order"},
	FixedOffset:       {breaks: pair.breaksFixedOffset, successive: true, should: "{first} and {second} should follow each other in that order, {limit, plural, one {# period} other {# periods}} apart"},
	Adjacent:          {breaks: pair.breaksAdjacent, should: "{first} and {second} should be next to each other"},
	AdjacentIfSameDay: {breaks: pair.breaksAdjacentIfSameDay, should: "{first} and {second} should be next to each other when on the same day"},
	PeriodsApart: {breaks: pair.breaksPeriodsApart, should: "{first} and {second} should be at least " +
		"{gap, plural, =0 {{limit, plural, one {# period} other {# periods}}} other {{limit, plural, =0 {} one {# period and } other {# periods and }}{gap, plural, one {# minute} other {# minutes}}}} apart"},
	NotOverlapping:     {breaks: pair.breaksNotOverlapping, should: "{first} and {second} should be at different times"},
	MinDaysApart:       {breaks: pair.breaksMinDaysApart, should: "{first} and {second} should be at least {limit, plural, one {# day} other {# days}} apart"},
	MaxDaysApart:       {breaks: pair.breaksMaxDaysApart, should: "{first} and {second} should be at most {limit, plural, one {# day} other {# days}} apart"},
	TermsApart:         {breaks: pair.breaksTermsApart, should: "{first} and {second} should be at different times, for students who take both"},
	NestedTimes:        {breaks: pair.breaksNestedTimes, should: "{first} and {second} should lie one within the other's time of day"},
	DifferentTimes:     {breaks: pair.breaksDifferentTimes, should: "{first} and {second} should be at different times of day"},
	SameWeeks:          {breaks: pair.breaksSameWeeks, should: "{first} and {second} should be in the same weeks"},
	DifferentWeeks:     {breaks: pair.breaksDifferentWeeks, should: "{first} and {second} should be in different weeks"},
	Overlapping:        {breaks: pair.breaksOverlapping, should: "{first} and {second} should overlap"},
	SameAttendees:      {breaks: pair.breaksSameAttendees, should: "{first} and {second} should leave time to attend both"},
	WorkDay:            {breaks: pair.breaksWorkDay, should: "{first} and {second} should span at most {limit, plural, one {# minute} other {# minutes}} when on the same day"},
	ShareRoom:          {breaks: pair.breaksShareRoom, should: "{first} and {second} should be in the same room"},
	DifferentRooms:     {breaks: pair.breaksDifferentRooms, should: "{first} and {second} should be in different rooms"},
	SameRoomIfAdjacent: {breaks: pair.breaksSameRoomIfAdjacent, should: "{first} and {second} should be in the same room when one follows the other"},
}

func (p pair) breaksSameStart() bool { return p.breaksSameDay() || p.breaksSameTime() }

func (p pair) breaksSameDay() bool { return !nested(p.a.extent.Days, p.b.extent.Days) }

func (p pair) breaksSameTime() bool { return p.a.extent.Start != p.b.extent.Start }

func (p pair) breaksBefore() bool {
	order := cmp.Compare(p.a.day, p.b.day)
	if a, b := p.a.extent.Weeks, p.b.extent.Weeks; p.numbered() {
		order = cmp.Or(cmp.Compare(a&-a, b&-b), order)
	}
	return order > 0 || order == 0 && p.startsEarly()
}

func (p pair) breaksBeforeIfSameDay() bool { return p.meetOnOneDay() && p.startsEarly() }

func (p pair) breaksDirectlyAfter() bool { return !p.sameDay() || p.startsEarly() || p.idle() > 0 }

func (p pair) breaksFixedOffset() bool {
	return !p.sameDay() || p.startsEarly() || p.between() != p.rule.Limit
}

func (p pair) breaksAdjacent() bool {
	return !p.sameDay() || p.between() < 0 || p.a.periods.Count()+p.idle()+p.b.periods.Count() > p.total
}

func (p pair) breaksAdjacentIfSameDay() bool { return p.meetOnOneDay() && p.between() != 0 }

func (p pair) breaksPeriodsApart() bool {
	return p.meetOnOneDay() && (p.between() < p.rule.Limit || p.a.extent.Gap(p.b.extent) < p.rule.Gap)
}

func (p pair) breaksNotOverlapping() bool { return p.a.extent.Overlaps(p.b.extent) }

func (p pair) breaksTermsApart() bool {
	return p.breaksNotOverlapping() && !p.a.SharesTerm(p.b.MeetingInfo)
}

func (p pair) breaksOverlapping() bool { return !p.breaksNotOverlapping() }

func (p pair) breaksMinDaysApart() bool { return p.daysApart() < p.rule.Limit }

func (p pair) breaksMaxDaysApart() bool { return p.daysApart() > p.rule.Limit }

func (p pair) breaksNestedTimes() bool {
	a, b := p.a.extent, p.b.extent
	return a.Start < b.Start && a.End < b.End || b.Start < a.Start && b.End < a.End
}

func (p pair) breaksDifferentTimes() bool { return p.a.extent.Gap(p.b.extent) < 0 }

func (p pair) breaksSameWeeks() bool { return !nested(p.a.extent.Weeks, p.b.extent.Weeks) }

func (p pair) breaksDifferentWeeks() bool { return p.a.extent.Weeks&p.b.extent.Weeks != 0 }

func (p pair) breaksSameAttendees() bool {
	first, second := p.a, p.b
	if second.extent.Start < first.extent.Start {
		first, second = second, first
	}
	return first.extent.SharesDate(second.extent) && (p.between() < 0 || !p.hasTimeToTravel(first, second))
}

func (p pair) breaksWorkDay() bool {
	a, b := p.a.extent, p.b.extent
	return a.SharesDate(b) && int(max(a.End, b.End)-min(a.Start, b.Start)) > p.rule.Limit
}

func (p pair) breaksShareRoom() bool { return p.a.room() != p.b.room() }

func (p pair) breaksDifferentRooms() bool { return !p.breaksShareRoom() }

func (p pair) breaksSameRoomIfAdjacent() bool {
	return p.meetOnOneDay() && p.between() == 0 && len(p.a.rooms) > 0 && len(p.b.rooms) > 0 && p.breaksShareRoom()
}

// nested reports whether one set holds all of the other.
func nested[Set ~uint64](a, b Set) bool { return a|b == a || a|b == b }

func (p pair) sameDay() bool { return p.a.extent.Days&p.b.extent.Days != 0 }

// numbered reports whether either has its weeks by number. Odd, even and the halves leave the order of the week alone.
func (p pair) numbered() bool { return p.a.stated.Numbers|p.b.stated.Numbers != 0 }

// meetOnOneDay is sameDay, except for two whose numbered weeks never overlap.
func (p pair) meetOnOneDay() bool {
	return p.sameDay() && (p.a.extent.Weeks&p.b.extent.Weeks != 0 || !p.numbered())
}

// startsEarly reports whether the second starts at a time of day before the first has ended.
func (p pair) startsEarly() bool { return p.b.extent.Start < p.a.extent.End }

// daysApart is between the nearest of their days.
func (p pair) daysApart() (apart int) {
	for a, b := p.a.extent.Days, p.b.extent.Days; (a<<apart|a>>apart)&b == 0; {
		apart++
	}
	return apart
}

func (p pair) between() int { return between(p.a, p.b) }

// idle counts the periods between two that do not overlap, on the first day that they share, but for the closed ones.
func (p pair) idle() int {
	between := Span(min(p.a.end, p.b.end), p.between())
	if p.closed != nil {
		between &^= p.closed[(p.a.extent.Days & p.b.extent.Days).First()]
	}
	return between.Count()
}

// pairs scores a link by its pairRule, as one violation that quotes the first pair at fault.
func (s *scorer) pairs(set []int) {
	rule, total := pairRules[s.rule.Kind], 0
	for _, m := range set {
		if placed := s.sittings[m]; placed != nil {
			total += placed.periods.Count()
		} else {
			total += s.Meetings[m].Length
		}
	}
	var first pair
	closed := s.Excluded(Holder{}, Forbidden)
	broken, atFault := 0, make([]*sitting, len(set))
	for i := range set {
		for j := i + 1; j < len(set) && (j == i+1 || !rule.successive); j++ {
			p := pair{s.sittings[set[i]], s.sittings[set[j]], s, total, closed}
			if p.a == nil || p.b == nil || !rule.breaks(p) {
				continue
			}
			if broken++; broken == 1 {
				first = p
			}
			atFault[i], atFault[j] = p.a, p.b
		}
	}
	s.found(broken, Holder{}, slices.DeleteFunc(atFault, func(m *sitting) bool { return m == nil }), func() message.Text {
		text := message.New(rule.should, message.With("first", s.named(first.a)), message.With("second", s.named(first.b)), s.limit(), message.With("gap", s.rule.Gap))
		if broken > 1 {
			return message.New("{violation}; likewise {count, plural, one {# other pair} other {# other pairs}}", message.With("violation", text), message.With("count", broken-1))
		}
		return text
	})
}
