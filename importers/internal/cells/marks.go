package cells

import (
	"regexp"
	"strings"
	"time"
)

// Uncalculated stands for a formula that was saved without its result.
const Uncalculated = "#UNCALCULATED!"

// Marks is what a spreadsheet knows of a sheet's cells beyond their text.
type Marks struct {
	// HiddenColumns count from 0.
	HiddenColumns []int
	// Stale is set when the file does not vouch for its formulas' results.
	Stale bool
	// Merges are the merged ranges.
	Merges []Area

	zeros map[position]bool
	// temporal marks the columns in which some cell is a date or a time.
	temporal []bool
	// quantities gives the number behind a text such as "40 p".
	quantities map[string]string
}

// Area is a merged range: rows by their numbers, columns from 0.
type Area struct{ Top, Left, Bottom, Right int }

type position struct{ row, column int }

// IsFormulaZero reports whether the cell is a formula whose saved result is 0.
func (m *Marks) IsFormulaZero(row, column int) bool { return m.zeros[position{row, column}] }

// Quantity strips a cell's text of the unit or sign that its format added.
func (m *Marks) Quantity(text string) string {
	if number, found := m.quantities[text]; found {
		return number
	}
	return text
}

// IsTemporal reports whether a text in the column is a date or a time that the spreadsheet held as such.
func (m *Marks) IsTemporal(column int, text string) bool {
	if column >= len(m.temporal) || !m.temporal[column] {
		return false
	}
	for _, layout := range []string{time.DateOnly, "15:04", "2006-01-02 15:04"} {
		if _, err := time.Parse(layout, text); err == nil {
			return true
		}
	}
	return false
}

const monthNames = `(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)`

var shortDate = regexp.MustCompile(`^(?:\d\d?-` + monthNames + `(?:-\d\d)?|` + monthNames + `-\d\d|\d\d?[/.]\d\d?[/.](?:19|20)\d\d)$`)

// IsSavedDate reports whether the text is as Excel writes a date into a text file, such as 2-Jan for what was typed as 1-2.
func IsSavedDate(text string) bool {
	return len(text) >= 5 && len(text) <= 10 && (text[1] < '0' || text[2] < '0' || text[3] == '-') && shortDate.MatchString(text)
}

func (m *Marks) noteTemporal(column int) {
	if column < 0 || column >= maxColumns {
		return
	}
	for len(m.temporal) <= column {
		m.temporal = append(m.temporal, false)
	}
	m.temporal[column] = true
}

// longestQuantity, in digits, keeps students' numbers out of the quantities.
const longestQuantity = 4

func (m *Marks) noteQuantity(shown, number string) {
	if len(number) > longestQuantity || shown == number {
		return
	}
	if m.quantities == nil {
		m.quantities = map[string]string{}
	}
	m.quantities[strings.Clone(strings.TrimSpace(shown))] = strings.Clone(number)
}

func (m *Marks) hideColumns(from, to int) {
	for column := max(from, 0); column <= to && column < maxColumns && len(m.HiddenColumns) < maxColumns; column++ {
		m.HiddenColumns = append(m.HiddenColumns, column)
	}
}

// formulas judges the saved results of a sheet's formulas. XlsxWriter and its
// ports, and PhpSpreadsheet when told not to calculate, save 0 or nothing for
// every result, and ask in the file for it to be calculated when it is opened.
type formulas struct {
	// refused is set for the second reading of a sheet whose results are all stand-ins.
	refused           bool
	standIns, results int
}

// accepts takes note of a formula's saved result, and reports whether to use it.
func (b *builder) accepts(row, column int, result string) bool {
	if result != "" && result != "0" && result != "0.0" {
		b.formulas.results++
		return true
	}
	if b.formulas.standIns++; result != "" && !b.formulas.refused {
		if b.marks.zeros == nil {
			b.marks.zeros = map[position]bool{}
		}
		b.marks.zeros[position{row, column}] = true
	}
	return !b.formulas.refused
}

// readJudgingFormulas fills a sheet, a second time if its formulas prove never to have been calculated.
func readJudgingFormulas(sheet *Sheet, cells *budget, stale bool, read func(*builder)) (err error) {
	b := builder{budget: cells}
	if read(&b); stale && b.err == nil && b.formulas.standIns > 0 && b.formulas.results == 0 {
		for _, row := range b.rows {
			cells.refund(len(row.Cells))
		}
		b = builder{budget: cells, formulas: formulas{refused: true}}
		read(&b)
	}
	sheet.Rows, err = b.finish()
	sheet.Marks, sheet.Stale = b.marks, stale
	return err
}
