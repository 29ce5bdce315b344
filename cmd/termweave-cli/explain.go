package main

import (
	"context"
	"sync"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/interrupt"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

const (
	defaultCheckTime = 5 * time.Second
	// Remedies are sought for so many findings, and so many loads and moves are listed.
	mostRelaxed, listedLoads, listedMoves = 5, 5, 50
	impossibleHeading                     = "No timetable can keep every hard rule:"
)

// diagnose reports whether the project can have a timetable, and if not, why and what would help.
func (c *console) diagnose(index *timetable.Index, limit time.Duration) {
	ctx, stop := interrupt.Claim()
	defer stop()
	d := solver.Investigate(ctx, index, limit)
	switch d.Verdict {
	case solver.Impossible:
		c.say(impossibleHeading)
		c.problems(messagesOf(d.Findings))
	case solver.NoTimetableFound:
		c.say("Found no timetable in %s, and no proof that there is none. A longer --time may settle it.", limit)
		c.warn(messagesOf(d.Findings)...)
	default:
		c.say("Found nothing impossible in %s.", timetable.Plural(len(index.Meetings), "meeting"))
	}
	if c.json {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	c.offerRemedies(ctx, index, d.Findings)
	if d.Verdict != solver.Impossible && len(index.Project.Timetable) == 0 {
		c.listLoads(d.Loads)
	}
}

func messagesOf(findings []solver.Finding) (messages []string) {
	for _, finding := range findings {
		messages = append(messages, finding.Message)
	}
	return messages
}

func (c *console) offerRemedies(ctx context.Context, index *timetable.Index, findings []solver.Finding) {
	for i, finding := range findings[:min(len(findings), mostRelaxed)] {
		offers := solver.Relax(ctx, index, finding)
		if len(offers) > 0 && len(findings) > 1 {
			c.say("Any one of these ends problem %d:", i+1)
		} else if len(offers) > 0 {
			c.say("Any one of these ends it:")
		}
		for _, offer := range offers {
			if offer.Complete {
				offer.Label += " (a timetable was then found)"
			}
			c.say("  * %s", offer.Label)
		}
	}
}

func (c *console) listLoads(loads []solver.Load) {
	if len(loads) > 0 {
		c.say("Tightest:")
	}
	for _, load := range loads[:min(len(loads), listedLoads)] {
		c.say("  %s: %s", load.Name, describe.Load{Periods: load.Periods, Free: load.Free})
	}
}

// causes says, once, why a solve cannot succeed. It costs a solve that succeeds quickly nothing.
type causes struct {
	findings func() []string
	warned   bool
}

func newCauses(ctx context.Context, p *timetable.Project) *causes {
	return &causes{findings: sync.OnceValue(func() []string {
		// The solve has its own limit, which a large project's explanation must not stretch by much.
		ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
		defer cancel()
		return messagesOf(solver.DiagnoseUntil(ctx, timetable.NewIndex(p)).Findings)
	})}
}

// watch warns during a search that is still unsound after a second, so that nobody waits for it in vain.
func (w *causes) watch(c *console, progress *progress, now solver.Progress) {
	if w.warned || now.Cost.Hard == 0 || now.Elapsed < time.Second {
		return
	}
	if w.warned = true; len(w.findings()) > 0 {
		progress.clear()
		c.note("No timetable can keep every hard rule. %s Ctrl-C stops the search and keeps the best so far.", w.findings()[0])
	}
}

// explain follows the score of an unsound timetable.
func (w *causes) explain(c *console) {
	if len(w.findings()) > 0 {
		c.say(impossibleHeading)
		c.problems(w.findings())
	} else if !c.json {
		c.note("'%s check' searches for the cause.", program)
	}
}

// listMoves shows what a repair changed.
func (c *console) listMoves(index *timetable.Index, repaired timetable.Timetable) {
	moves := describe.Moves(index, index.Project.Timetable, repaired)
	for _, move := range moves[:min(len(moves), listedMoves)] {
		c.say("  %s", move)
	}
	if more := len(moves) - listedMoves; more > 0 {
		c.say("  … and %d more", more)
	}
}
