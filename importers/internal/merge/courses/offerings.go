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
	// code and name are the list's, and course and section their positions in the project.
	code, name      string
	course, section int
	rows            []core.Row
	core.Changes

	// oneOffs are the dates that belong to no weekly sitting. dates is for a section with no times.
	sittings, oneOffs []sitting
	dates             words.Stretch
	meetings          []placed
	written           []core.Sitting

	// follows leads to the first of those that it is taught with, whose members are the rows of each.
	follows    *offering
	members    [][]core.Row
	otherCodes []string

	// taughtBy holds whom each row names. staffed is set when any row speaks of instructors.
	taughtBy map[core.Row][]timetable.InstructorID
	staffed  bool
	// part is what it is to its course, such as a lab.
	part     string
	regular  timetable.Time
	standard timetable.StandardTimesID
}

// electiveTag marks the sections under a banner of electives.
const electiveTag = "elective"

func (m *Merger) offerings(rows []core.Row, seen []described) {
	if len(rows) == 0 {
		return
	}
	m.datings, m.namesakes = map[*core.Source]dating{}, map[*core.Source]map[string]bool{}
	offerings, rooms := m.gatherOfferings(rows), len(m.Project.Rooms)
	m.followReferences(offerings)
	if !m.Project.Week.HasSittings() {
		m.timeOfferings(offerings)
	}
	offerings = m.obtainSections(m.joinOfferings(offerings))
	for _, o := range offerings {
		if o.meetings = m.inPeriods(o); o.isNumbered() {
			o.meetings = m.withUnplaced(o, &m.Project.Sections[o.section], o.meetings)
		}
	}
	m.inferStandardTimes(offerings)
	for _, o := range offerings {
		first, section := o.rows[0], &m.Project.Sections[o.section]
		first.Gave(timetable.SectionTable, o.section)
		describeCourse(o.saying(wb.Title), &o.Changes, seen, o.course, o.section)
		if r := o.saying(wb.Department); r != o.saying(wb.Title) && !seen[o.course].department {
			setDepartment(r, &o.Changes, &m.Project.Courses[o.course])
			seen[o.course].department = r.Says(wb.Department)
		}
		codes := section.OtherCodes
		o.setDetails(offeringDetails, section)
		o.setReference(section)
		o.addOtherCodes(section, codes)
		m.staffOffering(o, section)
		setElective(&o.Changes, section, o.rows...)
		m.sizeOffering(o, section)
		m.limitOffering(o, section)
		m.scheduleOffering(o, section)
		o.setDetails(meetingDetails, section)
	}
	m.findAlternatives(offerings)
	m.findParts(offerings)
	if m.StandardTimes {
		m.seatRooms(offerings, rooms)
	}
	for _, o := range offerings {
		m.list(o)
		for _, r := range o.rows {
			r.Report(o.Changes)
		}
	}
}

// GoesOn reports whether a row that names no course belongs to the one above.
func GoesOn(r core.Row) bool {
	return r.Text(wb.Section) != "" || r.Text(wb.Title) == "" && (r.Says(wb.Day) || r.Says(wb.Time) || r.Says(wb.Start) || r.Says(wb.Period) || r.Says(wb.Room) || r.Text(wb.InstructorList) != "")
}

func (m *Merger) gatherOfferings(rows []core.Row) []*offering {
	var offerings []*offering
	type listing struct {
		list       *core.Source
		code, name string
	}
	listed := map[listing]*offering{}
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
		case code != "" && GoesOn(r):
			name = cmp.Or(r.NameIn(wb.Section), name)
		default:
			r.Needed(wb.Course)
			continue
		}
		cancelled = r.Withdrawn() || cancelled && continues && r.Text(wb.Status) == ""
		courseCode, sectionName := core.SplitSection(code, name, r.Has(wb.Section))
		if cancelled {
			r.Skip("cancelled")
			if !r.Says(wb.Date) {
				m.noticeCancelled(courseCode, sectionName)
			}
			continue
		}
		key := listing{r.Source, courseCode, sectionName}
		if listed[key] == nil {
			listed[key] = &offering{code: courseCode, name: sectionName}
			offerings = append(offerings, listed[key])
		}
		listed[key].rows = append(listed[key].rows, r)
	}
	return offerings
}

// obtainSections finds or creates the offerings' sections, and returns one offering for each.
func (m *Merger) obtainSections(listed []*offering) (offerings []*offering) {
	bySection, joinedAway := map[int]*offering{}, m.joinedAway()
	for _, l := range listed {
		if len(joinedAway) > 0 && len(l.sittings) == 0 && joinedAway[wb.Key(l.label())] && !m.KeepApart && !m.holdsSection(l) {
			for _, r := range l.rows {
				r.Skip("another code of a section that the project has")
			}
			continue
		}
		l.course, _ = m.ObtainCourse(m.CourseAt.Find, l.code)
		for _, at := range m.sectionsMeant(l.rows[0], m.Project.Courses[l.course].ID, l.name) {
			if o := bySection[at]; o != nil {
				o.take(l)
				continue
			}
			o := *l
			o.section, o.Added = at, at >= m.SectionAt.Old
			bySection[at], offerings = &o, append(offerings, &o)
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

// count adds up the sections that were joined, each by the largest of its rows.
func (o *offering) count(field wb.Field) (total int) {
	members := o.members
	if members == nil {
		members = [][]core.Row{o.rows}
	}
	for _, rows := range members {
		most := 0
		for _, r := range rows {
			most = max(most, r.Count(field, 0))
		}
		total += most
	}
	return total
}

func (m *Merger) sizeOffering(o *offering, section *timetable.Section) {
	enrolled, seats := o.count(wb.Size), cmp.Or(o.count(wb.Capacity), o.count(wb.Limit))
	if size := cmp.Or(enrolled, seats); size > 0 || o.saying(wb.Size).Says(wb.Size) {
		core.Set(&o.Changes, wb.Size, &section.Size, size)
	}
	inRoom := slices.ContainsFunc(o.rows, func(r core.Row) bool {
		isRemote := func(field wb.Field) bool { return words.Remote(r.Text(field)) }
		return !isRemote(wb.Room) && (r.Says(wb.Room) || !slices.ContainsFunc([]wb.Field{wb.Type, wb.Day, wb.Time, wb.Start}, isRemote))
	})
	if !inRoom {
		core.Set(&o.Changes, wb.NoRoom, &section.NoRoom, true)
	} else if slices.ContainsFunc(o.rows, func(r core.Row) bool { return !words.NoPlace(r.Text(wb.Room)) && !r.Says(wb.NoRoom) }) {
		core.Set(&o.Changes, wb.NoRoom, &section.NoRoom, false)
	}
}

func (m *Merger) scheduleOffering(o *offering, section *timetable.Section) {
	if m.Project.Week.HasSittings() {
		m.scheduleExam(o, section)
		return
	}
	if len(o.sittings) > 0 || o.isNumbered() {
		m.placeSittings(o, section)
		return
	}
	// Hours and credits do not divide a section that its standard times do.
	if section.StandardTimes != 0 {
		m.setUntimedMeetings(o, section, section.Meetings)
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
	m.setUntimedMeetings(o, section, meetings)
}

func periodsOf(meetings []timetable.Meeting) (periods int) {
	for _, meeting := range meetings {
		periods += meeting.Length
	}
	return periods
}
