package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// headerSearch is how many rows may come before the header.
const headerSearch = 40

// findHeader sets the header and the titles above it, and returns the rows below.
func (l *List) findHeader(rows []cells.Row, named wb.Table, pairs []Pair) []cells.Row {
	at := headerPosition(rows, named, pairs)
	headed := at >= 0 && !isData(rows, at)
	if at >= 0 && !headed {
		at = slices.IndexFunc(rows, func(row cells.Row) bool { _, alone := loneCell(row); return !alone || len(rows[at].Cells) == 1 })
	}
	for _, row := range rows[:max(at, 0)] {
		l.titles = append(l.titles, strings.Join(filled(row), " "))
	}
	body := rows[max(at, 0):]
	if headed {
		body = body[1:]
		l.noteRowsAbove(rows[:at], rows[at])
		l.headerIsNamed = slices.ContainsFunc(pairs, func(p Pair) bool {
			return slices.ContainsFunc(rows[at].Cells, func(text string) bool { return len(p.Column) > 1 && sameHeader(text, p.Column) })
		})
		l.HeaderRow, l.Header = rows[at].Number, slices.Clone(rows[at].Cells)
		l.headerWidth = len(l.Header)
	}
	for _, row := range body {
		for len(l.Header) < len(row.Cells) {
			l.Header = append(l.Header, "")
		}
	}
	if !headed {
		copy(l.Header, impliedHeader(l.File, body))
	}
	if headed && len(body) > 0 && continuesHeader(rows[at], body[0]) {
		l.secondHeader = body[0].Cells
		for column, text := range body[0].Cells {
			if text != "" {
				l.Header[column], l.headerWidth = text, max(l.headerWidth, column+1)
			}
		}
		body = body[1:]
	} else if headed && at > 0 && len(filled(rows[at-1])) > 1 {
		for column, text := range l.Header {
			if above := rows[at-1].Cell(column); text == "" && meaningOf(above).guesses != nil {
				l.Header[column] = above
			}
		}
	}
	return body
}

// headerPosition picks the row with the most known headers, or -1 when the first row is already data.
func headerPosition(rows []cells.Row, named wb.Table, pairs []Pair) int {
	if standardTable(rows[0].Cells) != "" {
		return 0
	}
	if fields, foreign := standardMapping(named, rows[0].Cells); named != "" && foreign == 0 && lacks(named, fields) == "" &&
		(len(rows) == 1 || len(fields) > 1 || len(rows[1].Cells) == 1) {
		return 0
	}
	best, most := 0, 0
	widest := 0
	for _, row := range rows[:min(len(rows), headerSearch)] {
		widest = max(widest, len(filled(row)))
	}
	for i, row := range rows[:min(len(rows), headerSearch)] {
		texts := filled(row)
		if len(texts) == 1 && widest > 1 && (i+1 == len(rows) || !row.Spanning && i > 0 || row.Spanning || len(filled(rows[i+1])) > 1 && headerScore(filled(rows[i+1]), named, pairs) > 0) {
			continue
		}
		// A later row must do much better than one that is as wide and has no digits, as opaque headers have none.
		score := headerScore(texts, named, pairs)
		if score < 8 && i > 0 && len(filled(rows[0])) >= len(texts) && len(texts) > 2 && !slices.ContainsFunc(rows[0].Cells, hasDigit) {
			continue
		}
		// A lone familiar word below rows of data is a value, such as a room called Hall.
		if score < 8 && score > most && slices.ContainsFunc(rows[:i], func(above cells.Row) bool { return isWideWithCodes(above, len(texts)) }) {
			continue
		}
		if score > most && !isData(rows, i) {
			best, most = i, score
		}
	}
	if most > 0 {
		return best
	}
	first := slices.IndexFunc(rows, func(row cells.Row) bool { return 2*len(filled(row)) > widest })
	if first == 0 && slices.ContainsFunc(rows[0].Cells, func(text string) bool { return words.IsCode(text) || isCount(text) }) {
		return -1
	}
	return first
}

func isWideWithCodes(row cells.Row, width int) bool {
	return len(filled(row)) > width && !row.Spanning && slices.ContainsFunc(row.Cells, isCount)
}

func headerScore(texts []string, named wb.Table, pairs []Pair) int {
	score, codes, numbers := 0, 0, 0
	seen := map[string]bool{}
	language := words.DayLanguage(texts[:min(len(texts), 12)])
	for _, text := range texts[:min(len(texts), 200)] {
		_, isDay := language.Day(text)
		switch {
		case seen[text]:
		case slices.ContainsFunc(pairs, func(p Pair) bool { return len(p.Column) > 2 && sameHeader(text, p.Column) }):
			score += 8
		case len(text) == 1:
		case strings.HasSuffix(text, ":"), meaningOf(text).isState():
			score++
		case named != "" && ownField(named, text) != "" || meaningOf(text).guesses != nil || sameHeader(text, string(wb.Setting)) || sameHeader(text, string(wb.Value)) || text == string(wb.Rule):
			score += 4
		case isDay:
			score++
		case words.IsCode(text):
			codes++
		case !hasLetter(text):
			numbers++
		}
		seen[text] = true
	}
	switch {
	case codes > 1 && codes >= len(texts)-1 && numbers == 0 && (codes == len(texts) || score > 0 || !hasDigit(texts[0])):
		return score + 4
	case score < 4, numbers > 1 && 4*(codes+numbers) > 2*score, score == 4 && codes+numbers > 0 && meaningOf(texts[0]).guesses == nil:
		// A familiar word among codes and numbers is a row of data.
		return 0
	}
	return score
}

