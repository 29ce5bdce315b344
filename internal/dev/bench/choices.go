package main

import (
	"fmt"
	"path/filepath"
	"strings"
)

// choice compares values that a paper leaves open, on one file.
type choice struct {
	job
	seeds      int
	candidates []candidate
}

// candidate is some settings, with iterations that make about as much work as its rivals'.
type candidate struct {
	settings   string
	iterations int64
}

func (s *session) choices() []choice {
	with := func(method string, j job) job {
		j.method, j.time = method, s.time
		return j
	}
	tight, medium := s.workbookJob("tight", 0), s.sochaJob("medium1", 0)
	return []choice{
		{with("tedi", tight), 6, []candidate{
			{"population=10 crossover-rate=1 mutation-rate=1", 600},
			{"population=20 crossover-rate=1 mutation-rate=1", 300},
			{"population=50 crossover-rate=1 mutation-rate=1", 120},
			{"population=20 crossover-rate=0.8 mutation-rate=1", 300},
			{"population=20 crossover-rate=1 mutation-rate=2", 300},
			{"population=20 crossover-rate=0.8 mutation-rate=2", 300},
			{"population=20 crossover-rate=1 mutation-rate=4", 300},
		}},
		{with("gsga", medium), 2, []candidate{{"step=made", 20}, {"step=tried", 500}}},
		{with("tabu-memetic", s.torontoJob("hec-s-92", 0)), 4, []candidate{{"tries=1", 100_000}, {"tries=10", 20_000}, {"tries=300", 1000}}},
		{with("arda", medium), 4, []candidate{{"idle=1", 10_000}, {"idle=10", 10_000}, {"idle=100", 10_000}, {"idle=1 on-rejection=stay", 10_000}}},
	}
}

// runChoices counts iterations and not time, so that its table does not depend on the machine.
func runChoices(s *session) error {
	t := newTable("Method and file", "Settings", "Iterations", "No hard violation", "Mean soft cost")
	for _, c := range s.choices() {
		name := fmt.Sprintf("`%s`, %s", c.method, filepath.Base(c.path))
		if !s.wanted(name) {
			continue
		}
		for _, tried := range c.candidates {
			c.settings, c.iterations = strings.Fields(tried.settings), tried.iterations
			runs, err := s.solveHere(c.job, s.seedCount(c.seeds))
			if err != nil {
				return err
			}
			t.add(name, "`"+tried.settings+"`", fmt.Sprint(tried.iterations), share(runs, result.feasible), fmt.Sprintf("%.1f", runs.meanSoft()))
			name = ""
		}
	}
	s.print(t, "The mean is over all runs, with seeds from 1.")
	return nil
}
