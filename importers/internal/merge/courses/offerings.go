package courses

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// offering is a section as other people's lists give it: in any number of rows.
type offering struct {
	course, section int
	rows            []core.Row
	sittings        []sitting
	core.Changes
}

// electiveTag marks the sections under a banner of electives.
const electiveTag = "elective"

func (m *Merger) offerings(rows []core.Row, seen []described) {
	offerings := m.gatherOfferings(rows)
	m.timeOfferings(offerings)
	for _, o := range offerings {
		first, section := o.rows[0], &m.Project.Sections[o.section]
		first.Gave(timetable.SectionTable, o.section)
		describeCourse(o.saying(wb.Title), &o.Changes, seen, o.course, o.section)
		if r := o.saying(wb.Department); r != o.saying(wb.Title) && !seen[o.course].department {
			setDepartment(r, &o.Changes, &m.Project.Courses[o.course])
			seen[o.course].department = r.Says(wb.Department)
		}
		o.setDetails(sectionDetails, section)
		m.staffOffering(o, section)
		m.sizeOffering(o, section)
		m.scheduleOffering(o, section)
		o.setDetails(meetingDetails, section)
		for _, r := range o.rows {
			r.Report(o.Changes)
		}
	}
}

func (m *Merger) gatherOfferings(rows []core.Row) []*offering {
	var offerings []*offering
	bySection := map[int]*offering{}
	var above *core.Source
	var code, name string
	cancelled := false
	for _, r := range rows {
		if r.Source != above {
			above, code, name = r.Source, "", ""
		}
		// Under merged or blank cells, a row goes on with the course or section above.
		continues := r.Code() == "" && r.Text(wb.Section) == ""
		switch {
		case r.Code() != "":
			code, name = r.Code(), cmp.Or(r.NameIn(wb.Section), r.NameIn(wb.Reference))
		case code != "" && (r.Text(wb.Section) != "" || r.Text(wb.Title) == "" && r.Says(wb.Day) || r.Text(wb.Title) == "" && (r.Says(wb.Time) || r.Says(wb.Room) || r.Text(wb.InstructorList) != "")):
			name = cmp.Or(r.NameIn(wb.Section), name)
		default:
			r.Needed(wb.Course)
			continue
		}
		cancelled = r.Withdrawn() || cancelled && continues && r.Text(wb.Status) == ""
		courseCode, sectionName := core.SplitSection(code, name, r.Has(wb.Section))
		if cancelled {
			r.Skip("cancelled")
			m.noticeCancelled(courseCode, sectionName)
			continue
		}
		course, _ := m.ObtainCourse(m.CourseAt.Find, courseCode)
		for _, at := range m.sectionsMeant(r, m.Project.Courses[course].ID, sectionName) {
			o := bySection[at]
			if o == nil {
				o = &offering{course: course, section: at, Changes: core.Changes{Added: at >= m.SectionAt.Old}}
				bySection[at], offerings = o, append(offerings, o)
			}
			o.rows = append(o.rows, r)
		}
	}
	return offerings
}

// sectionsMeant is the named section, or all of the course's when a catalogue names none.
func (m *Merger) sectionsMeant(r core.Row, course timetable.CourseID, name string) []int {
	if sections := m.SectionsOf[course]; name == "" && len(sections) > 1 && !r.Has(wb.Section, wb.InstructorList, wb.Day, wb.Time, wb.Size) {
		for _, at := range sections {
			core.Use(m.State, m.Project.Sections[at].ID)
		}
		return sections
	}
	at, _ := m.sectionFor(r, m.SectionAt.Find, course, name)
	return []int{at}
}

func (m *Merger) noticeCancelled(code, name string) {
	if section, _, _ := m.FindSection(code, name); section != nil && !m.Replace && m.SectionAt.Exact[core.Within(section.Course, section.Name)] < m.SectionAt.Old {
		m.NoticeOf(message.Either(
			message.New("Sections with a cancelled row are still in the project; delete them, or import with {remedy}", core.Remedies(message.Remedy{Option: "replace"})),
			message.New("Sections with a cancelled row are still in the project; delete them")), message.Verbatim(m.SectionName(section, code)))
	}
}

