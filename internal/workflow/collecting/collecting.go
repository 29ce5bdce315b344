// Package collecting writes the forms on which instructors give their wishes. They come back by an import.
package collecting

import (
	"context"
	"os"
	"path/filepath"
	"slices"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Forms are those of some instructors.
type Forms []exporters.WishForm

// For returns the forms of the instructors.
func For(p *timetable.Project, instructors []timetable.InstructorID, reader message.Reader) Forms {
	return slices.DeleteFunc(exporters.WishForms(p, reader), func(f exporters.WishForm) bool { return !slices.Contains(instructors, f.Instructor.ID) })
}

// Named lists the instructors who have one of the names, or whose department has. With no names it lists all.
func Named(p *timetable.Project, names []string) (ids []timetable.InstructorID, err error) {
	if len(p.Instructors) == 0 {
		return nil, message.Error("the project has no instructors to write forms for; add or import them first")
	}
	departments := map[timetable.DepartmentID]string{}
	for _, department := range p.Departments {
		departments[department.ID] = department.Name
	}
	goesBy := func(i timetable.Instructor, name string) bool {
		return timetable.Fold(name) == timetable.Fold(i.Name) || i.Department != 0 && timetable.Fold(name) == timetable.Fold(departments[i.Department])
	}
	for _, name := range names {
		if !slices.ContainsFunc(p.Instructors, func(i timetable.Instructor) bool { return goesBy(i, name) }) {
			refusal := message.New("{name, quoted} is neither an instructor nor a department with instructors; check its spelling", message.With("name", name))
			return nil, refusal.Err(&exporters.UsageError{Message: refusal.For(message.Reader{})})
		}
	}
	for _, i := range p.Instructors {
		if len(names) == 0 || slices.ContainsFunc(names, func(name string) bool { return goesBy(i, name) }) {
			ids = append(ids, i.ID)
		}
	}
	return ids, nil
}

// Taken names the forms that would replace a file in the folder, which may hold someone's answers.
func (forms Forms) Taken(folder string) (names []string) {
	for _, form := range forms {
		if _, err := os.Lstat(filepath.Join(folder, form.FileName)); err == nil {
			names = append(names, form.FileName)
		}
	}
	return names
}

// Write writes the forms into a folder, which it makes if need be.
func (forms Forms) Write(ctx context.Context, folder string) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return safefile.Explain(safefile.Creating, folder, err)
	}
	for _, form := range forms {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := safefile.Write(filepath.Join(folder, form.FileName), form.Write); err != nil {
			return err
		}
	}
	return nil
}
