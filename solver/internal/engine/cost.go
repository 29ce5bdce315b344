package engine

import "github.com/termweave/termweave/timetable"

// Cost packs hard violations above the soft sum, so that costs add, subtract
// and compare as plain integers.
type Cost int64

// HardUnit is the cost of one hard violation or unplaced meeting.
const HardUnit Cost = 1 << 40

// Unbounded is above the cost of every timetable.
const Unbounded Cost = 1 << 62

// Hard returns the hard part, which in a difference may be negative.
func (c Cost) Hard() int { return int((c + HardUnit/2) >> 40) }

// Soft returns the soft part, which in a difference may be negative.
func (c Cost) Soft() int { return int(c - Cost(c.Hard())*HardUnit) }

// Plain unpacks the cost.
func (c Cost) Plain() timetable.Cost { return timetable.Cost{Hard: c.Hard(), Soft: c.Soft()} }

// Weigh returns the cost of one violation of a rule with the weight.
func Weigh(weight timetable.Weight) Cost { return costOf(weight) }

func costOf(weight timetable.Weight) Cost {
	if weight == timetable.Hard {
		return HardUnit
	}
	return Cost(weight)
}
