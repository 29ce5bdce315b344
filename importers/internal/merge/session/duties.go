package session

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Duties merges who invigilates. The rows of a room in a sitting replace those that it had.
type Duties struct {
	*core.State
	listed []timetable.Duty
}

// Merge applies the rows.
func (m *Duties) Merge(rows []core.Row) {
	p := m.Project
	if len(rows) > 0 && !p.Week.HasSittings() && !m.WeekBroken {
		rows[0].Refuse("duties belong to an exam session, but the project has no sittings; import those too")
		return
	}
	had, given, posts := map[timetable.Duty]bool{}, map[timetable.Duty]bool{}, map[timetable.Duty]bool{}
	for _, duty := range p.Choices.Duties {
		had[duty] = true
	}
	for _, r := range rows {
		duty := m.read(r)
		if r.Failed() || m.WeekBroken {
			continue
		}
		if r.Report(core.Changes{Added: !had[duty]}); !given[duty] {
			m.listed = append(m.listed, duty)
		}
		given[duty], posts[postOf(duty)] = true, true
	}
	p.Choices.Duties = append(slices.DeleteFunc(p.Choices.Duties, func(duty timetable.Duty) bool { return posts[postOf(duty)] }), m.listed...)
}

func postOf(duty timetable.Duty) timetable.Duty {
	duty.Instructor = 0
	return duty
}

func (m *Duties) read(r core.Row) (duty timetable.Duty) {
	r.Needed(wb.Day)
	r.Needed(wb.Start)
	day, start := r.Day(), r.Start()
	if duty.Day, duty.Start = day, start.Period; !r.Failed() && !m.WeekBroken {
		r.Sitting(day, start)
	}
	if name, given := r.Needed(wb.Room); given {
		duty.Room = r.RoomNamed(wb.Room, name)
	}
	if name, given := r.Needed(wb.Instructor); given {
		if at, found := m.InstructorAt.Find(core.Named(name)); found {
			duty.Instructor = m.Project.Instructors[at].ID
		} else {
			r.Fault(wb.Instructor, "{cell} is not in the project; check its spelling")
		}
	}
	return duty
}

// Prune takes back the duties that the files do not list.
func (m *Duties) Prune() { m.Project.Choices.Duties = m.listed }
