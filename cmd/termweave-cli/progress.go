package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const (
	barSteps = 1000
	// logInterval keeps a log file short.
	logInterval = 2 * time.Second
)

// progress shows a solve as a bar on a terminal, and elsewhere as a line now and then when the cost has fallen.
type progress struct {
	out      io.Writer
	reader   message.Reader
	terminal bool
	bar      *progressbar.ProgressBar
	// logged is the last line's, if its Elapsed is not zero.
	logged workflow.Progress
}

func newProgress(out io.Writer, reader message.Reader) *progress {
	file, ok := out.(*os.File)
	return &progress{out: out, reader: reader, terminal: ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"}
}

func costText(cost timetable.Cost) message.Text {
	return message.New("{hard} hard, {soft} soft", message.With("hard", cost.Hard), message.With("soft", cost.Soft))
}

func (p *progress) show(now workflow.Progress) {
	standing := p.reader.Say("{time}, best {cost}", message.With("time", now.Elapsed.Truncate(time.Second).String()), message.With("cost", costText(now.Cost)))
	if !p.terminal {
		if now.Elapsed >= p.logged.Elapsed+logInterval && (p.logged.Elapsed == 0 || now.Cost != p.logged.Cost) {
			p.logged = now
			fmt.Fprintln(p.out, p.reader.Say("{percent}% after {standing}", message.With("percent", fmt.Sprintf("%3.0f", 100*now.Done)), message.With("standing", standing)))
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
