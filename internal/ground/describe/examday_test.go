package describe_test

import (
	"testing"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestADatedDayKeepsItsNameAndSaysItsDateOnce(t *testing.T) {
	const inFull = "Monday 9 November 2026"
	for name, want := range map[string]string{
		"Mon 9 Nov": inFull, "Monday": inFull, "2026-11-09": inFull, "09.11.": inFull,
		"9 Kasım Pazartesi": "9 Kasım Pazartesi", "Lun 09/11": "Lun 09/11", "Resits, Nov 9th": "Resits, Nov 9th",
		"Pazartesi": "Pazartesi · 9 November 2026", "Day 9": "Day 9 · 9 November 2026",
	} {
		if got := describe.DatedDay(timetable.Day{Name: name, Date: timetable.Date{Year: 2026, Month: 11, Day: 9}}, message.Reader{}); got != want {
			t.Errorf("%q is headed %q, not %q", name, got, want)
		}
	}
}
