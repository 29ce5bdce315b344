package memetic

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/climb"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/solver/internal/staffing"
)

const (
	// constructionSteps is for each meeting. What is then still unplaced needs more than construction.
	constructionSteps = 4
	climberPatience   = 3
	inheritedBlocks   = 3
)

// breeder makes individuals on one thread.
type breeder struct {
	*search.Worker
	settings
	builder  *construct.Builder
	hill     *climb.Climber
	annealer *anneal.Annealer
	mender   *anneal.Mender
	meanCost float64
}

func newBreeder(w *search.Worker, s settings) *breeder {
	b := &breeder{Worker: w, settings: s, builder: construct.New(w.State, w.Random), hill: climb.New(w.State, w.Random), annealer: anneal.New(w)}
	b.mender = anneal.NewMender(w)
	b.hill.Patience = climberPatience
	return b
}

// found constructs a founder of the population. Only its state's stop rule cuts it short, so that a tiny budget still has a result.
func (b *breeder) found() {
	b.builder.Complete(constructionSteps*len(b.Movable)+1000, func() bool { return false })
	if len(b.Posts()) > 0 && b.builder.Waiting() == 0 {
		staffing.Fill(b.State)
	}
	b.Offer()
	b.climb()
	b.Offer()
}

func (b *breeder) individual() (solution engine.Solution, cost engine.Cost) {
	b.Save(&solution)
	return solution, b.Cost()
}

// catchUp goes on from the best individual if the breeder's own breaks more hard rules.
func (b *breeder) catchUp(best individual) {
	if b.Cost().Hard() > best.cost.Hard() {
		b.Load(best.solution)
	}
}

// patience is the rounds in which each meeting gets a few dozen visits.
func (b *breeder) patience() int { return 20 + len(b.Movable)/4 }

// breed leaves a clash-free offspring in the state, with no more hard violations than its first parent.
func (b *breeder) breed(parents population) {
	mother, began := parents.pick(b.Random), b.Work
	if b.Load(mother); b.Cost().Hard() > parents.best().cost.Hard() {
		mother = parents.best().solution
		b.Load(mother)
	}
	hard := b.Cost().Hard()
	if b.recombination {
		father := parents.pick(b.Random)
		for range 1 + b.Random.Below(inheritedBlocks) {
			b.inherit(father, b.block())
		}
	}
	b.mutate(b.block())
	b.climb()
	b.removeClashes()
	b.builder.Complete(constructionSteps*len(b.Movable), b.Over)
	b.climb()
	if b.Cost().Hard() > hard {
		b.Load(mother)
	}
	b.Count(1 + (b.Work-began)/anneal.RoundWork)
	b.Offer()
}

// block returns the meetings of a random term, or of whoever else attends in a project without terms.
func (b *breeder) block() []int {
	attendees := b.Index.Attendees()
	terms := 0
	for terms < len(attendees) && attendees[terms].Holder.Kind == attendees[0].Holder.Kind {
		terms++
	}
	if terms == 0 {
		return []int{int(b.Random.Pick(b.Movable))}
	}
	return attendees[b.Random.Below(terms)].Meetings
}

// inherit gives a block's meetings the places that they have in a parent, whatever that clashes with.
func (b *breeder) inherit(parent engine.Solution, block []int) {
	for _, position := range block {
		if m := int32(position); !b.Meetings[m].Fixed && parent.Start[m] != engine.None {
			b.Place(m, parent.Start[m])
			for k, room := range b.RoomsIn(parent, m) {
				b.SetRoom(m, int32(k), room)
			}
		}
	}
}

// mutate sends one of a block's meetings to a random start.
func (b *breeder) mutate(block []int) {
	// A term whose sections are all alternatives has no meeting of its own.
	if len(block) == 0 {
		return
	}
	if m := int32(block[b.Random.Below(len(block))]); b.Start(m) != engine.None && !b.Meetings[m].Fixed {
		b.Move(m, b.Random.Pick(b.UsableStarts(m)))
	}
}

// climb keeps a clash-free timetable so: the climber could otherwise trade another hard violation for a clash.
func (b *breeder) climb() {
	if !b.climber {
		return
	}
	b.Commit()
	wasSound := !slices.ContainsFunc(b.Movable, b.clashes)
	if b.hill.Climb() && wasSound && slices.ContainsFunc(b.Movable, b.clashes) {
		b.Undo(0)
	}
	b.Commit()
}

func (b *breeder) removeClashes() {
	for _, m := range b.Movable {
		if b.clashes(m) {
			b.Remove(m)
		}
	}
}

func (b *breeder) clashes(m int32) bool {
	start := b.Start(m)
	return start != engine.None && (b.Blocked(m, start) || !b.OnGrid() && b.BreaksAnyTie(m) || b.RoomsAreExclusive() && b.RoomClashes(m) || !b.Complete(m))
}
