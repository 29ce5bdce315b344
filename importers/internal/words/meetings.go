package words

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/termweave/termweave/timetable"
)

var (
	untimed        = listed("untimed")
	timeWords      = listed("times")
	alternateWeeks = listed("alternate-weeks")
	byDates        = listed("by-dates")
	kinds          = listed("kinds")
	fromWords      = listed("from")
	ditto          = listed("ditto")
	sideMatters    = listed("side-matters")
	commonWords    = listed("common")
)

// hasPhrase reports whether some run of the words is in the set. Short words do not count, being so much else.
func (s set) hasPhrase(parts []string) bool {
	for from := range parts {
		for to := from + 1; to <= min(from+4, len(parts)); to++ {
			if phrase := strings.Join(parts[from:to], ""); len(phrase) > 4 && s.lists(phrase) {
				return true
			}
		}
	}
	return false
}

// NoTime reports whether the text stands where a day or a time would, as "Online", "Days TBA" and "Horário a combinar" do.
func NoTime(text string) bool {
	if Undecided(text) {
		return true
	}
	if len(text) > 80 || strings.ContainsAny(text, "0123456789") {
		return false
	}
	parts := dayWords(timetable.Fold(text))
	// "Monday online" names a day.
	if slices.ContainsFunc(parts, func(word string) bool { _, isDay := languages()[0].Day(word); return isDay && len(word) > 3 }) {
		return false
	}
	rest := slices.DeleteFunc(slices.Clone(parts), func(word string) bool { return timeWords.lists(word) || roomWords.lists(word) })
	isLack := !slices.ContainsFunc(rest, func(word string) bool { return !lacking.lists(word) && !undecided.lists(word) })
	return len(rest) > 0 && isLack || Remote(text) || untimed.has(text) || untimed.hasPhrase(parts) || undecided.hasPhrase(parts)
}

// JoinsDays reports whether the word may stand among days and before their time, as "and" and "from" do.
func JoinsDays(word string) bool { return dayJoins.has(word) || dayRanges.has(word) }

// MeansFrom reports whether the text says that the date after it is the first.
func MeansFrom(text string) bool { return fromWords.has(text) }

// IsAlternateWeeks recognises "fortnightly" and "14-täglich", which do not say which weeks.
func IsAlternateWeeks(text string) bool { return alternateWeeks.has(text) }

// GoesByDates recognises "Einzeltermin" and "Block", which leave the weeks to the meeting's dates.
func GoesByDates(text string) bool { return byDates.has(text) }

// SaysWhichWeeks recognises "weekly" and "odd weeks" among other words, where a letter such as A would be something else.
func SaysWhichWeeks(text string) bool {
	if IsAlternateWeeks(text) || GoesByDates(text) && len(text) > len("block") {
		return true
	}
	weeks, ok := AnyWeeks(text)
	isHalf := weeks.Kind == timetable.FirstHalf || weeks.Kind == timetable.SecondHalf
	return ok && weeks.Numbers == 0 && len(Squash(text)) > 2 && (!isHalf || strings.Contains(text, " "))
}

// IsKindOfMeeting recognises "Lecture", "Übung" and "Final exam".
func IsKindOfMeeting(text string) bool { return kinds.has(text) || IsExam(text) }

// IsDitto reports whether the cell says "as above".
func IsDitto(text string) bool {
	return text != "" && len(text) < 20 && (strings.Trim(text, `"'”“„〃″-– `) == "" && strings.Trim(text, `-– `) != "" && text != "'" || text == "-do-" || len(text) > 3 && ditto.has(text))
}

// IsSideMatter reports whether a heading's word, such as "office" or "waitlist", says that its column is not about the class itself.
func IsSideMatter(word string) bool { return sideMatters.lists(word) }

var wordsAndNumbers = regexp.MustCompile(`\pL+|\d+`)

