//wording:fixed PDF's own syntax.

// Package pdf writes laid-out sheets as a PDF file. It writes each sheet as it
// is set, since fpdf would hold them all, uncompressed, until the end.
package pdf

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/typeface"
)

type writer struct {
	*file
	book  *layout.Book
	fonts [2]*embeddedFont
	// glyphs names the outlines that the file holds so far, and forms lists them as resources.
	glyphs map[typeface.Glyph]string
	forms  strings.Builder
	drawing
}

// Write writes the book, with a bookmark for each page under its chapter.
func Write(to io.Writer, book *layout.Book, made time.Time) error {
	w := &writer{file: newFile(to), book: book, fonts: embeddedFonts(), glyphs: map[typeface.Glyph]string{}}
	tree, resources := w.reserve(), w.reserve()
	if book.Logo != nil {
		w.addLogo(book.Logo)
	}
	var sheets []object
	firstSheets := make([]place, len(book.Pages))
	for i := range book.Pages {
		for n, sheet := range book.Set(i) {
			sheets = append(sheets, w.add(fmt.Sprintf("/Type /Page /Parent %s /Resources %s /MediaBox [0 0 %.2f %.2f] /Contents %s",
				tree, resources, sheet.Width, sheet.Height, w.addStream("", w.draw(sheet)))))
			if n == 0 {
				firstSheets[i] = place{sheets[len(sheets)-1], sheet.Height}
			}
		}
	}
	w.put(tree, fmt.Sprintf("/Type /Pages /Count %d /Kids %s", len(sheets), sheets))
	if err := w.putResources(resources); err != nil {
		return err
	}
	catalogue := "/Type /Catalog /Pages " + tree.String()
	if len(book.Pages) > 1 {
		root, marks := w.reserve(), bookmarks(book.Pages, firstSheets)
		w.put(root, fmt.Sprintf("/Type /Outlines %s /Count %d", w.addBookmarks(marks, root), len(marks)))
		catalogue += " /PageMode /UseOutlines /Outlines " + root.String()
	}
	info := fmt.Sprintf("/Title %s /Creator (Termweave) /CreationDate (D:%[2]s) /ModDate (D:%[2]s)", textString(book.Name()), made.Format("20060102150405"))
	return w.end(w.add(catalogue), w.add(info))
}

func (w *writer) putResources(resources object) error {
	var fonts strings.Builder
	for _, f := range w.fonts {
		embedded, err := w.addFont(f)
		if err != nil {
			return err
		}
		fmt.Fprintf(&fonts, "%s %s ", f.resource, embedded)
	}
	w.put(resources, fmt.Sprintf("/Font <<%s>> /XObject <<%s>>", &fonts, &w.forms))
	return nil
}
