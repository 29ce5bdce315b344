package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// evidence is what is known about a column before its table is.
type evidence struct {
	header string
	meaning
	// hint is what a heading that is not understood as a whole may yet mean.
	hint meaning
	// isAside marks a column that is about something else, such as office hours or the final exam.
	isAside bool
	values  sample
	// cells are those of the first rows, which show how columns go together.
	cells []string
	// namesDay marks a header such as "Monday" or "Mon 09:00" among others like it.
	namesDay bool
	// full is set when no row of data leaves it empty.
	full bool
}

const (
	rowsCompared = 300
	// A sheet that is wider than this is a matrix, not a schedule.
	mostColumnsJudged = 200
)

func gather(header []string, rows []Row) []evidence {
	columns := make([]evidence, len(header))
	language, days := words.DayLanguage(header), 0
	for i, text := range header {
		columns[i] = evidence{header: text, meaning: meaningOf(text), values: sampleOf(rows, i), isAside: isSideMatter(text)}
		if columns[i].guesses == nil && i < mostColumnsJudged {
			columns[i].hint = hintOf(text)
		}
		for _, row := range rows[:min(len(rows), rowsCompared)] {
			columns[i].cells = append(columns[i].cells, row.Cell(i))
		}
		columns[i].full = !slices.ContainsFunc(rows, func(r Row) bool { return r.Cell(i) == "" && len(r.Cells) > 1 })
		if slots, ok := language.Slots(DayHeading(header, i)); ok && len(slots) == 1 && len(slots[0].List) == 1 {
			columns[i].namesDay = true
			days++
		}
	}
	for i := range columns {
		c := &columns[i]
		// Beside T, U and L for hours, a letter or two is no day.
		if c.namesDay = c.namesDay && (days >= 4 || days >= 2 && len(c.header) > 2); c.namesDay {
			c.meaning = meaning{}
		}
	}
	setExamsAside(columns)
	return columns
}

// setExamsAside keeps the day, time and room of the final exam from being taken for those of the class, where a list has both.
func setExamsAside(columns []evidence) {
	ofMeeting := []wb.Field{wb.Day, wb.Time, wb.Start, wb.End, wb.Date, wb.Room}
	isExams := func(c evidence) bool {
		return slices.ContainsFunc(wordsOf(c.header), words.IsExam) && words.IsAboutExams(c.header) || words.IsAboutExams(c.header) && c.mayBe(ofMeeting...) || mentionsMidterm(c.header)
	}
	if !slices.ContainsFunc(columns, func(c evidence) bool {
		return (c.mayBe(wb.Day, wb.Start) || c.mayBe(wb.Time) && c.values.areMeetings(true) || c.namesDay) && !isExams(c)
	}) ||
		slices.ContainsFunc(columns, func(c evidence) bool { return isExams(c) && c.mayBe(wb.Course) }) {
		return
	}
	for i := range columns {
		if c := &columns[i]; isExams(*c) && (c.guesses == nil || c.mayBe(ofMeeting...)) {
			c.meaning, c.hint, c.isAside = meaning{}, meaning{}, true
		}
	}
}

// mentionsMidterm is true of "Final date" and "Midterm room", but not of the Spanish "Hora final".
func mentionsMidterm(header string) bool {
	parts := wordsOf(header)
	return len(parts) > 1 && words.IsExam(parts[0])
}

// mapping gives a field, or none, for each column.
type mapping []wb.Field

func (m mapping) has(fields ...wb.Field) bool {
	return slices.ContainsFunc(m, func(f wb.Field) bool { return slices.Contains(fields, f) })
}

func (m mapping) change(from, to wb.Field) {
	for i := range m {
		if m[i] == from {
			m[i] = to
		}
	}
}

