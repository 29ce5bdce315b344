package exporters

import (
	"image"
	"sync"

	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/raster"
	"github.com/termweave/termweave/timetable"
)

// Preview is the pages of the PDF that Write would make. It is safe for concurrent use.
type Preview struct {
	// Warnings are those that Write would give.
	Warnings []string

	book *layout.Book
	// drawing guards the book's fonts.
	drawing sync.Mutex
}

// NewPreview lays out the project's timetable.
func NewPreview(p *timetable.Project, options Options) (*Preview, error) {
	j, err := newJob(PDF, p, options)
	if err != nil {
		return nil, err
	}
	book := layout.Set(j.document())
	return &Preview{Warnings: book.Warnings(), book: book}, nil
}

// Pages returns the number of pages, which is at least 1.
func (p *Preview) Pages() int { return len(p.book.Sheets) }

// Title returns the heading of a page, counted from 0.
func (p *Preview) Title(page int) string { return p.book.Sheets[page].Page.Title }

// Image draws a page, counted from 0, as large as fits in so many pixels.
func (p *Preview) Image(page, width, height int) image.Image {
	p.drawing.Lock()
	defer p.drawing.Unlock()
	sheet := p.book.Sheets[page]
	return raster.Draw(sheet, p.book.Faces, min(float64(width)/sheet.Width, float64(height)/sheet.Height))
}
