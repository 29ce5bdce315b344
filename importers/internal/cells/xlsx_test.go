package cells

import (
	"archive/zip"
	"bytes"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestNumberFormats(t *testing.T) {
	for _, c := range []struct{ code, stored, want string }{
		{`000000`, "42", "000042"}, {`00\-000`, "42", "00-042"}, {`00-000`, "1234567", "1234-567"}, {`000;@`, "4", "004"}, {`000"B"`, "4", "004B"},
		{`[$-ja-JP]0`, "46000", "46000"}, {`[$-de-DE]000`, "4", "004"}, {`[Red]000`, "4", "004"}, {`[Magenta]General`, "4", "4"}, {`[Color 10]00`, "4", "04"},
		{`#,##0`, "3141592", "3,141,592"}, {`"2030-"000`, "4", "2030-004"}, {`"Room #"0`, "4", "Room #4"}, {`"day "General`, "4", "day 4"}, {`"GEO"@`, "4", "GEO4"},
		{`[<=9999]00\-00;(0)\ 00\-00`, "123", "01-23"}, {`[<=9999]00\-00;(0)\ 00\-00`, "51234", "(5) 12-34"}, {`000\.000`, "1002", "001.002"},
		{`0.00`, "1.1000000000000001", "1.10"}, {`0%`, "0.07", "7%"}, {`00\:00`, "830", "08:30"}, {`00000`, "4.0", "00004"}, {`General`, "1.5E3", "1500"},
		// Nothing is rounded or hidden.
		{`0`, "1.5", "1.5"}, {`0" h"`, "1.5", "1.5 h"}, {`0.00E+00`, "203000000017", "203000000017"}, {`#,##0,`, "1500", "1500"}, {`;;;`, "4", "4"}, {`# ?/?`, "1.5", "1.5"},
		{`_(* #,##0_);_(* \(#,##0\);_(* "-"_);_(@_)`, "0", "0"}, {`000;(000)`, "-4", "-4"},
		{`[$-F400]h:mm:ss\ AM/PM`, "0.375", "09:00"}, {`hh:mm`, "46815.375", "09:00"}, {`[h]:mm`, "1.25", "30:00"}, {`[$-zh-CN]yyyy"年"m"月"d"日"`, "46815", "2028-03-03"},
		{`mmm`, "46815", "2028-03-03"}, {`dd/mm/yy\ hh:mm`, "46815.375", "2028-03-03 09:00"},
	} {
		if format := parseNumberFormat(c.code); format.text(c.stored, false) != c.want {
			t.Errorf("%s in %s is %q, want %q", c.stored, c.code, format.text(c.stored, false), c.want)
		}
	}
}

func TestALongSheetIsReadInStretches(t *testing.T) {
	const rows = 3 * stretchSize / 60
	for _, last := range []string{"end", "<![CDATA[</x:row>" + strings.Repeat(" ", 90_000) + "end]]>"} {
		var sheet strings.Builder
		sheet.WriteString("<x:worksheet><x:sheetData>")
		for n := range rows {
			fmt.Fprintf(&sheet, `<x:row><x:c><x:v>%d</x:v></x:c><x:c t="str"><x:v>a row> %d</x:v></x:c></x:row>`, n, n%7)
		}
		sheet.WriteString(strings.Repeat(`<x:row><x:c t="str"><x:v>`+last+"</x:v></x:c></x:row>", 9) + "</x:sheetData></x:worksheet>")
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		for name, content := range map[string]string{
			"xl/workbook.xml": `<w><sheet name="a" id="1"/></w>`, "xl/_rels/workbook.xml.rels": `<r><Relationship Id="1" Target="a"/></r>`, "xl/a": sheet.String(),
		} {
			must(must(archive.Create(name)).Write([]byte(content)))
		}
		must(0, archive.Close())
		got := must(Read(data.Bytes(), "")).Sheets[0].Rows
		if len(got) != rows+9 {
			t.Fatalf("got %d rows, want %d", len(got), rows+9)
		}
		for n, row := range got {
			if n < rows && strings.Join(row.Cells, "|") != fmt.Sprintf("%d|a row> %d", n, n%7) || n >= rows && !strings.HasSuffix(row.Cells[0], "end") {
				t.Fatalf("row %d is %.40q", n, row.Cells)
			}
		}
	}
}

func TestRepeatedTextsStayThemselves(t *testing.T) {
	r := repeats{calls: textsBeforeSharing - 10}
	for n := range 4 * rememberedTexts {
		if text := strconv.Itoa(n % (2 * rememberedTexts)); r.keep(text) != text {
			t.Fatalf("%s became %s", text, r.keep(text))
		}
	}
}

func pick[T any](random *rand.Rand, items ...T) T { return items[random.IntN(len(items))] }

// randomCell gives a value and a format in which excelize shows what we read: every digit, and dates in ISO form.
func randomCell(random *rand.Rand) (value any, format string) {
	zeros := func() string { return strings.Repeat("0", 1+random.IntN(5)) }
	number := random.IntN(pick(random, 10, 1000, 10_000_000))
	switch random.IntN(10) {
	case 0:
		return pick(random, "R&D <1>", "Işık", "a\nb", `"x"`, "007", "=1+1", "a_x0041_"), pick(random, "", "@", "000")
	case 1:
		return random.IntN(2) == 0, ""
	case 2:
		return time.Date(2020+random.IntN(20), 1, 1+random.IntN(365), 0, 0, 0, 0, time.UTC), "yyyy-mm-dd"
	case 3:
		return time.Date(2028, 1, 1+random.IntN(365), 8, 5*random.IntN(120), 0, 0, time.UTC), pick(random, "yyyy-mm-dd hh:mm", "hh:mm")
	case 4:
		return float64(random.IntN(100_000)) / 100, pick(random, "", "0.00", "#,##0.00", "000.000")
	case 5:
		return number, pick(random, "", "0", "#,##0", "[$-409]0", "0.0")
	case 6:
		return 1 + random.IntN(999), "000" + pick(random, `\-`, "-", `" "`) + "000" + zeros()
	case 7:
		return nil, ""
	}
	return number, pick(random, "", `"GEO"`, `\B`, "[Blue]") + zeros() + pick(random, "", `"A"`, `" days"`) + pick(random, "", ";@")
}

func randomBook(random *rand.Rand) *excelize.File {
	book, from1904 := excelize.NewFile(), random.IntN(2) == 0
	must(0, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
	must(book.NewSheet("Streamed & more"))
	stream := must(book.NewStreamWriter("Streamed & more"))
	for row := 1; row < 30; row += 1 + random.IntN(2) {
		var streamed []any
		for column := range random.IntN(8) {
			value, format := randomCell(random)
			name, style := fmt.Sprint(ColumnName(column), row), 0
			if format != "" {
				style = must(book.NewStyle(&excelize.Style{CustomNumFmt: &format}))
			}
			must(0, book.SetCellValue("Sheet1", name, value))
			must(0, book.SetCellStyle("Sheet1", name, name, style))
			streamed = append(streamed, excelize.Cell{Value: value, StyleID: style})
		}
		hidden := random.IntN(4) == 0
		must(0, book.SetRowVisible("Sheet1", row, !hidden))
		must(0, stream.SetRow("B"+strconv.Itoa(row), streamed, excelize.RowOpts{Hidden: hidden}))
	}
	must(0, stream.Flush())
	return book
}

func TestWorkbooksReadAsExcelizeReadsThem(t *testing.T) {
	compared := 0
	for seed := range uint64(40) {
		data := must(randomBook(rand.New(rand.NewPCG(seed, 0))).WriteToBuffer())
		ours := must(Read(data.Bytes(), ""))
		theirs := must(excelize.OpenReader(data))
		for i, name := range theirs.GetSheetList() {
			rows := ours.Sheets[i].Rows
			for n, want := range must(theirs.GetRows(name)) {
				if strings.Join(want, "") == "" {
					continue
				}
				wanted := fmt.Sprintf("%s %d %q %t", name, n+1, want, !must(theirs.GetRowVisible(name, n+1)))
				if len(rows) == 0 {
					t.Fatalf("seed %d: missing %s", seed, wanted)
				}
				if got := fmt.Sprintf("%s %d %q %t", ours.Sheets[i].Name, rows[0].Number, rows[0].Cells, rows[0].Hidden); got != wanted {
					t.Fatalf("seed %d:\n got %s\nwant %s", seed, got, wanted)
				}
				rows, compared = rows[1:], compared+len(want)
			}
			if len(rows) > 0 {
				t.Fatalf("seed %d: %s has more rows: %v", seed, name, rows)
			}
		}
	}
	if compared < 1000 {
		t.Errorf("only %d cells were compared", compared)
	}
}