func (m *Merger) staffOffering(o *offering, section *timetable.Section) {
	department := m.Project.Courses[o.course].Department
	var instructors []timetable.InstructorID
	var terms []timetable.TermGroup
	tags := slices.Clone(section.Tags)
	for i, r := range o.rows {
		before := len(instructors)
		instructors = core.Union(instructors, m.InstructorsNamed(m.People.TeacherNames(r), department)...)
		if i > 0 && before > 0 && len(instructors) > before && !r.Has(wb.Section) {
			m.Notice("With no section column, a course's rows were joined into one section with all their instructors", m.Project.Courses[o.course].Code)
		}
		terms = core.Union(terms, m.termGroups(r, department)...)
		tags = core.Union(tags, r.Items(wb.Tags)...)
		if r.Says(wb.Type) {
			tags = core.Union(tags, r.NameIn(wb.Type))
		}
		if r.Under.Elective {
			tags = core.Union(tags, electiveTag)
		}
	}
	// "Staff" and "TBA" say that nobody teaches it yet, which an empty cell does not.
	unstaffed := instructors == nil && slices.ContainsFunc(o.rows, func(r core.Row) bool { return r.Text(wb.InstructorList)+r.Text(wb.FirstName)+r.Text(wb.LastName) != "" })
	if unstaffed && len(section.Instructors) > 0 {
		m.Notice("Sections that are listed with no instructor yet lost the one that they had", m.SectionName(section, m.Project.Courses[o.course].Code))
	}
	if instructors != nil || unstaffed {
		core.SetAll(&o.Changes, wb.InstructorList, &section.Instructors, instructors)
	}
	if terms != nil {
		core.SetAll(&o.Changes, wb.TermList, &section.Terms, terms)
	}
	core.SetAll(&o.Changes, wb.Tags, &section.Tags, tags)
}

func (m *Merger) sizeOffering(o *offering, section *timetable.Section) {
	enrolled, seats := 0, 0
	for _, r := range o.rows {
		enrolled, seats = max(enrolled, r.Count(wb.Size, 0)), max(seats, r.Count(wb.Capacity, 0))
	}
	if size := cmp.Or(enrolled, seats); size > 0 || o.saying(wb.Size).Says(wb.Size) {
		core.Set(&o.Changes, wb.Size, &section.Size, size)
	}
	if enrolled == 0 || enrolled == seats {
		o.saying(wb.Capacity).Use(wb.Capacity)
	}
	inRoom := slices.ContainsFunc(o.rows, func(r core.Row) bool {
		return !words.Remote(r.Text(wb.Room)) && (r.Says(wb.Room) || !words.Remote(r.Text(wb.Type)))
	})
	if !inRoom {
		core.Set(&o.Changes, wb.NoRoom, &section.NoRoom, true)
	} else if slices.ContainsFunc(o.rows, func(r core.Row) bool { return !words.NoPlace(r.Text(wb.Room)) && !r.Says(wb.NoRoom) }) {
		core.Set(&o.Changes, wb.NoRoom, &section.NoRoom, false)
	}
}

func (m *Merger) scheduleOffering(o *offering, section *timetable.Section) {
	if len(o.sittings) > 0 || o.isNumbered() {
		m.placeSittings(o, section)
		return
	}
	// Hours and credits do not divide a section that its standard times do.
	if section.StandardTimes != 0 {
		o.setUntimedMeetings(section, section.Meetings)
		return
	}
	meetings, first := o.meetingsFromHours()
	// Hours say how much, not how it is divided, so a division made by hand stays.
	if meetings == nil || !first.Says(wb.Meetings) && !first.Says(wb.PerWeek) && periodsOf(meetings) == periodsOf(section.Meetings) {
		meetings = slices.Clone(section.Meetings)
	}
	if len(meetings) == 0 {
		if meetings = slices.Clone(m.Pattern); meetings == nil {
			m.NoteUntimed(section, m.Project.Courses[o.course].Code)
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
