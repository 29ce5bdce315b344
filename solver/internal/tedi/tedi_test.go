package tedi

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

func evolutionOf(project *timetable.Project) *evolution {
	s := defaults()
	s.size = 8
	return s.newEvolution(teststate.Of(project), engine.NewRandom(1, 0), teststate.Never, func() {})
}

// threeTerms has four one-meeting sections in each of three terms. The last two of the middle term clash.
func threeTerms() *evolution {
	b := testproject.New()
	for i := range 12 {
		day := i % 4
		if i == 7 {
			day = 2
		}
		b.Section(fmt.Sprint("C", 10+i), "1").Terms(fmt.Sprint("T", i/4)).Place(1, day, 0)
	}
	return evolutionOf(b.Project)
}

func TestGenesAreGroupedByDepartmentTermAndCourse(t *testing.T) {
	b := testproject.New()
	first, second := b.Department("First"), b.Department("Second")
	b.Section("A-1", "1").Terms("Late")
	b.Section("B", "2+1").Terms("Early")
	b.Section("C", "1").Terms("Late")
	b.Section("A-2", "1").Terms("Late", "Early")
	b.Terms[0].Department, b.Terms[1].Department = second, first
	c := evolutionOf(b.Project).chromosome
	if got := fmt.Sprint(c.genes, c.terms); got != "[[1 2] [0] [4] [3]] [{0 1} {1 4}]" {
		t.Errorf("genes and terms %s", got)
	}
	if exams := evolutionOf(teststate.Exams()); len(exams.terms) != 4 {
		t.Errorf("40 exams make the blocks %v", exams.terms)
	}
}

func TestAllelesAlwaysKeepPresetsExclusionsAndDifferentDays(t *testing.T) {
	project := assets.Sample()
	for m := range mutation(len(mutationNames)) {
		e := evolutionOf(project)
		e.mutation, e.mutationRate, e.climber = m, 3, m%2 == 0
		e.offer = func() {
			broken := e.Index.Score(e.Timetable(teststate.Saved(e.State))).ByRule
			// A preset room may be taken, like any other.
			if max(0, broken[timetable.KeepPreset]-broken[timetable.MissingRoom])+broken[timetable.KeepExclusion]+broken[timetable.KeepLunch]+broken[timetable.DifferentDays]+broken[timetable.NotPlaced] > 0 {
				t.Fatalf("%s: an individual breaks %v", mutationNames[m], broken)
			}
		}
		e.populate()
		e.generation()
	}
}

// tally counts, over many trials, how often each gene changes, and how many trials change nothing.
func tally(t *testing.T, e *evolution, trial func() []int32, allowed func(changed []int32) bool) (byGene [12]int, none int) {
	t.Helper()
	for range 1200 {
		changed := trial()
		if len(changed) == 0 {
			none++
		} else if !allowed(changed) {
			t.Fatalf("%s, %s: the genes %v changed", crossoverNames[e.crossover], mutationNames[e.mutation], changed)
		}
		for _, g := range changed {
			byGene[g]++
		}
	}
	return byGene, none
}

func anyGenes([]int32) bool { return true }

func inOneTerm(changed []int32) bool { return changed[0]/4 == changed[len(changed)-1]/4 }

func wholeTerms(changed []int32) bool {
	return !slices.ContainsFunc(changed, func(g int32) bool { return !slices.Contains(changed, g/4*4+(g+1)%4) })
}

// tail reports whether the genes run without a break up to the one before end, and leave out the one at first.
func tail(changed []int32, first, end int32) bool {
	return changed[0] > first && changed[0] == end-int32(len(changed))
}

// aimsAtTheBadTerm allows for chance: ranking gives the worst of three terms half the draws.
func aimsAtTheBadTerm(byGene [12]int) bool { return 2*byGene[7] > 3*max(byGene[3], byGene[11]) }

