package compare

import (
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// TradeOffs is the choice among the timetables of a solve with several objectives, each called an option.
type TradeOffs struct {
	session *workflow.Session
	result  *workflow.Result
	// costs has the whole cost of each option that has been asked for.
	costs map[int]timetable.Cost
	kept  bool
}

// NewTradeOffs offers the result's trade-offs for the session's project.
func NewTradeOffs(session *workflow.Session, result *workflow.Result) *TradeOffs {
	return &TradeOffs{session: session, result: result, costs: map[int]timetable.Cost{}}
}

// Moves counts the meetings that adopting an option would move.
func (t *TradeOffs) Moves(option int) int {
	return len(describe.Moves(t.session.Index(), t.session.Project().Timetable, t.result.TradeOffs[option].Timetable))
}

// choices returns the students and instructors, which all the options share.
func (t *TradeOffs) choices() timetable.Choices { return t.result.Choices }

// IsInUse reports whether adopting an option would change nothing.
func (t *TradeOffs) IsInUse(option int) bool {
	return t.Moves(option) == 0 && describe.SameChoices(t.choices(), t.session.Project().Choices)
}

// InUse returns the option that is the current timetable, or else the first.
func (t *TradeOffs) InUse() int {
	for option := range t.result.TradeOffs {
		if t.IsInUse(option) {
			return option
		}
	}
	return 0
}

// Cost returns an option's cost under all the rules.
func (t *TradeOffs) Cost(option int) timetable.Cost {
	if _, known := t.costs[option]; !known {
		t.costs[option] = workflow.IndexFor(t.session.Index(), t.choices()).Cost(t.result.TradeOffs[option].Timetable)
	}
	return t.costs[option]
}

// run records an option as a run of its own. The solve's curve led to its cheapest timetable, so it is left out.
func (t *TradeOffs) run(option int) timetable.Run {
	run := t.result.Run
	run.Name = workflow.Stored("Trade-off {number}", message.With("number", option+1))
	run.Timetable, run.Cost, run.Curve = t.result.TradeOffs[option].Timetable, t.Cost(option), nil
	return run
}

// Adopt makes an option the current timetable, and a run unless it is one already.
func (t *TradeOffs) Adopt(option int) error {
	label := workflow.Stored("Use a trade-off")
	switch {
	case t.IsInUse(option):
		return nil
	case t.kept:
		return t.session.Edit(label, workflow.AdoptRun(t.run(option)))
	}
	_, err := t.session.Keep(label, t.run(option))
	return err
}

// KeepAll adds every option to the runs.
func (t *TradeOffs) KeepAll() error {
	var runs []timetable.Run
	for option := range t.result.TradeOffs {
		runs = append(runs, t.run(option))
	}
	err := t.session.AddRuns(workflow.Stored("Keep the trade-offs"), runs...)
	t.kept = t.kept || err == nil
	return err
}
