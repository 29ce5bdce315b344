package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// The protocol of the published methods, which fits their tables into twenty minutes on two cores.
const (
	publishedTime      = 10 * time.Second
	publishedSmallTime = 5 * time.Second
	publishedSeeds     = 2
)

// solveHere runs a published method with each seed from 1. These use one thread,
// so as many run at once as there are threads. They run in this process, because
// most runs of tedi take less time than starting the program and the referee.
func (s *session) solveHere(j job, seeds int) (results, error) {
	project := sync.OnceValues(func() (*timetable.Project, error) {
		plan, err := importers.Import(nil, []string{j.path}, importers.Options{Periods: j.periods})
		if err != nil {
			return nil, err
		}
		return plan.Project, nil
	})
	name := fmt.Sprintf("%s, %s", j.name(), j.time)
	if j.iterations > 0 {
		name += fmt.Sprintf(", %d iterations", j.iterations)
	}
	return s.complete(series{name: name, seeds: seeds, atOnce: s.threads, build: s.ownBuild, measure: func(seed int) (result, error) {
		return solveOnce(s.ctx, project, j, uint64(seed))
	}})
}

func solveOnce(ctx context.Context, read func() (*timetable.Project, error), j job, seed uint64) (result, error) {
	project, err := read()
	if err != nil {
		return result{}, err
	}
	options := solver.Options{Method: j.method, Time: j.time, Iterations: j.iterations, Seed: seed, Threads: 1}
	for _, setting := range j.settings {
		key, value, _ := strings.Cut(setting, "=")
		options.Settings = append(options.Settings, timetable.Setting{Key: key, Value: value})
	}
	solved, err := solver.Solve(ctx, project, options)
	// An interrupted solve ends well, but with less than its time.
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return result{}, err
	}
	r := result{Hard: solved.Cost.Hard, Soft: solved.Cost.Soft, Seconds: solved.Duration.Seconds(), Iterations: solved.Iterations}
	for _, tradeOff := range solved.TradeOffs {
		if r.feasible() {
			r.TradeOffs = append(r.TradeOffs, tradeOff.Costs)
		}
	}
	return r, nil
}

// publishedProtocol says how a published method's table was measured.
func (s *session) publishedProtocol(seeds int, limit time.Duration) string {
	return fmt.Sprintf("%s Each has one thread, %d run at once, and the plain scorer scores them.", protocol(seeds, s.limit(limit)), s.threads)
}

// tally counts the files on which our best run equals or beats a paper's best.
type tally struct{ equalled, files int }

func (t *tally) add(runs results, papers float64) {
	t.files++
	t.equalled += min(1, runs.count(func(r result) bool { return r.feasible() && float64(r.Soft) <= papers }))
}

func (t tally) verdict(method string) string {
	return fmt.Sprintf("`%s` equals or beats the paper's best on %d of %s.", method, t.equalled, timetable.Plural(t.files, "file"))
}
