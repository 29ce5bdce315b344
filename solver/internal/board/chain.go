package board

import (
	"github.com/termweave/termweave/solver/internal/engine"
)

const (
	// longestChain is the most meetings in a chain.
	longestChain = 12
	// A step weighs the meetings in its way at so many times, in so many rooms each, before it gives up.
	contestedTimes, contestedRooms = 6, 3
	// ownTimeShare is how often a displaced meeting tries first to change only its room.
	ownTimeShare = 0.35
)

// Kind is a kind of chain.
type Kind uint8

// In every chain a meeting takes a place, and each one in its way takes another in turn. What a step gains, the later ones may spend.
const (
	// Shift sends one meeting to a free place.
	Shift Kind = iota
	// Shove lets each meeting displace one other, and any that are linked to it.
	Shove
	// Barge lets each displace several.
	Barge
	// Trade lets each displace those too that it would rather not overlap, which then try first the time that it has left.
	Trade
)

// Wish says what chain to seek.
type Wish struct {
	Kind Kind
	// Limit is the most that it may seem to cost, and Slack how far it may exceed that on the way.
	Limit, Slack Energy
	// MayStay lets the first meeting change only its room.
	MayStay bool
	// Heed is the share of a loose clash that is taken to stay.
	Heed float64
	// Credit, unless nil, is what else a meeting's leaving might save.
	Credit func(m int32) Energy
}

// Step is one meeting of a chain. Pretend fills in all but its Meeting.
type Step struct {
	Meeting, Start, Room int32
	// Own is the change in the energy of its start and room.
	Own Energy

	// to has no time while the meeting waits for a place.
	from, to place
	was      engine.Sitting
	aside    Energy
	// offered is the span left by the meeting that displaced it, or 0.
	offered int32
}

// IsRetimed reports whether the meeting has another time.
func (s *Step) IsRetimed() bool { return s.from.time != s.to.time }

type chain struct {
	Steps []Step
	// member is each meeting's position among the steps, or none.
	member []int32
	wish   Wish
	// loose is the price of a loose clash at another time, and widest the most that a step displaces.
	loose  Energy
	widest int
	// left is what the waiting meetings may cost beyond their least.
	left Energy

	// view is the cells of the meeting being placed, as the chain so far leaves them.
	view, scratch            []cell
	free, contested, victims []int32
	rivals                   []rival
}

func (b *Board) forget() {
	for i := range b.Steps {
		b.member[b.Steps[i].Meeting] = none
	}
	b.Steps = b.Steps[:0]
}

// Propose seeks a chain that starts from a movable meeting, and reports whether it found one.
func (b *Board) Propose(first int32, wish Wish) bool {
	b.forget()
	b.wish, b.left, b.loose, b.widest = wish, wish.Limit, Energy(wish.Heed*float64(b.guide)), 1
	b.Work += 20
	b.lift(first)
	switch wish.Kind {
	case Shift:
		b.widest = 0
	case Barge, Trade:
		b.widest = 2 + b.random.Below(3)
	case Shove:
	}
	for next := 0; next < len(b.Steps); next++ {
		if !b.placeStep(next) {
			return false
		}
	}
	return b.left >= 0
}

func (b *Board) placeStep(next int) bool {
	b.listTimes(next)
	switch {
	case (next > 0 || b.wish.Kind == Shift) && b.takeFreePlace(next):
		return true
	case b.widest == 0 || len(b.Steps) >= longestChain:
		return false
	}
	return b.wish.Kind == Trade && b.takeCostlyPlace(next) || b.takeContestedPlace(next)
}

