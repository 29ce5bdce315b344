package importers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/importers"
)

// rawBook is a workbook of one sheet, whose rows have cells divided by |. A cell that starts with < is XML.
func rawBook(t *testing.T, settings string, rows ...string) string {
	sheet := ""
	for _, row := range rows {
		sheet += "<row>"
		for cell := range strings.SplitSeq(row, "|") {
			if !strings.HasPrefix(cell, "<") {
				cell = `<c t="inlineStr"><is><t>` + cell + `</t></is></c>`
			}
			sheet += cell
		}
		sheet += "</row>"
	}
	return file(t, "book.xlsx", zipped(
		"xl/workbook.xml", `<workbook><sheets><sheet name="List" r:id="a"/></sheets>`+settings+`</workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Target="one.xml"/><Relationship Type="x/styles" Target="styles.xml"/></Relationships>`,
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0&quot;p&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
		"xl/one.xml", "<worksheet><sheetData>"+sheet+"</sheetData></worksheet>"))
}

// rawODS is like rawBook. A row that starts with ~ is filtered out.
func rawODS(t *testing.T, writer string, rows ...string) string {
	table := ""
	for _, row := range rows {
		row, hidden := strings.CutPrefix(row, "~")
		table += map[bool]string{false: "<table:table-row>", true: `<table:table-row table:visibility="filter">`}[hidden]
		for cell := range strings.SplitSeq(row, "|") {
			if !strings.HasPrefix(cell, "<") {
				cell = "<table:table-cell><text:p>" + cell + "</text:p></table:table-cell>"
			}
			table += cell
		}
		table += "</table:table-row>"
	}
	return file(t, "book.ods", zipped("meta.xml", "<meta><meta:generator>"+writer+"</meta:generator></meta>",
		"content.xml", `<content><office:spreadsheet><table:table table:name="List">`+table+"</table:table></office:spreadsheet></content>"))
}

func odsNumber(attributes, value, shown string) string {
	return fmt.Sprintf(`<table:table-cell %s office:value-type="float" office:value="%s"><text:p>%s</text:p></table:table-cell>`, attributes, value, shown)
}

func TestAnExtensionLeavesTheDateSystemAlone(t *testing.T) {
	path := rawBook(t, `<workbookPr date1904="true"/><extLst><ext><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst>`,
		"Setting|Value", `First day|<c s="1"><v>45540</v></c>`, `Last day|<c s="1"><v>45640</v></c>`)
	holds(t, rows(imported(t, nil, importers.Options{As: "project"}, path).Project, "project"), "First day|2028-09-06")
}

const (
	staffedHeader = "Course|Section|Meetings|Instructors|Students"
	zeroFormula   = `<c><f>Z1</f><v>0</v></c>`
	recalculate   = `<calcPr calcId="124519" fullCalcOnLoad="1"/>`
	odsFormula    = `table:formula="of:=[.Z1]"`
)

func TestFormulasWithNoResultAreRefused(t *testing.T) {
	book := func(settings, cell string) string {
		return rawBook(t, settings, staffedHeader, "GEO1|1|2|"+cell+"|"+cell)
	}
	ods := func(writer, cell string) string { return rawODS(t, writer, staffedHeader, "GEO1|1|2|"+cell+"|"+cell) }
	for name, path := range map[string]string{
		"excelize":             book("", `<c t="str"><f>Z1</f></c>`),
		"openpyxl":             book(recalculate, `<c><f>Z1</f><v/></c>`),
		"XlsxWriter":           book(recalculate, zeroFormula),
		"XlsxWriter, manual":   book(`<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>`, zeroFormula),
		"an empty stand-in":    book(recalculate, `<c t="str"><f>Z1</f><v></v></c>`),
		"PhpSpreadsheet":       book(`<calcPr calcCompleted="0" fullCalcOnLoad="1"/>`, `<c t="str"><f>Z1</f><v>0</v></c>`),
		"a shared formula":     book("", `<c><f t="shared" si="0"/></c>`),
		"ods, with no value":   ods("ODFPY/1.4", `<table:table-cell `+odsFormula+`/>`),
		"ods, with a stand-in": ods("ODFPY/1.4", odsNumber(odsFormula, "0", "0")),
	} {
		t.Run(name, func(t *testing.T) {
			holds(t, refusal(t, nil, importers.Options{}, path), "Instructors, in cell D2, is a formula with no saved result", "cell E2", "open the file")
		})
	}
	holds(t, refusal(t, nil, importers.Options{}, rawBook(t, "", `Course|Section|Meetings|<c t="str"><f>Z1</f></c>`, "GEO1|1|2|Ira Vane")), "cell D1 is a formula")
}

