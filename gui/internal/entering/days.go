package entering

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// position is a day's or period's place in the week, from 1; zero puts it last.
type position struct {
	number int
	// lean makes a row that was moved go before or after the one that has its number.
	lean int
}

func (p position) compare(other position) int {
	const last = timetable.MaxDays + timetable.MaxPeriods
	return cmp.Or(cmp.Compare(cmp.Or(p.number, last), cmp.Or(other.number, last)), cmp.Compare(p.lean, other.lean))
}

func positionField[R any](at func(*R) *position) *field[R] {
	f := newField("Position", func(_ *snapshot, r *R) string { return unlessZero(at(r).number) }, func(_ *change, r *R, text string) error {
		old, err := at(r).number, error(nil)
		if *at(r) = (position{lean: -1}); text != "" {
			at(r).number, err = parseNumber(text, 1, max(timetable.MaxDays, timetable.MaxPeriods))
		}
		if old != 0 && at(r).number > old || text == "" {
			at(r).lean = 1
		}
		return err
	})
	f.single = true
	return f
}

type dayRow struct {
	timetable.Day
	position position
}

func daySubject(host *ui.Host) *subject[dayRow, string] {
	name := nameField("Day", func(d *dayRow) *string { return &d.Name }).hint("e.g. Sat", "")
	date := dateField(host, "Date", func(d *dayRow) *timetable.Date { return &d.Date }).hint("exams only", "Only the days of an exam session have dates.")
	date.single = true
	place := positionField(func(d *dayRow) *position { return &d.position }).hint("last", "Its place in the week, from 1.")
	return &subject[dayRow, string]{
		table: timetable.DayTable, words: dayWords, icon: theme.CalendarIcon(),
		rows: func(p *timetable.Project) *[]dayRow {
			rows := make([]dayRow, len(p.Week.Days))
			for i, day := range p.Week.Days {
				rows[i] = dayRow{day, position{number: i + 1}}
			}
			return &rows
		},
		key:  func(d *dayRow) string { return d.Name },
		name: name.get, fields: []*field[dayRow]{name, date, place},
		columns: []column[dayRow]{name.column(), date.column().optional(), place.column().numeric()},
		finish: func(c *change, rows []dayRow) {
			slices.SortStableFunc(rows, func(a, b dayRow) int { return a.position.compare(b.position) })
			week := c.Week.Clone()
			week.Days = each(rows, func(d dayRow) timetable.Day { return d.Day })
			c.setWeek(week)
		},
	}
}

type periodRow struct {
	timetable.Period
	position position
	lunch    bool
	// wasLunch lets a newly ticked period take lunch from the old one.
	wasLunch bool
}

func clockField(label message.Pattern, at func(*periodRow) *timetable.Clock) *field[periodRow] {
	return newField(label, func(_ *snapshot, p *periodRow) string {
		if !p.Timed() {
			return ""
		}
		return at(p).String()
	}, func(_ *change, p *periodRow, text string) (err error) {
		if *at(p) = 0; text != "" {
			*at(p), err = timetable.ParseClock(text)
		}
		return err
	})
}

func periodSubject() *subject[periodRow, string] {
	start := clockField("Start", func(p *periodRow) *timetable.Clock { return &p.Start }).identifying().
		hint("e.g. 18:00", "Periods with clock times put themselves in order.")
	end := clockField("End", func(p *periodRow) *timetable.Clock { return &p.End }).identifying().hint("e.g. 18:50", "")
	label := plain("Label", func(p *periodRow) *string { return &p.Label }).identifying().
		hint("optional", "A period needs clock times, or else a label such as Morning.")
	lunch := tick("Lunch", "Kept free for lunch", func(p *periodRow) *bool { return &p.lunch })
	lunch.single = true
	place := positionField(func(p *periodRow) *position { return &p.position }).hint("last", "Its place in the day, from 1, for periods without clock times.")
	minutes := column[periodRow]{title: ui.Say("Minutes"), number: true, sparse: true, text: func(_ *snapshot, p *periodRow) string { return unlessZero(int(p.End - p.Start)) }}
	return &subject[periodRow, string]{
		table: timetable.PeriodTable, words: periodWords, icon: ui.ClockIcon,
		rows: func(p *timetable.Project) *[]periodRow {
			rows := make([]periodRow, len(p.Week.Periods))
			for i, period := range p.Week.Periods {
				rows[i] = periodRow{period, position{number: i + 1}, i == p.Week.Lunch, i == p.Week.Lunch}
			}
			return &rows
		},
		key:    func(p *periodRow) string { return p.StartText() },
		name:   func(_ *snapshot, p *periodRow) string { return p.StartText() },
		fields: []*field[periodRow]{start, end, label, lunch, place},
		columns: []column[periodRow]{
			start.column().optional(), end.column().optional(), minutes, label.column().optional(), lunch.column(), place.column().numeric(),
		},
		finish: setPeriods,
	}
}

func setPeriods(c *change, rows []periodRow) {
	timed := !slices.ContainsFunc(rows, func(p periodRow) bool { return !p.Timed() })
	slices.SortStableFunc(rows, func(a, b periodRow) int {
		if timed {
			return cmp.Compare(a.Start, b.Start)
		}
		return a.position.compare(b.position)
	})
	week := c.Week.Clone()
	week.Periods = each(rows, func(p periodRow) timetable.Period { return p.Period })
	if week.Lunch = slices.IndexFunc(rows, func(p periodRow) bool { return p.lunch && !p.wasLunch }); week.Lunch < 0 {
		week.Lunch = slices.IndexFunc(rows, func(p periodRow) bool { return p.lunch })
	}
	c.setWeek(week)
}
