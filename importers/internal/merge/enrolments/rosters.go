package enrolments

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// mention is a student in a course, as a row gives them.
type mention struct {
	student, course, section string
	// series is which of several numbered columns it came from.
	series int
}

// roster reads the rows of one list of enrolments, whatever its shape.
type roster struct {
	*core.Source
	// course is the list's own, when no column names one.
	course string
	// sparse is set when a student or course is written once above its further rows.
	sparseStudents, sparseCourses bool
	above                         mention
	// holdsSections is set for a matrix whose cells name sections, so that its 1 is not a tick.
	holdsSections bool
	// holdsRanks is set for a matrix of requests whose cells are priorities.
	holdsRanks bool
	// listsStudents is set when a row is a course, with its students in one cell.
	listsStudents bool
	// split remembers the courses in each cell.
	split map[string][]string
	// titled gives the courses by their titles.
	titled func() map[string]int
}

func (e *Merger) newRoster(s *core.Source, rows []core.Row) *roster {
	ro := &roster{Source: s, titled: e.titled, split: map[string][]string{}}
	ro.holdsSections = slices.ContainsFunc(s.Sample(wb.Course), func(cell string) bool {
		_, isMark := words.Mark(cell)
		return !isMark && !words.Undecided(cell) && (ro.State.Standing(cell) == words.Unclear || cell == "A")
	})
	ro.holdsRanks = s.Table == wb.Requests && slices.ContainsFunc(s.Columns(wb.Course), func(column int) bool { return s.Ticked[column] }) &&
		slices.ContainsFunc(s.Sample(wb.Course), func(cell string) bool { n, _ := words.Count(cell); return n > 1 })
	ro.listsStudents = s.Has(wb.Course, wb.Number) && slices.ContainsFunc(s.Sample(wb.Student), func(cell string) bool { return len(studentsIn(cell)) > 1 })
	ro.sparseStudents, ro.sparseCourses = Sparse(s, rows)
	if !s.Has(wb.Course, wb.Number) {
		ro.course = ro.ownCourse()
	}
	return ro
}

// Sparse reports whether the list writes a student, or a course, once above its further rows.
func Sparse(s *core.Source, rows []core.Row) (students, courses bool) {
	noStudent, noCourse := 0, 0
	for _, r := range rows {
		if r.Text(wb.Student) == "" && r.Person(wb.Name) == "" {
			noStudent++
		}
		if r.Text(wb.Course) == "" && r.Text(wb.Section) == "" {
			noCourse++
		}
	}
	students = !s.Standard && 4*noStudent > len(rows)
	courses = !s.Standard && 2*noCourse > len(rows) && len(s.Columns(wb.Course)) == 1 && s.Columns(wb.Course)[0] == 0
	return students, courses
}

// ownCourse finds the course of a sheet that lists only its students.
func (ro *roster) ownCourse() string {
	captions := ro.Captions()
	for _, text := range captions {
		if _, known := ro.State.CourseAt.Similar(core.Named(text)); known && text != "" {
			return text
		}
		if code, rest, found := words.CutCode(text); found {
			return code + " " + rest
		}
	}
	if layout.TableNamed(ro.Sheet) == "" && !words.IsBlankSheetName(ro.Sheet) {
		return ro.Sheet
	}
	return ""
}

// mentions appends what the row says.
func (ro *roster) mentions(r core.Row, found []mention) []mention {
	student := r.NameIn(wb.Student)
	if !r.Has(wb.Student) {
		student = r.Person(wb.Name)
	}
	if student == "" && ro.sparseStudents && r.Person(wb.Name) == "" {
		student = ro.above.student
	}
	ro.above.student = student
	if r.Standard {
		return ro.listed(found, mention{student: student, section: r.NameIn(wb.Section)}, r.Text(wb.Course))
	}
	if columns := r.Columns(wb.Student); len(columns) > 1 || ro.listsStudents {
		for _, column := range columns {
			if ticked, _ := words.Mark(r.Cell(column)); r.Ticked[column] && ticked {
				found = append(found, mention{core.NameIn(r.Header[column]), r.Code(), r.NameIn(wb.Section), 0})
			} else if !r.Ticked[column] {
				for _, student := range studentsIn(r.Cell(column)) {
					found = append(found, mention{student, r.Code(), r.NameIn(wb.Section), 0})
				}
			}
		}
		return found
	}
	columns := r.Columns(wb.Course)
	if len(columns) > 1 || len(columns) == 1 && r.Ticked[columns[0]] {
		return ro.acrossColumns(r, student, found)
	}
	one := mention{student: student, section: r.NameIn(wb.Section)}
	switch code := r.Code(); {
	case code != "" && r.Has(wb.Course):
		ro.above.course, ro.above.section = r.Text(wb.Course), one.section
		return ro.listed(found, one, r.Text(wb.Course))
	case code != "":
		one.course = code
	case ro.sparseCourses:
		one.course, one.section = ro.above.course, cmp.Or(one.section, ro.above.section)
	case !r.Has(wb.Course, wb.Number):
		one.course = ro.course
		if code, rest, inBanner := words.CutCode(r.Under.Course); inBanner {
			one.course = code + " " + rest
		}
		if one.course == "" && one.section == "" {
			return append(found, one)
		}
	}
	if one.course = strings.TrimSpace(one.course); one.course == "" && one.section == "" {
		return found
	}
	return append(found, one)
}

// groupedNumber is a number with its thousands marked, such as 20,417. "101,102" is two students.
var groupedNumber = regexp.MustCompile(`^[1-9]\d?(?:,\d{3})+$`)

