package cells

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/richardlehane/mscfb"
)

// The files in testdata are one workbook, as LibreOffice saves it in each format.
func fixture(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func sheetsIn(t *testing.T, data []byte) (sheets []string) {
	t.Helper()
	book, err := Read(data, "")
	if err != nil {
		t.Fatal(err)
	}
	for _, sheet := range book.Sheets {
		text := fmt.Sprint(sheet.Name, " ", sheet.Hidden, sheet.HiddenColumns)
		for _, row := range sheet.Rows {
			text += fmt.Sprintf("\n%d%s %s", row.Number, map[bool]string{true: "h"}[row.Hidden]+map[bool]string{true: "s"}[row.Spanning], strings.Join(row.Cells, "|"))
		}
		sheets = append(sheets, text)
	}
	return sheets
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got\n%.2000s\nwant\n%.2000s", got, want)
	}
}

const kindsOfCell = `Schedule false [7]
1s Autumn schedule
2 Course|Section|Days|Start|End|First day|Seats|Old|Note
3 GEO 210|001|MW|09:00|10:20|2027-09-06|40 seats|x|Études & <marées>
4 GEO 210|002|TR|14:30|15:50|2027-09-07 08:15|1.5|-7|two
lines
5h OLD 100|003|F|08:00|08:50||12345678901|TRUE|(hidden)
7 BIO 305|004|TR|09:00|26:00|#DIV/0!|25%|FALSE|half bold`

func TestOldExcelReadsAsTheNewDoes(t *testing.T) {
	want := sheetsIn(t, fixture(t, "kinds.xlsx"))
	expect(t, want[0], kindsOfCell)
	// In the old format, LibreOffice saves 0 for the formula that gives a text.
	want[0] = strings.Replace(want[0], "004|TR", "004|0", 1)
	if book, _ := Read(fixture(t, "kinds.xls"), ""); !book.Sheets[0].Stale || !book.Sheets[0].IsFormulaZero(7, 2) {
		t.Error("that 0 is taken on trust")
	}
	// The last sheet's texts, of narrow and wide letters, run over several records.
	expect(t, strings.Join(sheetsIn(t, fixture(t, "kinds.xls")), "\n"), strings.Join(want, "\n"))
	expect(t, strings.Join(sheetsIn(t, fixture(t, "kinds-1904.xls")), "\n"), strings.Join(want[:2], "\n"))
}

func TestXMLSpreadsheet(t *testing.T) {
	// LibreOffice keeps few number formats in this form.
	plain := strings.NewReplacer("|00", "|", " seats", "", "BIO ", "", "25%", "25.00%").Replace(kindsOfCell)
	expect(t, sheetsIn(t, fixture(t, "kinds.xml"))[0], plain)
	expect(t, strings.Join(sheetsIn(t, []byte(excelXML)), "\n"), "Güz true []\n2 007||CS 1|26:30\n5 Ağaç|"+Uncalculated+"|09:15")
}

const excelXML = "<?xml version=\"1.0\" encoding=\"ISO-8859-9\"?>" + `<ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><ss:Styles>
<ss:Style ss:ID="a"><ss:NumberFormat ss:Format="000"/></ss:Style><ss:Style ss:ID="b" ss:Parent="a"/>
<ss:Style ss:ID="c"><ss:NumberFormat ss:Format="&quot;CS &quot;@"/></ss:Style><ss:Style ss:ID="d"><ss:NumberFormat ss:Format="[h]:mm"/></ss:Style>
<ss:Style ss:ID="e"><ss:NumberFormat ss:Format="h:mm"/></ss:Style></ss:Styles>
<ss:Worksheet ss:Name="G&#252;z"><ss:Table><ss:Column ss:StyleID="b"/><ss:Row ss:Index="2"><ss:Cell><ss:Data ss:Type="Number">7</ss:Data></ss:Cell><ss:Cell/>
<ss:Cell ss:StyleID="c"><ss:Data ss:Type="String">1</ss:Data><ss:Comment><ss:Data>note</ss:Data></ss:Comment></ss:Cell>
<ss:Cell ss:StyleID="d"><ss:Data ss:Type="DateTime">1900-01-01T02:30:00.000</ss:Data></ss:Cell></ss:Row><ss:Row ss:Span="1"/>
<ss:Row><ss:Cell><ss:Data ss:Type="String"><B>A` + "\xf0" + `</B>a` + "\xe7" + `</ss:Data></ss:Cell><ss:Cell ss:Formula="=1+1"/>
<ss:Cell ss:StyleID="e"><ss:Data ss:Type="DateTime">1904-01-01T09:15:00.000</ss:Data></ss:Cell></ss:Row></ss:Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></ss:Worksheet></ss:Workbook>`

