package layout

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// DayHeading is the day that a column's heading names, as "SSRMEET_MON_DAY" and the second T of M, T, W, T, F do, or else the whole heading.
func DayHeading(header []string, column int) string {
	heading := header[column]
	if utf8.RuneCountInString(heading) == 1 {
		for from := max(0, column-6); from <= column; from++ {
			if days := words.DaysByInitials(header[from:min(from+7, len(header))]); column-from < len(days) {
				return days[column-from].String()
			}
		}
	}
	parts := wordsOf(heading)
	rest := slices.DeleteFunc(slices.Clone(parts), func(word string) bool {
		notion, ok := known().notions[word]
		return ok && len(word) > 1 && slices.Contains([]string{"", link, "day", "meeting", "time", "hour"}, notion)
	})
	if len(parts) > 1 && len(rest) == 1 && len(rest[0]) > 2 && !hasDigit(heading) && isDay(rest[0]) {
		return rest[0]
	}
	if day, others := cutDay(parts); day != "" {
		alike := 0
		for _, other := range header {
			if _, theirs := cutDay(wordsOf(other)); theirs == others {
				alike++
			}
		}
		if alike >= 5 && !hasDigit(heading) && !isSideMatter(heading) {
			return day
		}
	}
	return heading
}

// cutDay takes the day out of a database's heading, such as "CSM_MONDAY" or "MONDAY_CDE", whose other word says nothing.
func cutDay(parts []string) (day, other string) {
	for i := 0; len(parts) == 2 && i < 2; i++ {
		// The CRS of "CRS_CDE" is a course, though it is also a Turkish Wednesday.
		_, isOther := known().notions[parts[i]]
		if notion, isKnown := known().notions[parts[1-i]]; !isOther && len(parts[i]) > 2 && len(parts[1-i]) <= 4 && (!isKnown || notion == "code") && isDay(parts[i]) {
			return parts[i], parts[1-i]
		}
	}
	return "", ""
}

// readDays gives each row the names of the days that its cell says in some code.
func (l *List) readDays(decode func(string) []words.Weekday) {
	for i := range l.Rows {
		var names []string
		for _, day := range decode(l.text(&l.Rows[i], wb.Day)) {
			names = append(names, day.String())
		}
		if names != nil {
			l.Rows[i].read(wb.Day, strings.Join(names, " "))
		}
	}
}

// readCodedDays reads a column of days that are not written by their names or usual letters.
func (l *List) readCodedDays() {
	if len(l.columns[wb.Day]) != 1 {
		return
	}
	column, values := l.columns[wb.Day][0], sample(l.Sample(wb.Day))
	language := values.language()
	isNamed := func(text string) bool {
		days, ok := language.Days(text)
		return words.NoTime(text) || ok && len(slices.Compact(slices.Sorted(slices.Values(days.List)))) == len(days.List)
	}
	width := len(slices.MaxFunc(append(values, ""), func(a, b string) int { return len(a) - len(b) }))
	isMask := func(text string) bool { return len(text) == width && dayMask.MatchString(text) }
	switch {
	case slices.Equal(values.timed(), sample{"M"}) && languageOf(l.Header) == "es":
		// No other letter shows that this one is martes.
		l.readDays(func(text string) []words.Weekday { return map[string][]words.Weekday{"M": {1}}[text] })
	case values.all(isNamed):
	case values.plainly(isMask) && values.all(func(text string) bool { return isMask(text) || words.NoTime(text) }) && slices.ContainsFunc(values, func(text string) bool { return strings.ContainsAny(text, maskGaps) }):
		// A week of seven that has Monday's letter second and Wednesday's fourth starts on Sunday.
		fromSunday := width == 7 && slices.ContainsFunc(values, func(text string) bool { return text[1] == 'M' && text[3] == 'W' || text[1] == 'L' })
		l.readDays(func(text string) (days []words.Weekday) {
			for at := 0; isMask(text) && at < len(text); at++ {
				if day := words.Weekday(at); !strings.Contains(maskGaps, text[at:at+1]) && fromSunday {
					days = append(days, (day+6)%7)
				} else if !strings.Contains(maskGaps, text[at:at+1]) {
					days = append(days, day)
				}
			}
			return days
		})
		if !fromSunday {
			l.note(column, "{list}: Each sign in {column} was read as a day of the week, starting with Monday; if it starts otherwise, write the days' names.")
		}
	case values.plainly(func(text string) bool { return numberedDays(text, 1) != nil }) && !values.areDaysOfAMonth():
		l.readNumberedDays(column)
	case values.all(func(text string) bool { return sundayFirst(text) != nil || words.NoTime(text) }) && slices.ContainsFunc(values, func(text string) bool { return text[0] == 'S' && !isNamed(text) }):
		l.readDays(sundayFirst)
		l.note(column, "{list}: An S before other days in {column} shows that the week starts on Sunday, so every S was read as that.")
	case values.all(func(text string) bool { return words.DaysByOtherLetters(text) != nil || words.NoTime(text) }):
		l.readDays(words.DaysByOtherLetters)
		l.note(column, "{list}: The letters in {column} were read as L, A, M, J and V for Monday to Friday; if they mean otherwise, write the days' names.")
	}
}

