package importers

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/wishes"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sheet is a list, and why it is passed over, if it is.
type sheet struct {
	*layout.List
	book *cells.Book
	raw  cells.Sheet
	// report says which of our own reports it is, when it is passed over for that.
	report message.Text
	// passed is empty for a sheet that is read.
	passed message.Text
	// quietly is set when the user asked for it to be passed over.
	quietly bool
	// hidden counts the hidden rows of data, read or not.
	hidden int
	// survey is set when it holds instructors' answers, which no table's merger reads.
	survey *wishes.Survey
}

func (s sheet) isCalled(name string) bool {
	return name == s.Name() || s.Sheet != "" && timetable.Fold(name) == timetable.Fold(s.Sheet)
}

func (o *Options) choice() layout.Choice {
	choice := layout.Choice{Table: workbook.Table(o.As), Semester: o.Semester}
	if o.As == grid || o.As == survey {
		choice.Table = ""
	}
	for _, m := range o.Map {
		choice.Pairs = append(choice.Pairs, layout.Pair(m))
	}
	if len(o.Layouts) > 0 {
		choice.Recall = func(key string) (workbook.Table, []workbook.Field) {
			at := slices.IndexFunc(o.Layouts, func(l Layout) bool {
				return l.Key == key && l.Table != grid && l.Table != survey && slices.Contains(Tables(), l.Table)
			})
			if at < 0 {
				return "", nil
			}
			fields := convert[workbook.Field](o.Layouts[at].Fields)
			for i, field := range o.Layouts[at].Fields {
				if !slices.Contains(o.Layouts[at].Table.Fields(), field) {
					fields[i] = ""
				}
			}
			return workbook.Table(o.Layouts[at].Table), fields
		}
	}
	return choice
}

// sheets finds the list in every sheet of the spreadsheets among the files.
func (f *Files) sheets(base *timetable.Project, o *Options) ([]sheet, error) {
	var all []sheet
	var faults []error
	if base == nil {
		base = timetable.New()
	}
	f.unread = nil
	hasForms := f.hasForms(o.Encoding)
	for _, file := range f.files {
		if file.isProject() || file.forms(o.Encoding) != nil {
			continue
		}
		book, err := file.spreadsheet(o.Encoding)
		var found []sheet
		if err == nil {
			found, err = sheetsOf(file.name, book, base, o)
		}
		// Whoever drops all the files of a folder of forms drops its stray ones too.
		if hasForms && !slices.ContainsFunc(found, func(s sheet) bool { return s.Problem == nil }) {
			f.unread = append(f.unread, message.Verbatim(file.name))
			continue
		}
		all, faults = append(all, found...), append(faults, err)
	}
	for _, name := range o.Without {
		if errors.Join(faults...) == nil && o.Sheet == "" && !slices.ContainsFunc(all, func(s sheet) bool { return s.isCalled(name) }) {
			return nil, misuse("there is no sheet {sheet, quoted} with anything in it to leave out; check its spelling", message.With("sheet", name))
		}
	}
	if len(base.Sections) == 0 && o.As == "" && !slices.ContainsFunc(f.files, (*file).isProject) {
		timetablesAsCourses(all, o)
	}
	return all, errors.Join(faults...)
}

// timetablesAsCourses serves a project with no sections to place, for which a timetable's list can only be meant as a list of courses.
func timetablesAsCourses(sheets []sheet, o *Options) {
	if slices.ContainsFunc(sheets, func(s sheet) bool { return s.passed.IsZero() && s.Table == workbook.Courses }) {
		return
	}
	choice := o.choice()
	choice.Table = workbook.Courses
	for i, s := range sheets {
		if s.passed.IsZero() && s.Table == workbook.Timetable {
			sheets[i] = readSheet(s.File, s.book, s.raw, choice, o.SkipHidden)
			sheets[i].OwnSemester = s.OwnSemester
			sheets[i].Reasons = []message.Text{message.New("It is a timetable, but the project has no sections to place, so it gives the courses.")}
		}
	}
}

// insistsOn reports whether the user has said what this very sheet holds.
func (o *Options) insistsOn(s sheet) bool {
	isMeant := len(s.book.Sheets) == 1 || o.Sheet != ""
	return o.As == grid || isMeant && (o.As != "" && o.As != Table(workbook.Timetable) || len(o.Map) > 0) ||
		slices.ContainsFunc(o.Layouts, func(l Layout) bool { return l.Key == s.Key() })
}

// notReadBack is the fault of a file that holds only our own reports.
func notReadBack(sheets []sheet) error {
	views := message.New("{list}, {data}", message.With("list", message.Remedy{Option: "view", Value: "list"}), message.With("data", message.Remedy{Option: "view", Value: "data"}))
	// The contents come first, and say least.
	s := sheets[min(1, len(sheets)-1)]
	if s.report.IsZero() || s.File != sheets[0].File {
		s = sheets[0]
	}
	return message.Error("{file} holds {report}, which Termweave writes for people to read and does not read back; export All meetings or Project data, and use that{remedy, aside}",
		message.With("file", s.File), message.With("report", s.report), message.With("remedy", views))
}

