// Package courses merges lists of courses: the workbook's, with a row for each section, and other people's
// schedules.
package courses

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/people"
	"github.com/termweave/termweave/importers/internal/merge/places"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// described remembers whether a row has given a course's title, department and other fields yet.
type described struct{ title, department, details bool }

// Merger merges lists of courses and their sections.
type Merger struct {
	*core.State
	People *people.Directory
	// A list's days and times may go to these two.
	PresetList *places.Presets
	Timetable  *places.Timetable
	// habits holds what each list shows of its programmes and departments.
	habits    map[*core.Source]*habits
	datings   map[*core.Source]dating
	namesakes map[*core.Source]map[string]bool
	calendar  calendar
	partnered []partnered
}

// Merge applies the rows.
func (m *Merger) Merge(rows []core.Row) {
	// A row adds at most one course and one section.
	seen := make([]described, len(m.Project.Courses)+len(rows))
	first := make([]core.Row, len(m.Project.Sections)+len(rows))
	m.Project.Courses, m.Project.Sections = slices.Grow(m.Project.Courses, len(rows)), slices.Grow(m.Project.Sections, len(rows))
	m.CourseAt.Reserve(len(rows))
	m.SectionAt.Reserve(len(rows))
	if len(m.SectionsOf) == 0 {
		m.SectionsOf = make(map[timetable.CourseID][]int, len(rows))
	}
	m.habits, m.KeepWeek = map[*core.Source]*habits{}, m.KeepWeek || m.Project.Week.HasSittings()
	m.People.Learn(rows, m.People.Teachers)
	before := slices.Clone(m.Project.Sections)
	var others []core.Row
	unnamed := map[timetable.CourseID]int{}
	for _, r := range rows {
		if m.Blank {
			break
		}
		if at, found := m.CourseAt.Exact[core.Named(r.NameIn(wb.Course))]; found {
			m.SectionAt.Claim(core.Within(m.Project.Courses[at].ID, r.NameIn(wb.Section)))
		}
	}
	for _, r := range rows {
		if !r.Standard || r.Has(wb.Reference) && !r.Has(wb.Section) {
			others = append(others, r)
			continue
		}
		code, ok := r.Needed(wb.Course)
		if !ok {
			continue
		}
		courseAt, _ := m.ObtainCourse(m.CourseAt.Find, code)
		course, name := m.Project.Courses[courseAt].ID, r.NameIn(wb.Section)
		if r.Pasted && !r.Has(wb.Section) {
			name = m.nthSectionName(course, unnamed[course])
			unnamed[course]++
		}
		at, added := m.sectionFor(r, m.SectionAt.Declare, course, name)
		c := core.Changes{Added: added}
		describeCourse(r, &c, seen, courseAt, at)
		m.standardSection(r, &c, &m.Project.Sections[at], m.Project.Courses[courseAt].Department)
		m.setOffer(r, &c, at)
		if earlier := first[at]; earlier.Source == nil {
			first[at] = r
			r.Gave(timetable.SectionTable, at)
		} else if c.Fields != nil && earlier.List == r.List {
			r.Refuse("course {course, quoted}, section {section, quoted} is also in row {row}, with other {fields}; give each section its own name, and one row",
				message.With("course", code), message.With("section", r.NameIn(wb.Section)), message.With("row", earlier.Number), message.With("fields", message.And(message.Names(c.Fields)...)))
		}
		if m.Trace || slices.Contains(r.Fields, "") {
			m.list(&offering{code: code, name: name, section: at, rows: []core.Row{r}})
		}
		r.Report(c)
	}
	m.offerings(others, seen)
	m.findPartners()
	for i := range m.Project.Sections {
		section := &m.Project.Sections[i]
		dropFormerInstructors(section)
		if i < len(before) && (before[i].StandardTimes == 0) != (section.StandardTimes == 0) && m.Timetable.UnplaceOld(&before[i]) {
			course := slices.IndexFunc(m.Project.Courses, func(c timetable.Course) bool { return c.ID == section.Course })
			m.Notice("Sections that changed to or from standard times were taken off the timetable", m.SectionName(section, m.Project.Courses[course].Code))
		}
	}
}

