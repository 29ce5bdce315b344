package exporters_test

import (
	"bytes"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// eachText gives the words of the PDF, the workbook and the web page, with single spaces and no dots between facts.
func eachText(t *testing.T, p *timetable.Project, options exporters.Options, test func(t *testing.T, text string)) {
	t.Helper()
	workbook := ""
	for _, sheet := range readWorkbook(t, export(t, exporters.Excel, p, options)) {
		sheet.checkMerges(t)
		workbook += " " + sheet.all()
	}
	for name, text := range map[string]string{
		"pdf": pdfText(readPDF(t, export(t, exporters.PDF, p, options))...), "excel": workbook, "web": htmlText(elements(readHTML(t, p, options), "main")[0]),
	} {
		t.Run(name, func(t *testing.T) {
			test(t, strings.Join(strings.Fields(strings.NewReplacer("·", " ", "|", " ").Replace(text)), " "))
		})
	}
}

func lacks(t *testing.T, text string, unwanted ...string) {
	t.Helper()
	for _, words := range unwanted {
		if strings.Contains(text, words) {
			t.Errorf("%q is in:\n%s", words, text)
		}
	}
}

func wordsOf(page printedPage, text string) []printedWord {
	return slices.DeleteFunc(slices.Clone(page.Words), func(w printedWord) bool { return w.Text != text })
}

func TestADepartmentsWeekFitsOnePageWithItsTitles(t *testing.T) {
	legend := officialDesign()
	legend.Legend = true
	for name, design := range map[string]timetable.PageDesign{"plain": {}, "official": officialDesign(), "legend": legend} {
		t.Run(name, func(t *testing.T) {
			b := departmentProject()
			b.Design = design
			pages := readPDF(t, export(t, exporters.PDF, b.Project, views(exporters.Departments)))
			sheet := readWorkbook(t, export(t, exporters.Excel, b.Project, views(exporters.Departments)))[0]
			if len(pages) != 1 || math.Round(pages[0].Width) != 595 || sheet.Page.Wide != "1" || sheet.Page.Tall != "1" {
				t.Fatalf("it takes %d pages, and %+v in Excel", len(pages), sheet.Page)
			}
			eachText(t, b.Project, views(exporters.Departments), func(t *testing.T, text string) {
				for _, section := range b.Sections {
					contains(t, strings.ReplaceAll(text, "- ", "-"), section.Title)
				}
			})
			// Every year has these three periods, so all their steps must be alike.
			first, second, third := wordsOf(pages[0], "09:00–09:50"), wordsOf(pages[0], "10:00–10:50"), wordsOf(pages[0], "11:00–11:50")
			step := second[0].Top - first[0].Top
			for year := range 4 {
				if math.Abs(second[year].Top-first[year].Top-step) > 0.1 || math.Abs(third[year].Top-second[year].Top-step) > 0.1 {
					t.Errorf("the rows of year %d are uneven", year+1)
				}
			}
		})
	}
}

func TestADesignReachesEveryFormatAsText(t *testing.T) {
	b := departmentProject()
	b.Design = officialDesign()
	b.Design.Titles[1], b.Design.Footnote, b.Design.Signatures[1].Office = "=1+2 &P (Tj)", "<script>x()</script>\n{date} %s", "@Dean"
	b.Design.TwelveHour, b.Design.Legend, b.Design.Facts = true, true, []timetable.Fact{timetable.RoomsFact, timetable.TimesFact, timetable.CodeFact}
	eachText(t, b.Project, exporters.Options{Only: "Year 2"}, func(t *testing.T, text string) {
		contains(t, text, "Northfield University", "=1+2 &P (Tj)", "<script>x()</script>", "{date} %s", "Prof. Dr. Ingrid Solheim", "@Dean", "Approved on 12 January 2027",
			"A-102 1:00–3:50 pm MA201", "MA201 Linear Algebra Lect. Hannah Brandt")
		lacks(t, text, "13:00", "Issued", "Group A")
	})
	lacks(t, string(export(t, exporters.HTML, b.Project, exporters.Options{})), "<script>x()")
	contains(t, string(export(t, exporters.CSV, b.Project, exporters.Options{})), "13:00,15:50,A-102,Linear Algebra,Hannah Brandt")
	contains(t, readWorkbook(t, export(t, exporters.Excel, b.Project, views(exporters.List)))[0].all(), "13:00|15:50|A-102|Linear Algebra|Hannah Brandt")
}

func TestTheLogoIsInEveryFormat(t *testing.T) {
	b := departmentProject()
	b.Design = officialDesign()
	options := exporters.Options{Only: "Year 1"}
	preview, err := exporters.NewPreview(b.Project, options)
	if err != nil {
		t.Fatal(err)
	}
	for _, at := range []color.Color{render(t, export(t, exporters.PDF, b.Project, options), 842).At(49, 49), preview.Image(0, 842, 842).At(49, 49)} {
		if red, _, blue, _ := at.RGBA(); red>>8 > 0x30 || blue>>8 < 0x80 {
			t.Errorf("the logo's middle is %v", at)
		}
	}
	book, err := excelize.OpenReader(bytes.NewReader(export(t, exporters.Excel, b.Project, views(exporters.Terms))))
	if err != nil {
		t.Fatal(err)
	}
	if pictures, err := book.GetPictures("Year 4", "A1"); len(pictures) != 1 || string(pictures[0].File) != b.Design.Logo {
		t.Errorf("the sheet has %d pictures: %v", len(pictures), err)
	}
	contains(t, string(export(t, exporters.HTML, b.Project, options)), "url(data:image/png;base64,", "img-src data:")
	b.Design.Logo = b.Design.Logo[:100]
	if err := exporters.Check(exporters.PDF, b.Project, options); err == nil || !strings.Contains(err.Error(), "logo is damaged") {
		t.Errorf("half a logo gives %v", err)
	}
}

func TestPaperComesFromTheOptionThenTheDesign(t *testing.T) {
	b := smallProject()
	for _, c := range []struct {
		design string
		option exporters.Paper
		code   int
	}{{"", "", 9}, {"Letter", "", 1}, {"Letter", exporters.A3, 8}} {
		b.Design.Paper = c.design
		if got := readWorkbook(t, export(t, exporters.Excel, b.Project, exporters.Options{Paper: c.option}))[1].Page.Paper; got != c.code {
			t.Errorf("%+v gives %d", c, got)
		}
	}
}

func TestDaysAsRows(t *testing.T) {
	b := departmentProject()
	b.Design.Days = timetable.DaysAsRows
	page := readPDF(t, export(t, exporters.PDF, b.Project, exporters.Options{Only: "Year 2"}))[0]
	monday, tuesday, algebra, one := wordsOf(page, "Monday")[0], wordsOf(page, "Tuesday")[0], wordsOf(page, "MA201")[0], wordsOf(page, "13:00")[0]
	if algebra.Top < monday.Bottom || algebra.Top > tuesday.Bottom || math.Abs(algebra.Left-one.Left) > 20 {
		t.Errorf("%+v is not beside %+v and under %+v", algebra, tuesday, one)
	}
	sheet := readWorkbook(t, export(t, exporters.Excel, b.Project, exporters.Options{Only: "Year 2"}))[0]
	for at, text := range sheet.text {
		if strings.HasPrefix(text, "MA201") && (sheet.text[position{1, at.row}] != "Tuesday" || at.column != 6 || sheet.end(at).column != 8) {
			t.Errorf("MA201 runs from %v to %v", at, sheet.end(at))
		}
	}
	contains(t, sheet.all(), "MA201")
	contains(t, string(export(t, exporters.HTML, b.Project, exporters.Options{Only: "Year 2"})), "scroll turned", "grid-column-end:span 3")
}

func TestInstructorsHaveTitlesAndExclusionsLabels(t *testing.T) {
	b := departmentProject()
	eachText(t, b.Project, exporters.Options{Only: "Ayşe Karaman"}, func(t *testing.T, text string) {
		contains(t, text, "Prof. Dr. Ayşe Karaman", "Board meeting")
		lacks(t, text, "(Board meeting)")
	})
	// A meeting covers this one, so it is named under the week.
	b.Exclusions[0].Times = timetable.Times{Day: 0, From: 0, To: 1}
	eachText(t, b.Project, exporters.Options{Only: "Ayşe Karaman"}, func(t *testing.T, text string) { contains(t, text, "Mon 09:00–10:50 (Board meeting)") })
	eachText(t, b.Project, exporters.Options{Only: "Evening programme"}, func(t *testing.T, text string) {
		contains(t, text, "18:00–18:50", "Dr. Lucía Ferrer")
		lacks(t, text, "17:00", "available")
	})
	contains(t, pdfText(readPDF(t, export(t, exporters.PDF, b.Project, views(exporters.Departments)))...), "· Lindqvist")
}

func TestPickedTerms(t *testing.T) {
	b := departmentProject()
	eachText(t, b.Project, exporters.Options{Terms: []string{"year 3", "Year 1"}}, func(t *testing.T, text string) {
		contains(t, text, "Computer Engineering", "2 terms", "CE101", "CE301")
		lacks(t, text, "CE201", "CE501")
	})
	for _, options := range []exporters.Options{
		{Terms: []string{"Year 9"}}, {Terms: []string{"Computer Engineering"}}, {Terms: []string{"Year 1"}, Only: "Year 2"},
		{Terms: []string{"Year 1"}, Views: []exporters.View{exporters.Rooms}},
	} {
		if _, refused := errors.AsType[*exporters.UsageError](exporters.Check(exporters.PDF, b.Project, options)); !refused {
			t.Errorf("%+v is accepted", options)
		}
	}
}

func TestACrowdedExcelWeekBreaksBetweenDays(t *testing.T) {
	sheet := readWorkbook(t, export(t, exporters.Excel, crowdedProject(6, 2).Project, views(exporters.Terms)))[0]
	if sheet.Fit.ToPage || sheet.Page.Scale < 75 || len(sheet.ColumnBreaks) == 0 {
		t.Fatalf("it prints as %+v with breaks %v", sheet.Page, sheet.ColumnBreaks)
	}
	for _, merge := range sheet.Merges {
		for _, cut := range sheet.ColumnBreaks {
			if from, to := merge.corners(); from.column <= cut.After && cut.After < to.column {
				t.Errorf("a page ends within %s", merge.Ref)
			}
		}
	}
}

func TestTheFullestDesignCutsAndOverlapsNothing(t *testing.T) {
	design := officialDesign()
	design.Titles = slices.Repeat([]string{strings.Repeat("Wide words ", 13)}, timetable.MaxTitleLines)
	design.Signatures = slices.Repeat([]timetable.Signature{{Name: strings.Repeat("W", 80), Office: strings.Repeat("Vice ", 16)}}, timetable.MaxSignatures)
	design.Footnote, design.Legend, design.TwelveHour = strings.Repeat("Many words ", 54), true, true
	projects := []*timetable.Project{departmentProject().Project, campusProject().Project, examProject().Project, timetable.New()}
	for seed := range uint64(4) {
		projects = append(projects, scrambled(testproject.RandomOffGrid(seed), seed))
	}
	for i, p := range projects {
		p.Design, design.Days = design, timetable.DaysAsRows-timetable.DayLayout(i/2%3)
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			eachText(t, p, views(exporters.Departments, exporters.Terms, exporters.Rooms), func(t *testing.T, text string) { contains(t, text, "Many words") })
		})
	}
}

func TestADesignsOwnWordsAreInTheCatalogue(t *testing.T) {
	p := smallProject().Project
	p.Design = timetable.PageDesign{Status: timetable.DraftStatus, Legend: true, TwelveHour: true, Days: timetable.DaysAsRows}
	eachText(t, p, exporters.Options{Views: []exporters.View{exporters.Terms}, Reader: pseudo.Reader()}, func(t *testing.T, text string) {
		if escapes := pseudo.Escapes(text, pseudo.Names(p)...); escapes != nil {
			t.Errorf("the pages say %q", escapes)
		}
	})
}

func TestTheDataWorkbookSaysThatItLeavesTheDesign(t *testing.T) {
	b := smallProject()
	b.Design.Footnote = "Subject to change"
	_, warnings := exportWarned(t, exporters.Excel, b.Project, views(exporters.Data))
	contains(t, strings.Join(warnings, " "), "page design is not in the data workbook")
}
