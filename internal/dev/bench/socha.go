package main

import (
	"fmt"
	"time"
)

// sochaFile holds the published costs of one problem, and the mean that we must reach.
type sochaFile struct {
	name               string
	gsga, gsnsga, arda string
	goh, must          float64
}

var sochaFiles = []sochaFile{
	{"small1", "0", "0", "", 0, 0},
	{"small2", "0", "0", "", 0, 0},
	{"small3", "0", "0", "", 0, 0},
	{"small4", "0", "0", "", 0, 0},
	{"small5", "0", "0", "", 0, 0},
	{"medium1", "240", "113", "96.7", 1.5, 5},
	{"medium2", "160", "104", "93.5", 2.2, 7},
	{"medium3", "242", "101", "151.5", 13.4, 15},
	{"medium4", "158", "42", "93.4", 0.7, 6},
	{"medium5", "124", "114", "120.7", 1.2, 3},
	{"large", "801", "340", "700.7", 139.4, 200},
}

// smallTime is the limit for the files that must reach cost 0.
const smallTime = 2 * time.Second

func (s *session) sochaJob(name string, limit time.Duration) job {
	return job{path: s.data("socha", name+".tim"), time: s.limit(limit)}
}

func runSocha(s *session) error {
	t := newTable("File", "Mean", "Best", "Time", "GSGA best", "GSNSGA best", "ARDA mean", "Goh et al. mean", "Must", "")
	seeds := s.seedCount(usualSeeds)
	for _, file := range sochaFiles {
		if !s.wanted(file.name) {
			continue
		}
		limit := usualTime
		if file.must == 0 {
			limit = smallTime
		}
		runs, err := s.solve(s.sochaJob(file.name, limit), seeds)
		if err != nil {
			return err
		}
		t.add(file.name, runs.cost("%.1f", 1), runs.best("%.0f", 1), seconds(runs.meanSeconds()), file.gsga, file.gsnsga, file.arda,
			fmt.Sprint(file.goh), fmt.Sprint(file.must), s.must(file.name, runs.all(result.feasible) && runs.meanSoft() <= file.must))
	}
	s.print(t, protocol(seeds, s.limit(usualTime)), fmt.Sprintf("The small files get %g s.", s.limit(smallTime).Seconds()),
		"GSGA ran for 900 s or more, GSNSGA for 1,000 s or more, ARDA for 5 to 8 h (0.55 to 1.55 on the small files), and Goh et al. 2020 for 190 s (950 s on large).")
	return nil
}
