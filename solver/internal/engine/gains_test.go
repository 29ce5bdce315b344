package engine_test

import (
	"math/bits"
	"strconv"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

func TestSummedGainsRuleOutOnlyStartsBeyondTheLimit(t *testing.T) {
	b, random := testproject.Bare(5, 7), engine.NewRandom(1, 0)
	b.UseRuleSet(timetable.StudentFriendlyWeek)
	for i := range 40 {
		section := b.Section("S"+strconv.Itoa(i), "1")
		for k := range 6 {
			section.Students(strconv.Itoa(k*5 + random.Below(5)))
		}
	}
	s := engine.Compile(timetable.NewIndex(b.Project), engine.Locked(b.Project)).NewState()
	construct.New(s, random).Complete(500, func() bool { return false })
	s.KeepGains()
	ruledOut := 0
	for range 2000 {
		m, limit := random.Pick(s.Movable), engine.Cost(random.Below(9)-4)
		open, plain, summed := s.Openings(m, 0), s.Estimate(m), s.Estimate(m)
		within := summed.Within(open.Allowed, limit)
		for rest := open.Allowed; rest != 0; rest &= rest - 1 {
			start := int32(bits.TrailingZeros64(rest))
			if want := plain.At(start); summed.At(start) != want || want <= limit && within>>start&1 == 0 {
				t.Fatalf("start %d is estimated at %d, not %d, and the starts within %d are %b", start, summed.At(start), want, limit, within)
			}
		}
		ruledOut += bits.OnesCount64(open.Allowed &^ within)
		if mark, start := s.Mark(), random.Pick(s.Meetings[m].Starts); !s.Blocked(m, start) {
			if s.Move(m, start); random.Below(2) == 0 {
				s.Undo(mark)
			}
		}
	}
	if ruledOut == 0 {
		t.Error("no start was ever ruled out")
	}
}
