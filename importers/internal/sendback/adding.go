package sendback

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/amend"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// model is an entry that a new section's rows could follow.
type model struct {
	*entry
	section            *timetable.Section
	key, subject, rank string
}

func newModel(code string, section *timetable.Section, e *entry) model {
	subject, _ := identity{code: code}.halves()
	return model{e, section, wb.Key(code), subject, timetable.SortKey(code)}
}

// modelFor picks the last of the section's course, its term or its subject.
func (r *reading) modelFor(section *timetable.Section) (best *entry) {
	if r.models == nil {
		for i, other := range r.x.Project.Sections {
			for _, e := range r.entriesOf[other.ID] {
				if !e.rows[0].leans() {
					r.models = append(r.models, newModel(e.code, &r.x.Project.Sections[i], e))
				}
			}
		}
	}
	own, most := newModel(r.x.Course(section.Course).Code, section, nil), -1
	for _, m := range r.models {
		sharesTerm := slices.ContainsFunc(m.section.Terms, func(term timetable.TermGroup) bool { return slices.Contains(section.Terms, term) })
		score := 0
		for weight, agrees := range [...]bool{m.rank < own.rank, m.subject == own.subject, m.section.Elective == section.Elective, sharesTerm, m.key == own.key} {
			if agrees {
				score += 1 << weight
			}
		}
		if score >= most {
			best, most = m.entry, score
		}
	}
	return best
}

// add gives a section that the file lacks its rows, after those of the model.
func (r *reading) add(section *timetable.Section, model *entry) {
	like, last := model.rows[0], model.rows[0]
	f := like.form
	for _, row := range model.rows {
		if row.form == f {
			last = row
		}
	}
	// The rows that leave their course to the one above must not come to stand under another.
	for next := slices.Index(f.rows, last) + 1; next < len(f.rows) && f.rows[next].leans(); next++ {
		last = f.rows[next]
	}
	w := &rewrite{reading: r, section: section, entry: &entry{rows: []*row{like}}}
	if meetings, _ := r.wanted(section); f.says&timeParts != 0 {
		for _, m := range meetings {
			for _, s := range w.gain(nil, m) {
				for _, s.date = range r.datesOf(m, f) {
					w.place(s)
				}
			}
		}
	}
	if w.drafts == nil {
		w.drafts = []*draft{{row: like, isCopy: true}}
	}
	for _, d := range w.drafts {
		changed, teachers := like.write(d.lines), people(section.Instructors)
		if len(d.lines) > 0 {
			teachers = d.lines[0].has
		}
		f.staff.write(like, teachers, changed)
		f.naming.describe(r.x, section, model, changed)
		if f.says&(daysPart|datePart) == 0 && len(d.lines) > 0 {
			w.insert(d, changed)
		} else {
			f.changes.Added[last.Number] = append(f.changes.Added[last.Number], amend.Added{Like: like.Number, Cells: changed})
		}
	}
}

// datesOf lists the dates of a new meeting in a list with a row for each date, and else has one that is zero.
func (r *reading) datesOf(m *meeting, f *form) (dates []timetable.Date) {
	p := r.x.Project
	calendar, hasDates := p.Calendar()
	if !f.dated || !hasDates {
		return []timetable.Date{{}}
	}
	day := r.state.Clock.Weekday(m.days.list()[0])
	for week := range r.x.Weeks(m.weeks).All() {
		date := calendar.Date(week, day)
		if !slices.Contains(p.Semester.Holidays, date) && !date.Time().Before(p.Semester.First.Time()) && !date.Time().After(p.Semester.Last.Time()) {
			dates = append(dates, date)
		}
	}
	return dates
}