// dropFormerInstructors takes off each meeting those who are not its section's instructors any more.
func dropFormerInstructors(section *timetable.Section) {
	for i, meeting := range section.Meetings {
		if !meeting.Instructors.IsEmpty() {
			own := slices.DeleteFunc(meeting.Instructors.IDs(), func(id timetable.InstructorID) bool { return !slices.Contains(section.Instructors, id) })
			section.Meetings[i].Instructors = timetable.NewInstructorSet(own...)
		}
	}
}

// Prune deletes the courses and sections that the files do not name, and the presets too if their times became presets.
func (m *Merger) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Courses, func(c timetable.Course) timetable.CourseID { return c.ID })
	core.DeleteUnlisted(m.State, &m.Project.Sections, func(s timetable.Section) timetable.SectionID { return s.ID })
	if m.Presets && m.HasTimes {
		m.PresetList.Prune()
	}
}

// nthSectionName lets pasted rows that name no section stand for the course's sections in turn, as typed ones do.
func (m *Merger) nthSectionName(course timetable.CourseID, n int) string {
	sections := m.SectionsOf[course]
	if n < len(sections) {
		return m.Project.Sections[sections[n]].Name
	}
	for number := n + 1; ; number++ {
		if name := strconv.Itoa(number); !slices.ContainsFunc(sections, func(at int) bool { return m.Project.Sections[at].Name == name }) {
			return name
		}
	}
}

// sectionFor lets a row that names no section mean the course's only one.
func (m *Merger) sectionFor(r core.Row, lookUp func(core.Owned) (int, bool), course timetable.CourseID, name string) (int, bool) {
	if sections := m.SectionsOf[course]; name == "" && len(sections) == 1 && sections[0] < m.SectionAt.Old && !m.SectionAt.Claimed[sections[0]] {
		name = m.Project.Sections[sections[0]].Name
	} else if name == "" && (!r.Standard || !r.Has(wb.Section)) {
		name = core.FirstSection
	}
	return m.ObtainSection(lookUp, course, name)
}

// describeCourse takes the course's title from its first row; a later row's other title is that section's own.
func describeCourse(r core.Row, c *core.Changes, seen []described, courseAt, sectionAt int) {
	course, section := &r.State.Project.Courses[courseAt], &r.State.Project.Sections[sectionAt]
	title := r.NameIn(wb.Title)
	if r.Says(wb.Title) && (title == "" || !seen[courseAt].title) {
		if !seen[courseAt].title && (title != "" || !r.State.Holds(wb.Catalogue)) && (title != section.Title || title == "" || r.Has(wb.SectionTitle)) {
			core.Set(c, wb.Title, &course.Title, title)
		}
		seen[courseAt].title = seen[courseAt].title || title != ""
	}
	switch {
	case r.Text(wb.SectionTitle) == "" && title != "" && title != course.Title:
		core.Set(c, wb.SectionTitle, &section.Title, title)
	case r.Says(wb.SectionTitle):
		core.Set(c, wb.SectionTitle, &section.Title, r.NameIn(wb.SectionTitle))
	}
	if name := r.NameIn(wb.Department); !seen[courseAt].department {
		setDepartment(r, c, course)
		seen[courseAt].department = name != ""
	} else if name != "" && r.State.Department(name) != course.Department {
		r.State.Notice("Courses listed under several departments belong to the first", course.Code)
	}
	if !seen[courseAt].details {
		core.Fill(r, c, courseDetails, course)
		seen[courseAt].details = true
	}
}

func setDepartment(r core.Row, c *core.Changes, course *timetable.Course) {
	if r.Says(wb.Department) {
		core.Set(c, wb.Department, &course.Department, r.State.Department(r.NameIn(wb.Department)))
	}
}

