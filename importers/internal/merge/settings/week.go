// Package settings merges the Week and Project sheets.
package settings

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// settingRows finds the row of each of the known settings.
func settingRows(rows []core.Row, known ...string) map[string]core.Row {
	found := map[string]core.Row{}
	for _, r := range rows {
		at := slices.IndexFunc(known, func(setting string) bool { return words.Squash(setting) == words.Squash(r.Text(wb.Setting)) })
		if at < 0 {
			r.Fault(wb.Setting, "{cell} is not a setting of this sheet, which has {settings}", message.With("settings", message.And(message.Names(known)...)))
		} else if earlier, twice := found[known[at]]; twice && earlier.List == r.List && earlier.Text(wb.Value) != r.Text(wb.Value) {
			r.Fault(wb.Setting, "{cell} is also in row {row}; keep one of the rows", message.With("row", earlier.Number))
		} else {
			found[known[at]] = r
		}
	}
	return found
}

// Week merges the days and periods.
type Week struct{ *core.State }

// Merge applies the rows.
func (m Week) Merge(rows []core.Row) {
	given := settingRows(rows, wb.DaysSetting, wb.DatesSetting, wb.PeriodsSetting, wb.LabelsSetting, wb.LunchSetting)
	if m.WeekBroken {
		return
	}
	if m.Project.Week.HasSittings() {
		m.nameDays(given)
		return
	}
	old, week, faults := m.Project.Week, m.Project.Week.Clone(), m.FaultCount()
	if r, ok := given[wb.DaysSetting]; ok && r.Text(wb.Value) != "" {
		week.Days = readDays(r)
		originOfAll(r, timetable.DayTable, len(week.Days))
	}
	if r, ok := given[wb.DatesSetting]; ok {
		for i, item := range oneEach(r, len(week.Days), "{cell} must have one item for each day, which makes {count}") {
			week.Days[i].Date = r.Date(item)
		}
	}
	if r, ok := given[wb.PeriodsSetting]; ok && r.Text(wb.Value) != "" {
		week.Periods, week.Lunch = readPeriods(r), timetable.NoLunch
		originOfAll(r, timetable.PeriodTable, len(week.Periods))
		if !m.Blank && old.Lunch != timetable.NoLunch {
			week.Lunch = core.NewClock(week).Start(old.Periods[old.Lunch].StartText())
		}
	}
	if r, ok := given[wb.LabelsSetting]; ok {
		for i, label := range oneEach(r, len(week.Periods), "{cell} must have one item for each period, which makes {count}") {
			if week.Periods[i].Timed() {
				week.Periods[i].Label = label
			}
		}
	}
	if r, ok := given[wb.LunchSetting]; ok && m.FaultCount() == faults {
		if week.Lunch = core.NewClock(week).Start(r.NameIn(wb.Value)); week.Lunch < 0 && !words.Undecided(r.Text(wb.Value)) {
			r.Fault(wb.Value, "{cell} is not the start of a period; write one for Lunch, or leave it empty")
		}
	}
	if m.WeekBroken = m.FaultCount() > faults; m.WeekBroken {
		return
	}
	m.ChangeWeek(week)
	for _, r := range given {
		if core.SameWeek(old, week) {
			r.Done(core.Unchanged, message.Text{})
		} else {
			r.Done(core.Changed, message.New("week"))
		}
	}
}

// nameDays takes only the names of a session's dates, since its sittings say the rest.
func (m Week) nameDays(given map[string]core.Row) {
	week := m.Project.Week.Clone()
	days, named := given[wb.DaysSetting]
	dates, dated := given[wb.DatesSetting]
	if named && dated {
		names := readDays(days)
		for i, item := range oneEach(dates, len(names), "{cell} must have one item for each day, which makes {count}") {
			if day := week.PlaceOf(timetable.Sitting{Date: dates.Date(item)}).Day; day >= 0 {
				week.Days[day].Name = names[i].Name
			}
		}
	}
	for setting, r := range given {
		if !named || !dated || setting != wb.DaysSetting && setting != wb.DatesSetting {
			r.Skip("the sittings set the days and times")
			continue
		}
		var c core.Changes
		if !core.SameWeek(week, m.Project.Week) {
			c.Note(wb.Value)
		}
		r.Report(c)
	}
	m.Project.Week, m.Clock = week, core.NewClock(week)
}

func originOfAll(r core.Row, table timetable.Table, count int) {
	for i := -1; i < count; i++ {
		r.Gave(table, i)
	}
}

func oneEach(r core.Row, count int, miscounted message.Pattern) []string {
	items := wb.Names(r.Text(wb.Value), wb.WeekSeparators)
	if len(items) > 0 && len(items) != count {
		r.Fault(wb.Value, miscounted, message.With("count", count))
		return nil
	}
	return items
}

func readDays(r core.Row) []timetable.Day {
	text := r.Text(wb.Value)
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
		r.Fault(wb.Value, "{cell} has {count, plural, one {# day} other {# days}}; a week has from 1 to {most}",
			message.With("count", len(names)), message.With("most", timetable.MaxDays))
	}
	days := make([]timetable.Day, len(names))
	for i, name := range names {
		days[i].Name = name
	}
	return days
}

func readPeriods(r core.Row) []timetable.Period {
	var periods []timetable.Period
	for _, item := range wb.Split(r.Text(wb.Value), wb.WeekSeparators) {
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
			r.Refuse("Periods has {item, quoted}, which is not a start and a later end; write it like 09:00-09:50", message.With("item", item))
		default:
			periods = append(periods, timetable.Period{Label: wb.ItemName(item)})
		}
	}
	if !r.Failed() && (len(periods) == 0 || len(periods) > timetable.MaxPeriods) {
		r.Fault(wb.Value, "{cell} has {count, plural, one {# period} other {# periods}}; a day has from 1 to {most}",
			message.With("count", len(periods)), message.With("most", timetable.MaxPeriods))
	}
	return periods
}

// Prune deletes nothing, since a setting that is not listed keeps its value.
func (Week) Prune() {}