// dayMask has a sign for each day of the week, as "L.I...", "-T-T-" and "YNYNNNN" do.
var dayMask = regexp.MustCompile(`^(?:[A-Z._*-]{5,7}|[01]{5,7})$`)

const maskGaps = "._*-0N"

// sundayFirst reads "ST" as Sunday and Tuesday.
func sundayFirst(text string) (days []words.Weekday) {
	const week = "SMTWRFA"
	last := -1
	for _, letter := range text {
		at := strings.IndexRune(week, letter)
		if at <= last {
			return nil
		}
		days, last = append(days, words.Weekday(at+6)%7), at
	}
	return days
}

// numberedDays reads "3", "2, 4" or "135".
func numberedDays(text string, monday int) (days []words.Weekday) {
	for _, item := range itemsOf(text) {
		item = wb.WholeNumber(item)
		for at := range len(item) {
			if item[at] < '0' || item[at] > '7' || at > 0 && (item[at] <= item[at-1] || item[0] == '0') {
				return nil
			}
			days = append(days, words.Weekday((int(item[at]-'0')-monday+7)%7))
		}
	}
	return days
}

// areDaysOfAMonth is true of 12 to 17, unless a number such as 35 or 135 is among them.
func (s sample) areDaysOfAMonth() bool {
	most := 0
	for _, text := range s {
		if n, ok := words.Count(text); ok && len(itemsOf(text)) == 1 {
			most = max(most, n)
		}
	}
	return most > 9 && most <= 31
}

func (l *List) readNumberedDays(column int) {
	has := func(digit string) bool {
		return slices.ContainsFunc(l.Rows, func(r Row) bool {
			return slices.ContainsFunc(itemsOf(r.Cell(column)), func(item string) bool {
				return numberedDays(item, 1) != nil && strings.Contains(wb.WholeNumber(item), digit)
			})
		})
	}
	monday := 1
	if has("0") {
		monday = 0
	} else if !has("1") && languageOf(l.Header) == "pt" {
		// Monday is the second day, segunda-feira.
		monday = 2
	}
	l.readDays(func(text string) []words.Weekday { return numberedDays(text, monday) })
	l.note(column, "{list}: The numbers in {column} were read as days, with {number} for Monday; if they count otherwise, write the days' names.", message.With("number", monday))
}

// readLetterPerPeriod reads a list that has a day's letter for each period's digit, as "MMW" and "345" do.
func (l *List) readLetterPerPeriod() {
	field := wb.Time
	if !l.Has(field) {
		field = wb.Period
	}
	if len(l.columns[wb.Day]) != 1 || len(l.columns[field]) != 1 {
		return
	}
	values := sample(l.Sample(wb.Day))
	language := values.language()
	if !slices.ContainsFunc(values, func(text string) bool {
		_, ok := language.Days(text)
		return !ok && language.Repeated(timetable.Fold(text)) != nil
	}) {
		return
	}
	column := l.columns[field][0]
	for i := range l.Rows {
		row := &l.Rows[i]
		days, digits := language.Repeated(timetable.Fold(l.text(row, wb.Day))), wb.WholeNumber(row.Cell(column))
		if len(days) != len(digits) || days == nil || !isCount(digits) {
			continue
		}
		names := make([]string, len(days))
		for n, day := range days {
			names[n] = day.String()
		}
		row.read(wb.Day, strings.Join(names, "\n"))
		row.read(field, nothing)
		l.readPart(row, wb.Period, column, strings.Join(strings.Split(digits, ""), "\n"))
		l.note(column, periodsWereRead)
	}
}

const periodsWereRead message.Pattern = "{list}: The numbers in {column} were read as periods, counted from the first of the week's day; if they are hours of the clock, write them like 14:00."
