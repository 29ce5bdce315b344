package cells

import (
	"cmp"
	"html"
	"strings"

	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

func readZippedODS(parts archive) (*Book, error) {
	manifest, err := parts.text("META-INF/manifest.xml")
	if err != nil {
		return nil, err
	}
	if strings.Contains(manifest, "encryption-data") {
		return nil, errLocked
	}
	content, err := parts.text("content.xml")
	if err != nil {
		return nil, err
	}
	meta, err := parts.text("meta.xml")
	if err != nil {
		return nil, err
	}
	return readODS(content, meta)
}

// writtenByLibrary reports whether the file names a writer that is no office suite, and so cannot calculate.
func writtenByLibrary(meta string) bool {
	for m := (markup{rest: meta}); m.next() && !m.starts("body"); {
		if m.name == "generator" && !m.opens {
			return !strings.Contains(strings.ToLower(m.text), "office")
		}
	}
	return false
}

func readODS(content, meta string) (*Book, error) {
	book, cells, stale := &Book{}, &budget{}, writtenByLibrary(meta)
	hiddenStyles, style, isSpreadsheet := map[string]bool{}, "", false
	m := markup{rest: content}
	for m.next() {
		switch {
		case m.starts("style"):
			style = m.attribute("name")
		case m.starts("table-properties"):
			hiddenStyles[style] = m.attribute("display") == "false"
		case m.starts("spreadsheet"):
			isSpreadsheet = true
		case isSpreadsheet && m.starts("table") && !m.closes:
			sheet := Sheet{Name: strings.Clone(m.attribute("name")), Hidden: hiddenStyles[m.attribute("style-name")]}
			start := m
			err := readJudgingFormulas(&sheet, cells, stale, func(b *builder) {
				m = start
				readODSTable(&m, b)
			})
			if err != nil {
				return nil, message.Error("sheet {sheet}: {cause}", message.With("sheet", sheet.Name), message.Cause("cause", err))
			}
			book.Sheets = append(book.Sheets, sheet)
		}
	}
	if m.err() == nil && !isSpreadsheet {
		return nil, message.Error("this is a LibreOffice document, not a spreadsheet; copy its table into Calc and save that")
	}
	return book, m.err()
}

func isCollapsed(m *markup) bool {
	visibility := m.attribute("visibility")
	return visibility == "collapse" || visibility == "filter"
}

func readODSTable(m *markup, b *builder) {
	number, column, repeats, declared := 1, 0, 1, 0
	for outside := m.depth - 1; m.depth > outside && b.err == nil && m.next(); {
		switch {
		case m.starts("table-column"):
			width := count(m.attribute("number-columns-repeated"))
			if isCollapsed(m) {
				b.marks.hideColumns(declared, declared+width-1)
			}
			declared += width
		case m.name == "table-row":
			if m.opens {
				column, repeats, b.hidden = 0, count(m.attribute("number-rows-repeated")), isCollapsed(m)
			}
			if !m.closes {
				continue
			}
			row := b.row
			for n := 0; n < repeats && len(row) > 0 && b.err == nil; n++ {
				b.row = row
				b.endRow(number + n)
			}
			number += repeats
		case m.starts("table-cell") || m.starts("covered-table-cell"):
			width := count(m.attribute("number-columns-repeated"))
			down, across := count(m.attribute("number-rows-spanned")), count(m.attribute("number-columns-spanned"))
			if down+across > 2 {
				b.merged = append(b.merged, area{number, column, number + down - 1, column + across - 1})
			}
			text := odsCell(m, b, number, column)
			for n := 0; n < width && text != "" && b.err == nil; n++ {
				b.set(number, column+n, text)
			}
			column += width
		case m.starts("shapes"):
			m.skip()
		}
	}
}

// odsCell reads the cell that has just opened.
func odsCell(m *markup, b *builder, row, column int) string {
	kind, value, formula := m.attribute("value-type"), "", m.attribute("formula") != ""
	switch kind {
	case "date", "time":
		value = isoText(m.attribute(kind + "-value"))
		b.marks.noteTemporal(column)
	case "boolean":
		value = strings.ToUpper(m.attribute("boolean-value"))
	case "float":
		value = general.text(m.attribute("value"), false)
	}
	stored, empty := m.attribute("string-value"), m.closes || strings.HasPrefix(m.rest, "</")
	shown := cmp.Or(odsText(m), stored)
	if formula {
		// An empty result still has a type or a paragraph. Some writers save the formula itself as the result.
		unsaved := empty && kind != "string" && value == "" || strings.HasPrefix(shown, "=")
		if unsaved || !b.accepts(row, column, cmp.Or(value, shown)) {
			return Uncalculated
		}
	}
	switch {
	case kind == "float" && showsEveryDigit(shown, value):
		b.marks.noteQuantity(shown, value)
		return shown
	case value == "" || workbook.IsError(shown):
		return shown
	}
	return value
}

// showsEveryDigit reports whether a format has only added to a number, as in 001-2345, and not rounded it.
func showsEveryDigit(shown, number string) bool {
	if strings.ContainsAny(number, ".-") {
		return strings.Contains(shown, number)
	}
	if workbook.IsRounded(shown) {
		return false
	}
	for i := 0; i < len(shown) && number != ""; i++ {
		if shown[i] == number[0] {
			number = number[1:]
		}
	}
	return number == "" && shown != ""
}

func odsText(m *markup) string {
	if m.closes {
		return ""
	}
	var text strings.Builder
	inParagraph := false
	for outside := m.depth - 1; m.depth > outside && m.next(); {
		if inParagraph {
			text.WriteString(html.UnescapeString(m.text))
		}
		switch {
		case m.starts("annotation") || m.starts("frame"):
			m.skip()
		case m.name == "p":
			if inParagraph = !m.closes; m.closes {
				text.WriteByte('\n')
			}
		case m.starts("s") || m.starts("tab"):
			text.WriteString(strings.Repeat(" ", min(count(m.attribute("c")), 16)))
		case m.starts("line-break"):
			text.WriteByte('\n')
		}
	}
	return strings.TrimSpace(text.String())
}
