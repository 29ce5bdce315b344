package gsnsga

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/internal/ground/pareto"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/guided"
	"github.com/termweave/termweave/solver/internal/population"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// individual is a timetable with its cost in each objective.
type individual struct {
	population.Member
	costs []int
}

// dominates puts fewer hard violations first, as Deb's handling of constraints does.
func (a *individual) dominates(b *individual) bool {
	if a.Cost.Hard() != b.Cost.Hard() {
		return a.Cost < b.Cost
	}
	return pareto.Dominates(a.costs, b.costs)
}

// evolution is a search under way.
type evolution struct {
	*guided.Breeder
	*settings
	meters meters
	stop   func() bool
	// seeded makes the timetable in the state the first member.
	seeded bool
	// offer is told of each new timetable while the state holds it.
	offer func()
	// members are sorted by rank and then by crowding distance.
	members []*individual
	// archive holds what nothing in any generation has dominated.
	archive     []*individual
	memories    []guided.Memory
	generations int
}

func (s *settings) newEvolution(state *engine.State, random *engine.Random, kinds []timetable.RuleKind, stop func() bool, offer func()) *evolution {
	return &evolution{Breeder: s.NewBreeder(state, random, stop), settings: s, meters: newMeters(state.Index.Project, kinds, state.Stop), stop: stop, offer: offer}
}

func (e *evolution) populate() {
	for len(e.members) == 0 || len(e.members) < e.settings.Size && !e.stop() {
		if !e.seeded || len(e.members) > 0 {
			e.Randomize()
		}
		e.improve()
		e.members = append(e.members, e.evaluate())
	}
	e.members = ranked(e.members)
}

func (e *evolution) generation() {
	s := &e.settings.Settings
	if !e.isBaseline && e.generations%s.Tau == 0 {
		e.memorize(e.members[:s.Remembered(len(e.members))])
	}
	merged := slices.Clone(e.members)
	for n := 0; n < s.Size && !e.stop(); n++ {
		if len(e.memories) > 0 && e.Random.Float() < s.Gamma {
			e.Guide(e.memories[e.Random.Below(len(e.memories))])
		} else {
			e.Cross([2]engine.Solution{e.parent(), e.parent()})
		}
		e.Mutate()
		if !e.isBaseline {
			e.improve()
		}
		merged = append(merged, e.evaluate())
	}
	e.members = ranked(merged)[:len(e.members)]
	e.generations++
}

// memorize makes each objective's memory from those of the best that cost nothing in it.
func (e *evolution) memorize(best []*individual) {
	e.memories = e.memories[:0]
	for objective := range e.meters {
		memory := guided.NewMemory(e.Problem)
		for _, member := range best {
			if member.costs[objective] == 0 {
				e.Load(member.Solution)
				memory.Remember(e.State)
			}
		}
		e.memories = append(e.memories, memory)
	}
}

func (e *evolution) parent() engine.Solution {
	return population.Tournament(e.Random, e.members, 2).Solution
}

// improve is LS1 and then LS2.
func (e *evolution) improve() {
	e.LocalSearch()
	for round := 0; round < e.rounds && !e.stop(); round++ {
		e.RelieveSlot(e.slotSample)
	}
}

func (e *evolution) evaluate() *individual {
	child := &individual{}
	child.Take(e.State)
	child.costs = e.meters.read(child.Solution)
	e.offer()
	e.keep(child)
	return child
}

// keep adds the child to the archive unless something there is as good. Of two with the same costs, the cheaper in all the rules stays.
func (e *evolution) keep(child *individual) {
	beats := func(a, b *individual) bool {
		return a.dominates(b) || a.Cost <= b.Cost && slices.Equal(a.costs, b.costs)
	}
	if !slices.ContainsFunc(e.archive, func(kept *individual) bool { return beats(kept, child) }) {
		e.archive = append(slices.DeleteFunc(e.archive, func(kept *individual) bool { return beats(child, kept) }), child)
	}
}

func (e *evolution) tradeOffs() (tradeOffs []search.TradeOff) {
	for _, kept := range e.archive {
		tradeOffs = append(tradeOffs, search.TradeOff{Costs: kept.costs, Solution: kept.Solution})
	}
	slices.SortFunc(tradeOffs, func(a, b search.TradeOff) int { return slices.Compare(a.Costs, b.Costs) })
	return tradeOffs
}

// ranked sorts by front, and within a front puts the least crowded first.
func ranked(members []*individual) (sorted []*individual) {
	distance := make([]float64, len(members))
	for _, front := range pareto.Fronts(len(members), func(a, b int) bool { return members[a].dominates(members[b]) }) {
		points := make([][]int, len(front))
		for i, position := range front {
			points[i] = members[position].costs
		}
		for i, crowding := range pareto.Crowding(points) {
			distance[front[i]] = crowding
		}
		slices.SortStableFunc(front, func(a, b int) int { return cmp.Compare(distance[b], distance[a]) })
		for _, position := range front {
			sorted = append(sorted, members[position])
		}
	}
	return sorted
}
