package exams

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// exclude adds the exclusion on a day of the session, once, if it touches a sitting. Without an end it takes the whole day.
func (m *maker) exclude(e timetable.Exclusion, day int, start, end timetable.Clock) {
	week := m.session.Week
	e.ID, e.Weeks, e.Start, e.End = 0, timetable.AnyWeeks{}, start, end
	e.Times = timetable.Times{Day: day, To: len(week.Periods) - 1}
	if end != 0 {
		touches := func(s timetable.Sitting) bool {
			return s.Date == week.Days[day].Date && s.Start < end && start < s.End()
		}
		if !slices.ContainsFunc(week.Sittings, touches) {
			return
		}
		first, length := week.Touched(start, end)
		e.From, e.To = first, first+length-1
	}
	if !m.excluded[e] {
		m.excluded[e], e.ID = true, timetable.NewID[timetable.ExclusionID](m.session)
		m.session.Exclusions = append(m.session.Exclusions, e)
	}
}

// carryExclusions repeats each weekly exclusion on its dates.
func (m *maker) carryExclusions() {
	source, lost := m.teaching.Project, 0
	weekdays, named := source.Week.Weekdays()
	calendar, dated := source.Calendar()
	for _, e := range source.Exclusions {
		start, end, timed := hoursOf(source.Week, e)
		if !timed || !named && e.Day != timetable.EveryDay || !dated && !e.Weeks.IsEvery() {
			lost++
			continue
		}
		for day, held := range m.session.Week.Days {
			onDay := e.Day == timetable.EveryDay || weekdays[e.Day] == held.Date.Time().Weekday()
			if own := source.Week.Days[max(0, e.Day)].Date; e.Day != timetable.EveryDay && !own.IsZero() {
				onDay = own == held.Date
			}
			if onDay && (e.Weeks.IsEvery() || m.isInWeeks(calendar.WeekOf(held.Date), e.Weeks)) {
				m.exclude(e, day, start, end)
			}
		}
	}
	if lost > 0 {
		m.note("{count, plural, one {# exclusion was} other {# exclusions were}} not carried over, because the teaching project lacks the clock times, weekdays or dates for that. Enter them again in the session.", message.With("count", lost))
	}
}

func (m *maker) isInWeeks(week int, weeks timetable.AnyWeeks) bool {
	return week >= 1 && week <= timetable.MaxWeeks && m.teaching.Weeks(weeks).Has(week)
}

// hoursOf gives an exclusion's clock times, which are zero for a whole day.
func hoursOf(week timetable.Week, e timetable.Exclusion) (start, end timetable.Clock, known bool) {
	switch {
	case e.End != 0:
		return e.Start, e.End, true
	case e.From == 0 && e.To == len(week.Periods)-1:
		return 0, 0, true
	}
	return week.Periods[e.From].Start, week.Periods[e.To].End, week.Timed()
}

// excludeClasses closes the times of the classes that are held during the session: to their rooms, instructors and terms, and to their students' exams.
func (m *maker) excludeClasses() error {
	schedule, err := dates.New(m.teaching)
	if err != nil {
		return message.Error("The classes cannot be laid over the exams' dates: {cause}", message.Cause("cause", err))
	}
	exams, held := m.examsOfStudents(), 0
	for day, date := range m.session.Week.Days {
		for _, class := range schedule.On(date.Date) {
			held++
			section := class.Meeting.Section
			holders := slices.Concat(holdersOf(class.Held.Rooms), holdersOf(class.Held.Instructors), holdersOf(section.Terms), exams[section.ID])
			for _, holder := range holders {
				m.exclude(timetable.Exclusion{Holder: holder, Label: m.teaching.SectionName(section.ID)}, day, class.Held.Start, class.Held.End)
			}
		}
	}
	if held == 0 {
		m.note("No class is held on the session's dates, so there is none to keep clear of.")
	}
	return nil
}

// examsOfStudents gives each section the courses that its students take, but for those whose term it closes anyway.
func (m *maker) examsOfStudents() map[timetable.SectionID][]timetable.Holder {
	courses := map[timetable.SectionID][]timetable.Holder{}
	for _, student := range m.teaching.Project.Students {
		taken := m.teaching.Taken(student.ID)
		for _, class := range taken {
			for _, other := range taken {
				if !slices.ContainsFunc(other.Terms, func(t timetable.TermGroup) bool { return slices.Contains(class.Terms, t) }) {
					courses[class.ID] = union(courses[class.ID], []timetable.Holder{other.Course.Holder()})
				}
			}
		}
	}
	return courses
}

func holdersOf[T interface{ Holder() timetable.Holder }](things []T) (holders []timetable.Holder) {
	for _, thing := range things {
		holders = append(holders, thing.Holder())
	}
	return holders
}

// freeTermsWithoutSittings lifts a term's own hours, such as an evening programme's, where they hold fewer sittings than it has exams.
func (m *maker) freeTermsWithoutSittings() {
	for i := range m.session.Terms {
		term, spare := &m.session.Terms[i], 0
		for _, sitting := range m.Sittings {
			if term.From <= sitting.Start && sitting.End() <= term.To {
				spare++
			}
		}
		for _, exam := range m.session.Sections {
			if slices.ContainsFunc(exam.Terms, func(t timetable.TermGroup) bool { return t.Term == term.ID }) {
				spare--
			}
		}
		if term.To != 0 && spare < 0 {
			m.note("{term} meets only from {from} to {to}, which has too few sittings, so its exams may take any. Add sittings in those hours to keep to them.",
				message.With("term", term.Name), message.With("from", term.From.String()), message.With("to", term.To.String()))
			term.From, term.To = 0, 0
		}
	}
}
