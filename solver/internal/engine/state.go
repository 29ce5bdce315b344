package engine

import "slices"

// State is a timetable under search, with its cost. It may hold clashes and
// unplaced meetings. Every change is journalled until Commit, so Undo can take
// it back. A State belongs to one goroutine.
type State struct {
	*Problem
	// Work grows by roughly one for each nanosecond that the state is kept busy. Unlike
	// a clock it is the same in every run, so a search can share out effort by it.
	Work int64
	// Stop says whether to drop everything, as when the time is up. It is what Stopped asks.
	Stop     func() bool
	stopping stopping

	start []int32
	// cost is up to date but for the stale checks.
	cost Cost

	// days holds a word for each track-day, and busy counts its meetings in each period.
	days []uint64
	busy []uint16
	// blocked tallies, for each meeting and slot, the neighbours there.
	blocked []tally
	// inSlot holds each slot's meetings as a bit set, with DenseTables.
	inSlot []uint64
	// shared holds, for each meeting and slot, the pair weight of the meetings that start there.
	shared []int32

	agendas   []int32
	checkCost []Cost
	isStale   []bool
	stale     []int32

	gainTables
	roomState
	journal []change
	scratch
	exactState
	staffState
}

// scratch is space that the inner loop reuses so that it allocates nothing.
type scratch struct {
	sorted, broken, touched []int32
	week                    []uint64
	slotSums                []int
	uses                    []int64
	saved                   []Step
	chain                   chainWalk
}

// tally is a count in the low bits and a sum of numbers in the rest, so one
// addition keeps both, and a lone member can be read back.
type tally uint32

const tallyBits = 14

func tallyOf(member int32) tally { return tally(member)<<tallyBits | 1 }

func (t tally) count() int32 { return int32(t & (1<<tallyBits - 1)) }

func (t tally) lone() int32 { return int32(t >> tallyBits) }

// change is a journal entry: what a meeting's start, or a booking's room and its start, were.
type change struct {
	meeting, booking, start, room int32
}

// NewState returns a state with only the fixed meetings placed.
func (p *Problem) NewState() *State {
	meetings := len(p.Meetings)
	s := &State{
		Problem: p, Stop: func() bool { return false }, stopping: stopping{askAt: firstAsk}, start: filled(meetings, None), cost: HardUnit*Cost(meetings) + p.settled,
		days: slices.Clone(p.emptyDays), busy: make([]uint16, len(p.Tracks)*int(p.Slots)),
		agendas: slices.Clone(p.unsortedAgendas), checkCost: make([]Cost, len(p.checks)), isStale: make([]bool, len(p.checks)),
		roomState: p.newRoomState(), staffState: p.staff.newState(),
		scratch: scratch{week: make([]uint64, p.Days), slotSums: make([]int, p.Slots), chain: p.newChainWalk()},
	}
	if p.exact != nil {
		s.exactState = p.newExactState()
	} else {
		s.blocked, s.inSlot = make([]tally, meetings*int(p.Slots)+vectorSlack), make([]uint64, p.Slots*p.setWords)
	}
	if p.Can(PairSums) {
		s.shared = make([]int32, meetings*int(p.sharedStride())+vectorSlack)
	}
	for c := range int32(len(p.checks)) {
		s.isStale[c], s.stale = true, append(s.stale, c)
	}
	s.Reset()
	return s
}

// Cost returns the timetable's cost, which is the plain scorer's.
func (s *State) Cost() Cost {
	for _, c := range s.stale {
		cost := s.priceCheck(&s.checks[c])
		s.cost += cost - s.checkCost[c]
		s.checkCost[c], s.isStale[c] = cost, false
	}
	s.stale = s.stale[:0]
	return s.cost
}

func (s *State) priceCheck(c *check) Cost {
	if c.weight == 0 {
		return 0
	}
	s.Work += c.work
	return c.weight * Cost(c.count(s))
}

// Start returns the meeting's start, or None.
func (s *State) Start(m int32) int32 { return s.start[m] }

// Complete reports whether the meeting has a start and all its rooms.
func (s *State) Complete(m int32) bool { return s.missing[m] == 0 }

// Remove unplaces the meeting, if it is placed.
func (s *State) Remove(m int32) {
	s.Vacate(m)
	s.setStart(m, None)
}

// Place gives the meeting a start, which must leave it within the day, and no rooms.
func (s *State) Place(m, start int32) {
	s.Vacate(m)
	s.setStart(m, start)
}

// Move places the meeting at start and seats it, in its old room if that is
// free. It reports whether it got its rooms; it has the new start either way.
func (s *State) Move(m, start int32) bool {
	room := s.Room(m)
	s.Place(m, start)
	if room != None && s.RoomIsFree(m, start, room) {
		s.SetRoom(m, 0, room)
	}
	return s.Seat(m)
}

// Mark returns the point that Undo goes back to.
func (s *State) Mark() int { return len(s.journal) }

// Undo takes back every change since the mark.
func (s *State) Undo(mark int) {
	if s.exact != nil {
		s.undoExactly(mark)
	} else {
		s.takeBack(mark)
	}
}

