package cells

import (
	"archive/zip"
	"bytes"
	"testing"
)

// checkRows asserts what the rest of the importer relies on.
func checkRows(t *testing.T, data []byte) {
	book, err := Read(data, "")
	if err != nil {
		return
	}
	for _, sheet := range book.Sheets {
		for _, row := range sheet.Rows {
			if len(row.Cells) == 0 || row.Cells[len(row.Cells)-1] == "" {
				t.Fatalf("row %d is %q", row.Number, row.Cells)
			}
		}
	}
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{
		"a,b\n\"c \"\"d\"\"\",=\"01\"\r\n", "sep=;\na;b", "\xff\xfea\x00\t\x00b\x00", "\xc4\xe0;\xfd",
		`<html><table><tr><td rowspan=2 colspan=2>a<br>b<tr><td>c</table>`,
		`<office:document><office:spreadsheet><table:table table:name="a"><table:table-row table:number-rows-repeated="2"><table:table-cell table:number-rows-spanned="2" office:value-type="time" office:time-value="PT9H00M"><text:p>a<text:s text:c="2"/></text:p></table:table-cell></table:table-row></table:table></office:spreadsheet></office:document>`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(checkRows)
}

// FuzzXLSX varies the parts within a sound archive, which mutating its bytes would never reach.
func FuzzXLSX(f *testing.F) {
	f.Add(
		`<w><row r="1"><c r="B1" t="s"><v>0</v></c><c s="0"><v>0.5</v></c><c t="d"><v>2027-02-01T09:00</v></c></row><row><c t="inlineStr"><is><t><![CDATA[a]]></t></is></c><c><f>1</f></c></row><mergeCell ref="B1:C2"/></w>`,
		`<sst><si><r><t>a_x000A_&amp;</t></r></si></sst>`, `<s><numFmt numFmtId="164" formatCode="h:mm"/><cellXfs><xf numFmtId="164"/></cellXfs></s>`,
	)
	f.Fuzz(func(t *testing.T, sheet, strings, styles string) {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		for name, content := range map[string]string{
			"xl/workbook.xml":            `<w><sheet name="a" id="1"/></w>`,
			"xl/_rels/workbook.xml.rels": `<r><Relationship Id="1" Target="a"/><Relationship Type="sharedStrings" Target="b"/><Relationship Type="styles" Target="c"/></r>`,
			"xl/a":                       sheet, "xl/b": strings, "xl/c": styles,
		} {
			part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
			if err == nil {
				_, err = part.Write([]byte(content))
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if err := archive.Close(); err != nil {
			t.Fatal(err)
		}
		checkRows(t, data.Bytes())
	})
}
