package importers_test

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// cellsOf gives a sheet as another reader shows it.
func cellsOf(t *testing.T, content []byte, sheet string) string {
	t.Helper()
	book := must(excelize.OpenReader(bytes.NewReader(content)))
	var lines []string
	for _, row := range must(book.GetRows(cmp.Or(sheet, book.GetSheetName(0)))) {
		lines = append(lines, strings.Join(row, "|"))
	}
	return strings.Join(lines, "\n")
}

func check(t *testing.T, faults ...error) {
	t.Helper()
	if err := cmp.Or(faults...); err != nil {
		t.Fatal(err)
	}
}

func TestAWorkbookKeepsItsFormatsFormulasAndOtherSheets(t *testing.T) {
	const sheet = "Fall list"
	book := excelize.NewFile()
	check(t, book.SetSheetName("Sheet1", sheet))
	must(book.NewSheet("Totals"))
	for i, row := range [][]any{
		{"Course", "Section", "Days", "Start", "End", "Room", "Fee", "Doubled"},
		{"GEO100", 1, "MW", 9.0 / 24, 10.25 / 24, 101, 10},
		{"GEO200", 1, "T", 10.0 / 24, 11.25 / 24, 102, 20},
		{nil, 2, "R", 13.0 / 24, 14.25 / 24, 101, 30},
		{"GEO300", 1, "M", 13.0 / 24, 14.25 / 24, 102, 40},
		{"GEO300", 1, "F", 15.0 / 24, 16.25 / 24, 102, 40},
		{"GEO400", 1, "F", 9.0 / 24, 10.25 / 24, 102, 50},
	} {
		check(t, book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &row))
	}
	clock := must(book.NewStyle(&excelize.Style{NumFmt: 18, Font: &excelize.Font{Bold: true}}))
	check(t, book.SetCellStyle(sheet, "D2", "E7", clock), book.MergeCell(sheet, "A3", "A4"), book.SetColWidth(sheet, "C", "C", 31),
		book.SetCellFormula(sheet, "H2", "G2*2", excelize.FormulaOpts{Type: new(excelize.STCellFormulaTypeShared), Ref: new("H2:H7")}),
		book.SetCellFormula("Totals", "A1", `SUM('Fall list'!$G$2:$G$7)&"G3"&'Fall list'!G3&LOG10(G3)`), book.AutoFilter(sheet, "A1:H7", nil),
		book.AddComment(sheet, excelize.Comment{Cell: "B4", Text: "Ask first"}))
	path := filepath.Join(t.TempDir(), "list.xlsx")
	check(t, book.SaveAs(path))

	o := officeWith(t, path, importers.Options{})
	o.meet("GEO100-1", "Mon 09:00-10:15 101", "Thu 14:30-15:45 103")
	o.meet("GEO300-1", "Mon 13:00-14:15 102")
	o.meet("GEO400-1", "Fri 09:00-10:15 102", "Tue 08:00-08:50 101")
	sent := o.sendBack(path, importers.SendOptions{Highlight: true})
	equal(t, warningsOf(sent), "")
	equal(t, strings.ReplaceAll(cellsOf(t, sent.Content, sheet)+"\n", "|\n", "\n"), `Course|Section|Days|Start|End|Room|Fee|Doubled
GEO100|1|M|9:00 AM|10:15 AM|101|10
GEO100|1|R|2:30 PM|3:45 PM|103|10
GEO200|1|T|10:00 AM|11:15 AM|102|20
|2|R|1:00 PM|2:15 PM|101|30
GEO300|1|M|1:00 PM|2:15 PM|102|40
GEO400|1|F|9:00 AM|10:15 AM|102|50
GEO400|1|T|8:00 AM|8:50 AM|101|50
`)
	back := must(excelize.OpenReader(bytes.NewReader(sent.Content)))
	look := func(cell string) string {
		style := must(back.GetStyle(must(back.GetCellStyle(sheet, cell))))
		return fmt.Sprint(style.Fill.Color, style.Font != nil && style.Font.Bold)
	}
	equal(t, look("C2")+look("D2")+look("D3")+look("C4"), "[FFEB84] false[] true[FFEB84] true[] false")
	equal(t, must(back.GetCellValue(sheet, "D8", excelize.Options{RawCellValue: true}))[:6], "0.3333")
	equal(t, must(back.GetCellFormula(sheet, "H3"))+" "+must(back.GetCellFormula(sheet, "H5"))+" "+must(back.GetCellFormula(sheet, "H8")), "G3*2 G5*2 G8*2")
	equal(t, must(back.GetCellFormula("Totals", "A1")), `SUM('Fall list'!$G$2:$G$8)&"G3"&'Fall list'!G4&LOG10(G3)`)
	equal(t, fmt.Sprint(must(back.GetMergeCells(sheet))[0][0], " ", must(back.GetComments(sheet))[0].Cell, " ", must(back.GetColWidth(sheet, "C"))), "A4:A5 B5 31")
	holds(t, back.GetDefinedName()[0].RefersTo, "$A$1:$H$8")
}

