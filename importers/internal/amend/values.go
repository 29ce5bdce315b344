//wording:fixed The markup of a workbook.

package amend

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/termweave/termweave/importers/internal/cells"
)

// moment is how package cells words a stored date or time.
var moment = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)? ?(?:(\d\d):(\d\d))?$`)

var decimal = regexp.MustCompile(`^\d{1,11}(?:\.\d+)?$`)

// withValue returns the cell and its content with a new value, which is a time, date or number wherever the old one was.
func (s *worksheet) withValue(cell *element, formula string, number, column int, value Cell) (*element, string) {
	if formula != "" && !value.Derived {
		formula, s.replaced = "", append(s.replaced, cell.get("r"))
	}
	cell = cell.with("cm", "").with("vm", "")
	stored := func(kind, text string) (*element, string) {
		return cell.with("t", kind), formula + "<" + cell.prefix + "v>" + escape(text) + "</" + cell.prefix + "v>"
	}
	model, shown := s.modelOf(number, column, value.Text)
	kind, parts := model.get("t"), moment.FindStringSubmatch(value.Text)
	isNumeric := model.child("v") != nil && (kind == "" || kind == "n")
	if value.Text != "" && (cell.get("s") == "" || parts != nil && (isNumeric || kind == "d")) {
		cell = cell.with("s", model.get("s"))
	}
	switch {
	case value.Text == "" && formula == "":
		return cell.with("t", ""), ""
	case value.Text == "":
	case kind == "d" && parts != nil && parts[2] == "":
		return stored("d", parts[1])
	case kind == "d" && parts != nil:
		return stored("d", strings.TrimPrefix(parts[1]+"T"+parts[2]+":"+parts[3]+":00", "T"))
	case isNumeric && parts != nil && moment.MatchString(shown):
		return stored("", s.serial(parts))
	case isNumeric && decimal.MatchString(value.Text) && (value.Text[0] != '0' && decimal.MatchString(shown) && shown[0] != '0' || len(shown) == len(value.Text) && s.styles.formatsNumbers(cell.get("s"))):
		return stored("", strings.TrimLeft(value.Text[:1], "0")+value.Text[1:])
	}
	if formula != "" {
		return stored("str", value.Text)
	}
	return cell.with("t", "inlineStr"), inlineText(cell.prefix, value.Text)
}

// modelOf returns the cell whose type a new text takes, and what it shows: its own, or else the column's nearest that looks like the text.
func (s *worksheet) modelOf(number, column int, text string) (*element, string) {
	const reach = 500
	for away := 0; away < reach && text != ""; away++ {
		for _, other := range []int{number - away, number + away} {
			shown := s.Row(other).Cell(column)
			alike := moment.MatchString(shown) == moment.MatchString(text) && decimal.MatchString(shown) == decimal.MatchString(text)
			if row := s.rows[other]; other >= s.First && other <= s.Last && shown != "" && alike && row != nil && row.cells[column] != nil && len(row.cells[column].children) > 0 {
				return row.cells[column], shown
			}
		}
	}
	return &element{}, ""
}

// serial counts days, as a spreadsheet stores a date or a time.
func (s *worksheet) serial(parts []string) string {
	hours, _ := strconv.Atoi(parts[2])
	minutes, _ := strconv.Atoi(parts[3])
	days := float64(hours*60+minutes) / (24 * 60)
	if date, err := time.Parse(time.DateOnly, parts[1]); err == nil {
		days += date.Sub(cells.Epoch(s.from1904)).Hours() / 24
	}
	return strconv.FormatFloat(days, 'f', -1, 64)
}