func TestMutations(t *testing.T) {
	for m, c := range map[mutation]struct {
		allowed        func([]int32) bool
		aimed, certain bool
	}{
		mut1: {func(changed []int32) bool { return len(changed) == 1 }, true, true},
		mut2: {inOneTerm, true, false},
		mut3: {inOneTerm, true, true},
		mut4: {anyGenes, false, false},
	} {
		e := threeTerms()
		e.mutation = m
		first := teststate.Saved(e.State)
		byGene, none := tally(t, e, func() []int32 {
			e.Load(first)
			e.mutate()
			return teststate.Moved(first, teststate.Saved(e.State))
		}, c.allowed)
		// Even a forced mutation may draw the allele that the gene had.
		if aimsAtTheBadTerm(byGene) != c.aimed || (none < 60) != c.certain || (byGene[7] > 3*byGene[4]/2) != (m == mut1) {
			t.Errorf("%s changed the genes %v times, and nothing %d times", mutationNames[m], byGene, none)
		}
	}
}

func TestCrossovers(t *testing.T) {
	for x, c := range map[crossover]struct {
		allowed func([]int32) bool
		aimed   bool
		// outcomes is how many different children it can make.
		outcomes int
	}{
		ux1:       {inOneTerm, true, 3*15 + 1},
		ux2:       {func(g []int32) bool { return inOneTerm(g) && wholeTerms(g) }, true, 3},
		onePoint3: {func(g []int32) bool { return tail(g, g[0]/4*4, g[0]/4*4+4) }, true, 3 * 3},
		ux4:       {anyGenes, false, 1000},
		ux5:       {wholeTerms, false, 8},
		onePoint6: {func(g []int32) bool { return tail(g, 0, 12) }, false, 11},
		onePoint7: {func(g []int32) bool { return tail(g, 0, 12) && wholeTerms(g) }, false, 2},
	} {
		e, outcomes := threeTerms(), map[string]bool{}
		e.crossover = x
		// Only together do the parents show the middle term to be the worst.
		parents := [2]*individual{
			{solution: engine.Solution{Start: make([]int32, 12)}, termViolations: []int{3, 2, 0}},
			{solution: engine.Solution{Start: slices.Repeat([]int32{1}, 12)}, termViolations: []int{0, 2, 3}},
		}
		byGene, _ := tally(t, e, func() []int32 {
			children := [2]engine.Solution{{Start: slices.Clone(parents[0].solution.Start)}, {Start: slices.Clone(parents[1].solution.Start)}}
			e.cross(parents, &children)
			if len(teststate.Moved(children[0], children[1])) != 12 {
				t.Fatalf("%s: the children %v are not complements", crossoverNames[x], children)
			}
			outcomes[fmt.Sprint(children[0].Start)] = true
			return teststate.Moved(parents[0].solution, children[0])
		}, c.allowed)
		if aimsAtTheBadTerm(byGene) != c.aimed || min(1000, len(outcomes)) != c.outcomes {
			t.Errorf("%s exchanged the genes %v times, in %d ways", crossoverNames[x], byGene, len(outcomes))
		}
	}
}

func TestSelectionByRankingAndByTournament(t *testing.T) {
	e := threeTerms()
	e.members, e.tournamentSize = []*individual{{}, {}, {}}, 3
	for method, want := range map[selection]float64{byRanking: 3.0 / 6, byTournament: 19.0 / 27} {
		e.selection = method
		var share float64
		for range 5000 {
			if e.parent() == e.members[0] {
				share += 1.0 / 5000
			}
		}
		if math.Abs(share-want) > 0.03 {
			t.Errorf("selection %d takes the fittest %.2f of the time, want %.2f", method, share, want)
		}
	}
}

