// Package layout finds the list in a sheet: its header, which table it is,
// what each column holds, and which rows are data.
package layout

import (
	"path/filepath"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/printed"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// List is a sheet, understood.
type List struct {
	File, Sheet string
	// Table is empty when the sheet was not recognised.
	Table wb.Table
	// Standard marks a sheet of our own workbook, whose cells mean just what they say.
	Standard bool
	// Pasted marks rows from the clipboard, in which an empty cell changes nothing, even in our own columns.
	Pasted bool
	// HeaderRow is 0 when the list has no header.
	HeaderRow int
	Header    []string
	Fields    []wb.Field
	Rows      []Row
	// Skipped holds the rows below the header that are not data.
	Skipped []Skipped
	// Problem says why the list cannot be read.
	Problem error
	// Reasons say why it is taken for its table, a sentence each.
	Reasons []message.Text
	// OwnSemester is that of the rows that name none.
	OwnSemester string
	// Delimited is set when a stray separator could have shifted cells.
	Delimited bool
	Marks     cells.Marks
	// Grid is set when the rows are the classes of a printed grid, and key is then the Key of its sheet.
	Grid *printed.Grid
	key  string
	// Guesses are sentences on what was read in a way that may be wrong.
	Guesses []message.Text
	// Numbers says what the bare numbers in its cells of meetings are.
	Numbers compound.Numbers

	// chosen is set when the user has mapped some column.
	chosen bool
	// headerIsNamed is set when the user has named a column by its header.
	headerIsNamed bool
	// headerWidth counts the columns up to the last that has a header.
	headerWidth int
	// semesterBanners is set when banners divide the rows among semesters.
	semesterBanners bool
	// courseBanners is set when they are all that names the courses.
	courseBanners bool
	secondHeader  []string
	titles        []string
	columns       map[wb.Field][]int
	// changed holds what was done to rows since they were read, by their numbers.
	changed map[int]*change
	// inherited holds what the cells that mean "as above" stand for, by row and column.
	inherited map[[2]int]string
}

// Row is a row of data.
type Row struct {
	cells.Row
	// Under is never nil.
	Under    *Banner
	readings map[wb.Field]string
}

// Banner is what the banner rows above a row say of it.
type Banner struct {
	Term     string
	Elective bool
	Day      string
	Semester string
	// Course is a code, with whatever follows it.
	Course string
	// Other is a banner of no known kind, such as a building's name.
	Other string
}

// Skipped is a row that holds no data.
type Skipped struct {
	cells.Row
	Reason message.Text
}

// The reasons for skipping a row that may yet be data.
var (
	Total       = message.New("skipped row|total")
	Heading     = message.New("heading or note")
	AboveHeader = message.New("above the header")
)

// Name is how messages refer to the list.
func (l *List) Name() string { return l.SayName().String() } //wording:fixed Options name a list by this.

// SayName is Name as a message.
func (l *List) SayName() message.Text {
	if l.Sheet == "" {
		return l.SayFile()
	}
	return message.New("{file}, sheet {sheet}", message.With("file", l.File), message.With("sheet", l.Sheet))
}

// SayFile names where the list came from.
func (l *List) SayFile() message.Text {
	if l.Pasted {
		return message.New("Clipboard")
	}
	return message.Verbatim(l.File)
}

// Key is equal for lists to which one choice of table and columns applies.
func (l *List) Key() string {
	if l.Grid != nil || l.key != "" {
		return l.key
	}
	parts := []string{string(TableNamed(l.Sheet))}
	for _, text := range l.Header {
		parts = append(parts, wb.Key(text))
	}
	return strings.Join(parts, "|")
}

// Captions are the sheet's name, the titles above its header and the file's name.
func (l *List) Captions() []string {
	return append(append([]string{l.Sheet}, l.titles...), strings.TrimSuffix(l.File, filepath.Ext(l.File)))
}

// IsChosen reports whether the user has said what some column holds.
func (l *List) IsChosen() bool { return l.chosen }

// AddTitle gives the list a title that stands elsewhere in its file.
func (l *List) AddTitle(title string) { l.titles = append(l.titles, title) }

// Columns lists the columns that hold the field.
func (l *List) Columns(field wb.Field) []int { return l.columns[field] }

// Has reports whether a column holds one of the fields.
func (l *List) Has(fields ...wb.Field) bool {
	for _, field := range fields {
		if l.columns[field] != nil {
			return true
		}
	}
	return false
}

// Sample returns some of the distinct values of the field.
func (l *List) Sample(field wb.Field) []string {
	var values []string
	for n, column := range l.columns[field] {
		values = append(values, sampleBy(l.Rows, func(row *Row) string {
			if text, ok := row.Reading(field); ok && n == 0 {
				return text
			} else if ok {
				return ""
			}
			return row.Cell(column)
		})...)
	}
	return values
}

// Heading is how messages refer to a column.
func (l *List) Heading(column int) string { return l.SayHeading(column).String() } //wording:fixed A ticked column's heading is data.

// SayHeading is Heading as a message.
func (l *List) SayHeading(column int) message.Text {
	if column < len(l.Header) && l.Header[column] != "" {
		return message.Verbatim(strings.ReplaceAll(l.Header[column], "\n", " "))
	}
	return message.New("column {letter}", message.With("letter", cells.ColumnName(column)))
}

// HeaderIsValue reports whether the column's header is itself a course, student
// or feature, which its cells tick.
func (l *List) HeaderIsValue(column int) bool {
	header := l.Header[column]
	if l.Standard || header == "" || l.Table == wb.Courses && l.Fields[column] != wb.Tags && l.Fields[column] != wb.RoomFeatures && l.Fields[column] != wb.TermList {
		return false
	}
	if meaningOf(header).mayBe(l.Fields[column]) {
		return false
	}
	values := sampleOf(l.Rows, column)
	return values.all(isMark) || l.Fields[column] == wb.Course && namesCourse(header)
}
