package diagnose

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// cliqueEffort bounds the pairs of meetings compared, so that the check stays instant in dense projects.
const cliqueEffort = 6_000_000

// checkCliques reports meetings that all clash with each other, through different people, and need more periods than are open to them.
func (c *checker) checkCliques(effort int) {
	excess := c.crowding()
	var seeds []int32
	for m := range int32(len(excess)) {
		if excess[m] > 0 {
			seeds = append(seeds, m)
		}
	}
	slices.SortStableFunc(seeds, func(a, b int32) int { return cmp.Compare(excess[b], excess[a]) })
	for _, seed := range seeds {
		if effort < 0 || c.stopped() {
			return
		}
		rivals := slices.DeleteFunc(slices.Clone(c.state.Meetings[seed].Neighbours), func(m int32) bool { return excess[m] <= 0 })
		if short := c.crowded(c.growClique(seed, rivals, &effort)); short != nil && !c.anyNamed(short) {
			c.report(Finding{Table: timetable.SectionTable}, short,
				message.New("Every two of {count, plural, one {# meeting} other {# meetings}} share a term, instructor or student, so they need {periods, plural, one {# period} other {# periods}}, but only {open} are open to them: {meetings}.", message.With("count", len(short)), message.With("periods", c.periods(short)), message.With("open", c.cover(short).count()), message.With("meetings", meetingNames(c.Index, short))))
		}
	}
}

// checkTermsApart reports the meetings of several terms that a hard rule keeps apart, and that together outgrow the periods open to them.
func (c *checker) checkTermsApart() {
	for _, rule := range c.hard(traits.OneTermAtATime) {
		for _, set := range c.Sets(rule) {
			for _, weeks := range c.NumberedKinds(set) {
				meetings := c.ruled(set, weeks)
				if c.stopped() || len(meetings)*len(meetings) > cliqueEffort || c.anyNamed(meetings) {
					continue
				}
				if short := c.crowded(c.cliqueUnderTermsApart(meetings)); short != nil {
					c.report(Finding{Table: timetable.RuleTable, Rules: []timetable.RuleID{rule.ID}}, short,
						message.New("Under {rule}, no two of {count, plural, one {# meeting} other {# meetings}} may overlap, so they need {periods, plural, one {# period} other {# periods}}, but only {open} are open to them: {meetings}.",
							message.With("rule", quoted(c.Index, rule)), message.With("count", len(short)), message.With("periods", c.periods(short)), message.With("open", c.cover(short).count()), message.With("meetings", meetingNames(c.Index, short))))
				}
			}
		}
	}
}

// cliqueUnderTermsApart takes, of meetings held in one week, each that clashes with all before it. Those that clash with most come first.
func (c *checker) cliqueUnderTermsApart(meetings []int32) (clique []int32) {
	clash := func(a, b int32) bool { return c.state.Adjacent(a, b) || !c.Meetings[a].SharesTerm(&c.Meetings[b]) }
	against := map[int32]int{}
	for _, m := range meetings {
		for _, other := range meetings {
			if m == other || clash(m, other) {
				against[m] += c.lengths[other]
			}
		}
	}
	slices.SortStableFunc(meetings, func(a, b int32) int { return against[b] - against[a] })
	for _, m := range meetings {
		if !slices.ContainsFunc(clique, func(other int32) bool { return !clash(m, other) }) {
			clique = append(clique, m)
		}
	}
	return clique
}

// crowding returns by how many periods each meeting and its neighbours exceed those open to it.
// One without an excess is in no shortage, and so stops counting towards its neighbours'.
func (c *checker) crowding() []int {
	excess := make([]int, len(c.Meetings))
	var cleared []int32
	for m := range int32(len(excess)) {
		if !c.named[m] && !c.exact[m] {
			excess[m] = c.lengths[m] + c.periods(c.state.Meetings[m].Neighbours) - c.covers[m].count()
		}
		if excess[m] <= 0 {
			cleared = append(cleared, m)
		}
	}
	for i := 0; i < len(cleared); i++ {
		m := cleared[i]
		for _, other := range c.state.Meetings[m].Neighbours {
			if excess[other] > 0 {
				if excess[other] -= c.lengths[m]; excess[other] <= 0 {
					cleared = append(cleared, other)
				}
			}
		}
	}
	return excess
}

// growClique adds, again and again, the rival that clashes with most of the others.
// It returns nil once the clique can no longer outgrow the periods open to its seed.
func (c *checker) growClique(seed int32, rivals []int32, effort *int) []int32 {
	s, clique, open := c.state, []int32{seed}, c.covers[seed].count()
	for len(rivals) > 0 {
		if *effort -= len(rivals) * len(rivals); *effort < 0 || c.periods(clique)+c.periods(rivals) <= open {
			return nil
		}
		best, most := rivals[0], 0
		for _, m := range rivals {
			weight := s.Meetings[m].Length
			for _, other := range rivals {
				if s.Adjacent(m, other) {
					weight += s.Meetings[other].Length
				}
			}
			if int(weight) > most {
				best, most = m, int(weight)
			}
		}
		clique, rivals = append(clique, best), slices.DeleteFunc(rivals, func(m int32) bool { return !s.Adjacent(best, m) })
	}
	return clique
}
