// Package solver makes, mends and explains timetables.
package solver

import (
	"runtime"
	"time"

	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// DefaultTime is how long a solve lasts when neither time nor iterations are given.
const DefaultTime = 20 * time.Second

// Options steers a solve. The zero Options runs the default method on every core.
type Options struct {
	// Method is the name of one of Methods; empty means the first.
	Method   string
	Settings []timetable.Setting
	Time     time.Duration
	// Iterations limits the method's own steps on each thread. It replaces the default
	// time and drives any cooling, so the same seed, threads and iterations give the same timetable.
	Iterations int64
	Seed       uint64
	Threads    int
	// Only, when not nil, lists the meetings that may move; the rest stay as they are.
	// An empty list leaves only students and instructors to choose.
	Only []timetable.MeetingID
	// KeepStudents and KeepStaff leave the project's chosen enrolments, and its chosen instructors, as they are.
	KeepStudents, KeepStaff bool
	// OnProgress is called about ten times a second from one other goroutine,
	// and never after Solve has returned.
	OnProgress func(Progress)
}

const mostThreads = 256

// Check reports a method, parameter or limit that Solve would refuse.
func (o Options) Check() error {
	method, err := findMethod(o.Method)
	switch {
	case err != nil:
		return err
	case o.Time < 0 || o.Iterations < 0:
		return message.Error("The time and the iterations cannot be negative. Leave them out for the default.")
	case o.Threads < 0 || o.Threads > mostThreads:
		return message.Error("The number of threads is {threads} but must be from 1 to {most}. Leave it out to use every core.", message.With("threads", o.Threads), message.With("most", mostThreads))
	}
	_, _, err = configure(method, o.Settings)
	return err
}

func (o Options) limits() search.Limits {
	limits := search.Limits{Time: o.Time, Iterations: o.Iterations, Seed: o.Seed, Threads: o.Threads}
	if o.Time == 0 && o.Iterations == 0 {
		limits.Time = DefaultTime
	}
	if o.Threads == 0 {
		limits.Threads = min(runtime.GOMAXPROCS(0), mostThreads)
	}
	return limits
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
	// Choices builds the enrolments and postings that go with it.
	Choices func() timetable.Choices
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
