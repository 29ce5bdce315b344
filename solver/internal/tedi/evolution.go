package tedi

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/climb"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/population"
)

type individual struct {
	solution engine.Solution
	fitness  engine.Cost
	// termViolations is kept only for the crossovers that rank terms.
	termViolations []int
}

// evolution is a search under way.
type evolution struct {
	*engine.State
	*settings
	chromosome
	random      *engine.Random
	hillClimber *climb.Climber
	factors     factors
	stop        func() bool
	seeded      bool
	// offer is told of each new timetable while the state holds it.
	offer func()
	// members has the fittest first; spares are individuals to reuse.
	members, spares []*individual

	children                [2]engine.Solution
	meetings, starts, ranks []int32
	counts                  []int
}

func (s *settings) newEvolution(state *engine.State, random *engine.Random, stop func() bool, offer func()) *evolution {
	e := &evolution{
		State: state, settings: s, chromosome: newChromosome(state.Problem), random: random,
		hillClimber: climb.New(state, random), factors: s.penalties, stop: stop, offer: offer,
	}
	e.hillClimber.Patience = s.patience
	e.hillClimber.Fitness = func() engine.Cost { return e.factors.of(state) }
	return e
}

// populate makes the first members, beginning with the timetable in the state if it is seeded.
func (e *evolution) populate() {
	var counted []violations
	for len(e.members) == 0 || len(e.members) < e.size && !e.stop() {
		if !e.seeded || len(e.members) > 0 {
			e.initialise()
		}
		e.members = append(e.members, e.finish())
		counted = append(counted, countViolations(e.State))
	}
	if e.weighs {
		e.factors = e.factors.weighed(counted)
		for i, member := range e.members {
			member.fitness = e.factors.fitness(counted[i])
		}
	}
	slices.SortStableFunc(e.members, compareFitness)
}

// Construction gives up after so many steps a meeting; what it leaves is placed at random.
const constructionSteps = 100

func (e *evolution) initialise() {
	e.Reset()
	if e.initialisation == constructed {
		builder := construct.New(e.State, e.random)
		builder.Blind = true
		builder.Complete(constructionSteps*len(e.Movable), e.stop)
	}
	for _, g := range e.genes {
		if slices.ContainsFunc(g, func(m int32) bool { return e.Start(m) == engine.None }) && !e.Stopped() {
			e.assign(g)
		}
	}
}

// finish climbs from the timetable in the state and returns it as an individual.
func (e *evolution) finish() *individual {
	if e.climber {
		e.hillClimber.Climb()
	}
	population.MatchRooms(e.State)
	e.offer()
	child := &individual{}
	if n := len(e.spares); n > 0 {
		child, e.spares = e.spares[n-1], e.spares[:n-1]
	}
	e.Save(&child.solution)
	child.fitness, child.termViolations = e.factors.of(e.State), child.termViolations[:0]
	if e.crossover <= onePoint3 {
		for _, term := range e.terms {
			child.termViolations = append(child.termViolations, e.violationsIn(term))
		}
	}
	return child
}

func (e *evolution) generation() {
	wanted := len(e.members)
	if e.replacement == steadyState {
		wanted = 2
	}
	var offspring []*individual
	for len(offspring) < wanted && (len(offspring) == 0 || !e.stop()) {
		parents := [2]*individual{e.parent(), e.parent()}
		for i, parent := range parents {
			population.Copy(&e.children[i], parent.solution)
		}
		if e.random.Float() < e.crossoverRate {
			e.cross(parents, &e.children)
		}
		for _, child := range e.children {
			population.Express(e.State, child)
			e.mutate()
			offspring = append(offspring, e.finish())
		}
	}
	for _, child := range offspring {
		e.spares = append(e.spares, e.admit(child))
	}
}

func (e *evolution) parent() *individual {
	if e.selection == byTournament {
		return population.Tournament(e.random, e.members, e.tournamentSize)
	}
	return e.members[e.random.Ranked(len(e.members))]
}

// admit is elitist replacement: a child takes the worst member's place if it is
// no worse, but not if it has a duplicate. Under crowding it competes with its
// near duplicate instead. It returns whichever is left out.
func (e *evolution) admit(child *individual) (left *individual) {
	rival := len(e.members) - 1
	if child.fitness > e.members[rival].fitness {
		return child
	}
	twin := slices.IndexFunc(e.members, func(member *individual) bool { return e.similar(member.solution, child.solution, e.similarity) })
	if twin >= 0 {
		if rival = twin; child.fitness >= e.members[twin].fitness {
			return child
		}
	}
	left = e.members[rival]
	e.members = slices.Delete(e.members, rival, rival+1)
	at, _ := slices.BinarySearchFunc(e.members, child, compareFitness)
	e.members = slices.Insert(e.members, at, child)
	return left
}

func compareFitness(a, b *individual) int { return cmp.Compare(a.fitness, b.fitness) }
