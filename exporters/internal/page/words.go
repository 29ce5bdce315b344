package page

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/termweave/termweave/timetable"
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
func (d *Document) Issue() string { return join(" · ", d.Semester, "Issued "+d.Date) }

// About says what the page is and what it holds.
func (p *Page) About() string { return join(" · ", p.Kind, p.Summary) }

// Byline is all that is said under a page's title, for a format that has one line for it.
func (d *Document) Byline(page *Page) string {
	return OneLine(join(" · ", page.About(), d.Owner(page), d.Issue()))
}

// Name names the document: by its page, when it has only one.
func (d *Document) Name() string {
	subject := "Timetables"
	if len(d.Pages) == 1 {
		subject = d.Pages[0].Title
	}
	return OneLine(join(" · ", subject, d.Institution, d.Semester))
}

func (s *Source) draft() string {
	if alert := s.alert(s.Grids().Meetings(timetable.Holder{})); alert != "" {
		return "Draft. In the whole timetable, " + strings.TrimPrefix(alert, notFinal)
	}
	if s.Cost(s.Project.Timetable).Hard > 0 {
		return "Draft. The timetable breaks a hard rule."
	}
	return ""
}

const notFinal = "Not final: "

func (s *Source) alert(meetings []int) string {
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
		if len(at.Rooms) < s.Meetings[m].RoomCount {
			roomless++
		}
	}
	return s.alertOf(clashing, unplaced, roomless)
}

func (s *Source) alertOf(clashing, unplaced, roomless int) string {
	var faults []string
	say := func(count int, one, many string) {
		if count == 1 {
			faults = append(faults, "1 "+s.noun()+" "+one)
		} else if count > 1 {
			faults = append(faults, timetable.Plural(count, s.noun())+" "+many)
		}
	}
	say(clashing, "is in a clash", "are in a clash")
	say(unplaced, "is not placed", "are not placed")
	say(roomless, "has no room", "have no room")
	if faults == nil {
		return ""
	}
	return notFinal + timetable.List(faults) + "."
}

func (s *Source) noun() string {
	if s.IsExams() {
		return "exam"
	}
	return "meeting"
}

// join leaves out the empty parts.
func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// capitalised is for our own words, which are English.
func capitalised(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
