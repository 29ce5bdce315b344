package importers

import (
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/timetable"
)

// Preview is how a sheet would be read.
type Preview struct {
	// Name is the file's, with the sheet's if it has one.
	Name string
	Layout
	Header []string
	// Rows are the first of Count rows of data.
	Rows  []Row
	Count int
	// Hidden counts the rows of data that the spreadsheet hides, which Options.SkipHidden is about.
	Hidden int
	// Encoding is empty unless the file is text.
	Encoding  string
	Semesters []string
	// Passed says why the sheet will not be read, or is empty.
	Passed string
}

// Row is a row of a sheet.
type Row struct {
	// Number is what a spreadsheet shows beside the row.
	Number int
	Cells  []string
}

const previewRows = 50

// Preview shows how each sheet would be read into the base, which may be nil.
// Files that hold a whole project, such as FET's, have none.
func (f *Files) Preview(base *timetable.Project, options Options) ([]Preview, error) {
	if _, err := options.forMerging(); err != nil {
		return nil, err
	}
	sheets, err := f.sheets(base, &options)
	if err != nil {
		return nil, err
	}
	previews := make([]Preview, len(sheets))
	for i, s := range sheets {
		previews[i] = Preview{
			Name: s.Name(), Layout: Layout{s.Key(), Table(s.Table), convert[Field](s.Fields)}, Header: s.Header, Count: len(s.Rows),
			Encoding: s.book.Encoding, Semesters: semestersIn([]*layout.List{s.List}), Passed: s.passed, Hidden: s.hidden,
		}
		for _, row := range s.Rows[:min(len(s.Rows), previewRows)] {
			previews[i].Rows = append(previews[i].Rows, Row{row.Number, row.Cells})
		}
	}
	return previews, nil
}
