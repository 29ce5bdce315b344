package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// The column that is headed like a course does not always tell one course from another. These tell by how the columns go together.

// isBareNumber is true of "101" and "101L".
func isBareNumber(text string) bool { return startsWithDigit(text) && len(text) <= 6 }

// weakCourses are the notions of headings that are taken for the course only for want of a better.
var weakCourses = []string{"class", "class code", "class number", "code", "crn", "curso", "section", "code section", "number section", "name section"} //wording:fixed The vocabulary's notions.

// preferNamedCourses takes the column that is headed as courses over one that holds a school's classes or a database's ids.
func (s search) preferNamedCourses() {
	course, title := slices.Index(s.fields, wb.Course), slices.Index(s.fields, wb.Title)
	if course < 0 || title < 0 || s.fixed[course] != "" || s.fixed[title] != "" || !s.hasTimes() || !slices.Contains(weakCourses, s.columns[course].notions) || s.columns[course].values.plainly(isCourse) {
		return
	}
	c, titles := s.columns[course], s.columns[title]
	codes, names := s.kinds(nil, c), s.kinds(nil, titles)
	isClass := (c.notions == "class" || c.notions == "curso") && titles.mayBe(wb.Course) && !c.values.all(isCount)
	countsRows := codes == len(c.cells) && codes > names && c.values.all(isCount) && c.notions == "code" && !s.fields.has(wb.Section)
	if isClass || countsRows || 2*s.kinds(nil, c, titles) >= 3*codes {
		s.fields[course], s.fields[title] = "", wb.Course
		if c.notions == "class" && !s.fields.has(wb.TermList) {
			s.fields[course] = wb.TermList
		}
	}
}

// findSubjects serves a list whose courses are bare numbers, beside subjects or departments that are written out.
func (s search) findSubjects() {
	course := slices.Index(s.fields, wb.Course)
	if course < 0 || s.fixed[course] != "" || s.fields.has(wb.Subject, wb.Number) || !s.columns[course].values.plainly(isBareNumber) || slices.Contains(weakCourses, s.columns[course].notions) {
		return
	}
	isShared := func(c evidence) bool { return s.kinds(courseKey, c) > s.kinds(courseKey) }
	found := s.take(wb.Subject, func(_ int, c evidence) bool {
		return (c.mayBe(wb.Subject) || c.hint.mayBe(wb.Subject)) && !c.values.mostly(hasDigit) && (isShared(c) || c.values.plainly(prefixInName.MatchString))
	})
	if found || s.fields.has(wb.Department) && s.fields.has(wb.Title) && isShared(s.column(wb.Department)) && isShared(s.column(wb.Title)) {
		s.fields[course] = wb.Number
	}
}

// findAbbreviatedSubjects takes a bare code with no digits for the subject, where another column has the courses' numbers.
func (s search) findAbbreviatedSubjects() {
	if !s.fields.has(wb.Number) || s.column(wb.Number).notions == "number" || s.fields.has(wb.Subject, wb.Department) ||
		slices.ContainsFunc(s.columns, func(c evidence) bool { return c.mayBe(wb.Subject) }) {
		return
	}
	isSubject := func(text string) bool {
		return len(text) > 1 && len(text) <= 10 && !hasDigit(text) && text == strings.ToUpper(text)
	}
	for i, c := range s.columns {
		if _, isFixed := s.fixed[i]; !isFixed && c.notions == "code" && c.values.plainly(isSubject) && s.column(wb.Number).values.plainly(func(text string) bool { return !words.IsCode(text) }) {
			s.fields[i] = wb.Subject
			return
		}
	}
}

var prefixInName = regexp.MustCompile(`^(\p{Lu}{2,6}) [-–] .|. \((\p{Lu}{2,6})\)$`)

// readPrefixes takes the CERA out of "Ceramics (CERA)".
func (l *List) readPrefixes() {
	for i := 0; l.Has(wb.Subject) && i < len(l.Rows); i++ {
		if text := l.text(&l.Rows[i], wb.Subject); strings.Contains(text, " ") {
			if parts := prefixInName.FindStringSubmatch(text); parts != nil {
				l.Rows[i].read(wb.Subject, parts[1]+parts[2])
			}
		}
	}
}

// readPaddedCodes closes up a code whose parts are padded to a fixed width, as in "ART  120  01".
func (l *List) readPaddedCodes() {
	for i := 0; len(l.columns[wb.Course]) == 1 && i < len(l.Rows); i++ {
		if text := l.text(&l.Rows[i], wb.Course); strings.Contains(text, "  ") && hasDigit(text) && !strings.Contains(text, "\n") {
			l.Rows[i].read(wb.Course, strings.Join(strings.Fields(text), " "))
		}
	}
}

func isCourseHeading(text string) bool {
	return isCodeWithTitle(text) && isCourse(text) || words.IsCode(text)
}

// hasCourseBanners reports whether a course's code stands alone above the first of its sections, which have times and no course of their own.
func (l *List) hasCourseBanners(columns []evidence, fields mapping) bool {
	first := ""
	if len(l.titles) > 0 {
		first = l.titles[len(l.titles)-1]
	}
	if len(l.Rows) > 0 {
		if text, alone := loneCell(l.Rows[0].Row); alone {
			first = text
		}
	}
	course := slices.Index(fields, wb.Course)
	isWeak := course < 0 || slices.Contains(weakCourses, columns[course].notions) && !columns[course].values.plainly(isCourse)
	return isCourseHeading(first) && isWeak && !fields.has(wb.Number) && search{columns: columns, fields: fields}.hasTimes()
}

