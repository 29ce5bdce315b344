package courses

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/slots"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// dating is how a list writes its dates.
type dating struct {
	monthFirst bool
	// field holds the meetings' own dates. It is empty when no column does.
	field wb.Field
}

// longestSemester is in days. An order of day and month that makes a section longer is the wrong one.
const longestSemester = 200

// datingOf picks the order of day and month that makes most sense of the list.
func (m *Merger) datingOf(s *core.Source) dating {
	if found, known := m.datings[s]; known {
		return found
	}
	var d dating
	if s.Has(wb.Date) {
		d.field = wb.Date
	} else if !s.Has(wb.Day) && slices.ContainsFunc(s.Sample(wb.Start), words.IsDate) {
		// Calendars write the date and the time in one cell.
		d.field = wb.Start
	}
	if d.field != "" || s.Has(wb.StartDate, wb.EndDate) {
		d = m.settleOrder(s, d.field)
	}
	m.datings[s] = d
	return d
}

func (m *Merger) settleOrder(s *core.Source, field wb.Field) dating {
	dayFirst, monthFirst := dating{false, field}.judge(s), dating{true, field}.judge(s)
	chosen, d := dayFirst, dating{false, field}
	// Where both make sense, those who write 2:00 PM or MWF also put the month first.
	if monthFirst.oddities < dayFirst.oddities || monthFirst.oddities == dayFirst.oddities && looksAmerican(s) {
		chosen, d.monthFirst = monthFirst, true
	}
	if monthFirst.oddities == dayFirst.oddities && !slices.Equal(monthFirst.read, dayFirst.read) {
		text := message.New("Dates could have the day or the month first, and were read with the day first; if that is wrong, write them like 2027-09-06")
		if d.monthFirst {
			text = message.New("Dates could have the day or the month first, and were read with the month first; if that is wrong, write them like 2027-09-06")
		}
		m.NoticeOf(text, s.SayName())
	}
	// A date that seldom falls on its row's day is something else, such as when the row was last changed.
	if 2*chosen.offDay > chosen.single {
		d.field = ""
	}
	return d
}

func looksAmerican(s *core.Source) bool {
	hasMeridiem := func(text string) bool { return strings.ContainsAny(text, "mM") && !strings.Contains(text, "h") }
	isRun := func(text string) bool {
		days, _ := s.Language.Days(text)
		return len(days.List) > 1 && len(text) <= len(days.List)+1 && !strings.ContainsAny(text, " ,/")
	}
	return slices.ContainsFunc(append(s.Sample(wb.Time), s.Sample(wb.Start)...), hasMeridiem) || slices.ContainsFunc(s.Sample(wb.Day), isRun)
}

// sense is what one order makes of a list's dates.
type sense struct {
	read []words.Stretch
	// single counts the rows with one date and a day, and offDay those whose date is another day.
	oddities, single, offDay int
}

func (d dating) judge(s *core.Source) (found sense) {
	for i := range s.Rows {
		r := s.At(i)
		stretches, faulty := d.stretches(r, 0, 1)
		if faulty != "" {
			found.oddities++
		}
		days, _ := r.Language.Days(r.Text(wb.Day))
		for _, one := range stretches {
			found.read = append(found.read, one)
			if !one.From.IsZero() && daysBetween(one.From, one.To) > longestSemester {
				found.oddities++
			}
			if one.IsOneDate() && days.List != nil && r.Says(d.field) {
				if found.single++; !slices.Equal(days.List, []words.Weekday{words.WeekdayOf(one.From)}) {
					found.offDay++
					found.oddities++
				}
			}
		}
	}
	return found
}

func daysBetween(from, to timetable.Date) int {
	return int((to.Time().Unix() - from.Time().Unix()) / (24 * 60 * 60))
}

// stretches reads the dates of one of the row's lines of meetings, or names the field that is at fault.
func (d dating) stretches(r core.Row, line, lines int) (found []words.Stretch, faulty wb.Field) {
	if text := lineOf(r, d.field, line, lines); !words.Undecided(text) {
		found, ok := words.Dates(text, d.monthFirst)
		if !ok || slices.ContainsFunc(found, isBackwards) {
			return nil, d.field
		}
		return found, ""
	}
	var ends [2]timetable.Date
	for i, field := range []wb.Field{wb.StartDate, wb.EndDate} {
		if text := slots.LineOf(r.Lines(field), line); !words.Undecided(text) {
			dates, ok := words.Dates(text, d.monthFirst)
			if !ok {
				return nil, field
			}
			ends[i] = dates[0].From
		}
	}
	switch one := (words.Stretch{From: ends[0], To: ends[1]}); {
	case one == words.Stretch{}:
		return nil, ""
	case isBackwards(one):
		return nil, wb.EndDate
	default:
		return []words.Stretch{one}, ""
	}
}

func isBackwards(s words.Stretch) bool { return !s.To.IsZero() && s.To.Time().Before(s.From.Time()) }

// lineOf is a line's own value. In a row with one line of meetings, the cell's lines are one list.
func lineOf(r core.Row, field wb.Field, line, lines int) string {
	if lines == 1 {
		return strings.Join(slices.DeleteFunc(r.Lines(field), words.Undecided), ", ")
	}
	return slots.LineOf(r.Lines(field), line)
}

// datesOf is stretches that finds fault with the row.
func (m *Merger) datesOf(r core.Row, line, lines int) []words.Stretch {
	found, faulty := m.datingOf(r.Source).stretches(r, line, lines)
	if faulty != "" {
		r.Fault(faulty, "{cell} is not a date, or ends before it starts; write it like 2027-09-06")
	}
	return found
}

// weeksOf reads a line's weeks, and its part of the term unless it has dates, which say that better.
func weeksOf(r core.Row, line, lines int, hasDates bool) (weeks, part timetable.AnyWeeks) {
	text := lineOf(r, wb.Weeks, line, lines)
	weeks, ok := words.AnyWeeks(text)
	if !ok && !words.Undecided(text) && !words.IsAlternateWeeks(text) && (!hasDates || !words.GoesByDates(text)) {
		weeks, _ = r.WeeksIn(wb.Weeks, text)
	}
	if hasDates || !r.Says(wb.PartOfTerm) {
		return weeks, part
	}
	r.Use(wb.PartOfTerm)
	if part, ok = words.PartOfTerm(slots.LineOf(r.Lines(wb.PartOfTerm), line)); !ok {
		r.Fault(wb.PartOfTerm, "{cell} does not say which part of the term; write full term, first half, second 8 weeks, or weeks such as 1-7")
	}
	return weeks, part
}