func (m *Merger) standardSection(r core.Row, c *core.Changes, section *timetable.Section, department timetable.DepartmentID) {
	m.setMeetings(r, c, section)
	if r.Says(wb.InstructorList) {
		core.SetAll(c, wb.InstructorList, &section.Instructors, r.State.InstructorsNamed(m.People.TeacherNames(r), department))
	}
	if r.Says(wb.TermList) {
		core.SetAll(c, wb.TermList, &section.Terms, m.termGroups(r, department))
	}
	setElective(c, section, r)
	if r.Says(wb.Size) {
		core.Set(c, wb.Size, &section.Size, r.Count(wb.Size, 0))
	}
	if limit, ok := words.Count(r.Text(wb.Limit)); ok && !r.Has(wb.Size) {
		core.Set(c, wb.Size, &section.Size, limit)
	}
	if r.Says(wb.Tags) {
		core.SetAll(c, wb.Tags, &section.Tags, r.Items(wb.Tags))
	}
	if !m.Broken[section.ID] {
		core.Fill(r, c, sectionDetails, section)
		if r.Text(wb.MeetingKinds) == "" {
			// setMeetings has cleared the kinds, or taken them from a text such as 3+0.
			core.Fill(r, c, kindlessDetails, section)
		} else {
			core.Fill(r, c, meetingDetails, section)
		}
	}
}

// setMeetings reads Standard times, Meetings and Weeks, and keeps of each meeting what the row does not give.
func (m *Merger) setMeetings(r core.Row, c *core.Changes, section *timetable.Section) {
	lengths, err := fields.ParseMeetings(wb.WholeNumber(r.Text(wb.Meetings)))
	if err != nil && !words.Undecided(r.Text(wb.Meetings)) {
		r.FaultIn(wb.Meetings, err)
	}
	switch {
	case lengths != nil && r.Text(wb.StandardSet) != "":
		r.Fault(wb.Meetings, "{cell} cannot go with standard times, which give the section its meetings; empty one of the two cells")
	case r.Says(wb.StandardSet):
		core.FillField(r, c, &standardSet, section)
	case lengths != nil && section.StandardTimes != 0:
		fields.UseStandardTimes(section, 0)
		c.Note(wb.StandardSet)
	}
	if r.Failed() {
		m.Broken[section.ID] = true
	}
	meetings := slices.Clone(section.Meetings)
	for i := 0; i < len(meetings) && r.Says(wb.MeetingKinds) && r.Text(wb.MeetingKinds) == "" && !fields.HasKinds(lengths); i++ {
		meetings[i].Kind = timetable.UnsaidKind
	}
	switch {
	case section.StandardTimes != 0 && r.Says(wb.Weeks):
		meetings = fields.RunsOfWeeks(meetings, r.Text(wb.Weeks))
	case section.StandardTimes != 0:
	case lengths == nil && m.Pattern != nil && (r.Has(wb.Meetings) || meetings == nil):
		meetings = fields.WithLengths(meetings, m.Pattern)
	case lengths != nil || r.Says(wb.Meetings):
		meetings = fields.WithLengths(meetings, lengths)
	}
	readWeeks(r, meetings)
	readSourceIDs(r, meetings)
	core.SetAll(c, wb.Meetings, &section.Meetings, meetings)
}

func readWeeks(r core.Row, meetings []timetable.Meeting) {
	for i, text := range perMeeting(r, wb.Weeks, len(meetings)) {
		// Elsewhere than in the workbook, a lone number may as well count the weeks.
		if _, err := strconv.Atoi(text); err == nil && !r.Standard && !r.OwnList {
			r.Fault(wb.Weeks, "{cell} may be one week or a number of weeks; write the first and the last, like 1-14")
			break
		}
		weeks, ok := r.WeeksIn(wb.Weeks, text)
		if !ok {
			break
		}
		meetings[i].SetWeeks(weeks)
	}
}

func readSourceIDs(r core.Row, meetings []timetable.Meeting) {
	for i, text := range perMeeting(r, wb.SourceIDs, len(meetings)) {
		id, err := strconv.Atoi(text)
		if err != nil && text != "" {
			r.Fault(wb.SourceIDs, "{cell} is not a list of whole numbers")
			break
		}
		meetings[i].SourceID = id
	}
}

// perMeeting reads a value for each meeting, or one for them all.
func perMeeting(r core.Row, field wb.Field, meetings int) []string {
	if !r.Says(field) {
		return nil
	}
	if meetings == 0 {
		if r.Text(field) != "" && field == wb.Weeks {
			r.State.Notice("Weeks were not kept for sections that have no meetings yet", r.Code())
		}
		return nil
	}
	r.Use(field)
	values, fits := fields.PerMeeting(r.Text(field), meetings)
	if !fits {
		r.Fault(field, "{cell} must have one value, or one for each of the {meetings} meetings", message.With("meetings", meetings))
		return nil
	}
	return values
}
