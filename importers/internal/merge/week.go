package merge

import (
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// settingRows finds the row of each of the known settings.
func settingRows(rows []row, known ...string) map[string]row {
	found := map[string]row{}
	for _, r := range rows {
		at := slices.IndexFunc(known, func(setting string) bool { return words.Squash(setting) == words.Squash(r.text(wb.Setting)) })
		if at < 0 {
			r.fault(wb.Setting, "is not a setting of this sheet, which has %s", timetable.List(known))
		} else if earlier, twice := found[known[at]]; twice && earlier.List == r.List && earlier.text(wb.Value) != r.text(wb.Value) {
			r.fault(wb.Setting, "is also in row %d; keep one of the rows", earlier.Number)
		} else {
			found[known[at]] = r
		}
	}
	return found
}

func (m *merger) week(rows []row) {
	given := settingRows(rows, wb.DaysSetting, wb.DatesSetting, wb.PeriodsSetting, wb.LabelsSetting, wb.LunchSetting)
	old, week, faults := m.p.Week, m.p.Week.Clone(), len(m.faults)
	if r, ok := given[wb.DaysSetting]; ok && r.text(wb.Value) != "" {
		week.Days = r.days()
		r.originOfAll(timetable.DayTable, len(week.Days))
	}
	if r, ok := given[wb.DatesSetting]; ok {
		for i, item := range r.oneEach(len(week.Days), "day") {
			week.Days[i].Date = r.date(item)
		}
	}
	if r, ok := given[wb.PeriodsSetting]; ok && r.text(wb.Value) != "" {
		week.Periods, week.Lunch = r.periods(), timetable.NoLunch
		r.originOfAll(timetable.PeriodTable, len(week.Periods))
		if !m.blank && old.Lunch != timetable.NoLunch {
			week.Lunch = newClock(week).start(old.Periods[old.Lunch].StartText())
		}
	}
	if r, ok := given[wb.LabelsSetting]; ok {
		for i, label := range r.oneEach(len(week.Periods), "period") {
			if week.Periods[i].Timed() {
				week.Periods[i].Label = label
			}
		}
	}
	if r, ok := given[wb.LunchSetting]; ok && len(m.faults) == faults {
		if week.Lunch = newClock(week).start(r.name(wb.Value)); week.Lunch < 0 && !words.Undecided(r.text(wb.Value)) {
			r.fault(wb.Value, "is not the start of a period; write one for Lunch, or leave it empty")
		}
	}
	if m.weekBroken = len(m.faults) > faults; m.weekBroken {
		return
	}
	m.changeWeek(week)
	for _, r := range given {
		if SameWeek(old, week) {
			r.done(Unchanged, "")
		} else {
			r.done(Changed, "week")
		}
	}
}

// SameWeek reports whether the weeks are equal.
func SameWeek(a, b timetable.Week) bool {
	return a.Lunch == b.Lunch && slices.Equal(a.Days, b.Days) && slices.Equal(a.Periods, b.Periods)
}

func (r row) originOfAll(table timetable.Table, count int) {
	for i := -1; i < count; i++ {
		r.from(table, i)
	}
}

func (r row) oneEach(count int, of string) []string {
	items := wb.Names(r.text(wb.Value), wb.WeekSeparators)
	if len(items) > 0 && len(items) != count {
		r.fault(wb.Value, "must have one item for each %s, which makes %d", of, count)
		return nil
	}
	return items
}

func (r row) days() []timetable.Day {
	text := r.text(wb.Value)
	names := wb.Names(text, wb.WeekSeparators)
	if span, ok := words.DayLanguage(names).Days(text); ok && len(names) == 1 && names[0] == text && len(span.List) > 1 {
		if names = nil; span.MayBeRange {
			span.List = span.Range()
		}
		for _, day := range span.List {
			names = append(names, day.String())
		}
	}
	if len(names) == 0 || len(names) > timetable.MaxDays {
		r.fault(wb.Value, "has %s; a week has from 1 to %d", timetable.Plural(len(names), "day"), timetable.MaxDays)
	}
	days := make([]timetable.Day, len(names))
	for i, name := range names {
		days[i].Name = name
	}
	return days
}

func (r row) periods() []timetable.Period {
	var periods []timetable.Period
	for _, item := range wb.Split(r.text(wb.Value), wb.WeekSeparators) {
		from, to, _ := strings.Cut(strings.NewReplacer("–", "-", "—", "-").Replace(item), "-")
		start, startErr := timetable.ParseClock(from)
		end, endErr := timetable.ParseClock(to)
		span, isRange := words.Span{From: start, To: end}, startErr == nil && endErr == nil && start < end
		if plain := strings.HasPrefix(item, "0") || start >= 13*60 || end >= 13*60; !isRange || !plain || len(from) != 5 {
			span, isRange = words.Range(item)
		}
		switch {
		case isRange:
			periods = append(periods, timetable.Period{Start: span.From, End: span.To})
		case wb.LooksTimed(item):
			r.faultf("Periods has %q, which is not a start and a later end; write it like 09:00-09:50", item)
		default:
			periods = append(periods, timetable.Period{Label: wb.ItemName(item)})
		}
	}
	if !r.failed() && (len(periods) == 0 || len(periods) > timetable.MaxPeriods) {
		r.fault(wb.Value, "has %s; a day has from 1 to %d", timetable.Plural(len(periods), "period"), timetable.MaxPeriods)
	}
	return periods
}

// date accepts only the ISO form, since 01/02 is two dates.
func (r row) date(text string) timetable.Date {
	if text == "" {
		return timetable.Date{}
	}
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		r.faultf("%q is not a date; write it like 2027-02-01", text)
		return timetable.Date{}
	}
	return timetable.DateOf(day)
}

