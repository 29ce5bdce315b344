package fields

import (
	"cmp"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func writeHours(_ *timetable.Index, t *term) string {
	if t.To == 0 {
		return ""
	}
	return t.From.String() + "-" + t.To.String()
}

// readHours lets an open end, as in "17:00-", stand for the day's.
func readHours(_ Finder, t *term, text string) error {
	if t.From, t.To = 0, 0; text == "" {
		return nil
	}
	first, last, found := strings.Cut(strings.NewReplacer("–", "-", "—", "-", " to ", "-").Replace(text), "-") //wording:fixed It reads the workbook's words.
	from, fromErr := timetable.ParseClock(cmp.Or(strings.TrimSpace(first), "0"))
	to, toErr := timetable.ParseClock(cmp.Or(strings.TrimSpace(last), "24"))
	// In "5-10 PM" the half of the day is said once.
	const noon = 12 * 60
	if strings.ContainsAny(last, "pP") && !strings.ContainsAny(first, "aApP") && from > 0 && from+noon < to {
		from += noon
	}
	if !found || fromErr != nil || toErr != nil || to <= from {
		return message.Error("“{text}” is not a stretch of the day; write its start and its later end, like 17:00-22:00.", message.With("text", text))
	}
	t.From, t.To = from, to
	return nil
}