// takeCourseBanners frees the column that was taken for the course.
func (l *List) takeCourseBanners(columns []evidence, fields mapping) {
	l.courseBanners = true
	course := slices.Index(fields, wb.Course)
	switch {
	case course < 0:
	case !fields.has(wb.Section):
		fields[course] = wb.Section
	case columns[course].values.plainly(isCount) && !fields.has(wb.Reference):
		fields[course] = wb.Reference
	default:
		fields[course] = ""
	}
}

// readCourseBanners gives each section the course that stands above it.
func (l *List) readCourseBanners() {
	column := max(0, slices.Index(l.Fields, wb.Section))
	for i := 0; l.courseBanners && i < len(l.Rows); i++ {
		row, banner := &l.Rows[i], l.Rows[i].Under.Course
		if name, ok := compound.Course(banner); ok && (!l.Has(wb.Section) || l.text(row, wb.Section) != "" || i == 0 || l.Rows[i-1].Under.Course != banner) {
			l.readPart(row, wb.Course, column, name.Code.In(banner))
			if !name.Title.IsZero() && l.text(row, wb.Title) == "" {
				l.readPart(row, wb.Title, column, name.Title.In(banner))
			}
		}
	}
}

// readSectionsOfTerms serves a school's list, which has no sections: each class has its own lessons of a subject.
func (l *List) readSectionsOfTerms() {
	if l.Has(wb.Section, wb.Reference) || len(l.columns[wb.TermList]) != 1 || !l.Has(wb.Course) || !l.Has(wb.Time, wb.Start, wb.Period) {
		return
	}
	type lesson struct{ course, term string }
	times, terms := map[lesson][]string{}, map[string][]string{}
	for i := range l.Rows {
		text := func(field wb.Field) string { return l.text(&l.Rows[i], field) }
		if one := (lesson{text(wb.Course), text(wb.TermList)}); one.course != "" && one.term != "" {
			if times[one] == nil {
				terms[one.course] = append(terms[one.course], one.term)
			}
			times[one] = append(times[one], text(wb.Day)+text(wb.Date)+text(wb.Time)+text(wb.Start)+text(wb.Period))
		}
	}
	differ := false
	for one, own := range times {
		first := times[lesson{one.course, terms[one.course][0]}]
		differ = differ || !slices.Equal(slices.Compact(slices.Sorted(slices.Values(own))), slices.Compact(slices.Sorted(slices.Values(first))))
	}
	if !differ {
		return
	}
	column := l.columns[wb.TermList][0]
	for i := range l.Rows {
		l.readPart(&l.Rows[i], wb.Section, column, l.text(&l.Rows[i], wb.TermList))
	}
	l.note(column, "{list}: The list names no sections, and a course meets at other times for each {column}, so each of those has a section of its own.")
}

// noteSharedCodes warns when many a code has several titles, as it has when the column of courses is not that.
func (l *List) noteSharedCodes() {
	if !l.Has(wb.Course) || !l.Has(wb.Title) {
		return
	}
	first, shared := map[string]string{}, []string{}
	for i := range l.Rows[:min(len(l.Rows), rowsCompared)] {
		code, title := l.text(&l.Rows[i], wb.Course), l.text(&l.Rows[i], wb.Title)
		if first[code] == "" {
			first[code] = title
		} else if code != "" && title != "" && title != first[code] && !slices.Contains(shared, code) && !isCourse(code) {
			shared = append(shared, code)
		}
	}
	if 4*len(shared) > len(first) {
		l.note(l.columns[wb.Course][0], "{list}: Rows with different titles have the same {column}, and so became one course: {examples}; if they are not, choose another column as Course{remedy, aside}.",
			examples(shared), remedyOf(wb.Course))
	}
}

// noteSharedSections warns when programmes meet at other times in a section of one name, since each may number its own.
func (l *List) noteSharedSections() {
	if !l.Has(wb.Programme) || !l.Has(wb.Section) || !l.Has(wb.Time, wb.Start, wb.Period) {
		return
	}
	type listing struct{ section, programme string }
	times, first, order := map[listing][]string{}, map[string]listing{}, []listing{}
	for i := range l.Rows {
		text := func(field wb.Field) string { return l.text(&l.Rows[i], field) }
		one := listing{cmp.Or(text(wb.Course), text(wb.Subject)+" "+text(wb.Number)) + " " + text(wb.Section), text(wb.Programme)}
		if one.programme == "" || text(wb.Course)+text(wb.Number) == "" {
			continue
		}
		if times[one] == nil {
			order, first[one.section] = append(order, one), cmp.Or(first[one.section], one)
		}
		times[one] = append(times[one], text(wb.Day)+text(wb.Date)+text(wb.Time)+text(wb.Start)+text(wb.Period))
	}
	var joined []string
	for _, one := range order {
		if !slices.ContainsFunc(times[one], func(time string) bool { return slices.Contains(times[first[one.section]], time) }) {
			joined = append(joined, one.section)
		}
	}
	if joined != nil {
		l.note(l.columns[wb.Programme][0], "{list}: Rows with another {column} and other times have the same course and section, and so became one section: {examples}; if they are not, give each its own name.", examples(joined))
	}
}
