// Package enrolments merges lists of who takes which course, and head counts.
package enrolments

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// target is the positions of a course and of one of its sections, or -1 for any.
type target struct{ course, section int }

// request is a student who is to be in a target.
type request struct {
	student int
	target
	outcome int
}

// Merger gathers what every list of enrolments asks, and then applies it as a whole.
type Merger struct {
	*core.State
	// Asked takes the enrolments that are to be requests.
	Asked            *Requests
	targets, looked  map[[2]string]target
	wanted, withdraw []request
	// These two catch up with the project when they are needed.
	coursePositions map[timetable.CourseID]int
	sectionsNamed   map[string][]int
	sectionsIndexed int
	// crossListed finds a section by one of its other codes.
	crossListed map[string][]int
	byTitle     map[string]int
	roster      *roster
}

var unknownTarget = target{-1, -1}

// Merge applies the rows.
func (e *Merger) Merge(rows []core.Row) {
	e.start()
	e.wanted = make([]request, 0, len(rows))
	namesStudents := len(rows) == 0
	for len(rows) > 0 {
		end := slices.IndexFunc(rows, func(r core.Row) bool { return r.Source != rows[0].Source })
		if end < 0 {
			end = len(rows)
		}
		if core.IsHeadCounts(rows[0].List) {
			e.headCounts(rows[:end])
		} else {
			namesStudents = true
			e.read(rows[:end])
		}
		rows = rows[end:]
	}
	if namesStudents && !e.StandIns {
		e.apply()
	}
	e.Asked.apply()
}

func (e *Merger) start() {
	e.targets, e.looked, e.coursePositions, e.sectionsNamed = map[[2]string]target{}, map[[2]string]target{}, map[timetable.CourseID]int{}, map[string][]int{}
}

// Prune deletes the students whom the files do not name and who ask for nothing, unless they hold only head counts.
func (e *Merger) Prune() {
	if (e.AsRequests || e.StandIns) && !e.Holds(wb.Requests) {
		e.Asked.Prune()
	}
	if e.StandIns {
		return
	}
	for _, request := range e.Project.Requests {
		core.Use(e.State, request.Student)
	}
	if slices.ContainsFunc(e.Lists, func(l *layout.List) bool { return l.Table == wb.Enrolments && !core.IsHeadCounts(l) }) {
		core.DeleteUnlisted(e.State, &e.Project.Students, func(s timetable.Student) timetable.StudentID { return s.ID })
	}
}

func (e *Merger) read(rows []core.Row) {
	ro := e.newRoster(rows[0].Source, rows)
	if ro.sparseStudents && ro.Has(wb.Student, wb.Name) || ro.sparseCourses {
		e.NoticeOf(message.New("Empty cells were read as the student or course above them"), ro.SayName())
	}
	if !ro.Has(wb.Student) && ro.Has(wb.Name, wb.LastName) {
		e.Notice("With no column of student numbers, students with one name are taken to be one student", "")
	}
	var mentions []mention
	e.roster = ro
	for _, r := range rows {
		mentions = ro.mentions(r, mentions[:0])
		switch {
		case len(mentions) == 0 && r.Standard:
			r.Needed(wb.Course)
		case len(mentions) == 0:
			r.Skip("no course")
		case mentions[0].student == "":
			r.Needed(wb.Student)
		case mentions[0].course == "" && mentions[0].section == "":
			r.Refuse("nothing says which course these students take; add a Course column, or name the sheet after the course")
		default:
			e.readRow(r, mentions)
		}
	}
}

func (e *Merger) readRow(r core.Row, mentions []mention) {
	var reason message.Pattern
	kept := false
	for _, one := range mentions {
		standing := r.StandingOf(one.series)
		asks := r.Table == wb.Requests || e.StandIns
		if r.Table == wb.Enrolments {
			e.Enrolled++
			if e.namesNoSection(one) {
				e.Unsectioned++
				asks = asks || e.AsRequests
			}
		}
		switch standing {
		case words.Staff:
			reason = "staff"
			continue
		case words.Waiting:
			reason = "waiting list"
			continue
		case words.Gone:
			reason = "dropped"
			student, known := e.StudentAt.Find(core.Named(e.codeOf(one)))
			if t := e.lookUp(one.course, one.section); known && t.course >= 0 && asks {
				e.Asked.withdrawn = append(e.Asked.withdrawn, request{student, t, len(e.Outcomes)})
			} else if known && t.course >= 0 {
				e.withdraw = append(e.withdraw, request{student, t, len(e.Outcomes)})
			}
			continue
		default:
		}
		if asks {
			kept, reason = e.ask(r, one) || kept, "unknown course or section"
			continue
		}
		t := e.target(r, one.course, one.section)
		if t == unknownTarget {
			reason = "unknown course or section"
			continue
		}
		e.wanted, kept = append(e.wanted, request{e.student(r, one), t, len(e.Outcomes)}), true
	}
	if kept {
		r.Done(core.Unchanged, message.Text{})
	} else {
		r.Skip(reason)
	}
}

// codeOf is the code that the student has in the project.
func (e *Merger) codeOf(one mention) string {
	if e.StandIns {
		return edit.StandInMark + strings.TrimPrefix(one.student, edit.StandInMark)
	}
	return one.student
}

