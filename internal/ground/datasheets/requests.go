package datasheets

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func (w writer) course(id timetable.CourseID) string {
	if id == 0 {
		return ""
	}
	return wb.Quote(w.x.Course(id).Code)
}

func (w writer) requests() [][]string {
	return each(w.p.Requests, func(r timetable.Request) []string {
		return []string{wb.Quote(w.x.Student(r.Student).Code), w.course(r.Course), number(r.Priority, 0), w.course(r.Alternative)}
	})
}

func (w writer) demand() [][]string {
	return each(w.p.Demand, func(d timetable.Demand) []string {
		return []string{w.course(d.First), w.course(d.Second), strconv.Itoa(d.Students)}
	})
}

func (w writer) abilities() [][]string {
	return each(w.p.Abilities, func(a timetable.Ability) []string {
		return []string{wb.Item(w.x.Instructor(a.Instructor).Name, wb.ListSeparators), w.course(a.Course), number(a.Cost, 0), wb.Quote(a.Part), yesOrBlank(a.LastTime)}
	})
}

// staff is the Timetable sheet's Instructors, which only a project with chosen instructors has.
func (w writer) staff(settled *timetable.Section) string {
	if len(w.p.Choices.Postings) == 0 {
		return ""
	}
	return fields.NamesCell(w.x, settled.Instructors)
}

// choices leaves out the instructors that the Timetable sheet gives, so that nothing is said twice.
func (w writer) choices() [][]string {
	row := func(section timetable.SectionID, student, instructor string) []string {
		code, name := w.section(section)
		return []string{wb.Quote(code), wb.Quote(name), wb.Quote(student), wb.Quote(instructor)}
	}
	placed := map[timetable.SectionID]bool{}
	for id := range w.p.Timetable {
		placed[id.Section] = true
	}
	var rows [][]string
	for _, posting := range w.x.Project.Choices.Postings {
		if !placed[posting.Section] {
			rows = append(rows, row(posting.Section, "", w.x.Instructor(posting.Instructor).Name))
		}
	}
	return slices.Concat(rows, each(w.x.Project.Choices.Enrolments, func(e timetable.Enrolment) []string { return row(e.Section, w.x.Student(e.Student).Code, "") }))
}
