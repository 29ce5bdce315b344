package layout

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// search looks among the columns that no heading has claimed for the fields that a list of courses still lacks.
type search struct {
	columns []evidence
	fields  mapping
	fixed   map[int]wb.Field
}

// take gives the field to the first free column that suits it, unless the list has it.
func (s search) take(field wb.Field, suits func(int, evidence) bool) bool {
	for i, c := range s.columns {
		_, isFixed := s.fixed[i]
		if !s.fields.has(field) && !isFixed && s.fields[i] == "" && len(c.values) > 0 && !c.namesDay && !c.isAside && suits(i, c) {
			s.fields[i] = field
			return true
		}
	}
	return false
}

// prefer moves a guessed field to the first free column that suits it better.
func (s search) prefer(field wb.Field, isBetter func(taken, other evidence) bool) {
	at := slices.Index(s.fields, field)
	if at < 0 || s.fixed[at] != "" {
		return
	}
	s.fields[at] = ""
	if !s.take(field, func(i int, c evidence) bool { return i != at && isBetter(s.columns[at], c) }) {
		s.fields[at] = field
	}
}

func (s search) column(field wb.Field) evidence { return s.columns[slices.Index(s.fields, field)] }

func (s search) hasTimes() bool {
	return s.fields.has(wb.Time, wb.Start, wb.Period) || s.fields.has(wb.Day) && s.column(wb.Day).values.areMeetings(true)
}

// kinds counts the different rows that the fields and the further columns make. A row with no course is left out.
func (s search) kinds(fields []wb.Field, further ...evidence) int {
	for _, field := range fields {
		if s.fields.has(field) {
			further = append(further, s.column(field))
		}
	}
	seen := map[string]bool{}
	for row := range further[0].cells {
		key := ""
		for _, c := range further {
			key += c.cells[row] + "\n"
		}
		if at := slices.IndexFunc(s.fields, func(f wb.Field) bool { return f == wb.Course || f == wb.Number }); at < 0 || s.columns[at].cells[row] != "" {
			seen[key] = true
		}
	}
	return len(seen)
}

var (
	courseKey  = []wb.Field{wb.Course, wb.Subject, wb.Number}
	meetingKey = []wb.Field{wb.Course, wb.Subject, wb.Number, wb.Section, wb.Day, wb.Date, wb.Time, wb.Start, wb.Period}
)

// byHints takes columns whose headings have a telling word among unknown ones, if their values agree.
func (s search) byHints() {
	isText := func(text string) bool { return hasLetter(text) && len(text) > 3 && !isMark(text) }
	agree := []struct {
		field wb.Field
		test  func(sample) bool
	}{
		{wb.Course, func(v sample) bool {
			return !s.fields.has(wb.Number) && v.plainly(func(text string) bool { return hasDigit(text) && len(text) > 3 })
		}},
		{wb.Title, func(v sample) bool { return v.plainly(isText) && !v.all(looksLikeCode) }},
		{wb.Section, func(v sample) bool { return v.plainly(sectionName.MatchString) }},
		{wb.Day, sample.areDays},
		{wb.Start, func(v sample) bool { return !s.fields.has(wb.Time) && v.areClocks() }},
		{wb.End, func(v sample) bool { return s.fields.has(wb.Start) && v.areClocks() }},
		{wb.InstructorList, func(v sample) bool {
			return v.plainly(func(text string) bool { return isText(text) && !hasDigit(text) && !words.IsInstitution(text) })
		}},
		{wb.Building, func(v sample) bool { return !v.all(isMark) && v.plainly(hasLetter) }},
		{wb.Room, func(v sample) bool {
			return !v.all(isMark) && (!v.all(isHeadCountOnly) || s.fields.has(wb.Building)) && v.plainly(words.LooksLikeRoom) && !v.areClocks()
		}},
		{wb.StartDate, func(v sample) bool { return v.plainly(words.IsDate) }},
		{wb.EndDate, func(v sample) bool { return s.fields.has(wb.StartDate) && v.plainly(words.IsDate) }},
		{wb.TermList, func(v sample) bool { return v.plainly(words.IsCohort) }},
		{wb.Size, func(v sample) bool { return v.plainly(isHeadCount) }},
		{wb.Capacity, func(v sample) bool { return v.plainly(isHeadCount) }},
	}
	for _, a := range agree {
		s.take(a.field, func(_ int, c evidence) bool {
			if c.guesses != nil || c.hint.guesses == nil || c.hint.guesses[0].field != a.field && (!isDate(a.field) && a.field != wb.TermList || !c.hint.mayBe(a.field)) {
				return a.field == wb.InstructorList && c.hint.notions == "faculty" && c.values.arePeople() || a.field == wb.Title && c.hint.notions == "course" && a.test(c.values) && !s.fields.has(wb.Course, wb.Number) ||
					a.field == wb.Course && c.hint.mayBe(wb.Course) && c.values.plainly(isCourse) && !s.fields.has(wb.Number)
			}
			return a.test(c.values)
		})
	}
}

// forOtherTable finds the few fields whose values are as telling in lists that are not of courses.
func (s search) forOtherTable(table wb.Table) {
	switch table {
	case wb.Availability, wb.Exclusions, wb.Wishes:
		s.timesByValues(wb.From, wb.To)
	case wb.Rooms:
		s.take(wb.Capacity, func(_ int, c evidence) bool {
			return c.hint.mayBe(wb.Capacity) && c.values.plainly(isHeadCount) && !c.values.all(isMark)
		})
	case wb.Enrolments:
		s.take(wb.Course, func(_ int, c evidence) bool {
			return s.fields.has(wb.Student) && !s.fields.has(wb.Number) && c.hint.mayBe(wb.Course) && c.values.plainly(words.IsCode) && s.isOnlyHint(wb.Course)
		})
	}
}

// isOnlyHint is false where several columns may hold the field, as the questions of a form do.
func (s search) isOnlyHint(field wb.Field) bool {
	return len(slices.DeleteFunc(slices.Clone(s.columns), func(c evidence) bool { return !c.hint.mayBe(field) })) == 1
}

// noteGuesses tells of the columns that were not read by their headings.
func (l *List) noteGuesses(fields mapping, columns []evidence, fixed map[int]wb.Field) {
	var guessed []message.Text
	first := -1
	for i, c := range columns {
		field := fields[i]
		if _, isFixed := fixed[i]; isFixed || field == "" || field == wb.Elective || field == wb.Available || c.namesDay || c.mayBe(field, wb.Course) || c.hint.mayBe(field) || sameHeader(c.header, string(field)) ||
			c.guesses != nil && !slices.Contains(meetingKey[4:], field) {
			continue
		}
		guessed = append(guessed, message.New("{column} as {field}", message.With("column", l.SayHeading(i)), message.With("field", string(field))))
		if first < 0 {
			first = i
		}
	}
	if guessed != nil {
		l.note(first, "{list}: These columns were read by their values, since their headings do not say: {columns}; if one is wrong, choose its field{remedy, aside}.",
			message.With("columns", message.And(guessed...)), message.With("remedy", message.Remedy{Option: "map"}))
	}
}
