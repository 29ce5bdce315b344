package joint

import (
	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/board"
	"github.com/termweave/termweave/solver/internal/enrol"
)

// cool anneals from one share of a cooling to another, ending when until of the run's budget is used.
func (s *searcher) cool(p plan, from, to, until float64) {
	s.setPrices(p.pricesAt(from, s.students.HasHardWeeks))
	began, sum, rounds := s.Done(), 0.0, 0.0
	for done := began; done < until && !s.Over(); done = s.Done() {
		share := (done - began) / (until - began)
		s.round(p.temperatureAt(from + share*(to-from)))
		if share > 2.0/3 {
			sum, rounds = sum+float64(s.energy), rounds+1
		}
	}
	s.meanEnergy = (sum+float64(s.energy))/(rounds+1) + float64(board.Forbidden)*float64(s.Cost().Hard()-s.Floor.Hard())
}

// round does one of the run's steps.
func (s *searcher) round(temperature float64) {
	const surveyPause, annealerVisits = 30, 10
	if began := s.work(); began >= s.surveyAt {
		s.students.Survey()
		s.board.Survey()
		s.costly = s.board.AppendCostly(s.costly[:0])
		s.surveyAt = s.work() + surveyPause*(s.work()-began)
	}
	if s.annealer != nil && (len(s.board.Movable) == 0 || s.Random.Below(3) == 0) {
		before := s.Cost()
		s.visits += annealerVisits
		s.annealer.Round(temperature / float64(enrol.Soft))
		s.energy += enrol.Energy((s.Cost() - before).Soft()) * enrol.Soft
	} else {
		for end := s.work() + int64(anneal.RoundWork*(1-studentShare)); len(s.board.Movable) > 0 && s.work() < end; {
			s.move(temperature)
		}
		s.Count(1)
	}
	began := s.board.Work
	s.energy += s.students.Anneal(temperature*studentHeat, int64(anneal.RoundWork*studentShare)-s.studentDebt)
	s.studentDebt = max(0, s.studentDebt-int64(anneal.RoundWork*studentShare)) + s.board.Work - began
	if s.work() >= s.offerAt || s.energy == 0 && s.Cost() <= s.Floor {
		s.offer()
	}
}

// finish takes the last gains for students. Once the run is over it does only a little.
func (s *searcher) finish() {
	const leastWork, mostWork = 5_000_000, 300_000_000
	if s.IsPerfect() {
		return
	}
	began := s.work()
	s.students.Settle(nil, func() bool { return s.work() > began+mostWork || s.work() > began+leastWork && s.Over() })
	s.offer()
}

// placeStudents anneals the students alone, each time for twice as long, until that has twice brought nothing.
func (s *searcher) placeStudents() {
	const patience, leastRounds = 2, 50
	least, most := s.weights()
	p := plan{anneal.Range{Hot: most / 2, Cold: least / 8, Frozen: least / 64}, enrol.Energy(hardFactor * most)}
	s.finish()
	rounds := leastRounds + s.students.Choices()/4
	for idle := 0; idle < patience && s.students.Survey() > 0 && !s.Over(); rounds *= 2 {
		best, began := s.Offered(), s.Done()
		for round, done := 0, 0.0; done < 1 && !s.Over(); round++ {
			done = max(float64(round)/float64(rounds), (s.Done()-began)/(1-began))
			s.setPrices(p.pricesAt(done, s.students.HasHardWeeks))
			s.round(p.temperatureAt(done) / studentHeat)
		}
		s.finish()
		if idle++; s.Offered() < best {
			idle = 0
		}
	}
}
