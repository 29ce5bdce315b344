package courses

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/slots"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sitting is one meeting as an export gives it, by the clock.
type sitting struct {
	day words.Weekday
	words.Span
	// open is set when the end is only assumed.
	open  bool
	weeks timetable.AnyWeeks
	// alternates is set when it is held every other week, from its first date.
	alternates bool
	// part is the weeks of its dates or its part of the term.
	part  timetable.AnyWeeks
	dates words.Stretch
	// held has a sitting for each date of a series, and missed its dates that have none.
	held   []sitting
	missed []timetable.Date
	// shares is set when another series has the same day and time.
	shares bool
	// teachers is equal for the same people, whom the rows in staff name.
	teachers string
	staff    []core.Row
	rooms    []string
	kind     string
	// number is that of its meeting, or 0 when the list numbers none.
	number int
	row    core.Row
	line   int
}

func sortSittings(sittings []sitting) {
	slices.SortStableFunc(sittings, func(a, b sitting) int { return cmp.Or(cmp.Compare(a.day, b.day), cmp.Compare(a.From, b.From)) })
}

// absorb adds the rooms and instructors of another row for the same meeting.
func (s *sitting) absorb(other sitting) {
	s.rooms, s.staff = core.Union(slices.Clip(s.rooms), other.rooms...), core.Union(slices.Clip(s.staff), other.staff...)
	s.teachers = teachersKey(strings.Split(s.teachers+"\n"+other.teachers, "\n"))
}

// runsInto reports whether the next sitting goes on with this one, after no more than a break.
func (s sitting) runsInto(next sitting) bool {
	return next.From-s.To <= fit.LongestBreak && (next.rooms == nil || slices.Contains(s.rooms, next.rooms[0])) && (next.teachers == "" || next.teachers == s.teachers)
}

func teachersKey(keys []string) string {
	return strings.TrimSpace(strings.Join(slices.Compact(slices.Sorted(slices.Values(keys))), "\n"))
}

// teachersOf leaves out "Staff", who is not the same person twice.
func (m *Merger) teachersOf(r core.Row) string {
	var keys []string
	for _, name := range m.People.TeacherNames(r) {
		if !words.Nobody(name) {
			keys = append(keys, words.PersonKey(name))
		}
	}
	return teachersKey(keys)
}

// onDates gives a sitting for each of its days and stretches of dates. A single date says its own day.
func (m *Merger) onDates(one sitting, days []words.Weekday, dates []words.Stretch) (sittings []sitting) {
	r := one.row
	if dates == nil {
		dates = []words.Stretch{{}}
	} else if m.datingOf(r.Source).field == wb.Date && r.Says(wb.Date) {
		r.Use(wb.Date)
	}
	for _, one.dates = range dates {
		held := days
		if one.dates.IsOneDate() {
			held = []words.Weekday{words.WeekdayOf(one.dates.From)}
			if days != nil && !slices.Contains(days, held[0]) {
				m.NoticeEvery("Dates that do not fall on their row's day were taken as they are; check them", whereWith(r, one.dates.From.String()))
			}
		}
		if held == nil {
			m.Notice("Times with no day were left out", r.Code())
		}
		for _, one.day = range held {
			r.Use(wb.Day)
			sittings = append(sittings, one)
		}
	}
	return sittings
}

// sittingsOf reads the row's meetings, which the people in the staff row teach.
func (m *Merger) sittingsOf(r, staff core.Row) []sitting {
	var sittings []sitting
	rooms, buildings := r.Lines(wb.Room), buildingsOf(r)
	if r.OwnList && r.Says(wb.Start) && !words.HasClock(r.Text(wb.Start)) {
		r.Fault(wb.Start, "{cell} is a period's label, which only the project that this list came from knows; import that project's data instead")
		return nil
	}
	given := slots.Of(r, wb.Start, wb.End)
	for _, s := range given {
		if !s.Ticked {
			continue
		}
		if s.Span == words.WholeDay || s.Span == (words.Span{}) {
			noteMidnight(r)
			continue
		}
		if s.MayBeRange {
			r.State.Notice("Two days joined by a dash were read as those two, not as a range", s.List[0].String()+"-"+s.List[1].String())
		}
		one := sitting{Span: s.Span, kind: r.Text(wb.Type), number: meetingNumber(r), row: r, line: s.Line, teachers: m.teachersOf(staff), staff: []core.Row{staff}}
		if s.To == 0 && r.Says(wb.Duration) {
			r.Use(wb.Duration)
			minutes, ok := words.Minutes(r.Text(wb.Duration))
			if one.To = s.From + timetable.Clock(minutes); !ok || one.To > words.WholeDay.To {
				r.Fault(wb.Duration, "{cell} is not a length of time within the day; write it like 80 or 1:20")
			}
		}
		if isMistyped(r, one.Span) {
			continue
		}
		lines := given[len(given)-1].Line + 1
		dates := m.datesOf(r, s.Line, lines)
		one.weeks, one.part = weeksOf(r, s.Line, lines, dates != nil)
		one.alternates = words.IsAlternateWeeks(lineOf(r, wb.Weeks, s.Line, lines))
		if room := core.NameIn(slots.LineOf(rooms, s.Line)); !words.NoPlace(room) && !words.Remote(room) {
			if _, known := r.State.RoomAt.Exact[core.Named(room)]; !known {
				room = m.roomIn(r.Source, slots.LineOf(buildings, s.Line), room)
			}
			one.rooms = []string{room}
			if given[len(given)-1].Line == 0 {
				one.rooms = append(one.rooms, slices.DeleteFunc(slices.Clone(rooms[1:]), words.NoPlace)...)
			}
		}
		sittings = append(sittings, m.onDates(one, s.List, dates)...)
	}
	if r.Failed() {
		return nil
	}
	return sittings
}

