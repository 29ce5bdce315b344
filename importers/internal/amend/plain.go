//wording:fixed The markup of a workbook.

package amend

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/cells"
)

const (
	declaration   = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas       = "http://schemas.openxmlformats.org/"
	mainSpace     = schemas + "spreadsheetml/2006/main"
	relationSpace = schemas + "officeDocument/2006/relationships"
	contentType   = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	plainStyles   = `<styleSheet xmlns="` + mainSpace + `"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>` +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
)

// plainNumber is a number that a spreadsheet shows just as it is written.
var plainNumber = regexp.MustCompile(`^(?:0|[1-9]\d{0,9})$`)

// PlainWorkbook makes a workbook of the cells of any file, each in its own row and column. It returns the sheets' names too, which a workbook restricts.
func PlainWorkbook(book *cells.Book) (data []byte, names []string, err error) {
	var types, sheets, relations strings.Builder
	var parts [][2]string
	for i, sheet := range book.Sheets {
		name, part, state := sheetName(sheet.Name, names), fmt.Sprintf("worksheets/sheet%d.xml", i+1), "visible"
		if names = append(names, name); sheet.Hidden && i > 0 {
			state = "hidden"
		}
		fmt.Fprintf(&types, `<Override PartName="/xl/%s" ContentType="%sworksheet+xml"/>`, part, contentType)
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" state="%s" r:id="sheet%[2]d"/>`, escape(name), i+1, state)
		fmt.Fprintf(&relations, `<Relationship Id="sheet%d" Type="%s/worksheet" Target="%s"/>`, i+1, relationSpace, part)
		parts = append(parts, [2]string{"xl/" + part, plainSheet(sheet)})
	}
	related := func(list string) string {
		return `<Relationships xmlns="` + schemas + `package/2006/relationships">` + list + `</Relationships>`
	}
	parts = append([][2]string{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="` + contentType + `styles+xml"/>` + types.String() + `</Types>`},
		{"_rels/.rels", related(`<Relationship Id="book" Type="` + relationSpace + `/officeDocument" Target="xl/workbook.xml"/>`)},
		{bookPart, `<workbook xmlns="` + mainSpace + `" xmlns:r="` + relationSpace + `"><sheets>` + sheets.String() + `</sheets></workbook>`},
		{relationsOf(bookPart), related(relations.String() + `<Relationship Id="styles" Type="` + relationSpace + `/styles" Target="styles.xml"/>`)},
		{"xl/styles.xml", plainStyles},
	}, parts...)
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range parts {
		if err := addPart(archive, part[0], declaration+part[1]); err != nil {
			return nil, nil, err
		}
	}
	err = archive.Close()
	return out.Bytes(), names, err
}

func sheetName(wanted string, taken []string) string {
	name := strings.Trim(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]`, r) {
			return '-'
		}
		return r
	}, wanted), "'")
	name = fmt.Sprintf("%.31s", cmp.Or(name, "Sheet"+strconv.Itoa(len(taken)+1)))
	for _, other := range taken {
		if strings.EqualFold(other, name) {
			return fmt.Sprintf("%.25s (%d)", name, len(taken)+1)
		}
	}
	return name
}

func plainSheet(sheet cells.Sheet) string {
	const narrowest, widest = 8, 50
	var rows, columns strings.Builder
	var widths []int
	for _, row := range sheet.Rows {
		fmt.Fprintf(&rows, `<row r="%d" hidden="%t">`, row.Number, row.Hidden)
		for column, text := range row.Cells {
			if column == len(widths) {
				widths = append(widths, narrowest)
			}
			first, _, _ := strings.Cut(text, "\n")
			widths[column] = min(max(widths[column], utf8.RuneCountInString(first)+2), widest)
			switch place := cells.ColumnName(column) + strconv.Itoa(row.Number); {
			case plainNumber.MatchString(text):
				fmt.Fprintf(&rows, `<c r="%s"><v>%s</v></c>`, place, text)
			case text != "":
				fmt.Fprintf(&rows, `<c r="%s" t="inlineStr">%s</c>`, place, inlineText("", text))
			}
		}
		rows.WriteString("</row>")
	}
	for column, width := range widths {
		fmt.Fprintf(&columns, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, column+1, width)
	}
	list := ""
	if widths != nil {
		list = "<cols>" + columns.String() + "</cols>"
	}
	return `<worksheet xmlns="` + mainSpace + `">` + list + `<sheetData>` + rows.String() + `</sheetData></worksheet>`
}
