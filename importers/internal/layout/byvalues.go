package layout

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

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
	//wording:fixed The vocabulary's notions.
	at := slices.IndexFunc(s.columns, func(c evidence) bool {
		return c.notions == "hour" || c.notions == "course hour" || c.notions == "hour number"
	})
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

// preferNamedDays serves a list that gives its days both by number and by name, since only names leave no doubt.
func (s search) preferNamedDays() {
	s.prefer(wb.Day, func(taken, c evidence) bool {
		return (c.mayBe(wb.Day) || c.hint.mayBe(wb.Day)) && taken.values.plainly(isCount) && c.values.areDays()
	})
}

// preferRoomsToSites serves a list whose "Location" is the campus, beside a column of its numbered rooms.
func (s search) preferRoomsToSites() {
	s.prefer(wb.Room, func(taken, c evidence) bool {
		sites := taken.values
		return c.mayBe(wb.Room) && c.guesses[0].field == wb.Room && 2*len(sites) <= len(c.values) && !sites.plainly(hasDigit) && c.values.plainly(hasDigit)
	})
}

// preferFullTitles passes over a column of topics, which few rows fill, for one that has a title for each course.
func (s search) preferFullTitles() {
	s.prefer(wb.Title, func(taken, c evidence) bool {
		return taken.isMostlyEmpty() && c.full && (c.mayBe(wb.Title) || c.guesses == nil && len(c.values) > 1 && !c.values.arePeople()) &&
			c.values.areTitles() && s.kinds(courseKey, c) == s.kinds(courseKey) && 2*s.kinds(nil, c) > s.kinds(courseKey)
	})
}

// findFurtherMeetings adds a column such as "Recitation", with days and times of its own, to the column of meetings.
func (s search) findFurtherMeetings() {
	if !s.fields.has(wb.Time) || !s.column(wb.Time).values.areMeetings(true) {
		return
	}
	for i, c := range s.columns {
		if _, isFixed := s.fixed[i]; !isFixed && s.fields[i] == "" && !c.isAside && slices.ContainsFunc(wordsOf(c.header), words.IsKindOfMeeting) && c.values.areMeetings(true) {
			s.fields[i] = wb.Time
		}
	}
}

// findTeachersNames takes a schedule's bare surnames for its instructors', unless they could be its students'.
func (s search) findTeachersNames() {
	if !s.hasTimes() || s.fields.has(wb.InstructorList, wb.LastName) || slices.ContainsFunc(s.columns, func(c evidence) bool {
		return c.notions != "code" && c.notions != "number" && c.mayBe(wb.Student) && !c.mayBe(wb.Size)
	}) {
		return
	}
	if s.take(wb.LastName, func(_ int, c evidence) bool {
		return c.notions == "last" && len(c.values) > 1 && !c.values.mostly(hasDigit) && 2*s.kinds(meetingKey, c) <= 3*s.kinds(meetingKey)
	}) {
		_ = s.take(wb.FirstName, func(_ int, c evidence) bool { return c.notions == "first" }) || s.take(wb.FirstName, func(_ int, c evidence) bool { return words.HeadsInitials(c.header) })
	}
}

// courseByValues takes the codes that go with the titles, or else the first. It serves only a list with titles or times.
func (s search) courseByValues() {
	isCodes := func(c evidence) bool {
		return (c.guesses == nil || c.notions == "name" && s.fields.has(wb.InstructorList) && s.hasTimes()) && c.values.plainly(isCourse)
	}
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
			return (isCodes(c) || isNumbers) && (isTaught || s.column(wb.Title).notions != "name") && (c.notions == "name" || goesWith(c, s.column(wb.Title)))
		})
	case s.hasTimes():
		_ = s.take(wb.Course, func(i int, c evidence) bool {
			return isCodes(c) && i+1 < len(s.columns) && s.columns[i+1].values.areTitles() && goesWith(c, s.columns[i+1])
		}) || s.take(wb.Course, func(_ int, c evidence) bool { return isCodes(c) })
	}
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
		says := func(parity timetable.Weeks) bool {
			return slices.ContainsFunc(c.values, func(text string) bool {
				weeks, ok := words.Weeks(text)
				return ok && weeks == parity
			})
		}
		// Letters alone may be anything, unless they are those of odd and even, other than A and B.
		return c.guesses == nil && c.values.nameWeeks() && (c.values.plainly(words.SaysWhichWeeks) || says(timetable.OddWeeks) && says(timetable.EvenWeeks) && !slices.Contains(c.values, "A"))
	})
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
