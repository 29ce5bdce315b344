package board

import "slices"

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

// listTimes sorts the affordable times of a step's meeting into the free and the contested.
func (b *Board) listTimes(next int) {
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
		if time == shunned {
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
	if isFirst && len(b.Steps) > 1 && b.random.Float() < ownTimeShare {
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
