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
		o.saying(wb.Title).describeCourse(&o.changes, seen, o.course, o.section)
		if r := o.saying(wb.Department); r != o.saying(wb.Title) && !seen[o.course].department {
			r.setDepartment(&o.changes, &m.p.Courses[o.course].Department)
			seen[o.course].department = r.says(wb.Department)
		}
		o.setDetails(section)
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
		case code != "" && (r.text(wb.Section) != "" || r.text(wb.Title) == "" && r.says(wb.Day) || r.text(wb.Title) == "" && (r.says(wb.Time) || r.says(wb.Room) || r.text(wb.InstructorList) != "")):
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
		instructors = union(instructors, m.instructorsNamed(r.teacherNames(), department)...)
		if i > 0 && before > 0 && len(instructors) > before && !r.Has(wb.Section) {
			m.notice("With no section column, a course's rows were joined into one section with all their instructors", m.p.Courses[o.course].Code)
		}
		terms = union(terms, r.termGroups(department)...)
		tags = union(tags, r.items(wb.Tags)...)
		if r.says(wb.Type) {
			tags = union(tags, r.name(wb.Type))
		}
		if r.Under.Elective {
			tags = union(tags, electiveTag)
		}
	}
	// "Staff" and "TBA" say that nobody teaches it yet, which an empty cell does not.
	unstaffed := instructors == nil && slices.ContainsFunc(o.rows, func(r row) bool { return r.text(wb.InstructorList)+r.text(wb.FirstName)+r.text(wb.LastName) != "" })
	if unstaffed && len(section.Instructors) > 0 {
		m.notice("Sections that are listed with no instructor yet lost the one that they had", m.sectionName(section, m.p.Courses[o.course].Code))
	}
	if instructors != nil || unstaffed {
		setAll(&o.changes, wb.InstructorList, &section.Instructors, instructors)
	}
	if terms != nil {
		setAll(&o.changes, wb.TermList, &section.Terms, terms)
	}
	setAll(&o.changes, wb.Tags, &section.Tags, tags)
}

func (m *merger) sizeOffering(o *offering, section *timetable.Section) {
	enrolled, seats := 0, 0
	for _, r := range o.rows {
		enrolled, seats = max(enrolled, r.count(wb.Size, 0)), max(seats, r.count(wb.Capacity, 0))
	}
	if size := cmp.Or(enrolled, seats); size > 0 || o.saying(wb.Size).says(wb.Size) {
		set(&o.changes, wb.Size, &section.Size, size)
	}
	if enrolled == 0 || enrolled == seats {
		o.saying(wb.Capacity).use(wb.Capacity)
	}
	inRoom := slices.ContainsFunc(o.rows, func(r row) bool {
		return !words.Remote(r.text(wb.Room)) && (r.says(wb.Room) || !words.Remote(r.text(wb.Type)))
	})
	if !inRoom {
		set(&o.changes, wb.NoRoom, &section.NoRoom, true)
	} else if slices.ContainsFunc(o.rows, func(r row) bool { return !words.NoPlace(r.text(wb.Room)) && !r.says(wb.NoRoom) }) {
		set(&o.changes, wb.NoRoom, &section.NoRoom, false)
	}
}

func (m *merger) scheduleOffering(o *offering, section *timetable.Section) {
	if len(o.sittings) > 0 || o.isNumbered() {
		m.placeSittings(o, section)
		return
	}
	meetings, first := o.meetingsFromHours()
	// Hours say how much, not how it is divided, so a division made by hand stays.
	if meetings == nil || !first.says(wb.Meetings) && !first.says(wb.PerWeek) && periodsOf(meetings) == periodsOf(section.Meetings) {
		meetings = slices.Clone(section.Meetings)
	}
	if len(meetings) == 0 {
		if meetings = slices.Clone(m.Pattern); meetings == nil {
			m.untimed(section, m.p.Courses[o.course].Code)
		}
	}
	o.setUntimedMeetings(section, meetings)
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