// continuesHeader recognises a second row of headers, such as T, P and L under Hours.
func continuesHeader(header, next cells.Row) bool {
	if len(next.Cells) < 3 || !slices.Contains(header.Cells, "") && len(next.Cells) <= len(header.Cells) {
		return false
	}
	fresh := 0
	for column, text := range next.Cells {
		if text == "" || text == header.Cell(column) {
			continue
		}
		if _, isDay := words.DayLanguage(next.Cells).Day(text); column == 0 || !isDay && meaningOf(text).guesses == nil {
			return false
		}
		fresh++
	}
	return fresh > 1
}

func filled(row cells.Row) []string {
	return slices.DeleteFunc(slices.Clone(row.Cells), func(text string) bool { return text == "" })
}

func namesCourse(text string) bool {
	_, _, found := words.CutCode(text)
	return found
}

// sortRows sets aside the rows that are not data, and tells each other row its banners.
func (l *List) sortRows() {
	under, data := &Banner{}, l.Rows[:0:len(l.Rows)]
	above, hasCohorts := &Banner{}, false
	for _, title := range l.titles {
		above = above.then(title)
	}
	*under = Banner{Course: above.Course, Day: above.Day, Semester: above.Semester, Other: above.Other}
	first := under
	all := l.Rows
	for i, row := range all {
		var next []string
		if i+1 < len(all) {
			next = all[i+1].Cells
		}
		var reason message.Text
		switch text, alone := l.loneText(row.Row); {
		case l.repeatsHeader(row.Cells):
			reason = message.New("repeated header")
		case l.Table == wb.Courses && !l.Standard && !alone && headsCoursesLeft(under.Other):
			reason = message.New("listed as dropped or waiting")
		case strings.HasPrefix(row.Cells[0], wb.ExampleMark):
			reason = message.New("skipped row|example")
		case l.isTotal(row.Row):
			reason = Total
		case l.isRuledLine(row.Row):
			reason = message.New("ruled line")
		case !alone || row.Unclosed || !l.isBanner(row.Row, text, next):
			row.Under = under
			data = append(data, row)
			continue
		default:
			semester := under.Semester
			reason, under = Heading, under.then(text)
			l.semesterBanners = l.semesterBanners || semester != "" && semester != under.Semester
			hasCohorts = hasCohorts || words.IsCohort(text)
		}
		l.Skipped = append(l.Skipped, Skipped{row.Row, reason})
	}
	// A title such as "Semester 1" names a term only when later banners name others.
	if hasCohorts {
		for i := 0; i < len(data) && data[i].Under.Term == ""; i++ {
			data[i].Under.Term = above.Term
		}
		first.Elective = above.Elective
	}
	l.Rows = data
}

// likelyData leaves out the rows that would sway the judging of a short list's columns: repeated headers, and courses that were dropped.
func (l *List) likelyData() []Row {
	if len(l.Rows) > rowsCompared {
		return l.Rows
	}
	left := false
	return slices.DeleteFunc(slices.Clone(l.Rows), func(row Row) bool {
		if text, alone := loneCell(row.Row); alone {
			left = headsCoursesLeft(text)
			return left || l.headerWidth > 3 && len(row.Cells) == 1 && (row.Spanning || isCodeWithTitle(text) || words.IsCohort(text) || isDayName(text))
		}
		return left || l.headerWidth > 1 && l.repeatsHeader(row.Cells)
	})
}

// headsCoursesLeft recognises "My Dropped/Withdrawn Courses" in a student's own list.
func headsCoursesLeft(banner string) bool {
	if banner == "" {
		return false
	}
	standing := words.StandingOf(banner)
	return (standing == words.Gone || standing == words.Waiting) && strings.Count(banner, " ") < 4 && (mentions(banner, "course") || mentions(banner, "section") || mentions(banner, "class"))
}

func (b Banner) then(text string) *Banner {
	switch {
	case words.IsCohort(text) && words.IsElective(text) && b.Term != "":
		b.Elective = true
	case words.IsCohort(text):
		b.Term, b.Elective = text, false
	case namesCourse(text), isCourseHeading(text):
		b.Course = text
	case words.IsElective(text) || words.IsCompulsory(text):
		b.Elective = words.IsElective(text)
	case words.HeadsSemester(text):
		b.Semester = text
	case isDayName(text):
		b.Day = text
	default:
		b.Other = text
	}
	return &b
}

func isDayName(text string) bool {
	_, isDay := words.DayLanguage([]string{text}).Day(text)
	return isDay && len(text) > 3
}

