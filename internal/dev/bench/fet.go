package main

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/dev/fetcl"
	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// fetFile is one of FET's examples, beneath FET-5-official.
type fetFile struct{ name, path string }

var quickFETFiles = []fetFile{
	{"Batna 1", "Algeria/Mechanical-Batna_Univ/ET2012-2013-S1.fet"},
	{"Batna 2", "Algeria/Mechanical-Batna_Univ/ET2012-2013-S2.fet"},
	{"Anna University", "India/Chennai/Anna-University/timetable_July_Nov_09_9.fet"},
	{"REVA", "India/REVA-University/REVA-UNIVERSITY_JANUARY2016.fet"},
	{"St Mary's", "India/St-Marys-College/St-Marys-College-Puthanagadi.fet"},
	{"Sharif", "Iran/Sharif-University/Sharif.fet"},
	{"Craiova", "Romania/Faculty-Computers-Craiova/Computers-Craiova.fet"},
}

var hardFETFiles = []fetFile{
	{"Dakahlia", "Egypt/Dakahlia/institution-2012-2013.fet"},
	{"SNV-BBA", "Algeria/Faculte-SNV-BBA/SNV-BBA-2019-2020-S1-VF.fet"},
	{"Kurukshetra", "India/Kurukshetra/Institute-of-Technology/MED_2019-20-1.fet"},
	{"New Delhi", "India/New-Delhi/Eng_College.fet"},
	{"Timișoara 2007–08/2", "Romania/Faculty-Econ-Timisoara-difficult/2007-2008-sem-2/Econ-Timisoara.fet"},
	{"Timișoara 2008–09/1", "Romania/Faculty-Econ-Timisoara-difficult/2008-2009-sem-1/Econ-Tim-ver8.fet"},
	{"Timișoara 2009–10/1", "Romania/Faculty-Econ-Timisoara-difficult/2009-2010-sem-1/Econ-v0.8.fet"},
	{"Timișoara 2009–10/2", "Romania/Faculty-Econ-Timisoara-difficult/2009-2010-sem-2/v1_7.fet"},
	{"Russian medical college", "Russia/Russian-Medical-College/timetable-ru.fet"},
}

const (
	// quickTime is for the whole process. The solver goes on improving weighted
	// rules where FET stops, so its own limit leaves time to read and write.
	quickTime, quickSolve = 2 * time.Second, 1500 * time.Millisecond
	fetTime               = 30 * time.Second
	// acceptanceTime is how long FET may take over a timetable that is all locked.
	acceptanceTime = 10 * time.Second
)

func runFET(s *session) error {
	return s.compareWithFET(quickFETFiles, s.limit(quickSolve), s.seedCount(usualSeeds), func(name string, ours results) string {
		return s.must(name, ours.all(func(r result) bool { return r.accepted() && r.Lost == 0 && r.Seconds <= quickTime.Seconds() }))
	})
}

func runHardFET(s *session) error {
	return s.compareWithFET(hardFETFiles, s.limit(fetTime), s.seedCount(1), nil)
}

func (r result) accepted() bool { return r.feasible() && r.OriginalAccepted && r.ExportAccepted }

