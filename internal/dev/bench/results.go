package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"sync"
)

// result is one run of termweave-cli or fet-cl.
type result struct {
	// Key names what was run, with everything that bears on the outcome.
	Key string `json:"key"`
	// Build identifies the program that made the run.
	Build string `json:"build"`
	// Hard and Soft are the referee's, for the files that it reads. An unfinished run of FET has Hard 1.
	Hard int `json:"hard"`
	Soft int `json:"soft"`
	// Rules has the cost of each rule that is broken.
	Rules map[string]int `json:"rules,omitempty"`
	// Clashing of the Students have a clash, on a campus with requests.
	Clashing int `json:"students-with-a-clash,omitempty"`
	Students int `json:"students,omitempty"`
	// Seconds is the whole process's, and Memory its peak in bytes.
	Seconds float64 `json:"seconds"`
	Memory  int64   `json:"memory"`

	// Iterations and TradeOffs are kept for the published methods.
	Iterations int64   `json:"iterations,omitempty"`
	TradeOffs  [][]int `json:"tradeOffs,omitempty"`

	// The rest is for FET's files: the activities placed, the 100% constraints that
	// were not carried over, and whether FET accepts our timetable in the original and in our export.
	Placed           int  `json:"placed,omitempty"`
	Lost             int  `json:"lost,omitempty"`
	OriginalAccepted bool `json:"originalAccepted,omitempty"`
	ExportAccepted   bool `json:"exportAccepted,omitempty"`
}

// resultLog keeps results a line each, so that an interrupted session can go on.
type resultLog struct {
	path string

	mutex sync.Mutex
	known map[string]result
	// stale holds the keys of the results taken from another build.
	stale map[string]bool
}

// openResults reads what the file holds, if there is one. A line cut short is passed over.
func openResults(path string) (*resultLog, error) {
	log := &resultLog{path: path, known: map[string]result{}, stale: map[string]bool{}}
	lines, err := os.ReadFile(path)
	if err != nil && path != "" && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for line := range bytes.Lines(lines) {
		var r result
		if json.Unmarshal(line, &r) == nil {
			log.known[r.Key] = r
		}
	}
	return log, nil
}

func (l *resultLog) find(key, build string) (result, bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	r, known := l.known[key]
	if known && r.Build != build {
		l.stale[key] = true
	}
	return r, known
}

func (l *resultLog) add(r result) error {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.known[r.Key] = r; l.path == "" {
		return nil
	}
	line, err := json.Marshal(r)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(l.path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644)
	if err != nil {
		return err
	}
	// The break comes first, to end any line that was cut short.
	_, err = file.Write(append([]byte("\n"), line...))
	return errors.Join(err, file.Close())
}

// results are the runs of one file with different seeds.
type results []result

func (rs results) mean(of func(result) float64) float64 {
	sum := 0.0
	for _, r := range rs {
		sum += of(r)
	}
	return sum / float64(len(rs))
}

func (rs results) meanSoft() float64 {
	return rs.mean(func(r result) float64 { return float64(r.Soft) })
}

func (rs results) meanSeconds() float64 { return rs.mean(func(r result) float64 { return r.Seconds }) }

func (rs results) count(holds func(result) bool) int {
	return len(slices.DeleteFunc(slices.Clone(rs), func(r result) bool { return !holds(r) }))
}

func (rs results) all(holds func(result) bool) bool { return rs.count(holds) == len(rs) }

func (r result) feasible() bool { return r.Hard == 0 }

func (r result) perfect() bool { return r.Hard == 0 && r.Soft == 0 }

// cost formats the mean soft cost over a divisor, and owns up to runs that broke a hard rule.
func (rs results) cost(format string, divisor float64) string {
	text := fmt.Sprintf(format, rs.meanSoft()/divisor)
	if broken := len(rs) - rs.count(result.feasible); broken > 0 {
		text += fmt.Sprintf(" (%d of %d infeasible)", broken, len(rs))
	}
	return text
}

// best formats the lowest soft cost of the runs that broke no hard rule.
func (rs results) best(format string, divisor float64) string {
	feasible := slices.DeleteFunc(slices.Clone(rs), func(r result) bool { return !r.feasible() })
	if len(feasible) == 0 {
		return "none"
	}
	return fmt.Sprintf(format, float64(slices.MinFunc(feasible, func(a, b result) int { return a.Soft - b.Soft }).Soft)/divisor)
}

func (rs results) peakMemory() (peak int64) {
	for _, r := range rs {
		peak = max(peak, r.Memory)
	}
	return peak
}
