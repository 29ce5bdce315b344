package entering

import (
	"slices"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // Windows has no time zones of its own to check a name against.

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// calendar is what the overview edits. Its fields read no change, so the overview can try them at every key.
type calendar struct {
	institution string
	semester    timetable.Semester
	week        timetable.Week
	loads       timetable.LoadMeasure
}

func calendarOf(p *timetable.Project) *calendar {
	return &calendar{p.Institution, p.Semester, p.Week.Clone(), p.Loads}
}

func (c *change) setWeek(week timetable.Week) {
	if week.Lunch != timetable.NoLunch && c.Week.Lunch == timetable.NoLunch {
		c.needRule(timetable.KeepLunch)
	}
	c.lose(edit.SetWeek(c.Project, week))
}

func calendarFields(host *ui.Host) []*field[calendar] {
	days := newField("Days", func(_ *snapshot, c *calendar) string { return form.Join(dayNames(c.week)) }, setDays).required().
		shows(timetable.NameField).hint("e.g. Mon; Tue; Wed", "The days in order, in any language, separated by ;")
	first := newField("First starts", func(_ *snapshot, c *calendar) string {
		if period := c.week.Periods[0]; period.Timed() {
			return period.Start.String()
		}
		return ""
	}, setFirstStart).hint("no clock times", "When the day's first period starts. The others move with it.")
	length := minutesField("Each lasts", 1, func(p []timetable.Period, i int) timetable.Clock { return p[i].End - p[i].Start },
		func(r *edit.Rhythm, i int, minutes timetable.Clock) { r.Lengths[i] = minutes }).
		hint("varies", "In minutes. For periods of different lengths, use the Periods tab.")
	gap := minutesField("Break", 0, func(p []timetable.Period, i int) timetable.Clock { return edit.RhythmOf(p).Breaks[i] },
		func(r *edit.Rhythm, i int, minutes timetable.Clock) { r.Breaks[i] = minutes }).
		hint("varies", "Minutes from one period's end to the next one's start. For a longer break, use the Periods tab.")
	count := newField("Periods a day", func(_ *snapshot, c *calendar) string { return strconv.Itoa(len(c.week.Periods)) }, setPeriodCount).
		shows(timetable.StartField, timetable.EndField).hint("", "Lunch counts as one of them.")
	// Lunch keeps its time of day while the periods move, so it is set afresh after each of them.
	lunch := newField("Lunch", func(_ *snapshot, c *calendar) string { return startText(c.week, c.week.Lunch) }, setLunch).
		hint("none", "The period kept free. Rules can make it a wish, or any period within a window.")
	shapers := []*field[calendar]{first, length, gap, count}
	shaped := func(v *snapshot) timetable.Week {
		c := calendarOf(v.Project)
		for _, f := range shapers {
			if trial := (calendar{week: c.week.Clone()}); f.Changed() && f.set(nil, &trial, f.Text()) == nil {
				c.week = trial.week
			}
		}
		c.week.Lunch = edit.FollowLunch(v.Project.Week, c.week)
		return c.week
	}
	lunch.offering(func(v *snapshot) []string { return each(shaped(v).Periods, timetable.Period.StartText) })
	lunch.follows = func(v *snapshot) (string, bool) {
		week := shaped(v)
		return startText(week, week.Lunch), true
	}
	lunch.always = true
	holidays := newField("Holidays", func(_ *snapshot, c *calendar) string { return formatHolidays(c.semester.Holidays) },
		func(_ *change, c *calendar, text string) (err error) {
			c.semester.Holidays, err = parseHolidays(text)
			return err
		}).hint("optional", "Days left out of calendars, like 2027-05-01; 2027-04-05 to 2027-04-09.")
	holidays.BrowseIcon = theme.CalendarIcon()
	holidays.Browse = func() {
		pickDate(host, ui.Say("Add a holiday"), host.Session.Project().Semester.First, func(date timetable.Date) {
			holidays.SetText(form.Join(append(form.Split(holidays.Text()), date.String())))
		})
	}
	const forCalendars message.Pattern = "Calendar files repeat each meeting from the first day to the last."
	return append([]*field[calendar]{
		days, first, length, gap, count, lunch,
		plain("Institution", func(c *calendar) *string { return &c.institution }).under("Semester").hint("optional", "Printed at the head of timetables."),
		plain("Semester", func(c *calendar) *string { return &c.semester.Name }).hint("optional", "Its name on printouts, such as Spring 2027."),
		dateField(host, "First day", func(c *calendar) *timetable.Date { return &c.semester.First }).hint(datePattern, forCalendars),
		dateField(host, "Last day", func(c *calendar) *timetable.Date { return &c.semester.Last }).hint(datePattern, forCalendars),
		holidays,
		plain("Time zone", func(c *calendar) *string { return &c.semester.TimeZone }).then(func(_ *change, c *calendar) error {
			if _, err := time.LoadLocation(c.semester.TimeZone); err != nil {
				return message.Error("“{text}” is not a time zone; write it like Europe/Istanbul or America/New_York.", message.With("text", c.semester.TimeZone))
			}
			return nil
		}).hint("optional", "For calendar files, like Europe/Istanbul."),
	}, append(numberedWeekFields(), loadFields()...)...)
}

func numberedWeekFields() []*field[calendar] {
	return folded("Numbered weeks",
		number("Weeks", 0, timetable.MaxWeeks, func(c *calendar) *int { return &c.semester.Length }).
			hint("from the dates, or 14", "How many weeks the semester has, with its recess."),
		newField("Recess", func(_ *snapshot, c *calendar) string { return c.semester.Recess.String() }, func(_ *change, c *calendar, text string) error {
			weeks, err := parseWeeks(text)
			if c.semester.Recess = weeks.Numbers; err != nil || weeks.Kind != timetable.EveryWeek {
				return message.Error("“{text}” will not do; write week numbers from 1 to {most}, like 8 or 7-8.", message.With("text", text), message.With("most", timetable.MaxWeeks))
			}
			return nil
		}).hint("none", "Weeks without classes, like 8. They keep their numbers, and odd and even weeks skip them."))
}

// splitLoosely also takes commas, unless semicolons show that those belong to the names.
func splitLoosely(text string) []string {
	if !strings.Contains(text, ";") {
		text = strings.ReplaceAll(text, ",", ";")
	}
	return form.Split(text)
}

func setDays(_ *change, c *calendar, text string) error {
	names := splitLoosely(text)
	if len(names) == 0 || len(names) > timetable.MaxDays {
		return message.Error("Name from 1 to {most, plural, one {# day} other {# days}}.", message.With("most", timetable.MaxDays))
	}
	old := c.week.Days
	c.week.Days = make([]timetable.Day, len(names))
	for i, name := range names {
		c.week.Days[i].Name = name
		if known := slices.IndexFunc(old, func(d timetable.Day) bool { return d.Name == name }); known >= 0 {
			c.week.Days[i] = old[known]
		} else if len(old) == len(names) && !slices.Contains(names, old[i].Name) {
			c.week.Days[i].Date = old[i].Date
		}
	}
	return nil
}

func setFirstStart(_ *change, c *calendar, text string) (err error) {
	if text == "" {
		for i, period := range c.week.Periods {
			if c.week.Periods[i] = (timetable.Period{Label: period.Label}); period.Label == "" {
				c.week.Periods[i].Label = strconv.Itoa(i + 1)
			}
		}
		return nil
	}
	r := edit.RhythmOf(c.week.Periods)
	if r.Start, err = timetable.ParseClock(text); err == nil {
		r.Lay(c.week.Periods)
	}
	return err
}

func sayMinutes(minutes int) string { return ui.Say("{minutes} min", message.With("minutes", minutes)) }

// minutesField shows what all periods have in common, and gives it to all.
func minutesField(label message.Pattern, least int, read func([]timetable.Period, int) timetable.Clock, write func(*edit.Rhythm, int, timetable.Clock)) *field[calendar] {
	return newField(label, func(_ *snapshot, c *calendar) string {
		for i, period := range c.week.Periods {
			if !period.Timed() || read(c.week.Periods, i) != read(c.week.Periods, 0) {
				return ""
			}
		}
		return sayMinutes(int(read(c.week.Periods, 0)))
	}, func(_ *change, c *calendar, text string) error {
		if text == "" {
			return nil
		}
		minutes, err := parseNumber(withoutUnit(text, sayMinutes(1)+ui.Say("minutes")), least, int(edit.WholeDay))
		if err != nil {
			return message.Error("Write a number of minutes from {least} to {most}.", message.With("least", least), message.With("most", int(edit.WholeDay)))
		}
		if !c.week.Periods[0].Timed() {
			return message.Error("The periods have no clock times; say when the first starts.")
		}
		r := edit.RhythmOf(c.week.Periods)
		for i := range c.week.Periods {
			write(r, i, timetable.Clock(minutes))
		}
		r.Lay(c.week.Periods)
		return nil
	})
}

func setPeriodCount(_ *change, c *calendar, text string) error {
	count, err := parseNumber(text, 1, timetable.MaxPeriods)
	if err != nil {
		return err
	}
	c.week.Periods = edit.Resized(c.week.Periods, count)
	return nil
}

func setLunch(_ *change, c *calendar, text string) (err error) {
	if c.week.Lunch = timetable.NoLunch; text != "" && !means(text, "none") {
		c.week.Lunch, err = parseStart(c.week, text)
	}
	return err
}
