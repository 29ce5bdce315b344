package joint

import (
	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/board"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/solver/internal/search"
)

const (
	// studentShare is of a round's work. Students are annealed colder than meetings, or those would be fitted to enrolments made at random.
	studentShare, studentHeat = 0.2, 0.3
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
	// studentsCost is that of the last offer.
	studentsCost engine.Cost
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
	s.prices = enrol.Level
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
	s.studentsCost = s.students.Cost()
	s.OfferSolution(s.solution, s.Cost()+s.studentsCost)
	s.students.Undo(0)
	s.reckon()
	s.offerAt = s.work() + pause*(s.work()-began)
}

func (s *searcher) setPrices(prices enrol.Prices) {
	if prices != s.prices {
		s.prices = prices
		s.students.SetPrices(prices)
		s.board.SetPrices(prices)
		s.save()
		s.reckon()
	}
}
