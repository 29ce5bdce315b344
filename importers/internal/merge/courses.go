package merge

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// described remembers whether a row has given a course's title and department yet.
type described struct{ title, department bool }

func (m *merger) courses(rows []row) {
	// A row adds at most one course and one section.
	seen := make([]described, len(m.p.Courses)+len(rows))
	first := make([]row, len(m.p.Sections)+len(rows))
	m.p.Courses, m.p.Sections = slices.Grow(m.p.Courses, len(rows)), slices.Grow(m.p.Sections, len(rows))
	m.courseAt.reserve(len(rows))
	m.sectionAt.reserve(len(rows))
	if len(m.sectionsOf) == 0 {
		m.sectionsOf = make(map[timetable.CourseID][]int, len(rows))
	}
	m.learnPeople(rows, row.teachers)
	var others []row
	for _, r := range rows {
		if m.blank {
			break
		}
		if at, found := m.courseAt.exact[owned{0, r.name(wb.Course)}]; found {
			m.sectionAt.claim(owned{int32(m.p.Courses[at].ID), r.name(wb.Section)})
		}
	}
	for _, r := range rows {
		if !r.Standard {
			others = append(others, r)
			continue
		}
		code, ok := r.needed(wb.Course)
		if !ok {
			continue
		}
		courseAt, _ := m.obtainCourse(m.courseAt.find, code)
		at, added := m.sectionFor(r, m.sectionAt.declare, m.p.Courses[courseAt].ID, r.name(wb.Section))
		c := changes{added: added}
		r.describeCourse(&c, seen, courseAt, at)
		r.standardSection(&c, &m.p.Sections[at], m.p.Courses[courseAt].Department)
		if earlier := first[at]; earlier.source == nil {
			first[at] = r
			r.from(timetable.SectionTable, at)
		} else if c.fields != nil && earlier.List == r.List {
			r.faultf("course %q, section %q is also in row %d, with other %s; give each section its own name, and one row", code, r.name(wb.Section), earlier.Number, timetable.List(c.fields))
		}
		r.report(c)
	}
	m.offerings(others, seen)
}

// sectionFor lets a row that names no section mean the course's only one.
func (m *merger) sectionFor(r row, lookUp func(owned) (int, bool), course timetable.CourseID, name string) (int, bool) {
	if sections := m.sectionsOf[course]; name == "" && len(sections) == 1 && sections[0] < m.sectionAt.old && !m.sectionAt.claimed[sections[0]] {
		name = m.p.Sections[sections[0]].Name
	} else if name == "" && (!r.Standard || !r.Has(wb.Section)) {
		name = firstSection
	}
	return m.obtainSection(lookUp, course, name)
}

// firstSection names a section that its list does not.
const firstSection = "1"

// describeCourse takes the course's title from its first row; a later row's other title is that section's own.
func (r row) describeCourse(c *changes, seen []described, courseAt, sectionAt int) {
	course, section := &r.m.p.Courses[courseAt], &r.m.p.Sections[sectionAt]
	title := r.name(wb.Title)
	if r.says(wb.Title) && (title == "" || !seen[courseAt].title) {
		if !seen[courseAt].title && (title != "" || !r.m.holds(wb.Catalogue)) && (title != section.Title || title == "" || r.Has(wb.SectionTitle)) {
			set(c, wb.Title, &course.Title, title)
		}
		seen[courseAt].title = seen[courseAt].title || title != ""
	}
	switch {
	case r.text(wb.SectionTitle) == "" && title != "" && title != course.Title:
		set(c, wb.SectionTitle, &section.Title, title)
	case r.says(wb.SectionTitle):
		set(c, wb.SectionTitle, &section.Title, r.name(wb.SectionTitle))
	}
	if name := r.name(wb.Department); !seen[courseAt].department {
		r.setDepartment(c, &course.Department)
		seen[courseAt].department = name != ""
	} else if name != "" && r.m.department(name) != course.Department {
		r.m.notice("Courses listed under several departments belong to the first", course.Code)
	}
}

