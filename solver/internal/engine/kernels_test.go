package engine

import (
	"math"
	"testing"
)

func TestTheVectorSumAgreesWithThePortableOne(t *testing.T) {
	random, table := NewRandom(1, 0), make([]int16, 1000)
	for i := range table {
		table[i] = int16(random.Below(41) - 20)
	}
	var offsets []int32
	for range 30 {
		for _, limit := range []int16{math.MinInt16, -15, 0, 7, math.MaxInt16} {
			var sums, want weekGains
			if sumRows(&sums, table, offsets, limit) != sumRowsPortably(&want, table, offsets, limit) || sums != want {
				t.Fatalf("%d rows within %d differ", len(offsets), limit)
			}
		}
		offsets = append(offsets, int32(random.Below(len(table)-len(weekGains{}))))
	}
}

func TestTheVectorScanAgreesWithThePortableOne(t *testing.T) {
	random, row := NewRandom(1, 0), make([]tally, 64+vectorSlack)
	for n := int32(1); n <= 64; n++ {
		for i := range row {
			row[i] = 0
			for range random.Below(4) {
				row[i] += tallyOf(int32(random.Below(100_000)))
			}
		}
		none, few := scanTallies(row, n)
		wantNone, wantFew := scanTalliesPortably(row, n)
		if mask := uint64(1)<<n - 1; none&mask != wantNone || few&mask != wantFew {
			t.Errorf("%d tallies scan as %b and %b, want %b and %b", n, none&mask, few&mask, wantNone, wantFew)
		}
	}
}
