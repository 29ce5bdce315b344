package courses

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// calendar turns the lists' dates into the semester's weeks.
type calendar struct {
	timetable.Calendar
	// semester is zero when dates cannot become weeks.
	semester words.Stretch
	teaching timetable.WeekNumbers
	// counted is set when the project says how many weeks it has.
	counted bool
	// taken is set when the project got its dates from the lists, and foreign when theirs are another semester's.
	taken, foreign bool
}

func compareDates(a, b timetable.Date) int { return a.Time().Compare(b.Time()) }

// extentOf is the first and last date of the timed meetings, or if there are none, of the other sections.
func extentOf(offerings []*offering) words.Stretch {
	var timed, others []timetable.Date
	for _, o := range offerings {
		others = append(others, o.dates.From, o.dates.To)
		for _, s := range slices.Concat(o.sittings, o.oneOffs) {
			timed = append(timed, s.dates.From, s.dates.To)
		}
	}
	for _, dates := range [][]timetable.Date{timed, others} {
		if dates = slices.DeleteFunc(dates, timetable.Date.IsZero); len(dates) > 0 {
			return words.Stretch{From: slices.MinFunc(dates, compareDates), To: slices.MaxFunc(dates, compareDates)}
		}
	}
	return words.Stretch{}
}

// haveOnlyStarts reports whether weekly meetings say when they begin, and none when it ends.
func haveOnlyStarts(offerings []*offering) (open bool) {
	for _, o := range offerings {
		for _, s := range o.sittings {
			if !s.dates.To.IsZero() && !s.dates.IsOneDate() {
				return false
			}
			open = open || !s.dates.From.IsZero() && s.dates.To.IsZero()
		}
	}
	return open
}

// settleAlternation gives fortnightly meetings the odd or the even weeks, whichever hold their first date.
func (m *Merger) settleAlternation(offerings []*offering) {
	opening := cmp.Or(m.calendar.semester.From, extentOf(offerings).From)
	for _, o := range offerings {
		for i := range o.sittings {
			s := &o.sittings[i]
			if !s.alternates || s.held != nil {
				continue
			}
			s.weeks = timetable.AnyWeeks{Kind: timetable.OddWeeks}
			if s.dates.From.IsZero() {
				m.Notice("Meetings that are held every other week do not say which, and were given the odd weeks; check them", s.row.Code())
				continue
			}
			first := addDays(s.dates.From, int(s.day-words.WeekdayOf(s.dates.From)+7)%7)
			if (daysBetween(opening, first)+int(words.WeekdayOf(opening)))/7%2 != 0 {
				s.weeks.Kind = timetable.EvenWeeks
			}
		}
	}
}

// settleCalendar gives a project that lacks them the lists' first and last day, or their number of weeks.
func (m *Merger) settleCalendar(offerings []*offering) {
	m.calendar = calendar{}
	frame := *m.Project
	if listed := extentOf(offerings); listed != (words.Stretch{}) && (!frame.Semester.Last.IsZero() || !haveOnlyStarts(offerings)) {
		frame.Semester = m.dateSemester(listed)
	} else if m.Blank && frame.Semester.Length == 0 && frame.Semester.Last.IsZero() {
		m.countWeeks(offerings)
		frame.Semester = m.Project.Semester
	}
	m.calendar.teaching = frame.TeachingWeeks()
	m.calendar.counted = frame.Semester.Length > 0 || !frame.Semester.First.IsZero() && !frame.Semester.Last.IsZero()
	if !m.calendar.counted {
		m.calendar.teaching = timetable.WeekRange(1, max(m.calendar.teaching.Last(), namedWeeks(offerings).Last())) &^ frame.Semester.Recess
	}
}

