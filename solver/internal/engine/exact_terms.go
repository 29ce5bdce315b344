package engine

import (
	"math"

	"github.com/termweave/termweave/timetable"
)

// roomWish is what a rule asks of the first rooms of two meetings.
type roomWish uint8

const (
	anyRooms roomWish = iota
	oneRoom
	twoRooms
	// noChangeOfRoom is oneRoom that a meeting without a room keeps.
	noChangeOfRoom
	nearRooms
)

// roomTerm is what one other placed meeting asks of a meeting's first room, at some start.
type roomTerm struct {
	other, room int32
	// slack is the minutes that there are for the journey.
	slack  int32
	wish   roomWish
	weight Cost
}

// termCache holds the terms last gathered, until another meeting changes. They are asked for room after room.
type termCache struct {
	meeting, start int32
	list           []roomTerm
}

// roomTerms returns the meeting's terms at a start. They are good until the next call.
func (s *State) roomTerms(m, start int32) []roomTerm {
	unit, cache := &s.exact.units[m], &s.terms
	if len(unit.rushes)+len(unit.roomLinks) == 0 {
		return nil
	}
	if cache.meeting == m && cache.start == start {
		return cache.list
	}
	at, list, journeys := unit.moments[start], cache.list[:0], &s.exact.journeys
	// Only a meeting that overlaps the widened span can be too near.
	widened := at.span
	widened.start, widened.end = at.start-journeys.reach, at.end+journeys.reach
	for _, r := range unit.rushes {
		if !widened.overlaps(&s.held[r.other]) || at.gap(&s.held[r.other]) < 0 {
			continue
		}
		first, second := at, s.when[r.other]
		if second.start < first.start {
			first, second = second, first
		}
		list = append(list, roomTerm{r.other, s.mainRoom(r.other), journeys.slack(first, second), nearRooms, r.weight})
	}
	for _, member := range unit.roomLinks {
		s.broken = s.appendBrokenPairs(s.broken[:0], member, at)
		for _, other := range s.broken {
			list = append(list, roomTerm{other, s.mainRoom(other), 0, member.rooms, member.weight})
		}
	}
	s.Work += 10 + 2*int64(len(unit.rushes))
	*cache = termCache{m, start, list}
	return list
}

func (s *State) breaksTerm(term *roomTerm, room int32) bool {
	if room == s.nowhere {
		room = None
	}
	switch term.wish {
	case oneRoom:
		return room != term.room
	case twoRooms:
		return room == term.room
	case noChangeOfRoom:
		return room != term.room && room != None && term.room != None
	default:
		return s.exact.journeys.tooFar(room, term.room, term.slack)
	}
}

func (s *State) termCost(terms []roomTerm, room int32, withHard bool) (cost Cost) {
	for i := range terms {
		if s.breaksTerm(&terms[i], room) {
			cost += terms[i].weight
		}
	}
	s.Work += 4 * int64(len(terms))
	if !withHard {
		return Cost(cost.Soft())
	}
	return cost
}

// forbids reports whether a hard term rules the room out. One of a meeting that still lacks its own room does not.
func (s *State) forbids(term *roomTerm, room int32) bool {
	return term.weight >= HardUnit && s.breaksTerm(term, room) && (s.Room(term.other) != None || s.Meetings[term.other].Bookings == 0)
}

// appendRoomTied adds the meetings with which this one would break a hard link, at a start and in a first room.
func (s *State) appendRoomTied(tied []int32, m, start, room int32) []int32 {
	terms := s.roomTerms(m, start)
	for i := range terms {
		if s.forbids(&terms[i], room) {
			tied = appendNew(tied, terms[i].other)
		}
	}
	return tied
}

// Above this many rooms, a table of room by room is too large and the index is asked.
const mostTabledRooms = 1024

// journeys gives the minutes between two rooms.
type journeys struct {
	index   *timetable.Index
	rooms   []*timetable.Room
	minutes []int16
	// longest is the longest journey, and reach how far apart two spans can be, in their own minutes, and still leave too little time.
	longest, reach int32
	timed          bool
	// isStop marks the rooms that have a building or a journey of their own.
	isStop []bool
}

func (c *compiler) listJourneys() {
	project := c.Index.Project
	j := journeys{index: c.Index, rooms: c.Rooms, timed: c.week.Timed(), isStop: make([]bool, len(c.Rooms))}
	for r, room := range c.Rooms {
		j.isStop[r] = room.Building != 0
	}
	for _, journey := range project.Journeys {
		j.longest = max(j.longest, int32(journey.Minutes))
	}
	for _, journey := range project.RoomJourneys {
		j.longest, j.isStop[c.roomOf[journey.From]], j.isStop[c.roomOf[journey.To]] = max(j.longest, int32(journey.Minutes)), true, true
	}
	if j.reach = j.longest; !j.timed {
		j.reach = math.MaxInt16
	}
	if j.longest > 0 && j.longest <= math.MaxInt16 && len(c.Rooms) <= mostTabledRooms {
		j.minutes = make([]int16, 0, len(c.Rooms)*len(c.Rooms))
		for _, from := range c.Rooms {
			for _, to := range c.Rooms {
				j.minutes = append(j.minutes, int16(c.Index.Journey(from.ID, to.ID)))
			}
		}
	}
	c.exact.journeys = j
}

// slack is the minutes that there are to get from one meeting to a later one of its day. Without clock times, any journey takes a period.
func (j *journeys) slack(from, to *moment) int32 {
	if j.timed {
		return to.start - from.end
	}
	return j.slackOfPeriods(from.after, to.first)
}

// slackOfPeriods is slack from the period before after to the period next.
func (j *journeys) slackOfPeriods(after, next int32) int32 {
	periods := j.index.Project.Week.Periods
	if left, arrived := periods[after-1], periods[next]; left.Timed() && arrived.Timed() {
		return int32(arrived.Start - left.End)
	}
	return math.MaxInt32 * int32(oneIf(next > after))
}

func (j *journeys) tooFar(from, to, slack int32) bool {
	switch {
	case from == None || to == None || j.longest == 0:
		return false
	case j.minutes != nil:
		return int32(j.minutes[int(from)*len(j.rooms)+int(to)]) > max(0, slack)
	}
	return j.index.Journey(j.rooms[from].ID, j.rooms[to].ID) > int(max(0, slack))
}