func (s *session) compareWithFET(files []fetFile, limit time.Duration, seeds int, must func(name string, ours results) string) error {
	if _, err := os.Stat(s.examples); err != nil || !fetcl.Installed() {
		s.skip("FET's files need fet-cl and its examples (Debian's fet and fet-data)")
		return nil
	}
	t := newTable("File", "100% constraints lost", "Termweave", "FET accepts it in the original", "and in our export", "FET")
	notes := []string{protocol(seeds, limit), fmt.Sprintf("FET gets %g s.", s.limit(fetTime).Seconds()),
		"FET stops at its first complete timetable; Termweave goes on while a weighted rule is broken."}
	judge := s.accepts
	if must != nil {
		t.header = append(t.header, "Must")
		notes = append(notes, fmt.Sprintf("Must: nothing lost, and a complete timetable that FET accepts within %g s.", quickTime.Seconds()))
	} else {
		judge = s.acceptsWithoutWeightedDailyLimits
		notes = append(notes, "FET judges without the limits on hours a day that weigh under 100%: it stalls on a locked timetable that exceeds one.")
	}
	for _, file := range files {
		if !s.wanted(file.name + " " + file.path) {
			continue
		}
		j := job{path: filepath.Join(s.examples, "FET-5-official", filepath.FromSlash(file.path)), time: limit}
		ours, err := s.repeat(j.name(), j.time, seeds, func(seed int) (result, error) { return s.solveForFET(j, seed, judge) })
		if err != nil {
			return err
		}
		theirs, err := s.generate(j.name(), func() (string, error) { return j.path, nil }, s.limit(fetTime), seeds)
		if err != nil {
			return err
		}
		row := []string{
			file.name, strconv.Itoa(ours[0].Lost), ourProgress(ours), share(ours, func(r result) bool { return r.OriginalAccepted }),
			share(ours, func(r result) bool { return r.ExportAccepted }), progressOfFET(theirs),
		}
		if must != nil {
			row = append(row, must(file.name, ours))
		}
		t.add(row...)
	}
	s.print(t, notes...)
	return nil
}

var lostConstraints = regexp.MustCompile(`from FET: ([\d,]+) constraints? \w+ at 100%`)

// solveForFET solves one of FET's files, and has FET judge the timetable if it is complete.
func (s *session) solveForFET(j job, seed int, judge func(locked []byte) (bool, error)) (result, error) {
	out := filepath.Join(s.scratch, "solved.fet")
	r, warnings, err := s.runCLI(j, seed, out)
	if err != nil {
		return r, err
	}
	for _, match := range lostConstraints.FindAllSubmatch(warnings, -1) {
		lost, _ := strconv.Atoi(strings.ReplaceAll(string(match[1]), ",", ""))
		r.Lost += lost
	}
	original, originalErr := os.ReadFile(j.path)
	exported, exportedErr := os.ReadFile(out)
	file, err := fetfile.Parse(bytes.NewReader(exported))
	if err = errors.Join(originalErr, exportedErr, err); err != nil {
		return r, err
	}
	if r.Placed = len(file.Root.Child("Activities_List").Children) - r.Rules[string(timetable.NotPlaced)]; !r.feasible() {
		return r, nil
	}
	locked, err := fetcl.Lock(original, exported)
	if err != nil {
		return r, err
	}
	if r.OriginalAccepted, err = judge(locked); err != nil {
		return r, err
	}
	r.ExportAccepted, err = judge(exported)
	return r, err
}

func (s *session) accepts(locked []byte) (bool, error) {
	err := fetcl.Accepts(s.ctx, locked, acceptanceTime)
	if errors.Is(err, fetcl.ErrRefused) {
		fmt.Fprintln(s.progress, err)
		return false, nil
	}
	return err == nil, err
}

func (s *session) acceptsWithoutWeightedDailyLimits(locked []byte) (bool, error) {
	locked, err := fetcl.WithoutWeightedDailyLimits(locked)
	if err != nil {
		return false, err
	}
	return s.accepts(locked)
}

func ourProgress(runs results) string {
	if runs.all(result.feasible) {
		return fmt.Sprintf("complete, cost %.0f, %s", runs.meanSoft(), seconds(runs.meanSeconds()))
	}
	broken := runs.mean(func(r result) float64 { return float64(r.Hard - r.Rules[string(timetable.NotPlaced)]) })
	return partly(runs) + ", " + timetable.Plural(int(math.Round(broken)), "hard violation")
}

func progressOfFET(runs results) string {
	if runs.all(result.feasible) {
		return "complete, " + seconds(runs.meanSeconds())
	}
	return partly(runs)
}

func partly(runs results) string {
	return fmt.Sprintf("%s complete, %.0f placed", share(runs, result.feasible), runs.mean(func(r result) float64 { return float64(r.Placed) }))
}
