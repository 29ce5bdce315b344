package board

import (
	"math"
	"math/bits"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
)

// Above this many meetings, an edge is found by searching a meeting's list.
const mostIndexedMeetings = 3072

// Board is one timetable with its tables. It belongs to one goroutine.
type Board struct {
	*Tables
	// Work grows as the engine's does.
	Work int64

	random *engine.Random
	// sittings is shared with the students' state.
	sittings []engine.Sitting
	places   []place
	// clash and journey are for one student, and guide is what the cells take a clash to be.
	clash, journey, guide Energy
	edges                 [][]edge
	// positions holds for each two meetings one more than the second's position among the first's edges.
	positions []uint16
	cells     []cell
	// users tallies the meetings in each room during each span.
	users []tally
	// aside is about what each meeting costs that its cell and its room do not show.
	aside []Energy
	// roomCosts is what each meeting's room costs it.
	roomCosts []Energy
	chain
}

// place is a time, with its span, and a first room. Any may be none, and the span then 0.
type place struct{ time, span, room int32 }

// cell is what a time would cost a meeting while the others stay.
type cell struct {
	cost     Energy
	blockers tally
	// loose counts the clashes that students might avoid.
	loose int32
}

// tally is a count of meetings and the sum of their numbers in one word, so that a lone one can be read back.
type tally uint32

const tallyBits = 14

func tallyOf(m int32) tally { return tally(m)<<tallyBits | 1 }

func (t tally) count() int { return int(t & (1<<tallyBits - 1)) }

func (t tally) lone() int32 { return int32(t >> tallyBits) }

// New returns the board of the students' state, on which nothing is placed yet.
func (t *Tables) New(students *enrol.State, random *engine.Random) *Board {
	n := len(t.meetings)
	b := &Board{
		Tables: t, random: random, sittings: students.Sittings, places: slices.Repeat([]place{{none, 0, none}}, n), edges: make([][]edge, n),
		cells: make([]cell, t.cells), users: make([]tally, len(t.problem.Rooms)*len(t.overlapped)), aside: make([]Energy, n), roomCosts: make([]Energy, n),
	}
	b.member = slices.Repeat([]int32{none}, n)
	if n <= mostIndexedMeetings {
		b.positions = make([]uint16, n*n)
	}
	for m := range int32(n) {
		b.edges[m] = slices.Clone(t.meetings[m].edges)
		for i, e := range b.edges[m] {
			b.notePosition(m, e.other, i)
		}
	}
	students.ShareAll(b.share)
	return b
}

// Load puts every meeting where the state has it, and fills the tables afresh at some prices.
func (b *Board) Load(from *engine.State, prices enrol.Prices) {
	for m := range int32(len(b.places)) {
		b.sittings[m] = from.SittingOf(m)
		b.places[m], _ = b.placeIn(from, m)
	}
	b.SetPrices(prices)
}

// placeIn reports too whether the board knows the meeting's time.
func (b *Board) placeIn(state *engine.State, m int32) (place, bool) {
	times, start := b.meetings[m].times, state.Start(m)
	time := slices.IndexFunc(times, func(own timing) bool { return own.start == start })
	if time < 0 {
		return place{none, 0, none}, false
	}
	return place{int32(time), times[time].span, state.SittingOf(m).Room}, true
}

// SetPrices fills the tables afresh.
func (b *Board) SetPrices(prices enrol.Prices) {
	b.clash, b.journey = prices.Of(b.students.Clash), prices.Of(b.students.Journey)
	b.guide = b.clash + prices.Of(b.students.ScopedClash)
	clear(b.users)
	for _, m := range b.Movable {
		for i, own := range b.meetings[m].times {
			b.cells[int(b.rows[m].cells)+i] = cell{cost: own.cost}
		}
	}
	for m, at := range b.places {
		b.shift(int32(m), place{none, 0, none}, at)
	}
	b.Survey()
}

// Survey brings up to date what each meeting is thought to cost through its room's distance from others.
func (b *Board) Survey() {
	for _, m := range b.Movable {
		b.aside[m] = b.price(m).byRooms
	}
}

// Spread returns the root mean square of how far the cost of a meeting's other times is from that of its own: with students, and without.
func (b *Board) Spread() (all, own float64) {
	count := 1.0
	for _, m := range b.Movable {
		times, cells := b.meetings[m].times, b.cells[b.rows[m].cells:]
		now := cells[b.places[m].time]
		for i := range times {
			if times[i].cost < Forbidden && now.cost < Forbidden {
				apart, alone := float64(cells[i].cost-now.cost+b.guide*Energy(cells[i].loose-now.loose)), float64(times[i].cost-times[b.places[m].time].cost)
				all, own, count = all+apart*apart/float64(len(times)), own+alone*alone/float64(len(times)), count+1/float64(len(times))
			}
		}
	}
	return math.Sqrt(all / count), math.Sqrt(own / count)
}

// AppendCostly adds the movable meetings that cost more than their cheapest time and room.
func (b *Board) AppendCostly(meetings []int32) []int32 {
	for _, m := range b.Movable {
		now := b.cells[b.rows[m].cells+b.places[m].time]
		if now.loose > 0 || now.cost+b.roomCosts[m]+b.aside[m] > b.meetings[m].least {
			meetings = append(meetings, m)
		}
	}
	b.Work += 15 * int64(len(b.Movable))
	return meetings
}

