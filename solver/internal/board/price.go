package board

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// Price is the energy of some meetings' places, or a change in it.
type Price struct {
	// Own is that of their starts and rooms, Paired that of their contacts and links, and Students that of shared students.
	Own, Paired, Students Energy
	// Loose is the part of Students that other sections might save.
	Loose Energy
	// byRooms is the part of Paired and Students that the cells do not show.
	byRooms Energy
}

// price is exact for a meeting that nothing bars.
func (b *Board) price(m int32) (p Price) {
	own, where, at := &b.meetings[m], b.places[m], &b.sittings[m]
	near, edges, sittings := at.Widened(b.students.Reach), b.edges[m], b.sittings
	for i := range edges {
		if other := &sittings[edges[i].other]; near.Overlaps(other) {
			b.priceEdge(&p, &edges[i], at, other)
		}
	}
	for i := range own.links {
		if l := &own.links[i]; !l.isHard && b.breaks(l, where.time, b.places[l.other].time) {
			p.Paired += l.weight
		}
	}
	for i := range own.roomLinks {
		if l := &own.roomLinks[i]; b.breaksRooms(l, m, where, b.places[l.Other]) {
			p.Paired, p.byRooms = p.Paired+l.weight, p.byRooms+l.weight
		}
	}
	b.Work += 15 + 3*int64(len(edges))/2 + 4*int64(len(own.links)+len(own.roomLinks))
	return p
}

func (b *Board) priceEdge(p *Price, e *edge, at, other *engine.Sitting) {
	var students Energy
	if clashes := at.Clashes(other); clashes > 0 {
		if students, p.Paired = b.clash*Energy(clashes)*Energy(e.students), p.Paired+e.weight; clashes > 1 && e.contact != none {
			p.Paired += energyOf(b.contacts[e.contact].Shared) * Energy(clashes-1)
		}
	} else if b.students.Hurried(at, other) {
		if students = b.journey * Energy(e.students); e.contact != none {
			rush := energyOf(b.contacts[e.contact].Rush)
			p.Paired, p.byRooms = p.Paired+rush, p.byRooms+rush
		}
		p.byRooms += students
	}
	if p.Students += students; !e.isFirm {
		p.Loose += students
	}
	b.Work += 8
}

func (b *Board) breaks(l *link, time, otherTime int32) bool {
	return time != none && otherTime != none && l.theirs[int(time)*wordsFor(b.meetings[l.other].times)+int(otherTime>>6)]>>(otherTime&63)&1 != 0
}

func (b *Board) breaksRooms(l *roomLink, m int32, own, other place) bool {
	return other.time != none && l.BreaksRooms(own.room, other.room) &&
		b.problem.BreaksTimes(&l.Pair, m, b.meetings[m].times[own.time].start, b.meetings[l.Other].times[other.time].start)
}

// roomCost is Forbidden for a room that is not among the meeting's.
func (b *Board) roomCost(m, room int32) Energy {
	rooms := b.meetings[m].rooms
	for i := range rooms {
		if rooms[i].room == room {
			return rooms[i].cost
		}
	}
	return Forbidden * Energy(min(1, len(rooms)))
}

// Adopt makes the chain that of some meetings that have moved in the state. It reports whether the board knows their times.
func (b *Board) Adopt(state *engine.State, moved []int32) bool {
	b.forget()
	for _, m := range moved {
		to, known := b.placeIn(state, m)
		if !known || b.places[m].time == none {
			return false
		}
		b.Steps = append(b.Steps, Step{Meeting: m, from: b.places[m], to: to})
	}
	return true
}

// Pretend takes the chain's steps in the sittings, and returns the change. Its Loose is not a change, but what retimed meetings then have.
// Commit or Revert must follow.
func (b *Board) Pretend() (change Price) {
	b.Steps = slices.DeleteFunc(b.Steps, func(step Step) bool {
		b.member[step.Meeting] = none
		return step.from == step.to
	})
	for i := range b.Steps {
		step := &b.Steps[i]
		m, times := step.Meeting, b.meetings[step.Meeting].times
		before := b.price(m)
		if i == 0 {
			b.aside[m] = before.byRooms
		}
		step.Start, step.Room, step.was = times[step.to.time].start, step.to.room, b.sittings[m]
		b.places[m], b.sittings[m] = step.to, b.problem.Sitting(m, step.Start, step.Room)
		after := b.price(m)
		step.aside, step.Own = after.byRooms, times[step.to.time].cost-times[step.from.time].cost
		if step.from.room != step.to.room {
			step.Own += b.roomCost(m, step.to.room) - b.roomCosts[m]
		}
		change.Own, change.Paired, change.Students = change.Own+step.Own, change.Paired+after.Paired-before.Paired, change.Students+after.Students-before.Students
		if step.IsRetimed() {
			change.Loose += after.Loose
		}
	}
	if len(b.Steps) > 1 && change.Loose > 0 {
		// A step may have been priced beside a meeting that then left.
		change.Loose = 0
		for i := range b.Steps {
			if b.Steps[i].IsRetimed() {
				change.Loose += b.price(b.Steps[i].Meeting).Loose
			}
		}
	}
	return change
}

// Revert takes back what Pretend did.
func (b *Board) Revert() {
	for i := range b.Steps {
		step := &b.Steps[i]
		b.places[step.Meeting], b.sittings[step.Meeting] = step.from, step.was
	}
}

// Commit brings the tables up to date with what Pretend did.
func (b *Board) Commit() {
	for i := range b.Steps {
		step := &b.Steps[i]
		b.shift(step.Meeting, step.from, step.to)
		b.aside[step.Meeting] = step.aside
	}
}
