package words

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
)

var (
	week      = listed("week")
	wholeTerm = listed("whole-term")
	// weekMask has a digit for each week, as timetabling systems write it.
	weekMask = regexp.MustCompile(`^[01]{8,64}$`)
	// nthRun is "2nd 8 weeks", and runNth is "8W2" or "8 week B". Both are squashed.
	nthRun = regexp.MustCompile(`^(first|second|third|1st|2nd|3rd)(\d\d?)(?:weeks?|wks?)(?:session|term)?$`)
	runNth = regexp.MustCompile(`^(\d\d?)(?:weeks?|wks?|w)(?:session|term)?([1-4a-d])$`)
)

var sessions = listed("sessions")

// NamesSession reports whether a heading speaks of a session, which is a semester or a part of one.
func NamesSession(heading string) bool { return sessions.within(heading) }

// IsWeek reports whether a heading is the word for a week, and no more.
func IsWeek(heading string) bool { return len(heading) > 1 && week.has(heading) }

// AnyWeeks reads what Weeks does, or numbered weeks: "1-6, 9", "Semanas 3 a 8", "1-13 (odd)", "11111100".
func AnyWeeks(text string) (timetable.AnyWeeks, bool) {
	if kind, ok := Weeks(text); ok {
		return timetable.AnyWeeks{Kind: kind}, true
	}
	if weekMask.MatchString(text) {
		var numbers timetable.WeekNumbers
		for i, digit := range text {
			if digit == '1' {
				numbers |= timetable.WeekRange(i+1, i+1)
			}
		}
		return timetable.AnyWeeks{Numbers: numbers}, numbers != 0
	}
	parity := timetable.EveryWeek
	bare := lettersOnly.ReplaceAllStringFunc(dashes.Replace(timetable.Fold(text)), func(word string) string {
		switch kind, isKind := Weeks(word); {
		case week.lists(word):
			return " "
		case dayRanges.lists(word):
			return "-"
		case conjunctions.lists(word):
			return ","
		case isKind && len(word) > 1 && (kind == timetable.OddWeeks || kind == timetable.EvenWeeks):
			parity = kind
			return " "
		}
		return word
	})
	bare = strings.TrimSpace(strings.NewReplacer("(", " ", ")", " ", ";", ",", "&", ",", "..", "-", ".", " ").Replace(bare))
	if bare == "" {
		return timetable.AnyWeeks{Kind: parity}, parity != timetable.EveryWeek
	}
	weeks, err := timetable.ParseAnyWeeks(bare)
	if weeks.Numbers != 0 && parity != timetable.EveryWeek {
		weeks.Numbers &= timetable.AnyWeeks{Kind: parity}.Among(timetable.WeekRange(1, timetable.MaxWeeks))
		return weeks, weeks.Numbers != 0
	}
	return weeks, err == nil
}

// PartOfTerm reads "Full term", "H2", "Second 8 weeks" or "7W1". Registrars call the whole term 1.
func PartOfTerm(text string) (timetable.AnyWeeks, bool) {
	squashed := Squash(text)
	if kind, ok := Weeks(text); wholeTerm.lists(squashed) || ok && kind != timetable.OddWeeks && kind != timetable.EvenWeeks {
		return timetable.AnyWeeks{Kind: kind}, true
	}
	var nth, length string
	if parts := nthRun.FindStringSubmatch(squashed); parts != nil {
		nth, length = parts[1][:1], parts[2]
	} else if parts := runNth.FindStringSubmatch(squashed); parts != nil {
		nth, length = parts[2], parts[1]
	} else {
		weeks, ok := AnyWeeks(text)
		return weeks, ok && weeks.Numbers.Count() > 1
	}
	before := max(strings.Index("1234", nth), strings.Index("abcd", nth), strings.Index("fst", nth))
	weeks, _ := strconv.Atoi(length)
	numbers := timetable.WeekRange(before*weeks+1, (before+1)*weeks)
	return timetable.AnyWeeks{Numbers: numbers}, numbers != 0
}

var waysOfAttending = listed("ways-of-attending")

// IsWayOfAttending reports whether a section's type, such as "Hybrid", says nothing of what part of its course it is.
func IsWayOfAttending(kind string) bool { return waysOfAttending.has(kind) || Remote(kind) }
