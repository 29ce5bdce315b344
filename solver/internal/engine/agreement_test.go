package engine_test

import (
	"fmt"
	"math/bits"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

const projects = 400

// trial is a random project under random moves.
type trial struct {
	*testing.T
	*engine.State
	random *engine.Random
}

// forRandomProjects runs the check on seeded projects that between them have every kind of rule.
func forRandomProjects(t *testing.T, check func(trial)) {
	kinds := map[timetable.RuleKind]bool{}
	for seed := range uint64(projects) {
		project := testproject.Random(seed)
		if seed%2 == 1 {
			testproject.WithOwnTerms(project, seed)
		}
		if seed%4 == 2 {
			testproject.WithBookings(project, seed)
		}
		problem := engine.Compile(timetable.NewIndex(project), engine.Locked(project))
		if len(problem.Movable) == 0 {
			continue
		}
		for _, rule := range project.Rules {
			kinds[rule.Kind] = kinds[rule.Kind] || rule.Weight != timetable.Off
		}
		if !t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { check(trial{t, problem.NewState(), engine.NewRandom(seed, 0)}) }) {
			return
		}
	}
	for _, info := range testproject.GridKinds() {
		if !kinds[info.Kind] {
			t.Errorf("no project had the rule %s", info.Kind)
		}
	}
}

func (t trial) solution() (solution engine.Solution) {
	t.Save(&solution)
	return solution
}

func (t trial) mustAgree(after string) {
	t.Helper()
	if placements := t.Timetable(t.solution()); t.Index.Cost(placements) != t.Cost().Plain() {
		report := t.Index.Score(placements)
		t.Fatalf("after %s the engine has %v and the plain scorer %v: %v", after, t.Cost().Plain(), report.Cost, report.ByRule)
	}
}

// change makes one edit that may well cause a clash.
func (t trial) change() string {
	m := t.random.Pick(t.Movable)
	meeting := &t.Meetings[m]
	start := int32(t.random.Below(int(t.Days)))*t.Periods + int32(t.random.Below(int(t.Periods-meeting.Length+1)))
	switch kind := t.random.Below(6); {
	case kind == 0:
		t.Remove(m)
		return "Remove"
	case kind == 1:
		t.Place(m, start)
		return "Place"
	case kind == 2 && t.Start(m) != engine.None:
		t.Vacate(m)
		t.Seat(m)
		return "Seat"
	case kind == 3 && t.Start(m) != engine.None && meeting.Bookings > 0:
		if room := int32(t.random.Below(len(t.Rooms))); !slices.Contains(t.RoomsOf(m), room) {
			t.SetRoom(m, int32(t.random.Below(int(meeting.Bookings))), room)
		}
		return "SetRoom"
	default:
		t.Move(m, start)
		return "Move"
	}
}

func TestScorersAgreeAfterEveryEditAndUndoRestores(t *testing.T) {
	forRandomProjects(t, func(t trial) {
		t.mustAgree("NewState")
		t.Load(t.Read(testproject.RandomTimetable(t.Index.Project, t.random.Uint64())))
		t.mustAgree("Load")
		for range 12 {
			before, cost, mark := t.solution(), t.Cost(), t.Mark()
			for range 3 {
				t.mustAgree(t.change())
			}
			if t.random.Below(2) == 0 {
				t.Undo(mark)
				if after := t.solution(); t.Cost() != cost || !slices.Equal(after.Start, before.Start) || !slices.Equal(after.Room, before.Room) {
					t.Fatalf("Undo left %v at %v, not %v at %v", after, t.Cost().Plain(), before, cost.Plain())
				}
			}
		}
	})
}

// clashFreeMove returns a transfer, swap or Kempe chain, with or without a room, or nil.
func (t trial) clashFreeMove(m int32) []engine.Step {
	open := t.Openings(m, int32(t.random.Below(int(t.Bands))))
	pick := func(set uint64) int32 {
		for skip := t.random.Below(bits.OnesCount64(set)); skip > 0; skip-- {
			set &= set - 1
		}
		return open.First + int32(bits.TrailingZeros64(set))
	}
	switch kind := t.random.Below(3); {
	case kind == 0 && open.Free != 0:
		step := engine.Step{Meeting: m, Start: pick(open.Free), Room: engine.None}
		if t.Meetings[m].Bookings == 1 && t.random.Below(2) == 0 {
			step.Room = t.FreeRoom(m, step.Start)
		}
		estimate := t.Estimate(m)
		if bound, price := estimate.At(step.Start), t.Price([]engine.Step{{Meeting: m, Start: step.Start, Room: engine.None}}, engine.Unbounded); bound > price {
			t.Fatalf("the bound %v is above the price %v", bound.Plain(), price.Plain())
		}
		return []engine.Step{step}
	case kind == 1 && open.Single != 0:
		start := pick(open.Single)
		if other := t.OnlyBlocker(m, start); other != engine.None && t.CanTrade(m, start, other) {
			return []engine.Step{{Meeting: m, Start: start, Room: engine.None}, {Meeting: other, Start: t.Start(m), Room: engine.None}}
		}
	case kind == 2:
		if start := t.random.Pick(t.Meetings[m].Starts); start != t.Start(m) {
			return t.Chain(m, start, len(t.Meetings))
		}
	}
	return nil
}

func TestPricedMovesCostWhatTheyWerePricedAt(t *testing.T) {
	priced := 0
	forRandomProjects(t, func(t trial) {
		construct.New(t.State, t.random).Complete(200, func() bool { return false })
		t.mustAgree("construction")
		for range 40 {
			m := t.random.Pick(t.Movable)
			if t.Start(m) == engine.None {
				continue
			}
			steps := t.clashFreeMove(m)
			if steps == nil {
				continue
			}
			before, rooms, price := t.Cost(), t.solution().Room, t.Price(steps, engine.Unbounded)
			if steps[0].Room != engine.None {
				rooms[t.Meetings[m].FirstBooking] = steps[0].Room
			}
			applied := t.Apply(steps, engine.Unbounded)
			t.mustAgree("Apply")
			switch {
			case !applied && t.Cost() != before:
				t.Fatal("a refused move changed the cost")
			case applied && t.Blocked(m, t.Start(m)):
				t.Fatalf("the move %v made a clash", steps)
			case applied && t.RoomsAreExclusive() && slices.Equal(rooms, t.solution().Room):
				if priced++; t.Cost()-before != price {
					t.Fatalf("the move %v was priced at %v but cost %v", steps, price.Plain(), (t.Cost() - before).Plain())
				}
			}
		}
	})
	if priced < projects {
		t.Errorf("only %d prices were compared", priced)
	}
}

func TestAHardStateCountsTheSameViolations(t *testing.T) {
	forRandomProjects(t, func(t trial) {
		hard := t.NewHardState()
		t.Load(t.Read(testproject.RandomTimetable(t.Index.Project, t.random.Uint64())))
		if hard.Load(t.solution()); hard.Cost().Plain() != (timetable.Cost{Hard: t.Cost().Hard()}) || !slices.Equal(hard.Movable, t.Movable) {
			t.Errorf("it has %v and can move %v, but the state has %v and can move %v", hard.Cost().Plain(), hard.Movable, t.Cost().Plain(), t.Movable)
		}
	})
}
