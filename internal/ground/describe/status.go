package describe

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Status says how a timetable stands: "246 meetings placed · no clashes · 2 gaps".
func Status(report timetable.Report) message.Text { return status(report, true) }

// placing words how much is placed. Each pattern takes a {count}.
type placing struct{ noneYet, placed, unplaced, roomless message.Pattern }

var (
	ofMeetings = placing{
		"{count, plural, one {# meeting} other {# meetings}} · none placed yet", "{count, plural, one {# meeting} other {# meetings}} placed",
		"{count, plural, one {# meeting} other {# meetings}} unplaced", "{count, plural, one {# meeting} other {# meetings}} without a room",
	}
	ofExams = placing{
		"{count, plural, one {# exam} other {# exams}} · none placed yet", "{count, plural, one {# exam} other {# exams}} placed",
		"{count, plural, one {# exam} other {# exams}} unplaced", "{count, plural, one {# exam} other {# exams}} without a room",
	}
)

// StandingOf is Standing in the project's own words, which in a session speak of exams.
func StandingOf(p *timetable.Project, report timetable.Report, unstaffed int) message.Text {
	if p.Week.HasSittings() {
		return ofExams.status(report, true)
	}
	return Standing(report, unstaffed)
}

func status(report timetable.Report, staffed bool) message.Text {
	return ofMeetings.status(report, staffed)
}

func (words placing) status(report timetable.Report, staffed bool) message.Text {
	switch total := len(report.Unplaced); {
	case report.Placed+total == 0:
		return message.New("No meetings yet")
	case report.Placed == 0:
		return message.New(words.noneYet, message.With("count", total))
	}
	var clashing, roomless, broken, gaps, wishes int
	for _, v := range report.Violations {
		switch {
		case wordings[v.Kind].topic == clashes:
			clashing += v.Count
		case v.Kind == timetable.MissingRoom:
			roomless++
		case v.Hard:
			broken++
		case countsGaps(v.Kind):
			gaps += v.Count
		default:
			wishes++
		}
	}
	var parts []message.Text
	count := func(n int, pattern message.Pattern) {
		if n > 0 {
			parts = append(parts, message.New(pattern, message.With("count", n)))
		}
	}
	count(report.Placed, words.placed)
	count(len(report.Unplaced), words.unplaced)
	if count(clashing, "{count, plural, one {# clash} other {# clashes}}"); clashing == 0 {
		parts = append(parts, message.New("no clashes"))
	}
	count(roomless, words.roomless)
	count(broken, "{count, plural, one {# hard violation} other {# hard violations}}")
	count(gaps, "{count, plural, one {# gap} other {# gaps}}")
	count(wishes, "{count, plural, one {# wish} other {# wishes}} unmet")
	if staffed && report.Cost == (timetable.Cost{}) {
		parts = append(parts, message.New("every wish met"))
	}
	return message.Join(" · ", parts...)
}

func countsGaps(kind timetable.RuleKind) bool {
	return kind == timetable.TermGaps || kind == timetable.InstructorGaps || kind == timetable.MostGapsADay || kind == timetable.MostGapsAWeek
}
