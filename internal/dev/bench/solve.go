package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/dev/fetcl"
)

// job is a file to solve, and how.
type job struct {
	path string
	// periods is for a Toronto file.
	periods int
	// method is empty for the default, and settings are KEY=VALUE.
	method   string
	settings []string
	time     time.Duration
	// iterations stands for the time where a result must not depend on the machine.
	iterations int64
}

func (j job) name() string {
	return strings.Join(strings.Fields(filepath.Base(j.path)+" "+j.method+" "+strings.Join(j.settings, " ")), " ")
}

// solutionEndings gives the kind of file that the referee scores for each kind of problem.
var solutionEndings = map[string]string{".tim": ".sln", ".exam": ".sln", ".ctt": ".sol", ".stu": ".sol", ".xml": ".xml", ".xlsx": ".csv"}

// solve runs the job with each seed, and has the referee score what it wrote.
func (s *session) solve(j job, seeds int) (results, error) {
	return s.repeat(j.name(), j.time, seeds, func(seed int) (result, error) {
		solution := filepath.Join(s.scratch, "solution"+solutionEndings[filepath.Ext(j.path)])
		claimed, _, err := s.runCLI(j, seed, solution)
		if err != nil {
			return result{}, err
		}
		args := []string{j.path, solution}
		if j.periods > 0 {
			args = append(args, strconv.Itoa(j.periods))
		}
		script := "referee.py"
		switch filepath.Ext(j.path) {
		case ".xml":
			script = "referee_itc2019.py"
		case ".exam":
			script = "referee_exam.py"
		}
		return referee(s.tool(script, args...), claimed)
	})
}

// referee returns a script's score of a run, with which the program's own must agree.
func referee(script *exec.Cmd, claimed result) (result, error) {
	// It may exit with 1 when a hard rule is broken.
	refereed, err := execute(script, 1)
	scored := result{Seconds: claimed.Seconds, Memory: claimed.Memory}
	if err != nil || json.Unmarshal(refereed.stdout, &scored) != nil {
		return result{}, fmt.Errorf("the referee gave no score: %w", cmp.Or(err, errors.New(string(refereed.stderr))))
	}
	if scored.feasible() != claimed.feasible() || scored.feasible() && scored.Soft != claimed.Soft {
		return result{}, fmt.Errorf("the program reports hard %d, soft %d, but the referee hard %d, soft %d", claimed.Hard, claimed.Soft, scored.Hard, scored.Soft)
	}
	return scored, nil
}

// brokeHardRule is the exit status of a command whose timetable is not sound.
const brokeHardRule = 3

// runCLI solves once, and returns the program's own score and its warnings.
func (s *session) runCLI(j job, seed int, out string) (result, []byte, error) {
	if err := os.RemoveAll(out); err != nil {
		return result{}, nil, err
	}
	args := []string{"solve", j.path, "--out", out, "--json", "--time", j.time.String(), "--seed", strconv.Itoa(seed), "--threads", strconv.Itoa(s.threads)}
	if j.periods > 0 {
		args = append(args, "--periods", strconv.Itoa(j.periods))
	}
	if j.method != "" {
		args = append(args, "--method", j.method)
	}
	for _, setting := range j.settings {
		args = append(args, "--set", setting)
	}
	ran, err := execute(exec.CommandContext(s.ctx, s.cli, args...), brokeHardRule)
	// An interrupted solve ends well, but with less than its time.
	if err = cmp.Or(s.ctx.Err(), err); err != nil {
		return result{}, nil, err
	}
	var r result
	err = json.Unmarshal(ran.stdout, &r)
	r.Seconds, r.Memory = ran.seconds, ran.memory
	return r, ran.stderr, err
}

// generate has FET make a timetable with each seed. The file is asked for only if it is needed.
func (s *session) generate(name string, file func() (string, error), limit time.Duration, seeds int) (results, error) {
	return s.repeat("fet-cl "+name, limit, seeds, func(seed int) (result, error) {
		path, err := file()
		if err != nil {
			return result{}, err
		}
		folder := filepath.Join(s.scratch, "fet-output")
		defer os.RemoveAll(folder)
		const grace, killed = 5 * time.Second, -1
		bounded, cancel := context.WithTimeout(s.ctx, limit+grace)
		defer cancel()
		ran, err := execute(fetcl.Command(bounded, path, folder, limit, seed), killed)
		r := result{Seconds: ran.seconds, Memory: ran.memory, Placed: fetcl.MostPlaced(folder)}
		if !fetcl.Finished(ran.stdout) {
			r.Hard = 1
		}
		return r, cmp.Or(s.ctx.Err(), err)
	})
}

// tool returns a run of one of the data folder's scripts.
func (s *session) tool(script string, args ...string) *exec.Cmd {
	return exec.CommandContext(s.ctx, "python3", append([]string{"-B", filepath.Join(s.shared, "tools", script)}, args...)...)
}

type process struct {
	stdout, stderr []byte
	seconds        float64
	memory         int64
}

// execute runs a command to its end, which must be with status 0 or one of those tolerated.
func execute(command *exec.Cmd, tolerated ...int) (process, error) {
	var stdout, stderr bytes.Buffer
	command.Stdout, command.Stderr = &stdout, &stderr
	start := time.Now()
	err := command.Run()
	seconds := time.Since(start).Seconds()
	if err != nil && (command.ProcessState == nil || !slices.Contains(tolerated, command.ProcessState.ExitCode())) {
		return process{}, fmt.Errorf("%s: %w\n%s", filepath.Base(command.Path), err, stderr.Bytes())
	}
	return process{stdout.Bytes(), stderr.Bytes(), seconds, peakMemory(command.ProcessState)}, nil
}
