package ui

import (
	"fmt"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable"
)

// Number writes a count with commas between the thousands.
func Number(n int) string {
	digits, _, _ := strings.Cut(timetable.Plural(n, "x"), " ")
	return digits
}

// Signed writes a difference: "+3", "−12" or "0".
func Signed(n int) string {
	switch {
	case n > 0:
		return "+" + Number(n)
	case n < 0:
		return "−" + Number(-n)
	}
	return "0"
}

// CostText says a cost in words: "2 conflicts · cost 14".
func CostText(cost timetable.Cost) string {
	if cost.Hard == 0 {
		return "no conflicts · cost " + Number(cost.Soft)
	}
	return timetable.Plural(cost.Hard, "conflict") + " · cost " + Number(cost.Soft)
}

// DurationText writes a length of time to the precision that matters at its size.
func DurationText(d time.Duration) string {
	switch seconds := int(d.Round(time.Second).Seconds()); {
	case d < time.Second:
		return fmt.Sprintf("%.2g s", d.Round(time.Millisecond).Seconds())
	case d < 10*time.Second:
		return fmt.Sprintf("%g s", float64(d.Round(100*time.Millisecond).Milliseconds())/1000)
	case seconds < 60:
		return fmt.Sprintf("%d s", seconds)
	case seconds < 3600:
		return strings.TrimSuffix(fmt.Sprintf("%d min %d s", seconds/60, seconds%60), " 0 s")
	default:
		return strings.TrimSuffix(fmt.Sprintf("%d h %d min", seconds/3600, seconds/60%60), " 0 min")
	}
}