func (s *State) takeBack(mark int) {
	for i := len(s.journal) - 1; i >= mark; i-- {
		if was := s.journal[i]; was.booking == None {
			s.shift(was.meeting, was.start)
		} else if was.booking == posted {
			s.hand(was.meeting, was.start)
		} else {
			s.rebook(was.booking, was.start, was.room)
		}
	}
	s.journal = s.journal[:mark]
}

// Commit forgets the journal and every mark. A search must call it now and then.
func (s *State) Commit() { s.journal, s.paid = s.journal[:0], s.paid[:0] }

// MarkMoved marks the meetings whose start, or room that matters, has changed since the last Commit.
func (s *State) MarkMoved(moved []bool) {
	for _, was := range s.journal {
		if was.booking == None {
			moved[was.meeting] = true
		} else if was.booking == posted {
			for _, m := range s.staff.posts[was.meeting].Meetings {
				moved[m] = true
			}
		} else if m := s.bookings[was.booking].meeting; s.Meetings[m].RoomMatters {
			moved[m] = true
		}
	}
}

// Save copies the timetable into the solution, reusing its memory.
func (s *State) Save(into *Solution) {
	into.Start, into.Room = append(into.Start[:0], s.start...), append(into.Room[:0], s.room...)
	into.Holder = append(into.Holder[:0], s.holder...)
}

// Load makes the timetable that of the solution, and commits. It costs only as much as they differ.
func (s *State) Load(from Solution) {
	for m, start := range from.Start {
		s.shift(int32(m), start)
	}
	for b, room := range from.Room {
		if start := from.Start[s.bookings[b].meeting]; room != s.room[b] || room != None && start != s.bookedAt[b] {
			s.rebook(int32(b), start, room)
		}
	}
	s.loadHolders(from.Holder)
	s.Commit()
}

// Reset unplaces all but the fixed meetings, and commits.
func (s *State) Reset() { s.Load(s.fixed) }

func (s *State) setStart(m, start int32) {
	if s.start[m] != start {
		s.journal = append(s.journal, change{m, None, s.start[m], None})
		s.shift(m, start)
	}
}

// shift changes a meeting's start and every table that depends on it.
func (s *State) shift(m, to int32) {
	meeting, from := &s.Meetings[m], s.start[m]
	if from == to {
		return
	}
	if s.exact != nil {
		s.shiftExactly(m, to)
		return
	}
	if from != None {
		s.start[m] = None
		s.cost += s.leaveTracks(meeting.tracks, meeting, from) - s.ownCost(m, from)
		s.block(m, from, -tallyOf(m))
		s.share(meeting, from, -1)
		s.refreshGains(m, s.DayOf[from])
		s.addMissing(m, 1)
	}
	if to != None {
		s.cost += s.enterTracks(meeting.tracks, meeting, to) + s.ownCost(m, to)
		s.start[m] = to
		s.block(m, to, tallyOf(m))
		s.share(meeting, to, 1)
		s.refreshGains(m, s.DayOf[to])
		s.addMissing(m, -1)
	}
	s.touch(meeting)
	s.Work += 20 + int64(6*len(meeting.tracks)+len(meeting.Neighbours)+len(meeting.pairs))
}

// ownCost is what an unplaced meeting would cost at start, tracks and checks aside.
func (s *State) ownCost(m, start int32) Cost {
	meeting := &s.Meetings[m]
	cost := meeting.startCost[start]
	if len(meeting.links) > 0 {
		cost += s.linkCost(meeting, start)
	}
	if len(meeting.pairs) > 0 {
		cost += Cost(s.near(m, start))
	}
	if len(meeting.crowds) > 0 && s.BlockedOnGrid(m, start) {
		cost += s.crowdClashes(meeting, start)
	}
	return cost
}

func (s *State) crowdClashes(meeting *Meeting, start int32) (cost Cost) {
	for _, students := range meeting.crowds {
		for slot := start; slot < start+meeting.Length; slot++ {
			if slices.ContainsFunc(students.meetings, func(other int32) bool { return s.overlaps(other, slot, 1) }) {
				cost += students.clash
			}
		}
	}
	return cost
}

func (s *State) overlaps(m, start, length int32) bool {
	own := s.start[m]
	return own != None && own < start+length && start < own+s.Meetings[m].Length
}

func (s *State) block(m, start int32, change tally) {
	meeting, slots := &s.Meetings[m], s.Slots
	for slot := start; slot < start+meeting.Length; slot++ {
		column := s.blocked[slot:]
		for _, other := range meeting.Neighbours {
			column[other*slots] += change
		}
		if s.Can(DenseTables) {
			s.inSlot[slot*s.setWords+m>>6] ^= 1 << (m & 63)
		}
	}
}

// addMissing counts the start and rooms that a meeting lacks. Lacking any is one hard violation.
func (s *State) addMissing(m, n int32) {
	s.cost += HardUnit * Cost(oneIf(s.missing[m] == 0))
	s.missing[m] += n
	s.cost -= HardUnit * Cost(oneIf(s.missing[m] == 0))
}

func (s *State) touch(meeting *Meeting) {
	for _, c := range meeting.checks {
		if !s.isStale[c] {
			s.isStale[c], s.stale = true, append(s.stale, c)
		}
	}
}
