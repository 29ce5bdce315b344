package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// exactTables is the part of a Problem that only a project off the grid has.
type exactTables struct {
	units []unit
	// spans lists the distinct spans by number. The first is that of an unplaced meeting.
	spans []span
	// eitherWay is true for a project on the grid whose only exact times are placements that can move.
	// The plain scorer counts its clashes by the period whenever none of those is left, so checks count them.
	eitherWay bool
	// growing is true when AddStart may be called.
	growing bool
	// weekKinds are the kinds of week that all the meetings tell apart.
	weekKinds []timetable.WeekNumbers
	journeys  journeys
	// ruling is the start of each period, made up if the week has no clock times.
	ruling []int32
	// counts and alternatives are the sizes of a state's tables for tallied rules and for ways.
	counts, alternatives, alternativeSets int
	// addOption is kept from compiling, for AddStart.
	addOption func(m int32, at timetable.Placement) int32
}

// unit is what a meeting has besides, off the grid. Its starts are positions in its menu.
type unit struct {
	*menu
	// usable lists the starts that pruning has left, and usableSet holds them as bits.
	usable    []int32
	usableSet []uint64
	// least is the cost of its cheapest start and rooms.
	least Cost

	// bars are the hard contacts, and barred their meetings again, close together. contacts are the weighted ones.
	bars, contacts []contact
	barred         []int32
	// hardLinks and softLinks are its links about time. A hard link of weight zero only ties.
	hardLinks, softLinks []pairMember
	// rushes and roomLinks depend on its first room too. softOnRooms is true when any is weighted.
	rushes      []rush
	roomLinks   []pairMember
	softOnRooms bool
	seats       []trackSeat
	// roomChecks are those of its priced checks that read rooms.
	roomChecks []int32
	// tallies each add the meeting to the counts of a rule over many, or take it out.
	tallies []func(counts []int32, at *moment, sign int32)
	// ranked has, for each booking, its allowed rooms from the cheapest.
	ranked [][]RoomOption
}

// exactState is the part of a State that only a project off the grid has.
type exactState struct {
	// when is each meeting's moment, or nil. held and spanAt repeat its span and that span's number, close together.
	when   []*moment
	held   []span
	spanAt []int32
	// exactPlaced counts the meetings at an exact moment.
	exactPlaced int
	// paired is the part of the cost that contacts and links make. paid holds what it was before
	// each change in the journal, so that Undo need not price them again.
	paired  Cost
	paid    []Cost
	undoing bool

	// booked lists each room's users, and crowded counts its clashes.
	booked  [][]use
	crowded []int
	counts  []int32
	terms   termCache
	ways    wayState
	// agendaScratch, dayScratch and picked are scratch space.
	agendaScratch, dayScratch []int32
	picked                    []use
}

// OnGrid reports whether the problem takes the fast case, in which a start is a slot.
// Otherwise it is a position in the meeting's own list of times.
func (p *Problem) OnGrid() bool { return p.exact == nil }

func (p *Problem) moment(m, start int32) *moment { return p.exact.units[m].moments[start] }

func (p *Problem) newExactState() exactState {
	n := len(p.Meetings)
	return exactState{
		when: make([]*moment, n), held: make([]span, n), spanAt: make([]int32, n),
		booked: make([][]use, len(p.Rooms)), crowded: make([]int, len(p.Rooms)), counts: make([]int32, p.exact.counts),
		terms: termCache{meeting: None}, ways: p.exact.newWayState(),
	}
}

// shiftExactly is shift off the grid.
func (s *State) shiftExactly(m, to int32) {
	meeting, wasPairwise := &s.Meetings[m], s.countsPairs()
	s.beforeChange(m)
	if from := s.start[m]; from != None {
		s.cost -= meeting.startCost[from]
		s.payPairs(m, -1, true)
		s.exactPlaced -= oneIf(s.when[m].exact)
		s.cost += s.leave(m)
		s.addMissing(m, 1)
	}
	if to != None {
		s.cost += s.enter(m, to)
		s.exactPlaced += oneIf(s.when[m].exact)
		s.cost += meeting.startCost[to]
		s.payPairs(m, 1, true)
		s.addMissing(m, -1)
	}
	s.touch(meeting)
	s.Work += 30
	if s.countsPairs() != wasPairwise {
		s.recountClashes()
	}
}

// enter gives an unplaced meeting a start in its tracks and in all that checks read, and returns the change in the tracks' cost.
func (s *State) enter(m, start int32) Cost {
	at := s.moment(m, start)
	s.start[m], s.when[m], s.held[m], s.spanAt[m] = start, at, at.span, at.spanNumber
	for _, tally := range s.exact.units[m].tallies {
		tally(s.counts, at, 1)
	}
	return s.countInSeats(s.exact.units[m].seats, at, 1, 0)
}

func (s *State) leave(m int32) Cost {
	change := s.countInSeats(s.exact.units[m].seats, s.when[m], -1, 1)
	for _, tally := range s.exact.units[m].tallies {
		tally(s.counts, s.when[m], -1)
	}
	s.start[m], s.when[m], s.held[m], s.spanAt[m] = None, nil, span{}, 0
	return change
}

