package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// pair is two placed meetings of a link, in the link's order.
type pair struct {
	a, b *sitting
	// limit is the rule's N, and total the periods of all the linked meetings.
	limit, total int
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
	SameStart:          {breaks: pair.breaksSameStart, should: "{first} and {second} should start together"},
	SameDay:            {breaks: pair.breaksSameDay, should: "{first} and {second} should be on the same day"},
	SameTime:           {breaks: pair.breaksSameTime, should: "{first} and {second} should start at the same time of day"},
	Before:             {breaks: pair.breaksBefore, should: "{first} and {second} should come in that order"},
	BeforeIfSameDay:    {breaks: pair.breaksBeforeIfSameDay, should: "{first} and {second} should come in that order when on the same day"},
	DirectlyAfter:      {breaks: pair.breaksDirectlyAfter, successive: true, should: "{first} and {second} should follow each other directly, in that order"},
	FixedOffset:        {breaks: pair.breaksFixedOffset, successive: true, should: "{first} and {second} should follow each other in that order, {limit, plural, one {# period} other {# periods}} apart"},
	Adjacent:           {breaks: pair.breaksAdjacent, should: "{first} and {second} should be next to each other"},
	AdjacentIfSameDay:  {breaks: pair.breaksAdjacentIfSameDay, should: "{first} and {second} should be next to each other when on the same day"},
	PeriodsApart:       {breaks: pair.breaksPeriodsApart, should: "{first} and {second} should be at least {limit, plural, one {# period} other {# periods}} apart"},
	NotOverlapping:     {breaks: pair.breaksNotOverlapping, should: "{first} and {second} should be at different times"},
	MinDaysApart:       {breaks: pair.breaksMinDaysApart, should: "{first} and {second} should be at least {limit, plural, one {# day} other {# days}} apart"},
	MaxDaysApart:       {breaks: pair.breaksMaxDaysApart, should: "{first} and {second} should be at most {limit, plural, one {# day} other {# days}} apart"},
	SameRoomIfAdjacent: {breaks: pair.breaksSameRoomIfAdjacent, should: "{first} and {second} should be in the same room when one follows the other"},
}

func (p pair) breaksSameStart() bool { return p.breaksSameDay() || p.breaksSameTime() }

func (p pair) breaksSameDay() bool { return !p.sameDay() }

func (p pair) breaksSameTime() bool { return p.a.start != p.b.start }

func (p pair) breaksBefore() bool { return p.b.day < p.a.day || p.sameDay() && p.b.start < p.a.end }

func (p pair) breaksBeforeIfSameDay() bool { return p.sameDay() && p.b.start < p.a.end }

func (p pair) breaksDirectlyAfter() bool { return !p.sameDay() || p.b.start < p.a.end || p.idle() > 0 }

func (p pair) breaksFixedOffset() bool { return !p.sameDay() || p.b.start != p.a.end+p.limit }

func (p pair) breaksAdjacent() bool {
	return !p.sameDay() || p.between() < 0 || p.a.Length+p.idle()+p.b.Length > p.total
}

func (p pair) breaksAdjacentIfSameDay() bool { return p.sameDay() && p.between() != 0 }

func (p pair) breaksPeriodsApart() bool { return p.sameDay() && p.between() < p.limit }

func (p pair) breaksNotOverlapping() bool {
	return p.sameDay() && p.between() < 0 && p.a.Weeks.Overlaps(p.b.Weeks)
}

func (p pair) breaksMinDaysApart() bool { return p.daysApart() < p.limit }

func (p pair) breaksMaxDaysApart() bool { return p.daysApart() > p.limit }

func (p pair) breaksSameRoomIfAdjacent() bool {
	return p.sameDay() && p.between() == 0 && len(p.a.rooms) > 0 && len(p.b.rooms) > 0 && p.a.rooms[0] != p.b.rooms[0]
}

func (p pair) sameDay() bool { return p.a.day == p.b.day }

func (p pair) daysApart() int { return max(p.a.day-p.b.day, p.b.day-p.a.day) }

// between counts the periods between the two, and is negative when they overlap.
func (p pair) between() int { return max(p.a.start, p.b.start) - min(p.a.end, p.b.end) }

// idle counts the periods between two that do not overlap, but for the closed ones.
func (p pair) idle() int {
	between := Span(min(p.a.end, p.b.end), p.between())
	if p.closed != nil {
		between &^= p.closed[p.a.day]
	}
	return between.Count()
}

// pairs scores a link by its pairRule, as one violation that quotes the first pair at fault.
func (s *scorer) pairs(set []int) {
	rule, total := pairRules[s.rule.Kind], 0
	for _, m := range set {
		total += s.Meetings[m].Length
	}
	var first pair
	closed := s.Excluded(Holder{}, Forbidden)
	broken, atFault := 0, make([]*sitting, len(set))
	for i := range set {
		for j := i + 1; j < len(set) && (j == i+1 || !rule.successive); j++ {
			p := pair{s.sittings[set[i]], s.sittings[set[j]], s.rule.Limit, total, closed}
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
		text := message.New(rule.should, message.With("first", s.named(first.a)), message.With("second", s.named(first.b)), s.limit())
		if broken > 1 {
			return message.New("{violation}; likewise {count, plural, one {# other pair} other {# other pairs}}", message.With("violation", text), message.With("count", broken-1))
		}
		return text
	})
}
