package exporters

import (
	"image"
	"sync"

	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/exporters/internal/raster"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Preview is the pages of the PDF that Write would make. It is safe for concurrent use.
type Preview struct {
	// Warnings are those that Write would give.
	Warnings []string
	warnings []message.Text

	// places says where each printed page lies in the document.
	places []sheetPlace

	// drawing guards the book, and the sheets of the page that it set last.
	drawing sync.Mutex
	book    *layout.Book
	lastSet int
	sheets  []*layout.Sheet
}

type sheetPlace struct {
	page, sheet int
}

// NewPreview lays out the project's timetable.
func NewPreview(p *timetable.Project, options Options) (*Preview, error) {
	j, err := newJob(PDF, page.NewSource(p), options)
	if err != nil {
		return nil, err
	}
	preview := &Preview{book: layout.NewBook(j.document())}
	for page := range preview.book.Pages {
		for sheet := range preview.sheetsOf(page) {
			preview.places = append(preview.places, sheetPlace{page, sheet})
		}
	}
	preview.warnings = append(preview.book.Warnings(), j.unapplied()...)
	preview.Warnings = inEnglish(preview.warnings)
	return preview, nil
}

// SayWarnings returns the Warnings for any reader.
func (p *Preview) SayWarnings() []message.Text { return p.warnings }

func (p *Preview) sheetsOf(page int) []*layout.Sheet {
	if p.sheets == nil || page != p.lastSet {
		p.lastSet, p.sheets = page, p.book.Set(page)
	}
	return p.sheets
}

// Pages returns the number of pages, which is at least 1.
func (p *Preview) Pages() int { return len(p.places) }

// Title returns the heading of a page, counted from 0.
func (p *Preview) Title(page int) string { return p.book.Pages[p.places[page].page].Title }

// Image draws a page, counted from 0, as large as fits in so many pixels.
func (p *Preview) Image(page, width, height int) image.Image {
	p.drawing.Lock()
	defer p.drawing.Unlock()
	sheet := p.sheetsOf(p.places[page].page)[p.places[page].sheet]
	return raster.Draw(sheet, p.book, min(float64(width)/sheet.Width, float64(height)/sheet.Height))
}
