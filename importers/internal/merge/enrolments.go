package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// target is the positions of a course and of one of its sections, or -1 for any.
type target struct{ course, section int }

// request is a student who is to be in a target.
type request struct {
	student int
	target
	outcome int
}

// enroller gathers what every list of enrolments asks, and then applies it as a whole.
type enroller struct {
	*merger
	targets          map[[2]string]target
	wanted, withdraw []request
	// These two catch up with the project when they are needed.
	coursePositions map[timetable.CourseID]int
	sectionsNamed   map[string][]int
	sectionsIndexed int
}

var unknownTarget = target{-1, -1}

func (m *merger) enrolments(rows []row) {
	e := &enroller{
		merger: m, targets: map[[2]string]target{}, wanted: make([]request, 0, len(rows)),
		coursePositions: map[timetable.CourseID]int{}, sectionsNamed: map[string][]int{},
	}
	namesStudents := len(rows) == 0
	for len(rows) > 0 {
		end := slices.IndexFunc(rows, func(r row) bool { return r.source != rows[0].source })
		if end < 0 {
			end = len(rows)
		}
		if isHeadCounts(rows[0].List) {
			e.headCounts(rows[:end])
		} else {
			namesStudents = true
			e.read(rows[:end])
		}
		rows = rows[end:]
	}
	if namesStudents {
		e.apply()
	}
}

func (e *enroller) read(rows []row) {
	ro := newRoster(rows[0].source, rows)
	if ro.sparseStudents && ro.Has(wb.Student, wb.Name) || ro.sparseCourses {
		e.notice("Empty cells were read as the student or course above them", ro.Name())
	}
	if !ro.Has(wb.Student) && ro.Has(wb.Name, wb.LastName) {
		e.notice("With no column of student numbers, students with one name are taken to be one student", "")
	}
	var mentions []mention
	for _, r := range rows {
		mentions = ro.mentions(r, mentions[:0])
		switch {
		case len(mentions) == 0 && r.Standard:
			r.needed(wb.Course)
		case len(mentions) == 0:
			r.done(Skipped, "no course")
		case mentions[0].student == "":
			r.needed(wb.Student)
		case mentions[0].course == "" && mentions[0].section == "":
			r.faultf("nothing says which course these students take; add a Course column, or name the sheet after the course")
			return
		default:
			e.readRow(r, mentions)
		}
	}
}

func (e *enroller) readRow(r row, mentions []mention) {
	reason, kept := "", false
	for _, one := range mentions {
		standing := r.standingOf(one.series)
		switch standing {
		case words.Staff:
			reason = "staff"
			continue
		case words.Waiting:
			reason = "waiting list"
			continue
		case words.Gone:
			reason = "dropped"
			student, known := e.studentAt.find(owned{0, one.student})
			if t := e.lookUp(one.course, one.section); known && t.course >= 0 {
				e.withdraw = append(e.withdraw, request{student, t, len(e.Outcomes)})
			}
			continue
		default:
		}
		t := e.target(r, one.course, one.section)
		if t == unknownTarget {
			reason = "unknown course or section"
			continue
		}
		at, _ := e.obtainStudent(e.studentAt.find, one.student)
		if name := r.person(wb.Name); name != "" && len(r.Columns(wb.Student)) == 1 {
			e.p.Students[at].Name = name
		}
		use(e.merger, e.p.Students[at].ID)
		e.wanted, kept = append(e.wanted, request{at, t, len(e.Outcomes)}), true
	}
	if kept {
		r.done(Unchanged, "")
	} else {
		r.done(Skipped, reason)
	}
}

// titled finds a course by its title, for lists that give no codes.
func (m *merger) titled() map[string]int {
	if m.byTitle == nil {
		m.byTitle = map[string]int{}
		for i, course := range m.p.Courses {
			if key := wb.Key(course.Title); key != "" {
				if _, taken := m.byTitle[key]; taken {
					i = ambiguous
				}
				m.byTitle[key] = i
			}
		}
	}
	return m.byTitle
}

// findCourse also reads "CS101-2" and "CS101 Programming", and returns the section that the text names.
func (m *merger) findCourse(text string) (at int, section string, found bool) {
	if at, found = m.courseAt.find(owned{0, text}); found {
		return at, "", true
	}
	if at, found = m.titled()[wb.Key(text)]; found && at != ambiguous {
		return at, "", true
	}
	if code, rest, hasCode := words.CutCode(text); hasCode {
		if at, found = m.courseAt.find(owned{0, code}); found {
			return at, words.SectionIn(rest), true
		}
	}
	if cut := strings.LastIndexAny(text, "-._/ "); cut > 0 {
		if at, found = m.courseAt.similar(owned{0, text[:cut]}); found {
			_, found = m.sectionAt.similar(owned{int32(m.p.Courses[at].ID), text[cut+1:]})
			return at, text[cut+1:], found
		}
	}
	return 0, "", false
}

// lookUp gives a course of -1 when it is unknown, and a section of -2 when only that is.
func (e *enroller) lookUp(code, name string) target {
	if code == "" {
		code, name = name, ""
		if at, only := e.onlySectionNamed(code); only {
			return e.targetOf(at)
		}
	}
	course, named, found := e.findCourse(code)
	if !found {
		if sections := e.crossListing(code); len(sections) > 0 {
			return e.targetOf(sections[max(0, slices.IndexFunc(sections, func(at int) bool { return sectionKey(e.p.Sections[at].Name) == sectionKey(name) }))])
		}
		return unknownTarget
	}
	id := int32(e.p.Courses[course].ID)
	if at, found := e.sectionAt.exact[owned{id, cmp.Or(name, named)}]; found {
		return target{course, at}
	}
	if _, name = splitSection(e.p.Courses[course].Code, cmp.Or(name, named), true); name == "" || words.Undecided(name) {
		return target{course, -1}
	}
	if at, found := e.sectionAt.find(owned{id, name}); found {
		return target{course, at}
	}
	return target{course, unknownSection}
}

