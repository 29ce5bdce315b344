package exam

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Advisor finds places for exams in the project's own timetable, which may break any rule. It is for one goroutine.
type Advisor struct{ *mover }

// NewAdvisor uses the problem up.
func NewAdvisor(p *Problem) Advisor {
	p.homes = p.Read(p.index.Project.Timetable)
	m := p.newMover(engine.NewRandom(0, 0))
	m.resetWeights()
	m.Load(p.homes)
	m.isChoosy = true
	return Advisor{m}
}

// Rooms returns the best rooms that are free for an exam in a sitting, which are its own unless others cost less. It is nil if none will do.
func (a Advisor) Rooms(exam, sitting int) []timetable.RoomID {
	const tries = 6
	e, own, best, bestCost := int32(exam), a.homes[exam], nowhere, unbounded
	own.sitting, a.random = int32(sitting), engine.NewRandom(0, 0)
	for try := range tries {
		a.lift(e)
		if try == 0 && own.room != none && a.keepsRooms(e, own, hardUnit-1) {
			a.put(e, own)
		} else if a.exams[e].most == 0 || len(a.exams[e].usable) > 0 {
			a.seat(e, own.sitting, hardUnit)
		}
		if cost := a.pending + a.settle(); a.at[e].sitting != none && cost < bestCost {
			best, bestCost = a.at[e], cost
		}
		a.undo()
	}
	return a.roomIDs(best)
}

// Step is an exam, by its position among the meetings, and its new placement.
type Step struct {
	Exam int
	To   timetable.Placement
}

// Chains lists ways to give one of some exams a new place in a sitting that is wanted, the likely cheapest first.
// Each starts with that exam, has at most so many steps, and leaves no other exam out.
func (a Advisor) Chains(exams []int32, wanted func(sitting int) bool, mostSteps int, stop func() bool) [][]Step {
	const tries = 4
	type chain struct {
		steps []change
		cost  Cost
	}
	var chains []chain
	for _, e := range exams {
		for i := 0; i < tries*int(a.sittings) && slices.Contains(a.movable, e) && !stop(); i++ {
			if sitting := int32(i / tries); wanted(int(sitting)) {
				steps := a.chainTo(e, sitting, mostSteps, i%tries > 0)
				isKnown := slices.ContainsFunc(chains, func(c chain) bool {
					return slices.EqualFunc(c.steps, steps, func(a, b change) bool { return a.exam == b.exam && a.from.sitting == b.from.sitting })
				})
				if len(steps) > 0 && len(steps) <= mostSteps && !isKnown {
					chains = append(chains, chain{steps, a.cost})
				}
				a.Load(a.homes)
			}
		}
	}
	slices.SortStableFunc(chains, func(a, b chain) int { return cmp.Or(cmp.Compare(a.cost, b.cost), len(a.steps)-len(b.steps)) })
	found := make([][]Step, len(chains))
	for i, c := range chains {
		for _, step := range c.steps {
			found[i] = append(found[i], Step{int(step.exam), a.placement(step.from)})
		}
	}
	return found
}

// chainTo forces an exam to a sitting and places what that ejects. It returns where the changed exams are, or nil if it fails.
func (a Advisor) chainTo(e, sitting int32, mostSteps int, byChance bool) (steps []change) {
	if !a.force(a.groupOf(e), sitting) {
		a.undo()
		return nil
	}
	order, weight := []int32{e}, a.weights[e]
	a.commit()
	a.weights[e], a.isChoosy = immovable, !byChance
	defer func() { a.weights[e] = weight }()
	for range mostSteps {
		for _, other := range a.movable {
			if !a.at[other].same(a.homes[other]) && !slices.Contains(order, other) {
				order = append(order, other)
			}
		}
		next := slices.IndexFunc(order, func(other int32) bool { return a.at[other].sitting == none })
		if next < 0 || len(order) > mostSteps {
			for _, other := range order {
				if !a.at[other].same(a.homes[other]) {
					steps = append(steps, change{other, a.at[other]})
				}
			}
			if next >= 0 || a.at[e].same(a.homes[e]) || a.at[e].sitting != sitting {
				return nil
			}
			return steps
		}
		a.place(order[next])
	}
	return nil
}
