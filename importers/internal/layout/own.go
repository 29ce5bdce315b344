package layout

import (
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// ownSheet recognises, by more than its header, a sheet of the workbook that was saved alone.
func (l *List) ownSheet() wb.Table {
	isExactly := func(table wb.Table) bool {
		return slices.Equal(l.Header, headings(datasheets.Columns(table))) || slices.Equal(l.Header, headings(datasheets.Everyday(table)))
	}
	switch table := standardTable(l.Header); {
	case table == wb.Week && l.holdsProjectSettings():
		return wb.Project
	case table == wb.Exclusions && l.holdsWishes():
		return wb.Wishes
	case table != "":
		return table
	}
	if _, foreign := standardMapping(wb.Choices, l.Header); foreign == 0 && l.fileIsNamed(wb.Choices) && slices.Contains(l.Header, string(wb.Section)) {
		return wb.Choices
	}
	if l.listsSittings() {
		return wb.Sittings
	}
	if isExactly(wb.Duties) && l.fileIsNamed(wb.Duties) {
		return wb.Duties
	}
	for _, table := range []wb.Table{wb.Departments, wb.Buildings, wb.Terms} {
		if isExactly(table) {
			return table
		}
	}
	// These have the headers of a list of courses and of a class's roster, so only their names tell.
	for _, table := range []wb.Table{wb.Catalogue, wb.Students} {
		if isExactly(table) && l.fileIsNamed(table) && !l.namesCourse() && !slices.ContainsFunc(l.Rows, isCourseBanner) {
			return table
		}
	}
	return ""
}

// listsSittings reports whether the list has dates, starts and lengths of nothing in particular.
func (l *List) listsSittings() bool {
	fields, foreign := standardMapping(wb.Sittings, l.Header)
	namesThings := slices.ContainsFunc(l.Header, func(text string) bool {
		return fieldNamed([]wb.Field{wb.Course, wb.Room, wb.Instructor, wb.Name}, text) != ""
	})
	return lacks(wb.Sittings, fields) == "" && (foreign == 0 || fields.has(wb.Minutes) && foreign == 1 && !namesThings) || l.fileIsNamed(wb.Sittings) && !namesThings
}

// dateAsDay lets a session's sheets head their days Date.
func dateAsDay(table wb.Table, header []string, fields mapping) bool {
	column := slices.IndexFunc(header, func(text string) bool { return sameHeader(text, string(wb.Date)) })
	if column < 0 || fields[column] != "" || fields.has(wb.Day) || !slices.Contains(datasheets.Columns(table), wb.Day) {
		return false
	}
	fields[column] = wb.Day
	return true
}

func isCourseBanner(row Row) bool {
	return len(row.Cells) == 1 && namesCourse(row.Cells[0]) && row.Cells[0] != strings.ToLower(row.Cells[0])
}

func headings(columns []wb.Field) []string {
	var all []string
	for _, field := range columns {
		all = append(all, string(field))
	}
	return all
}

// fileIsNamed also accepts "data - Students.csv", as spreadsheets name a sheet that they save alone.
func (l *List) fileIsNamed(table wb.Table) bool {
	name := strings.TrimSuffix(l.File, filepath.Ext(l.File))
	return TableNamed(name[strings.LastIndexAny(name, "-_")+1:]) == table
}

func (l *List) holdsProjectSettings() bool {
	fields, _ := standardMapping(wb.Project, l.Header)
	settings := sampleOf(l.Rows, slices.Index(fields, wb.Setting))
	return len(settings) > 0 && settings.mostly(func(text string) bool {
		return slices.ContainsFunc(wb.ProjectSettings(), func(setting string) bool { return sameHeader(setting, text) })
	})
}

// SemesterSetting is the semester that a Project sheet names, if this is one.
func (l *List) SemesterSetting() string {
	for i := 0; l.Table == wb.Project && i < len(l.Rows); i++ {
		if row := l.Rows[i]; sameHeader(row.Cell(l.columns[wb.Setting][0]), wb.SemesterSetting) {
			return wb.Unquote(wb.WholeNumber(row.Cell(l.columns[wb.Value][0])))
		}
	}
	return ""
}

func (l *List) holdsWishes() bool {
	fields, _ := standardMapping(wb.Wishes, l.Header)
	strength := slices.Index(fields, wb.Strength)
	mayForbid := func(r Row) bool { return r.Cell(strength) == "" || words.Squash(r.Cell(strength)) == "forbidden" }
	return l.fileIsNamed(wb.Wishes) || strength >= 0 && len(l.Rows) > 0 && !slices.ContainsFunc(l.Rows, mayForbid)
}

// findMeetingNumbers tells a Meeting column that numbers each section's rows from one that gives lengths.
func (l *List) findMeetingNumbers(fields mapping, fixed map[int]wb.Field) {
	column := slices.IndexFunc(l.Header, func(text string) bool { return sameHeader(text, string(wb.Meeting)) })
	if _, isFixed := fixed[column]; column < 0 || isFixed || fields.has(wb.MeetingNumber) {
		return
	}
	if l.IsOwnList() || l.numbersRows(column, slices.Index(fields, wb.Course), slices.Index(fields, wb.Number), slices.Index(fields, wb.Section)) {
		fields[column] = wb.MeetingNumber
	}
}

// numbersRows reports whether the column counts 1, 2, 3… among the rows that agree in the others.
func (l *List) numbersRows(column int, others ...int) bool {
	counted, most := map[string]int{}, 0
	for _, row := range l.Rows {
		key := ""
		for _, other := range others {
			key += row.Cell(other) + "\n"
		}
		if counted[key]++; len(row.Cells) > 1 && row.Cell(column) != strconv.Itoa(counted[key]) {
			return false
		}
		most = max(most, counted[key])
	}
	return most > 1
}

// IsOwnList reports whether this is our own list of meetings, whose names mean just what they say.
func (l *List) IsOwnList() bool { return standardTable(l.Header) == wb.Timetable }

// reports are the exports that are written for people, and hold neither data nor placements in a form that reads back.
//
//wording:fixed The names and headings are compared, not shown.
var reports = []struct {
	what message.Pattern
	// A report has one of the sheet names, or else all the headings.
	sheets, headings []string
}{
	{"a table of instructor loads", nil, []string{"Instructor", "Sections", "Meetings", "Periods", "Days"}},
	{"a table of instructor loads", nil, []string{"Instructor", "Sections", "Meetings", "Hours placed", "Days"}},
	{"a table of instructor loads", []string{"Loads by section"}, nil},
	{"a table of room use", nil, []string{"Room", "Periods used", "Periods open"}},
	{"a table of room use", nil, []string{"Room", "Hours used", "Hours open"}},
	{"a list of classes by date", []string{"Classes by date", "Exams by date"}, []string{"Date", "Course", "What changed", "Usually"}},
	{"a list of what moved", nil, []string{"Course", "Change", "Was", "Now"}},
	{"a list of those affected by changes", nil, []string{"Who", "Kind", "Was", "Now"}},
	{
		"a list by day and room", []string{"Meetings by day and room", "Exams by date and room"},
		[]string{"Date", "Day", "Time", "Room", "Course", "Title", "Students", "Instructors", "Terms", "Weeks", "Problem"},
	},
	{"a table of room use", nil, []string{"Room", "Sittings used", "Sittings open"}},
	{"a list of seats", []string{"Seats by exam"}, []string{"Course", "Start", "Room", "Seat"}},
	{"a list of seats", nil, []string{"Course", "Time", "Room", "Seat"}},
	{"a list of invigilators' duties", []string{"Invigilation roster", "Duties by person"}, []string{"Room", "Until", "Exams"}},
	{"a list of who is worst off", []string{"Who is worst off"}, []string{"Who", "What is hard"}},
	{"a list of students' timetables", []string{"Students' meetings", "Students' exams"}, nil},
}

// byline is the line under the title of each printed page, and of the contents.
var byline = regexp.MustCompile(`(?:^| · )Issued \d\d? \pL+ \d{4}(?:$|\. Click a name)`)

// ReportIn says which of our own reports the sheet is, if any.
func ReportIn(sheet cells.Sheet) message.Text {
	if len(sheet.Rows) > 1 && len(filled(sheet.Rows[1])) == 1 && byline.MatchString(sheet.Rows[1].Cells[0]) {
		return message.New("a page laid out for printing")
	}
	for _, report := range reports {
		lacksHeading := slices.ContainsFunc(report.headings, func(heading string) bool { return !slices.Contains(sheet.Rows[0].Cells, heading) })
		if slices.Contains(report.sheets, sheet.Name) || report.headings != nil && !lacksHeading {
			return message.New(report.what)
		}
	}
	return message.Text{}
}
