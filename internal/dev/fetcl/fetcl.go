// Package fetcl drives fet-cl, FET's command line, as an outside judge for tests and benchmarks.
package fetcl

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/ground/fetfile"
)

// Examples is where Debian's fet-data keeps FET's example files.
const Examples = "/usr/share/doc/fet-data/examples"

// Installed reports whether fet-cl can be run.
func Installed() bool {
	_, err := exec.LookPath("fet-cl")
	return err == nil
}

// Command returns a run of fet-cl that writes into the folder. FET can overrun
// its limit by many minutes when it is stuck, so the context needs a deadline too.
func Command(ctx context.Context, file, folder string, limit time.Duration, seed int) *exec.Cmd {
	args := []string{
		"--inputfile=" + file, "--outputdir=" + folder, "--htmllevel=0",
		fmt.Sprintf("--timelimitseconds=%.0f", math.Ceil(limit.Seconds())),
	}
	for i, part := range []string{"10", "11", "12", "20", "21", "22"} {
		args = append(args, fmt.Sprintf("--randomseeds%s=%d", part, 1+seed*7919+i*104729))
	}
	return exec.CommandContext(ctx, "fet-cl", args...)
}

// Finished reports whether a run that printed this placed every activity.
func Finished(printed []byte) bool {
	return bytes.Contains(printed, []byte("Simulation successful")) || bytes.Contains(printed, []byte("Generation successful"))
}

var reached = regexp.MustCompile(`reached (\d+) activities`)

// MostPlaced returns the most activities that the run in the folder had placed at once.
func MostPlaced(folder string) int {
	log, _ := os.ReadFile(filepath.Join(folder, "logs", "max_placed_activities.txt"))
	most := 0
	for _, match := range reached.FindAllSubmatch(log, -1) {
		most, _ = strconv.Atoi(string(match[1]))
	}
	return most
}

// ErrRefused is the cause when FET does not accept a timetable.
var ErrRefused = errors.New("FET refuses the timetable")

// Accepts has FET generate from a file whose activities are all locked, which
// succeeds only when they break none of its 100% constraints. Otherwise FET may
// try for ever, so running out of time is a refusal.
func Accepts(ctx context.Context, locked []byte, limit time.Duration) error {
	folder, err := os.MkdirTemp("", "termweave-fet")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	file := filepath.Join(folder, "locked.fet")
	if err := os.WriteFile(file, locked, 0o600); err != nil {
		return err
	}
	bounded, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	printed, err := Command(bounded, file, folder, limit, 1).CombinedOutput()
	var exit *exec.ExitError
	switch {
	case Finished(printed):
		return nil
	case ctx.Err() != nil || err != nil && bounded.Err() == nil && !errors.As(err, &exit):
		return errors.Join(ctx.Err(), err)
	}
	log, _ := os.ReadFile(filepath.Join(folder, "logs", "difficult_activities.txt"))
	return fmt.Errorf("%w: %s\n%s", ErrRefused, ending(printed, 1500), ending(log, 300))
}

func ending(text []byte, most int) string {
	return strings.ToValidUTF8(strings.TrimSpace(string(text[max(0, len(text)-most):])), "")
}

// Lock returns the original file with the 100% locks of time and room that the
// exported one holds, and fails unless they fix the time of every active activity.
func Lock(original, exported []byte) ([]byte, error) {
	file, err := fetfile.Parse(bytes.NewReader(original))
	if err != nil {
		return nil, err
	}
	solved, err := fetfile.Parse(bytes.NewReader(exported))
	if err != nil {
		return nil, err
	}
	timed := map[string]bool{}
	for list, kind := range map[string]string{
		"Time_Constraints_List": "ConstraintActivityPreferredStartingTime", "Space_Constraints_List": "ConstraintActivityPreferredRoom",
	} {
		target := file.Root.Child(list)
		if target == nil {
			return nil, fmt.Errorf("the original has no <%s>", list)
		}
		for lock := range solved.Root.Child(list).All(kind) {
			if lock.Value("Weight_Percentage") == "100" {
				target.Add(lock)
				timed[lock.Value("Activity_Id")] = timed[lock.Value("Activity_Id")] || lock.Child("Preferred_Hour") != nil
			}
		}
	}
	for activity := range file.Root.Child("Activities_List").All("Activity") {
		if id := activity.Value("Id"); activity.Value("Active") != "false" && !timed[id] {
			return nil, fmt.Errorf("%w: activity %s has no time", ErrRefused, id)
		}
	}
	var locked bytes.Buffer
	err = file.Write(&locked)
	return locked.Bytes(), err
}

// WithoutWeightedDailyLimits returns the file less its limits on hours a day that
// weigh under 100%. FET tries to keep those even for locked activities, and warns
// that it handles them imperfectly: it can stall on a timetable that exceeds one.
func WithoutWeightedDailyLimits(text []byte) ([]byte, error) {
	file, err := fetfile.Parse(bytes.NewReader(text))
	if err != nil {
		return nil, err
	}
	if list := file.Root.Child("Time_Constraints_List"); list != nil {
		list.Children = slices.DeleteFunc(list.Children, func(c *fetfile.Element) bool {
			percentage, err := strconv.ParseFloat(c.Value("Weight_Percentage"), 64)
			return strings.HasSuffix(c.Name, "MaxHoursDaily") && err == nil && percentage < 100
		})
	}
	var rest bytes.Buffer
	err = file.Write(&rest)
	return rest.Bytes(), err
}
