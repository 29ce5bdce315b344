package engine

// SlotOrder sees a timetable as whole slots to be put in order, for proximity's
// sake. Reordering slots makes no clash. The problem must have SlotOrders.
type SlotOrder struct {
	slots int
	// affinity holds the pair weight between each two slots.
	affinity []int64
	// allowed holds, for each slot, the starts that all its meetings may have.
	allowed []uint64
}

// Survey describes the state's slots.
func (o *SlotOrder) Survey(s *State) {
	if o.slots = int(s.Slots); o.affinity == nil {
		o.affinity, o.allowed = make([]int64, o.slots*o.slots), make([]uint64, o.slots)
	}
	clear(o.affinity)
	for slot := range o.allowed {
		o.allowed[slot] = ^uint64(0)
	}
	for m, start := range s.start {
		if start == None {
			continue
		}
		if o.allowed[start] &= s.Meetings[m].startSets[0] | 1<<start; s.Meetings[m].Fixed {
			o.allowed[start] = 1 << start
		}
		// A long meeting holds its slots in place.
		for slot := start; s.Meetings[m].Length > 1 && slot < start+s.Meetings[m].Length; slot++ {
			o.allowed[slot] = 1 << slot
		}
		row := o.affinity[int(start)*o.slots:][:o.slots]
		for other, weight := range s.shared[m*int(s.sharedStride())+reach:][:len(row)] {
			row[other] += int64(weight)
		}
	}
	s.Work += int64(len(s.start) * (4 + o.slots/3))
}

// Allows reports whether the slots order[from:to] may be at those positions.
func (o *SlotOrder) Allows(order []int32, from, to int) bool {
	for position := from; position < to; position++ {
		if o.allowed[order[position]]>>position&1 == 0 {
			return false
		}
	}
	return true
}

// Cost is the proximity cost, with the slots in that order, of the pairs with a slot in order[from:to].
func (o *SlotOrder) Cost(order []int32, from, to int) Cost {
	var sum int64
	for position := max(0, from-reach); position < to; position++ {
		row := o.affinity[int(order[position])*o.slots:]
		for later := max(from, position+1); later < min(len(order), position+reach+1); later++ {
			sum += row[order[later]] << ((position + reach - later) & 63)
		}
	}
	return Cost(sum)
}
