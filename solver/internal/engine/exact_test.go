package engine_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

func never() bool { return false }

// forGeneralCases runs the check on projects off the grid, which between them have every kind of rule, and on projects on it that are forced off.
func forGeneralCases(t *testing.T, check func(trial)) {
	kinds := map[timetable.RuleKind]bool{}
	for seed := range uint64(2 * projects) {
		project := testproject.RandomOffGrid(seed)
		if seed%3 == 0 {
			project = testproject.Random(seed)
		}
		if seed%2 == 1 {
			testproject.WithOwnTerms(project, seed)
		}
		if seed%4 == 2 {
			testproject.WithBookings(project, seed)
		}
		project.Timetable = testproject.RandomTimetable(project, seed)
		if seed%5 == 0 {
			for i := range project.Sections {
				project.Sections[i].Tags = append(project.Sections[i].Tags, []string{timetable.RoomOptionalTag}[:i%2]...)
			}
		}
		index := timetable.NewIndex(project)
		nudge(index, engine.NewRandom(seed, 1))
		problem := engine.Compile(index, engine.Locked(project))
		if problem.OnGrid() || seed%7 == 0 {
			problem = engine.CompileOffGrid(never, index, engine.Locked(project))
		}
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
	for _, info := range testproject.TimeKinds() {
		if !kinds[info.Kind] {
			t.Errorf("no project had the rule %s", info.Kind)
		}
	}
}

// nudge puts one meeting at an odd minute, in half of the timed projects.
func nudge(x *timetable.Index, random *engine.Random) {
	if len(x.Meetings) == 0 || !x.Project.Week.Timed() || random.Below(2) == 0 {
		return
	}
	meeting := &x.Meetings[random.Below(len(x.Meetings))]
	if old, placed := x.Project.Timetable[meeting.ID]; placed {
		at := x.PlaceAt(meeting, old.Day, x.Project.Week.Periods[old.Start].Start+25)
		at.Rooms, at.Locked = old.Rooms, old.Locked
		x.Project.Timetable[meeting.ID] = at
	}
}

// changeAnyhow makes one edit that may well cause a clash.
func (t trial) changeAnyhow() string {
	m := t.random.Pick(t.Movable)
	start, meeting := t.random.Pick(t.AllStarts(m)), &t.Meetings[m]
	what := "Move"
	switch kind := t.random.Below(6); {
	case kind == 0:
		t.Remove(m)
		return "Remove"
	case kind == 1:
		t.Place(m, start)
		what = "Place"
	case kind == 2 && t.Start(m) != engine.None:
		t.Vacate(m)
		t.Seat(m)
		what = "Seat"
	case kind == 3 && t.Start(m) != engine.None && meeting.Bookings > 0:
		if room := int32(t.random.Below(len(t.RealRooms()))); !slices.Contains(t.RoomsOf(m), room) {
			t.SetRoom(m, int32(t.random.Below(int(meeting.Bookings))), room)
		}
		what = "SetRoom"
	default:
		t.Move(m, start)
	}
	// The engine has a room for those who do without one.
	if t.Start(m) != engine.None && t.Index.Meetings[m].RoomIsOptional() && t.Room(m) == engine.None {
		t.SetRoom(m, 0, int32(len(t.RealRooms())))
	}
	return what
}

func TestTheGeneralCaseAgreesWithThePlainScorerAfterEveryEdit(t *testing.T) {
	forGeneralCases(t, func(t trial) {
		t.mustAgree("NewState")
		t.Load(t.Read(t.Index.Project.Timetable))
		if want := t.Index.Cost(t.Index.Project.Timetable); t.Cost().Plain() != want {
			t.Fatalf("the project's own timetable costs %v, not %v", t.Cost().Plain(), want)
		}
		for range 10 {
			before, cost, mark := t.solution(), t.Cost(), t.Mark()
			for range 3 {
				t.mustAgree(t.changeAnyhow())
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

func TestAHardStateOfTheGeneralCaseCountsTheSameViolations(t *testing.T) {
	forGeneralCases(t, func(t trial) {
		hard := t.NewHardState()
		t.Load(t.Read(t.Index.Project.Timetable))
		hard.Load(t.solution())
		if hard.Cost().Plain() != (timetable.Cost{Hard: t.Cost().Hard()}) || !slices.Equal(hard.Movable, t.Movable) {
			t.Fatalf("it has %v and can move %v, but the state has %v and can move %v", hard.Cost().Plain(), hard.Movable, t.Cost().Plain(), t.Movable)
		}
		if hard.Stress(engine.HardUnit/3, 1); hard.Unstressed() != t.Cost().Hard() {
			t.Errorf("under stress it counts %d, not %d", hard.Unstressed(), t.Cost().Hard())
		}
	})
}

func TestAScanAndAnEntrysPriceAreWhatPlacingFinds(t *testing.T) {
	priced := 0
	forGeneralCases(t, func(t trial) {
		construct.New(t.State, t.random).Complete(100, never)
		t.mustAgree("construction")
		m := t.random.Pick(t.Movable)
		t.Remove(m)
		var scan engine.Scan
		t.Scan(m, &scan)
		for _, start := range t.UsableStarts(m) {
			blockers := len(t.AppendBlockers(nil, m, start))
			if free, single := scan.Free[start>>6]>>(start&63)&1 != 0, scan.Single[start>>6]>>(start&63)&1 != 0; free != (blockers == 0) || single != (blockers == 1) || free == t.Blocked(m, start) {
				t.Fatalf("a start with %d blockers is scanned as free %v, single %v", blockers, free, single)
			}
			if blockers > 0 || t.BreaksTie(m, start) || t.Meetings[m].Bookings > 0 {
				continue
			}
			before, price, mark := t.Cost(), t.PriceEntry(m, start), t.Mark()
			if t.Place(m, start); t.Cost()-before+engine.HardUnit != price && !t.Index.OnGrid() {
				t.Fatalf("an entry was priced at %v but cost %v", price.Plain(), (t.Cost() - before + engine.HardUnit).Plain())
			}
			t.Undo(mark)
			priced++
		}
	})
	if priced < projects {
		t.Errorf("only %d prices were compared", priced)
	}
}