func (m *merger) settings(rows []row) {
	semester := &m.p.Semester
	for setting, r := range settingRows(rows, wb.ProjectSettings()...) {
		var c changes
		switch value := r.name(wb.Value); setting {
		case wb.InstitutionSetting:
			set(&c, wb.Value, &m.p.Institution, value)
		case wb.SemesterSetting:
			set(&c, wb.Value, &semester.Name, value)
		case wb.FirstDaySetting:
			set(&c, wb.Value, &semester.First, r.date(value))
		case wb.LastDaySetting:
			set(&c, wb.Value, &semester.Last, r.date(value))
			r.from(timetable.SemesterTable, -1)
		case wb.TimeZoneSetting:
			set(&c, wb.Value, &semester.TimeZone, value)
		case wb.HolidaysSetting:
			var holidays []timetable.Date
			for _, item := range wb.Split(r.text(wb.Value), wb.WeekSeparators) {
				if date := r.date(item); !date.IsZero() {
					holidays = append(holidays, date)
				}
			}
			setAll(&c, wb.Value, &semester.Holidays, holidays)
		default:
			if m.listed.everyRule = strings.EqualFold(value, wb.Off); value != "" && !m.listed.everyRule {
				r.fault(wb.Value, "must be %s, or empty to keep the usual rules", wb.Off)
			}
		}
		r.report(c)
	}
}

// clock finds days and periods by what cells call them. It gives -1 for those that the week lacks.
type clock struct {
	week               timetable.Week
	weekdays           []words.Weekday
	days, starts, ends map[string]int
}

func newClock(week timetable.Week) *clock {
	c := &clock{week: week, days: map[string]int{}, starts: map[string]int{}, ends: map[string]int{}}
	for i, day := range week.Days {
		c.days[day.Name] = i
	}
	for i, period := range week.Periods {
		c.starts[period.StartText()], c.ends[period.EndText()] = i, i
	}
	return c
}

// weekday gives -1 too when several days, as in an exam session, are that weekday.
func (c *clock) weekday(day words.Weekday) int {
	if c.weekdays == nil {
		c.weekdays = fit.Weekdays(c.week)
	}
	at := slices.Index(c.weekdays, day)
	if slices.Contains(c.weekdays[at+1:], day) {
		return -1
	}
	return at
}

func (c *clock) day(text string, language *words.DayNames) int {
	if at, ok := c.days[text]; ok || text == "" {
		return orNone(at, ok)
	}
	at := slices.IndexFunc(c.week.Days, func(d timetable.Day) bool { return wb.Key(d.Name) == wb.Key(text) || d.Date.String() == text })
	if weekday, ok := language.Day(text); at < 0 && ok {
		at = c.weekday(weekday)
	}
	return at
}

func orNone(at int, found bool) int {
	if !found {
		return -1
	}
	return at
}

func (c *clock) start(text string) int {
	return c.period(text, c.starts, func(p timetable.Period) timetable.Clock { return p.Start })
}

func (c *clock) end(text string) int {
	return c.period(text, c.ends, func(p timetable.Period) timetable.Clock { return p.End })
}

func (c *clock) period(text string, known map[string]int, edge func(timetable.Period) timetable.Clock) int {
	if at, ok := known[text]; ok || text == "" {
		return orNone(at, ok)
	}
	at := slices.IndexFunc(c.week.Periods, func(p timetable.Period) bool { return p.Label != "" && wb.Key(p.Label) == wb.Key(text) })
	if clock, ok := words.Clock(text); at < 0 && ok {
		at = slices.IndexFunc(c.week.Periods, func(p timetable.Period) bool { return p.Timed() && edge(p) == clock })
	}
	known[text] = at
	return at
}

func (c *clock) dayNames() string {
	names := make([]string, len(c.week.Days))
	for i, day := range c.week.Days {
		names[i] = day.Name
	}
	return strings.Join(names, ", ")
}

func (c *clock) periodNames() string {
	names := make([]string, len(c.week.Periods))
	for i := range names {
		names[i] = c.week.Hours(i, 1)
	}
	return strings.Join(names, ", ")
}
