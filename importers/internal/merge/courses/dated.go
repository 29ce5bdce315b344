package courses

import (
	"maps"
	"reflect"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// A list with a row for each date is condensed into series, which become weekly meetings, and what departs from them.

// leastHabit is the dates from which another room or instructor makes a meeting of its own, rather than a change.
const leastHabit = 3

// groupBy keeps the order in which the keys first appear.
func groupBy[T any, Key comparable](items []T, key func(T) Key) (groups [][]T) {
	at := map[Key]int{}
	for _, item := range items {
		k := key(item)
		if _, seen := at[k]; !seen {
			at[k], groups = len(groups), append(groups, nil)
		}
		groups[at[k]] = append(groups[at[k]], item)
	}
	return groups
}

type dayAndSpan struct {
	day words.Weekday
	words.Span
}

func (s sitting) when() dayAndSpan { return dayAndSpan{s.day, s.Span} }

// setting is where and by whom a sitting is held.
type setting struct{ room, teachers string }

func (s sitting) setting() setting {
	if len(s.rooms) == 0 {
		return setting{"", s.teachers}
	}
	return setting{wb.Key(s.rooms[0]), s.teachers}
}

// condense replaces the sittings of single dates by a sitting for each series, and sets aside the one-offs.
func (o *offering) condense() {
	var dated []sitting
	o.sittings = slices.DeleteFunc(o.sittings, func(s sitting) bool {
		if s.dates.IsOneDate() {
			dated = append(dated, s)
		}
		return s.dates.IsOneDate()
	})
	var alone [][]sitting
	for _, alike := range groupBy(wholeSittings(dated), sitting.when) {
		if len(alike) == 1 {
			alone = append(alone, alike)
		} else {
			o.sittings = append(o.sittings, seriesOf(alike)...)
		}
	}
	// With no weekly meeting to depart from, each date is a meeting of one week, which the rules then see.
	isWeekly := len(o.sittings) > 0
	for _, one := range alone {
		if isWeekly {
			o.oneOffs = append(o.oneOffs, one...)
		} else {
			o.sittings = append(o.sittings, seriesOf(one)...)
		}
	}
}

// wholeSittings joins a date's rows for each hour, room or instructor.
func wholeSittings(dated []sitting) (whole []sitting) {
	for _, ofDate := range groupBy(dated, func(s sitting) timetable.Date { return s.dates.From }) {
		sortSittings(ofDate)
		whole = append(whole, ofDate[0])
		for _, s := range ofDate[1:] {
			switch last := &whole[len(whole)-1]; {
			case last.kind == s.kind && s.To <= last.To:
				last.absorb(s)
			case last.kind == s.kind && last.runsInto(s):
				last.absorb(s)
				last.To = s.To
			default:
				whole = append(whole, s)
			}
		}
	}
	slices.SortStableFunc(whole, func(a, b sitting) int { return compareDates(a.dates.From, b.dates.From) })
	return whole
}

// seriesOf makes a series for each usual setting of one weekday and time. The rarer settings are changes to the commonest.
func seriesOf(alike []sitting) (all []sitting) {
	settings := groupBy(alike, sitting.setting)
	slices.SortStableFunc(settings, func(a, b []sitting) int { return len(b) - len(a) })
	for i, held := range settings {
		if i == 0 || len(held) >= leastHabit {
			all = append(all, held[0])
			all[i].held = held
		} else {
			all[0].held = append(all[0].held, held...)
		}
	}
	for i := range all {
		s := &all[i]
		slices.SortFunc(s.held, func(a, b sitting) int { return compareDates(a.dates.From, b.dates.From) })
		s.dates, s.shares = words.Stretch{From: s.held[0].dates.From, To: s.held[len(s.held)-1].dates.From}, len(all) > 1
	}
	return all
}

// weeksHeld returns the teaching weeks in which a series has a date.
func (m *Merger) weeksHeld(s sitting) (held timetable.WeekNumbers) {
	c := &m.calendar
	for _, one := range s.held {
		if week := c.within(one.dates, s.day); week != 0 {
			held |= week
		} else {
			m.NoticeEvery("Dates outside the semester's teaching weeks were left out", whereWith(one.row, one.dates.From.String()))
		}
	}
	return held
}

// weeksOfSeries takes a series with few gaps to be held every week of its run, and notes the dates that it misses.
func (m *Merger) weeksOfSeries(s *sitting) timetable.AnyWeeks {
	c := &m.calendar
	held, run := m.weeksHeld(*s), c.within(s.dates, s.day)
	gaps := run &^ held
	if 4*gaps.Count() > run.Count() || s.shares && gaps != 0 {
		return c.named(held)
	}
	for week := range gaps.All() {
		s.missed = append(s.missed, addDays(s.dates.From, 7*(week-c.WeekOf(s.dates.From))))
	}
	return c.named(c.rounded(run, s.day))
}

// leastForHoliday is how many sections must miss a date on which nothing meets, for it to be a holiday.
const leastForHoliday = 3

// findHolidays is for a project that takes its dates from the lists.
func (m *Merger) findHolidays(offerings []*offering) {
	missing, held := map[timetable.Date][]*offering{}, map[timetable.Date]bool{}
	for _, o := range offerings {
		for _, s := range o.sittings {
			if s.held == nil {
				// Its rows do not say on which dates it meets.
				return
			}
			for _, date := range s.missed {
				missing[date] = core.Union(missing[date], o)
			}
			for _, one := range slices.Concat(s.held, o.oneOffs) {
				held[one.dates.From] = true
			}
		}
	}
	for _, date := range slices.SortedFunc(maps.Keys(missing), compareDates) {
		if semester := &m.Project.Semester; len(missing[date]) >= leastForHoliday && !held[date] {
			semester.Holidays = core.Union(semester.Holidays, date)
			m.Notice("Dates that several sections miss, and on which nothing meets, became holidays", date.String())
		}
	}
}

// changeDates records how the section's dates depart from its weekly meetings.
func (m *Merger) changeDates(o *offering, section *timetable.Section, meetings []placed) {
	keeps := (m.Presets || m.Placements) && m.calendar.hasDates() && !m.calendar.foreign
	name := m.SectionName(section, m.Project.Courses[o.course].Code)
	if !keeps {
		if len(o.oneOffs) > 0 || slices.ContainsFunc(meetings, func(p placed) bool { return p.missed != nil }) {
			m.NoticeOf(message.New("Extra and cancelled dates were left out, since they are kept only with the days and times of the project's own semester{remedy, aside}", keepingTimes()), message.Verbatim(name))
		}
		return
	}
	changes, listed := m.departures(o, section, meetings)
	if len(changes) > 0 {
		m.Notice("Dates that depart from a section's weekly meetings became date changes", name)
	}
	if len(changes)+len(listed) > 0 {
		m.putChanges(o, section.ID, changes, listed)
	}
}

// departures also returns the dates that the list has rows for.
func (m *Merger) departures(o *offering, section *timetable.Section, meetings []placed) (changes []timetable.DateChange, listed []timetable.Date) {
	oneOffs := slices.Clone(o.oneOffs)
	for i, usual := range meetings {
		change := timetable.DateChange{Section: section.ID}
		if len(slices.DeleteFunc(slices.Clone(meetings), func(p placed) bool { return p.day != usual.day })) > 1 {
			change.Meeting = i + 1
		}
		for _, one := range usual.held {
			listed = append(listed, one.dates.From)
			if moved := m.departing(o, change, usual.sitting, one); moved.Room != 0 || moved.Instructors != nil {
				moved.Date, moved.Kind = one.dates.From, timetable.Moved
				changes = append(changes, moved)
			}
		}
		for _, date := range usual.missed {
			if slices.Contains(m.Project.Semester.Holidays, date) {
				continue
			}
			missed := change
			if at := slices.IndexFunc(oneOffs, func(s sitting) bool { return m.calendar.WeekOf(s.dates.From) == m.calendar.WeekOf(date) }); at >= 0 {
				missed = m.departing(o, change, usual.sitting, oneOffs[at])
				missed.Kind, missed.NewDate, missed.Start, missed.End = timetable.Moved, oneOffs[at].dates.From, oneOffs[at].From, oneOffs[at].To
				oneOffs = slices.Delete(oneOffs, at, at+1)
			}
			missed.Date = date
			changes = append(changes, missed)
		}
	}
	for _, one := range oneOffs {
		extra := timetable.DateChange{Section: section.ID, Date: one.dates.From, Kind: timetable.Extra, Start: one.From, End: one.To}
		changes = append(changes, m.departing(o, extra, sitting{}, one))
	}
	slices.SortStableFunc(changes, func(a, b timetable.DateChange) int { return compareDates(a.Date, b.Date) })
	return changes, listed
}

// departing gives a change the room and instructors that are not the usual ones.
func (m *Merger) departing(o *offering, change timetable.DateChange, usual, one sitting) timetable.DateChange {
	if one.setting().room != usual.setting().room {
		change.Room = m.roomOf(one)
	}
	if one.teachers != usual.teachers {
		change.Instructors = o.instructorsOf(one)
	}
	return change
}

// putChanges replaces the section's changes on the dates that the list speaks of, and keeps their notes.
func (m *Merger) putChanges(o *offering, section timetable.SectionID, changes []timetable.DateChange, listed []timetable.Date) {
	all, changed := &m.Project.DateChanges, false
	*all = slices.DeleteFunc(*all, func(old timetable.DateChange) bool {
		isStale := old.Section == section && old.Kind != timetable.Extra && slices.Contains(listed, old.Date) && !slices.ContainsFunc(changes, sameOccasion(old))
		changed = changed || isStale
		return isStale
	})
	for _, change := range changes {
		at := slices.IndexFunc(*all, sameOccasion(change))
		if at < 0 {
			at, *all = len(*all), append(*all, timetable.DateChange{ID: timetable.NewID[timetable.DateChangeID](m.Project)})
		}
		old := (*all)[at]
		change.ID, change.Note = core.Use(m.State, old.ID), old.Note
		(*all)[at], changed = change, changed || !reflect.DeepEqual(old, change)
	}
	if changed {
		o.Note(wb.Date)
	}
}

func sameOccasion(a timetable.DateChange) func(timetable.DateChange) bool {
	return func(b timetable.DateChange) bool {
		if a.Section != b.Section || a.Date != b.Date {
			return false
		}
		if a.Kind == timetable.Extra || b.Kind == timetable.Extra {
			return a.Kind == b.Kind && a.Start == b.Start
		}
		return a.Meeting == b.Meeting
	}
}
