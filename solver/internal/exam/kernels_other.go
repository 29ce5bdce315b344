//go:build !amd64 || purego

package exam

func addRow(sums, row []int32, times int32) { addRowPortably(sums, row, times) }

func spread(sums []int32, neighbours []neighbour, gained, lost []int32, entered, left int32) {
	spreadPortably(sums, neighbours, gained, lost, entered, left)
}

func scan(soft, barred []int32, limit int32) (cheap, open uint64) {
	return scanPortably(soft, barred, limit)
}
