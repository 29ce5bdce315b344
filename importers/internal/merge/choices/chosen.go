// Package choices merges what the solver chooses from, besides requests, and what it has chosen.
package choices

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Chosen merges the students and instructors that were chosen for sections. They stay the solver's to change.
type Chosen struct {
	*core.State
	listed timetable.Choices
}

// Merge gives each student who is named the listed sections of the listed courses, and each section that has instructors listed just those.
func (m *Chosen) Merge(rows []core.Row) {
	p := m.Project
	had, posted := setOf(slices.Concat(p.Enrolments, p.Choices.Enrolments)), setOf(p.Choices.Postings)
	courseOf := make(map[timetable.SectionID]timetable.CourseID, len(p.Sections))
	for _, section := range p.Sections {
		courseOf[section.ID] = section.Course
	}
	asked := make(map[timetable.Request]bool, len(p.Requests))
	for _, request := range p.Requests {
		asked[timetable.Request{Student: request.Student, Course: request.Course}], asked[timetable.Request{Student: request.Student, Course: request.Alternative}] = true, true
	}
	replaced, restaffed := map[timetable.Request]bool{}, map[timetable.SectionID]bool{}
	for _, r := range rows {
		section, added := r.ReadSection(), false
		if section == nil {
			continue
		}
		if id, found := named(r, wb.Student, m.StudentAt); found {
			e, request := timetable.Enrolment{Student: p.Students[id].ID, Section: section.ID}, timetable.Request{Student: p.Students[id].ID, Course: section.Course}
			if !asked[request] && !had[e] {
				r.Fault(wb.Student, "{cell} does not ask for {course}, so no section of it can have been chosen; add the request, or list this under Enrolments", message.With("course", r.NameIn(wb.Course)))
			}
			m.listed.Enrolments, replaced[request], added = append(m.listed.Enrolments, e), true, !had[e]
		}
		if id, found := named(r, wb.Instructor, m.InstructorAt); found {
			posting := timetable.Posting{Section: section.ID, Instructor: p.Instructors[id].ID}
			m.listed.Postings, restaffed[section.ID], added = append(m.listed.Postings, posting), true, added || !posted[posting]
		}
		if r.Text(wb.Student)+r.Text(wb.Instructor) == "" {
			r.Refuse("it names neither a student nor an instructor; fill one in or delete the row")
		}
		r.Report(core.Changes{Added: added})
	}
	p.Choices.Enrolments = append(slices.DeleteFunc(p.Choices.Enrolments, func(e timetable.Enrolment) bool {
		return replaced[timetable.Request{Student: e.Student, Course: courseOf[e.Section]}]
	}), m.listed.Enrolments...)
	p.Choices.Postings = append(slices.DeleteFunc(p.Choices.Postings, func(posting timetable.Posting) bool { return restaffed[posting.Section] }), m.listed.Postings...)
}

func named(r core.Row, field wb.Field, in *core.Register) (int, bool) {
	if r.Text(field) == "" {
		return 0, false
	}
	at, found := in.Find(core.Named(r.NameIn(field)))
	if !found {
		r.Fault(field, "{cell} is not in the project; check its spelling")
	}
	return at, found
}

// Prune takes back the students' places that the files do not list.
func (m *Chosen) Prune() { m.Project.Choices.Enrolments = m.listed.Enrolments }

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

