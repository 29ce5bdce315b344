package enrol_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/timetable"
)

// random returns a project with requests and a timetable, in which no room or period is shared by the seat.
func random(seed uint64) *timetable.Project {
	p := testproject.RandomOffGrid(seed)
	if seed%3 == 0 {
		p = testproject.Random(seed)
	}
	p = testproject.WithChoices(p, seed)
	if seed%4 == 1 {
		p = testproject.WithBookings(p, seed)
	}
	for i := range p.Rooms {
		p.Rooms[i].Shared = false
	}
	p.Rules = slices.DeleteFunc(p.Rules, func(rule timetable.Rule) bool { return rule.Kind == timetable.SeatsPerPeriod })
	p.Timetable = testproject.RandomTimetable(p, seed)
	return p
}

func TestTheStudentsCostIsThePlainScorersAndEachMoveKnowsItsChange(t *testing.T) {
	for seed := range uint64(120) {
		p := random(seed)
		if len(p.Requests) == 0 {
			continue
		}
		x := timetable.NewIndex(p)
		problem := enrol.Compile(x, enrol.Options{Keep: seed%5 == 0})
		meetings := engine.Compile(problem.Bare(), engine.Locked(p)).NewState()
		meetings.Load(meetings.Read(p.Timetable))
		s := problem.NewState(engine.NewRandom(seed, 0))
		s.Read(p.Timetable)
		s.LoadHome()
		s.Admit()
		s.SetPrices(enrol.Prices{Hard: 5 * enrol.Soft, Unmet: 7 * enrol.Soft})
		for step := range 4 {
			chosen := x.With(timetable.Choices{Enrolments: problem.Enrolments(s.Taken()), Postings: p.Choices.Postings})
			if got, want := (meetings.Cost() + s.Cost()).Plain(), chosen.Cost(p.Timetable); got != want {
				t.Fatalf("seed %d, step %d: the cost is %v, want %v: %v beside %v", seed, step, got, want, chosen.Score(p.Timetable).ByRule, problem.Bare().Score(p.Timetable).ByRule)
			}
			s.Survey()
			if want := s.Energy() + s.Anneal(float64(4*enrol.Soft), 20_000); s.Energy() != want {
				t.Fatalf("seed %d, step %d: the energy is %d, but the moves made it %d", seed, step, s.Energy(), want)
			}
		}
	}
}
