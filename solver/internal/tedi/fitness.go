package tedi

import (
	"math"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ruleType is a type of constraint. The first four are the paper's TED, IED, TES and IES:
// hard clashes and weighted gaps.
type ruleType uint8

const (
	termClashes ruleType = iota
	instructorClashes
	termGaps
	instructorGaps
	otherHard
	otherSoft
	typeCount
)

var ruleTypes = [typeCount]struct {
	key  string
	help message.Pattern
}{
	{"term-clash", "What a clash in a term costs. TEDI adds up hard and weighted rules alike."},
	{"instructor-clash", "What an instructor's clash costs."},
	{"term-gaps", "What a term's gap costs, times its rule's weight."},
	{"instructor-gaps", "What an instructor's gap costs, times its rule's weight."},
	{"other-hard", "What a violation of any other hard rule costs."},
	{"other-weighted", "What a violation of any other weighted rule costs, times its weight."},
}

// violations holds the count of each type, times the rule's weight when it has one.
type violations [typeCount]float64

func countViolations(state *engine.State) (v violations) {
	rest := state.Cost().Plain()
	for t := range int32(len(state.Tracks)) {
		track, clashes, gaps := &state.Tracks[t], termClashes, termGaps
		switch track.Attendee.Holder.Kind {
		case timetable.TermHolder:
		case timetable.InstructorHolder:
			clashes, gaps = instructorClashes, instructorGaps
		default:
			continue
		}
		n := track.Clash.Hard() * state.Clashes(t)
		v[clashes], rest.Hard = v[clashes]+float64(n), rest.Hard-n
		for day := int32(0); day < state.Days && track.Gap > 0; day++ {
			n = track.Gap.Soft() * state.Gaps(t, day)
			v[gaps], rest.Soft = v[gaps]+float64(n), rest.Soft-n
		}
	}
	v[otherHard], v[otherSoft] = float64(rest.Hard), float64(rest.Soft)
	return v
}

// factors holds each type's penalty times its weight.
type factors [typeCount]float64

// A fitness is in these parts of a violation, so that it can be a whole number.
const fitnessUnit = 1 << 16

// fitness is the paper's equation 2. Lower is better.
func (f *factors) fitness(v violations) engine.Cost {
	var sum float64
	for t, factor := range f {
		sum += factor * v[t]
	}
	return engine.Cost(min(math.Round(sum*fitnessUnit), float64(engine.Unbounded)))
}

// of is the state's fitness. While the factors treat all hard rules alike, and all weighted ones, it need not count by type.
func (f *factors) of(state *engine.State) engine.Cost {
	if f[termClashes] == f[otherHard] && f[instructorClashes] == f[otherHard] && f[termGaps] == f[otherSoft] && f[instructorGaps] == f[otherSoft] {
		cost := state.Cost()
		return f.fitness(violations{otherHard: float64(cost.Hard()), otherSoft: float64(cost.Soft())})
	}
	return f.fitness(countViolations(state))
}

// weighed applies equation 3: each type's weight is its violations in the
// population over the population's total fitness. A type that nobody violates
// is weighed as though one did, or it would be free for the rest of the run.
func (f factors) weighed(population []violations) factors {
	var sum violations
	for _, v := range population {
		for t := range sum {
			sum[t] += v[t]
		}
	}
	total := max(1, float64(f.fitness(sum))/fitnessUnit)
	for t := range f {
		f[t] *= max(1, sum[t]) / total
	}
	return f
}
