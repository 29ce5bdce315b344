package joint

import (
	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/board"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/solver/internal/search"
)

// searcher is one thread's timetable and students.
type searcher struct {
	*search.Worker
	board    *board.Board
	students *enrol.State
	prices   enrol.Prices
	// checker prices what the board cannot. It is the worker's state if annealer is not nil, and otherwise holds only the meetings that checks read.
	checker *engine.State
	// annealer makes the moves that the board cannot. Without it, the worker's state is up to date only after save.
	annealer  *anneal.Annealer
	isChecked []bool
	credit    func(m int32) enrol.Energy

	solution engine.Solution
	// energy is that of the whole timetable, hard violations among meetings aside. It is exact after each offer.
	energy     enrol.Energy
	meanEnergy float64
	// offerAt and surveyAt are the work after which those are due.
	offerAt, surveyAt int64
	// studentDebt is the work on the board that students' moves have yet to pay for.
	studentDebt int64
	// costly lists meetings that cost more than they must, for moves to aim at.
	costly []int32
	// visits and stirred are those of a calibration, and stirred is nil outside one.
	visits         int64
	stirred        []bool
	moved, retimed []int32
}

func newSearcher(w *search.Worker, tables *board.Tables, students *enrol.Problem, from engine.Solution) *searcher {
	s := &searcher{Worker: w, students: students.NewState(w.Random), checker: w.State, isChecked: make([]bool, len(w.Meetings))}
	s.prices = enrol.Prices{Hard: enrol.Overriding, Unmet: enrol.Overriding, Homing: len(w.Movable) == 0}
	w.Load(from)
	switch {
	case len(w.Movable) == 0:
	case tables.IsWhole && w.Cost().Hard() <= w.Floor.Hard() && len(w.Posts()) == 0:
		s.checker = w.NewState()
	default:
		s.annealer = anneal.New(w)
		s.annealer.Partner = s.follows
	}
	for _, m := range w.Movable {
		if s.isChecked[m] = s.annealer != nil || w.IsChecked(m); s.isChecked[m] {
			s.credit = s.mostGain
		}
	}
	s.students.SetPrices(s.prices)
	s.seatStudents()
	s.students.LoadHome()
	s.students.Admit()
	s.students.Fill(nil)
	s.board = tables.New(s.students, w.Random)
	from.Taken = s.students.Taken()
	s.load(from)
	s.offer()
	return s
}

func (s *searcher) mostGain(m int32) enrol.Energy {
	if !s.isChecked[m] {
		return 0
	}
	return enrol.Energy(s.checker.MostGain(m).Soft()) * enrol.Soft
}

func (s *searcher) work() int64 {
	if s.checker != s.State {
		return s.Work + s.board.Work + s.students.Work + s.checker.Work
	}
	return s.Work + s.board.Work + s.students.Work
}

func (s *searcher) seatStudents() {
	for m := range int32(len(s.Meetings)) {
		s.students.Put(m, s.SittingOf(m), s.RoomsOf(m))
	}
}

// load goes on from a solution.
func (s *searcher) load(from engine.Solution) {
	s.Load(from)
	s.seatStudents()
	s.students.Load(from.Taken)
	s.board.Load(s.State, s.prices)
	for _, m := range s.Movable {
		if s.checker != s.State && s.isChecked[m] {
			s.checker.Put(m, s.Start(m), s.RoomsOf(m))
		}
	}
	s.checker.Commit()
	s.surveyAt = 0
	s.reckon()
}

func (s *searcher) reckon() {
	s.energy = enrol.Energy(s.Cost().Soft())*enrol.Soft + s.students.Energy()
}

// save brings the solution and the worker's state up to date.
func (s *searcher) save() {
	s.Save(&s.solution)
	s.board.Save(s.solution)
	s.Load(s.solution)
	s.solution.Taken = append(s.solution.Taken[:0], s.students.Taken()...)
}

// offer offers the timetable, without the enrolments that break a hard rule.
func (s *searcher) offer() {
	const pause = 40
	began := s.work()
	s.save()
	s.students.Withdraw()
	copy(s.solution.Taken, s.students.Taken())
	s.OfferSolution(s.solution, s.Cost()+s.students.Cost())
	s.students.Undo(0)
	s.reckon()
	s.offerAt = s.work() + pause*(s.work()-began)
}

func (s *searcher) setPrices(prices enrol.Prices) {
	if prices.Homing = s.prices.Homing; prices != s.prices {
		s.prices = prices
		s.students.SetPrices(prices)
		s.board.SetPrices(prices)
		s.save()
		s.reckon()
	}
}

// cool anneals from one share of a cooling to another, ending when until of the run's budget is used.
func (s *searcher) cool(p plan, from, to, until float64) {
	s.setPrices(p.pricesAt(from, s.students.HasHardWeeks))
	began, sum, rounds := s.Done(), 0.0, 0.0
	for done := began; done < until && !s.Over(); done = s.Done() {
		share := (done - began) / (until - began)
		s.round(p.At(from + share*(to-from)))
		if share > 2.0/3 {
			sum, rounds = sum+float64(s.energy), rounds+1
		}
	}
	anneal.Debug(int(p.At(to)/10.24), int(s.energy/1024), len(s.costly))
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
		for end := s.work() + int64(anneal.RoundWork*(1-kStudents)); len(s.board.Movable) > 0 && s.work() < end; {
			s.move(temperature)
		}
		s.Count(1)
	}
	began := s.board.Work
	s.energy += s.students.Anneal(temperature*kStudentT, int64(anneal.RoundWork*kStudents)-s.studentDebt)
	s.studentDebt = max(0, s.studentDebt-int64(anneal.RoundWork*kStudents)) + s.board.Work - began
	if s.work() >= s.offerAt || s.energy == 0 && s.Cost() <= s.Floor {
		s.offer()
	}
}

// finish takes the last gains for students. It goes on a little beyond the run's time, but not once it is cancelled.
func (s *searcher) finish() {
	const mostWork = 100_000_000
	if s.IsPerfect() {
		return
	}
	s.offer()
	end := s.work() + mostWork
	s.students.Settle(nil, func() bool { return s.work() > end })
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
			s.round(p.At(min(1, done)) / kStudentT)
		}
		s.finish()
		if idle++; s.Offered() < best {
			idle = 0
		}
	}
}
