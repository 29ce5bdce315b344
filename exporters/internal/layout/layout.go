// Package layout sets a document on sheets of paper, as boxes and lines of
// text. The PDF and its preview both draw these.
package layout

import (
	"image/color"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/exporters/internal/typeface"
	"github.com/termweave/termweave/timetable/message"
)

// Book is a document on paper. It sets a page when asked and keeps no sheet,
// because a university's sheets would not fit in memory. It is not safe for concurrent use.
type Book struct {
	*page.Document
	Faces *typeface.Faces
	// lacking lists the text that no font can show, as it was met.
	lacking []message.Text
	seen    map[string]bool
}

// Sheet is one side of paper. Lengths are in points, from its top left corner.
type Sheet struct {
	Width, Height float64
	// Page is what the sheet shows.
	Page *page.Page
	// Boxes are painted in order, and Texts over them.
	Boxes []Box
	Texts []Text
	// Logo is where the document's logo goes, if it has one.
	Logo Box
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
	measure fit.Measure
	// sheets are those of the page so far, and sheet the one being filled.
	sheets []*Sheet
	sheet  *Sheet
	// y is how far down the sheet is filled.
	y float64
	// footHeight is what the design takes at the foot of the sheet.
	footHeight float64
	// divided is set when the page takes several sheets.
	divided bool
}

// NewBook prepares to lay out the document.
func NewBook(document *page.Document) *Book {
	return &Book{Document: document, Faces: typeface.New(), seen: map[string]bool{}}
}

// Set lays out the page at that position in the document, on one sheet or more.
func (b *Book) Set(position int) []*Sheet {
	s, p := &setter{Document: b.Document, measure: b.Faces.Width}, &b.Pages[position]
	if s.page(p); len(s.sheets) > 1 && len(s.Signatures) > 0 {
		// The signatures must make way for the sheets' numbers.
		s.sheets, s.divided = nil, true
		s.page(p)
	}
	s.footers()
	for _, sheet := range s.sheets {
		for _, text := range sheet.Texts {
			if !b.Faces.Plain(text.Text) && !b.seen[text.Text] && b.Faces.Line(text.Text, text.Bold).Incomplete {
				b.seen[text.Text], b.lacking = true, append(b.lacking, message.New("“{name}”", message.With("name", text.Text)))
			}
		}
	}
	return s.sheets
}

func (s *setter) page(p *page.Page) {
	switch {
	case p.Board == nil:
		s.tablePage(p, p.Tables)
	case p.Turned == nil || !s.evenly(p, p.Turned, []bool{true}):
		s.board(p, p.Board)
	}
	s.legend(p)
	s.notes(p.Notes)
}

// Warnings names the text that no font can show, in the pages set so far.
func (b *Book) Warnings() []message.Text {
	if b.lacking == nil {
		return nil
	}
	return []message.Text{message.New("No font on this computer has all the characters of {texts}, so they print as boxes. "+
		"Install a font for that script, or export to Excel or a web page.", message.With("texts", message.And(b.lacking...)))}
}

// footers number the page's own sheets, since pages are handed out one by one.
func (s *setter) footers() {
	font := Font{Size: 7.5, Ink: page.Detail.Ink(s.Monochrome)}
	for i, sheet := range s.sheets {
		s.sheet = sheet
		top := sheet.Height - margin - font.height()
		s.write(s.Draft, Font{font.Size, true, page.Warning.Ink(s.Monochrome)}, margin, top, s.width(), left)
		if len(s.sheets) > 1 {
			s.write(s.Say("Page {page} of {pages}", message.With("page", i+1), message.With("pages", len(s.sheets))), font, margin, top, s.width(), right)
		}
	}
}
