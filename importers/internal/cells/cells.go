// Package cells turns a spreadsheet or delimited text file, however it was
// saved, into rows of clean text.
package cells

import (
	"bytes"
	"strconv"

	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// The limits lie well above real use; a file beyond them is refused.
const (
	MaxFileSize     = 128 << 20
	maxUnzippedSize = 512 << 20
	maxRows         = 2_000_000
	// headingRows may come on top, so that a list of the most enrolments fits with its header.
	headingRows   = 1000
	maxColumns    = 16_384
	maxCells      = 40_000_000
	maxCellLength = 100_000
)

// Book is a file's sheets. A text file has one, with no name.
type Book struct {
	Sheets []Sheet
	// Encoding is empty unless the file is text.
	Encoding string
	// Guessed is set when nothing in the file marks its encoding.
	Guessed bool
	// Delimited is set when separators, which a stray one can shift, divide the cells.
	Delimited bool
}

// Sheet holds the rows that are not empty.
type Sheet struct {
	Name   string
	Hidden bool
	Rows   []Row
	Marks
}

// Row is a row's cells up to its last that is not empty.
type Row struct {
	// Number is what a spreadsheet shows beside the row.
	Number int
	Cells  []string
	// Spanning is set when one of its cells is merged across columns.
	Spanning bool
	// Hidden is set when a filter, a folded group or the user has hidden it.
	Hidden bool
	// Unclosed is set when a cell opens a quotation mark that nothing closes. The mark stays in its text.
	Unclosed bool
}

// Cell returns the text in the column, counted from 0.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Read tells the format from the content, since endings often lie. An empty
// encoding is detected.
func Read(data []byte, encoding string) (*Book, error) {
	switch {
	case len(data) == 0:
		return nil, message.Error("the file is empty; export it again")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return readZipped(data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		if bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00")) {
			return nil, errLocked
		}
		return readCompound(data, encoding)
	case startsBIFF(data):
		return readXLS(data, encoding)
	case bytes.HasPrefix(data, []byte("%PDF")):
		return nil, message.Error("this is a PDF, which has no cells to read; ask for the list as .xlsx or .csv")
	}
	return readText(data, encoding)
}

var errLocked = message.Error("the file is protected by a password; open it in Excel or LibreOffice and save a copy without one")

var errWord = message.Error("this is a Word document; copy its table into a spreadsheet and save that as .xlsx")

// ColumnName gives the letters of the column, counted from 0.
func ColumnName(column int) string {
	name := ""
	for ; column >= 0; column = column/26 - 1 {
		name = string(rune('A'+column%26)) + name
	}
	return name
}

// ColumnNumber reads the capital letters that start a reference such as "AB12",
// and returns the column from 0, or -1, and what follows them.
func ColumnNumber(reference string) (int, string) {
	column, n := 0, 0
	for ; n < min(len(reference), 4) && reference[n] >= 'A' && reference[n] <= 'Z'; n++ {
		column = column*26 + int(reference[n]-'A') + 1
	}
	return column - 1, reference[n:]
}

// area is a merged range: rows by their numbers, columns from 0.
type area struct{ top, left, bottom, right int }

// builder collects a sheet's rows within the limits. After a fault it ignores what follows.
type builder struct {
	rows []Row
	row  []string
	// hidden is said of the row that is being read.
	hidden   bool
	merged   []area
	marks    Marks
	formulas formulas
	repeats  repeats
	budget   *budget
	err      error
}

func (b *builder) set(number, column int, text string) {
	if b.err != nil {
		return
	}
	if len(text) > maxCellLength {
		b.err = message.Error("cell {cell} is longer than the limit of {limit} characters",
			message.With("cell", ColumnName(column)+strconv.Itoa(number)), message.With("limit", maxCellLength))
		return
	}
	if text = workbook.Clean(text); text == "" {
		return
	}
	if column < 0 || column >= maxColumns {
		b.err = message.Error("row {row} has more columns than the limit of {limit}", message.With("row", number), message.With("limit", maxColumns))
		return
	}
	for len(b.row) <= column {
		b.row = append(b.row, "")
	}
	b.row[column] = b.repeats.keep(text)
}

func (b *builder) endRow(number int) {
	if len(b.row) == 0 || b.err != nil {
		return
	}
	if len(b.rows) == maxRows+headingRows {
		b.err = message.Error("there are more rows than the limit of {limit}; split the file", message.With("limit", maxRows))
		return
	}
	b.err = b.budget.spend(len(b.row))
	b.rows = append(b.rows, Row{Number: number, Cells: append([]string(nil), b.row...), Hidden: b.hidden})
	b.row = b.row[:0]
}

// finish copies each cell that is merged downwards into the rows that it covers.
func (b *builder) finish() ([]Row, error) {
	if b.err != nil || len(b.merged) == 0 {
		return b.rows, b.err
	}
	at := make(map[int]int, len(b.rows))
	for i, row := range b.rows {
		at[row.Number] = i
	}
	for _, merged := range b.merged {
		b.marks.Merges = append(b.marks.Merges, Area{merged.top, merged.left, merged.bottom, merged.right})
		first, ok := at[merged.top]
		text := ""
		if ok {
			text = b.rows[first].Cell(merged.left)
		}
		for i := first; text != "" && i < len(b.rows) && b.rows[i].Number <= merged.bottom; i++ {
			row := &b.rows[i]
			missing := max(0, merged.left+1-len(row.Cells))
			if err := b.budget.spend(missing + 1); err != nil {
				return nil, err
			}
			row.Cells = append(row.Cells, make([]string, missing)...)
			row.Cells[merged.left] = text
			row.Spanning = row.Spanning || merged.right > merged.left
		}
	}
	return b.rows, nil
}

// count reads a positive whole number, such as a span, or gives 1.
func count(text string) int {
	if text == "" {
		return 1
	}
	n, _ := strconv.Atoi(text)
	return min(max(n, 1), maxRows+1)
}
