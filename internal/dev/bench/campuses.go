package main

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// competitionFiles are the 2019 problems. The first rankedFiles are the competition's own, and the rest its test files.
var competitionFiles = []struct {
	name          string
	uniTime, best int
}{
	{"tg-fal17", incomplete, 4215},
	{"lums-spr18", 177, 95},
	{"muni-fi-spr16", 5072, 3752},
	{"muni-fsps-spr17", 1421, 868},
	{"mary-spr17", 16222, 14910},
	{"nbi-spr18", 32102, 18014},
	{"pu-d5-spr17", 18927, 15184},
	{"lums-sum17", 4, 4},
	{"bet-sum18", 1804, 1759},
	{"wbg-fal10", 36, 36},
	{"pu-cs-fal07", 256, 200},
}

const (
	incomplete      = -1
	competitionTime = time.Minute
	rankedFiles     = 7
	// mostOverBest bounds the geometric mean of the ranked files' costs over the best known.
	mostOverBest = 1.25
)

func runCompetition(s *session) error {
	t := newTable("File", "Mean", "Best", "Memory", "UniTime's solver", "Best known", "Ratio", "Must")
	seeds, limit := s.seedCount(usualSeeds), s.limit(competitionTime)
	product, ranked := 1.0, 0
	for i, file := range competitionFiles {
		if !s.wanted(file.name) {
			continue
		}
		runs, err := s.solve(job{path: s.data("itc2019", file.name+".xml"), time: limit}, seeds)
		if err != nil {
			return err
		}
		theirs, good := "incomplete", runs.all(result.feasible) && runs.peakMemory() < mostMemory
		if file.uniTime != incomplete {
			theirs, good = strconv.Itoa(file.uniTime), good && runs.meanSoft() <= float64(file.uniTime)
		}
		ratio := runs.meanSoft() / float64(file.best)
		if i < rankedFiles {
			product, ranked = product*ratio, ranked+1
		}
		t.add(file.name, runs.cost("%.1f", 1), runs.best("%.0f", 1), megabytes(runs.peakMemory()), theirs, strconv.Itoa(file.best), fmt.Sprintf("%.3f", ratio), s.must(file.name, good))
	}
	if mean := math.Pow(product, 1.0/rankedFiles); ranked == rankedFiles {
		t.add("Geometric mean of the first seven", "", "", "", "", "", fmt.Sprintf("%.3f", mean), s.must("the competition's mean", mean <= mostOverBest))
	}
	s.print(t, protocol(seeds, limit), "UniTime's figure is the better of up to two runs of 120 s on one thread.",
		"For the last four files, the best known is a published solution. Must: no hard violation, a mean no worse than UniTime's, under 1 GB, and a geometric mean of at most 1.25.")
	return nil
}

// campus is a size of campus, with the choices that it leaves to the solver as its generator's options.
type campus struct {
	courses int
	options []string
	time    time.Duration
}

var campuses = []campus{
	{120, nil, 5 * time.Second}, {1200, nil, usualTime},
	{120, []string{"staffing", "locked"}, 5 * time.Second}, {120, []string{"staffing", "requests"}, 20 * time.Second},
	{1200, []string{"staffing", "locked"}, usualTime}, {1200, []string{"staffing"}, usualTime},
	{120, []string{"requests", "locked"}, 5 * time.Second}, {120, []string{"requests"}, 20 * time.Second}, {1200, []string{"requests"}, time.Minute},
}

// mostClashing is the share of students who may have a clash.
const mostClashing = 0.01

func runCampuses(s *session) error {
	t, seeds := newTable("Campus", "Limit", "No hard violation", "Students in a clash", "Time", "Memory", "Must"), s.seedCount(usualSeeds)
	for _, c := range campuses {
		name, limit := strings.Join(append([]string{fmt.Sprintf("%d courses", c.courses)}, c.options...), ", "), s.limit(c.time)
		if !s.wanted(name) {
			continue
		}
		runs, err := s.repeat("campus of "+name, limit, seeds, func(seed int) (result, error) { return s.solveCampus(c, limit, seed) })
		if err != nil {
			return err
		}
		worst, clashing := 0.0, ""
		for _, run := range runs {
			if run.Students > 0 {
				worst = max(worst, float64(run.Clashing)/float64(run.Students))
				clashing = fmt.Sprintf("at most %.2f%%", 100*worst)
			}
		}
		allowed := mostClashing
		if slices.Contains(c.options, "locked") {
			allowed = 0
		}
		t.add(name, limit.String(), share(runs, result.feasible), clashing, seconds(runs.meanSeconds()), megabytes(runs.peakMemory()),
			s.must("the campus of "+name, runs.all(result.feasible) && worst <= allowed && runs.peakMemory() < mostMemory))
	}
	s.print(t, "Each seed makes a campus of its own. Must: no hard violation by its judge, at most 1% of students in a clash and none if it is locked, and under 1 GB.")
	return nil
}

func (s *session) solveCampus(c campus, limit time.Duration, seed int) (result, error) {
	book, list := filepath.Join(s.scratch, "campus.xlsx"), filepath.Join(s.scratch, "campus.csv")
	if _, err := execute(s.tool("campus.py", append([]string{"make", book, strconv.Itoa(seed), strconv.Itoa(c.courses)}, c.options...)...)); err != nil {
		return result{}, err
	}
	if slices.Contains(c.options, "requests") {
		return s.solveRequests(book, list, limit, seed)
	}
	claimed, _, err := s.runCLI(job{path: book, time: limit}, seed, list)
	if err != nil {
		return result{}, err
	}
	// A campus has no wishes and its judge gives no soft cost, so the program's must be 0.
	return referee(s.tool("campus.py", "judge", book, list), claimed)
}

func (s *session) solveRequests(book, list string, limit time.Duration, seed int) (result, error) {
	project, enrolments := filepath.Join(s.scratch, "campus.termweave"), filepath.Join(s.scratch, "enrolments.csv")
	claimed, _, err := s.runCLI(job{path: book, time: limit}, seed, project)
	for _, args := range [][]string{{"export", project, list}, {"export", project, enrolments, "--view", "enrolments"}} {
		if err == nil {
			_, err = execute(exec.CommandContext(s.ctx, s.cli, args...), brokeHardRule)
		}
	}
	if err != nil {
		return result{}, err
	}
	// The judge counts students' clashes apart from the cost.
	claimed.Soft = 0
	judged, err := referee(s.tool("campus.py", "judge", book, list, enrolments), claimed)
	if err != nil {
		return result{}, err
	}
	rows, err := os.ReadFile(enrolments)
	students := map[string]bool{}
	for _, row := range strings.Split(strings.TrimSpace(string(rows)), "\n")[1:] {
		student, _, _ := strings.Cut(row, ",")
		students[student] = true
	}
	judged.Students = len(students)
	return judged, err
}
