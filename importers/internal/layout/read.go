package layout

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// Choice is what the user has said about a sheet. The zero Choice leaves all to be guessed.
type Choice struct {
	Table wb.Table
	// Pairs map single columns, and the rest are guessed.
	Pairs []Pair
	// Semester, unless empty, marks a column such as "Term" that holds it as one of semesters.
	Semester string
	// Recall returns the table and every column's field for a list's Key, if they were chosen before.
	Recall func(key string) (wb.Table, []wb.Field)
}

// Pair puts a field, or Ignore, in a column named by its header, letter or number.
type Pair struct{ Field, Column string }

// Ignore is the field of a Pair whose column is not to be read.
const Ignore = "ignore"

var byChoice = message.New("Its table was chosen, not guessed.")

// Read finds the list in a sheet that has rows.
func Read(file string, sheet cells.Sheet, choice Choice) *List {
	l := &List{File: file, Sheet: sheet.Name, Marks: sheet.Marks}
	named := choice.Table
	if named == "" {
		named = TableNamed(sheet.Name)
	}
	l.setRows(l.findHeader(sheet.Rows, named, choice.Pairs))
	l.settle(l.chooseColumns(named, choice))
	return l
}

func (l *List) setRows(body []cells.Row) {
	l.Rows = make([]Row, len(body))
	for i, row := range body {
		l.Rows[i].Row = row
	}
	l.spellOutLegends()
}

// settle fixes what the list holds, checks that, and finds the rows of data.
func (l *List) settle(table wb.Table, fields mapping) {
	l.Table, l.Fields = table, fields
	l.columns = map[wb.Field][]int{}
	for column, field := range l.Fields {
		if field != "" {
			l.columns[field] = append(l.columns[field], column)
		}
	}
	if l.Problem == nil {
		l.Problem = l.check()
	}
	l.Problem = cmp.Or(l.uncalculatedHeader(), l.Problem)
	l.sortRows()
	l.interpret()
}

func (l *List) check() error {
	if l.Table == "" {
		return l.unrecognised()
	}
	if field := lacks(l.Table, l.Fields); field != "" && (!l.courseBanners || l.Table != wb.Courses) {
		return message.Error("no column is recognised as {field}, which the {table} table needs; head one so, or choose it{remedy, aside}",
			message.With("field", string(field)), message.With("table", string(l.Table)), message.With("remedy", MapAs(field, anyColumn)))
	}
	for column, field := range l.Fields {
		if first := slices.Index(l.Fields, field); field != "" && first < column && !Repeats(l.Table, field) {
			return message.Error("both {first} and {second} are chosen as {field}; choose one",
				message.With("first", l.SayHeading(first)), message.With("second", l.SayHeading(column)), message.With("field", string(field)))
		}
		// Nothing says which of two columns with one header is meant.
		for other := range column {
			if field == "" && l.Fields[other] != "" && l.Header[column] != "" && l.Header[other] == l.Header[column] && !l.chosen &&
				slices.ContainsFunc(l.Rows, func(r Row) bool { return r.Cell(column) != "" && r.Cell(column) != r.Cell(other) }) {
				return message.Error("columns {first} and {second} are both headed {heading, quoted} and differ; rename one, or choose one by its letter{remedy, aside}",
					message.With("first", cells.ColumnName(other)), message.With("second", cells.ColumnName(column)), message.With("heading", l.Header[column]), message.With("remedy", message.Remedy{Option: "map"}))
			}
		}
	}
	return nil
}

func (l *List) chooseColumns(named wb.Table, choice Choice) (wb.Table, mapping) {
	table, fields := l.guessColumns(named, choice)
	if choice.Recall == nil {
		return table, fields
	}
	recalled, chosen := choice.Recall(l.Key())
	if recalled == "" {
		return table, fields
	}
	l.Reasons, l.Guesses = []message.Text{byChoice}, nil
	l.Problem, l.Standard, l.chosen = nil, l.Standard && recalled == table, true
	if len(chosen) == len(l.Header) {
		// The workbook's plain reading knows only the workbook's columns.
		l.Standard = l.Standard && !slices.ContainsFunc(chosen, func(f wb.Field) bool {
			return f != "" && f != wb.InstructorID && !slices.Contains(datasheets.Columns(table), f)
		})
		return recalled, slices.Clone(chosen)
	}
	return l.guessColumns(recalled, Choice{Table: recalled})
}

