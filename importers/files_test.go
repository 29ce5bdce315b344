package importers_test

import (
	"archive/zip"
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/termweave/termweave/importers"
)

// zipped takes each part's name and then its content.
func zipped(parts ...string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(parts); i += 2 {
		must(must(archive.Create(parts[i])).Write([]byte(parts[i+1])))
	}
	must(0, archive.Close())
	return data.String()
}

const (
	strictSheet = `<x:worksheet xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main"><x:sheetData>
<x:row r="1"><x:c t="s"><x:v>0</x:v></x:c><x:c t="inlineStr"><x:is><x:t>Section</x:t></x:is></x:c><x:c t="str"><x:v>Day</x:v></x:c><x:c t="str"><x:v>Start</x:v></x:c><x:c t="str"><x:v>End</x:v></x:c></x:row>
<x:row r="2"><x:c r="A2" t="s"><x:v>1</x:v></x:c><x:c r="B2" t="str"><x:v>001</x:v></x:c><x:c r="C2" t="str"><x:v>Mon</x:v></x:c><x:c r="D2" t="d"><x:v>08:59:59.999999</x:v></x:c><x:c r="E2" t="d"><x:v>10:50:00</x:v></x:c></x:row>
</x:sheetData></x:worksheet>`
	odsContent = `<office:document-content><office:body><office:spreadsheet><table:table table:name="List">
<table:table-row table:number-rows-repeated="3"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
<table:table-row><table:table-cell><text:p>Course</text:p></table:table-cell><table:table-cell><text:p>Section</text:p></table:table-cell><table:table-cell><text:p>Day</text:p></table:table-cell><table:table-cell><text:p>Start</text:p></table:table-cell><table:table-cell><text:p>End</text:p></table:table-cell></table:table-row>
<table:table-row><table:table-cell><office:annotation><text:p>a note</text:p></office:annotation><text:p>R&amp;D<text:s/>101</text:p></table:table-cell><table:table-cell office:value-type="float" office:value="1"><text:p>001</text:p></table:table-cell><table:table-cell><text:p>Mon</text:p></table:table-cell><table:table-cell office:value-type="time" office:time-value="PT09H00M00S"><text:p>9 AM</text:p></table:table-cell><table:table-cell office:value-type="time" office:time-value="PT10H50M00S"/></table:table-row>
<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
</table:table></office:spreadsheet></office:body></office:document-content>`
	webPage = `<html><body><table><tr><td colspan=5>Classes<tr><th>Course<th>Section<th>Day<th>Start<th>End<tr><td>R&amp;D&nbsp;101<td>001<td>Mon<td>9:00<td>10:50</table>`
)

func strictBook(sheet string) string {
	return zipped(
		"xl/workbook.xml", `<workbook xmlns:r="r"><sheets><sheet name="List" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Type="x/worksheet" Target="one.xml"/><Relationship Id="b" Type="x/sharedStrings" Target="/xl/s.xml"/></Relationships>`,
		"xl/s.xml", `<sst><si><t>Course</t></si><si><r><t>R&amp;D </t></r><r><t>101</t></r><rPh><t>no</t></rPh></si></sst>`, "xl/one.xml", sheet)
}

func formattedBook() string {
	book, padded := excelize.NewFile(), "000"
	must(0, book.SetSheetRow("Sheet1", "A1", &[]string{"Course", "Section", "Day", "Start", "End"}))
	must(0, book.SetSheetRow("Sheet1", "A2", &[]any{"R&D 101", 1, "Mon", 0.375, 0.4513888888}))
	must(0, book.SetCellStyle("Sheet1", "B2", "B2", must(book.NewStyle(&excelize.Style{CustomNumFmt: &padded}))))
	must(0, book.SetCellStyle("Sheet1", "D2", "E2", must(book.NewStyle(&excelize.Style{NumFmt: 18}))))
	return must(book.WriteToBuffer()).String()
}

