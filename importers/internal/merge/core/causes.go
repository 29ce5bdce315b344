package core

import (
	"slices"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// withCause gives a warning about a course's seats the cell of its tightest limit, if the files hold it, or else the row of its first request.
func (m *State) withCause(problem timetable.Problem) message.Text {
	course := timetable.CourseID(problem.ID)
	if problem.Table != timetable.CourseTable || m.origins == nil {
		return problem.Say()
	}
	first := slices.IndexFunc(m.Project.Requests, func(r timetable.Request) bool { return r.Course == course })
	if first < 0 {
		return problem.Say()
	}
	warning := message.With("warning", problem.Say())
	if r, found := m.origin(timetable.SectionTable, m.tightest(course)); found && r.Has(wb.Limit, wb.Capacity) {
		column := max(r.columnOf(wb.Limit), r.columnOf(wb.Capacity))
		return message.New("{place}: {column} {value, quoted}: {warning}", message.With("place", r.Where()), message.With("column", r.SayHeading(column)), message.With("value", r.Cell(column)), warning)
	}
	if r, found := m.origin(timetable.RequestTable, first); found {
		return message.New("{place}: {warning}", message.With("place", r.Where()), warning)
	}
	return problem.Say()
}

// tightest is the position of the first section of the course's part with the fewest seats, or one beyond all sections.
func (m *State) tightest(course timetable.CourseID) int {
	type part struct{ way, name string }
	partOf := func(s *timetable.Section) part { return part{wb.Key(s.Way), wb.Key(s.Part)} }
	sections, seats := m.Project.Sections, map[part]int{}
	var own []int
	for at := range sections {
		if s := &sections[at]; s.Course == course {
			own = append(own, at)
			seats[partOf(s)] += s.Limit.Or(timetable.MaxSeats)
		}
	}
	if own == nil {
		return len(sections)
	}
	return slices.MinFunc(own, func(a, b int) int { return seats[partOf(&sections[a])] - seats[partOf(&sections[b])] })
}

// CourseNamed finds a course that a cell names. It finds fault with an unknown one, unless such are to be skipped.
func (r Row) CourseNamed(column int, code string) (id timetable.CourseID, found bool) {
	at, found := r.State.CourseAt.Find(Named(code))
	if found {
		return r.State.Project.Courses[at].ID, true
	}
	r.LacksCourse(column, code)
	return 0, false
}

// LacksCourse is CourseNamed's answer to an unknown course.
func (r Row) LacksCourse(column int, code string) {
	remedy := Remedies(message.Remedy{Option: "skip-unknown"})
	switch r.State.Unknown++; {
	case r.State.SkipUnknown || r.State.StandIns:
		r.State.Notice("Courses that the project lacks were skipped", code)
	case column == NoColumn:
		r.Refuse("{course, quoted} is not a course of the project; check its spelling, list it under Courses, or skip such courses{remedy, aside}", message.With("course", code), remedy)
	case NameIn(r.Cell(column)) == code:
		r.FaultAt(column, "{cell} is not a course of the project; check its spelling, list it under Courses, or skip such courses{remedy, aside}", remedy)
	default:
		r.FaultAt(column, "{cell} stands for {course, quoted}, which is not a course of the project; check its spelling, list it under Courses, or skip such courses{remedy, aside}", message.With("course", code), remedy)
	}
}