// Save writes the starts and rooms of the meetings that chains can move.
func (b *Board) Save(into engine.Solution) {
	for _, m := range b.Movable {
		if into.Start[m] = b.meetings[m].times[b.places[m].time].start; len(b.meetings[m].rooms) > 0 {
			b.problem.RoomsIn(into, m)[0] = b.places[m].room
		}
	}
}

func (b *Board) notePosition(m, other int32, position int) {
	if b.positions != nil {
		b.positions[int(m)*len(b.places)+int(other)] = uint16(position + 1)
	}
}

// find returns the position of the other among the meeting's edges, or -1.
func (b *Board) find(m, other int32) int {
	if b.positions != nil {
		return int(b.positions[int(m)*len(b.places)+int(other)]) - 1
	}
	b.Work += int64(len(b.edges[m]) / 2)
	for i := range b.edges[m] {
		if b.edges[m][i].other == other {
			return i
		}
	}
	return -1
}

func (b *Board) share(m, other, more int32) {
	b.shareWith(m, other, more)
	b.shareWith(other, m, more)
	b.Work += 70
}

func (b *Board) shareWith(m, other, more int32) {
	edges, i := b.edges[m], b.find(m, other)
	if i < 0 {
		i, edges = len(edges), append(edges, edge{other: other, contact: none, isFirm: b.meetings[m].isSole && b.meetings[other].isSole})
		b.edges[m] = edges
		b.notePosition(m, other, i)
	}
	e := &edges[i]
	if own := b.rows[m]; !e.bars && own.words > 0 {
		add(b.cells[own.cells:], b.column(own, b.places[other].span), b.effect(&edge{students: more, isFirm: e.isFirm}, other))
	}
	if e.students += more; e.students == 0 && e.contact == none {
		last := len(edges) - 1
		*e, b.edges[m] = edges[last], edges[:last]
		b.notePosition(m, e.other, i)
		b.notePosition(m, other, -1)
	}
}

// column is the set of a meeting's times that overlap a span.
func (t *Tables) column(own row, span int32) []uint64 {
	return t.overlaps[int(span)*t.stride+int(own.column):][:own.words]
}

// effect is what the meeting at one end of an edge adds to each time of the other that it overlaps.
func (b *Board) effect(e *edge, m int32) cell {
	switch {
	case e.isLinked:
		return cell{}
	case e.bars:
		return cell{blockers: tallyOf(m)}
	case e.isFirm:
		return cell{cost: e.weight + b.guide*Energy(e.students)}
	}
	return cell{cost: e.weight, loose: e.students}
}

func (l *link) effect(m int32) cell {
	if l.isHard {
		return cell{blockers: tallyOf(m)}
	}
	return cell{cost: l.weight}
}

func (c cell) negated() cell { return cell{-c.cost, -c.blockers, -c.loose} }

func (c *cell) add(more cell) {
	c.cost += more.cost
	c.blockers += more.blockers
	c.loose += more.loose
}

func add(cells []cell, set []uint64, more cell) {
	for word, rest := range set {
		for ; rest != 0; rest &= rest - 1 {
			cells[word<<6+bits.TrailingZeros64(rest)].add(more)
		}
	}
}

// setAt is one set of a link's table, whose sets have so many words.
func setAt(table []uint64, time, words int32) []uint64 {
	if time == none {
		return nil
	}
	return table[time*words:][:words]
}

// shift changes the tables for a meeting that goes from one place to another.
func (b *Board) shift(m int32, from, to place) {
	if b.roomCosts[m] = b.roomCost(m, to.room); b.overlapped == nil {
		return
	}
	b.occupy(from, -tallyOf(m))
	b.occupy(to, tallyOf(m))
	if from.time == to.time {
		return
	}
	left, entered := b.overlaps[int(from.span)*b.stride:][:b.stride], b.overlaps[int(to.span)*b.stride:][:b.stride]
	edges := b.edges[m]
	for i := range edges {
		own := b.rows[edges[i].other]
		for word := range own.words {
			was, is := left[own.column+word], entered[own.column+word]
			if was == is {
				continue
			}
			cells, more := b.cells[own.cells+word<<6:], b.effect(&edges[i], m)
			for rest, less := was&^is, more.negated(); rest != 0; rest &= rest - 1 {
				cells[bits.TrailingZeros64(rest)].add(less)
			}
			for rest := is &^ was; rest != 0; rest &= rest - 1 {
				cells[bits.TrailingZeros64(rest)].add(more)
			}
			b.Work += 12
		}
	}
	for i := range b.meetings[m].links {
		l := &b.meetings[m].links[i]
		own := b.rows[l.other]
		add(b.cells[own.cells:], setAt(l.theirs, from.time, own.words), l.effect(m).negated())
		add(b.cells[own.cells:], setAt(l.theirs, to.time, own.words), l.effect(m))
		b.Work += 40
	}
	b.Work += 3 * int64(len(edges))
}

func (b *Board) occupy(at place, more tally) {
	if at.room == none {
		return
	}
	users := b.users[int(at.room)*len(b.spans):][:len(b.spans)]
	for _, span := range b.overlapped[at.span] {
		users[span] += more
	}
	b.Work += 10 + int64(len(b.overlapped[at.span])/2)
}
