package choices

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type pair [2]timetable.CourseID

func pairOf(d timetable.Demand) pair { return pair{min(d.First, d.Second), max(d.First, d.Second)} }

// Demand merges head counts for pairs of courses, from a list or a matrix.
type Demand struct {
	*core.State
	positions map[pair]int
	listed    map[pair]core.Row
}

// Merge applies the rows.
func (m *Demand) Merge(rows []core.Row) {
	m.positions, m.listed = map[pair]int{}, map[pair]core.Row{}
	for i, d := range m.Project.Demand {
		m.positions[pairOf(d)] = i
	}
	for _, r := range rows {
		code, ok := r.Needed(wb.Course)
		if !ok {
			continue
		}
		first, found := r.CourseNamed(r.Columns(wb.Course)[0], m.codeIn(code))
		var c core.Changes
		switch {
		case !found:
		case r.Has(wb.Size):
			found = m.readPair(r, &c, first)
		default:
			m.readAcross(r, &c, first)
		}
		if c.Fields = slices.Compact(c.Fields); found {
			r.Report(c)
		} else {
			r.Skip("unknown course or section")
		}
	}
}

// codeIn takes the code out of "CS101 Logic".
func (m *Demand) codeIn(text string) string {
	if _, exact := m.CourseAt.Exact[core.Named(text)]; !exact {
		if code, rest, found := words.CutCode(text); found && strings.Contains(strings.TrimSuffix(text, rest), " ") && len(rest) > 3 {
			return code
		}
	}
	return text
}

func (m *Demand) readPair(r core.Row, c *core.Changes, first timetable.CourseID) bool {
	code, ok := r.Needed(wb.OtherCourse)
	if _, counted := r.Needed(wb.Size); !ok || !counted {
		return false
	}
	second, found := r.CourseNamed(r.Columns(wb.OtherCourse)[0], m.codeIn(code))
	if found && second == first {
		r.Fault(wb.OtherCourse, "{cell} is the row's own course; give the other course that its students want")
	} else if found {
		m.put(r, c, r.Columns(wb.Size)[0], timetable.Demand{First: first, Second: second, Students: r.Count(wb.Size, 0)})
	}
	return found
}

// readAcross passes over a matrix's diagonal, which is each course's own total, and its zeros, which may only fill the unused half.
func (m *Demand) readAcross(r core.Row, c *core.Changes, first timetable.CourseID) {
	for _, column := range r.Columns(wb.OtherCourse) {
		cell, code := r.Cell(column), m.codeIn(core.NameIn(r.Header[column]))
		count, ok := words.Count(r.Marks.Quantity(cell))
		if ok && count == 0 || words.Undecided(cell) || wb.Key(code) == wb.Key(m.codeIn(r.NameIn(wb.Course))) {
			continue
		}
		if !ok {
			r.FaultAt(column, "{cell} is not a whole number of 0 or more")
		} else if second, found := r.CourseNamed(column, code); found && second != first {
			m.put(r, c, column, timetable.Demand{First: first, Second: second, Students: count})
		}
	}
}

func (m *Demand) put(r core.Row, c *core.Changes, column int, d timetable.Demand) {
	p := m.Project
	at, found := m.positions[pairOf(d)]
	if earlier, repeated := m.listed[pairOf(d)]; repeated && earlier.List == r.List && p.Demand[at].Students != d.Students {
		r.FaultAt(column, "{cell} differs from the {count} that row {row} gives for the same two courses; correct one of them", message.With("count", p.Demand[at].Students), message.With("row", earlier.Number))
		return
	}
	if !found {
		at, c.Added, p.Demand = len(p.Demand), true, append(p.Demand, d)
	}
	core.Set(c, wb.Size, &p.Demand[at].Students, d.Students)
	m.positions[pairOf(d)], m.listed[pairOf(d)] = at, r
	r.Gave(timetable.DemandTable, at)
}

// Prune deletes those that the files do not list.
func (m *Demand) Prune() {
	m.Project.Demand = slices.DeleteFunc(m.Project.Demand, func(d timetable.Demand) bool { return m.listed[pairOf(d)].Source == nil })
}
