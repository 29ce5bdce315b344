//go:build !purego

package exam

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2

//go:noescape
func addRowAVX2(sums, row *int32, n int, times int32)

// addRow adds a row, so many times, to as many sums.
func addRow(sums, row []int32, times int32) {
	if hasAVX2 {
		addRowAVX2(&sums[0], &row[0], len(row), times)
	} else {
		addRowPortably(sums, row, times)
	}
}

//go:noescape
func spreadAVX2(sums *int32, neighbours []neighbour, gained, lost *int32, n, entered, left int)

// spread changes each neighbour's soft sums by the difference of two rows, and moves what they share from one entry to another.
func spread(sums []int32, neighbours []neighbour, gained, lost []int32, entered, left int32) {
	if hasAVX2 {
		spreadAVX2(&sums[0], neighbours, &gained[0], &lost[0], len(gained), int(entered), int(left))
	} else {
		spreadPortably(sums, neighbours, gained, lost, entered, left)
	}
}

//go:noescape
func scanAVX2(soft, barred *int32, n int, limit int32) (cheap, open uint64)

// scan returns which of up to 64 sittings cost at most the limit, and which have no bar.
func scan(soft, barred []int32, limit int32) (cheap, open uint64) {
	if hasAVX2 {
		return scanAVX2(&soft[0], &barred[0], len(soft), limit)
	}
	return scanPortably(soft, barred, limit)
}
