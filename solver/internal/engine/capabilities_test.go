package engine_test

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/memetic"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

// variedProjects between them have every capability.
func variedProjects() []*timetable.Project {
	lockedExam := teststate.Exams()
	lockedExam.Timetable[timetable.MeetingID{Section: lockedExam.Sections[0].ID, Number: 1}] = timetable.Placement{Locked: true}
	examsInRooms := teststate.Enrolments()
	examsInRooms.AddRule(timetable.Proximity, 2)
	projects := []*timetable.Project{teststate.Exams(), teststate.Enrolments(), lockedExam, examsInRooms}
	for seed := range uint64(100) {
		projects = append(projects, testproject.Random(seed))
	}
	return projects
}

// twins is one timetable in a state that has every fast path that it can, and in one from which some are withheld.
type twins struct {
	trial
	general *engine.State
}

func TestEachFastPathAgreesWithTheGeneralOne(t *testing.T) {
	withholdings := []engine.Capability{engine.AllCapabilities}
	for one := engine.Capability(1); one < engine.AllCapabilities; one <<= 1 {
		withholdings = append(withholdings, one)
	}
	var seen engine.Capability
	for i, project := range variedProjects() {
		index := timetable.NewIndex(project)
		fast := engine.Compile(index, engine.Locked(project))
		for _, withheld := range withholdings {
			if len(fast.Movable) == 0 || withheld != engine.AllCapabilities && !fast.Can(withheld) {
				continue
			}
			general := engine.CompileWithout(withheld, index, engine.Locked(project))
			for _, one := range withholdings[1:] {
				if withheld&one != 0 && general.Can(one) {
					t.Fatalf("project %d kept the capability %b", i, one)
				}
			}
			if withheld != engine.AllCapabilities {
				seen |= withheld
			}
			t.Run(fmt.Sprintf("project %d without %b", i, withheld), func(t *testing.T) {
				twins{trial{t, fast.NewState(), engine.NewRandom(uint64(i), 0)}, general.NewState()}.walk()
			})
		}
	}
	if seen != engine.AllCapabilities {
		t.Errorf("no project had the capabilities %b", engine.AllCapabilities&^seen)
	}
}

func (t twins) walk() {
	construct.New(t.State, t.random).Complete(1000, teststate.Never)
	t.KeepGains()
	t.general.KeepGains()
	for range 30 {
		t.general.Load(t.solution())
		mustEqual(t, "the cost", t.Cost(), t.general.Cost())
		m := t.random.Pick(t.Movable)
		start := t.random.Pick(t.Meetings[m].Starts)
		if t.Start(m) == engine.None || t.Start(m) == start {
			continue
		}
		t.compareEntry(m, start)
		t.compareEstimates(m)
		t.compareSweep(t.Start(m), start)
		t.compareSlotOrder()
		t.compareChain(m, start)
	}
}

func mustEqual[T comparable](t twins, what string, fast, general T) {
	t.Helper()
	if fast != general {
		t.Fatalf("%s is %v, but %v by the general path", what, fast, general)
	}
}

func asSet(meetings []int32) string {
	return fmt.Sprint(slices.Compact(slices.Sorted(slices.Values(meetings))))
}

func asMove(steps []engine.Step) string {
	return fmt.Sprint(slices.SortedFunc(slices.Values(steps), func(a, b engine.Step) int { return cmp.Compare(a.Meeting, b.Meeting) }))
}

func (t twins) compareEntry(m, start int32) {
	defer t.Undo(t.Mark())
	defer t.general.Undo(t.general.Mark())
	t.Remove(m)
	t.general.Remove(m)
	mustEqual(t, "the set of blockers", asSet(t.AppendBlockers(nil, m, start)), asSet(t.general.AppendBlockers(nil, m, start)))
	if !t.Blocked(m, start) {
		mustEqual(t, "the price of entry", t.PriceEntry(m, start), t.general.PriceEntry(m, start))
	}
	if t.Meetings[m].Bookings > 0 {
		rivals, free := t.AppendRoomRivals(nil, m, start)
		generalRivals, generallyFree := t.general.AppendRoomRivals(nil, m, start)
		if mustEqual(t, "that a room is free", free, generallyFree); !free {
			mustEqual(t, "the set of rivals", asSet(rivals), asSet(generalRivals))
		}
	}
}

// compareEstimates checks that no start is ruled out at the price that the general path gives it.
func (t twins) compareEstimates(m int32) {
	t.Cost()
	open := t.Openings(m, 0)
	for free := open.Free; free != 0; free &= free - 1 {
		start, estimate := int32(bits.TrailingZeros64(free)), t.Estimate(m)
		price := t.general.Price([]engine.Step{{Meeting: m, Start: start, Room: engine.None}}, engine.Unbounded)
		if estimate.Within(open.Free, price)>>start&1 == 0 || estimate.At(start) > price {
			t.Fatalf("start %d is ruled out at its price of %v", start, price.Plain())
		}
	}
}

