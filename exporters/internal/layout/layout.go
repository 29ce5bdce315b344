// Package layout sets a document on sheets of paper, as boxes and lines of
// text. The PDF and its preview both draw these.
package layout

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/exporters/internal/typeface"
	"github.com/termweave/termweave/timetable"
)

// Book is a document on paper.
type Book struct {
	Title  string
	Sheets []*Sheet
	Faces  *typeface.Faces
}

// Sheet is one side of paper. Lengths are in points, from its top left corner.
type Sheet struct {
	Width, Height float64
	// Page is what the sheet shows. Continued is set on all its sheets but the first.
	Page      *page.Page
	Continued bool
	// Boxes are painted in order, and Texts over them.
	Boxes []Box
	Texts []Text
}

// Box is a filled rectangle.
type Box struct {
	X, Y, Width, Height float64
	Fill                color.NRGBA
}

// Text is a line that starts at X on the baseline Y.
type Text struct {
	X, Y float64
	Text string
	Font
}

// Font is how text is set.
type Font struct {
	Size float64
	Bold bool
	Ink  color.NRGBA
}

// height is that of a line.
func (f Font) height() float64 { return f.Size * (typeface.Ascent + typeface.Descent) }

// setter fills sheets from top to bottom.
type setter struct {
	*page.Document
	book    *Book
	measure fit.Measure
	sheet   *Sheet
	// y is how far down the sheet is filled.
	y float64
}

// Set lays out the document.
func Set(document *page.Document) *Book {
	book := &Book{Title: document.Name(), Faces: typeface.New()}
	s := &setter{Document: document, book: book, measure: book.Faces.Width}
	for i := range document.Pages {
		p := &document.Pages[i]
		if p.Board != nil {
			s.board(p, p.Board)
		} else {
			s.tablePage(p, p.Tables)
		}
		s.notes(p.Notes)
	}
	s.footers()
	return book
}

// Warnings names the text that no font can show.
func (b *Book) Warnings() []string {
	var lacking []string
	seen := map[string]bool{}
	for _, sheet := range b.Sheets {
		for _, text := range sheet.Texts {
			if !b.Faces.Plain(text.Text) && !seen[text.Text] && b.Faces.Line(text.Text, text.Bold).Incomplete {
				seen[text.Text], lacking = true, append(lacking, "“"+text.Text+"”")
			}
		}
	}
	if lacking == nil {
		return nil
	}
	return []string{fmt.Sprintf("No font on this computer has all the characters of %s, so they print as boxes. "+
		"Install a font for that script, or export to Excel or a web page.", timetable.List(lacking))}
}

// footers number each page's own sheets, since pages are handed out one by one.
func (s *setter) footers() {
	font := Font{Size: 7.5, Ink: page.Detail.Ink(s.Monochrome)}
	for rest := s.book.Sheets; len(rest) > 0; {
		count := 1 + slices.IndexFunc(rest[1:], func(sheet *Sheet) bool { return !sheet.Continued })
		if count == 0 {
			count = len(rest)
		}
		for i, sheet := range rest[:count] {
			s.sheet = sheet
			top := sheet.Height - margin - font.height()
			s.write(s.Draft, Font{font.Size, true, page.Warning.Ink(s.Monochrome)}, margin, top, s.width(), left)
			if count > 1 {
				s.write("Page "+strconv.Itoa(i+1)+" of "+strconv.Itoa(count), font, margin, top, s.width(), right)
			}
		}
		rest = rest[count:]
	}
}
