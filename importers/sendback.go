package importers

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/sendback"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SendOptions says how to send a file back.
type SendOptions struct {
	// Ending is that of the file to write. It defaults to the first that the original allows.
	Ending string
	// Highlight colours the cells that change, which only a workbook can.
	Highlight bool
	// Semester picks one from a list that holds several. It defaults to the one that was imported.
	Semester string
}

// Sent is a registrar's own file with the project's days, times, rooms and instructors.
type Sent struct {
	Content []byte
	// Endings are those that the file can be written with, its own first.
	Endings []string
	// Changed, Added and Cancelled name sections. Unchanged counts the file's others.
	Changed, Added, Cancelled []string
	Unchanged                 int
	// Cells lists the cells that change in the rows that stay.
	Cells []SentCell
	// RowsAdded and RowsDropped count whole rows.
	RowsAdded, RowsDropped int
	// Warnings say all that the file, read back, does not say as the project does.
	Warnings []message.Text
}

// SentCell is a cell that changes.
type SentCell struct {
	// Row is the number that it has in the original.
	Row                               int
	Sheet, Section, Heading, Was, Now string
}

const workbookEnding = ".xlsx"

// SendBack amends a copy of a list of courses that the project was imported from. The list itself is only read.
func SendBack(p *timetable.Project, original string, options SendOptions) (*Sent, error) {
	files, err := Open(original)
	if err != nil {
		return nil, err
	}
	f := files.files[0]
	if f.isProject() {
		return nil, misuse("{file} is not a list of courses; choose the spreadsheet that the sections were imported from", message.With("file", f.name))
	}
	given, err := f.asSent(p, options.Semester, nil)
	if err != nil {
		return nil, err
	}
	sent, book := &Sent{Endings: f.sentEndings()}, f.book
	ending := strings.ToLower(cmp.Or(options.Ending, sent.Endings[0]))
	if !slices.Contains(sent.Endings, ending) {
		return nil, misuse("{file} cannot be sent back as a {ending, quoted} file; end the new name in {endings}",
			message.With("file", f.name), message.With("ending", ending), message.With("endings", message.Or(message.Names(sent.Endings)...)))
	}
	result, err := sendback.Plan(p, given)
	if err != nil {
		return nil, err
	}
	if err := sent.write(f, result.Changes, ending, options.Highlight); err != nil {
		return nil, err
	}
	written := &file{name: f.name, data: sent.Content}
	back, err := written.asSent(p, given.Semester, &readAs{book.Encoding, given.Lists})
	if err != nil {
		return nil, message.Error("nothing was written, since the amended file could not be read back: {cause}", message.Cause("cause", err))
	}
	result.Check(back)
	sent.Changed, sent.Added, sent.Cancelled, sent.Unchanged = result.Changed, result.Added, result.Cancelled, result.Unchanged
	sent.Warnings = slices.Concat(otherSemesterWarning(p, given), sent.Warnings, result.Warnings())
	for _, cell := range result.Cells() {
		sent.Cells = append(sent.Cells, SentCell(cell))
	}
	for _, changes := range result.Changes {
		sent.RowsDropped += len(changes.Dropped)
		for _, rows := range changes.Added {
			sent.RowsAdded += len(rows)
		}
	}
	return sent, nil
}

func otherSemesterWarning(p *timetable.Project, given sendback.File) []message.Text {
	current := p.Semester.Name
	if other := otherSemester(given.Lists[0], given.Semester, current); current != "" && other != "" {
		return []message.Text{message.New("{file} is for {semester}, and the project for {current}. The file keeps its own semester and dates.",
			message.With("file", given.Name), message.With("semester", other), message.With("current", current))}
	}
	return nil
}

func (f *file) sentEndings() []string {
	switch ending := f.ending(); {
	case f.book.Delimited && ending != workbookEnding:
		return []string{ending, workbookEnding}
	case amend.IsWorkbook(f.data) && ending == ".xlsm":
		return []string{ending}
	}
	return []string{workbookEnding}
}

