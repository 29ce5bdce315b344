package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// offering is a section as other people's lists give it: in any number of rows.
type offering struct {
	course, section int
	rows            []row
	sittings        []sitting
	changes
}

// electiveTag marks the sections under a banner of electives.
const electiveTag = "elective"

func (m *merger) offerings(rows []row, seen []described) {
	offerings := m.gatherOfferings(rows)
	m.timeOfferings(offerings)
	for _, o := range offerings {
		first, section := o.rows[0], &m.p.Sections[o.section]
		first.from(timetable.SectionTable, o.section)
		first.describeCourse(&o.changes, seen, o.course, o.section)
		first.setDetails(&o.changes, section)
		m.staffOffering(o, section)
		m.sizeOffering(o, section)
		m.scheduleOffering(o, section)
		for _, r := range o.rows {
			r.report(o.changes)
		}
	}
}

func (m *merger) gatherOfferings(rows []row) []*offering {
	var offerings []*offering
	bySection := map[int]*offering{}
	var above *source
	var code, name string
	cancelled := false
	for _, r := range rows {
		if r.source != above {
			above, code, name = r.source, "", ""
		}
		// Under merged or blank cells, a row goes on with the course or section above.
		continues := r.code() == "" && r.text(wb.Section) == ""
		switch {
		case r.code() != "":
			code, name = r.code(), cmp.Or(r.name(wb.Section), r.name(wb.Reference))
		case code != "" && (r.text(wb.Section) != "" || r.text(wb.Title) == "" && r.says(wb.Day) || r.text(wb.Title) == "" && (r.says(wb.Time) || r.says(wb.InstructorList))):
			name = cmp.Or(r.name(wb.Section), name)
		default:
			r.needed(wb.Course)
			continue
		}
		cancelled = r.withdrawn() || cancelled && continues && r.text(wb.Status) == ""
		courseCode, sectionName := splitSection(code, name, r.Has(wb.Section))
		if cancelled {
			r.done(Skipped, "cancelled")
			m.noticeCancelled(courseCode, sectionName)
			continue
		}
		course, _ := m.obtainCourse(m.courseAt.find, courseCode)
		for _, at := range m.sectionsMeant(r, m.p.Courses[course].ID, sectionName) {
			o := bySection[at]
			if o == nil {
				o = &offering{course: course, section: at, changes: changes{added: at >= m.sectionAt.old}}
				bySection[at], offerings = o, append(offerings, o)
			}
			o.rows = append(o.rows, r)
		}
	}
	return offerings
}

// sectionsMeant is the named section, or all of the course's when a catalogue names none.
func (m *merger) sectionsMeant(r row, course timetable.CourseID, name string) []int {
	if sections := m.sectionsOf[course]; name == "" && len(sections) > 1 && !r.Has(wb.Section, wb.InstructorList, wb.Day, wb.Time, wb.Size) {
		for _, at := range sections {
			use(m, m.p.Sections[at].ID)
		}
		return sections
	}
	at, _ := m.sectionFor(r, m.sectionAt.find, course, name)
	return []int{at}
}

// splitSection takes the course out of a section called "MATH-100-A", and the section out of a course called so.
func splitSection(code, name string, hasSections bool) (string, string) {
	if hasSections && name == code {
		name, hasSections = "", false
	}
	if inner, rest, found := words.CutCode(name); found && rest != "" && wb.Key(inner) == wb.Key(code) {
		return code, rest
	}
	if inner, rest, found := words.CutCode(code); found && !hasSections && strings.HasPrefix(code, inner) && rest != "" && len(rest) <= 3 && code[len(inner)] != '/' {
		return inner, rest
	}
	return code, name
}

func (m *merger) noticeCancelled(code, name string) {
	if section, _, _ := m.findSection(code, name); section != nil && !m.Replace && m.sectionAt.exact[owned{int32(section.Course), section.Name}] < m.sectionAt.old {
		m.notice("Sections with a cancelled row are still in the project; delete them, or import with --replace", m.sectionName(section, code))
	}
}

func (m *merger) staffOffering(o *offering, section *timetable.Section) {
	department := m.p.Courses[o.course].Department
	var instructors []timetable.InstructorID
	var terms []timetable.TermGroup
	tags := slices.Clone(section.Tags)
	for i, r := range o.rows {
		before := len(instructors)
		instructors = union(instructors, m.instructorsNamed(r.instructors(), department)...)
		if i > 0 && before > 0 && len(instructors) > before && !r.Has(wb.Section) {
			m.notice("With no section column, a course's rows were joined into one section with all their instructors", m.p.Courses[o.course].Code)
		}
		for _, name := range r.cohorts() {
			term, group := name, ""
			if head, tail, cut := strings.Cut(name, "/"); cut && !m.groupless(name) {
				term, group = head, tail
			}
			terms = union(terms, m.obtainTermGroup(term, group, department))
		}
		tags = union(tags, r.items(wb.Tags)...)
		if r.says(wb.Type) {
			tags = union(tags, r.name(wb.Type))
		}
		if r.Under.Elective {
			tags = union(tags, electiveTag)
		}
	}
	if instructors != nil {
		setAll(&o.changes, wb.InstructorList, &section.Instructors, instructors)
	}
	if terms != nil {
		setAll(&o.changes, wb.TermList, &section.Terms, terms)
	}
	setAll(&o.changes, wb.Tags, &section.Tags, tags)
}

