package layout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// readListsInStep pairs days with times where each has a list in one line, as "Salı Perşembe" and "0830/1129 1530/1729" do.
func (l *List) readListsInStep() {
	if len(l.columns[wb.Day]) != 1 || len(l.columns[wb.Time]) > 1 || len(l.columns[wb.Start]) > 1 {
		return
	}
	language := sample(l.Sample(wb.Day)).language()
	var paired []string
	for i := range l.Rows {
		row := &l.Rows[i]
		cell := l.text(row, wb.Day)
		days := itemsOf(cell)
		if len(days) < 2 || strings.Contains(cell, "\n") || slices.ContainsFunc(days, func(text string) bool { _, ok := language.Days(text); return !ok }) {
			continue
		}
		lists := map[wb.Field][]string{}
		if found, _ := meetingTexts(l.text(row, wb.Time), language, compound.Hours); len(found) == len(days) && !strings.Contains(l.text(row, wb.Time), "\n") &&
			!slices.ContainsFunc(found, func(m meetingText) bool { return m != meetingText{time: m.time} || !strings.Contains(m.time, "-") }) {
			for _, m := range found {
				lists[wb.Time] = append(lists[wb.Time], m.time)
			}
		} else if starts := itemsOf(l.text(row, wb.Start)); len(starts) == len(days) && sample(starts).all(isClock) {
			lists[wb.Start] = starts
		} else {
			continue
		}
		lists[wb.Day], paired = days, append(paired, cell)
		for _, field := range []wb.Field{wb.End, wb.Room, wb.Building} {
			if items := itemsOf(l.text(row, field)); len(items) == len(days) && (field == wb.Building || sample(items).all(func(text string) bool { return hasDigit(text) || words.Undecided(text) })) {
				lists[field] = items
			}
		}
		for field, items := range lists {
			row.read(field, strings.Join(items, "\n"))
		}
	}
	if paired != nil {
		l.note(l.columns[wb.Day][0], "{list}: Where {column} lists as many days as the row has times, they were paired in their order: {examples}.", examples(paired))
	}
}

var (
	paddedAfternoon = regexp.MustCompile(`(^|[^\d:.])0([1-6][:.]\d\d)`)
	fullClock       = regexp.MustCompile(`(?i)(?:^|[^\d:.])(?:1[3-9]|2\d|00)[:.]\d\d|\d ?[ap]\.?m?\b`)
)

// readTwelveHours serves a list whose hours run from 08:00 to 12:00 and on to 01:00, with no AM or PM.
func (l *List) readTwelveHours() {
	fields := []wb.Field{wb.Time, wb.Start, wb.End}
	padded, hasMornings := -1, false
	for _, field := range fields {
		for i := 0; l.Has(field) && i < len(l.Rows); i++ {
			text := l.text(&l.Rows[i], field)
			if len(l.columns[field]) > 1 || fullClock.MatchString(text) || words.IsDate(text) {
				return
			}
			if paddedAfternoon.MatchString(text) {
				padded = l.columns[field][0]
			}
			hasMornings = hasMornings || strings.Contains(text, "11:") || strings.Contains(text, "12:")
		}
	}
	if padded < 0 || !hasMornings {
		return
	}
	for _, field := range fields {
		for i := 0; l.Has(field) && i < len(l.Rows); i++ {
			l.Rows[i].read(field, paddedAfternoon.ReplaceAllString(l.text(&l.Rows[i], field), "$1$2"))
		}
	}
	l.note(padded, "{list}: No hour in {column} is after 12, so those from 01 to 06 were read as the afternoon's.")
}

// readTwoWeekCycle serves a list with no dates whose only numbered weeks are 1 and 2, which then take turns.
func (l *List) readTwoWeekCycle() {
	if len(l.columns[wb.Weeks]) != 1 || l.Has(wb.Date, wb.StartDate) {
		return
	}
	turns := map[timetable.WeekNumbers]timetable.Weeks{timetable.WeekRange(1, 1): timetable.OddWeeks, timetable.WeekRange(2, 2): timetable.EvenWeeks, timetable.WeekRange(1, 2): timetable.EveryWeek}
	meant, seen := map[string]timetable.Weeks{}, map[timetable.Weeks]bool{}
	for i := range l.Rows {
		text := l.text(&l.Rows[i], wb.Weeks)
		if _, isRead := meant[text]; isRead || !hasDigit(text) {
			continue
		}
		weeks, _ := words.AnyWeeks(text)
		turn, ok := turns[weeks.Numbers]
		if !ok {
			return
		}
		meant[text], seen[turn] = turn, true
	}
	if !seen[timetable.OddWeeks] || !seen[timetable.EvenWeeks] {
		return
	}
	for i := range l.Rows {
		if turn, ok := meant[l.text(&l.Rows[i], wb.Weeks)]; ok {
			l.Rows[i].read(wb.Weeks, turn.String()) //wording:fixed The workbook's words.
		}
	}
	l.note(l.columns[wb.Weeks][0], "{list}: The only weeks in {column} are 1 and 2, so they were read as odd and even weeks in turn; if they are single weeks, give their dates.")
}

// itemsOf divides a list at its commas or slashes, or else at its spaces.
func itemsOf(text string) []string {
	if !strings.ContainsAny(text, ",/") {
		return strings.Fields(text)
	}
	return wb.Split(text, ",/")
}
