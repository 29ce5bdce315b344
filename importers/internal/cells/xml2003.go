package cells

import (
	"cmp"
	"html"
	"regexp"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable/message"
)

// xml2003 holds what the sheets of an XML Spreadsheet 2003 share. Many reporting systems name such files .xls.
type xml2003 struct {
	// formats has one for each style.
	formats map[string]*numberFormat
	budget  budget
	// omitsCovered is set for LibreOffice, whose indexes do not count the cells that one merged from above covers.
	omitsCovered bool
}

// isXML2003 looks at the start of a file, in lower case.
func isXML2003(head string) bool {
	return (strings.Contains(head, "<workbook") || strings.Contains(head, ":workbook")) && !strings.Contains(head, "<html")
}

// declaredEncoding is the one that XML names, unless that is UTF-8 or UTF-16, which are told better by the bytes.
func declaredEncoding(data []byte) string {
	if !strings.HasPrefix(string(data[:min(len(data), 5)]), "<?xml") {
		return ""
	}
	found := regexp.MustCompile(`^[^>]*encoding=["']([\w-]+)`).FindSubmatch(data[:min(len(data), 200)])
	if found == nil || strings.HasPrefix(strings.ToLower(string(found[1])), "utf") || !IsEncoding(string(found[1])) {
		return ""
	}
	return string(found[1])
}

// namedFormats are those that the file gives by a name. Any other name, such as Currency, shows a plain number.
//
//wording:fixed The format's own names.
var namedFormats = map[string]string{
	"General Date": "yyyy-mm-dd hh:mm", "Long Date": "yyyy-mm-dd", "Medium Date": "yyyy-mm-dd", "Short Date": "yyyy-mm-dd",
	"Long Time": "hh:mm", "Medium Time": "hh:mm", "Short Time": "hh:mm", "Fixed": "0.00", "Standard": "#,##0.00", "Percent": "0.00%",
	"General Number": "", "Scientific": "", "Currency": "", "Euro Currency": "", "Yes/No": "", "True/False": "", "On/Off": "",
}

//wording:fixed The format's own names.
func readXML2003(content string) (sheets []Sheet, err error) {
	x, style := &xml2003{formats: map[string]*numberFormat{}}, ""
	m := markup{rest: content}
	for m.next() {
		switch {
		case m.starts("Workbook"):
			x.omitsCovered = strings.Contains(m.attributes, "xmlns:x2=") && strings.Contains(m.attributes, "xmlns:c=")
		case m.starts("Style"):
			style = m.attribute("ID")
			x.formats[style] = x.formats[m.attribute("Parent")]
		case m.starts("NumberFormat"):
			code := m.attribute("Format")
			if spelt, isNamed := namedFormats[code]; isNamed {
				code = spelt
			}
			x.formats[style] = new(parseNumberFormat(code))
		case m.starts("Worksheet"):
			sheets = append(sheets, Sheet{Name: strings.Clone(m.attribute("Name"))})
		case sheets == nil:
		case m.name == "Visible" && !m.opens:
			sheets[len(sheets)-1].Hidden = strings.Contains(m.text, "Hidden")
		case m.starts("Table") && !m.closes:
			sheet := &sheets[len(sheets)-1]
			if err := readJudgingFormulas(sheet, &x.budget, false, func(b *builder) { x.readTable(&m, b) }); err != nil {
				return nil, message.Error("sheet {sheet}: {cause}", message.With("sheet", sheet.Name), message.Cause("cause", err))
			}
		}
	}
	return sheets, m.err()
}

// place gives the position, from 1, of the row, column or cell that has just opened, and how many more it spans.
//
//wording:fixed The format's own names.
func place(m *markup, next int, span string) (at, further int) {
	if text := m.attribute(span); text != "" && text != "0" {
		further = count(text)
	}
	return max(next, count(m.attribute("Index"))), further
}