// dateSemester returns the semester in which the listed dates are counted.
func (m *Merger) dateSemester(listed words.Stretch) timetable.Semester {
	own, frame := m.Project.Semester, *m.Project
	frame.Semester.First, frame.Semester.Last = cmp.Or(own.First, listed.From), cmp.Or(own.Last, listed.To)
	foreign := compareDates(listed.To, frame.Semester.First) < 0 || compareDates(listed.From, frame.Semester.Last) > 0 ||
		own.Last.IsZero() && daysBetween(frame.Semester.First, listed.From) > longestSemester
	if foreign {
		frame.Semester = timetable.Semester{First: listed.From, Last: listed.To}
	}
	dates, known := frame.Calendar()
	first, last := message.With("first", frame.Semester.First.String()), message.With("last", frame.Semester.Last.String())
	switch {
	case !known:
		m.Notice("Dates did not become weeks, since the project's days are not named as the days of one week", "")
		return own
	case dates.WeekOf(frame.Semester.Last) > timetable.MaxWeeks:
		m.NoticeOf(message.New("Dates did not become weeks, since those from {first} to {last} are more than {most} weeks apart; correct them, or give the project its first and last day",
			first, last, message.With("most", timetable.MaxWeeks)), message.Text{})
		return own
	case !foreign && (own.First.IsZero() || own.Last.IsZero()) && daysBetween(listed.From, listed.To) < 7:
		m.Notice("The dates lie within one week, so they were read as those of every week", "")
		return own
	case foreign:
		m.NoticeOf(message.New("The dates from {first} to {last} lie outside the project's semester, so their weeks were counted from their own first day", first, last), message.Text{})
	case own.First.IsZero() || own.Last.IsZero():
		m.NoticeOf(message.New("The semester was given the list's dates, from {first} to {last}", first, last), message.Text{})
		m.Project.Semester, m.calendar.taken = frame.Semester, true
	}
	m.calendar.Calendar, m.calendar.foreign = dates, foreign
	m.calendar.semester = words.Stretch{From: frame.Semester.First, To: frame.Semester.Last}
	return frame.Semester
}

func namedWeeks(offerings []*offering) (named timetable.WeekNumbers) {
	for _, o := range offerings {
		for _, s := range o.sittings {
			named |= s.weeks.Numbers | s.part.Numbers
		}
	}
	return named
}

// countWeeks takes the semester's length from a list that numbers every meeting's weeks, and has one in all of them.
func (m *Merger) countWeeks(offerings []*offering) {
	last, hasWhole := namedWeeks(offerings).Last(), false
	for _, o := range offerings {
		for _, s := range o.sittings {
			if s.weeks.Numbers == 0 {
				return
			}
			hasWhole = hasWhole || s.weeks.Numbers == timetable.WeekRange(1, last)
		}
	}
	if hasWhole && last > 1 {
		m.Project.Semester.Length = last
		m.NoticeOf(message.New("The semester was given the list's {count, plural, one {# week} other {# weeks}}", message.With("count", last)), message.Text{})
	}
}

func (c *calendar) hasDates() bool { return c.semester != words.Stretch{} }

// within returns the weeks in which the weekday falls within the dates.
func (c *calendar) within(dates words.Stretch, day words.Weekday) (weeks timetable.WeekNumbers) {
	from, to := cmp.Or(dates.From, c.semester.From), cmp.Or(dates.To, c.semester.To)
	first := addDays(from, int(day-words.WeekdayOf(from)+7)%7)
	if days := daysBetween(first, to); days >= 0 {
		weeks = timetable.WeekRange(c.WeekOf(first), c.WeekOf(first)+days/7)
	}
	return weeks & c.teaching
}

func addDays(date timetable.Date, days int) timetable.Date {
	return timetable.DateOf(date.Time().AddDate(0, 0, days))
}

// rounded adds the first and last week to a run that lacks them only because the semester starts or ends in mid-week.
func (c *calendar) rounded(held timetable.WeekNumbers, day words.Weekday) timetable.WeekNumbers {
	possible := c.within(c.semester, day)
	if held&possible&-possible != 0 {
		held |= c.teaching & (possible&-possible - 1)
	}
	if held.Has(possible.Last()) {
		held |= c.teaching &^ timetable.WeekRange(1, possible.Last())
	}
	return held
}

