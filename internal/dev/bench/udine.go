package main

import (
	"fmt"
	"time"
)

// udineFile holds the published mean costs of one problem.
type udineFile struct {
	name                   string
	muller, bellio, kiefer float64
}

var udineFiles = []udineFile{
	{"comp01", 5.0, 5.2, 5.0},
	{"comp02", 61.3, 52.9, 41.5},
	{"comp03", 94.8, 79.2, 71.7},
	{"comp04", 42.8, 39.4, 35.1},
	{"comp05", 343.5, 335.1, 305.2},
	{"comp07", 33.9, 26.4, 14.5},
	{"comp08", 46.5, 43.3, 41.0},
	{"comp11", 0, 0, 0},
	{"comp12", 351.6, 336.8, 319.4},
	{"comp14", 61.8, 58.2, 54.1},
}

// mostUdineSum is the sum of the means of Bellio et al., rounded.
const mostUdineSum = 977

func (s *session) udineJob(name string, limit time.Duration) job {
	return job{path: s.data("udine", name+".ctt"), time: s.limit(limit)}
}

func runUdine(s *session) error {
	t := newTable("File", "Mean", "Best", "Müller mean", "Bellio et al. mean", "Kiefer et al. mean")
	add := func(file udineFile, mean, best string) {
		t.add(file.name, mean, best, fmt.Sprintf("%.1f", file.muller), fmt.Sprintf("%.1f", file.bellio), fmt.Sprintf("%.1f", file.kiefer))
	}
	seeds, ours, sums, feasible := s.seedCount(usualSeeds), 0.0, udineFile{name: "Sum"}, true
	for _, file := range udineFiles {
		if !s.wanted(file.name) {
			continue
		}
		runs, err := s.solve(s.udineJob(file.name, usualTime), seeds)
		if err != nil {
			return err
		}
		add(file, runs.cost("%.1f", 1), runs.best("%.0f", 1))
		ours, feasible = ours+runs.meanSoft(), feasible && runs.all(result.feasible)
		sums.muller, sums.bellio, sums.kiefer = sums.muller+file.muller, sums.bellio+file.bellio, sums.kiefer+file.kiefer
	}
	notes := []string{protocol(seeds, s.limit(usualTime)), "Müller won the 2007 competition, with 300 to 500 s; Bellio et al. is of 2016 and Kiefer et al. of 2017."}
	if len(t.rows) == len(udineFiles) {
		notes = append(notes, fmt.Sprintf("Must, a sum of at most %d: %s.", mostUdineSum, s.must("Udine's sum", feasible && ours <= mostUdineSum)))
	}
	if len(t.rows) > 1 {
		add(sums, fmt.Sprintf("%.1f", ours), "")
	}
	s.print(t, notes...)
	return nil
}
