package exporters

import (
	"io"

	"github.com/termweave/termweave/exporters/internal/wishbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// WishForm is a workbook in which an instructor says what and when they would like to teach.
type WishForm struct {
	// FileName is valid on every system, and unlike that of any other form of the project.
	FileName   string
	Instructor *timetable.Instructor

	project *timetable.Project
	reader  message.Reader
}

// WishForms returns a form for each instructor, worded for the reader.
func WishForms(p *timetable.Project, reader message.Reader) []WishForm {
	p = p.AsEntered()
	forms, namer := make([]WishForm, len(p.Instructors)), newFileNamer()
	namer.Reader = reader
	for i, instructor := range p.Instructors {
		forms[i] = WishForm{fileName(namer, instructor.Name, Excel), &p.Instructors[i], p, reader}
	}
	return forms
}

// Write writes the form.
func (f WishForm) Write(w io.Writer) error {
	return wishbook.Write(w, f.project, f.Instructor, f.reader)
}