// PostFromTimetable takes a timetable's instructors, less those that the data names, as the chosen ones of the sections that need some.
func PostFromTimetable(m *core.State) {
	p := m.Project
	if m.FaultCount() > 0 || !m.Holds(wb.Timetable) || !p.LeavesStaffOpen() {
		return
	}
	x := timetable.NewIndex(p.With(timetable.Choices{}))
	listed, rowsOf := map[timetable.SectionID][]timetable.InstructorID{}, map[timetable.SectionID][]*cells.Row{}
	for _, source := range m.Sources {
		for i := 0; source.Table == wb.Timetable && source.Has(wb.InstructorList) && i < len(source.Rows); i++ {
			r := source.At(i)
			section, _, _ := m.FindSection(r.Code(), r.NameIn(wb.Section))
			if section == nil || x.StaffNeeded(section) == 0 {
				continue
			}
			r.Use(wb.InstructorList)
			rowsOf[section.ID] = append(rowsOf[section.ID], &r.Row.Row)
			listed[section.ID] = core.Union(listed[section.ID], othersIn(r, section)...)
			if needed := x.StaffNeeded(section); len(listed[section.ID]) > needed {
				r.Fault(wb.InstructorList, "{cell} gives the section more than the {count, plural, one {# instructor} other {# instructors}} to be chosen for it; list the same in all its rows, or raise its Staff needed", message.With("count", needed))
			}
		}
	}
	changed := map[*cells.Row]bool{}
	for i := range p.Sections {
		section := &p.Sections[i]
		own := func(posting timetable.Posting) bool { return posting.Section == section.ID }
		// A list shows no chosen instructor for meetings that each name their own.
		shown := slices.ContainsFunc(section.Meetings, func(meeting timetable.Meeting) bool { return meeting.Instructors.IsEmpty() })
		if rowsOf[section.ID] == nil || !shown && listed[section.ID] == nil {
			continue
		}
		var postings []timetable.Posting
		for _, id := range listed[section.ID] {
			postings = append(postings, timetable.Posting{Section: section.ID, Instructor: id})
		}
		if slices.Equal(postings, slices.DeleteFunc(slices.Clone(p.Choices.Postings), func(posting timetable.Posting) bool { return !own(posting) })) {
			continue
		}
		p.Choices.Postings = append(slices.DeleteFunc(p.Choices.Postings, own), postings...)
		for _, row := range rowsOf[section.ID] {
			changed[row] = true
		}
	}
	for i, outcome := range m.Outcomes {
		if outcome.Action == core.Unchanged && changed[outcome.Row] {
			m.Outcomes[i].Action, m.Outcomes[i].Note = core.Changed, message.New("chosen instructors")
		}
	}
}

// othersIn lists the row's instructors whom the section does not name.
func othersIn(r core.Row, section *timetable.Section) (others []timetable.InstructorID) {
	m, names := r.State, wb.Names(r.Text(wb.InstructorList), wb.ListSeparators)
	if _, whole := m.InstructorAt.Exact[core.Named(r.Text(wb.InstructorList))]; whole {
		names = []string{r.Text(wb.InstructorList)}
	}
	for _, name := range names {
		switch at, found := m.InstructorAt.Find(core.Named(name)); {
		case !found && !words.Nobody(name):
			r.Fault(wb.InstructorList, "{cell} names {name, quoted}, who is not an instructor of the project; check the spelling, or list them under Instructors", message.With("name", name))
		case found && !slices.Contains(section.Instructors, m.Project.Instructors[at].ID):
			others = append(others, m.Project.Instructors[at].ID)
		}
	}
	return others
}

// Settle ends a merge: stand-ins give way to real requests, the choices are trimmed to the data, and new data get their rules.
func Settle(m *core.State, base *timetable.Project) {
	p := m.Project
	if m.FaultCount() > 0 {
		p.Choices = timetable.Choices{}
		return
	}
	if lines := edit.RetireStandIns(p, base); lines != nil {
		m.ForgetOrigins()
		m.Consequences("The import also does this", lines)
	}
	if len(p.Demand) > 0 && len(base.Demand) > 0 && edit.HasRealRequests(p) && !edit.HasRealRequests(base) {
		m.Notice("The head counts for pairs of courses still count beside the requests; delete them if the requests replace them", "")
	}
	p.Choices = p.FitChoices(p.Choices)
	// A workbook that lists all its rules has left out those that its project had deleted.
	if before := len(p.Rules); !m.Blank || !m.EveryRule {
		p.UseChoiceRules(base)
		for _, rule := range p.Rules[before:] {
			m.Notice("Rules were added for what the solver is to choose", string(rule.Kind))
		}
	}
}
