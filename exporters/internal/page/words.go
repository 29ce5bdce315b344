package page

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// OneLine makes users' text fit to typeset: accents composed, and line breaks
// and other control characters turned into single spaces.
func OneLine(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		text = strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }), " ")
	}
	return norm.NFC.String(strings.ToValidUTF8(text, "\uFFFD"))
}

// Owner is the line above a page's title: the institution and department, unless the design's title lines name them.
func (d *Document) Owner(page *Page) string {
	switch {
	case d.Titles == nil:
		return join(" · ", d.Institution, page.Department)
	case slices.ContainsFunc(d.Titles, func(title string) bool {
		return strings.Contains(timetable.Fold(title), timetable.Fold(page.Department))
	}):
		return ""
	}
	return page.Department
}

// Issue is the semester and the date of the export.
func (d *Document) Issue() string {
	if d.stampIsDated {
		return d.Semester
	}
	return join(" · ", d.Semester, d.Say("Issued {date}", message.With("date", d.Date)))
}

// About says what the page is and what it holds.
func (p *Page) About() string { return join(" · ", p.Kind, p.Summary) }

// Byline is all that is said under a page's title, for a format that has one line for it.
func (d *Document) Byline(page *Page) string {
	return OneLine(join(" · ", d.Stamp, page.About(), d.Owner(page), d.Issue()))
}

// Name names the document: by its page, when it has only one.
func (d *Document) Name() string {
	subject := d.Say("Timetables")
	if len(d.Pages) == 1 {
		subject = d.Pages[0].Title
	}
	return OneLine(join(" · ", subject, d.Institution, d.Semester, d.Week))
}

// either picks the words for a week that repeats, or for an exam session.
func (s *Source) either(ofMeetings, ofExams message.Pattern) message.Pattern {
	if s.IsExams() {
		return ofExams
	}
	return ofMeetings
}

// sayAny is Say for a pattern that may be empty.
func (s *Source) sayAny(pattern message.Pattern) string {
	if pattern == "" {
		return ""
	}
	return s.Say(pattern)
}

func (s *Source) meetingCount(count int) string {
	return s.Say(s.either("{count, plural, one {# meeting} other {# meetings}}", "{count, plural, one {# exam} other {# exams}}"), message.With("count", count))
}

// codes names the section under all its codes, as its card does.
func (s *Source) codes(section *timetable.Section) string {
	return strings.Join(append([]string{s.SectionName(section.ID)}, section.OtherCodes...), " / ")
}

// kindWords are what pages say of one kind of holder.
type kindWords struct {
	one, several, counted, timetable, examTimetable message.Pattern
}

var kinds = map[timetable.HolderKind]kindWords{
	timetable.TermHolder:       {"Term", "Terms", "{count, plural, one {# term} other {# terms}}", "Term timetable", "Term exam timetable"},
	timetable.GroupHolder:      {"Group", "Groups", "{count, plural, one {# group} other {# groups}}", "Group timetable", "Group exam timetable"},
	timetable.InstructorHolder: {"Instructor", "Instructors", "{count, plural, one {# instructor} other {# instructors}}", "Instructor timetable", "Instructor exam timetable"},
	timetable.StudentHolder:    {"Student", "Students", "{count, plural, one {# student} other {# students}}", "Student timetable", "Student exam timetable"},
	timetable.RoomHolder:       {"Room", "Rooms", "{count, plural, one {# room} other {# rooms}}", "Room timetable", "Room exam timetable"},
	timetable.DepartmentHolder: {"Department", "Departments", "{count, plural, one {# department} other {# departments}}", "Department timetable", "Department exam timetable"},
}

func (s *Source) holderCount(kind timetable.HolderKind, count int) string {
	return s.Say(kinds[kind].counted, message.With("count", count))
}

// join leaves out the empty parts.
func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