func TestMergedCellsPartWhenTheirRowsDiffer(t *testing.T) {
	path := xlsx(t, "List\nCourse|Section|Day|Time|Room\nGEO100|1|Mon|09:00-09:50|R1\nGEO200|1|Tue|09:00-09:50|\nGEO300|1|Wed|09:00-09:50|\nmerge E2:E4")
	o := officeWith(t, path, importers.Options{})
	o.meet("GEO100-1", "Mon 09:00-09:50 R2")
	equal(t, cellsOf(t, o.sendBack(path, importers.SendOptions{}).Content, "List"),
		"Course|Section|Day|Time|Room\nGEO100|1|Mon|09:00-09:50|R2\nGEO200|1|Tue|09:00-09:50|R1\nGEO300|1|Wed|09:00-09:50|R1")
}

// shuffle moves each of so many meetings to a day on which its section has none, and to another meeting's start and room.
func (o office) shuffle(random *rand.Rand, count int) (moved []string) {
	x := timetable.NewIndex(o.Clone())
	placed := slices.DeleteFunc(slices.Clone(x.Meetings), func(m timetable.MeetingInfo) bool { _, is := o.Timetable[m.ID]; return !is })
	for _, at := range random.Perm(len(placed)) {
		m, like := &placed[at], &placed[random.IntN(len(placed))]
		day, start := random.IntN(len(o.Week.Days)), x.Extent(like, x.Project.Timetable[like.ID]).Start
		isTaken := slices.ContainsFunc(placed, func(other timetable.MeetingInfo) bool {
			return other.Section == m.Section && o.Timetable[other.ID].Day == day
		})
		to := x.PlaceAt(m, day, start)
		to.Rooms = x.Project.Timetable[like.ID].Rooms
		if to, fits := x.Fit(m, to); fits && !isTaken && (to.Rooms != nil || len(o.Rooms) == 0) && len(moved) < count && (to.Exact.IsZero() || m.Minutes != 0) && m.Numbers == 0 {
			o.Timetable[m.ID], moved = to, append(moved, x.SectionName(m.Section.ID))
		}
	}
	return moved
}

// sittingsOf lists when and where a project's sections meet.
func sittingsOf(p *timetable.Project) []string {
	x := timetable.NewIndex(p)
	var all []string
	for i := range x.Meetings {
		m := &x.Meetings[i]
		if at, placed := p.Timetable[m.ID]; placed {
			text := fmt.Sprint(x.Course(m.Section.Course).Code, m.Section.Name, p.Week.Days[at.Day].Name, x.Extent(m, at).Start)
			for _, room := range at.Rooms {
				text += x.Room(room).Name
			}
			all = append(all, text)
		}
	}
	return slices.Sorted(slices.Values(all))
}