// assign maps the columns as the table would have them, keeping those that are
// fixed, and says how well the headers suit it.
func assign(table wb.Table, columns []evidence, fixed map[int]wb.Field) (mapping, int) {
	switch table {
	case wb.Requests:
		return assignRequests(columns, fixed)
	case wb.CanTeach:
		return assignAbilities(columns, fixed), 0
	case wb.Demand:
		return assignDemand(columns, fixed), 0
	default:
	}
	fields, score := assignExcept(table, columns, fixed)
	if table == wb.Courses {
		search{columns, fields, fixed}.findAbbreviatedSubjects()
	}
	// A subject and a number make a code only together; each alone is something else.
	prefix := fields.has(wb.Subject) || fields.has(wb.Department) && columns[slices.Index(fields, wb.Department)].values.mostly(isPrefix)
	course := slices.Index(fields, wb.Course)
	bare := course >= 0 && !columns[course].values.mostly(func(text string) bool { return hasLetter(text[:min(2, len(text))]) })
	_, chosen := fixed[course]
	switch {
	case prefix && fields.has(wb.Number):
		if course >= 0 && !chosen && !columns[course].values.mostly(words.IsCode) || course >= 0 && !chosen && fields.has(wb.Subject) && columns[course].notions != "course" {
			fields[course] = ""
			if !fields.has(wb.Title) && !bare && !columns[course].values.mostly(hasDigit) {
				fields[course] = wb.Title
			}
		}
	case fields.has(wb.Subject) && bare && !chosen && columns[course].notions != "class":
		fields[course] = wb.Number
	case fields.has(wb.Subject, wb.Number):
		fields, score = assignExcept(table, columns, fixed, wb.Subject, wb.Number)
	}
	if section := slices.Index(fields, wb.Section); section >= 0 && fixed[section] == "" && columns[section].values.mostly(namesCourse) {
		// Beside sections that name their courses, a bare ID is something else's.
		if bare && !chosen && fields[course] == wb.Course && columns[course].notions == "code" && len(columns[section].values) > 0 {
			fields[course] = ""
		}
		// There, the section's name is its title.
		if course >= 0 && !chosen && columns[course].notions == "name section" && !fields.has(wb.Title) && !columns[course].values.mostly(hasDigit) { //wording:fixed The vocabulary's notions.
			fields[course] = wb.Title
		}
		if !fields.has(wb.Course, wb.Number) {
			fields[section] = wb.Course
		}
	}
	unclaimed, isJudged := search{columns, fields, fixed}, table == wb.Courses && len(columns) <= mostColumnsJudged
	if isJudged {
		unclaimed.byHints()
		unclaimed.timesByValues(wb.Start, wb.End)
		unclaimed.courseByValues()
	} else if len(columns) <= mostColumnsJudged {
		unclaimed.forOtherTable(table)
	}
	takeTitlesAsCourses(fields, columns, fixed)
	// A calendar's activities are its courses, where it names no others.
	if kind := slices.Index(fields, wb.Type); isJudged && kind >= 0 && fixed[kind] == "" && !fields.has(wb.Course, wb.Number) && unclaimed.hasTimes() && columns[kind].values.areTitles() {
		fields[kind] = wb.Course
	}
	if isJudged && fields.has(wb.Course, wb.Number) {
		unclaimed.preferNamedCourses()
		unclaimed.findSubjects()
		unclaimed.findHoursThatArePeriods()
		unclaimed.preferNamedDays()
		unclaimed.preferRoomsToSites()
		unclaimed.preferFullTitles()
		unclaimed.findFurtherMeetings()
		unclaimed.findTeachersNames()
		unclaimed.restByValues()
		// Where shifts are the sections, as in Portugal, a turma is the students who attend them.
		if fields.has(wb.Section) && unclaimed.column(wb.Section).notions == "shift" {
			unclaimed.take(wb.TermList, func(_ int, c evidence) bool { return c.notions == "section" })
		}
	}
	if fields.has(wb.LastName) && !fields.has(wb.FirstName) {
		fields.change(wb.Name, wb.FirstName)
	}
	if name := slices.Index(fields, wb.Name); name >= 0 && fields.has(wb.FirstName) && !fields.has(wb.LastName) {
		fields[name] = wb.LastName
	}
	return fields, score + assignSeries(table, columns, fields, fixed)
}

// takeTitlesAsCourses serves a list with no codes, in which a column headed like a course may hold the year or the programme.
func takeTitlesAsCourses(fields mapping, columns []evidence, fixed map[int]wb.Field) {
	title, course := slices.Index(fields, wb.Title), slices.Index(fields, wb.Course)
	if title < 0 || fixed[title] != "" || fields.has(wb.Number) || course >= 0 && fixed[course] != "" {
		return
	}
	if course < 0 {
		besideYear := slices.ContainsFunc(columns, func(c evidence) bool { return c.notions == "curso" || c.notions == "class" })
		// In a roster, a Title is Mr or Ms.
		namesSubjects := columns[title].notions == "title" && columns[title].values.mostly(func(text string) bool { return len(text) > len("Miss") }) //wording:fixed Only its length counts.
		isSchedule := fields.has(wb.Time, wb.Start) && fields.has(wb.Day, wb.Date) && columns[title].notions != "name"
		if besideYear && namesSubjects || isSchedule || columns[title].values.plainly(isCodeWithTitle) || columns[title].hint.mayBe(wb.Course) || columns[title].mayBe(wb.Course) {
			fields[title] = wb.Course
		}
		return
	}
	c := columns[course]
	isYear := c.values.mostly(looksLikeCohort) || c.notions == "class" && c.values.mostly(startsWithDigit) && !c.values.mostly(isCount)
	isProgramme := c.notions == "curso" && !c.values.mostly(hasDigit)
	if (isYear || isProgramme) && len(c.values) > 0 && 2*len(columns[title].values) >= 3*len(c.values) {
		fields[course], fields[title] = "", wb.Course
	}
}

