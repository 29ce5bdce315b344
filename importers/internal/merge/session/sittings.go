// Package session merges what only an exam session has: its sittings and its invigilators' duties.
package session

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/exams"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Sittings merges the times at which exams are held, which make the project a session.
type Sittings struct{ *core.State }

// Merge applies the rows. Under Replace it also deletes the sittings that they leave out, since later tables must not name those.
func (m Sittings) Merge(rows []core.Row) {
	if len(rows) == 0 {
		return
	}
	old, faults := m.Project.Week, m.FaultCount()
	if m.isTaught() {
		rows[0].Refuse("sittings would replace the week of this teaching project; make an exam session from it, or import them into a new project")
		return
	}
	all, first, dates := map[edit.SittingKey]timetable.Sitting{}, map[edit.SittingKey]core.Row{}, newDateReader(rows)
	for _, sitting := range old.Sittings {
		all[edit.KeyOf(sitting)] = sitting
	}
	for _, r := range rows {
		key := edit.SittingKey{Date: dates.read(r), Start: readClock(r, wb.Start)}
		if r.Failed() {
			continue
		}
		was, known := all[key]
		sitting := readSitting(r, key, was)
		if earlier, repeated := first[key]; repeated && earlier.List == r.List && sitting != was && !r.Failed() {
			r.Refuse("the sitting is also in row {row}, with other minutes or another cost; keep one of the rows", message.With("row", earlier.Number))
		}
		if r.Failed() {
			continue
		}
		c := core.Changes{Added: !known}
		core.Set(&c, wb.Minutes, &was.Minutes, sitting.Minutes)
		core.Set(&c, wb.Cost, &was.Cost, sitting.Cost)
		all[key], first[key] = sitting, r
		r.Report(c)
	}
	if m.Replace {
		maps.DeleteFunc(all, func(key edit.SittingKey, _ timetable.Sitting) bool { return first[key].Source == nil })
	}
	week := edit.SessionWeek(slices.Collect(maps.Values(all)), old, message.Reader{})
	if len(week.Days) > timetable.MaxDays || len(week.Periods) > timetable.MaxPeriods {
		rows[len(rows)-1].Refuse("the sittings have {days, plural, one {# date} other {# dates}} and {starts, plural, one {# start} other {# starts}}, but a session has at most {mostDays} and {mostStarts}; divide it in two",
			message.With("days", len(week.Days)), message.With("starts", len(week.Periods)), message.With("mostDays", timetable.MaxDays), message.With("mostStarts", timetable.MaxPeriods))
	}
	if m.WeekBroken = m.FaultCount() > faults; !m.WeekBroken {
		m.ChangeWeek(week)
	}
}

// isTaught reports whether the project has times in a week that repeats.
func (m Sittings) isTaught() bool {
	p := m.Project
	onAWeekday := slices.ContainsFunc(p.Exclusions, func(e timetable.Exclusion) bool { return e.Day != timetable.EveryDay })
	return p.Week.Days[0].Date.IsZero() && (onAWeekday || len(p.Timetable)+len(p.Presets)+len(p.StandardTimes) > 0)
}

// Prune has nothing left to delete.
func (Sittings) Prune() {}

func readSitting(r core.Row, key edit.SittingKey, sitting timetable.Sitting) timetable.Sitting {
	sitting.Date, sitting.Start = key.Date, key.Start
	given := 0
	for _, field := range []wb.Field{wb.Minutes, wb.Duration, wb.End} {
		if r.Text(field) == "" {
			continue
		}
		var minutes int
		if field == wb.End {
			minutes = int(readClock(r, field) - key.Start)
		} else {
			minutes = r.ExamMinutes(field)
		}
		switch {
		case r.Failed():
		case minutes <= 0 || key.Start+timetable.Clock(minutes) > words.WholeDay.To:
			r.Fault(field, "{cell} does not end the sitting after its start and by midnight; correct it")
		case given != 0 && minutes != given:
			r.Fault(field, "{cell} does not agree with the sitting's {count, plural, one {# minute} other {# minutes}}; correct one, or leave it empty", message.With("count", given))
		}
		given = minutes
	}
	if sitting.Minutes = cmp.Or(given, sitting.Minutes); sitting.Minutes == 0 && !r.Failed() {
		r.Needed(wb.Minutes)
	}
	if r.Says(wb.Cost) {
		if sitting.Cost = r.Count(wb.Cost, 0); sitting.Cost > timetable.MaxCost {
			r.Fault(wb.Cost, "{cell} is more than the highest cost, {most, number}", message.With("most", timetable.MaxCost))
		}
	}
	return sitting
}

func readClock(r core.Row, field wb.Field) timetable.Clock {
	at, ok := core.MinuteOrHour(r.Text(field))
	if _, given := r.Needed(field); given && !ok {
		r.NotATime(field)
	}
	return at
}

// dateReader knows in which orders of day and month all of a list's dates can be read.
type dateReader struct{ dayFirst, monthFirst bool }

func newDateReader(rows []core.Row) dateReader {
	d := dateReader{true, true}
	for _, r := range rows {
		_, dayFirst := core.OneDate(r.Text(wb.Date), false)
		if _, monthFirst := core.OneDate(r.Text(wb.Date), true); dayFirst || monthFirst {
			d.dayFirst, d.monthFirst = d.dayFirst && dayFirst, d.monthFirst && monthFirst
		}
	}
	return d
}

func (d dateReader) read(r core.Row) timetable.Date {
	text, given := r.Needed(wb.Date)
	date, ok := core.OneDate(text, d.monthFirst && !d.dayFirst)
	// Only dates with the day first are written with dots.
	switch other, also := core.OneDate(text, true); {
	case given && !ok:
		r.Fault(wb.Date, "{cell} is not a date; write it like 2027-02-01")
	case d.dayFirst == d.monthFirst && also && other != date && !strings.Contains(text, "."):
		r.Fault(wb.Date, "{cell} could be {one} or {other}; write one of those", message.With("one", date.String()), message.With("other", other.String()))
	}
	return date
}

// UseExamRules gives a project that has just become a session the rules for one.
func UseExamRules(s *core.State, base *timetable.Project) {
	if s.Project.Week.HasSittings() && base.Week.Days[0].Date.IsZero() && s.FaultCount() == 0 {
		exams.UseRules(s.Project)
	}
}
