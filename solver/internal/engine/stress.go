package engine

// NewHardState returns an empty state that scores only the hard rules, and takes the same solutions
// and stop rule as this one. It has a problem to itself, which Stress changes. It is nil if stopped first.
func (s *State) NewHardState() *State {
	problem := s.recompile(s.Stop, s.Index, true)
	if problem == nil {
		return nil
	}
	hard := problem.NewState()
	hard.Stop = s.Stop
	return hard
}

// addStressChecks gives a hard state's links and day tables, whose own weights cannot change, a check of weight zero.
func (c *compiler) addStressChecks() {
	if !c.hardOnly {
		return
	}
	for _, l := range c.links {
		if l.weight > 0 {
			c.addCheck(0, l.meetings, tied, func(s *State) int { return s.brokenPairs(l) })
		}
	}
	for t, track := range c.Tracks {
		if track.hasTable {
			c.addCheck(0, track.Meetings, 0, func(s *State) int { return s.tabledViolations(t) })
		}
	}
}

func (s *State) brokenPairs(l *link) (n int) {
	for position, m := range l.meetings {
		if s.start[m] != None {
			s.broken = s.appendBroken(s.broken[:0], membership{l, position}, s.start[m])
			n += len(s.broken)
		}
	}
	return n / 2
}

func (s *State) tabledViolations(track int) int {
	var sum Cost
	for _, word := range s.days[track*int(s.Days):][:s.Days] {
		sum += s.dayCosts[word]
	}
	return sum.Hard()
}

// Stress makes each broken rule of a hard state heavier by step, after shrinking
// what it added before to the share kept. A rule that stays broken thus comes to
// outweigh those that must give way for it.
func (s *State) Stress(step Cost, kept float64) {
	s.Cost()
	s.Work += 10 * int64(len(s.checks))
	for c := range s.checks {
		check := &s.checks[c]
		stress, count := Cost(float64(check.stress)*kept), 0
		if stress < HardUnit>>8 && stress < step/2 {
			stress = 0
		}
		if check.weight == 0 || s.checkCost[c] > 0 {
			count = check.count(s)
		}
		if count > 0 {
			stress += step
		}
		cost := s.checkCost[c]
		check.weight, check.stress = check.weight+stress-check.stress, stress
		s.checkCost[c] = check.weight * Cost(count)
		s.cost += s.checkCost[c] - cost
	}
}

// Unstressed counts the hard violations, which is the cost without what Stress has added.
func (s *State) Unstressed() int {
	cost := s.Cost()
	for c, own := range s.checkCost {
		if own > 0 {
			cost -= own / s.checks[c].weight * s.checks[c].stress
		}
	}
	return cost.Hard()
}
