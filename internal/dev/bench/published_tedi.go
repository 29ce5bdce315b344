package main

import (
	"fmt"
	"slices"
	"time"
)

const tediTime, tediSeeds = 2 * time.Second, 50

// tediPairs are the paper's top seven pairs of operators, with its successes in 50 runs and their mean generations.
var tediPairs = []struct {
	crossover, mutation string
	steady, trans       string
}{
	{"UX4", "MUT1", "21 (6829)", "38 (1190)"},
	{"UX4", "MUT2", "25 (7436)", "41 (946)"},
	{"UX4", "MUT3", "22 (7215)", "37 (1530)"},
	{"UX4", "MUT4", "22 (6622)", "39 (1441)"},
	{"UX5", "MUT2", "25 (4522)", "39 (1477)"},
	{"UX5", "MUT4", "18 (4618)", "39 (1538)"},
	{"1PTX7", "MUT2", "19 (6098)", "37 (2387)"},
}

func runTEDI(s *session) error {
	if !s.wanted("department") {
		return nil
	}
	t := newTable("Operators", "Steady-state", "Paper", "Trans-generational", "Paper", "Steady-state, climber off", "Paper", "Trans-generational, climber off")
	seeds := s.seedCount(tediSeeds)
	for _, pair := range tediPairs {
		var ours []string
		for _, climber := range []string{"on", "off"} {
			for _, replacement := range []string{"steady-state", "trans-generational"} {
				j := s.workbookJob("department", tediTime)
				j.method, j.settings = "tedi", []string{"crossover=" + pair.crossover, "mutation=" + pair.mutation, "replacement=" + replacement, "climber=" + climber}
				runs, err := s.solveHere(j, seeds)
				if err != nil {
					return err
				}
				ours = append(ours, successes(runs))
			}
		}
		t.add(pair.crossover+", "+pair.mutation, ours[0], pair.steady, ours[1], pair.trans, ours[2], "0", ours[3])
	}
	s.print(t, "Runs that reach cost 0, with their mean generations in brackets.", s.publishedProtocol(seeds, tediTime),
		"A run also ends after 10,000 generations, as each of the paper's 50 did. The paper's data could not be obtained; the workbook has its published statistics.")
	return nil
}

func successes(runs results) string {
	perfect := slices.DeleteFunc(slices.Clone(runs), func(r result) bool { return !r.perfect() })
	if len(perfect) == 0 {
		return "0"
	}
	return fmt.Sprintf("%d (%.0f)", len(perfect), perfect.mean(func(r result) float64 { return float64(r.Iterations) }))
}
