package merge

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// standingOf reads the roles, statuses and ticks that go with one of the row's courses.
func (r row) standingOf(series int) words.Standing {
	if r.Standard {
		return words.Current
	}
	for _, field := range []wb.Field{wb.Role, wb.Status} {
		for _, column := range r.Columns(field) {
			if !r.goesWith(field, column, series) {
				continue
			}
			switch standing := r.standingAt(column); standing {
			case words.Current:
			case words.Unclear:
				r.m.notice("Rows were kept whose status or role is not known to mean dropped, cancelled or staff", r.Cell(column))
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

// goesWith pairs role2 with course2; a column with no number goes with the course in its place, or with all.
func (r row) goesWith(field wb.Field, column, series int) bool {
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

func (r row) standingAt(column int) words.Standing {
	if standing, coded := moodleCodes[[2]string{strings.TrimRight(r.Header[column], "0123456789"), r.Cell(column)}]; coded {
		return standing
	}
	return r.m.standing(r.Cell(column))
}

// markedGone reads the columns that say by a tick or a date that the row no longer holds.
func (r row) markedGone() bool {
	if r.text(wb.Active) != "" && !words.Undecided(r.text(wb.Active)) && !r.yes(wb.Active) {
		return true
	}
	text := r.text(wb.Dropped) + r.text(wb.Cancelled)
	if text == "" || isHeadCounts(r.List) && r.Table == wb.Enrolments {
		return false
	}
	ticked, isMark := words.Mark(text)
	return ticked || !isMark && !words.Undecided(text) && strings.Trim(words.Squash(text), "0") != ""
}

// withdrawn reports whether a section, room or instructor is listed as no longer there.
func (r row) withdrawn() bool {
	return !r.Standard && (r.standingOf(0) == words.Gone || r.Table == wb.Courses && (slices.ContainsFunc(r.Cells, words.IsCancelled) || words.MarksCancelled(r.text(wb.Title))))
}
