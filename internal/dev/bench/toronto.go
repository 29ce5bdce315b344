package main

import (
	"fmt"
	"slices"
	"time"
)

// torontoFile holds the size of one problem and its published costs per student.
type torontoFile struct {
	name                             string
	periods, students                int
	tabuMemetic, bellio, burke, best float64
}

var torontoFiles = []torontoFile{
	{"car-s-91", 35, 16925, 4.35, 4.44, 4.34, 4.24},
	{"car-f-92", 32, 18419, 3.82, 3.80, 3.70, 3.64},
	{"ear-f-83", 24, 1125, 33.76, 32.89, 32.66, 32.42},
	{"hec-s-92", 18, 2823, 10.29, 10.16, 10.12, 10.03},
	{"kfu-s-93", 20, 5349, 12.86, 13.06, 12.85, 12.80},
	{"lse-f-91", 18, 2726, 10.23, 10.09, 9.84, 9.77},
	{"sta-f-83", 13, 611, 155.98, 157.05, 157.04, 157.03},
	{"tre-s-92", 23, 4360, 8.21, 7.85, 7.68, 7.59},
	{"uta-s-92", 35, 21266, 3.22, 3.13, 3.01, 2.95},
	{"ute-s-92", 10, 2750, 25.41, 24.82, 24.82, 24.76},
	{"yor-f-83", 21, 941, 36.35, 34.93, 34.79, 34.40},
}

// The most that our means may be, as ratios to those of Bellio et al.
const mostMeanRatio, mostRatio = 1.000, 1.02

func (s *session) torontoJob(name string, limit time.Duration) job {
	file := torontoFiles[slices.IndexFunc(torontoFiles, func(f torontoFile) bool { return f.name == name })]
	return job{path: s.data("toronto", name+".stu"), periods: file.periods, time: s.limit(limit)}
}

func runToronto(s *session) error {
	t := newTable("File", "Mean", "Best", "Tabu-memetic best", "Bellio et al. mean", "Burke and Bykov mean", "Best known", "Ratio to Bellio", "Must", "")
	seeds, ratios, feasible := s.seedCount(usualSeeds), 0.0, true
	for _, file := range torontoFiles {
		if !s.wanted(file.name) {
			continue
		}
		runs, err := s.solve(s.torontoJob(file.name, usualTime), seeds)
		if err != nil {
			return err
		}
		students := float64(file.students)
		ratio := runs.meanSoft() / students / file.bellio
		ratios, feasible = ratios+ratio, feasible && runs.all(result.feasible)
		row := []string{file.name, runs.cost("%.2f", students), runs.best("%.2f", students)}
		for _, published := range []float64{file.tabuMemetic, file.bellio, file.burke, file.best} {
			row = append(row, fmt.Sprintf("%.2f", published))
		}
		t.add(append(row, fmt.Sprintf("%.4f", ratio), fmt.Sprint(mostRatio), s.must(file.name, runs.all(result.feasible) && ratio <= mostRatio))...)
	}
	if len(t.rows) == len(torontoFiles) {
		mean := ratios / float64(len(torontoFiles))
		t.add("Mean", "", "", "", "", "", "", fmt.Sprintf("%.4f", mean), fmt.Sprintf("%.3f", mostMeanRatio), s.must("Toronto's mean ratio", feasible && mean <= mostMeanRatio))
	}
	s.print(t, protocol(seeds, s.limit(usualTime)), "The tabu-memetic method ran for 5 to 8 h, Bellio et al. 2021 for 413 s, and Burke and Bykov 2016 for 5 h.")
	return nil
}
