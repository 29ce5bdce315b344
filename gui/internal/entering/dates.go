package entering

import (
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const datePattern message.Pattern = "YYYY-MM-DD"

//wording:fixed These are layouts for package time.
var dateLayouts = []string{
	"2006-1-2", "2006/1/2", "2.1.2006", "2 Jan 2006", "2 January 2006", "2-Jan-2006", "Jan 2, 2006", "January 2, 2006", "2/1/2006", "1/2/2006",
}

// parseDate refuses a date such as 1/2/2027, which countries read differently.
func parseDate(text string) (timetable.Date, error) {
	var found timetable.Date
	for _, layout := range dateLayouts {
		if t, err := time.Parse(layout, text); err == nil {
			if date := timetable.DateOf(t); !found.IsZero() && date != found {
				return found, message.Error("“{text}” could be {one} or {other}; write one of those.", message.With("text", text), message.With("one", found.String()), message.With("other", date.String()))
			}
			found = timetable.DateOf(t)
		}
	}
	if found.IsZero() && text != "" {
		return found, message.Error("“{text}” is not a date; write it like 2027-02-01 or 1 Feb 2027.", message.With("text", text))
	}
	return found, nil
}

func nextDay(d timetable.Date) timetable.Date { return timetable.DateOf(d.Time().AddDate(0, 0, 1)) }

func compareDates(a, b timetable.Date) int { return a.Time().Compare(b.Time()) }

// parseHolidays reads a list of dates and of ranges of them.
func parseHolidays(text string) ([]timetable.Date, error) {
	var dates []timetable.Date
	for _, part := range form.Split(text) {
		first, err := parseDate(part)
		last := first
		if err != nil && !readRange(part, func(from, to string) bool {
			var fromErr, toErr error
			first, fromErr = parseDate(from)
			last, toErr = parseDate(to)
			return fromErr == nil && toErr == nil && !first.IsZero() && !last.IsZero()
		}) {
			return nil, err
		}
		if compareDates(last, first) < 0 || last.Time().After(first.Time().AddDate(1, 0, 0)) {
			return nil, message.Error("“{text}” must end after it starts, and within a year; correct one of the dates.", message.With("text", part))
		}
		for date := first; compareDates(date, last) <= 0; date = nextDay(date) {
			dates = append(dates, date)
		}
	}
	slices.SortFunc(dates, compareDates)
	return slices.Compact(dates), nil
}

func formatHolidays(dates []timetable.Date) string {
	var parts []string
	for first := 0; first < len(dates); {
		last := first
		for last+1 < len(dates) && dates[last+1] == nextDay(dates[last]) {
			last++
		}
		part := dates[first].String()
		if last > first {
			part = sayRange(part, dates[last].String())
		}
		parts, first = append(parts, part), last+1
	}
	return form.Join(parts)
}

func dateField[R any](host *ui.Host, label message.Pattern, at func(*R) *timetable.Date) *field[R] {
	f := newField(label, func(_ *snapshot, r *R) string { return at(r).String() }, func(_ *change, r *R, text string) (err error) {
		*at(r), err = parseDate(text)
		return err
	})
	f.Placeholder, f.BrowseIcon = ui.Say(datePattern), theme.CalendarIcon()
	f.Browse = func() {
		shown, _ := parseDate(f.Text())
		pickDate(host, f.Label, shown, func(date timetable.Date) { f.SetText(date.String()) })
	}
	return f
}

func pickDate(host *ui.Host, title string, shown timetable.Date, picked func(timetable.Date)) {
	month := time.Now()
	if !shown.IsZero() {
		month = shown.Time()
	}
	var dialog *ui.Dialog
	dialog = host.NewDialog(title, widget.NewCalendar(month, func(t time.Time) {
		dialog.Hide()
		picked(timetable.DateOf(t))
	}), host.CancelButton(ui.Say("Cancel")))
	dialog.Show(360, 400)
}

// sayWeekday words a weekday by one of describe.Date's layouts.
func sayWeekday(day time.Weekday, layout message.Pattern) string {
	const sunday = 3
	return ui.Render(describe.Date(time.Date(2027, time.January, sunday+int(day), 0, 0, 0, 0, time.UTC), layout))
}

// weekdayNamed knows the names in the window's language, and the English ones cut to three letters or more.
func weekdayNamed(name string) (time.Weekday, bool) {
	name = strings.TrimSuffix(strings.ToLower(name), ".")
	for day := time.Sunday; day <= time.Saturday; day++ {
		own := strings.EqualFold(name, sayWeekday(day, "{weekday}")) || strings.EqualFold(name, sayWeekday(day, "{shortWeekday}"))
		if own || len(name) >= 3 && strings.HasPrefix(strings.ToLower(day.String()), name) {
			return day, true
		}
	}
	return 0, false
}
