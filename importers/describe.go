package importers

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// describeUnused says why nothing came of columns that were understood, and returns their fields.
func describeUnused(l *layout.List, all []merge.Unused) (fields []workbook.Field, sentences []string) {
	var reasons []string
	headings := map[string][]string{}
	for _, unused := range all {
		if unused.List != l {
			continue
		}
		if fields = append(fields, unused.Field); headings[unused.Why] == nil {
			reasons = append(reasons, unused.Why)
		}
		for _, column := range l.Columns(unused.Field) {
			headings[unused.Why] = append(headings[unused.Why], l.Heading(column))
		}
	}
	for _, why := range reasons {
		sentences = append(sentences, l.Name()+": "+fmt.Sprintf(why, timetable.List(headings[why]))+".")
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
	// sentence takes the list's name, the columns' headings and the first one's letter.
	sentence string
}

var (
	ofCourses = []workbook.Table{workbook.Courses}
	ofTimes   = []workbook.Table{workbook.Availability, workbook.Exclusions, workbook.Wishes}
	ofHolders = []workbook.Table{workbook.Instructors, workbook.Rooms, workbook.Terms}
	ofPlaces  = []workbook.Table{workbook.Presets, workbook.Timetable}
	dayField  = []workbook.Field{workbook.Day}
	timeField = []workbook.Field{workbook.Time, workbook.Start, workbook.From, workbook.Period}
)

// consequences are tried in order.
var consequences = []consequence{
	{layout.Dates, ofCourses, dayField, "%[1]s: The dates in %[2]s were not read, so they give no meeting a day, and every section counts as held all semester."},
	{layout.Dates, slices.Concat(ofCourses, ofPlaces), nil, "%[1]s: The dates in %[2]s were not read, so every meeting counts as held all semester, and sections in different parts of it may seem to clash."},
	{layout.Dates, ofTimes, nil, "%[1]s: The dates in %[2]s were not read, so each row's times hold in every week."},
	{layout.Dates, []workbook.Table{workbook.Enrolments}, []workbook.Field{workbook.Dropped}, "%[1]s: The dates in %[2]s were not read, so no student was left out because of them; if they are dates of leaving, choose the column as Dropped (--map dropped=%[3]s)."},
	{layout.Weeks, nil, nil, "%[1]s: The weeks in %[2]s were not understood, so these rows count in every week, and may seem to clash; the weeks that can be read are odd, even, first half and second half."},
	{layout.Days, ofCourses, dayField, "%[1]s: The days in %[2]s were not read, so they give no meetings; write them like Mon or MWF, and choose the column as Day (--map day=%[3]s)."},
	{layout.Days, ofTimes, dayField, "%[1]s: The days in %[2]s were not read, so a time with no day holds on every day; write them like Mon or MWF, and choose the column as Day (--map day=%[3]s)."},
	{layout.Days, ofPlaces, dayField, "%[1]s: The days in %[2]s were not read, so these meetings may fall on any day; choose the column as Day (--map day=%[3]s)."},
	{layout.Days, ofHolders, nil, "%[1]s: The days in %[2]s were not read, so every day stays open; import them as a list of availability or exclusions (--as)."},
	{layout.Days, slices.Concat(ofCourses, ofTimes), nil, "%[1]s: The days in %[2]s were not read, so only those in the other columns count."},
	{layout.Times, ofCourses, timeField, "%[1]s: The times in %[2]s were not read, so they give no meetings; write them like 09:00-10:50, and choose the column as Time or Start (--map time=%[3]s)."},
	{layout.Times, ofCourses, []workbook.Field{workbook.Time, workbook.End, workbook.Duration}, "%[1]s: The times in %[2]s were not read, so the meetings' ends are assumed; if these are the ends, choose the column as End (--map end=%[3]s)."},
	{layout.Times, ofTimes, timeField, "%[1]s: The times in %[2]s were not read, so each row stands for its whole day; write them like 09:00-10:50, and choose the column as Time (--map time=%[3]s)."},
	{layout.Times, ofTimes, []workbook.Field{workbook.Time, workbook.To}, "%[1]s: The times in %[2]s were not read, so each row lasts to the end of its day; if these are the ends, choose the column as To (--map to=%[3]s)."},
	{layout.Times, ofPlaces, timeField, "%[1]s: The times in %[2]s were not read, so these meetings may start at any time; choose the column as Start (--map start=%[3]s)."},
	{layout.Times, ofHolders, nil, "%[1]s: The times in %[2]s were not read, so every time stays open; import them as a list of availability or exclusions (--as)."},
	{layout.Times, slices.Concat(ofCourses, ofTimes), nil, "%[1]s: The times in %[2]s were not read, so only those in the other columns count."},
	{layout.Answers, []workbook.Table{workbook.Availability}, []workbook.Field{workbook.Available, workbook.Unavailable}, "%[1]s: The yes and no in %[2]s were not read, so every row counts as free time, even one that says no; if they say who is free, choose the column as Available (--map available=%[3]s)."},
	{layout.Answers, ofTimes, []workbook.Field{workbook.Available, workbook.Unavailable}, "%[1]s: The yes and no in %[2]s were not read, so every row counts, even one that says no; if they say who is busy, choose the column as Unavailable (--map unavailable=%[3]s)."},
	{layout.Answers, []workbook.Table{workbook.Courses, workbook.Enrolments, workbook.Instructors, workbook.Rooms}, nil, "%[1]s: The yes and no in %[2]s were not read, so rows came in whichever they say; if one says which rows hold, choose it as Active (--map active=%[3]s)."},
	{layout.Answers, nil, nil, "%[1]s: The yes and no in %[2]s were not read, so rows came in whichever they say."},
}

// describeUnread says what follows from the columns that plainly matter and were not understood.
func describeUnread(l *layout.List, unread []int) (sentences []string) {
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
			sentences = append(sentences, fmt.Sprintf(consequences[at].sentence, l.Name(), timetable.List(headingsOf(l, columns)), cells.ColumnName(columns[0])))
		}
	}
	return sentences
}