func TestReplacementIsElitistAndRefusesDuplicates(t *testing.T) {
	// Each is told by its fitness, and has the allele in all but its first gene.
	with := func(fitness engine.Cost, first, allele int32) *individual {
		return &individual{fitness: fitness, solution: engine.Solution{Start: append([]int32{first}, slices.Repeat([]int32{allele}, 11)...)}}
	}
	for name, c := range map[string]struct {
		similarity float64
		child      *individual
		want       string
	}{
		"better":                 {1, with(15, 9, 9), "[10 15 20]"},
		"worse":                  {1, with(31, 9, 9), "[10 20 30]"},
		"duplicate":              {1, with(10, 0, 0), "[10 20 30]"},
		"similar":                {1, with(11, 9, 0), "[10 11 20]"},
		"crowded":                {0.9, with(11, 9, 0), "[10 20 30]"},
		"crowded but better":     {0.9, with(9, 9, 0), "[9 20 30]"},
		"not similar enough yet": {0.95, with(11, 9, 0), "[10 11 20]"},
	} {
		e := threeTerms()
		e.similarity, e.members = c.similarity, []*individual{with(10, 0, 0), with(20, 1, 1), with(30, 2, 2)}
		e.admit(c.child)
		if got := fmt.Sprint([]engine.Cost{e.members[0].fitness, e.members[1].fitness, e.members[2].fitness}); got != c.want {
			t.Errorf("%s: the population is %s, want %s", name, got, c.want)
		}
	}
}

func TestAGenerationHasTwoChildrenOrAPool(t *testing.T) {
	for r, want := range map[replacement]int{steadyState: 2, transGenerational: 8} {
		e, children := evolutionOf(assets.Sample()), 0
		e.replacement = r
		e.populate()
		best := e.members[0].fitness
		e.offer = func() { children++ }
		if e.generation(); children != want || len(e.members) != 8 || e.members[0].fitness > best || !slices.IsSortedFunc(e.members, compareFitness) {
			t.Errorf("replacement %d made %d children, want %d", r, children, want)
		}
	}
}

func TestFitnessAddsUpEachTypeTimesItsPenalty(t *testing.T) {
	b := testproject.New()
	b.Section("A", "2").Terms("T").Instructors("I").Place(1, 0, 0)
	b.Section("B", "2").Terms("T").Place(1, 0, 0)
	b.Section("C", "1").Instructors("I").Place(1, 0, 0)
	b.Section("D", "1").Terms("T").Place(1, 0, 7)
	b.Section("E", "1").Instructors("I").Place(1, 0, 8)
	b.Section("Unplaced", "1")
	state := teststate.Of(b.Project)
	if got := countViolations(state); got != (violations{2, 1, 3, 4, 1, 0}) {
		t.Errorf("violations %v", got)
	}
	for f, want := range map[factors]engine.Cost{{1, 1, 1, 1, 1, 1}: 11, {1000, 100, 10, 1, 0, 0}: 2134} {
		if got := f.of(state); got != want*fitnessUnit {
			t.Errorf("the penalties %v give %d, want %d", f, got/fitnessUnit, want)
		}
	}
}

func TestEquation3WeighsEachTypeByItsViolations(t *testing.T) {
	got := factors{2, 1, 1, 1, 1, 1}.weighed([]violations{{3, 1, 2}, {1, 1, 4}})
	if want := (factors{2 * 4.0 / 16, 2.0 / 16, 6.0 / 16, 1.0 / 16, 1.0 / 16, 1.0 / 16}); got != want {
		t.Errorf("factors %v, want %v", got, want)
	}
	e := evolutionOf(assets.Sample())
	e.weighs = true
	e.populate()
	if e.Load(e.members[0].solution); e.factors == e.penalties || e.members[0].fitness != e.factors.of(e.State) {
		t.Errorf("the first population is not judged by its weights %v", e.factors)
	}
}

func TestTheClimberAndConstructionImproveTheFirstPopulation(t *testing.T) {
	first := func(climber bool, from initialisation) *evolution {
		e := evolutionOf(assets.Sample())
		e.climber, e.initialisation = climber, from
		e.populate()
		e.Load(e.members[0].solution)
		return e
	}
	random, climbed, built := first(false, atRandom), first(true, atRandom), first(false, constructed)
	if climbed.members[0].fitness > random.members[0].fitness*2/3 || random.Cost().Hard() == 0 || built.Cost().Hard() > 0 {
		t.Errorf("random %+v, climbed %+v, constructed %+v", random.Cost().Plain(), climbed.Cost().Plain(), built.Cost().Plain())
	}
}
