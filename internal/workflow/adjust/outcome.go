package adjust

import (
	"slices"

	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Outcome is what a changed timetable would bring, by the plain scorer.
type Outcome struct {
	Change timetable.Cost
	// Worse lists the violations that it adds, the hard ones first.
	Worse []timetable.Violation
	// Students is zero unless their sections are chosen.
	Students sectioning.Effect
}

// Clashes reports whether it breaks a hard rule.
func (o *Outcome) Clashes() bool { return len(o.Worse) > 0 && o.Worse[0].Hard }

// Judge scores a drop on a canonical aim.
func (p *Plan) Judge(aim Aim) *Outcome {
	if p.resections() {
		return p.judgeWithStudents(p.Apply(aim), p.meeting, aim.Onto)
	}
	return p.compare(p.Score(p.Apply(aim)), p.meeting, aim.Onto)
}

// compare sets the report of a timetable in which some meetings have moved against the board's.
func (b *Board) compare(report timetable.Report, moved ...timetable.MeetingID) *Outcome {
	if b.Project.Week.HasSittings() {
		b = new(*b)
		b.Report, report = new(withoutDuties(*b.Report)), withoutDuties(report)
	}
	type sufferer struct {
		rule   timetable.RuleID
		holder timetable.Holder
	}
	o := &Outcome{Change: timetable.Cost{Hard: report.Cost.Hard - b.Report.Cost.Hard, Soft: report.Cost.Soft - b.Report.Cost.Soft}}
	growth, known := map[sufferer]int{}, make(map[message.Text]bool, len(b.Report.Violations))
	for _, v := range b.Report.Violations {
		growth[sufferer{v.Rule, v.Holder}] -= v.Cost
		known[v.Say()] = true
	}
	for _, v := range report.Violations {
		growth[sufferer{v.Rule, v.Holder}] += v.Cost
	}
	for _, v := range report.Violations {
		involved := slices.ContainsFunc(moved, func(id timetable.MeetingID) bool { return slices.Contains(v.Meetings, id) })
		if v.Hard && involved || !known[v.Say()] && growth[sufferer{v.Rule, v.Holder}] > 0 {
			o.Worse = append(o.Worse, v)
		}
	}
	return o
}

// Chief returns the violation that best explains an outcome that has any.
func (o *Outcome) Chief() timetable.Violation {
	return slices.MinFunc(o.Worse, func(a, b timetable.Violation) int { return rank(a) - rank(b) })
}

// rank puts first what would rule a time out whoever else were busy, and last what another room could mend.
func rank(v timetable.Violation) int {
	switch {
	case !v.Hard:
		return 3
	case v.Kind == timetable.KeepLunch || v.Kind == timetable.KeepPreset || v.Kind == timetable.KeepExclusion || v.Kind == timetable.KeepBookings:
		return 0
	case v.Kind == timetable.MissingRoom:
		return 2
	}
	return 1
}