const mostUnreadJudged = 200

func headingsOf(l *layout.List, columns []int) []string {
	headings := make([]string, len(columns))
	for i, column := range columns {
		headings[i] = l.Heading(column)
	}
	return headings
}

// skipWarnings take a list's name and its rows' numbers.
var skipWarnings = []struct {
	reason   message.Text
	sentence string
	// standardOnly is set where other people's lists have such rows as a matter of course.
	standardOnly bool
}{
	{layout.Total, `%s, %s: Skipped as a total; if that word is a name, put it in double quotes, as "Total".`, false},
	{layout.Heading, "%s, %s: Skipped as a heading or note, since only one cell is filled.", true},
	{layout.AboveHeader, "%s, %s: Skipped for lying above the header; if that is data, put a row of headings first.", false},
}

// describeSkipped names the rows that were set aside and may yet be data.
func describeSkipped(l *layout.List) (sentences []string) {
	const shown = 10
	for _, warning := range skipWarnings {
		var rows []string
		for _, skipped := range l.Skipped {
			if skipped.Reason == warning.reason && (l.Standard || !warning.standardOnly) {
				rows = append(rows, "row "+strconv.Itoa(skipped.Number))
			}
		}
		if len(rows) > shown {
			rows = append(rows[:shown], fmt.Sprintf("%d more", len(rows)-shown))
		}
		if rows != nil {
			sentences = append(sentences, fmt.Sprintf(warning.sentence, l.Name(), timetable.List(rows)))
		}
	}
	if l.HeaderMayBeData() {
		sentences = append(sentences, fmt.Sprintf("%s, row %d: Taken for the header, though none of its headings is known; if it is data, put a row of headings above it.", l.Name(), l.HeaderRow))
	}
	return sentences
}

// describeReports says in one warning for each file that our own reports in it were passed over.
func (p *Plan) describeReports(sheets []sheet) {
	counts := map[string]int{}
	for _, s := range sheets {
		if s.report != "" {
			counts[s.File]++
		}
	}
	for _, s := range sheets {
		if s.report != "" {
			p.warnOnce(fmt.Sprintf("%s has %s that Termweave wrote for people to read, such as weeks and totals; these were passed over.", s.File, timetable.Plural(counts[s.File], "sheet")))
		}
	}
}

// describe says what was guessed, so that a wrong guess is not a silent one.
func (p *Plan) describe(s sheet, unused []merge.Unused) {
	if s.book.Guessed {
		p.warnOnce(fmt.Sprintf("%s does not say its encoding, and was read as %s; if its accents look wrong, choose another (--encoding).", s.File, s.book.Encoding))
	}
	if len(s.Rows)+s.hidden == 0 && !s.Standard {
		p.warnOnce(s.Name() + " has a header but no rows.")
	}
	if s.TermsMayBeSemesters() {
		p.warnOnce(fmt.Sprintf("In %s, %s was read as terms, whose students follow one curriculum together; if it holds semesters, choose it as Semester and pick one (--semester).",
			s.File, s.Heading(s.Columns(workbook.TermList)[0])))
	}
	idle, reasons := describeUnused(s.List, unused)
	var read, unread []string
	var unknown []int
	for _, field := range datasheets.Known(s.Table) {
		switch columns := s.Columns(field); {
		case slices.Contains(idle, field):
		case len(columns) > 3:
			read = append(read, fmt.Sprintf("%s from %d columns", field, len(columns)))
		case columns != nil:
			read = append(read, fmt.Sprintf("%s=%s", field, strings.Join(headingsOf(s.List, columns), "+")))
		}
	}
	for column, field := range s.Fields {
		if field == "" && slices.ContainsFunc(s.Rows, func(r layout.Row) bool { return r.Cell(column) != "" }) {
			unread, unknown = append(unread, s.Heading(column)), append(unknown, column)
		} else if slices.Contains(idle, field) {
			unread = append(unread, s.Heading(column))
		}
	}
	how := ""
	if !s.Standard {
		how = fmt.Sprintf(" was read as %s: %s.", s.Table, strings.Join(read, ", "))
	}
	if unread != nil && how == "" {
		how = " has columns that were not read: " + strings.Join(unread, ", ") + "."
	} else if unread != nil && how != "" {
		how += " Not read: " + strings.Join(unread[:min(len(unread), mostUnreadJudged)], ", ") + "."
	}
	if how != "" && !slices.ContainsFunc(p.Warnings, func(w string) bool { return strings.HasSuffix(w, how) }) {
		p.Warnings = append(p.Warnings, s.Name()+how)
		p.Warnings = append(append(p.Warnings, describeUnread(s.List, unknown)...), reasons...)
	}
	p.Warnings = append(p.Warnings, describeSkipped(s.List)...)
}
