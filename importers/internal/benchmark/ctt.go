package benchmark

import (
	"io"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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
func ReadCtt(r io.Reader) (*timetable.Project, []message.Text, error) {
	p := &timetable.Project{Timetable: timetable.Timetable{}}
	c := &cttReader{
		lines: newLines(r), project: p, sections: map[string]int{}, teachers: map[string]timetable.InstructorID{},
		rooms: map[string]bool{}, terms: map[string]bool{}, barred: map[int][]timetable.PeriodSet{},
	}
	c.next()
	p.Semester.Name = c.setting("Name") //wording:fixed A key of the format.
	c.next()
	courses := c.count("Courses", 1, maxMeetings)    //wording:fixed A key of the format.
	rooms := c.count("Rooms", 1, timetable.MaxRooms) //wording:fixed A key of the format.
	days := c.count("Days", 1, timetable.MaxDays)    //wording:fixed A key of the format.
	p.Week = teachingWeek(days, c.count("Periods_per_day", 1, timetable.MaxPeriods))
	curricula := c.count("Curricula", 0, maxCount) //wording:fixed A key of the format.
	if len(c.words) > 0 && strings.HasPrefix(c.words[0], "Min_Max_Daily_Lectures") {
		c.fail("this is the extended .ectt format; only the competition's .ctt format can be read")
	}
	constraints := c.count("Constraints", 0, maxCount) //wording:fixed A key of the format.

	addCurriculumRules(p)
	c.table("COURSES:", courses, c.course)
	c.table("ROOMS:", rooms, c.room)
	c.table("CURRICULA:", curricula, c.curriculum)
	c.table("UNAVAILABILITY_CONSTRAINTS:", constraints, c.unavailability)
	if len(c.words) > 0 && (!strings.EqualFold(c.words[0], "END.") || c.next()) {
		c.fail("expected the file to end with \"END.\" but found {found, quoted}", message.With("found", shortened(strings.Join(c.words, " "))))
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
		c.fail("expected \"{key}: …\" but found {found, quoted}", message.With("key", key), message.With("found", shortened(line)))
	}
	return strings.TrimSpace(value)
}

func (c *cttReader) count(key string, least, most int) int {
	n := c.whole(c.setting(key), message.Verbatim(key), least, most)
	c.next()
	return n
}

// table reads a heading and its rows, and stops on the next heading.
func (c *cttReader) table(heading string, promised int, row func()) {
	if line := strings.Join(c.words, " "); !strings.EqualFold(line, heading) {
		c.fail("expected {expected, quoted} but found {found, quoted}", message.With("expected", heading), message.With("found", shortened(line)))
	}
	rows := 0
	for c.next() && (len(c.words) > 1 || !strings.HasSuffix(c.words[0], ":") && !strings.EqualFold(c.words[0], "END.")) {
		row()
		rows++
	}
	if rows != promised {
		c.fail("{table} has {rows} rows but the file's header promises {promised}",
			message.With("table", strings.TrimSuffix(heading, ":")), message.With("rows", rows), message.With("promised", promised))
	}
}

func (c *cttReader) course() {
	if !c.has("course", "teacher", "lectures", "minimum-days", "students") {
		return
	}
	p, code, teacher := c.project, c.words[0], c.words[1]
	if _, twice := c.sections[code]; twice {
		c.fail("the course {course, quoted} is listed twice", message.With("course", shortened(code)))
	}
	if c.teachers[teacher] == 0 {
		c.teachers[teacher] = timetable.NewID[timetable.InstructorID](p)
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: c.teachers[teacher], Name: teacher})
	}
	c.sections[code] = len(p.Sections)
	section := addSection(p, code, c.whole(c.words[2], message.New("the number of lectures"), 0, timetable.MaxSectionMeetings))
	section.Instructors = []timetable.InstructorID{c.teachers[teacher]}
	section.MinDays = c.whole(c.words[3], message.New("the minimum number of days"), 0, timetable.MaxDays)
	section.Size = c.whole(c.words[4], message.New("the number of students"), 0, maxCount)
	if c.lectures += len(section.Meetings); c.lectures > maxMeetings {
		c.fail("the file has more than the limit of {limit} lectures", message.With("limit", maxMeetings))
	}
}

func (c *cttReader) room() {
	if !c.has("room", "capacity") {
		return
	}
	name := c.words[0]
	if c.rooms[name] {
		c.fail("the room {room, quoted} is listed twice", message.With("room", shortened(name)))
	}
	c.rooms[name] = true
	addRoom(c.project, name, c.whole(c.words[1], message.New("the capacity"), 0, maxCount))
}

func (c *cttReader) curriculum() {
	p, name := c.project, c.words[0]
	if len(c.words) < 2 {
		c.has("curriculum", "number-of-courses", "course…")
		return
	}
	if c.terms[name] {
		c.fail("the curriculum {curriculum, quoted} is listed twice", message.With("curriculum", shortened(name)))
	}
	c.terms[name] = true
	codes := c.words[2:]
	if promised := c.whole(c.words[1], message.New("the number of courses"), 0, maxMeetings); promised != len(codes) {
		c.fail("the curriculum {curriculum, quoted} promises {promised} courses but lists {listed}",
			message.With("curriculum", shortened(name)), message.With("promised", promised), message.With("listed", len(codes)))
	}
	term := timetable.TermGroup{Term: timetable.NewID[timetable.TermID](p)}
	p.Terms = append(p.Terms, timetable.Term{ID: term.Term, Name: name})
	for _, code := range codes {
		section := &p.Sections[c.section(code)]
		if slices.Contains(section.Terms, term) {
			c.fail("the curriculum {curriculum, quoted} lists the course {course, quoted} twice",
				message.With("curriculum", shortened(name)), message.With("course", shortened(code)))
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
	day := c.whole(c.words[1], message.New("the day"), 0, len(week.Days)-1)
	c.barred[section][day] |= timetable.Span(c.whole(c.words[2], message.New("the period"), 0, len(week.Periods)-1), 1)
}

func (c *cttReader) section(code string) int {
	section, known := c.sections[code]
	if !known {
		c.fail("the course {course, quoted} is not under COURSES", message.With("course", shortened(code)))
	}
	return section
}
