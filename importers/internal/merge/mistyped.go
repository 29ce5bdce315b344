package merge

import (
	"fmt"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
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
func (r row) isMistyped(span words.Span) bool {
	length := max(0, span.To-span.From)
	first, _ := fit.Overlapping(r.m.p.Week, words.Span{From: span.From, To: span.From + 1})
	offHours := func(from timetable.Clock) bool { return first < 0 && (span.From < nightEnds || span.From >= from) }
	switch {
	case length > longestMeeting:
		r.m.noticeEvery("Times that last over 12 hours look mistyped, and were left out; check their AM and PM", r.timePlace(span))
		return true
	case offHours(nightBegins):
		r.m.noticeEvery("Times at night look mistyped, and were left out; check their AM and PM, or first give the week periods at that hour", r.timePlace(span))
		return true
	case length > longestUsual || length > 0 && length < shortestUsual || offHours(lateEvening):
		r.m.noticeEvery("Times that are unusually long, short or late were kept; check them", r.timePlace(span))
	}
	return false
}

// noteMidnight warns of "12:00 AM-12:00 AM", which reads like a day with no time.
func (r row) noteMidnight() {
	if strings.ContainsAny(r.text(wb.Start)+r.text(wb.Time), "0123456789") {
		r.m.noticeEvery("Times from midnight to midnight were read as no time", fmt.Sprintf("%s, row %d (%s)", r.Name(), r.Number, r.code()))
	}
}

func (r row) timePlace(span words.Span) string {
	return fmt.Sprintf("%s, row %d (%s)", r.Name(), r.Number, strings.TrimSpace(r.code()+" "+span.String()))
}
