package joint

import (
	"context"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/board"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/solver/internal/memetic"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// eased makes most rules weighted and, for some seeds, all rooms plain, so that the board alone can often search.
func eased(seed uint64) *timetable.Project {
	p := testproject.WithChoices(testproject.RandomOffGrid(seed), seed)
	for i, rule := range p.Rules {
		if rule.Weight == timetable.Hard && (uint64(i)+seed)%5 > 0 {
			p.Rules[i].Weight = 2
		}
		if rule.Kind == timetable.RoomClash && rule.Scope.Everything() && seed%4 > 0 {
			p.Rules[i].Weight = timetable.Hard
		}
	}
	for i := 0; i < len(p.Rooms) && seed%4 > 0; i++ {
		p.Rooms[i].Shared = false
	}
	for i := 0; i < len(p.Sections) && seed%4 > 0; i++ {
		p.Sections[i].SplitOver, p.Sections[i].Tags = 0, nil
	}
	p.Timetable = timetable.Timetable{}
	return p
}

func TestEveryMoveKnowsItsChangeAndBreaksNoHardRule(t *testing.T) {
	var byBoard, byBoth int
	for seed := range uint64(160) {
		p := eased(seed)
		if len(p.Requests) == 0 {
			continue
		}
		students := enrol.Compile(timetable.NewIndex(p), enrol.Options{})
		problem := engine.Compile(students.Bare(), engine.Locked(p))
		if len(problem.Movable) == 0 {
			continue
		}
		run := search.NewRun(context.Background(), problem, search.Limits{Iterations: 20, Seed: seed, Threads: 1}, time.Now())
		memetic.Founder().Solve(run)
		from, cost := run.Best()
		s := newSearcher(run.First(), board.Compile(problem, students, from), students, from)
		s.setPrices(enrol.Prices{Hard: 5 * enrol.Soft, Unmet: 7 * enrol.Soft})
		if s.annealer == nil {
			byBoard++
		} else {
			byBoth++
		}
		for round := range 12 {
			s.offerAt = s.work() << 8
			s.round(float64(3 * enrol.Soft))
			kept := s.energy
			s.save()
			if s.reckon(); kept != s.energy || s.Cost().Hard() > cost.Hard() {
				t.Fatalf("seed %d, round %d: the moves made the energy %d, but it is %d; the cost was %v and is %v", seed, round, kept, s.energy, cost.Plain(), s.Cost().Plain())
			}
		}
	}
	if byBoard < 10 || byBoth < 10 {
		t.Errorf("only %d projects were searched by the board alone, and %d beside the engine", byBoard, byBoth)
	}
}
