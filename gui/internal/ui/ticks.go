package ui

// Ticks returns round numbers, in about that many even steps, from at most lowest to at least highest.
func Ticks(lowest, highest, steps int) []int {
	step := roundStep(highest-lowest, steps)
	ticks := []int{lowest / step * step}
	for len(ticks) < 2 || ticks[len(ticks)-1] < highest {
		ticks = append(ticks, ticks[len(ticks)-1]+step)
	}
	return ticks
}
