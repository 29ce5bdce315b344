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

// Owner is the line above a page's title: the institution and department.
func (d *Document) Owner(page *Page) string { return join(" · ", d.Institution, page.Department) }

// Issue is the semester and the date of the export.
func (d *Document) Issue() string {
	return join(" · ", d.Semester, d.Say("Issued {date}", message.With("date", d.Date)))
}

// About says what the page is and what it holds.
func (p *Page) About() string { return join(" · ", p.Kind, p.Summary) }

// Byline is all that is said under a page's title, for a format that has one line for it.
func (d *Document) Byline(page *Page) string {
	return OneLine(join(" · ", page.About(), d.Owner(page), d.Issue()))
}

// Name names the document: by its page, when it has only one.
func (d *Document) Name() string {
	subject := d.Say("Timetables")
	if len(d.Pages) == 1 {
		subject = d.Pages[0].Title
	}
	return OneLine(join(" · ", subject, d.Institution, d.Semester))
}

// Draft says what keeps the whole timetable from being final, or nothing.
func (s *Source) Draft() string { return s.draft().For(s.Reader) }

func (s *Source) findDraft() message.Text {
	if faults := s.faults(s.Grids().Meetings(timetable.Holder{})); !faults.IsZero() {
		return message.New("Draft. In the whole timetable, {faults}.", message.With("faults", faults))
	}
	if s.Cost(s.Project.Timetable).Hard > 0 {
		return message.New("Draft. The timetable breaks a hard rule.")
	}
	return message.Text{}
}

func (s *Source) notFinal(faults message.Text) string {
	if faults.IsZero() {
		return ""
	}
	return s.Say("Not final: {faults}.", message.With("faults", faults))
}

func (s *Source) alert(meetings []int) string { return s.notFinal(s.faults(meetings)) }

func (s *Source) alertOf(clashing, unplaced, roomless int) string {
	return s.notFinal(s.faultsOf(clashing, unplaced, roomless))
}

func (s *Source) faults(meetings []int) message.Text {
	var clashing, unplaced, roomless int
	for _, m := range meetings {
		at, placed := s.Project.Timetable[s.Meetings[m].ID]
		if !placed {
			unplaced++
			continue
		}
		if len(s.Grids().Clashes(m)) > 0 {
			clashing++
		}
		if s.Meetings[m].LacksRoom(len(at.Rooms)) {
			roomless++
		}
	}
	return s.faultsOf(clashing, unplaced, roomless)
}

func (s *Source) faultsOf(clashing, unplaced, roomless int) message.Text {
	var faults []message.Text
	add := func(count int, ofMeetings, ofExams message.Pattern) {
		if count > 0 {
			faults = append(faults, message.New(s.either(ofMeetings, ofExams), message.With("count", count)))
		}
	}
	add(clashing, "{count, plural, one {# meeting is} other {# meetings are}} in a clash", "{count, plural, one {# exam is} other {# exams are}} in a clash")
	add(unplaced, "{count, plural, one {# meeting is} other {# meetings are}} not placed", "{count, plural, one {# exam is} other {# exams are}} not placed")
	add(roomless, "{count, plural, one {# meeting has} other {# meetings have}} no room", "{count, plural, one {# exam has} other {# exams have}} no room")
	return message.And(faults...)
}

// either picks the words for a week that repeats, or for an exam session.
func (s *Source) either(ofMeetings, ofExams message.Pattern) message.Pattern {
	if s.IsExams() {
		return ofExams
	}
	return ofMeetings
}

func (s *Source) meetingCount(count int) string {
	return s.Say(s.either("{count, plural, one {# meeting} other {# meetings}}", "{count, plural, one {# exam} other {# exams}}"), message.With("count", count))
}

func (s *Source) hours(start, length int) string {
	return s.Project.Week.SayHours(start, length).For(s.Reader)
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
