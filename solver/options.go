// Package solver makes, mends and explains timetables.
package solver

import (
	"time"

	"github.com/termweave/termweave/timetable"
)

// DefaultTime is how long a solve lasts when neither time nor iterations are given.
const DefaultTime = 20 * time.Second

// Options steers a solve. The zero Options runs the default method on every core.
type Options struct {
	// Method is the name of one of Methods; empty means the first.
	Method   string
	Settings []timetable.Setting
	Time     time.Duration
	// Iterations limits the method's own steps. It replaces the default time and
	// drives any cooling, so the same seed, threads and iterations give the same timetable.
	Iterations int64
	Seed       uint64
	Threads    int
	// Only, when not nil, lists the meetings that may move; the rest stay as they are.
	Only []timetable.MeetingID
	// OnProgress is called about ten times a second from one other goroutine,
	// and never after Solve has returned.
	OnProgress func(Progress)
}

// Progress is how a solve stands.
type Progress struct {
	Elapsed time.Duration
	// Done is the share of the time or iterations used, from 0 to 1.
	Done float64
	// Cost is that of the best timetable so far.
	Cost timetable.Cost
	// Best builds that timetable.
	Best func() timetable.Timetable
}

// Result is a finished solve.
type Result struct {
	timetable.Run
	// TradeOffs holds, for a method with several objectives, the timetables that no other beats in all.
	TradeOffs []TradeOff
	// Objectives names the costs of each trade-off.
	Objectives []string
}

// TradeOff is a timetable with its cost in each objective.
type TradeOff struct {
	Costs     []int
	Timetable timetable.Timetable
}
