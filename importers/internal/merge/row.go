package merge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// row reads the cells of one row of data and reports on it.
type row struct {
	*source
	*layout.Row
}

// source is a list with what has been learnt of its habits.
type source struct {
	*layout.List
	m            *merger
	language     *words.DayNames
	surnameFirst bool
	// ticked marks the columns whose header is the value.
	ticked    []bool
	coded     []bool
	failedRow map[int]bool
	// departments is 0 until they are counted.
	departments     int
	knownProgrammes *programmes
	ownList         bool
	// used holds the fields of which something has come, among those that may be passed over.
	used map[wb.Field]bool
}

func (m *merger) newSource(l *layout.List) *source {
	s := &source{List: l, m: m, ticked: make([]bool, len(l.Fields)), coded: codeColumns(l.Fields), failedRow: map[int]bool{}, used: map[wb.Field]bool{}, ownList: l.IsOwnList()}
	m.sources = append(m.sources, s)
	days := l.Sample(wb.Day)
	if columns := l.Columns(wb.Day); len(columns) > 1 {
		for _, column := range columns {
			days = append(days, l.Header[column])
		}
	}
	if days == nil {
		days = l.Sample(wb.Time)
	}
	s.language = words.DayLanguage(days)
	if l.Standard {
		return s
	}
	s.surnameFirst = words.SurnameFirst(l.Sample(wb.InstructorList))
	for _, field := range []wb.Field{wb.Features, wb.RoomFeatures, wb.Tags, wb.Course, wb.Student, wb.TermList} {
		for _, column := range l.Columns(field) {
			s.ticked[column] = l.HeaderIsValue(column)
		}
	}
	return s
}

// rowsOf returns the sound rows of every list of the table, in the chosen semester.
func (m *merger) rowsOf(table wb.Table) []row {
	var rows []row
	for _, l := range m.lists {
		if l.Table != table {
			continue
		}
		s := m.newSource(l)
		rows = slices.Grow(rows, len(l.Rows))
		for _, skipped := range l.Skipped {
			m.Outcomes = append(m.Outcomes, Outcome{l, &skipped.Row, Skipped, skipped.Reason.String()})
		}
		semester, wanted := "", true
		for i := range l.Rows {
			r := row{s, &l.Rows[i]}
			if text := l.Semester(l.Rows[i]); text != "" && text != semester {
				semester, wanted = text, m.Semester == "" || wb.Key(text) == wb.Key(m.Semester)
			}
			switch {
			case !wanted:
				r.done(Skipped, "another semester")
			case (table == wb.Rooms || table == wb.Instructors) && r.withdrawn():
				r.done(Skipped, "not active")
			case r.sound():
				rows = append(rows, r)
			}
		}
	}
	return rows
}

func (r row) sound() bool {
	if r.Overflows(*r.Row) {
		r.faultf("%q lies beyond the last column of the header; put quotation marks around any value that holds the separator", r.Cells[len(r.Cells)-1])
		return false
	}
	for column, text := range r.Cells {
		switch field := r.Fields[column]; {
		case field == "" || field == wb.InWords:
		case wb.IsError(text) && text != cells.Uncalculated:
			r.faultAt(column, "is a spreadsheet error; correct the formula or type the value")
		case (field == wb.Student || field == wb.Course || field == wb.Section || field == wb.Room) && wb.IsRounded(text):
			r.faultAt(column, "is a code that a spreadsheet has shortened, losing digits; export the list again, and import it without saving it in between")
		default:
			r.checkSaved(column)
		}
	}
	return len(r.failedRow) == 0 || !r.failed()
}

func (r row) failed() bool { return r.failedRow[r.Number] }

func (r row) faultf(format string, values ...any) {
	r.failedRow[r.Number] = true
	text := fmt.Sprintf("%s, row %d: %s.", r.Name(), r.Number, fmt.Sprintf(format, values...))
	r.m.faults = append(r.m.faults, fault{r.List, r.Number, text})
}

func (r row) faultAt(column int, cause string) {
	r.faultf("%s %q %s", r.Heading(column), shortened(r.Cell(column)), cause)
}

// fault ends a sentence that starts with the field's header and value.
func (r row) fault(field wb.Field, format string, values ...any) {
	cause := fmt.Sprintf(format, values...)
	if columns := r.Columns(field); columns != nil {
		r.faultAt(columns[max(0, slices.IndexFunc(columns, func(c int) bool { return r.Cell(c) != "" }))], cause)
	} else {
		r.faultf("%s %s", field, cause)
	}
}