func (l *List) guessColumns(named wb.Table, choice Choice) (wb.Table, mapping) {
	table := named
	switch {
	case choice.Table != "":
		l.Reasons = []message.Text{byChoice}
	case named != "":
		l.Reasons = []message.Text{message.New("Its sheet is named after that table.")}
	default:
		table, l.Reasons = l.ownSheet(), []message.Text{message.New("It has the headings of that sheet of Termweave's workbook.")}
	}
	l.chosen = l.chosen || slices.ContainsFunc(choice.Pairs, func(p Pair) bool { return l.Column(p.Column) >= 0 })
	if table != "" && (len(choice.Pairs) == 0 || !l.chosen) {
		if fields, ok := l.asStandard(table); ok {
			l.Standard = true
			return table, fields
		}
	}
	columns := gather(l.Header, l.likelyData())
	fixed := func(table wb.Table) (map[int]wb.Field, bool) { return l.fixedColumns(table, choice.Pairs) }
	if table != "" && choice.Table == "" {
		// A sheet's name is only a hint: "Students" may well list their courses.
		chosen, _ := fixed(table)
		fields, _ := assign(table, columns, chosen)
		if other, reasons := l.recognise(columns, fixed); other != "" && (lacks(table, fields) != "" || table == wb.Students || table == wb.Timetable || table == wb.Catalogue || table == wb.Duties) {
			table, l.Reasons = other, reasons
			table = l.refine(table, columns, fixed)
		}
	}
	guessed := table == ""
	if guessed {
		table, l.Reasons = l.recognise(columns, fixed)
		table = l.refine(table, columns, fixed)
	}
	if l.courseBanners = false; table == wb.Courses || guessed && table != wb.Enrolments {
		chosen, _ := fixed(wb.Courses)
		if fields, _ := assign(wb.Courses, columns, chosen); !slices.Contains(slices.Collect(maps.Values(chosen)), wb.Course) && l.hasCourseBanners(columns, fields) {
			l.takeCourseBanners(columns, fields)
			l.Guesses, l.Reasons = nil, []message.Text{message.New("It has days and times under the names of courses.")}
			l.findSemesters(wb.Courses, fields, columns, chosen, choice.Semester)
			l.noteGuesses(fields, columns, chosen)
			return wb.Courses, fields
		}
	}
	if table == "" {
		return "", make(mapping, len(l.Header))
	}
	chosen, _ := fixed(table)
	fields, _ := assign(table, columns, chosen)
	l.findSemesters(table, fields, columns, chosen, choice.Semester)
	if l.Guesses = nil; table == wb.Courses {
		l.findMeetingNumbers(fields, chosen)
	}
	if slices.Contains(datasheets.Known(table), wb.Time) {
		l.noteGuesses(fields, columns, chosen)
	}
	if guessed && table == wb.Courses && !l.chosen {
		l.Problem = l.hiddenStudents(fields)
	}
	if guessed && table == wb.Availability {
		if settled, err := l.freeOrBusy(columns, fields); err != nil {
			l.Problem = err
		} else if table = settled; table == wb.Exclusions {
			l.Reasons = append(l.Reasons, message.New("Its words say that the times are taken, which makes them exclusions."))
		}
	}
	return table, fields
}

// asStandard accepts a header of our own, with any further columns that would mean nothing to us.
func (l *List) asStandard(table wb.Table) (mapping, bool) {
	fields, foreign := standardMapping(table, l.Header)
	if dateAsDay(table, l.Header, fields) {
		foreign--
	}
	if !suitsStandard(table, fields) || table == wb.Duties && foreign > 0 {
		return nil, false
	}
	if foreign == 0 || table == wb.Timetable && fields.has(wb.Meeting) {
		return fields, true
	}
	columns := gather(l.Header, l.Rows)
	guessed, _ := assign(table, columns, nil)
	for i := range fields {
		if fields[i] == "" && guessed[i] == wb.InstructorID {
			fields[i] = wb.InstructorID
		}
		if fields[i] == "" && (guessed[i] != "" || table == wb.Students && columns[i].guesses != nil) {
			return nil, false
		}
	}
	return fields, true
}

// suitsStandard reports whether the fields are enough for the workbook's plain reading.
func suitsStandard(table wb.Table, fields mapping) bool {
	lacksPair := table.PairsStudents() && (!fields.has(wb.Student) || !fields.has(wb.Course))
	lacksMeetings := table == wb.Courses && !fields.has(wb.Meetings, wb.StandardSet)
	return lacks(table, fields) == "" && !lacksPair && !lacksMeetings && (table != wb.Demand || fields.has(wb.Size))
}

// fixedColumns applies the pairs that name a column of this list, and reports whether the table has all their fields.
func (l *List) fixedColumns(table wb.Table, pairs []Pair) (map[int]wb.Field, bool) {
	fixed, possible := map[int]wb.Field{}, true
	for _, pair := range pairs {
		if column := l.Column(pair.Column); column >= 0 {
			fixed[column] = FieldOf(table, pair.Field)
			possible = possible && (fixed[column] != "" || strings.EqualFold(pair.Field, Ignore))
		}
	}
	return fixed, possible
}

// Column finds a column by its header, its letter or its number from 1, or gives -1.
func (l *List) Column(name string) int {
	if column := slices.IndexFunc(l.Header, func(header string) bool { return sameHeader(header, name) }); column >= 0 {
		return column
	}
	column, rest := cells.ColumnNumber(name)
	if number, err := strconv.Atoi(name); err == nil {
		column, rest = number-1, ""
	}
	if rest != "" || column < 0 || column >= len(l.Header) {
		return -1
	}
	return column
}

func sameHeader(a, b string) bool {
	return a != "" && (a == b || words.Squash(a) != "" && words.Squash(a) == words.Squash(b))
}
