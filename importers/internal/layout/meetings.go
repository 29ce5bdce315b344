package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// lesson is the usual length of one in Brazil.
const lesson timetable.Clock = 50

// nothing holds a meeting's line where it has no value.
const nothing = "-"

// meetingText is one meeting's parts, as their own columns would have them.
type meetingText struct {
	days, time, periods, dates, firstDate, weeks, room, people, kind, note string
	// lessons is set when the end follows from a number of lessons.
	shift, lessons bool
}

// isPlain reports whether it has no more than days and times of the clock.
func (m meetingText) isPlain() bool { return m == meetingText{days: m.days, time: m.time} }

func (m meetingText) when() string {
	if m.time == "" {
		return ""
	}
	return strings.TrimSpace(m.days + " " + m.time)
}

func meetingTexts(cell string, language *words.DayNames, numbers compound.Numbers) (texts []meetingText, ok bool) {
	found, ok := compound.Meetings(cell, language, numbers)
	if !ok {
		return nil, false
	}
	for _, m := range found {
		part := func(s compound.Span) string {
			return strings.Join(strings.Fields(strings.NewReplacer("|", " ", ";", ",").Replace(s.In(cell))), " ")
		}
		one := meetingText{
			days: part(m.Days), time: strings.TrimSuffix(part(m.Start)+"-"+part(m.End), "-"), periods: part(m.Periods), dates: part(m.Dates), firstDate: part(m.FirstDate),
			weeks: part(m.Weeks), room: part(m.Room), people: part(m.People), kind: part(m.Kind), note: part(m.Note), shift: m.Shift,
		}
		if start, ok := words.Clock(one.time); ok && !m.Lessons.IsZero() {
			count, _ := words.Count(part(m.Lessons))
			one.days, one.lessons = numberedDays(one.days, 2)[0].String(), true
			one.time = words.Span{From: start, To: start + timetable.Clock(count)*lesson}.String()
		}
		if m.Shift {
			var times []string
			slots := words.ShiftSlots(one.days, one.periods)
			one.days, one.periods = "", ""
			for _, slot := range slots {
				times = append(times, slot.String())
			}
			for _, day := range slots[0].List {
				one.days += day.String() + " "
			}
			one.time = strings.Join(times, ", ")
		}
		texts = append(texts, one)
	}
	// Where the others name only a room, "Lab" is one.
	if slices.ContainsFunc(texts, func(m meetingText) bool { return m.room != "" && m.kind == "" }) {
		for i, m := range texts {
			if m.room == "" && words.NamesPlace(m.kind) {
				texts[i].room, texts[i].kind = m.kind, ""
			}
		}
	}
	if !strings.ContainsAny(cell, "\n;") {
		shareLast(texts, func(m *meetingText) *string { return &m.dates })
		shareLast(texts, func(m *meetingText) *string { return &m.room })
	}
	return texts, true
}

// shareLast gives all the meetings of a line a part that is written once, at its end.
func shareLast(texts []meetingText, part func(*meetingText) *string) {
	last := len(texts) - 1
	if !slices.ContainsFunc(texts[:last], func(m meetingText) bool { return *part(&m) != "" }) {
		for i := range last {
			*part(&texts[i]) = *part(&texts[last])
		}
	}
}

// language reads the values' days best.
func (s sample) language() *words.DayNames { return words.DayLanguage(s) }

// numbers tells the periods of "M W F 2" and "T 6 7" from the hours of "Mo 10-12".
func (s sample) numbers() compound.Numbers {
	if slices.ContainsFunc(s, words.HasClock) {
		return compound.Hours
	}
	language := s.language()
	for _, text := range s {
		found, _ := meetingTexts(text, language, compound.Periods)
		for _, m := range found {
			runs, ok := words.PeriodRuns(m.periods)
			isList := ok && !strings.ContainsAny(m.periods, "-–") && runs[0][0] != runs[0][1]
			// No class starts at a bare 2, and none is written "1.-2." by the clock.
			if isList || ok && m.days != "" && (runs[0][0] == runs[0][1] && runs[0][0] < 7 || strings.HasSuffix(m.periods, ".")) {
				return compound.Periods
			}
		}
	}
	return compound.Hours
}

// areMeetings reports whether the values give times, with days if those are wanted.
func (s sample) areMeetings(withDays bool) bool {
	language, numbers := s.language(), s.numbers()
	return s.plainly(func(text string) bool {
		found, _ := meetingTexts(text, language, numbers)
		return slices.ContainsFunc(found, func(m meetingText) bool {
			if m.days == "" {
				return !withDays && words.HasClock(m.time) && strings.Contains(m.time, "-")
			}
			// "T01" is a code, not Tuesday at one.
			return m.shift || words.HasClock(m.time) || m.time+m.periods != "" && strings.Contains(text, " ")
		})
	})
}