// NamesPlace reports whether the text has a word such as "Room", "Aula" or "Amphi".
func NamesPlace(text string) bool {
	return slices.ContainsFunc(wordsAndNumbers.FindAllString(timetable.Fold(text), -1), func(word string) bool { return roomWords.lists(word) || placeWords.lists(word) && word != "and" })
}

// LooksLikeRoom is true of "B204", "Amphi Curie" and "Online", in a place where a room may well stand.
func LooksLikeRoom(text string) bool {
	return strings.ContainsAny(text, "0123456789") && strings.Count(text, " ") < 5 && !strings.Contains(text, "/") || NamesPlace(text) || NoPlace(text) || Remote(text) || len(text) <= 6 && isCapitals(text)
}

// LooksLikePerson is true of "Dr. Lee", "Lee, Ada" and "Ada Lee", but not of "Letter Grade". A title of two rare words passes too.
func LooksLikePerson(text string) bool {
	if IsHonorific(text) && strings.Contains(text, " ") {
		return true
	}
	parts := strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || r == ',' || r == '.' })
	isOrdinary := func(part string) bool {
		first, _ := utf8.DecodeRuneInString(part)
		word := Squash(part)
		if surnameStarts.lists(word) || lowerSurnameStarts.lists(word) || len(word) == 1 && unicode.IsUpper(first) {
			return false
		}
		return !unicode.IsUpper(first) || slices.ContainsFunc([]set{commonWords, disciplines, institution, roomWords, kinds, remote, seasons, waysOfAttending, electives, compulsory}, func(s set) bool { return s.lists(word) })
	}
	return len(parts) >= 2 && len(parts) <= 5 && !strings.ContainsAny(text, "0123456789@:&") && !slices.ContainsFunc(parts, isOrdinary)
}

// IsPartOfDay recognises "Morning" and "Noturno".
func IsPartOfDay(text string) bool {
	for _, part := range partsOfDay {
		if part.names.has(text) {
			return true
		}
	}
	return false
}

var periodNumbers = regexp.MustCompile(`^(\d\d?)\.?(?: ?- ?(\d\d?)\.?)?(?:[ ,+&/]+|$)`)

// PeriodRuns reads "6 7", "1-2, 5" or "3./4." as the first and last period of each unbroken run.
func PeriodRuns(text string) (runs [][2]int, ok bool) {
	if first, last, ok := Periods(text); ok && !strings.Contains(text, " ") {
		return [][2]int{{first, last}}, true
	}
	text = strings.TrimRightFunc(dashes.Replace(text), func(r rune) bool { return unicode.IsLetter(r) || r == ' ' })
	for text = strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsLetter(r) || r == ' ' }); text != ""; {
		parts := periodNumbers.FindStringSubmatch(text)
		if parts == nil {
			return nil, false
		}
		first, last, ok := Periods(strings.TrimSuffix(parts[1]+"-"+parts[2], "-"))
		if !ok {
			return nil, false
		}
		if n := len(runs) - 1; n >= 0 && runs[n][1]+1 == first {
			runs[n][1] = last
		} else {
			runs = append(runs, [2]int{first, last})
		}
		text = text[len(parts[0]):]
	}
	return runs, runs != nil
}

// shiftStarts are when the morning, the afternoon (tarde) and the night usually begin in Brazil. Each university has its own minutes.
var shiftStarts = map[byte]timetable.Clock{'M': 7 * 60, 'T': 13 * 60, 'N': 19 * 60}

// ShiftSlots reads the two halves of a code such as 24M12: days counted from Sunday, then a shift and its periods, taken to be hourly.
func ShiftSlots(days, periods string) (slots []Slot) {
	var named Days
	for _, digit := range days {
		named.List = append(named.List, Weekday(digit-'1'+6)%7)
	}
	runs, _ := PeriodRuns(strings.Join(strings.Split(periods[1:], ""), " "))
	for _, run := range runs {
		start := shiftStarts[periods[0]]
		slots = append(slots, Slot{named, Span{start + timetable.Clock(run[0]-1)*60, start + timetable.Clock(run[1])*60 - 10}})
	}
	return slots
}
