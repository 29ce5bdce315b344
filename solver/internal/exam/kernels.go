package exam

// lanes is the entries in a vector. Rows are padded to a multiple of it.
const lanes = 8

func addRowPortably(sums, row []int32, times int32) {
	for i, value := range row {
		sums[i] += times * value
	}
}

func spreadPortably(sums []int32, neighbours []neighbour, gained, lost []int32, entered, left int32) {
	for _, n := range neighbours {
		row := sums[n.row:][:len(gained)]
		for i := range row {
			row[i] += n.shared * (gained[i] - lost[i])
		}
		sums[n.row+entered] += n.shared
		sums[n.row+left] -= n.shared
	}
}

func scanPortably(soft, barred []int32, limit int32) (cheap, open uint64) {
	for i := range soft {
		cheap |= uint64(oneIf(soft[i] <= limit)) << i
		open |= uint64(oneIf(barred[i] == 0)) << i
	}
	return cheap, open
}
