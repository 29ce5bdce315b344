package lateaccept

import (
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
	"github.com/termweave/termweave/solver/internal/population"
	"github.com/termweave/termweave/solver/internal/search"
)

// rejection is where the search goes on from after a rejected candidate.
type rejection uint8

const (
	returnToBest rejection = iota
	stay
)

// Construction gives up after so many steps a meeting, or half the time.
const constructionSteps = 1000

func (d *descent) search(w *search.Worker, onRejection rejection, newRule func(first engine.Cost) rule) {
	builder := construct.New(w.State, w.Random)
	builder.Blind = true
	builder.CompleteOrFill(constructionSteps*len(w.Movable), func() bool { return w.Over() || w.Done() > 0.5 })
	w.Offer()

	walk := d.newWalk(moves.New(w.State, w.Random), onRejection, newRule(w.Cost()))
	for !w.Over() {
		walk.step()
		w.Count(1)
		w.Offer()
	}
}

// walk is a search under way.
type walk struct {
	*moves.Maker
	*descent
	rule        rule
	onRejection rejection
	best        population.Member
	// strayed is true when the timetable may differ from the best.
	strayed   bool
	candidate moves.Move
}

func (d *descent) newWalk(maker *moves.Maker, onRejection rejection, rule rule) *walk {
	w := &walk{Maker: maker, descent: d, rule: rule, onRejection: onRejection}
	w.best.Take(maker.State)
	return w
}

func (w *walk) step() {
	current := w.Cost()
	change, found := w.drawCandidate()
	// Only applying a move shows what its rooms cost.
	if found && w.roomsMatter() {
		found = w.Apply(w.candidate, moves.NoHarm)
		change = w.Cost() - current
		w.Undo(0)
	}
	switch {
	case found && w.rule.judge(current, current+change, w.best.Cost):
		w.Apply(w.candidate, moves.NoHarm)
		if w.strayed = w.Cost() >= w.best.Cost; !w.strayed {
			w.best.Take(w.State)
		}
	case w.onRejection == returnToBest && w.strayed:
		w.Switch(w.best.Solution)
		w.strayed = false
	}
	w.Commit()
}

func (w *walk) roomsMatter() bool {
	for _, step := range w.candidate {
		if w.Meetings[step.Meeting].RoomMatters {
			return true
		}
	}
	return len(w.Rooms) > 0 && !w.RoomsAreExclusive()
}

const neighbourhoods = 5

// drawCandidate keeps the cheapest of the neighbours that it draws, and returns its change in cost.
func (w *walk) drawCandidate() (least engine.Cost, found bool) {
	least = moves.NoHarm
	consider := func(neighbourhood int) {
		if w.Stopped() {
			return
		}
		move := w.neighbour(neighbourhood)
		if move == nil {
			return
		}
		// A swap of slots is the one move whose rooms have not been tried yet.
		if change := w.Price(move, least); change < least && (neighbourhood != 2 || w.FindsRooms(move)) {
			w.candidate, least, found = append(w.candidate[:0], move...), change, true
		}
	}
	if w.neighbours == 0 {
		consider(1 + w.Random.Below(neighbourhoods))
	}
	for i := range neighbourhoods * w.neighbours {
		consider(1 + i%neighbourhoods)
	}
	return least, found
}

// neighbour draws a clash-free move from NS1 to NS5, or nil.
func (w *walk) neighbour(number int) moves.Move {
	switch number {
	case 1:
		return w.RandomSwap()
	case 2:
		if move := w.RandomSlotSwap(); move != nil && w.KeepsClashFree(move) {
			return move
		}
		return nil
	case 3:
		return w.RandomDoubleSwap()
	case 4:
		return w.RandomTransfer()
	default:
		return w.ToRandomStart(w.WorstOfSample(w.sample))
	}
}
