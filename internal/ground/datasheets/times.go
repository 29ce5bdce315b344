//wording:fixed The workbook is the same in every language.

package datasheets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func weekList[T any](items []T, write func(T) string) string {
	return strings.Join(each(items, write), ", ")
}

func (w writer) week() [][]string {
	week := w.p.Week
	days := weekList(week.Days, func(d timetable.Day) string {
		// Alone, "Mon-Fri" would be read as five days.
		if len(week.Days) == 1 && len(d.Name) > 1 && d.Name != "Mon" {
			return wb.Quoted(d.Name)
		}
		return wb.Item(d.Name, wb.WeekSeparators)
	})
	periods := weekList(week.Periods, func(p timetable.Period) string {
		if p.Timed() {
			return p.Start.String() + "-" + p.End.String()
		}
		if _, err := strconv.Atoi(p.Label); err != nil && (p.Label[0] >= '0' && p.Label[0] <= '9' || strings.HasPrefix(timetable.Fold(p.Label), "noon")) {
			return wb.Quoted(p.Label)
		}
		return wb.Item(p.Label, wb.WeekSeparators)
	})
	lunch := ""
	if week.Lunch != timetable.NoLunch {
		lunch = w.start(week.Lunch)
	}
	rows := [][]string{{wb.DaysSetting, days}, {wb.PeriodsSetting, periods}, {wb.LunchSetting, lunch}}
	if slices.ContainsFunc(week.Days, func(d timetable.Day) bool { return !d.Date.IsZero() }) {
		rows = append(rows, []string{wb.DatesSetting, weekList(week.Days, func(d timetable.Day) string { return wb.Item(d.Date.String(), wb.WeekSeparators) })})
	}
	if slices.ContainsFunc(week.Periods, func(p timetable.Period) bool { return p.Timed() && p.Label != "" }) {
		rows = append(rows, []string{wb.LabelsSetting, weekList(week.Periods, func(p timetable.Period) string { return wb.Item(p.Label, wb.WeekSeparators) })})
	}
	return rows
}

func (w writer) settings() [][]string {
	s := w.p.Semester
	return slices.DeleteFunc([][]string{
		{wb.InstitutionSetting, wb.Quote(w.p.Institution)}, {wb.SemesterSetting, wb.Quote(s.Name)},
		{wb.FirstDaySetting, s.First.String()}, {wb.LastDaySetting, s.Last.String()},
		{wb.HolidaysSetting, weekList(s.Holidays, timetable.Date.String)}, {wb.TimeZoneSetting, wb.Quote(s.TimeZone)},
		{wb.OtherRulesSetting, wb.Off},
	}, func(row []string) bool { return row[1] == "" })
}

// day writes nothing for a day that is left open.
func (w writer) day(day int) string {
	if day < 0 {
		return ""
	}
	return wb.Quote(w.p.Week.Days[day].Name)
}

func (w writer) start(period int) string {
	if period < 0 {
		return ""
	}
	return wb.Quote(w.p.Week.Periods[period].StartText())
}

func (w writer) end(period int) string { return wb.Quote(w.p.Week.Periods[period].EndText()) }

func (w writer) wholeDay(t timetable.Times) bool {
	return t.From == 0 && t.To == len(w.p.Week.Periods)-1
}

func (w writer) meeting(id timetable.MeetingID) []string {
	code, name := w.section(id.Section)
	return []string{wb.Quote(code), wb.Quote(name), strconv.Itoa(id.Number)}
}

func (w writer) presets() [][]string {
	return each(w.p.Presets, func(p timetable.Preset) []string {
		return append(w.meeting(p.Meeting), w.day(p.Day), w.start(p.Start), w.name(p.Room.Holder()))
	})
}

func (w writer) placements() [][]string {
	var rows [][]string
	for i := range w.x.Meetings {
		m := &w.x.Meetings[i]
		if at, placed := w.p.Timetable[m.ID]; placed {
			rows = append(rows, append(w.meeting(m.ID), w.day(at.Day), w.start(at.Start), w.end(at.Start+m.Length-1), fields.NamesCell(w.x, at.Rooms), yesOrBlank(at.Locked)))
		}
	}
	return rows
}

// exclusions keeps wishes on a sheet of their own, since scripts read every row of Exclusions as forbidden.
func (w writer) exclusions(forbidden bool) [][]string {
	var rows [][]string
	everyDay := wb.EveryDay
	if slices.ContainsFunc(w.p.Week.Days, func(d timetable.Day) bool { return wb.Key(d.Name) == wb.Key(wb.EveryDay) }) {
		everyDay = ""
	}
	for _, e := range w.p.Exclusions {
		if forbidden != (e.Strength == timetable.Forbidden) {
			continue
		}
		row := []string{wb.Table(e.Holder.Kind.String()).Title(), w.name(e.Holder), everyDay, "", "", ""}
		switch e.Holder.Kind {
		case timetable.Everyone:
			row[1] = ""
		case timetable.GroupHolder:
			group := w.x.Group(timetable.GroupID(e.Holder.ID))
			row[1] = fields.TermsCell(w.x, timetable.TermGroup{Term: group.Term, Group: group.ID})
		default:
		}
		if e.Day != timetable.EveryDay {
			row[2] = w.day(e.Day)
		}
		if !w.wholeDay(e.Times) {
			row[3], row[4] = w.start(e.From), w.end(e.To)
		}
		if !forbidden {
			row[5] = e.Strength.String()
		}
		rows = append(rows, row)
	}
	return rows
}
