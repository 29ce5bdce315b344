package importers

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// describeUnused says why nothing came of columns that were understood, and returns their fields.
func describeUnused(l *layout.List, all []merge.Unused) (fields []workbook.Field, sentences []message.Text) {
	var reasons []*merge.Reason
	headings := map[*merge.Reason][]message.Text{}
	for _, unused := range all {
		if unused.List != l {
			continue
		}
		if fields = append(fields, unused.Field); unused.Why != nil && headings[unused.Why] == nil {
			reasons = append(reasons, unused.Why)
		}
		for _, column := range l.Columns(unused.Field) {
			headings[unused.Why] = append(headings[unused.Why], l.SayHeading(column))
		}
	}
	for _, why := range reasons {
		sentences = append(sentences, message.New("{list}: {warning}.", message.With("list", l.SayName()), message.With("warning", why.About(message.And(headings[why]...)))))
	}
	return fields, sentences
}

// consequence is what follows when a column that plainly matters is not read.
type consequence struct {
	content layout.Content
	// tables is nil for any table.
	tables []workbook.Table
	// unless lists the fields of which any makes the sentence untrue.
	unless []workbook.Field
	// field is what the remedy would make of the first column.
	field    workbook.Field
	sentence message.Pattern
}

var (
	ofCourses = []workbook.Table{workbook.Courses}
	ofTimes   = []workbook.Table{workbook.Availability, workbook.Exclusions, workbook.Wishes}
	ofHolders = []workbook.Table{workbook.Instructors, workbook.Rooms, workbook.Terms}
	ofPlaces  = []workbook.Table{workbook.Presets, workbook.Timetable}
	dayField  = []workbook.Field{workbook.Day}
	dateField = []workbook.Field{workbook.Date, workbook.StartDate, workbook.EndDate}
	timeField = []workbook.Field{workbook.Time, workbook.Start, workbook.From, workbook.Period}
)

// consequences are tried in order.
var consequences = []consequence{
	{layout.Dates, ofCourses, slices.Concat(dayField, dateField), workbook.Date, "{list}: The dates in {columns} were not read, so they give no meeting a day, and every section counts as held all semester; if they are the meetings' dates, choose the column as Date{remedy, aside}."},
	{layout.Dates, slices.Concat(ofCourses, ofPlaces), dateField, "", "{list}: The dates in {columns} were not read, so every meeting counts as held all semester, and sections in different parts of it may seem to clash."},
	{layout.Dates, ofTimes, nil, "", "{list}: The dates in {columns} were not read, so each row's times hold in every week."},
	{layout.Dates, []workbook.Table{workbook.Enrolments}, []workbook.Field{workbook.Dropped}, workbook.Dropped, "{list}: The dates in {columns} were not read, so no student was left out because of them; if they are dates of leaving, choose the column as Dropped{remedy, aside}."},
	{layout.Weeks, nil, dateField, "", "{list}: The weeks in {columns} were not understood, so these rows count in every week, and may seem to clash; the weeks that can be read are numbers such as 1-6, odd, even, first half and second half."},
	{layout.Days, ofCourses, dayField, workbook.Day, "{list}: The days in {columns} were not read, so they give no meetings; write them like Mon or MWF, and choose the column as Day{remedy, aside}."},
	{layout.Days, ofTimes, dayField, workbook.Day, "{list}: The days in {columns} were not read, so a time with no day holds on every day; write them like Mon or MWF, and choose the column as Day{remedy, aside}."},
	{layout.Days, ofPlaces, dayField, workbook.Day, "{list}: The days in {columns} were not read, so these meetings may fall on any day; choose the column as Day{remedy, aside}."},
	{layout.Days, ofHolders, nil, "", "{list}: The days in {columns} were not read, so every day stays open; import them as a list of availability or exclusions{as, aside}."},
	{layout.Days, slices.Concat(ofCourses, ofTimes), nil, "", "{list}: The days in {columns} were not read, so only those in the other columns count."},
	{layout.Times, ofCourses, timeField, workbook.Time, "{list}: The times in {columns} were not read, so they give no meetings; write them like 09:00-10:50, and choose the column as Time or Start{remedy, aside}."},
	{layout.Times, ofCourses, []workbook.Field{workbook.Time, workbook.End, workbook.Duration}, workbook.End, "{list}: The times in {columns} were not read, so the meetings' ends are assumed; if these are the ends, choose the column as End{remedy, aside}."},
	{layout.Times, ofTimes, timeField, workbook.Time, "{list}: The times in {columns} were not read, so each row stands for its whole day; write them like 09:00-10:50, and choose the column as Time{remedy, aside}."},
	{layout.Times, ofTimes, []workbook.Field{workbook.Time, workbook.To}, workbook.To, "{list}: The times in {columns} were not read, so each row lasts to the end of its day; if these are the ends, choose the column as To{remedy, aside}."},
	{layout.Times, []workbook.Table{workbook.Enrolments}, nil, "", "{list}: The times in {columns} were not read, since the list was taken for enrolments; to have its meetings too, import it again as courses{as, aside}."},
	{layout.Times, ofPlaces, timeField, workbook.Start, "{list}: The times in {columns} were not read, so these meetings may start at any time; choose the column as Start{remedy, aside}."},
	{layout.Times, ofHolders, nil, "", "{list}: The times in {columns} were not read, so every time stays open; import them as a list of availability or exclusions{as, aside}."},
	{layout.Times, slices.Concat(ofCourses, ofTimes), nil, "", "{list}: The times in {columns} were not read, so only those in the other columns count."},
	{layout.Answers, []workbook.Table{workbook.Availability}, []workbook.Field{workbook.Available, workbook.Unavailable}, workbook.Available, "{list}: The yes and no in {columns} were not read, so every row counts as free time, even one that says no; if they say who is free, choose the column as Available{remedy, aside}."},
	{layout.Answers, ofTimes, []workbook.Field{workbook.Available, workbook.Unavailable}, workbook.Unavailable, "{list}: The yes and no in {columns} were not read, so every row counts, even one that says no; if they say who is busy, choose the column as Unavailable{remedy, aside}."},
	{layout.Answers, []workbook.Table{workbook.Courses, workbook.Enrolments, workbook.Instructors, workbook.Rooms}, nil, workbook.Active, "{list}: The yes and no in {columns} were not read, so rows came in whichever they say; if one says which rows hold, choose it as Active{remedy, aside}."},
	{layout.Answers, nil, nil, "", "{list}: The yes and no in {columns} were not read, so rows came in whichever they say."},
}

