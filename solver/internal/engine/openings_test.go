package engine

import "testing"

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