func loneCell(row cells.Row) (string, bool) {
	last := len(row.Cells) - 1
	for _, text := range row.Cells[:last] {
		if text != "" && (!row.Spanning || text != row.Cells[last]) {
			return "", false
		}
	}
	return row.Cells[last], true
}

func (l *List) repeatsHeader(row []string) bool {
	if l.secondHeader != nil && slices.Equal(row, l.secondHeader) {
		return true
	}
	same := 0
	for column, text := range row {
		if text != "" && (text == l.Header[column] || !l.Standard && isSameWord(text, l.Header[column])) {
			same++
		} else if isUnread := same > 2 && l.Fields != nil && l.Fields[column] == ""; text != "" && !isUnread && (l.secondHeader == nil || same == 0) {
			return false
		}
	}
	return same >= min(2, l.headerWidth)
}

// isSameWord is EqualFold that also knows the Turkish İ and ı.
func isSameWord(a, b string) bool {
	return strings.EqualFold(a, b) || strings.ContainsAny(b, "İıIi") && !hasDigit(a) && utf8.RuneCountInString(a) >= utf8.RuneCountInString(b)-3 && timetable.Fold(a) == timetable.Fold(b)
}

// loneText is loneCell, but lets a plain banner have something beside it in a column that is not read.
func (l *List) loneText(row cells.Row) (string, bool) {
	text, alone := loneCell(row)
	if first := row.Cells[0]; !alone && !l.Standard && l.Table == wb.Courses && len(row.Cells) > 2 && first != "" {
		for column := 1; column < len(row.Cells); column++ {
			if row.Cells[column] != "" && row.Cells[column] != first && l.Fields[column] != "" {
				return "", false
			}
		}
		return first, words.IsCohort(first) || headsCoursesLeft(first) || row.Spanning
	}
	return text, alone
}

// isRuledLine recognises the dashes that reports draw across their columns. In the standard workbook, a lone sign is a name.
func (l *List) isRuledLine(row cells.Row) bool {
	for _, text := range row.Cells {
		if text != "" && (strings.Trim(text, "-–—=_ ") != "" || l.Standard && utf8.RuneCountInString(text) < 3) {
			return false
		}
	}
	return len(filled(row)) > 1
}

func (l *List) isTotal(row cells.Row) bool {
	labelled := false
	for _, text := range row.Cells {
		switch label, _, _ := strings.Cut(text, ":"); {
		case text == "":
		case !labelled && (wb.IsTotal(label) || startsWithTotal(text) || !l.Standard && isSubtotal(text)):
			labelled = true
		case !labelled || !isHours(text) && !isCount(text) && !wb.IsError(text) && !wb.IsTotal(text):
			return false
		}
	}
	return labelled
}

// startsWithTotal recognises "Total (12 rows)" and "Total students: 40", but not a course on total quality.
func startsWithTotal(text string) bool {
	first, rest, _ := strings.Cut(text, " ")
	return rest != "" && wb.IsTotal(first) && (strings.ContainsAny(rest, ":(") || meaningOf(rest).guesses != nil || isCount(rest) && hasLetter(rest))
}

// isSubtotal recognises "CS101 Total", "Subtotal CS101" and "Count".
func isSubtotal(text string) bool {
	first, rest, _ := strings.Cut(text, " ")
	return rest != "" && (wb.IsTotal(first) && words.IsCode(rest) || wb.IsTotal(text[strings.LastIndexByte(text, ' ')+1:]) && hasDigit(text)) || strings.EqualFold(text, "count")
}

// isBanner tells a heading from a row of data that has only one cell filled.
func (l *List) isBanner(row cells.Row, text string, next []string) bool {
	switch field := l.Fields[len(row.Cells)-1]; {
	case row.Spanning, l.courseBanners && isCourseHeading(text):
		return true
	case l.headerWidth < 2 || l.Standard && (l.Table != wb.Courses || field == wb.Course) && !l.Table.PairsStudents():
		return false
	case next != nil && l.repeatsHeader(next), words.IsCohort(text), words.HeadsSemester(text) && len(row.Cells) == 1, isDayName(text), strings.HasPrefix(text, "#"):
		return true
	case l.Table.PairsStudents() && !l.Has(wb.Course):
		return namesCourse(text) && !sampleOf(l.Rows, len(row.Cells)-1).mostly(looksLikeCode) || isSentence(text)
	case field == wb.Course || field == wb.Student || field == wb.Room || field == wb.Instructor || field == wb.Term || field == wb.Name:
		values := sampleOf(l.Rows, len(row.Cells)-1)
		return isSentence(text) && !values.mostly(isSentence) || field == wb.Course && !hasDigit(text) && values.mostly(hasDigit)
	}
	return len(row.Cells) == 1 || l.Fields[len(row.Cells)-1] == ""
}

func isSentence(text string) bool {
	return strings.Count(text, " ") >= 4 || strings.Contains(text, ": ")
}

// Overflows reports whether the row has cells that no header or field accounts for.
func (l *List) Overflows(row Row) bool {
	return l.Delimited && l.headerWidth > 0 && len(row.Cells) > l.headerWidth && l.Fields[len(row.Cells)-1] == ""
}
