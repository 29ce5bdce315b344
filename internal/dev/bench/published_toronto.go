package main

import "fmt"

func runTabuMemetic(s *session) error {
	t, equalled := newTable("File", "Best", "Paper's best", "Mean", "Best known"), tally{}
	seeds := s.seedCount(publishedSeeds)
	for _, file := range torontoFiles {
		if !s.wanted(file.name) {
			continue
		}
		j, students := s.torontoJob(file.name, publishedTime), float64(file.students)
		j.method = "tabu-memetic"
		runs, err := s.solveHere(j, seeds)
		if err != nil {
			return err
		}
		t.add(file.name, runs.best("%.2f", students), fmt.Sprintf("%.2f", file.tabuMemetic), runs.cost("%.2f", students), fmt.Sprintf("%.2f", file.best))
		equalled.add(runs, (file.tabuMemetic+0.005)*students)
	}
	s.print(t, "Cost per student.", equalled.verdict("tabu-memetic"), s.publishedProtocol(seeds, publishedTime), "The paper made 5 runs of 5 to 8 h.")
	return nil
}