// lift adds a meeting to the chain, and credits what it costs where it is.
func (b *Board) lift(m int32) {
	from, own := b.places[m], &b.meetings[m]
	now := b.cells[b.rows[m].cells+from.time]
	for i := range b.Steps {
		step := &b.Steps[i]
		position := b.find(m, step.Meeting)
		if position < 0 {
			continue
		}
		if b.spans[from.span].Overlaps(&b.spans[step.from.span]) {
			now.add(b.effect(&b.edges[m][position], step.Meeting).negated())
		}
		if b.spans[from.span].Overlaps(&b.spans[step.to.span]) {
			now.add(b.effect(&b.edges[m][position], step.Meeting))
		}
	}
	for i := 0; len(b.Steps) > 0 && i < len(own.links); i++ {
		if l := &own.links[i]; !l.isHard && b.member[l.other] != none {
			step := &b.Steps[b.member[l.other]]
			now.cost += l.weight * Energy(oneIf(b.breaks(l, from.time, step.to.time))-oneIf(b.breaks(l, from.time, step.from.time)))
		}
	}
	if b.left += now.cost + b.guide*Energy(now.loose) + b.roomCosts[m] + b.aside[m] - own.least; b.wish.Credit != nil {
		b.left += b.wish.Credit(m)
	}
	b.member[m], b.Steps = int32(len(b.Steps)), append(b.Steps, Step{Meeting: m, from: from, to: place{none, 0, none}})
	b.Work += 20 + 4*int64(len(b.Steps))
}

func (b *Board) takeFreePlace(next int) bool {
	step := &b.Steps[next]
	own := &b.meetings[step.Meeting]
	b.victims = b.victims[:0]
	for isFirst := true; len(b.free) > 0; isFirst = false {
		time := b.draw(&b.free, step, isFirst)
		at, left := place{time, own.times[time].span, none}, b.left+own.least-b.timeCost(step, time)
		if len(own.rooms) == 0 {
			if left >= 0 && (at != step.from || len(b.Steps) > 1) {
				step.to, b.left = at, left
				return true
			}
		} else if room, cost, found := b.freeRoom(step, at, left); found {
			step.to, b.left = place{time, at.span, room}, left-cost
			return true
		}
	}
	return false
}

// takeContestedPlace gives a step's meeting a random affordable place, and lifts those in its way.
func (b *Board) takeContestedPlace(next int) bool {
	step := &b.Steps[next]
	own := &b.meetings[step.Meeting]
	for tries := 0; tries < contestedTimes && len(b.contested) > 0; tries++ {
		time := b.draw(&b.contested, step, tries == 0)
		at, spent := place{time, own.times[time].span, none}, b.timeCost(step, time)-own.least
		barring := b.listBlockers(step.Meeting, at)
		if barring > b.widest || !b.mayLift(1) {
			continue
		}
		room, cost, found := b.contestedRoom(step, at, b.left+b.wish.Slack-spent, b.widest-barring)
		if !found {
			continue
		}
		b.displace(next, place{time, at.span, room}, spent+cost)
		return true
	}
	return false
}

// displace places a step's meeting first, so that it pays for the victims that it overlaps. Lifting them gives that back.
func (b *Board) displace(next int, to place, cost Energy) {
	b.Steps[next].to, b.left = to, b.left-cost
	for _, victim := range b.victims {
		b.lift(victim)
		b.Steps[len(b.Steps)-1].offered = b.Steps[next].from.span
	}
}

// listBlockers makes the victims those who block a time in the view. It returns how many of them are not linked to the meeting.
func (b *Board) listBlockers(m int32, at place) (barring int) {
	blockers, links := b.view[at.time].blockers, b.meetings[m].links
	if b.victims = b.victims[:0]; blockers == 0 {
		return 0
	}
	for i := range links {
		if l := &links[i]; l.isHard && b.breaks(l, at.time, b.placeOf(l.other).time) {
			b.victims, blockers = append(b.victims, l.other), blockers-tallyOf(l.other)
		}
	}
	b.Work += 5 * int64(len(links))
	switch barring = blockers.count(); {
	case barring == 1:
		b.victims = append(b.victims, blockers.lone())
	case barring > 1 && barring <= b.widest:
		for _, e := range b.meetings[m].edges {
			if e.bars && !e.isLinked && b.spans[at.span].Overlaps(&b.spans[b.placeOf(e.other).span]) {
				b.victims = append(b.victims, e.other)
			}
		}
		b.Work += 3 * int64(len(b.meetings[m].edges))
	}
	return barring
}

// mayLift reports whether the chain has room for the victims, and each has not moved yet and has more than so many times.
func (b *Board) mayLift(times int) bool {
	for _, victim := range b.victims {
		if b.member[victim] != none || b.rows[victim].words == 0 || len(b.meetings[victim].times) <= times {
			return false
		}
	}
	return len(b.Steps)+len(b.victims) <= longestChain
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
