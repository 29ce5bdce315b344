package main

import (
	"context"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/internal/workflow/interrupt"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// listedMoves is the most moves of a repair that the text shows.
const listedMoves = 50

// diagnose reports whether the project can have a timetable, and if not, why and what would help.
func (c *console) diagnose(index *timetable.Index, limit time.Duration) {
	ctx, stop := interrupt.Claim()
	defer stop()
	check := explain.NewCheck(ctx, index, limit)
	switch check.Verdict {
	case explain.Impossible:
		c.listCauses(check.Findings)
	case explain.NoTimetableFound:
		c.say("Found no timetable in {time}, and no proof that there is none. A longer --time may settle it.", message.With("time", limit.String()))
		c.warn(messagesOf(check.Findings)...)
	default:
		c.say("Found nothing impossible in {count, plural, one {# meeting} other {# meetings}}.", message.With("count", len(index.Meetings)))
	}
	if !c.json {
		c.offerRemedies(ctx, check)
		c.listLoads(check.Tightest())
	}
}

func (c *console) listCauses(findings []explain.Finding) {
	c.say("No timetable can keep every hard rule:")
	c.problems(messagesOf(findings))
}

func messagesOf(findings []explain.Finding) (messages []message.Text) {
	for _, finding := range findings {
		messages = append(messages, finding.Say())
	}
	return messages
}

func (c *console) offerRemedies(ctx context.Context, check explain.Check) {
	for i, remedies := range check.Remedies(ctx) {
		if len(check.Findings) > 1 {
			c.say("Any one of these ends problem {number}:", message.With("number", i+1))
		} else {
			c.say("Any one of these ends it:")
		}
		for _, remedy := range remedies {
			if remedy.Complete {
				c.say("  * {change} (a timetable was then found)", message.With("change", remedy.Say()))
			} else {
				c.say("  * {change}", message.With("change", remedy.Say()))
			}
		}
	}
}

func (c *console) listLoads(loads []explain.Load) {
	if len(loads) > 0 {
		c.say("Tightest:")
	}
	for _, load := range loads {
		c.say("  {name}: {load}", message.With("name", load.SayName()), message.With("load", explain.SayLoad(load)))
	}
}

// explainFailure follows the score of an unsound timetable.
func (c *console) explainFailure(causes *explain.Causes) {
	if findings := causes.Findings(); len(findings) > 0 {
		c.listCauses(findings)
	} else if !c.json {
		c.note("''{command}'' searches for the cause.", mention("check"))
	}
}

// listMoves shows what a repair changed.
func (c *console) listMoves(index *timetable.Index, repaired *timetable.Run) {
	var moves []message.Text
	for _, move := range describe.Moves(index, index.Project.Timetable, repaired.Timetable) {
		moves = append(moves, move.Say())
	}
	sections, students := describe.Rechosen(index, index.Project.Choices, repaired.Choices)
	for _, change := range append(sections, students...) {
		moves = append(moves, change.Say())
	}
	for _, move := range moves[:min(len(moves), listedMoves)] {
		c.say("  {move}", message.With("move", move))
	}
	if more := len(moves) - listedMoves; more > 0 {
		c.say("  … and {count} more", message.With("count", more))
	}
}
