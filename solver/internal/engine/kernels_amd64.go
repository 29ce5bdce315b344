//go:build !purego

package engine

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2

//go:noescape
func scanTalliesAVX2(row *tally, n int) (none, few uint64)

func scanTallies(row []tally, n int32) (none, few uint64) {
	if hasAVX2 {
		return scanTalliesAVX2(&row[0], int(n))
	}
	return scanTalliesPortably(row, n)
}

//go:noescape
func sumRowsAVX2(sums *weekGains, table *int16, offsets []int32, limit int16) (within uint64)

func sumRows(sums *weekGains, table []int16, offsets []int32, limit int16) uint64 {
	if hasAVX2 {
		return sumRowsAVX2(sums, &table[0], offsets, limit)
	}
	return sumRowsPortably(sums, table, offsets, limit)
}
