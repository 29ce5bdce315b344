package main

import (
	"path/filepath"
	"time"
)

const ablationTime = 5 * time.Second

// stages are the settings that each switch off a stage of the default method.
var stages = []string{"climber=off", "recombination=off", "annealing=off"}

func runAblation(s *session) error {
	t := newTable("File", "Every stage")
	for _, stage := range stages {
		t.header = append(t.header, "`"+stage+"`")
	}
	seeds := s.seedCount(usualSeeds)
	for _, j := range []job{
		s.sochaJob("medium1", ablationTime), s.sochaJob("large", ablationTime), s.torontoJob("yor-f-83", ablationTime),
		s.udineJob("comp07", ablationTime), s.workbookJob("packed", ablationTime),
	} {
		if !s.wanted(j.name()) {
			continue
		}
		row := []string{filepath.Base(j.path)}
		for off := range len(stages) + 1 {
			j.settings = stages[max(0, off-1):off]
			runs, err := s.solve(j, seeds)
			if err != nil {
				return err
			}
			row = append(row, runs.cost("%.1f", 1))
		}
		t.add(row...)
	}
	s.print(t, "Mean cost.", protocol(seeds, s.limit(ablationTime)))
	return nil
}
