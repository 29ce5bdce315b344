// Package board prices the moves of meetings off the grid from tables, many times faster than the engine can try them.
//
// For each meeting and time it keeps what the others make that time cost, and who bars it; for each room and time, who is there.
// A chain of moves is thought out on those tables without changing them, and they change only when it is accepted.
// The board knows starts, first rooms, contacts, pairs and the students whom two meetings share. Its caller asks the engine about the rest.
//
//   - Time: a position in a meeting's list of the engine's starts that it may take.
//   - Edge: what another meeting has to do with one: a contact, or students in common.
//   - Firm: of shared students, that neither meeting has another section for them. Otherwise they are loose.
package board

import (
	"encoding/binary"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
)

const none = engine.None

// Energy is a cost as the search weighs it.
type Energy = enrol.Energy

// Forbidden is the energy of a hard violation among meetings.
const Forbidden Energy = 1 << 52

// Each kind of table may have so many words. Without them a board still prices students, but proposes nothing.
const mostWords = 1 << 23

// Tables is what the boards of one problem share.
type Tables struct {
	problem  *engine.Problem
	students *enrol.Problem
	meetings []meeting
	rows     []row
	// Movable lists the meetings that a chain can move.
	Movable []int32
	// IsWhole is true when the tables and IsChecked tell all that the engine would price, and chains reach all that it can move.
	IsWhole bool

	spans []engine.Sitting
	// overlapped lists for each span those that it overlaps.
	overlapped [][]int32
	// overlaps has stride words for each span. In them, each meeting's column is the set of its times that the span overlaps.
	overlaps []uint64
	stride   int
	cells    int
	contacts []engine.Contact
}

// row is where a meeting's cells and column lie. It has no words unless a chain can move the meeting.
type row struct {
	cells, column, words int32
}

type meeting struct {
	times []timing
	// rooms is ranked by cost, and empty for a meeting that needs none.
	rooms []roomOption
	least Energy
	edges []edge
	// links are about times, and roomLinks about rooms too.
	links     []link
	roomLinks []roomLink
	isSole    bool
}

type timing struct {
	start, span int32
	cost        Energy
	closed      []uint64
}

type roomOption struct {
	room int32
	cost Energy
}

type edge struct {
	other, students int32
	// weight is what an overlap costs besides the students.
	weight Energy
	// contact is a position in contacts, or none.
	contact int32
	// bars is true when the two must not overlap. isLinked is true when a hard link's table holds that instead.
	bars, isLinked, isFirm bool
}

// link is all the hard links of a meeting with one other, or one weighted link.
type link struct {
	other  int32
	isHard bool
	weight Energy
	// theirs has, for each of this meeting's times, the set of the other's that break it. ours is the reverse.
	theirs, ours []uint64
}

type roomLink struct {
	engine.Pair
	weight Energy
}

func energyOf(cost engine.Cost) Energy {
	return Energy(cost.Soft())*enrol.Soft + Forbidden*Energy(min(1, cost.Hard()))
}

// Compile builds the tables for a search that starts from a solution.
func Compile(problem *engine.Problem, students *enrol.Problem, from engine.Solution) *Tables {
	n := len(problem.Meetings)
	t := &Tables{problem: problem, students: students, meetings: make([]meeting, n), rows: make([]row, n), spans: problem.Spans()}
	t.IsWhole = len(problem.Rooms) == 0 || problem.RoomsAreExclusive()
	for _, room := range problem.Rooms {
		t.IsWhole = t.IsWhole && !room.Shared
	}
	for m := range int32(n) {
		t.listPlaces(m, from.Start[m])
	}
	for _, m := range problem.Movable {
		info, own := &problem.Index.Meetings[m], &t.meetings[m]
		switch {
		case from.Start[m] == none || info.RoomCount > 1 || info.RoomIsOptional():
			t.IsWhole = false
		case len(own.times) > 1 || len(own.rooms) > 1:
			t.Movable = append(t.Movable, m)
		}
	}
	if !t.listOverlaps() || !t.listLinks() {
		t.Movable, t.IsWhole, t.overlapped, t.cells = nil, false, nil, 0
		clear(t.rows)
		for m := range t.meetings {
			t.meetings[m].links, t.meetings[m].roomLinks = nil, nil
		}
	}
	for m := range int32(n) {
		t.listEdges(m)
	}
	return t
}

func (t *Tables) listPlaces(m, present int32) {
	p, own := t.problem, &t.meetings[m]
	own.isSole, own.least = t.students.IsSole(m), Forbidden
	starts := p.UsableStarts(m)
	if p.Meetings[m].Fixed {
		starts = nil
	}
	if present != none && !slices.Contains(starts, present) {
		starts = append(slices.Clip(starts), present)
	}
	for _, start := range starts {
		own.times = append(own.times, timing{start, p.SpanAt(m, start), energyOf(p.StartCost(m, start)), p.ClosedAt(m, start)})
		own.least = min(own.least, energyOf(p.StartCost(m, start)))
	}
	if p.Meetings[m].Bookings == 0 {
		return
	}
	for _, option := range p.RankedRooms(m) {
		own.rooms = append(own.rooms, roomOption{option.Room, energyOf(option.Cost)})
	}
	if len(own.rooms) > 0 {
		own.least += own.rooms[0].cost
	}
}