// studentsIn cuts a cell at commas only between numbers, since "Lee, Ada" is one student.
func studentsIn(cell string) []string {
	if groupedNumber.MatchString(cell) {
		return []string{cell}
	}
	students := wb.Names(cell, wb.ListSeparators+",")
	if slices.ContainsFunc(students, func(student string) bool { return !strings.ContainsAny(student, "0123456789") }) {
		students = wb.Names(cell, wb.ListSeparators)
	}
	for i := range students {
		students[i] = wb.WholeNumber(students[i])
	}
	return students
}

// acrossColumns reads numbered columns, a matrix, or a column of students under each course.
func (ro *roster) acrossColumns(r core.Row, student string, found []mention) []mention {
	for i, column := range r.Columns(wb.Course) {
		one, cell := mention{student: student, series: i}, r.Cell(column)
		if cell == "" {
			continue
		}
		for _, section := range r.Columns(wb.Section) {
			if r.GoesWith(wb.Section, section, i) {
				one.section = core.NameIn(r.Cell(section))
			}
		}
		switch one.course = core.NameIn(r.Header[column]); {
		case !r.Ticked[column]:
			found = ro.listed(found, one, cell)
		case !r.Has(wb.Student, wb.Name, wb.LastName):
			one.student = core.NameIn(cell)
			found = append(found, one)
		case ro.readTick(&one, cell):
			found = append(found, one)
		}
	}
	return found
}

// readTick reports whether a matrix's cell puts the student in the course. It may name the section, or give a status.
func (ro *roster) readTick(one *mention, cell string) bool {
	ticked, isMark := words.Mark(cell)
	if words.Undecided(cell) || cell == "0" || isMark && (!ro.holdsSections || len(cell) > 1 || cell == "x" || cell == "X") {
		return ticked
	}
	standing := ro.State.Standing(cell)
	if standing == words.Unclear || len(cell) <= 2 && (ro.holdsSections || ro.hasSection(one.course, cell)) {
		one.section = core.NameIn(cell)
		return true
	}
	if standing != words.Current {
		ro.State.Notice("Students were left out of the courses in which they are marked", cell)
	}
	return standing == words.Current
}

func (ro *roster) hasSection(code, name string) bool {
	section, _, _ := ro.State.FindSection(code, name)
	return section != nil
}

// listed reads a cell that holds one course or several.
func (ro *roster) listed(found []mention, one mention, cell string) []mention {
	if cell == "" {
		return found
	}
	courses, seen := ro.split[cell]
	if !seen {
		courses = ro.coursesIn(cell)
		if len(ro.split) < mostRemembered {
			ro.split[cell] = courses
		}
	}
	for _, one.course = range courses {
		found = append(found, one)
	}
	return found
}

const mostRemembered = 50_000

func (ro *roster) coursesIn(cell string) []string {
	if _, known := ro.State.CourseAt.Exact[core.Named(core.NameIn(cell))]; known {
		return []string{core.NameIn(cell)}
	}
	if _, known := ro.titled()[wb.Key(cell)]; known {
		return []string{cell}
	}
	var courses []string
	for _, item := range wb.Names(strings.Trim(cell, "[]"), wb.ListSeparators+"|") {
		// A comma, slash or space separates only codes: titles hold them too.
		pieces := []string{item}
		for _, separators := range []string{",", ",/", ", "} {
			if cut := wb.Split(item, separators); len(cut) > 1 && !slices.ContainsFunc(cut, func(piece string) bool { return !ro.isCourse(piece, separators == ",") }) {
				pieces = cut
			}
		}
		for _, piece := range pieces {
			if piece = strings.Trim(piece, `'" `); !words.Undecided(piece) {
				courses = ro.cutAtCodes(courses, wb.WholeNumber(piece))
			}
		}
	}
	return courses
}

// cutAtCodes appends the courses of "CS 101 MATH 201" or "CS101 Logic, Sets and MATH201", but keeps "CS101 Physics 101" whole.
func (ro *roster) cutAtCodes(courses []string, text string) []string {
	_, done, found := words.FindCode(text)
	if _, known := ro.State.CourseAt.Similar(core.Named(text)); known || !found {
		return append(courses, text)
	}
	for start := 0; ; {
		from, to, found := words.FindCode(text[done:])
		if !found {
			return append(courses, text[start:])
		}
		from, to = done+from, done+to
		item, joined := words.EndsWithJoin(text[start:from])
		code := text[from:to]
		_, known := ro.State.CourseAt.Similar(core.Named(code))
		if adjacent := start+len(item) == done && code == strings.ToUpper(code); !strings.HasSuffix(item, "(") && (joined || known || adjacent) {
			courses, start = append(courses, item), from
		}
		done = to
	}
}

func (ro *roster) isCourse(text string, afterComma bool) bool {
	text = strings.Trim(text, `'" `)
	_, known := ro.State.CourseAt.Similar(core.Named(text))
	_, titled := ro.titled()[wb.Key(text)]
	code, _, hasCode := words.CutCode(text)
	return known || titled || hasCode && strings.HasPrefix(text, code) || afterComma && (strings.ContainsAny(text, "0123456789") || len(ro.State.Project.Courses) == 0 && ro.pluralHeader())
}

// pluralHeader reports whether the column is headed like "Courses", and so is meant to hold several.
func (ro *roster) pluralHeader() bool {
	header := words.Squash(ro.Heading(ro.Columns(wb.Course)[0]))
	return strings.HasSuffix(header, "s") && header != "ders" && header != "cours" && header != "kurs" && header != "class" || strings.Contains(header, "dersler") || header == "kurse"
}
