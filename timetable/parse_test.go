package timetable_test

import (
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

// expectParsed wants an error where the table has "refused".
func expectParsed[T any](t *testing.T, parse func(string) (T, error), format func(T) string, table map[string]string) {
	t.Helper()
	for text, want := range table {
		got := "refused"
		if value, err := parse(text); err == nil {
			got = format(value)
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestParseMeetings(t *testing.T) {
	expectParsed(t, tt.ParseMeetings, tt.FormatMeetings, map[string]string{
		"2+1": "2+1", " 2 + 1 ": "2+1", "3x2": "2+2+2", "2×1+3": "1+1+3", "": "",
		"0": "", "3+0": "3", "0+2": "2", "2x0": "refused", "2+": "refused", "1.5": "refused", "-1": "refused", "1000": "refused", "501x1": "refused", "99999999999x1": "refused",
	})
}

func TestParseClock(t *testing.T) {
	expectParsed(t, tt.ParseClock, tt.Clock.String, map[string]string{
		"09:00": "09:00", "9": "09:00", "9.30": "09:30", "1245": "12:45", "830": "08:30", "14h30": "14:30", "14h": "14:00", "09:00:00": "09:00",
		"2:30 PM": "14:30", "12 am": "00:00", "12:15 p.m.": "12:15", "24:00": "24:00",
		"": "refused", "24:01": "refused", "9:60": "refused", "13 pm": "refused", "noon": "refused",
	})
}

func TestParseWeeks(t *testing.T) {
	expectParsed(t, tt.ParseWeeks, tt.Weeks.String, map[string]string{
		"": "every week", "Odd": "odd weeks", "even weeks": "even weeks", "FIRST  half": "first half", "second": "second half", "third": "refused",
	})
}
