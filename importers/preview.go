package importers

import (
	"cmp"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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

	name, sheet, passed message.Text
	reasons             []message.Text
}

// SayName is Name as a message.
func (p Preview) SayName() message.Text { return p.name }

// SaySheet is the sheet's own name, or else the file's.
func (p Preview) SaySheet() message.Text { return p.sheet }

// SayPassed is Passed as a message.
func (p Preview) SayPassed() message.Text { return p.passed }

// SayReasons says why the sheet is taken for its table and for no other, a sentence each.
func (p Preview) SayReasons() []message.Text { return p.reasons }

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
			Name: s.Name(), Layout: Layout{s.Key(), s.table(), convert[Field](s.Fields)}, Header: s.Header, Count: len(s.Rows),
			Encoding: s.book.Encoding, Semesters: semestersIn([]*layout.List{s.List}), Passed: s.passed.String(), Hidden: s.hidden,
			name: s.SayName(), sheet: message.Verbatim(cmp.Or(s.Sheet, s.File)), passed: s.passed, reasons: s.Reasons,
		}
		for _, row := range s.Rows[:min(len(s.Rows), previewRows)] {
			previews[i].Rows = append(previews[i].Rows, Row{row.Number, row.Cells})
		}
	}
	return previews, nil
}