func (s *Sent) write(f *file, changes []*amend.Changes, ending string, highlight bool) (err error) {
	data := f.data
	if f.book.Delimited && ending != workbookEnding {
		if highlight {
			s.Warnings = append(s.Warnings, message.New("A text file has no colours, so no cell is highlighted. For that, write an .xlsx file."))
		}
		s.Content, err = amend.Text(data, f.book.Encoding, changes[0])
		return err
	}
	if !amend.IsWorkbook(data) {
		var names []string
		if data, names, err = amend.PlainWorkbook(f.book); err != nil {
			return err
		}
		for _, c := range changes {
			c.Sheet.Name = names[slices.IndexFunc(f.book.Sheets, func(s cells.Sheet) bool { return len(s.Rows) > 0 && &s.Rows[0] == &c.Sheet.Rows[0] })]
		}
		if !f.book.Delimited {
			s.Warnings = append(s.Warnings, message.New("Termweave cannot write {ending} files, so this is a workbook of the same cells, without their formatting or formulas.", message.With("ending", filepath.Ext(f.name))))
		}
	}
	var replaced []string
	if s.Content, replaced, err = amend.Workbook(data, changes, highlight); replaced != nil {
		s.Warnings = append(s.Warnings, message.New("These cells had formulas, and now have the project's values: {cells}.", message.With("cells", message.And(message.Names(replaced)...))))
	}
	return err
}

// readAs is how the original was read, which its amended copy must be too.
type readAs struct {
	encoding string
	lists    []*layout.List
}

// asSent finds the file's lists of courses, with the choices that the project kept of importing them.
func (f *file) asSent(p *timetable.Project, semester string, like *readAs) (sendback.File, error) {
	var o Options
	encodings := []string{""}
	for _, kept := range p.FileLayouts {
		if kept.Fields != nil {
			o.Layouts = append(o.Layouts, Layout{kept.Key, Table(workbook.Courses), convert[Field](kept.Fields)})
		}
		if kept.Encoding != "" {
			encodings = slices.Insert(encodings, 0, kept.Encoding)
		}
	}
	if like != nil {
		encodings = []string{like.encoding}
		for _, l := range like.lists {
			o.Layouts = append(o.Layouts, Layout{l.Key(), Table(workbook.Courses), convert[Field](l.Fields)})
		}
	}
	o.Semester = cmp.Or(semester, p.Semester.Name)
	var given sendback.File
	var kept timetable.FileLayout
	var err error
	// The header says which encoding was chosen, but can be read only with one.
	for _, o.Encoding = range encodings {
		if given, kept, err = f.coursesIn(p, o); err == nil && (kept.Encoding == o.Encoding || like != nil) {
			break
		}
	}
	if err != nil {
		return given, err
	}
	if !slices.ContainsFunc(semestersIn(given.Lists), sameName(kept.Semester)) {
		kept.Semester = ""
	}
	given.Rounded = kept.Rounded
	given.Semester, err = chooseSemester(given.Lists, cmp.Or(semester, kept.Semester), p.Semester.Name)
	return given, err
}

// coursesIn also returns what the project kept for them.
func (f *file) coursesIn(p *timetable.Project, o Options) (given sendback.File, kept timetable.FileLayout, err error) {
	sheets, err := (&Files{files: []*file{f}}).sheets(nil, &o)
	if err != nil {
		return given, kept, err
	}
	given = sendback.File{Name: f.name, Sheets: map[*layout.List]cells.Sheet{}}
	given.HasCell = func(text string) bool { return amend.HasCell(f.data, f.book.Encoding, text) }
	var faults []error
	for _, s := range sheets {
		switch {
		case !s.passed.IsZero() || s.Table != workbook.Courses:
			continue
		case s.Grid != nil:
			faults = append(faults, message.Error("{list} is a printed grid, and only a list can be sent back; export the timetables, or a list with columns of your own", message.With("list", s.SayName())))
			continue
		case s.Problem != nil:
			faults = append(faults, message.Error("{place}: {problem}.", message.With("place", atHeader(s.List)), message.Cause("problem", s.Problem)))
			continue
		}
		if at := slices.IndexFunc(p.FileLayouts, func(l timetable.FileLayout) bool { return l.Key == s.Key() }); at >= 0 {
			kept = p.FileLayouts[at]
			tallyOfAnswers{}.answer(s.List, answersOf(kept))
		}
		given.Lists, given.Sheets[s.List] = append(given.Lists, s.List), s.raw
	}
	if given.Lists == nil {
		return given, kept, cmp.Or(errors.Join(faults...), message.Error("no list of courses is recognised in {file}; choose the file that the sections were imported from", message.With("file", f.name)))
	}
	return given, kept, nil
}
