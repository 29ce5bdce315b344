// Package sendback gives a registrar's own list the project's days, times, rooms and instructors, in the list's own spelling.
//
// It reads the list as the importer does, finds each row's values in its cells, and so learns which columns say what, and how.
// Only what differs from the project is written.
package sendback

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// File is a file's lists of courses.
type File struct {
	Name  string
	Lists []*layout.List
	// Sheets holds each list's sheet as it was read.
	Sheets map[*layout.List]cells.Sheet
	// Semester, unless empty, is the only one whose rows are the project's. Rounded says that the import put its times on whole periods.
	Semester string
	Rounded  bool
	// HasCell reports whether some cell is just that text, before it is trimmed.
	HasCell func(text string) bool
}

// Result is what is to change, and an account of it.
type Result struct {
	Changes []*amend.Changes
	// Changed, Added and Cancelled name sections. Unchanged counts the others that the file lists.
	Changed, Added, Cancelled []string
	Unchanged                 int

	x     *timetable.Index
	forms []*form
	// excused holds the sections of which a warning already says that the file does not give them.
	excused  map[timetable.SectionID]bool
	warnings []message.Pattern
	about    map[message.Pattern][]string
	// says is what the file's columns can say, and names whether they name instructors.
	says  part
	names bool
}

func (r *Result) warn(warning message.Pattern, names ...string) {
	if _, given := r.about[warning]; !given {
		r.warnings = append(r.warnings, warning)
	}
	r.about[warning] = append(r.about[warning], names...)
}

// Warnings says what the file does not say of the project.
func (r *Result) Warnings() (texts []message.Text) {
	const shown = 30
	for _, warning := range r.warnings {
		names := slices.Compact(slices.Clone(r.about[warning]))
		listed := message.Names(names[:min(len(names), shown)])
		if len(names) > shown && warning != unmarked {
			listed = append(listed, message.New("{count} more", message.With("count", len(names)-shown)))
		} else {
			listed = message.Names(names)
		}
		if len(names) == 0 {
			texts = append(texts, message.New(warning))
		} else {
			texts = append(texts, message.New("{warning}: {names}.", message.With("warning", message.New(warning)), message.With("names", message.Join(", ", listed...))))
		}
	}
	return texts
}

const unmarked message.Pattern = "The file has no column in which to mark a section as cancelled, so these keep their rows; tell the registrar that they are not offered"

// Plan works out the changes.
func Plan(p *timetable.Project, file File) (*Result, error) {
	x := timetable.NewIndex(p)
	r, result := read(x, file), &Result{x: x, excused: map[timetable.SectionID]bool{}, about: map[message.Pattern][]string{}}
	if len(r.entriesOf) == 0 {
		return nil, message.Error("{file} lists none of the project's sections; choose the file that they were imported from", message.With("file", file.Name))
	}
	for _, f := range r.forms {
		f.studyNaming()
		f.study()
		f.studyTicks(file.HasCell)
		f.studyStaff(r.state.Project)
		result.Changes, result.says, result.names = append(result.Changes, f.changes), result.says|f.says, result.names || f.staff.canName()
	}
	result.forms = r.forms
	covers := r.coverage()
	for i := range x.Project.Sections {
		if section := &x.Project.Sections[i]; r.entriesOf[section.ID] != nil {
			r.sendListed(section, result)
		} else {
			r.sendNew(section, result, covers)
		}
	}
	r.cancel(result)
	r.warnOfForms(result)
	return result, nil
}

func (r *reading) sendListed(section *timetable.Section, result *Result) {
	c, name, entries := r.compare(section), r.x.SectionName(section.ID), r.entriesOf[section.ID]
	for _, e := range entries {
		if slices.ContainsFunc(e.rows, func(row *row) bool { return row.Failed() }) && (c.times || c.rooms) {
			result.warn("These sections have a row that cannot be read, and keep the file's days, times and rooms; check them by hand", e.label())
			result.excused[section.ID] = true
		}
	}
	if first := entries[0]; len(entries) == 1 && first.name != "" && section.OtherCodes == nil &&
		(wb.Key(first.code) != wb.Key(r.x.Course(section.Course).Code) || core.SectionKey(first.name) != core.SectionKey(section.Name)) {
		result.warn("These sections were found by their reference numbers, and keep the file's names for them", name+" = "+first.label())
	}
	if c.unplaced > 0 && r.hasTimes() && r.canTell && result.says&timeParts != 0 {
		result.warn("These sections have meetings that are not placed, and which have no time in the file", name)
	}
	if c.times || c.rooms || c.weeks || c.teachers {
		r.update(section, c)
	}
	if slices.ContainsFunc(entries, (*entry).isChanged) {
		result.Changed = append(result.Changed, name)
	} else {
		result.Unchanged++
	}
}

func (e *entry) isChanged() bool {
	return slices.ContainsFunc(e.rows, func(r *row) bool {
		c := r.form.changes
		return c.Edited[r.Number] != nil || c.Dropped[r.Number] || r.isCopied
	})
}

// coverage holds the departments of the sections that the file lists.
func (r *reading) coverage() map[timetable.DepartmentID]bool {
	covers := map[timetable.DepartmentID]bool{}
	for id := range r.entriesOf {
		covers[r.x.Course(r.x.Section(id).Course).Department] = true
	}
	return covers
}

func (r *reading) sendNew(section *timetable.Section, result *Result, covers map[timetable.DepartmentID]bool) {
	name, course, model := r.x.SectionName(section.ID), r.x.Course(section.Course), r.modelFor(section)
	result.excused[section.ID] = true
	switch row, isPassed := r.passed[section.ID]; {
	case isPassed && row.Withdrawn():
		result.warn("These sections are in the project, but the file has them as cancelled; their rows stay as they are", name)
	case isPassed:
		result.warn("These sections have a row that cannot be read, and keep the file's days, times and rooms; check them by hand", name)
	case course.Department != 0 && !covers[course.Department] && !covers[0]:
		result.warn("These sections were not added, since the file lists nothing of their departments", name)
	case model == nil || wb.Key(model.code) == wb.Key(course.Code) && !model.rows[0].form.naming.tellsSections(model):
		result.warn("These sections were not added, since the file has no column that tells a course's sections apart", name)
	default:
		r.add(section, model)
		result.Added, result.excused[section.ID] = append(result.Added, name), false
	}
}

func (r *reading) warnOfForms(result *Result) {
	switch {
	case !r.canTell:
		result.warn("The project's week has days that are not weekdays, or periods with no clock times, so no day or time was written.")
	case !r.hasTimes() && result.says&timeParts != 0 && len(r.x.Project.Presets) == 0:
		result.warn("The project has no timetable yet, so the file keeps its own days, times and rooms.")
	case len(r.x.Project.Rooms) == 0 && result.says&placeParts != 0 && result.Changed != nil:
		result.warn("The project has no rooms, so the file keeps its own, which may be taken at the new times.")
	}
	for _, f := range r.forms {
		for _, id := range f.staff.lacking {
			result.warn("The file has a column of instructors' ids or addresses, which is left empty for these", f.staff.known[id].Name)
		}
		for _, c := range f.columns {
			if c.codes != nil && f.lacksCode {
				result.warn("These columns number the times, and are left empty for a time that no other row has", f.Heading(c.at))
			}
		}
	}
}