func (r row) standardSection(c *changes, section *timetable.Section, department timetable.DepartmentID) {
	meetings, err := timetable.ParseMeetings(wb.WholeNumber(r.text(wb.Meetings)))
	switch {
	case err != nil && words.Undecided(r.text(wb.Meetings)):
	case err != nil:
		r.faultf("%s %v", wb.Meetings, err)
		r.m.broken[section.ID] = true
	}
	if meetings == nil && r.m.Pattern != nil {
		meetings = slices.Clone(r.m.Pattern)
	}
	if meetings == nil && r.Pasted {
		meetings = slices.Clone(section.Meetings)
	}
	r.setMeetings(c, section, meetings)
	if r.says(wb.InstructorList) {
		setAll(c, wb.InstructorList, &section.Instructors, r.m.instructorsNamed(r.teacherNames(), department))
	}
	if r.says(wb.TermList) {
		setAll(c, wb.TermList, &section.Terms, r.termGroups(department))
	}
	if r.says(wb.Size) {
		set(c, wb.Size, &section.Size, r.count(wb.Size, 0))
	}
	if r.says(wb.Tags) {
		setAll(c, wb.Tags, &section.Tags, r.items(wb.Tags))
	}
	r.setDetails(c, section)
}

// setDetails reads the columns that mean the same in any list.
func (r row) setDetails(c *changes, section *timetable.Section) {
	if r.says(wb.RoomFeatures) {
		setAll(c, wb.RoomFeatures, &section.Features, r.items(wb.RoomFeatures))
	}
	if r.says(wb.OtherCodes) {
		setAll(c, wb.OtherCodes, &section.OtherCodes, r.items(wb.OtherCodes))
	}
	if r.says(wb.NoRoom) {
		set(c, wb.NoRoom, &section.NoRoom, r.yes(wb.NoRoom))
	}
	if r.says("Split over") {
		set(c, "Split over", &section.SplitOver, r.count("Split over", 0))
	}
	if r.says("Minimum days") {
		set(c, "Minimum days", &section.MinDays, r.count("Minimum days", 0))
	}
}

// setMeetings keeps each meeting's weeks and source id unless the row gives them.
func (r row) setMeetings(c *changes, section *timetable.Section, meetings []timetable.Meeting) {
	for i := range min(len(meetings), len(section.Meetings)) {
		meetings[i].Weeks, meetings[i].SourceID = section.Meetings[i].Weeks, section.Meetings[i].SourceID
	}
	r.readWeeks(meetings)
	r.readSourceIDs(meetings)
	setAll(c, wb.Meetings, &section.Meetings, meetings)
}

func (r row) readWeeks(meetings []timetable.Meeting) {
	for i, text := range r.perMeeting(wb.Weeks, len(meetings)) {
		weeks, ok := words.Weeks(text)
		if !ok {
			r.fault(wb.Weeks, "does not say which weeks; write every week, odd weeks, even weeks, first half or second half")
			break
		}
		meetings[i].Weeks = weeks
	}
}

func (r row) readSourceIDs(meetings []timetable.Meeting) {
	for i, text := range r.perMeeting(wb.SourceIDs, len(meetings)) {
		id, err := strconv.Atoi(text)
		if err != nil && text != "" {
			r.fault(wb.SourceIDs, "is not a list of whole numbers")
			break
		}
		meetings[i].SourceID = id
	}
}

// perMeeting reads a value for each meeting, or one for them all.
func (r row) perMeeting(field wb.Field, meetings int) []string {
	if !r.says(field) {
		return nil
	}
	if meetings == 0 {
		if r.text(field) != "" && field == wb.Weeks {
			r.m.notice("Weeks were not kept for sections that have no meetings yet", r.code())
		}
		return nil
	}
	r.use(field)
	switch values := wb.Split(r.text(field), wb.ListSeparators+"+"); len(values) {
	case 0:
		return make([]string, meetings)
	case 1:
		return slices.Repeat(values, meetings)
	case meetings:
		return values
	}
	r.fault(field, "must have one value, or one for each of the %d meetings", meetings)
	return nil
}

// instructorsNamed leaves out "Staff" and "TBA", who would clash with everyone.
func (m *merger) instructorsNamed(names []string, department timetable.DepartmentID) []timetable.InstructorID {
	var ids []timetable.InstructorID
	for _, name := range names {
		if _, known := m.instructorAt.exact[owned{0, name}]; !known && words.Nobody(name) {
			m.notice("These were read as no instructor yet", name)
			continue
		}
		at, _ := m.obtainInstructor(m.instructorAt.find, name, department)
		ids = union(ids, m.p.Instructors[at].ID)
	}
	return ids
}
