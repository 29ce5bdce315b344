// Package pdf writes laid-out sheets as a PDF file.
package pdf

import (
	"image/color"
	"io"
	"slices"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/exporters/internal/typeface"
)

const family = "NotoSans"

type writer struct {
	*fpdf.Fpdf
	book *layout.Book
	// glyphs names the outlines that the file holds so far.
	glyphs map[typeface.Glyph]string
	// The font and colour in force on the present sheet.
	font   layout.Font
	colour color.NRGBA
}

// Write writes the book, with a bookmark for each page under its chapter.
func Write(w io.Writer, book *layout.Book, made time.Time) error {
	first := book.Sheets[0]
	out := &writer{
		Fpdf: fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: first.Width, Ht: first.Height}}),
		book: book, glyphs: map[typeface.Glyph]string{},
	}
	out.SetAutoPageBreak(false, 0)
	out.SetCatalogSort(true)
	// fpdf writes into the font's bytes as it cuts the font down.
	out.AddUTF8FontFromBytes(family, "", slices.Clone(typeface.Regular))
	out.AddUTF8FontFromBytes(family, "B", slices.Clone(typeface.Bold))
	out.SetTitle(basic(book.Title), true)
	out.SetCreator("Termweave", true)
	out.SetCreationDate(made)
	out.SetModificationDate(made)
	chaptered := slices.ContainsFunc(book.Sheets, func(s *layout.Sheet) bool { return s.Page.Chapter != first.Page.Chapter })
	for i, sheet := range book.Sheets {
		out.sheet(sheet)
		level := 0
		if chaptered {
			if level = 1; i == 0 || sheet.Page.Chapter != book.Sheets[i-1].Page.Chapter {
				out.Bookmark(sheet.Page.Chapter, 0, 0)
			}
		}
		if !sheet.Continued && first.Page != book.Sheets[len(book.Sheets)-1].Page {
			out.Bookmark(basic(page.OneLine(sheet.Page.Title)), level, 0)
		}
	}
	return out.Output(w)
}

// basic replaces the characters above U+FFFF, which fpdf cannot encode.
func basic(text string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xFFFF {
			return '\uFFFD'
		}
		return r
	}, text)
}

func (w *writer) sheet(sheet *layout.Sheet) {
	w.AddPageFormat("P", fpdf.SizeType{Wd: sheet.Width, Ht: sheet.Height})
	w.font, w.colour = layout.Font{}, color.NRGBA{}
	for _, box := range sheet.Boxes {
		w.use(box.Fill)
		w.Rect(box.X, box.Y, box.Width, box.Height, "F")
	}
	for _, text := range sheet.Texts {
		w.use(text.Ink)
		if text.Size != w.font.Size || text.Bold != w.font.Bold {
			style := ""
			if text.Bold {
				style = "B"
			}
			w.SetFont(family, style, text.Size)
			w.font = text.Font
		}
		if w.book.Faces.Plain(text.Text) {
			w.Text(text.X, text.Y, text.Text)
		} else {
			w.shaped(text, sheet.Height)
		}
	}
}

func (w *writer) use(c color.NRGBA) {
	if c != w.colour {
		w.SetFillColor(int(c.R), int(c.G), int(c.B))
		w.SetTextColor(int(c.R), int(c.G), int(c.B))
		w.colour = c
	}
}
