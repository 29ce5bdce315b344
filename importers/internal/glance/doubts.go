package glance

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// many is the fewest things of which "nearly all" says more than chance would.
const many = 10

func nearlyAll(some, all int) bool { return all >= many && 10*some >= 9*all }

// Doubts says what looks misread. Our own sheets mean just what they say, and raise none.
func (g Given) Doubts() (doubts []message.Text) {
	foreign := func(table wb.Table) bool {
		return slices.ContainsFunc(g.Lists, func(l *layout.List) bool { return l.Table == table && !l.Standard })
	}
	if foreign(wb.Courses) {
		sections := g.sections()
		doubts = append(doubts, g.timesLost(sections), g.oddCodes(), g.oneCourse(sections), g.sectionsRunTogether(),
			g.oneDay(), g.oneTime(), g.oddHours(), g.oddInstructors(), g.oneInstructor(sections))
	}
	if foreign(wb.Enrolments) {
		doubts = append(doubts, g.oddEnrolments())
	}
	return slices.DeleteFunc(doubts, message.Text.IsZero)
}

func mapping(field string) message.Value {
	return message.With("remedy", message.Remedy{Option: "map", Value: field + "=COLUMN"})
}

// commonest gives the key that most things have, and how many have it.
func commonest[T any, Key comparable](things []T, keyOf func(T) Key) (key Key, most int) {
	counts := map[Key]int{}
	for _, thing := range things {
		own := keyOf(thing)
		if counts[own]++; counts[own] > most {
			key, most = own, counts[own]
		}
	}
	return key, most
}

var (
	clock = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\b([01]?\d|2[0-3])(:[0-5]\d|h[0-5][05]\b| ?[ap]\.?m\b)|\b([01]?\d|2[0-3])\.?[0-5][05] ?[-–] ?([01]?\d|2[0-3])\.?[0-5][05]\b`)
	})
	// stamp is a date with its time, as when a row was last changed.
	stamp = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\d{1,4}[-/.]\d\d?[-/.]\d{2,4}[ T]\d\d?:\d\d(:\d\d\S*)?( ?[AaPp][Mm])?$`)
	})
)

// hasTime passes over lengths such as 1:20, and the 00:00 that stands for no time.
func hasTime(l *layout.List, row layout.Row) bool {
	for column, text := range row.Cells {
		switch l.Fields[column] {
		case wb.Duration, wb.Hours, wb.Title, wb.Course, wb.Room, wb.Semester:
			continue
		default:
		}
		if found := clock().FindString(text); strings.Trim(found, "0:-– ") != "" && !stamp().MatchString(text) {
			return true
		}
	}
	return false
}

func (g Given) timesLost(sections []*timetable.Section) message.Text {
	const sampled = 200
	rows, withTimes := 0, 0
	for _, l := range g.Lists {
		for i := 0; l.Table == wb.Courses && !l.Standard && i < len(l.Rows); i += 1 + len(l.Rows)/sampled {
			if rows++; hasTime(l, l.Rows[i]) {
				withTimes++
			}
		}
	}
	timed := map[timetable.SectionID]bool{}
	for _, t := range g.Times {
		timed[t.Section] = true
	}
	switch {
	case len(sections) == 0 || withTimes == 0:
	case len(timed) == 0 && 4*withTimes >= rows && len(g.Project.DateChanges) == 0:
		return message.New("The file has times of day, but no meeting came of them; check which columns are read as Day and Time{remedy, aside}.", mapping("day"))
	case len(sections) >= many && 2*len(timed)*rows < withTimes*len(sections):
		return message.New("Though {share}% of the rows have a time of day, only {timed} of {count} sections got meetings from them; check the days of the others, and which column is read as Day{remedy, aside}.",
			message.With("share", 100*withTimes/rows), message.With("timed", len(timed)), message.With("count", len(sections)), mapping("day"))
	}
	return message.Text{}
}

// isOddCode recognises what other columns hold: a time, a date, days, or the number of a row.
func isOddCode(code string) bool {
	_, isDay := words.DayLanguage([]string{code}).Day(code)
	return isDay && len(code) > 1 || clock().MatchString(code) || strings.Contains(code, "@") || words.Undecided(code) ||
		strings.Trim(code, "0123456789") == "" && len(code) < 3 || strings.Trim(code, "MTWRF") == "" || words.IsSemester(code) && strings.ContainsFunc(code, unicode.IsLower)
}

func (g Given) oddCodes() message.Text {
	const sampled = 200
	var odd []string
	all := 0
	for _, c := range g.Project.Courses {
		if all < sampled && g.names(int32(c.ID)) {
			if all++; isOddCode(c.Code) {
				odd = append(odd, c.Code)
			}
		}
	}
	if all < 3 || 3*len(odd) < 2*all {
		return message.Text{}
	}
	return message.New("The courses have codes such as {codes}, which look like something else; check which column is read as Course{remedy, aside}.",
		message.With("codes", message.And(message.Names(odd[:min(len(odd), 3)])...)), mapping("course"))
}

func (g Given) oneCourse(sections []*timetable.Section) message.Text {
	course, most := commonest(sections, func(s *timetable.Section) timetable.CourseID { return s.Course })
	titles := map[string]bool{}
	for _, s := range sections {
		titles[s.Title] = true
	}
	at := slices.IndexFunc(g.Project.Courses, func(c timetable.Course) bool { return c.ID == course })
	// A large course does have many sections, but under one title and a proper code.
	if !nearlyAll(most, len(sections)) || len(titles) <= 2 && words.IsCode(g.Project.Courses[at].Code) {
		return message.Text{}
	}
	return message.New("{most} of the {count} sections are of one course, {code, quoted}; check which column is read as Course{remedy, aside}.",
		message.With("most", most), message.With("count", len(sections)), message.With("code", g.Project.Courses[at].Code), mapping("course"))
}

