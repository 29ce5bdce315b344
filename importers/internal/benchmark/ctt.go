package benchmark

import (
	"io"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// cttReader holds what later tables of a .ctt file refer to by name.
type cttReader struct {
	*lines
	project  *timetable.Project
	sections map[string]int
	teachers map[string]timetable.InstructorID
	rooms    map[string]bool
	terms    map[string]bool
	barred   map[int][]timetable.PeriodSet
	lectures int
}

// ReadCtt reads a curriculum problem of the 2007 International Timetabling Competition.
func ReadCtt(r io.Reader) (*timetable.Project, []string, error) {
	p := &timetable.Project{Timetable: timetable.Timetable{}}
	c := &cttReader{
		lines: newLines(r), project: p, sections: map[string]int{}, teachers: map[string]timetable.InstructorID{},
		rooms: map[string]bool{}, terms: map[string]bool{}, barred: map[int][]timetable.PeriodSet{},
	}
	c.next()
	p.Semester.Name = c.setting("Name")
	c.next()
	courses := c.count("Courses", 1, maxMeetings)
	rooms := c.count("Rooms", 1, timetable.MaxRooms)
	days := c.count("Days", 1, timetable.MaxDays)
	p.Week = teachingWeek(days, c.count("Periods_per_day", 1, timetable.MaxPeriods))
	curricula := c.count("Curricula", 0, maxCount)
	if len(c.words) > 0 && strings.HasPrefix(c.words[0], "Min_Max_Daily_Lectures") {
		c.failf("this is the extended .ectt format; only the competition's .ctt format can be read")
	}
	constraints := c.count("Constraints", 0, maxCount)

	addCurriculumRules(p)
	c.table("COURSES:", courses, c.course)
	c.table("ROOMS:", rooms, c.room)
	c.table("CURRICULA:", curricula, c.curriculum)
	c.table("UNAVAILABILITY_CONSTRAINTS:", constraints, c.unavailability)
	if len(c.words) > 0 && (!strings.EqualFold(c.words[0], "END.") || c.next()) {
		c.failf("expected the file to end with \"END.\" but found %s", quote(strings.Join(c.words, " ")))
	}
	if c.err != nil {
		return nil, nil, c.err
	}
	for i, section := range p.Sections {
		for _, times := range p.Week.Stretches(c.barred[i]) {
			p.Exclusions = append(p.Exclusions, timetable.Exclusion{
				ID: timetable.NewID[timetable.ExclusionID](p), Holder: section.Course.Holder(), Times: times,
			})
		}
	}
	return p, nil, nil
}

func addCurriculumRules(p *timetable.Project) {
	p.UseRuleSet(timetable.DepartmentWeek)
	off := []timetable.RuleKind{timetable.DifferentDays, timetable.RoomFit, timetable.TermGaps, timetable.InstructorGaps}
	for i, rule := range p.Rules {
		if slices.Contains(off, rule.Kind) {
			p.Rules[i].Weight = timetable.Off
		}
	}
	p.AddRule(timetable.RoomSeats, 1)
	p.AddRule(timetable.MinDays, 5)
	p.AddRule(timetable.IsolatedMeeting, 2)
	p.AddRule(timetable.SameRoom, 1)
}

// setting returns the value of the current line, which must be "key: value".
func (c *cttReader) setting(key string) string {
	line := strings.Join(c.words, " ")
	found, value, _ := strings.Cut(line, ":")
	if !strings.EqualFold(strings.TrimSpace(found), key) {
		c.failf("expected \"%s: …\" but found %s", key, quote(line))
	}
	return strings.TrimSpace(value)
}

func (c *cttReader) count(key string, least, most int) int {
	n := c.whole(c.setting(key), key, least, most)
	c.next()
	return n
}

// table reads a heading and its rows, and stops on the next heading.
func (c *cttReader) table(heading string, promised int, row func()) {
	if line := strings.Join(c.words, " "); !strings.EqualFold(line, heading) {
		c.failf("expected %q but found %s", heading, quote(line))
	}
	rows := 0
	for c.next() && (len(c.words) > 1 || !strings.HasSuffix(c.words[0], ":") && !strings.EqualFold(c.words[0], "END.")) {
		row()
		rows++
	}
	if rows != promised {
		c.failf("%s has %d rows but the file's header promises %d", strings.TrimSuffix(heading, ":"), rows, promised)
	}
}

func (c *cttReader) course() {
	if !c.has("course", "teacher", "lectures", "minimum-days", "students") {
		return
	}
	p, code, teacher := c.project, c.words[0], c.words[1]
	if _, twice := c.sections[code]; twice {
		c.failf("the course %s is listed twice", quote(code))
	}
	if c.teachers[teacher] == 0 {
		c.teachers[teacher] = timetable.NewID[timetable.InstructorID](p)
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: c.teachers[teacher], Name: teacher})
	}
	c.sections[code] = len(p.Sections)
	section := addSection(p, code, c.whole(c.words[2], "the number of lectures", 0, timetable.MaxSectionMeetings))
	section.Instructors = []timetable.InstructorID{c.teachers[teacher]}
	section.MinDays = c.whole(c.words[3], "the minimum number of days", 0, timetable.MaxDays)
	section.Size = c.whole(c.words[4], "the number of students", 0, maxCount)
	if c.lectures += len(section.Meetings); c.lectures > maxMeetings {
		c.failf("the file has more than the limit of %d lectures", maxMeetings)
	}
}

func (c *cttReader) room() {
	if !c.has("room", "capacity") {
		return
	}
	name := c.words[0]
	if c.rooms[name] {
		c.failf("the room %s is listed twice", quote(name))
	}
	c.rooms[name] = true
	addRoom(c.project, name, c.whole(c.words[1], "the capacity", 0, maxCount))
}

func (c *cttReader) curriculum() {
	p, name := c.project, c.words[0]
	if len(c.words) < 2 {
		c.has("curriculum", "number-of-courses", "course…")
		return
	}
	if c.terms[name] {
		c.failf("the curriculum %s is listed twice", quote(name))
	}
	c.terms[name] = true
	codes := c.words[2:]
	if promised := c.whole(c.words[1], "the number of courses", 0, maxMeetings); promised != len(codes) {
		c.failf("the curriculum %s promises %d courses but lists %d", quote(name), promised, len(codes))
	}
	term := timetable.TermGroup{Term: timetable.NewID[timetable.TermID](p)}
	p.Terms = append(p.Terms, timetable.Term{ID: term.Term, Name: name})
	for _, code := range codes {
		section := &p.Sections[c.section(code)]
		if slices.Contains(section.Terms, term) {
			c.failf("the curriculum %s lists the course %s twice", quote(name), quote(code))
		}
		section.Terms = append(section.Terms, term)
	}
}

func (c *cttReader) unavailability() {
	if !c.has("course", "day", "period") {
		return
	}
	week, section := c.project.Week, c.section(c.words[0])
	if c.barred[section] == nil {
		c.barred[section] = week.Cover()
	}
	day := c.whole(c.words[1], "the day", 0, len(week.Days)-1)
	c.barred[section][day] |= timetable.Span(c.whole(c.words[2], "the period", 0, len(week.Periods)-1), 1)
}

func (c *cttReader) section(code string) int {
	section, known := c.sections[code]
	if !known {
		c.failf("the course %s is not under COURSES", quote(code))
	}
	return section
}
