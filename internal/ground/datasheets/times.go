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
	if week.HasSittings() {
		// The periods follow from the sittings.
		rows = rows[:1]
	}
	if slices.ContainsFunc(week.Days, func(d timetable.Day) bool { return !d.Date.IsZero() }) {
		rows = append(rows, []string{wb.DatesSetting, weekList(week.Days, func(d timetable.Day) string { return wb.Item(d.Date.String(), wb.WeekSeparators) })})
	}
	if slices.ContainsFunc(week.Periods, func(p timetable.Period) bool { return p.Timed() && p.Label != "" }) {
		rows = append(rows, []string{wb.LabelsSetting, weekList(week.Periods, func(p timetable.Period) string { return wb.Item(p.Label, wb.WeekSeparators) })})
	}
	return rows
}

func (w writer) settings() [][]string {
	s, loads := w.p.Semester, w.p.Loads
	var evening, coTeachers string
	if loads.Evening != 0 {
		evening = loads.Evening.String()
	}
	if loads.InFull {
		coTeachers = wb.InFull
	}
	rows := slices.DeleteFunc([][]string{
		{wb.InstitutionSetting, wb.Quote(w.p.Institution)}, {wb.SemesterSetting, wb.Quote(s.Name)},
		{wb.FirstDaySetting, s.First.String()}, {wb.LastDaySetting, s.Last.String()},
		{wb.HolidaysSetting, weekList(s.Holidays, timetable.Date.String)}, {wb.TimeZoneSetting, wb.Quote(s.TimeZone)},
		{wb.WeeksSetting, number(s.Length, 0)}, {wb.RecessSetting, s.Recess.String()},
		{wb.LoadUnitSetting, wb.LoadUnits()[loads.Unit]}, {wb.EveningSetting, evening}, {wb.CoTeachersSetting, coTeachers}, {wb.OtherRulesSetting, wb.Off},
		{wb.PerRoomSetting, number(w.p.Invigilation.PerRoom, 0)}, {wb.OneForSetting, number(w.p.Invigilation.OneFor, 0)},
	}, func(row []string) bool { return row[1] == "" })
	if mark := w.p.HandedBack; mark.LastID != 0 {
		rows = append(rows, []string{wb.HandedBackSetting, handedBackCell(mark)})
	}
	for _, list := range w.p.Lists {
		rows = append(rows, []string{wb.ListSetting, fields.ListCell(list)})
	}
	for _, layout := range w.p.FileLayouts {
		rows = append(rows, []string{wb.FileLayoutSetting, fields.FileLayoutCell(layout)})
	}
	return rows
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

func weeksCell(weeks timetable.AnyWeeks) string {
	if weeks.IsEvery() {
		return ""
	}
	return weeks.String()
}

// cutsPeriod reports whether the time lies inside a period, where it cannot be taken for the period's start or end.
func (w writer) cutsPeriod(at timetable.Clock) bool {
	return slices.ContainsFunc(w.p.Week.Periods, func(p timetable.Period) bool { return p.Start < at && at < p.End })
}

func (w writer) presets() [][]string {
	return each(w.p.Presets, func(p timetable.Preset) []string {
		start, exact := w.start(p.Start), false
		if p.At != 0 {
			start = p.At.String()
			exact = w.x.Section(p.Meeting.Section).StandardTimes == 0 && w.p.Week.Periods[p.Start].Start == p.At
		}
		return append(w.meeting(p.Meeting), w.day(p.Day), start, w.name(p.Room.Holder()), weeksCell(p.Weeks), fields.DaysCell(w.p.Week, p.Days), yesOrBlank(exact))
	})
}

// placements has a row for each day of a meeting. They are numbered as in the list of meetings, where one with no time has a row too.
func (w writer) placements() [][]string {
	var rows [][]string
	var last timetable.MeetingID
	for i := range w.x.Meetings {
		m := &w.x.Meetings[i]
		if m.ID.Section != last.Section {
			last = timetable.MeetingID{Section: m.ID.Section}
		}
		at, placed := w.p.Timetable[m.ID]
		if !placed {
			last.Number++
			continue
		}
		extent, weeks := w.x.Extent(m, at), ""
		start, end := extent.Start.String(), extent.End.String()
		if !m.IsExact(at) && !w.p.Week.HasSittings() {
			start, end = w.start(at.Start), w.end(at.Start+m.Length-1)
		}
		if m.Section.StandardTimes != 0 {
			weeks = weeksCell(w.x.StatedWeeks(m, at))
		}
		for day := range extent.Days.All() {
			last.Number++
			rows = append(rows, append(w.meeting(last), w.day(day), start, end, fields.NamesCell(w.x, at.Rooms), yesOrBlank(at.Locked), weeks, w.staff(m.Section)))
		}
	}
	return rows
}

// standardTimes gives one row to neighbouring choices that differ only in their start.
func (w writer) standardTimes() (rows [][]string) {
	const startsColumn = 2
	atMidnight := func(c timetable.TimeChoice) timetable.TimeChoice {
		c.Start, c.End = 0, c.End-c.Start
		return c
	}
	for _, set := range w.p.StandardTimes {
		if len(set.Choices) == 0 {
			rows = append(rows, []string{wb.Quote(set.Name), "", "", "", "", ""})
		}
		for i, c := range set.Choices {
			if i > 0 && atMidnight(c) == atMidnight(set.Choices[i-1]) {
				rows[len(rows)-1][startsColumn] += ", " + c.Start.String()
				continue
			}
			rows = append(rows, []string{
				wb.Quote(set.Name), fields.DaysCell(w.p.Week, c.Days), c.Start.String(), strconv.Itoa(int(c.End - c.Start)), number(c.Cost, 0), weeksCell(c.Weeks),
			})
		}
	}
	return rows
}

func (w writer) dateChanges() [][]string {
	clock := func(at timetable.Clock) string {
		if at == 0 {
			return ""
		}
		return at.String()
	}
	return each(w.p.DateChanges, func(c timetable.DateChange) []string {
		code, name := w.section(c.Section)
		return []string{
			wb.Quote(code), wb.Quote(name), c.Date.String(), c.Kind.String(), c.NewDate.String(), clock(c.Start), clock(c.End),
			w.name(c.Room.Holder()), fields.NamesCell(w.x, c.Instructors), wb.Quote(c.Note), number(c.Meeting, 0),
		}
	})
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
		row := []string{wb.Table(e.Holder.Kind.String()).Title(), w.name(e.Holder), everyDay, "", "", "", weeksCell(e.Weeks), "", wb.Quote(e.Label)}
		switch e.Holder.Kind {
		case timetable.Everyone:
			row[1] = ""
		case timetable.GroupHolder:
			group := w.x.Group(timetable.GroupID(e.Holder.ID))
			row[1] = fields.TermsCell(w.x, timetable.TermGroup{Term: group.Term, Group: group.ID})
		default:
		}
		if e.ForCourses {
			row[0] = wb.ForCourses
		}
		if e.Day != timetable.EveryDay {
			row[2] = w.day(e.Day)
		}
		if e.End != 0 {
			row[3], row[4], row[7] = e.Start.String(), e.End.String(), yesOrBlank(!w.cutsPeriod(e.Start) && !w.cutsPeriod(e.End))
		} else if !w.wholeDay(e.Times) {
			row[3], row[4] = w.start(e.From), w.end(e.To)
		}
		if !forbidden {
			row[5] = e.Strength.String()
		}
		rows = append(rows, row)
	}
	return rows
}