// describeUnread says what follows from the columns that plainly matter and were not understood.
func describeUnread(l *layout.List, unread []int) (sentences []message.Text) {
	columnsOf := make([][]int, len(consequences))
	for _, column := range unread[:min(len(unread), mostUnreadJudged)] {
		content := l.ContentOf(column)
		if at := slices.IndexFunc(consequences, func(c consequence) bool {
			return c.content == content && (c.tables == nil || slices.Contains(c.tables, l.Table)) && !l.Has(c.unless...)
		}); at >= 0 {
			columnsOf[at] = append(columnsOf[at], column)
		}
	}
	for at, columns := range columnsOf {
		if columns != nil {
			c := consequences[at]
			values := []message.Value{message.With("list", l.SayName()), message.With("columns", message.And(headingsOf(l, columns)...))}
			if c.field != "" {
				values = append(values, message.With("remedy", layout.MapAs(c.field, cells.ColumnName(columns[0]))))
			} else if slices.Equal(c.tables, ofHolders) || slices.Equal(c.tables, []workbook.Table{workbook.Enrolments}) {
				values = append(values, message.With("as", message.Remedy{Option: "as"}))
			}
			sentences = append(sentences, message.New(c.sentence, values...))
		}
	}
	return sentences
}

const mostUnreadJudged = 200

func headingsOf(l *layout.List, columns []int) []message.Text {
	headings := make([]message.Text, len(columns))
	for i, column := range columns {
		headings[i] = l.SayHeading(column)
	}
	return headings
}

var skipWarnings = []struct {
	reason   message.Text
	sentence message.Pattern
	// standardOnly is set where other people's lists have such rows as a matter of course.
	standardOnly bool
}{
	{layout.Total, `{list}, {rows}: Skipped as a total; if that word is a name, put it in double quotes, as "Total".`, false},
	{layout.Heading, "{list}, {rows}: Skipped as a heading or note, since only one cell is filled.", true},
	{layout.AboveHeader, "{list}, {rows}: Skipped for lying above the header; if that is data, put a row of headings first.", false},
}

