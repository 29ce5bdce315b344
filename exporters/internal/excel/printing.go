package excel

import (
	"strconv"
	"strings"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable/message"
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
	// scale, in per cent, replaces the fitting to pages when it is not 0. columnBreaks are then the sheet's columns that start a page.
	scale        int
	columnBreaks []int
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

// margins returns the header and the footer, in Excel's codes.
func (s *sheet) margins(p printing) (header, footer string) {
	if s.Draft != "" {
		footer = "&L&9&B" + inMargin(s.Draft, 160)
	}
	if p.pagesTall != 1 || p.pagesWide != 1 {
		footer += "&R&9&A · " + s.Say("Page {page}", message.With("page", "&P"))
	}
	if p.title != "" {
		header = "&L&B" + inMargin(p.title, 40) + "&B  " + inMargin(p.byline, 200)
	}
	return header, footer
}

// repeated refers to the cells that every printed page shows.
func (s *sheet) repeated() string {
	rows := reference(s.name) + "$" + strconv.Itoa(s.frozenRows) + ":$" + strconv.Itoa(s.frozenRows)
	if s.frozenColumns == 0 {
		return rows
	}
	return reference(s.name) + "$A:$" + string(rune('A'+s.frozenColumns-1)) + "," + rows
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