func TestCalculatedResultsAreKept(t *testing.T) {
	base := project(t, "Courses\n"+staffedHeader+"\nGEO1|1|2|Ira Vane|40")
	for name, path := range map[string]string{
		"xlsx": rawBook(t, `<calcPr calcId="191029"/>`, staffedHeader, `GEO1|1|2|<c t="str"><f>""</f><v></v></c>|`+zeroFormula),
		"ods":  rawODS(t, "LibreOffice/7.4", staffedHeader, `GEO1|1|2|<table:table-cell `+odsFormula+`><text:p/></table:table-cell>|`+odsNumber(odsFormula, "0", "0")),
	} {
		plan := imported(t, base, importers.Options{}, path)
		if s := plan.Project.Sections[0]; s.Size != 0 || len(s.Instructors) != 0 || strings.Contains(account(plan), "formula") {
			t.Errorf("%s: got %+v\n%s", name, s, account(plan))
		}
	}
	// A writer that gives some results may have given this one.
	plan := imported(t, base, importers.Options{}, rawBook(t, recalculate, staffedHeader, `GEO1|1|2|<c t="str"><f>Z1</f><v>Una Birk</v></c>|`+zeroFormula))
	if holds(t, account(plan), "may be stand-ins", "cell E2"); plan.Project.Sections[0].Size != 0 {
		t.Errorf("got %+v", plan.Project.Sections[0])
	}
	holds(t, refusal(t, base, importers.Options{}, rawBook(t, "", staffedHeader, "GEO1|1|2|"+zeroFormula+"|40")), "cell D2, is a formula whose saved result is 0")
}

func TestHiddenRowsAreCountedOrSkipped(t *testing.T) {
	book := must(excelize.OpenFile(xlsx(t, "List\nCourse|Hours\nGEO1|2\nOLD1|2\nOLD2|2\nGEO2|3")))
	must(0, book.SetRowVisible("List", 3, false))
	must(0, book.SetRowVisible("List", 4, false))
	must(0, book.SetColVisible("List", "B", false))
	must(0, book.Save())
	holds(t, account(imported(t, nil, importers.Options{}, book.Path)), "1 hidden column, read like the others: Hours")
	const hide = `<tr style="display: none">`
	for _, path := range []string{
		book.Path, rawODS(t, "", "Course|Hours", "GEO1|2", "~OLD1|2", "~OLD2|2", "GEO2|3"),
		file(t, "page.xls", "<table><tr><td>Course<td>Hours<tr><td>GEO1<td>2"+hide+"<td>OLD1<td>2"+hide+"<td>OLD2<td>2<tr><td>GEO2<td>3</table>"),
	} {
		plan := imported(t, nil, importers.Options{}, path)
		equal(t, rows(plan.Project, "courses", "Course"), "GEO1\nOLD1\nOLD2\nGEO2")
		holds(t, account(plan), "2 hidden rows, read like the others: 3 and 4", "--skip-hidden")
		plan = imported(t, nil, importers.Options{SkipHidden: true}, path)
		equal(t, rows(plan.Project, "courses", "Course"), "GEO1\nGEO2")
		holds(t, account(plan), "Skipped 2 rows: hidden")
	}
}

func TestAHiddenRowStillNamesTheStudentOfTheRowsBelow(t *testing.T) {
	path := rawODS(t, "", "Student ID|Course code", "51|GEO1", "|GEO2", "~52|GEO1", "|GEO3", "|GEO4")
	equal(t, rows(imported(t, nil, importers.Options{SkipHidden: true}, path).Project, "enrolments", "Student", "Course"), "51|GEO1\n51|GEO2\n52|GEO3\n52|GEO4")
}

func TestNamesTurnedIntoDatesAreReported(t *testing.T) {
	for path, want := range map[string]string{
		rawBook(t, "", "Room|Capacity", `<c s="1"><v>46815</v></c>|20`, "B1|20"):                                         "Room 2028-03-03 in book.xlsx, sheet List, cell A2",
		rawODS(t, "", "Room|Capacity", `<table:table-cell office:value-type="date" office:date-value="2028-03-03"/>|20`): "Room 2028-03-03",
		file(t, "rooms.csv", "Room,Capacity\nB1,20\n3-Mar,20\nMar-40,20"):                                                "Room 3-Mar in rooms.csv, cell A3; Room Mar-40",
	} {
		holds(t, account(imported(t, nil, importers.Options{}, path)), "turned these names into dates", want)
	}
	if said := account(imported(t, nil, importers.Options{}, rawBook(t, "", "Room|Capacity", "2028-03-03|20"))); strings.Contains(said, "dates") {
		t.Errorf("a text is taken for a date: %s", said)
	}
}

func TestAFormatChangesANameButNotACount(t *testing.T) {
	for _, path := range []string{
		rawBook(t, "", "Room|Capacity", `<c s="2"><v>12</v></c>|<c s="2"><v>40</v></c>`),
		rawODS(t, "", "Room|Capacity", odsNumber("", "12", "12p")+"|"+odsNumber("", "40", "40p")),
	} {
		equal(t, rows(imported(t, nil, importers.Options{}, path).Project, "rooms", "Room", "Capacity"), "12p|40")
	}
}