func isPrefix(text string) bool {
	return len(text) <= 6 && !hasDigit(text) && text == strings.ToUpper(text)
}

func assignExcept(table wb.Table, columns []evidence, fixed map[int]wb.Field, barred ...wb.Field) (mapping, int) {
	type option struct {
		column int
		guess
	}
	var options []option
	fields, total, possible := make(mapping, len(columns)), 0, datasheets.Known(table)
	for i, c := range columns {
		if field, ok := fixed[i]; ok {
			fields[i], total = field, total+100
			continue
		}
		if own := fieldNamed(possible, c.header); own != "" && c.guesses == nil && c.suitsOwnName(own) {
			options = append(options, option{i, guess{own, byOwnName}})
		}
		for _, g := range c.guesses {
			if !slices.Contains(possible, g.field) || slices.Contains(barred, g.field) {
				continue
			}
			if g = c.inTable(table, g); g.strength == 0 {
				continue
			}
			// A date in every row is a deadline, not the day on which each left.
			if (g.field == wb.Dropped || g.field == wb.Cancelled) && c.full && !c.values.all(isMark) {
				continue
			}
			if bonus, allowed := c.values.fit(c.meaning, g.field); allowed {
				options = append(options, option{i, guess{g.field, g.strength + bonus}})
			}
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(b.strength, a.strength) })
	for _, o := range options {
		first := slices.Index(fields, o.field)
		inSeries := first >= 0 && Repeats(table, o.field) && columns[first].notions == columns[o.column].notions &&
			(columns[o.column].numbered || columns[first].numbered || columns[first].header == columns[o.column].header) ||
			first >= 0 && o.field == wb.Time && columns[o.column].isTimeOfAKind() && columns[o.column].values.areMeetings(true) && columns[first].values.areMeetings(true)
		if fields[o.column] == "" && (first < 0 || inSeries) {
			fields[o.column], total = o.field, total+o.strength
		}
	}
	return fields, total
}

// isTimeOfAKind recognises "Lab time", which adds to the meetings of "Lecture time".
func (c evidence) isTimeOfAKind() bool {
	return slices.Contains([]string{"theory time", "practice time", "lab time"}, c.notions) //wording:fixed The vocabulary's notions.
}

// bareID is the strength of an id whose header does not say whose it is.
const bareID = 20

// inTable weighs a guess by the table. A header as bare as "Name" or "ID" is about whatever the table lists.
func (c evidence) inTable(table wb.Table, g guess) guess {
	switch isName, ofInstructor := g.field == wb.FirstName || g.field == wb.LastName, strings.Contains(c.notions, "instructor"); {
	case isName && (table == wb.Enrolments && ofInstructor || table == wb.Courses && !ofInstructor), g.field == wb.Room && c.notions == "sinif" && table != wb.Rooms:
		g.strength = 0
	case g.field == wb.Time && table == wb.Courses && c.isState():
		g.strength = 0
	case g.field == wb.InstructorID && table == wb.Courses && g.strength <= bareID:
		g.strength = 0
	case g.field == wb.Title && c.notions == "section title" && c.isMostlyEmpty(): //wording:fixed The vocabulary's notions.
		// Only sections on a topic of their own have one.
		g.strength = 0
	case g.field == wb.Capacity && table == wb.Rooms && words.IsAboutExams(c.header):
		// A room seats fewer in an exam, so its capacity for teaching comes first.
		g.strength /= 2
	case c.notions != "name" && c.notions != "code" && c.notions != "number":
	case g.field == wb.Room && table != wb.Rooms:
		g.strength = 0
	case g.field == wb.Course && table != wb.Courses && table != wb.Catalogue:
		g.strength = 40
	}
	return g
}

// Repeats reports whether several columns of the table may hold the field.
func Repeats(table wb.Table, field wb.Field) bool {
	switch field {
	case wb.InstructorList, wb.Features, wb.RoomFeatures, wb.Tags, wb.TermList, wb.Day, wb.Time, wb.Start, wb.End:
		return true
	case wb.Course, wb.Section, wb.Student, wb.Role, wb.Status:
		return table.PairsStudents()
	case wb.Priority, wb.Alternative, wb.OtherCourse:
		return true
	case wb.Room:
		return table == wb.Courses
	default:
		return false
	}
}

