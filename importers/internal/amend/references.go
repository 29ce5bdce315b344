//wording:fixed The markup of a workbook.

package amend

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
)

const lastRow = 1 << 20

// shift says where a sheet's rows go. The nil shift leaves them where they are.
type shift struct {
	*Changes
	// gains has a row's number for each row added after it, and losses the dropped ones, both in order.
	gains, losses []int
}

func newShift(c *Changes) *shift {
	s := &shift{Changes: c}
	for number, rows := range c.Added {
		s.gains = append(s.gains, slices.Repeat([]int{number}, len(rows))...)
	}
	for number := range c.Dropped {
		s.losses = append(s.losses, number)
	}
	slices.Sort(s.gains)
	slices.Sort(s.losses)
	return s
}

// of is a row's new number; for a dropped row, that of whichever follows it.
func (s *shift) of(number int) int {
	if s == nil {
		return number
	}
	gained, _ := slices.BinarySearch(s.gains, number)
	lost, _ := slices.BinarySearch(s.losses, number)
	return min(number+gained-lost, lastRow)
}

// span moves a range of rows, which is gone when top lies below bottom. One that reaches the end of the list takes in the rows added there.
func (s *shift) span(top, bottom int) (int, int) {
	switch {
	case s == nil || bottom == lastRow:
		return s.of(top), bottom
	case bottom == s.Last && top < bottom:
		return s.of(top), s.of(bottom+1) - 1
	case s.Dropped[bottom]:
		return s.of(top), s.of(bottom) - 1
	}
	return s.of(top), s.of(bottom)
}

// corner is one end of a reference. Its column is -1 in a range of whole rows, and its row 0 in one of whole columns.
type corner struct {
	column, row           int
	fixedColumn, fixedRow bool
}

func readCorner(text string) (c corner) {
	text, c.fixedColumn = strings.CutPrefix(text, "$")
	if c.column, text = cells.ColumnNumber(text); c.column < 0 {
		c.fixedColumn, c.fixedRow = false, c.fixedColumn
	} else {
		text, c.fixedRow = strings.CutPrefix(text, "$")
	}
	c.row, _ = strconv.Atoi(text)
	return c
}

func (c corner) String() string {
	dollar := map[bool]string{true: "$"}
	text := dollar[c.fixedColumn] + cells.ColumnName(c.column)
	if c.row == 0 {
		return text
	}
	return text + dollar[c.fixedRow] + strconv.Itoa(c.row)
}

// area is a cell or a range.
type area []corner

func readArea(text string) (a area) {
	for end := range strings.SplitSeq(text, ":") {
		a = append(a, readCorner(end))
	}
	return a
}

func (a area) String() string {
	if len(a) == 1 {
		return a[0].String()
	}
	return a[0].String() + ":" + a[len(a)-1].String()
}

// move reports whether any of the area is left.
func (a area) move(s *shift) bool {
	if a[0].row == 0 {
		return true
	}
	top, bottom := s.span(a[0].row, a[len(a)-1].row)
	a[0].row, a[len(a)-1].row = top, max(top, bottom)
	return top <= bottom
}

// copyBy moves what is not fixed, as copying a formula does.
func (a area) copyBy(rows, columns int) bool {
	for i := range a {
		c := &a[i]
		if !c.fixedRow && c.row > 0 {
			if c.row += rows; c.row < 1 {
				return false
			}
		}
		if !c.fixedColumn && c.column >= 0 {
			if c.column += columns; c.column < 0 {
				return false
			}
		}
	}
	return true
}

var (
	// formulaPart is a text, something in brackets, or a name or reference with the sheet before it.
	formulaPart = regexp.MustCompile(`"[^"]*"|\[[^\]]*\](?:[\pL\d_.]+![$A-Z\d:]+)?|((?:'(?:[^']|'')*'|[\pL\d_.]+)!)?([\pL\d_.$]+(?::[$A-Z\d]+\b)?)(\(|\[)?`)
	reference   = regexp.MustCompile(`^(?:\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?\d+:\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3})$`)
)

// mapFormula changes each reference of a formula. The sheet is empty for the formula's own, and change reports whether the reference still holds.
func mapFormula(formula string, change func(sheet string, a area) bool) string {
	return formulaPart.ReplaceAllStringFunc(formula, func(part string) string {
		found := formulaPart.FindStringSubmatch(part)
		if found[3] != "" || !reference.MatchString(found[2]) {
			return part
		}
		sheet := strings.TrimSuffix(found[1], "!")
		if strings.HasPrefix(sheet, "'") {
			sheet = strings.ReplaceAll(sheet[1:len(sheet)-1], "''", "'")
		}
		if a := readArea(found[2]); change(sheet, a) {
			return found[1] + a.String()
		}
		return found[1] + "#REF!"
	})
}

func copyFormula(formula string, rows, columns int) string {
	return mapFormula(formula, func(_ string, a area) bool { return a.copyBy(rows, columns) })
}

// moveFormula follows the rows that a formula of that sheet refers to.
func (w *workbook) moveFormula(formula, own string) string {
	return mapFormula(formula, func(sheet string, a area) bool {
		if sheet == "" {
			sheet = own
		}
		return a.move(w.shiftOf(sheet))
	})
}

// moveAreas follows a list of ranges, and leaves out those that are gone.
func moveAreas(list string, s *shift) string {
	var kept []string
	for text := range strings.FieldsSeq(list) {
		if !reference.MatchString(text) {
			kept = append(kept, text)
		} else if a := readArea(text); a.move(s) {
			kept = append(kept, a.String())
		}
	}
	return strings.Join(kept, " ")
}

// follow rewrites whatever refers to rows in a part that belongs to a sheet, or with none to the workbook.
func (w *workbook) follow(document, sheet string) (replace func(*element) (string, bool)) {
	return func(e *element) (string, bool) {
		s := w.shiftOf(sheet)
		switch e.name {
		case "f", "formula", "formula1", "formula2", "definedName", "calculatedColumnFormula", "totalsRowFormula":
			if len(e.children) == 0 {
				moved := w.moveFormula(e.text(document), sheet)
				return e.around(escape(moved)), moved != e.text(document)
			}
		case "sqref":
			moved := moveAreas(e.text(document), s)
			return e.around(moved), moved != ""
		case "row", "Row":
			// The anchors of pictures and notes count from 0.
			above, err := strconv.Atoi(e.text(document))
			return e.around(strconv.Itoa(s.of(above+1) - 1)), err == nil
		case "worksheetSource":
			s = w.shiftOf(e.get("sheet"))
		}
		for _, name := range []string{"ref", "sqref"} {
			switch moved := moveAreas(e.get(name), s); {
			case moved == e.get(name):
			case moved != "":
				return e.with(name, moved).around(e.rewrite(document, w.follow(document, sheet))), true
			case slices.Contains([]string{"hyperlink", "comment", "threadedComment", "conditionalFormatting", "dataValidation", "ignoredError"}, e.name):
				return "", true
			}
		}
		if slices.Contains([]string{"hyperlinks", "dataValidations", "ignoredErrors"}, e.name) {
			// These may not be empty.
			inner := e.rewrite(document, w.follow(document, sheet))
			if strings.TrimSpace(inner) == "" {
				return "", true
			}
			return e.with("count", "").around(inner), inner != e.inner(document)
		}
		return "", false
	}
}
