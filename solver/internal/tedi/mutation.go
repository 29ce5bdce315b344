package tedi

import (
	"cmp"
	"slices"
)

type mutation uint8

// The mutations, in the paper's numbering.
const (
	mut1 mutation = iota
	mut2
	mut3
	mut4
)

var mutationNames = []string{"MUT1", "MUT2", "MUT3", "MUT4"}

// mutate changes the timetable in the state.
func (e *evolution) mutate() {
	if e.mutation == mut4 {
		e.perturb(e.whole())
		return
	}
	term := e.terms[e.pickRanked(len(e.terms), func(t int) int { return e.violationsIn(e.terms[t]) })]
	genes := e.genes[term.first:term.end]
	switch {
	case e.mutation == mut1:
		if e.random.Float() < e.mutationRate {
			e.assign(genes[e.pickRanked(len(genes), func(g int) int { return e.violationsIn(span{term.first + g, term.first + g + 1}) })])
		}
	case !e.perturb(term) && e.mutation == mut3:
		e.assign(genes[e.random.Below(len(genes))])
	}
}

// perturb is the traditional mutation, as if the genes were the whole chromosome. It reports whether it chose any.
func (e *evolution) perturb(genes span) (chose bool) {
	chance := e.mutationRate / float64(genes.end-genes.first)
	for _, g := range e.genes[genes.first:genes.end] {
		if e.random.Float() < chance {
			e.assign(g)
			chose = true
		}
	}
	return chose
}

// assign gives a gene a random allele. Every start keeps to presets and exclusions,
// and, if any can, to the hard links: different days before those with other sections.
func (e *evolution) assign(g gene) {
	for _, m := range g {
		e.Remove(m)
	}
	// The meeting with the fewest starts goes first, lest another take its only day.
	e.meetings = append(e.meetings[:0], g...)
	slices.SortStableFunc(e.meetings, func(a, b int32) int { return cmp.Compare(len(e.Meetings[a].Starts), len(e.Meetings[b].Starts)) })
	for _, m := range e.meetings {
		e.Move(m, e.randomStart(m, g))
	}
}

func (e *evolution) randomStart(m int32, g gene) int32 {
	starts := e.Meetings[m].Starts
	start := e.random.Pick(starts)
	if !e.BreaksTie(m, start) || e.Stopped() {
		return start
	}
	breaksAny := func(start int32) bool { return e.BreaksTie(m, start) }
	breaksOwn := func(start int32) bool {
		return slices.ContainsFunc(e.AppendTied(nil, m, start), func(other int32) bool { return slices.Contains(g, other) })
	}
	for _, breaks := range []func(int32) bool{breaksAny, breaksOwn} {
		if e.starts = slices.DeleteFunc(append(e.starts[:0], starts...), breaks); len(e.starts) > 0 {
			return e.random.Pick(e.starts)
		}
	}
	return start
}

// violationsIn adds up the penalties of the genes' meetings in the state.
func (e *evolution) violationsIn(genes span) (n int) {
	for _, g := range e.genes[genes.first:genes.end] {
		for _, m := range g {
			penalty := e.Penalty(m)
			n += penalty.Hard() + penalty.Soft()
		}
	}
	return n
}

// pickRanked draws one of n things by linear ranking, the one with most violations likeliest. Equals are equally likely.
func (e *evolution) pickRanked(n int, violations func(int) int) int {
	e.ranks, e.counts = e.ranks[:0], e.counts[:0]
	for i := range n {
		e.ranks, e.counts = append(e.ranks, int32(i)), append(e.counts, violations(i))
	}
	e.random.Shuffle(e.ranks)
	slices.SortStableFunc(e.ranks, func(a, b int32) int { return cmp.Compare(e.counts[b], e.counts[a]) })
	return int(e.ranks[e.random.Ranked(n)])
}