// biff writes a record. An int takes two bytes.
func biff(kind recordKind, parts ...any) string {
	var data []byte
	for _, part := range parts {
		switch part := part.(type) {
		case int:
			data = binary.LittleEndian.AppendUint16(data, uint16(part))
		case float64:
			data = binary.LittleEndian.AppendUint64(data, math.Float64bits(part))
		case string:
			data = append(data, part...)
		}
	}
	return string(binary.LittleEndian.AppendUint16(binary.LittleEndian.AppendUint16(nil, uint16(kind)), uint16(len(data)))) + string(data)
}

// biffBook has one sheet, whose name is written as the version does.
func biffBook(version int, name, shared, cells string) []byte {
	head := biff(beginRecord, version, 5, 0, 0) + shared
	offset := len(head + biff(sheetRecord, 0, 0, 0, name) + biff(endRecord))
	return []byte(head + biff(sheetRecord, offset, 0, 0, name) + biff(endRecord) + biff(beginRecord, version, 0x10, 0, 0) + cells + biff(endRecord))
}

func TestRecordsThatLibreOfficeDoesNotWrite(t *testing.T) {
	formula := func(result float64, flags int) string { return biff(formulaRecord, 0, 0, 0, result, flags, 0, 0, 0) }
	for name, c := range map[string]struct {
		data []byte
		want string
	}{
		"Excel 95": {biffBook(0x500, "\x03G\xfcz", biff(codePageRecord, 1254)+biff(formatRecord, 164, "\x03000")+biff(styleRecord, 0, 0)+biff(styleRecord, 0, 164),
			biff(labelRecord, 0, 0, 0, 4, "A\xf0a\xe7")+biff(numberRecord, 0, 1, 1, 7.0)), "Güz false []\n1 Ağaç|007"},
		"a script's bare sheet, by columns": {[]byte(biff(beginRecord, 0, 0x10, 0, 0) + biff(labelRecord, 0, 0, 0, 3, "éa") + biff(labelRecord, 1, 0, 0, 2, "\xe9b") +
			biff(numberRecord, 0, 1, 0, 2.5) + biff(endRecord)), " false []\n1 éa|2.5\n2 éb"},
		"a text that widens in the next record, and its fonts in the one after": {biffBook(0x600, "\x01\x00a",
			biff(stringsRecord, 2, 0, 2, 0, 3, "\x08", 1, "ab")+biff(continueRecord, "\x01", 0x131, 0)+biff(continueRecord, 0, 1, "\x00z"),
			biff(sharedLabelRecord, 0, 0, 0, 0, 0)+biff(sharedLabelRecord, 0, 1, 0, 1, 0)), "a false []\n1 abı|z"},
		"a chart's numbers": {biffBook(0x600, "\x01\x00a", "", biff(numberRecord, 0, 0, 0, 1.0)+biff(beginRecord, 0x600, 0x20)+biff(numberRecord, 0, 0, 0, 9.0)+biff(endRecord)+
			biff(numberRecord, 1, 0, 0, 2.0)), "a false []\n1 1\n2 2"},
		"a formula that was never calculated": {biffBook(0x600, "\x01\x00a", "", formula(0, 3)), "a false []\n1 " + Uncalculated},
		"a formula that gives a text":         {biffBook(0x600, "\x01\x00a", "", biff(formulaRecord, 0, 0, 0, 0, 0, 0, 0xFFFF, 0)+biff(resultRecord, 2, "\x00TR")), "a false []\n1 TR"},
		"a formula that gives 0":              {biffBook(0x600, "\x01\x00a", "", formula(0, 0)), "a false []\n1 0"},
	} {
		t.Run(name, func(t *testing.T) { expect(t, sheetsIn(t, c.data)[0], c.want) })
	}
	if _, err := Read(biffBook(0x600, "\x01\x00a", biff(passwordRecord, 1), ""), ""); err != errLocked { //nolint:errorlint // It is not wrapped.
		t.Errorf("a locked file gives %v", err)
	}
}

func workbookStream(t testing.TB, name string) []byte {
	t.Helper()
	container, err := mscfb.New(bytes.NewReader(fixture(t, name)))
	for i := 0; err == nil; i++ {
		if container.File[i].Name == "Workbook" {
			stream, _ := io.ReadAll(container.File[i])
			return stream
		}
	}
	t.Fatal(err)
	return nil
}

func TestAnOldFileThatIsCutShortIsRefused(t *testing.T) {
	for _, data := range [][]byte{fixture(t, "kinds-1904.xls"), workbookStream(t, "kinds-1904.xls"), fixture(t, "kinds.xml")} {
		for size := 900; size < len(data)-600; size += 97 {
			if _, err := Read(data[:size], ""); err == nil {
				t.Fatalf("%d of %d bytes were read", size, len(data))
			}
		}
	}
}

func FuzzOldExcel(f *testing.F) {
	for _, seed := range [][]byte{fixture(f, "kinds-1904.xls"), workbookStream(f, "kinds-1904.xls"), []byte(excelXML), biffBook(0x500, "\x01a", "", biff(labelRecord, 0, 0, 0, 1, "a"))} {
		f.Add(seed)
	}
	f.Fuzz(checkRows)
}
