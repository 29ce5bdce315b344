package core

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// Row reads the cells of one row of data and reports on it.
type Row struct {
	*Source
	*layout.Row
}

// Source is a list with what has been learnt of its habits.
type Source struct {
	*layout.List
	State        *State
	Language     *words.DayNames
	SurnameFirst bool
	// Ticked marks the columns whose header is the value.
	Ticked    []bool
	coded     []bool
	failedRow map[int]bool
	OwnList   bool
	// Used holds the fields of which something has come, among those that may be passed over.
	Used map[wb.Field]bool
}

// At returns one of the list's rows.
func (s *Source) At(position int) Row { return Row{s, &s.Rows[position]} }

// NewSource learns the habits of a list.
func (m *State) NewSource(l *layout.List) *Source {
	s := &Source{List: l, State: m, Ticked: make([]bool, len(l.Fields)), coded: codeColumns(l.Fields), failedRow: map[int]bool{}, Used: map[wb.Field]bool{}, OwnList: l.IsOwnList()}
	m.Sources = append(m.Sources, s)
	days := append(l.Sample(wb.Day), l.Sample(wb.Days)...)
	if columns := l.Columns(wb.Day); len(columns) > 1 {
		for _, column := range columns {
			days = append(days, l.Header[column])
		}
	}
	if days == nil {
		days = l.Sample(wb.Time)
	}
	s.Language = words.DayLanguage(days)
	if l.Standard {
		return s
	}
	s.SurnameFirst = words.SurnameFirst(l.Sample(wb.InstructorList))
	for _, field := range []wb.Field{wb.Features, wb.RoomFeatures, wb.Tags, wb.Course, wb.Student, wb.TermList} {
		for _, column := range l.Columns(field) {
			s.Ticked[column] = l.HeaderIsValue(column)
		}
	}
	return s
}

// RowsOf returns the sound rows of every list of the table, in the chosen semester.
func (m *State) RowsOf(table wb.Table) []Row {
	var rows []Row
	for _, l := range m.Lists {
		if l.Table != table {
			continue
		}
		s := m.NewSource(l)
		rows = slices.Grow(rows, len(l.Rows))
		for _, skipped := range l.Skipped {
			m.Outcomes = append(m.Outcomes, Outcome{l, &skipped.Row, Skipped, skipped.Reason})
		}
		semester, wanted := "", true
		for i := range l.Rows {
			r := Row{s, &l.Rows[i]}
			if text := l.Semester(l.Rows[i]); text != "" && text != semester {
				semester, wanted = text, m.Semester == "" || wb.Key(text) == wb.Key(m.Semester)
			}
			switch {
			case !wanted:
				r.Skip("another semester")
			case (table == wb.Rooms || table == wb.Instructors) && r.Withdrawn():
				r.Skip("not active")
			case r.sound():
				rows = append(rows, r)
			}
		}
	}
	return rows
}

func (r Row) sound() bool {
	if r.Unclosed {
		if column := slices.IndexFunc(r.Cells, func(text string) bool { return strings.HasPrefix(text, `"`) }); column >= 0 && !r.IsAnswered(r.Row, column) {
			r.FaultAt(column, "{cell} opens a quotation mark that is never closed; close or remove it")
			return false
		}
	}
	if r.Overflows(*r.Row) {
		r.Refuse("{text, quoted} lies beyond the last column of the header; put quotation marks around any value that holds the separator",
			message.With("text", r.Cells[len(r.Cells)-1]))
		return false
	}
	for column, text := range r.Cells {
		switch field := r.Fields[column]; {
		case field == "" || field == wb.InWords:
		case wb.IsError(text) && text != cells.Uncalculated:
			r.FaultAt(column, "{cell} is a spreadsheet error; correct the formula or type the value")
		case (field == wb.Student || field == wb.Course || field == wb.Section || field == wb.Room) && wb.IsRounded(text):
			r.FaultAt(column, "{cell} is a code that a spreadsheet has shortened, losing digits; export the list again, and import it without saving it in between")
		default:
			r.checkSaved(column)
		}
	}
	return len(r.failedRow) == 0 || !r.Failed()
}

// Text is the first of the field's cells that is not empty.
func (r Row) Text(field wb.Field) string {
	if text, ok := r.Reading(field); ok {
		return text
	}
	for _, column := range r.Columns(field) {
		if text := r.Cell(column); text != "" {
			return text
		}
	}
	return ""
}

