package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// mostWaySteps bounds the search for a way, as the plain scorer's is bounded.
const mostWaySteps = 200_000

// ways is a term's choice of one section from each set of alternatives, beside the meetings that it needs anyway.
type ways struct {
	needed []int32
	sets   []alternativeSet
}

// alternativeSet is numbered among those of the problem, and so are its sections, from firstSection.
type alternativeSet struct {
	number, firstSection int
	sections             [][]int32
}

// wayState holds a witness for each term: the way last found or, failing that, one with few clashes. Most moves leave it standing.
type wayState struct {
	// witness is the section chosen from each set. trial is the same for the search under way, with None for a set not yet chosen from.
	witness, trial []int32
	// ruledOutAt is the depth of that search at which each section was ruled out, or 0.
	ruledOutAt []int32
	steps      int
}

func (e *exactTables) newWayState() wayState {
	return wayState{witness: make([]int32, e.alternativeSets), trial: make([]int32, e.alternativeSets), ruledOutAt: make([]int32, e.alternatives)}
}

func (c *compiler) addWay(weight Cost, person *timetable.Person) {
	w := &ways{needed: narrow(person.Meetings)}
	all := slices.Clone(w.needed)
	for _, alternatives := range person.Alternatives {
		set := alternativeSet{number: c.exact.alternativeSets, firstSection: c.exact.alternatives}
		for _, meetings := range alternatives {
			set.sections, all = append(set.sections, narrow(meetings)), append(all, narrow(meetings)...)
		}
		w.sets, c.exact.alternativeSets, c.exact.alternatives = append(w.sets, set), set.number+1, set.firstSection+len(alternatives)
	}
	c.addCheck(weight, all, 0, func(s *State) int { return oneIf(s.clashesOnTheWay(w, false) > 0) })
	if c.hardOnly {
		// Having no way is one violation however near a way is. Stress weighs this check, which tells how near.
		c.addCheck(0, all, 0, func(s *State) int { return s.clashesOnTheWay(w, true) })
	}
}

// clashesOnTheWay is 0 if the term has a way. Otherwise it counts the witness's clashes, which it may lessen first.
func (s *State) clashesOnTheWay(w *ways, lessen bool) int {
	clashes := s.witnessClashes(w)
	switch {
	case clashes == 0 || s.findWay(w):
		return 0
	case !lessen:
		return clashes
	}
	for i, set := range w.sets {
		chosen := &s.ways.witness[set.number]
		least := s.clashesOfChoice(w, i, *chosen, len(w.sets))
		for k := range int32(len(set.sections)) {
			if own := s.clashesOfChoice(w, i, k, len(w.sets)); own < least {
				*chosen, least = k, own
			}
		}
	}
	return s.witnessClashes(w)
}

func (s *State) witnessClashes(w *ways) (n int) {
	for i, set := range w.sets {
		n += s.clashesOfChoice(w, i, s.ways.witness[set.number], i)
	}
	return n
}

// clashesOfChoice counts the overlaps of one set's section with the needed meetings, and with the witness's sections of the first so many sets.
func (s *State) clashesOfChoice(w *ways, i int, section int32, among int) int {
	own := w.sets[i].sections[section]
	n := s.overlapsAmong(own, w.needed)
	for j, other := range w.sets[:among] {
		if j != i {
			n += s.overlapsAmong(own, other.sections[s.ways.witness[other.number]])
		}
	}
	return n
}

func (s *State) overlapsAmong(some, others []int32) (n int) {
	s.Work += 4 + 2*int64(len(some)*len(others))
	for _, m := range some {
		for _, other := range others {
			n += oneIf(s.held[m].overlaps(&s.held[other]))
		}
	}
	return n
}

// findWay makes any way that it finds the witness.
func (s *State) findWay(w *ways) bool {
	for _, set := range w.sets {
		s.ways.trial[set.number] = None
		clear(s.ways.ruledOutAt[set.firstSection:][:len(set.sections)])
	}
	if s.ways.steps = mostWaySteps; !s.extendWay(w, w.needed, 1) {
		return false
	}
	for _, set := range w.sets {
		s.ways.witness[set.number] = s.ways.trial[set.number]
	}
	return true
}

// extendWay rules out the sections that overlap what was just taken, and goes on with the set that has fewest left.
func (s *State) extendWay(w *ways, taken []int32, depth int32) bool {
	state := &s.ways
	var next *alternativeSet
	fewest := 0
	for i := range w.sets {
		set := &w.sets[i]
		if state.trial[set.number] != None {
			continue
		}
		state.steps--
		left, ruledOutAt := 0, state.ruledOutAt[set.firstSection:]
		for k, section := range set.sections {
			// What was ruled out at this depth or below belongs to a branch that has been left.
			if ruledOutAt[k] == 0 || ruledOutAt[k] >= depth {
				ruledOutAt[k] = depth * int32(oneIf(s.overlapsAmong(section, taken) > 0))
			}
			left += oneIf(ruledOutAt[k] == 0)
		}
		if next == nil || left < fewest {
			next, fewest = set, left
		}
	}
	if next == nil {
		return true
	}
	for k, section := range next.sections {
		if state.ruledOutAt[next.firstSection+k] == 0 && state.steps > 0 {
			if state.trial[next.number] = int32(k); s.extendWay(w, section, depth+1) {
				return true
			}
		}
	}
	state.trial[next.number] = None
	return false
}
