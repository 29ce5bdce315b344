package aside

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/courses"
	"github.com/termweave/termweave/importers/internal/merge/enrolments"
	"github.com/termweave/termweave/importers/internal/merge/exclusions"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// whole is what several rows give together, such as a section or a person's free times. A row that stands alone has the zero whole.
type whole struct {
	table                   wb.Table
	semester, name, section string
	// row tells apart the wholes that have no name.
	row *core.Row
}

// wholesOf gives each row's whole. It also writes out the cells that are left empty to mean the one above,
// so that they mean the same whichever rows are taken away.
func wholesOf(s *core.Source) []whole {
	rows := make([]core.Row, len(s.Rows))
	for i := range rows {
		rows[i] = s.At(i)
	}
	fillDown(rows, func(r core.Row) bool { return r.Text(wb.Semester) != "" }, wb.Semester, wb.CalendarYear)
	wholes := make([]whole, len(rows))
	each := func(of func(core.Row) (name, section string)) {
		for i, r := range rows {
			if name, section := of(r); name != "" {
				wholes[i] = whole{table: s.Table, name: name, section: section}
			}
		}
	}
	bySection := func(r core.Row) (string, string) { named := sectionNamed(r); return named[0], named[1] }
	switch s.Table {
	case wb.Courses:
		if !s.Standard {
			return sectionsOf(rows)
		}
		each(bySection)
	case wb.Timetable, wb.Presets:
		// Rows that number no meeting are counted in their order.
		each(bySection)
	case wb.StandardTimes:
		each(func(r core.Row) (string, string) { return wb.Key(r.NameIn(wb.Name)), "" })
	case wb.Enrolments, wb.Requests:
		if core.IsHeadCounts(s.List) {
			each(bySection)
		} else {
			fillRoster(s, rows)
		}
	case wb.Exclusions, wb.Wishes, wb.Availability:
		if !s.Standard {
			fillDown(rows, func(r core.Row) bool { _, name := exclusions.HolderName(r); return name != "" },
				wb.Kind, wb.Instructor, wb.InstructorID, wb.FirstName, wb.LastName, wb.Name, wb.Room, wb.Term, wb.Course)
		}
		// Without one of its rows, a list of free times would close that time.
		if s.Table == wb.Availability {
			each(func(r core.Row) (string, string) {
				_, name := exclusions.HolderName(r)
				return words.PersonKey(name), ""
			})
		}
	default:
	}
	return wholes
}

func fillRoster(s *core.Source, rows []core.Row) {
	sparseStudents, sparseCourses := enrolments.Sparse(s, rows)
	if sparseStudents {
		fillDown(rows, func(r core.Row) bool { return r.Text(wb.Student) != "" || r.Person(wb.Name) != "" }, wb.Student, wb.Name, wb.FirstName, wb.LastName)
	}
	if sparseCourses {
		fillDown(rows, func(r core.Row) bool { return r.Code() != "" }, wb.Course, wb.Section)
	}
}

// sectionNamed is the course and the section of a row, as keys.
func sectionNamed(r core.Row) [2]string {
	return sectionKey(r, r.Code(), r.NameIn(wb.Section))
}

func sectionKey(r core.Row, code, name string) [2]string {
	code, name = core.SplitSection(code, name, r.Has(wb.Section))
	return [2]string{wb.Key(code), cmp.Or(strings.TrimLeft(wb.Key(name), "0"), wb.Key(name))}
}

// sectionsOf follows a schedule as its merger does.
func sectionsOf(rows []core.Row) []whole {
	wholes := make([]whole, len(rows))
	var named core.Row
	var above whole
	for i, r := range rows {
		switch {
		case r.Code() != "":
			named = r
		case !courses.GoesOn(r) || named.Source == nil:
			// It lacks its course. If it has a title, it starts a section, and the rows that go on below are its own.
			if wholes[i] = (whole{table: wb.Courses, row: &rows[i]}); r.Text(wb.Title) != "" {
				above, named = wholes[i], r
			}
			continue
		case r.Text(wb.Section) == "" || named.Code() == "":
			wholes[i] = above
			continue
		default:
			fill(r, named, wb.Course, wb.Subject, wb.Number, wb.Department, wb.Title)
		}
		key := sectionKey(r, r.Code(), cmp.Or(r.NameIn(wb.Section), r.NameIn(wb.Reference)))
		above = whole{table: wb.Courses, semester: wb.Key(r.Semester(*r.Row)), name: key[0], section: key[1]}
		wholes[i] = above
	}
	return wholes
}

// fillDown gives the rows that do not name something the cells of the last that did.
func fillDown(rows []core.Row, names func(core.Row) bool, fields ...wb.Field) {
	if len(rows) == 0 || !slices.ContainsFunc(fields, func(field wb.Field) bool { return rows[0].Has(field) }) {
		return
	}
	var above core.Row
	for _, r := range rows {
		if names(r) {
			above = r
		} else if above.Source != nil {
			fill(r, above, fields...)
		}
	}
}

func fill(r, from core.Row, fields ...wb.Field) {
	for _, field := range fields {
		for _, column := range r.Columns(field) {
			if r.Cell(column) == "" && from.Cell(column) != "" {
				r.Put(r.Row, column, from.Cell(column))
				r.TakeReadings(r.Row, from.Row, column)
			}
		}
	}
}