// sectionsRunTogether finds the rows of several sections that were taken for one.
func (g Given) sectionsRunTogether() message.Text {
	const mostMeetings = 10
	var odd []timetable.SectionID
	bySection := map[timetable.SectionID][]core.ListedTime{}
	inOdd := 0
	for _, t := range g.Times {
		bySection[t.Section] = append(bySection[t.Section], t)
	}
	for id, times := range bySection {
		_, inSameWeeks := commonest(times, func(t core.ListedTime) timetable.AnyWeeks { return t.Weeks })
		if inSameWeeks > mostMeetings || len(times) < 100 && overlap(times) {
			odd, inOdd = append(odd, id), inOdd+len(times)
		}
	}
	if len(g.Times) < many || 3*inOdd < len(g.Times) {
		return message.Text{}
	}
	example := slices.Min(odd)
	return message.New("{count, plural, one {# section meets} other {# sections meet}} twice at once or over {most} times a week, such as {section} with {meetings} meetings; check which columns are read as Course and Section{remedy, aside}.",
		message.With("count", len(odd)), message.With("most", mostMeetings), message.With("section", timetable.NewIndex(g.Project).SectionName(example)), message.With("meetings", len(bySection[example])), mapping("section"))
}

func overlap(times []core.ListedTime) bool {
	for i, a := range times {
		if slices.ContainsFunc(times[:i], func(b core.ListedTime) bool {
			return a.Day == b.Day && a.Weeks == b.Weeks && a.From < b.To && b.From < a.To
		}) {
			return true
		}
	}
	return false
}

func (g Given) oneDay() message.Text {
	day, most := commonest(g.Times, func(t core.ListedTime) words.Weekday { return t.Day })
	if !nearlyAll(most, len(g.Times)) {
		return message.Text{}
	}
	return message.New("{most} of the {count} meetings are on one day, {day}; check which column is read as Day{remedy, aside}.", message.With("most", most), message.With("count", len(g.Times)), message.With("day", day.String()), mapping("day"))
}

func (g Given) oneTime() message.Text {
	start, most := commonest(g.Times, func(t core.ListedTime) timetable.Clock { return t.From })
	// An evening programme may well have one time.
	const evening = 17 * 60
	if !nearlyAll(most, len(g.Times)) || start >= evening {
		return message.Text{}
	}
	return message.New("{most} of the {count} meetings start at one time, {start}; check which column is read as Time or Start{remedy, aside}.", message.With("most", most), message.With("count", len(g.Times)), message.With("start", start.String()), mapping("start"))
}

func (g Given) oddHours() message.Text {
	const earliest, shortest, longest = 7 * 60, 25, 6 * 60
	odd := slices.DeleteFunc(slices.Clone(g.Times), func(t core.ListedTime) bool {
		return t.From >= earliest && t.To-t.From >= shortest && t.To-t.From <= longest
	})
	if len(g.Times) < many/2 || 2*len(odd) <= len(g.Times) {
		return message.Text{}
	}
	return message.New("{most} of the {count} meetings are very early, short or long, such as {hours}; check which columns are read as Start and End{remedy, aside}.",
		message.With("most", len(odd)), message.With("count", len(g.Times)), message.With("hours", odd[0].String()), mapping("end"))
}

func (g Given) oddInstructors() message.Text {
	var odd []string
	all := 0
	for _, i := range g.Project.Instructors {
		if g.names(int32(i.ID)) {
			if all++; !strings.ContainsFunc(i.Name, unicode.IsLetter) || clock().MatchString(i.Name) {
				odd = append(odd, i.Name)
			}
		}
	}
	if all < 3 || 2*len(odd) <= all {
		return message.Text{}
	}
	return message.New("The instructors have names such as {names}, which look like something else; check which column is read as Instructors{remedy, aside}.",
		message.With("names", message.And(message.Names(odd[:min(len(odd), 3)])...)), mapping("instructors"))
}

func (g Given) oneInstructor(sections []*timetable.Section) message.Text {
	id, most := commonest(sections, func(s *timetable.Section) timetable.InstructorID {
		if len(s.Instructors) == 0 {
			return 0
		}
		return s.Instructors[0]
	})
	at := slices.IndexFunc(g.Project.Instructors, func(i timetable.Instructor) bool { return i.ID == id })
	if at < 0 || !nearlyAll(most, len(sections)) {
		return message.Text{}
	}
	return message.New("{most} of the {count} sections have one instructor, {name, quoted}; check which column is read as Instructors{remedy, aside}.",
		message.With("most", most), message.With("count", len(sections)), message.With("name", g.Project.Instructors[at].Name), mapping("instructors"))
}

func (g Given) oddEnrolments() message.Text {
	const mostCourses = 20
	students := count(g.Project.Students, func(s *timetable.Student) bool { return g.names(int32(s.ID)) })
	enrolments := count(g.Project.Enrolments, func(e *timetable.Enrolment) bool { return g.names(int32(e.Student)) })
	courses := count(g.Project.Courses, func(c *timetable.Course) bool { return g.names(int32(c.ID)) })
	switch {
	case students > 0 && enrolments > mostCourses*students:
		return message.New("The students take {count} sections each on average; check which columns are read as Student and Course{remedy, aside}.", message.With("count", enrolments/students), mapping("student"))
	case !g.holds(wb.Courses) && enrolments >= 3*many && nearlyAll(courses, enrolments):
		return message.New("Nearly every one of the {count} courses has only one student; check which column is read as Course{remedy, aside}.", message.With("count", courses), mapping("course"))
	}
	return message.Text{}
}
