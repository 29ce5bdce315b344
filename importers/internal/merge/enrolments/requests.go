package enrolments

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// asking is a request as a row gives it.
type asking struct {
	timetable.Request
	row                           core.Row
	outcome                       int
	saysPriority, saysAlternative bool
}

// Requests merges the courses that students ask for, which come in all the shapes of enrolments.
type Requests struct {
	*core.State
	asked     []asking
	withdrawn []request
	listed    map[timetable.Request]bool
	// given counts the courses that each student's rows have named, for ranking them.
	given map[timetable.StudentID]int
}

// Merge applies the rows.
func (q *Requests) Merge(rows []core.Row) {
	reader := &Merger{State: q.State, Asked: q}
	reader.start()
	for len(rows) > 0 {
		end := slices.IndexFunc(rows, func(r core.Row) bool { return r.Source != rows[0].Source })
		if end < 0 {
			end = len(rows)
		}
		reader.read(rows[:end])
		rows = rows[end:]
	}
	q.apply()
}

// ask notes a request, and reports whether its course is known.
func (e *Merger) ask(r core.Row, one mention) bool {
	t := e.known(one.course, one.section)
	if t.course < 0 {
		r.LacksCourse(columnAt(r, wb.Course, one.series), cmp.Or(one.course, one.section))
		return false
	}
	a := asking{row: r, outcome: len(e.Outcomes)}
	a.Student, a.Course = e.Project.Students[e.student(r, one)].ID, e.Project.Courses[t.course].ID
	if column := beside(r, wb.Alternative, one.series); column != core.NoColumn {
		a.saysAlternative = r.Says(wb.Alternative)
		if code := core.NameIn(r.Cell(column)); code != "" && (r.Standard || !words.Undecided(code)) {
			if other := e.known(code, ""); other.course >= 0 {
				a.Alternative = e.Project.Courses[other.course].ID
			} else {
				r.LacksCourse(column, code)
			}
		}
	}
	e.rank(r, one, &a)
	e.Asked.asked = append(e.Asked.asked, a)
	return true
}

// rank takes the priority from its own column, a matrix's cell, or the course's place among the student's.
func (e *Merger) rank(r core.Row, one mention, a *asking) {
	q := e.Asked
	if q.given == nil {
		q.given = map[timetable.StudentID]int{}
	}
	q.given[a.Student]++
	own, course := beside(r, wb.Priority, one.series), columnAt(r, wb.Course, one.series)
	if own == core.NoColumn && e.roster.holdsRanks && r.Table == wb.Requests {
		own = course
	}
	switch {
	case own != core.NoColumn:
		text := r.Cell(own)
		n, ok := words.Count(strings.TrimSuffix(text, "."))
		if _, isMark := words.Mark(text); !ok && !words.Undecided(text) && (own != course || !isMark) || n > timetable.MaxPriority {
			r.FaultAt(own, "{cell} is not a priority; write 1 for a first choice, up to {most}, or leave it empty", message.With("most", timetable.MaxPriority))
		}
		a.Priority, a.saysPriority = min(n, timetable.MaxPriority), ok || r.Says(wb.Priority)
	case len(r.Columns(wb.Course)) > 1 && !r.Ticked[course] && (e.Ranked || words.IsRanked(r.Header[course]) || words.HeadsPriority(r.Header[course])):
		a.Priority, a.saysPriority = min(one.series+1, timetable.MaxPriority), true
	case course == core.NoColumn || r.Ticked[course] || len(r.Columns(wb.Student)) > 1 || e.roster.listsStudents:
	case e.Ranked:
		a.Priority, a.saysPriority = min(q.given[a.Student], timetable.MaxPriority), true
	case q.given[a.Student] > 1:
		e.Unranked++
	}
}

func columnAt(r core.Row, field wb.Field, series int) int {
	if columns := r.Columns(field); series < len(columns) {
		return columns[series]
	}
	return core.NoColumn
}