// timeOfferings reads every offering's sittings, and settles the week and the weeks that are to hold them.
func (m *Merger) timeOfferings(offerings []*offering) {
	m.lengthenDay(offerings)
	steps := map[timetable.Clock]int{}
	for _, o := range offerings {
		taught := slices.ContainsFunc(o.rows, func(r core.Row) bool { return !words.IsExam(r.Text(wb.Type)) })
		staff, above := o.rows[0], 0
		for _, r := range o.rows {
			// A row that leaves out its course goes on with the instructors above it too.
			if r.Code() != "" || namesStaff(r) {
				staff = r
			}
			if taught && words.IsExam(r.Text(wb.Type)) {
				m.Notice("The times of a section's exams were left out of its week", r.Code())
				continue
			}
			own := m.sittingsOf(r, staff)
			if own == nil && r.Code() == "" && r.Text(wb.Section)+r.Text(wb.Day)+r.Text(wb.Time)+r.Text(wb.Start) == "" && namesStaff(r) {
				// A row with only a name adds a teacher to the meetings above.
				for i := above; i < len(o.sittings); i++ {
					o.sittings[i].absorb(sitting{staff: []core.Row{r}, teachers: m.teachersOf(r)})
				}
				continue
			}
			above, o.sittings = len(o.sittings), append(o.sittings, own...)
		}
		if len(o.sittings) == 0 {
			if dates := m.datesOf(o.rows[0], 0, 1); len(dates) == 1 && !dates[0].IsOneDate() {
				o.dates = dates[0]
			}
		}
		sortSittings(o.sittings)
		for i := 1; i < len(o.sittings); i++ {
			if a, b := o.sittings[i-1], o.sittings[i]; a.day == b.day && a.To == 0 && a.From < b.From && b.From-a.From <= 120 {
				steps[b.From-a.From]++
			}
		}
	}
	var spans []words.Span
	var days []words.Weekday
	step := fit.Commonest(steps, 60)
	for _, o := range offerings {
		for i := range o.sittings {
			if s := &o.sittings[i]; s.To == 0 {
				s.To, s.open = min(s.From+step, words.WholeDay.To), true
				m.NoticeOf(message.New("The list gives starts but no ends, so each row was read as one period of up to {minutes} minutes", message.With("minutes", int(step))), message.Text{})
			}
		}
		if m.Trace {
			o.trace()
		}
		o.condense()
		sortSittings(o.sittings)
		for _, s := range o.sittings {
			spans, days = append(spans, s.Span), core.Union(days, s.day)
		}
	}
	if len(spans) > 0 {
		m.HasTimes = true
		m.fitWeek(days, spans)
	}
	m.settleCalendar(offerings)
	m.settleAlternation(offerings)
	for _, o := range offerings {
		m.settleWeeks(o)
	}
	if m.calendar.taken {
		m.findHolidays(offerings)
	}
}

func (m *Merger) fitWeek(days []words.Weekday, spans []words.Span) {
	fitted, better := fit.Week(m.Project.Week, days, spans)
	if !better || m.FaultCount() > 0 {
		return
	}
	if m.KeepWeek || m.weekIsInUse() && !m.FitWeek {
		m.Offer = fit.Describe(fitted)
		m.NoticeOf(message.New("The times do not fit the project's week. One that fits{remedy, aside} is {week}",
			core.Remedies(message.Remedy{Option: "week", Value: "fit"}), message.With("week", m.Offer)), message.Text{})
		return
	}
	m.NoticeOf(message.New("The times did not fit the week, so it is now {week}", message.With("week", fit.Describe(fitted))), message.Text{})
	m.RecutWeek(fitted)
}