// describeSkipped names the rows that were set aside and may yet be data.
func describeSkipped(l *layout.List) (sentences []message.Text) {
	const shown = 10
	for _, warning := range skipWarnings {
		var rows []message.Text
		for _, skipped := range l.Skipped {
			if skipped.Reason == warning.reason && (l.Standard || !warning.standardOnly) {
				rows = append(rows, message.New("row {number}", message.With("number", skipped.Number)))
			}
		}
		if len(rows) > shown {
			rows = append(rows[:shown], message.New("{count} more", message.With("count", len(rows)-shown)))
		}
		if rows != nil {
			sentences = append(sentences, message.New(warning.sentence, message.With("list", l.SayName()), message.With("rows", message.And(rows...))))
		}
	}
	if l.HeaderMayBeData() {
		sentences = append(sentences, message.New("{list}, row {row}: Taken for the header, though none of its headings is known; if it is data, put a row of headings above it.",
			message.With("list", l.SayName()), message.With("row", l.HeaderRow)))
	}
	return sentences
}

// describeReports says in one warning for each file that our own reports in it were passed over.
func (p *Plan) describeReports(sheets []sheet) {
	counts := map[string]int{}
	for _, s := range sheets {
		if !s.report.IsZero() {
			counts[s.File]++
		}
	}
	for _, s := range sheets {
		if !s.report.IsZero() {
			p.warnOnce(message.New("{file} has {count, plural, one {# sheet} other {# sheets}} that Termweave wrote for people to read, such as weeks and totals; these were passed over.",
				message.With("file", s.File), message.With("count", counts[s.File])))
		}
	}
}

// describe says what was guessed, so that a wrong guess is not a silent one.
func (p *Plan) describe(s sheet, unused []merge.Unused) {
	if s.book.Guessed {
		p.warnOnce(message.New("{file} does not say its encoding, and was read as {encoding}; if its accents look wrong, choose another{remedy, aside}.",
			message.With("file", s.File), message.With("encoding", s.book.Encoding), message.With("remedy", message.Remedy{Option: "encoding"})))
	}
	if s.Grid != nil {
		p.describeGrid(s)
		return
	}
	if len(s.Rows)+s.hidden == 0 && !s.Standard {
		p.warnOnce(message.New("{list} has a header but no rows.", message.With("list", s.SayName())))
	}
	if s.TermsMayBeSemesters() {
		p.warnOnce(message.New("In {file}, {heading} was read as terms, whose students follow one curriculum together; if it holds semesters, choose it as Semester and pick one{remedy, aside}.",
			message.With("file", s.File), message.With("heading", s.SayHeading(s.Columns(workbook.TermList)[0])), message.With("remedy", message.Remedy{Option: "semester"})))
	}
	idle, reasons := describeUnused(s.List, unused)
	if a, unknown := accountOf(s.List, idle); a != (account{}) && !slices.Contains(p.described, a) {
		p.described = append(p.described, a)
		p.warn(a.say(s.List))
		p.warn(append(describeUnread(s.List, unknown), reasons...)...)
	}
	p.warn(s.Guesses...)
	p.warn(describeSkipped(s.List)...)
}

// account is which columns of a list were read and which not. Our own sheets need only the latter.
type account struct {
	table        workbook.Table
	read, unread message.Text
}

// accountOf also returns the columns that were not understood.
func accountOf(l *layout.List, idle []workbook.Field) (a account, unknown []int) {
	var read, unread []message.Text
	for _, field := range datasheets.Known(l.Table) {
		switch columns, name := l.Columns(field), message.With("field", string(field)); {
		case slices.Contains(idle, field):
		case len(columns) > 3:
			read = append(read, message.New("{field} from {count, plural, one {# column} other {# columns}}", name, message.With("count", len(columns))))
		case columns != nil:
			read = append(read, message.New("{field}={columns}", name, message.With("columns", message.Join("+", headingsOf(l, columns)...))))
		}
	}
	for column, field := range l.Fields {
		if field == "" && slices.ContainsFunc(l.Rows, func(r layout.Row) bool { return r.Cell(column) != "" }) {
			unread, unknown = append(unread, l.SayHeading(column)), append(unknown, column)
		} else if slices.Contains(idle, field) {
			unread = append(unread, l.SayHeading(column))
		}
	}
	if l.Standard {
		return account{unread: message.Join(", ", unread...)}, unknown
	}
	return account{l.Table, message.Join(", ", read...), message.Join(", ", unread[:min(len(unread), mostUnreadJudged)]...)}, unknown
}

func (a account) say(l *layout.List) message.Text {
	list, table, read, unread := message.With("list", l.SayName()), message.With("table", string(a.table)), message.With("read", a.read), message.With("unread", a.unread)
	switch {
	case l.Standard:
		return message.New("{list} has columns that were not read: {unread}.", list, unread)
	case a.unread.IsZero():
		return message.New("{list} was read as {table}: {read}.", list, table, read)
	}
	return message.New("{list} was read as {table}: {read}. Not read: {unread}.", list, table, read, unread)
}