// assignSeries maps the columns whose headers are themselves values: days, features, courses or students.
func assignSeries(table wb.Table, columns []evidence, fields mapping, fixed map[int]wb.Field) (score int) {
	take := func(field wb.Field, least int, suits func(int, evidence) bool) {
		var found []int
		for i, c := range columns {
			if _, isFixed := fixed[i]; !isFixed && fields[i] == "" && suits(i, c) {
				found = append(found, i)
			}
		}
		if len(found) < least {
			return
		}
		for _, i := range found {
			fields[i] = field
		}
		score += 45 * min(len(found), 2)
	}
	ticks := func(c evidence) bool { return c.header != "" && !wb.IsTotal(c.header) && c.values.all(isMark) }
	switch {
	case table == wb.Rooms:
		take(wb.Features, 1, func(_ int, c evidence) bool {
			return ticks(c) && (c.guesses == nil || len(c.values) > 0 && !c.values.all(isCount) && !c.isState())
		})
	case table != wb.Enrolments:
		if table == wb.Courses && !fields.has(wb.Elective) {
			at := slices.IndexFunc(columns, func(c evidence) bool { return c.values.areElectiveOrNot() })
			if _, isFixed := fixed[at]; at >= 0 && !isFixed && (fields[at] == "" || fields[at] == wb.Status) {
				fields[at] = wb.Elective
			}
		}
		if slices.Contains(datasheets.Known(table), wb.Available) && !fields.has(wb.Available, wb.Unavailable) && !slices.ContainsFunc(columns, func(c evidence) bool { return c.namesDay }) {
			take(wb.Available, 1, func(_ int, c evidence) bool { return len(c.values) > 0 && c.values.all(saysFree) })
		}
		if slices.Contains(datasheets.Known(table), wb.Time) && !fields.has(wb.Day) {
			take(wb.Day, 2, func(_ int, c evidence) bool { return c.namesDay })
		}
	case fields.has(wb.Number):
	case fields.has(wb.Course) && fields.has(wb.Student, wb.Name, wb.LastName):
		// A row may simply run on with more courses than the header has columns.
		take(wb.Course, 1, func(i int, c evidence) bool {
			last := i
			for last > 0 && columns[last].header == "" {
				last--
			}
			return c.header == "" && fields[last] == wb.Course && len(c.values) > 0 && c.values.all(looksLikeCode)
		})
	case fields.has(wb.Course):
		take(wb.Student, 2, func(_ int, c evidence) bool {
			return c.guesses == nil && !c.namesDay && ticks(c) && len(c.values) > 0 && (hasDigit(c.header) || strings.Contains(c.header, " ") && len(columns) > 8)
		})
	case fields.has(wb.Student, wb.Name, wb.LastName):
		take(wb.Course, 1, func(_ int, c evidence) bool {
			asked := c.guesses == nil && len(c.values) > 0 && mentions(c.header, "course") && c.values.mostly(namesCourse)
			return asked || namesCourse(c.header) || looksLikeCode(c.header) && ticks(c)
		})
		if !fields.has(wb.Course) {
			take(wb.Course, 2, func(_ int, c evidence) bool { return c.guesses == nil && !c.namesDay && ticks(c) })
		}
	default:
		take(wb.Course, 2, func(_ int, c evidence) bool { return words.IsCode(c.header) })
		if first := columns[0]; fields[0] == "" && fields.has(wb.Course) && !first.values.all(isMark) {
			fields[0] = wb.Student
		}
	}
	if table == wb.Enrolments {
		courses := score
		take(wb.Status, 1, func(_ int, c evidence) bool {
			return (c.guesses == nil || c.mayBe(wb.Status, wb.Role)) && c.values.areStandings()
		})
		score = courses
	}
	return score
}

// ownField returns the table's standard column of that header.
func ownField(table wb.Table, header string) wb.Field {
	if table == wb.Courses && words.Squash(header) == "mostrooms" {
		return wb.SplitOver
	}
	if table == wb.Instructors && sameHeader(header, string(wb.Title)) {
		return wb.AcademicTitle
	}
	return fieldNamed(datasheets.Columns(table), header)
}

func fieldNamed(among []wb.Field, header string) wb.Field {
	key := words.Squash(header)
	for _, field := range among {
		if len(field) >= len(key) && words.Squash(string(field)) == key {
			return field
		}
	}
	return ""
}

// FieldOf finds the table's field by its name, or by any header that would be recognised as it.
func FieldOf(table wb.Table, name string) wb.Field {
	possible := datasheets.Known(table)
	for _, field := range possible {
		if words.Squash(string(field)) == words.Squash(name) {
			return field
		}
	}
	guesses := meaningOf(name).guesses
	if words.Squash(name) == "term" {
		guesses = []guess{{field: wb.TermList}}
	}
	for _, g := range guesses {
		if slices.Contains(possible, g.field) {
			return g.field
		}
	}
	return ""
}
