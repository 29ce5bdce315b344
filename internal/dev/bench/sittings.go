package main

import "fmt"

// sessionFiles holds, for each of the 2007 competition's exam problems, the winner's best of ten runs and the best known cost.
var sessionFiles = []struct {
	name         string
	muller, best float64
}{
	{"set1", 4370, 3085},
	{"set2", 400, 380},
	{"set3", 10049, 7041},
	{"set4", 18141, 10448},
	{"set5", 2988, 2327},
	{"set6", 26585, 25120},
	{"set9", 1030, 898},
	{"set12", 5535, 5095},
}

func runSessions(s *session) error {
	t := newTable("File", "Mean", "Best", "Müller best", "Best known", "Mean over best known")
	seeds, ratios, feasible := s.seedCount(usualSeeds), 0.0, true
	for _, file := range sessionFiles {
		if !s.wanted(file.name) {
			continue
		}
		runs, err := s.solve(job{path: s.data("exams2007", file.name+".exam"), time: s.limit(usualTime)}, seeds)
		if err != nil {
			return err
		}
		t.add(file.name, runs.cost("%.0f", 1), runs.best("%.0f", 1), fmt.Sprintf("%.0f", file.muller), fmt.Sprintf("%.0f", file.best), fmt.Sprintf("%.3f", runs.meanSoft()/file.best))
		ratios, feasible = ratios+runs.meanSoft()/file.muller, feasible && runs.all(result.feasible)
	}
	notes := []string{protocol(seeds, s.limit(usualTime)), "Müller won the competition, with runs of several minutes."}
	if mean := ratios / float64(len(sessionFiles)); len(t.rows) == len(sessionFiles) {
		notes = append(notes, fmt.Sprintf("The mean ratio to Müller is %.3f. Must, at most 1: %s.", mean, s.must("The exam sessions' ratio", feasible && mean <= 1)))
	}
	s.print(t, notes...)
	return nil
}