func shortened(text string) string {
	if runes := []rune(text); len(runes) > 120 {
		return string(runes[:120]) + "…"
	}
	return text
}

func (r row) done(action Action, note string) {
	r.m.Outcomes = append(r.m.Outcomes, Outcome{r.List, &r.Row.Row, action, note})
}

// changes collects what a row did to one thing.
type changes struct {
	added  bool
	fields []string
}

func set[T comparable](c *changes, field wb.Field, to *T, value T) {
	if *to != value {
		*to = value
		c.note(field)
	}
}

func setAll[T comparable](c *changes, field wb.Field, to *[]T, values []T) {
	if !slices.Equal(*to, values) {
		*to = values
		c.note(field)
	}
}

func (c *changes) note(field wb.Field) {
	if !c.added {
		c.fields = append(c.fields, strings.ToLower(string(field)))
	}
}

func (r row) report(c changes) {
	switch {
	case c.added:
		r.done(Added, "")
	case c.fields != nil:
		r.done(Changed, strings.Join(c.fields, ", "))
	default:
		r.done(Unchanged, "")
	}
}

func (r row) from(table timetable.Table, position int) {
	rows := r.m.origins[table]
	if missing := position + 2 - len(rows); missing > 0 {
		rows = append(rows, make([]row, max(missing, len(rows)))...)
		r.m.origins[table] = rows
	}
	rows[position+1] = r
}

// text is the first of the field's cells that is not empty.
func (r row) text(field wb.Field) string {
	for _, column := range r.Columns(field) {
		if text := r.Cell(column); text != "" {
			return text
		}
	}
	return ""
}

// nameIn reads a cell that holds one name or code.
func nameIn(cell string) string { return wb.Unquote(wb.WholeNumber(cell)) }

func (r row) name(field wb.Field) string { return nameIn(r.text(field)) }

// needed is a name without which the row means nothing.
func (r row) needed(field wb.Field) (string, bool) {
	name := r.name(field)
	if name == "" {
		r.faultf("%s is empty; fill it in or delete the row", field)
	}
	return name, name != ""
}

// says reports whether the row sets the field. In our own workbook an empty
// cell clears it; in other people's lists it leaves it alone.
func (r row) says(field wb.Field) bool {
	if r.Standard {
		return r.Has(field) && (!r.Pasted || r.text(field) != "")
	}
	return !words.Undecided(r.text(field)) || slices.ContainsFunc(r.Columns(field), func(c int) bool { return r.ticked[c] })
}

// count reads a whole number, or gives otherwise.
func (r row) count(field wb.Field, otherwise int) int {
	text := r.text(field)
	if text == "" || !r.Standard && words.Undecided(text) {
		return otherwise
	}
	if enrolled, seats, both := strings.Cut(text, "/"); both && field == wb.Size && !r.Standard && !strings.Contains(seats, "/") {
		text = strings.TrimSpace(enrolled)
	}
	n, ok := words.Count(r.Marks.Quantity(text))
	if !ok {
		r.fault(field, "is not a whole number of 0 or more")
		return otherwise
	}
	return n
}

func (r row) yes(field wb.Field) bool {
	ticked, ok := words.Mark(r.text(field))
	if !ok {
		r.fault(field, "is neither yes nor no")
	}
	return ticked
}

// items reads a list of names from every column of the field.
func (r row) items(field wb.Field) []string {
	if r.Standard {
		return wb.Names(r.text(field), wb.ListSeparators)
	}
	var items []string
	for _, column := range r.Columns(field) {
		if !r.ticked[column] {
			items = union(items, slices.DeleteFunc(wb.Names(r.Cell(column), wb.ListSeparators+",|"), words.Undecided)...)
		} else if ticked, _ := words.Mark(r.Cell(column)); ticked {
			items = union(items, r.Heading(column))
		}
	}
	return items
}

func union[T comparable](items []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}

// person is a name from the field, or from columns of first and last names.
func (r row) person(field wb.Field) string {
	if name := r.name(field); name != "" || !r.Has(wb.FirstName, wb.LastName) {
		return name
	}
	return strings.TrimSpace(r.name(wb.FirstName) + " " + r.name(wb.LastName))
}

// code is the course's code, which may be spread over two columns.
func (r row) code() string {
	if code := r.name(wb.Course); code != "" || r.text(wb.Number) == "" {
		return code
	}
	prefix := r.name(wb.Subject)
	if !r.Has(wb.Subject) {
		prefix = r.name(wb.Department)
	}
	return strings.TrimSpace(prefix + " " + r.name(wb.Number))
}
