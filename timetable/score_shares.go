package timetable

import "github.com/termweave/termweave/timetable/message"

func (s *scorer) primeTime(set []int) {
	all, prime := map[*Section]bool{}, map[*Section]bool{}
	for _, m := range set {
		all[s.Meetings[m].Section] = true
	}
	inside := filter(s.placed(set), func(m *sitting) bool { return m.touches(s.window) })
	for _, m := range inside {
		prime[m.Section] = true
	}
	s.found(len(prime)-len(all)*s.rule.Limit/100, Holder{}, inside, func() message.Text {
		return message.New("{count, number} of {all, plural, one {# section} other {# sections}} {count, plural, one {meets} other {meet}} within {times}; the limit is {limit}%",
			message.With("count", len(prime)), message.With("all", len(all)), message.With("times", s.week.SayTimes(s.rule.Times...)), s.limit())
	})
}

func (s *scorer) spreadOverDay(set []int) {
	held, total := daily(s.placed(set)), 0
	for _, m := range held {
		total += m.periods.Count()
	}
	open := max(1, len(s.week.Periods)-s.week.lunch().Count())
	share := (total + open - 1) / open
	for period := range s.week.Periods {
		together := during(held, Span(period, 1))
		s.found(len(together)-share-s.rule.Limit, Holder{}, together, func() message.Text {
			return message.New("{hours} has {count, plural, one {# meeting} other {# meetings}} in the week, where an even share is {share, number}; it may have {limit, number} more",
				message.With("hours", s.week.SayHours(period, 1)), message.With("count", len(together)), message.With("share", share), s.limit())
		})
	}
}