// named prefers every week, odd weeks and even weeks to the numbers that they are.
func (c *calendar) named(numbers timetable.WeekNumbers) timetable.AnyWeeks {
	for _, kind := range []timetable.Weeks{timetable.EveryWeek, timetable.OddWeeks, timetable.EvenWeeks} {
		weeks := timetable.AnyWeeks{Kind: kind}
		if c.counted && numbers&^c.recess() == weeks.Among(c.teaching) && (kind == timetable.EveryWeek || numbers.Count() > 2) {
			return weeks
		}
	}
	return timetable.AnyWeeks{Numbers: numbers}
}

func (c *calendar) recess() timetable.WeekNumbers {
	return timetable.WeekRange(1, c.teaching.Last()) &^ c.teaching
}

// numbers keeps the weeks that lie beyond the semester, so that validation can warn of them.
func (c *calendar) numbers(weeks timetable.AnyWeeks) timetable.WeekNumbers {
	return cmp.Or(weeks.Numbers, weeks.Among(c.teaching))
}

// both returns the weeks that are in each, or the first if none is.
func (c *calendar) both(a, b timetable.AnyWeeks) timetable.AnyWeeks {
	if a.IsEvery() {
		a, b = b, a
	}
	if shared := c.numbers(a) & c.numbers(b); !b.IsEvery() && shared != 0 {
		return c.named(shared)
	} else if a.Numbers != 0 {
		return c.named(a.Numbers)
	}
	return a
}

// either returns the weeks that are in one or the other.
func (c *calendar) either(a, b timetable.AnyWeeks) timetable.AnyWeeks {
	switch {
	case a == b, a.IsEvery():
		return a
	case b.IsEvery():
		return b
	}
	return c.named(c.numbers(a) | c.numbers(b))
}

// settleWeeks gives each sitting the weeks that its dates, its part of the term and its own weeks leave.
func (m *Merger) settleWeeks(o *offering) {
	c := &m.calendar
	if c.hasDates() {
		o.sittings = slices.DeleteFunc(o.sittings, func(s sitting) bool { return s.held != nil && m.weeksHeld(s) == 0 })
	}
	for i := range o.sittings {
		s := &o.sittings[i]
		switch {
		case s.dates == words.Stretch{} || !c.hasDates():
		case s.held != nil:
			s.part = m.weeksOfSeries(s)
		case c.within(s.dates, s.day) == 0:
			m.NoticeEvery("Meetings whose dates hold no such day of the semester were read as held every week; check their dates", whereWith(s.row, s.day.String()))
		default:
			s.part = c.named(c.rounded(c.within(s.dates, s.day), s.day))
		}
		if s.dates != (words.Stretch{}) && c.hasDates() {
			s.row.Use(wb.StartDate, wb.EndDate)
		}
		s.weeks = c.both(s.weeks, s.part)
	}
}

// untimedWeeks gives the weeks of a section with no times, if its dates or its part of the term say any.
func (m *Merger) untimedWeeks(o *offering) (weeks timetable.AnyWeeks, said bool) {
	c := &m.calendar
	if o.dates == (words.Stretch{}) || !c.hasDates() {
		r := o.saying(wb.PartOfTerm)
		if said = r.Says(wb.PartOfTerm); said {
			_, weeks = weeksOf(r, 0, len(r.Lines(wb.Weeks))+1, false)
		}
		return weeks, said
	}
	o.rows[0].Use(wb.StartDate, wb.EndDate, wb.Date)
	return c.named(timetable.WeekRange(c.WeekOf(cmp.Or(o.dates.From, c.semester.From)), c.WeekOf(cmp.Or(o.dates.To, c.semester.To))) & c.teaching), true
}
