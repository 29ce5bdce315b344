package core

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// StandingOf reads the roles, statuses and ticks that go with one of the row's courses.
func (r Row) StandingOf(series int) words.Standing {
	if r.Standard {
		return words.Current
	}
	for _, field := range []wb.Field{wb.Role, wb.Status} {
		for _, column := range r.Columns(field) {
			if !r.GoesWith(field, column, series) {
				continue
			}
			switch standing := r.standingAt(column); standing {
			case words.Current:
			case words.Unclear:
				r.State.Notice("Rows were kept whose status or role is not known to mean dropped, cancelled or staff", r.Cell(column))
			default:
				return standing
			}
		}
	}
	if r.markedGone() {
		return words.Gone
	}
	return words.Current
}

// GoesWith pairs role2 with course2; a column with no number goes with the course in its place, or with all.
func (r Row) GoesWith(field wb.Field, column, series int) bool {
	courses := r.Columns(wb.Course)
	if len(courses) < 2 {
		return true
	}
	if number := endingNumber(r.Header[column]); number != "" {
		return number == endingNumber(r.Header[courses[series]])
	}
	own := r.Columns(field)
	return len(own) != len(courses) || own[series] == column
}

func endingNumber(header string) string { return header[len(strings.TrimRight(header, "0123456789")):] }

// moodleCodes are the numbers that Moodle's lists of users have for roles and statuses.
var moodleCodes = map[[2]string]words.Standing{
	{"type", "1"}: words.Current, {"type", "2"}: words.Staff, {"type", "3"}: words.Staff,
	{"enrolstatus", "0"}: words.Current, {"enrolstatus", "1"}: words.Gone,
}

func (r Row) standingAt(column int) words.Standing {
	if standing, coded := moodleCodes[[2]string{strings.TrimRight(r.Header[column], "0123456789"), r.Cell(column)}]; coded {
		return standing
	}
	return r.State.Standing(r.Cell(column))
}

// markedGone reads the columns that say by a tick or a date that the row no longer holds.
func (r Row) markedGone() bool {
	if r.Text(wb.Active) != "" && !words.Undecided(r.Text(wb.Active)) && !r.Yes(wb.Active) {
		return true
	}
	text := r.Text(wb.Dropped) + r.Text(wb.Cancelled)
	if text == "" || IsHeadCounts(r.List) && r.Table == wb.Enrolments {
		return false
	}
	ticked, isMark := words.Mark(text)
	return ticked || !isMark && !words.Undecided(text) && strings.Trim(words.Squash(text), "0") != ""
}

// Withdrawn reports whether a section, room or instructor is listed as no longer there.
func (r Row) Withdrawn() bool {
	return !r.Standard && (r.StandingOf(0) == words.Gone || r.Table == wb.Courses && (slices.ContainsFunc(r.Cells, words.IsCancelled) || words.MarksCancelled(r.Text(wb.Title))))
}

// IsHeadCounts reports whether a list of enrolments gives only numbers of students.
func IsHeadCounts(l *layout.List) bool {
	return l.Has(wb.Size) && !l.Has(wb.Student, wb.Name, wb.LastName)
}