func wordsFor(times []timing) int { return (len(times) + 63) / 64 }

// listOverlaps reports whether the tables fit. Meetings with the same times share a column.
func (t *Tables) listOverlaps() bool {
	columns, spans := map[string]int32{}, len(t.spans)
	// at lists for each span the bits of a row that stand for it.
	at := make([][]int32, spans)
	var key []byte
	for _, m := range t.Movable {
		times := t.meetings[m].times
		key = key[:0]
		for _, own := range times {
			key = binary.AppendUvarint(key, uint64(own.span))
		}
		column, known := columns[string(key)]
		if !known {
			column, columns[string(key)], t.stride = int32(t.stride), int32(t.stride), t.stride+wordsFor(times)
			for i, own := range times {
				at[own.span] = append(at[own.span], column*64+int32(i))
			}
		}
		t.rows[m], t.cells = row{int32(t.cells), column, int32(wordsFor(times))}, t.cells+len(times)
	}
	if t.stride*spans > mostWords || len(t.problem.Rooms)*spans > mostWords || spans*spans > 16*mostWords || t.cells > mostWords {
		return false
	}
	t.overlaps, t.overlapped = make([]uint64, t.stride*spans), make([][]int32, spans)
	for span := range t.spans {
		words := t.overlaps[span*t.stride:]
		for other := range t.spans {
			if t.spans[span].Overlaps(&t.spans[other]) {
				t.overlapped[span] = append(t.overlapped[span], int32(other))
				for _, bit := range at[other] {
					words[bit>>6] |= 1 << (bit & 63)
				}
			}
		}
	}
	return true
}

// listLinks reports whether the tables fit.
func (t *Tables) listLinks() bool {
	// Filling a word takes up to 64 calls.
	left := mostWords / 8
	for m := range int32(len(t.meetings)) {
		own := &t.meetings[m]
		for _, pair := range t.problem.Pairs(m) {
			other := &t.meetings[pair.Other]
			switch {
			case t.rows[m].words+t.rows[pair.Other].words == 0:
			case pair.IsAboutRooms():
				own.roomLinks, left = append(own.roomLinks, roomLink{pair, energyOf(pair.Weight)}), left-1
			case m < pair.Other:
				t.addLink(m, &pair)
				left -= len(own.times)*wordsFor(other.times) + len(other.times)*wordsFor(own.times)
			}
			if left < 0 {
				return false
			}
		}
	}
	return true
}

func (t *Tables) addLink(m int32, pair *engine.Pair) {
	own, other, isHard := &t.meetings[m], &t.meetings[pair.Other], pair.Weight >= engine.HardUnit
	i := slices.IndexFunc(own.links, func(l link) bool { return isHard && l.isHard && l.other == pair.Other })
	if i < 0 {
		made := link{other: pair.Other, isHard: isHard, theirs: make([]uint64, len(own.times)*wordsFor(other.times)), ours: make([]uint64, len(other.times)*wordsFor(own.times))}
		if !isHard {
			made.weight = energyOf(pair.Weight)
		}
		i, own.links = len(own.links), append(own.links, made)
		other.links = append(other.links, link{m, isHard, made.weight, made.ours, made.theirs})
	}
	t.markBroken(m, &own.links[i], func(a, b *timing) bool { return t.problem.BreaksTimes(pair, m, a.start, b.start) })
}

func (t *Tables) markBroken(m int32, l *link, breaks func(own, other *timing) bool) {
	own, other := t.meetings[m].times, t.meetings[l.other].times
	for a := range own {
		for b := range other {
			if breaks(&own[a], &other[b]) {
				l.theirs[a*wordsFor(other)+b>>6] |= 1 << (b & 63)
				l.ours[b*wordsFor(own)+a>>6] |= 1 << (a & 63)
			}
		}
	}
}

// listEdges moves a bar into the table of the two meetings' hard link, if they have one, so that each blocker is counted once.
func (t *Tables) listEdges(m int32) {
	own := &t.meetings[m]
	for _, contact := range t.problem.Contacts(m) {
		made := edge{other: contact.Other, contact: int32(len(t.contacts)), bars: contact.Bars, isFirm: own.isSole && t.meetings[contact.Other].isSole}
		if !contact.Bars {
			made.weight = energyOf(contact.Once + contact.Shared)
		} else if i := slices.IndexFunc(own.links, func(l link) bool { return l.isHard && l.other == contact.Other }); i >= 0 {
			made.isLinked = true
			t.markBroken(m, &own.links[i], func(a, b *timing) bool { return t.spans[a.span].Overlaps(&t.spans[b.span]) })
		}
		own.edges, t.contacts = append(own.edges, made), append(t.contacts, contact)
	}
}