const unknownSection = -2

func (e *enroller) targetOf(section int) target {
	for at := len(e.coursePositions); at < len(e.p.Courses); at++ {
		e.coursePositions[e.p.Courses[at].ID] = at
	}
	return target{e.coursePositions[e.p.Sections[section].Course], section}
}

// onlySectionNamed serves exports whose section names are unique, and which leave the course empty.
func (e *enroller) onlySectionNamed(name string) (int, bool) {
	for ; e.sectionsIndexed < len(e.p.Sections); e.sectionsIndexed++ {
		own := e.p.Sections[e.sectionsIndexed].Name
		e.sectionsNamed[own] = append(e.sectionsNamed[own], e.sectionsIndexed)
	}
	if named := e.sectionsNamed[name]; len(named) == 1 {
		return named[0], true
	}
	return 0, false
}

func (m *merger) crossListing(code string) []int {
	if m.crossListed == nil {
		m.crossListed = map[string][]int{}
		for i, section := range m.p.Sections {
			for _, other := range section.OtherCodes {
				m.crossListed[wb.Key(other)] = append(m.crossListed[wb.Key(other)], i)
			}
		}
	}
	return m.crossListed[wb.Key(code)]
}

// target finds or creates what the row names.
func (e *enroller) target(r row, code, name string) target {
	t, seen := e.targets[[2]string{code, name}]
	if seen {
		return t
	}
	if t = e.lookUp(code, name); t.course < 0 || t.section == unknownSection {
		t = e.create(r, t, code, name)
	}
	if t.course >= 0 {
		use(e.merger, e.p.Courses[t.course].ID)
	}
	e.targets[[2]string{code, name}] = t
	return t
}

func (e *enroller) create(r row, t target, code, name string) target {
	e.Unknown++
	if code == "" {
		code, name = name, ""
	}
	title := r.name(wb.Title)
	if inner, rest, found := words.CutCode(code); found && strings.HasPrefix(code, inner) && rest != "" && (words.SectionIn(rest) != "" || strings.Contains(code[len(inner):], " ")) {
		if code, name = inner, cmp.Or(name, words.SectionIn(rest)); words.SectionIn(rest) == "" {
			title = cmp.Or(title, strings.Trim(rest, "()"))
		}
	} else if _, named, found := e.findCourse(code); found {
		name = cmp.Or(name, named)
	}
	if t.course >= 0 {
		code = e.p.Courses[t.course].Code
	}
	if _, name = splitSection(code, name, true); words.Undecided(name) {
		name = ""
	}
	label := strings.TrimSuffix(code+"-"+name, "-")
	if e.SkipUnknown {
		e.notice("Enrolments were skipped in courses and sections that the project lacks", label)
		return unknownTarget
	}
	if t.course < 0 {
		t.course, _ = e.obtainCourse(e.courseAt.find, code)
		e.p.Courses[t.course].Title = title
		e.notice("Courses that the project lacked were created", code)
	} else if t.course < e.courseAt.old || e.holds(wb.Courses) {
		e.notice("Sections that the project lacked were created", label)
	}
	if t.section = -1; name != "" {
		t.section = e.newSection(t.course, name)
	}
	return t
}

func (e *enroller) newSection(course int, name string) int {
	id := e.p.Courses[course].ID
	at, added := e.obtainSection(e.sectionAt.find, id, name)
	if section := &e.p.Sections[at]; added {
		if section.Meetings = slices.Clone(e.Pattern); section.Meetings == nil {
			e.untimed(section, e.p.Courses[course].Code)
		}
	}
	return at
}

// sectionsFor gives the sections that a target allows, of which there is at least one.
func (e *enroller) sectionsFor(t target) []int {
	if t.section >= 0 {
		return []int{t.section}
	}
	id := e.p.Courses[t.course].ID
	if len(e.sectionsOf[id]) == 0 {
		e.newSection(t.course, firstSection)
	}
	return e.sectionsOf[id]
}

func (e *enroller) headCounts(rows []row) {
	sums, first := map[target]int{}, map[target]row{}
	var targets []target
	for _, r := range rows {
		code := r.code()
		if code == "" {
			r.needed(wb.Course)
			continue
		}
		switch t := e.target(r, code, r.name(wb.Section)); {
		case t == unknownTarget:
			r.done(Skipped, "unknown course or section")
		case !r.says(wb.Size) || r.standingOf(0) != words.Current:
			r.done(Skipped, "no head count")
		case first[t].source != nil:
			sums[t] += r.count(wb.Size, 0)
			e.notice("Head counts in several rows were added up", code)
			r.done(Unchanged, "added to an earlier row")
		default:
			sums[t], first[t], targets = r.count(wb.Size, 0), r, append(targets, t)
		}
	}
	for _, t := range targets {
		var c changes
		for _, sections := range e.alternatives(e.sectionsFor(t)) {
			for i, share := range shares(sums[t], e.seats(sections)) {
				c.added = c.added || sections[i] >= e.sectionAt.old
				set(&c, wb.Size, &e.p.Sections[sections[i]].Size, share)
				first[t].from(timetable.SectionTable, sections[i])
			}
		}
		c.fields = slices.Compact(c.fields)
		first[t].report(c)
	}
}
