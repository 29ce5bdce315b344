package cells

import (
	"errors"
	"fmt"
	"html"
	"strings"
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
	return readODS(content)
}

func readODS(content string) (*Book, error) {
	book, cells := &Book{}, &budget{}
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
			var err error
			if sheet.Rows, err = readODSTable(&m, cells); err != nil {
				return nil, fmt.Errorf("sheet %s: %w", sheet.Name, err)
			}
			book.Sheets = append(book.Sheets, sheet)
		}
	}
	if m.err() == nil && !isSpreadsheet {
		return nil, errors.New("this is a LibreOffice document, not a spreadsheet; copy its table into Calc and save that")
	}
	return book, m.err()
}

func readODSTable(m *markup, cells *budget) ([]Row, error) {
	b := builder{budget: cells}
	number, column, repeats := 1, 0, 1
	for outside := m.depth - 1; m.depth > outside && b.err == nil && m.next(); {
		switch {
		case m.name == "table-row":
			if m.opens {
				column, repeats = 0, count(m.attribute("number-rows-repeated"))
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
			text := odsCell(m)
			for n := 0; n < width && text != "" && b.err == nil; n++ {
				b.set(number, column+n, text)
			}
			column += width
		case m.starts("shapes"):
			m.skip()
		}
	}
	return b.finish()
}

// odsCell reads the cell that has just opened.
func odsCell(m *markup) string {
	kind, value := m.attribute("value-type"), ""
	switch kind {
	case "date", "time":
		value = isoText(m.attribute(kind + "-value"))
	case "boolean":
		value = strings.ToUpper(m.attribute("boolean-value"))
	case "float":
		value = numberFormat{}.text(m.attribute("value"), false)
	}
	shown := odsText(m)
	padded := kind == "float" && strings.HasSuffix(shown, value) || strings.Contains(value, ".") && strings.HasPrefix(shown, value)
	if value == "" || padded || strings.HasPrefix(shown, "#") {
		return shown
	}
	return value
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
