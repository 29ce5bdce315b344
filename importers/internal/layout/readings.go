package layout

import (
	"maps"
	"slices"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// Reading is what the row says of a field where that is not just the field's cell: a part of a cell
// that holds several things, or the value above for a cell that means "as above".
func (r *Row) Reading(field wb.Field) (text string, ok bool) {
	text, ok = r.readings[field]
	return text, ok
}

func (r *Row) read(field wb.Field, text string) {
	if r.readings == nil {
		r.readings = map[wb.Field]string{}
	}
	r.readings[field] = text
}

// text is the row's reading of the field, or else its first cell of it.
func (l *List) text(row *Row, field wb.Field) string {
	if text, ok := row.Reading(field); ok || !l.Has(field) {
		return text
	}
	return row.Cell(l.columns[field][0])
}

// readPart gives the row a field from within another's column. Rows that have no such part say nothing of it.
func (l *List) readPart(row *Row, field wb.Field, column int, text string) {
	if !l.Has(field) {
		l.columns[field] = []int{column}
		for i := range l.Rows {
			l.Rows[i].read(field, "")
		}
	}
	row.read(field, text)
}

// Reread finds the readings again, if cells have been changed.
func (l *List) Reread() {
	if l.changed == nil {
		return
	}
	for i := range l.Rows {
		l.Rows[i].readings = nil
	}
	maps.DeleteFunc(l.columns, func(field wb.Field, columns []int) bool { return l.Fields[columns[0]] != field })
	l.inherited = nil
	l.interpret()
}

// TakeReadings gives a row that has been handed another's cell what was read from that cell.
func (l *List) TakeReadings(row, from *Row, column int) {
	for field, text := range from.readings {
		if l.Has(field) && l.columns[field][0] == column {
			row.read(field, text)
		}
	}
}

// interpret finds the readings of someone else's list.
func (l *List) interpret() {
	if l.Standard || l.Problem != nil || l.Grid != nil || l.IsOwnList() {
		return
	}
	switch l.Table {
	case wb.Courses:
		l.readLetterPerPeriod()
		l.readCodedDays()
		l.readAsAbove()
		l.readPrefixes()
		l.readPaddedCodes()
		l.readCourseBanners()
		l.readCourseNames()
		l.readSectionsOfTerms()
		l.readTwelveHours()
		l.readListsInStep()
		l.readMeetings()
		l.readTwoWeekCycle()
		l.readSurnameLists()
		l.readEscapedTitles()
		l.noteSharedCodes()
		l.noteSharedSections()
	case wb.Availability, wb.Exclusions, wb.Wishes:
		l.readCodedDays()
	case wb.Enrolments:
		l.readPaddedCodes()
		l.readPrefixes()
		l.readCourseNames()
	}
}

// note tells the user of a guess, once. The pattern may use {list} and {column}.
func (l *List) note(column int, pattern message.Pattern, values ...message.Value) {
	text := message.New(pattern, append(values, message.With("list", l.SayName()), message.With("column", l.SayHeading(column)))...)
	if !slices.Contains(l.Guesses, text) {
		l.Guesses = append(l.Guesses, text)
	}
}

func remedyOf(field wb.Field) message.Value { return message.With("remedy", MapAs(field, anyColumn)) }

// examples names the first few of some texts.
func examples(texts []string) message.Value {
	const shown = 4
	var distinct []string
	for _, text := range texts {
		if len(distinct) < shown && !slices.Contains(distinct, text) {
			distinct = append(distinct, text)
		}
	}
	return message.With("examples", message.Join("; ", message.Names(distinct)...))
}
