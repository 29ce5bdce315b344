package anneal

// rebuildSteps bounds the placements that one rebuild may make.
const rebuildSteps = 12

// rebuild forces the meeting to a random start and lets construction place
// whatever that ejects. It is slow, but it moves linked meetings together and
// exchanges those of different lengths.
func (a *Annealer) rebuild(m int32) bool {
	s := a.state
	start := a.otherStart(m)
	if start == none {
		return false
	}
	before := s.Cost()
	if a.builder.Rebuild(m, start, rebuildSteps) && s.Cost()-before <= a.limit() {
		return true
	}
	s.Undo(0)
	return false
}