func readSheet(file string, book *cells.Book, raw cells.Sheet, choice layout.Choice, skipHidden bool) sheet {
	s := sheet{List: layout.Read(file, raw, choice), book: book, raw: raw}
	if s.hidden = len(s.HiddenRows()); skipHidden && s.hidden > 0 {
		s.SkipHidden()
	}
	s.Delimited = book.Delimited
	return s
}

func sheetsOf(name string, book *cells.Book, base *timetable.Project, o *Options) ([]sheet, error) {
	var sheets []sheet
	// With --as, a workbook that has that very sheet is read for it alone.
	only := o.Sheet
	if at := slices.IndexFunc(book.Sheets, func(s cells.Sheet) bool { return o.As != "" && Table(layout.TableNamed(s.Name)) == o.As }); only == "" && at >= 0 {
		only = book.Sheets[at].Name
	}
	for _, raw := range book.Sheets {
		if len(raw.Rows) == 0 || raw.Name == workbook.HelpSheet || only != "" && raw.Name != "" && timetable.Fold(raw.Name) != timetable.Fold(only) {
			continue
		}
		s := readSheet(name, book, raw, o.choice(), o.SkipHidden)
		switch {
		case slices.ContainsFunc(o.Without, s.isCalled):
			s.passed, s.quietly = message.New("it was left out"), true
		case !layout.ReportIn(raw).IsZero() && !o.insistsOn(s):
			s.report = layout.ReportIn(raw)
			s.passed = message.New("it is {report}, which Termweave writes for people to read", message.With("report", s.report))
		case raw.Hidden && !s.Standard && only == "":
			s.passed = message.New("it is hidden")
		}
		sheets = append(sheets, s)
	}
	switch {
	case sheets == nil && o.Sheet != "":
		var names []string
		for _, raw := range book.Sheets {
			names = append(names, strconv.Quote(raw.Name))
		}
		return nil, misuse("{file} has no sheet {sheet, quoted} with anything in it; its sheets are {sheets}",
			message.With("file", name), message.With("sheet", o.Sheet), message.With("sheets", message.And(message.Names(names)...)))
	case sheets == nil:
		return nil, message.Error("{file} has nothing in it; export it again", message.With("file", name))
	}
	readSurveys(sheets, base, o)
	readGrids(sheets, base, o)
	nameSemesters(sheets)
	shareOwnTitle(sheets)
	if slices.ContainsFunc(sheets, func(s sheet) bool { return s.passed.IsZero() && s.Problem == nil }) {
		for i, s := range sheets {
			if s.passed.IsZero() && s.Problem != nil && layout.TableNamed(s.Sheet) == "" && (s.Table == "" || o.As != "") {
				sheets[i].passed = message.New("no table is recognised in it")
			}
		}
	}
	return sheets, nil
}

// shareOwnTitle tells the lists of our usual export its semester, which ends the title of its contents.
func shareOwnTitle(sheets []sheet) {
	if contents := sheets[0]; !contents.report.IsZero() && contents.Sheet == "Contents" { //wording:fixed The name is compared, not shown.
		parts := strings.Split(contents.raw.Rows[0].Cell(0), " · ")
		for _, s := range sheets[1:] {
			s.AddTitle(parts[len(parts)-1])
		}
	}
}

// nameSemesters recognises a workbook that has the same table in a sheet for each semester.
func nameSemesters(sheets []sheet) {
	byTable := map[workbook.Table][]*layout.List{}
	for _, s := range sheets {
		if s.passed.IsZero() && words.HeadsSemester(s.Sheet) {
			byTable[s.Table] = append(byTable[s.Table], s.List)
		}
	}
	for _, lists := range byTable {
		for i := 0; len(lists) > 1 && i < len(lists); i++ {
			lists[i].OwnSemester = lists[i].Sheet
		}
	}
}

// checkMap makes sure that every mapping was put to use.
func checkMap(lists []*layout.List, mappings []Mapping) error {
	for _, m := range mappings {
		at := slices.IndexFunc(lists, func(l *layout.List) bool { return l.Column(m.Column) >= 0 })
		if len(lists) == 0 {
			return misuse("a mapping needs a spreadsheet to apply to")
		} else if at < 0 {
			return misuse("{list} has no column {column, quoted}; its columns are {columns}",
				message.With("list", lists[0].SayName()), message.With("column", m.Column), message.With("columns", strings.Join(lists[0].Header, ", ")))
		}
		takes := func(table workbook.Table) bool { return layout.FieldOf(table, m.Field) != "" }
		switch table := lists[at].Table; {
		case strings.EqualFold(m.Field, layout.Ignore):
		case table != "" && !takes(table):
			return misuse("the {table} table has no field {field, quoted}; its fields are {fields}",
				message.With("table", string(table)), message.With("field", m.Field), message.With("fields", strings.Join(convert[string](datasheets.Known(table)), ", ")))
		case !slices.ContainsFunc(workbook.Tables(), takes):
			return misuse("there is no field {field, quoted}; the usual ones are {fields}",
				message.With("field", m.Field), message.With("fields", strings.Join(convert[string](datasheets.Columns(workbook.Courses)), ", ")))
		}
	}
	return nil
}
