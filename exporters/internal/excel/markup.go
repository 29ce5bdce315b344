//wording:fixed The markup of a worksheet, whose elements must come in this order.

package excel

import (
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// write writes a sheet whose rows are all gathered.
func (s *sheet) write(printed printing) {
	s.begin(len(s.rows), printed.scale == 0)
	s.end(printed)
}

// begin writes what comes before the rows, of which there will be so many.
func (s *sheet) begin(rows int, fitToPages bool) {
	s.check(s.beginSheet(s.name))
	s.printf(`<worksheet xmlns="%s"><sheetPr><pageSetUpPr fitToPage="%t"/></sheetPr><dimension ref="A1:%s"/>`, mainSpace, fitToPages, s.at(len(s.widths)-1, rows-1))
	s.printf(`<sheetViews><sheetView showGridLines="false" tabSelected="%t" workbookViewId="0">`, len(s.names) == 1)
	if corner := s.at(s.frozenColumns, s.frozenRows); s.frozenColumns > 0 {
		s.printf(`<pane xSplit="%d" ySplit="%d" topLeftCell="%s" activePane="bottomRight" state="frozen"/>`, s.frozenColumns, s.frozenRows, corner)
	} else if s.frozenRows > 0 {
		s.printf(`<pane ySplit="%d" topLeftCell="%s" activePane="bottomLeft" state="frozen"/>`, s.frozenRows, corner)
	}
	s.printf(`</sheetView></sheetViews><sheetFormatPr defaultRowHeight="15"/><cols>`)
	// A column's width is counted in digits of the default font, 11-point Arial.
	const digit = 6
	for i, width := range s.widths {
		s.printf(`<col min="%d" max="%[1]d" width="%g" customWidth="1"/>`, i+1, min(width*s.enlarged/digit, excelize.MaxColumnWidth))
	}
	s.printf("</cols><sheetData>")
}

// flush writes the rows gathered so far, and forgets them.
func (s *sheet) flush() {
	for r, row := range s.rows {
		s.printf(`<row r="%d" ht="%g" customHeight="1">`, s.flushed+r+1, min(s.heights[r]*s.enlarged, excelize.MaxRowHeight))
		for column, c := range row {
			s.writeCell(c, column, r)
		}
		s.printf("</row>")
	}
	s.flushed, s.rows, s.heights = s.flushed+len(s.rows), s.rows[:0], s.heights[:0]
}

func (s *sheet) writeCell(c cell, column, row int) {
	c.style.size = s.typeSize(c.style.size)
	s.printf(`<c r="%s" s="%d"`, s.at(column, row), s.styleID(c.style))
	switch text := s.rich[[2]int{column, s.flushed + row}]; {
	case text.lines != nil:
		s.printf(` t="inlineStr"><is>`)
		s.writeLines(text)
		s.printf("</is></c>")
	case c.text == "":
		s.printf("/>")
	case c.style.number:
		_, err := strconv.ParseFloat(c.text, 64)
		s.check(err)
		s.printf("><v>%s</v></c>", c.text)
	default:
		s.printf(` t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`, cellText(c.text, excelize.TotalCellChars))
	}
}

// typeSize enlarges a size to one that Excel can show, which is a multiple of a half.
func (s *sheet) typeSize(size float64) float64 { return math.Floor(2*size*s.enlarged+0.01) / 2 }

// writeLines writes the lines, each in its own style.
func (s *sheet) writeLines(rich richText) {
	const dot = " · "
	lines := rich.lines
	for i, line := range lines {
		bold, text := "", cellText(line.Text, excelize.TotalCellChars/len(lines)-len(dot))
		if line.Style.Bold() {
			bold = `<b val="1"/>`
		}
		if rich.runOn && i > 0 && (i > 1 || !rich.headed) {
			text = dot + text
		}
		if i < len(lines)-1 && (!rich.runOn || rich.headed && i == 0) {
			text += "\n"
		}
		s.printf(`<r><rPr><rFont val="%s"/><family val="2"/>%s<color rgb="FF%s"/><sz val="%g"/></rPr><t xml:space="preserve">%s</t></r>`,
			typeface, bold, hex(line.Style.Ink(s.Monochrome)), s.typeSize(rich.size), text)
	}
}

// end writes the remaining rows, and all that follows them.
func (s *sheet) end(printed printing) {
	s.flush()
	s.printf("</sheetData>")
	if s.filtered != "" {
		s.printf(`<autoFilter ref="%s"/>`, s.filtered)
		s.defineName("_xlnm._FilterDatabase", reference(s.name)+s.filtered, true)
	}
	if len(s.merges) > 0 {
		s.printf(`<mergeCells count="%d">`, len(s.merges))
		for _, merge := range s.merges {
			s.printf(`<mergeCell ref="%s:%s"/>`, merge[0], merge[1])
		}
		s.printf("</mergeCells>")
	}
	if len(s.links) > 0 {
		s.printf("<hyperlinks>")
		for _, link := range s.links {
			s.printf(`<hyperlink ref="%s" location="%sA1"/>`, link.cell, escaped(reference(link.sheet)))
		}
		s.printf("</hyperlinks>")
	}
	s.setUp(printed)
	if s.hasLogo {
		s.printf(`<drawing xmlns:r="%s" r:id="rId1"/>`, relationSpace)
	}
	s.printf("</worksheet>")
	if s.hasLogo {
		width, height := s.Logo.Size()
		s.check(s.drawLogo(width*s.enlarged, height*s.enlarged))
	}
}

func (s *sheet) setUp(p printing) {
	orientation := "portrait"
	if p.landscape {
		orientation = "landscape"
	}
	s.printf(`<printOptions horizontalCentered="true"/><pageMargins left="%[1]g" right="%[1]g" top="%[2]g" bottom="%[2]g" header="0.3" footer="0.3"/>`, sideMargin, endMargin)
	scaling := fmt.Sprintf(`fitToWidth="%d" fitToHeight="%d"`, p.pagesWide, p.pagesTall)
	if p.scale != 0 {
		scaling = fmt.Sprintf(`scale="%d"`, p.scale)
	}
	s.printf(`<pageSetup paperSize="%d" firstPageNumber="1" %s orientation="%s" useFirstPageNumber="true"/><headerFooter>`, s.Paper.ExcelCode, scaling, orientation)
	header, footer := s.margins(p)
	if header != "" {
		s.printf("<oddHeader>%s</oddHeader>", escaped(header))
	}
	if footer != "" {
		s.printf("<oddFooter>%s</oddFooter>", escaped(footer))
	}
	s.printf("</headerFooter>")
	if len(p.breaks) > 0 {
		s.printf(`<rowBreaks count="%d" manualBreakCount="%[1]d">`, len(p.breaks))
		for _, row := range p.breaks {
			s.printf(`<brk id="%d" max="%d" man="true"/>`, s.frozenRows+row, excelize.MaxColumns-1)
		}
		s.printf("</rowBreaks>")
	}
	if len(p.columnBreaks) > 0 {
		s.printf(`<colBreaks count="%d" manualBreakCount="%[1]d">`, len(p.columnBreaks))
		for _, column := range p.columnBreaks {
			s.printf(`<brk id="%d" max="%d" man="true"/>`, column, excelize.TotalRows-1)
		}
		s.printf("</colBreaks>")
	}
	if s.frozenRows > 0 {
		s.defineName("_xlnm.Print_Titles", s.repeated(), false)
	}
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // Writing to memory cannot fail.
	return out.String()
}

// excelEscape starts what Excel would read as a character's number, such as _x0041_.
var excelEscape = regexp.MustCompile(`_x[0-9a-fA-F]{4}`)

// cellText cuts text to the length that a cell can hold, and escapes it.
func cellText(text string, longest int) string {
	if len(text) > longest && units(text) > longest {
		text = string(utf16.Decode(utf16.Encode([]rune(text))[:longest]))
	}
	if strings.Contains(text, "_x") {
		text = excelEscape.ReplaceAllString(text, "_x005F$0")
	}
	return escaped(text)
}
