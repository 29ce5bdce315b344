package excel

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters/internal/page"
)

// The margins of a printed sheet, in inches.
const (
	sideMargin = 0.4
	endMargin  = 0.6
)

// printing says how a sheet goes on paper.
type printing struct {
	landscape bool
	// pagesTall is 0 for as many as it takes.
	pagesWide, pagesTall int
	// breaks are the rows of a board that start a page.
	breaks []int
	// title and byline go in the margin of a sheet whose cells have no heading.
	title, byline string
}

// printable returns the size within the margins, in points.
func (b *book) printable(landscape bool) (width, height float64) {
	width, height = b.Paper.Short, b.Paper.Long
	if landscape {
		width, height = height, width
	}
	return width - 2*72*sideMargin, height - 2*72*endMargin
}

func (s *sheet) setUp(p printing) {
	orientation := "portrait"
	if p.landscape {
		orientation = "landscape"
	}
	s.check(s.file.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	s.check(s.file.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	s.check(s.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{
		Size: &s.Paper.ExcelCode, Orientation: &orientation, FitToWidth: &p.pagesWide, FitToHeight: &p.pagesTall, FirstPageNumber: new(uint(1)),
	}))
	s.check(s.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{
		Left: new(sideMargin), Right: new(sideMargin), Top: new(endMargin), Bottom: new(endMargin),
		Header: new(0.3), Footer: new(0.3), Horizontally: new(true),
	}))
	margins := &excelize.HeaderFooterOptions{}
	if s.Draft != "" {
		margins.OddFooter = "&L&9&B" + inMargin(s.Draft, 160)
	}
	if p.pagesTall != 1 || p.pagesWide != 1 {
		margins.OddFooter += "&R&9&A · Page &P"
	}
	if p.title != "" {
		margins.OddHeader = "&L&B" + inMargin(p.title, 40) + "&B  " + inMargin(p.byline, 200)
	}
	s.check(s.file.SetHeaderFooter(s.name, margins))
	if s.frozenRows > 0 {
		repeated := reference(s.name) + "$" + strconv.Itoa(s.frozenRows) + ":$" + strconv.Itoa(s.frozenRows)
		if s.frozenColumns > 0 {
			repeated = reference(s.name) + "$A:$" + string(rune('A'+s.frozenColumns-1)) + "," + repeated
		}
		s.check(s.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: repeated, Scope: s.name}))
	}
}

// inMargin makes text fit for a header or footer, which holds 255 characters and reads & as a command.
func inMargin(text string, longest int) string {
	var escaped strings.Builder
	length := 0
	for _, r := range page.OneLine(text) {
		letter := strings.ReplaceAll(string(r), "&", "&&")
		if length += units(letter); length >= longest {
			return escaped.String() + "…"
		}
		escaped.WriteString(letter)
	}
	return escaped.String()
}
