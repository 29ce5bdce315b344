package anneal

const focusShare = 0.6

// focus aims a share of the moves at the meetings that have a part in a
// violation, once those are so few that chance would seldom pick them.
type focus struct {
	offenders []int32
	// surveyAt is the work after which the offenders are listed again.
	surveyAt int64
}

func (a *Annealer) refocus() {
	s := a.state
	if s.Work < a.surveyAt {
		return
	}
	began := s.Work
	all := s.AppendOffenders(a.offenders[:0], 1)
	a.offenders = all[:0]
	for _, m := range all {
		if !s.Meetings[m].Fixed {
			a.offenders = append(a.offenders, m)
		}
	}
	pause := int64(10)
	if !a.mending && len(a.offenders) > len(s.Movable)/4 {
		a.offenders, pause = a.offenders[:0], 100
	}
	a.surveyAt = s.Work + pause*(s.Work-began)
}

func (a *Annealer) pick() int32 {
	if len(a.offenders) > 0 && a.random.Float() < focusShare {
		return a.random.Pick(a.offenders)
	}
	return a.random.Pick(a.state.Movable)
}
