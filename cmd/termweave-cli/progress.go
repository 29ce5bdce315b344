package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

const (
	barSteps = 1000
	// logInterval keeps a log file short.
	logInterval = 2 * time.Second
)

// progress shows a solve as a bar on a terminal, and elsewhere as a line now and then when the cost has fallen.
type progress struct {
	out      io.Writer
	terminal bool
	bar      *progressbar.ProgressBar
	// logged is the last line's, if its Elapsed is not zero.
	logged solver.Progress
}

func newProgress(out io.Writer) *progress {
	file, ok := out.(*os.File)
	return &progress{out: out, terminal: ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"}
}

func costText(cost timetable.Cost) string {
	return fmt.Sprintf("%d hard, %d soft", cost.Hard, cost.Soft)
}

func (p *progress) show(now solver.Progress) {
	standing := fmt.Sprintf("%s, best %s", now.Elapsed.Truncate(time.Second), costText(now.Cost))
	if !p.terminal {
		if now.Elapsed >= p.logged.Elapsed+logInterval && (p.logged.Elapsed == 0 || now.Cost != p.logged.Cost) {
			p.logged = now
			fmt.Fprintf(p.out, "%3.0f%% after %s\n", 100*now.Done, standing)
		}
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(barSteps, progressbar.OptionSetWriter(p.out), progressbar.OptionSetWidth(24),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false), progressbar.OptionShowDescriptionAtLineEnd())
	}
	p.bar.Describe(standing)
	// A full bar would finish, and stop showing the cost.
	_ = p.bar.Set(min(int(now.Done*barSteps), barSteps-1))
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
