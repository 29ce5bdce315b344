// Package databook writes the standard workbook, which imports again with nothing lost.
package databook

import (
	"io"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Write writes the project's data, rules and timetable.
func Write(w io.Writer, p *timetable.Project) error {
	b := newBook(datasheets.Of(p), p)
	defer b.file.Close()
	for _, sheet := range b.sheets {
		b.add(sheet)
	}
	return b.finish(w)
}

// book is a workbook being written. It keeps the first error.
type book struct {
	file    *excelize.File
	sheets  []datasheets.Sheet
	project *timetable.Project
	// examples counts the rows of each sheet that only show how to fill it in.
	examples                      map[wb.Table]int
	header, text, number, example int
	started                       bool
	err                           error
}

// textFormat keeps Excel from turning a section 001 into 1, or 09:00 into a fraction, when a cell is typed in.
const textFormat = 49

func newBook(sheets []datasheets.Sheet, p *timetable.Project) *book {
	b := &book{file: excelize.NewFile(), sheets: sheets, project: p}
	b.header = b.style(excelize.Style{
		Font: &excelize.Font{Bold: true, Color: "FFFFFF"}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"34568B"}},
	})
	b.text = b.style(excelize.Style{NumFmt: textFormat})
	b.number = b.style(excelize.Style{Alignment: &excelize.Alignment{Horizontal: "left"}})
	b.example = b.style(excelize.Style{NumFmt: textFormat, Font: &excelize.Font{Italic: true, Color: "767676"}})
	b.check(b.file.SetDocProps(&excelize.DocProperties{Creator: "Termweave"})) //wording:fixed The program's name.
	return b
}

func (b *book) check(err error) {
	if b.err == nil {
		b.err = err
	}
}

func (b *book) style(style excelize.Style) int {
	id, err := b.file.NewStyle(&style)
	b.check(err)
	return id
}

func (b *book) finish(w io.Writer) error {
	if b.err != nil {
		return b.err
	}
	return b.file.Write(w)
}

func (b *book) newSheet(name string) {
	if !b.started {
		b.started = true
		b.check(b.file.SetSheetName(b.file.GetSheetName(0), name))
		return
	}
	_, err := b.file.NewSheet(name)
	b.check(err)
}

func (b *book) add(sheet datasheets.Sheet) {
	name := sheet.Table.Title()
	if len(sheet.Rows) >= excelize.TotalRows {
		b.check(message.Error("the {sheet} sheet would have {rows, plural, one {# row} other {# rows}}, more than Excel allows; send the project file itself",
			message.With("sheet", name), message.With("rows", len(sheet.Rows))))
	}
	b.newSheet(name)
	b.addChoices(sheet)
	stream, err := b.file.NewStreamWriter(name)
	if b.check(err); b.err != nil {
		return
	}
	row, numeric := make([]any, len(sheet.Columns)), make([]bool, len(sheet.Columns))
	for i, field := range sheet.Columns {
		style := b.text
		if numeric[i] = datasheets.Describe(sheet.Table, field).Numeric; numeric[i] {
			style = b.number
		}
		b.check(stream.SetColStyle(i+1, i+1, style))
		b.check(stream.SetColWidth(i+1, i+1, widthOf(sheet, i)))
		row[i] = excelize.Cell{StyleID: b.header, Value: string(field)}
	}
	b.check(stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	b.check(stream.SetRow("A1", row))
	for n, texts := range sheet.Rows {
		for i, text := range texts {
			// The library would cut a longer text short without a word.
			if len(text) > excelize.TotalCellChars && len(utf16.Encode([]rune(text))) > excelize.TotalCellChars {
				b.check(message.Error("{column} in row {row} of the {sheet} sheet is longer than an Excel cell can be; shorten it, or divide the rule",
					message.With("column", string(sheet.Columns[i])), message.With("row", n+2), message.With("sheet", name)))
			}
			row[i] = b.cell(text, numeric[i], n < b.examples[sheet.Table])
		}
		b.check(stream.SetRow("A"+strconv.Itoa(n+2), row))
	}
	b.check(stream.Flush())
}

func (b *book) cell(text string, numeric, isExample bool) any {
	switch {
	case text == "":
		return nil
	case isExample:
		return excelize.Cell{StyleID: b.example, Value: text}
	case numeric:
		if n, err := strconv.Atoi(text); err == nil {
			return excelize.Cell{StyleID: b.number, Value: n}
		}
	}
	return excelize.Cell{StyleID: b.text, Value: text}
}

func widthOf(sheet datasheets.Sheet, column int) float64 {
	const narrowest, widest, measuredRows = 11, 60, 2000
	width := len(sheet.Columns[column])
	for _, row := range sheet.Rows[:min(len(sheet.Rows), measuredRows)] {
		width = max(width, utf8.RuneCountInString(row[column]))
	}
	if column == len(sheet.Columns)-1 {
		return float64(max(narrowest, min(width+3, 2*widest)))
	}
	return float64(max(narrowest, min(width+3, widest)))
}
