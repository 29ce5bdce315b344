package board

import "slices"

// takeCostlyPlace gives a step's meeting a time that only others make too costly, and lifts the costliest of them.
func (b *Board) takeCostlyPlace(next int) bool {
	step := &b.Steps[next]
	m, own := step.Meeting, &b.meetings[step.Meeting]
	allowance := b.left + b.wish.Slack + own.least
	if len(own.rooms) > 0 {
		allowance -= own.rooms[0].cost
	}
	b.free = b.free[:0]
	for time := range int32(len(own.times)) {
		at := &own.times[time]
		if at.cost <= allowance && time != step.from.time && b.view[time].blockers.count() <= b.widest && (step.offered == 0 || b.spans[at.span].Overlaps(&b.spans[step.offered])) {
			b.free = append(b.free, time)
		}
	}
	if b.Work += 4 * int64(len(own.times)); len(b.free) == 0 {
		return false
	}
	time := b.random.Pick(b.free)
	at, cost := place{time, own.times[time].span, none}, b.timeCost(step, time)
	b.listBlockers(m, at)
	spared := b.addCostliest(m, at, cost-allowance)
	if cost-spared > allowance || !b.mayLift(1) {
		return false
	}
	room, roomCost, found := b.contestedRoom(step, at, b.left+b.wish.Slack+own.least-cost+spared, max(0, b.widest-len(b.victims)))
	if found {
		b.displace(next, place{time, at.span, room}, cost-own.least+roomCost)
	}
	return found
}

// addCostliest adds to the victims those who make a place cost most, until their going saves so much. It returns what it saves.
func (b *Board) addCostliest(m int32, at place, needed Energy) (spared Energy) {
	if needed <= 0 {
		return 0
	}
	edges, span := b.edges[m], &b.spans[at.span]
	b.rivals = b.rivals[:0]
	for i := range edges {
		if e := &edges[i]; span.Overlaps(&b.sittings[e.other]) && !e.bars && b.mayYield(e.other) {
			effect := b.effect(e, e.other)
			b.rivals = append(b.rivals, rival{e.other, effect.cost + b.loose*Energy(effect.loose)})
		}
	}
	// Meetings with a wish to be alike can only move all together.
	most := b.widest
	for i := range b.meetings[m].links {
		if l := &b.meetings[m].links[i]; !l.isHard && b.mayYield(l.other) && b.breaks(l, at.time, b.places[l.other].time) {
			b.rivals, most = append(b.rivals, rival{l.other, l.weight}), most+1
		}
	}
	b.Work += 20 + 2*int64(len(edges)) + 5*int64(len(b.meetings[m].links))
	for spared < needed && len(b.victims) < most && len(b.rivals) > 0 {
		top := 0
		for i := range b.rivals {
			if b.rivals[i].cost > b.rivals[top].cost {
				top = i
			}
		}
		b.addVictim(b.rivals[top].meeting)
		spared, b.rivals = spared+b.rivals[top].cost, slices.Delete(b.rivals, top, top+1)
	}
	return spared
}

func (b *Board) mayYield(m int32) bool {
	return b.member[m] == none && len(b.meetings[m].times) > 1 && b.rows[m].words > 0
}

// rival is a meeting with what it makes a time cost.
type rival struct {
	meeting int32
	cost    Energy
}
