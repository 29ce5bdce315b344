package wishbook

import (
	"encoding/json"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/internal/ground/wishform"
)

// The columns, counted from 1, and their widths in characters.
const (
	keyColumn = iota + 1
	labelColumn
	firstDayColumn

	labelWidth, dayWidth = 19, 16
	fewestDayColumns     = 5
	lineHeight           = 14.5
	textFormat           = 49
)

// sheet is a form being written, a row at a time. It keeps the first error.
type sheet struct {
	file *excelize.File
	name string
	// row is the one being written, and last the last column.
	row, last                                                    int
	height                                                       float64
	title, note, heading, label, dayName, answer, number, typing int
	err                                                          error
}

func newSheet(name string, days int) *sheet {
	s := &sheet{file: excelize.NewFile(), name: name, row: 1, last: labelColumn + max(days, fewestDayColumns)}
	s.check(s.file.SetSheetName(s.file.GetSheetName(0), name))
	var box []excelize.Border
	for _, side := range []string{"left", "right", "top", "bottom"} {
		box = append(box, excelize.Border{Type: side, Color: "A6A6A6", Style: 1})
	}
	left := &excelize.Alignment{Horizontal: "left", Vertical: "center", WrapText: true}
	centre := &excelize.Alignment{Horizontal: "center", Vertical: "center", ShrinkToFit: true}
	input := func(format int, alignment *excelize.Alignment) int {
		return s.style(excelize.Style{NumFmt: format, Border: box, Fill: fill("FFFBE6"), Alignment: alignment, Protection: &excelize.Protection{}})
	}
	s.title = s.style(excelize.Style{Font: &excelize.Font{Bold: true, Size: 16}, Alignment: &excelize.Alignment{Vertical: "center", ShrinkToFit: true}, NumFmt: textFormat})
	s.note = s.style(excelize.Style{Font: &excelize.Font{Size: 10, Color: "404040"}, Alignment: left})
	s.heading = s.style(excelize.Style{Font: &excelize.Font{Bold: true, Size: 11, Color: "FFFFFF"}, Fill: fill("34568B"), Alignment: left})
	s.label = s.style(excelize.Style{Border: box, Alignment: left, NumFmt: textFormat})
	s.dayName = s.style(excelize.Style{Font: &excelize.Font{Bold: true, Size: 11}, Border: box, Fill: fill("E8EDF5"), Alignment: centre, NumFmt: textFormat})
	s.answer, s.number, s.typing = input(textFormat, centre), input(0, centre), input(textFormat, left)
	s.check(s.file.SetColWidth(name, s.letters(labelColumn), s.letters(labelColumn), labelWidth))
	s.check(s.file.SetColWidth(name, s.letters(firstDayColumn), s.letters(s.last), dayWidth))
	s.check(s.file.SetColVisible(name, s.letters(keyColumn), false))
	return s
}

func fill(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}

func (s *sheet) check(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *sheet) style(style excelize.Style) int {
	if style.Font != nil {
		style.Font.Family = "Calibri" //wording:fixed The font of the other cells.
	}
	id, err := s.file.NewStyle(&style)
	s.check(err)
	return id
}

func (s *sheet) letters(column int) string {
	letters, err := excelize.ColumnNumberToName(column)
	s.check(err)
	return letters
}

func (s *sheet) cell(column int) string { return s.letters(column) + strconv.Itoa(s.row) }

// next starts a row that is so many lines high.
func (s *sheet) next(lines float64) {
	s.row++
	height := min(lines*lineHeight+2, excelize.MaxRowHeight)
	s.height += height
	s.check(s.file.SetRowHeight(s.name, s.row, height))
}

// lines estimates how many a text needs across the columns, since merged cells do not grow by themselves.
func (s *sheet) lines(text string, from, to int) float64 {
	width := (to - from + 1) * dayWidth
	if from == labelColumn {
		width += labelWidth - dayWidth
	}
	return float64(1 + utf8.RuneCountInString(text)/(width+1))
}

// put writes a text across the columns.
func (s *sheet) put(from, to, style int, text string) {
	if to > from {
		s.check(s.file.MergeCell(s.name, s.cell(from), s.cell(to)))
	}
	if text != "" {
		s.check(s.file.SetCellStr(s.name, s.cell(from), text))
	}
	s.check(s.file.SetCellStyle(s.name, s.cell(from), s.cell(to), style))
}

// across writes a row of one text.
func (s *sheet) across(style int, text string) {
	s.next(s.lines(text, labelColumn, s.last))
	s.put(labelColumn, s.last, style, text)
}

func (s *sheet) key(key wishform.Key) {
	encoded, err := json.Marshal(key)
	s.check(err)
	s.check(s.file.SetCellStr(s.name, s.cell(keyColumn), string(encoded)))
}

// offerWords gives the cells from one down to the current row's a drop-down list, which refuses no typed word, and a colour for each of its words.
func (s *sheet) offerWords(first string, column int, words [wishform.Wishes]string) {
	cells := first + ":" + s.cell(column)
	var listed []string
	var colours []excelize.ConditionalFormatOptions
	for wish, word := range words {
		if word == "" {
			continue
		}
		colour := [wishform.Wishes]string{"C6E8C6", "E3F0FA", "FFE0A8", "F4B8B8"}[wish]
		format, err := s.file.NewConditionalStyle(&excelize.Style{Fill: fill(colour)})
		s.check(err)
		listed, colours = append(listed, word), append(colours, excelize.ConditionalFormatOptions{Type: "cell", Criteria: "==", Format: &format, Value: `"` + word + `"`})
	}
	list := excelize.NewDataValidation(true)
	list.Sqref = cells
	s.check(list.SetDropList(listed))
	s.check(s.file.AddDataValidation(s.name, list))
	s.check(s.file.SetConditionalFormat(s.name, cells, colours))
}

// finish fits the form to a page while it stays legible there, and leaves only its answers open to typing. There is no password.
func (s *sheet) finish(paper string) {
	const tallestOnOnePage = 1150
	yes, no, wide, tall, margin := true, false, 1, 1, 0.5
	if s.height > tallestOnOnePage {
		tall = 0
	}
	size, orientation := 9, "portrait"
	if paper == "Letter" { //wording:fixed The size's name.
		size = 1
	}
	if s.last-labelColumn > 7 {
		orientation = "landscape"
	}
	s.check(s.file.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: &yes}))
	s.check(s.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{Size: &size, Orientation: &orientation, FitToWidth: &wide, FitToHeight: &tall}))
	s.check(s.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{Left: &margin, Right: &margin, Top: &margin, Bottom: &margin, Horizontally: &yes}))
	s.check(s.file.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: &no}))
	s.check(s.file.ProtectSheet(s.name, &excelize.SheetProtectionOptions{SelectLockedCells: true, SelectUnlockedCells: true, FormatColumns: true, FormatRows: true}))
	s.check(s.file.SetDocProps(&excelize.DocProperties{Creator: "Termweave"})) //wording:fixed The program's name.
}