func TestEveryKindOfFileReadsAlike(t *testing.T) {
	const csv = "Course,Section,Day,Start,End\nR&D 101,001,Mon,09:00,10:50\n"
	for name, content := range map[string]string{
		"plain.csv": csv, "semicolons.csv": strings.ReplaceAll(csv, ",", ";"), "tabs.tsv": strings.ReplaceAll(csv, ",", "\t"), "bars.txt": strings.ReplaceAll(csv, ",", " | "),
		"mac.csv": strings.ReplaceAll(csv, "\n", "\r"), "hint.csv": "sep=:\r\nCourse:Section:Day:Start:End\r\nR&D 101:=\"001\":Mon:0900:1050",
		"strict.xlsx": strictBook(strictSheet), "formatted.xlsx": formattedBook(), "misnamed.csv": formattedBook(),
		"calc.ods": zipped("content.xml", odsContent), "page.xls": webPage,
	} {
		t.Run(name, func(t *testing.T) {
			p := imported(t, nil, importers.Options{Times: importers.AsTimetable}, file(t, name, content)).Project
			equal(t, rows(p, "timetable"), "R&D 101|001|1|Mon|09:00|10:50")
		})
	}
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct {
		encoding    encoding.Encoding
		title, told string
	}{
		{unicode.UTF8, "Işık ve Gölge", ""}, {unicode.UTF8BOM, "Işık ve Gölge", ""},
		{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "Механика", ""}, {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "Économie", ""},
		{charmap.Windows1252, "Économie générale", "Windows-1252"}, {charmap.Windows1254, "Işık ve Gölge", "Windows-1254"}, {charmap.Windows1251, "Общая физика", "Windows-1251"},
	} {
		plan := imported(t, nil, importers.Options{}, file(t, "list.csv", must(c.encoding.NewEncoder().String("Course;Title\r\nCS101;"+c.title+"\r\n"))))
		equal(t, rows(plan.Project, "courses", "Title"), c.title)
		holds(t, account(plan), c.told)
	}
	polish := file(t, "list.csv", must(charmap.Windows1250.NewEncoder().String("Course;Title\nCS101;Łączność")))
	equal(t, rows(imported(t, nil, importers.Options{Encoding: "windows-1250"}, polish).Project, "courses", "Title"), "Łączność")
}

func TestFilesThatCannotBeReadAreNamedForWhatTheyAre(t *testing.T) {
	var locked, bomb bytes.Buffer
	must(0, excelize.NewFile().Write(&locked, excelize.Options{Password: "secret"}))
	archive := zip.NewWriter(&bomb)
	must(archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: 1 << 32}))
	must(0, archive.Close())
	for name, c := range map[string]struct{ content, want string }{
		"empty.csv":    {"", "is empty"},
		"blank.csv":    {",,\n,,\n", "nothing in it"},
		"old.xls":      {"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged"},
		"locked.xlsx":  {locked.String(), "password"},
		"cut.xlsx":     {formattedBook()[:900], "damaged or cut short"},
		"sheet.xlsx":   {strictBook(strictSheet[:400]), "damaged or cut short"},
		"list.pdf":     {"%PDF-1.7", "PDF"},
		"files.zip":    {zipped("a.csv", "x"), "unzip it"},
		"bomb.xlsx":    {bomb.String(), "limit of 512 MB"},
		"long.csv":     {"Course\n" + strings.Repeat("x", 100_001), "cell A2 is longer than the limit"},
		"quote.csv":    {"Course,Title\nCS101,\"Intro\nCS102,Data", "opens a quotation mark that is never closed"},
		"shifted.csv":  {"Course,Title,Hours\nCS101,Logic, Sets,2", `row 2: "2" lies beyond the last column`},
		"twice.csv":    {"Room,Capacity,Capacity\nB1,20,30", "both headed"},
		"garbled.csv":  {"Course,Days,Time\nCS101,MW,noonish\nCS102,XYZ,9-10", `row 2: Time "noonish"`},
		"rounded.csv":  {"Student,Course\n2.02E+11,A1\n2.02E+11,B1", `row 2: Student "2.02E+11" is a code that a spreadsheet has shortened`},
		"nameless.csv": {"Student,Course\n1,A1\n2,A1\n3,A1\n4,A1\n,A1", "row 6: Student is empty"},
	} {
		t.Run(name, func(t *testing.T) {
			holds(t, refusal(t, nil, importers.Options{}, file(t, name, c.content)), name, c.want)
		})
	}
	large := file(t, "large.csv", "")
	must(0, os.Truncate(large, 129<<20))
	holds(t, refusal(t, nil, importers.Options{}, large, "missing.csv"), "limit of 128 MB", "missing.csv")
}
