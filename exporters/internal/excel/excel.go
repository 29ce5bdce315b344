// Package excel writes a document as a workbook with a sheet for each page, set up for printing.
package excel

import (
	"io"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable/message"
)

const contentsSheet message.Pattern = "Contents"

// book is a workbook being written. It keeps the first error, so that the layout reads without checks.
type book struct {
	*page.Document
	*archive
	// file holds only the styles and the properties.
	file         *excelize.File
	styles       map[style]int
	contentsName string
	err          error
}

// Write writes the document. With more than one page, the first sheet links to the others.
func Write(w io.Writer, document *page.Document) error {
	b := &book{Document: document, archive: newArchive(w), file: excelize.NewFile(), styles: map[style]int{}}
	defer b.file.Close()
	b.check(b.file.SetDefaultFont(typeface))
	b.check(b.file.SetDocProps(&excelize.DocProperties{Title: document.Name(), Creator: "Termweave"})) //wording:fixed The program's name.
	names := b.sheetNames()
	if b.hasContents() {
		b.contents(names)
	}
	for i := range document.Pages {
		switch p := &document.Pages[i]; {
		case p.Board != nil:
			b.board(names[i], p)
		case p.Flat:
			b.list(names[i], p)
		default:
			b.tables(names[i], p)
		}
	}
	if b.drawings != nil {
		b.check(b.storeLogo(b.Logo.File))
	}
	if b.err != nil {
		return b.err
	}
	return b.close(b.file)
}

func (b *book) hasContents() bool { return len(b.Pages) > 1 }

func (b *book) check(err error) {
	if b.err == nil {
		b.err = err
	}
}

// sheetNames names each page's sheet, and that of the contents.
func (b *book) sheetNames() []string {
	pages := b.Pages
	namer := page.Namer{Longest: excelize.MaxSheetNameLength, Length: units, Forbidden: `:\/?*[]`, Trimmed: "' ", Reader: b.Reader}
	b.contentsName = namer.Name(b.Say(contentsSheet))
	namer.Name("History") //wording:fixed Excel keeps this name for itself.
	names := make([]string, len(pages))
	// The lists choose first, so that whoever reads them finds them under their usual names.
	for _, flat := range []bool{true, false} {
		for i := range pages {
			if pages[i].Flat == flat {
				names[i] = namer.Name(pages[i].Title)
			}
		}
	}
	return names
}

// units is the length of text as Excel counts it.
func units(text string) int { return len(utf16.Encode([]rune(text))) }

// reference is the sheet's name as it stands before a cell's.
func reference(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'!" }

func (b *book) contents(names []string) {
	s := b.newSheet(b.contentsName, []float64{200, 150, 130, 140})
	s.line(b.Name(), style{size: titleSize, bold: true})
	s.line(b.Say("Issued {date}. Click a name to open its sheet, and a timetable's title to come back.", message.With("date", b.Date)), style{size: textSize, ink: page.Grey})
	s.line(b.Draft, s.warning())
	for i := range b.Pages {
		p := &b.Pages[i]
		if i == 0 || p.Chapter != b.Pages[i-1].Chapter {
			s.space()
			s.line(p.Chapter, style{size: textSize, bold: true, fill: page.StrongRow})
		}
		plain, link, warning := style{size: textSize, bottom: thinRule}, style{size: textSize, bottom: thinRule, link: true}, s.warning()
		warning.bottom = thinRule
		s.cells(cell{page.OneLine(p.Title), link}, cell{page.OneLine(p.Department), plain}, cell{p.Summary, plain}, cell{p.Alert, warning})
		s.link(len(s.rows)-1, names[i])
	}
	s.write(printing{pagesWide: 1})
}
