package layout

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// Content is what a column plainly holds, even if it is not read.
type Content uint8

// The contents that bear on a timetable.
const (
	OtherContent Content = iota
	Dates
	Days
	Times
	Weeks
	Answers
)

// ContentOf judges a column by its values, and else by its header.
func (l *List) ContentOf(column int) Content {
	values := slices.DeleteFunc(sampleOf(l.Rows, column), words.Undecided)
	if len(values) == 0 {
		return OtherContent
	}
	language := words.DayLanguage(values)
	namesDays := func(text string) bool {
		slots, ok := language.Slots(text)
		// "T01" is a code, not Tuesday at one.
		return ok && slots[0].List != nil && (!hasDigit(text) || words.HasClock(text))
	}
	namesTimes := func(text string) bool { _, ok := language.Slots(text); return ok && words.HasClock(text) }
	// M and F may as well be sexes, and S and U grades.
	hasWords := slices.ContainsFunc(values, func(text string) bool { return len(text) > 1 && namesDays(text) })
	header := meaningOf(l.Header[column])
	speaksOf := func(notions ...string) bool {
		return header.guesses == nil && slices.ContainsFunc(notions, func(notion string) bool { return mentions(l.Header[column], notion) })
	}
	areClocks := values.all(func(text string) bool { return len(text) > 2 && isClock(text) })
	switch {
	case values.areMeetings(true) && !values.mostly(namesDays):
		return Times
	case values.mostly(words.IsDate):
		return Dates
	case values.all(func(text string) bool { return isMark(text) || saysFree(text) }) && !header.mayBe(wb.Day, wb.Time, wb.Weeks):
		if l.varies(column, values) {
			return Answers
		}
	case values.mostly(namesDays) && (hasWords || len(values) > 2), header.mayBe(wb.Day) && header.notions != "tag", speaksOf("day"):
		return Days
	case values.mostly(namesTimes), header.mayBe(wb.Start, wb.End, wb.Period), areClocks && speaksOf("time", "hour", "start", "end"):
		return Times
	case header.mayBe(wb.Weeks, wb.PartOfTerm), speaksOf("weeks") && !values.all(isCount):
		return Weeks
	}
	return OtherContent
}

// varies reports whether a column of yes and no sets some rows apart, or says no to all.
func (l *List) varies(column int, values sample) bool {
	ticked, _ := words.Mark(values[0])
	hasBlanks := slices.ContainsFunc(l.Rows, func(r Row) bool { return r.Cell(column) == "" })
	return len(values) > 1 || ticked && hasBlanks || !ticked && l.Table == wb.Availability
}
