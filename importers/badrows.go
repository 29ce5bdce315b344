package importers

import (
	"cmp"
	"encoding/csv"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/internal/ground/formula"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable/message"
)

// SaveBadRows writes the rows that BadRows counts under their own header, so that they can be mended and imported.
// An .xlsx file has a sheet for each list, and a note in the reader's words on each faulty cell. A .csv file holds one list.
func (p *Plan) SaveBadRows(path string, reader message.Reader) error {
	switch ending := strings.ToLower(filepath.Ext(path)); {
	case ending == ".xlsx":
		return safefile.Write(path, func(w io.Writer) error { return p.writeBadSheets(w, reader) })
	case ending != ".csv":
		return misuse("{path} cannot hold the skipped rows; end its name in .xlsx or .csv", message.With("path", path))
	case len(p.badLists) > 1:
		return misuse("the skipped rows are of {count} lists, and {path} can hold only one; end its name in .xlsx", message.With("count", len(p.badLists)), message.With("path", path))
	}
	return safefile.Write(path, p.writeBadText)
}

func excerptOf(l *layout.List) []cells.Row {
	var rows []cells.Row
	for _, skipped := range badRowsOf(l) {
		rows = append(rows, skipped.Row)
	}
	return l.Excerpt(rows)
}

func (p *Plan) writeBadText(w io.Writer) error {
	// The mark tells Excel the encoding.
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	var records [][]string
	for _, l := range p.badLists {
		// A sheet's name may say its course, day or semester, which a title says as well.
		if l.NameSaysMore() {
			records = append(records, []string{formula.Guard(sheetNameOf(l))})
		}
		width := len(l.Header)
		for width > 0 && l.Header[width-1] == "" {
			width--
		}
		for _, row := range excerptOf(l) {
			record := make([]string, max(width, len(row.Cells)))
			for column, text := range row.Cells {
				record[column] = formula.Guard(text)
			}
			records = append(records, record)
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}

func sheetNameOf(l *layout.List) string {
	return cmp.Or(l.Sheet, strings.TrimSuffix(l.File, filepath.Ext(l.File)))
}

// mostNotes is as many as a spreadsheet opens quickly. Every faulty cell is coloured.
const mostNotes = 200

func (p *Plan) writeBadSheets(w io.Writer, reader message.Reader) (err error) {
	book := excelize.NewFile()
	defer book.Close()
	check := func(e error) { err = cmp.Or(err, e) }
	// As text, a mended code such as 1-2 does not turn into a date.
	const asText = 49
	plain, e1 := book.NewStyle(&excelize.Style{NumFmt: asText})
	marked, e2 := book.NewStyle(&excelize.Style{NumFmt: asText, Font: &excelize.Font{Bold: true}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFD9D6"}}})
	check(cmp.Or(e1, e2))
	faults, notes := p.faultsByRow(), 0
	var names []string
	for i, l := range p.badLists {
		name := freeSheetName(sheetNameOf(l), names)
		if names = append(names, name); i == 0 {
			check(book.SetSheetName(book.GetSheetName(0), name))
		} else {
			_, failure := book.NewSheet(name)
			check(failure)
		}
		last := cells.ColumnName(len(l.Header) - 1)
		check(cmp.Or(book.SetColStyle(name, "A:"+last, plain), book.SetColWidth(name, "A", last, 16)))
		for at, row := range excerptOf(l) {
			number := strconv.Itoa(at + 1)
			check(book.SetSheetRow(name, "A"+number, &row.Cells))
			said := map[int][]message.Text{}
			for _, f := range faults[rowIn{l, row.Number}] {
				said[max(f.Column, 0)] = append(said[max(f.Column, 0)], f.Say())
			}
			for column, texts := range said {
				cell := cells.ColumnName(column) + number
				check(book.SetCellStyle(name, cell, cell, marked))
				if notes++; notes <= mostNotes {
					check(book.AddComment(name, excelize.Comment{Cell: cell, Author: "Termweave", Text: message.Join("\n", texts...).For(reader), Width: 320, Height: 110})) //wording:fixed The program's name.
				}
			}
		}
	}
	if err != nil {
		return err
	}
	return book.Write(w)
}

// freeSheetName keeps to what Excel allows.
func freeSheetName(wanted string, taken []string) string {
	runes := []rune(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]'`, r) || r > 0xFFFF {
			return ' '
		}
		return r
	}, wanted))
	const longest = 31
	name := cmp.Or(string(runes[:min(len(runes), longest)]), "1")
	for n := 2; slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) }); n++ {
		suffix := " (" + strconv.Itoa(n) + ")"
		name = string(runes[:min(len(runes), longest-len(suffix))]) + suffix
	}
	return name
}
