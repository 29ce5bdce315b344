package courses

import (
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const (
	// PM typed for AM adds twelve hours, so anything longer is taken for that slip.
	longestMeeting timetable.Clock = 12 * 60
	longestUsual   timetable.Clock = 9 * 60
	shortestUsual  timetable.Clock = 15
	nightEnds      timetable.Clock = 6 * 60
	nightBegins    timetable.Clock = 23 * 60
	lateEvening    timetable.Clock = 22 * 60
)

// isMistyped warns of a time that no class is likely to have, and reports whether to leave it out, so that it does not reshape the week.
func isMistyped(r core.Row, span words.Span) bool {
	length := max(0, span.To-span.From)
	first, _ := fit.Overlapping(r.State.Project.Week, words.Span{From: span.From, To: span.From + 1})
	offHours := func(from timetable.Clock) bool { return first < 0 && (span.From < nightEnds || span.From >= from) }
	switch {
	case length > longestMeeting:
		r.State.NoticeEvery("Times that last over 12 hours look mistyped, and were left out; check their AM and PM", timePlace(r, span))
		return true
	case offHours(nightBegins):
		r.State.NoticeEvery("Times at night look mistyped, and were left out; check their AM and PM, or first give the week periods at that hour", timePlace(r, span))
		return true
	case length > longestUsual || length > 0 && length < shortestUsual || offHours(lateEvening):
		r.State.NoticeEvery("Times that are unusually long, short or late were kept; check them", timePlace(r, span))
	}
	return false
}

// noteMidnight warns of "12:00 AM-12:00 AM", which reads like a day with no time.
func noteMidnight(r core.Row) {
	if strings.ContainsAny(r.Text(wb.Start)+r.Text(wb.Time), "0123456789") {
		r.State.NoticeEvery("Times from midnight to midnight were read as no time", whereWith(r, r.Code()))
	}
}

func timePlace(r core.Row, span words.Span) message.Text {
	return whereWith(r, strings.TrimSpace(r.Code()+" "+span.String()))
}

func whereWith(r core.Row, detail string) message.Text {
	return message.New("{place} ({detail})", message.With("place", r.Where()), message.With("detail", detail))
}
