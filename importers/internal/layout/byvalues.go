package layout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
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
		{wb.Room, func(v sample) bool {
			return !v.all(isMark) && !v.all(isHeadCountOnly) && v.plainly(words.LooksLikeRoom) && !v.areClocks()
		}},
		{wb.StartDate, func(v sample) bool { return v.plainly(words.IsDate) }},
		{wb.EndDate, func(v sample) bool { return s.fields.has(wb.StartDate) && v.plainly(words.IsDate) }},
		{wb.Size, func(v sample) bool { return v.plainly(isHeadCount) }},
		{wb.Capacity, func(v sample) bool { return v.plainly(isHeadCount) }},
	}
	for _, a := range agree {
		s.take(a.field, func(_ int, c evidence) bool {
			if c.guesses != nil || c.hint.guesses == nil || c.hint.guesses[0].field != a.field && (!isDate(a.field) || !c.hint.mayBe(a.field)) {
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

// isHeadCountOnly is false for numbers that may be rooms.
func isHeadCountOnly(text string) bool { return isCount(text) && len(text) < 3 }

var (
	sectionName = regexp.MustCompile(`^(?:\p{Lu}{0,3}\d{1,3}\p{Lu}?|\p{Lu}{1,2})$`)
	// signedName has a comma or an initial.
	signedName = regexp.MustCompile(`\pL, ?\p{Lu}|^\p{Lu}\. ?\p{Lu}| \p{Lu}\.$`)
	roomName   = regexp.MustCompile(`^\pL[\pL .-]{0,16}\d(?:\d\d|[.-]\d\d?)[\d.-]*\pL?$|^\d\d?[.-]\d[\d.-]+$`)
)

func isCourse(text string) bool {
	name, ok := compound.Course(text)
	return (words.IsCode(text) || ok && hasLetter(name.Code.In(text)[:2])) && !words.NamesPlace(strings.TrimRight(strings.Fields(text)[0], "0123456789")) && !words.IsDate(text)
}

func (s sample) areDays() bool {
	language := s.language()
	isDays := func(text string) bool { _, ok := language.Days(text); return ok }
	// M and F may as well be sexes, and S and U grades.
	return s.plainly(isDays) && (len(s) > 2 || slices.ContainsFunc(s, func(text string) bool { return len(text) > 1 && isDays(text) }))
}

// areClocks also takes 0900 and 1245, if the minutes are round.
func (s sample) areClocks() bool {
	return s.plainly(func(text string) bool {
		at, ok := words.Clock(text)
		isBare := len(text) > 2 && len(text) < 5 && isCount(text) && at%5 == 0 && (len(text) == 4 || text[0] > '6')
		return ok && !words.IsDate(text) && (words.HasClock(text) || isBare || len(text) > 3 && text[len(text)-3] == '.') && at >= 6*60 && at <= 23*60
	})
}

func (s sample) arePeople() bool {
	return s.plainly(func(text string) bool {
		people, _ := words.People(text, true)
		return len(people) > 0 && (words.LooksLikePerson(people[0]) || words.Nobody(text))
	}) && !s.all(words.Nobody)
}

// precedes reports whether each row's time, or date, in one column is before that in the other.
func (c evidence) precedes(other evidence) bool {
	ordered := 0
	for row, text := range c.cells {
		if text == "" || other.cells[row] == "" || !hasDigit(text) {
			continue
		}
		from, isClock := words.Clock(text)
		to, _ := words.Clock(other.cells[row])
		isBefore := isClock && from < to
		for _, monthFirst := range []bool{false, true} {
			if dates, ok := words.Dates(text+" - "+other.cells[row], monthFirst); ok {
				isBefore = isBefore || dates[0].From.Time().Before(dates[0].To.Time())
			}
		}
		if isBefore {
			ordered++
		} else {
			ordered -= 4
		}
	}
	return ordered > 0
}

// timesByValues finds days, times and dates whatever their headings.
func (s search) timesByValues(start, end wb.Field) {
	if !s.fields.has(start, wb.Period) {
		s.take(wb.Time, func(_ int, c evidence) bool { return c.values.areMeetings(false) })
	}
	if hasDays := s.fields.has(wb.Time) && s.column(wb.Time).values.areMeetings(true); !hasDays && !slices.ContainsFunc(s.columns, func(c evidence) bool { return c.namesDay }) {
		s.take(wb.Day, func(_ int, c evidence) bool { return c.values.areDays() })
	}
	isClocks := func(c evidence) bool {
		return (c.guesses == nil || c.mayBe(wb.Time, start, end, wb.Period)) && c.values.areClocks()
	}
	if !s.fields.has(wb.Time, wb.Period) {
		s.take(start, func(_ int, c evidence) bool {
			if slices.ContainsFunc(s.columns, func(other evidence) bool { return isClocks(other) && !other.isAside && other.precedes(c) }) {
				return false
			}
			hasDays := s.fields.has(wb.Day, wb.Date) || slices.ContainsFunc(s.columns, func(c evidence) bool { return c.namesDay })
			return isClocks(c) && (hasDays || c.values.plainly(words.HasClock) && slices.ContainsFunc(s.columns, func(other evidence) bool { return isClocks(other) && c.precedes(other) }))
		})
	}
	if time := slices.Index(s.fields, wb.Time); time >= 0 && s.fixed[time] == "" && !s.fields.has(start) && s.columns[time].values.areClocks() &&
		s.take(end, func(_ int, c evidence) bool { return isClocks(c) && s.columns[time].precedes(c) }) {
		s.fields[time] = start
	}
	if s.fields.has(start) && !s.fields.has(wb.Duration) {
		s.take(end, func(_ int, c evidence) bool { return isClocks(c) && s.column(start).precedes(c) })
	}
}

// findHoursThatArePeriods serves a list whose "Hour", beside its days, counts the periods of the day.
func (s search) findHoursThatArePeriods() {
	at := slices.IndexFunc(s.columns, func(c evidence) bool {
		return c.notions == "hour" || c.notions == "course hour" || c.notions == "hour number"
	}) //wording:fixed The vocabulary's notions.
	if _, isFixed := s.fixed[at]; at < 0 || isFixed || !s.fields.has(wb.Day) || s.fields.has(wb.Time, wb.Start, wb.Period) || len(s.columns[at].values) < 2 {
		return
	}
	c := s.columns[at]
	arePeriods := c.values.plainly(func(text string) bool { _, ok := words.PeriodRuns(text); return ok })
	isNoAmount := func(text string) bool { n, ok := words.Count(text); return hasDigit(text) && (!ok || n > 6) }
	if arePeriods && (slices.ContainsFunc(c.values, isNoAmount) || s.kinds(meetingKey, c) > s.kinds(meetingKey)) {
		s.fields[at] = wb.Period
	}
}

// courseByValues takes the codes that go with the titles, or else the first. It serves only a list with titles or times.
func (s search) courseByValues() {
	isCodes := func(c evidence) bool { return (c.guesses == nil || c.notions == "name" && s.fields.has(wb.InstructorList) && s.hasTimes()) && c.values.plainly(isCourse) }
	goesWith := func(c, titles evidence) bool {
		pairs := s.kinds(nil, c, titles)
		return pairs == s.kinds(nil, c) && 5*s.kinds(nil, titles) >= 4*pairs
	}
	// A name that is a code is no title.
	if title := slices.Index(s.fields, wb.Title); title >= 0 && s.fixed[title] == "" && !s.fields.has(wb.Course, wb.Number) && s.columns[title].notions == "name" && isCodes(s.columns[title]) {
		s.fields[title] = wb.Course
		s.take(wb.Title, func(_ int, c evidence) bool { return c.mayBe(wb.Title) && c.values.areTitles() })
	}
	switch {
	case s.fields.has(wb.Course, wb.Number):
	case s.fields.has(wb.Title):
		// Beside its times and teachers, a bare number and name are the course's.
		isTaught := s.hasTimes() && s.fields.has(wb.InstructorList)
		s.take(wb.Course, func(_ int, c evidence) bool {
			isNumbers := isTaught && c.notions == "number" && !c.values.counts()
			return (isCodes(c) || isNumbers) && (isTaught || s.column(wb.Title).notions != "name") && goesWith(c, s.column(wb.Title))
		})
	case s.hasTimes():
		_ = s.take(wb.Course, func(i int, c evidence) bool {
			return isCodes(c) && i+1 < len(s.columns) && s.columns[i+1].values.areTitles() && goesWith(c, s.columns[i+1])
		}) || s.take(wb.Course, func(_ int, c evidence) bool { return isCodes(c) })
	}
}

func (s sample) areTitles() bool {
	return s.plainly(func(text string) bool {
		return len(text) > 3 && hasLetter(text[:2]) && !looksLikeCode(text) && !words.IsHonorific(text) && !words.NamesPlace(strings.Fields(text)[0]) && !words.IsKindOfMeeting(text) && !isDay(text)
	})
}

// restByValues finds what goes with a schedule's courses and times.
func (s search) restByValues() {
	if !s.fields.has(wb.Course, wb.Number) || !s.hasTimes() {
		return
	}
	s.datesByValues()
	course := slices.IndexFunc(s.fields, func(f wb.Field) bool { return f == wb.Course || f == wb.Number })
	courses := s.kinds(courseKey)
	// A column of students would multiply the meetings.
	isOfMeeting := func(c evidence) bool { return c.guesses == nil && 2*s.kinds(meetingKey, c) <= 3*s.kinds(meetingKey) }
	isSigned := func(c evidence) bool {
		return c.values.plainly(func(text string) bool { return words.IsHonorific(text) || signedName.MatchString(text) })
	}
	// Few people teach all of one course and no other, but a title does.
	isOfCourse := func(c evidence) bool {
		return 10*s.kinds(courseKey, c) <= 11*courses && 10*s.kinds(nil, c) > 7*courses && courses >= 8 && !isSigned(c)
	}
	if (s.columns[course].guesses == nil || s.columns[course].notions == "code") && !s.columns[course].values.plainly(isCodeWithTitle) {
		s.take(wb.Title, func(i int, c evidence) bool {
			isPeople := c.values.arePeople() && (i != course+1 && !isOfCourse(c) || isSigned(c))
			return c.guesses == nil && c.values.areTitles() && !isPeople && 10*s.kinds(courseKey, c) <= 11*courses && 2*s.kinds(nil, c) > courses
		})
	}
	s.take(wb.Section, func(_ int, c evidence) bool {
		return c.guesses == nil && c.values.plainly(sectionName.MatchString) && s.countsSections(c, course)
	})
	if !s.fields.has(wb.LastName) {
		s.take(wb.InstructorList, func(_ int, c evidence) bool {
			hasTitles := s.fields.has(wb.Title) || s.columns[course].values.plainly(isCodeWithTitle) || !s.columns[course].values.mostly(hasDigit)
			return isOfMeeting(c) && c.values.arePeople() &&
				(isSigned(c) || len(c.values) > 1 && (hasTitles || !isOfCourse(c) && (s.kinds(courseKey, c) > courses || s.kinds(nil, c) < courses)))
		})
	}
	subjects := map[string]bool{}
	for _, code := range s.columns[course].values {
		subjects[leadingLetters(code)] = true
	}
	s.take(wb.Room, func(i int, c evidence) bool {
		isNamed := func(text string) bool {
			return words.NamesPlace(text) && !words.IsKindOfMeeting(text) && len(text) < 50 || roomName.MatchString(text) && !isCount(text) && !subjects[leadingLetters(text)] && !words.HeadsSemester(text)
		}
		isByTime := slices.ContainsFunc(s.fields[max(0, i-1):min(i+2, len(s.fields))], func(f wb.Field) bool { return f == wb.Day || f == wb.Time || f == wb.End })
		isNumbered := c.header == "" && isByTime && c.repeats() && c.values.plainly(func(text string) bool { n, ok := words.Count(text); return ok && n >= 100 && n < 10000 })
		return isOfMeeting(c) && (c.values.plainly(isNamed) || isNumbered)
	})
	s.take(wb.Type, func(_ int, c evidence) bool {
		return c.guesses == nil && len(c.values) > 1 && c.values.plainly(words.IsKindOfMeeting)
	})
	s.take(wb.Weeks, func(_ int, c evidence) bool {
		says := func(parity string) bool {
			return slices.ContainsFunc(c.values, func(text string) bool {
				weeks, ok := words.Weeks(text)
				return ok && strings.HasPrefix(weeks.String(), parity)
			})
		}
		// Letters alone may be anything, unless they are those of odd and even, other than A and B.
		return c.guesses == nil && c.values.nameWeeks() && (c.values.plainly(words.SaysWhichWeeks) || says("odd") && says("even") && !slices.Contains(c.values, "A"))
	})
}

// repeats reports whether some value is in several rows.
func (c evidence) repeats() bool {
	filled := slices.DeleteFunc(slices.Sorted(slices.Values(c.cells)), func(text string) bool { return text == "" })
	return len(filled) > len(slices.Compact(filled))
}

func leadingLetters(code string) string {
	return words.Squash(code[:max(0, strings.IndexAny(code, "0123456789"))])
}

// countsSections reports whether the column starts at 1 or A in most courses, and goes on in some.
func (s search) countsSections(c evidence, course int) bool {
	first, code, goesOn := map[string]string{}, "", false
	for row, text := range c.cells {
		if s.columns[course].cells[row] != "" {
			code = s.columns[course].cells[row]
		}
		if first[code] == "" {
			first[code] = text
		}
		goesOn = goesOn || text != "" && text != first[code]
	}
	starts := 0
	for _, text := range first {
		if strings.TrimLeft(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0") == "1" || text == "A" {
			starts++
		}
	}
	return goesOn && 4*starts >= 3*len(first)
}

func isRangeOfDates(text string) bool {
	return words.IsDate(text) && slices.ContainsFunc([]bool{false, true}, func(monthFirst bool) bool {
		dates, ok := words.Dates(text, monthFirst)
		return ok && !dates[0].IsOneDate()
	})
}

func (s search) datesByValues() {
	areDates := func(c evidence) bool { return c.guesses == nil && c.values.plainly(words.IsDate) }
	hasDays := s.fields.has(wb.Day) || s.fields.has(wb.Time) && s.column(wb.Time).values.areMeetings(true)
	switch {
	case s.fields.has(wb.Date, wb.StartDate, wb.EndDate):
	case s.take(wb.Date, func(_ int, c evidence) bool {
		return (c.guesses == nil || c.mayBe(wb.Duration, wb.Period, wb.Semester)) && c.values.plainly(isRangeOfDates)
	}):
	case !hasDays && !slices.ContainsFunc(s.columns, func(c evidence) bool { return c.namesDay }):
		s.take(wb.Date, func(_ int, c evidence) bool { return areDates(c) && len(c.values) > 1 })
	case s.take(wb.StartDate, func(i int, c evidence) bool {
		return areDates(c) && i+1 < len(s.columns) && s.fields[i+1] == "" && !s.columns[i+1].isAside && areDates(s.columns[i+1]) && c.precedes(s.columns[i+1])
	}):
		s.take(wb.EndDate, func(i int, _ evidence) bool { return i > 0 && s.fields[i-1] == wb.StartDate })
	}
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
