package ui

import (
	"fmt"
	"strconv"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Number writes a count with its thousands set apart.
func Number(n int) string { return Say("{count, number}", message.With("count", n)) }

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
	return Say("{conflicts, plural, =0 {no conflicts} one {# conflict} other {# conflicts}} · cost {cost, number}", message.With("cost", cost.Soft), message.With("conflicts", cost.Hard))
}

// DurationText writes a length of time to the precision that matters at its size.
func DurationText(d time.Duration) string {
	whole := int(d.Round(time.Second).Seconds())
	hours, minutes, seconds := whole/3600, whole/60%60, whole%60
	switch {
	case d < time.Second:
		twoDigits, _ := strconv.ParseFloat(fmt.Sprintf("%.2g", d.Round(time.Millisecond).Seconds()), 64)
		return Say("{seconds} s", message.With("seconds", twoDigits))
	case d < 10*time.Second:
		return Say("{seconds} s", message.With("seconds", float64(d.Round(100*time.Millisecond).Milliseconds())/1000))
	case whole < 60:
		return Say("{seconds} s", message.With("seconds", seconds))
	case hours == 0 && seconds == 0:
		return Say("{minutes} min", message.With("minutes", minutes))
	case hours == 0:
		return Say("{minutes} min {seconds} s", message.With("minutes", minutes), message.With("seconds", seconds))
	case minutes == 0:
		return Say("{hours} h", message.With("hours", hours))
	}
	return Say("{hours} h {minutes} min", message.With("hours", hours), message.With("minutes", minutes))
}

// Moment writes a date and a time of day.
func Moment(at time.Time) string {
	return Render(describe.Date(at, "{day} {shortMonth} {year}, {clock}"))
}