// CellsOf gives the text of each of the field's columns, or the row's one reading of them.
func (r Row) CellsOf(field wb.Field) []string {
	if text, ok := r.Reading(field); ok {
		return []string{text}
	}
	cells := make([]string, len(r.Columns(field)))
	for i, column := range r.Columns(field) {
		cells[i] = r.Cell(column)
	}
	return cells
}

// NameIn reads a cell that holds one name or code.
func NameIn(cell string) string { return wb.Unquote(wb.WholeNumber(cell)) }

// NameIn reads a cell that holds one name.
func (r Row) NameIn(field wb.Field) string { return NameIn(r.Text(field)) }

// Needed is a name without which the row means nothing.
func (r Row) Needed(field wb.Field) (string, bool) {
	name := r.NameIn(field)
	if name == "" {
		r.refuseAt(r.columnOf(field), "{column} is empty; fill it in or delete the row", message.With("column", string(field)))
	}
	return name, name != ""
}

// Says reports whether the row sets the field. In our own workbook an empty
// cell clears it; in other people's lists it leaves it alone.
func (r Row) Says(field wb.Field) bool {
	if r.Standard {
		return r.Has(field) && (!r.Pasted || r.Text(field) != "")
	}
	return !words.Undecided(r.Text(field)) || slices.ContainsFunc(r.Columns(field), func(c int) bool { return r.Ticked[c] })
}

// Count reads a whole number, or gives otherwise.
func (r Row) Count(field wb.Field, otherwise int) int {
	text := r.Text(field)
	if text == "" || !r.Standard && words.Undecided(text) {
		return otherwise
	}
	if enrolled, seats, both := strings.Cut(text, "/"); both && field == wb.Size && !r.Standard && !strings.Contains(seats, "/") {
		text = strings.TrimSpace(enrolled)
	}
	n, ok := words.Count(r.Marks.Quantity(text))
	if !ok {
		r.Fault(field, "{cell} is not a whole number of 0 or more")
		return otherwise
	}
	return n
}

// Yes reads a tick.
func (r Row) Yes(field wb.Field) bool {
	ticked, ok := words.Mark(r.Text(field))
	if !ok {
		r.Fault(field, "{cell} is neither yes nor no")
	}
	return ticked
}

// Items reads a list of names from every column of the field.
func (r Row) Items(field wb.Field) []string {
	if text, ok := r.Reading(field); ok {
		return slices.DeleteFunc(wb.Names(text, wb.ListSeparators+",|"), words.Undecided)
	}
	if r.Standard {
		return wb.Names(r.Text(field), wb.ListSeparators)
	}
	var items []string
	for _, column := range r.Columns(field) {
		if !r.Ticked[column] {
			items = Union(items, slices.DeleteFunc(wb.Names(r.Cell(column), wb.ListSeparators+",|"), words.Undecided)...)
		} else if ticked, _ := words.Mark(r.Cell(column)); ticked {
			items = Union(items, r.Heading(column))
		}
	}
	return items
}

// Union appends the items that are not there yet.
func Union[T comparable](items []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}

// Person is a name from the field, or from columns of first and last names.
func (r Row) Person(field wb.Field) string {
	if name := r.NameIn(field); name != "" || !r.Has(wb.FirstName, wb.LastName) {
		return name
	}
	return strings.TrimSpace(r.NameIn(wb.FirstName) + " " + r.NameIn(wb.LastName))
}

// Code is the course's code, which may be spread over two columns.
func (r Row) Code() string {
	if code := r.NameIn(wb.Course); code != "" || r.Text(wb.Number) == "" {
		return code
	}
	prefix := r.NameIn(wb.Subject)
	if !r.Has(wb.Subject) {
		prefix = r.NameIn(wb.Department)
	}
	return strings.TrimSpace(prefix + " " + r.NameIn(wb.Number))
}

// Use notes that something came of the fields.
func (s *Source) Use(fields ...wb.Field) {
	for _, field := range fields {
		s.Used[field] = true
	}
}

// Lines gives a value for each meeting of the row: a cell's lines, or numbered columns.
func (r Row) Lines(field wb.Field) []string {
	var lines []string
	cells := r.CellsOf(field)
	for _, cell := range cells {
		lines = append(lines, strings.FieldsFunc(cell, func(c rune) bool { return c == '\n' || c == ';' || c == '|' })...)
		if cell == "" && len(cells) > 1 {
			lines = append(lines, "")
		}
	}
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return lines
}
