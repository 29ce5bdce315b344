// Package exporters writes a project and its timetable as Excel, PDF, HTML,
// calendar, CSV, FET and benchmark solution files.
package exporters

import (
	"io"
	"slices"

	"github.com/termweave/termweave/exporters/internal/benchmark"
	"github.com/termweave/termweave/exporters/internal/csvfile"
	"github.com/termweave/termweave/exporters/internal/databook"
	"github.com/termweave/termweave/exporters/internal/excel"
	"github.com/termweave/termweave/exporters/internal/fet"
	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/exporters/internal/pdf"
	"github.com/termweave/termweave/exporters/internal/web"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Write exports the project with its current timetable. The warnings are
// sentences for the user on what the file could not carry. After an error, what
// was written is of no use.
func Write(w io.Writer, format Format, p *timetable.Project, options Options) (warnings []string, err error) {
	texts, err := NewBatch(p).Write(w, format, options)
	return inEnglish(texts), err
}

func inEnglish(texts []message.Text) (sentences []string) {
	for _, text := range texts {
		sentences = append(sentences, text.String())
	}
	return sentences
}

// Batch writes several files of one project, such as the parts of a Split, and
// does the work that they share once. The project must not change meanwhile.
type Batch struct {
	source *page.Source
}

// NewBatch prepares to export the project.
func NewBatch(p *timetable.Project) *Batch { return &Batch{page.NewSource(p)} }

// Write is the package's Write for the batch's project, with warnings for any reader.
func (b *Batch) Write(w io.Writer, format Format, options Options) (warnings []message.Text, err error) {
	j, err := newJob(format, b.source, options)
	if err != nil {
		return nil, err
	}
	warnings, err = j.write(w)
	return slices.Concat(warnings, j.unapplied(), j.unknownColumns()), err
}

// Check reports what is wrong with the options, so that a long solve need not come first.
func Check(format Format, p *timetable.Project, options Options) error {
	j, err := newJob(format, page.NewSource(p), options)
	if err == nil && format == Calendar {
		_, err = j.schedule()
	}
	if err == nil && format == XML {
		err = benchmark.CheckXML(p)
	}
	return err
}

func (j *job) write(w io.Writer) (warnings []message.Text, err error) {
	p := j.source.Project
	switch j.format {
	case Excel:
		if j.Views[0] == Data {
			if !p.Design.IsPlain() {
				warnings = append(warnings, message.New("The page design is not in the data workbook. It stays in the project, also when the workbook is imported there again."))
			}
			return warnings, databook.Write(w, p)
		}
		return nil, excel.Write(w, j.document())
	case PDF:
		book := layout.NewBook(j.document())
		err := pdf.Write(w, book, j.Now)
		return book.Warnings(), err
	case HTML:
		return nil, web.Write(w, j.document())
	case Calendar:
		return j.writeCalendar(w)
	case CSV:
		return nil, csvfile.Write(w, j.table())
	case FET:
		return fet.Write(w, p)
	case Sln:
		return nil, benchmark.WriteSln(w, j.source.Index)
	case Sol:
		return nil, benchmark.WriteSol(w, j.source.Index)
	case XML:
		return benchmark.WriteXML(w, j.source.Index)
	}
	return nil, message.Error("{format} files cannot be written", j.ending())
}