func (t twins) compareSweep(a, b int32) {
	if !t.Can(engine.Sweeps) {
		return
	}
	var swept, walked []string
	for _, chain := range t.Sweep(a, b) {
		swept = append(swept, asMove(chain))
	}
	for m := range int32(len(t.Meetings)) {
		if t.Start(m) != a {
			continue
		}
		if chain := t.general.Chain(m, b, len(t.Meetings)); len(chain) > 1 && !slices.ContainsFunc(chain, func(step engine.Step) bool { return t.Meetings[step.Meeting].Length > 1 }) {
			walked = append(walked, asMove(chain))
		}
	}
	slices.Sort(swept)
	slices.Sort(walked)
	mustEqual(t, "the set of chains", fmt.Sprint(swept), fmt.Sprint(slices.Compact(walked)))
}

// compareSlotOrder exchanges two slots.
func (t twins) compareSlotOrder() {
	if !t.Can(engine.SlotOrders | engine.PairsOnly | engine.FreeStarts) {
		return
	}
	var slots engine.SlotOrder
	var order []int32
	slots.Survey(t.State)
	for slot := range t.Slots {
		order = append(order, slot)
	}
	a, b, before := t.random.Pick(order), t.random.Pick(order), slots.Cost(order, 0, len(order))
	order[a], order[b] = b, a
	var steps []engine.Step
	for _, m := range t.Movable {
		if start := t.Start(m); start == a || start == b {
			steps = append(steps, engine.Step{Meeting: m, Start: a + b - start, Room: engine.None})
		}
	}
	mustEqual(t, "the price of an order", slots.Cost(order, 0, len(order))-before, t.general.Price(steps, engine.Unbounded))
}

// compareChain also makes the chain, so that the walk goes on.
func (t twins) compareChain(m, start int32) {
	steps := t.Chain(m, start, len(t.Meetings))
	if mustEqual(t, "the chain", asMove(steps), asMove(t.general.Chain(m, start, len(t.Meetings)))); steps == nil {
		return
	}
	price := t.general.Price(steps, engine.Unbounded)
	mustEqual(t, "the price", t.Price(steps, engine.Unbounded), price)
	mustEqual(t, "the chain's price", t.PriceChain(steps, engine.Unbounded), price)
	mustEqual(t, "the large move's price", t.PriceLarge(steps, engine.Unbounded), price)
	t.Apply(steps, engine.Unbounded)
	t.Commit()
}

// mustSolveTruly runs the default method, and returns the cost of its result once the plain scorer has agreed.
func mustSolveTruly(t *testing.T, problem *engine.Problem, rounds int64) timetable.Cost {
	t.Helper()
	run := search.NewRun(t.Context(), problem, search.Limits{Iterations: rounds, Threads: 1}, time.Now())
	memetic.Method().New().Solve(run)
	best, cost := run.Best()
	if plain := problem.Index.Cost(problem.Timetable(best)); plain != cost.Plain() {
		t.Fatalf("the engine has %v and the plain scorer %v", cost.Plain(), plain)
	}
	return cost.Plain()
}

func TestTheDefaultMethodRunsOnTheGeneralPaths(t *testing.T) {
	for _, project := range variedProjects()[:40] {
		if problem := engine.CompileWithout(engine.AllCapabilities, timetable.NewIndex(project), engine.Locked(project)); len(problem.Movable) > 0 {
			mustSolveTruly(t, problem, 100)
		}
	}
}

func TestAProjectTooLargeForDenseTables(t *testing.T) {
	project := testproject.Campus{Departments: 35}.Project()
	project.AddRule(timetable.Proximity, 1).Who = timetable.TermHolder
	index := timetable.NewIndex(project)
	problem := engine.Compile(index, engine.Locked(project))
	if problem.Can(engine.DenseTables) || !problem.Can(engine.PairSums) {
		t.Fatalf("its %d meetings do not take the path under test", len(problem.Meetings))
	}
	large := trial{t, problem.NewState(), engine.NewRandom(1, 0)}
	// A random timetable has several blockers in many slots, which no tally can name.
	large.Load(large.Read(testproject.RandomTimetable(project, 1)))
	large.mustAgree("Load")
	for range 100 {
		m := large.random.Pick(large.Movable)
		own, start := index.Meetings[m].Section, large.random.Pick(large.Meetings[m].Starts)
		var blockers []int32
		for other, info := range index.Meetings {
			other, at := int32(other), large.Start(int32(other))
			sameTerm := other != m && info.Section.Terms[0] == own.Terms[0]
			neighbour := sameTerm || other != m && info.Section.Instructors[0] == own.Instructors[0]
			if large.Adjacent(m, other) != neighbour || (large.PairWeight(m, other) == 1) != sameTerm {
				t.Fatalf("meetings %d and %d have the wrong relation", m, other)
			}
			if neighbour && at != engine.None && at < start+large.Meetings[m].Length && start < at+int32(info.Length) {
				blockers = append(blockers, other)
			}
		}
		if got := large.AppendBlockers(nil, m, start); asSet(got) != asSet(blockers) {
			t.Fatalf("meeting %d has the blockers %v at %d, want %v", m, got, start, blockers)
		}
	}
	if cost := mustSolveTruly(t, problem, 300); cost.Hard > 0 {
		t.Errorf("it was solved at %v", cost)
	}
}
