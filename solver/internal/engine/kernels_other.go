//go:build !amd64 || purego

package engine

func scanTallies(row []tally, n int32) (none, few uint64) { return scanTalliesPortably(row, n) }

func sumRows(sums *weekGains, table []int16, offsets []int32, limit int16) uint64 {
	return sumRowsPortably(sums, table, offsets, limit)
}
