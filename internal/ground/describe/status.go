package describe

import (
	"strings"

	"github.com/termweave/termweave/timetable"
)

// Status says how a timetable stands: "246 meetings placed · no clashes · 2 gaps".
func Status(report timetable.Report) string {
	switch total := len(report.Unplaced); {
	case report.Placed+total == 0:
		return "No meetings yet"
	case report.Placed == 0:
		return timetable.Plural(total, "meeting") + " · none placed yet"
	}
	var clashing, roomless, broken, gaps, wishes int
	for _, v := range report.Violations {
		switch {
		case Topic(v.Kind) == clashes:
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
	parts := []string{timetable.Plural(report.Placed, "meeting") + " placed"}
	count := func(n int, noun, state string) {
		if n > 0 {
			parts = append(parts, timetable.Plural(n, noun)+state)
		}
	}
	count(len(report.Unplaced), "meeting", " unplaced")
	if count(clashing, "clash", ""); clashing == 0 {
		parts = append(parts, "no clashes")
	}
	count(roomless, "meeting", " without a room")
	count(broken, "hard violation", "")
	count(gaps, "gap", "")
	count(wishes, "wish", " unmet")
	if report.Cost == (timetable.Cost{}) {
		parts = append(parts, "every wish met")
	}
	return strings.Join(parts, " · ")
}

func countsGaps(kind timetable.RuleKind) bool {
	return kind == timetable.TermGaps || kind == timetable.InstructorGaps || kind == timetable.MostGapsADay || kind == timetable.MostGapsAWeek
}
