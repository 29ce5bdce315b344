package timetable

import (
	"cmp"
	"slices"
)

// assignLanes sorts the blocks and sets those that share a period side by side.
// It returns the most lanes of each day.
func assignLanes(blocks []Block, days int) []int {
	dayLanes := slices.Repeat([]int{1}, days)
	slices.SortStableFunc(blocks, func(a, b Block) int {
		return cmp.Or(a.Day-b.Day, a.Start-b.Start, a.rank-b.rank, int(a.Weeks)-int(b.Weeks), b.Length-a.Length)
	})
	for rest := blocks; len(rest) > 0; {
		size, end := 1, rest[0].End()
		for ; size < len(rest) && rest[size].Day == rest[0].Day && rest[size].Start < end; size++ {
			end = max(end, rest[size].End())
		}
		shareLanes(rest[:size])
		dayLanes[rest[0].Day] = max(dayLanes[rest[0].Day], rest[0].Lanes)
		rest = rest[size:]
	}
	slices.SortStableFunc(blocks, func(a, b Block) int { return cmp.Or(a.Day-b.Day, a.Start-b.Start, a.Lane-b.Lane) })
	return dayLanes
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
	slices.SortStableFunc(byGroup, func(a, b *Block) int { return cmp.Or(a.rank-b.rank, int(a.Weeks)-int(b.Weeks)) })
	fewest := len(fillLanes(byStart))
	lanes := fillLanes(byGroup)
	if len(lanes) > fewest {
		lanes = fillLanes(byStart)
	}
	for _, block := range byStart {
		periods := Span(block.Start, block.Length)
		block.Width, block.Lanes = 1, len(lanes)
		for next := block.Lane + 1; next < len(lanes) && lanes[next]&periods == 0; next++ {
			lanes[next] |= periods
			block.Width++
		}
	}
}

// fillLanes puts each block in the first lane with space, and returns each lane's busy periods.
func fillLanes(blocks []*Block) []PeriodSet {
	var lanes []PeriodSet
	for _, block := range blocks {
		periods := Span(block.Start, block.Length)
		block.Lane = slices.IndexFunc(lanes, func(busy PeriodSet) bool { return busy&periods == 0 })
		if block.Lane < 0 {
			block.Lane, lanes = len(lanes), append(lanes, 0)
		}
		lanes[block.Lane] |= periods
	}
	return lanes
}