// readMeetings takes apart cells such as "TTH | 10:00 AM - 11:50 AM | Quay Hall 12".
func (l *List) readMeetings() {
	field := wb.Time
	if !l.Has(wb.Time) || l.inDayColumns() && len(l.Sample(wb.Time)) == 0 {
		field = wb.Day
	}
	columns, values := l.columns[field], sample(l.Sample(field))
	if columns == nil || field == wb.Day && (l.Has(wb.Start, wb.Period) || !slices.ContainsFunc(values, hasDigit)) {
		return
	}
	language, byDay := values.language(), field == wb.Day && l.inDayColumns()
	if l.Numbers = values.numbers(); l.chosen && l.Has(wb.Period) || byDay {
		l.Numbers = compound.Hours
	}
	var notes, exams []string
	// A long list has the same few times over and over.
	plain := map[string]bool{}
	for i := range l.Rows {
		row := &l.Rows[i]
		if len(columns) == 1 && plain[l.text(row, field)] {
			continue
		}
		meetings, isCompound := l.meetingsIn(row, field, columns, language, byDay)
		if !isCompound {
			plain[l.text(row, field)] = true
			continue
		}
		for n, m := range meetings {
			if m.note != "" {
				notes = append(notes, m.note)
			}
			if words.IsExam(m.kind) && len(meetings) > 1 {
				meetings[n], exams = meetingText{}, append(exams, m.when())
			}
			if m.lessons {
				l.note(columns[0], "{list}: Codes such as 2.0820-2 in {column} give a day, a start and a number of lessons, which were taken to last 50 minutes each, with no break.")
			}
			if m.shift {
				l.note(columns[0], "{list}: Codes such as 24M12 in {column} give days and periods but no clock times, so periods were taken to be hourly, with M1 at 07:00, T1 at 13:00 and N1 at 19:00; if yours differ, change the week afterwards.")
			}
		}
		l.readParts(row, field, columns[0], meetings)
	}
	if notes != nil {
		l.note(columns[0], "{list}: Some words in {column} are no day, time, date or room, and were not read: {examples}.", examples(notes))
	}
	if exams != nil {
		l.note(columns[0], "{list}: The exams in {column} were left out of the week: {examples}.", examples(exams))
	}
}

// inDayColumns reports whether the list has a column for each day.
func (l *List) inDayColumns() bool {
	days := l.columns[wb.Day]
	return len(days) > 1 && isDay(DayHeading(l.Header, days[0]))
}

// meetingsIn reads the row's cells, and reports whether they hold more than plain days and times.
func (l *List) meetingsIn(row *Row, field wb.Field, columns []int, language *words.DayNames, byDay bool) (all []meetingText, isCompound bool) {
	for _, column := range columns {
		cell := row.Cell(column)
		if len(columns) == 1 {
			cell = l.text(row, field)
		}
		if cell == "" {
			all = append(all, meetingText{})
			continue
		}
		found, ok := meetingTexts(cell, language, l.Numbers)
		if !ok {
			return nil, false
		}
		var whens []string
		for i := range found {
			whens = append(whens, found[i].when())
			if isCompound = isCompound || !found[i].isPlain(); byDay && found[i].days == "" {
				found[i].days = DayHeading(l.Header, column)
			}
		}
		plain, _ := language.Slots(cell)
		taken, _ := language.Slots(strings.Join(whens, "\n"))
		isCompound = isCompound || plain == nil && !words.NoTime(cell) || !slices.EqualFunc(plain, taken, func(a, b words.Slot) bool { return a.Span == b.Span && slices.Equal(a.List, b.List) })
		all = append(all, found...)
	}
	return all, isCompound
}

// readParts gives each field a line for each meeting.
func (l *List) readParts(row *Row, field wb.Field, column int, meetings []meetingText) {
	put := func(field wb.Field, part func(meetingText) string) (found bool) {
		lines := make([]string, len(meetings))
		for i, m := range meetings {
			lines[i], found = cmp.Or(part(m), nothing), found || part(m) != ""
		}
		if found {
			l.readPart(row, field, column, strings.Join(lines, "\n"))
		}
		return found
	}
	row.read(field, nothing)
	if put(wb.Period, func(m meetingText) string { return m.periods }) {
		put(wb.Day, func(m meetingText) string { return m.days })
		l.note(column, periodsWereRead)
	} else if field == wb.Day && !l.inDayColumns() {
		put(wb.Day, meetingText.when)
	} else {
		put(wb.Time, meetingText.when)
	}
	put(wb.Date, func(m meetingText) string { return m.dates })
	put(wb.StartDate, func(m meetingText) string { return m.firstDate })
	put(wb.Weeks, func(m meetingText) string { return m.weeks })
	// A line that says "Online" does not take away the room of a line that names none.
	if words.Undecided(l.text(row, wb.Room)) || !slices.ContainsFunc(meetings, func(m meetingText) bool { return m.time+m.periods != "" && m.room == "" }) {
		put(wb.Room, func(m meetingText) string { return m.room })
	} else if usual := l.text(row, wb.Room); !strings.ContainsAny(usual, "\n;") && len(l.columns[field]) > 1 &&
		slices.ContainsFunc(meetings, func(m meetingText) bool { return m.time+m.periods != "" && m.room != "" }) {
		put(wb.Room, func(m meetingText) string { return cmp.Or(m.room, usual) })
	}
	if l.text(row, wb.InstructorList) == "" {
		put(wb.InstructorList, func(m meetingText) string { return m.people })
	}
}
