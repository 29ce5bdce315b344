package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
)

const (
	// mostLinked bounds the meetings searched together, and linkWork the search.
	mostLinked = 16
	linkWork   = 4_000_000
	// The check ends after so many searches that did not succeed, since those are the slow ones.
	mostHardLinks = 8
)

// checkLinks searches the meetings around each hard link for times that keep it.
func (c *checker) checkLinks() {
	var links [][]int32
	linksOf := map[int32][]int{}
	for i := range c.Project.Rules {
		rule := &c.Project.Rules[i]
		if rule.Weight != timetable.Hard || rule.Kind.Info().Subject != timetable.Linked && counted(rule) != traits.AsLink {
			continue
		}
		for _, set := range c.Sets(rule) {
			if link := c.hopeful(set, allWeeks); len(link) > 0 && len(link) <= mostLinked {
				for _, m := range link {
					linksOf[m] = append(linksOf[m], len(links))
				}
				links = append(links, link)
			}
		}
	}
	ctx, searched, hard := c.ctx, make([]bool, len(links)), 0
	prover := feasible.NewProver(ctx, c.Index, feasible.LastsIn(c.Index))
	for first := 0; first < len(links) && hard < mostHardLinks && ctx.Err() == nil; first++ {
		if searched[first] {
			continue
		}
		set := slices.Clone(links[first])
		for i := 0; i < len(set); i++ {
			for _, link := range linksOf[set[i]] {
				if wider := union(set, links[link]); len(wider) <= mostLinked {
					set, searched[link] = wider, true
				}
			}
		}
		if c.anyNamed(set) {
			continue
		}
		answer := prover.ProveTimes(set, linkWork)
		if answer != feasible.Yes {
			hard++
		}
		if answer == feasible.No {
			core := &core{ctx: ctx, index: c.Index, meetings: set, proved: true, work: linkWork, decide: (*feasible.Prover).ProveTimes}
			core.shrink(prover)
			finding := core.finding()
			finding.Meetings = nil
			c.report(finding, core.meetings, finding.Text)
		}
	}
}

func union(set, more []int32) []int32 {
	set = slices.Clone(set)
	for _, m := range more {
		if !slices.Contains(set, m) {
			set = append(set, m)
		}
	}
	return set
}
