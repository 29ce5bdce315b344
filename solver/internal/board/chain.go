package board

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

var (
	// LongestChain is the most meetings in a chain.
	LongestChain = 8
	// A step weighs the meetings in its way at so many times, in so many rooms each, before it gives up.
	ContestedTimes, ContestedRooms = 6, 3
	// OwnTimeShare is how often a displaced meeting tries first to change only its room.
	OwnTimeShare = 0.35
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
	// Trade sends a meeting to the time of one with which it shares students or a wish, and goes on as a shove.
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
	during := int32(0)
	switch wish.Kind {
	case Shift:
		b.widest = 0
	case Barge:
		b.widest = 2 + b.random.Below(3)
	case Trade:
		other := b.partnerOf(first)
		if other == none {
			return false
		}
		during = b.places[other].span
		b.lift(other)
	case Shove:
	}
	for next := 0; next < len(b.Steps); next++ {
		mayRest := next > 0 || wish.Kind == Shift || wish.Kind == Trade
		b.listTimes(next, during)
		if during = 0; !(mayRest && b.takeFreePlace(next) || b.widest > 0 && len(b.Steps) < LongestChain && b.takeContestedPlace(next)) {
			return false
		}
	}
	return b.left >= 0
}

// partnerOf draws a meeting that the first would rather not overlap, and whose time it can take.
func (b *Board) partnerOf(m int32) int32 {
	const draws = 4
	best, most := int32(none), Energy(0)
	for i := 0; i < draws && len(b.edges[m]) > 0; i++ {
		e := &b.edges[m][b.random.Below(len(b.edges[m]))]
		weight := e.weight + b.guide*Energy(e.students)
		if weight > most && b.rows[e.other].words > 0 && b.places[e.other].span != b.places[m].span &&
			slices.ContainsFunc(b.column(b.rows[m], b.places[e.other].span), func(set uint64) bool { return set != 0 }) {
			best, most = e.other, weight
		}
	}
	b.Work += 8 * draws
	return best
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

// look sets the view for a meeting.
func (b *Board) look(m int32) {
	own, row := &b.meetings[m], b.rows[m]
	b.view = b.cells[row.cells:][:len(own.times)]
	isCopy := false
	adjust := func(left, entered []uint64, more cell) {
		if !isCopy {
			b.scratch = append(b.scratch[:0], b.view...)
			b.view, isCopy = b.scratch, true
		}
		add(b.view, left, more.negated())
		add(b.view, entered, more)
		b.Work += 30
	}
	for i := range b.Steps {
		if step := &b.Steps[i]; step.Meeting != m {
			if position := b.find(m, step.Meeting); position >= 0 {
				adjust(b.column(row, step.from.span), b.column(row, step.to.span), b.effect(&b.edges[m][position], step.Meeting))
			}
		}
	}
	for i := 0; len(b.Steps) > 1 && i < len(own.links); i++ {
		if l := &own.links[i]; b.member[l.other] != none {
			step := &b.Steps[b.member[l.other]]
			adjust(setAt(l.ours, step.from.time, row.words), setAt(l.ours, step.to.time, row.words), l.effect(l.other))
		}
	}
}

// listTimes sorts the affordable times of a step's meeting into the free and the contested. Unless during is 0, they must overlap that span.
func (b *Board) listTimes(next int, during int32) {
	m := b.Steps[next].Meeting
	own := &b.meetings[m]
	b.look(m)
	allowance := b.left + b.wish.Slack + own.least
	if len(own.rooms) > 0 {
		allowance -= own.rooms[0].cost
	}
	most := b.widest
	if most > 0 {
		most += min(len(own.links), 3)
	}
	// Each time is written, and kept only if it counts, because a branch on that would be mispredicted.
	view, listed, loose, n := b.view, slices.Grow(b.contested[:0], len(b.view))[:len(b.view)], b.loose, 0
	for time := range view {
		c := &view[time]
		listed[n] = int32(time)
		n += int(uint64(^((allowance - c.cost - loose*Energy(c.loose)) | Energy(most-c.blockers.count()))) >> 63)
	}
	shunned := int32(none)
	if next == 0 && !b.wish.MayStay && len(own.times) > 1 {
		shunned = b.Steps[0].from.time
	}
	b.free, b.contested = b.free[:0], listed[:0]
	for _, time := range listed[:n] {
		if time == shunned || during != 0 && !b.spans[during].Overlaps(&b.spans[own.times[time].span]) {
			continue
		}
		if b.contested = append(b.contested, time); view[time].blockers == 0 {
			b.free = append(b.free, time)
		}
	}
	b.Work += 20 + int64(len(view)) + 4*int64(n)
}

// draw takes a random time from a list. Sometimes the first is the meeting's own.
func (b *Board) draw(times *[]int32, step *Step, isFirst bool) int32 {
	list, i := *times, -1
	if isFirst && len(b.Steps) > 1 && b.random.Float() < OwnTimeShare {
		i = slices.Index(list, step.from.time)
	}
	if i < 0 {
		i = b.random.Below(len(list))
	}
	time, last := list[i], len(list)-1
	list[i], *times = list[last], list[:last]
	b.Work += 12
	return time
}

// timeCost prices a time in the view. Students have had their chance to leave the meeting's own.
func (b *Board) timeCost(step *Step, time int32) Energy {
	c := &b.view[time]
	if time == step.from.time {
		return c.cost + b.guide*Energy(c.loose)
	}
	return c.cost + b.loose*Energy(c.loose)
}

// affordableRooms returns those of the meeting's rooms that cost at most so much, or the one that a hard link to a settled meeting leaves.
func (b *Board) affordableRooms(m int32, allowance Energy) []roomOption {
	rooms := b.meetings[m].rooms
	for i := range b.meetings[m].roomLinks {
		l := &b.meetings[m].roomLinks[i]
		if position := b.member[l.Other]; position != none && l.weight >= Forbidden && l.AsksOneRoom() && b.Steps[position].to.time != none {
			k := slices.IndexFunc(rooms, func(option roomOption) bool { return option.room == b.Steps[position].to.room })
			rooms = rooms[max(k, 0) : k+1]
		}
	}
	if len(rooms) == 0 || rooms[len(rooms)-1].cost <= allowance {
		return rooms
	}
	n := 0
	for rooms[n].cost <= allowance {
		n++
	}
	return rooms[:n]
}

// usersOf tallies the meetings in a place, as the chain leaves it. It reports false if the room is closed, or a step has taken it.
func (b *Board) usersOf(at place, closed []uint64) (tally, bool) {
	b.Work += 6
	if closed != nil && closed[at.room>>6]>>(at.room&63)&1 != 0 {
		return 0, false
	}
	users := b.users[int(at.room)*len(b.spans)+int(at.span)]
	for i := range b.Steps {
		step := &b.Steps[i]
		if step.to.room == at.room && b.spans[at.span].Overlaps(&b.spans[step.to.span]) {
			return 0, false
		}
		if step.from.room == at.room && b.spans[at.span].Overlaps(&b.spans[step.from.span]) {
			users -= tallyOf(step.Meeting)
		}
	}
	return users, true
}

// placeOf is where the chain so far has a meeting.
func (b *Board) placeOf(m int32) place {
	if position := b.member[m]; position != none {
		return b.Steps[position].to
	}
	return b.places[m]
}

// roomLinkCost adds those with whom a place breaks a hard link about rooms to the victims, and prices the weighted ones.
func (b *Board) roomLinkCost(m int32, at place) (cost Energy) {
	for i := range b.meetings[m].roomLinks {
		switch l := &b.meetings[m].roomLinks[i]; {
		case !b.breaksRooms(l, m, at, b.placeOf(l.Other)):
		case l.weight >= Forbidden:
			b.addVictim(l.Other)
		case b.widest > 0 && b.rows[l.Other].words > 0 && b.member[l.Other] == none && b.random.Below(2) == 0:
			b.addVictim(l.Other)
		case !slices.Contains(b.victims, l.Other):
			cost += l.weight
		}
		b.Work += 8
	}
	return cost
}

func (b *Board) addVictim(m int32) {
	if !slices.Contains(b.victims, m) {
		b.victims = append(b.victims, m)
	}
}

// freeRoom finds an affordable room in which the meeting displaces nobody but the victims.
func (b *Board) freeRoom(step *Step, at place, allowance Energy) (room int32, cost Energy, found bool) {
	m, known := step.Meeting, len(b.victims)
	rooms, closed := b.affordableRooms(m, allowance), b.meetings[m].times[at.time].closed
	for i, turn := 0, b.random.Below(len(rooms)); i < len(rooms); i++ {
		if turn++; turn >= len(rooms) {
			turn = 0
		}
		at.room = rooms[turn].room
		users, isOpen := b.usersOf(at, closed)
		if !isOpen || users != 0 && (users.count() > 1 || !slices.Contains(b.victims, users.lone())) || at == step.from && len(b.Steps) == 1 {
			continue
		}
		if cost := rooms[turn].cost + b.roomLinkCost(m, at); cost <= allowance && len(b.victims) == known {
			return at.room, cost, true
		}
		b.victims = b.victims[:known]
	}
	return none, 0, false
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
	for tries := 0; tries < ContestedTimes && len(b.contested) > 0; tries++ {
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
		// Placed first, it pays for the victims that it overlaps, and lifting them gives that back.
		step.to, b.left = place{time, at.span, room}, b.left-spent-cost
		for _, victim := range b.victims {
			b.lift(victim)
		}
		return true
	}
	return false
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

// contestedRoom picks a room with at most so many further users in the way, and adds those to the victims.
func (b *Board) contestedRoom(step *Step, at place, allowance Energy, spare int) (room int32, cost Energy, found bool) {
	m, byTime := step.Meeting, len(b.victims)
	if len(b.meetings[m].rooms) == 0 {
		return none, 0, allowance >= 0 && byTime > 0
	}
	if byTime > 0 {
		if room, cost, found := b.freeRoom(step, at, allowance); found {
			return room, cost, true
		}
	}
	rooms := b.affordableRooms(m, allowance)
	for range min(len(rooms), ContestedRooms) {
		option := rooms[b.random.Below(len(rooms))]
		at.room, b.victims = option.room, b.victims[:byTime]
		users, isOpen := b.usersOf(at, b.meetings[m].times[at.time].closed)
		if !isOpen || users.count() > spare+byTime || !b.addUsers(at, users) || len(b.victims) > byTime+spare {
			continue
		}
		if cost := option.cost + b.roomLinkCost(m, at); cost <= allowance && len(b.victims) > 0 && b.mayLift(0) {
			return at.room, cost, true
		}
	}
	return none, 0, false
}

// addUsers adds the meetings of a room's tally to the victims, and reports whether it found them all.
func (b *Board) addUsers(at place, users tally) bool {
	if users.count() > 1 {
		// A tally cannot be read back, but the room's tallies of other spans hold each of them alone.
		row, first := b.users[int(at.room)*len(b.spans):], len(b.victims)
		for _, span := range b.overlapped[at.span] {
			b.Work += 2
			if lone := row[span].lone(); row[span].count() == 1 && b.member[lone] == none && !slices.Contains(b.victims[first:], lone) &&
				b.spans[at.span].Overlaps(&b.spans[b.places[lone].span]) {
				if slices.Contains(b.victims, lone) {
					return false
				}
				if b.victims, users = append(b.victims, lone), users-tallyOf(lone); users.count() == 1 {
					break
				}
			}
		}
	}
	if users.count() == 1 {
		b.addVictim(users.lone())
	}
	return users.count() < 2
}

// mayLift reports whether the chain has room for the victims, and each has not moved yet and has more than so many times.
func (b *Board) mayLift(times int) bool {
	for _, victim := range b.victims {
		if b.member[victim] != none || b.rows[victim].words == 0 || len(b.meetings[victim].times) <= times {
			return false
		}
	}
	return len(b.Steps)+len(b.victims) <= LongestChain
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
