package anneal

import "github.com/termweave/termweave/solver/internal/engine"

var focusShare, crowdedShare = 0.5, 0.0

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
	least, began := engine.Cost(1), s.Work
	if a.hardOnly {
		least = engine.HardUnit
	}
	all := s.AppendOffenders(a.offenders[:0], least)
	a.offenders = all[:0]
	for _, m := range all {
		if !s.Meetings[m].Fixed {
			a.offenders = append(a.offenders, m)
		}
	}
	pause := int64(10)
	if !a.hardOnly && len(a.offenders) > len(s.Movable)/4 {
		a.offenders, pause = a.offenders[:0], 100
	}
	a.surveyAt = s.Work + pause*(s.Work-began)
}

func (a *Annealer) pick() int32 {
	if len(a.offenders) > 0 && a.random.Float() < focusShare {
		return a.random.Pick(a.offenders)
	}
	m := a.random.Pick(a.state.Movable)
	if neighbours := a.state.Meetings[m].Neighbours; len(neighbours) > 0 && a.random.Float() < crowdedShare {
		if other := a.random.Pick(neighbours); !a.state.Meetings[other].Fixed {
			return other
		}
	}
	return m
}
