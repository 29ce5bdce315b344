package describe

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// monthStems has, for each month, how its names begin once folded.
//
//wording:fixed It is vocabulary to be recognised.
var monthStems = [12]string{
	"jan oca ene gen ian sty ιαν янв", "feb sub fev lut φεβ фев", "mar mrz mrt maa μαρ мар", "apr nis abr avr kwi απρ апр",
	"may mai mag mei maj μαι ма", "jun haz juin giu iun cze ιουν июн", "jul tem juil lug iul lip ιουλ июл", "aug agu ago aou sie αυγ авг",
	"sep eyl set wrz σεπ сен", "oct eki out okt ott paz οκτ окт", "nov kas noi lis νοε ноя", "dec ara dic dez des gru δεκ дек",
}

func wordsIn(text string) []string {
	return strings.FieldsFunc(timetable.Fold(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// NamesItsDate reports whether a day's name tells its date, as "Mon 9 Nov", "9 Kasım" and "09.11." do, and "Day 9" does not.
func NamesItsDate(day timetable.Day) bool {
	words := wordsIn(day.Name)
	isNumber := func(number int) func(string) bool {
		return func(word string) bool {
			return strings.TrimLeft(strings.TrimRightFunc(word, unicode.IsLetter), "0") == strconv.Itoa(number)
		}
	}
	at := slices.IndexFunc(words, isNumber(day.Date.Day))
	if day.Date.IsZero() || at < 0 {
		return false
	}
	words, stems := slices.Delete(words, at, at+1), strings.Fields(monthStems[day.Date.Month-1])
	isMonth := func(word string) bool {
		return slices.ContainsFunc(stems, func(stem string) bool { return strings.HasPrefix(word, stem) })
	}
	return slices.ContainsFunc(words, isMonth) || slices.ContainsFunc(words, isNumber(int(day.Date.Month)))
}

// DatedDay heads a day that has a date. A name that only abbreviates the date is written out, and any other is kept, with the date said once.
func DatedDay(day timetable.Day, reader message.Reader) string {
	at := day.Date.Time()
	spellings := Date(at, "{weekday} {shortWeekday} {day} {month} {shortMonth} {year}")
	ours := wordsIn(spellings.For(reader) + " " + spellings.For(message.Reader{}) + " " + day.Date.String())
	switch {
	case !slices.ContainsFunc(wordsIn(day.Name), func(word string) bool { return !slices.Contains(ours, word) }):
		return Date(at, "{weekday} {day} {month} {year}").For(reader)
	case NamesItsDate(day):
		return day.Name
	}
	return day.Name + " · " + Date(at, "{day} {month} {year}").For(reader)
}
