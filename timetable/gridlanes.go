package timetable

import (
	"cmp"
	"slices"
)

// assignLanes sorts the blocks and sets those that share a minute side by side.
// It returns the most lanes of each day.
func assignLanes(blocks []Block, days int) []int {
	dayLanes := slices.Repeat([]int{1}, days)
	slices.SortStableFunc(blocks, func(a, b Block) int {
		return cmp.Or(a.Day-b.Day, int(a.From-b.From), byGroupAndWeeks(&a, &b), int(b.To-a.To))
	})
	for rest := blocks; len(rest) > 0; {
		size, end := 1, rest[0].To
		for ; size < len(rest) && rest[size].Day == rest[0].Day && rest[size].From < end; size++ {
			end = max(end, rest[size].To)
		}
		shareLanes(rest[:size])
		dayLanes[rest[0].Day] = max(dayLanes[rest[0].Day], rest[0].Lanes)
		rest = rest[size:]
	}
	slices.SortStableFunc(blocks, func(a, b Block) int { return cmp.Or(a.Day-b.Day, int(a.From-b.From), a.Lane-b.Lane) })
	return dayLanes
}

func byGroupAndWeeks(a, b *Block) int {
	return cmp.Or(a.rank-b.rank, int(a.Weeks)-int(b.Weeks), cmp.Compare(a.Numbers&-a.Numbers, b.Numbers&-b.Numbers))
}

// shareLanes lays out a chain of overlapping blocks, given by start. That order
// needs the fewest lanes; the order of groups and weeks reads better, and is
// used when it needs no more.
func shareLanes(chain []Block) {
	if len(chain) == 1 {
		chain[0].Width, chain[0].Lanes = 1, 1
		return
	}
	byStart := make([]*Block, len(chain))
	for i := range chain {
		byStart[i] = &chain[i]
	}
	byGroup := slices.Clone(byStart)
	slices.SortStableFunc(byGroup, byGroupAndWeeks)
	fewest := len(fillLanes(byStart))
	lanes := fillLanes(byGroup)
	if len(lanes) > fewest {
		lanes = fillLanes(byStart)
	}
	for _, block := range byStart {
		block.Width, block.Lanes = 1, len(lanes)
		for next := block.Lane + 1; next < len(lanes) && lanes[next].fits(block); next++ {
			lanes[next] = append(lanes[next], block)
			block.Width++
		}
	}
}

type lane []*Block

func (l lane) fits(block *Block) bool {
	return !slices.ContainsFunc(l, func(other *Block) bool { return other.From < block.To && block.From < other.To })
}

// fillLanes puts each block in the first lane with space.
func fillLanes(blocks []*Block) []lane {
	var lanes []lane
	for _, block := range blocks {
		block.Lane = slices.IndexFunc(lanes, func(l lane) bool { return l.fits(block) })
		if block.Lane < 0 {
			block.Lane, lanes = len(lanes), append(lanes, nil)
		}
		lanes[block.Lane] = append(lanes[block.Lane], block)
	}
	return lanes
}