// instructors reads their columns, of which one may hold only the half of a name that no other does.
func (r row) instructors() (names []string) {
	first, last, whole := r.name(wb.FirstName), r.name(wb.LastName), r.name(wb.InstructorList)
	if r.Has(wb.FirstName) && r.Has(wb.LastName) {
		whole = ""
	}
	if first+last != "" && !strings.Contains(whole, first+last) {
		return []string{strings.Join(strings.Fields(first+" "+whole+" "+last), " ")}
	}
	for _, column := range r.Columns(wb.InstructorList) {
		if _, known := r.m.instructorAt.exact[owned{0, r.Cell(column)}]; known {
			names = append(names, r.Cell(column))
		} else {
			names = append(names, words.People(r.Cell(column), r.surnameFirst)...)
		}
	}
	return names
}

// cohorts names the row's terms. A bare year is named with its programme or
// department, since two programmes' first years are different students.
func (r row) cohorts() []string {
	var names []string
	for _, name := range r.items(wb.TermList) {
		name = wb.WholeNumber(name)
		if _, known := r.m.termAt.exact[owned{0, name}]; !known && len(name) <= 3 && name[0] >= '0' && name[0] <= '9' {
			name = r.Heading(r.Columns(wb.TermList)[0]) + " " + name
			r.m.notice("Numbers were read as terms, the students who follow one curriculum together", name)
		}
		names = append(names, name)
	}
	if names == nil && r.Under.Term != "" {
		names = []string{r.Under.Term}
	} else if names == nil && words.IsCohort(r.Sheet) {
		names = []string{r.Sheet}
	}
	owners := r.items(wb.Programme)
	if owners == nil && r.severalDepartments() {
		owners = []string{r.name(wb.Department)}
	}
	var qualified []string
	for _, name := range names {
		if owners == nil || !r.says(wb.Programme) && !words.IsCohort(name) && !strings.HasPrefix(name, r.Heading(append(r.Columns(wb.TermList), 0)[0])) {
			qualified = append(qualified, name)
			continue
		}
		for _, owner := range owners {
			if strings.Contains(name, owner) {
				qualified = union(qualified, name)
			} else {
				qualified = union(qualified, strings.TrimSpace(owner+" "+name))
			}
		}
	}
	return qualified
}

// severalDepartments does not count a department that is only the prefix of its courses' codes.
func (s *source) severalDepartments() bool {
	if s.departments == 0 {
		s.departments = max(1, len(s.Sample(wb.Department)))
	}
	return s.departments > 1 && s.Has(wb.Course, wb.Subject)
}

func (m *merger) sizeOffering(o *offering, section *timetable.Section) {
	enrolled, seats := 0, 0
	for _, r := range o.rows {
		enrolled, seats = max(enrolled, r.count(wb.Size, 0)), max(seats, r.count(wb.Capacity, 0))
	}
	if size := cmp.Or(enrolled, seats); size > 0 {
		set(&o.changes, wb.Size, &section.Size, size)
	}
	inRoom := slices.ContainsFunc(o.rows, func(r row) bool {
		return !words.Remote(r.text(wb.Room)) && (r.says(wb.Room) || !words.Remote(r.text(wb.Type)))
	})
	if !inRoom {
		set(&o.changes, wb.NoRoom, &section.NoRoom, true)
	}
}

func (m *merger) scheduleOffering(o *offering, section *timetable.Section) {
	if len(o.sittings) > 0 {
		m.placeSittings(o, section)
		return
	}
	meetings, first := o.meetingsFromHours()
	// Hours say how much, not how it is divided, so a division made by hand stays.
	if meetings != nil && !first.says(wb.Meetings) && !first.says(wb.PerWeek) && periodsOf(meetings) == periodsOf(section.Meetings) {
		return
	}
	if meetings == nil && len(section.Meetings) == 0 {
		if meetings = slices.Clone(m.Pattern); meetings == nil {
			m.untimed(section, m.p.Courses[o.course].Code)
		}
	}
	if meetings != nil {
		first.setMeetings(&o.changes, section, meetings)
	}
}

func periodsOf(meetings []timetable.Meeting) (periods int) {
	for _, meeting := range meetings {
		periods += meeting.Length
	}
	return periods
}

func (m *merger) untimed(section *timetable.Section, code string) {
	m.Untimed++
	m.notice("Sections with no time or hours have no meetings yet; give them a pattern such as 2+1 (--pattern)", strings.TrimSpace(code+" "+section.Name))
}