// countsPairs reports whether a clash counts once for each pair, rather than for each extra meeting in a period.
func (s *State) countsPairs() bool { return !s.exact.eitherWay || s.exactPlaced > 0 }

func (s *State) recountClashes() {
	for room := range int32(len(s.Rooms)) {
		s.setCrowded(room, s.crowding(room, s.booked[room]))
	}
	for m := range s.Meetings {
		s.touch(&s.Meetings[m])
	}
	s.Work += 10 * int64(len(s.Meetings))
}

func (s *State) beforeChange(m int32) {
	if s.terms.meeting != m {
		s.terms.meeting = None
	}
	if len(s.paid) < len(s.journal) {
		s.paid = append(s.paid, s.paired)
	}
}

// payPairs adds what a placed meeting's pairs cost through its room, and with its time too; or with sign -1 takes that away.
func (s *State) payPairs(m int32, sign Cost, withTime bool) {
	if s.undoing || s.start[m] == None {
		return
	}
	// No hard pair can be mended while none is broken.
	withHard := sign > 0 || s.paired >= HardUnit
	var cost Cost
	if withTime {
		cost = s.softPairCost(m, s.when[m])
	}
	if withTime && withHard {
		cost += s.hardPairCost(m, s.when[m])
	}
	unit, room := &s.exact.units[m], s.mainRoom(m)
	if (withHard || unit.softOnRooms) && (room != None || len(unit.roomLinks) > 0) {
		cost += s.termCost(s.roomTerms(m, s.start[m]), room, true)
	}
	s.paired += sign * cost
	s.cost += sign * cost
}

func (s *State) undoExactly(mark int) {
	if mark == len(s.journal) {
		return
	}
	s.undoing = true
	s.takeBack(mark)
	s.cost += s.paid[mark] - s.paired
	s.undoing, s.paired, s.paid = false, s.paid[mark], s.paid[:mark]
}

// priceEntryExactly is PriceEntry off the grid.
func (s *State) priceEntryExactly(m, start int32) Cost {
	meeting := &s.Meetings[m]
	s.Work += 8
	change := meeting.startCost[start] + s.softPairCost(m, s.moment(m, start))
	if meeting.Bookings == 0 {
		change += s.termCost(s.roomTerms(m, start), None, false)
	}
	if len(meeting.priced) == 0 {
		return change + s.priceSeats(s.exact.units[m].seats, s.moment(m, start))
	}
	s.Cost()
	change += s.enter(m, start)
	for _, c := range meeting.priced {
		if check := &s.checks[c]; !check.tied {
			change += s.priceCheck(check) - s.checkCost[c]
		}
	}
	s.leave(m)
	return change
}

// appendOffendersExactly adds the meetings that cost at least least more, checks aside, than they must.
func (s *State) appendOffendersExactly(offenders []int32, least Cost) []int32 {
	for m := range int32(len(s.Meetings)) {
		start := s.start[m]
		if start == None {
			continue
		}
		own := s.Meetings[m].startCost[start] + s.softPairCost(m, s.when[m]) - s.exact.units[m].least
		for _, room := range s.RoomsOf(m) {
			if room != None {
				own += s.RoomCost(m, room) + s.roomClash*Cost(oneIf(s.crowded[room] > 0))
			}
		}
		if s.exact.units[m].softOnRooms {
			own += s.termCost(s.roomTerms(m, start), s.mainRoom(m), false)
		}
		if own >= least {
			offenders = append(offenders, m)
		}
	}
	return offenders
}

// StartCost is what a start costs the meeting, whatever the others do.
func (p *Problem) StartCost(m, start int32) Cost { return p.Meetings[m].startCost[start] }

// LeastCost is that of the cheapest start and rooms of a meeting off the grid.
func (p *Problem) LeastCost(m int32) Cost { return p.exact.units[m].least }

// MostGain bounds what placing an unplaced meeting off the grid can save, as by filling a gap.
func (s *State) MostGain(m int32) (gain Cost) {
	s.Cost()
	for _, c := range s.Meetings[m].priced {
		gain += s.checkCost[c]
	}
	for _, seat := range s.exact.units[m].seats {
		if words := s.days[seat.firstDay:][:s.Days]; words[0] > s.periodBits {
			for _, word := range words {
				gain += s.dayCosts[word]
			}
			s.Work += int64(len(words))
		}
	}
	return gain
}

// AddStart returns the start of a time that fits the week, in a problem from CompileOffGrid, adding it to those of the
// meeting if need be. That changes the problem, so it is only for a caller who shares it with no other goroutine.
func (p *Problem) AddStart(m int32, at timetable.Placement) int32 {
	if start := p.StartOf(m, at); start != None {
		return start
	}
	return p.exact.addOption(m, at)
}

func (u *unit) find(at timetable.Placement) int32 {
	wanted := placedAtOf(at)
	return int32(slices.IndexFunc(u.moments, func(own *moment) bool { return own.placedAt == wanted }))
}