// student finds or creates whom the row names.
func (e *Merger) student(r core.Row, one mention) int {
	at, _ := e.ObtainStudent(e.StudentAt.Find, e.codeOf(one))
	student := &e.Project.Students[at]
	if name := r.Person(wb.Name); e.StandIns {
		student.StandIn = true
	} else if name != "" && len(r.Columns(wb.Student)) == 1 {
		student.Name = name
	}
	core.Use(e.State, student.ID)
	return at
}

// namesNoSection reports whether the student's section is left open.
func (e *Merger) namesNoSection(one mention) bool {
	t := e.known(one.course, one.section)
	return t.section == -1 && (t.course >= 0 || one.section == "")
}

// known is lookUp, remembered.
func (e *Merger) known(code, name string) target {
	t, seen := e.looked[[2]string{code, name}]
	if !seen {
		t = e.lookUp(code, name)
		e.looked[[2]string{code, name}] = t
	}
	return t
}

// target finds or creates what the row names.
func (e *Merger) target(r core.Row, code, name string) target {
	t, seen := e.targets[[2]string{code, name}]
	if seen {
		return t
	}
	if t = e.lookUp(code, name); t.course < 0 || t.section == unknownSection {
		t = e.create(r, t, code, name)
	}
	if t.course >= 0 {
		core.Use(e.State, e.Project.Courses[t.course].ID)
	}
	e.targets[[2]string{code, name}] = t
	return t
}

func (e *Merger) create(r core.Row, t target, code, name string) target {
	e.Unknown++
	if code == "" {
		code, name = name, ""
	}
	title := r.NameIn(wb.Title)
	if inner, rest, found := words.CutCode(code); found && strings.HasPrefix(code, inner) && rest != "" && (words.SectionIn(rest) != "" || strings.Contains(code[len(inner):], " ")) {
		if code, name = inner, cmp.Or(name, words.SectionIn(rest)); words.SectionIn(rest) == "" {
			title = cmp.Or(title, strings.Trim(rest, "()"))
		}
	} else if _, named, found := e.findCourse(code); found {
		name = cmp.Or(name, named)
	}
	if t.course >= 0 {
		code = e.Project.Courses[t.course].Code
	}
	if _, name = core.SplitSection(code, name, true); words.Undecided(name) {
		name = ""
	}
	label := strings.TrimSuffix(code+"-"+name, "-")
	if e.SkipUnknown {
		e.Notice("Enrolments were skipped in courses and sections that the project lacks", label)
		return unknownTarget
	}
	if t.course < 0 {
		t.course, _ = e.ObtainCourse(e.CourseAt.Find, code)
		e.Project.Courses[t.course].Title = title
		e.Notice("Courses that the project lacked were created", code)
	} else if t.course < e.CourseAt.Old || e.Holds(wb.Courses) {
		e.Notice("Sections that the project lacked were created", label)
	}
	if t.section = -1; name != "" {
		t.section = e.newSection(t.course, name)
	}
	return t
}

func (e *Merger) newSection(course int, name string) int {
	id := e.Project.Courses[course].ID
	at, added := e.ObtainSection(e.SectionAt.Find, id, name)
	if section := &e.Project.Sections[at]; added {
		if section.Meetings = slices.Clone(e.Pattern); section.Meetings == nil {
			e.NoteUntimed(section, e.Project.Courses[course].Code)
		}
	}
	return at
}

// sectionsFor gives the sections that a target allows, of which there is at least one.
func (e *Merger) sectionsFor(t target) []int {
	if t.section >= 0 {
		return []int{t.section}
	}
	id := e.Project.Courses[t.course].ID
	if len(e.SectionsOf[id]) == 0 {
		e.newSection(t.course, core.FirstSection)
	}
	return e.SectionsOf[id]
}

func (e *Merger) headCounts(rows []core.Row) {
	sums, first := map[target]int{}, map[target]core.Row{}
	var targets []target
	for _, r := range rows {
		code := r.Code()
		if code == "" {
			r.Needed(wb.Course)
			continue
		}
		switch t := e.target(r, code, r.NameIn(wb.Section)); {
		case t == unknownTarget:
			r.Skip("unknown course or section")
		case !r.Says(wb.Size) || r.StandingOf(0) != words.Current:
			r.Skip("no head count")
		case first[t].Source != nil:
			sums[t] += r.Count(wb.Size, 0)
			e.Notice("Head counts in several rows were added up", code)
			r.Done(core.Unchanged, message.New("added to an earlier row"))
		default:
			sums[t], first[t], targets = r.Count(wb.Size, 0), r, append(targets, t)
		}
	}
	for _, t := range targets {
		var c core.Changes
		for _, sections := range e.alternatives(e.sectionsFor(t)) {
			for i, share := range shares(sums[t], e.seats(sections)) {
				c.Added = c.Added || sections[i] >= e.SectionAt.Old
				core.Set(&c, wb.Size, &e.Project.Sections[sections[i]].Size, share)
				first[t].Gave(timetable.SectionTable, sections[i])
			}
		}
		c.Fields = slices.Compact(c.Fields)
		first[t].Report(c)
	}
}
