package main

import (
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/termweave/termweave/internal/dev/fetcl"
)

// The workbooks hide a timetable of cost 0. Each must reach it so many times as fast as FET.
var workbooks = []struct {
	name    string
	speedup float64
	must    string
}{
	{"department", 1, "no slower"},
	{"tight", 2, "twice as fast"},
	{"faculty", 10, "ten times as fast"},
}

// What the university, ten times the faculty's size, may take.
const (
	mostFacultyTimes = 15
	mostMemory       = 1e9
)

func (s *session) workbookJob(name string, limit time.Duration) job {
	return job{path: s.data("workbooks", name+".xlsx"), time: s.limit(limit)}
}

func runWorkbooks(s *session) error {
	if !fetcl.Installed() {
		s.skip("the workbooks are timed beside fet-cl, which is not installed")
		return nil
	}
	t := newTable("Workbook", "Time", "Memory", "FET's time", "FET's memory", "Times as fast", "Must", "")
	seeds := s.seedCount(usualSeeds)
	for _, book := range workbooks {
		if !s.wanted(book.name) {
			continue
		}
		ours, theirs, err := s.race(s.workbookJob(book.name, usualTime), seeds, seeds)
		if err != nil {
			return err
		}
		speedup := theirs.meanSeconds() / ours.meanSeconds()
		t.add(book.name, timeToZero(ours), megabytes(ours.peakMemory()), timeToZero(theirs), megabytes(theirs.peakMemory()),
			fmt.Sprintf("%.1f", speedup), book.must, s.must(book.name, ours.all(result.perfect) && speedup >= book.speedup))
	}
	if s.wanted("university") {
		if err := s.addUniversity(t, seeds); err != nil {
			return err
		}
	}
	s.print(t, protocol(seeds, s.limit(usualTime)), "Times are means over whole processes, and memory is the highest peak.")
	return nil
}

// race solves a workbook, and has FET solve the same problem.
func (s *session) race(j job, seeds, fetSeeds int) (ours, theirs results, err error) {
	if ours, err = s.solve(j, seeds); err != nil {
		return nil, nil, err
	}
	theirs, err = s.generate(j.name(), func() (string, error) { return s.made(j.name()+".fet", "to_fet.py", j.path) }, j.time, fetSeeds)
	return ours, theirs, err
}

// made returns a file that a script writes to the path that follows its arguments, making it once.
func (s *session) made(name, script string, args ...string) (string, error) {
	path := filepath.Join(s.scratch, name)
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	_, err := execute(s.tool(script, append(args, path)...))
	return path, err
}

func (s *session) addUniversity(t *table, seeds int) error {
	faculty, err := s.solve(s.workbookJob("faculty", usualTime), seeds)
	if err != nil {
		return err
	}
	path, err := s.made("university.xlsx", "plant.py", "university", "1")
	if err != nil {
		return err
	}
	ours, err := s.solve(job{path: path, time: s.limit(usualTime)}, seeds)
	if err != nil {
		return err
	}
	times := ours.meanSeconds() / faculty.meanSeconds()
	t.add("university", fmt.Sprintf("%s, %.1f times the faculty's", timeToZero(ours), times), megabytes(ours.peakMemory()), "not run", "", "",
		fmt.Sprintf("at most %d times, under 1 GB", mostFacultyTimes),
		s.must("university", ours.all(result.perfect) && times <= mostFacultyTimes && ours.peakMemory() < mostMemory))
	return nil
}

func timeToZero(runs results) string {
	if short := len(runs) - runs.count(result.perfect); short > 0 {
		return fmt.Sprintf("%s (%d of %d unfinished)", seconds(runs.meanSeconds()), short, len(runs))
	}
	return seconds(runs.meanSeconds())
}

func runPacked(s *session) error {
	if !s.wanted("packed") {
		return nil
	}
	j, seeds, fetSeeds := s.workbookJob("packed", usualTime), s.seedCount(10), 0
	if fetcl.Installed() {
		fetSeeds = 1
	}
	ours, theirs, err := s.race(j, seeds, fetSeeds)
	if err != nil {
		return err
	}
	fet := "not installed"
	if fetSeeds > 0 {
		fet = progressOfFET(theirs)
	}
	t := newTable("Workbook", "No hard violation", "Cost 0", "Mean cost", "Time", "FET, one run", "Must", "")
	t.add("packed", share(ours, result.feasible), share(ours, result.perfect), ours.cost("%.1f", 1), seconds(ours.meanSeconds()), fet,
		"no hard violation", s.must("packed", ours.all(result.feasible)))
	s.print(t, protocol(seeds, j.time))
	return nil
}

func share(runs results, holds func(result) bool) string {
	return fmt.Sprintf("%d of %d", runs.count(holds), len(runs))
}