// beside is the field's column for one of the row's courses. A lone one among numbered courses goes with the course before it.
func beside(r core.Row, field wb.Field, series int) int {
	own, courses := r.Columns(field), r.Columns(wb.Course)
	if len(own) == 1 && len(courses) > 1 && !strings.ContainsAny(r.Header[own[0]], "0123456789") {
		if before, _ := slices.BinarySearch(courses, own[0]); max(0, before-1) != series {
			return core.NoColumn
		}
	}
	for _, column := range own {
		if r.GoesWith(field, column, series) {
			return column
		}
	}
	return core.NoColumn
}

func keyOf(r timetable.Request) timetable.Request {
	return timetable.Request{Student: r.Student, Course: r.Course}
}

func (q *Requests) apply() {
	if len(q.asked)+len(q.withdrawn) == 0 {
		return
	}
	p := q.Project
	if q.StandIns && len(q.asked) > 0 && !q.Replace && edit.HasRealRequests(p) {
		q.asked[0].row.Refuse("the project has real requests, beside which stand-ins would count the demand twice; delete the requests first, or import these as requests")
		return
	}
	if q.listed == nil {
		q.listed = make(map[timetable.Request]bool, len(q.asked))
	}
	for _, a := range q.asked {
		q.listed[keyOf(a.Request)] = true
	}
	q.withdraw()
	positions := make(map[timetable.Request]int, len(p.Requests)+len(q.asked))
	for i, request := range p.Requests {
		positions[keyOf(request)] = i
	}
	given := make(map[int]bool, len(q.asked))
	for _, a := range q.asked {
		at, found := positions[keyOf(a.Request)]
		if given[at] && found {
			// Of a course that is asked for twice, the first counts.
			continue
		}
		c := core.Changes{Added: !found}
		if !found {
			at, p.Requests = len(p.Requests), append(p.Requests, a.Request)
			positions[keyOf(a.Request)] = at
		}
		if a.saysPriority {
			core.Set(&c, wb.Priority, &p.Requests[at].Priority, a.Priority)
		}
		if a.saysAlternative {
			core.Set(&c, wb.Alternative, &p.Requests[at].Alternative, a.Alternative)
		}
		if outcome := &q.Outcomes[a.outcome]; c.Added {
			outcome.Action = max(outcome.Action, core.Added)
		} else if c.Fields != nil {
			outcome.Action, outcome.Note = core.Changed, message.Verbatim(strings.Join(c.Fields, ", "))
		}
		given[at] = true
		a.row.Gave(timetable.RequestTable, at)
	}
	q.asked, q.withdrawn = nil, nil
}

func (q *Requests) withdraw() {
	p, outcomes := q.Project, map[timetable.Request]int{}
	for _, w := range q.withdrawn {
		outcomes[timetable.Request{Student: p.Students[w.student].ID, Course: p.Courses[w.course].ID}] = w.outcome
	}
	p.Requests = slices.DeleteFunc(p.Requests, func(r timetable.Request) bool {
		at, gone := outcomes[keyOf(r)]
		if gone = gone && !q.listed[keyOf(r)]; gone {
			q.Outcomes[at].Action, q.Outcomes[at].Note = core.Changed, message.New("dropped, so taken out")
		}
		return gone
	})
}

// Prune deletes the requests that the files do not list, and the students whom they do not name and who are left with nothing.
func (q *Requests) Prune() {
	p, idle := q.Project, map[timetable.StudentID]bool{}
	p.Requests = slices.DeleteFunc(p.Requests, func(r timetable.Request) bool {
		idle[r.Student] = !core.IsListed(q.State, r.Student)
		return !q.listed[keyOf(r)]
	})
	for _, enrolment := range p.Enrolments {
		delete(idle, enrolment.Student)
	}
	p.Students = slices.DeleteFunc(p.Students, func(s timetable.Student) bool { return idle[s.ID] })
}
