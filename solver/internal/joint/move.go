package joint

import (
	"github.com/termweave/termweave/solver/internal/board"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
)

const (
	// These are shares of the chains. The rest are trades.
	shiftShare, shoveShare, bargeShare = 0.25, 0.3, 0.15
	// focusShare of them start from a costly meeting, and in stayShare the first meeting may keep its time.
	focusShare, stayShare = 0.4, 0.3
	// boldShare of them take a random part of the loose clashes, up to mostHeed, to stay.
	boldShare, mostHeed = 0.3, 0.5
	// chainSlack is how far, in temperatures, a chain may exceed its limit on the way.
	chainSlack = 0.5
)

// move tries one chain of meetings. Most take the students as they are; a bold one counts on finding other sections for those whom it hurts.
func (s *searcher) move(temperature float64) {
	wish := board.Wish{Limit: enrol.Energy(temperature * s.Random.Exponential()), Slack: enrol.Energy(temperature * chainSlack), Heed: 1, Credit: s.credit, MayStay: s.Random.Float() < stayShare}
	switch kind := s.Random.Float(); {
	case kind < shiftShare:
		wish.Kind = board.Shift
	case kind < shiftShare+shoveShare:
		wish.Kind = board.Shove
	case kind < shiftShare+shoveShare+bargeShare:
		wish.Kind = board.Barge
	default:
		wish.Kind = board.Trade
	}
	if s.students.Open() > 0 && s.Random.Float() < boldShare {
		wish.Heed = mostHeed * s.Random.Float()
	}
	limit := wish.Limit
	if s.students.HasDiary() {
		// The board cannot see what a move saves under those rules.
		wish.Limit += enrol.Energy(s.Random.Float()*s.Random.Float()*float64(s.prices.Of(s.studentsCost))) * 4 / enrol.Energy(len(s.board.Movable))
	}
	first := s.Random.Pick(s.board.Movable)
	if s.visits++; len(s.costly) > 0 && s.Random.Float() < focusShare {
		first = s.Random.Pick(s.costly)
	}
	if !s.board.Propose(first, wish) {
		return
	}
	price, seated := s.pretend()
	before := s.energy
	if change := price.Own + price.Paired; seated && change+price.Students-price.Loose <= limit+s.mostChecked() {
		if change, allowed := s.check(change); allowed && s.carry(price, limit-change, wish.Heed < 1) {
			s.checker.Commit()
			if s.energy += change; s.stirred != nil && s.energy != before {
				s.stir()
			}
			return
		}
		s.checker.Undo(0)
	}
	s.revert()
}

func (s *searcher) stir() {
	for _, m := range s.moved {
		s.stirred[m] = true
	}
}

// pretend takes the board's chain for the students too, and reports whether its rooms seat them.
func (s *searcher) pretend() (price board.Price, seated bool) {
	s.moved, s.retimed = s.moved[:0], s.retimed[:0]
	for i := range s.board.Steps {
		step := &s.board.Steps[i]
		if s.moved = append(s.moved, step.Meeting); step.IsRetimed() {
			s.retimed = append(s.retimed, step.Meeting)
		}
	}
	before := s.students.Besides(s.moved)
	price, seated = s.board.Pretend(), true
	for _, m := range s.moved {
		if s.Meetings[m].Bookings > 1 {
			s.students.Put(m, s.SittingOf(m), s.RoomsOf(m))
		}
		seated = s.students.Reseat(m) && seated
	}
	price.Students += s.students.Besides(s.moved) - before
	return price, seated
}

func (s *searcher) revert() {
	s.board.Revert()
	for _, m := range s.moved {
		s.students.Reseat(m)
	}
}

// mostChecked bounds what the chain can save that the board does not know.
func (s *searcher) mostChecked() (gain enrol.Energy) {
	for i := 0; s.credit != nil && i < len(s.moved); i++ {
		gain += s.mostGain(s.moved[i])
	}
	return gain
}

// check takes the chain's steps in the checker, and returns the change in the meetings' energy, which the board put at guess.
// It reports false if more hard rules are broken.
func (s *searcher) check(guess enrol.Energy) (enrol.Energy, bool) {
	if s.credit == nil {
		return guess, true
	}
	cost := s.checker.Unpaired
	if s.annealer != nil {
		cost = s.checker.Cost
	}
	before := cost()
	for _, step := range s.board.Steps {
		if s.isChecked[step.Meeting] {
			if s.checker.Place(step.Meeting, step.Start); step.Room != engine.None {
				s.checker.SetRoom(step.Meeting, 0, step.Room)
			}
			guess -= step.Own
		}
	}
	change := cost() - before
	if s.annealer != nil {
		guess = 0
	}
	return guess + enrol.Energy(change.Soft())*enrol.Soft, change.Hard() <= 0
}

// carry commits what was pretended, if the students can bear it within the allowance.
func (s *searcher) carry(price board.Price, allowance enrol.Energy, isBold bool) bool {
	change := price.Students
	if needed := change - allowance; price.Loose > 0 && price.Loose >= needed && (needed <= 0 && change > 0 || needed > 0 && isBold) {
		change += s.students.Follow(s.retimed, needed, price.Loose)
	}
	if change > allowance {
		s.students.Undo(0)
		return false
	}
	s.board.Commit()
	s.students.Commit()
	s.energy += change
	return true
}

// follows is the annealer's partner.
func (s *searcher) follows(allowance engine.Cost) bool {
	if s.moved = s.AppendChanged(s.moved[:0]); !s.board.Adopt(s.State, s.moved) {
		return false
	}
	limit, mends := enrol.Energy(allowance.Soft())*enrol.Soft, allowance.Hard() > 0
	if mends {
		limit = board.Forbidden
	}
	price, seated := s.pretend()
	if seated && s.carry(price, limit, true) {
		if s.stirred != nil && price.Own+price.Paired+price.Students != 0 {
			s.stir()
		}
		return true
	}
	// The rooms of a split meeting are read from the state.
	s.Undo(0)
	s.board.Revert()
	for _, m := range s.moved {
		s.students.Put(m, s.SittingOf(m), s.RoomsOf(m))
	}
	return false
}