//wording:fixed The format's own names.
func (x *xml2003) readTable(m *markup, b *builder) {
	number, nextNumber, nextColumn, declared := 0, 1, 1, 1
	tableStyle, rowStyle, columnStyles := m.attribute("StyleID"), "", map[int]string{}
	// coveredTo gives the last row that a merged cell covers in each column. passed counts such cells in the row so far.
	coveredTo, passed := map[int]int{}, 0
	for outside := m.depth - 1; m.depth > outside && b.err == nil && m.next(); {
		switch {
		case m.starts("Column"):
			from, further := place(m, declared, "Span")
			if declared = from + further + 1; isTrue(m.attribute("Hidden")) {
				b.marks.hideColumns(from-1, from+further-1)
			}
			for column := from; column < min(declared, maxColumns); column++ {
				columnStyles[column] = m.attribute("StyleID")
			}
		case m.name == "Row":
			if m.opens {
				at, further := place(m, nextNumber, "Span")
				number, nextNumber, nextColumn, passed = at, at+further+1, 1, 0
				rowStyle, b.hidden = m.attribute("StyleID"), isTrue(m.attribute("Hidden"))
			}
			if m.closes {
				b.endRow(number)
			}
		case m.starts("Cell"):
			stated, across := place(m, nextColumn, "MergeAcross")
			for at := nextColumn + passed; x.omitsCovered && at <= min(stated+passed, maxColumns) && b.err == nil; at++ {
				if b.err = b.budget.spend(1); coveredTo[at] >= number {
					passed++
				}
			}
			column := stated + passed
			if _, down := place(m, 0, "MergeDown"); across+down > 0 {
				b.merged = append(b.merged, area{number, column - 1, number + down, column - 1 + across})
				for at := column; x.omitsCovered && down > 0 && at <= min(column+across, maxColumns) && b.err == nil; at++ {
					coveredTo[at], b.err = number+down, b.budget.spend(1)
				}
			}
			style := cmp.Or(m.attribute("StyleID"), rowStyle, columnStyles[column], tableStyle, "Default")
			b.set(number, column-1, xml2003Cell(m, b, cmp.Or(x.formats[style], &general), number, column-1))
			nextColumn = stated + across + 1
		}
	}
}

// xml2003Cell reads the cell that has just opened.
//
//wording:fixed The format's own names.
func xml2003Cell(m *markup, b *builder, format *numberFormat, row, column int) string {
	isFormula, isEmpty, kind, value := m.attribute("Formula") != "", m.closes, "", ""
	for outside := m.depth - 1; !isEmpty && m.depth > outside && m.next(); {
		if m.starts("Comment") {
			m.skip()
		} else if m.starts("Data") {
			kind, value = cmp.Or(m.attribute("Type"), "String"), innerText(m)
		}
	}
	if isFormula && (value == "" && kind != "String" || !b.accepts(row, column, value)) {
		return Uncalculated
	}
	switch {
	case value == "" || kind == "Error":
		return value
	case kind == "Number":
		return b.numberText(column, format, value, false)
	case kind == "Boolean":
		return map[bool]string{true: "TRUE", false: "FALSE"}[isTrue(strings.ToLower(strings.TrimSpace(value)))]
	case kind == "DateTime":
		b.marks.noteTemporal(column)
		return momentText(strings.TrimSpace(value), format.temporal)
	}
	return format.decorated(value)
}

// innerText joins the runs of the element that has just opened.
func innerText(m *markup) string {
	var text strings.Builder
	if m.closes {
		return ""
	}
	for outside := m.depth - 1; m.depth > outside && m.next(); {
		text.WriteString(m.text)
	}
	return html.UnescapeString(text.String())
}

// momentText shows as much of a moment as its format does. A bare time lies on the day before the calendar starts.
func momentText(stored string, kind temporalKind) string {
	at, err := time.Parse("2006-01-02T15:04:05", stored)
	if err != nil || kind != timeOfDay && kind != duration {
		return isoText(stored)
	}
	minutes := int(at.Sub(at.Truncate(24 * time.Hour)).Round(time.Minute).Minutes())
	if kind == duration && at.Year() == 1900 {
		minutes += at.YearDay() * 24 * 60
	}
	return clockText(minutes)
}
