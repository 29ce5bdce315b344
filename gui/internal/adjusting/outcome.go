package adjusting

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

// outcome is what a changed timetable would bring, by the plain scorer.
type outcome struct {
	change timetable.Cost
	// worse lists the violations that it adds, the hard ones first.
	worse []timetable.Violation
}

func (o *outcome) clashes() bool { return len(o.worse) > 0 && o.worse[0].Hard }

// judge scores a timetable in which the given meetings have moved.
func (s *state) judge(after timetable.Timetable, moved ...timetable.MeetingID) *outcome {
	type sufferer struct {
		rule   timetable.RuleID
		holder timetable.Holder
	}
	report := s.Score(after)
	o := &outcome{change: timetable.Cost{Hard: report.Cost.Hard - s.report.Cost.Hard, Soft: report.Cost.Soft - s.report.Cost.Soft}}
	growth, known := map[sufferer]int{}, make(map[string]bool, len(s.report.Violations))
	for _, v := range s.report.Violations {
		growth[sufferer{v.Rule, v.Holder}] -= v.Cost
		known[v.Message] = true
	}
	for _, v := range report.Violations {
		growth[sufferer{v.Rule, v.Holder}] += v.Cost
	}
	for _, v := range report.Violations {
		involved := slices.ContainsFunc(moved, func(id timetable.MeetingID) bool { return slices.Contains(v.Meetings, id) })
		if v.Hard && involved || !known[v.Message] && growth[sufferer{v.Rule, v.Holder}] > 0 {
			o.worse = append(o.worse, v)
		}
	}
	return o
}

// verdictOn words a change of soft cost, or a clash.
func verdictOn(clashes bool, soft int) weekgrid.Hint {
	switch {
	case clashes:
		return weekgrid.Hint{Verdict: weekgrid.Clashing, Label: "Clash"}
	case soft > 0:
		return weekgrid.Hint{Verdict: weekgrid.Costly, Label: "Costs " + ui.Signed(soft)}
	case soft < 0:
		return weekgrid.Hint{Verdict: weekgrid.Free, Label: "Saves " + ui.Number(-soft)}
	}
	return weekgrid.Hint{Verdict: weekgrid.Free, Label: "Free"}
}

// hint says an outcome in the few words that fit a slot.
func (s *state) hint(o *outcome) weekgrid.Hint {
	hint := verdictOn(o.clashes(), o.change.Soft)
	if hint.Verdict == weekgrid.Free || len(o.worse) == 0 {
		return hint
	}
	v := slices.MinFunc(o.worse, func(a, b timetable.Violation) int { return rank(a) - rank(b) })
	who := s.Name(v.Holder)
	switch v.Kind {
	case timetable.TermClash, timetable.InstructorClash:
		hint.Reason = who + " is busy"
	case timetable.StudentClash:
		hint.Reason = "Students are busy"
	case timetable.RoomClash:
		hint.Reason = who + " is taken"
	case timetable.MissingRoom:
		hint.Reason = "No free room"
	case timetable.KeepExclusion:
		if hint.Reason = who + " is unavailable"; v.Holder.Kind == timetable.Everyone {
			hint.Reason = "Closed to all"
		}
	case timetable.AvoidUndesirable, timetable.UseFavoured:
		if hint.Reason = who + " would rather not"; v.Holder.Kind != timetable.InstructorHolder {
			hint.Reason = "Undesirable time"
		}
	case timetable.KeepPreset:
		hint.Reason = "Preset elsewhere"
	case timetable.DifferentDays:
		hint.Reason = "Twice in a day"
	case timetable.TermGaps, timetable.InstructorGaps:
		hint.Reason = "Gap for " + who
	default:
		hint.Reason = ui.Render(describe.Kind(v.Kind))
	}
	return hint
}

// rank puts first what would rule a time out whoever else were busy, and last what another room could mend.
func rank(v timetable.Violation) int {
	switch {
	case !v.Hard:
		return 3
	case v.Kind == timetable.KeepLunch || v.Kind == timetable.KeepPreset || v.Kind == timetable.KeepExclusion:
		return 0
	case v.Kind == timetable.MissingRoom:
		return 2
	}
	return 1
}

// why gives the sentences of the worst violations that the outcome adds.
func (o *outcome) why() string {
	var sentences []string
	for _, v := range o.worse {
		if len(sentences) < 3 && v.Hard == o.clashes() {
			sentences = append(sentences, v.Message)
		}
	}
	return strings.Join(sentences, " ")
}