func TestRealSchedulesComeBackAsTheyCame(t *testing.T) {
	french := importers.Options{Map: []importers.Mapping{
		{Field: "course", Column: "Cousig"}, {Field: "section", Column: "Grccod"}, {Field: "day", Column: "Perjousem"},
		{Field: "start", Column: "Perhredeb"}, {Field: "weeks", Column: "Grccodprt"}, {Field: "room", Column: "Loccod"},
	}}
	for name, options := range map[string]importers.Options{
		"banner-sections.csv": {}, "registrar-sections.csv": {Semester: "19/FA"}, "registrar-sections-strict.xlsx": {Semester: "20/SP"},
		"turkish-course-list.xlsx": {}, "french-meetings.csv": french,
	} {
		t.Run(name, func(t *testing.T) {
			path := testproject.Shared(t, "data", "sheets", name)
			o := officeWith(t, path, options)
			sent := o.sendBack(path, importers.SendOptions{})
			if equal(t, warningsOf(sent), ""); !bytes.Equal(sent.Content, must(os.ReadFile(path))) {
				t.Fatalf("unchanged, it differs in %v", sent.Cells)
			}
			if len(o.Timetable) == 0 {
				o.staff("FEF111-1", o.Instructors[0].Name)
				onlyRowsOf(t, path, o.sendBack(path, importers.SendOptions{}).Content, "FEF111")
				return
			}
			// One file numbers its times, and a move may be to one that it has no number for.
			complaints := func(sent *importers.Sent) string {
				return strings.TrimPrefix(warningsOf(sent), "These columns number the times, and are left empty for a time that no other row has: Pernum.")
			}
			random := rand.New(rand.NewPCG(1, 2))
			moved := o.shuffle(random, 1)
			sent = o.sendBack(path, importers.SendOptions{})
			equal(t, complaints(sent)+strings.Join(sent.Changed, " "), moved[0])
			onlyRowsOf(t, path, sent.Content, moved[0])

			o.shuffle(random, 150)
			sent = o.sendBack(path, importers.SendOptions{Highlight: filepath.Ext(name) == ".xlsx"})
			back := officeWith(t, file(t, name, string(sent.Content)), options)
			if want, got := sittingsOf(o.Project), sittingsOf(back.Project); !slices.Equal(got, want) {
				t.Errorf("imported again, it lacks %q", slices.DeleteFunc(want, func(s string) bool { return slices.Contains(got, s) }))
			}
			equal(t, complaints(sent), "")
		})
	}
}

// onlyRowsOf checks that the two files differ in one stretch of rows, which are all the section's course's.
func onlyRowsOf(t *testing.T, path string, content []byte, section string) {
	t.Helper()
	rowsIn := func(content []byte) []string {
		var all [][]string
		if filepath.Ext(path) == ".xlsx" {
			book := must(excelize.OpenReader(bytes.NewReader(content)))
			all = must(book.GetRows(book.GetSheetName(0)))
		} else {
			reader := csv.NewReader(bytes.NewReader(content))
			if !bytes.Contains(content[:40], []byte(",")) {
				reader.Comma = ';'
			}
			all = must(reader.ReadAll())
		}
		lines := make([]string, len(all))
		for i, row := range all {
			lines[i] = strings.Join(row, "|")
		}
		return lines
	}
	was, now := rowsIn(must(os.ReadFile(path))), rowsIn(content)
	for len(was) > 0 && was[0] == now[0] {
		was, now = was[1:], now[1:]
	}
	for len(was) > 0 && was[len(was)-1] == now[len(now)-1] {
		was, now = was[:len(was)-1], now[:len(now)-1]
	}
	if len(now) == 0 {
		t.Error("nothing differs")
	}
	code, _, _ := strings.Cut(section, "-")
	for _, row := range slices.Concat(was, now) {
		holds(t, row, strings.ReplaceAll(code, " ", "|"))
	}
}
